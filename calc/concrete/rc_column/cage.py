"""The cage of a column: where its bars stand, how much steel it may hold, and its ties."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil, pi

from calc.concrete.norms import COVER, LEAST_STEEL, SNIP_CONCRETE, SP63
from calc.concrete.rc_column.inputs import RcColumnInputs
from calc.concrete.strengths import rebar_diameters, rebar_strengths
from calc.core import N_MM, Area, Length, Q, Range, Solution, _, at_most, formula, in_unit, named

MOST_STEEL = 0.03
WIDEST_PITCH = 400.0  # mm
TIES = (SP63("10.3.14", confirmed=False), SNIP_CONCRETE("5.22", confirmed=False))
TIE_SIZE = (SP63("10.3.12", confirmed=False), SNIP_CONCRETE("5.25", confirmed=False))


@dataclass(frozen=True)
class Cage:
    """`n` equal bars round a section, all in millimetres."""

    b: float
    h: float
    n: int
    d: float
    cover: float

    @cached_property
    def a(self) -> float:
        """From a face to the centres of its bars."""
        return ceil((self.cover + self.d / 2) / 5 - 1e-9) * 5

    @cached_property
    def per_face(self) -> tuple[int, int]:
        """Bars along `b` and along `h`, corners included, with the most even pitch."""
        bays = self.n // 2
        along_b = min(range(1, bays), key=lambda k: max((self.b - 2 * self.a) / k, (self.h - 2 * self.a) / (bays - k)))
        return along_b + 1, bays - along_b + 1

    @property
    def pitches(self) -> tuple[float, float]:
        return (self.b - 2 * self.a) / (self.per_face[0] - 1), (self.h - 2 * self.a) / (self.per_face[1] - 1)

    @property
    def area(self) -> float:
        return self.n * pi * self.d**2 / 4

    @property
    def needs_cross_ties(self) -> bool:
        return max(self.per_face) > 4 or (self.n > 4 and max(self.b, self.h) > 400)

    @property
    def layout(self) -> tuple[bool, bool, bool]:
        """All that the buckling factors depend on: `is_spread` both ways, and whether the bars are too deep."""
        return self.is_spread(0), self.is_spread(1), self.a > 0.25 * min(self.b, self.h)

    def is_spread(self, side: int) -> bool:
        """Whether the bars do little against buckling along `b` (0) or `h` (1): set deep, or a third in between."""
        return self.a >= 0.15 * (self.b, self.h)[side] or 3 * 2 * (self.per_face[side] - 2) >= self.n


@formula("mu_s")
def steel_ratio(A_s: Area, A: Area) -> float:
    """Reinforcement ratio."""
    return A_s / A


@formula("mu_min", clause=LEAST_STEEL, valid=Range("lambda_h", above=5))
def least_ratio_sp(lambda_h: float) -> float:
    """Least ratio of all the bars, twice that for one face."""
    return 2 * (0.001 + 0.0015 * (lambda_h - 5) / 20)


@formula("s_s", "mm", system=N_MM)
def bar_pitch(b: Length, a: Length, n: float) -> Length:
    return (b - 2 * a) / (n - 1)


@formula("c", "mm", system=N_MM)
def clear_gap(s_s: Length, d_s: Length) -> Length:
    return s_s - d_s


@formula("d_sw_min", "mm", system=N_MM, clause=TIE_SIZE)
def least_welded_tie(d_s: Length) -> Length:
    """Least diameter of a tie that can be welded to the bars."""
    return 0.25 * d_s


@formula("d_sw_min", "mm", system=N_MM, clause=TIE_SIZE)
def least_tied_tie(d_s: Length, d_0: Length) -> Length:
    """Least diameter of a tie in a tied cage."""
    return max(0.25 * d_s, d_0)


@formula("s_max", "mm", system=N_MM, clause=TIES)
def widest_ties_sp(k: float, d_s: Length, s_0: Length) -> Length:
    """Greatest spacing of the ties."""
    return min(k * d_s, s_0)


@formula("s_max", "mm", system=N_MM, clause=TIES)
def widest_ties_snip(k: float, d_s: Length, s_0: Length, b: Length) -> Length:
    """Greatest spacing of the ties."""
    return min(k * d_s, s_0, 2 * b)


def _thinnest_tie(i: RcColumnInputs) -> float:
    return 0 if i.cage == "welded" else 6 if i.norm == "SP" else 5


def tie_diameter(i: RcColumnInputs, d: float) -> Length:
    """The given one, else the thinnest that suits bars of `d` mm; the thickest of the class if none does."""
    if i.d_sw is not None:
        return i.d_sw
    made = rebar_diameters(i.norm, i.tie_class, symbol="d_sw", key="rebar_w")
    return next((size for size in made if size.magnitude >= max(d / 4, _thinnest_tie(i))), made[-1])


def cover_for(i: RcColumnInputs, d: float) -> float:
    """Cover to bars of `d` mm. The ties outside them may have 5 mm less than the exposure asks."""
    least = in_unit(i.cover, "mm")
    return max(least, d, least - 5 + in_unit(tie_diameter(i, d), "mm"))


def check_ratio(s: Solution, A_s: Area, A: Area, lambda_h: float) -> None:
    mu_s = s.step(steel_ratio, A_s, A)
    if s.norm == "SP" and not at_most(lambda_h, 5):
        mu_min = s.step(least_ratio_sp, lambda_h)
    else:
        by_radius = lambda_h * 12**0.5
        one_face = 0.001 if s.norm == "SP" else 0.0005 if by_radius < 17 else 0.001 if by_radius <= 35 else 0.002
        title = _("Least ratio of all the bars, twice that for one face")
        mu_min = s.state(title, mu_min=2 * one_face, clause=LEAST_STEEL)
    advice = _("Take more bars or thicker ones.")
    s.check("steel_min", _("least reinforcement"), mu_min, mu_s, clause=LEAST_STEEL, advice=advice, detailing=True)
    advice = _("Take a larger section or a stronger concrete, and less steel.")
    s.check("steel_max", _("greatest reinforcement"), mu_s, named("mu_max", MOST_STEEL), advice=advice, detailing=True)
    s.publish(mu_s=mu_s, mu_min=mu_min)


def check_bars(s: Solution, i: RcColumnInputs, cage: Cage) -> None:
    d_s = Q(cage.d, "mm", "d_s")
    title = _("Cover to the bars: at least $c$ and $d_s$, and leaving the ties $c$ − 5 mm")
    s.state(title, c_min=Q(cage.cover, "mm"), clause=COVER)
    a = s.state(_("From a face to the centres of its bars, rounded up to 5 mm"), a=Q(cage.a, "mm"))
    title = _("Pitch of the bars along the two sides, which hold $n_b$ and $n_h$ of them")
    pitches = [
        s.step(bar_pitch, Q(cage.b, "mm", "b"), a, named("n_b", cage.per_face[0]), name="s_b", title=title),
        s.step(bar_pitch, Q(cage.h, "mm", "h"), a, named("n_h", cage.per_face[1]), name="s_h", title=""),
    ]
    closest, widest = sorted(pitches, key=lambda pitch: pitch.magnitude)
    s.check(
        "bar_size", _("diameter of the bars"), Q(12, "mm", "d_min"), d_s,
        advice=_("Take thicker bars."), detailing=True,
    )  # fmt: skip
    s.check(
        "bar_pitch", _("pitch of the bars"), widest, Q(WIDEST_PITCH, "mm"),
        clause=(SP63("10.3.8"), SNIP_CONCRETE("5.18", confirmed=False)), advice=_("Take more bars."), detailing=True,
    )  # fmt: skip
    least_gap = Q(max(cage.d, 50 if i.casting == "upright" else 30), "mm")
    s.check(
        "bar_gap", _("clear gap between the bars"), least_gap, clear_gap.at(closest, d_s),
        clause=(SP63("10.3.5"), SNIP_CONCRETE("5.12", confirmed=False)),
        advice=_("Take fewer and thicker bars, or a larger section."), detailing=True,
    )  # fmt: skip
    s.publish(a=a)


def check_ties(s: Solution, i: RcColumnInputs, cage: Cage) -> None:
    d_s = Q(cage.d, "mm", "d_s")
    if i.cage == "welded":
        d_sw_min = s.step(least_welded_tie, d_s)
    else:
        d_sw_min = s.step(least_tied_tie, d_s, Q(_thinnest_tie(i), "mm"))
    d_sw = s.adopt("d_sw", _("Diameter of the transverse bars"), i.d_sw, tie_diameter(i, cage.d))
    if i.d_sw is not None:
        rebar_strengths(s, i.tie_class, d_sw, show=(), key="rebar_w", d_key="d_sw")
    advice = _("Take thicker ties, of another class if need be.")
    s.check("tie_size", _("diameter of the ties"), d_sw_min, d_sw, clause=TIE_SIZE, advice=advice, detailing=True)

    k, s_0 = (20 if s.norm == "SNiP" and i.cage == "welded" else 15), Q(500, "mm")
    sections = cage.b * (cage.h - cage.a), cage.h * (cage.b - cage.a)
    if max(count * cage.area / cage.n / area for count, area in zip(cage.per_face, sections, strict=True)) > 0.015:
        s.say(_("The bars at one face exceed 1.5 % of the effective section, so the ties stand closer."))
        k, s_0 = 10, Q(300, "mm")
    if s.norm == "SP":
        s_max = s.step(widest_ties_sp, k, d_s, s_0)
    else:
        s_max = s.step(widest_ties_snip, k, d_s, s_0, Q(min(cage.b, cage.h), "mm", "b" if cage.b <= cage.h else "h"))
    rounded = Q(max(int(s_max.magnitude / 50 + 1e-9), 1) * 50, "mm")
    spacing = s.adopt("s", _("Spacing of the transverse bars"), i.spacing, rounded)
    advice = _("Set the transverse bars closer.")
    s.check("tie_spacing", _("spacing of the ties"), spacing, s_max, clause=TIES, advice=advice, detailing=True)
    if cage.needs_cross_ties:
        s.say(_("Cross ties of the same diameter and spacing hold the bars between the corners."))
    s.publish(d_sw_min=d_sw_min, d_sw=d_sw, spacing_max=s_max, spacing=spacing)

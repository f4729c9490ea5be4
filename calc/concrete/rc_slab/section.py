"""A slab's real section, the T-section that stands for it, and the room that it gives the bars."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil

from calc.concrete.norms import COVER, SNIP_CONCRETE, SP63
from calc.concrete.rc_slab.inputs import SlabInputs
from calc.core import N_MM, InputError, Length, Q, Solution, _, at_most, formula, round_up, sqrt

FLANGE = (SP63("8.1.11", confirmed=False), SNIP_CONCRETE("3.16", confirmed=False))
USUAL_WEB = 26  # mm between the voids of a standard slab
THINNEST_WEB = 15
WIDEST_PITCH = 600  # mm between the bars of a hollow-core slab


@dataclass(frozen=True)
class Bars:
    n: int
    d: float  # mm

    @property
    def cover(self) -> float:
        return max(self.d, 20)

    @property
    def row_pitch(self) -> float:
        """Between the centres of bars that lie one above another in a rib."""
        return self.d + max(self.d, 25)

    @property
    def stack(self) -> float:
        """From the lowest bar of a rib to the centre of its bars."""
        return (self.n / 2 - 1) * self.row_pitch / 2


@dataclass(frozen=True)
class Tee:
    """Lengths are in millimetres. `b_ef` is the part of the flange that works; a ribbed slab has no voids."""

    h: Length
    h_f: Length
    b_f: Length
    b_ef: Length
    b: Length
    a: Length
    h_0: Length
    n_voids: int = 0
    D_void: Length | None = None

    @cached_property
    def void_centres(self) -> list[float]:
        """From the left edge: at the standard pitch if the voids about fill the width, else evenly."""
        width, concrete, n = self.b_f.magnitude, self.b.magnitude, self.n_voids
        diameter, web = (width - concrete) / n, concrete / (n + 1)
        if concrete - (n + 1) * USUAL_WEB < diameter + USUAL_WEB:
            web = min(web, USUAL_WEB)
        return [width / 2 + (k - (n - 1) / 2) * (diameter + web) for k in range(n)]

    def places(self, count: int) -> list[float]:
        """Where `count` bars or cages stand: in the middle of webs, spread evenly, no nearer an edge than `a`."""
        width, centres = self.b_f.magnitude, self.void_centres
        edge = max((centres[0] - (width - self.b.magnitude) / self.n_voids / 2) / 2, self.a.magnitude)
        webs = [edge, *((left + right) / 2 for left, right in pairwise(centres)), width - edge]
        return [webs[index] for index in self._webs_for(count)]

    def _webs_for(self, count: int) -> list[int]:
        if count == 1:
            return [self.n_voids // 2]
        left = [int(k * self.n_voids / (count - 1) + 0.5) for k in range((count + 1) // 2)]
        return left + [self.n_voids - web for web in reversed(left[: count // 2])]


@formula("b", "mm", system=N_MM)
def web_width(b_f: Length, n_voids: float, D_void: Length) -> Length:
    """Web of the T-section: all the concrete between the voids."""
    return b_f - n_voids * D_void


@formula("h_0", "mm", system=N_MM)
def working_depth(h: Length, a: Length) -> Length:
    """Effective depth."""
    return h - a


@formula("b_ef", "mm", system=N_MM, clause=FLANGE)
def flange_by_span(b_f: Length, b: Length, l: Length) -> Length:
    """Effective width of the flange: each rib takes an overhang of at most a sixth of the span."""
    return min(b_f, b + 2 * l / 6)


@formula("b_ef", "mm", system=N_MM, clause=FLANGE)
def thin_flange(b_f: Length, b: Length, h_f: Length) -> Length:
    """Effective width of a flange thinner than a tenth of the depth, with no cross ribs."""
    return min(b_f, b + 12 * h_f)


@formula("c", "mm", system=N_MM)
def bottom_cover(a: Length, d_s: Length) -> Length:
    return a - d_s / 2


@formula("c", "mm", system=N_MM)
def side_cover(b: Length, d_s: Length) -> Length:
    return b / 4 - d_s / 2


@formula("c", "mm", system=N_MM)
def void_cover(x: Length, y: Length, D_void: Length, d_s: Length) -> Length:
    return sqrt(x**2 + y**2) - (D_void + d_s) / 2


def _mm(value: float, module: float) -> Length:
    return round_up(Q(value, "mm"), Q(module, "mm"))


def _void_diameter(i: SlabInputs) -> float:
    return 159 if i.D_void is None else i.D_void.magnitude


def void_count(i: SlabInputs) -> int:
    return int(i.n_voids or max(i.b_f.magnitude // (_void_diameter(i) + USUAL_WEB), 1))


def fewest_bars(i: SlabInputs) -> int:
    """Fewer stand too far apart even with the thinnest webs, and the outer bars as far in as 22 mm ones lie."""
    span = void_count(i) * (_void_diameter(i) + THINNEST_WEB) - 2 * (35 if i.a is None else i.a.magnitude)
    return max(ceil(span / WIDEST_PITCH), 1) + 1


def equivalent_section(s: Solution, i: SlabInputs, bars: Bars, depth: Length | None) -> Tee:
    """Sizes that are not given are the usual ones; `a` and the ribs grow with the bars, to keep their cover.

    `depth` is that of a ribbed slab, for which there is no usual one.
    """
    tee = _ribbed(s, i, bars, depth) if i.is_ribbed else _hollow(s, i, bars)
    if tee.h_0.magnitude < 1.5 * tee.h_f.magnitude:
        key = next((key for key in ("a", "h_f") if key in i.given), "h")
        raise InputError(key, _("the bars must lie well below the flange; check h, h_f and a"))
    if i.l is not None and not at_most(Q(5 * tee.h.magnitude, "mm"), i.l):
        raise InputError("l", _("a span under five depths is a deep beam, which this method does not cover"))
    s.publish(h=tee.h, h_f=tee.h_f, b_ef=tee.b_ef, b=tee.b, a=tee.a, h_0=tee.h_0)
    return tee


def _bar_level(s: Solution, i: SlabInputs, least: float) -> Length:
    return s.adopt("a", _("From the soffit to the centre of the bars"), i.a, _mm(max(least, 30), 5))


def _hollow(s: Solution, i: SlabInputs, bars: Bars) -> Tee:
    D = s.adopt("D", _("Diameter of the voids"), i.D_void, Q(159, "mm"))
    n = s.adopt("n", _("Number of voids"), i.n_voids, void_count(i))
    h = s.adopt("h", _("Depth of the slab"), i.h, _mm(D.magnitude + 60, 10))
    spare = h.magnitude - D.magnitude
    h_f = s.adopt("h_f", _("Thickness of the top flange"), i.h_f, Q(spare // 2, "mm"))
    if h_f.magnitude < 20 or spare - h_f.magnitude < 10:
        key = next((key for key in ("h_f", "D_void") if key in i.given), "h")
        raise InputError(key, _("voids of {D} and both flanges do not fit in a depth of {h}", D=D, h=h))
    b = s.step(web_width, i.b_f, n, D)
    if i.b is not None and abs(i.b.magnitude - b.magnitude) > 0.5:
        raise InputError("b", _("the voids leave a web of {b}; clear this input", b=b))
    if b.magnitude < THINNEST_WEB * (n + 1):
        key = next((key for key in ("n_voids", "D_void") if key in i.given), "b_f")
        raise InputError(key, _("the voids leave webs thinner than 15 mm; take fewer or smaller ones"))
    if bars.n > n + 1:
        raise InputError("n_s", _("the slab has {webs} webs, and each takes one at most", webs=int(n) + 1))
    a = _bar_level(s, i, bars.cover + bars.d / 2)
    s.publish(n_voids=int(n), D_void=D)
    return Tee(h, h_f, i.b_f, i.b_f, b, a, s.step(working_depth, h, a), int(n), D)


def _ribbed(s: Solution, i: SlabInputs, bars: Bars, depth: Length | None) -> Tee:
    if i.h is None:
        s.say(_("The depth is a twentieth of the span, for stiffness, or more if strength requires."))
    h = s.adopt("h", _("Depth of the slab"), i.h, depth)
    h_f = s.adopt("h_f", _("Thickness of the top flange"), i.h_f, Q(50, "mm"))
    if i.b is None:
        s.say(_("A rib is as wide as the cover of its bars needs, and at least 70 mm."))
    b = s.adopt("b", _("Width of both ribs together"), i.b, _mm(max(2 * (bars.d + 2 * bars.cover), 140), 20))
    if at_most(i.b_f, b):
        raise InputError("b", _("the ribs must be narrower than the flange"))
    b_ef = i.b_f
    if i.l is None:
        s.not_checked(_("That an overhang of the flange is within a sixth of the span: the span is not given."))
    else:
        b_ef = s.step(flange_by_span, b_ef, b, i.l)
    if not i.cross_ribs and not at_most(0.1 * h.magnitude, h_f.magnitude):
        b_ef = s.step(thin_flange, b_ef, b, h_f)
    a = _bar_level(s, i, bars.cover + bars.d / 2 + bars.stack)
    return Tee(h, h_f, i.b_f, b_ef, b, a, s.step(working_depth, h, a))


def check_placing(s: Solution, tee: Tee, bars: Bars) -> None:
    d_s, least, lowest = Q(bars.d, "mm", "d_s"), Q(bars.cover, "mm", "c_min"), tee.a
    if not tee.n_voids and bars.n > 2:
        title = _("The bars of a rib lie one above another at {pitch}; the lowest", pitch=Q(bars.row_pitch, "mm"))
        lowest = s.state(title, a_1=Q(tee.a.magnitude - bars.stack, "mm"))
    advice = _("Raise the bars, or take thinner ones.")
    cover = bottom_cover.at(lowest, d_s)
    s.check("cover", _("cover below the bars"), least, cover, clause=COVER, advice=advice, detailing=True)
    if tee.D_void is None:
        cover, advice = side_cover.at(tee.b, d_s), _("Take wider ribs or thinner bars.")
        s.check("side_cover", _("cover beside the bars"), least, cover, clause=COVER, advice=advice, detailing=True)
        return
    radius, places = tee.D_void.magnitude / 2, tee.places(bars.n)
    x, y = s.state(
        _("From the nearest bar to the centre of a void, across and up"),
        x_0=Q(min(abs(bar - void) for bar in places for void in tee.void_centres), "mm"),
        y_0=Q(abs(tee.h_0.magnitude - tee.h_f.magnitude - radius), "mm"),
    )
    cover, advice = void_cover.at(x, y, tee.D_void, d_s), _("Lower the bars, or take thinner ones.")
    s.check("void_cover", _("cover towards the voids"), Q(10, "mm"), cover, advice=advice, detailing=True)
    gap = Q(max(right - left for left, right in pairwise(places)), "mm", "s_s")
    s.check(
        "bar_pitch", _("pitch of the bars"), gap, Q(WIDEST_PITCH, "mm"),
        clause=SNIP_CONCRETE("5.20", confirmed=False), advice=_("Take more bars."), detailing=True,
    )  # fmt: skip

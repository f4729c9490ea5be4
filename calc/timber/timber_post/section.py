"""The section of a post: sawn or round, whole or weakened."""

from dataclasses import dataclass
from functools import cache
from math import acos, pi

from calc.core import Area, InputError, Length, Q, Solution, Text, _, at_most, compose, formula, in_unit, sqrt, table
from calc.loads.statics import rectangle_area
from calc.timber.norms import SNIP_TIMBER, SP64
from calc.timber.timber_post.inputs import PostInputs

_DESIGN_AREA = (SP64("7.2", confirmed=False), SNIP_TIMBER("4.2", confirmed=False))
_LEAST_NET = SP64(confirmed=False)
_LOGS = range(100, 401, 10)  # mm


@dataclass(frozen=True)
class Section:
    """Both sides of a log are its diameter."""

    b: Length
    h: Length
    is_log: bool = False

    @property
    def area(self) -> float:
        """In mm², to order the candidates."""
        return in_unit(self.b, "mm") * in_unit(self.h, "mm") * (pi / 4 if self.is_log else 1)

    @property
    def title(self) -> Text:
        if self.is_log:
            return _("Log {D} in diameter", D=self.b)
        return _("Sawn section {sides}", sides=compose("{b} × {h}", b=in_unit(self.b, "mm"), h=self.h))


@cache
def _stock(is_log: bool) -> list[Section]:
    if is_log:
        return [Section(Q(D, "mm", "D"), Q(D, "mm", "D"), True) for D in _LOGS]
    sawn = (Section(row["b"], row["h"]) for row in table("timber/sawn").rows)
    return sorted(sawn, key=lambda each: (each.area, -each.b.magnitude))


def candidates(i: PostInputs) -> list[Section]:
    """Lightest first. With one side given, the other runs over the sizes that are sawn."""
    if i.D is not None:
        return [Section(i.D, i.D, True)]
    if i.b is None and i.h is None:
        return _stock(i.is_log)
    sizes = sorted({row[side].magnitude for row in table("timber/sawn").rows for side in "bh"})
    widths, depths = (
        [Q(size, "mm", key) for size in sizes] if side is None else [side] for key, side in (("b", i.b), ("h", i.h))
    )
    return [Section(b, h) for b in widths for h in depths]


@formula("A", "cm**2")
def circle_area(D: Length) -> Area:
    """Gross area of the section."""
    return pi * D**2 / 4


@formula("i", "cm")
def rectangle_radius(h: Length) -> Length:
    return h / sqrt(12)


@formula("i", "cm")
def circle_radius(D: Length) -> Length:
    """Radius of gyration."""
    return D / 4


@formula("Delta_A_1", "cm**2")
def hole_area(n: float, d: Length, b: Length) -> Area:
    """Area lost to holes; those within 200 mm of length count as one section."""
    return n * d * b


@formula("Delta_A_2", "cm**2")
def cut_area(a: Length, b: Length) -> Area:
    """Area lost to the two cuts."""
    return 2 * a * b


@formula("Delta_A_2", "cm**2")
def segment_area(D: Length, a: Length) -> Area:
    """Area lost to the two cuts."""
    return D**2 / 2 * acos(1 - 2 * a / D) - (D - 2 * a) * sqrt(a * (D - a))


@formula("A_nt", "cm**2")
def net_area(A: Area, Delta_A: Area) -> Area:
    """Net area of the section."""
    return A - Delta_A


@formula("A", "cm**2")
def half_area(A: Area) -> Area:
    return 0.5 * A


@formula("A_d", "cm**2", clause=_DESIGN_AREA)
def holed_design_area(A_nt: Area) -> Area:
    """Area for buckling, as the holes take over a quarter of the section."""
    return 4 / 3 * A_nt


def gross_properties(s: Solution, section: Section) -> tuple[Area, Length, Length]:
    """The area and the radii of gyration about x and y."""
    if section.is_log:
        A, radius = s.step(circle_area, section.b), s.step(circle_radius, section.b)
        return A, radius, radius
    return (
        s.step(rectangle_area, section.b, section.h, title=_("Gross area of the section")),
        s.step(rectangle_radius, section.h, name="i_x", title=_("Radii of gyration")),
        s.step(rectangle_radius, section.b, name="i_y", title=""),
    )


def weakened_areas(s: Solution, i: PostInputs, section: Section, A: Area) -> tuple[Area, Area]:
    """The net area, for strength, and the design area, for buckling."""
    if i.d_hole is None and i.a_cut is None:
        s.say(_("The section has no holes or cuts, so the whole of it works."))
        return A, A
    n = i.n_holes or Q(1, "", "n")
    holes, cuts = (0 if size is None else in_unit(size, "mm") for size in (i.d_hole, i.a_cut))
    refusal = InputError(
        "a_cut" if 2 * cuts > n * holes else "d_hole", _("the holes and cuts leave nothing of the section")
    )
    if at_most(in_unit(section.h, "mm"), n * holes + 2 * cuts):
        raise refusal
    losses = []
    if holes:
        losses.append(s.step(hole_area, n, i.d_hole, section.b))
    if cuts:
        losses.append(
            s.step(segment_area, section.b, i.a_cut) if section.is_log else s.step(cut_area, i.a_cut, section.b)
        )
    lost = losses[0] if len(losses) == 1 else s.total("Delta_A", _("Area lost in all"), losses)
    if at_most(A, lost):
        raise refusal
    A_nt = s.step(net_area, A, lost)
    advice = _("Take a larger section, or smaller holes and cuts.")
    s.check(
        "weakening",
        _("weakening of the section"),
        lost,
        half_area.at(A),
        clause=_LEAST_NET,
        advice=advice,
        detailing=True,
    )
    if cuts:
        return A_nt, s.state(
            _("The cuts reach the edges, so buckling takes the net area"), A_d=A_nt, clause=_DESIGN_AREA
        )
    if at_most(lost.magnitude, A.magnitude / 4):
        title = _("The holes take no more than a quarter of the section, so buckling takes the gross area")
        return A_nt, s.state(title, A_d=A, clause=_DESIGN_AREA)
    return A_nt, s.step(holed_design_area, A_nt)

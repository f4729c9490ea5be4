"""The part of a plate without traverses that is strong enough to press on the concrete with its full strength."""

from dataclasses import dataclass

from calc.core import Area, Length, Q, Quantity, Solution, Stress, _, at_most, formula, in_unit, sqrt
from calc.steel.plates import (
    SCHEMES,
    cantilever_moment,
    clamped_factor,
    field_moment,
    hinged_factor,
    longest_span,
    side_ratio,
    trapezoid_moment,
)

FLANGE_MARGIN = Q(20, "mm", "c_0")  # how far the plate works beyond the flange tips


@dataclass(frozen=True)
class Bearing:
    """A rectangle `B` by `L` about the column. `kind` is full, strips (under an I) or ring (under a closed outline)."""

    kind: str
    A: Area
    B: Length
    L: Length


@formula("B_ef", "mm")
def working_width(B_pl: Length, b: Length, c_0: Length, c_max: Length) -> Length:
    """Effective width of the plate, which reaches at most $c_0$ beyond the flange tips."""
    return min(B_pl, b + 2 * min(c_0, c_max))


@formula("c", "mm")
def working_overhang(c_max: Length, L_pl: Length, h: Length) -> Length:
    return min(c_max, (L_pl - h) / 2)


@formula("L_ef", "mm")
def working_side(h: Length, c: Length) -> Length:
    return h + 2 * c


@formula("l_max", "mm")
def span_with_short_overhangs(c_max: Length, c_L: Length) -> Length:
    """Longest span that such short overhangs relieve enough."""
    return 2 * sqrt(c_max**2 + c_L**2)


@formula("A_ef", "cm**2")
def full_area(B_ef: Length, L_ef: Length) -> Area:
    """Effective area."""
    return B_ef * L_ef


@formula("A_ef", "cm**2")
def strips_area(B_ef: Length, c_max: Length, c_L: Length, h_w: Length) -> Area:
    """Effective area."""
    return 2 * B_ef * (c_max + c_L) + 2 * c_max * (h_w - 2 * c_max)


@formula("A_ef", "cm**2")
def ring_area(B_ef: Length, L_ef: Length, b: Length, h: Length, c_max: Length) -> Area:
    """Effective area."""
    return B_ef * L_ef - (b - 2 * c_max) * (h - 2 * c_max)


def under_i_section(
    s: Solution, h: Length, b: Length, h_w: Length, B_pl: Length, L_pl: Length, c_max: Length
) -> Bearing:
    B = s.step(working_width, B_pl, b, FLANGE_MARGIN, c_max)
    c_L = s.step(working_overhang, c_max, L_pl, h, name="c_L", title=_("Effective overhang along the plate"))
    L = s.step(working_side, h, c_L, title=_("Effective length of the plate"))
    if at_most(B, 2 * c_max):
        s.say(_("The cantilevers from the web reach the sides, so the whole rectangle bears."))
        return Bearing("full", s.step(full_area, B, L), B, L)
    clamped = in_unit(c_L, "mm") ** 2 >= in_unit(c_max, "mm") ** 2 / 2
    l_max = s.step(longest_span, c_max) if clamped else s.step(span_with_short_overhangs, c_max, c_L)
    if at_most(h_w, l_max):
        s.say(_("The plate spans the {h_w} between the flanges, so the whole rectangle bears.", h_w=h_w))
        return Bearing("full", s.step(full_area, B, L), B, L)
    s.say(
        _(
            "The plate cannot span the {h_w} between the flanges: only strips along the flanges and the web bear.",
            h_w=h_w,
        )
    )
    return Bearing("strips", s.step(strips_area, B, c_max, c_L, h_w), B, L)


def longest_outer_overhang(c_max: float, side: float) -> float:
    """The trapezoid whose moment is that of the cantilever `c_max`; Newton's method, which converges from above."""
    c = c_max
    for _step in range(30):
        c -= (4 * c**3 + 3 * side * (c**2 - c_max**2)) / (12 * c**2 + 6 * side * c)
    return c


def under_closed_section(
    s: Solution, h: Length, b: Length, B_pl: Length, L_pl: Length, c_max: Length, q: Stress
) -> Bearing:
    short, long = (b, h) if at_most(b, h) else (h, b)
    M_u = s.step(cantilever_moment, q, c_max, name="M_u", title=_("Moment that the plate can carry"), clause=SCHEMES)
    c_out = Q(longest_outer_overhang(in_unit(c_max, "mm"), in_unit(short, "mm")), "mm", "c_out_max")
    s.state(_("An outer overhang also carries the corners. Its moment reaches $M_u$ at"), c_out)
    s.step(trapezoid_moment, q, c_out, short, name="M_out")
    s.publish(c_out_max=c_out)
    c_B = s.step(working_overhang, c_out, B_pl, b, name="c_B", title=_("Effective overhang across the plate"))
    c_L = s.step(working_overhang, c_out, L_pl, h, name="c_L", title=_("Effective overhang along the plate"))
    B = s.step(working_side, b, c_B, name="B_ef", title=_("Effective width of the plate"))
    L = s.step(working_side, h, c_L, title=_("Effective length of the plate"))
    if at_most(short, 2 * c_max):
        s.say(_("The cantilevers from the walls meet inside the column, so the whole rectangle bears."))
        return Bearing("full", s.step(full_area, B, L), B, L)
    if at_most(_inner_moment(s, q, short, long, c_B if at_most(c_B, c_L) else c_L, M_u), M_u):
        s.say(_("The moment inside the column is within $M_u$, so the whole rectangle bears."))
        return Bearing("full", s.step(full_area, B, L), B, L)
    s.say(_("The moment inside the column is over $M_u$: there only a ring $c_max$ wide bears."))
    return Bearing("ring", s.step(ring_area, B, L, b, h, c_max), B, L)


def _inner_moment(s: Solution, q: Stress, short: Length, long: Length, c: Length, M_u: Quantity) -> Quantity:
    """Half of `M_u` at the walls brings the moment of a long hinged field down to that of a clamped one."""
    ratio = s.step(side_ratio, long, short)
    if 2 * trapezoid_moment(q, c, short).magnitude >= M_u.magnitude:
        s.say(_("The overhangs carry at least half of $M_u$, so they clamp the field inside the column."))
        return s.step(field_moment, clamped_factor(s, "four-clamped", ratio), q, short, name="M_in", clause=SCHEMES)
    s.say(_("The overhangs carry under half of $M_u$, so the field inside the column counts as hinged."))
    return s.step(field_moment, hinged_factor(s, 4, ratio), q, short, name="M_in")

"""The area that bears on the concrete: the whole plate, or what its thickness can load."""

from dataclasses import dataclass
from math import floor

from calc.core import Area, Inertia, Length, Modulus, Q, Solution, _, at_most, formula, in_unit, sqrt
from calc.steel.base_fields import plate_area
from calc.steel.norms import COLUMNS_GUIDE
from calc.steel.plates import longest_span

INSET = Q(10, "mm", "Delta")  # from a face of the column to the line that stands for a traverse or a flange
_NONE = Q(0, "mm")


@dataclass(frozen=True)
class BearingArea:
    """A rectangle `B` wide, less one `b_1` by `l_1` at each end and one `b_2` by `l_2` on each side of the web."""

    A: Area
    W: Modulus
    B: Length
    b_1: Length = _NONE
    l_1: Length = _NONE
    b_2: Length = _NONE
    l_2: Length = _NONE


@formula("W_pl", "cm**3")
def plate_modulus(B_pl: Length, L_pl: Length) -> Modulus:
    """Section modulus of the plate's plan."""
    return B_pl * L_pl**2 / 6


@formula("b_0", "mm")
def traverse_spacing(b: Length, Delta: Length) -> Length:
    """Distance between the lines of the traverses, each $Delta$ from the flange tips."""
    return b + 2 * Delta


@formula("B_ef", "mm")
def bearing_width(B_pl: Length, b_0: Length, c_max: Length) -> Length:
    """Effective width of the plate."""
    return min(B_pl, b_0 + 2 * c_max)


@formula("b_1", "mm")
def end_gap_width(b_0: Length, c_max: Length) -> Length:
    """Width and length of the part that does not bear, at each end."""
    return b_0 - 2 * c_max


@formula("l_1", "mm")
def end_gap_length(d_pl: Length, c_5: Length, Delta: Length) -> Length:
    return d_pl - max(c_5 - Delta, 0)


@formula("l_max", "mm")
def spans_with_short_overhangs(c_max: Length, B_ef: Length, b_0: Length) -> Length:
    """Longest span that such short overhangs relieve enough."""
    return sqrt(4 * c_max**2 + max(B_ef - b_0, 0) ** 2 / 2)


@formula("b_2", "mm")
def inner_gap_width(b_0: Length, c_max: Length) -> Length:
    """Width and length of the part that does not bear, on each side of the web."""
    return b_0 / 2 - 2 * c_max


@formula("l_2", "mm")
def inner_gap_length(h: Length, Delta: Length, c_max: Length) -> Length:
    return h - 2 * Delta - 2 * c_max


@formula("A_ef", "cm**2", clause=COLUMNS_GUIDE("1.23"))
def effective_area(B_ef: Length, L_pl: Length, b_1: Length, l_1: Length, b_2: Length, l_2: Length) -> Area:
    """Effective area."""
    return B_ef * L_pl - 2 * b_1 * l_1 - 2 * b_2 * l_2


@formula("I_ef", "cm**4")
def effective_inertia(B_ef: Length, L_pl: Length, b_1: Length, l_1: Length, b_2: Length, l_2: Length) -> Inertia:
    """Its moment of inertia and section modulus."""
    return ((B_ef - b_1) * L_pl**3 + b_1 * (L_pl - 2 * l_1) ** 3 - 2 * b_2 * l_2**3) / 12


@formula("W_ef", "cm**3")
def effective_modulus(I_ef: Inertia, L_pl: Length) -> Modulus:
    return 2 * I_ef / L_pl


def whole_plate(s: Solution, B_pl: Length, L_pl: Length) -> BearingArea:
    return BearingArea(s.step(plate_area, B_pl, L_pl), s.step(plate_modulus, B_pl, L_pl), B_pl)


def loaded_part(
    s: Solution, h: Length, b: Length, B_pl: Length, L_pl: Length, d_pl: Length, c_max: Length, t_tr: Length = INSET
) -> BearingArea:
    """Strips along the traverses, flanges and web; `d_pl` is the overhang beyond the flange."""
    b_0 = s.step(traverse_spacing, b, INSET if at_most(INSET, t_tr) else t_tr)
    B = s.step(bearing_width, B_pl, b_0, c_max)
    gaps = (*_end_gap(s, b_0, d_pl, c_max), *_inner_gap(s, h, b_0, B, c_max))
    A = s.step(effective_area, B, L_pl, *gaps)
    return BearingArea(A, s.step(effective_modulus, s.step(effective_inertia, B, L_pl, *gaps), L_pl), B, *gaps)


def _end_gap(s: Solution, b_0: Length, d_pl: Length, c_max: Length) -> tuple[Length, Length]:
    c_5 = Q(5 * floor(in_unit(c_max, "mm") / 5 + 1e-9), "mm", "c_5")
    if at_most(b_0, 2 * c_max) or end_gap_length(d_pl, c_5, INSET).magnitude <= 0:
        s.say(_("The cantilevers cover the ends of the plate, so these bear in full."))
        return Q(0, "mm", "b_1"), Q(0, "mm", "l_1")
    s.state(_("The cantilever from a flange, rounded down to 5 mm"), c_5)
    return s.step(end_gap_width, b_0, c_max), s.step(end_gap_length, d_pl, c_5, INSET)


def _inner_gap(s: Solution, h: Length, b_0: Length, B: Length, c_max: Length) -> tuple[Length, Length]:
    if at_most(in_unit(b_0, "mm") + 2 * in_unit(c_max, "mm"), in_unit(B, "mm")):
        l_max = s.step(longest_span, c_max)
    else:
        l_max = s.step(spans_with_short_overhangs, c_max, B, b_0)
    if in_unit(b_0, "mm") / 2 <= in_unit(l_max, "mm") or inner_gap_length(h, INSET, c_max).magnitude <= 0:
        s.say(_("The plate spans the fields beside the web, so these bear in full."))
        return Q(0, "mm", "b_2"), Q(0, "mm", "l_2")
    return s.step(inner_gap_width, b_0, c_max), s.step(inner_gap_length, h, INSET, c_max)

"""Plates under a uniform pressure: the moment in a field, and the thickness that it needs."""

from functools import cache
from typing import Any

from calc.core import (
    InputError,
    Length,
    Q,
    Quantity,
    Solution,
    Stress,
    _,
    at_most,
    flag,
    formula,
    in_unit,
    interpolate,
    named,
    quantity,
    sqrt,
    table,
)
from calc.steel.grades import Steel, resistance, strengths
from calc.steel.norms import COLUMNS_GUIDE, SP16

# Millimetres.
THICKNESSES = (
    4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 60, 70, 80, 100, 120, 140, 160,
)  # fmt: skip
# СНиП has no such clause; its textbooks use the same formulas and Galerkin's factors.
PLATE_BENDING = SP16("8.6.2")
_FACTORS = SP16("8.6.2", table="Е.2")
_BEYOND = {4: 0.125, 3: 0.133}
SCHEMES = COLUMNS_GUIDE(table="3")
THICKER = _("Take a thicker plate, or a steel that is rolled thicker.")
_CLAMPED_BEYOND = {"four-clamped": 0.0833, "three-clamped-side": 0.0845}
_RECOMPUTED = {"four-clamped": (1, 1.4), "three-clamped-side": (0, 0.9)}  # ratios
_ALLOWANCES = ((80, 10), (50, 5), (25, 3), (0, 2))  # from this thickness on, planing takes off so much; mm


@formula("n")
def side_ratio(b: Length, a: Length) -> float:
    """Ratio of the sides."""
    return b / a


@formula("M", "kN*cm/cm", clause=PLATE_BENDING)
def cantilever_moment(q: Stress, c: Length) -> Quantity:
    """Moment in the cantilever."""
    return q * c**2 / 2


@formula("M", "kN*cm/cm", clause=PLATE_BENDING)
def field_moment(alpha: float, q: Stress, a: Length) -> Quantity:
    """Moment in the field."""
    return alpha * q * a**2


@formula("t_req", "mm", clause=PLATE_BENDING)
def required_thickness(M: Quantity, R_y: Stress, gamma_c: float) -> Length:
    """Required thickness."""
    return sqrt(6 * M / (R_y * gamma_c))


@formula("sigma", "MPa")
def plate_stress(M: Quantity, t: Length) -> Stress:
    return 6 * M / t**2


@cache
def _points(edges: int) -> list[tuple[float, float]]:
    return [(row["ratio"], row["alpha"]) for row in table("steel/plate_moments").where(edges=edges)]


def hinged_factor(s: Solution, edges: int, ratio: float) -> float:
    s.uses(table("steel/plate_moments"))
    if not at_most(ratio, 2):
        return s.state(_("Moment factor for a ratio over 2"), alpha=_BEYOND[edges], clause=_FACTORS)
    return interpolate(s, "alpha", _("Moment factor"), ratio, _points(edges), blame="n", clause=_FACTORS)


def four_edge_moment(s: Solution, q: Stress, side: Length, other: Length, name: str) -> Quantity:
    """A field that rests on all four edges."""
    a, b = (side, other) if at_most(side, other) else (other, side)
    return s.step(field_moment, hinged_factor(s, 4, s.step(side_ratio, b, a)), q, a, name=name)


def three_edge_moment(s: Solution, q: Stress, free_edge: Length, depth: Length, name: str) -> Quantity:
    """A field with one free edge; `depth` runs from that edge to the held one opposite."""
    ratio = s.step(side_ratio, depth, free_edge)
    if at_most(0.5, ratio):
        return s.step(field_moment, hinged_factor(s, 3, ratio), q, free_edge, name=name)
    s.say(_("With a ratio under 0.5 the side edges give no help, and the field works as a cantilever."))
    return s.step(cantilever_moment, q, depth, name=name)


def thicknesses(least: float, symbol: str, most: float = THICKNESSES[-1]) -> list[Length]:
    """The standard thicknesses between two limits in millimetres."""
    return [Q(t, "mm", symbol) for t in THICKNESSES if least <= t <= most]


def rolled_plates(norm: str | None, grade: str | None, options: list[Length], R_y: Stress | None) -> dict[float, Steel]:
    """The steel of each thickness in which it is rolled, by millimetres. With none, the first refusal is raised."""
    found, refusals = {}, []
    for t in options:
        try:
            found[in_unit(t, "mm")] = strengths(Solution(norm), grade, "plate", t, R_y)
        except InputError as error:
            refusals.append(error)
    if not found:
        raise refusals[0]
    return found


@formula("M", "kN*cm/cm", clause=SCHEMES)
def trapezoid_moment(q: Stress, c: Length, b: Length) -> Quantity:
    """Moment in an overhang that widens at 45°."""
    return q * c**2 * (3 * b + 4 * c) / (6 * b)


@formula("M", "kN*cm/cm", clause=SCHEMES)
def inner_trapezoid_moment(q: Stress, c: Length, b: Length) -> Quantity:
    """Moment in an overhang that narrows at 45°."""
    return q * c**2 * (3 * b - 4 * c) / (6 * b)


@formula("M_span", "kN*cm/cm", clause=SCHEMES)
def span_moment(q: Stress, a: Length, M_cant: Quantity) -> Quantity:
    """Moment at midspan, which the overhangs relieve."""
    return q * a**2 / 8 - M_cant


@formula("M_mid", "kN*cm/cm", clause=SCHEMES)
def middle_support_moment(q: Stress, a: Length, M_cant: Quantity) -> Quantity:
    """Moment over the middle support."""
    return q * a**2 / 8 - M_cant / 2


@formula("c_max", "mm", clause=SCHEMES)
def longest_cantilever(t_ef: Length, R_y: Stress, gamma_c: float, q: Stress) -> Length:
    """Longest cantilever that carries this pressure."""
    return t_ef * sqrt(R_y * gamma_c / (3 * q))


@formula("l_max", "mm", clause=SCHEMES)
def longest_span(c_max: Length) -> Length:
    """Longest clamped span that carries this pressure."""
    return sqrt(6) * c_max


@formula("t_ef", "mm")
def planed_thickness(t_pl: Length, Delta_t: Length) -> Length:
    """Thickness after planing."""
    return t_pl - Delta_t


@cache
def _clamped_points(scheme: str) -> list[tuple[float, float]]:
    return [(row["ratio"], row["alpha"]) for row in table("steel/plate_moments_clamped").where(scheme=scheme)]


def clamped_factor(s: Solution, scheme: str, ratio: float, name: str = "alpha") -> float:
    """`scheme` is four-clamped, three-clamped-side, three-clamped-back or two-adjacent."""
    s.uses(table("steel/plate_moments_clamped"))
    if scheme in _CLAMPED_BEYOND and not at_most(ratio, 2):
        return s.state(_("Moment factor for a ratio over 2"), named(name, _CLAMPED_BEYOND[scheme]), clause=SCHEMES)
    low, high = _RECOMPUTED.get(scheme, (0, 0))
    if low < ratio < high:
        s.say(_("At this ratio the guide's factor is too low or missing, so that of thin-plate theory is taken."))
    return interpolate(s, name, _("Moment factor"), ratio, _clamped_points(scheme), blame="b", clause=SCHEMES)


def planed_field(default: bool) -> Any:
    return flag(_("The plate is planed under a milled end"), default)


def allowance_field() -> Any:
    label = _("Planing allowance")
    return quantity(label, "mm", None, min=0, max=20, role="override", only={"planed": (True,)}, symbol="Delta_t")


def working_thickness(s: Solution, t_pl: Length, planed: bool, allowance: Length | None = None) -> Length:
    """What is left to bend of a plate that is ordered `t_pl` thick."""
    if not planed:
        return s.state(_("The plate is not planed, so its whole thickness works"), t_ef=t_pl)
    if allowance is None:
        taken = next(taken for least, taken in _ALLOWANCES if at_most(Q(least, "mm"), t_pl))
        allowance = s.state(_("Planing allowance"), Q(taken, "mm", "Delta_t"), clause=COLUMNS_GUIDE())
    else:
        s.override(_("Planing allowance"), allowance)
    if at_most(t_pl, allowance):
        raise InputError("allowance", _("planing must leave something of the plate"))
    return s.step(planed_thickness, t_pl, allowance)


def check_bending(s: Solution, M: Quantity, t: Length, R_y: Stress, gamma_c: float) -> None:
    """Adds the check `plate`."""
    stress, limit = plate_stress.at(M, t), resistance.at(R_y, gamma_c)
    s.check("plate", _("bending of the plate"), stress, limit, clause=PLATE_BENDING, advice=THICKER)

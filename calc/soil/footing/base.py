"""The size of the base, and the pressures under it."""

from bisect import bisect_left
from dataclasses import dataclass
from math import ceil

from calc.core import (
    KN_M,
    Force,
    InputError,
    Length,
    LineLoad,
    Moment,
    Q,
    Quantity,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    named,
)
from calc.soil.footing.inputs import FootingInputs
from calc.soil.footing.resistance import Soil, resistance
from calc.soil.loads import (
    PRESSURE_LIMIT,
    carries_backfill,
    pad_pressure,
    required_area,
    required_width,
    strip_pressure,
    too_weak,
)
from calc.soil.norms import SNIP_BASES, SP22

EDGE = (SP22("5.6.26", confirmed=False), SNIP_BASES("2.49", confirmed=False))
LIFT_OFF = (SP22("5.6.27", confirmed=False), SNIP_BASES(confirmed=False))
LEAST_LEDGE = 0.1  # m
WIDEST = 200  # dm


@dataclass(frozen=True)
class Loads:
    """At the level of the base, without the footing's weight. `M` is not negative, and None under an axial load."""

    N: Quantity
    M: Moment | None


@formula("N_d", "kN/m", system=KN_M)
def factored_line_load(gamma_n: float, N: LineLoad) -> LineLoad:
    """Design force with the importance factor."""
    return gamma_n * N


@formula("M_d", "kN*m", system=KN_M)
def design_moment(gamma_n: float, M: Moment, Q: Force, z_Q: Length) -> Moment:
    """Design moment at the level of the base."""
    return gamma_n * abs(M + Q * z_Q)


@formula("M_II", "kN*m", system=KN_M)
def service_moment(M_n: Moment, Q_n: Force, z_Q: Length) -> Moment:
    """Characteristic moment at the level of the base."""
    return abs(M_n + Q_n * z_Q)


@formula("p_max", "kPa", system=KN_M)
def greatest_pressure(p: Stress, M: Moment, b: Length, l: Length) -> Stress:
    """Pressures at the edges."""
    return p + 6 * M / (b * l**2)


@formula("p_min", "kPa", system=KN_M)
def least_pressure(p: Stress, M: Moment, b: Length, l: Length) -> Stress:
    return p - 6 * M / (b * l**2)


@formula("R", "kPa", system=KN_M)
def edge_limit(R: Stress) -> Stress:
    return 1.2 * R


@formula("e", "m", system=KN_M)
def eccentricity(M: Moment, N: Force, gamma_mt: Quantity, d: Length, b: Length, l: Length) -> Length:
    return M / (N + gamma_mt * d * b * l)


@formula("e_u", "m", system=KN_M)
def core_radius(l: Length) -> Length:
    return l / 6


@formula("e_u", "m", system=KN_M)
def eccentricity_for_ratio(l: Length, k_min: float) -> Length:
    return l / 6 * ((1 - k_min) / (1 + k_min))


def service_loads(s: Solution, i: FootingInputs) -> Loads:
    pairs = [(i.N_n, i.N), (i.M_n, i.M), (i.Q_n, i.Q)]
    if any(given is None and design is not None for given, design in pairs):
        s.say(_("Where no characteristic load is given, the design one stands in for it."))
    N, M, H = (design if given is None else given for given, design in pairs)
    return Loads(N, s.step(service_moment, *moment_terms(i, M, H)) if i.is_eccentric else None)


def moment_terms(i: FootingInputs, M: Moment | None, H: Force | None) -> tuple[Moment, Force, Length]:
    return Q(0, "kN*m") if M is None else M, Q(0, "kN") if H is None else H, i.d if i.z_Q is None else i.z_Q


def column_sides(i: FootingInputs) -> tuple[Length, Length]:
    """Across and along the base."""
    return i.b_c, named("h_c", i.b_c) if i.h_c is None else i.h_c


def select_base(
    s: Solution, i: FootingInputs, soil: Soil | None, service: Loads, design: Loads
) -> tuple[Length, Length | None]:
    b_c, h_c = (in_unit(side, "m") for side in column_sides(i))
    ratio = i.eta or (1.2 if i.is_eccentric else 1)

    def sides(b: float) -> tuple[Length, Length | None]:
        if i.is_strip or i.l is not None:
            return Q(b, "m", "b"), i.l
        l = max(b * ratio, h_c + min(b - b_c, 2 * LEAST_LEDGE))
        return Q(b, "m", "b"), Q(b if l <= b + 1e-9 else ceil(l * 10 - 1e-9) / 10, "m", "l")

    def passes(decimetres: int) -> bool:
        page = Solution(s.norm)
        check_soil(page, i, soil, service, design, *sides(decimetres / 10))
        return page.ok

    if i.b is not None:
        b, l = sides(in_unit(i.b, "m"))
    else:
        if i.R is not None and not carries_backfill(i.R, i.gamma_mt, i.d):
            raise too_weak()
        widths = range(ceil((b_c + 2 * LEAST_LEDGE) * 10 - 1e-9), WIDEST + 1)
        found = bisect_left(widths, True, key=passes)  # a wider base never does worse
        b, l = sides(widths[min(found, len(widths) - 1)] / 10)
        if found == len(widths) or (l is not None and in_unit(l, "m") > 30):
            raise InputError(
                "N" if i.l is None else "l", _("no base up to 20 by 30 m passes; a raft or piles are needed")
            )
        s.say(_("The narrowest base, in steps of 0.1 m, that passes the checks of the soil is taken."))
    if l is not None and i.l is None and ratio > 1:
        s.say(_("The length is at least {eta} times the width, rounded up to 0.1 m.", eta=ratio))
    for key, side, column in (("b", b, b_c), ("l", l, h_c)):
        if side is not None and not at_most(Q(column, "m"), side):
            raise InputError(key, _("the base is smaller than the column or wall on it"))
    b = s.adopt("b", _("Width of the base"), i.b, b)
    return b, None if l is None else s.adopt("l", _("Length of the base of a pad"), i.l, l)


def check_soil(
    s: Solution, i: FootingInputs, soil: Soil | None, service: Loads, design: Loads, b: Length, l: Length | None
) -> None:
    R = i.R
    if soil is not None:
        R = resistance(s, soil, b if l is None or at_most(b, l) else l)
    if R is not None and carries_backfill(R, i.gamma_mt, i.d):
        need = s.step(required_width if l is None else required_area, service.N, R, i.gamma_mt, i.d)
        s.publish(**{"b_req" if l is None else "A_req": need})
    if l is None:
        p_n = s.step(strip_pressure, service.N, b, i.gamma_mt, i.d, name="p_n")
    else:
        p_n = s.step(pad_pressure, service.N, b, l, i.gamma_mt, i.d, name="p_n")
    s.publish(p_n=p_n)
    if R is not None:
        s.check(
            "pressure", _("mean pressure on the soil"), p_n, R, clause=PRESSURE_LIMIT, advice=_("Enlarge the base.")
        )
        s.publish(R=R)
    if service.M is None:
        return

    p_max = s.step(greatest_pressure, p_n, service.M, b, l, name="p_n_max")
    s.publish(p_n_max=p_max, p_n_min=s.step(least_pressure, p_n, service.M, b, l, name="p_n_min", title=""))
    advice = _("Lengthen the base in the plane of the moment.")
    if R is not None:
        s.check("edge_pressure", _("pressure at the edge"), p_max, edge_limit.at(R), clause=EDGE, advice=advice)
    limit = eccentricity_for_ratio.at(l, i.k_min) if i.k_min else core_radius.at(l)
    title = _("ratio of the edge pressures") if i.k_min else _("no lift-off of the base")
    e = eccentricity.at(service.M, service.N, i.gamma_mt, i.d, b, l)
    s.check("lift_off", title, e, limit, clause=LIFT_OFF, advice=advice)
    # The slab is designed for a pressure that is linear over the whole base, so that must hold too.
    e = eccentricity.at(design.M, design.N, i.gamma_mt, i.d, b, l)
    s.check("lift_off_design", _("no lift-off under the design loads"), e, core_radius.at(l), advice=advice)

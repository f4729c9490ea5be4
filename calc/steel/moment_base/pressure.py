"""The elastic pressure under the plate, and the pull of the bolts that stands in for its tensile part."""

from dataclasses import dataclass

from calc.core import Area, Force, Length, Modulus, Moment, Q, Solution, Stress, Text, _, formula, in_unit, named
from calc.loads.factors import factored_force, factored_moment
from calc.steel.moment_base.inputs import MomentBaseInputs
from calc.steel.norms import COLUMNS_GUIDE

LINEAR = COLUMNS_GUIDE("1.23", formula="17")
BOLT_FORCE = COLUMNS_GUIDE("1.25", formula="19")


@dataclass(frozen=True)
class Combination:
    """Compression is positive. The base is symmetric, so `M` is never negative."""

    title: Text
    N: Force
    M: Moment


@dataclass(frozen=True)
class Pressure:
    load: Combination
    sigma_N: Stress
    sigma_M: Stress
    sigma_max: Stress


@dataclass(frozen=True)
class Pull:
    """`Z` is the force in the bolts of one side, and `x` the length of plate that stays pressed."""

    Z: Force
    x: Length


@formula("sigma_N", "MPa")
def axial_pressure(N: Force, A: Area) -> Stress:
    """Pressure from the force."""
    return N / A


@formula("sigma_M", "MPa")
def bending_pressure(M: Moment, W: Modulus) -> Stress:
    """Pressure from the moment, at the end of the plate."""
    return M / W


@formula("sigma_max", "MPa", clause=LINEAR)
def greatest_pressure(sigma_N: Stress, sigma_M: Stress) -> Stress:
    """Greatest pressure."""
    return sigma_N + sigma_M


@formula("N_u", "kN")
def eccentric_capacity(N: Force, R_b_loc: Stress, sigma_max: Stress) -> Force:
    """Force that the concrete can carry at the same eccentricity."""
    return N * R_b_loc / sigma_max


@formula("x", "mm")
def pressed_length(L_pl: Length, N: Force, M: Moment) -> Length:
    """Length of the compressed zone."""
    return L_pl / 2 + N * L_pl**2 / (12 * M)


@formula("a_N", "mm")
def force_arm(L_pl: Length, x: Length) -> Length:
    """From the centroid of the compressed zone to the column's axis."""
    return L_pl / 2 - x / 3


@formula("y", "mm")
def bolt_arm(L_pl: Length, x: Length, c_bolt: Length) -> Length:
    """From the same centroid to the bolts."""
    return L_pl - x / 3 + c_bolt


@formula("Z", "kN", clause=BOLT_FORCE)
def bolt_force(M: Moment, N: Force, a: Length, y: Length) -> Force:
    """Force in the bolts of one side."""
    return (M - N * a) / y


@formula("Z", "kN")
def uplift_force(N: Force, M: Moment, L_pl: Length, c_bolt: Length) -> Force:
    """Force in the bolts of one side."""
    return abs(N) / 2 + M / (L_pl + 2 * c_bolt)


def combinations(s: Solution, i: MomentBaseInputs) -> list[Combination]:
    given = [(_("Main combination"), i.N, i.M, "")]
    if i.N_a is not None:
        given.append((_("Combination for the bolts"), i.N_a, Q(0, "kN*m") if i.M_a is None else i.M_a, "_a"))
    if any(M.magnitude < 0 for _title, _N, M, _suffix in given):
        s.say(_("The base is symmetric, so the sign of a moment does not matter."))
    loads = []
    for title, N, signed, suffix in given:
        M = Q(abs(in_unit(signed, "kN*m")), "kN*m", "M" + suffix)
        if i.gamma_n != 1:
            N = s.step(factored_force, i.gamma_n, N, name=f"N{suffix}_d")
            M = s.step(factored_moment, i.gamma_n, M, name=f"M{suffix}_d", title="")
        loads.append(Combination(title, N, M))
    return loads


def pressure_under(s: Solution, load: Combination, A: Area, W: Modulus) -> Pressure:
    if not load.M.magnitude:
        sigma = s.step(axial_pressure, load.N, A, name="sigma_max")
        return Pressure(load, named("sigma_N", sigma), Q(0, "MPa", "sigma_M"), sigma)
    sigma_N, sigma_M = s.step(axial_pressure, load.N, A), s.step(bending_pressure, load.M, W)
    return Pressure(load, sigma_N, sigma_M, s.step(greatest_pressure, sigma_N, sigma_M))


def bolt_pull(s: Solution, load: Combination, L_pl: Length, c_bolt: Length) -> Pull:
    N, M, L = in_unit(load.N, "kN"), in_unit(load.M, "kN*m"), in_unit(L_pl, "m")
    if N * L / 6 >= M:
        s.say(
            _("The force lies within the middle third of the plate: all of it is pressed, and the bolts carry nothing.")
        )
        return Pull(Q(0, "kN", "Z"), L_pl)
    if -N * (L / 2 + in_unit(c_bolt, "m")) >= M:
        s.say(_("The uplift acts between the bolts: the plate lifts off, and the bolts of both sides hold it."))
        return Pull(s.step(uplift_force, load.N, load.M, L_pl, c_bolt), Q(0, "mm", "x"))
    x = s.step(pressed_length, L_pl, load.N, load.M)
    a, y = s.step(force_arm, L_pl, x), s.step(bolt_arm, L_pl, x, c_bolt)
    return Pull(s.step(bolt_force, load.M, load.N, a, y), x)

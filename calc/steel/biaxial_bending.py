"""A rolled beam under uniform loads in both planes: a simple span about x, continuous over its sag rods about y."""

from dataclasses import dataclass

from calc.core import (
    KN_M,
    Force,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Moment,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    named,
)
from calc.loads.statics import simple_deflection, simple_moment, simple_shear
from calc.steel.beam_sections import BeamSection, check_elastic_flange, check_web_slenderness, check_yielding_flange
from calc.steel.bending import SHEAR, check_end_shear, check_shear
from calc.steel.grades import resistance, shear_strength
from calc.steel.i_sections import web_depth
from calc.steel.lateral_buckling import Bracing, buckling_service_factor, lateral_factor
from calc.steel.local_buckling import effective_web
from calc.steel.norms import SNIP, SP16, E

ELASTIC = (SP16("8.2.1", formula="43"), SNIP("5.17", confirmed=False))
PLASTIC = (SP16("8.2.3", formula="51"), SNIP("5.18*", confirmed=False))
STABILITY = SP16("8.4.1", formula="70")
_LARGER = _("Take a larger section, or add a sag rod.")


@dataclass(frozen=True)
class Loading:
    """Design loads: `q_x` bends the beam about x and `q_y` about y."""

    l: Length
    rods: int
    q_x: LineLoad
    q_y: LineLoad


@dataclass(frozen=True)
class Moments:
    """`M_x` and `M_y` are the greatest; `pairs` act together, at midspan and, with two rods, at a rod."""

    M_x: Moment
    M_y: Moment
    pairs: tuple[tuple[Moment, Moment], ...]


@formula("M_y", "kN*m", system=KN_M)
def moment_over_one_rod(q: LineLoad, l: Length) -> Moment:
    """About the weak axis the beam is continuous over the sag rod."""
    return q * l**2 / 32


@formula("M_y_0", "kN*m", system=KN_M)
def moment_between_two_rods(q: LineLoad, l: Length) -> Moment:
    return q * l**2 / 360


@formula("M_x_1", "kN*m", system=KN_M)
def moment_at_third(q: LineLoad, l: Length) -> Moment:
    """Moments at a sag rod, over which the beam is continuous about the weak axis."""
    return q * l**2 / 9


@formula("M_y", "kN*m", system=KN_M)
def moment_over_two_rods(q: LineLoad, l: Length) -> Moment:
    return q * l**2 / 90


@formula("Q_y", "kN", system=KN_M)
def shear_with_one_rod(q: LineLoad, l: Length) -> Force:
    return 5 * q * l / 16


@formula("Q_y", "kN", system=KN_M)
def shear_with_two_rods(q: LineLoad, l: Length) -> Force:
    return q * l / 5


@formula("sigma", "MPa")
def biaxial_stress(M_x: Moment, W_x: Modulus, M_y: Moment, W_y: Modulus) -> Stress:
    return M_x / W_x + M_y / W_y


@formula("sigma", "MPa")
def plastic_biaxial_stress(M_x: Moment, c_x: float, W_x: Modulus, M_y: Moment, c_y: float, W_y: Modulus) -> Stress:
    return M_x / (c_x * W_x) + M_y / (c_y * W_y)


@formula("sigma", "MPa")
def biaxial_buckling_stress(M_x: Moment, phi_b: float, W_x: Modulus, M_y: Moment, W_y: Modulus) -> Stress:
    return M_x / (phi_b * W_x) + M_y / W_y


@formula("tau_y", "MPa")
def flange_shear(Q_y: Force, b: Length, t_f: Length) -> Stress:
    return 1.5 * Q_y / (2 * b * t_f)


@formula("l_y", "m")
def rod_spacing(l: Length, n: float) -> Length:
    """Distance between the sag rods."""
    return l / (n + 1)


@formula("f_y", "mm")
def sag_with_one_rod(q_n: LineLoad, l_y: Length, E: Stress, I_y: Inertia) -> Length:
    return q_n * l_y**4 / (184.6 * E * I_y)


@formula("f_y", "mm")
def sag_with_two_rods(q_n: LineLoad, l_y: Length, E: Stress, I_y: Inertia) -> Length:
    return q_n * l_y**4 / (145.3 * E * I_y)


def moments(s: Solution, load: Loading, suffix: str = "") -> Moments:
    """A `suffix` marks the moments of a second loading."""
    l, q_x, q_y = load.l, load.q_x, load.q_y
    M_x = s.step(simple_moment, q_x, l, name="M_x" + suffix, title=_("Moments at midspan"))
    if load.rods == 2:
        middle = s.step(moment_between_two_rods, q_y, l, name="M_y_0" + suffix)
        at_rod = s.step(moment_at_third, q_x, l, name="M_x_1" + suffix)
        M_y = s.step(moment_over_two_rods, q_y, l, name="M_y" + suffix)
        return Moments(M_x, M_y, ((M_x, middle), (at_rod, M_y)))
    if load.rods:
        M_y = s.step(moment_over_one_rod, q_y, l, name="M_y" + suffix)
    else:
        M_y = s.step(simple_moment, q_y, l, name="M_y" + suffix, title="")
    return Moments(M_x, M_y, ((M_x, M_y),))


def check_strength(
    s: Solution, section: BeamSection, M: Moments, R_y: Stress, gamma_c: float, c: tuple[float, float] | None = None
) -> Stress:
    """`c` are the plastic factors about x and y. Returns the greatest stress."""
    places = (("strength", _("biaxial bending at midspan")), ("strength_rod", _("biaxial bending at a sag rod")))
    stresses = []
    for (id, title), (M_x, M_y) in zip(places, M.pairs, strict=False):
        if c is None:
            stress = biaxial_stress.at(M_x, section.W_x, M_y, section.W_y)
        else:
            stress = plastic_biaxial_stress.at(M_x, c[0], section.W_x, M_y, c[1], section.W_y)
        s.check(id, title, stress, resistance.at(R_y, gamma_c), clause=PLASTIC if c else ELASTIC, advice=_LARGER)
        stresses.append(stress.value)
    return max(stresses, key=lambda stress: stress.magnitude)


def check_shears(s: Solution, section: BeamSection, load: Loading, R_y: Stress, gamma_c: float) -> None:
    R_s = s.step(shear_strength, R_y)
    Q_x = s.step(simple_shear, load.q_x, load.l, name="Q_x", title=_("Shear force in the plane of the web"))
    check_shear(s, Q_x, section.S_x, section.I_x, section.t_w, R_s, gamma_c)
    if s.norm != "SNiP":
        check_end_shear(s, Q_x, s.step(web_depth, section.h, section.t_f), section.t_w, R_s, gamma_c)
    if load.q_y.magnitude:
        title = _("Shear force in the plane of the flanges")
        shear = (simple_shear, shear_with_one_rod, shear_with_two_rods)[load.rods]
        Q_y = s.step(shear, load.q_y, load.l, name="Q_y", title=title)
        stress, limit = flange_shear.at(Q_y, section.b, section.t_f), resistance.at(R_s, gamma_c)
        s.check("shear_y", _("shear of the flanges"), stress, limit, clause=SHEAR, advice=_LARGER)
    s.publish(Q_x=Q_x)


def check_buckling(
    s: Solution, section: BeamSection, M: Moments, bracing: Bracing, R_y: Stress, gamma_c: float, id: str = "lateral"
) -> float:
    """Takes the greatest moments together. Returns φ_b."""
    if s.norm == "SNiP":
        s.say(_("SNiP has no formula for lateral buckling under two moments, so that of SP 16 is used."))
    phi_b = lateral_factor(s, section, bracing, R_y, suffix="_b")  # α is the slope of a roof
    gamma_c = buckling_service_factor(s, phi_b, gamma_c)
    stress = biaxial_buckling_stress.at(M.M_x, phi_b, section.W_x, M.M_y, section.W_y)
    title = _("lateral stability") if id == "lateral" else _("lateral stability under wind suction")
    advice = _("Restrain the compressed flange at closer intervals, or take a wider flange.")
    s.check(id, title, stress, resistance.at(R_y, gamma_c), clause=STABILITY, advice=advice)
    return phi_b


def _worst_pair(section: BeamSection, M: Moments) -> tuple[Moment, Modulus, Moment, Modulus]:
    """The arguments of the greatest elastic stress."""
    pairs = ((M_x, section.W_x, M_y, section.W_y) for M_x, M_y in M.pairs)
    return max(pairs, key=lambda pair: biaxial_stress(*pair).magnitude)


def check_plates(
    s: Solution,
    section: BeamSection,
    M: Moments,
    R_y: Stress,
    gamma_c: float,
    may_yield: bool,
    suction: Moments | None = None,
) -> None:
    pair = _worst_pair(section, M)
    if may_yield:
        sigma = s.step(biaxial_stress, *pair, title=_("Greatest stress, were the beam to stay elastic"))
    else:
        sigma = biaxial_stress(*pair)
    yields = may_yield and not at_most(sigma, resistance(R_y, gamma_c))
    if suction and not at_most(biaxial_stress(*(pair := _worst_pair(section, suction))), sigma):
        sigma = s.step(biaxial_stress, *pair, title=_("The stress is greater under wind suction"))
    h_ef = effective_web(s, section.h, section.t_f, section.r)
    advice = _("Take a section with a thicker web.")
    lambda_bar_w = check_web_slenderness(s, h_ef, section.t_w, R_y, advice, yields=yields)
    if yields:
        check_yielding_flange(s, section, R_y, lambda_bar_w)
    else:
        check_elastic_flange(s, section, R_y, gamma_c, sigma)


def weak_deflection(s: Solution, section: BeamSection, q_n: LineLoad, l: Length, rods: int) -> tuple[Length, Length]:
    """The greatest deflection from bending about y, and the length over which it occurs."""
    title = _("Deflection in the plane of the flanges")
    if not rods:
        return s.step(simple_deflection, q_n, l, E, section.I_y, name="f_y", title=title), l
    l_y = s.step(rod_spacing, l, named("n_t", rods))
    return s.step(sag_with_one_rod if rods == 1 else sag_with_two_rods, q_n, l_y, E, section.I_y, title=title), l_y

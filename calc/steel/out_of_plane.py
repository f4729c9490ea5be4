"""Flexural-torsional buckling of a compressed and bent I-section: the coefficient c."""

from calc.core import (
    Area,
    Force,
    Inertia,
    Length,
    Moment,
    Q,
    Range,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    sqrt,
)
from calc.steel.buckling import Buckling, buckling_factor
from calc.steel.i_sections import ISection
from calc.steel.norms import SNIP, SP16, E
from calc.steel.sectorial import flange_distance, torsion_constant

OUT_OF_PLANE = (SP16("9.2.4", formula="111"), SNIP("5.30", formula="56"))
COEFFICIENT = (SP16("9.2.5"), SNIP("5.31"))
FACTORS = (SP16("9.2.5", table="21"), SNIP("5.31", table="10"))
GREATEST = (SP16("9.2.5", formula="Д.1"), SNIP("5.31", formula="60"))
ELASTIC_FROM = 3.14  # the relative slenderness above which β and c_max come in


@formula("M_x", "kN*m", clause=(SP16("9.2.6"), SNIP("5.31")))
def middle_third_moment(M_1: Moment, M: Moment) -> Moment:
    """Greatest moment in the middle third of the length, but at least half of the greatest of all."""
    return max(M_1, M / 2)


@formula("alpha_c", clause=FACTORS)
def eccentricity_weight(m_x: float) -> float:
    """Weight of the eccentricity."""
    return 0.65 + 0.05 * max(m_x, 1)


@formula("beta_c", clause=FACTORS)
def slender_bonus(phi_c: float, phi_y: float) -> float:
    """Factor for a slender member."""
    return sqrt(phi_c / phi_y)


@formula("c", clause=COEFFICIENT, valid=Range("m_x", up_to=5))
def c_small_eccentricity(beta: float, alpha: float, m_x: float) -> float:
    """Coefficient for the moment's effect out of its plane."""
    return min(beta / (1 + alpha * m_x), 1)


@formula("c", clause=COEFFICIENT, valid=Range("m_x", at_least=10))
def c_large_eccentricity(m_x: float, phi_y: float, phi_b: float) -> float:
    """Coefficient for the moment's effect out of its plane."""
    return 1 / (1 + m_x * phi_y / phi_b)


@formula("c", clause=COEFFICIENT, valid=Range("m_x", above=5, below=10))
def c_between(c_5: float, c_10: float, m_x: float) -> float:
    """Coefficient for the moment's effect out of its plane."""
    return c_5 * (2 - 0.2 * m_x) + c_10 * (0.2 * m_x - 1)


@formula("mu", clause=GREATEST)
def torsion_parameter(I_t: Inertia, lambda_y: float, A: Area, h_1: Length) -> float:
    """Parameters of flexural-torsional buckling."""
    return 2 + 0.156 * I_t * lambda_y**2 / (A * h_1**2)


@formula("delta")
def polar_parameter(I_x: Inertia, I_y: Inertia, mu: float, A: Area, h_1: Length) -> float:
    return 4 * (I_x + I_y) / (mu * A * h_1**2)


@formula("c_max", clause=GREATEST)
def greatest_c(delta: float, mu: float, M_x: Moment, N: Force, h_1: Length) -> float:
    """Upper limit of the coefficient."""
    return 2 / (1 + delta + sqrt((1 - delta) ** 2 + 16 / mu * (M_x / (N * h_1)) ** 2))


@formula("c")
def capped_c(c: float, c_max: float) -> float:
    """The smaller value governs."""
    return min(c, c_max)


@formula("sigma_y", "MPa")
def out_of_plane_stress(N: Force, c: float, phi_y: float, A: Area) -> Stress:
    return N / (c * phi_y * A)


def _beta(s: Solution, about_y: Buckling, R_y: Stress, curve: str) -> float:
    if at_most(about_y.lambda_bar, ELASTIC_FROM):
        return s.state(_("Factor for a member with $lambda_bar_y$ ≤ 3.14"), beta_c=1.0, clause=FACTORS)
    lambda_c = ELASTIC_FROM / sqrt(in_unit(R_y, "MPa") / E.magnitude)
    phi_c = buckling_factor(Solution(s.norm), lambda_c, R_y, curve, blame="l_ef_y").phi
    return s.step(slender_bonus, s.state(_("Buckling factor at $lambda_bar_y$ = 3.14"), phi_c=phi_c), about_y.phi)


def moment_coefficient(
    s: Solution, m_x: float, about_y: Buckling, R_y: Stress, curve: str, phi_b: float | None = None
) -> float:
    """c of a doubly symmetric I-section, before its upper limit. `phi_b` is needed when `m_x` is over 5."""
    if at_most(10, m_x):
        return s.step(c_large_eccentricity, m_x, about_y.phi, phi_b)
    beta = _beta(s, about_y, R_y, curve)
    if at_most(m_x, 5):
        return s.step(c_small_eccentricity, beta, s.step(eccentricity_weight, m_x), m_x)
    five, ten = Q(5, "", "m_5"), Q(10, "", "m_10")
    c_5 = s.step(c_small_eccentricity, beta, s.step(eccentricity_weight, five), five, name="c_5")
    return s.step(c_between, c_5, s.step(c_large_eccentricity, ten, about_y.phi, phi_b, name="c_10"), m_x)


def limit_coefficient(s: Solution, c: float, section: ISection, lambda_y: float, N: Force, M_x: Moment) -> float:
    """A slender member buckles elastically, and c may not exceed the elastic value."""
    h_1 = s.step(flange_distance, section.h, section.t_f)
    I_t = s.step(torsion_constant, 1.29, section.b, section.t_f, section.h, section.t_w)
    mu = s.step(torsion_parameter, I_t, lambda_y, section.A, h_1)
    delta = s.step(polar_parameter, section.I_x, section.I_y, mu, section.A, h_1)
    return s.step(capped_c, c, s.step(greatest_c, delta, mu, M_x, N, h_1))

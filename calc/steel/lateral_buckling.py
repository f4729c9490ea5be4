"""Lateral buckling of beams: doubly symmetric I-sections, rolled or welded, and channels."""

from dataclasses import replace

from calc.core import (
    Inertia,
    InputError,
    Length,
    Modulus,
    Moment,
    Range,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    named,
    sqrt,
)
from calc.core.formula import Step
from calc.steel.channels import Channel
from calc.steel.grades import resistance
from calc.steel.i_sections import ISection
from calc.steel.lateral_psi import Bracing, psi_factor
from calc.steel.norms import SNIP, SP16, E
from calc.steel.sectorial import flange_distance, shape_factor, sloped_i_distance, torsion_constant

__all__ = ["Bracing", "check_lateral_stability", "free_length", "held_by_floor", "lateral_factor", "needs_no_check"]

STABILITY = (SP16("8.4.1", formula="69"), SNIP("5.15", formula="34"))
HELD = (SP16("8.4.4"), SNIP("5.16*"))
FREE_LENGTH = (SP16("8.4.4", table="11"), SNIP("5.16*", table="8*"))
FACTOR = (SP16("Ж.2"), SNIP(formula="174", confirmed=False))
_SERVICE_FACTOR = 0.95  # СП 16 has no such factor


@formula("n")
def flange_ratio(b: Length, t_f: Length) -> float:
    """Width of the flange over its thickness, taken as no less than 15."""
    return max(b / t_f, 15)


@formula("lambda_bar_ub", clause=FREE_LENGTH)
def limit_top_load(n: float, b: Length, h_1: Length) -> float:
    """Limit slenderness of the compressed flange, for a load on the top flange."""
    return 0.35 + 0.0032 * n + (0.76 - 0.02 * n) * b / h_1


@formula("lambda_bar_ub", clause=FREE_LENGTH)
def limit_bottom_load(n: float, b: Length, h_1: Length) -> float:
    """Limit slenderness of the compressed flange, for a load on the bottom flange."""
    return 0.57 + 0.0032 * n + (0.92 - 0.02 * n) * b / h_1


@formula("lambda_bar_ub", clause=FREE_LENGTH)
def limit_between_restraints(n: float, b: Length, h_1: Length) -> float:
    """Limit slenderness of the compressed flange between restraints."""
    return 0.41 + 0.0032 * n + (0.73 - 0.016 * n) * b / h_1


@formula("l_u", "m")
def length_at_limit(lambda_bar_ub: float, b: Length, E: Stress, R_y: Stress) -> Length:
    """Greatest free length of the flange that needs no check."""
    return lambda_bar_ub * b * sqrt(E / R_y)


@formula("alpha", clause=FACTOR)
def rolled_alpha(k_alpha: float, I_t: Inertia, I_y: Inertia, l_ef: Length, h: Length) -> float:
    """Parameter of the torsional stiffness."""
    return k_alpha * I_t / I_y * (l_ef / h) ** 2


@formula("alpha", clause=FACTOR)
def welded_alpha(k_alpha: float, l_ef: Length, t_f: Length, h: Length, b: Length, t_w: Length) -> float:
    """Parameter of the torsional stiffness."""
    return k_alpha * (l_ef * t_f / (h * b)) ** 2 * (1 + 0.5 * h * t_w**3 / (b * t_f**3))


@formula("l_ef_0", "m")
def length_in_table(l_ef: Length, alpha_0: float, alpha: float) -> Length:
    """The table starts at a larger $alpha$, so a longer and less stable beam is checked instead."""
    return l_ef * sqrt(alpha_0 / alpha)


@formula("phi_1", clause=FACTOR)
def elastic_factor(psi: float, I_y: Inertia, I_x: Inertia, h: Length, l_ef: Length, E: Stress, R_y: Stress) -> float:
    """Elastic critical stress over the design strength."""
    return psi * (I_y / I_x) * (h / l_ef) ** 2 * (E / R_y)


@formula("phi_1", clause=(SP16("Ж.7"), FACTOR[1]))
def channel_factor(phi_0: float) -> float:
    """Reduced for a channel."""
    return 0.7 * phi_0


@formula("phi_b", clause=FACTOR, valid=Range("phi_1", up_to=0.85))
def factor_when_elastic(phi_1: float) -> float:
    """Lateral buckling factor."""
    return phi_1


@formula("phi_b", clause=FACTOR, valid=Range("phi_1", above=0.85))
def factor_when_yielding(phi_1: float) -> float:
    """Lateral buckling factor."""
    return min(0.68 + 0.21 * phi_1, 1)


@formula("sigma", "MPa")
def buckling_stress(M: Moment, phi_b: float, W: Modulus) -> Stress:
    return M / (phi_b * W)


def held_by_floor(s: Solution) -> None:
    s.say(_("A rigid floor is taken to hold the compressed flange along its length, so no check is needed."), HELD)


def flange_free_length(s: Solution, b: Length, t_f: Length, h_1: Length, bracing: Bracing, R_y: Stress) -> Length:
    """The rule alone, for a flange `b` by `t_f`; `free_length` also minds where it applies."""
    if bracing.on_top and not bracing.restraints:
        limit = limit_top_load
    elif bracing.restraints or bracing.load in ("other", "continuous"):
        limit = limit_between_restraints  # a part of a span, or pure bending, gains nothing from a low load
    else:
        limit = limit_bottom_load
    return s.step(length_at_limit, s.step(limit, s.step(flange_ratio, b, t_f), b, h_1), b, E, R_y)


def free_length(s: Solution, section: ISection | Channel, bracing: Bracing, R_y: Stress) -> Length | None:
    """The longest `l_ef` that needs no check; None where the norm gives no such rule."""
    h, b, t_f = (in_unit(size, "mm") for size in (section.h, section.b, section.t_f))
    if bracing.cantilever or isinstance(section, Channel) or not (1 <= (h - t_f) / b <= 6 and b / t_f <= 35):
        s.say(_("The rule that waives the check does not cover this section or scheme."), FREE_LENGTH)
        return None
    return flange_free_length(s, section.b, section.t_f, _flange_distance(s, section), bracing, R_y)


def _flange_distance(s: Solution, section: ISection | Channel) -> Length:
    """Shown unless the page already has it. h_1 also places a girder's stiffener, or is between sloped flanges."""
    h_1, name = flange_distance(section.h, section.t_f).magnitude, "h_1" if section.is_rolled else "h_m"
    for step in (block for block in s.blocks if isinstance(block, Step)):
        if step.formula is flange_distance and step.value.magnitude == h_1:
            return step.value
        if step.formula is sloped_i_distance:
            name = "h_m"
    return s.step(flange_distance, section.h, section.t_f, name=name)


def needs_no_check(s: Solution, section: ISection | Channel, bracing: Bracing, R_y: Stress) -> bool:
    l_u = free_length(s, section, bracing, R_y)
    if l_u is None:
        return False
    if at_most(bracing.l_ef, l_u):
        s.say(_("$l_ef$ = {l_ef} is within $l_u$, so the beam is stable.", l_ef=bracing.l_ef), HELD)
        return True
    s.say(_("$l_ef$ = {l_ef} exceeds $l_u$, so the check is needed.", l_ef=bracing.l_ef))
    return False


def lateral_factor(
    s: Solution, section: ISection | Channel, bracing: Bracing, R_y: Stress, blame: str = "l_ef", suffix: str = ""
) -> float:
    """φ_b. Where α is beyond the table, the refusal names the input `blame`.

    A `suffix` marks α and I_t on a page that uses these symbols for something else.
    """
    bracing = replace(bracing, l_ef=named("l_ef", bracing.l_ef))
    l_ef, (least, greatest) = bracing.l_ef, bracing.alpha_range
    alpha, h = _alpha(s, section, bracing, suffix)
    if not at_most(alpha, greatest):
        message = _(
            "the beam is too slender for the table of $psi$: $alpha$ = {alpha} is over {limit}; add restraints",
            alpha=alpha,
            limit=greatest,
        )
        raise InputError(blame, message)
    if alpha < least:
        l_ef, alpha = s.step(length_in_table, l_ef, least, alpha), named("alpha_0", least)
    arguments = (psi_factor(s, bracing, alpha), section.I_y, section.I_x, h, l_ef, E, R_y)
    if isinstance(section, Channel):
        phi_1 = s.step(channel_factor, s.step(elastic_factor, *arguments, name="phi_0"))
    else:
        phi_1 = s.step(elastic_factor, *arguments)
    return s.step((factor_when_elastic, factor_when_yielding), phi_1)


def torsion_factor(norm: str | None, section: ISection | Channel) -> float:
    """On the torsion constant of a rolled section, in this check."""
    return 1.29 if norm != "SNiP" and isinstance(section, ISection) else float(shape_factor(section))


def _alpha(s: Solution, section: ISection | Channel, bracing: Bracing, suffix: str) -> tuple[float, Length]:
    """Also returns the depth that φ_1 is computed with."""
    h, b, t_w, t_f = section.h, section.b, section.t_w, section.t_f
    # The amended СП gives an unbraced span its own ψ, which goes with a smaller α.
    is_plain = s.norm != "SNiP" and not bracing.restraints and not bracing.cantilever
    l_ef, name = bracing.l_ef, "alpha" + suffix
    if section.is_rolled:
        alpha_t = named("alpha_t" + suffix, torsion_factor(s.norm, section))
        I_t = s.step(torsion_constant, alpha_t, b, t_f, h, t_w, name="I_t" + suffix)
        return s.step(rolled_alpha, 1 if is_plain else 1.54, I_t, section.I_y, l_ef, h, name=name), h
    h_1 = _flange_distance(s, section)
    return s.step(welded_alpha, 4 if is_plain else 8, l_ef, t_f, h if is_plain else h_1, b, t_w, name=name), h_1


def buckling_service_factor(s: Solution, phi_b: float, gamma_c: float) -> float:
    """The factor of СНиП for this check takes the place of a larger one; the two are not multiplied."""
    if s.norm != "SNiP" or phi_b >= 1 or gamma_c <= _SERVICE_FACTOR:
        return gamma_c
    title = _("Service factor of a solid beam in the check of its lateral stability")
    return s.state(title, gamma_c=_SERVICE_FACTOR, clause=SNIP(table="6*", confirmed=False))


def check_lateral_stability(
    s: Solution,
    section: ISection | Channel,
    M: Moment,
    bracing: Bracing,
    R_y: Stress,
    gamma_c: float,
    blame: str = "l_ef",
    id: str = "lateral",
) -> float:
    """For a beam that stays elastic. Returns φ_b, which is 1 where no check is needed."""
    if needs_no_check(s, section, bracing, R_y):
        return named("phi_b", 1.0)
    phi_b = lateral_factor(s, section, bracing, R_y, blame)
    gamma_c = buckling_service_factor(s, phi_b, gamma_c)
    stress, limit = buckling_stress.at(M, phi_b, section.W_x), resistance.at(R_y, gamma_c)
    advice = _("Restrain the compressed flange at closer intervals, or take a wider flange.")
    s.check(id, _("lateral stability"), stress, limit, clause=STABILITY, advice=advice)
    return phi_b

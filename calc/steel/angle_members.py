"""A pin-ended member of one angle or two, in tension, in compression or in both by turns."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from math import inf
from typing import Literal

from calc.core import (
    Area,
    Force,
    InputError,
    Length,
    Q,
    Quantity,
    Solution,
    Stress,
    Text,
    _,
    formula,
    in_unit,
    named,
)
from calc.core.formula import Formula
from calc.loads.statics import axial_stress
from calc.steel import buckling
from calc.steel.angles import EQUAL, UNEQUAL, AngleSection, catalogue, pair_on_gusset, show_angle
from calc.steel.grades import AXIAL, Steel, resistance, strengths
from calc.steel.local_buckling import FLANGE, channel_flange_limit, equal_leg_limit, plate_slenderness
from calc.steel.norms import SNIP, SP16, E

SERVICE = (SP16(table="1"), SNIP(table="6*", confirmed=False))
TENSION_LIMIT = (SP16("10.4.1", table="33"), SNIP("6.16*", table="20*", confirmed=False))
SLACK_LIMIT = 200  # of upper bracing, and of members without force
_LEAST_LEG, _LEAST_THICKNESS = 50, 5  # mm; smaller angles are bent in transport
_ROUNDING = 1 + 1e-6  # the sieve keeps what passes by a hair
_LARGER = _("Take a larger section.")
_SINGLE_ANGLE = _("Service factor of a single angle that is fixed by one leg"), 0.75
_SLENDER_WEB = _("Service factor of a compressed web member with a slenderness over 60"), 0.8
_WELDED_TRUSS = _("Service factor of a member of a welded roof truss"), 0.95


@dataclass(frozen=True)
class Bar:
    """`N_c` and `N_t` are the greatest compression and tension, both positive, or None. The axis y is in the gusset.

    `rank` sets the limit slenderness in compression: 180 − 60α, 210 − 60α or 200; `lambda_t` is that in tension.
    A member `in_roof` takes the service factors of a roof truss.
    """

    N_c: Force | None
    N_t: Force | None
    l_ef_x: Length
    l_ef_y: Length
    rank: Literal["main", "secondary", "slack"]
    lambda_t: float
    paired: bool = True
    in_roof: bool = False

    @property
    def N(self) -> Force:
        """The larger force, for the welds."""
        forces = [N for N in (self.N_c, self.N_t) if N is not None]
        return Q(max((in_unit(N, "kN") for N in forces), default=0.0), "kN", "N")


@dataclass(frozen=True)
class Fabric:
    """What the members of one structure share."""

    steel: str | None
    R_y: Stress | None
    t_g: Length
    gamma_c: float = 1.0


@dataclass(frozen=True)
class CheckedBar:
    """`utilization` is by strength or stability, whichever is higher, and `gamma_c` goes with it."""

    bar: Bar
    angle: AngleSection
    steel: Steel
    A: Area
    lambda_x: float
    lambda_y: float
    lambda_u: float
    phi: float | None
    gamma_c: float
    utilization: float

    @property
    def count(self) -> int:
        return 2 if self.bar.paired else 1

    @property
    def lambda_max(self) -> float:
        return max(self.lambda_x, self.lambda_y)

    @property
    def name(self) -> str:
        return designation(self.angle, self.bar.paired)

    @property
    def label(self) -> str:
        return self.name.replace("x", "×")

    @property
    def mass(self) -> Quantity:
        return Q(self.count * in_unit(self.angle.mass, "kg/m"), "kg/m")


@formula("b_ef", "mm")
def leg_outstand(b: Length, t: Length, r: Length) -> Length:
    """Outstand of the leg."""
    return b - t - r


def designation(angle: AngleSection, paired: bool = True) -> str:
    """The leg on the gusset comes first: 2L80x125x8 has its short legs together."""
    sizes = (angle.b, angle.t) if angle.is_equal else (angle.B, angle.b, angle.t)
    return ("2L" if paired else "L") + "x".join(f"{in_unit(size, 'mm'):g}" for size in sizes)


@cache
def stock(unequal: bool = False) -> tuple[AngleSection, ...]:
    """What selection takes from, lightest first; an unequal angle comes with either leg on the gusset."""
    angles = list(catalogue(EQUAL))
    if unequal:
        angles += [each for angle in catalogue(UNEQUAL) for each in (angle, angle.turned())]
    sturdy = (
        angle
        for angle in angles
        if min(in_unit(angle.B, "mm"), in_unit(angle.b, "mm")) >= _LEAST_LEG
        and in_unit(angle.t, "mm") >= _LEAST_THICKNESS
    )
    return tuple(sorted(sturdy, key=lambda angle: angle.A.magnitude))


def check_bar(
    s: Solution, bar: Bar, angle: AngleSection, fabric: Fabric, prefix: str = "", *, blame: str
) -> CheckedBar:
    """Adds `strength` and `slenderness` and, in compression, `stability` and `leg`, each after `prefix`."""
    root = () if bar.N_c is None else ("r",)
    if bar.paired:
        show_angle(s, _one_of_two(angle), *root, "A", "i_x", "i_y", "x_0")
        pair = pair_on_gusset(s, angle, fabric.t_g)
        A, i_x, i_y = pair.A, pair.i_x, pair.i_y
    else:
        show_angle(s, angle, *root, "A", "i_min", "i_y")
        A, i_x, i_y = angle.A, angle.i_min, angle.i_y
    steel = strengths(s, fabric.steel, "shape", angle.t, fabric.R_y)
    title = _("Slenderness in the plane of the gusset and out of it")
    lambda_x = s.step(buckling.slenderness, bar.l_ef_x, i_x, name="lambda_x", title=title)
    lambda_y = s.step(buckling.slenderness, bar.l_ef_y, i_y, name="lambda_y", title="")
    lambda_max = named("lambda_max", max(lambda_x, lambda_y))

    gamma_c = _service_factor(s, bar, fabric, None)
    stress, limit = axial_stress.at(bar.N, A), resistance.at(steel.R_y, gamma_c)
    utilization = s.check(prefix + "strength", _("strength"), stress, limit, clause=AXIAL, advice=_LARGER).utilization
    assert utilization is not None
    phi = None
    if bar.N_c is None:
        is_idle = bar.N_t is None
        title = _("Limit slenderness of a member without force") if is_idle else _("Limit slenderness in tension")
        lambda_u = _fixed_limit(s, prefix, title, lambda_max, SLACK_LIMIT if is_idle else bar.lambda_t, not is_idle)
    else:
        factor = buckling.buckling_factor(s, lambda_max, steel.R_y, "c", blame=blame)
        phi, gamma_b = factor.phi, _service_factor(s, bar, fabric, lambda_max)
        N_u = buckling.check_stability(s, bar.N_c, phi, A, steel.R_y, gamma_b, prefix + "stability")[1]
        if (ratio := in_unit(bar.N_c, "kN") / in_unit(N_u, "kN")) > utilization:
            utilization, gamma_c = ratio, gamma_b
        if bar.rank == "slack":
            lambda_u = _fixed_limit(s, prefix, _("Limit slenderness in compression"), lambda_max, SLACK_LIMIT, False)
        else:
            lambda_u = buckling.check_slenderness(
                s, lambda_max, bar.N_c, N_u, bar.rank == "main", prefix + "slenderness"
            )
        _check_leg(s, prefix, angle, factor.lambda_bar, steel.R_y)
    return CheckedBar(bar, angle, steel, A, lambda_x, lambda_y, lambda_u, phi, gamma_c, utilization)


@cache
def _one_of_two(angle: AngleSection) -> AngleSection:
    """With the symbols that tell its properties from the pair's."""
    return replace(angle, A=named("A_1", angle.A), i_y=named("i_y1", angle.i_y))


def _service_row(norm: str | None, bar: Bar, lambda_max: float | None) -> tuple[Text | str, float]:
    """For stability if `lambda_max` is given, else for strength."""
    if not bar.paired:
        return _SINGLE_ANGLE
    if bar.in_roof and bar.rank == "secondary" and lambda_max is not None and lambda_max > 60:
        return _SLENDER_WEB
    return _WELDED_TRUSS if bar.in_roof and norm == "SNiP" else ("", inf)


def _service_factor(s: Solution, bar: Bar, fabric: Fabric, lambda_max: float | None) -> float:
    """Factors under 1 are not multiplied together."""
    title, factor = _service_row(s.norm, bar, lambda_max)
    if fabric.gamma_c < factor:
        return named("gamma_c", fabric.gamma_c)
    return s.state(title, gamma_c=factor, clause=SERVICE)


def _fixed_limit(s: Solution, prefix: str, title: Text, lambda_max: float, limit: float, in_tension: bool) -> float:
    clause = TENSION_LIMIT if in_tension else buckling.LIMIT_SLENDERNESS
    lambda_u = s.state(title, lambda_u=limit, clause=clause)
    advice = _("Take a section with a larger radius of gyration, or brace the member.")
    s.check(prefix + "slenderness", _("limit slenderness"), lambda_max, lambda_u, clause=clause, advice=advice)
    return lambda_u


def _wider_leg(angle: AngleSection) -> Length:
    return max(angle.b, angle.B, key=lambda leg: leg.magnitude)


def _leg_limit(angle: AngleSection) -> Formula:
    return equal_leg_limit if angle.is_equal else channel_flange_limit


def _check_leg(s: Solution, prefix: str, angle: AngleSection, lambda_bar: float, R_y: Stress) -> None:
    b_ef = s.step(leg_outstand, _wider_leg(angle), angle.t, angle.r)
    title = _("Relative slenderness of the outstand")
    lambda_bar_f = s.step(plate_slenderness, b_ef, angle.t, R_y, E, name="lambda_bar_f", title=title)
    limit = s.step(_leg_limit(angle), lambda_bar)
    title, advice = _("local stability of the leg"), _("Take a thicker angle.")
    s.check(prefix + "leg", title, lambda_bar_f, limit, clause=FLANGE, advice=advice, detailing=True)


@cache
def _figures(angle: AngleSection) -> tuple[float, ...]:
    """A, i_x, i_y, i_min, x_0, and the outstand and thickness of the wider leg, in centimetres."""
    b_ef = leg_outstand(_wider_leg(angle), angle.t, angle.r)
    lengths = (angle.i_x, angle.i_y, angle.i_min, angle.x_0, b_ef, angle.t)
    return in_unit(angle.A, "cm**2"), *(in_unit(each, "cm") for each in lengths)


@cache
def _yield_strength(norm: str | None, grade: str | None, angle: AngleSection) -> float:
    """In kN/cm²; zero where the steel is not rolled so thick."""
    try:
        return in_unit(strengths(Solution(norm), grade, "shape", angle.t).R_y, "kN/cm**2")
    except InputError:
        return 0.0


def promising(
    norm: str | None, bar: Bar, angles: Iterable[AngleSection], fabric: Fabric, *, strict: bool = False
) -> Iterator[AngleSection]:
    """Leaves out the angles that cannot pass, on plain numbers. Only `check_bar` says that one does.

    Near misses stay, for a table of candidates, unless `strict`.
    """
    N, N_c = in_unit(bar.N, "kN"), 0.0 if bar.N_c is None else in_unit(bar.N_c, "kN")
    l_x, l_y, half_gap = in_unit(bar.l_ef_x, "cm"), in_unit(bar.l_ef_y, "cm"), in_unit(fabric.t_g, "cm") / 2
    given, modulus = fabric.R_y is not None and in_unit(fabric.R_y, "kN/cm**2"), in_unit(E, "kN/cm**2")
    most = {"main": 150, "secondary": 180, "slack": SLACK_LIMIT}[bar.rank] if N_c else bar.lambda_t
    most, gamma_c = most if N else SLACK_LIMIT, float(fabric.gamma_c)
    in_strength = min(gamma_c, _service_row(norm, bar, None)[1]) if strict else gamma_c
    limit = buckling.main_member_limit if bar.rank == "main" else buckling.secondary_member_limit
    for angle in angles:
        A, i_x, i_y, i_min, x_0, b_ef, t = _figures(angle)
        R_y = given or _yield_strength(norm, fabric.steel, angle)
        squash = _ROUNDING * (1 + bar.paired) * A * R_y
        if squash * in_strength <= N:
            continue
        if bar.paired:
            lambda_ = max(l_x / i_x, l_y / (i_y**2 + (x_0 + half_gap) ** 2) ** 0.5)
        else:
            lambda_ = max(l_x / i_min, l_y / i_y)
        if lambda_ > most * _ROUNDING:
            continue
        if not N_c:
            yield angle
            continue
        lambda_bar = buckling.relative_slenderness.function(lambda_, R_y, modulus)
        in_stability = min(gamma_c, _service_row(norm, bar, lambda_)[1]) if strict else gamma_c
        alpha = N_c / (squash * in_stability * _phi(norm, lambda_bar, R_y, modulus))
        if alpha > 1:
            continue
        if not strict or (
            (bar.rank == "slack" or lambda_ <= limit.function(alpha))
            and plate_slenderness.function(b_ef, t, R_y, modulus) <= _ROUNDING * _leg_limit(angle).function(lambda_bar)
        ):
            yield angle


def _phi(norm: str | None, lambda_bar: float, R_y: float, modulus: float) -> float:
    if norm != "SNiP":
        alpha, beta, elastic_from = buckling.CURVES["c"]
        phi = buckling.phi_curve.function(buckling.curve_parameter.function(alpha, beta, lambda_bar), lambda_bar)
        return buckling.phi_capped.function(phi, lambda_bar) if lambda_bar > elastic_from else phi
    if lambda_bar > 4.5:
        return buckling.phi_slender.function(lambda_bar, R_y, modulus)
    return (buckling.phi_medium if lambda_bar > 2.5 else buckling.phi_stocky).function(lambda_bar, R_y, modulus)


def largest(norm: str | None, angles: Sequence[AngleSection], fabric: Fabric) -> Sequence[AngleSection]:
    """Where the nearest miss is looked for."""
    rolled = [each for each in angles if fabric.R_y is not None or _yield_strength(norm, fabric.steel, each)]
    return (rolled or angles)[-3:]

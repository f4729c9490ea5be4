"""The shaft of two channels: its slenderness about both axes, and its stability."""

from dataclasses import dataclass

from calc.core import Area, Force, Inertia, Length, Solution, Stress, _, at_most, formula, sqrt
from calc.steel.buckling import (
    STABILITY,
    Buckling,
    buckling_capacity,
    buckling_factor,
    buckling_stress,
    check_slenderness,
    relative_slenderness,
    slenderness,
)
from calc.steel.built_up import REDUCED
from calc.steel.channels import Channel
from calc.steel.grades import resistance
from calc.steel.local_buckling import (
    FLANGE,
    REDUCED_WEB,
    WEB,
    channel_flange_limit,
    channel_outstand,
    channel_web_limit,
    clear_web_depth,
    doubled,
    plate_slenderness,
    working_web,
)
from calc.steel.norms import SNIP, SP16, E

BRANCH = (SP16("7.2.3"), SNIP("5.6"))
BRANCH_LIMITS = {"SP": 1.4, "SNiP": 40}  # of the relative slenderness, and of the plain one
RIGID = 0.2  # the greatest n of a batten that СНиП counts as rigid


@formula("A", "cm**2")
def pair_area(A_b: Area) -> Area:
    """Area of the two channels."""
    return 2 * A_b


@formula("b", "mm")
def closed_width(b_f: Length) -> Length:
    """Overall width of the column."""
    return 2 * b_f


@formula("c", "cm")
def spacing_flanges_in(b: Length, z_0: Length) -> Length:
    """Distance between the centroids of the branches."""
    return b - 2 * z_0


@formula("c", "cm")
def spacing_flanges_out(b: Length, b_f: Length, z_0: Length) -> Length:
    """Distance between the centroids of the branches."""
    return b - 2 * (b_f - z_0)


@formula("i_y", "cm")
def pair_radius(i_1: Length, c: Length) -> Length:
    """Radius of gyration about the free axis."""
    return sqrt(i_1**2 + (c / 2) ** 2)


@formula("i_y_req", "cm")
def equal_stability_radius(l_ef_y: Length, lambda_x: float, lambda_1: float) -> Length:
    """Radius of gyration at which the column is equally stable about both axes."""
    return l_ef_y / sqrt(lambda_x**2 - lambda_1**2)


@formula("b_req", "mm")
def width_flanges_in(i_y_req: Length, i_1: Length, z_0: Length) -> Length:
    """Width for equal stability."""
    return 2 * sqrt(i_y_req**2 - i_1**2) + 2 * z_0


@formula("b_req", "mm")
def width_flanges_out(i_y_req: Length, i_1: Length, b_f: Length, z_0: Length) -> Length:
    """Width for equal stability."""
    return 2 * sqrt(i_y_req**2 - i_1**2) + 2 * (b_f - z_0)


@formula("n", clause=REDUCED)
def stiffness_ratio(I_1: Inertia, c: Length, t_s: Length, h_s: Length, l_b: Length) -> float:
    """Stiffness of a branch over that of a batten."""
    return 12 * I_1 * c / (t_s * h_s**3 * l_b)


@formula("lambda_ef", clause=REDUCED)
def with_rigid_battens(lambda_y: float, lambda_1: float) -> float:
    """Reduced slenderness; with $n$ ≤ 0.2 the battens count as rigid."""
    return sqrt(lambda_y**2 + lambda_1**2)


@formula("lambda_ef", clause=REDUCED)
def with_flexible_battens(lambda_y: float, n: float, lambda_1: float) -> float:
    """Reduced slenderness."""
    return sqrt(lambda_y**2 + 0.82 * (1 + n) * lambda_1**2)


@formula("A_red", "cm**2", clause=REDUCED_WEB)
def pair_reduced_area(A: Area, h_ef: Length, h_red: Length, t_w: Length) -> Area:
    """Reduced area."""
    return A - 2 * (h_ef - h_red) * t_w


@dataclass(frozen=True)
class Axis:
    lambda_: float
    buckling: Buckling


def branch_spacing(s: Solution, section: Channel, b: Length, inwards: bool) -> Length:
    if inwards:
        return s.step(spacing_flanges_in, b, section.z_0)
    return s.step(spacing_flanges_out, b, section.b, section.z_0)


def equal_stability_width(
    s: Solution, section: Channel, l_ef_y: Length, lambda_x: float, lambda_1: float, inwards: bool
) -> Length | None:
    """None where no width, or every width, makes the free axis as stable as the material one."""
    if lambda_x <= 1.05 * lambda_1:
        return None
    i_1, radius = section.i_y, s.step(equal_stability_radius, l_ef_y, lambda_x, lambda_1)
    if at_most(radius, i_1):
        return None
    if inwards:
        return s.step(width_flanges_in, radius, i_1, section.z_0)
    return s.step(width_flanges_out, radius, i_1, section.b, section.z_0)


def check_branch(s: Solution, section: Channel, l_clear: Length, R_y: Stress) -> float:
    title = _("Slenderness of a branch between the battens")
    lambda_1 = s.step(slenderness, l_clear, section.i_y, name="lambda_1", title=title)
    demand = lambda_1 if s.norm == "SNiP" else s.step(relative_slenderness, lambda_1, R_y, E, name="lambda_bar_1")
    limit, advice = BRANCH_LIMITS[s.norm or "SP"], _("Set the battens closer.")
    s.check("branch", _("slenderness of a branch"), demand, limit, clause=BRANCH, advice=advice, detailing=True)
    return lambda_1


def reduced_slenderness(s: Solution, lambda_y: float, lambda_1: float, n: float) -> float:
    if s.norm == "SNiP" and at_most(n, RIGID):
        return s.step(with_rigid_battens, lambda_y, lambda_1)
    return s.step(with_flexible_battens, lambda_y, n, lambda_1)


def about_axis(s: Solution, lambda_: float, R_y: Stress, curve: str, axis: str, blame: str) -> Axis:
    return Axis(lambda_, buckling_factor(s, lambda_, R_y, curve, blame=blame, axis=axis))


def working_area(s: Solution, section: Channel, A: Area, lambda_bar: float, R_y: Stress) -> Area:
    """Check the flanges and the webs. A web that is up to twice too slender counts only in part."""
    b_ef = s.step(channel_outstand, section.b, section.t_w, section.r)
    title, advice = _("Relative slenderness of the outstand"), _("Take another channel or a weaker steel.")
    lambda_bar_f = s.step(plate_slenderness, b_ef, section.t_f, R_y, E, name="lambda_bar_f", title=title)
    limit = s.step(channel_flange_limit, lambda_bar)
    s.check(
        "flange", _("local stability of the flange"), lambda_bar_f, limit, clause=FLANGE, advice=advice, detailing=True
    )
    h_ef = s.step(clear_web_depth, section.h, section.t_f, section.r)
    lambda_bar_w, title = s.step(plate_slenderness, h_ef, section.t_w, R_y, E), _("local stability of the web")
    if at_most(lambda_bar, 1):
        limit = s.state(_("Limit for the web"), lambda_bar_uw=1.2, clause=WEB)
    else:
        limit = s.step(channel_web_limit, lambda_bar)
    if at_most(lambda_bar_w, limit):
        s.check("web", title, lambda_bar_w, limit, clause=WEB, detailing=True)
        return A
    s.say(_("The web exceeds its limit. It may do so up to twice, if only a part of it is counted."), REDUCED_WEB)
    s.check("web", title, lambda_bar_w, doubled.at(limit), clause=REDUCED_WEB, advice=advice, detailing=True)
    return s.step(pair_reduced_area, A, h_ef, s.step(working_web, section.t_w, limit, E, R_y), section.t_w)


def check_shaft(s: Solution, N: Force, A: Area, x: Axis, y: Axis, R_y: Stress, gamma_c: float, is_main: bool) -> None:
    planes = [
        ("x", x, _("stability about the material axis"), _("Take a larger section or shorten the effective length.")),
        ("y", y, _("stability about the free axis"), _("Set the channels further apart, or take larger ones.")),
    ]
    capacities = []
    for name, axis, title, advice in planes:
        stress = buckling_stress.at(N, axis.buckling.phi, A)
        s.check(f"stability_{name}", title, stress, resistance.at(R_y, gamma_c), clause=STABILITY, advice=advice)
        capacities.append(s.step(buckling_capacity, axis.buckling.phi, A, R_y, gamma_c, name=f"N_u{name}"))
        s.publish(**{f"phi_{name}": axis.buckling.phi, f"sigma_{name}": stress.value, f"N_u{name}": capacities[-1]})
    N_u = min(capacities, key=lambda each: each.magnitude)
    s.publish(N_u=N_u, A_red=A, lambda_u=check_slenderness(s, max(x.lambda_, y.lambda_), N, N_u, is_main))

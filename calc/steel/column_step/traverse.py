"""The checks of the traverse, of the web of the crane branch beside it, and of their welds."""

from dataclasses import dataclass

from calc.core import Area, Force, Inertia, InputError, Length, Modulus, Solution, Stress, _, at_most, formula, named
from calc.steel.bearing_stiffeners import end_strength
from calc.steel.bending import (
    REDUCED,
    SHEAR,
    check_bending,
    reduced_resistance_snip,
    reduced_resistance_sp,
    reduced_stress,
)
from calc.steel.column_details import double_cut_stress
from calc.steel.column_step.forces import TRAVERSE, Demands
from calc.steel.column_step.inputs import Plate, Ribs, StepInputs
from calc.steel.grades import Steel, resistance, shear_strength, strengths
from calc.steel.i_sections import ISection
from calc.steel.local_buckling import plate_slenderness
from calc.steel.norms import COLUMNS_GUIDE, SNIP, SP16, E
from calc.steel.seams import Seam, design_seam
from calc.steel.traverses import mean_shear_stress
from calc.steel.welds import fillet_weld

STOCKY_WEB = 2.5  # up to this relative slenderness a web under a local load needs no buckling check
BRANCH_WEB = COLUMNS_GUIDE("1.19", formula="12")


@dataclass(frozen=True)
class Joint:
    """What does not depend on the size of the traverse. `ribs` is None where the web works alone."""

    demands: Demands
    branch: ISection
    branch_steel: Steel
    upper_steel: Steel
    bottom: Plate
    ribs: Ribs | None


@dataclass(frozen=True)
class Traverse:
    h_tr: Length
    t_tr: Length
    t_ins: Length | None


@formula("t_tr_req", "mm", clause=TRAVERSE)
def bearing_thickness(D_max: Force, b_p: Length, t_pl: Length, R_p: Stress, gamma_c: float) -> Length:
    """Thickness that the bearing of the crane girders needs."""
    return D_max / ((b_p + 2 * t_pl) * R_p * gamma_c)


@formula("h_w", "mm")
def web_height(h_tr: Length, t_b: Length) -> Length:
    """Depth of the web."""
    return h_tr - t_b


@formula("y_r", "cm")
def rib_level(h_tr: Length, c: Length, t_r: Length) -> Length:
    """Heights of the top ribs and of the centroid above the bottom."""
    return h_tr - c - t_r / 2


@formula("A_tr", "cm**2")
def traverse_area(t_tr: Length, h_w: Length, b_b: Length, t_b: Length, b_r: Length, t_r: Length) -> Area:
    """Area of the section."""
    return t_tr * h_w + b_b * t_b + 2 * b_r * t_r


@formula("y_c", "cm")
def centroid_level(
    t_tr: Length, h_w: Length, b_b: Length, t_b: Length, b_r: Length, t_r: Length, y_r: Length, A: Area
) -> Length:
    return (t_tr * h_w * (t_b + h_w / 2) + b_b * t_b**2 / 2 + 2 * b_r * t_r * y_r) / A


@formula("I_w", "cm**4")
def web_inertia(t_tr: Length, h_w: Length, t_b: Length, y_c: Length) -> Inertia:
    """Moments of inertia of the web and of the whole section."""
    return t_tr * h_w**3 / 12 + t_tr * h_w * (t_b + h_w / 2 - y_c) ** 2


@formula("I_tr", "cm**4")
def traverse_inertia(
    I_w: Inertia, b_b: Length, t_b: Length, b_r: Length, t_r: Length, y_r: Length, y_c: Length
) -> Inertia:
    return I_w + b_b * t_b * (y_c - t_b / 2) ** 2 + 2 * b_r * t_r * (y_r - y_c) ** 2


@formula("W_tr", "cm**3")
def least_modulus(I_tr: Inertia, h_tr: Length, y_c: Length) -> Modulus:
    """Least section modulus."""
    return I_tr / max(h_tr - y_c, y_c)


@formula("I_tr", "cm**4", clause=TRAVERSE)
def plate_inertia(t_tr: Length, h_w: Length) -> Inertia:
    """Moment of inertia and section modulus of the web alone."""
    return t_tr * h_w**3 / 12


@formula("W_tr", "cm**3")
def plate_modulus(t_tr: Length, h_w: Length) -> Modulus:
    return t_tr * h_w**2 / 6


@formula("h_tr_req", "cm", clause=BRANCH_WEB)
def shear_height(F_tr: Force, t: Length, R_s: Stress, gamma_c: float) -> Length:
    """Height of the traverse that the web of the branch needs, shearing on both sides of it."""
    return F_tr / (2 * t * R_s * gamma_c)


def shear_strength_of(s: Solution, i: StepInputs, steel: Steel) -> Stress:
    return s.step(shear_strength, steel.R_y) if i.R_s is None else s.override(_("Design shear strength"), i.R_s)


def check_plates(s: Solution, i: StepInputs, joint: Joint, size: Traverse) -> tuple[Steel, Steel, Length]:
    """Returns the steels of the traverse and of the branch's web, and the depth of the traverse's web."""
    demands, h_tr, t_tr = joint.demands, size.h_tr, size.t_tr
    s.heading(_("Web of the crane branch"))
    t_web, web_steel = named("t_w1", joint.branch.t_w), joint.branch_steel
    if size.t_ins is not None:
        t_web, web_steel = size.t_ins, strengths(s, i.steel, "plate", size.t_ins, i.R_y)
    h_tr_req = s.step(shear_height, demands.F_tr, t_web, shear_strength_of(s, i, web_steel), i.gamma_c)
    advice = _("Take a higher traverse, or weld a thicker insert into the web of the branch.")
    s.check("branch_web", _("web of the crane branch in shear"), h_tr_req, h_tr, clause=BRANCH_WEB, advice=advice)

    s.heading(_("Strength of the traverse"))
    steel, advice = strengths(s, i.steel, "plate", t_tr, i.R_y), _("Take a thicker or higher traverse.")
    t_req = s.step(bearing_thickness, i.D_max, i.b_bearing, i.t_pl, end_strength(s, steel, i.R_p), i.gamma_c)
    thicker = _("Take a thicker traverse, or a wider stiffener on the crane girder.")
    s.check("bearing", _("bearing under the crane girders"), t_req, t_tr, clause=TRAVERSE, advice=thicker)
    h_w = s.step(web_height, h_tr, named("t_b", joint.bottom.t))
    stress = mean_shear_stress.at(demands.Q_tr, t_tr, h_w)
    limit = resistance.at(shear_strength_of(s, i, steel), i.gamma_c)
    s.check("shear", _("strength in shear"), stress, limit, clause=SHEAR, advice=advice)
    I_tr, W_tr = _properties(s, joint, size, h_w)
    sigma = s.state(
        _("Bending stress to combine with the shear"),
        sigma_x=check_bending(s, demands.M_tr, W_tr, steel.R_y, i.gamma_c),
    )
    tau = s.step(mean_shear_stress, demands.Q_span, t_tr, h_w, title=_("Mean shear stress under a flange"))
    limit = (reduced_resistance_snip if s.norm == "SNiP" else reduced_resistance_sp).at(steel.R_y, i.gamma_c)
    s.check("reduced", _("reduced stress"), reduced_stress.at(sigma, tau), limit, clause=REDUCED, advice=advice)
    demand, clause = s.step(plate_slenderness, h_w, t_tr, steel.R_y, E), (SP16("8.5.1"), SNIP("7.3", confirmed=False))
    title, advice = _("local stability of the web"), _("Take a section with a thicker web.")
    s.check("web", title, demand, STOCKY_WEB, clause=clause, advice=advice, detailing=True)

    s.say(_("The flanges run down the traverse as vertical ribs of the same section."))
    limit = resistance.at(shear_strength_of(s, i, joint.upper_steel), i.gamma_c)
    demand, advice = double_cut_stress.at(demands.N_f, i.t_f, h_w), _("Take a higher traverse.")
    s.check("rib_shear", _("vertical rib in shear"), demand, limit, clause=SHEAR, advice=advice)
    s.publish(h_tr_req=h_tr_req, t_tr_req=t_req, I_tr=I_tr, W_tr=W_tr, sigma_tr=sigma, tau_tr=stress.value)
    return steel, web_steel, h_w


def _properties(s: Solution, joint: Joint, size: Traverse, h_w: Length) -> tuple[Inertia, Modulus]:
    ribs, t_tr = joint.ribs, size.t_tr
    if ribs is None:
        return s.step(plate_inertia, t_tr, h_w), s.step(plate_modulus, t_tr, h_w)
    if not at_most(ribs.depth + ribs.t, h_w):
        raise InputError("top_ribs", _("the ribs must lie above the bottom plate"))
    b_b, t_b, b_r, t_r = map(named, ("b_b", "t_b", "b_r", "t_r"), (joint.bottom.b, joint.bottom.t, ribs.b, ribs.t))
    A = s.step(traverse_area, t_tr, h_w, b_b, t_b, b_r, t_r)
    y_r = s.step(rib_level, size.h_tr, named("c", ribs.depth), t_r)
    y_c = s.step(centroid_level, t_tr, h_w, b_b, t_b, b_r, t_r, y_r, A)
    I_tr = s.step(traverse_inertia, s.step(web_inertia, t_tr, h_w, t_b, y_c), b_b, t_b, b_r, t_r, y_r, y_c)
    return I_tr, s.step(least_modulus, I_tr, size.h_tr, y_c)


def check_traverse(s: Solution, i: StepInputs, joint: Joint, size: Traverse) -> None:
    """The plates, then the welds, whose legs are selected unless given."""
    check_welds(s, i, joint, size, *check_plates(s, i, joint, size))


def check_welds(
    s: Solution, i: StepInputs, joint: Joint, size: Traverse, steel: Steel, web_steel: Steel, h_w: Length
) -> None:
    demands, t_web = joint.demands, named("t_w1", joint.branch.t_w) if size.t_ins is None else size.t_ins
    welds = [
        ("rib", _("welds of a vertical rib"), i.t_f, joint.upper_steel, 4, demands.N_f),
        ("branch", _("welds at the crane branch"), t_web, web_steel, 4 if i.slotted else 2, demands.F_tr),
        ("out", _("welds at the outer branch"), size.t_tr, steel, 2, demands.Q_out),
    ]
    for number, (key, title, t, other, count, force) in enumerate(welds, 2):
        s.heading(_("Weld {number}: {welds}", number=str(number), welds=title))
        seam = Seam(f"{key}_weld", title, (size.t_tr, t), (steel, other), count, h_w, f"k_f{number}")
        n = s.state(_("Number of welds"), n=float(count))
        k_f = design_seam(s, i, seam, force, getattr(i, f"k_f_{key}") if i.k_f is None else i.k_f, i.gamma_c)
        weld = fillet_weld(Solution(s.norm), i, k_f, steel, other)
        beta, R_w = min(
            (weld.beta_f, weld.R_wf), (weld.beta_z, weld.R_wz), key=lambda pair: pair[0] * pair[1].magnitude
        )
        l_w = s.step(length_of_each, force, n, beta, k_f, R_w, i.gamma_c)
        s.publish(**{f"l_w_{key}": l_w}, **({f"k_f_{key}": k_f} if i.k_f is None else {"k_f": k_f}))


@formula("l_w_req", "cm")
def length_of_each(N: Force, n: float, beta: float, k_f: Length, R_w: Stress, gamma_c: float) -> Length:
    """Effective length that each weld needs, by its weaker section."""
    return N / (n * beta * k_f * R_w * gamma_c)

"""One angle or two on a gusset."""

from calc.core import Area, Force, InputError, Length, Solution, Stress, _, formula, named
from calc.steel.angle_welds import GivenWeld, weld_angles
from calc.steel.angles import find_angle, show_angle
from calc.steel.grades import AXIAL, Product, Steel, grade_row, resistance
from calc.steel.joined_parts import design_loads, joint_steel
from calc.steel.norms import SNIP
from calc.steel.weld_joint.figures import draw_angles
from calc.steel.weld_joint.inputs import JointInputs
from calc.steel.welds import greatest_length

_DROPPED_GRADES = ("С235",)  # assignments still use it, in products that СП 16 no longer lists
_TOTALS = _("Total effective length needed, by the weld metal and by the fusion boundary")


@formula("sigma", "MPa")
def member_stress(N: Force, n: float, A: Area) -> Stress:
    return N / (n * A)


@formula("sum_l_w", "cm")
def all_welds(n: float, l_heel: Length, l_toe: Length) -> Length:
    return n * (l_heel + l_toe)


def angles_on_gusset(s: Solution, i: JointInputs) -> None:
    s.heading(_("The member and the gusset"))
    (N,) = design_loads(s, i.gamma_n, N=i.N)
    listed = find_angle(i.section or "", paired=i.n_angles == 2)
    angle = listed.turned() if i.gusset_leg == "short" else listed
    show_angle(s, listed, "A")
    steel = _steel(s, i.steel, "shape", angle.t, i.R_y, "steel")
    stress, limit = member_stress.at(N, i.n_angles, angle.A), resistance.at(steel.R_y, i.gamma_c)
    s.check("member", _("strength of the angles"), stress, limit, clause=AXIAL, advice=_("Take a larger section."))
    steels = (steel, *gusset_steel(s, i))

    s.heading(_("Fillet welds"))
    given_heel = GivenWeld(i.k_f_heel if i.k_f is None else i.k_f, i.l_heel)
    given_toe = GivenWeld(i.k_f_toe if i.k_f is None else i.k_f, i.l_toe)
    if given_heel.k_f is None or given_toe.k_f is None:
        s.say(_("The smallest leg that passes is taken, from 4 mm where the limits allow."))
    heel, toe = weld_angles(s, i, N, angle, i.n_angles, i.t_gusset, steels, i.gamma_c, given_heel, given_toe)

    s.heading(_("The joint as a whole"))
    l_wf, l_wz = (
        s.step(
            all_welds,
            i.n_angles,
            named(f"{key}_heel", getattr(heel, key)),
            named(f"{key}_toe", getattr(toe, key)),
            name=f"sum_{key}",
            title=title,
        )
        for key, title in (("l_wf", _TOTALS), ("l_wz", ""))
    )
    s.figure(_("The angles on the gusset, with their welds"), draw_angles, i, N, angle, heel, toe)
    s.conclude(
        _(
            "On each angle: along the heel a weld with a leg of {k_heel}, {l_heel} long; "
            "along the toe, a leg of {k_toe}, {l_toe} long.",
            k_heel=heel.k_f,
            l_heel=heel.l,
            k_toe=toe.k_f,
            l_toe=toe.l,
        )
    )
    s.not_checked(_("The strength of the gusset; buckling of the member."))
    if i.n_angles == 1:
        s.not_checked(_("Bending of a single angle held by one leg: allow for it in $gamma_c$."))
    s.publish(
        section=angle.name, R_wf=heel.weld.R_wf, R_wz=heel.weld.R_wz, k_f_heel=heel.k_f, k_f_toe=toe.k_f,
        N_heel=heel.N, N_toe=toe.N, l_wf_req=l_wf, l_wz_req=l_wz, l_heel_req=heel.l_req, l_toe_req=toe.l_req,
        l_heel=heel.l, l_toe=toe.l, l_w_max=greatest_length(heel.weld.beta_f, heel.k_f),
    )  # fmt: skip


def gusset_steel(s: Solution, i: JointInputs) -> tuple[Steel, ...]:
    """Empty where only `R_y` is known."""
    if i.steel_gusset:
        return (_steel(s, i.steel_gusset, "plate", i.t_gusset, None, "steel_gusset"),)
    return (_steel(s, i.steel, "plate", i.t_gusset, i.R_y, "steel_gusset", shown=i.R_y is None),) if i.steel else ()


def _steel(
    s: Solution, grade: str | None, product: Product, t: Length, R_y: Stress | None, key: str, shown: bool = True
) -> Steel:
    try:
        return joint_steel(s if shown else Solution(s.norm), grade, product, t, R_y, key)
    except InputError:
        if grade not in _DROPPED_GRADES or R_y is not None or s.norm == "SNiP":
            raise
    source, row = grade_row("SNiP", grade, product, t, key)
    s.uses(source, row)
    warning = _("SP 16 no longer lists steel {grade} in this product; its strengths are those of SNiP.", grade=grade)
    if not s.warnings:
        s.warn(warning)
    title = _("Design yield strength of steel {grade}, {t} thick", grade=grade, t=named(None, t))
    s.state(title, row["R_y"], clause=SNIP(table=row["table"]))
    return Steel(row["R_y"], row["R_yn"], row["R_u"], row["R_un"])

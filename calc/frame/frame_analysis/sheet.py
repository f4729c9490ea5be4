from calc.core import KN_M, Column, Force, Length, Moment, Solution, _, compose, formula, sheet
from calc.frame.common import case_title
from calc.frame.frame_analysis.figures import draw_case, draw_scheme
from calc.frame.frame_analysis.inputs import EXAMPLE, AnalysisInputs
from calc.frame.frame_analysis.model import USUAL_GIRDER_RATIO, analyse, build_frame, load_cases
from calc.frame.frame_analysis.sway import check_sway, spatial_work
from calc.frame.frame_analysis.tables import section_forces, show_equilibrium, show_forces
from calc.loads.statics import simple_shear

# With several spans these are mirror images of cases that are drawn.
_MIRRORED = {
    1: (),
    2: ("wind_right", "crane_left_2", "crane_right_2", "brake_left_2", "brake_right_2"),
    3: (
        "wind_right",
        "crane_right_2",
        "brake_right_2",
        "crane_left_3",
        "crane_right_3",
        "brake_left_3",
        "brake_right_3",
    ),
}


@formula("M", "kN*m", system=KN_M)
def offset_moment(F: Force, e: Length) -> Moment:
    return F * e


@formula("M", "kN*m", system=KN_M)
def step_moment(F_R: Force, F_upper: Force, e_0: Length) -> Moment:
    return (F_R + F_upper) * e_0


def _applied_moments(s: Solution, i: AnalysisInputs) -> None:
    dead = s.step(simple_shear, i.q_dead, i.L, name="F_R_dead", title=_("Dead load: reaction of the girder"))
    top, step = _("Its moment at the top of the column"), _("Moment at the step, where the axis shifts")
    s.step(offset_moment, dead, i.e_R, name="M_1_dead", title=top)
    s.step(step_moment, dead, i.F_upper, i.e_0, name="M_2_dead", title=step)
    snow = s.step(simple_shear, i.q_snow, i.L, name="F_R_snow", title=_("Snow: reaction of the girder"))
    s.step(offset_moment, snow, i.e_R, name="M_1_snow", title=top)
    s.step(offset_moment, snow, i.e_0, name="M_2_snow", title=step)
    arms = [(i.e_k, "", _("Moments of the cranes at the step"))]
    arms += [(i.e_k_mid, "_mid", _("The same on a middle column"))] * (i.spans > 1)
    for arm, suffix, title in arms:
        s.step(offset_moment, i.D_max, arm, name=f"M_max{suffix}", title=title)
        s.step(offset_moment, i.D_min, arm, name=f"M_min{suffix}", title="")


@sheet("frame-analysis", _("Analysis of the frame of a crane building"), AnalysisInputs, EXAMPLE)
def frame_analysis(s: Solution, i: AnalysisInputs) -> None:
    s.heading(_("Model of the frame"))
    s.say(
        _(
            "The frame is solved by the stiffness method: linear, with bending strain only. Each column is a straight "
            "line fixed at its base, and the offsets enter as moments. The forces depend on ratios of stiffness alone."
        )
    )
    if i.joint == "rigid" and i.I_girder_ratio is None:
        s.state(_("Stiffness of the girder over the upper part"), n_g=USUAL_GIRDER_RATIO)
    elif i.joint == "pinned":
        s.say(_("A pinned girder only ties the tops of the columns; its own stiffness has no effect."))
    frame, column = build_frame(i), int(i.column == "middle")
    s.figure(_("Scheme of the frame and its design sections"), draw_scheme, frame, column)
    _applied_moments(s, i)

    s.heading(_("Spatial action of the block"))
    alpha_sp = spatial_work(s, i)
    analysis = analyse(frame, load_cases(i, frame), alpha_sp)
    if analysis.relief:
        s.say(_("Under a crane the neighbouring frames cut the sway to $alpha_sp$ of its value by a force $F_sp$."))
        columns = [Column(_("Load case")), Column(compose("$F_sp$"), "kN")]
        rows = [[case_title(case), round(force, 3)] for case, force in analysis.relief.items()]
        s.table(_("Force of the neighbouring frames at the girder, to the right"), columns, rows)

    s.heading(_("Forces in the column"))
    s.say(
        _(
            "$M$ > 0 stretches the right face of the column, which in the left column is the inner one. $N$ < 0 is "
            "compression. A load to the right gives $Q$ > 0 at the base. Braking is shown to the right and may reverse."
        )
    )
    forces = section_forces(analysis, column)
    show_forces(s, forces)

    s.heading(_("Check of equilibrium"))
    show_equilibrium(s, analysis)

    s.heading(_("Sway of the frame"))
    inertia = check_sway(s, i, analysis, alpha_sp)

    s.heading(_("Diagrams of the load cases"))
    s.say(_("Moments are drawn on the tension side. The deflected shapes are for the design loads and $I_lower$."))
    if i.spans > 1:
        s.say(_("A case that is the mirror image of another is not drawn."))
        s.publish(forces_middle=section_forces(analysis, 1), forces_outer=section_forces(analysis, 0))
    for case in analysis.cases:
        if case not in _MIRRORED[i.spans]:
            s.figure(_("Diagrams for load case {case}", case=case_title(case)), draw_case, analysis, case, inertia)

    s.not_checked(
        _("The assumed ratios of stiffness: compare them with the sections that you adopt, and repeat if they differ."),
        _("The offsets $e_0$ and $e_k$: with unequal branches, measure them from the centroid that you obtain."),
        _("Second-order effects, the shear strain of a laced column and the rotation of the footings."),
    )
    s.publish(forces=forces, alpha_sp=alpha_sp, norm=i.norm, H_upper=i.H_upper, H_lower=i.H_lower, h_T=i.h_T)

"""Vertical bracing between the columns of a row."""

from itertools import islice

from calc.core import Column, Q, Solution, _, compose, in_unit, join, named, select, sheet
from calc.steel.angle_joints import (
    end_welds,
    gusset_thickness,
    read_angles,
    record,
    record_welds,
    show_welds,
)
from calc.steel.angle_members import Bar, CheckedBar, Fabric, check_bar, designation, largest, promising, stock
from calc.steel.angles import AngleSection
from calc.steel.bracing.figures import draw_bracing
from calc.steel.bracing.force import design_force
from calc.steel.bracing.inputs import EXAMPLE, BracingInputs
from calc.steel.bracing.schemes import Brace, braces
from calc.steel.bracing.spacing import check_spacing
from calc.steel.grades import Steel, strengths

_MOST_TRIED = 40
_TENSION_LIMITS = {("lower", False): 300, ("lower", True): 200, ("upper", False): 400, ("upper", True): 300}


@sheet("bracing", _("Vertical bracing between columns"), BracingInputs, EXAMPLE)
def bracing(s: Solution, i: BracingInputs) -> None:
    s.heading(_("Force along the row"))
    H = design_force(s, i)

    s.heading(_("Forces in the members"))
    if i.h is None:
        s.warn(_("The height of the bracing is not given, so the effective length of a column is taken for it."))
    kinds = braces(s, i, H)
    t_g = gusset_thickness(s, i.t_gusset, max((brace.N for brace in kinds), key=lambda N: N.magnitude))
    fabric = Fabric(i.steel, i.R_y, t_g, i.gamma_c)
    gusset = strengths(s, i.steel, "plate", t_g, i.R_y)
    members: list[tuple[Brace, CheckedBar]] = []  # filled below, before the figure is drawn
    s.figure(
        _("The bracing with the force acting to the right; tension is positive"),
        draw_bracing, i.B, i.height, H, i.crane_girder, members,
    )  # fmt: skip
    for brace in kinds:
        s.heading(brace.name)
        members.append((brace, _design(s, i, brace, fabric, gusset)))

    s.heading(_("Welds to the gussets"))
    _weld(s, i, members, fabric, gusset)
    s.heading(_("Place of the bracing in the block"))
    check_spacing(s, i)
    _sum_up(s, members)
    s.publish(t_gusset=t_g)
    s.not_checked(
        _("The gussets, their fixing to the columns, and erection bolts."),
        _("The columns, their bases and the crane girder under the forces from the bracing."),
        _("Bending under the members' own weight; forces from temperature and from the shortening of the columns."),
    )


def _design(s: Solution, i: BracingInputs, brace: Brace, fabric: Fabric, gusset: Steel) -> CheckedBar:
    N, paired = named("N", brace.N), i.angles == "paired" or brace.key == "strut"
    l_ef_x, l_ef_y = named("l_ef_x", brace.l_ef_x), named("l_ef_y", brace.l_ef_y)
    s.state(_("Force and effective lengths"), N, l_ef_x, l_ef_y)
    bar = Bar(
        N_c=None if brace.tension_only else N,
        N_t=N,
        l_ef_x=l_ef_x,
        l_ef_y=l_ef_y,
        rank="secondary" if i.level == "lower" else "slack",
        lambda_t=_TENSION_LIMITS[i.level, i.heavy_cranes],
        paired=paired,
    )
    if given := getattr(i, brace.key):
        angle = read_angles(given, brace.key, paired)
        if not paired and not angle.is_equal:
            raise i.error(brace.key, _("a member of one angle must be an equal angle"))
    else:
        s.say(_("Equal angles from 50×5 are tried from the lightest up, with their welds."))

        def verify(page: Solution, angle: AngleSection) -> None:
            member = check_bar(page, bar, angle, fabric, blame=brace.key)
            for check in end_welds(s.norm, i, member, fabric.t_g, gusset, i.gamma_c).page.checks:
                if not check.ok:
                    page.check(check.id, check.title, check.demand, check.capacity, detailing=True)

        candidates = list(islice(promising(s.norm, bar, stock(), fabric), _MOST_TRIED))
        selection = select(s, candidates or largest(s.norm, stock(), fabric), verify)
        selection.show(
            s,
            [Column(_("Section")), Column(_("Mass"), "kg/m")],
            lambda each: [designation(each, paired).replace("x", "×"), (1 + paired) * in_unit(each.mass, "kg/m")],
        )
        angle = selection.best
    page = Solution(s.norm)
    member = check_bar(page, bar, angle, fabric, blame=brace.key)
    record(s, page, brace.key, brace.check_name, in_full=True)
    return member


def _weld(
    s: Solution, i: BracingInputs, members: list[tuple[Brace, CheckedBar]], fabric: Fabric, gusset: Steel
) -> None:
    rows = [
        (brace.name, each, end_welds(s.norm, i, each, fabric.t_g, gusset, i.gamma_c), brace.l)
        for brace, each in members
    ]
    show_welds(s, rows)
    s.say(_("The welds of the first member in the table are worked in full."))
    for index, ((brace, _member), (_name, _each, welds, _l)) in enumerate(zip(members, rows, strict=True)):
        record_welds(s, welds, brace.key, brace.check_name, in_full=index == 0)


def _sum_up(s: Solution, members: list[tuple[Brace, CheckedBar]]) -> None:
    results = {
        brace.key: {
            "section": member.name,
            "N": brace.N,
            "l": brace.l,
            "count": brace.count,
            "lambda_max": member.lambda_max,
            "lambda_u": member.lambda_u,
            "utilization": member.utilization,
            "mass": Q(brace.count * in_unit(brace.l, "m") * in_unit(member.mass, "kg/m"), "kg"),
        }
        for brace, member in members
    }
    mass = Q(sum(in_unit(each["mass"], "kg") for each in results.values()), "kg")
    parts = (
        compose("{name} — {section}", name=brace.check_name if index else brace.name, section=each.label)
        for index, (brace, each) in enumerate(members)
    )
    sections = join(parts, "; ")
    s.conclude(_("{sections}. The angles of one braced bay weigh {mass}.", sections=sections, mass=mass))
    s.publish(members=results, mass=mass, **{brace.key: member.name for brace, member in members})

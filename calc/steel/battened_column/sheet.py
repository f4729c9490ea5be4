"""An axially compressed column of two channels, closed or joined by battens."""

from contextlib import suppress
from functools import cache, partial

from calc.core import (
    Column,
    InputError,
    Length,
    Q,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    select,
    sheet,
)
from calc.loads.factors import design_force
from calc.steel.battened_column import shaft
from calc.steel.battened_column.battens import Layout, batten_pitch, check_battens
from calc.steel.battened_column.figures import draw_column
from calc.steel.battened_column.inputs import EXAMPLE, BattenedInputs
from calc.steel.battened_column.layout import GAP, LayoutSearch, Task
from calc.steel.buckling import buckling_stress, slenderness
from calc.steel.channels import Channel, channels, find_channel, show_channel
from calc.steel.column_details import renamed
from calc.steel.grades import Steel, strengths
from calc.steel.lengths import effective_lengths
from calc.steel.norms import SP16

_USUAL_BATTENS = _(
    "Selection takes the lightest rigid battens that are at least half as high as the column is wide. Where those "
    "do not pass, it takes lower ones or sets them closer."
)
_USUAL_WIDTH = _(
    "The width is that for equal stability, but no more than three channel depths. It leaves a gap of at least 100 mm."
)


@formula("l_b_max", "mm")
def greatest_pitch(l: Length) -> Length:
    return l / 6


@sheet("battened-column", _("Column of two channels"), BattenedInputs, EXAMPLE)
def battened_column(s: Solution, i: BattenedInputs) -> None:
    s.heading(_("Force and effective lengths"))
    task = Task(i, design_force(s, i.gamma_n, i.N), *effective_lengths(s, i))
    verify = partial(_verify, task=task, layouts={})

    s.heading(_("Section and steel"))
    if i.section:
        section = _as_branch(find_channel(i.section))
        if i.series not in (None, section.series):
            raise i.error("series", _("give either {one} or {other}, not both", one="series", other="section"))
    else:
        s.say(_("The channels are tried from the lightest up, with all the checks below."))
        selection = select(s, _candidates(s, task), verify, runners_up=1)
        selection.show(s, [Column(_("Channel")), Column(_("Mass"), "kg/m")], lambda each: [each.name, each.mass])
        section = selection.best
    show_channel(s, section, "A", "i_x", "z_0")
    s.state(_("About the channel's own axis 1–1"), section.I_y, section.i_y)
    layout = verify(s, section)

    s.figure(_("Section and elevation of the column"), draw_column, section, layout, i.flanges != "out")
    s.conclude(
        _(
            "Two channels {name}: capacity {N_u} against a force of {N}.",
            name=section.name,
            N_u=s.results["N_u"],
            N=task.N,
        )
    )
    if layout:
        sizes = {key: in_unit(size, "mm") for key, size in vars(layout).items()}
        s.conclude(
            _("Width {b} mm; battens {h_s} × {t_s} mm, {l_clear} mm apart in the clear; weld leg {k_f} mm.", **sizes)
        )
        s.not_checked(_("The diaphragms and the end battens."))
    else:
        s.not_checked(_("The welds along the toes, which must be continuous, and the sealing of the ends."))
    s.not_checked(
        _("Holes and other weakening of the section; bending from eccentric or lateral loads."),
        _("The head, the base and the splices; fire resistance."),
    )
    if s.norm == "SP":
        s.not_checked(_("The factor $gamma_res$ of amendment 6 to SP 16, which is taken as 1."))
    s.publish(section=section.name, N_d=task.N, l_ef_x=task.l_ef_x, l_ef_y=task.l_ef_y)


def _as_branch(channel: Channel) -> Channel:
    """The plain symbols are those of the whole column."""
    return renamed(channel, b="b_f", A="A_b", I_y="I_1", i_y="i_1")


@cache
def _branches(series: str) -> list[Channel]:
    return [_as_branch(channel) for channel in channels(series)]


def _candidates(s: Solution, task: Task) -> list[Channel]:
    """From the last that is too weak about the material axis, and at least three in which the steel is rolled."""
    every, holds = _branches(task.i.series or "У"), {}
    for section in every:
        with suppress(InputError):
            holds[section] = _may_hold(s, task, section)
    usable = list(holds) or every
    first = next((index for index, each in enumerate(usable) if holds.get(each)), len(usable))
    return usable[max(min(first - 1, len(usable) - 3), 0) :]


def _may_hold(s: Solution, task: Task, section: Channel) -> bool:
    """About the material axis, which the width and the battens do not change."""
    steel, x = _material_axis(Solution(s.norm), task, section)
    stress = in_unit(buckling_stress(task.N, x.buckling.phi, shaft.pair_area(section.A)), "MPa")
    return x.lambda_ <= 180 and at_most(stress, in_unit(steel.R_y, "MPa") * task.i.gamma_c)


def _material_axis(s: Solution, task: Task, section: Channel) -> tuple[Steel, shaft.Axis]:
    steel = strengths(s, task.i.steel, "shape", section.t_f, task.i.R_y)
    s.heading(_("Slenderness about the material axis"))
    if s.norm == "SP" and not task.i.curve:
        s.say(_("A pair of channels is taken as section type b about both axes."), SP16(table="7", confirmed=False))
    lambda_x = s.step(slenderness, task.l_ef_x, section.i_x, name="lambda_x")
    return steel, shaft.about_axis(s, lambda_x, steel.R_y, task.curve, "x", task.blame("x"))


def _verify(s: Solution, section: Channel, *, task: Task, layouts: dict[str, Layout]) -> Layout | None:
    """`layouts` keeps what was chosen for each channel."""
    i = task.i
    if i.b is not None and at_most(i.b, Q(2 * section.b.magnitude, "mm")):
        raise i.error("b", _("the channels touch or overlap; take a larger width, or a closed column"))
    steel, x = _material_axis(s, task, section)
    check = partial(_check, task=task, section=section, steel=steel, x=x)
    if i.joint != "closed" and section.name not in layouts:
        layouts[section.name] = LayoutSearch(task, section, steel, x.lambda_, check).choose()
    check(s, layouts.get(section.name))
    return layouts.get(section.name)


def _check(s: Solution, layout: Layout | None, *, task: Task, section: Channel, steel: Steel, x: shaft.Axis) -> None:
    i, R_y, i_1 = task.i, steel.R_y, section.i_y
    s.heading(_("Slenderness about the free axis"))
    if layout:
        lambda_1, l_b = _show_layout(s, task, section, layout, R_y, x.lambda_)
    b = layout.b if layout else s.step(shaft.closed_width, section.b)
    c = shaft.branch_spacing(s, section, b, i.flanges != "out")
    i_y = s.step(shaft.pair_radius, i_1, c)
    lambda_ef = lambda_y = s.step(slenderness, task.l_ef_y, i_y, name="lambda_y")
    if layout:
        n = s.step(shaft.stiffness_ratio, section.I_y, c, layout.t_s, layout.h_s, l_b)
        lambda_ef = shaft.reduced_slenderness(s, lambda_y, lambda_1, n)
    y = shaft.about_axis(s, lambda_ef, R_y, task.curve, "y", task.blame("y"))

    s.heading(_("Local stability"))
    A = s.step(shaft.pair_area, section.A)
    A_red = shaft.working_area(s, section, A, max(x.buckling.lambda_bar, y.buckling.lambda_bar), R_y)

    s.heading(_("Overall stability and limit slenderness"))
    s.say(_("With no holes in the section, these checks cover its strength too."))
    shaft.check_shaft(s, task.N, A_red, x, y, R_y, i.gamma_c, i.member == "main")
    if s.norm == "SP" and not at_most(steel.R_y if steel.R_yn is None else steel.R_yn, Q(440, "MPa")):
        s.not_checked(_("Strength by $R_u$, which a steel with $R_yn$ over 440 MPa needs."))
    if layout:
        s.heading(_("Battens and their welds"))
        check_battens(s, i, section, steel, layout, task.N, y.buckling.phi, c)
    s.publish(R_y=R_y, A=A, b=b, c=c, i_y=i_y, lambda_x=x.lambda_, lambda_y=lambda_y, lambda_ef=lambda_ef)


def _show_layout(
    s: Solution, task: Task, section: Channel, layout: Layout, R_y: Stress, lambda_x: float
) -> tuple[float, Length]:
    """Returns the slenderness of a branch and the pitch of the battens."""
    i = task.i
    if any(size is None for size in (i.l_clear, i.h_s, i.t_s)):
        s.say(_USUAL_BATTENS)
    l_clear, h_s, t_s = (
        s.adopt(key.replace("clear", "0"), i.fields[key].label, getattr(i, key), getattr(layout, key))
        for key in ("l_clear", "h_s", "t_s")
    )
    lambda_1, l_b = shaft.check_branch(s, section, l_clear, R_y), s.step(batten_pitch, l_clear, h_s)
    if s.norm == "SP":
        advice = _("Set the battens closer, take a closed column, or analyse this one as a frame.")
        limit = greatest_pitch.at(task.length)
        s.check("panels", _("at least six panels"), l_b, limit, clause=SP16("7.2.2"), advice=advice, detailing=True)
    b_req = shaft.equal_stability_width(s, section, task.l_ef_y, lambda_x, lambda_1, i.flanges == "in")
    if i.b is None:
        s.say(_USUAL_WIDTH)
    b = s.adopt("b", i.fields["b"].label, i.b, layout.b)
    if not at_most(2 * in_unit(section.b, "mm") + GAP, in_unit(b, "mm")):
        s.warn(_("The gap between the channels is under 100 mm, too narrow to paint them inside."))
    s.publish(
        l_clear=l_clear, h_s=h_s, t_s=t_s, l_b=l_b, lambda_1=lambda_1, **({} if b_req is None else {"b_req": b_req})
    )
    return lambda_1, l_b

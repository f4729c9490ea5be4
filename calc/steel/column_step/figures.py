from calc.core import _, in_unit
from calc.draw import BLUE, PAPER, STEEL, THIN, Canvas, axis, dimension, dimension_chain, epure, force, leader, support
from calc.steel.column_step.forces import Statics
from calc.steel.column_step.inputs import StepInputs
from calc.steel.column_step.traverse import Joint, Traverse
from calc.steel.joint_figures import labelled, millimetres, plate_label, weld_line


def draw_joint(canvas: Canvas, i: StepInputs, joint: Joint, size: Traverse) -> None:
    """The origin is the top of the traverse at the outer branch."""
    span, h_2, a, t_f, t_pl, h, t, b, t_b, b_b = millimetres(
        i.h_lower,
        i.h_upper,
        i.offset,
        i.t_f,
        i.t_pl,
        size.h_tr,
        size.t_tr,
        joint.branch.b,
        joint.bottom.t,
        joint.bottom.b,
    )
    reach = max(b / 2, in_unit(i.b_bearing, "mm") / 2 + t_pl)  # of the bearing, on each side of the branch's axis
    top, bottom, right = 0.3 * span, -h - 0.2 * span, span + reach
    view = canvas.view((right, top - bottom), (85, 85))
    view.rectangle((0, bottom), (b, -h), fill=PAPER, weight=THIN)
    view.rectangle((span - b / 2, bottom), (span + b / 2, 0), fill=PAPER, weight=THIN)
    view.rectangle((0, -h), (right if i.slotted else span, 0), fill=STEEL)
    if not i.slotted:
        view.rectangle((span, -h), (right, 0), fill=STEEL)
    for x in (span - b / 2, span + b / 2):
        view.line((x, -h), (x, 0), weight=THIN, dash="dashed")
    view.rectangle((a, 0), (a + h_2, top), fill=PAPER, weight=THIN)
    for x in (a, a + h_2 - t_f):
        view.rectangle((x, -h), (x + t_f, top), fill=STEEL)
    view.rectangle((0, -h), (span, t_b - h), fill=STEEL)
    view.rectangle((span - reach - 20, 0), (right + 20, t_pl), fill=STEEL)
    if joint.ribs:
        c, t_r, b_r = millimetres(joint.ribs.depth, joint.ribs.t, joint.ribs.b)
        view.rectangle((0, -c), (span, -c - t_r), fill=STEEL)
    axis(view, (span, bottom), (span, t_pl))
    weld_line(view, (a, 0), (a + h_2, 0), 0)
    leader(view, (a + h_2 / 2, 0), _("W{number}", number="1"), 2, 6, color=BLUE)
    for number, x, side in ((2, a + h_2, 1), (3, span, -1), (4, 0, 1)):
        weld_line(view, (x, 0), (x, t_b - h), side)
        clear = 3 + (b / 2 * view.scale[0] if x == span else 1)  # of the branch's flange
        leader(view, (x, -0.7 * h), _("W{number}", number=str(number)), clear * side, 3, color=BLUE)
    force(view, (span, t_pl), labelled("D_max", i.D_max))
    dimension(view, (a, top), (a + h_2, top), "n", 5)
    dimension(view, (0, bottom), (span, bottom), "s", 7)
    dimension(view, (0, -h), (0, 0), "w", 7)

    cut = canvas.view(
        (max(b_b, 2 * b_r if joint.ribs else 0), h), (36, h * view.scale[1]), _("Section of the traverse")
    )
    cut.rectangle((-t / 2, t_b - h), (t / 2, 0), fill=STEEL)
    cut.rectangle((-b_b / 2, -h), (b_b / 2, t_b - h), fill=STEEL)
    leader(cut, (0, 0), plate_label(h - t_b, t), 3, 5)
    leader(cut, (b_b / 4, -h), plate_label(b_b, t_b), 3, -8)
    if joint.ribs:
        for side in (1, -1):
            cut.rectangle((side * t / 2, -c), (side * (t / 2 + b_r), -c - t_r), fill=STEEL)
        leader(cut, (b_r / 2, -c - t_r), plate_label(b_r, t_r), 3, -7)
        dimension(cut, (-b_r, -c), (-b_r, 0), "w", 6)


def draw_epures(canvas: Canvas, i: StepInputs, case: Statics) -> None:
    span, h_2, a = millimetres(i.h_lower, i.h_upper, i.offset)
    view = canvas.view((span, span), (100, 100))
    view.line((0, 0), (span, 0), weight=2)
    support(view, (0, 0), "pin")
    support(view, (span, 0), "roller")
    for name, x, length in (("F_2", a, 14), ("F_1", a + h_2, 8)):
        force(view, (x, 0), labelled(name, getattr(case, name)), length=length)
    dimension_chain(view, [view.shift((x, 0), up=-6) for x in dict.fromkeys((0, a, a + h_2, span))], "s", 7)
    first, second = a / span, (a + h_2) / span
    M_1, M_2 = in_unit(case.M_1, "kN*m"), in_unit(case.M_2, "kN*m")
    R_1, R_2, Q_12 = (in_unit(value, "kN") for value in (case.R_1, case.R_2, case.Q_12))
    moments = [(0, 0), *([(first, M_2)] if a else []), (second, M_1), (1, 0)]
    shears = [*([(0, R_2), (first, R_2)] if a else []), (first, Q_12), (second, Q_12), (second, -R_1), (1, -R_1)]
    for title, ordinates, positive, down in ((_("$M$, kN·m"), moments, "s", 30), (_("$Q$, kN"), shears, "n", 60)):
        start, end = view.shift((0, 0), up=-down), view.shift((span, 0), up=-down)
        marks = range(1, len(moments) - 1) if positive == "s" else [*range(0, len(shears) - 2, 2), len(shears) - 1]
        epure(view, start, end, ordinates, positive=positive, height=10, marks=marks, signs=positive == "n")
        view.text(view.shift(start, -6), title, "w")

from math import radians, tan

from calc.core import Force, Length, Moment, Q, _, in_unit
from calc.draw import BLUE, STEEL, THIN, Canvas, View, axis, dimension, leader
from calc.steel.angle_welds import SideWeld
from calc.steel.angles import AngleSection, angle_outline
from calc.steel.joint_figures import GUSSET, end_loads, labelled, millimetres, weld_line, weld_section
from calc.steel.weld_joint.inputs import JointInputs

_NOTHING = Q(0, "kN")


def draw_angles(canvas: Canvas, i: JointInputs, N: Force, angle: AngleSection, heel: SideWeld, toe: SideWeld) -> None:
    B, b, t, y_0, t_g = millimetres(angle.B, angle.b, angle.t, angle.y_0, i.t_gusset)
    l_heel, l_toe, k_heel, k_toe = millimetres(heel.l, toe.l, heel.k_f, toe.k_f)
    lap, rim = max(l_heel, l_toe), 0.35 * B
    end = lap + max(0.8 * B, 0.25 * lap)
    view = canvas.view((end + rim, B + 2 * rim), (76, 42), _("Elevation"))
    view.rectangle((-rim, -B - rim), (lap, rim), fill=GUSSET)
    view.rectangle((0, -B), (end, 0), fill=STEEL)
    view.line((0, -t), (end, -t), weight=THIN)
    axis(view, (-rim, -y_0), (end, -y_0))
    weld_line(view, (lap - l_heel, 0), (lap, 0))
    weld_line(view, (lap - l_toe, -B), (lap, -B), -1)
    dimension(view, (lap - l_heel, 0), (lap, 0), "n", view.on_paper((0, rim))[1] + 4)
    dimension(view, (lap, -B), (lap - l_toe, -B), "s", view.on_paper((0, rim))[1] + 7)
    end_loads(view, (end, -y_0), N, _NOTHING, _NOTHING)

    name = angle.label if i.n_angles == 1 else "2" + angle.label
    cut = canvas.view((2 * b + t_g, B + 2 * rim), (40, 42), name)
    cut.rectangle((-t_g / 2, -B - rim), (t_g / 2, rim), fill=GUSSET)
    for side in (1, -1)[: int(i.n_angles)]:
        face = side * t_g / 2
        cut.polygon(angle_outline(angle, (face, 0), side, -1), fill=STEEL)
        weld_section(cut, (face, 0), side * k_heel, k_heel)
        weld_section(cut, (face, -B), side * min(k_toe, t), -k_toe)
    leader(cut, (t_g / 2 + k_heel / 3, k_heel / 3), labelled("k_f_heel", heel.k_f), 4, 5, color=BLUE)
    leader(cut, (t_g / 2 + k_toe / 3, -B - k_toe / 3), labelled("k_f_toe", toe.k_f), 4, -5, color=BLUE)
    dimension(cut, (t_g / 2, -B - rim), (-t_g / 2, -B - rim), "s", 7)


def _edge_view(canvas: Canvas, width: float, height: float) -> View:
    return canvas.view((width, height), (34, 30), _("Section through the weld"))


def draw_lap(canvas: Canvas, i: JointInputs, t: Length, k_f: Length, l: Length, N: Force, Q: Force, M: Moment) -> None:
    b, lap, thickness, t_g, leg = millimetres(i.b, l, t, i.t_gusset, k_f)
    rim = 0.18 * max(b, lap)
    view = canvas.view((lap + 4 * rim, b + 2 * rim), (66, 52), _("Elevation"))
    view.rectangle((-rim, -b / 2 - rim), (lap, b / 2 + rim), fill=GUSSET)
    view.rectangle((0, -b / 2), (lap + 3 * rim, b / 2), fill=STEEL)
    view.line((lap, -b / 2), (lap, b / 2), weight=THIN, dash="dashed")
    if i.welds != "end":
        weld_line(view, (0, b / 2), (lap, b / 2))
        weld_line(view, (0, -b / 2), (lap, -b / 2), -1)
    if i.welds != "side":
        weld_line(view, (0, -b / 2), (0, b / 2))
    if i.welds == "end":
        weld_line(view, (lap, -b / 2), (lap, b / 2), -1)
    reach = view.on_paper((rim, 0))[0]
    dimension(view, (0, -b / 2), (lap, -b / 2), "s", reach + 7)
    dimension(view, (0, -b / 2), (0, b / 2), "w", reach + 4)
    end_loads(view, (lap + 3 * rim, 0), N, Q, M)

    arm = 2.5 * max(thickness, t_g, leg)
    cut = _edge_view(canvas, 2 * arm, thickness + t_g)
    cut.rectangle((-arm, -t_g), (arm, 0), fill=GUSSET)
    cut.rectangle((0, 0), (arm, thickness), fill=STEEL)
    weld_section(cut, (0, 0), -leg, leg)
    leader(cut, (-leg / 3, leg / 3), labelled("k_f", k_f), -2, 7, color=BLUE)
    dimension(cut, (arm, 0), (arm, thickness), "e", 6)
    dimension(cut, (arm, 0), (arm, -t_g), "e", 6)


def draw_tee(canvas: Canvas, i: JointInputs, t: Length, k_f: Length, N: Force, Q: Force, M: Moment) -> None:
    b, thickness, t_g, leg = millimetres(i.b, t, i.t_gusset, k_f)
    view = canvas.view((0.7 * b + t_g, 1.3 * b), (50, 55), _("Elevation"))
    view.rectangle((-t_g, -0.65 * b), (0, 0.65 * b), fill=GUSSET)
    view.rectangle((0, -b / 2), (0.7 * b, b / 2), fill=STEEL)
    weld_line(view, (0, -b / 2), (0, b / 2), -1)
    dimension(view, (-t_g, -b / 2), (-t_g, b / 2), "w", 5)
    end_loads(view, (0.7 * b, 0), N, Q, M)

    arm = thickness / 2 + 2.5 * max(leg, t_g)
    cut = _edge_view(canvas, arm + t_g, 2 * arm)
    cut.rectangle((-t_g, -arm), (0, arm), fill=GUSSET)
    cut.rectangle((0, -thickness / 2), (arm, thickness / 2), fill=STEEL)
    for side in (1, -1):
        weld_section(cut, (0, side * thickness / 2), leg, side * leg)
    leader(cut, (leg / 3, thickness / 2 + leg / 3), labelled("k_f", k_f), 4, 7, color=BLUE)
    dimension(cut, (arm, thickness / 2), (arm, -thickness / 2), "e", 6)
    dimension(cut, (0, -arm), (-t_g, -arm), "s", 7)


def draw_butt(canvas: Canvas, i: JointInputs, t: Length, N: Force, Q: Force, M: Moment) -> None:
    b, thickness = millimetres(i.b, t)
    skew = b / 2 / tan(radians(in_unit(i.alpha, "deg")))
    half = skew + 0.7 * b
    view = canvas.view((2 * half, b), (70, 42), _("Elevation"))
    for side in (1, -1) if i.run_off else ():
        x, y = side * skew, side * b / 2
        view.rectangle((x - 0.15 * b, y), (x + 0.15 * b, y + side * 0.15 * b), fill=GUSSET, dash="dashed")
    view.rectangle((-half, -b / 2), (half, b / 2), fill=STEEL)
    weld_line(view, (-skew, -b / 2), (skew, b / 2), 0)
    if i.is_oblique:
        view.text(view.shift((-skew, -b / 2), 7), labelled("alpha", i.alpha), "ne")
    dimension(view, (-half, -b / 2), (-half, b / 2), "w", 5)
    end_loads(view, (half, 0), N, Q, M, i.sign == "tension")

    arm, root, face = 2.5 * thickness, 0.08 * thickness, 0.55 * thickness
    cut = _edge_view(canvas, 2 * arm, thickness)
    cut.rectangle((-arm, 0), (arm, thickness), fill=STEEL)
    groove = [(-root, 0), (root, 0), (face, thickness), (0, 1.12 * thickness), (-face, thickness)]
    cut.polygon(groove, fill=BLUE, color=BLUE)
    dimension(cut, (arm, 0), (arm, thickness), "e", 6)

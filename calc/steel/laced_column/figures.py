from calc.core import _, in_unit
from calc.draw import GREY, STEEL, THICK, THIN, Canvas, Point, View, axis, dimension, dimension_chain, leader
from calc.steel.angles import AngleSection
from calc.steel.channels import Channel, channel_outline
from calc.steel.i_sections import ISection
from calc.steel.joint_figures import millimetres
from calc.steel.laced_column.column import Section
from calc.steel.laced_column.sections import Branch
from calc.steel.section_figures import i_outline


def draw_section(canvas: Canvas, section: Section, angle: AngleSection) -> None:
    """The outer branch is on the left, with its back at the origin."""
    h, z_0, y_1, leg, *depths = millimetres(
        section.h, section.outer.z_0, section.y_1, angle.b, section.crane.h, section.outer.h
    )
    half = max(depths) / 2
    view = canvas.view((h + section.crane.reach + section.outer.reach, 2 * (half + leg)), (125, 62))
    for side in (1, -1):
        view.rectangle((z_0, side * half), (h, side * (half + leg)), color=GREY, weight=THIN)
    _branch(view, section.outer, 0)
    _branch(view, section.crane, h)
    top, left, right = half + leg, -section.outer.reach * (not z_0), h + section.crane.reach
    axis(view, view.shift((left, 0), -2), view.shift((right, 0), 2), "y")
    for x, name in ((z_0, "b"), (h - y_1, "x"), (h, "b")):
        axis(view, view.shift((x, -top), up=-1), view.shift((x, top), up=2), name)
    dimension_chain(view, [(round(x), -top) for x in dict.fromkeys((0, z_0, h - y_1, h))], "s", 7)
    dimension(view, (0, -top), (h, -top), "s", 14)
    dimension(view, (right, -depths[0] / 2), (right, depths[0] / 2), "e", 12)
    dimension(view, (left, -depths[1] / 2), (left, depths[1] / 2), "w", 7)
    back = in_unit(section.outer.t_w, "mm") / 2 * bool(z_0)
    leader(view, (back, depths[1] / 4), section.outer.name, 6, 1)
    leader(view, (h, -depths[0] / 4), section.crane.name, -section.crane.reach * view.scale[0] - 2, 1)
    leader(view, (h - y_1 / 2, half + leg / 2), angle.label, 2, 9)


def _branch(view: View, branch: Branch, x: float) -> None:
    shape = branch.section
    outlines: list[list[Point]]
    if isinstance(shape, ISection):
        outlines = [i_outline(*millimetres(shape.h, shape.b, shape.t_w, shape.t_f, shape.r))]
    elif isinstance(shape, Channel):
        outlines = [channel_outline(shape)]
    else:
        boxes = [(0.0, shape.t_w, -shape.h_w / 2, shape.h_w / 2)]
        boxes += [(shape.t_w, branch.reach, side * shape.h / 2, side * (shape.h / 2 - shape.t_f)) for side in (1, -1)]
        outlines = [[(a, c), (b, c), (b, d), (a, d)] for a, b, c, d in boxes]
    for outline in outlines:
        view.polygon([(x + across, along) for across, along in outline], fill=STEEL)


def draw_lacing(canvas: Canvas, section: Section, angle: AngleSection, l_b: float, struts: bool) -> None:
    """Three panels; `l_b` is in millimetres."""
    h, z_0 = millimetres(section.h, section.outer.z_0)
    bottom, top, reach = -0.1 * l_b, 1.6 * l_b, section.crane.reach
    view = canvas.view((h + 2 * reach, top - bottom), (70, 75))
    for left, right in ((-section.outer.reach * (not z_0), section.outer.reach), (h - reach, h + reach)):
        view.rectangle((left, bottom), (right, top), fill=STEEL, weight=THIN)
    for x in (z_0, h):
        axis(view, (x, bottom), (x, top))
    nodes = [(h if index % 2 else z_0, index * l_b / 2) for index in range(4)]
    view.line(*nodes, weight=THICK)
    for _x, level in nodes if struts else ():
        view.line((z_0, level), (h, level), weight=THICK)
    dimension(view, (0, 0), (0, l_b), "w", 9)
    dimension(view, (h + reach, l_b), (h + reach, 1.5 * l_b), "e", 7)
    dimension(view, (round(z_0), bottom), (h, bottom), "s", 7)
    label = _("{angle} in two planes", angle=angle.label)
    leader(view, ((z_0 + h) / 2, l_b / 4), label, (h / 2 + reach) * view.scale[0] + 4, -3)

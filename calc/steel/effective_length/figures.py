from calc.core import _, compose, in_unit
from calc.draw import BLUE, RED, STEEL, THICK, Canvas, View, dimension, force, leader, support
from calc.steel.effective_length.inputs import LengthInputs
from calc.steel.effective_length.theory import SteppedColumn, buckled_shape
from calc.steel.joint_figures import labelled

_TOP_SUPPORTS = {"sliding": ("guide", "n"), "pinned": ("roller", "w"), "fixed": ("guide", "w")}


def draw_buckling(canvas: Canvas, i: LengthInputs, column: SteppedColumn, mu_1: float, mu_2: float) -> None:
    l_1, l_2, h_cb = (in_unit(size, "mm") for size in (i.H_lower, i.H_upper, i.h_cb))
    height = l_1 + l_2

    view = _column(canvas, l_1, height, _("In the plane of the frame"))
    if i.top in _TOP_SUPPORTS:
        support(view, (0, height), *_TOP_SUPPORTS[i.top])
    shape = [view.shift((0, level * l_1), 14 * w) for w, level in buckled_shape(column, mu_1)]
    view.line(*shape, color=BLUE, weight=THICK, dash="dashed")
    force(view, view.shift((0, height), up=3.5), labelled("N_2", i.N_upper), length=8)
    force(view, view.shift((0, l_1), 1.8), None, length=8)
    added = compose("$N_1$ − $N_2$ = {force}", force=i.N_lower - i.N_upper)
    leader(view, view.shift((0, l_1), 1.8, 6), added, 13, -4, color=RED)
    view.text(view.shift((0, l_1 / 2), 15), compose("$mu_1$ = {mu}", mu=mu_1), "e", color=BLUE)
    view.text(view.shift((0, l_1 + l_2 / 2), 15, 2), compose("$mu_2$ = {mu}", mu=mu_2), "ne", color=BLUE)
    dimension(view, (0, l_1), (0, 0), "w", 14)
    dimension(view, (0, l_1), (0, height), "w", 14)

    view = _column(canvas, l_1, height, _("Out of the plane of the frame"))
    panel = l_1 / (i.struts + 1)
    for level in {*(panel * (index + 1) for index in range(int(i.struts))), l_1, l_1 + h_cb, height}:
        support(view, view.shift((0, level), 2.5 if level <= l_1 else 1), "roller", "e")
    dimension(view, (0, panel), (0, 0), "w", 10)
    dimension(view, (0, l_1 + h_cb), (0, height), "w", 10)


def _column(canvas: Canvas, l_1: float, height: float, title: object) -> View:
    view = canvas.view((height, height), (75, 75), title)
    view.rectangle(view.shift((0, 0), -2.5), view.shift((0, l_1), 2.5), fill=STEEL)
    view.rectangle(view.shift((0, l_1), -1), view.shift((0, height), 1), fill=STEEL)
    support(view, (0, 0), "fixed")
    view.polygon([(0, height), view.shift((0, height), up=16)], color=None)  # keeps the two views level
    return view

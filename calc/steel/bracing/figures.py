from collections.abc import Sequence

from calc.core import Force, Length, Q, compose, in_unit
from calc.draw import BLUE, GREY, RED, STEEL, THICK, Canvas, View, dimension, force, leader, support
from calc.steel.angle_members import CheckedBar
from calc.steel.bracing.schemes import Brace

_LABEL_AT = {"strut": 0.8, "rafter": 0.85, "knee": 0.5}  # share of the length


def draw_bracing(
    canvas: Canvas, B: Length, h: Length, H: Force, has_girder: bool, members: Sequence[tuple[Brace, CheckedBar]]
) -> None:
    """Tension is red and compression blue; a diagonal that buckles away is dashed."""
    width, height = in_unit(B, "m"), in_unit(h, "m")
    view = canvas.view((width, height), (76, 85))
    for x in (0, width):
        view.line((x, 0), view.shift((x, height), up=4), weight=2 * THICK)
        support(view, (x, 0), "pin")
    if has_girder:
        view.rectangle((0, height), view.shift((width, height), up=3), fill=STEEL)
    for brace, _member in members:
        for start, end, N in brace.lines:
            color = RED if N > 0 else BLUE if N < 0 else GREY
            view.line(start, end, color=color, weight=THICK, dash="solid" if N else "dashed")
    force(view, view.shift((0, height), right=-0.6), compose("$H_max$ = {H}", H=H), "e")
    _label(view, width, height, members)
    dimension(view, (0, 0), (width, 0), "s", 11, width * 1000)
    dimension(view, (width, 0), (width, height), "e", 8, height * 1000)


def _label(view: View, width: float, height: float, members: Sequence[tuple[Brace, CheckedBar]]) -> None:
    labels = []
    for brace, member in members:
        # One tier carries the labels; the others repeat it.
        lowest = min(start[1] for start, _end, _N in brace.lines)
        for start, end, N in brace.lines:
            if N and start[1] == lowest:
                share = _LABEL_AT.get(brace.key, 0.3)
                if brace.key == "strut" and lowest < 0.9 * height:
                    share = 1 - share  # on the right, its leader would cross the figure of the height
                point = (start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share)
                labels.append((point, N, member))
    top = height * view.scale[1]
    highest = {"left": top - 7, "right": top + 3}  # of the next label; on the left it keeps under that of the force
    for point, N, member in sorted(labels, key=lambda each: -each[0][1]):
        x, y = point[0] * view.scale[0], point[1] * view.scale[1]
        side, reach = ("left", -x - 5) if point[0] < width / 2 else ("right", width * view.scale[0] - x + 11)
        level = min(y + 3, highest[side])
        highest[side] = level - 5
        label = compose("{section}; {sign}{N}", section=member.label, sign="+" * (N > 0), N=Q(N, "kN"))
        leader(view, point, label, reach, level - y, color=RED if N > 0 else BLUE, wrap=40)

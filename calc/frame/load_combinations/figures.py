from calc.core import _, in_unit
from calc.draw import BLUE, GREY, RED, THICK, THIN, Canvas
from calc.frame.combinations import Combined
from calc.frame.common import SECTIONS
from calc.frame.load_combinations.inputs import CombinationInputs

_HEIGHT, _WIDTH = 70, 42  # mm of paper


def _levels(i: CombinationInputs) -> dict[str, float]:
    """As shares of the height; in usual proportions when the heights are not given."""
    upper, lower = (6.0, 13.0) if i.H_upper is None else (in_unit(i.H_upper, "m"), in_unit(i.H_lower, "m"))
    brake = 0.3 * upper if i.h_T is None else in_unit(i.h_T, "m")
    heights = {"s4": 0.0, "s3": lower, "s2": lower, "s1a": lower + brake, "s1": lower + upper}
    return {at: height / (lower + upper) for at, height in heights.items()}


def draw_envelope(canvas: Canvas, i: CombinationInputs, combined: Combined) -> None:
    levels = {at: share * _HEIGHT for at, share in _levels(i).items() if combined.has(at)}
    for key, title in (("M", _("$M$, kN·m")), ("N", _("$N$, kN"))):
        view = canvas.view((1, 1), (1, 1), title)
        forces = {at: combined.force(at, key) for at in levels}
        low, high = min(0.0, *(each.min() for each in forces.values())), max(0.0, *map(max, forces.values()))
        scale = _WIDTH / (float(high - low) or 1)
        for pick, color, side in ((max, RED, "e"), (min, BLUE, "w")):
            values = {at: float(pick(each)) for at, each in forces.items()}
            points = [(values[at] * scale, y) for at, y in levels.items()]
            view.polygon([(0, points[0][1]), *points, (0, points[-1][1])], fill=color + "1c", color=color)
            for at, (x, y) in zip(levels, points, strict=True):
                rise = {"s3": -2, "s2": 2}.get(at, 0)
                view.text((x, y + rise), round(values[at], 1) + 0.0, side, color=color, masked=True)
        view.line((0, 0), (0, _HEIGHT), weight=THICK)
        for at, y in levels.items() if key == "M" else ():
            edge = float(low) * scale - 19
            view.line((edge, y), (edge + 3, y), color=GREY, weight=THIN)
            view.text((edge, y + {"s3": -2, "s2": 2}.get(at, 0)), SECTIONS[at], "w", color=GREY)

"""No candidate that a sheet's own rules prefer passes. Each is given as an input, so no sieve plays a part."""

import random
from itertools import product

import pytest

from calc.core import InputError, Solution
from calc.core.units import in_unit
from calc.registry import find_sheet
from calc.steel import angle_members
from calc.steel.angles import catalogue, find_angle
from calc.steel.channels import channels, find_channel
from calc.steel.footing import i_column
from calc.steel.welded_i import WIDTHS
from tests.ranges import SCALE
from tests.rivals import passes, plates

TASKS, NEAREST, OTHERS = 6 * SCALE, 10, 8
LEGS = (4, 5, 6, 7, 8, 9, 10, 12, 14, 16)
MATERIALS = {
    "norm": ("SP", "SNiP"),
    "steel": ("С245", "С255", "С345"),
    "welding": ("manual", "thin-wire", "mechanised", "automatic"),
    "gamma_c": (1, 1, 0.9),
}


def mm(**sizes):
    return {key: f"{size:g} mm" for key, size in sizes.items()}


def kN(*forces):
    return [f"{force} kN" for force in forces]


def sizes_of(calculation, *keys):
    return [round(in_unit(calculation.solution.results[key], "mm"), 6) for key in keys]


def assert_none_passes(id, options, rivals):
    """`rivals(calculation)` lists the inputs of the preferred candidates, the likeliest to pass first.

    The example is followed by seeded draws from `options`. Where selection finds nothing, every candidate is a rival.
    """
    sheet, rng, faults, compared = find_sheet(id), random.Random(f"{id} {list(options)}"), [], 0
    for index in range(TASKS):
        drawn = {key: rng.choice(values) if index else values[0] for key, values in (MATERIALS | options).items()}
        inputs = {key: value for key, value in (dict(sheet.example) | drawn).items() if value is not None}
        try:
            calculation = sheet.solve(inputs)
        except InputError:
            continue
        found = list(rivals(calculation))
        for rival in found[:NEAREST] + rng.sample(found[NEAREST:], min(OTHERS, len(found[NEAREST:]))):
            compared += 1
            if passes(sheet, inputs | rival):
                faults.append((rival, inputs))
    assert compared >= TASKS and not faults, "\n".join(map(str, faults[:3]))


def before(calculation, chosen, candidates, rank=lambda each: each):
    """The candidates that rank before the chosen one, nearest first; all of them if it fails."""
    found = [each for each in candidates if not calculation.solution.ok or rank(each) < rank(chosen)]
    return sorted(found, key=rank, reverse=True)


BATTENED = {
    "N": kN(1200, 150, 400, 800, 1700, 2300),
    "l": ("7 m", "1.5 m", "2.5 m", "4 m", "10 m"),
    "flanges": ("in", "out"),
    "ends": ("pinned-pinned", "fixed-free", "fixed-fixed"),
}
BATTENS = list(product((100, 120, 140, 160, 180, 200, 220, 250, 280, 300, 320, 360, 400), (6, 8, 10, 12, 14, 16)))


def test_battened_column_has_the_lightest_channel_for_any_battens():
    def rivals(calculation):
        chosen = find_channel(calculation.solution.results["section"])
        for channel in before(calculation, chosen, channels("У"), lambda each: each.A.magnitude)[:2]:
            b = max(3 * channel.h.magnitude, 2 * channel.b.magnitude + 100)
            for l_clear, (h_s, t_s) in product((100, 200, 400, 700), ((100, 6), (140, 8), (250, 10))):
                yield {"section": channel.name} | mm(b=b, l_clear=l_clear, h_s=h_s, t_s=t_s)

    assert_none_passes("battened-column", BATTENED, rivals)


def test_battened_column_has_the_lightest_usual_battens_and_the_least_leg():
    def rivals(calculation):
        b, c, l_clear, h, t, k_f = sizes_of(calculation, "b", "c", "l_clear", "h_s", "t_s", "k_f")
        section = calculation.solution.results["section"]
        inertia, held = in_unit(find_channel(section).I_y, "mm**4"), {"section": section} | mm(b=b, l_clear=l_clear)
        if calculation.inputs.k_f is None:
            yield from (held | mm(h_s=h, t_s=t, k_f=leg) for leg in LEGS if leg < k_f)
        for h_s, t_s in before(calculation, (h, t), BATTENS, lambda each: each[0] * each[1]):
            is_rigid = t_s * h_s**3 / 12 / c >= 5 * inertia / (l_clear + h_s)
            if is_rigid and b / 2 <= h_s <= b and t_s >= max(h_s / 25, b / 50):
                yield held | mm(h_s=h_s, t_s=t_s)

    assert_none_passes("battened-column", BATTENED | {"k_f": (None, None, "6 mm")}, rivals)


CAP = {
    "F": kN(800, 150, 400, 1100, 1500, 2200),
    "section": ("30К1", "40К1", "50Ш1", {"h": "500 mm", "b": "360 mm", "t_w": "8 mm", "t_f": "16 mm"}),
    "b_bearing": ("280 mm", None, "200 mm"),
    "e": ("0 mm", "0 mm", "60 mm"),
    "Q": kN(0, 0, 120),
    "milled": (True, True, False),
}


def test_column_cap_has_the_thinnest_plate():
    def rivals(calculation):
        (chosen,) = sizes_of(calculation, "t_pl")
        return [mm(t_pl=t) for t in plates(20, chosen - 1)[-3:]]

    assert_none_passes("column-cap", {"F": kN(800, 600, 1000), "kind": ("ribs", "flanges")}, rivals)


def test_column_cap_keeps_to_its_order_of_web_ribs_leg_and_height():
    def rivals(calculation):
        t_pl, b_rib, *chosen = sizes_of(calculation, "t_pl", "b_rib", "t_ins", "t_rib", "k_f", "h_rib")
        t_ins, t_rib, k_f, h_rib = chosen
        own = in_unit(i_column(Solution(calculation.inputs.norm), calculation.inputs.section, None).t_w, "mm")
        webs, heights = [own, *plates(own + 2, 40)], [h for h in range(60, 1500, 10) if h >= b_rib / 2]
        near = [(t_ins, t_rib, k_f, h) for h in heights if h < h_rib][-2:]
        # A weld works over 85 β_f k_f at most, so the ribs that are that high are the strongest for a leg.
        rest = product(webs, plates(8, 40), LEGS)
        rest = [(*each, (85 * beta * each[2] + 10) // 10 * 10) for each in rest for beta in (0.7, 0.9)]
        rest = [each for each in rest if each[2] <= 1.2 * min(each[:2]) and each[3] >= b_rib / 2]
        for sizes in near + before(calculation, tuple(chosen), rest):
            yield mm(t_pl=t_pl, **dict(zip(("t_ins", "t_rib", "k_f", "h_rib"), sizes, strict=True)))

    assert_none_passes("column-cap", CAP, rivals)


SEAT = {"section": ("30К1", "40К1", None), "b_bearing": ("220 mm", "160 mm"), "t_bearing": ("16 mm", "12 mm", "25 mm")}


def test_beam_seat_keeps_to_its_order_of_plate_leg_and_height():
    def rivals(calculation):
        b, t, k_f, h = sizes_of(calculation, "b_seat", "t_seat", "k_f", "h_seat")
        squat = 1.5 * b // 10 * 10
        yield from (mm(t_seat=t, k_f=k_f, h_seat=lower) for lower in (h - 10, h - 20, h - 50) if lower >= 100)
        yield from (mm(t_seat=t, k_f=leg, h_seat=squat) for leg in LEGS if 6 <= leg < k_f or (h > squat and leg >= 6))
        for t_seat, leg in product(before(calculation, t, plates(16, 60)), LEGS[2:]):
            yield mm(t_seat=t_seat, k_f=leg, h_seat=60 * leg)

    assert_none_passes("beam-seat", SEAT | {"F": kN(600, 200, 900, 1400), "kind": ("plate", "notched")}, rivals)


def equal_angles(calculation, allowed):
    chosen = find_angle(calculation.solution.results["angle"])
    stock = [angle for angle in catalogue() if allowed(in_unit(angle.b, "mm"), in_unit(angle.t, "mm"))]
    return [angle.name for angle in before(calculation, chosen, stock, lambda angle: angle.A.magnitude)]


def test_beam_seat_has_the_lightest_angle():
    def rivals(calculation):
        names = equal_angles(calculation, lambda _b, t: t >= 10)
        return [{"angle": name} | mm(k_f=leg) for name in names for leg in (6, 8, 9, 12)]

    assert_none_passes("beam-seat", SEAT | {"kind": ("angle",), "F": kN(200, 80, 140, 280), "e": ("25 mm",)}, rivals)


PANELS = {"F": kN(60, 25, 110, 180), "concrete": ("B10", "B20"), "section": ("30К1", "40К1"), "gap": ("30 mm", "15 mm")}


def test_panel_seat_has_the_shortest_bearing_and_the_thinnest_plate():
    def rivals(calculation):
        chosen, stock = tuple(sizes_of(calculation, "b", "t_pl")), product((120, 150, 180), plates(8, 40))
        return [mm(b=b, t_pl=t) for b, t in before(calculation, chosen, stock)]

    assert_none_passes("panel-seat", PANELS, rivals)


def test_panel_seat_has_the_lightest_angle():
    def rivals(calculation):
        (b,), names = sizes_of(calculation, "b"), equal_angles(calculation, lambda b, t: b >= 100 and t >= 8)
        return [{"angle": name} | mm(b=b) for name in names]

    assert_none_passes("panel-seat", PANELS | {"kind": ("angle",)}, rivals)


def test_crane_bracket_is_the_lightest_of_its_proportions():
    def area(sizes):
        h, b_f, t_f, t_w = sizes
        return 2 * b_f * t_f + (h - 2 * t_f) * t_w

    def rivals(calculation):
        e, M = in_unit(calculation.inputs.e, "mm"), in_unit(calculation.solution.results["M_b"], "N*mm")
        chosen = sizes_of(calculation, "h", "b_f", "t_f", "t_w")
        stock = [
            (h, b_f, t_f, t_w)
            for h, b_f, t_f in product(range(200, 1000, 50), range(160, 310, 10), plates(10, 32))
            if h >= e / 2 and b_f >= min(max(h / 3, M / (h - t_f) / 2500), 300)
            for t_w in plates(8, t_f)
        ]

        def distance(sizes):
            return sum(abs(size / own - 1) for size, own in zip(sizes, chosen, strict=True))

        for h, b_f, t_f, t_w in sorted(before(calculation, chosen, stock, area), key=distance):
            yield mm(h=h, b_f=b_f, t_f=t_f, t_w=t_w)

    options = {"F": kN(400, 120, 250, 550, 700), "e": ("500 mm", "300 mm", "750 mm"), "section": ("50Ш1", "60Ш2")}
    assert_none_passes("crane-bracket", options | {"k_f_f": (None, None, "8 mm")}, rivals)


def test_web_opening_has_the_lightest_plate_the_shortest_run_and_the_least_leg():
    def rivals(calculation):
        b_r, t_r, l_r, k_f = sizes_of(calculation, "b_r", "t_r", "l_r", "k_f")
        i, held = calculation.inputs, mm(b_r=b_r, t_r=t_r)
        for leg in LEGS[:6] if i.k_f is None else [k_f]:
            yield from [held | mm(l_r=l_r, k_f=leg)] if leg < k_f else []
            yield from [held | mm(l_r=l_r - 10, k_f=leg)] if l_r > 100 and leg >= k_f else []
        stock = product([b for b in WIDTHS if 160 <= b <= 320], plates(in_unit(i.t_w, "mm"), 40))
        for b, t in before(calculation, (b_r, t_r), stock, lambda each: each[0] * each[1]):
            yield mm(b_r=b, t_r=t)

    options = {"N": kN(800, 1100, 1400), "Q": kN(120, 60, 220), "t_w": ("10 mm", "8 mm"), "l_ef_y": ("4 m", "5.5 m")}
    assert_none_passes("web-opening", options | {"k_f": (None, "5 mm")}, rivals)


@pytest.mark.parametrize("schemes", [("portal",), ("half-diagonal", "cross-rigid", "diagonal")])
def test_bracing_has_the_lightest_angles_in_every_member(schemes):
    def rivals(calculation):
        results = calculation.solution.results
        held = {key: results[key] for key in results["members"]}
        for key, name in held.items() if calculation.solution.ok else ():
            area = find_angle(name, paired=True).A.magnitude
            lighter = [angle for angle in angle_members.stock() if angle.A.magnitude < area]
            yield from (held | {key: angle.name} for angle in lighter[-3:])

    options = {"scheme": schemes, "crane_girder": (False,), "H_wind": kN(70, 20, 250), "angles": ("paired", "single")}
    assert_none_passes("bracing", options | {"level": ("lower", "upper")}, rivals)

import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import says, shown, sides


def layer(soil, t, I_L=None):
    return {"soil": soil, "t": f"{t} m", "I_L": I_L}


# The tip is at 7 m, and the slices are centred at 2, 4 and 6 m: all on rows of the tables.
WALL = {"N": "250 kN/m", "d": "1 m", "l_pile": "6.05 m", "layers": [layer("fine-sand", 20)]}
COLUMN = {"N": "1100 kN", "n": 4, "h_cap": "0.6 m"}
P = (2400 * 0.09 + 1.2 * 2 * (30 + 38 + 42)) / 1.4
WEIGHT = 1.1 * 25 * 0.09 * 6.05


def solve(**changes):
    return calc.solve("pile-foundation", WALL | changes)


def result(key, unit, **changes):
    return solve(**changes).results[key].m_as(unit)


@pytest.mark.parametrize(
    ("soil", "I_L", "R", "f"),
    [
        ("gravelly-sand", None, 9700, 42 + 53 + 58),
        ("coarse-sand", None, 7300, 42 + 53 + 58),
        ("medium-sand", None, 3700, 42 + 53 + 58),
        ("silty-sand", None, 1400, 21 + 27 + 31),
        ("clay", -0.2, 9700, 42 + 53 + 58),
        ("loam", 0.35, (3300 + 2200) / 2, (110 + 79) / 2),
        ("sandy-loam", 0.6, 850, 12 + 16 + 18),
    ],
)
def test_tables(soil, I_L, R, f):
    results = solve(layers=[layer(soil, 20, I_L)]).results
    assert results["R"].m_as("kPa") == approx(R)
    assert results["F_side"].m_as("kN") == approx(1.2 * 2 * f)


@pytest.mark.parametrize(("top", "f"), [(layer("fill", 3), 0), (layer("loam", 3, 1.1), 0), (layer("loam", 3, 1), 4)])
def test_soil_outside_the_table_gives_no_friction(top, f):
    assert result("F_side", "kN", layers=[top, layer("fine-sand", 20)]) == approx(1.2 * 2 * (f + 38 + 42))


def test_slice_above_the_first_row_gives_no_friction():
    slices = solve(d="0 m", layers=[layer("clay", 1, 0.2), layer("fine-sand", 20)]).results["slices"]
    assert [each["f"].m_as("kPa") for each in slices[:2]] == [0, 30]


def test_pilot_hole_halves_the_friction():
    assert result("F_side", "kN", driving="pilot-hole") == approx(1.2 * 110)


@pytest.mark.parametrize(
    ("changes", "weight"), [({}, WEIGHT), ({"norm": "SNiP"}, 0), ({"norm": "SNiP", "pile_weight": True}, WEIGHT)]
)
def test_spacing_with_cap_soil_and_own_weight(changes, weight):
    N_d = 250 + 1.1 * 25 * 0.5 * 0.4 + 1.15 * 18 * 0.1 * 0.6
    report = solve(**changes)
    assert report.results["spacing_max"].m_as("m") == approx((P - weight) / N_d)
    assert 0 <= (P - WEIGHT) / N_d - report.results["spacing"].m_as("m") < 0.05


def test_omitted_weight_that_would_overload_is_a_warning():
    warned = [bool(solve(norm="SNiP", n_rows=1, spacing=a).to_dict()["warnings"]) for a in ("1.25 m", "1.3 m")]
    assert warned == [False, True]


def test_snip_selects_with_room_for_the_weight_unless_told_not_to():
    """Four piles carry 342.9 kN each: 1300 kN with its cap puts 337.1 kN on one, which itself weighs 15 kN."""
    column = {"norm": "SNiP", "N": "1300 kN", "h_cap": "0.6 m"}
    assert [solve(**column, pile_weight=flag).results["n"] for flag in (None, False)] == [5, 4]
    assert result("spacing", "m", norm="SNiP", pile_weight=False) == approx(1.3)


def test_rows_are_added_when_piles_would_stand_too_close():
    assert [solve(N=f"{N} kN/m").results["n_rows"] for N in (350, 370, 750)] == [1, 2, 3]


def test_selected_pile_is_the_shortest():
    l = result("l_pile", "m", l_pile=None, N="450 kN/m")
    assert failed(solve(N="450 kN/m", l_pile=f"{l - 1} m", n_rows=1)) == {"soil"}


def test_tip_is_not_left_just_over_soft_soil():
    layers = [layer("fine-sand", 5), layer("clay", 3, 0.9), layer("fine-sand", 20)]
    assert result("l_pile", "m", l_pile=None, N="50 kN/m", layers=layers) == 9
    assert solve(l_pile="3 m", N="50 kN/m", layers=layers).to_dict()["warnings"]


@pytest.mark.parametrize(("below", "length"), [(layer("clay", 20, 0.6), 5), (layer("gravelly-sand", 20), 3)])
def test_tip_is_not_left_just_over_weaker_soil(below, length):
    """A pile of 3 m would end 50 mm above the second layer."""
    case = {"N": "50 kN/m", "layers": [layer("coarse-sand", 4), below]}
    assert bool(solve(**case, l_pile="3 m").to_dict()["warnings"]) == (length > 3)
    assert result("l_pile", "m", **case, l_pile=None) == length


def test_soil_that_ends_just_under_the_tip_is_listed():
    lists = [solve(layers=[layer("fine-sand", t)]).to_dict()["not_checked"] for t in (8.4, 8.5)]
    assert [any("last layer" in item for item in each) for each in lists] == [True, False]


def test_given_tip_resistance_does_not_shorten_a_selected_pile():
    case = {"N": "100 kN/m", "l_pile": None, "layers": [layer("clay", 8, 0.9), layer("medium-sand", 20)]}
    assert result("l_pile", "m", **case, R="3500 kPa") == 8
    assert refused("pile-foundation", WALL | case | {"R": "6000 kPa"}) == "l_pile"


@pytest.mark.parametrize(("norm", "share"), [("SP", 0.5), ("SNiP", 0.6)])
def test_long_cantilever_of_the_cap_has_the_least_shear_of_its_norm(norm, share):
    report = solve(**COLUMN, norm=norm, spacing="4.5 m")
    N_1 = (1100 + 25 * (1.1 * 25 * 0.6 + 1.15 * 18 * 0.4)) / 4
    assert utilization(report, "cap_shear_along") == approx(2 * N_1 / (share * 810 * 5 * 0.53))


def test_group_under_a_column():
    N_1 = (1100 + 1.4**2 * (1.1 * 25 * 0.6 + 1.15 * 18 * 0.4)) / 4
    report, h_0, R_bt = solve(**COLUMN), 0.53, 810
    assert utilization(report, "soil") == approx((N_1 + WEIGHT) / P)
    assert report.results["cap_along"]["M"].m_as("kN*m") == approx(2 * N_1 * 0.25)
    assert utilization(report, "cap_shear_along") == approx(2 * N_1 / (2.5 * R_bt * 1.4 * h_0))
    # The worst pyramid has two steep faces, which gain 2.5 times, and two at 45°.
    faces = 2 * 2.5 * (0.4 + h_0) + 2 * (0.4 + 0.4 * h_0)
    assert utilization(report, "cap_punching") == approx(4 * N_1 / (R_bt * faces * h_0))
    assert [solve(N=f"{N} kN").results["n"] for N in (1200, 1400, 1750, 2300)] == [4, 5, 6, 8]


@pytest.mark.parametrize(
    ("soil", "top", "fails"),
    [("fine-sand", 6, False), ("fine-sand", 6.1, True), ("medium-sand", 6.5, False), ("medium-sand", 6.6, True)],
)
def test_entry_into_the_bearing_layer(soil, top, fails):
    assert ("entry" in failed(solve(layers=[layer("loam", top, 0.5), layer(soil, 9)]))) == fails


STRONG = {"R": "20000 kPa", "l_pile": "15 m"}


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"spacing": "1.4 m", "n_rows": 1}, "soil"),
        ({"spacing": "0.85 m"}, "spacing"),
        ({"b_cap": "0.35 m"}, "cap_width"),
        (COLUMN | {"l_cap": "1.25 m"}, "cap_length"),
        (STRONG | {"N": "1300 kN/m", "n_rows": 1}, "material"),
        (STRONG | {"N": "900 kN/m", "spacing": "1.1 m", "h_cap": "0.3 m"}, "cap_strut"),
        (STRONG | {"N": "500 kN/m", "spacing": "1.8 m", "h_cap": "0.4 m", "n_rows": 1}, "cap_zone_along"),
        (STRONG | {"N": "900 kN/m", "spacing": "5 m", "h_cap": "0.4 m"}, "cap_bars_along"),
        (COLUMN | {"h_cap": "0.3 m", "spacing": "1.5 m"}, "cap_shear_across"),
        (COLUMN | {"h_cap": "0.3 m"}, "cap_punching"),
    ],
)
def test_each_check_can_fail(changes, check):
    assert check in failed(solve(**changes))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"layers": [layer("fine-sand", 7)]}, "layers"),
        ({"layers": [layer("clay", 20, 0.61)]}, "l_pile"),
        ({"layers": [layer("clay", 20, 0.7)], "l_pile": None}, "layers"),
        ({"layers": [layer("clay", 20)]}, "layers.0.I_L"),
        ({"layers": [layer("fine-sand", 20, 0.2)]}, "layers.0.I_L"),
        ({"l_pile": "2 m"}, "l_pile"),
        ({"n": 4}, "n"),
        ({"N": "900 kN", "n": 7}, "n"),
        ({"N": "900 kN", "n_rows": 2}, "n_rows"),
        ({"l_embed": "300 mm", "h_cap": "0.4 m"}, "h_cap"),
        ({"rebar": "A-III"}, "rebar"),
    ],
)
def test_refusals(changes, field):
    assert refused("pile-foundation", WALL | changes) == field


def test_shear_in_the_cap_is_taken_at_the_face_of_a_pile():
    """The greatest shear of a continuous beam is 0.6 q a, at the axis of its first inner support."""
    report = solve(spacing="1.2 m")
    q = report.results["N_d"].m_as("kN/m")
    assert sides(report, "cap_strut", "kN")[0] == approx(0.6 * q * 1.2 - q * 0.15)


def test_importance_factor_multiplies_the_weight_of_a_pile():
    assert shown(solve(gamma_n=1.2), "G_pile", "kN") == [approx(1.2 * WEIGHT)]


@pytest.mark.parametrize(("R", "warned"), [(590, True), (600, False)])
def test_tip_resistance_under_the_whole_table_is_doubted(R, warned):
    assert says(solve(R=f"{R} kPa"), "that of a shallow footing") == warned


@pytest.mark.parametrize(("rows", "sought"), [(None, True), (1, False)])
def test_search_is_told_of_only_where_there_is_a_choice(rows, sought):
    report = solve(N="3000 kN/m", n_rows=rows)
    assert [says(report, "fewest rows"), says(report, "No candidate passes")] == [sought, sought]

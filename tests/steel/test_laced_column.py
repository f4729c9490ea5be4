from math import hypot, sqrt

import numpy as np
import pytest
from pytest import approx

import calc
from calc.core import table
from calc.core.blocks import Grid
from calc.steel.laced_column.inputs import EXAMPLE
from tests.helpers import failed, refused, utilization
from tests.samples import CASES, read_case
from tests.working import says, shown, sides

GIVEN = read_case(CASES / "laced-column" / "redesigned.toml")["inputs"]
HEAVY = read_case(CASES / "laced-column" / "heavy.toml")["inputs"]
ROOT = sqrt(230 / 206_000)


def solve(base=GIVEN, **changes):
    return calc.solve("laced-column", base | changes)


def forces(*pairs):
    return [{"N": f"{N} kN", "M": f"{M} kN*m"} for N, M in pairs]


def channel(**sizes):
    return GIVEN["outer_branch"] | {key: f"{size} mm" for key, size in sizes.items()}


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"combinations": forces((1973, -1500))}, "crane_stability"),
        ({"combinations": forces((1973, 2500))}, "outer_stability"),
        ({"combinations": forces((100, 3300))}, "crane_tension"),
        ({"l_b": "3.4 m"}, "crane_nodes"),
        ({"l_ef_y": "32 m"}, "crane_slenderness"),
        ({"l_ef_x": "70 m"}, "in_plane"),
        ({"l_ef_x": "90 m"}, "slenderness"),
        ({"outer_branch": channel(t_f=10)}, "outer_flange"),
        ({"outer_branch": channel(t_w=5)}, "outer_web"),
        ({"outer_branch": channel(h_w=1300)}, "outer_edge"),
        ({"Q": "300 kN"}, "lacing_stability"),
        ({"lacing": "50x5"}, "lacing_slenderness"),
    ],
)
def test_each_check_can_fail(changes, check):
    assert check in failed(solve(**changes))


def test_branch_forces_balance_every_combination():
    r = solve().results
    for (N, M), each in zip([(1973.34, -1103.16), (1378.44, 1536.21)], r["branch_forces"], strict=False):
        assert (each["N_crane"] + each["N_outer"]).m_as("kN") == approx(N)
        assert (each["N_outer"] * r["y_outer"] - each["N_crane"] * r["y_crane"]).m_as("kN*m") == approx(M)


def test_mass_counts_both_planes_of_lacing():
    branches, diagonal = 92.98 + 52 * 1.6 + 2 * 24 * 1.6, (143.06**2 + 137.5**2) ** 0.5
    assert solve().results["mass"].m_as("kg/m") == approx(0.785 * (branches + 2 * 17.2 * diagonal / 137.5), rel=1e-3)


def test_notional_shear_governs_a_small_real_one():
    r = solve(Q="1 kN").results
    phi = 1 - (0.073 - 5.53 * 230 / 206_000) * (52.33 * (230 / 206_000) ** 0.5) ** 1.5
    Q_fic = 7.15e-6 * (2330 - 206_000 / 230) * 1973.34 / phi
    assert r["N_d"].m_as("kN") == approx(Q_fic * 94.311 / 135.99, rel=1e-3)


def test_shear_of_a_combination_counts_whatever_its_sign():
    rows = [{"N": "1000 kN", "M": "0 kN*m", "Q": "-271.98 kN"}]
    assert solve(combinations=rows).results["N_d"].m_as("kN") == approx(2 * 94.311, rel=1e-3)


def test_struts_halve_the_free_length():
    assert utilization(solve(struts=True), "crane_nodes") == approx(137.5 / 4.16 / 80, rel=2e-3)


def test_slender_back_plate_counts_in_part():
    r = solve(outer_branch=channel(t_w=10)).results
    working = (r["N_outer"] / (r["phi_outer"] * r["sigma_outer"])).m_as("cm**2")
    assert 128.8 - (46 - 1.2 * 29.93) < working < 128.8 - (46 - 1.35 * 29.93)


def test_column_is_a_truss_beyond_the_table():
    report = solve(combinations=forces((20, 900), (20, -900)))
    assert report.ok and "phi_e" not in report.results


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize("base", [EXAMPLE, HEAVY | {"steel": "С255"}])
def test_selected_column_passes_with_little_to_spare(base, norm):
    report = solve(base, norm=norm)
    assert report.ok
    assert max(utilization(report, id) for id in ("crane_stability", "outer_stability", "in_plane")) > 0.95


def test_selection_is_lighter_than_a_known_passing_column():
    free = {key: value for key, value in GIVEN.items() if key not in ("crane_branch", "outer_branch", "lacing", "l_b")}
    assert solve(free).results["mass"] < solve().results["mass"]


def test_selected_pitch_divides_the_height():
    panels = 2 * 16_000 / solve(HEAVY).results["l_b"].m_as("mm")
    assert panels == approx(round(panels), abs=0.02)


def test_welded_branch_is_taken_beyond_the_catalogue():
    report = solve(HEAVY, steel="С255", combinations=forces((12_000, -6000), (9000, 9000)))
    assert report.ok and "t_f" in report.results["crane_branch"]


def test_nearest_miss_is_shown_when_nothing_passes():
    assert "crane_stability" in failed(solve(EXAMPLE, crane_branch="30Б1"))


def test_factor_never_rises_with_slenderness_or_eccentricity():
    cells = [[value for key, value in row.items() if key != "lambda_bar"] for row in table("steel/phi_e_laced").rows]
    assert all(list(line) == sorted(line, reverse=True) for line in (*cells, *zip(*cells, strict=True)))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"h_lower": "400 mm", "outer_branch": channel(b_f=300)}, "h_lower"),
        ({"outer_branch": channel(h=600)}, "outer_branch.h"),
        ({"crane_branch": "51Б1"}, "crane_branch"),
        ({"lacing": "111x8"}, "lacing"),
        ({"symmetric": True}, "outer_branch"),
        ({"l_ef_x": "120 m"}, "l_ef_x"),
        ({"N": "100 kN"}, "M"),
    ],
)
def test_refusals(changes, field):
    assert refused("laced-column", GIVEN | changes) == field


def test_welded_channel_by_its_rectangles():
    """A back plate 52 × 4 cm and two flanges 12 × 2 cm."""
    report = solve(outer_branch=channel(t_w=40, b_f=120, t_f=20), combinations=forces((1973, 1310)))
    areas, places = np.array([208, 48]), np.array([2, 10])
    z_0 = np.average(places, weights=areas)
    assert shown(report, "I_b2", "cm**4") == approx([areas @ (places - z_0) ** 2 + (52 * 4**3 + 4 * 12**3) / 12])
    assert shown(report, "a", "cm") == approx([150 - report.results["y_crane"].m_as("cm") - 2])


@pytest.mark.parametrize(("t_w", "t_f"), [(25, 16), (16, 25)])
def test_welded_branch_has_the_strength_of_its_thicker_plate(t_w, t_f):
    report = solve(R_y=None, outer_branch=channel(t_w=t_w, t_f=t_f))
    assert sides(report, "outer_stability", "MPa")[1] == 230  # С255 has 240 MPa up to 20 mm


@pytest.mark.parametrize(
    ("outer", "lambda_bar", "limit"),
    [
        (channel(t_w=20), 0.7, 1),
        (channel(t_w=20), 2, 1.23),
        (channel(t_w=20), 4.2, 1.6),
        ("20У", 0.9, 1.2),
        ("20У", 2, 1.4),
    ],
)
def test_web_of_a_channel(outer, lambda_bar, limit):
    """Table 9 of СП 16; a welded channel takes the row of a bent one."""
    close = {"outer_branch": outer, "l_b": "300 mm"}
    i_y = solve(**close, l_ef_y="3 m").results["i_y_outer"].m_as("m")
    assert sides(solve(**close, l_ef_y=f"{lambda_bar * i_y / ROOT} m"), "outer_web")[1] == approx(limit)


def test_edge_of_a_wide_back_plate():
    """It stands out 200 mm on each side."""
    assert sides(solve(outer_branch=channel(h_w=892)), "outer_edge")[0] == approx(200 / 16 * ROOT)


@pytest.mark.parametrize(("t_w", "is_warned"), [(6, True), (7, False)])
def test_slender_back_plate_calls_for_stiffeners(t_w, is_warned):
    """460 mm between the flanges is 2.56 and 2.20 in relative slenderness."""
    assert says(solve(outer_branch=channel(t_w=t_w)), "needs transverse stiffeners") == is_warned


def test_mass_counts_the_struts():
    """In each of two planes, a pitch has two diagonals and two struts; L110×8 weighs 13.5 kg/m."""
    results = solve(struts=True).results
    h_0 = results["h_0"].m_as("m")
    assert results["mass_lacing"].m_as("kg/m") == approx(13.5 * 2 * (hypot(2 * h_0, 2.75) + 2 * h_0) / 2.75, rel=1e-3)


@pytest.mark.parametrize(("H", "is_warned"), [(8.2, True), (8.3, False)])
def test_fewer_than_six_panels_are_warned_of(H, is_warned):
    assert says(solve(H_lower=f"{H} m"), "fewer than six panels") == is_warned


def test_lacing_that_just_fails_gives_way_to_the_next_angle():
    first = solve(lacing=None)
    second = solve(lacing=None, Q=f"{1.0005 * 135.99 / utilization(first, 'lacing_stability')} kN")
    assert first.ok and second.ok and second.results["lacing"] != first.results["lacing"]


@pytest.mark.parametrize("count", [1, 3])
def test_combinations_are_compared_only_if_there_are_several(count):
    report = solve(combinations=GIVEN["combinations"][:count])
    tables = [block for block in report._calculation.solution.blocks if isinstance(block, Grid)]
    assert len(tables) == len(shown(report, "M", "kN*m")) == (count > 1)


@pytest.mark.parametrize(
    ("inputs", "crane", "outer"),
    [
        (
            {"combinations": forces((2556, -286), (2300, 1034)), "Q": "26 kN", "l_ef_x": "56.6 m", "l_ef_y": "4.5 m"}
            | {"h_lower": "1500 mm", "norm": "SNiP", "steel": "С345", "gamma_c": 0.95},
            "45Б1",
            {"h_w": 470, "t_w": 16, "b_f": 110, "t_f": 12, "h": 443},
        ),
        (
            {"combinations": forces((1169, -419), (1052, 553)), "Q": "106 kN", "l_ef_x": "44.3 m", "l_ef_y": "5.7 m"}
            | {"h_lower": "1250 mm", "steel": "С255"},
            "25Б3",
            {"h_w": 280, "t_w": 12, "b_f": 120, "t_f": 10, "h": 255},
        ),
    ],
)
def test_pair_that_passes_only_with_the_lacing_that_it_needs_is_found(inputs, crane, outer):
    """With the next lighter angle, which fails as a diagonal, the column as a whole would be too slender."""
    given = solve(inputs, crane_branch=crane, outer_branch=channel(**outer))
    assert given.ok and solve(inputs).results["A"] <= given.results["A"]


def test_slope_of_the_diagonals():
    """Two I-sections 1500 mm apart with nodes every 1732 mm make equilateral triangles."""
    report = solve(symmetric=True, outer_branch=None, h_lower="1500 mm", l_b="1732 mm")
    assert report.results["theta"].m_as("deg") == approx(60, abs=0.01)


@pytest.mark.parametrize(("l_b", "is_odd"), [("1400 mm", True), ("2500 mm", False), ("5400 mm", True)])
def test_diagonals_at_an_unusual_slope_are_warned_of(l_b, is_odd):
    """Between axes 1500 mm apart these stand at 65°, 50° and 29°."""
    report = solve(symmetric=True, outer_branch=None, h_lower="1500 mm", l_b=l_b)
    assert says(report, "Diagonals usually stand") == is_odd


def test_branches_of_unequal_depth_are_warned_of():
    assert says(solve(outer_branch=channel(h=400)), "differ in depth") and not says(solve(), "differ in depth")


def test_flange_thinner_than_the_angle_limits_the_leg():
    thin = channel(t_f=8)
    assert sides(solve(outer_branch=thin, lacing="100x10"), "lacing_flange_leg_max", "mm")[1] == approx(9.6)
    assert "lacing_flange_leg_max" not in {check.id for check in solve(outer_branch=thin, lacing="100x7").checks}

import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import says

POST = {"l": "12 m", "B": "6 m", "w_n": "0.35 kPa", "g_n": "0.4 kPa", "l_ef_y": "6 m", "steel": "С245"}
WELDED = {"h": "400 mm", "b": "200 mm", "t_w": "8 mm", "t_f": "12 mm"}
A, I_X = 78.08e-4, (0.2 * 0.4**3 - 0.192 * 0.376**3) / 12


def solve(**changes):
    return calc.solve("wall-post", POST | changes)


def test_forces_and_deflection():
    results = solve(section=WELDED, g_n="3 kPa", n=4, F="20 kN", a="100 mm", gamma_n=1.1).results
    q, P = 1.1 * 1.4 * 2.1, 1.1 * 1.2 * 54
    assert results["M"].m_as("kN*m") == approx(q * 18 + P * 0.3)
    assert results["N"].m_as("kN") == approx(4 * P + 1.1 * (1.05 * 7.85 * 9.81 * A * 12 + 20))
    assert results["Q"].m_as("kN") == approx(q * 6 + 4 * P * 0.3 / 12)
    assert results["f"].m_as("m") == approx((5 * 2.1 * 12**4 / 384 + 54 * 0.3 * 9) / (2.06e8 * I_X))


def test_heavy_wall_makes_a_column_and_none_a_beam():
    assert "phi_e" in solve(section=WELDED, g_n="3 kPa").results
    report = solve(section=WELDED, g_n="0 kPa")
    assert "phi_e" not in report.results
    assert utilization(report, "strength") == approx((1.05 * 7.85 * 9.81 * 12 + 52.92 * 0.2 / I_X) / 240e3)


def test_beam_with_no_restraints_is_checked_for_lateral_buckling():
    def ids(l_ef_y):
        return {check.id for check in solve(section=WELDED, g_n="0 kPa", l_ef_y=l_ef_y).checks}

    assert ids(None) - ids("6 m") == {"lateral"}


@pytest.mark.parametrize(
    ("change", "id"),
    [
        ({"n_0": 1000}, "deflection"),
        ({"l_ef_y": "8.5 m", "w_n": "0.05 kPa"}, "slenderness"),
        ({"w_n": "1.2 kPa"}, "out_of_plane"),
    ],
)
def test_each_check_can_fail(change, id):
    assert solve(section=WELDED).ok
    assert id in failed(solve(section=WELDED, **change))


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
def test_selected_section_passes_when_given_back(norm):
    report = solve(norm=norm)
    assert report.ok and solve(norm=norm, section=report.results["section"]).ok


def test_nothing_passes():
    assert not solve(w_n="19 kPa", l="30 m", norm="SNiP").ok


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"g_n": None}, "g_n"),
        ({"w_n": "-1 kPa"}, "w_n"),
        ({"section": "30Ш1", "series": "Б"}, "series"),
        ({"n": 1.5}, "n"),
        ({"section": WELDED, "catalogue": "ГОСТ 26020-83"}, "catalogue"),
    ],
)
def test_refusals(change, field):
    assert refused("wall-post", POST | change) == field


@pytest.mark.parametrize("thick", ["t_w", "t_f"])
def test_welded_post_has_the_strength_of_its_thicker_plate(thick):
    """С255 has 240 MPa up to 20 mm."""
    assert solve(section=WELDED | {thick: "25 mm"}, steel="С255").results["R_y"].m_as("MPa") == 230


def test_restraints_are_left_unchecked_only_where_there_are_any():
    assert says(solve(section=WELDED), "must hold both flanges")
    assert not says(solve(section=WELDED, l_ef_y=None), "must hold both flanges")

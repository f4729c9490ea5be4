import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.oracles import agrees, cells
from tests.working import shown, sides

GIRDER = {"M": "1800 kN*m", "Q": "600 kN", "steel": "С255"}
GIRDER |= {"h_w": "1190 mm", "t_w": "12 mm", "b_f": "400 mm", "t_f": "20 mm"}
SPLICE = GIRDER | {"d_b": "24 mm", "m": 2, "a": "80 mm", "l_1": "1040 mm", "l_2": "80 mm"}
WEB = {"M_w": "1500 kN*m", "Q": "4500 kN", "d_b": "24 mm", "a": "80 mm", "l_1": "1440 mm"}
I_W = 1.2 * 119**3 / 12
I_X = I_W + 2 * (40 * 2**3 / 12 + 80 * 60.5**2)
AREA = 1.2 * 119 + 160
N_BU = 2 * 72.8 * 3.53 * 0.42 / 1.12


def solve(base=SPLICE, **changes):
    return calc.solve("beam-splice", base | changes)


def test_bolt_group_tables_of_the_guide():
    wrong = []
    for cell in cells("bolt-groups"):
        sizes = {key: f"{cell[column]} mm" for key, column in (("a", "pitch_mm"), ("l_1", "l_1_mm"), ("l_2", "l_2_mm"))}
        result = solve(WEB, m=1, **sizes).results[cell["quantity"]]
        computed = result.m_as(cell["unit"]) if cell["unit"] else result
        if not agrees(computed, cell["printed"]):
            wrong.append((cell, computed))
    assert wrong == []


def test_forces_divide_between_the_web_and_the_flanges():
    results = solve(N="500 kN", gamma_n=1.1).results
    M, Q, N = 1.1 * 180_000, 1.1 * 600, 1.1 * 500
    M_w = M * I_W / I_X + Q * 8.5
    assert results["N_f"].m_as("kN") == approx(M * (1 - I_W / I_X) / 121 + N * 80 / AREA)
    along = M_w * 52 / (2 * sum((8 * k - 52) ** 2 for k in range(14))) + N * 1.2 * 119 / AREA / 28
    assert results["N_b"].m_as("kN") == approx((along**2 + (Q / 28) ** 2) ** 0.5)


def test_flange_bolts_follow_the_basis():
    assert solve().results["n_f"] == 10 and utilization(solve(), "flange_slip") == approx(80 * 24 / 10 / N_BU)
    assert solve(basis="forces").results["n_f"] == 8  # six, with a factor of 0.9, carry 1041 kN of 1155


@pytest.mark.parametrize(
    ("changes", "area"), [({}, 80), ({"load": "dynamic"}, 69.2), ({"n_across": 4}, 1.18 * 58.4)], ids=str
)
def test_area_of_the_flange(changes, area):
    assert solve(**changes).results["N_splice"].m_as("kN") == approx(24 * area)


@pytest.mark.parametrize(("load", "factor"), [("static", 1.18), ("dynamic", 1)])
def test_beam_through_the_holes(load, factor):
    holes = 4 * 2.7 * 2 * 60.5**2 + sum(2.7 * 1.2 * (8 * k - 52) ** 2 for k in range(14))
    assert solve(load=load).results["sigma"].m_as("kN/cm**2") == approx(180_000 * 61.5 / (factor * (I_X - holes)))


def test_one_friction_surface_has_no_inner_covers():
    results = solve(k=1).results
    assert "t_inner" not in results and results["N_bu"].m_as("kN") == approx(N_BU / 2)


def test_pattern_of_the_guide_is_selected():
    results = solve(WEB, norm="SNiP", load="dynamic").results
    assert (results["m"], results["n"]) == (3, 39)


def test_pitch_is_doubled_only_where_the_covers_allow():
    assert solve(GIRDER).results["l_2"].m_as("mm") == 80
    assert solve(GIRDER, t_web_cover="14 mm").results["l_2"].m_as("mm") == 1040


@pytest.mark.parametrize(
    ("changes", "checks"),
    [
        ({}, set()),
        ({"m": 1, "surface": "brushed"}, {"web_slip"}),
        ({"a": "65 mm", "l_2": None}, {"web_pitch_min"}),
        ({"e": "75 mm"}, {"web_end_min"}),
        ({"l_1": "1120 mm", "l_2": None}, {"web_fit"}),
        ({"l_2": "400 mm", "t_web_cover": "12 mm"}, {"web_pitch_max"}),
        ({"t_web_cover": "7.6 mm"}, {"web_cover_inertia"}),
        ({"t_web_cover": "7.6 mm", "basis": "forces"}, set()),
        ({"t_web_cover": "8 mm", "M": "2300 kN*m"}, {"web_cover"}),
        ({"t_web_cover": "8 mm", "M": "0 kN*m", "Q": "1150 kN"}, {"web_cover_shear"}),
        ({"n_along": 4}, {"flange_slip"}),
        ({"n_across": 6, "M": "1500 kN*m"}, {"flange_edge_min"}),
        ({"t_outer": "12 mm"}, {"outer_cover_gauge_max"}),
        ({"t_inner": "11 mm"}, {"inner_covers", "inner_covers_edge_max"}),
        ({"t_inner": "40 mm", "t_web_cover": "12 mm"}, {"covers_clear"}),
        ({"M": "2950 kN*m"}, {"beam"}),
        ({"M": "3100 kN*m"}, {"beam", "flange"}),
        ({"Q": "1250 kN"}, {"beam_shear"}),
    ],
)
def test_checks(changes, checks):
    assert failed(solve(**changes)) == checks


def test_web_bolts_alone_are_checked_for_pitch_and_fit():
    assert failed(solve(WEB, a="120 mm", l_2="480 mm", h_w="1500 mm")) == {"web_pitch_max", "web_fit"}


@pytest.mark.parametrize("steel", ["С255", "С345Б"])
@pytest.mark.parametrize(("section", "M"), [("30Б1", 50), ("40Б2", 150), ("50Ш2", 400), ("70Б1", 500), ("40К2", 400)])
def test_splice_of_a_rolled_beam_is_selected(section, M, steel):
    assert calc.solve("beam-splice", {"section": section, "M": f"{M} kN*m", "Q": "80 kN", "steel": steel}).ok


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (SPLICE | {"l_1": "1000 mm"}, "l_1"),
        (SPLICE | {"l_2": "160 mm"}, "l_2"),
        (SPLICE | {"M": None}, "M"),
        (SPLICE | {"M_w": "1 kN*m"}, "M_w"),
        (SPLICE | {"section": "60Б1"}, "section"),
        (SPLICE | {"n_across": 3}, "n_across"),
        (SPLICE | {"b_f": "80 mm"}, "b_f"),
        (SPLICE | {"k": 1, "t_inner": "10 mm"}, "t_inner"),
        (SPLICE | {"steel_cover": "С235"}, "steel_cover"),
        (WEB | {"l_1": None}, "l_1"),
        ({"M": "9 kN*m", "steel": "С245", "section": "30", "catalogue": "ГОСТ 8239-89"}, "catalogue"),
    ],
)
def test_refusals(inputs, field):
    assert refused("beam-splice", inputs) == field


def test_web_covers_fail_by_the_reduced_stress_under_an_axial_force_with_shear():
    """Two covers of 1440 by 8 mm with 18 holes. The web takes 4000 kN, and its bolts stand 85 mm from the joint."""
    beam = {"steel": "С355", "h_w": "1500 mm", "t_w": "20 mm", "b_f": "300 mm", "t_f": "16 mm", "basis": "forces"}
    inputs = beam | {"M": "0 kN*m", "Q": "1860 kN", "N": "5280 kN", "l_1": "1360 mm"}
    report = solve(**inputs, t_web_cover="8 mm")
    area, inertia = 16 * (1440 - 18 * 27), 16 * (1440**3 / 12 - 27 * sum(y**2 for y in range(-680, 681, 80)))
    reduced = max(
        ((4e6 / area + 1860e3 * 85 * y / inertia) ** 2 + 3 * (1.5 * 1860e3 / area * (1 - (y / 720) ** 2)) ** 2) ** 0.5
        for y in range(721)
    )
    assert failed(report) == {"web_cover_reduced"}
    assert utilization(report, "web_cover_reduced") == approx(0.87 * reduced / 350, rel=1e-3)
    assert solve(**inputs).ok


@pytest.mark.parametrize(("n_across", "gauges"), [(2, []), (4, [90])])
def test_lines_on_one_side_of_the_web_are_spaced_too(n_across, gauges):
    """Two lines share a strip of 180 mm."""
    report = solve(n_across=n_across)
    assert shown(report, "g", "mm") == approx(gauges)
    assert sides(report, "flange_gauge_min", "mm") == approx([2.5 * 27, min([*gauges, 220])])


def test_covers_of_a_strong_steel_need_three_holes_between_bolts():
    close = {"a": "70 mm", "l_1": "980 mm", "l_2": "0 mm", "m": 3}  # 2.6 holes of 27 mm
    assert failed(solve(**close, steel_cover="С390")) - failed(solve(**close)) == {"web_pitch_min"}

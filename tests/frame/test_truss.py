import random
from math import sqrt

import pytest

import calc
from calc.core.text import plain
from calc.frame.solver import PIN, ROLLER, LoadCase, Member
from calc.frame.truss.inputs import TrussInputs
from tests.frame.peer import end_forces, pynite
from tests.helpers import failed, refused

ROOF = {"L": "24 m", "q_dead": "20 kN/m", "q_snow": "10 kN/m", "steel": "С245"}


def solve(**inputs):
    return calc.solve("truss", ROOF | inputs)


def results(**inputs):
    return solve(**inputs).to_dict()["results"]


def member(name, **inputs):
    found = results(**inputs)["members"][name]
    return {key: value["value"] if isinstance(value, dict) else value for key, value in found.items()}


@pytest.mark.parametrize("seed", range(5))
def test_forces_and_deflection_agree_with_pynite(seed):
    rng = random.Random(seed)
    L, n, h = rng.uniform(18, 36), (6, 8, 10, 12, 14)[seed], rng.uniform(2, 3.5)
    dead, snow, M_1, M_2, N = (rng.uniform(*pair) for pair in ((3, 30), (5, 30), (-900, 0), (-500, 300), (-80, 40)))
    found = results(
        L=f"{L} m", d=f"{L / n} m", H_truss=f"{h} m", slope=rng.uniform(0, 0.15) * (seed % 3 > 0),
        q_dead=f"{dead} kN/m", q_snow=f"{snow} kN/m",
        end_moments=[{"M_left": f"{M_1} kN*m", "M_right": f"{M_2} kN*m", "N": f"{N} kN"}],
    )  # fmt: skip
    nodes = [(node["x"]["value"], node["y"]["value"]) for node in found["nodes"]]
    bars, left, right = found["bars"], n + 1, len(nodes) - 1
    members = [Member(bar["start"], bar["end"], 20600 * found["members"][bar["member"]]["A"]["value"]) for bar in bars]
    members += [Member(left, 0, 1e9), Member(right, n, 1e9)]

    def over(q, low, high):
        reach = [min(x + L / n / 2, high) - max(x - L / n / 2, low) for x, _y in nodes[: n + 1]]
        return LoadCase({k: (0, -q * width, 0) for k, width in enumerate(reach) if width > 0})

    def ends(a, b):
        return LoadCase({0: (a / h, 0, 0), n: (-b / h, 0, 0), right: (b / h + N, 0, 0)})

    cases = [over(dead, 0, L), over(snow, 0, L), over(snow, 0, L / 2), over(snow, L / 2, L)]
    cases += [ends(M_1, M_2), ends(M_2, M_1), over(dead / 1.1 + snow / 1.4, 0, L)]
    model = pynite(nodes, members, {left: PIN, right: ROLLER}, cases)
    for index, bar in enumerate(bars):
        g, *rest = (end_forces(model, index, case)[0][0] for case in range(6))
        sums = [g + a + b for a in (0, *rest[:3]) for b in (0, *rest[3:])]
        sums += [0.9 / 1.1 * g + a for a in (0, *rest[:3])]
        ours = [found["members"][bar["member"]][key]["value"] for key in ("N", "N_min", "N_max")]
        assert ours == pytest.approx([g + rest[0], min(sums), max(sums)], rel=1e-3, abs=1e-3), bar
    sag = -model.nodes[str(n // 2)].DY["6"]
    assert found["f"]["value"] == pytest.approx(1000 * sag, rel=1e-3)
    beam = 5 * (dead / 1.1 + snow / 1.4) * L**4 / (384 * 2.06e8 * sag)
    assert found["I_eq"]["value"] == pytest.approx(beam * 1e8, rel=1e-3)


def test_hogging_moment_compresses_the_bottom_chord():
    found = member("bottom1", q_dead="5 kN/m", end_moments=[{"M_left": "-630 kN*m", "M_right": "-630 kN*m"}])
    assert found["N_min"] == pytest.approx(3.5 * 15 * 3 / 3.15 - 200)
    assert found["lambda_u"] <= 150


def test_half_snow_reverses_a_middle_diagonal():
    found = member("diag4", q_dead="3 kN/m", q_snow="20 kN/m")
    assert found["N"] > 0
    assert found["N_min"] == pytest.approx((4.5 * 0.9 / 1.1 - (60 - 30)) * sqrt(9 + 3.15**2) / 3.15)


def test_a_diagonal_that_only_the_design_dead_load_keeps_stretched_is_a_strut():
    # The shear of the middle panel is 1.5 q_dead - 1.5 q_snow: 0.75 kN, or -2.25 kN under 0.9 of the real weight.
    roof = {"q_dead": "11 kN/m", "q_snow": "10.5 kN/m", "sections": "diag4: 2L50x5"}
    assert member("diag4", **roof)["N_min"] == pytest.approx(-2.25 * 4.35 / 3.15)
    assert failed(solve(**roof)) == {"diag4"}


def test_compressed_bottom_chord_warns_until_its_restraints_are_given():
    rigid = {"q_dead": "5 kN/m", "end_moments": [{"M_left": "-630 kN*m"}]}
    assert solve(**rigid).to_dict()["warnings"]
    assert not solve(**rigid, l_y_bottom="6 m").to_dict()["warnings"]


def test_own_weight_is_carried():
    found = results(q_dead=None, g="2 kPa", B="6 m", slope=0.1)
    added = found["P_dead"]["value"] / 3 - 12 * sqrt(1.01)
    assert 0 <= added - found["mass"]["value"] * 1.05 * 9.81e-3 / 24 < 0.2
    assert results(q_dead=None, g="2 kPa", B="6 m", self_weight=False)["P_dead"]["value"] == pytest.approx(36)
    assert results(self_weight=True)["P_dead"]["value"] > results()["P_dead"]["value"] == pytest.approx(60)


def test_mass_of_one_size():
    found = results(sections=dict.fromkeys(results()["sections"], "2L100x8"))
    assert found["mass"]["value"] == pytest.approx(1.2 * 2 * 12.25 * (48 + 8 * 4.35 + 3 * 3.15), rel=1e-3)


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize(("L", "q"), [("18 m", "6 kN/m"), ("36 m", "60 kN/m")])
def test_selected_sizes_pass_when_given_back(norm, L, q):
    inputs = {"norm": norm, "L": L, "q_dead": q, "self_weight": True}
    report = solve(**inputs).to_dict()
    found = report["results"]
    assert report["ok"] and found["n_sizes"] <= 6
    assert solve(**inputs, **{key: found[key] for key in ("sections", "welds", "t_gusset", "H_truss", "d")}).ok


def test_steel_that_is_not_rolled_as_a_plate():
    assert solve(steel="С345").ok


def test_fewer_sizes_cost_steel():
    few, many = results(max_sizes=3), results(max_sizes=20)
    assert few["n_sizes"] == 3 < many["n_sizes"] and few["mass"]["value"] > many["mass"]["value"]
    assert all(name.count("x") == 1 for name in results(angles="equal")["sections"].values())


def test_chords_grow_until_the_deflection_passes():
    stiff = solve(n_0=800)
    assert stiff.ok and failed(solve(n_0=800, sections=results()["sections"])) == {"deflection"}


def test_stiff_truss_of_two_sizes_is_the_lightest():
    """The mass is the optimum of an integer program over all the equal angles, with the deflection as a constraint."""
    roof = {"L": "36 m", "q_dead": "8 kN/m", "q_snow": "10 kN/m", "steel": "С345", "angles": "equal"}
    assert results(**roof, n_0=600, max_sizes=2)["mass_angles"]["value"] == pytest.approx(4976.5, abs=0.1)


def test_given_legs_of_welds_ask_for_a_thicker_angle():
    """The heel takes 1.2 and the toe 0.9 of the thickness, so 10 and 8 mm need 9 mm."""
    report = solve(welds="diag4: 10 mm / 8 mm", max_sizes=30, angles="equal")
    assert report.ok and report.results["sections"]["diag4"] == "2L75x9"


def test_weld_that_no_angle_can_take_fails_on_the_lightest_one():
    report = solve(welds="diag4: 20 mm / 4 mm")
    assert failed(report) == {"diag4_welds"} and report.results["sections"] == results()["sections"]


def test_either_leg_of_an_unequal_angle_lies_on_the_gusset():
    assert member("top2", sections="top2: 2L125x80x8")["lambda_max"] == pytest.approx(300 / 3.27, rel=0.005)
    assert member("top2", sections="В2: 2L80x125x8")["lambda_max"] == pytest.approx(300 / 2.28, rel=0.005)


def test_service_factors():
    sections = {"post1": "2L70x5", "post2": "2L160x10"}
    assert [member(name, sections=sections)["gamma_c"] for name in ("post1", "post2", "diag1")] == [0.8, 1, 1]
    assert [member(name, sections=sections, norm="SNiP")["gamma_c"] for name in ("post1", "bottom1")] == [0.8, 0.95]


@pytest.mark.parametrize(
    ("inputs", "id", "title"),
    [
        ({"sections": "bottom2: 2L75x6"}, "bottom2", "strength"),
        ({"sections": "top4: 2L110x8"}, "top4", "overall stability"),
        ({"sections": "bottom1: 2L75x6", "l_y_bottom": "24 m"}, "bottom1", "limit slenderness"),
        ({"sections": "bottom1: 2L70x7", "heavy_cranes": True}, "bottom1", "limit slenderness"),
        ({"sections": "post1: 2L180x11", "steel": "С390"}, "post1", "local stability of the leg"),
        ({"sections": "diag2: 2L75x6", "welds": "diag2: 12 mm / 4 mm"}, "diag2_welds", "greatest leg"),
    ],
)
def test_failures(inputs, id, title):
    (check,) = (check for check in solve(**inputs).checks if not check.ok)
    assert check.id == id and title in plain(check.title, "en")


def test_overload_is_a_failed_check():
    assert "top6" in failed(solve(L="36 m", q_dead="400 kN/m"))


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(
    ("key", "given"),
    [("sections", {"top1": "2L90x6"}), ("l_ef_y", {"bottom2": "7.5 m"}), ("welds", {"diag1": {"k_f_toe": "6 mm"}})],
)
def test_line_in_the_form_reads_back(key, given, lang):
    field = TrussInputs.fields[key]
    assert field.write(field.read(plain(field.show(field.read(given)), lang))) == given


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"d": "2.5 m"}, "d"),
        ({"g": "2 kPa", "B": "6 m"}, "q_dead"),
        ({"q_dead": None, "g": "2 kPa"}, "B"),
        ({"q_snow": None}, "p_snow"),
        ({"sections": {"top9": "2L90x6"}}, "sections"),
        ({"sections": {"top1": "2L91x6"}}, "sections"),
        ({"sections": "B1: 2L90x6"}, "sections"),
        ({"sections": "top1: 2L90x6; В1: 2L90x7"}, "sections"),
        ({"sections": ["2L90x6"]}, "sections"),
        ({"welds": {"top1": {"k_f": "6 mm"}}}, "welds"),
        ({"l_ef_y": {"top1": 6}}, "l_ef_y"),
    ],
)
def test_refusals(inputs, field):
    assert refused("truss", ROOF | inputs) == field

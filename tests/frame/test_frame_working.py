"""Values and sentences of the frame's sheets that no worked case holds, each from its definition."""

import pytest
from pytest import approx

import calc
from calc.core.formula import Step
from calc.core.text import plain
from calc.frame.common import combination_title, level_mark
from tests.working import example, says, shown


def test_titles_keep_their_signs():
    title = combination_title({"dead": 1, "crane_left": 0.9, "brake_left": -0.9, "wind_left": 1})
    assert plain(title, "en") == "[1] + 0.9·[3] − 0.9·[5] + [7]"
    assert [plain(level_mark(mm), "ru") for mm in (14_050, 0, -1000)] == ["+14,050", "0,000", "−1,000"]


def test_length_of_the_building_and_its_posts():
    report = example("frame-layout", L="27 m", l_panel="6 m")
    assert [report.results[key].m_as("m") for key in ("length", "post_spacing")] == approx([96, 5.4])
    assert shown(report, "s_2", "m") == [6] and not says(report, "need no posts")
    assert not says(report, "Expansion joints") and says(example("frame-layout", length="300 m"), "Expansion joints")


def test_stiffness_of_a_middle_column_is_named_where_it_governs():
    """An upper part 7.6 m high needs 633 mm, which is more than twice the least reach of 250 mm."""
    assert says(example("frame-layout", spans=2, H_0="19.8 m"), "A middle column is twice")
    assert not says(example("frame-layout", spans=2), "A middle column is twice")


def test_wind_at_the_equivalent_height_and_the_loads_along_the_building():
    """The wall is 21.75 m high, in terrain B; k, ζ and ν are interpolated in tables 11.2, 11.4 and 11.6 of СП 20."""
    results = example("frame-loads", gamma_n=1.1, post_spacing="4.5 m", c_wind=1.2, spans=2).results
    k, zeta, nu = 0.871875, 0.9095, 0.796675
    pressure = 1.1 * 1.4 * 0.38 * k * (1 + zeta * nu)
    expected = {
        "F_w": 1.2 * pressure * 12 * 3.75,
        "H_wind": (1.2 + 0.5) * pressure * 18 * (9 + 3.75),
        "H_crane": 0.1 * 1.1 * 1.2 * 0.85 * (455 + 320),
        "F_post": 1.2 * 2 * 3.75 * 4.5,
        "F_lower_mid": 1.1 * 1.05 * 0.8 * 0.6 * 12 * 36,
    }
    assert {key: results[key].m_as("kN") for key in expected} == approx(expected)
    assert results["w_n"].m_as("kPa") == approx(0.38 * 1.2 * k * (1 + zeta))


def test_one_crane_is_not_compared_with_two():
    assert says(example("frame-loads"), "Both cranes") and not says(example("frame-loads", cranes="50"), "Both cranes")


def test_moment_at_the_step_includes_the_upper_part():
    assert shown(example("frame-analysis"), "M_2_dead", "kN*m") == approx([(46.6 * 18 + 273) * 0.5])


def test_worked_sums_give_the_tabulated_combination():
    """The cranes of both spans give 0.85·(200 + 100) + 40 = 295 kN·m and come first, then the wind, then the snow."""
    cases = {
        "dead": (10, -500), "snow": (20, -100), "wind_left": (90, 7),
        "crane_left": (200, -400), "crane_left_2": (100, -30), "brake_left": (-40, 3),
    }  # fmt: skip
    forces = {case: {"s4": {"M": f"{M} kN*m", "N": f"{N} kN"}} for case, (M, N) in cases.items()}
    report = calc.solve("load-combinations", {"forces": forces})
    assert shown(report, "M", "kN*m") == approx([10 + 0.85 * 300 + 40 + 0.9 * 90 + 0.7 * 20])
    assert shown(report, "N", "kN") == approx([-500 - 0.85 * 430 - 3 + 0.9 * 7 - 0.7 * 100])
    step = next(block for block in report._calculation.solution.blocks if isinstance(block, Step))
    terms = [getattr(value, "magnitude", value) for value in step.arguments]
    assert terms == approx([10, 0.7, 20, 1, 255, 40, 0.9, 90])


def test_loads_and_reaction_of_a_pitched_truss():
    results = example("truss", slope=0.25, self_weight=False).results
    q = 2.5 * 6 * 17**0.5 / 4 + 2.1 * 6
    assert [results[key].m_as("kN") for key in ("P", "R")] == approx([3 * q, 12 * q])


@pytest.mark.parametrize(("gusset", "gap"), [(10, 40), (20, 80)])
def test_gap_on_a_gusset(gusset, gap):
    assert shown(example("truss", t_gusset=f"{gusset} mm"), "a", "mm") == approx([gap])


def test_truss_speaks_of_its_search_only_when_it_searches():
    sought = example("truss", max_sizes=1, sections="post1: 2L70x5; diag4: 2L50x5")
    given = example("truss", max_sizes=1, sections=sought.results["sections"])
    for words in ("The lightest set", "could not be brought down"):
        assert says(sought, words) and not says(given, words)

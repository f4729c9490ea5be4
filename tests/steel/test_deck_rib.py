import numpy as np
import pytest

import calc
from calc.core import Q, Solution
from calc.steel.deck_rib import forces
from calc.steel.deck_rib.inputs import RibInputs
from calc.steel.deck_rib.ribs import candidates, find_rib
from calc.steel.deck_rib.section import composite
from calc.steel.decks import STEEL_WEIGHT, WEIGHT_FACTOR, deck_load
from tests.helpers import failed, refused, utilization
from tests.oracles import agrees, cells
from tests.working import shown

RIB = {"l": "2.5 m", "a": "1.5 m", "q_n": "10 kPa", "t": "8 mm", "R_y": "225 MPa", "section": "150x10"}


def solve(**changes):
    return calc.solve("deck-rib", RIB | changes)


def test_printed_forces():
    g = forces.design_weight(WEIGHT_FACTOR, forces.rib_weight(STEEL_WEIGHT, Q(28, "cm**2")))
    for cell in (cell for cell in cells("deck-ribs") if cell["table"] == "forces"):
        a, l, q_n, gamma_f, t = (float(cell[key]) for key in ("a_m", "l_m", "q_n_kPa", "gamma_f", "t_mm"))
        p = deck_load(Solution(), Q(q_n, "kPa"), gamma_f, Q(t, "mm")).p
        formula = forces.trapezoid_moment if cell["quantity"] == "M_max" else forces.trapezoid_shear
        value = formula(p, forces.trapezoid_width(Q(a, "m"), Q(l, "m")), Q(l, "m"), g)
        assert agrees(value.m_as(cell["unit"]), cell["printed"]), cell


def test_printed_sections():
    for cell in (cell for cell in cells("deck-ribs") if cell["table"] == "section"):
        rib = find_rib(RibInputs.read(RIB | {"norm": "SNiP", "rib": cell["rib"]}), cell["section"])
        section = composite(Solution(), rib, Q(float(cell["t_mm"] or 8), "mm"), Q(3, "m"))
        value = rib.A if cell["quantity"] == "A_rib" else getattr(section, cell["quantity"])
        assert agrees(value.m_as(cell["unit"]), cell["printed"]), cell


@pytest.mark.parametrize(("share", "a"), [("trapezoid", 1500), ("trapezoid", 3000), ("strip", 1500)])
def test_forces_agree_with_integration(share, a):
    results = solve(share=share, a=f"{a} mm").results
    x = np.arange(0.5, 2500)
    lever = np.minimum(x, 2500 - x)
    width = np.minimum(a, 2 * lever) if share == "trapezoid" else np.full_like(x, a)
    design, characteristic = (12e-3 + 1.05 * 616e-6) * width + 1.05 * 0.1155, 10.616e-3 * width + 0.1155
    influence = lever * (3 * 2500**2 - 4 * lever**2) / (48 * 206_000 * 956.5e4)
    assert results["M_max"].m_as("N*mm") == pytest.approx(design @ lever / 2, rel=1e-3)
    assert results["Q_max"].m_as("N") == pytest.approx(design.sum() / 2, rel=1e-3)
    assert results["f"].m_as("mm") == pytest.approx(characteristic @ influence, rel=1e-3)


def test_shear_stress():
    assert solve().results["tau"].m_as("MPa") == pytest.approx(15.2, rel=0.005)
    # A 60×6 bar under 720×12: the neutral axis is in the deck, 64.56 mm up.
    results = solve(section="60x6", t="12 mm").results
    expected = results["Q_max"].m_as("N") * 360 * (64.56 - 30) / (results["I_x"].m_as("mm**4") * 6)
    assert results["tau"].m_as("MPa") == pytest.approx(expected, rel=1e-3)
    # 30Б1 under 240×4: from below, a flange of (4192 − 296·5.8)/2 mm² and the web up to the axis, 175.95 mm up.
    results = solve(norm="SNiP", rib="I", section="30Б1", t="4 mm").results
    S = 1237.6 * (175.95 - 4.25) + 5.8 * 175.95**2 / 2
    expected = results["Q_max"].m_as("N") * S / (results["I_x"].m_as("mm**4") * 5.8)
    assert results["tau"].m_as("MPa") == pytest.approx(expected, rel=0.005)


def test_acting_strip_is_no_wider_than_the_spacing():
    assert solve(a="0.3 m").results["b_ef"].m_as("mm") == pytest.approx(300)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"q_n": "13 kPa"}, "bending"),
        ({"n_0": 750}, "deflection"),
        ({"l": "0.5 m", "a": "0.5 m", "q_n": "500 kPa", "section": "60x6", "share": "strip"}, "shear"),
        ({"l": "6 m", "a": "0.1 m", "q_n": "400 kPa", "t": "3 mm"}, "deck"),
        ({"k_f": "12 mm"}, "weld_leg_max"),
    ],
)
def test_check_fails(changes, check):
    assert check in failed(solve(**changes))


@pytest.mark.parametrize("kind", ["flat", "angle", "I", "channel"])
def test_no_lighter_rib_passes(kind):
    changes = {"rib": kind, "l": "4 m", "norm": "SNiP"}
    best = solve(section=None, **changes)
    assert best.ok
    for rib in candidates(RibInputs.read(RIB | changes)):
        if rib.name == best.results["section"]:
            break
        assert not solve(section=rib.name, **changes).ok


def test_flat_is_read_in_any_spelling():
    assert solve(section="−10 х 150").results["section"] == "150x10"


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"section": "23Б1"}, "section"),
        ({"section": "300x6"}, "section"),
        ({"rib": "angle", "section": "91x6"}, "section"),
        ({"catalogue": "ГОСТ 26020-83"}, "catalogue"),
        ({"deck_steel": "С235"}, "deck_steel"),
    ],
)
def test_refusals(changes, field):
    assert refused("deck-rib", RIB | changes) == field


def test_the_stem_alone_takes_the_reaction_under_the_current_norm():
    report = solve(share="strip")
    Q_max = ((1.2 * 10 + 1.05 * 77 * 0.008) * 1.5 + 1.05 * 77 * 15e-4) * 2.5 / 2
    assert utilization(report, "end_shear") == pytest.approx(1.5 * Q_max * 1e3 / 1500 / (0.58 * 225))


def test_warns_of_shear_lag_in_a_short_rib():
    assert solve(l="1.4 m").to_dict()["warnings"]
    assert not solve(l="1.5 m").to_dict()["warnings"]


def test_a_rib_sags_under_its_own_weight_as_a_simple_beam():
    sizes = Q(1, "m"), Q(2.5, "m"), Q(2, "kN/m"), Q(206_000, "MPa"), Q(1e7, "mm**4")
    f = forces.trapezoid_deflection(Q(0, "kPa"), *sizes)
    assert f.m_as("mm") == pytest.approx(5 * 2 * 2500**4 / (384 * 206_000 * 1e7))


def test_a_flat_rib_and_its_deck_as_two_rectangles():
    """300×20 under 360×6, integrated from the bottom."""
    report = solve(section="300x20", t="6 mm")
    A, S, I = (20 * 300**n / n + 360 * (306**n - 300**n) / n for n in (1, 2, 3))
    assert report.results["I_x"].m_as("mm**4") == pytest.approx(I - S**2 / A, rel=1e-9)
    assert shown(report, "S_x", "mm**3") == pytest.approx([20 * (S / A) ** 2 / 2])


def test_first_moment_of_a_rolled_rib_is_the_same_from_below():
    """30Б1: 4192 mm², 296 mm deep, with a web of 5.8 and flanges of 8.5 mm; under 240×4."""
    y_0, flange = (4192 * 148 + 960 * 298) / (4192 + 960), (4192 - 296 * 5.8) / 2
    report = solve(norm="SNiP", rib="I", section="30Б1", t="4 mm")
    assert shown(report, "S_x", "mm**3")[-1] == pytest.approx(flange * (y_0 - 4.25) + 5.8 * y_0**2 / 2)

import numpy as np
import pytest

import calc
from calc.core import Solution
from calc.steel.deck_plate import theory
from tests.helpers import failed, refused
from tests.oracles import agrees, cells
from tests.working import says

DECK = {"l": "1500 mm", "t": "8 mm", "q_n": "5 kPa", "R_y": "225 MPa", "gamma_f": 1.2}


def solve(**changes):
    return calc.solve("deck-plate", DECK | changes)


def by_differences(l, t, p, is_clamped, n=200):
    """Deflection, tension and greatest stress in N and mm, by finite differences and bisection on the tension."""
    E_1, dx = 206_000 / 0.91, l / n
    D = E_1 * t**3 / 12
    second = (np.eye(n - 1, k=1) + np.eye(n - 1, k=-1) - 2 * np.eye(n - 1)) / dx**2
    fourth = second @ second
    fourth[[0, -1], [0, -1]] += 2 / dx**4 * is_clamped
    low, high = 1e-6, 1e5
    for _ in range(24):
        H = (low * high) ** 0.5
        w = np.pad(np.linalg.solve(D * fourth - H * second, np.full(n - 1, p)), 1)
        stretch = E_1 * t * np.sum(np.diff(w) ** 2) / dx / (2 * l)
        low, high = (H, high) if stretch > H else (low, H)
    curvature = 2 * w[1] / dx**2 if is_clamped else np.abs(np.diff(w, 2)).max() / dx**2
    return w.max(), H, H / t + 6 * D * curvature / t**2


@pytest.mark.parametrize("scheme", ["hinged", "clamped"])
@pytest.mark.parametrize(("l", "t", "behaviour"), [(400, 12, "stiff"), (1200, 8, "flexible"), (1400, 4, "membrane")])
def test_agrees_with_finite_differences(scheme, l, t, behaviour):
    results = solve(scheme=scheme, l=f"{l} mm", t=f"{t} mm").results
    f = by_differences(l, t, 5e-3 + 77e-6 * t, scheme == "clamped", 120)[0]
    _f, H, sigma = by_differences(l, t, 6e-3 + 1.05 * 77e-6 * t, scheme == "clamped", 120)
    assert results["f"].m_as("mm") == pytest.approx(f, rel=0.005)
    assert results["H"].m_as("N/mm") == pytest.approx(H, rel=0.005)
    assert results["sigma"].m_as("MPa") == pytest.approx(sigma, rel=0.01)
    assert results["behaviour"] == behaviour


@pytest.mark.parametrize("edges", [theory.HINGED, theory.CLAMPED, theory.YIELDING])
def test_approximations_meet_the_exact_functions(edges):
    for small, exact in (edges.stretch, edges.sag, edges.moment):
        assert small.function(0.5) == pytest.approx(exact.function(0.5), rel=1e-3)


@pytest.mark.parametrize("name", ["deck-loads", "deck-tension"])
def test_printed_tables(name):
    for cell in cells(name):
        sizes = {"l": cell["l_mm"] + " mm", "t": cell["t_mm"] + " mm", "R_y": cell["R_y_MPa"] + " MPa"}
        result = solve(scheme=cell["scheme"], k_f="4 mm", **sizes).results[cell["quantity"]]
        assert agrees(result.m_as(cell["unit"]), cell["printed"]), cell


def test_sliding_edges_are_a_simple_beam():
    results = solve(scheme="sliding", l="1000 mm", t="10 mm").results
    assert results["f"].m_as("mm") == pytest.approx(5 * 5.77e-3 * 1e12 * 12 * 0.91 / (384 * 206_000 * 1000))
    assert results["sigma"].m_as("MPa") == pytest.approx(0.75 * 6.8085e-3 * 100**2)
    assert results["H"].magnitude == 0 and "k_f" not in results


@pytest.mark.parametrize("scheme", ["hinged", "clamped", "averaged", "sliding"])
@pytest.mark.parametrize(("changes", "check"), [({"n_0": 200}, "deflection"), ({"n_0": 50, "l": "600 mm"}, "strength")])
def test_verdict_turns_at_the_limit_load(scheme, changes, check):
    q_u = solve(scheme=scheme, **changes).results["q_u"]
    assert not failed(solve(scheme=scheme, q_n=0.99 * q_u, **changes))
    assert failed(solve(scheme=scheme, q_n=1.01 * q_u, **changes)) == {check}


def test_selects_the_thinnest_plate():
    # The guide's example: 8 mm carries 11.5 kPa by the averaged scheme.
    assert solve(scheme="averaged", t=None, q_n="10 kPa", R_y="165 MPa").results["t"].m_as("mm") == 8
    assert solve(scheme="averaged", t=None, q_n="12 kPa", R_y="165 MPa").results["t"].m_as("mm") == 10


def test_deck_that_fails_under_its_own_weight():
    assert "deflection" in failed(solve(l="3000 mm", t="4 mm", n_0=1000, scheme="averaged"))


def test_edge_weld():
    assert "weld_metal" in failed(solve(q_n="60 kPa", k_f="3 mm"))
    assert failed(solve(k_f="10 mm")) == {"weld_leg_max"}
    assert failed(solve(k_f="4 mm", t_f="12 mm")) == {"weld_leg_min"}


def test_light_load_has_the_larger_factor():
    light = {"q_n": "1 kPa", "scheme": "sliding"}
    assert solve(gamma_f=None, **light).results["sigma"] == solve(gamma_f=1.3, **light).results["sigma"]


def test_refusals():
    assert refused("deck-plate", DECK | {"R_y": None}) == "steel"
    assert refused("deck-plate", DECK | {"scheme": "sliding", "k_f": "4 mm"}) == "k_f"
    assert refused("deck-plate", DECK | {"scheme": "sliding", "electrode": "Э42"}) == "electrode"


@pytest.mark.parametrize("edges", [theory.HINGED, theory.CLAMPED, theory.YIELDING])
@pytest.mark.parametrize("u", [0.5, 0.51])
def test_the_working_and_the_roots_change_branch_together(edges, u):
    for branches in (edges.stretch, edges.sag, edges.moment):
        assert Solution().step(branches, u) == pytest.approx(theory.value(branches, u), rel=1e-12)


@pytest.mark.parametrize(("l", "is_warned"), [("1200 mm", False), ("1250 mm", True)])
def test_warns_of_a_span_over_300_thicknesses(l, is_warned):
    assert says(solve(l=l, t="4 mm"), "over 300 thicknesses") == is_warned

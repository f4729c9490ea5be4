import random

import numpy as np
import pytest
from pytest import approx

import calc
from calc.steel.effective_length.inputs import EXAMPLE
from calc.steel.effective_length.theory import SteppedColumn, buckled_shape, length_factor
from tests.helpers import refused
from tests.working import shown

TOPS = ("free", "sliding", "pinned", "fixed")


def by_finite_elements(column, count=10):
    """μ, and the deflections of the nodes, from cubic beam elements."""
    size = 4 * count + 2
    K, G = np.zeros((size, size)), np.zeros((size, size))
    parts = [(1 / count, 1, 1)] * count + [(column.length / count, column.inertia, column.force)] * count
    for index, (l, EI, N) in enumerate(parts):
        scale, at = np.outer([1, l, 1, l], [1, l, 1, l]), slice(2 * index, 2 * index + 4)
        K[at, at] += EI / l**3 * scale * [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
        G[at, at] += N / (30 * l) * scale * [[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]
    held = {"free": [], "sliding": [size - 1], "pinned": [size - 2], "fixed": [size - 2, size - 1]}[column.top]
    free = [index for index in range(2, size) if index not in held]
    values, vectors = np.linalg.eig(np.linalg.solve(K[np.ix_(free, free)], G[np.ix_(free, free)]))
    shape = np.zeros(size)
    shape[free] = vectors[:, values.real.argmax()].real
    return np.pi * values.real.max() ** 0.5, shape[::2] / max(shape[::2], key=abs)


@pytest.mark.parametrize("top", TOPS)
def test_root_and_shape_agree_with_finite_elements(top):
    rng = random.Random(top)
    for _ in range(12):
        column = SteppedColumn(rng.uniform(0.1, 2), 10 ** rng.uniform(-2, 0), rng.uniform(0, 1), top)
        mu, shape = by_finite_elements(column)
        assert length_factor(column) == approx(mu, rel=1e-3)
        assert [w for w, _height in buckled_shape(column, length_factor(column), 10)] == approx(shape, abs=0.01)


@pytest.mark.parametrize(("top", "mu"), list(zip(TOPS, (2, 1, 0.6992, 0.5), strict=True)))
def test_uniform_column_gives_eulers_factors(top, mu):
    assert length_factor(SteppedColumn(1, 1, 1, top)) == approx(2 * mu, rel=1e-4)


def test_length_below_a_high_brake_structure_governs():
    assert calc.solve("effective-length", EXAMPLE | {"h_cb": "4 m"}).results["upper"]["l_ef_y"].m_as("m") == approx(4)


def test_refusals():
    assert refused("effective-length", EXAMPLE | {"N_lower": "900 kN"}) == "N_lower"
    assert refused("effective-length", EXAMPLE | {"h_cb": "5.8 m"}) == "h_cb"


@pytest.mark.parametrize("top", ["pinned", "fixed"])
def test_formula_of_the_norm_is_dunkerleys_sum(top):
    """The shares of the two forces in their own critical values add up to one."""
    report = calc.solve("effective-length", EXAMPLE | {"top": top})
    at_step, at_top = (by_finite_elements(SteppedColumn(5.8 / 13.2, 1 / 7, share, top))[0] for share in (0, 1))
    (mu,) = shown(report, "mu")
    assert 978 * at_step**2 + 997 * at_top**2 == approx(1975 * mu**2, rel=1e-3)
    assert mu >= report.results["mu_1"]


@pytest.mark.parametrize("top", ["free", "sliding"])
def test_printed_equation_gives_the_root_of_the_finite_elements(top):
    report = calc.solve("effective-length", EXAMPLE | {"top": top})
    mu, _shape = by_finite_elements(SteppedColumn(5.8 / 13.2, 1 / 7, 997 / 1975, top))
    assert shown(report, "mu") == approx([mu], rel=1e-4)
    assert report.results["n"] == approx((1 / 5.8) / (7 / 13.2))

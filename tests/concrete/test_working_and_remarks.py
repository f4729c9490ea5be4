"""Intermediate values, and sentences that tell the reader how to detail or read a result."""

import pytest

from calc.concrete.bearing import foundation_area
from calc.core import Q, Solution, in_unit
from tests.working import example, says


@pytest.mark.parametrize(("q", "everywhere"), [(12, False), (30, True)])
def test_stirrups_stay_close_where_the_concrete_alone_fails_at_the_quarter_span(q, everywhere):
    """The concrete carries at least 0.5 R_bt b h_0, some 33 kN; the shear there is q l / 4."""
    assert says(example("rc-slab", q=f"{q} kN/m"), "holds over the whole span") == everywhere


@pytest.mark.parametrize(("R_b", "differs"), [(None, False), ("15 MPa", True), ("19 MPa", True)])
def test_brittleness_takes_the_strengths_of_the_class(R_b, differs):
    report = example("base-plate", norm="SNiP", steel="С345", concrete="B30", R_b=R_b)
    assert says(report, "takes both strengths of class") == differs


def test_moment_of_a_fully_compressed_flange():
    results = example("rc-slab", h="220 mm", a="30 mm").results
    R_b, h_f = results["R_b"].m_as("MPa") * 0.9, results["h_f"].m_as("mm")
    assert results["M_f"].m_as("N*mm") == pytest.approx(R_b * 1460 * h_f * (190 - h_f / 2))


@pytest.mark.parametrize(("slenderness", "phi"), [(10.5, 0.8975), (20, 0.85)])
def test_short_term_buckling_factor_falls_from_a_slenderness_of_10(slenderness, phi):
    report = example("rc-column", N_l="0 kN", b="400 mm", h="400 mm", l=f"{0.4 * slenderness:g} m")
    assert report.results["phi"] == pytest.approx(phi)


@pytest.mark.parametrize(("norm", "gain"), [("SP", lambda k: 0.8 * k**0.5), ("SNiP", lambda k: k ** (1 / 3))])
def test_top_of_the_foundation_gives_even_a_small_gain_in_bearing(norm, gain):
    area = foundation_area(Solution(norm), 1.05, Q(2000, "cm**2"))
    assert gain(in_unit(area, "cm**2") / 2000) == pytest.approx(1.05)

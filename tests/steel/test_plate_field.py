import pytest
from pytest import approx

import calc
from calc.core import Q, in_unit
from calc.steel.plates import longest_cantilever, longest_span
from tests.helpers import failed, refused
from tests.oracles import agrees, cells
from tests.working import says


def field(support, q="10 MPa", **sizes):
    """At 10 MPa a moment in kN·cm/cm is the factor times the square of a length in cm."""
    return {"support": support, "q": q, "R_y": "240 MPa"} | {key: f"{mm} mm" for key, mm in sizes.items()}


def result(inputs, key, unit):
    return in_unit(calc.solve("plate-field", inputs).results[key], unit)


@pytest.mark.parametrize(
    ("inputs", "moment"),
    [
        (field("four-clamped", a=100, b=120), 6.39),  # Timoshenko and Woinowsky-Krieger
        (field("four-clamped", a=100, b=201), 100 / 12),
        (field("four-clamped", a=150, b=100), 7.53),
        (field("four-hinged", a=100, b=200), 10.0),
        (field("four-hinged", a=100, b=201), 100 / 8),
        (field("three-hinged", a=100, b=50), 6.0),
        (field("three-hinged", a=100, b=49), 4.9**2 / 2),
        (field("three-hinged", a=100, b=300), 13.3),
        (field("three-clamped", a=100, b=29), 2.9**2 / 2),
        (field("three-clamped", a=100, b=30), 0.383 * 9),
        (field("three-clamped", a=100, b=60), 7.45),  # Timoshenko: the side edges; the back one has 5.5
        (field("three-clamped", a=100, b=85), 8.4),
        (field("three-clamped", a=100, b=400), 8.45),
        (field("two-adjacent", a=100, b=200), 44.4),
        (field("two-adjacent", a=210, b=100), 50),
        (field("trapezoid-inner", b=200, c=100), 100 / 6),  # a triangle: its area times a third of its height
        (field("one-span", a=120, c=0), 18),
        (field("one-span", a=100, c=35.36), 100 / 16),
        (field("one-span", a=100, c=80), 32),
        (field("two-span", a=100, c=40.8), 100 / 12),
        (field("two-span", a=100, c=100), 50),
    ],
)
def test_greatest_moment(inputs, moment):
    assert result(inputs, "M_max", "kN*cm/cm") == approx(moment, rel=0.01)


def test_thinnest_plate_is_selected_and_planing_adds_to_it():
    inputs = field("cantilever", c=70)  # needs 70 √(30 / 240) = 24.7 mm
    assert result(inputs, "t_pl", "mm") == 25
    assert result(inputs | {"planed": True}, "t_pl", "mm") == 28
    assert failed(calc.solve("plate-field", inputs | {"t_pl": "22 mm"})) == {"plate"}


@pytest.mark.parametrize(("t", "left"), [(20, 18), (22, 20), (25, 22), (45, 42), (50, 45), (70, 65), (80, 70)])
def test_planing_allowance(t, left):
    assert result(field("cantilever", c=10, t_pl=t) | {"planed": True}, "t_ef", "mm") == left


@pytest.mark.parametrize(
    ("inputs", "key"),
    [
        (field("cantilever", c=70, a=100), "a"),
        (field("cantilever", c=0), "c"),
        (field("four-hinged", a=100), "b"),
        (field("trapezoid-inner", b=100, c=51), "c"),
        (field("cantilever", c=70, allowance=2), "allowance"),
        (field("cantilever", c=70, t_pl=10, allowance=10) | {"planed": True}, "allowance"),
    ],
)
def test_refusals(inputs, key):
    assert refused("plate-field", inputs) == key


@pytest.mark.parametrize("name", ["base-cantilevers", "base-spans"])
def test_printed_cantilevers_and_spans(name):
    for cell in cells(name):
        t, R, q = (float(cell[key]) for key in ("t_ef_mm", "R_y_gamma_c_MPa", "R_b_loc_MPa"))
        c = longest_cantilever(Q(t, "mm"), Q(R, "MPa"), 1.0, Q(q, "MPa"))
        assert agrees(in_unit(longest_span(c) if name == "base-spans" else c, "mm"), cell["printed"]), cell


def test_conclusion_names_what_planing_leaves():
    report = calc.solve("plate-field", field("cantilever", c=80, t_pl=30) | {"planed": True})
    assert not report.ok and says(report, "planed to 27")

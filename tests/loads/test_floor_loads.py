import pytest
from pytest import approx

import calc
from tests.helpers import refused

SLAB = {"name": "Concrete floor slab", "t": "200 mm"}


def loads(*layers, **inputs):
    results = calc.solve("floor-loads", {"g": "10 m/s**2", "layers": list(layers or [SLAB]), **inputs}).results
    return {key: value.m_as("kPa") if hasattr(value, "m_as") else value for key, value in results.items()}


@pytest.mark.parametrize(
    ("layer", "q_n", "gamma_f"),
    [
        (SLAB, 5.0, 1.1),
        ({"name": "цементно-песчаная стяжка", "t": "2 см"}, 0.4, 1.3),
        ({"name": "Roofing felt (3 plies)"}, 0.051, 1.2),
        ({"name": "Рубероид, 2 слоя"}, 0.034, 1.2),
        ({"name": "Hollow-core slab", "t": "220 mm"}, 3.0, 1.1),
        ({"name": "Hollow-core slab", "t": "400 mm", "m": "480 kg/m**2"}, 4.8, 1.1),
        ({"name": "Polystyrene foam", "t": "80 mm", "rho": "35 kg/m**3"}, 0.028, 1.2),
        ({"name": "Plasterboard", "t": "12.5 mm", "n": 2}, 0.2, 1.2),
        ({"name": "Own deck", "m": "12 kg/m**2", "kind": "metal"}, 0.12, 1.05),
        ({"name": "Own fill", "m": "12 kg/m**2"}, 0.12, 1.3),
    ],
)
def test_weight_and_factor_of_a_layer(layer, q_n, gamma_f):
    results = loads(layer)
    assert (results["q_dead_n"], results["q_dead"]) == approx((q_n, q_n * gamma_f))


def test_imposed_load_factor_changes_at_2_kpa():
    assert [loads(p_n=p_n)["gamma_f_p"] for p_n in ("1.99 kPa", "2000 Pa")] == [1.3, 1.2]


def test_reduced_value_by_each_norm():
    assert loads(use="office")["p_n_long"] == approx(0.7)
    assert loads()["p_n_long"] == approx(0.525)
    assert loads(norm="SNiP")["p_n_long"] == approx(0.3)
    assert loads(norm="SNiP", p_n="5 kPa")["p_n_long"] == 5
    assert loads(p_n="5 kPa")["p_n_long"] == 5
    assert loads(p_n="5 kPa", use="shop")["p_n_long"] == approx(1.75)


@pytest.mark.parametrize(
    ("use", "area", "p_n"),
    [("office", 36, 2 * 0.7), ("office", 9, 2), ("shop", 144, 4 * 0.75), ("shop", 30, 4), ("attic", 99, 0.7)],
)
def test_reduction_for_the_loaded_area(use, area, p_n):
    assert loads(use=use, A=f"{area} m2")["p_n"] == approx(p_n)


def test_partitions_are_in_both_totals():
    results = loads(partitions="0.5 kPa")
    assert results["q"] == approx(5.5 + 1.95 + 0.65)
    assert results["q_n_long"] == approx(5 + 0.525 + 0.5)


def test_load_under_the_norms_is_warned_of():
    assert calc.solve("floor-loads", {"layers": [SLAB], "use": "shop", "p_n": "1 kPa"}).to_dict()["warnings"]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"layers": []}, "layers"),
        ({"layers": [{"name": "Hollow-core slab", "t": "400 mm"}]}, "layers.0.t"),
        ({"layers": [{"name": "Hardboard 4 mm", "t": "12 mm"}]}, "layers.0.t"),
        ({"layers": [SLAB, {"name": "Linoleum"}]}, "layers.1.t"),
        ({"layers": [{"name": "Linolium", "t": "5 mm"}]}, "layers.0.name"),
        ({"layers": [SLAB | {"m": "1 kg/m2", "rho": "1 kg/m3"}]}, "layers.0.m"),
        ({"layers": [SLAB], "p_n_long": "2 kPa"}, "p_n_long"),
    ],
)
def test_refusals(inputs, field):
    assert refused("floor-loads", inputs) == field


@pytest.mark.parametrize(
    ("use", "A", "p_n"), [("office", 9 * 1.02**2, 0.8 + 1.2 / 1.02), ("shop", 36 * 1.02**2, 2 + 2 / 1.02)]
)
def test_reduction_starts_just_above_the_least_area(use, A, p_n):
    inputs = {"layers": [{"name": "Hollow-core slab"}], "use": use, "A": f"{A:.4f} m**2"}
    assert calc.solve("floor-loads", inputs).results["p_n"].m_as("kPa") == approx(p_n)

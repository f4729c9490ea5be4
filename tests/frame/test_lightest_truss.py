"""No lighter truss passes within the rules of selection. Candidates are given as inputs, so no sieve plays a part."""

import random
from itertools import combinations

import pytest

from calc.frame.truss.assortment import Size, lightest_assortment
from calc.frame.truss.inputs import EXAMPLE
from calc.frame.truss.sheet import truss
from calc.steel.angle_joints import read_angles
from calc.steel.angle_members import designation, stock
from tests.ranges import SCALE
from tests.rivals import passes

RIGID = [{"M_left": "-700 kN*m", "M_right": "-300 kN*m", "N": "-40 kN"}]
TRUSSES = [
    EXAMPLE,
    EXAMPLE | {"norm": "SNiP", "L": "18 m", "steel": "С245", "max_sizes": 3, "end_moments": RIGID},
    EXAMPLE | {"L": "18 m", "slope": 0.1, "steel": "С390", "max_sizes": 30, "heavy_cranes": True},
    EXAMPLE | {"L": "18 m", "n_0": 900, "angles": "equal"},
    EXAMPLE | {"L": "30 m", "g": "1.56 kPa", "p_snow": "1.04 kPa", "n_0": 900, "angles": "equal", "max_sizes": 2},
]


def varied(seed):
    rng = random.Random(seed)
    loads = {"g": f"{rng.uniform(0.5, 5):.2f} kPa", "p_snow": f"{rng.uniform(0.7, 4):.2f} kPa"}
    return (
        rng.choice(TRUSSES[:4]) | loads | {"L": f"{rng.choice((12, 18, 24, 30))} m", "max_sizes": rng.choice((2, 4, 6))}
    )


def groups(members):
    """The top chord has one section in top1 to top3, and then in each two panels."""
    tops = [name for name in members if name.startswith("top")]
    runs = [tops[:3], *(tops[start : start + 2] for start in range(3, len(tops), 2))]
    return runs + [[name] for name in members if name not in tops]


def keeps_the_rules(sections, most):
    angles = {read_angles(name, "") for name in set(sections.values())}
    sizes = {(*sorted((angle.B.magnitude, angle.b.magnitude)), angle.t.magnitude) for angle in angles}
    return len(sizes) <= most and not any(a[:2] == b[:2] and abs(a[2] - b[2]) < 2 for a, b in combinations(sizes, 2))


def lighter_trusses(inputs, results, rng):
    """The nearest and a sample of the rest, in three families: one group, one size throughout, and trades of two."""
    chosen, most = results["sections"], inputs.get("max_sizes", 6)
    areas = {designation(angle): angle.A.magnitude for angle in stock(inputs.get("angles") != "equal")}
    runs = dict.fromkeys(chosen, 0.0)
    for bar in results["bars"]:
        runs[bar["member"]] += results["members"][bar["member"]]["l"].m_as("m")

    def saved(change):
        return sum(runs[name] * (areas[chosen[name]] - areas[new]) for name, new in change.items())

    def steps(members):
        return [dict.fromkeys(members, new) for new in areas if 0.7 < areas[new] / areas[chosen[members[0]]] < 1.4]

    ones = [change for group in groups(chosen) for change in steps(group)]
    whole = [[name for name in chosen if chosen[name] == size] for size in dict.fromkeys(chosen.values())]
    sizes = [change for members in whole for change in steps(members)]
    down, up = ([change for change in ones + sizes if sign * saved(change) > 1e-6] for sign in (1, -1))
    trades = [rng.choice(down) | rng.choice(up) for _ in range(500)]
    for family in (ones, sizes, trades):
        lighter = sorted((change for change in family if saved(change) > 1e-6), key=saved)
        fair = [chosen | change for change in lighter if keeps_the_rules(chosen | change, most)]
        nearest, rest = fair[: 3 * SCALE], fair[3 * SCALE :]
        yield from nearest + rng.sample(rest, min(2 * SCALE, len(rest)))


@pytest.mark.parametrize("inputs", TRUSSES + [varied(seed) for seed in range(SCALE)])
def test_no_lighter_truss_passes(inputs):
    solution = truss.solve(inputs).solution
    assert solution.ok and keeps_the_rules(solution.results["sections"], inputs.get("max_sizes", 6))
    lighter = list(lighter_trusses(inputs, solution.results, random.Random(0)))
    assert lighter
    assert not [sections for sections in lighter if passes(truss, inputs | {"sections": sections})]


def test_sizes_are_the_best_of_all_sets_of_three():
    """Whether a member passes with an angle is found by giving that angle to every member."""
    roof = {"L": "18 m", "q_dead": "22 kN/m", "q_snow": "14 kN/m", "steel": "С245", "angles": "equal", "max_sizes": 3}
    results = truss.solve(roof).solution.results
    members, suits = results["members"], {}
    for angle in (angle for angle in stock() if angle.A.magnitude < 30):
        checks = truss.solve(roof | {"sections": dict.fromkeys(members, designation(angle))}).solution.checks
        suits[angle] = set(members) - {check.id.removesuffix("_welds") for check in checks if not check.ok}
    runs = [
        (set(group), sum(members[bar["member"]]["l"].m_as("m") for bar in results["bars"] if bar["member"] in group))
        for group in groups(members)
    ]

    def mass(angles):
        masses = ([each.mass.magnitude for each in angles if group <= suits[each]] for group, _run in runs)
        return sum(2 * run * min(own, default=1e9) for own, (_group, run) in zip(masses, runs, strict=True))

    best = next(
        angles
        for angles in sorted(combinations(suits, 3), key=mass)
        if keeps_the_rules(dict(enumerate(map(designation, angles))), 3)
    )
    assert results["mass_angles"].m_as("kg") == pytest.approx(mass(best))


@pytest.mark.parametrize("seed", range(40))
def test_assortment_agrees_with_trying_every_set(seed):
    rng = random.Random(seed)
    runs, most, twins = [rng.uniform(1, 9) for _ in range(6)], rng.randint(1, 4), {2: 3, 3: 2, 5: 7, 7: 5}
    sizes = [
        Size(area, rng.getrandbits(6) | rng.getrandbits(6) * (n > 4), (n in twins) << twins.get(n, 0), n == seed % 20)
        for n, area in enumerate(sorted(rng.uniform(5, 50) for _ in range(10)))
    ]

    def steel(taken):
        if sum(not sizes[n].in_use for n in taken) > most or any(twins.get(n) in taken for n in taken):
            return 1e9
        areas = (min((sizes[n].area for n in taken if sizes[n].suits >> k & 1), default=1e9) for k in range(6))
        return min(sum(run * area for run, area in zip(runs, areas, strict=True)), 1e9)

    least = min(steel(taken) for count in range(most + 2) for taken in combinations(range(10), count))
    found = lightest_assortment(sizes, runs, most)
    assert (1e9 if found is None else sum(run * sizes[n].area for run, n in zip(runs, found, strict=True))) == (
        pytest.approx(least)
    )
    assert found is None or steel(set(found)) == pytest.approx(least)

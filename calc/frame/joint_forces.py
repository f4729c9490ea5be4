"""Combinations at the places that the table of the column leaves out: the splice, the girder's ends, the footing."""

from collections.abc import Mapping
from math import floor
from typing import Any

from calc.core import Length, Q, in_unit
from calc.frame.combination_rules import COMMON_FACTOR, USUAL_K_SPANS
from calc.frame.combinations import Combined, hull
from calc.frame.common import UNITS

Results = Mapping[str, Any]
Factors = Mapping[str, float]  # by load case
Forces = dict[str, dict[str, float]]  # M, N and Q by load case, in kN and m
_LEVEL = "level"


def _at(analysis: Results, section: str) -> Forces:
    return {
        case: {key: in_unit(sections[section][key], unit) for key, unit in UNITS.items()}
        for case, sections in analysis["forces"].items()
    }


def _combined(forces: Forces, factors: Factors) -> dict[str, Any]:
    return {key: Q(sum(k * forces[case][key] for case, k in factors.items()), unit) for key, unit in UNITS.items()}


def _below(forces: Forces, lever: float) -> Forces:
    """At a level `lever` metres below the section."""
    return {case: own | {"M": own["M"] - own["Q"] * lever} for case, own in forces.items()}


def _combinations(norm: str, forces: Forces) -> Combined:
    at_level = {case: {_LEVEL: own} for case, own in forces.items()}
    return Combined.of(at_level, COMMON_FACTOR if norm == "SNiP" else None, USUAL_K_SPANS)


def _outermost(combined: Combined, k_dead_min: float) -> list[Results]:
    """All that can give the greatest compression at an edge, and then, under the least dead load, the tension."""
    light = combined.with_dead(k_dead_min)
    compressing = [combined.result(_LEVEL, index) for index in combined.compressing(_LEVEL)]
    return [*compressing, *(light.result(_LEVEL, index) for index in light.stretching(_LEVEL))]


def least_dead_factor(loads: Results) -> float:
    """`k_dead_min` for `load-combinations`, which leaves at most 0.9 of the characteristic dead load."""
    return min(floor(90 / loads["load_factors"]["dead"]) / 100, 0.8)


def splice_combinations(analysis: Results, loads: Results) -> list[dict[str, Any]]:
    """For `column-step`: all that can give the greatest compression, or tension, in a flange just above the step."""
    found = _outermost(_combinations(analysis["norm"], _at(analysis, "s2")), least_dead_factor(loads))
    return [{"N": -each["N"], "M": each["M"]} for each in found]


def _at_right_end(top: Forces, case: str) -> float:
    """The moment of the right column is that of the left one under the mirrored load."""
    other = case.replace("left", "right") if "left" in case else case.replace("right", "left")
    return -top[other]["M"] if case.startswith("brake") else top[other]["M"]


def girder_end_forces(analysis: Results, loads: Results, depth: Length, rigid: bool) -> list[dict[str, Any]]:
    """`end_moments` for the `truss` of a frame of one span: every combination that can govern one of its members.

    A chord takes a weighted mean of the two moments over the `depth`, the bottom one with the force along the girder;
    a diagonal takes their difference. A pinned girder has the force along it alone.
    """
    top = _at(analysis, "s1")
    for case, force in (("wind_left", -loads["F_w"]), ("wind_right", loads["F_w_lee"])):
        top[case]["Q"] += in_unit(force, "kN")  # the column's shear and the wind on the node go into the girder
    ends = {
        case: {"left": own["M"] * rigid, "right": _at_right_end(top, case) * rigid, "N": own["Q"]}
        for case, own in top.items()
    }
    combined, h = _combinations(analysis["norm"], ends), in_unit(depth, "m")
    left, right, N = (combined.force(_LEVEL, key) for key in ("left", "right", "N"))
    pairs = [(left / h + N, right / h + N), *[(left, right), (left - right, left - right)] * rigid]
    chosen = [index for x, y in pairs for sign in (1, -1) for index in hull(sign * x, sign * y)]
    # The truss tries each row at either end, so mirror images are one row.
    rows = dict.fromkeys((*sorted((round(left[n], 2), round(right[n], 2))), round(N[n], 2)) for n in chosen)
    return [
        {"N": Q(float(N), "kN")}
        | ({"M_left": Q(float(left), "kN*m"), "M_right": Q(float(right), "kN*m")} if rigid else {})
        for left, right, N in rows
    ]


def footing_loads(
    analysis: Results, loads: Results, lower: Results, z_Q: Length
) -> list[tuple[Factors, dict[str, Any]]]:
    """For `footing`, whose base is `z_Q` below the column's: each combination that can govern it, with its factors.

    The footing stands midway between the branches of the `lower` part, which is off the centroid if they differ.
    A dead load that is reduced to hold the column down is no greater among the characteristic forces.
    """
    lever, offset = in_unit(z_Q, "m"), in_unit(lower["h_0"] / 2 - lower["y_crane"], "m")
    design = {case: own | {"M": own["M"] + own["N"] * offset} for case, own in _at(analysis, "s4").items()}
    service = {
        case: {key: force / loads["load_factors"][case.partition("_")[0]] for key, force in own.items()}
        for case, own in design.items()
    }
    both = (_combinations(analysis["norm"], _below(forces, lever)) for forces in (design, service))
    chosen = [each["loads"] for combined in both for each in _outermost(combined, least_dead_factor(loads))]
    rows: list[tuple[Factors, dict[str, Any]]] = []
    for factors in {tuple(each.items()): each for each in chosen}.values():
        row: dict[str, Any] = {}
        dead = min(factors["dead"] * loads["load_factors"]["dead"], 1)
        for suffix, own in (("", _combined(design, factors)), ("_n", _combined(service, factors | {"dead": dead}))):
            row |= {"N" + suffix: -own["N"], "M" + suffix: -own["M"], "Q" + suffix: own["Q"]}
        rows.append((factors, row))
    return _unsurpassed(rows, lever)


def _unsurpassed(rows: list[tuple[Factors, dict[str, Any]]], lever: float) -> list[tuple[Factors, dict[str, Any]]]:
    """A footing is symmetric, so a combination can go if others have as much moment with both more force and less."""

    def measures(row: dict[str, Any], sign: int) -> list[float]:
        N, M, H = ([row[key + suffix].magnitude for suffix in ("", "_n")] for key in "NMQ")
        return [*(round(sign * force, 6) for force in N), *(abs(m + h * lever) for m, h in zip(M, H, strict=True))]

    kept = set()
    for sign in (1, -1):
        points = [measures(row, sign) for _factors, row in rows]
        for index, point in enumerate(points):
            if not any(other != point and all(map(float.__ge__, other, point)) for other in points):
                kept.add(index)
    return [rows[index] for index in sorted(kept)]

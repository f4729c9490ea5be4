"""One sheet's `report.results` as the next sheet's inputs. Add your own with `|`.

layout → loads → analysis → combinations → columns. The analysis and the combinations take compression as negative;
the column sheets take it as positive. That sign changes here and nowhere else. M keeps its sign: positive stretches
the inner face of the left column, and so compresses its outer branch.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from calc.core import InputError, Length, _, in_unit
from calc.steel.i_sections import gyration_radius

Results = Mapping[str, Any]
_MOST_FRAMES = 12  # where the table of spatial action ends; more frames help no less


def _pick(results: Results, keys: str) -> dict[str, Any]:
    return {key: results[key] for key in keys.split()}


def loads_inputs(layout: Results) -> dict[str, Any]:
    """For `frame-loads`, which also needs the snow and the wind."""
    return _pick(layout, "L B spans H_0 H_upper H_lower H_truss H_parapet cranes duty")


def analysis_inputs(layout: Results, loads: Results, roof: str = "none") -> dict[str, Any]:
    """For `frame-analysis`. A `roof` that is "rigid" or "flexible" brings in the spatial action of the block."""
    inputs = _pick(layout, "L spans duty H_upper H_lower e_0 e_k e_R") | {"h_T": layout["h_cb"]}
    inputs |= _pick(loads, "norm q_dead q_snow F_upper F_lower D_max D_min T T_n q_w q_w_lee F_w F_w_lee")
    if layout["spans"] > 1:
        inputs |= _pick(loads, "F_upper_mid F_lower_mid") | {"e_k_mid": layout["l_1"]}
    if roof != "none":
        inputs |= _pick(loads, "sum_y n_wheels")
        inputs |= {"roof": roof, "B": layout["B"], "n_frames": min(layout["n_frames"], _MOST_FRAMES)}
    return inputs


def combination_inputs(analysis: Results, forces: str = "forces") -> dict[str, Any]:
    """For `load-combinations`. With several spans, `forces` may be "forces_outer" or "forces_middle"."""
    rows = [
        {"case": case, "section": section, **own}
        for case, sections in analysis[forces].items()
        for section, own in sections.items()
    ]
    return _pick(analysis, "norm H_upper H_lower h_T") | {"forces": rows}


def _compressed(combinations: list[dict[str, Any]], keys: tuple[str, ...]) -> list[dict[str, Any]]:
    if any(in_unit(each["N"], "kN") >= 0 for each in combinations):
        raise InputError("combinations", _("a combination stretches the column, which the column sheets do not cover"))
    return [{"N": -each["N"]} | {key: each[key] for key in keys if key in each} for each in combinations]


def upper_column_inputs(layout: Results, combinations: Results, l_ef_x: Length, middle: bool = False) -> dict[str, Any]:
    """For `eccentric-column`, which also needs the steel. The brake structure holds the part out of its plane."""
    return {
        "norm": combinations["norm"],
        "combinations": _compressed(combinations["upper"], ("M", "M_third", "Q")),
        "h": layout["h_upper_mid" if middle else "h_upper"],
        "l_ef_x": l_ef_x,
        "l_ef_y": max(layout["H_upper"] - layout["h_cb"], layout["h_cb"]),
    }


def lower_column_inputs(layout: Results, combinations: Results, l_ef_x: Length, middle: bool = False) -> dict[str, Any]:
    """For `laced-column`, which also needs the steel."""
    return {
        "norm": combinations["norm"],
        "combinations": _compressed(combinations["lower"], ("M",)),
        "Q": max(combinations[at]["Q_max"] for at in ("s3", "s4") if "Q_max" in combinations.get(at, ())),
        "h_lower": layout["h_lower_mid" if middle else "h_lower"],
        "l_ef_x": l_ef_x,
        "l_ef_y": layout["H_lower"],
        "symmetric": middle,
    }


def offsets_to_centroid(layout: Results, y_crane: Length) -> dict[str, Any]:
    """For `frame-analysis`, when the centroid of the lower part is `y_crane` from the crane branch, not midway."""
    return {"e_k": y_crane, "e_0": layout["e_0"] + layout["e_k"] - y_crane}


def length_inputs(layout: Results, combinations: Results, I_ratio: float, rigid: bool) -> dict[str, Any]:
    """For `effective-length`, in a frame of one span."""
    forces = {f"N_{part}": max(-each["N"] for each in combinations[part]) for part in ("upper", "lower")}
    inputs = {"norm": combinations["norm"], "I_ratio": I_ratio, "top": "sliding" if rigid else "free"}
    return _pick(layout, "H_upper H_lower h_cb") | forces | inputs


def anchor_combinations(combinations: Results) -> list[dict[str, Any]]:
    """More `combinations` for `laced-column`, to follow its own: it then finds the uplift of each branch."""
    return _compressed(combinations["anchors"], ("M",))


def branch_base_inputs(combinations: Results, lower: Results, branch: str) -> dict[str, Any]:
    """For `moment-base` under the "crane" or the "outer" branch of a column that was given the anchor combinations."""
    pairs = zip(combinations["lower"] + combinations["anchors"], lower["branch_forces"], strict=True)
    forces = [own[f"N_{branch}"] for combination, own in pairs if combination["section"] == "s4"]
    return {"N": max(forces), "N_a": min(forces)}


def pedestal_inputs(lower: Results, bases: Sequence[Results]) -> dict[str, Any]:
    """For `footing`: the least pedestal, a rectangle over the two base plates."""
    along = lower["h_0"] + (bases[0]["B_pl"] + bases[1]["B_pl"]) / 2
    return {"b_c": min(base["L_pl"] for base in bases), "h_c": along}


def block_inputs(layout: Results) -> dict[str, Any]:
    """For `bracing`: the first temperature block, which is the longest."""
    bays, B = layout["blocks"][0], layout["B"]
    first, *_others, last = sorted([bay for bay in layout["braced_bays"] if bay <= bays] * 2)
    inputs = {"n_columns": bays + 1, "L_block": bays * B, "l_end": (max(first - 1, bays - last) + 0.5) * B}
    return inputs | ({"l_between": (last - first) * B} if last > first else {})


def braced_branch_inputs(lower: Results) -> dict[str, Any]:
    """For `bracing` in the plane of one branch of a laced column: the more loaded one."""
    branch = max(("crane", "outer"), key=lambda name: lower[f"N_{name}"])
    return {"N": lower[f"N_{branch}"], "i_y": lower[f"i_y_{branch}"]}


def braced_upper_inputs(combinations: Results, upper: Results) -> dict[str, Any]:
    """For `bracing` between the upper parts."""
    return {"N": max(-each["N"] for each in combinations["upper"]), "i_y": gyration_radius(upper["I_y"], upper["A"])}

"""One round of the frame: from the layout to both parts of the column, under assumed weights and stiffnesses."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from calc.building.building.chain import Chain, Unmade
from calc.building.building.inputs import ROOFINGS, BuildingInputs
from calc.core import Force, Inertia, InputError, Length, Q, Quantity, Stress, _, in_unit, named, round_up
from calc.core.text import plain
from calc.frame import handover
from calc.frame.frame_loads.inputs import RoofLayer
from calc.frame.joint_forces import girder_end_forces, least_dead_factor
from calc.loads.layers import WEIGHT_FACTORS
from calc.steel.norms import GRAVITY

_FEWEST_FRAMES = 7  # in the table of spatial action


@dataclass(frozen=True)
class Assumed:
    """What a round takes from the sections of the one before. The first has the customary guesses."""

    I_ratio: float = 7
    I_girder_ratio: float = 28
    I_lower: Inertia | None = None
    y_crane: Length | None = None  # from the crane branch to the centroid of the lower part
    g_purlins: Stress = Q(0.15, "kPa")
    g_trusses: Stress = Q(0.35, "kPa")
    g_column: Stress = Q(0.6, "kPa")
    G_cb_n: Force | None = None
    h_cb: Length | None = None


def _weight(mass: Quantity, unit: str = "kPa") -> Quantity:
    return round_up(named(None, mass * GRAVITY, unit), Q(0.001 if unit == "kPa" else 0.1, unit))


def adopted(chain: Chain) -> Assumed:
    """The weights and stiffnesses of the sections that the chain now holds."""
    i, layout, truss, upper, lower = chain.i, chain["layout"], chain["truss"], chain["upper"], chain["lower"]
    column = upper["mass"] * (layout["H_upper"] + i.H_truss) + lower["mass"] * layout["H_lower"]
    found = {
        "I_ratio": round(in_unit(lower["I_x"] / upper["I_x"], ""), 2),
        "I_girder_ratio": round(in_unit(truss["I_eq"] / upper["I_x"], ""), 2),
        "I_lower": lower["I_x"],
        "y_crane": lower["y_crane"],
        "g_trusses": _weight(truss["mass"] / (i.L * i.B)),
        "g_column": _weight(column / (i.B * i.L / 2)),
    }
    with suppress(Unmade):
        found["g_purlins"] = _weight(chain["purlin"]["mass"] / truss["d"])
    with suppress(Unmade):
        girder = chain["girder"]
        found["G_cb_n"] = _weight((girder["mass"] + girder["mass_brake"] + girder["mass_rail"]) * i.B, "kN")
        found["h_cb"] = round_up(girder["h"], Q(50, "mm"))
    return Assumed(**found)


def _roofing(i: BuildingInputs) -> list[dict[str, Any]]:
    if i.layers:
        return [layer.written() for layer in i.layers]
    return [{"name": name.message, "g_n": f"{g_n} kPa", "gamma_f": k} for name, g_n, k in ROOFINGS[i.roof]]


def _roof_layers(i: BuildingInputs, assumed: Assumed) -> list[dict[str, Any]]:
    steel = [(_("Roof purlins"), assumed.g_purlins)] * (i.roof == "deck")
    steel += [(_("Roof trusses"), assumed.g_trusses), (_("Roof bracing"), _weight(i.m_bracing))]
    return _roofing(i) + [
        {"name": plain(name, "en"), "g_n": g_n, "gamma_f": WEIGHT_FACTORS["metal"]} for name, g_n in steel
    ]


def _known(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}


def lay_out(chain: Chain, assumed: Assumed, depths: dict[str, Length]) -> None:
    """`depths` are those of the column that have had to grow."""
    i = chain.i
    given = i.pick("L B H_1 cranes duty length H_truss H_parapet H_base passage heated cold")
    layout = chain.run("layout", given | depths | _known(h_cb=assumed.h_cb))
    site = i.pick("norm snow_region wind_region terrain gamma_n g_wall g_window h_window_upper h_window_lower cranes")
    weights = _known(layers=_roof_layers(i, assumed), g_column=assumed.g_column, G_cb_n=assumed.G_cb_n)
    wind = {"pulsation": True, "equivalent_height": True} if i.norm == "SP" else {}
    chain.run("loads", handover.loads_inputs(layout) | site | weights | wind | {"post_spacing": layout["post_spacing"]})


def analyse(chain: Chain, assumed: Assumed) -> None:
    i, layout, rigid = chain.i, chain["layout"], chain.i.joint == "rigid"
    is_block = i.spatial and layout["n_frames"] >= _FEWEST_FRAMES and in_unit(i.B, "m") >= 6
    roof = "none" if not is_block else "rigid" if i.roof == "slabs" else "flexible"
    inputs = handover.analysis_inputs(layout, chain["loads"], roof) | {"joint": i.joint}
    inputs |= _known(I_ratio=assumed.I_ratio, I_lower=assumed.I_lower)
    if assumed.y_crane is not None and "outer_branch" in chain.pins("lower"):
        inputs |= handover.offsets_to_centroid(layout, assumed.y_crane)
    if rigid:
        inputs |= {"I_girder_ratio": assumed.I_girder_ratio, "e_R": "0 m"}
    forces = handover.combination_inputs(chain.run("analysis", inputs))
    combinations = chain.run("combinations", forces | {"k_dead_min": least_dead_factor(chain["loads"])})
    chain.run("lengths", handover.length_inputs(layout, combinations, assumed.I_ratio, rigid))


def _design(chain: Chain, key: str, inputs: dict[str, Any], kept: dict[str, Any] | None, frozen: bool) -> None:
    """The `kept` sizes stay if they still pass, or if `frozen`."""
    if kept:
        with suppress(InputError):
            if frozen or chain.solve(key, inputs | kept).solution.ok:
                inputs = inputs | kept
    chain.run(key, inputs)


def design_members(chain: Chain, kept: dict[str, dict[str, Any]], frozen: bool) -> None:
    i, layout, loads, combinations = chain.i, chain["layout"], chain["loads"], chain["combinations"]
    steel, lengths = i.pick("norm steel"), chain["lengths"]
    with suppress(Unmade):
        brake = {"b_t": min(max(layout["h_lower"], Q(600, "mm")), Q(2500, "mm"))}
        chain.run("girder", i.pick("norm steel L B cranes duty gamma_n") | brake | _known(h_max=i.h_cb))

    ends = girder_end_forces(chain["analysis"], loads, i.H_truss, i.joint == "rigid")
    roof = {"q_dead": loads["q_dead"], "q_snow": loads["q_snow"], "end_moments": ends}
    roof |= {"gamma_f_dead": in_unit(loads["g"] / loads["g_n"], ""), "heavy_cranes": i.duty == "heavy"}
    _design(chain, "truss", i.pick("norm steel L B H_truss") | roof, kept.get("truss"), frozen)
    if i.roof == "deck":
        with suppress(Unmade):
            _purlins(chain)

    upper = handover.upper_column_inputs(layout, combinations, lengths["upper"]["l_ef_x"])
    upper |= {"elastic": True}  # as its splice with the step is
    _design(chain, "upper", upper | lengths["upper"] | steel, kept.get("upper"), frozen)
    _design(chain, "lower", lower_inputs(chain), kept.get("lower"), frozen)


def lower_inputs(chain: Chain) -> dict[str, Any]:
    """The branches are alike unless the outer one is pinned: a base is designed for an I-section only."""
    layout, combinations = chain["layout"], chain["combinations"]
    inputs = handover.lower_column_inputs(layout, combinations, chain["lengths"]["lower"]["l_ef_x"])
    inputs["combinations"] += handover.anchor_combinations(combinations)
    inputs |= {"H_lower": layout["H_lower"], "symmetric": "outer_branch" not in chain.pins("lower")}
    return inputs | chain.i.pick("norm steel")


def _purlins(chain: Chain) -> None:
    i, layers = chain.i, [RoofLayer.read(layer) for layer in _roofing(chain.i)]
    g_n, g = (Q(sum(in_unit(each.g_n, "kPa") * each.gamma_f**power for each in layers), "kPa") for power in (0, 1))
    inputs = {"l": i.B, "spacing": chain["truss"]["d"], "g_n": g_n, "g": max(g, g_n), "self_weight": True}
    chain.run("purlin", i.pick("norm steel snow_region gamma_n") | inputs)

"""The sum over the slices of the compressible zone."""

from dataclasses import dataclass
from itertools import groupby, pairwise
from math import ceil

from calc.core import KN_M, Column, InputError, Length, Q, Solution, Stress, _, compose, formula, in_unit, named
from calc.soil.kinds import SOILS
from calc.soil.norms import SNIP_BASES, SP22
from calc.soil.settlement.inputs import SettlementInputs
from calc.soil.settlement.overburden import Ground, Stratum
from calc.soil.settlement.zone import Base, Zone
from calc.soil.stresses import stress_factor

SUMMATION = (SP22("5.6.31", formula="5.16"), SNIP_BASES())
BETA = 0.8
RELOADING_RATIO = 5
DEEP_PIT = 5.0  # m
MOST_SLICES = 200


@dataclass(frozen=True)
class Slice:
    """Metres below the base. The stresses are means; `sigma_zgamma` is the part that only reloads the soil."""

    stratum: Stratum
    top: float
    bottom: float
    sigma_zp: Stress
    sigma_zgamma: Stress
    s: Length


@formula("h_max", "m", system=KN_M, clause=SUMMATION)
def slice_thickness(k_h: float, b: Length) -> Length:
    """Greatest thickness of a slice; the boundaries of layers and the water table cut slices too."""
    return k_h * b


@formula("sigma_zp_mean", "kPa", system=KN_M)
def mean_stress(sigma_zp_top: Stress, sigma_zp_bot: Stress) -> Stress:
    """The first slice in full: the mean stress in it, and its compression."""
    return (sigma_zp_top + sigma_zp_bot) / 2


@formula("s_i", "mm", system=KN_M)
def compression(beta: float, sigma_zp: Stress, h_i: Length, E: Stress) -> Length:
    return beta * sigma_zp * h_i / E


@formula("s_i", "mm", system=KN_M)
def net_compression(beta: float, sigma_zp: Stress, sigma_zgamma: Stress, h_i: Length, E: Stress) -> Length:
    return beta * (sigma_zp - sigma_zgamma) * h_i / E


@formula("s_i", "mm", system=KN_M)
def compression_with_reloading(
    beta: float, sigma_zp: Stress, sigma_zgamma: Stress, h_i: Length, E: Stress, E_e: Stress
) -> Length:
    return beta * h_i * ((sigma_zp - sigma_zgamma) / E + sigma_zgamma / E_e)


def sum_slices(s: Solution, i: SettlementInputs, ground: Ground, base: Base, zone: Zone) -> tuple[list[Slice], Length]:
    beta = s.state(_("Factor for the lateral expansion of the soil"), beta=BETA, clause=SUMMATION)
    h_max = in_unit(s.step(slice_thickness, i.k_h, Q(base.b, "m")), "m")
    sigma_zg_0 = ground.stress(base.d)
    pit = _pit(s, i, base) if s.norm == "SP" else None
    reloads = pit is not None and _counts_reloading(s, i, base, sigma_zg_0)
    if pit is None and any(layer.E_e is not None for layer in i.layers):
        s.say(_("This norm does not use the reloading modulus."))

    slices: list[Slice] = []
    for top, bottom in pairwise(_cuts(ground, base, in_unit(zone.H_c, "m"), h_max)):
        page = Solution() if slices else s
        stratum = ground.at(base.d + (top + bottom) / 2)
        stratum.layer.need("E")
        E, h = stratum.layer.E, Q(bottom - top, "m")
        sigma_zp = page.step(mean_stress, Q(base.stress(top), "kPa"), Q(base.stress(bottom), "kPa"))
        removed = sigma_zg_0 * (stress_factor(top, *pit) + stress_factor(bottom, *pit)) / 2 if pit else 0.0
        # Under a wide pit the soil may get back less than was taken off it: all of that is reloading.
        sigma_zgamma = Q(min(removed, in_unit(sigma_zp, "kPa")), "kPa", "sigma_z_gamma")
        if reloads:
            E_e = Q(RELOADING_RATIO * in_unit(E, "MPa"), "MPa") if stratum.layer.E_e is None else stratum.layer.E_e
            s_i = page.step(compression_with_reloading, beta, sigma_zp, sigma_zgamma, h, E, E_e)
        elif pit:
            s_i = page.step(net_compression, beta, sigma_zp, sigma_zgamma, h, E)
        else:
            s_i = page.step(compression, beta, sigma_zp, h, E)
        slices.append(Slice(stratum, top, bottom, sigma_zp, sigma_zgamma, s_i))

    by_layer = _show_table(s, ground, base, zone, slices)
    return slices, s.total("s", _("Settlement: the sum over the layers"), by_layer, KN_M)


def _pit(s: Solution, i: SettlementInputs, base: Base) -> tuple[float, float | None]:
    message = _(
        "The soil dug out had already caused the stress $sigma_z_gamma$ = $alpha$·$sigma_zg_0$, with $alpha$ for the "
        "plan of the pit. It is averaged over each slice, and is at most $sigma_zp$."
    )
    s.say(message, clause=SP22("5.6.33"))
    if i.b_pit is None:
        s.say(_("The pit is taken as no larger than the base, which gives the greatest settlement."))
        return base.b, base.l
    b, l = in_unit(i.b_pit, "m"), None if i.l_pit is None else in_unit(i.l_pit, "m")
    if l is not None and l < b:
        b, l = l, b
    if b < base.b or (l is not None and base.l is not None and l < base.l):
        raise InputError("b_pit", _("the pit is smaller than the base"))
    return b, l


def _counts_reloading(s: Solution, i: SettlementInputs, base: Base, sigma_zg_0: float) -> bool:
    if base.pressure <= sigma_zg_0:
        s.say(_("The pressure is within the overburden, so the soil is only reloaded."), clause=SP22("5.6.35"))
    elif base.d < DEEP_PIT and all(layer.E_e is None for layer in i.layers):
        s.say(_("The pit is less than 5 m deep, so the settlement from reloading is left out."), clause=SP22("5.6.34"))
        return False
    s.say(_("Reloading is counted, with $E_e$ = 5$E$ where no modulus is given for it."), clause=SP22("5.6.31"))
    return True


def _cuts(ground: Ground, base: Base, H_c: float, h_max: float) -> list[float]:
    """Whole steps from the base, so that ξ falls on the rows of the norm's table."""
    count = ceil(H_c / h_max)
    if count > MOST_SLICES:
        raise InputError("b", _("the base is too narrow for this load: the zone needs over 200 slices"))
    inner = [step * h_max for step in range(1, count)] + [stratum.bottom - base.d for stratum in ground.strata]
    return [0.0, *sorted({round(z, 6) for z in inner if 1e-4 < z < H_c - 1e-4}), H_c]


def _show_table(s: Solution, ground: Ground, base: Base, zone: Zone, slices: list[Slice]) -> list[Length]:
    """Returns the settlement of each layer."""
    share, has_pit = zone.shares[-1], s.norm == "SP"

    def level(z: float, sigma_zg: float) -> list[float]:
        alpha = stress_factor(z, base.b, base.l)
        return [
            round(z, 3),
            round(2 * z / base.b, 2),
            round(alpha, 3),
            *(round(each, 1) for each in (sigma_zg, share * sigma_zg, base.stress(z))),
        ]

    symbols = [
        ("z", "m"),
        ("xi", ""),
        ("alpha", ""),
        ("sigma_zg", "kPa"),
        ("", "kPa"),
        ("sigma_zp", "kPa"),
        ("h_i", "m"),
    ]
    symbols += [("sigma_zp_mean", "kPa"), *[("sigma_z_gamma", "kPa")] * has_pit, ("s_i", "mm")]
    columns = [Column(compose(f"${name}$" if name else "{k}$sigma_zg$", k=share), unit) for name, unit in symbols]
    rows: list[list[object]] = [[*level(0, ground.stress(base.d)), *[None] * (3 + has_pit)]]
    by_layer = []
    for index, group in groupby(slices, lambda each: each.stratum.index):
        members = list(group)
        layer = members[0].stratum.layer
        by_layer.append(Q(sum(in_unit(each.s, "cm") for each in members), "cm", f"s_{index + 1}"))
        heading = _("Layer {number}", number=index + 1)
        name = compose("{layer}, {soil}", layer=heading, soil=SOILS[layer.soil]) if layer.soil else heading
        summary = f"{{name}}: $E$ = {{E}}, $s_{index + 1}$ = $sum_s_i$ = {{s}}"
        rows.append([compose(summary, name=name, E=layer.E, s=named(None, by_layer[-1], "mm"))])
        rows += [
            [
                *level(each.bottom, each.stratum.stress(base.d + each.bottom)),
                round(each.bottom - each.top, 3),
                *(round(in_unit(stress, "kPa"), 1) for stress in (each.sigma_zp, *[each.sigma_zgamma] * has_pit)),
                round(in_unit(each.s, "mm"), 2),
            ]
            for each in members
        ]
    s.table(_("Stresses at the foot of each slice, and its compression"), columns, rows)
    return by_layer

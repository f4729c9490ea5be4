"""The settlement of a shallow foundation by layer summation."""

from functools import partial
from math import sqrt

from calc.core import (
    KN_M,
    InputError,
    Length,
    Q,
    Solution,
    Stress,
    _,
    formula,
    in_unit,
    name_of,
    named,
    round_up,
    select,
    sheet,
    table,
)
from calc.core.selection import NEAREST_MISS
from calc.soil.loads import (
    PRESSURE_LIMIT,
    carries_backfill,
    is_per_metre,
    pad_pressure,
    required_area,
    required_width,
    strip_pressure,
    too_weak,
)
from calc.soil.norms import SNIP_BASES, SP22
from calc.soil.settlement.figures import draw_settlement
from calc.soil.settlement.inputs import EXAMPLE, SettlementInputs
from calc.soil.settlement.overburden import TOUCHING, Ground, overburden, stress_at
from calc.soil.settlement.slices import Slice, sum_slices
from calc.soil.settlement.zone import Base, compressible_zone

LIMIT = (SP22(), SNIP_BASES())
MODULE = Q(0.1, "m")
WIDTHS_TRIED = 30


@formula("p_0", "kPa", system=KN_M)
def net_pressure(p: Stress, sigma_zg_0: Stress) -> Stress:
    """Pressure beyond what the soil carried before."""
    return p - sigma_zg_0


@sheet("settlement", _("Settlement of a foundation"), SettlementInputs, EXAMPLE)
def settlement(s: Solution, i: SettlementInputs) -> None:
    s.heading(_("Stress from the soil's own weight"))
    ground = overburden(s, i)
    d = in_unit(i.d, "m")
    if d >= ground.bottom - TOUCHING:
        raise InputError("layers", _("the layers end at {depth}, above the base", depth=Q(ground.bottom, "m")))
    sigma_zg_0 = stress_at(s, ground, d, "sigma_zg_0", _("Overburden at the level of the base"))
    verify = partial(_verify, i=i, ground=ground, sigma_zg_0=sigma_zg_0)

    s.heading(_("Pressure under the base"))
    verify(s, i.b if i.b is not None else _select_width(s, i, verify))
    s.conclude(
        _(
            "Settlement {s} against a limit of {s_u}; the compressible zone is {H_c} deep.",
            s=s.results["s"],
            s_u=s.results["s_u"],
            H_c=s.results["H_c"],
        )
    )
    if i.R is None:
        s.not_checked(
            _("That the pressure is within the design resistance $R$, without which the method does not hold.")
        )
    s.not_checked(
        _("Uneven settlement and tilt; the effect of neighbouring foundations and of loads on the ground."),
        _("The pressure on a weaker underlying layer; collapsible, swelling and frozen soils; consolidation in time."),
    )
    s.publish(sigma_zg_0=sigma_zg_0)


def _select_width(s: Solution, i: SettlementInputs, verify: partial[None]) -> Length:
    if not carries_backfill(i.R, i.gamma_mt, i.d):
        raise too_weak()
    if is_per_metre(i.N_n):
        least = in_unit(s.step(required_width, i.N_n, i.R, i.gamma_mt, i.d), "m")
    else:
        area = in_unit(s.step(required_area, i.N_n, i.R, i.gamma_mt, i.d), "m**2")
        least = sqrt(area) if i.l is None else area / in_unit(i.l, "m")
    if least > 60:
        raise InputError("R", _("this load needs a base over 60 m wide"))
    first = in_unit(round_up(Q(max(least, 0.3), "m"), MODULE), "m")
    s.say(
        _("Widths are tried from {first} to {last}.", first=Q(first, "m"), last=Q(first + (WIDTHS_TRIED - 1) / 10, "m"))
    )
    widths = (Q(round(first + step / 10, 1), "m", "b") for step in range(WIDTHS_TRIED))
    selection = select(s, widths, verify, runners_up=0)
    if not selection.ok:
        s.warn(NEAREST_MISS)
    return s.adopt(
        "b", _("The least width, in steps of 0.1 m, for both the pressure and the settlement"), None, selection.best
    )


def _verify(s: Solution, b: Length, *, i: SettlementInputs, ground: Ground, sigma_zg_0: Stress) -> None:
    l = i.l
    if l is None and i.N_n is not None and not is_per_metre(i.N_n):
        l = s.state(_("The base under a column is taken as square"), l=b)
    elif l is None:
        s.say(_("No length is given, so the base is a strip."))
    elif i.N_n is not None and is_per_metre(i.N_n) and in_unit(l, "m") < 10 * in_unit(b, "m"):
        s.warn(_("The wall is taken as only {l} long. For a long wall, leave the length out: it settles more.", l=l))
    p = _pressure(s, i, b, l)
    p_0 = s.step(net_pressure, p, sigma_zg_0) if s.norm == "SNiP" else net_pressure(p, sigma_zg_0)
    sides = sorted(in_unit(side, "m") for side in (b, l) if side is not None)
    if sides[0] < in_unit(b, "m"):
        s.say(_("From here on $b$ is the shorter side of the base, and $l$ the longer."))
    if s.norm == "SNiP" and sides[0] >= 10:
        raise InputError("b", _("this norm has another method for a base 10 m wide or more; take norm = SP"))
    pressure = in_unit(p if s.norm == "SP" else p_0, "kPa")
    base = Base(sides[0], None if l is None else sides[1], in_unit(i.d, "m"), max(pressure, 0))

    s.heading(_("Compressible zone"))
    zone = compressible_zone(s, ground, base, i.k_c)
    H_c = in_unit(zone.H_c, "m")

    s.heading(_("Layer summation"))
    slices: list[Slice] = []
    if H_c > 0:
        slices, total = sum_slices(s, i, ground, base, zone)
    else:
        total = s.state(_("There is no compressible zone, so the method gives no settlement"), s=Q(0, "cm"))
    s.figure(
        _("Stresses under the centre of the base, and the compression of each slice"),
        draw_settlement,
        ground,
        base,
        zone,
        slices,
        p,
        i.d_w,
    )

    s.heading(_("Limit settlement"))
    s_u = _limit(s, i)
    advice = _("Widen the base, found it on a stiffer layer, or use piles.")
    s.check("settlement", _("settlement"), total, s_u, clause=LIMIT, advice=advice)
    s.publish(b=b, **({} if l is None else {"l": l}), p=p, p_0=p_0, H_c=zone.H_c, k_c=zone.shares[-1], s=total, s_u=s_u)
    s.publish(
        sigma_zg_c=Q(ground.stress(base.d + H_c), "kPa"),
        sigma_zp_c=Q(base.stress(H_c), "kPa"),
        slices=[
            {"z": Q(each.bottom, "m"), "h": Q(each.bottom - each.top, "m"), "sigma_zp": each.sigma_zp, "s": each.s}
            for each in slices
        ],
    )


def _pressure(s: Solution, i: SettlementInputs, b: Length, l: Length | None) -> Stress:
    if i.p is not None:
        p = s.state(_("Mean pressure under the base"), i.p)
    elif is_per_metre(i.N_n):
        p = s.step(strip_pressure, i.N_n, b, i.gamma_mt, i.d)
    else:
        p = s.step(pad_pressure, i.N_n, b, l, i.gamma_mt, i.d)
    if i.R is not None:
        advice = _("Enlarge the base: above $R$ the soil is no longer linear, and the method does not hold.")
        s.check("pressure", _("mean pressure on the soil"), p, i.R, clause=PRESSURE_LIMIT, advice=advice)
    return p


def _limit(s: Solution, i: SettlementInputs) -> Length:
    if i.s_u is not None:
        return s.override(_("Limit settlement"), i.s_u)
    limits = table(f"soil/settlement_limits_{i.norm.lower()}")
    row = limits.row(id=i.structure)
    s.uses(limits, row)
    title = _(
        "Limit settlement: {structure}", structure=name_of(table("soil/settlement_limits_sp").row(id=i.structure))
    )
    clause = (SP22(table="Г.1"), SNIP_BASES(confirmed=row.get("status") != "unconfirmed"))
    return s.state(title, named("s_u", row["s_u"]), clause=clause)

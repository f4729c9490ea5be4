"""Wind on the side walls, as a uniform load on each outer column and a force at the bottom chord."""

from itertools import pairwise

from calc.core import (
    KN_M,
    Column,
    Force,
    Length,
    LineLoad,
    Moment,
    Q,
    Solution,
    Stress,
    _,
    at_most,
    compose,
    formula,
    in_unit,
    interpolate,
    interpolate_2d,
    table,
)
from calc.frame.frame_loads.inputs import LoadsInputs
from calc.loads.norms import SNIP_LOADS, SP20

Profile = list[tuple[float, float]]  # height in m, load on the windward wall in kN/m
_PRESSURE = (SP20(table="11.1"), SNIP_LOADS("6.4", table="5", confirmed=False))
_HEIGHT = {
    "k": (SP20(table="11.2"), SNIP_LOADS("6.5", table="6", confirmed=False)),
    "zeta": (SP20(table="11.4"), SNIP_LOADS("6.7", table="7", confirmed=False)),
}
_PULSATION = (SP20("11.1.8", confirmed=False), SNIP_LOADS("6.7", confirmed=False))
_LEEWARD = (SP20("В.1.2", confirmed=False), SNIP_LOADS("6.6", confirmed=False))


@formula("h", "m", system=KN_M)
def wall_top(H_0: Length, H_truss: Length, H_parapet: Length) -> Length:
    """Top of the wall above the floor."""
    return H_0 + H_truss + H_parapet


@formula("q_0", "kN/m", system=KN_M)
def basic_wind(gamma_n: float, gamma_f: float, w_0: Stress, c_wind: float, B: Length) -> LineLoad:
    """Design load on the windward column before the height factor."""
    return gamma_n * gamma_f * w_0 * c_wind * B


@formula("q", "kN/m", system=KN_M)
def mean_wind(q_0: LineLoad, k: float) -> LineLoad:
    """Design load on the windward column."""
    return q_0 * k


@formula("q", "kN/m", system=KN_M, clause=_PULSATION)
def pulsating_wind(q_0: LineLoad, k: float, zeta: float, nu: float) -> LineLoad:
    """Design load on the windward column, with the pulsation."""
    return q_0 * k * (1 + zeta * nu)


@formula("q_w", "kN/m", system=KN_M)
def same_moment(sum_M: Moment, H_0: Length) -> LineLoad:
    """Uniform load with the same moment about the floor."""
    return 2 * sum_M / H_0**2


@formula("q_w", "kN/m", system=KN_M)
def same_resultant(sum_W: Force, H_0: Length) -> LineLoad:
    """Uniform load with the same resultant."""
    return sum_W / H_0


@formula("F_w", "kN", system=KN_M)
def wind_on_roof(q_w: LineLoad, h: Length, H_0: Length) -> Force:
    """Wind above the bottom chord, which acts at its level."""
    return q_w * (h - H_0)


@formula("q_w_lee", "kN/m", system=KN_M)
def leeward_load(q_w: LineLoad, c_lee: float, c_wind: float) -> LineLoad:
    """Suction on the leeward side."""
    return q_w * c_lee / c_wind


@formula("F_w_lee", "kN", system=KN_M)
def leeward_force(F_w: Force, c_lee: float, c_wind: float) -> Force:
    return F_w * c_lee / c_wind


def _pressure(s: Solution, i: LoadsInputs) -> Stress:
    if i.w_0 is not None:
        return s.override(_("Characteristic wind pressure"), i.w_0)
    regions = table("frame/wind_pressure")
    s.uses(regions)
    title = _("Characteristic wind pressure in region {region}", region=i.wind_region)
    return s.state(title, regions.row(region=i.wind_region)["w_0"], clause=_PRESSURE)


def _correlation(s: Solution, i: LoadsInputs, h: Length) -> float:
    source = table("frame/wind_correlation")
    s.uses(source)
    s.say(_("The pulsation is correlated over the wall that loads one frame: $rho$ = $B$ and $chi$ = $h$."))
    lines: dict[float, list[tuple[Length, float]]] = {}
    for row in source.rows:
        lines.setdefault(in_unit(row["rho"], "m"), []).append((row["chi"], row["nu"]))
    if i.terrain == "C" or not at_most(h, Q(36, "m")) or not at_most(h, 1.5 * i.L):
        s.warn(_("For this height or terrain the pulsation holds only if the frame's first frequency is high enough."))
    chi, rho = Q(in_unit(h, "m"), "m", "chi"), Q(in_unit(i.B, "m"), "m", "rho")
    across = [(Q(width, "m"), points) for width, points in lines.items()]
    return interpolate_2d(s, "nu", _("Correlation factor"), chi, rho, across, blame=("H_0", "B"), clause=_PULSATION)


def height_factor(s: Solution, i: LoadsInputs, z: Length, symbol: str) -> float:
    """`symbol` is k or zeta."""
    title = _("Height factor of the wind") if symbol == "k" else _("Pulsation factor")
    points = [(row["z"], row[f"{symbol}_{i.terrain}"]) for row in table("frame/wind_height").rows]
    return interpolate(s, symbol, title, z, points, blame="H_0", clause=_HEIGHT[symbol])


def _load_at(s: Solution, i: LoadsInputs, z: Length, q_0: LineLoad, nu: float | None, name: str) -> LineLoad:
    k = height_factor(s, i, z, "k")
    if nu is None:
        return s.step(mean_wind, q_0, k, name=name)
    return s.step(pulsating_wind, q_0, k, height_factor(s, i, z, "zeta"), nu, name=name)


def _by_height(s: Solution, i: LoadsInputs, h: Length, q_0: LineLoad, nu: float | None) -> Profile:
    """Ordinates at the rows of the table, the bottom chord and the top; the load is linear between them."""
    eaves, top, lowest = (round(in_unit(height, "m"), 9) for height in (i.H_0, h, i.z_min))
    nodes = (in_unit(row["z"], "m") for row in table("frame/wind_height").rows)
    levels = sorted({0.0, eaves, top, min(lowest, top), *(z for z in nodes if lowest < z < top)})
    read = enumerate(sorted({max(z, lowest) for z in levels}), 1)
    loads = {z: in_unit(_load_at(s, i, Q(z, "m", "z"), q_0, nu, f"q_{index}"), "kN/m") for index, z in read}
    return [(z, loads[max(z, lowest)]) for z in levels]


def _equivalent(s: Solution, i: LoadsInputs, profile: Profile) -> tuple[LineLoad, Force]:
    strips = [
        (a, b, p, q, (p + q) / 2 * (b - a), (b - a) * (p * (2 * a + b) + q * (a + 2 * b)) / 6)
        for (a, p), (b, q) in pairwise(profile)
    ]
    below = [strip for strip in strips if at_most(Q(strip[1], "m"), i.H_0)]
    above = strips[len(below) :]
    force, moment = (sum(strip[index] for strip in below) for index in (4, 5))
    heads = (
        ("$z_bot$", "m"),
        ("$z_top$", "m"),
        ("$q_bot$", "kN/m"),
        ("$q_top$", "kN/m"),
        ("$W$", "kN"),
        ("$M$", "kN*m"),
    )
    s.table(
        _("Strips of the windward wall: the resultant $W$ and its moment $M$ about the floor"),
        [Column(compose(head), unit) for head, unit in heads],
        [*below, (_("Total"), None, None, None, force, moment), *((*strip[:5], None) for strip in above)],
        bold=[len(below)],
    )
    if i.wind_equivalent == "moment":
        q_w = s.step(same_moment, Q(moment, "kN*m"), i.H_0)
    else:
        q_w = s.step(same_resultant, Q(force, "kN"), i.H_0)
    title = _("Wind above the bottom chord, which acts at its level")
    return q_w, s.total("F_w", title, [Q(strip[4], "kN", f"W_{n}") for n, strip in enumerate(above, len(below) + 1)])


def wind(s: Solution, i: LoadsInputs) -> Profile:
    w_0 = _pressure(s, i)
    gamma_f = s.state(_("Load factor for wind"), gamma_f=1.4, clause=(SP20("11"), SNIP_LOADS("6.11", confirmed=False)))
    q_0 = s.step(basic_wind, i.gamma_n, gamma_f, w_0, i.c_wind, i.B)
    h = s.step(wall_top, i.H_0, i.H_truss, i.H_parapet)
    s.uses(table("frame/wind_height"))
    nu = _correlation(s, i, h) if i.pulsation else None
    if not i.pulsation:
        (s.warn if i.norm == "SP" else s.say)(_("The wind is its mean part only: the pulsation is left out."))
    if i.equivalent_height:
        text = _("The building is taken to be longer than it is high, so $z_e$ = $h$ over the whole wall.")
        s.say(text, SP20("11.1.5", confirmed=False))
        q_w = _load_at(s, i, Q(max(in_unit(h, "m"), in_unit(i.z_min, "m")), "m", "z_e"), q_0, nu, "q_w")
        F_w = s.step(wind_on_roof, q_w, h, i.H_0)
        profile = [(in_unit(z, "m"), in_unit(q_w, "kN/m")) for z in (Q(0, "m"), h)]
    else:
        if i.norm == "SP":
            s.warn(_("The wind is taken at the actual height, as in textbooks; the equivalent height gives more."))
        profile = _by_height(s, i, h, q_0, nu)
        q_w, F_w = _equivalent(s, i, profile)
    title = _("Suction coefficient of the leeward wall")
    if i.c_lee is None:
        c_lee = s.state(title, c_lee=0.5 if i.norm == "SP" else 0.6, clause=_LEEWARD)
    else:
        c_lee = s.override(title, i.c_lee)
    s.publish(w_0=w_0, q_w=q_w, F_w=F_w, q_w_lee=s.step(leeward_load, q_w, c_lee, i.c_wind))
    s.publish(F_w_lee=s.step(leeward_force, F_w, c_lee, i.c_wind))
    return profile

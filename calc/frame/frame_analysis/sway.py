"""The spatial action of the block, and the sway under characteristic loads against its limits."""

from calc.core import (
    KN_M,
    Force,
    Inertia,
    Length,
    Q,
    Quantity,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    interpolate,
    named,
    round_up,
    table,
)
from calc.frame.common import TEXTBOOK
from calc.frame.frame_analysis.inputs import AnalysisInputs
from calc.frame.frame_analysis.model import Analysis, analyse, braking_case
from calc.loads.norms import SNIP_LOADS, SP20

E = Q(206_000, "MPa", "E")
_WIND_LIMIT = (SP20("Д.2.4", confirmed=False), SNIP_LOADS(table="22", confirmed=False))
_CRANE_LIMIT = (SP20("Д.2.3", confirmed=False), SNIP_LOADS(table="21", confirmed=False))
_WIND_LIMITS = [(Q(6, "m"), Q(40, "mm")), (Q(15, "m"), Q(75, "mm")), (Q(30, "m"), Q(100, "mm"))]


@formula("alpha_sp", clause=TEXTBOOK("1.2.2"))
def spatial_factor(n_k: float, a: float, sum_y: float, m: float) -> float:
    """Factor of spatial action."""
    return min(n_k * a / (sum_y * m), 1)


@formula("f_u", "mm", system=KN_M)
def share_of_height(h: Length, n_u: float) -> Length:
    return h / n_u


@formula("c_w", "kN*m**3", system=KN_M)
def characteristic_sway(c: Quantity, gamma_f: float) -> Quantity:
    """Under the characteristic wind, at the girder."""
    return c / gamma_f


@formula("c_T", "kN*m**3", system=KN_M)
def braking_sway(c_1: Quantity, T_n: Force) -> Quantity:
    """Under the braking of one crane, at its level; $c_1$ is for a unit force."""
    return c_1 * T_n


@formula("I_req", "cm**4", system=KN_M)
def required_inertia(c_w: Quantity, f_u_w: Length, c_T: Quantity, f_u_T: Length, E: Stress) -> Inertia:
    """The least moment of inertia that keeps both within their limits."""
    return max(c_w / f_u_w, c_T / f_u_T) / E


@formula("f", "mm", system=KN_M)
def displacement(c: Quantity, E: Stress, I_lower: Inertia) -> Length:
    return c / (E * I_lower)


def spatial_work(s: Solution, i: AnalysisInputs) -> float:
    if i.alpha_sp is not None:
        return s.override(_("Factor of spatial action"), i.alpha_sp)
    if i.roof == "none":
        return s.state(_("The frame is taken as plane, with no help from its neighbours"), alpha_sp=1.0)
    source = table("frame/spatial_work")
    s.uses(source)
    row = source.row(frames=i.n_frames)
    a = s.state(_("Factor for the number of frames"), row["a"], clause=TEXTBOOK(table="1.3"))
    points = [(Q(bay, "m"), row[f"{i.roof}_{bay}"]) for bay in (6, 12)]
    m = interpolate(s, "m", _("Factor for the roof"), i.B, points, blame="B", clause=TEXTBOOK(table="1.4"))
    return s.step(spatial_factor, i.n_wheels, a, i.sum_y, m)


def _wind_limit(s: Solution, H: Length) -> Length:
    title = _("Limit of the sway in wind")
    if at_most(H, Q(6, "m")) or at_most(Q(30, "m"), H):
        ratio = 150 if at_most(H, Q(6, "m")) else 300
        return s.step(share_of_height, H, ratio, name="f_u_w", title=title, clause=_WIND_LIMIT)
    s.say(_("The limit is 1/150 of a height of 6 m, 1/200 of 15 m and 1/300 of 30 m."))
    return interpolate(s, "f_u_w", title, H, _WIND_LIMITS, blame="H_lower", clause=_WIND_LIMIT)


def check_sway(s: Solution, i: AnalysisInputs, analysis: Analysis, alpha_sp: float) -> Inertia:
    frame = analysis.frame
    s.say(_("The analysis gives each displacement as $c$/($E$·$I_lower$)."))
    title = _("Heights of the girder and of the braking force above the base")
    H, H_T = s.state(title, H=Q(frame.levels[-1], "m"), H_T=Q(frame.levels[-2], "m"))
    title = _("Under the design wind, at the girder; and the load factor for wind")
    c, gamma_f = s.state(title, c=Q(abs(analysis.sway("wind_left", 0, -1)), "kN*m**3"), gamma_f=1.4)
    c_w = s.step(characteristic_sway, c, gamma_f)
    wind_limit = _wind_limit(s, H)

    T_n = i.T_n
    if T_n is None:
        T_n = s.state(_("The braking of one crane is not given; the design force stands for it"), T_n=i.T)
    unit = analyse(frame, {f"brake_{n}": braking_case(frame, n, 1.0) for n in range(i.spans + 1)}, alpha_sp)
    c_1 = max(unit.sway(name, column, -2) for column, name in enumerate(unit.cases))
    c_T = s.step(braking_sway, Q(c_1, "m**3"), T_n)
    ratio, title = 2000 if i.duty == "heavy" else 1000, _("Limit of the sway at the crane girder")
    crane_limit = s.step(share_of_height, H_T, ratio, name="f_u_T", title=title, clause=_CRANE_LIMIT)

    required = s.step(required_inertia, c_w, wind_limit, c_T, crane_limit, E)
    least = round_up(Q(max(in_unit(required, "cm**4"), 1), "cm**4"), Q(1000, "cm**4"))
    inertia = s.adopt("I_lower", _("Moment of inertia of the lower part of an outer column"), i.I_lower, least)
    in_wind, in_braking = displacement.at(c_w, E, inertia), displacement.at(c_T, E, inertia)
    advice = _("Take stiffer columns.")
    s.check("sway_wind", _("sway in wind"), in_wind, wind_limit, clause=_WIND_LIMIT, advice=advice)
    s.check("sway_crane", _("sway under braking"), in_braking, crane_limit, clause=_CRANE_LIMIT, advice=advice)
    if i.I_lower is None:
        s.conclude(_("The sway is within its limits if the lower part has $I_lower$ ≥ {I}.", I=inertia))
    s.publish(I_lower=inertia, I_lower_req=required, sway_wind=in_wind.value, sway_crane=in_braking.value)
    return named(None, inertia)

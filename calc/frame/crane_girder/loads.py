"""The factors of crane loads, and the forces that the cranes cause before the girder's weight is added."""

from dataclasses import dataclass

from calc.core import KN_M, Column, Force, Moment, Q, Quantity, Row, Solution, Text, _, compose, formula, in_unit, named
from calc.frame import cranes as crane_data
from calc.frame import wheel_loads
from calc.frame.crane_girder import rolling
from calc.frame.crane_girder.figures import draw_positions
from calc.frame.crane_girder.inputs import CraneGirderInputs
from calc.frame.cranes import Crane
from calc.loads.norms import SNIP_LOADS, SP20

ONE_WHEEL = (SP20("9.9", confirmed=False), SNIP_LOADS("4.8", confirmed=False))
_DYNAMIC = (SP20("9.10", confirmed=False), SNIP_LOADS("4.9", confirmed=False))
_SKEWING = (SP20("9.5", confirmed=False), SNIP_LOADS("4.5", confirmed=False))
_ONE_WHEEL_FACTORS = {"SP": {6: 1.4, 7: 1.6, 8: 1.7}, "SNiP": {7: 1.3, 8: 1.4}}  # by group
_RIGID_8K = {"SP": 1.8, "SNiP": 1.6}
LEAST_WHEEL_FACTORS = {"SP": 1.2, "SNiP": 1.1}


@dataclass(frozen=True)
class CraneForces:
    """`M`, `Q` and `M_y` are design values; `k` turns the envelope into such. `M_1`, `Q_1`: one crane, unfactored."""

    rail: Row
    gamma_f: float
    gamma_f1: float
    F_n: Force
    T_n: Force
    k: float
    M: Moment
    Q: Force
    M_y: Moment
    M_1: Moment
    Q_1: Force
    x_M: float  # m, the section of the greatest moment
    envelope: rolling.Envelope
    single: list[rolling.Train]
    braking: list[rolling.Train]


@formula("T_k", "kN", clause=_SKEWING)
def skewing_force(k: float, F_n: Force) -> Force:
    """Side force of one wheel from the skewing of the crane, which exceeds that from braking."""
    return k * F_n


@formula("M_c", "kN*m", system=KN_M)
def crane_moment(gamma_n: float, gamma_f: float, psi: float, k_d: float, M_0: Moment) -> Moment:
    """Design value."""
    return gamma_n * gamma_f * psi * k_d * M_0


@formula("Q_c", "kN")
def crane_shear(gamma_n: float, gamma_f: float, psi: float, k_d: float, Q_0: Force) -> Force:
    """Design value."""
    return gamma_n * gamma_f * psi * k_d * Q_0


def crane_forces(s: Solution, i: CraneGirderInputs) -> CraneForces:
    s.heading(_("Cranes and load factors"))
    duty, l = "heavy" if i.is_heavy else "normal", in_unit(i.B, "m")
    cranes = crane_data.show_cranes(s, i.cranes, i.L, duty)
    s.say(_("The cranes are of duty group {group}.", group=f"{i.group_number}К"))
    gamma_f = wheel_loads.crane_load_factor(s, i.gamma_f_crane)
    psi = wheel_loads.two_cranes_factor(s, cranes, duty, i.psi)
    k_d, gamma_f1 = _dynamic_factor(s, i), _one_wheel_factor(s, i)
    sideways, braking = _side_forces(s, i, cranes)
    F_n = s.state(_("Greatest wheel load"), F_n=Q(max(map(_heaviest_wheel, cranes)), "kN"))
    rail = crane_data.rail_of(s, cranes[0].rail)

    s.heading(_("Worst positions of the wheels"))
    s.say(
        _(
            "The moment is greatest under a wheel when midspan halves the distance between that wheel and the "
            "resultant of the wheels on the span. Every wheel is tried: of both cranes with their buffers touching, "
            "and of each crane alone with $psi$ = 1. The shear force is greatest with a wheel at the support."
        )
    )
    vertical = rolling.every_train(cranes, float(psi), lambda wheel: wheel.F)
    moment, shear = rolling.greatest_moment(vertical, l), rolling.greatest_shear(vertical, l)
    M_0 = show_position(s, _("Wheels for the greatest moment"), moment, "M_0", "m")
    M = s.step(crane_moment, i.gamma_n, gamma_f, named("psi", moment.psi), k_d, M_0)
    Q_0 = show_position(s, _("Wheels for the greatest shear force"), shear, "Q_0", "")
    Q_c = s.step(crane_shear, i.gamma_n, gamma_f, named("psi", shear.psi), k_d, Q_0)
    k, envelope = float(i.gamma_n * gamma_f * k_d), rolling.Envelope(vertical, l)
    title = _("Worst positions of the wheels with their loads in kN, and the design envelopes from the cranes")
    s.figure(title, draw_positions, moment, shear, envelope, k)

    across = rolling.greatest_moment(rolling.every_train(cranes, float(psi), lambda wheel: sideways[wheel.crane]), l)
    M_t = show_position(s, _("Side forces for the greatest horizontal moment"), across, "M_y_0", "m")
    k_h = 1.1 if i.norm == "SNiP" and i.group_number == 8 else 1.0
    k_h = s.state(_("Dynamic factor of the side forces"), k_d_y=k_h, clause=_DYNAMIC)
    M_y = s.step(crane_moment, i.gamma_n, gamma_f, named("psi", across.psi), k_h, M_t, name="M_y")
    single = rolling.every_train(cranes, 0, lambda wheel: wheel.F)
    M_1 = show_position(
        s, _("Wheels of one crane for its greatest moment"), rolling.greatest_moment(single, l), "M_1", "m"
    )
    T_n, brakes = Q(max(sideways), "kN", "T_k"), rolling.every_train(cranes, 0, lambda wheel: braking[wheel.crane])
    Q_1 = Q(rolling.greatest_shear(single, l).total, "kN", "Q_1")
    if i.is_heavy:
        s.state(_("Greatest shear force from one crane"), Q_1)
    s.publish(M_y=M_y, x_M=Q(moment.x, "m"))
    return CraneForces(rail, gamma_f, gamma_f1, F_n, T_n, k, M, Q_c, M_y, M_1, Q_1, moment.x, envelope, single, brakes)


def show_position(s: Solution, title: Text, position: rolling.Position, symbol: str, unit: str) -> Quantity:
    """The table of wheels on an influence line whose ordinates are in `unit`. Returns the sum."""
    product = "kN*m" if unit else "kN"
    columns = [
        Column(_("From the left support"), "m"),
        Column(_("Wheel force $F$"), "kN"),
        Column(_("Influence ordinate $y$"), unit),
        Column(compose("$F$·$y$"), product),
    ]
    rows = [[Q(a, "m"), Q(F, "kN"), Q(y, unit), Q(F * y, product)] for a, F, y in position.wheels]
    s.table(title, columns, rows)
    return s.state(
        _("Sum over the wheels, for the section at {x}", x=Q(position.x, "m")), Q(position.total, product, symbol)
    )


def _heaviest_wheel(crane: Crane) -> float:
    return max(force for _x, force in crane.wheels)


def _dynamic_factor(s: Solution, i: CraneGirderInputs) -> float:
    title, group = _("Dynamic factor of the wheel loads"), i.group_number
    if i.k_dyn is not None:
        return s.override(title, named("k_d", i.k_dyn))
    if i.norm != "SNiP":
        k_d = 1.2
    elif in_unit(i.B, "m") <= 12:
        k_d = 1.2 if group == 8 else 1.1 if group >= 6 else 1.0
    else:
        k_d = 1.1 if group == 8 else 1.0
    return s.state(title, k_d=k_d, clause=_DYNAMIC)


def _one_wheel_factor(s: Solution, i: CraneGirderInputs) -> float:
    title = _("Further factor for one wheel")
    if i.gamma_f1 is not None:
        return s.override(title, i.gamma_f1)
    factor = _ONE_WHEEL_FACTORS[i.norm].get(i.group_number, LEAST_WHEEL_FACTORS[i.norm])
    return s.state(title, gamma_f1=_RIGID_8K[i.norm] if i.rigid and i.group_number == 8 else factor, clause=ONE_WHEEL)


def _side_forces(s: Solution, i: CraneGirderInputs, cranes: tuple[Crane, ...]) -> tuple[list[float], list[float]]:
    """Of one wheel of each crane, in kN: the greatest, and that from braking."""
    beta, greatest, braking = wheel_loads.braking_share(s, i.rigid), [], []
    for index, crane in enumerate(cranes):
        page = Solution(s.norm) if index and crane == cranes[0] else s
        title = _("Braking force of one wheel of the crane {name}", name=crane.name)
        T = page.step(wheel_loads.wheel_braking, beta, crane.Q, crane.G_t, crane.n_0, title=title)
        braking.append(in_unit(T, "kN"))
        skewing = (0.1 if i.norm == "SNiP" else 0.2, Q(_heaviest_wheel(crane), "kN"))
        if i.is_heavy and in_unit(skewing_force(*skewing), "kN") > braking[-1]:
            T = page.step(skewing_force, *skewing)
        greatest.append(in_unit(T, "kN"))
    return greatest, braking

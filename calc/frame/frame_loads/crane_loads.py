"""The cranes at their worst for one column: the influence line of the reaction of two simply supported girders."""

from collections.abc import Sequence
from dataclasses import replace

from calc.core import KN_M, Column, Force, Length, Q, Solution, Stress, _, compose, formula, in_unit, named
from calc.frame import cranes as crane_data
from calc.frame import wheel_loads
from calc.frame.common import TEXTBOOK
from calc.frame.cranes import Crane, Wheel
from calc.frame.frame_loads.inputs import LoadsInputs

_CLAUSE = TEXTBOOK("1.2.5")


@formula("G", "kN", system=KN_M)
def share_of_floor(g: Stress, B: Length, L: Length) -> Force:
    return g * B * L / 2


@formula("G", "kN", system=KN_M)
def runway_weight(G_cb_n: Force, G_platform_n: Force) -> Force:
    """Design load of the crane girder and the platform, counted with the cranes."""
    return 1.05 * G_cb_n + 1.2 * G_platform_n


@formula("D", "kN", system=KN_M, clause=_CLAUSE)
def crane_pressure(gamma_n: float, gamma_f: float, psi: float, sum_Fy: Force, G: Force) -> Force:
    return gamma_n * (gamma_f * psi * sum_Fy + G)


@formula("T", "kN", system=KN_M, clause=_CLAUSE)
def braking_force(gamma_n: float, gamma_f: float, psi: float, sum_Ty: Force) -> Force:
    """Braking force on the column."""
    return gamma_n * gamma_f * psi * sum_Ty


@formula("T_n", "kN", system=KN_M)
def lone_braking(T_k: Force, sum_y_1: float) -> Force:
    """Characteristic braking force of one crane, for the sway."""
    return T_k * sum_y_1


def ordinate(wheel: Wheel, B: float) -> float:
    return max(1 - abs(wheel.x) / B, 0.0)


def worst_position(cranes: Sequence[Crane], B: float) -> list[Wheel]:
    """The wheels, measured from the column. The sum is linear between the positions with a wheel over it."""
    placed = (
        [replace(wheel, x=round(wheel.x - over.x, 9)) for wheel in train]
        for train in crane_data.trains(cranes)
        for over in train
    )
    return max(placed, key=lambda wheels: round(sum(wheel.F * ordinate(wheel, B) for wheel in wheels), 6))


def _runway(s: Solution, i: LoadsInputs) -> Force:
    girder, platform = i.G_cb_n, i.G_platform_n
    if girder is None:
        title = _("Weight of the crane girder, estimated by the floor area")
        girder = s.step(share_of_floor, Q(0.3, "kPa", "g_cb"), i.B, i.L, name="G_cb_n", title=title)
    if platform is None:
        title = _("Load of the brake platform, estimated by the floor area")
        platform = s.step(share_of_floor, Q(0.15, "kPa", "g_platform"), i.B, i.L, name="G_platform_n", title=title)
    return s.step(runway_weight, girder, platform)


def _sums(wheels: Sequence[Wheel], per_wheel: dict[int, tuple[Force, Force]], B: float) -> list[float]:
    """Of the ordinates, and of their products with the greatest load, the least load and the braking, in kN."""
    terms = [
        [ordinate(wheel, B) * F for F in (1, wheel.F, *(in_unit(force, "kN") for force in per_wheel[wheel.crane]))]
        for wheel in wheels
    ]
    return [sum(column) for column in zip(*terms, strict=True)]


def crane_loads(s: Solution, i: LoadsInputs) -> list[Wheel]:
    cranes, B = crane_data.show_cranes(s, i.cranes, i.L, i.duty), in_unit(i.B, "m")
    beta = wheel_loads.braking_share(s, i.rigid_suspension)
    per_wheel: dict[int, tuple[Force, Force]] = {}
    for index, c in enumerate(cranes):
        if index and c.row is cranes[0].row:
            per_wheel[index] = per_wheel[0]
            continue
        title = _("Crane {name}: wheel load on the far rail", name=c.name)
        far = s.step(wheel_loads.least_wheel_load, c.Q, c.G_k, c.n_0, c.F_1, c.F_2, title=title)
        per_wheel[index] = far, s.step(wheel_loads.wheel_braking, beta, c.Q, c.G_t, c.n_0)

    s.say(
        _(
            "The cranes stand buffer to buffer. Each wheel in turn is put over the column, and the position with the "
            "greatest pressure is kept. A wheel at $x$ from the column has the ordinate $y$ = 1 − |$x$|/$B$."
        )
    )
    together = worst_position(cranes, B)
    alone = [[replace(wheel, crane=n) for wheel in worst_position([crane], B)] for n, crane in enumerate(cranes)]
    psi = wheel_loads.two_cranes_factor(s, cranes, i.duty, i.psi)
    arrangements = [(psi, together), *((named("psi", 1.0), wheels) for wheels in alone)]

    def pressure(psi: float, wheels: list[Wheel]) -> float:
        return psi * _sums(wheels, per_wheel, B)[1]

    if len(cranes) > 1:
        message = _(
            "Both cranes give $psi$·$sum_Fy$ = {two}. One crane alone counts in full, with $psi$ = 1, and gives {one}. "
            "The greater is taken.",
            two=Q(pressure(psi, together), "kN"),
            one=Q(max(pressure(1, wheels) for wheels in alone), "kN"),
        )
        s.say(message)
    psi, wheels = max(arrangements, key=lambda each: pressure(*each))
    sums = _sums(wheels, per_wheel, B)
    rows = [[cranes[wheel.crane].name, wheel.x, wheel.F, *_sums([wheel], per_wheel, B)] for wheel in wheels]
    heads = (("$x$", "m"), ("$F$", "kN"), ("$y$", ""), ("$F$·$y$", "kN"), ("$F_min$·$y$", "kN"), ("$T_k$·$y$", "kN"))
    columns = [Column(_("Crane")), *(Column(compose(head), unit) for head, unit in heads)]
    s.table(_("Wheels on the influence line"), columns, [*rows, [_("Total"), None, None, *sums]], bold=[len(rows)])

    factors = i.gamma_n, wheel_loads.crane_load_factor(s, i.gamma_f_crane)
    G = _runway(s, i)
    near, far = _("Design crane load on the column next to the trolleys"), _("Design crane load on the opposite column")
    D_max = s.step(crane_pressure, *factors, psi, Q(sums[1], "kN"), G, name="D_max", title=near)
    D_min = s.step(crane_pressure, *factors, psi, Q(sums[2], "kN", "sum_Fy_min"), G, name="D_min", title=far)
    psi_T, braking = max(arrangements, key=lambda each: each[0] * _sums(each[1], per_wheel, B)[3])
    if braking is not wheels:
        s.say(_("Braking is the greater with the other number of cranes, and is taken for that."))
    T = s.step(braking_force, *factors, psi_T, Q(_sums(braking, per_wheel, B)[3], "kN"))
    hardest = max(alone, key=lambda wheels: _sums(wheels, per_wheel, B)[3])
    title = _("Sum of the ordinates under one crane at its own worst position")
    sum_y_1 = s.state(title, sum_y_1=_sums(hardest, per_wheel, B)[0])
    T_n = s.step(lone_braking, per_wheel[hardest[0].crane][1], sum_y_1)
    s.publish(sum_y=sums[0], n_wheels=len(wheels), D_max=D_max, D_min=D_min, T=T, T_n=T_n)
    return wheels

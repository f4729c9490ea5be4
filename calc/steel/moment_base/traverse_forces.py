"""What the pressure of the concrete and the pull of the bolts do to one traverse."""

from dataclasses import dataclass

from calc.core import Force, Length, Moment, Q, Quantity, Solution, Stress, _, at_most, formula, named, sqrt
from calc.steel.footing import Plate
from calc.steel.moment_base.plate import Footprint, Task
from calc.steel.moment_base.pressure import Combination, Pressure, Pull
from calc.steel.traverses import support_moment


@dataclass(frozen=True)
class Forces:
    """The greatest of all the combinations: moment, moment at the flange, shear, and the force in one vertical weld."""

    M: Moment
    M_sup: Moment
    V: Force
    F_w: Force


@formula("w_1", "mm")
def end_width(B_ef: Length) -> Length:
    """Width that loads the overhang of one traverse."""
    return B_ef / 2


@formula("w_1", "mm")
def end_width_with_gap(B_ef: Length, b_1: Length, l_1: Length, d_pl: Length) -> Length:
    """Width that loads the overhang of one traverse."""
    return (B_ef - b_1 * l_1 / d_pl) / 2


@formula("w_3", "mm")
def relieving_width(B_ef: Length, b_1: Length, l_1: Length, d_pl: Length) -> Length:
    """Width by which the overhang relieves the span; the part that does not bear has the longest arm."""
    return (B_ef - b_1 * (1 - (1 - l_1 / d_pl) ** 2)) / 2


@formula("w_2", "mm")
def milled_span_width(B_ef: Length, b: Length) -> Length:
    """Width that loads it between the flanges; the milled web takes the rest."""
    return B_ef / 2 - b / 4


@formula("q_tr", "kN/cm")
def overhang_load(sigma_max: Stress, w_1: Length) -> Quantity:
    """Load on the overhang."""
    return sigma_max * w_1


@formula("Q_1", "kN")
def overhang_shear(q_tr: Quantity, d_pl: Length) -> Force:
    """Shear force outside the flange."""
    return q_tr * d_pl


@formula("Q_2", "kN")
def uniform_span_shear(sigma_max: Stress, w_2: Length, h: Length) -> Force:
    """Shear force inside the flange."""
    return sigma_max * w_2 * h / 2


@formula("Q_2", "kN")
def span_shear(
    w_2: Length, h: Length, sigma_N: Stress, sigma_M: Stress, L_pl: Length, w_1: Length, d_pl: Length
) -> Force:
    """Shear force inside the flange."""
    return w_2 * h * (max(sigma_N, 0) / 2 + sigma_M * h / (6 * L_pl)) + sigma_M * w_1 * d_pl**2 / h


@formula("M_span", "kN*cm")
def midspan_moment(sigma_N: Stress, w_2: Length, h: Length, w_1: Length, d_pl: Length) -> Moment:
    """Moment midway between the flanges."""
    return sigma_N * (w_2 * h**2 / 8 - w_1 * d_pl**2 / 2)


@formula("Q_0", "kN")
def midspan_shear(sigma_M: Stress, L_pl: Length, w_2: Length, h: Length, w_1: Length, d_pl: Length) -> Force:
    """Shear force there, and the greatest moment beside that point."""
    return sigma_M / (12 * L_pl) * (w_2 * h**2 - 4 * w_1 * d_pl**2 * (3 + 4 * d_pl / h))


@formula("M_span_max", "kN*cm")
def shifted_moment(M_span: Moment, Q_0: Force, sigma_N: Stress, w_2: Length) -> Moment:
    return M_span + Q_0**2 / (2 * sigma_N * w_2)


@formula("F_w", "kN")
def flange_reaction(Q_1: Force, Q_2: Force) -> Force:
    """Force in a vertical weld at the compression flange."""
    return Q_1 + Q_2


@formula("F_w", "kN")
def whole_force_per_weld(N: Force, M: Moment, h: Length) -> Force:
    """Force in a vertical weld; the four carry all of the load."""
    return abs(N) / 4 + M / (2 * h)


@formula("l_z", "mm")
def bolt_overhang(d_pl: Length, c_bolt: Length) -> Length:
    """From the flange to the bolts."""
    return d_pl + c_bolt


@formula("Q_z", "kN")
def bolt_shear(Z: Force) -> Force:
    """Shear force and moment from the bolts."""
    return Z / 2


@formula("M_z", "kN*cm")
def bolt_moment(Q_z: Force, l_z: Length) -> Moment:
    return Q_z * l_z


@formula("Q_3", "kN")
def shear_from_end_moments(M_z: Moment, M_sup: Moment, h: Length) -> Force:
    """Shear force inside the tension flange."""
    return (M_z + M_sup) / h


@formula("F_z", "kN")
def pulled_flange_reaction(Q_z: Force, Q_3: Force) -> Force:
    """Force in a vertical weld at the tension flange."""
    return Q_z + Q_3


@formula("C", "kN")
def pressure_resultant(N: Force, Z: Force) -> Force:
    """With the bolts in tension: resultant of the pressure on one traverse, and reaction of the compression flange."""
    return (N + Z) / 2


@formula("R_c", "kN")
def compression_reaction(N: Force, M: Moment, h: Length) -> Force:
    return N / 4 + M / (2 * h)


@formula("u", "mm")
def zero_shear_point(x: Length, R_c: Force, C: Force) -> Length:
    """From the compressed end to the point of zero shear, and the moment there."""
    return x * (1 - sqrt(1 - R_c / C))


@formula("M_span_max", "kN*cm")
def peak_moment(R_c: Force, u: Length, d_pl: Length, C: Force, x: Length) -> Moment:
    return R_c * (u - d_pl) - C * u**2 * (3 * x - u) / (3 * x**2)


@formula("Q_4", "kN")
def shear_with_bolts(R_c: Force, C: Force, x: Length, d_pl: Length) -> Force:
    """Shear force inside the compression flange, with the bolts in tension."""
    return R_c - C * (1 - max(1 - d_pl / x, 0) ** 2)


@formula("Delta_Q", "kN")
def milled_relief(Q_4: Force, Q_3: Force, w_2: Length, B_ef: Length) -> Force:
    """Part of it that the milled web takes."""
    return max(Q_4 - Q_3, 0) * (1 - 2 * w_2 / B_ef)


@formula("Q_5", "kN")
def relieved(Q_4: Force, Delta_Q: Force) -> Force:
    """Shear force and force in a vertical weld that are left at the compression flange."""
    return Q_4 - Delta_Q


def _span_under_pressure(
    s: Solution, pressure: Pressure, pull: Pull, L: Length, h: Length, d: Length, w_2: Length, w_3: Length
) -> Moment:
    """With the bolts in tension, `_span_with_bolts` finds the peak."""
    M = s.step(midspan_moment, pressure.sigma_N, w_2, h, w_3, d)
    if pull.Z.magnitude > 0 or not pressure.load.M.magnitude or M.magnitude <= 0:
        return M
    return s.step(shifted_moment, M, s.step(midspan_shear, pressure.sigma_M, L, w_2, h, w_3, d), pressure.sigma_N, w_2)


def _span_with_bolts(
    s: Solution, load: Combination, pull: Pull, h: Length, d: Length
) -> tuple[list[Moment], Force, Force]:
    """The peak, if the span has one, and the shear and the reaction at the compression flange.

    The bolts bend the span the same way as the pressure does. None of the three takes relief from a milled end.
    """
    C, R_c = s.step(pressure_resultant, load.N, pull.Z), s.step(compression_reaction, load.N, load.M, h)
    peaks = []
    if R_c.magnitude < C.magnitude and at_most(d, u := zero_shear_point(pull.x, R_c, C)) and at_most(u, d + h):
        peaks.append(s.step(peak_moment, R_c, s.step(zero_shear_point, pull.x, R_c, C), d, C, pull.x))
    return peaks, s.step(shear_with_bolts, R_c, C, pull.x, d), R_c


def traverse_forces(
    s: Solution, task: Task, plate: Plate, footprint: Footprint, pulls: list[Pull], l_z: Length
) -> Forces:
    h, d, area, milled = task.column.h, footprint.d, footprint.area, task.i.planed
    w_1 = s.step(end_width_with_gap, area.B, area.b_1, area.l_1, d) if area.b_1.magnitude else s.step(end_width, area.B)
    if milled:
        w_2 = s.step(milled_span_width, area.B, task.column.b)
    else:
        w_2 = s.step(end_width, area.B, name="w_2", title=_("Width that loads it between the flanges"))
    w_3 = s.step(relieving_width, area.B, area.b_1, area.l_1, d) if area.b_1.magnitude else w_1
    at_flange, in_span, shears, welds = [], [], [], []
    for pressure, pull in zip(footprint.pressures, pulls, strict=True):
        load, M_sup = pressure.load, Q(0, "kN*cm", "M_sup")
        s.heading(load.title, 2)
        if pressure.sigma_max.magnitude > 0:
            q = s.step(overhang_load, pressure.sigma_max, w_1)
            M_sup, Q_1 = s.step(support_moment, q, d), s.step(overhang_shear, q, d)
            if load.M.magnitude:
                Q_2 = s.step(span_shear, w_2, h, pressure.sigma_N, pressure.sigma_M, plate.L, w_1, d)
            else:
                Q_2 = s.step(uniform_span_shear, pressure.sigma_max, w_2, h)
            at_flange.append(M_sup)
            shears += [Q_1, Q_2]
            if load.N.magnitude > 0:
                in_span.append(_span_under_pressure(s, pressure, pull, plate.L, h, d, w_2, w_3))
            welds += [s.step(flange_reaction, Q_1, Q_2)] if milled else []
        if pull.Z.magnitude > 0:
            Q_z = s.step(bolt_shear, pull.Z)
            M_z = s.step(bolt_moment, Q_z, l_z)
            at_flange.append(M_z)
            shears.append(Q_z)
            if load.M.magnitude:
                shears.append(Q_3 := s.step(shear_from_end_moments, M_z, M_sup, h))
                welds += [s.step(pulled_flange_reaction, Q_z, Q_3)] if milled else []
            else:
                welds.append(Q_z)
            if pull.x.magnitude:
                peaks, shear, R_c = _span_with_bolts(s, load, pull, h, d)
                if milled:
                    relief = s.step(milled_relief, shear, Q_3, w_2, area.B)
                    shear = s.step(relieved, shear, relief)
                    welds.append(s.step(relieved, R_c, relief, name="F_c", title=""))
                in_span += peaks
                shears.append(shear)
        if not milled:
            welds.append(s.step(whole_force_per_weld, load.N, load.M, h))
    s.heading(_("Strength of the traverses"), 2)
    greatest = {"M_tr": at_flange + in_span, "M_f": at_flange, "Q_tr": shears, "F_w": welds}
    values = (named(name, max(found, key=lambda value: value.magnitude)) for name, found in greatest.items())
    title = _("Greatest moment, moment at a flange, shear force and force in a weld, taken as acting together")
    return Forces(*s.state(title, *values))

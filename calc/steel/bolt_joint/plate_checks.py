"""The plate through its holes, and the distances between them."""

from calc.core import Area, Force, Inertia, Length, Moment, Solution, Stress, _, at_most, formula, named
from calc.loads.statics import axial_stress, rectangle_area
from calc.steel.bending import SHEAR
from calc.steel.bolt_joint.bolt_checks import Loads, bearing_thickness
from calc.steel.bolt_joint.inputs import BoltInputs
from calc.steel.bolt_joint.layout import Layout, distances
from calc.steel.bolt_spacing import check_greatest, check_least
from calc.steel.bolts import net_area
from calc.steel.friction_bolts import WEAKENING, check_pack, effective_area, slipping_thickness
from calc.steel.grades import AXIAL, Steel, resistance
from calc.steel.joined_parts import WITH_BENDING, acts, net_shear_stress, shear_resistance
from calc.steel.norms import SNIP, SP16
from calc.steel.plate_stresses import check_reduced

_BOLTS = _("bolts")
_ADVICE = _("Take a thicker or wider plate, or fewer lines of bolts.")


@formula("I_n", "cm**4")
def net_inertia(sum_t: Length, b: Length, n_2: float, d: Length, g: Length) -> Inertia:
    """Net moment of inertia."""
    return sum_t * (b**3 - n_2 * d * (d**2 + (n_2**2 - 1) * g**2)) / 12


@formula("M_n", "kN*m")
def moment_at_row(M: Moment, Q: Force, n_1: float, s: Length) -> Moment:
    """Moment at the outer row of holes."""
    return M + Q * (n_1 - 1) * s / 2


@formula("N_n", "kN", clause=(SP16("14.3.11", confirmed=False), SNIP("11.14", confirmed=False)))
def force_past_friction(N: Force, n_1: float) -> Force:
    """Force at the first row, half of whose share friction has already passed on."""
    return N * (1 - 0.5 / n_1)


@formula("sigma", "MPa")
def edge_stress(N: Force, A_n: Area, M: Moment, b: Length, I_n: Inertia) -> Stress:
    return N / A_n + M * b / (2 * I_n)


def check_spacing(s: Solution, i: BoltInputs, steel: Steel, p: Layout) -> None:
    s.heading(_("Spacing of the bolts"))
    least, d = distances(i, steel, reduced=i.is_sheared), p.bolt.d
    outer = p.t_c if i.n_s == 2 or at_most(p.t_c, i.t) else i.t
    if p.n_1 > 1:
        check_least(s, "bolts", _BOLTS, "pitch", [p.s], least.pitch, d)
        check_greatest(s, "bolts", _BOLTS, "pitch", [p.s], d, outer)
    if p.n_2 > 1:
        check_least(s, "bolts", _BOLTS, "gauge", [p.g], least.gauge, d)
        check_greatest(s, "bolts", _BOLTS, "gauge", [p.g], d, outer)
    check_least(s, "bolts", _BOLTS, "end", [p.a], least.end, d)
    check_least(s, "bolts", _BOLTS, "edge", [p.c], least.end if i.is_eccentric else least.edge, d)
    check_greatest(s, "bolts", _BOLTS, "edge", [p.a, p.c], d, outer)
    if i.is_friction:
        check_pack(s, "pack", _BOLTS, slipping_thickness.at(i.t, i.n_s, p.t_c), p.bolt)


def check_plate(s: Solution, i: BoltInputs, loads: Loads, R_y: Stress, p: Layout) -> None:
    s.heading(_("The plate through the holes"))
    sum_t = s.step(bearing_thickness, i.t, i.n_s, p.t_c, title=_("The plate or its covers, whichever is thinner"))
    A_n, limit = s.step(net_area, p.b, p.n_2, p.bolt.d, sum_t), resistance.at(R_y, i.gamma_c)
    s.publish(A_n=A_n)
    if i.is_eccentric:
        M = s.step(moment_at_row, loads.M, loads.Q, p.n_1, p.s) if acts(loads.Q) else loads.M
        I_n = s.step(net_inertia, sum_t, p.b, named("n_2", p.n_2), p.bolt.d, p.g)
        stress, clause = edge_stress.at(loads.N, A_n, M, p.b, I_n), WITH_BENDING
    elif i.is_friction:
        A = s.step(rectangle_area, p.b, sum_t, title=_("Gross area"))
        s.check("gross_section", _("gross section"), axial_stress.at(loads.N, A), limit, clause=AXIAL, advice=_ADVICE)
        area = effective_area(s, i.load, A, A_n)
        stress, clause = axial_stress.at(s.step(force_past_friction, loads.N, p.n_1), area), WEAKENING
    else:
        stress, clause = axial_stress.at(loads.N, A_n), AXIAL
    s.check("net_section", _("net section"), stress, limit, clause=clause, advice=_ADVICE)
    s.publish(sigma=stress.value)
    if acts(loads.Q):
        shear, limit = net_shear_stress.at(loads.Q, A_n), shear_resistance.at(R_y, i.gamma_c)
        s.check("net_shear", _("net section in shear"), shear, limit, clause=SHEAR, advice=_ADVICE)
        if acts(loads.N):
            sigma_N = s.step(axial_stress, loads.N, A_n, name="sigma_N", title=_("Stress from the axial force"))
            peaks = named("sigma_max", stress.value), named("tau_max", shear.value)
            check_reduced(s, "net_reduced", sigma_N, *peaks, R_y, i.gamma_c)

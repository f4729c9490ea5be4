"""The deflection of the truss, its mass, and the beam that stands for it in a frame."""

from calc.core import (
    KN_M,
    N_M,
    Column,
    Force,
    Inertia,
    Length,
    LineLoad,
    Q,
    Quantity,
    Solution,
    Stress,
    _,
    formula,
    in_unit,
    named,
)
from calc.frame.truss.design import STEEL_LOAD_FACTOR, Design
from calc.frame.truss.forces import flexibilities
from calc.frame.truss.geometry import KINDS, kind_of
from calc.frame.truss.inputs import TrussInputs
from calc.loads.norms import DEFLECTION_LIMITS
from calc.steel.norms import GRAVITY, SNIP, SP16, E
from calc.steel.roof_deflection import roof_limit

CAMBER = (SP16("15.2", confirmed=False), SNIP("13.7", confirmed=False))


@formula("f", "mm")
def truss_deflection(P_n: Force, S: Quantity, E: Stress) -> Length:
    """Deflection at midspan, as if the ends were pinned."""
    return P_n * S / E


@formula("I_eq", "cm**4")
def equivalent_inertia(L: Length, d: Length, S: Quantity) -> Inertia:
    """Moment of inertia of a solid beam with the same deflection."""
    return 5 * L**4 / (384 * d * S)


@formula("f_0", "mm", clause=CAMBER)
def flat_roof_camber(f: Length, L: Length) -> Length:
    """Camber under a flat roof; the check above does not count on it."""
    return f + L / 200


@formula("m", "kg", system=N_M)
def truss_mass(k_m: float, m_0: Quantity) -> Quantity:
    """Mass of the truss with its gussets, packing plates and welds."""
    return k_m * m_0


@formula("q_m", "kN/m", system=KN_M)
def own_weight(gamma_f: float, m: Quantity, g_0: Quantity, L: Length) -> LineLoad:
    """Design weight of the truss on a metre of span; $g_0$ is the acceleration of gravity."""
    return gamma_f * m * g_0 / L


def limit_deflection(s: Solution, i: TrussInputs) -> Length:
    return roof_limit(s, i.L, i.n_0)


def check_stiffness(s: Solution, i: TrussInputs, design: Design, P_n: Force, d: Length) -> None:
    parts = dict.fromkeys(KINDS, 0.0)
    for name, share in flexibilities(design.geometry, design.units).items():
        parts[kind_of(name)] += 100 * share / in_unit(design.members[name].member.A, "cm**2")
    s.say(
        _(
            "By Mohr's formula, $S$ = Σ $n$·$n_1$·$l$/$A$ over all the members, where $n$ is the force from a unit "
            "load on every top node and $n_1$ that from a unit load at midspan."
        )
    )
    terms = [Q(value, "cm/cm**2", f"S_{number}") for number, value in enumerate(parts.values(), 1)]
    S = s.total("S", _("The top chord, the bottom chord, the diagonals and the posts give"), terms)
    f = s.step(truss_deflection, P_n, S, E)
    f_u = limit_deflection(s, i)
    s.check(
        "deflection",
        _("deflection"),
        f,
        f_u,
        clause=DEFLECTION_LIMITS,
        advice=_("Take a deeper truss or larger chords."),
    )
    camber = s.step(flat_roof_camber, f, i.L) if i.slope < 0.025 else None
    s.publish(
        f=f, f_u=f_u, I_eq=s.step(equivalent_inertia, i.L, d, S), **({} if camber is None else {"camber": camber})
    )


def weigh(s: Solution, i: TrussInputs, design: Design) -> Quantity:
    runs: dict[str, list[float]] = {}
    for rod in design.geometry.rods:
        angle, length = design.members[rod.name].member.angle, 2 * design.geometry.lengths[rod.name]
        total = runs.setdefault(angle.label, [0.0, 0.0])
        total[0] += length
        total[1] += length * in_unit(angle.mass, "kg/m")
    heaviest_first = sorted(runs.items(), key=lambda item: -item[1][1] / item[1][0])
    rows = [[label, length, round(mass, 1)] for label, (length, mass) in heaviest_first]
    columns = [Column(_("Section")), Column(_("Length along the axes"), "m"), Column(_("Mass"), "kg")]
    s.table(_("Angles of the truss"), columns, [*rows, [_("Total"), None, round(design.mass, 1)]], [len(rows)])
    mass = s.step(truss_mass, i.k_m, Q(design.mass, "kg", "m_0"))
    q_truss = s.step(own_weight, Q(STEEL_LOAD_FACTOR, "", "gamma_f"), mass, named("g_0", GRAVITY), i.L)
    s.publish(mass=mass, mass_angles=Q(design.mass, "kg"), q_truss=q_truss, n_sizes=len(runs))
    if i.B is not None:
        s.publish(mass_per_area=Q(in_unit(mass, "kg") / (design.geometry.span * in_unit(i.B, "m")), "kg/m**2"))
    return mass

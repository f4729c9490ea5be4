"""The forces on the worst bolt of a pattern, and its capacity."""

from dataclasses import dataclass

from calc.core import Area, Force, Length, Moment, Q, Solution, Stress, _, at_most, formula, named, sqrt
from calc.steel.bolt_joint.inputs import BoltInputs
from calc.steel.bolt_joint.layout import Layout
from calc.steel.bolts import (
    BEARING,
    SHEAR,
    TENSION,
    bearing_capacity,
    bearing_factor,
    bearing_strength,
    bolt_count,
    class_strength,
    even_share,
    joint_factor,
    resultant,
    shear_capacity,
    show_bolt,
    tension_capacity,
)
from calc.steel.friction_bolts import COUNT, friction, show_count_factor, slip_capacity
from calc.steel.grades import Steel
from calc.steel.joined_parts import acts
from calc.steel.norms import SNIP, SP16

DISTRIBUTION = (SP16("14.2.12"), SNIP("11.9", confirmed=False))
_MORE_BOLTS = _("Take more bolts, or thicker or stronger ones.")


@dataclass(frozen=True)
class Loads:
    N: Force
    Q: Force
    M: Moment
    N_t: Force


@formula("I_b", "cm**2")
def polar_sum(n: float, n_1: float, s: Length, n_2: float, g: Length) -> Area:
    """Sum of the squared distances from the bolts to their centroid."""
    return n * ((n_1**2 - 1) * s**2 + (n_2**2 - 1) * g**2) / 12


@formula("x", "cm")
def half_span(n_1: float, s: Length) -> Length:
    """Coordinates of a corner bolt."""
    return (n_1 - 1) * s / 2


@formula("N_x", "kN")
def corner_share(N: Force, n: float, M: Moment, y: Length, I_b: Area) -> Force:
    return N / n + M * y / I_b


@formula("beta", clause=SP16("14.2.10"))
def long_joint_factor(n_1: float, s: Length, d: Length) -> float:
    """Factor for a joint longer than 16 holes, whose end bolts take more."""
    return max(1 - 0.005 * ((n_1 - 1) * s / d - 16), 0.75)


@formula("N_b_ef", "kN")
def long_joint_force(N_b: Force, beta: float) -> Force:
    return N_b / beta


@formula("N_b_ef", "kN", clause=(SP16("14.2.14"), SNIP("11.11", confirmed=False)))
def packed_force(N_b: Force) -> Force:
    """A packing or a one-sided cover calls for a tenth more bolts."""
    return 1.1 * N_b


@formula("sum_t", "mm")
def bearing_thickness(t: Length, n_s: float, t_c: Length) -> Length:
    """Least thickness that bears in one direction."""
    return min(t, n_s * t_c)


@formula("n_req")
def needed_count(n: float, N_b: Force, N_bu: Force) -> float:
    """Number of bolts that the shearing force needs."""
    return n * N_b / N_bu


@formula("eta")
def interaction(N_b: Force, N_bs: Force, N_t1: Force, N_bt: Force) -> float:
    return sqrt((N_b / N_bs) ** 2 + (N_t1 / N_bt) ** 2)


@formula("gamma_b_t", clause=SP16("14.3.6"))
def unclamped_factor(gamma_b: float, N_t1: Force, P_b: Force) -> float:
    """Tension lessens the clamping."""
    return gamma_b * max(1 - N_t1 / P_b, 0)


@formula("N_bt", "kN")
def clamping_limit(P_b: Force, gamma_c: float) -> Force:
    return P_b * gamma_c


def check_bolts(s: Solution, i: BoltInputs, loads: Loads, steel: Steel, p: Layout) -> None:
    s.heading(_("Forces on a bolt"))
    n = s.step(bolt_count, p.n_1, p.n_2)
    N_b = _shearing_force(s, loads, p, n) if i.is_sheared else None
    N_t1 = s.step(even_share, loads.N_t, n, name="N_t1", title=_("Tension in one bolt")) if acts(loads.N_t) else None
    s.heading(_("Capacity of the bolts"))
    if i.is_friction:
        _check_friction(s, i, p, N_b, N_t1)
    else:
        _check_ordinary(s, i, steel, p, N_b, N_t1)
    s.publish(**{key: force for key, force in (("N_b", N_b), ("N_t1", N_t1)) if force is not None})


def _shearing_force(s: Solution, loads: Loads, p: Layout, n: float) -> Force:
    title = _("Force on the worst bolt, along the plate and across it")
    if acts(loads.M):
        I_b = s.step(polar_sum, n, p.n_1, p.s, p.n_2, p.g)
        x, y = s.step(half_span, p.n_1, p.s), s.step(half_span, named("n_2", p.n_2), p.g, name="y", title="")
        N_x = s.step(corner_share, loads.N, n, loads.M, y, I_b, title=title)
        N_y = s.step(corner_share, loads.Q, n, loads.M, x, I_b, name="N_y")
    elif acts(loads.Q):
        N_x = s.step(even_share, loads.N, n, name="N_x", title=title)
        N_y = s.step(even_share, loads.Q, n, name="N_y", title="")
    else:
        return s.step(even_share, loads.N, n)
    s.publish(N_x=N_x, N_y=N_y)
    return s.step(resultant, N_x, N_y, clause=DISTRIBUTION)


def _strength(s: Solution, i: BoltInputs, key: str) -> Stress:
    given = getattr(i, key)
    return class_strength(s, i.bolt_class, key) if given is None else s.override(i.fields[key].label, given)


def _check_ordinary(s: Solution, i: BoltInputs, steel: Steel, p: Layout, N_b: Force | None, N_t1: Force | None) -> None:
    show_bolt(s, p.bolt, *(key for key, force in (("A_b", N_b), ("A_bn", N_t1)) if force is not None))
    if N_b is not None:
        N_b = _raised_force(s, i, p, N_b)
        gamma_b = joint_factor(s, p.n, i.accuracy)
        N_bs = s.step(shear_capacity, _strength(s, i, "R_bs"), p.bolt.A_b, i.n_s, gamma_b, i.gamma_c)
        s.check("shear", _("shear of the bolts"), N_b, N_bs, clause=SHEAR, advice=_MORE_BOLTS)
        N_bp = _bearing_capacity(s, i, steel, p, gamma_b)
        advice = _("Take more bolts, thicker ones or thicker parts.")
        s.check("bearing", _("bearing at the holes"), N_b, N_bp, clause=BEARING, advice=advice)
        _publish_count(s, i, p, N_b, min(N_bs, N_bp, key=lambda force: force.magnitude))
        s.publish(gamma_b=gamma_b, N_bs=N_bs, N_bp=N_bp)
    if N_t1 is not None:
        N_bt = s.step(tension_capacity, _strength(s, i, "R_bt"), p.bolt.A_bn, i.gamma_c)
        s.check("tension", _("tension of the bolts"), N_t1, N_bt, clause=TENSION, advice=_MORE_BOLTS)
        s.publish(N_bt=N_bt)
    if N_b is not None and N_t1 is not None:
        if s.norm == "SNiP":
            s.say(_("SNiP checks a bolt for shear and for tension separately."), SNIP("11.10", confirmed=False))
        else:
            ratio, clause = interaction.at(N_b, N_bs, N_t1, N_bt), SP16("14.2.13", formula="190")
            s.check("shear_tension", _("shear with tension"), ratio, 1, clause=clause, advice=_MORE_BOLTS)


def _raised_force(s: Solution, i: BoltInputs, p: Layout, N_b: Force) -> Force:
    lines = [(p.n_1, p.s)] + [(p.n_2, p.g)] * acts(i.Q)  # a force across the plate runs along the other line
    count, pitch = max(lines, key=lambda line: (line[0] - 1) * line[1].magnitude)
    if s.norm != "SNiP" and not at_most((count - 1) * pitch.magnitude, 16 * p.bolt.d.magnitude):
        beta = s.step(long_joint_factor, named("n_1" if pitch is p.s else "n_2", count), pitch, p.bolt.d)
        N_b = s.step(long_joint_force, N_b, beta, name="N_b_l")
    return s.step(packed_force, N_b) if i.packing else N_b


def _bearing_capacity(s: Solution, i: BoltInputs, steel: Steel, p: Layout, gamma_b: float) -> Force:
    R_bp = bearing_strength(s, steel, i.accuracy) if i.R_bp is None else s.override(i.fields["R_bp"].label, i.R_bp)
    ends = [p.a, p.c] if i.is_eccentric else [p.a]
    pitches = [p.s] * (p.n_1 > 1) + [p.g] * (p.n_2 > 1 and i.is_eccentric)
    end, pitch = (min(sizes, key=lambda size: size.magnitude, default=None) for sizes in (ends, pitches))
    gamma_b = bearing_factor(s, gamma_b, steel, p.bolt.d, end, pitch)
    sum_t = s.step(bearing_thickness, i.t, i.n_s, p.t_c)
    return s.step(bearing_capacity, R_bp, p.bolt.d_b, sum_t, gamma_b, i.gamma_c)


def _check_friction(s: Solution, i: BoltInputs, p: Layout, N_b: Force | None, N_t1: Force | None) -> None:
    clamp = friction(s, i, p.bolt)
    s.publish(P_b=clamp.P_b, Q_bh=clamp.Q_bh)
    if N_t1 is not None:
        limit = clamping_limit.at(clamp.P_b, named("gamma_c", min(i.gamma_c, 1)))
        s.check("tension", _("tension of the bolts"), N_t1, limit, clause=SP16("14.3.6"), advice=_MORE_BOLTS)
    if N_b is not None:
        gamma_b = show_count_factor(s, p.n)
        if N_t1 is not None:
            gamma_b = s.step(unclamped_factor, gamma_b, N_t1, clamp.P_b)
        N_bu = s.step(slip_capacity, i.n_s, clamp.Q_bh, gamma_b, i.gamma_c)
        advice = _("Take more bolts or thicker ones, or treat the surfaces better.")
        s.check("slip", _("slip of the joint"), N_b, N_bu, clause=COUNT, advice=advice)
        _publish_count(s, i, p, N_b, N_bu)
        s.publish(gamma_b=gamma_b)


def _publish_count(s: Solution, i: BoltInputs, p: Layout, N_b: Force, N_bu: Force) -> None:
    s.publish(N_bu=N_bu)
    if not acts(i.M) and N_bu.magnitude > 0:
        s.publish(n_req=s.step(needed_count, Q(p.n, "", "n"), N_b, N_bu))

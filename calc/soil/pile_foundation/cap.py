"""The strength of the cap: a continuous beam under a wall, a slab on the piles under a column."""

from math import ceil, pi

from calc.concrete.bars import bars_area, designation
from calc.concrete.norms import SNIP_CONCRETE, SP63
from calc.concrete.shear import crushing_shear
from calc.concrete.strengths import Rebar, rebar_diameters
from calc.core import KN_M, Force, Length, LineLoad, Moment, Q, Solution, Stress, Text, _, formula, in_unit, named
from calc.soil.mesh import BENDING, SHEAR, Strengths, effective_depth, moment_for_lever_arm, required_steel
from calc.soil.pile_foundation.inputs import PileInputs
from calc.soil.pile_foundation.layout import Layout, Loads

STRUT = (SP63("8.1.32", confirmed=False), SNIP_CONCRETE("3.30", confirmed=False))
PUNCHING = SNIP_CONCRETE("3.42", confirmed=False)
ABOVE_HEADS = 20  # mm from the piles' heads to the centre of the bars
BAR_SPACING = 0.2  # m, at most


@formula("M", "kN*m", system=KN_M)
def beam_moment(N_d: LineLoad, a: Length) -> Moment:
    """Moment along the cap, as in a continuous beam on the piles; the same bars go at top and bottom."""
    return N_d * a**2 / 10


@formula("Q", "kN", system=KN_M)
def beam_shear(N_d: LineLoad, a: Length, b_pile: Length) -> Force:
    return N_d * (0.6 * a - b_pile / 2)


@formula("M", "kN*m", system=KN_M)
def face_moment(N_1: Force, sum_x: Length) -> Moment:
    """Moment at the face, from the piles beyond it, whose distances to it are summed."""
    return N_1 * sum_x


@formula("Q", "kN", system=KN_M)
def face_shear(n_Q: float, N_1: Force) -> Force:
    return n_Q * N_1


@formula("Q_b", "kN", system=KN_M)
def shear_capacity(R_bt: Stress, b: Length, h_0: Length, c: Length) -> Force:
    return 1.5 * R_bt * b * h_0**2 / c


@formula("F_u", "kN", system=KN_M)
def punching_capacity(R_bt: Stress, h_0: Length, b_c: Length, c_1: Length, c_2: Length) -> Force:
    return 2 * R_bt * h_0**2 * ((b_c + c_2) / c_1 + (b_c + c_1) / c_2)


def check_cap(s: Solution, i: PileInputs, layout: Layout, loads: Loads, concrete: Strengths, steel: Rebar) -> None:
    title = _("Underside of the cap to the bars, which lie on the heads of the piles")
    a_s = s.state(title, a_s=Q(in_unit(i.l_embed, "mm") + ABOVE_HEADS, "mm"))
    h_0 = s.step(effective_depth, layout.h_cap, a_s)
    if i.under_wall:
        M = s.step(beam_moment, loads.N_d, layout.spacing)
        _reinforce(s, "along", M, layout.b_cap, h_0, concrete, steel)
        shear, capacity = (
            beam_shear.at(loads.N_d, layout.spacing, i.b_pile),
            crushing_shear.at(concrete.R_b, layout.b_cap, h_0),
        )
        s.check(
            "cap_strut",
            _("concrete between inclined cracks of the cap"),
            shear,
            capacity,
            clause=STRUT,
            advice=_deepen(),
        )
        s.not_checked(_("The stirrups of the cap, and the cap under openings in the wall."))
        _check_cantilever(s, i, "across", [y for _x, y in layout.piles], layout.spacing, h_0, loads, concrete, steel)
        return
    for name, axis, width in (("along", 0, layout.b_cap), ("across", 1, layout.l_cap)):
        _check_cantilever(s, i, name, [pile[axis] for pile in layout.piles], width, h_0, loads, concrete, steel)
    if layout.count > 2:
        _check_punching(s, i, layout, h_0, loads, concrete)
    s.not_checked(_("Punching of the cap by a corner pile, and local bearing under the column."))


def _deepen() -> Text:
    return _("Take a higher cap or a stronger concrete.")


def _direction(name: str) -> Text:
    return _("along the cap") if name == "along" else _("across the cap")


def _reinforce(
    s: Solution, name: str, M: Moment, width: Length, h_0: Length, concrete: Strengths, steel: Rebar
) -> None:
    title = _("compressed zone {direction}", direction=_direction(name))
    s.check(f"cap_zone_{name}", title, M, moment_for_lever_arm.at(concrete.R_b, width, h_0), advice=_deepen())
    A_s_req = s.step(required_steel, M, h_0, steel.R_s, title=_("Steel required"))
    count = max(ceil((in_unit(width, "m") - 0.1) / BAR_SPACING - 1e-9) + 1, 2)
    sizes = rebar_diameters(s.norm, steel.name, 10, 32) or rebar_diameters(s.norm, steel.name)
    needed = in_unit(A_s_req, "mm**2") / count
    d_s = next((d for d in sizes if pi * in_unit(d, "mm") ** 2 / 4 >= needed), sizes[-1])
    bars = designation(count, d_s, steel.name)
    title = _("bars {direction}, {bars}", direction=_direction(name), bars=bars)
    area = bars_area.at(named("n_s_cap", count), named("d_s_cap", d_s))
    s.check(f"cap_bars_{name}", title, A_s_req, area, clause=BENDING, advice=_deepen())
    s.publish(**{f"cap_{name}": {"M": M, "A_s_req": A_s_req, "n_s": count, "d_s": d_s}})


def _check_cantilever(
    s: Solution,
    i: PileInputs,
    name: str,
    offsets: list[float],
    width: Length,
    h_0: Length,
    loads: Loads,
    concrete: Strengths,
    steel: Rebar,
) -> None:
    face, half_pile, depth = in_unit(i.b_c, "m") / 2, in_unit(i.b_pile, "m") / 2, in_unit(h_0, "m")
    arms = sorted(round(offset - face, 9) for offset in offsets if offset > face + 1e-9)
    if not arms:
        return
    s.heading(_("Cantilever {direction}", direction=_direction(name)), 2)
    M = s.step(face_moment, loads.N_head, Q(sum(arms), "m"))
    _reinforce(s, name, M, width, h_0, concrete, steel)

    # A crack runs from the face to the inner side of a row, and carries that row and those beyond it.
    longest = 3 if s.norm == "SP" else 2.5
    cracks = [
        (sum(other >= arm for other in arms), min(max(arm - half_pile, 0.6 * depth), longest * depth))
        for arm in set(arms)
    ]
    count, length = max(cracks, key=lambda crack: crack[0] * crack[1])
    title = _("The worst inclined section: piles beyond it, and its length, held from 0.6 to {k} $h_0$", k=longest)
    n_Q, c = s.state(title, n_Q=count, c=Q(length, "m"))
    capacity = shear_capacity.at(concrete.R_bt, width, h_0, c)
    title = _("shear {direction}", direction=_direction(name))
    s.check(f"cap_shear_{name}", title, face_shear.at(n_Q, loads.N_head), capacity, clause=SHEAR, advice=_deepen())


def _check_punching(s: Solution, i: PileInputs, layout: Layout, h_0: Length, loads: Loads, concrete: Strengths) -> None:
    """Every pyramid from the column to a ring of piles is tried, up to one that slopes at 45°."""
    face, half_pile, depth = in_unit(i.b_c, "m") / 2, in_unit(i.b_pile, "m") / 2, in_unit(h_0, "m")
    gaps = [(abs(x) - half_pile - face, abs(y) - half_pile - face) for x, y in layout.piles]
    reaches = [{min(gap[axis], depth) for gap in gaps if gap[axis] > -half_pile} | {depth} for axis in (0, 1)]
    trials = []
    for along in sorted(reaches[0]):
        for across in sorted(reaches[1]):
            count = sum(x >= along - 1e-9 or y >= across - 1e-9 for x, y in gaps)
            c_1, c_2 = (max(reach, 0.4 * depth) for reach in (along, across))
            trials.append((count / ((2 * face + c_2) / c_1 + (2 * face + c_1) / c_2), count, c_1, c_2))
    _ratio, count, along, across = max(trials)
    if not count:
        return
    s.heading(_("Punching by the column"), 2)
    title = _("The worst pyramid: piles outside it, and the reach of its faces, held from 0.4 to 1 effective depth")
    n_F, c_1, c_2 = s.state(title, n_F=count, c_1=Q(along, "m"), c_2=Q(across, "m"))
    capacity = punching_capacity.at(concrete.R_bt, h_0, i.b_c, c_1, c_2)
    s.check(
        "cap_punching",
        _("punching of the cap"),
        face_shear.at(n_F, loads.N_head),
        capacity,
        clause=PUNCHING,
        advice=_deepen(),
    )

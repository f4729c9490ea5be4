"""Where the piles stand, the cap over them, and the load on each."""

from dataclasses import dataclass
from math import ceil, floor, sqrt

from calc.core import KN_M, Force, Length, LineLoad, Q, Quantity, Solution, _, formula, in_unit
from calc.soil.norms import SNIP_PILES, SP24
from calc.soil.pile_foundation.capacity import Pile
from calc.soil.pile_foundation.inputs import GROUPS, PileInputs

LOAD = (SP24("7.1.11", confirmed=False), SNIP_PILES("3.10", confirmed=False))
SPACING = (SP24("8.13", confirmed=False), SNIP_PILES("7.9", confirmed=False))
CONCRETE_WEIGHT, SOIL_WEIGHT = Q(25, "kN/m**3", "gamma_rc"), Q(18, "kN/m**3", "gamma_g")
OVERHANG, LEAST_OVERHANG = 0.1, 0.05  # m of cap beyond a pile's face
WIDEST = 6  # pile widths; a selected spacing stays within it


@dataclass(frozen=True)
class Layout:
    """`count` is the rows under a wall or the piles under a column. `piles` are (along, across) in metres."""

    count: int
    spacing: Length
    b_cap: Length
    l_cap: Length | None
    h_cap: Length
    piles: list[tuple[float, float]]


@dataclass(frozen=True)
class Loads:
    """`N_head` is what a pile gets from the cap; `N_pile` may hold its own weight too."""

    N_d: Quantity
    N_head: Force
    N_pile: Force


@formula("G_cap", "kN/m", system=KN_M)
def beam_weight(gamma_b: Quantity, b_cap: Length, h_cap: Length) -> LineLoad:
    """Weight of the cap, from the unit weight of reinforced concrete and a load factor of 1.1."""
    return 1.1 * gamma_b * b_cap * h_cap


@formula("G_cap", "kN", system=KN_M)
def slab_weight(gamma_b: Quantity, b_cap: Length, l_cap: Length, h_cap: Length) -> Force:
    """Weight of the cap, from the unit weight of reinforced concrete and a load factor of 1.1."""
    return 1.1 * gamma_b * b_cap * l_cap * h_cap


@formula("G_g", "kN/m", system=KN_M)
def soil_on_beam(gamma_g: Quantity, b_cap: Length, b_c: Length, d: Length, h_cap: Length) -> LineLoad:
    """Weight of the soil on the cap, from a typical unit weight and a load factor of 1.15."""
    return 1.15 * gamma_g * (b_cap - b_c) * (d - h_cap)


@formula("G_g", "kN", system=KN_M)
def soil_on_slab(gamma_g: Quantity, b_cap: Length, l_cap: Length, d: Length, h_cap: Length) -> Force:
    """Weight of the soil on the cap, from a typical unit weight and a load factor of 1.15."""
    return 1.15 * gamma_g * b_cap * l_cap * (d - h_cap)


@formula("N_d", "kN/m", system=KN_M)
def wall_load(gamma_n: float, N: LineLoad, G: LineLoad) -> LineLoad:
    """Design load on the piles."""
    return gamma_n * (N + G)


@formula("N_d", "kN", system=KN_M)
def column_load(gamma_n: float, N: Force, G: Force) -> Force:
    """Design load on the piles."""
    return gamma_n * (N + G)


@formula("G_pile", "kN", system=KN_M)
def pile_weight(gamma_n: float, gamma_b: Quantity, b_pile: Length, l_pile: Length) -> Force:
    """Weight of a pile, with a load factor of 1.1."""
    return 1.1 * gamma_n * gamma_b * b_pile**2 * l_pile


@formula("P_0", "kN", system=KN_M)
def useful_load(P: Force, G_pile: Force) -> Force:
    """What is left for the load from the cap."""
    return P - G_pile


@formula("a_max", "m", system=KN_M)
def greatest_spacing(P: Force, n_r: float, N_d: LineLoad) -> Length:
    """Greatest spacing of the piles in a row."""
    return P * n_r / N_d


@formula("n_req", system=KN_M)
def required_count(N_d: Force, P: Force) -> float:
    """Number of piles required."""
    return N_d / P


@formula("a_min", "m", system=KN_M)
def least_spacing(b_pile: Length) -> Length:
    return 3 * b_pile


@formula("N_1", "kN", system=KN_M)
def share_of_wall(N_d: LineLoad, a: Length, n_r: float) -> Force:
    """Load from the cap on one pile."""
    return N_d * a / n_r


@formula("N_1", "kN", system=KN_M)
def share_of_column(N_d: Force, n: float) -> Force:
    """Load from the cap on one pile."""
    return N_d / n


def spacing_limits(i: PileInputs) -> list[float]:
    """In metres, falling: the bounds to try on a wall's spacing, which the soil may keep closer still."""
    b_pile = in_unit(i.b_pile, "m")
    steps = range(floor(WIDEST * b_pile * 20 + 1e-9), floor(3 * b_pile * 20 + 1e-9) - 1, -1)
    return [step / 20 for step in (steps if i.under_wall and i.spacing is None else steps[:1])]


def arrange(s: Solution, i: PileInputs, pile: Pile, count: int, h_cap: Length, limit: float) -> tuple[Layout, Loads]:
    """`limit` is one of `spacing_limits`."""
    b_pile, b_c = in_unit(i.b_pile, "m"), in_unit(i.b_c, "m")
    least, closest = least_spacing.at(i.b_pile), Q(round(3 * b_pile, 9), "m")
    if i.under_wall:
        n = s.adopt("n_r", _("Rows of piles under a wall"), i.n_rows, count)
        piles = [(0.0, 3 * b_pile * offset) for offset in _offsets(count)]
    else:
        n = s.adopt("n", _("Piles under a column"), i.n, count)
        spacing = s.adopt("a", _("Spacing of the piles"), i.spacing, closest)
        piles = _group(count, in_unit(spacing, "m"))
    along, across = (2 * max(point[axis] for point in piles) + b_pile for axis in (0, 1))
    b_cap = _cap_side(s, "b_cap", i.b_cap, across, b_c)
    l_cap = None if i.under_wall else _cap_side(s, "l_cap", i.l_cap, along, b_c)
    h_cap = s.adopt("h_cap", _("Height of the cap"), i.h_cap, h_cap)
    N_d = _design_load(s, i, b_cap, l_cap, h_cap)

    P, G_pile = pile.P, None
    if i.counts_weight:
        G_pile = s.step(pile_weight, i.gamma_n, CONCRETE_WEIGHT, i.b_pile, pile.l)
        P = s.step(useful_load, pile.P, G_pile)
    if i.under_wall:
        a_max = s.step(greatest_spacing, P, n, N_d)
        a_safe = a_max
        if i.leaves_room_for_weight and i.spacing is None:
            P_0 = s.step(useful_load, P, s.step(pile_weight, i.gamma_n, CONCRETE_WEIGHT, i.b_pile, pile.l))
            title = _("The spacing is selected with room for the pile's own weight")
            a_safe = s.step(greatest_spacing, P_0, n, N_d, name="a_0", title=title)
        if i.spacing is None:
            s.say(_("The widest spacing that passes is taken, in steps of 50 mm from three to six widths of a pile."))
        widest = min(floor(in_unit(a_safe, "m") * 20 + 1e-9) / 20, limit)
        spacing = s.adopt("a", _("Spacing of the piles"), i.spacing, Q(max(widest, closest.magnitude), "m"))
        N_head = s.step(share_of_wall, N_d, spacing, n)
        s.publish(n_rows=count, spacing_max=a_max)
    else:
        if in_unit(P, "kN") > 0:
            s.publish(n_req=s.step(required_count, N_d, P))
        N_head = s.step(share_of_column, N_d, n)
        s.publish(n=count, l_cap=l_cap)
    N_pile = N_head if G_pile is None else s.total("N_pile", _("With the pile's own weight"), [N_head, G_pile], KN_M)
    advice = _("Take longer or wider piles, or more of them.")
    s.check("soil", _("capacity of a pile in the soil"), N_pile, pile.P, clause=LOAD, advice=advice)
    advice = _("Space the piles wider, and make them longer or add a row.")
    s.check("spacing", _("least spacing of the piles"), least, spacing, clause=SPACING, advice=advice, detailing=True)
    s.publish(N_d=N_d, N_pile=N_pile, spacing=spacing, spacing_min=least.value, b_cap=b_cap, h_cap=h_cap)
    return Layout(count, spacing, b_cap, l_cap, h_cap, piles), Loads(N_d, N_head, N_pile)


def _offsets(count: int) -> list[float]:
    return [index - (count - 1) / 2 for index in range(count)]


def _group(count: int, spacing: float) -> list[tuple[float, float]]:
    rows, in_row = GROUPS[count]
    pitch = ceil(spacing * sqrt(2) * 20) / 20 if count == 5 else spacing
    return [(x * pitch, y * pitch) for x in _offsets(in_row) for y in _offsets(rows)] + [(0.0, 0.0)] * (count == 5)


def _cap_side(s: Solution, key: str, given: Length | None, over_piles: float, b_c: float) -> Length:
    is_width = key == "b_cap"
    selected = Q(ceil(max(over_piles + 2 * OVERHANG, b_c) * 20 - 1e-9) / 20, "m")
    side = s.adopt(key, _("Width of the cap") if is_width else _("Length of the cap under a column"), given, selected)
    if given is not None:
        least = Q(max(over_piles + 2 * LEAST_OVERHANG, b_c), "m", f"{key[0]}_min")
        title = _("the cap's width covers the piles") if is_width else _("the cap's length covers the piles")
        advice = _("Enlarge the cap: it must hold the wall or column, and reach 50 mm beyond the piles.")
        s.check(f"cap_{'width' if is_width else 'length'}", title, least, side, advice=advice, detailing=True)
    return side


def _design_load(s: Solution, i: PileInputs, b_cap: Length, l_cap: Length | None, h_cap: Length) -> Quantity:
    is_buried = in_unit(i.d, "m") > in_unit(h_cap, "m") + 1e-9
    if l_cap is None:
        weights = [s.step(beam_weight, CONCRETE_WEIGHT, b_cap, h_cap)]
        if is_buried and in_unit(b_cap, "m") > in_unit(i.b_c, "m") + 1e-9:
            weights.append(s.step(soil_on_beam, SOIL_WEIGHT, b_cap, i.b_c, i.d, h_cap))
    else:
        weights = [s.step(slab_weight, CONCRETE_WEIGHT, b_cap, l_cap, h_cap)]
        if is_buried:
            weights.append(s.step(soil_on_slab, SOIL_WEIGHT, b_cap, l_cap, i.d, h_cap))
    G = weights[0] if len(weights) == 1 else s.total("G", _("The cap with the soil on it"), weights, KN_M)
    return s.step(wall_load if l_cap is None else column_load, i.gamma_n, i.N, G)

"""Driven friction piles under a wall or a column, with their cap."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache, partial

from calc.concrete.bars import bars_area
from calc.concrete.strengths import USUAL_REBAR, Rebar, duration_factor, rebar_strengths
from calc.core import (
    Area,
    Force,
    InputError,
    Length,
    Q,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    named,
    select,
    sheet,
)
from calc.core.selection import NEAREST_MISS
from calc.soil.mesh import Strengths, service_strengths
from calc.soil.pile_foundation.cap import check_cap
from calc.soil.pile_foundation.capacity import (
    Pile,
    layer_depths,
    pile_capacity,
    tabulated_tip,
    tip_layer,
    tip_reach,
    weaker_layer_below,
)
from calc.soil.pile_foundation.figures import draw_plan, draw_soil_column
from calc.soil.pile_foundation.inputs import EXAMPLE, GROUPS, PileInputs
from calc.soil.pile_foundation.layout import (
    CONCRETE_WEIGHT,
    Layout,
    Loads,
    arrange,
    pile_weight,
    spacing_limits,
    useful_load,
)

LENGTHS = range(3, 17)  # m; piles that are made in one piece
MOST_ROWS = 3


@formula("N_u", "kN")
def shaft_strength(R_b: Stress, b_pile: Length, R_sc: Stress, A_s: Area) -> Force:
    return R_b * b_pile**2 + R_sc * A_s


@sheet("pile-foundation", _("Pile foundation"), PileInputs, EXAMPLE)
def pile_foundation(s: Solution, i: PileInputs) -> None:
    s.heading(_("Materials of the piles and the cap"))
    concrete = service_strengths(s, i.concrete, duration_factor(i))
    steel = rebar_strengths(s, i.rebar or USUAL_REBAR[i.norm], i.d_s, ("R_s", "R_sc"))

    s.heading(_("Capacity of a pile"))
    l, count, h_cap, limit = _select(s, i, concrete, steel)
    pile = pile_capacity(s, i, s.adopt("l_pile", _("Length of the pile"), i.l_pile, l))
    _look_under_tip(s, i, in_unit(pile.z_tip, "m"))
    s.figure(_("The pile in the soil, and the friction on its shaft"), draw_soil_column, i, pile, h_cap)

    s.heading(_("Layout and the load on a pile"))
    layout, loads = arrange(s, i, pile, count, h_cap, limit)
    _check_shaft(s, i, loads, concrete, steel)
    if not i.counts_weight:
        _mention_weight(s, i, pile, loads)
    s.figure(_("Plan of the piles"), draw_plan, i, layout)

    s.heading(_("Strength of the cap"))
    check_cap(s, i, layout, loads, concrete, steel)

    if layout.l_cap is None:
        s.conclude(_("Piles {l} long, {a} apart; rows: {count}.", l=pile.l, a=layout.spacing, count=count))
        s.conclude(_("Cap {b} wide and {h} high.", b=layout.b_cap, h=h_cap))
    else:
        s.conclude(_("Piles {l} long, {a} apart; in the group: {count}.", l=pile.l, a=layout.spacing, count=count))
        s.conclude(_("Cap {b} by {l}, {h} high.", b=layout.b_cap, l=layout.l_cap, h=h_cap))
    s.conclude(_("A pile carries {N} and is allowed {P}.", N=loads.N_pile, P=pile.P))
    s.not_checked(
        _("The settlement of the piles as a block; moments and horizontal loads; negative friction and frost heave."),
        _("The pile in lifting and driving, and its buckling in very soft soil; cracks and anchorage in the cap."),
    )
    s.publish(l_pile=pile.l, z_tip=pile.z_tip, R=pile.R, F_tip=pile.F_tip, F_side=pile.F_side, F_d=pile.F_d, P=pile.P)
    s.publish(
        slices=[
            {"z": Q((each.top + each.bottom) / 2, "m"), "h": Q(each.bottom - each.top, "m"), "f": each.f}
            for each in pile.slices
        ]
    )


def _look_under_tip(s: Solution, i: PileInputs, z: float) -> None:
    if (weaker := weaker_layer_below(i, z)) is not None:
        s.warn(_("Layer {number} is weaker and lies just under the tip: $R$ may not be reached.", number=weaker + 1))
    if not at_most(tip_reach(i, z), layer_depths(i)[-1][1]):
        s.not_checked(_("The soil under the last layer, which ends within five widths of the tip."))


def _check_shaft(s: Solution, i: PileInputs, loads: Loads, concrete: Strengths, steel: Rebar) -> None:
    A_s = s.step(
        bars_area, named("n_s", 4), i.d_s, title=_("The bars of the pile, which the soil holds against buckling")
    )
    capacity = shaft_strength.at(concrete.R_b, i.b_pile, steel.R_sc, A_s)
    advice = _("Take a stronger concrete, wider piles or more of them.")
    s.check("material", _("strength of the pile itself"), loads.N_pile, capacity, advice=advice)


def _mention_weight(s: Solution, i: PileInputs, pile: Pile, loads: Loads) -> None:
    s.not_checked(_("The pile's own weight, which the norm counts and textbooks leave out; pile_weight adds it."))
    G = pile_weight(i.gamma_n, CONCRETE_WEIGHT, i.b_pile, pile.l)
    if at_most(loads.N_pile, pile.P) and in_unit(loads.N_pile, "kN") + in_unit(G, "kN") > in_unit(pile.P, "kN"):
        s.warn(_("With its own weight of {G}, which is left out here, the pile would be overloaded.", G=G))


def _trial_piles(s: Solution, i: PileInputs) -> list[Pile]:
    """The lengths whose tip is well inside a layer that the table covers, shortest first."""
    if i.l_pile is not None:
        return [pile_capacity(Solution(s.norm), i, i.l_pile)]
    known: dict[tuple[int, float], Stress] = {}
    piles: list[Pile] = []
    for length in LENGTHS:
        page = Solution(s.norm)
        with suppress(InputError):
            pile = pile_capacity(page, i, Q(length, "m", "l_pile"), known)
            if page.ok and weaker_layer_below(i, in_unit(pile.z_tip, "m")) is None:
                piles.append(pile)
    if not piles:
        raise InputError(
            "layers", _("no pile of 3 to 16 m ends well inside a bearing layer; describe deeper soil, or give l_pile")
        )
    if i.R is not None:  # a tested R belongs to one depth, and must not lend its strength to a shorter pile
        tips = [(pile, in_unit(pile.z_tip, "m")) for pile in piles]
        piles = [pile for pile, z in tips if at_most(in_unit(i.R, "kPa"), tabulated_tip(i.layers[tip_layer(i, z)], z))]
        if not piles:
            raise InputError("l_pile", _("the given R is above the table at every depth; give the length it holds for"))
    return piles


def _heights(i: PileInputs) -> Iterator[Length]:
    if i.h_cap is not None:
        return iter([i.h_cap])
    lowest = max(4, -(-round(in_unit(i.l_embed, "mm") + 250) // 100))
    return (Q(decimetres / 10, "m") for decimetres in range(lowest, 21))


def _select(s: Solution, i: PileInputs, concrete: Strengths, steel: Rebar) -> tuple[Length, int, Length, float]:
    """The length and the count of the piles, the height of the cap, and the bound on the spacing."""
    given = i.n_rows or i.n
    counts = [int(given)] if given else range(1, MOST_ROWS + 1) if i.under_wall else [n for n in GROUPS if n >= 4]
    piles = _trial_piles(s, i)
    options = [(pile, count) for count in counts for pile in piles]
    if not i.under_wall:
        options.sort(key=lambda option: in_unit(option[0].l, "m") * option[1])
    if len(options) > 1:
        wall_rule = _("The fewest rows are sought, and for them the shortest pile, in whole metres, that passes.")
        s.say(
            wall_rule
            if i.under_wall
            else _("Of the groups that pass, that with the least total length of piles is taken.")
        )
        if i.leaves_room_for_weight:
            s.say(_("The selection leaves room for the pile's own weight."))

    heights, limits = list(_heights(i)), spacing_limits(i)

    @cache
    def height(option: int, limit: float) -> Length:
        pile, count = likely[option]

        def verify_cap(page: Solution, h_cap: Length) -> None:
            check_cap(page, i, *arrange(Solution(s.norm), i, pile, count, h_cap, limit), concrete, steel)

        return select(s, heights, verify_cap, runners_up=0).best

    def verify_with(page: Solution, option: int, limit: float, h_cap: Length) -> tuple[Layout, Loads]:
        pile, count = likely[option]
        layout, loads = arrange(page, i, pile, count, h_cap, limit)
        _check_shaft(page, i, loads, concrete, steel)
        if i.leaves_room_for_weight:
            P_0 = useful_load(pile.P, pile_weight(i.gamma_n, CONCRETE_WEIGHT, i.b_pile, pile.l))
            page.check("own_weight", _("capacity of a pile in the soil"), loads.N_head, P_0)
        return layout, loads

    def verify(page: Solution, option: int, limit: float, with_cap: bool) -> None:
        arranged = verify_with(page, option, limit, heights[0])  # the lightest cap sifts quickly
        if with_cap:
            check_cap(page, i, *arranged, concrete, steel)
        elif i.h_cap is None and page.ok and (h_cap := height(option, limit)) is not heights[0]:
            verify_with(page, option, limit, h_cap)

    # What the piles carry at their closest must at least match the bare load.
    per_pile = in_unit(i.spacing, "m") if i.spacing is not None else 3 * in_unit(i.b_pile, "m")
    demand = i.gamma_n * i.N.magnitude * (per_pile if i.under_wall else 1)
    likely = [option for option in options if in_unit(option[0].P, "kN") * option[1] >= demand]
    likely = likely or [max(options, key=lambda option: in_unit(option[0].P, "kN") * option[1])]
    strength = shaft_strength(concrete.R_b, i.b_pile, steel.R_sc, bars_area(4, i.d_s))
    if i.h_cap is None and max(pile.P.magnitude for pile, _count in likely) <= strength.magnitude:
        limits = limits[:1]  # only the soil can keep the piles closer
    # A given cap has a say in the choice, unless no piles can make it pass.
    for with_cap in (False,) if i.h_cap is None else (True, False):
        selection = select(s, range(len(likely)), partial(verify, limit=limits[-1], with_cap=with_cap), runners_up=0)
        if selection.ok:
            break
    best, limit = selection.best, limits[0]
    if selection.ok and len(limits) > 1:
        limit = select(s, limits, lambda page, each: verify(page, best, each, with_cap), runners_up=0).best
    elif not selection.ok and len(options) > 1:
        s.warn(NEAREST_MISS)
    pile, count = likely[best]
    return pile.l, count, height(best, limit), limit

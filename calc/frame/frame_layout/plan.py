"""Temperature blocks, braced bays and wall posts."""

from dataclasses import dataclass
from itertools import accumulate
from math import ceil

from calc.core import KN_M, Length, Q, Solution, _, formula, in_unit, join, named
from calc.frame.common import TEXTBOOK
from calc.frame.frame_layout.inputs import LayoutInputs

_TO_END = {(True, False): 90, (True, True): 60, (False, False): 75, (False, True): 50}  # m, by (heated, cold)
_BETWEEN = {False: 50, True: 40}
_USUAL_BAYS = 8
_LONG_BLOCK = 144  # m
_GABLE_SPACING = 6  # m


@dataclass(frozen=True)
class Plan:
    """Bays are counted from 0."""

    blocks: list[int]  # bays in each
    braced: list[int]  # between the columns, below the crane girders
    roof: list[int]  # across the roof, and between the columns above the crane girders
    gable_panels: int  # in one span
    side_panels: int  # in one bay


@formula("l_e", "m", system=KN_M)
def bays_length(n: float, B: Length) -> Length:
    return n * B


@formula("s", "m", system=KN_M)
def post_spacing(L: Length, n: float) -> Length:
    return L / n


def _braced_bays(bays: int, B: float, to_end: float, between: float) -> list[int] | None:
    """One bay in the middle of a block or, failing that, two that are as close to it as the limits allow."""
    if (bays // 2 + 0.5) * B <= to_end:
        return [(bays - 1) // 2]
    first = int(to_end / B - 0.5)
    return [first, bays - 1 - first] if (bays - 1 - 2 * first) * B <= between else None


def _blocks(bays: int, B: float, to_end: float, between: float) -> list[tuple[int, list[int]]]:
    count = 1
    while _braced_bays(ceil(bays / count), B, to_end, between) is None:
        count += 1
    sizes = [bays // count + (index < bays % count) for index in range(count)]
    return [(size, _braced_bays(size, B, to_end, between) or []) for size in sizes]


def bracing_plan(s: Solution, i: LayoutInputs) -> Plan:
    B, limits = in_unit(i.B, "m"), TEXTBOOK(table="1.2", confirmed=not i.cold)
    bays = _USUAL_BAYS if i.length is None else round(in_unit(i.length, "m") / B)
    title = _("The length is not given; eight bays are taken") if i.length is None else _("Length of the building")
    length = s.step(bays_length, Q(bays, "", "n_B"), i.B, name="L_b", title=title)
    to_end, between = s.state(
        _("Limits: from the end of a block to the vertical bracing, and between two braced bays"),
        l_e_max=Q(_TO_END[i.heated, i.cold], "m"),
        l_b_max=Q(_BETWEEN[i.cold], "m"),
        clause=limits,
    )
    blocks = _blocks(bays, B, in_unit(to_end, "m"), in_unit(between, "m"))
    sizes = [size for size, _braced in blocks]
    braced, roof = [], set()
    for start, (size, own) in zip(accumulate([0, *sizes]), blocks, strict=False):
        braced += [start + bay for bay in own]
        roof |= {start, start + size - 1, *(start + bay for bay in own if size * B > _LONG_BLOCK)}
    if len(blocks) > 1:
        s.say(_("Expansion joints on paired columns divide the building into blocks of {bays} bays.", bays=join(sizes)))
    s.say(
        _(
            "Bays with cross-bracing below the crane girders, which leaves the ends of a block free to expand: "
            "No. {braced}. Bays with bracing across the building on both chords of the trusses: No. {roof}. The upper "
            "parts of the columns are braced in all these bays. Bracing runs along the bottom chords at each row of "
            "columns.",
            braced=join(bay + 1 for bay in braced),
            roof=join(bay + 1 for bay in sorted(roof)),
        )
    )
    advice = _("Add a braced bay or an expansion joint.")
    farthest = max(max(own[0], size - 1 - own[-1]) for size, own in blocks) + 0.5
    title, reach = _("distance from the end to the vertical bracing"), bays_length.at(named("n_e", farthest), i.B)
    s.check("bracing_end", title, reach, to_end, clause=limits, advice=advice, detailing=True)
    if apart := max(own[-1] - own[0] for _size, own in blocks):
        title, gap = _("distance between the braced bays"), bays_length.at(named("n_b", apart), i.B)
        s.check("bracing_gap", title, gap, between, clause=limits, advice=advice, detailing=True)

    gable = ceil(in_unit(i.L, "m") / _GABLE_SPACING - 1e-9)
    spacing = s.step(
        post_spacing, i.L, named("n_1", gable), name="s_1", title=_("Spacing of the gable posts, at most 6 m")
    )
    side = 1 if i.l_panel is None else ceil(B / in_unit(i.l_panel, "m") - 1e-9)
    if side > 1:
        s.step(
            post_spacing,
            i.B,
            named("n_2", side),
            name="s_2",
            title=_("Spacing of the posts and columns of the side walls"),
        )
    else:
        s.say(_("The side wall panels span from column to column and need no posts."))
    s.publish(
        length=length, n_frames=min(sizes) + 1, blocks=sizes, braced_bays=[bay + 1 for bay in braced],
        roof_braced_bays=[bay + 1 for bay in sorted(roof)], post_spacing=spacing, gable_posts=gable - 1,
        side_posts=side - 1,
    )  # fmt: skip
    return Plan(sizes, braced, sorted(roof), gable, side)

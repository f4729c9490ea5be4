"""The least and greatest distances between bolts and to the edges of a part."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil

from calc.core import Length, Q, Solution, Stress, Text, _, at_most, formula, in_unit
from calc.steel.norms import SNIP, SP16

SPACING = (SP16("14.2.2", table="40"), SNIP("12.19*", table="39", confirmed=False))


@dataclass(frozen=True)
class LeastDistances:
    """In diameters of the hole. `pitch` and `end` run along the force, `gauge` and `edge` across it."""

    pitch: float
    gauge: float
    end: float
    edge: float


def least_distances(R_yn: Stress | None, is_friction: bool, reduced: bool = False) -> LeastDistances:
    """For cut edges. `reduced` gives what an ordinary joint may have at the price of a lower bearing capacity.

    Copies of the table put the larger distances above 375 MPa or above 540 MPa; the stricter is followed.
    """
    is_strong = R_yn is not None and not at_most(R_yn, Q(375, "MPa"))
    pitch = 3.0 if is_strong else 2.5
    if is_friction:
        return LeastDistances(pitch, pitch, 1.3, 1.3)
    if is_strong:
        return LeastDistances(pitch, pitch, 2.5, 1.5)
    return LeastDistances(2.0, pitch, 1.5, 1.5) if reduced else LeastDistances(pitch, pitch, 2.0, 1.5)


def holes(count: float, d: Length, module: int = 5) -> float:
    """So many diameters of the hole in millimetres, rounded up."""
    return ceil(round(count * in_unit(d, "mm") / module, 6)) * module


@formula("s_min", "mm")
def least_distance(k_min: float, d: Length) -> Length:
    return k_min * d


@formula("s_max", "mm")
def greatest_pitch_by_hole(d: Length) -> Length:
    return 8 * d


@formula("s_max", "mm")
def greatest_pitch(d: Length, t: Length) -> Length:
    return min(8 * d, 12 * t)


@formula("s_max", "mm")
def greatest_inner_pitch(d: Length, t: Length) -> Length:
    return min(12 * d, 18 * t)


@formula("a_max", "mm")
def greatest_edge(d: Length, t: Length) -> Length:
    return min(4 * d, 8 * t)


_LEAST = {
    "pitch": (_("least pitch"), _("Set the bolts farther apart or take thinner ones.")),
    "gauge": (_("least distance between lines"), _("Take fewer lines of bolts, thinner bolts or a wider part.")),
    "end": (_("least distance to the end"), _("Move the bolts away from the edge.")),
    "edge": (_("least distance to the edge"), _("Move the bolts away from the edge or take thinner ones.")),
}
_GREATEST = {
    "pitch": (_("greatest pitch"), greatest_pitch),
    "gauge": (_("greatest distance between lines"), greatest_inner_pitch),
    "edge": (_("greatest distance to an edge"), greatest_edge),
}


def check_least(s: Solution, id: str, title: Text, kind: str, sizes: Sequence[Length], k: float, d: Length) -> None:
    """The smallest of `sizes` against `k` holes. Adds the check `<id>_<kind>_min`."""
    rule, advice = _LEAST[kind]
    size, caption = min(sizes, key=lambda size: in_unit(size, "mm")), _("{bolts}, {rule}", bolts=title, rule=rule)
    s.check(f"{id}_{kind}_min", caption, least_distance.at(k, d), size, clause=SPACING, advice=advice, detailing=True)


def check_greatest(s: Solution, id: str, title: Text, kind: str, sizes: Sequence[Length], d: Length, t: Length) -> None:
    """The largest of `sizes`; `t` is the thinnest outer part. Adds the check `<id>_<kind>_max`."""
    rule, limit = _GREATEST[kind]
    size, caption = max(sizes, key=lambda size: in_unit(size, "mm")), _("{bolts}, {rule}", bolts=title, rule=rule)
    advice = _("Shorten this distance, add a line of bolts or take a thicker outer part.")
    s.check(f"{id}_{kind}_max", caption, size, limit.at(d, t), clause=SPACING, advice=advice, detailing=True)

"""Selects the angles: the lightest set of few enough sizes, with chords that are stiff enough."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import permutations, takewhile
from typing import NamedTuple

from calc.core import InputError, Q, Solution, in_unit
from calc.frame.truss.assortment import Size, lightest_assortment
from calc.frame.truss.forces import Envelope
from calc.frame.truss.geometry import CHORDS, Geometry, kind_of, number_of
from calc.frame.truss.inputs import TrussInputs
from calc.steel.angle_members import Bar, CheckedBar, Fabric, check_bar, largest, promising, stock
from calc.steel.angles import AngleSection

Group = tuple[str, ...]
Sections = dict[str, AngleSection]
Choice = dict[Group, AngleSection]
Options = dict[Group, list[AngleSection]]  # lightest first
_NO_FORCE = 1e-6  # kN
_STIFFER = 1.04  # the least step in the area of a chord


def bar_of(i: TrussInputs, name: str, length: float, forces: Envelope) -> Bar:
    kind = kind_of(name)
    is_main = kind in CHORDS or name == "diag1"
    spacing = {"top": i.l_y_top, "bottom": i.l_y_bottom}.get(kind)
    l_ef_y = length if spacing is None else max(length, in_unit(spacing, "m"))
    if name in (i.l_ef_y or ()):
        l_ef_y = in_unit((i.l_ef_y or {})[name], "m")
    return Bar(
        N_c=Q(-forces.least, "kN", "N_c") if forces.least < -_NO_FORCE else None,
        N_t=Q(forces.greatest, "kN", "N_t") if forces.greatest > _NO_FORCE else None,
        l_ef_x=Q(length if is_main else 0.8 * length, "m", "l_ef_x"),
        l_ef_y=Q(l_ef_y, "m", "l_ef_y"),
        rank="main" if is_main else "secondary",
        lambda_t=(250 if is_main else 300) if i.heavy_cranes else 400,
        in_roof=True,
    )


def groups_of(names: list[str]) -> list[Group]:
    """The top chord changes its section only where its force does, and its end panel follows the next."""
    groups: dict[object, list[str]] = {}
    for name in names:
        groups.setdefault(max(number_of(name) // 2, 1) if kind_of(name) == "top" else name, []).append(name)
    return [tuple(group) for group in groups.values()]


def area(angle: AngleSection) -> float:
    """Of the pair, in cm²."""
    return 2 * angle.A.magnitude


@cache
def _twins(angle: AngleSection) -> frozenset[str]:
    """Angles with the same legs and less than 2 mm between their thicknesses are mixed up in the shop."""

    def legs(each: AngleSection) -> set[float]:
        return {each.B.magnitude, each.b.magnitude}

    alike = (each for each in stock(True) if legs(each) == legs(angle))
    return frozenset(each.name for each in alike if 0 < abs(each.t.magnitude - angle.t.magnitude) < 2)


class _Move(NamedTuple):
    """The steel that another angle would save in a group, and the deflection that it would add."""

    saved: float
    sag: float
    angle: AngleSection


def _fitting(moves: Iterable[_Move], names: set[str], most: float) -> Iterator[_Move]:
    """Those to a size among `names` or, while there is room, to one that is no twin of theirs."""
    has_room = len(names) < most
    return (move for move in moves if move.angle.name in names or (has_room and not names & _twins(move.angle)))


@dataclass
class Sizer:
    """For one set of forces. `barred` are the angles of a member that cannot be welded to the gusset.

    The deflection is the sum of the members' `shares` over their areas, and is kept within `limit` if the chords can.
    """

    i: TrussInputs
    geometry: Geometry
    bars: Mapping[str, Bar]
    fabric: Fabric
    given: Sections
    barred: Mapping[str, set[AngleSection]]
    shares: Mapping[str, float]
    limit: float
    _pages: dict[tuple[str, AngleSection], tuple[Solution, CheckedBar]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.groups = groups_of([name for name in self.bars if name not in self.given])
        self.stock = stock(self.i.angles == "any")
        self.run = dict.fromkeys(self.bars, 0.0)  # metres of each member in the truss
        for rod in self.geometry.rods:
            self.run[rod.name] += self.geometry.lengths[rod.name]
        self.runs = {group: sum(self.run[name] for name in group) for group in self.groups}

    def checked(self, name: str, angle: AngleSection) -> tuple[Solution, CheckedBar]:
        if (name, angle) not in self._pages:
            page = Solution(self.i.norm)
            self._pages[name, angle] = page, check_bar(page, self.bars[name], angle, self.fabric, blame="sections")
        return self._pages[name, angle]

    def mass(self, sections: Sections) -> float:
        """Of the angles, in kg."""
        return sum(2 * in_unit(angle.mass, "kg/m") * self.run[name] for name, angle in sections.items())

    def select(self) -> Sections:
        """The search runs on what the sieve leaves, and again without any angle that then fails its real check."""
        options = {group: self._sifted(group) for group in self.groups}
        while True:
            hopeless = largest(self.i.norm, self.stock, self.fabric)[-1:] if not all(options.values()) else ()
            chosen = self._stiff_enough({group: angles or list(hopeless) for group, angles in options.items()})
            failed = [group for group, angle in chosen.items() if options[group] and not self._passes(group, angle)]
            if not failed:
                return self._spread(chosen)
            for group in failed:
                options[group].remove(chosen[group])

    def hopeful(self, group: Group) -> list[AngleSection]:
        angles: Iterable[AngleSection] = self.stock
        for name in reversed(group):
            angles = promising(self.i.norm, self.bars[name], angles, self.fabric, strict=True)
        return list(angles)

    def _sifted(self, group: Group) -> list[AngleSection]:
        """Where no angle can be welded, a heavier one is no remedy, and the weld is left to fail."""
        hopeful, barred = self.hopeful(group), {angle for name in group for angle in self.barred.get(name, ())}
        return [angle for angle in hopeful if angle not in barred] or hopeful

    def _passes(self, group: Group, angle: AngleSection) -> bool:
        try:
            return all(self.checked(name, angle)[0].ok for name in group)
        except InputError:
            return False

    def _spread(self, chosen: Choice) -> Sections:
        found = self.given | {name: angle for group, angle in chosen.items() for name in group}
        return {name: found[name] for name in self.bars}

    def _share(self, group: Group) -> float:
        return sum(self.shares[name] for name in group)

    def _spare_sag(self, chosen: Choice) -> float:
        return self.limit - sum(self.shares[name] / area(angle) for name, angle in self._spread(chosen).items())

    def _most_sizes(self, chosen: Choice) -> float:
        return max(self.i.max_sizes, len({angle.name for angle in self._spread(chosen).values()}))

    def _assorted(self, options: Options) -> Choice:
        """The lightest set of `max_sizes`, or of the fewest more that can serve."""
        in_use = {angle.name for angle in self.given.values()}
        barred = frozenset().union(*map(_twins, self.given.values())) - in_use
        by_name = [{angle.name: angle for angle in reversed(angles)} for angles in options.values()]
        angles = list({angle.name: angle for angle in self.stock if angle.name not in barred}.values())
        bits = {angle.name: 1 << index for index, angle in enumerate(angles)}
        sizes = [
            Size(
                area(angle),
                suits=sum(1 << group for group, own in enumerate(by_name) if angle.name in own),
                twins=sum(bits.get(name, 0) for name in _twins(angle) if not {name, angle.name} <= in_use),
                in_use=angle.name in in_use,
            )
            for angle in angles
        ]
        runs, wanted = [self.runs[group] for group in options], max(int(self.i.max_sizes) - len(in_use), 0)
        for most in range(wanted, wanted + len(options) + 1):
            if (found := lightest_assortment(sizes, runs, most)) is not None:
                return {group: own[angles[n].name] for group, own, n in zip(options, by_name, found, strict=True)}
        return {group: angles[0] for group, angles in options.items()}

    def _stiff_enough(self, options: Options) -> Choice:
        chosen = self._assorted(options)
        if self._spare_sag(chosen) >= 0:
            return chosen
        found: list[Choice] = []
        for stiffer in self._stiffened(options):
            is_enough = self._spare_sag({group: angles[0] for group, angles in stiffer.items()}) >= 0
            if any(angle not in stiffer[group] for group, angle in chosen.items()):
                chosen = self._assorted(stiffer)
            # With few sizes, the set is stiff enough long before the lightest angles of all the groups are.
            if self._spare_sag(chosen) >= 0 and (is_enough or not found):
                found.append(self._trimmed(chosen, options))
                if is_enough:
                    break
        return min(found, key=lambda each: (self._most_sizes(each), self.mass(self._spread(each))), default=chosen)

    def _stiffened(self, options: Options) -> Iterator[Options]:
        """Step by step, takes the lightest angles away from the chord that gives the most stiffness for a kilogram."""
        chords = [group for group in options if kind_of(group[0]) in CHORDS]
        yield options
        while chords:
            group = max(chords, key=lambda each: self._share(each) / area(options[each][0]) ** 2 / self.runs[each])
            if larger := [angle for angle in options[group] if area(angle) >= _STIFFER * area(options[group][0])]:
                yield (options := options | {group: larger})
            else:
                chords.remove(group)

    def _trimmed(self, chosen: Choice, options: Options) -> Choice:
        """Spends the spare stiffness on the change of two groups, or else of a whole size, that saves most."""
        most = self._most_sizes(chosen)
        while True:
            spare, moves = self._spare_sag(chosen), {group: self._moves(group, chosen, options) for group in chosen}
            best, change = 1e-9, {}
            for first, second in permutations(chosen, 2):
                if moves[first][0].saved + moves[second][0].saved <= best:
                    continue
                others = [*self.given.values(), *(chosen[group] for group in chosen if group not in (first, second))]
                names = {angle.name for angle in others}
                for one in _fitting(takewhile(lambda move: move.saved > 0, moves[first]), names, most):
                    for other in _fitting(moves[second], names | {one.angle.name}, most):
                        if one.saved + other.saved <= best:
                            break
                        if one.sag + other.sag <= spare:
                            best, change = one.saved + other.saved, {first: one.angle, second: other.angle}
            if not (change := change or self._lighter_size(chosen, moves, spare, most)):
                return chosen
            chosen = chosen | change

    def _lighter_size(self, chosen: Choice, moves: dict[Group, list[_Move]], spare: float, most: float) -> Choice:
        """The best swap of one size for another in all its groups."""
        best, change = 1e-9, {}
        for old in dict.fromkeys(chosen.values()):
            groups = [group for group in chosen if chosen[group] == old]
            names = {angle.name for angle in (*self.given.values(), *(new for new in chosen.values() if new != old))}
            own = [{move.angle: move for move in _fitting(moves[group], names, most)} for group in groups]
            for new in (angle for angle in own[0] if all(angle in each for each in own)):
                saved = sum(each[new].saved for each in own)
                if saved > best and sum(each[new].sag for each in own) <= spare:
                    best, change = saved, dict.fromkeys(groups, new)
        return change

    def _moves(self, group: Group, chosen: Choice, options: Options) -> list[_Move]:
        run, share, old = self.runs[group], self._share(group), area(chosen[group])
        return [_Move(run * (old - area(new)), share / area(new) - share / old, new) for new in options[group]]

"""The pattern of web bolts, in plain millimetres: vertical rows whose pitch is doubled in the middle."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import floor

from calc.core import Length, Q, Solution, _, in_unit, join
from calc.steel.beam_splice.beam import Beam
from calc.steel.beam_splice.inputs import SpliceInputs
from calc.steel.bolt_spacing import LeastDistances, holes, least_distances
from calc.steel.bolts import Bolt

GAP = 10.0  # between the ends of the two lengths of beam
_WRENCH_ROOM = 2.5  # holes from the outermost bolt to the flange, when selecting
_ROWS = range(2, 7)


@dataclass(frozen=True)
class WebPattern:
    """`m` rows `a_h` apart, centred at `e` from the joint; `c` runs from the outer bolts to the edges of a cover."""

    m: int
    a: float
    l_1: float
    l_2: float
    a_h: float
    e: float
    c: float

    @cached_property
    def pairs(self) -> list[float]:
        """The distance within each symmetric pair of bolts, smallest first."""
        steps, doubled = round(self.l_1 / self.a), round(self.l_2 / self.a)
        return [self.a * k for k in (*range(steps % 2, doubled, 4), *range(doubled, steps + 1, 2)) if k]

    @cached_property
    def levels(self) -> list[float]:
        middle = [] if round(self.l_1 / self.a) % 2 else [0.0]
        return [*(-pair / 2 for pair in reversed(self.pairs)), *middle, *(pair / 2 for pair in self.pairs)]

    @property
    def n(self) -> int:
        return self.m * len(self.levels)

    @property
    def is_thinned(self) -> bool:
        return self.l_2 > 1.5 * self.a

    @property
    def end(self) -> float:
        """From the first row to the end of the web."""
        return self.e - (self.m - 1) * self.a_h / 2 - GAP / 2


def pitch_across_joint(s: Solution, end: float, symbol: str) -> Length:
    title = _("Pitch across the joint: two end distances and the gap of 10 mm")
    return s.state(title, Q(2 * end + GAP, "mm", symbol))


def distances(beam: Beam | None) -> LeastDistances:
    return least_distances(beam and beam.R_yn_max, is_friction=True)


def thinnest_web_cover(i: SpliceInputs, beam: Beam) -> float:
    """Covers that are sized for the beam's strength are together no thinner than its web."""
    return float(in_unit(beam.t_w, "mm") / i.k) if i.basis == "capacity" else 0


def usual_pitch(bolt: Bolt, beam: Beam | None) -> float:
    """About three holes, in whole centimetres."""
    return max(round(0.3 * in_unit(bolt.d, "mm")) * 10, holes(distances(beam).pitch, bolt.d))


def patterns(i: SpliceInputs, bolt: Bolt, beam: Beam | None, t_cover: Length | None) -> Iterator[WebPattern]:
    """All that agree with the given sizes: the fewest rows first, and for each the fewest bolts."""
    c = holes(distances(beam).end, bolt.d)
    a, l_1 = _pitch_and_height(i, bolt, beam, c)
    a_h = usual_pitch(bolt, beam) if i.a_h is None else in_unit(i.a_h, "mm")
    for m in _ROWS if i.m is None else [int(i.m)]:
        e = GAP / 2 + c + (m - 1) * a_h / 2 if i.e is None else in_unit(i.e, "mm")
        for l_2 in _middle_zones(i, bolt, beam, t_cover, a, l_1):
            yield WebPattern(m, a, l_1, l_2, a_h, e, c)


def _pitch_and_height(i: SpliceInputs, bolt: Bolt, beam: Beam | None, c: float) -> tuple[float, float]:
    a = usual_pitch(bolt, beam) if i.a is None else in_unit(i.a, "mm")
    if i.l_1 is None:
        corner = max(in_unit(beam.r, "mm"), in_unit(beam.t_f, "mm")) if beam else 0
        margin = max(c + corner, _WRENCH_ROOM * in_unit(bolt.d, "mm"))
        room = in_unit(beam.h_w if beam else i.h_w, "mm") - 2 * margin
        steps = max(floor(room / a + 1e-9), 1)
        if i.a is None and a * steps < 0.9 * room:  # a shallow web: a longer pitch makes taller, thinner covers
            a = min(floor(room / steps / 5) * 5, a + 20)
        return a, a * steps
    l_1 = in_unit(i.l_1, "mm")
    if i.a is None:
        round_pitches = (each for each in (a, a - 10, a + 10) if each >= holes(distances(beam).pitch, bolt.d))
        return next((each for each in round_pitches if _is_whole(l_1 / each)), l_1 / max(floor(l_1 / a), 1)), l_1
    if not _is_whole(l_1 / a) or l_1 < a / 2:
        raise i.error("l_1", _("must be a whole number of pitches a"))
    return a, l_1


def _middle_zones(
    i: SpliceInputs, bolt: Bolt, beam: Beam | None, t_cover: Length | None, a: float, l_1: float
) -> list[float]:
    steps = round(l_1 / a)
    zones = [a * k for k in range(steps % 2, steps + 1, 4)]
    if i.l_2 is not None:
        given = [zone for zone in zones if abs(zone - in_unit(i.l_2, "mm")) < 1e-3]
        if not given:
            allowed = join(f"{zone:g}" for zone in zones)
            raise i.error("l_2", _("with these a and l_1 it can be, in millimetres: {allowed}", allowed=allowed))
        return given
    # Bolts are not saved at the price of thicker covers.
    allowed_pitch = 8 * in_unit(bolt.d, "mm")
    if beam:
        cover = thinnest_web_cover(i, beam) if t_cover is None else in_unit(t_cover, "mm")
        allowed_pitch = min(allowed_pitch, 12 * cover)
    return zones[::-1] if 2 * a <= allowed_pitch else zones[:1]


def _is_whole(number: float) -> bool:
    return abs(number - round(number)) < 1e-6

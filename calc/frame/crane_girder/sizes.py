"""Standard plates worth trying, lightest first, in millimetres. Whatever is adopted has passed the full checks."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from heapq import heapify, heappop, heappush
from itertools import product

from calc.core import Length, Q, in_unit
from calc.frame.crane_girder.screen import Plate, Screen
from calc.frame.crane_girder.section import Plates
from calc.frame.crane_girder.strength import Duty

DEPTHS = (500, 600, 700, 800, 900, 1000, 1100, 1250, 1400, 1500, 1600, 1700, 1800, 2000, 2200, 2400, 2600, 2800)
WEBS = (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40)
FLANGES = (10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 60)
TOP_WIDTHS = (400, 450, 500, 560, 630, 710, 800)  # 400 mm leaves room for the rail clamps
BOTTOM_WIDTHS = (250, 280, 320, 360, 400, 450, 500, 560, 630, 710, 800)
_THICKEST = 80  # that can be given
_MOST_TRIED = 30  # then as many again, of one girder for each web


def _options(given: Length | None, usual: Sequence[float]) -> Sequence[float]:
    return usual if given is None else [in_unit(given, "mm")]


def _area(plate: Plate) -> float:
    return plate[0] * plate[1]


class _Search:
    """A queue by area. A web stands in it for its girders, at a lower bound, until it is the lightest."""

    def __init__(self, screen: Screen) -> None:
        self.screen, self.i = screen, screen.i
        self.tops_for, self.bottoms_for = cache(self._tops_for), cache(self._bottoms_for)
        self.tops = self._plates(self.i.b_f1, TOP_WIDTHS, self.i.t_f1)
        self.bottoms = self._plates(self.i.b_f2, BOTTOM_WIDTHS, self.i.t_f2)
        self.best_R_y = max((screen.R_y(t) for _b, t in self.tops + self.bottoms), default=0)
        self.closed: set[Plate] = set()  # webs of which no more girders are wanted

    def _plates(self, b: Length | None, widths: Sequence[float], t: Length | None) -> list[Plate]:
        """Of equal areas, the widest comes first."""
        every = [(b, t) for b, t in product(_options(b, widths), _options(t, FLANGES)) if self.screen.R_y(t)]
        return sorted(every, key=lambda plate: (_area(plate), plate[1]))

    def _tops_for(self, t_w: float) -> list[Plate]:
        usual = (top for top in self.tops if self.i.t_f1 is not None or t_w <= top[1] <= 3 * t_w)
        return [top for top in usual if self.screen.flange_is_stable(t_w, *top)]

    def _bottoms_for(self, t_w: float, b_1: float, thickest: float) -> list[Plate]:
        return [
            (b, t)
            for b, t in self.bottoms
            if t <= thickest
            and (self.i.t_f2 is not None or (0.7 * t_w <= t <= 3 * t_w and b <= 30 * t))
            and (self.i.b_f2 is not None or b <= max(b_1, BOTTOM_WIDTHS[0]))
        ]

    def _least_area(self, h_w: float, t_w: float) -> float:
        screen = self.screen
        flanges = 2 * (screen.k_0 * screen.M / (self.best_R_y * screen.gamma * (h_w + 3 * t_w)) - h_w * t_w / 6)
        return h_w * t_w + max(flanges, _area(self.tops[0]) + _area(self.bottoms[0]))

    def _flanges(self, web: Plate) -> Iterator[tuple[Plate, list[Plate]]]:
        """Each top flange with the bottom ones that may be strong enough."""
        screen, (h_w, t_w) = self.screen, web
        for top in self.tops_for(t_w):
            fit = self.bottoms_for(t_w, top[0], min(screen.h_max - h_w - top[1], _THICKEST))
            if fit := fit[bisect_left(fit, screen.least_bottom(web, top, self.best_R_y), key=_area) :]:
                yield top, fit

    def girders(self, depths: Sequence[float]) -> Iterator[tuple[Plate, Plate, Plate]]:
        screen = self.screen
        webs = product(depths, _options(self.i.t_w, WEBS)) if self.tops and self.bottoms else ()
        queue: list[tuple[float, Plate, Plate, int, list[Plate]]]
        queue = [(self._least_area(*web), web, (0, 0), 0, []) for web in webs if screen.web_may_serve(*web)]
        heapify(queue)
        while queue:
            _bound, web, top, index, bottoms = heappop(queue)
            if web in self.closed:
                continue
            if not bottoms:
                for top, bottoms in self._flanges(web):
                    heappush(queue, (_area(web) + _area(top) + _area(bottoms[0]), web, top, 0, bottoms))
            elif index or screen.carries(web, top, bottoms[-1], at_best=True):
                if screen.carries(web, top, bottoms[index]):
                    yield web, top, bottoms[index]
                if (index := index + 1) < len(bottoms):
                    heappush(queue, (_area(web) + _area(top) + _area(bottoms[index]), web, top, index, bottoms))


def candidates(duty: Duty) -> Iterator[Plates]:
    screen, count = Screen(duty), 0
    depths: list[float] = [h for h in DEPTHS if h + 20 <= screen.h_max and h <= screen.B / 4]
    if screen.h_max <= DEPTHS[-1]:
        depths += [10 * ((screen.h_max - flanges) // 10) for flanges in (40, 60, 100)]
    depths, search = sorted(set(_options(duty.i.h_w, depths))), _Search(screen)
    for count, (web, top, bottom) in enumerate(search.girders(depths), 1):
        yield _in_millimetres([*web, *top, *bottom])
        if count == 2 * _MOST_TRIED:
            break
        if count >= _MOST_TRIED:
            search.closed.add(web)
    if not count:
        yield from _strongest(screen, depths)


def _strongest(screen: Screen, depths: Sequence[float]) -> Iterator[Plates]:
    """Where the screening leaves nothing, some girders from which to show the nearest miss."""
    i = screen.i
    for t_w, (b, t) in product(_options(i.t_w, (12, 20, 30)), ((400, 20), (630, 30), (800, 40))):
        given = zip((i.b_f1, i.t_f1, i.b_f2, i.t_f2), (b, t, b, t), strict=True)
        flanges = [_options(size, [usual])[0] for size, usual in given]
        h_w = max((h for h in depths if h + flanges[1] + flanges[3] <= screen.h_max), default=depths[0])
        yield _in_millimetres([h_w, t_w, *flanges])


def _in_millimetres(sizes: Sequence[float]) -> Plates:
    return Plates(*(Q(size, "mm", key) for key, size in zip(Plates.__dataclass_fields__, sizes, strict=True)))

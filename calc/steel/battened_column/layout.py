"""The width and the battens that go with a channel, where they are not given."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from math import ceil, floor, inf, sqrt

from calc.core import Force, InputError, Length, Q, Solution, at_most, in_unit
from calc.steel.battened_column.battens import Layout, check_battens
from calc.steel.battened_column.inputs import BattenedInputs
from calc.steel.battened_column.shaft import (
    BRANCH_LIMITS,
    RIGID,
    branch_spacing,
    equal_stability_width,
    stiffness_ratio,
)
from calc.steel.channels import Channel
from calc.steel.grades import Steel
from calc.steel.norms import E

GAP = 100  # mm between the channels, to reach inside and paint them
PANELS = 6  # the fewest for which СП 16 treats the column as one bar
_HEIGHTS = (60, 80, 100, 120, 140, 160, 180, 200, 220, 250, 280, 300, 320, 360, 400, 450, 500, 560, 630, 700, 800)
_THICKNESSES = (6, 8, 10, 12, 14, 16)
_LEGS = (4, 5, 6, 7, 8, 9, 10, 12, 14)
_CLOSER = (1, 0.7, 0.5, 0.3)  # shares of the usual clear distance
_SHAFT = {"stability_x", "stability_y", "slenderness", "flange", "web"}
Sizes = tuple[float, float, float, float]  # b, l_clear, h_s, t_s in millimetres


@dataclass(frozen=True)
class Task:
    i: BattenedInputs
    N: Force
    l_ef_x: Length
    l_ef_y: Length

    @property
    def curve(self) -> str:
        return self.i.curve or "b"

    @property
    def length(self) -> Length:
        return self.l_ef_y if self.i.l is None else self.i.l

    def blame(self, axis: str) -> str:
        return "l" if getattr(self.i, f"l_ef_{axis}") is None else f"l_ef_{axis}"


@dataclass(frozen=True)
class _Trial:
    """`failed` holds the checks that other battens might mend."""

    layout: Layout
    page: Solution
    failed: set[str]

    @property
    def battens_hold(self) -> bool:
        return self.failed <= _SHAFT | {"panels"}


class LayoutSearch:
    """`verify` runs the sheet's checks on this channel with a layout."""

    def __init__(
        self,
        task: Task,
        section: Channel,
        steel: Steel,
        lambda_x: float,
        verify: Callable[[Solution, Layout], object],
    ) -> None:
        self.task, self.i, self.norm = task, task.i, task.i.norm
        self.section, self.steel, self.lambda_x, self.verify = section, steel, lambda_x, verify
        self.heights = _HEIGHTS if self.i.h_s is None else (self.i.h_s.magnitude,)
        self.thicknesses = _THICKNESSES if self.i.t_s is None else (self.i.t_s.magnitude,)
        self.pitch = inf if self.norm == "SNiP" else in_unit(task.length, "mm") / PANELS
        limit = BRANCH_LIMITS[self.norm] / (1 if self.norm == "SNiP" else sqrt(steel.R_y.magnitude / E.magnitude))
        self.clear = min(0.8 * limit, 0.6 * lambda_x) * in_unit(section.i_y, "mm")
        self.width = cache(self._width)
        self.tried: dict[Sizes, _Trial | None] = {}

    def choose(self) -> Layout:
        """The lightest battens that pass with the largest leg allowed, then the least leg that passes."""
        found = self._usual() or self._unusual() or self._nearest_miss()
        if found is None:
            return self._layout(self._sizes(1, self.heights[0], self.thicknesses[0]))  # for the sheet to refuse
        if self.i.k_f is None and found.battens_hold:
            phi, c = found.page.results["phi_y"], found.page.results["c"]
            for leg in (leg for leg in _LEGS if leg < found.layout.k_f.magnitude):
                page, layout = Solution(self.norm), replace(found.layout, k_f=Q(leg, "mm", "k_f"))
                check_battens(page, self.i, self.section, self.steel, layout, self.task.N, phi, c)
                if page.ok:
                    return layout
        return found.layout

    def _usual(self) -> _Trial | None:
        """Rigid battens, at least half as high as the column is wide."""
        inertia = in_unit(self.section.I_y, "mm**4")
        for b, l_clear, h_s, t_s in self._fitting(1):
            n = stiffness_ratio.function(inertia, self.width(l_clear)[1], t_s, h_s, l_clear + h_s)
            if self.i.h_s is not None or (h_s >= max(b / 2, 100) and n <= RIGID):
                trial = self._try((b, l_clear, h_s, t_s))
                if trial and trial.battens_hold:  # heavier ones would do next to nothing for the shaft
                    return None if trial.failed else trial
        return None

    def _unusual(self) -> _Trial | None:
        """Lower or more flexible battens, set closer if need be."""
        shares = _CLOSER if self.i.l_clear is None else _CLOSER[:1]
        if not self._may_pass(shares[-1]):
            return None
        for share in filter(self._may_pass, shares):
            if found := next(filter(None, map(self._passing, self._fitting(share))), None):
                return found
        return None

    def _may_pass(self, share: float) -> bool:
        """Of each thickness, the highest battens are the strongest."""
        highest = {sizes[3]: sizes for sizes in self._fitting(share)}
        return any(map(self._passing, highest.values()))

    def _nearest_miss(self) -> _Trial | None:
        """The first battens that hold themselves, or else those that miss by the least."""
        trials = [trial for trial in self.tried.values() if trial]
        for sizes in self._lightest_first(1) if not trials else ():
            trials += filter(None, [self._try(sizes)])
            if trials and trials[-1].battens_hold:
                break
        return min(trials, key=lambda trial: 0 if trial.battens_hold else _excess(trial), default=None)

    def _passing(self, sizes: Sizes) -> _Trial | None:
        trial = self._try(sizes)
        return trial if trial and not trial.failed else None

    def _try(self, sizes: Sizes) -> _Trial | None:
        """None where the sheet refuses: the steel is not rolled so thick, say."""
        if sizes not in self.tried:
            page, layout = Solution(self.norm), self._layout(sizes)
            try:
                self.verify(page, layout)
            except InputError:
                self.tried[sizes] = None
            else:
                failed = {check.id for check in page.checks if not check.ok} - {"branch"}
                if "stability_x" in failed or page.results["lambda_ef"] <= self.lambda_x:
                    failed -= _SHAFT  # the channel is at fault
                self.tried[sizes] = _Trial(layout, page, failed)
        return self.tried[sizes]

    def _fitting(self, share: float) -> Iterator[Sizes]:
        """Those that leave six panels, and are no higher than the column is wide."""
        return (
            (b, l_clear, h_s, t_s)
            for b, l_clear, h_s, t_s in self._lightest_first(share)
            if at_most(l_clear + h_s, self.pitch) and (h_s <= b or self.i.h_s is not None)
        )

    def _lightest_first(self, share: float) -> Iterator[Sizes]:
        """A batten is no thinner than 1/25 of its height and 1/50 of the width, up to the thickest."""
        for h_s, t_s in sorted(product(self.heights, self.thicknesses), key=lambda each: (each[0] * each[1], each[1])):
            is_thickest = t_s == self.thicknesses[-1]
            if is_thickest or t_s >= h_s / 25:
                sizes = self._sizes(share, h_s, t_s)
                if is_thickest or t_s >= sizes[0] / 50:
                    yield sizes

    def _sizes(self, share: float, h_s: float, t_s: float) -> Sizes:
        if self.i.l_clear is None:
            l_clear = max(floor(min(max(share * self.clear, 100), self.pitch - h_s) / 10 + 1e-9) * 10, 50)
        else:
            l_clear = self.i.l_clear.magnitude
        return self.width(l_clear)[0], l_clear, h_s, t_s

    def _width(self, l_clear: float) -> tuple[float, float]:
        """The width of the column, and the spacing of its branches."""
        page, section, inwards = Solution(self.norm), self.section, self.i.flanges == "in"
        if self.i.b is None:
            least, lambda_1 = 2 * in_unit(section.b, "mm") + GAP, l_clear / in_unit(section.i_y, "mm")
            equal = equal_stability_width(page, section, self.task.l_ef_y, self.lambda_x, lambda_1, inwards)
            widest = max(3 * in_unit(section.h, "mm"), least)
            wanted = equal.magnitude if equal is not None else widest if self.lambda_x <= 1.05 * lambda_1 else least
            b = ceil(min(max(wanted, least), widest) / 10) * 10
        else:
            b = self.i.b.magnitude
        return b, in_unit(branch_spacing(page, section, Q(b, "mm"), inwards), "mm")

    def _layout(self, sizes: Sizes) -> Layout:
        most = 1.2 * min(sizes[3], in_unit(self.section.t_f, "mm"))
        k_f = max(leg for leg in _LEGS if leg <= most) if self.i.k_f is None else self.i.k_f.magnitude
        keys = Layout.__dataclass_fields__
        return Layout(*(Q(size, "mm", key) for size, key in zip((*sizes, k_f), keys, strict=True)))


def _excess(trial: _Trial) -> float:
    return sum((check.utilization or inf) - 1 for check in trial.page.checks if check.id in trial.failed)

"""The plate under an I-column with two traverses, and the three kinds of field into which they divide it."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil

from calc.core import Area, Length, Q, Quantity, Solution, Stress, _, formula, in_unit
from calc.steel.plates import cantilever_moment, four_edge_moment, three_edge_moment

_UNIT = Q(1, "MPa")
_ROUNDING = 1 - 1e-12  # so that a plate that is used to the full is not lost


@dataclass(frozen=True)
class Outline:
    """`d` overhangs the flange, `c` the traverse; `sigma_b` is the pressure underneath."""

    B: Length
    L: Length
    d: Length
    c: Length
    sigma_b: Stress


@formula("d_pl", "cm")
def end_overhang(L_pl: Length, h: Length) -> Length:
    """Overhang beyond the flange."""
    return (L_pl - h) / 2


@formula("c", "cm")
def side_overhang(B_pl: Length, b_f: Length, t_tr: Length) -> Length:
    """Overhang beyond the traverse."""
    return (B_pl - b_f) / 2 - t_tr


@formula("A_pl", "cm**2")
def plate_area(B_pl: Length, L_pl: Length) -> Area:
    """Area of the plate."""
    return B_pl * L_pl


@formula("a", "cm")
def inner_field_width(b_f: Length, t_w: Length) -> Length:
    """Distance from the web to the traverse."""
    return (b_f - t_w) / 2


@formula("M_max", "kN*cm/cm")
def greatest_moment(M_1: Quantity, M_2: Quantity, M_3: Quantity) -> Quantity:
    """Greatest moment."""
    return max(M_1, M_2, M_3)


def field_moments(s: Solution, b_f: Length, t_w: Length, h_w: Length, outline: Outline) -> Quantity:
    q = outline.sigma_b
    s.heading(_("Field 1, between the web and a traverse: four edges"), 2)
    M_1 = four_edge_moment(s, q, s.step(inner_field_width, b_f, t_w), h_w, "M_1")
    s.heading(_("Field 2, beyond the flange: three edges"), 2)
    M_2 = three_edge_moment(s, q, b_f, outline.d, "M_2")
    s.heading(_("Field 3, beyond the traverse: a cantilever"), 2)
    M_3 = s.step(cantilever_moment, q, outline.c, name="M_3")
    s.heading(_("Thickness"), 2)
    M_max = s.step(greatest_moment, M_1, M_2, M_3)
    s.publish(M_1=M_1, M_2=M_2, M_3=M_3, M_max=M_max)
    return M_max


def whole_cm(millimetres: float) -> float:
    return 10 * ceil(millimetres / 10 - 1e-9)


class FieldSieve:
    """Finds the plates that the concrete and the three fields allow, in plain newtons and millimetres.

    `capacities` are the moments that the thicknesses carry, thinnest first. A `load` is the greatest pressure times
    the width of the plate, and so does not depend on that width; `d` overhangs the flange.
    """

    def __init__(self, b_f: Length, t_w: Length, h_w: Length, R_b_loc: Stress, capacities: dict[float, float]) -> None:
        self.between, self._R_b_loc, self._capacities = in_unit(b_f, "mm"), in_unit(R_b_loc, "MPa"), capacities
        self._inner = in_unit(four_edge_moment(Solution(), _UNIT, inner_field_width(b_f, t_w), h_w, "M_1"), "N")
        self._moments: dict[float, float] = {}

    def _unit_moment(self, d: float) -> float:
        """The larger of fields 1 and 2."""
        if d not in self._moments:
            end = three_edge_moment(Solution(), _UNIT, Q(self.between, "mm"), Q(d, "mm"), "M_2")
            self._moments[d] = max(self._inner, in_unit(end, "N"))
        return self._moments[d]

    def _moment(self, load: float, d: float, t_tr: float | None, B: float) -> float:
        side = 0 if t_tr is None else cantilever_moment.function(1, side_overhang.function(B, self.between, t_tr))
        return float(load / B * max(self._unit_moment(d), side)) * _ROUNDING

    def plates(
        self, load: float, d: float, t_tr: float | None, given: float | None, least: float, most: float
    ) -> Iterator[tuple[float, float]]:
        """The least width for each thickness, unless it is `given`, while their product is under `most`.

        With no `t_tr`, field 3 is left out.
        """
        least = given or max(least, load / self._R_b_loc)
        if load / least * _ROUNDING > self._R_b_loc:
            return
        for t, M_u in self._capacities.items():
            if least * t >= most:
                return
            B = given or whole_cm(max(least, load * self._unit_moment(d) / M_u))
            if B * t < most and self._moment(load, d, t_tr, B) <= M_u:
                yield B, t

    def thickness(self, load: float, d: float, t_tr: float, B: float) -> float:
        """The least that is enough, or else the greatest."""
        M = self._moment(load, d, t_tr, B)
        return next((t for t, M_u in self._capacities.items() if M <= M_u), max(self._capacities))

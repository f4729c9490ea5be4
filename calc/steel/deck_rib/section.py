"""The rib with the strip of deck that acts with it."""

from dataclasses import dataclass

from calc.core import Area, Inertia, Length, Modulus, Q, Solution, _, at_most, formula, named
from calc.steel.deck_rib.ribs import Rib
from calc.steel.norms import BEAMS_GUIDE


@dataclass(frozen=True)
class Composite:
    b_ef: Length
    A_d: Area
    y_d: Length
    y_0: Length
    I_x: Inertia
    W_min: Modulus
    W_max: Modulus


@formula("b_ef", "mm", clause=BEAMS_GUIDE("2.5"))
def acting_width(n: float, t: Length, a: Length) -> Length:
    """Width of the deck that acts with the rib."""
    return min(n * t, a)


@formula("A_d", "cm**2")
def strip_area(b_ef: Length, t: Length) -> Area:
    """Area of the deck strip and the height of its centroid."""
    return b_ef * t


@formula("y_d", "cm")
def strip_level(h: Length, t: Length) -> Length:
    return h + t / 2


@formula("y_0", "cm")
def neutral_axis(A_rib: Area, y_rib: Length, A_d: Area, y_d: Length) -> Length:
    """Height of the neutral axis over the bottom of the rib."""
    return (A_rib * y_rib + A_d * y_d) / (A_rib + A_d)


@formula("I_x", "cm**4")
def composite_inertia(
    I_rib: Inertia, A_rib: Area, y_0: Length, y_rib: Length, A_d: Area, t: Length, y_d: Length
) -> Inertia:
    """Moment of inertia of the rib with the deck."""
    return I_rib + A_rib * (y_0 - y_rib) ** 2 + A_d * (t**2 / 12 + (y_d - y_0) ** 2)


@formula("W_min", "cm**3")
def bottom_modulus(I_x: Inertia, y_0: Length) -> Modulus:
    """Section moduli for the bottom of the rib and the top of the deck."""
    return I_x / y_0


@formula("W_max", "cm**3")
def top_modulus(I_x: Inertia, h: Length, t: Length, y_0: Length) -> Modulus:
    return I_x / (h + t - y_0)


@formula("S_d", "cm**3")
def deck_moment(A_d: Area, y_d: Length, y_0: Length) -> Modulus:
    """First moment of the deck strip."""
    return A_d * (y_d - y_0)


@formula("S_x", "cm**3")
def stem_moment(S_d: Modulus, t_w: Length, h: Length, y_0: Length) -> Modulus:
    """First moment of the part above the neutral axis."""
    return S_d + t_w * (h - y_0) ** 2 / 2


@formula("S_x", "cm**3")
def flanged_moment(S_d: Modulus, t_w: Length, h: Length, y_0: Length, A_rib: Area, t_f: Length) -> Modulus:
    """First moment of the part above the neutral axis."""
    return S_d + t_w * (h - y_0) ** 2 / 2 + (A_rib - t_w * h) / 2 * abs(h - t_f / 2 - y_0)


def composite(s: Solution, rib: Rib, t: Length, a: Length) -> Composite:
    b_ef = s.step(acting_width, Q(rib.strip, "", "n"), t, a)
    A_d, y_d = s.step(strip_area, b_ef, t), s.step(strip_level, rib.h, t)
    s.state(_("Height of the centroid of the rib"), rib.y)
    y_0 = s.step(neutral_axis, rib.A, rib.y, A_d, y_d)
    I_x = s.step(composite_inertia, rib.I, rib.A, y_0, rib.y, A_d, t, y_d)
    return Composite(
        b_ef, A_d, y_d, y_0, I_x, s.step(bottom_modulus, I_x, y_0), s.step(top_modulus, I_x, rib.h, t, y_0)
    )


def first_moments(s: Solution, rib: Rib, section: Composite) -> tuple[Modulus, Modulus]:
    """Of the deck, for the weld; and for the greatest shear stress in the rib."""
    S_d = s.step(deck_moment, section.A_d, section.y_d, section.y_0)
    if at_most(rib.h, section.y_0):
        return S_d, s.state(_("The neutral axis lies in the deck, so shear peaks at the weld"), named("S_x", S_d))
    if rib.t_f is None:
        return S_d, s.step(stem_moment, S_d, rib.t_w, rib.h, section.y_0)
    return S_d, s.step(flanged_moment, S_d, rib.t_w, rib.h, section.y_0, rib.A, rib.t_f)

"""Torsional and sectorial properties of I-sections and channels, as thin-walled bars."""

from dataclasses import dataclass

from calc.core import Area, Inertia, Length, Q, Quantity, Solution, _, formula, named, sqrt
from calc.steel.channels import Channel
from calc.steel.i_sections import ISection

G = Q(78_000, "MPa", "G")
_SLOPED_CATALOGUE, _I_SLOPE = "ГОСТ 8239-89", 0.12


@dataclass(frozen=True)
class Sectorial:
    """`omega` and `W_omega` are for the tip of a flange. The last four are for a channel only.

    `d` runs from the mid-plane of the web to the shear centre; `omega_1` is at the corner of web and flange.
    """

    h_1: Length
    I_omega: Quantity
    omega: Area
    W_omega: Quantity
    S_omega: Quantity
    d: Length | None = None
    omega_1: Area | None = None
    W_omega_1: Quantity | None = None
    S_omega_w: Quantity | None = None


@formula("I_t", "cm**4")
def torsion_constant(alpha_t: float, b: Length, t_f: Length, h: Length, t_w: Length) -> Inertia:
    """Torsion constant."""
    return alpha_t / 3 * (2 * b * t_f**3 + (h - 2 * t_f) * t_w**3)


@formula("k", "1/m")
def torsion_parameter(G: Quantity, I_t: Inertia, E: Quantity, I_omega: Quantity) -> Quantity:
    """Flexural-torsional characteristic."""
    return sqrt(G * I_t / (E * I_omega))


@formula("h_1", "mm")
def flange_distance(h: Length, t_f: Length) -> Length:
    """Distance between the mid-planes of the flanges."""
    return h - t_f


@formula("h_1", "mm")
def sloped_i_distance(h: Length, t_f: Length, i: float, b: Length) -> Length:
    """Distance between the mid-planes of the flanges at the web; $i$ is their slope."""
    return h - t_f - i * b / 4


@formula("h_1", "mm")
def sloped_channel_distance(h: Length, t_f: Length, i: float, b: Length) -> Length:
    """Distance between the mid-planes of the flanges at the web; $i$ is their slope."""
    return h - t_f - i * b / 2


@formula("h_2", "mm")
def toe_distance(h: Length, t_f: Length, i: float, b: Length) -> Length:
    """The same distance at the toes."""
    return h - t_f + i * b / 2


@formula("I_omega", "cm**6")
def i_warping(b: Length, t_f: Length, h_1: Length) -> Quantity:
    """Warping constant (sectorial moment of inertia)."""
    return b**3 * t_f * h_1**2 / 24


@formula("I_omega", "cm**6")
def sloped_i_warping(b: Length, t_f: Length, i: float, h_1: Length) -> Quantity:
    """Warping constant (sectorial moment of inertia)."""
    return b**3 * (t_f - i * b / 8) * h_1**2 / 24


@formula("omega_max", "cm**2")
def i_tip_coordinate(h: Length, b: Length) -> Area:
    """Sectorial coordinate of the tip of a flange."""
    return h * b / 4


@formula("S_omega", "cm**4")
def i_first_moment(b: Length, t_f: Length, h_1: Length) -> Quantity:
    """Greatest sectorial first moment in a flange."""
    return b**2 * t_f * h_1 / 16


@formula("W_omega", "cm**4")
def sectorial_modulus(I_omega: Quantity, omega: Area) -> Quantity:
    """Sectorial section modulus."""
    return I_omega / omega


@formula("b_1", "mm")
def channel_flange(b: Length, t_w: Length) -> Length:
    """Width of a flange from the mid-plane of the web."""
    return b - t_w / 2


@formula("d", "mm")
def shear_centre(b_1: Length, t_f: Length, h_1: Length, t_w: Length) -> Length:
    """The shear centre lies behind the web, this far from its mid-plane."""
    return 3 * b_1**2 * t_f / (h_1 * t_w + 6 * b_1 * t_f)


@formula("d", "mm")
def sloped_shear_centre(b_1: Length, h_1: Length, h_2: Length, t_f: Length, t_w: Length, I_x: Inertia) -> Length:
    """The shear centre lies behind the web, this far from its mid-plane."""
    return b_1**2 * h_1 / (24 * I_x) * ((2 * t_f - 0.05 * t_w) * (2 * h_2 + h_1) - 0.1 * b_1 * h_2)


@formula("omega_1", "cm**2")
def corner_coordinate(d: Length, h_1: Length) -> Area:
    """Sectorial coordinates of the corner and of the toe, which are of opposite signs."""
    return d * h_1 / 2


@formula("omega_2", "cm**2")
def toe_coordinate(b_1: Length, d: Length, h_1: Length) -> Area:
    return (b_1 - d) * h_1 / 2


@formula("omega_2", "cm**2")
def sloped_toe_coordinate(b_1: Length, d: Length, h_1: Length, i: float) -> Area:
    return (b_1 - d) * h_1 / 2 - i * b_1 * d / 2


@formula("I_omega", "cm**6")
def channel_warping(t_w: Length, h_1: Length, t_f: Length, b_1: Length, omega_1: Area, omega_2: Area) -> Quantity:
    """Warping constant (sectorial moment of inertia)."""
    return t_w * h_1 * omega_1**2 / 3 + 2 * t_f * b_1 / 3 * (omega_1**2 + omega_2**2 - omega_1 * omega_2)


@formula("I_omega", "cm**6")
def tapered_warping(I_omega_0: Quantity, i: float, b_1: Length, omega_1: Area, omega_2: Area) -> Quantity:
    """The same with the taper of the flanges."""
    return I_omega_0 - i * b_1**2 * (omega_2**2 - omega_1**2) / 6


@formula("S_omega", "cm**4")
def channel_flange_moment(t_f: Length, b_1: Length, d: Length, omega_2: Area) -> Quantity:
    """Greatest sectorial first moment in a flange."""
    return t_f * (b_1 - d) * omega_2 / 2


@formula("S_omega_w", "cm**4")
def channel_corner_moment(t_f: Length, b_1: Length, omega_1: Area, omega_2: Area) -> Quantity:
    """Greatest sectorial first moment in the web, at the corner."""
    return t_f * b_1 * (omega_2 - omega_1) / 2


def shape_factor(section: ISection | Channel) -> float:
    """By how much the fillets raise the torsion constant over that of the bare plates."""
    return named("alpha_t", 1.12 if isinstance(section, Channel) else 1.3 if section.is_rolled else 1.0)


def sectorial_properties(s: Solution, section: ISection | Channel) -> Sectorial:
    if isinstance(section, Channel):
        return _channel_properties(s, section)
    slope = _I_SLOPE if section.catalogue == _SLOPED_CATALOGUE else 0.0
    return i_properties(s, section.h, section.b, section.t_f, slope)


def i_properties(s: Solution, h: Length, b: Length, t_f: Length, slope: float = 0.0) -> Sectorial:
    if slope:
        h_1 = s.step(sloped_i_distance, h, t_f, slope, b)
        I_omega, omega = s.step(sloped_i_warping, b, t_f, slope, h_1), s.step(i_tip_coordinate, h_1, b)
    else:
        h_1 = s.step(flange_distance, h, t_f)
        # The outer corner of the flange, not its mid-plane: that is where the bending stress peaks too.
        I_omega, omega = s.step(i_warping, b, t_f, h_1), s.step(i_tip_coordinate, h, b)
    return Sectorial(
        h_1, I_omega, omega, s.step(sectorial_modulus, I_omega, omega), s.step(i_first_moment, b, t_f, h_1)
    )


def _channel_properties(s: Solution, section: Channel) -> Sectorial:
    h, b, t_w, t_f, slope = section.h, section.b, section.t_w, section.t_f, section.slope
    b_1 = s.step(channel_flange, b, t_w)
    if slope:
        h_1, h_2 = s.step(sloped_channel_distance, h, t_f, slope, b), s.step(toe_distance, h, t_f, slope, b)
        d = s.step(sloped_shear_centre, b_1, h_1, h_2, t_f, t_w, section.I_x)
        omega_1, omega_2 = s.step(corner_coordinate, d, h_1), s.step(sloped_toe_coordinate, b_1, d, h_1, slope)
        uniform = s.step(channel_warping, t_w, h_1, t_f, b_1, omega_1, omega_2, name="I_omega_0")
        I_omega = s.step(tapered_warping, uniform, slope, b_1, omega_1, omega_2)
    else:
        h_1 = s.step(flange_distance, h, t_f)
        d = s.step(shear_centre, b_1, t_f, h_1, t_w)
        omega_1, omega_2 = s.step(corner_coordinate, d, h_1), s.step(toe_coordinate, b_1, d, h_1)
        I_omega = s.step(channel_warping, t_w, h_1, t_f, b_1, omega_1, omega_2)
    title = _("Sectorial section moduli for the corner and for the toe")
    W_omega_1 = s.step(sectorial_modulus, I_omega, omega_1, name="W_omega_1", title=title)
    W_omega_2 = s.step(sectorial_modulus, I_omega, omega_2, name="W_omega_2", title="")
    S_omega = s.step(channel_flange_moment, t_f, b_1, d, omega_2)
    S_omega_w = s.step(channel_corner_moment, t_f, b_1, omega_1, omega_2)
    return Sectorial(h_1, I_omega, omega_2, W_omega_2, S_omega, d, omega_1, W_omega_1, S_omega_w)

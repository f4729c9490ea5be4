"""A branch beside the opening: an I-section of the column's flange, the stub of its web and the edge plate."""

from dataclasses import dataclass

from calc.core import Area, Inertia, Length, Modulus, Q, Solution, _, formula, in_unit
from calc.steel.i_sections import gyration_radius
from calc.steel.web_opening.inputs import OpeningInputs


@formula("h_b", "mm")
def branch_depth(h: Length, b_op: Length) -> Length:
    """Depth of a branch."""
    return (h - b_op) / 2


@formula("b_0", "mm")
def stub_depth(h_b: Length, t_f: Length, t_r: Length) -> Length:
    """Depth of the web within the branch."""
    return h_b - t_f - t_r


@formula("A_f", "cm**2")
def plate_area(b: Length, t: Length) -> Area:
    """Areas of the flange, the web and the edge plate."""
    return b * t


@formula("z", "cm")
def centroid(A_f: Area, t_f: Length, A_w: Area, b_0: Length, A_r: Area, h_b: Length, t_r: Length, A_b: Area) -> Length:
    """Centroid of the branch, from the outer face."""
    return (A_f * t_f / 2 + A_w * (t_f + b_0 / 2) + A_r * (h_b - t_r / 2)) / A_b


@formula("I", "cm**4")
def part_inertia(A: Area, t: Length, y: Length) -> Inertia:
    """Moments of inertia of the three parts about it."""
    return A * (t**2 / 12 + y**2)


@formula("I_y", "cm**4")
def inertia_across(A_f: Area, b_f: Length, A_w: Area, t_w: Length, A_r: Area, b_r: Length) -> Inertia:
    """Moment of inertia out of the plane."""
    return (A_f * b_f**2 + A_w * t_w**2 + A_r * b_r**2) / 12


@formula("W_b", "cm**3")
def least_modulus(I_x: Inertia, z: Length, h_b: Length) -> Modulus:
    """The smaller section modulus."""
    return I_x / max(z, h_b - z)


@formula("S_x", "cm**3")
def first_moment(A_f: Area, z: Length, t_f: Length, t_w: Length) -> Modulus:
    """First moment of the flange and of the web up to the centroid."""
    return A_f * (z - t_f / 2) + t_w * max(z - t_f, 0) ** 2 / 2


@dataclass(frozen=True)
class Branch:
    b_r: Length
    t_r: Length
    h_b: Length
    b_0: Length
    A_f: Area
    A_w: Area
    A_r: Area
    A: Area
    z: Length
    I_x: Inertia
    I_y: Inertia
    W: Modulus
    i_x: Length
    i_y: Length


def branch_section(s: Solution, i: OpeningInputs, b_r: Length, t_r: Length) -> Branch:
    h_b = s.step(branch_depth, i.h, i.b_opening)
    b_0 = s.step(stub_depth, h_b, i.t_f, t_r)
    A_f = s.step(plate_area, i.b_f, i.t_f)
    A_w, A_r = s.step(plate_area, b_0, i.t_w, name="A_w", title=""), s.step(plate_area, b_r, t_r, name="A_r", title="")
    A = s.total("A_b", _("Area of the branch"), [A_f, A_w, A_r])
    z = s.step(centroid, A_f, i.t_f, A_w, b_0, A_r, h_b, t_r, A)
    centre, flange, web, plate = (in_unit(size, "cm") for size in (z, i.t_f, b_0, t_r))
    offsets = (flange / 2, flange + web / 2, flange + web + plate / 2)
    arms = [Q(abs(offset - centre), "cm", f"y_{part}") for offset, part in zip(offsets, "fwr", strict=True)]
    s.state(_("From the branch's centroid to those of the parts"), *arms)
    parts = [
        s.step(part_inertia, area, size, arm, name=f"I_{part}", title=None if part == "f" else "")
        for area, size, arm, part in zip((A_f, A_w, A_r), (i.t_f, b_0, t_r), arms, "fwr", strict=True)
    ]
    I_x = s.total("I_x", _("Moment of inertia in the plane"), parts)
    I_y = s.step(inertia_across, A_f, i.b_f, A_w, i.t_w, A_r, b_r)
    i_x, i_y = s.step(gyration_radius, I_x, A, name="i_x"), s.step(gyration_radius, I_y, A, name="i_y", title="")
    return Branch(b_r, t_r, h_b, b_0, A_f, A_w, A_r, A, z, I_x, I_y, s.step(least_modulus, I_x, z, h_b), i_x, i_y)

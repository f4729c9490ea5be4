"""The concrete of a footing: its cantilevers in shear and bending."""

from dataclasses import dataclass
from typing import Any

from calc.core import KN_M, Force, Length, Moment, Q, Solution, Stress, Text, _, formula, in_unit
from calc.soil.footing.shape import Section, Shape
from calc.soil.mesh import SHEAR, Strengths, effective_depth, moment_for_lever_arm


@dataclass(frozen=True)
class Pressure:
    """From the design loads alone: the footing's own weight does not bend it."""

    mean: Stress
    greatest: Stress
    least: Stress
    M: Moment | None

    def on(self, section: Section) -> Stress:
        return self.greatest if section.along else self.mean


@dataclass(frozen=True)
class Cantilever:
    section: Section
    h_0: Length
    Q: Force
    M: Moment


@formula("p_c", "kPa", system=KN_M)
def pressure_at_face(p_max: Stress, p_min: Stress, c: Length, l: Length) -> Stress:
    return p_max - (p_max - p_min) * (c / l)


@formula("Q", "kN", system=KN_M)
def uniform_shear(p: Stress, b: Length, c: Length) -> Force:
    return p * b * c


@formula("M", "kN*m", system=KN_M)
def uniform_moment(p: Stress, b: Length, c: Length) -> Moment:
    return p * b * c**2 / 2


@formula("Q", "kN", system=KN_M)
def trapezoid_shear(p_max: Stress, p_c: Stress, b: Length, c: Length) -> Force:
    return (p_max + p_c) / 2 * b * c


@formula("M", "kN*m", system=KN_M)
def trapezoid_moment(p_max: Stress, p_c: Stress, b: Length, c: Length) -> Moment:
    return (2 * p_max + p_c) * b * c**2 / 6


@formula("Q", "kN", system=KN_M)
def shear_beyond_crack(p: Stress, b: Length, c: Length, h_0: Length) -> Force:
    return p * b * (c - h_0)


@formula("Q_b", "kN")
def concrete_shear(phi_b: float, R_bt: Stress, b_mean: Length, h_0: Length) -> Force:
    return phi_b * R_bt * b_mean * h_0


@formula("Q_b_max", "kN")
def greatest_shear(R_bt: Stress, b_mean: Length, h_0: Length) -> Force:
    return 2.5 * R_bt * b_mean * h_0


@formula("M_u", "kN*m")
def plain_moment(R_bt: Stress, b: Length, h: Length) -> Moment:
    return R_bt * b * h**2 / 6


def deepen() -> Text:
    return _("Take a higher footing, fewer steps or a stronger concrete.")


def name_section(section: Section) -> str:
    mark = str(section.number) + "′" * (not section.along)
    return f"{mark}–{mark}"


def _width(shape: Shape, section: Section) -> Length:
    return Q(section.width, "m", "b" if section.along and not shape.is_strip else "l")


def _height(section: Section) -> Length:
    return Q(section.h, "m", f"h_{section.number}")


def cantilever(s: Solution, shape: Shape, section: Section, pressure: Pressure, a: Length) -> Cantilever:
    title = _("Section {name}: the cantilever and its height", name=name_section(section))
    c, h = s.state(title, Q(section.c, "m", "c"), _height(section))
    h_0, width = s.step(effective_depth, h, a, title=""), _width(shape, section)
    if pressure.M is not None and section.along:
        p_c = s.step(pressure_at_face, pressure.greatest, pressure.least, c, Q(shape.base.l, "m"), title="")
        formulas, pressures = (trapezoid_shear, trapezoid_moment), [pressure.greatest, p_c]
    else:
        formulas, pressures = (uniform_shear, uniform_moment), [pressure.mean]
    mark = f"_{section.number}" + "_prime" * (not section.along)
    forces = [s.step(each, *pressures, width, c, name=each.symbol + mark, title="") for each in formulas]
    return Cantilever(section, h_0, *forces)


def _check_worst(s: Solution, id: str, title: Text, sides: list[tuple[Section, Any, Any]], **options: Any) -> None:
    def ratio(each: tuple[Section, Any, Any]) -> float:
        return float(getattr(each[1], "value", each[1]).magnitude / each[2].value.magnitude)

    section, demand, capacity = max(sides, key=ratio)
    title = _("{check}, worst section {name}", check=title, name=name_section(section))
    s.check(id, title, demand, capacity, advice=deepen(), **options)


def check_sections(
    s: Solution, shape: Shape, cantilevers: list[Cantilever], pressure: Pressure, concrete: Strengths
) -> None:
    s.say(_("In a section, $b_top$ is the width of its highest step and $b_mean$ the mean width of its steps."))
    zones, shears, tops = [], [], []
    for each in cantilevers:
        section = each.section
        width, c, top = _width(shape, section), Q(section.c, "m"), Q(section.top_width, "m", "b_top")
        zones.append((section, each.M, moment_for_lever_arm.at(concrete.R_b, top, each.h_0)))
        if section.c > in_unit(each.h_0, "m"):
            phi_b = 0.5 if s.norm == "SP" else 0.6
            capacity = concrete_shear.at(phi_b, concrete.R_bt, Q(section.mean_width, "m"), each.h_0)
            shears.append((section, shear_beyond_crack.at(pressure.on(section), width, c, each.h_0), capacity))
        if section.along and pressure.least.magnitude < 0:
            weight = Q(-pressure.least.magnitude, "kPa", "q")
            tops.append(
                (section, uniform_moment.at(weight, width, c), plain_moment.at(concrete.R_bt, top, _height(section)))
            )
    _check_worst(s, "compressed_zone", _("compressed zone within 0.2 of the effective depth"), zones)
    if shears:
        _check_worst(s, "shear", _("shear without stirrups"), shears, clause=SHEAR)
    else:
        s.say(_("No cantilever is longer than its effective depth, so a crack at 45° leaves no shear."))
    faces = [
        (each.section, each.Q, greatest_shear.at(concrete.R_bt, Q(each.section.mean_width, "m"), each.h_0))
        for each in cantilevers
    ]
    _check_worst(s, "face_shear", _("shear at the face"), faces, clause=SHEAR)
    if tops:
        s.say(
            _(
                "At the relieved edge the backfill outweighs the reaction by $q$ = −$p_min$, and bends the "
                "cantilever down."
            )
        )
        _check_worst(s, "reverse_moment", _("top face without bars"), tops)

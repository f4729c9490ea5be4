"""What purlins and wall girts share besides their checks: the choice of a section, the sag rods and the figure."""

from collections.abc import Callable, Sequence
from typing import Any

from calc.core import (
    KN_M,
    Area,
    Column,
    Force,
    Length,
    LineLoad,
    Q,
    Row,
    Solution,
    Stress,
    _,
    at_most,
    choice,
    compose,
    formula,
    in_unit,
    named,
    number,
    quantity,
    select,
    table,
)
from calc.draw import BLUE, THICK, Canvas, Point, dimension, distributed_load, epure, support
from calc.loads.layers import WEIGHT_FACTORS
from calc.steel.beam_sections import SHAPES, BeamSection, SectionChoice, show_beam_section
from calc.steel.biaxial_bending import Loading
from calc.steel.channels import Channel, channel_outline, channels
from calc.steel.grades import resistance, strengths
from calc.steel.i_sections import IDimensions, from_dimensions
from calc.steel.lateral_psi import Bracing, free_span, span_bracing
from calc.steel.norms import SNIP, SP16, E
from calc.steel.roof_deflection import LEAST_RATIO
from calc.steel.section_figures import i_outline

OWN_WEIGHT_FACTOR = Q(WEIGHT_FACTORS["metal"], "", "gamma_f_0")
_TIES = (SP16(table="1", confirmed=False), SNIP(table="6*", confirmed=False))
_RODS = "steel/bolt_sizes"
_SPAN = 66.0  # mm of paper


def sag_rods_field() -> Any:
    return choice(_("Sag rods in the span"), (0, 1, 2), 0)


def hung_field() -> Any:
    label = _("Beams hung on one line of sag rods; the rods are designed if given")
    return number(label, None, min=1, max=40, whole=True, only={"sag_rods": (1, 2)})


def rod_diameter_field() -> Any:
    return quantity(_("Diameter of a sag rod"), "mm", None, max=48, role="size", only={"sag_rods": (1, 2)})


def member_shape_field() -> Any:
    return choice(_("Kind of section; unless given, a channel up to 6 m and an I-section beyond"), SHAPES, None)


class MemberInputs(SectionChoice):
    """The rules that tie these inputs together; a sheet declares the fields, in its own order."""

    l: Length
    l_ef: Length | None
    sag_rods: int
    n: float | None
    d: Length | None
    steel: str | None
    R_y: Stress | None
    gamma_c: float
    n_0: float | None

    def validate(self) -> None:
        super().validate()
        if self.d is not None:
            self.need("n")
        if self.l_ef is not None and not at_most(self.l_ef, self.l):
            raise self.error("l_ef", _("the restraints cannot be farther apart than the supports"))


@formula("N_1", "kN", system=KN_M)
def force_on_one_rod(q_y: LineLoad, l: Length) -> Force:
    """Force that one beam passes to a sag rod."""
    return 5 * q_y * l / 8


@formula("N_1", "kN", system=KN_M)
def force_on_two_rods(q_y: LineLoad, l: Length) -> Force:
    """Force that one beam passes to a sag rod."""
    return 11 * q_y * l / 30


@formula("sigma", "MPa")
def rod_stress(n: float, N_1: Force, A_bn: Area) -> Stress:
    return n * N_1 / A_bn


def choose_section(
    s: Solution, i: MemberInputs, q_n: LineLoad, verify: Callable[[Solution, BeamSection], object]
) -> BeamSection:
    """Show the given section or select one. `q_n` is a lower bound of the load that deflects it about x."""
    section: BeamSection
    if isinstance(i.section, IDimensions):
        section = from_dimensions(s, i.section, bending=True)
    elif i.section:
        section = i.find(i.section)
    else:
        every: Sequence[BeamSection] = i.candidates()
        if not (i.shape or i.series or i.catalogue) and at_most(i.l, Q(6, "m")):
            s.say(_("Channels are tried from the lightest up, then I-sections, with all the checks below."))
            every = [*channels("У"), *every]
        else:
            s.say(_("Sections are tried from the lightest up, with all the checks below."))
        n_0 = i.n_0 or LEAST_RATIO
        least = 5 * in_unit(q_n, "kN/cm") * in_unit(i.l, "cm") ** 3 * n_0 / (384 * in_unit(E, "kN/cm**2"))
        stiff = [each for each in every if in_unit(each.I_x, "cm**4") >= 0.7 * least]
        selection = select(s, stiff or sorted(every, key=lambda each: each.I_x.magnitude)[-3:], verify)
        selection.show(s, [Column(_("Section")), Column(_("Mass"), "kg/m")], lambda each: [each.name, each.mass])
        section = selection.best
    if i.series not in (None, section.series):
        raise i.error("series", _("give either {one} or {other}, not both", one="series", other="section"))
    show_beam_section(s, section, "I_x", "W_x", "S_x", "I_y", "W_y")
    s.conclude(_("{section}, {mass}.", section=section.title, mass=section.mass))
    s.publish(section=section.name, catalogue=section.catalogue, mass=section.mass, h=section.h)
    return section


def member_bracing(s: Solution, i: MemberInputs, on_top: bool) -> Bracing:
    if i.sag_rods:
        s.say(_("Sag rods do not count as restraints: they take no compression and do not prevent twisting."))
    return span_bracing(free_span(s, i.l_ef, i.l), i.l, "uniform", on_top)


def design_rods(s: Solution, i: MemberInputs, load: Loading) -> None:
    if not load.rods:
        return
    s.heading(_("Sag rods"))
    N_1 = s.step(force_on_one_rod if load.rods == 1 else force_on_two_rods, load.q_y, load.l)
    s.publish(N_1=N_1)
    s.not_checked(_("The anchorage of the sag rods, and the member that carries them at the top."))
    if i.n is None:
        s.not_checked(_("The sag rods: give $n$, the number of beams that hang on one line of them."))
        return

    def verify(s: Solution, row: Row) -> None:
        R_y = strengths(s, i.steel, "shape", row["d_b"], i.R_y).R_y
        A_bn = s.state(_("Area of the rod through the thread"), row["A_bn"])
        gamma_c = s.state(_("Service factor of a tie"), gamma_c=min(0.9, i.gamma_c), clause=_TIES)
        stress, advice = rod_stress.at(i.n, N_1, A_bn), _("Take a thicker rod, or hang fewer beams on it.")
        s.check("rod", _("strength of the top sag rod"), stress, resistance.at(R_y, gamma_c), advice=advice)

    rows = [row for row in table(_RODS).rows if i.d is None or abs(in_unit(row["d_b"] - i.d, "mm")) < 1e-6]
    if not rows:
        sizes = ", ".join(f"{in_unit(row['d_b'], 'mm'):g}" for row in table(_RODS).rows)
        raise i.error("d", _("the thread must be one of {sizes} mm", sizes=sizes))
    s.uses(table(_RODS))
    best = select(s, rows, verify, 0).best
    s.publish(d=s.adopt("d", _("Diameter of a sag rod"), i.d, best["d_b"]))
    verify(s, best)
    s.conclude(_("Sag rods of {d}.", d=named(None, best["d_b"])))


def centred_outline(section: BeamSection) -> list[Point]:
    """In millimetres about the centroid, with the web upright."""
    if isinstance(section, Channel):
        return [(x - in_unit(section.z_0, "mm"), y) for x, y in channel_outline(section)]
    return i_outline(*(in_unit(size, "mm") for size in (section.h, section.b, section.t_w, section.t_f, section.r)))


def draw_planes(canvas: Canvas, load: Loading) -> None:
    """The scheme and the moments in each plane."""
    planes = [(_("In the plane of the web"), "x", load.q_x, 0)]
    if load.q_y.magnitude:
        planes.append((_("In the plane of the flanges"), "y", load.q_y, load.rods))
    for title, name, q, rods in planes:
        view = canvas.view((1, 1), (1, 1), title)
        view.line((0, 0), (_SPAN, 0), weight=THICK * 1.4)
        support(view, (0, 0), "pin")
        places = [(k + 1) / (rods + 1) for k in range(rods + 1)]
        for share in places:
            support(view, (share * _SPAN, 0), "roller")
        distributed_load(view, (0, 0.6), (_SPAN, 0.6), compose(f"$q_{name}$ = {{q}}", q=q), height=5)
        dimension(view, (0, -5), (_SPAN, -5), "s", 7, compose("$l$ = {l}", l=load.l))
        scale = in_unit(q, "kN/m") * in_unit(load.l, "m") ** 2
        ordinates = [(k / 240, scale * _unit_moment(k / 240, rods)) for k in range(241)]
        marks = ([120], [45, 120], [32, 80, 120])[rods]
        base = -28 if rods else -19
        epure(view, (0, base), (_SPAN, base), ordinates, positive="s", height=10, marks=marks, signs=False)
        view.text((_SPAN / 2, -41), compose(f"$M_{name}$, {{unit}}", unit=_("kN·m")), "s", color=BLUE)


def _unit_moment(x: float, rods: int) -> float:
    """On a unit span under a unit load."""
    N_1 = (force_on_one_rod if rods == 1 else force_on_two_rods).function(1, 1)
    from_rods = sum(max(x - (k + 1) / (rods + 1), 0) for k in range(rods))
    return float((1 - rods * N_1) / 2 * x - x**2 / 2 + N_1 * from_rods)

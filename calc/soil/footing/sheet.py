"""A pad footing under a column, or a strip under a wall."""

from functools import partial

from calc.concrete.bars import designation
from calc.concrete.strengths import USUAL_REBAR, duration_factor
from calc.core import (
    KN_M,
    Force,
    InputError,
    Length,
    LineLoad,
    Q,
    Solution,
    Stress,
    _,
    compose,
    formula,
    in_unit,
    select,
    sheet,
)
from calc.core.selection import NEAREST_MISS
from calc.loads.factors import design_force
from calc.soil.footing.bars import Mesh, design_mesh
from calc.soil.footing.base import (
    Loads,
    check_soil,
    column_sides,
    design_moment,
    factored_line_load,
    greatest_pressure,
    least_pressure,
    moment_terms,
    select_base,
    service_loads,
)
from calc.soil.footing.figures import draw_mesh, draw_section
from calc.soil.footing.inputs import EXAMPLE, FootingInputs
from calc.soil.footing.punching import check_punching
from calc.soil.footing.resistance import describe_soil
from calc.soil.footing.shape import Shape, stepped
from calc.soil.footing.strength import Pressure, cantilever, check_sections
from calc.soil.mesh import Strengths, service_strengths

STEP_HEIGHTS = (0.3, 0.45, 0.6, 0.75, 0.9)  # m
LEAST_LEDGE = 0.15  # m; of a selected step


@formula("p", "kPa", system=KN_M)
def pad_reaction(N: Force, b: Length, l: Length) -> Stress:
    """Reaction of the soil to the design load; the footing's own weight does not bend it."""
    return N / (b * l)


@formula("p", "kPa", system=KN_M)
def strip_reaction(N: LineLoad, b: Length) -> Stress:
    """Reaction of the soil to the design load; the footing's own weight does not bend it."""
    return N / b


@sheet("footing", _("Pad or strip footing"), FootingInputs, EXAMPLE)
def footing(s: Solution, i: FootingInputs) -> None:
    s.heading(_("Loads on the footing"))
    N = s.step(factored_line_load, i.gamma_n, i.N) if i.is_strip else design_force(s, i.gamma_n, i.N)
    design = Loads(N, s.step(design_moment, i.gamma_n, *moment_terms(i, i.M, i.Q)) if i.is_eccentric else None)
    if i.N_n is not None and i.N_n.magnitude > i.N.magnitude:
        s.warn(_("The characteristic load exceeds the design one: check that the two are not swapped."))
    checks_soil = i.knows_soil or i.is_eccentric or i.N_n is not None
    service = service_loads(s, i) if checks_soil else design

    s.heading(_("The base and the soil under it"))
    soil = None if i.phi is None else describe_soil(s, i)
    b, l = select_base(s, i, soil, service, design)
    if checks_soil:
        check_soil(s, i, soil, service, design, b, l)

    s.heading(_("Height and steps"))
    pressure = _reaction(s, design, b, l)
    concrete = service_strengths(s, i.concrete, duration_factor(i))
    verify = partial(_verify, i=i, pressure=pressure, concrete=concrete)
    shapes = _shapes(i, b, l)
    if len(shapes) > 1:
        s.say(
            _(
                "The footing with the least concrete is taken, of one to three equal steps 0.3 to 0.9 m high. "
                "A step is added only where the ledges stay 150 mm or wider."
            )
        )
        selection = select(s, shapes, verify, runners_up=0)
        if not selection.ok:
            s.warn(NEAREST_MISS)
        shapes = [selection.best]
    shape = shapes[0]
    h = s.adopt("h", _("Height of the footing"), i.h, Q(shape.column.top, "m"))
    s.adopt("n", _("Number of steps"), i.n_steps, len(shape.steps))
    if shape.column.top > in_unit(i.d, "m") + 1e-9:
        s.warn(_("The footing rises above the ground: deepen the base, or allow for its weight in $gamma_mt$."))
    s.figure(_("Section of the footing, and the reaction of the soil"), draw_section, i, shape, pressure, N)
    mesh = verify(s, shape)
    s.figure(_("Plan of the footing and its mesh"), draw_mesh, shape, mesh)

    base = b if l is None else compose("{b} × {l}", b=b.magnitude, l=l)
    bars = designation(None, mesh.d_s, mesh.rebar)
    s.conclude(
        _(
            "Base {base}, height {h}; mesh of {bars}, at most {spacing} apart.",
            base=base,
            h=h,
            bars=bars,
            spacing=mesh.spacing,
        )
    )
    _list_omissions(s, i)
    s.publish(b=b, **({} if l is None else {"l": l}), h=h, n_steps=len(shape.steps), N_d=N, p=pressure.mean)
    s.publish(volume=Q(shape.volume, "m**3"))
    if design.M is not None:
        s.publish(M_d=design.M, p_max=pressure.greatest, p_min=pressure.least)


def _reaction(s: Solution, design: Loads, b: Length, l: Length | None) -> Pressure:
    p = s.step(strip_reaction, design.N, b) if l is None else s.step(pad_reaction, design.N, b, l)
    if design.M is None:
        return Pressure(p, p, p, None)
    edges = s.step(greatest_pressure, p, design.M, b, l), s.step(least_pressure, p, design.M, b, l, title="")
    return Pressure(p, *edges, design.M)


def _shapes(i: FootingInputs, b: Length, l: Length | None) -> list[Shape]:
    """Lightest first."""
    shape = partial(stepped, b, l, *column_sides(i))
    if i.h is not None:
        only = shape(in_unit(i.h, "m"), int(i.n_steps or 1))
        if only.base.top < in_unit(i.a, "m") + 0.05:
            raise InputError("h", _("the lowest step must rise at least 50 mm above the mesh"))
        return [only]
    counts = (1, 2, 3) if i.n_steps is None else (int(i.n_steps),)
    shapes = [shape(round(count * height, 2), count) for count in counts for height in STEP_HEIGHTS]
    if i.n_steps is None:
        longest = max(shapes[0].sections(along)[0].c for along in (True, False))
        shapes = [each for each in shapes if len(each.steps) == 1 or longest >= LEAST_LEDGE * len(each.steps)]
    return sorted(shapes, key=lambda each: each.volume)


def _verify(s: Solution, shape: Shape, *, i: FootingInputs, pressure: Pressure, concrete: Strengths) -> Mesh:
    s.heading(_("Cantilevers of the footing"))
    one_way = shape.is_strip or (shape.is_square and pressure.M is None)
    if shape.is_strip:
        s.say(_("A length $l$ = 1 m of the strip is designed."))
    elif one_way:
        s.say(_("The pad is square and loaded axially, so both directions are alike."))
    else:
        s.say(_("Plain numbers mark the sections that cut the length of the base; primed ones cut its width."))
    sections = shape.sections(True) + ([] if one_way else shape.sections(False))
    cantilevers = [cantilever(s, shape, section, pressure, i.a) for section in sections]
    check_sections(s, shape, cantilevers, pressure, concrete)
    s.publish(h_0=cantilevers[0].h_0, Q_max=cantilevers[0].Q, M_max=cantilevers[0].M)
    if not one_way:
        across = cantilevers[len(shape.steps)]
        s.publish(Q_max_b=across.Q, M_max_b=across.M)
    if not shape.is_strip:
        s.heading(_("Punching"))
        check_punching(s, shape, cantilevers, pressure, concrete.R_bt)

    s.heading(_("Mesh of the footing"))
    return design_mesh(s, i, shape, cantilevers, i.rebar or USUAL_REBAR[i.norm])


def _list_omissions(s: Solution, i: FootingInputs) -> None:
    if not i.knows_soil:
        s.warn(_("Neither $R$ nor the strength of the soil is given, so the pressure on the soil is not checked."))
    s.not_checked(
        _("Settlement; a weaker underlying layer; frost; the ultimate capacity of the soil."),
        _("Crack width, the anchorage of the bars and the least ratio of reinforcement."),
        _("The thicker cover of a footing cast in place: up to 40 mm on blinding, and 70 mm without it."),
    )
    if i.is_strip:
        s.not_checked(_("Bending along the strip, and the earth pressure on a basement wall."))
    else:
        s.not_checked(_("The pedestal or socket, and local bearing under the column."))
    if i.is_eccentric:
        s.not_checked(_("Sliding and tilt; other combinations of the loads, such as the least force with its moment."))

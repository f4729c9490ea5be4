"""A welded I-girder on a simple span under a uniform load."""

from functools import partial

from calc.core import Column, Q, Quantity, Solution, _, in_unit, select, sheet
from calc.steel.beam_sections import second_plate_steel
from calc.steel.bearing_stiffeners import KINDS, Bearing, Support, bearing_stiffener
from calc.steel.bending import required_modulus
from calc.steel.grades import Steel, strengths
from calc.steel.norms import STEEL_DENSITY, E
from calc.steel.plate_girder import strength
from calc.steel.plate_girder.figures import draw_bearing, draw_elevation, draw_forces, draw_stresses
from calc.steel.plate_girder.inputs import EXAMPLE, GirderInputs
from calc.steel.plate_girder.panels import Stiffening, design_web
from calc.steel.plate_girder.section import Plates, economic_depth, properties, span_forces, stiff_depth
from calc.steel.plate_girder.sizes import candidates
from calc.steel.plate_girder.strength import Girder, Part
from calc.steel.seams import Seam, design_seam

_PLATES = tuple(Plates.__dataclass_fields__)


@sheet("plate-girder", _("Welded plate girder"), GirderInputs, EXAMPLE)
def plate_girder(s: Solution, i: GirderInputs) -> None:
    s.heading(_("Section and steel"))
    given = [getattr(i, key) for key in _PLATES]
    best = _select_plates(s, i) if any(size is None for size in given) else Plates(*given)
    plates = Plates(*(s.adopt(key, i.fields[key].label, getattr(i, key), getattr(best, key)) for key in _PLATES))
    g, stiffening, bearing = _verify(s, plates, i=i)

    s.heading(_("The girder as designed"))
    s.figure(_("Elevation of the girder"), draw_elevation, g, stiffening, bearing)
    _compare_depth(s, g)
    mass = s.state(_("Mass of all the plates"), m=_mass(g, stiffening, bearing))
    s.conclude(_("Web {web}, flanges {flange}; mass {mass}.", web=plates.names[0], flange=plates.names[1], mass=mass))
    s.not_checked(
        _("Stiffeners under point loads, as struts; the moments of point loads beyond those of the uniform load."),
        _("Splices, the seat under the girder, fatigue and brittle fracture."),
    )
    section = g.middle.section
    s.publish(**{key: getattr(plates, key) for key in _PLATES}, h=section.h, mass=mass)
    s.publish(**{key: getattr(section, key) for key in ("A", "I_x", "W_x", "S_x", "I_y")})
    s.publish(R_y=g.flange.R_y, R_yw=g.web.R_y, M_max=g.loads.M_max, Q_max=g.loads.Q_max)


def _select_plates(s: Solution, i: GirderInputs) -> Plates:
    s.say(
        _(
            "Standard plates are tried from the lightest section up, with all the checks below. A flange is from one "
            "to three times as thick as the web, and from a fifth to two thirds as wide as the girder is deep."
        )
    )
    s.say(_("The relative slenderness is kept within 0.5 for the outstand of a flange and within 10 for the web."))
    selection = select(s, candidates(i), partial(_verify, i=i))
    columns = [Column(_("Web plate")), Column(_("Flange plates")), Column(_("Mass"), "kg/m")]
    selection.show(s, columns, lambda each: [*each.names, each.mass])
    return selection.best


def _verify(s: Solution, plates: Plates, *, i: GirderInputs) -> tuple[Girder, Stiffening, Bearing]:
    flange, web = _steels(s, i, plates)
    part = Part(*properties(s, plates))
    if i.h_max is not None:
        advice = _("Take a shallower web.")
        s.check("depth", _("depth of the girder"), part.section.h, i.h_max, advice=advice, detailing=True)

    s.heading(_("Forces and strength at midspan"))
    g = Girder(i, plates, flange, web, span_forces(s, i, part.section.A), part, part)
    s.figure(_("Scheme of the girder, with its moments and shear forces"), draw_forces, g.loads)
    g = strength.check_midspan(s, g)
    if i.change:
        s.heading(_("Change of section"))
        g = strength.change_section(s, g)
    s.heading(_("Strength at the support"))
    strength.check_support(s, g)
    s.figure(_("The section and its stresses in MPa"), draw_stresses, g)
    s.heading(_("Deflection and lateral stability"))
    strength.check_deflection(s, g)
    strength.check_lateral(s, g)
    s.heading(_("Stability of the web"))
    stiffening = design_web(s, g)
    if stiffening.transverse is None and i.given & {"stiffeners", "R_ys"}:
        s.say(_("With no stiffeners, their kind and their steel play no part."))
    s.heading(_("Flange welds"))
    s.publish(k_f=strength.flange_welds(s, g))
    s.heading(_("Bearing stiffener"))
    return g, stiffening, _bearing(s, g)


def _steels(s: Solution, i: GirderInputs, plates: Plates) -> tuple[Steel, Steel]:
    flange = strengths(s, i.steel, "plate", plates.t_f, i.R_y)
    return flange, second_plate_steel(s, "R_yw", i.steel, plates.t_w, i.R_y if i.R_yw is None else i.R_yw)


def _bearing(s: Solution, g: Girder) -> Bearing:
    i, plates, F = g.i, g.plates, g.loads.Q_max
    s.say(_("The reaction passes through {kind}.", kind=KINDS[i.bearing]))
    girder = (F, plates.h_w, plates.t_w, g.end.section.b, i.gamma_c, i.steel)
    support = Support(*girder, a_p=i.a_p, c_p=i.c_p, R_y=i.R_y, R_p=i.R_p, R_yw=g.web.R_y)
    bearing = bearing_stiffener(s, support, i.b_p, i.t_p)
    s.figure(_("The support, and the section of its strut"), draw_bearing, g, bearing)
    s.heading(_("Welds of the bearing stiffener"), 2)
    length = plates.h_w if i.h_c is None else strength.coped_depth(plates.h_w, i.h_c)
    title, count = _("welds of the bearing stiffener"), 2 if support.is_end else 4
    seam = Seam("bearing_weld", title, (plates.t_w, bearing.t_p), (bearing.steel, g.web), count, length, "k_f_p")
    s.publish(k_f_p=design_seam(s, i, seam, F, i.k_f_p, i.gamma_c))
    s.publish(**{key: value for key, value in vars(bearing).items() if key not in ("steel", "c")})
    return bearing


def _compare_depth(s: Solution, g: Girder) -> None:
    i, loads = g.i, g.loads
    s.say(
        _(
            "For comparison with the depth of {h}, the estimates that a design by hand starts from:",
            h=g.middle.section.h,
        )
    )
    W_req = s.step(required_modulus, loads.M_max, g.flange.R_y, i.gamma_c)
    h_opt = s.step(economic_depth, W_req, g.plates.t_w)
    h_min = s.step(stiff_depth, g.flange.R_y, i.gamma_c, i.l, i.n_0, E, loads.q_n, loads.q)
    s.publish(W_req=W_req, h_opt=h_opt, h_min=h_min)


def _mass(g: Girder, stiffening: Stiffening, bearing: Bearing) -> Quantity:
    l, h_w = in_unit(g.i.l, "m"), in_unit(g.plates.h_w, "m")
    ends = 0 if g.x_1 is None else 2 * in_unit(g.x_1, "m")
    volume = in_unit(g.middle.section.A, "m**2") * (l - ends) + in_unit(g.end.section.A, "m**2") * ends
    sides = 2 if g.i.stiffeners == "paired" else 1
    for stiffener, length in ((stiffening.transverse, h_w * len(stiffening.positions)), (stiffening.longitudinal, l)):
        if stiffener:
            volume += sides * length * in_unit(stiffener.b, "m") * in_unit(stiffener.t, "m")
    height = 2 * h_w if g.i.a_p is None else in_unit(g.middle.section.h, "m") + in_unit(g.i.a_p, "m")
    volume += 2 * height * in_unit(bearing.b_p, "m") * in_unit(bearing.t_p, "m")
    return Q(volume * in_unit(STEEL_DENSITY, "kg/m**3"), "kg")

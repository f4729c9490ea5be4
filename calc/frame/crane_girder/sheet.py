"""A welded crane girder on a simple span, with a brake beam, under one or two overhead cranes."""

from functools import partial
from math import prod

from calc.core import (
    Column,
    Length,
    Modulus,
    Moment,
    Q,
    Solution,
    Stress,
    _,
    compose,
    formula,
    in_unit,
    named,
    select,
    sheet,
    sqrt,
)
from calc.frame.crane_girder import panels, strength, wheel
from calc.frame.crane_girder.brake import brake_properties, design_walkway
from calc.frame.crane_girder.figures import draw_elevation, draw_section
from calc.frame.crane_girder.inputs import EXAMPLE, CraneGirderInputs
from calc.frame.crane_girder.loads import crane_forces
from calc.frame.crane_girder.section import Plates, properties
from calc.frame.crane_girder.sizes import candidates
from calc.frame.crane_girder.strength import Duty, Girder
from calc.frame.crane_girder.wheel import Wheel
from calc.steel.bearing_stiffeners import KINDS, Bearing, Support, bearing_stiffener
from calc.steel.grades import strengths
from calc.steel.norms import STEEL_DENSITY, E
from calc.steel.seams import METRE, Seam, design_seam, flow_with_local_load, force_on_length, shear_flow
from calc.steel.stiffeners import Stiffener, transverse_stiffeners

_PLATES = tuple(Plates.__dataclass_fields__)
_PROJECTION = Q(15, "mm", "a_p")  # of the end plate below the flange


@formula("W_req", "cm**3")
def estimated_modulus(beta: float, M_max: Moment, R_y: Stress, gamma_c: float) -> Modulus:
    """Required section modulus."""
    return beta * M_max / (R_y * gamma_c)


@formula("h_opt", "cm")
def economic_depth(k_opt: float, W_req: Modulus, t_w: Length) -> Length:
    """Economic depth for this thickness of the web."""
    return k_opt * sqrt(W_req / t_w)


@formula("h_min", "cm")
def stiff_depth(R_y: Stress, gamma_c: float, B: Length, n_0: float, E: Stress, M_n: Moment, M_max: Moment) -> Length:
    """Least depth of a fully stressed girder, by its deflection."""
    return 5 * R_y * gamma_c * B * n_0 * M_n / (24 * E * M_max)


@sheet("crane-girder", _("Crane girder"), CraneGirderInputs, EXAMPLE)
def crane_girder(s: Solution, i: CraneGirderInputs) -> None:
    forces = crane_forces(s, i)
    s.heading(_("Channel of the brake beam"))
    walkway = design_walkway(s, i, forces.M_y)
    s.heading(_("Loads and limits for deflection and fatigue"))
    duty = strength.service_duty(s, i, forces, walkway)

    s.heading(_("Section and steel"))
    given = [getattr(i, key) for key in _PLATES]
    best = _select_plates(s, duty) if any(size is None for size in given) else Plates(*given)
    plates = Plates(*(s.adopt(key, i.fields[key].label, getattr(i, key), getattr(best, key)) for key in _PLATES))
    g, load = _verify_section(s, plates, duty)
    counts = _panel_counts(i, plates)
    n = select(s, counts, lambda page, n: _verify_web(page, g, load, n), 0).best
    s.heading(_("Stability of the web"))
    s.adopt("n", i.fields["panels"].label, i.panels, n)
    _verify_web(s, g, load, n)

    s.heading(_("Transverse stiffeners"))
    s.say(_("The stiffeners are paired, fitted to the top flange and stopped short of the bottom one."))
    stiffener = transverse_stiffeners(s, panels.web_of(g), True, g.web.R_y, i.b_s, i.t_s)
    s.heading(_("Flange welds"))
    _flange_welds(s, g, load)
    s.heading(_("Bearing stiffener"))
    bearing = _bearing(s, g)

    s.heading(_("The girder as designed"))
    s.figure(_("Elevation of the girder"), draw_elevation, g.section, i.B, n, bearing.t_p)
    _compare_depth(s, g)
    _conclude(s, g, n, stiffener, bearing)


def _select_plates(s: Solution, duty: Duty) -> Plates:
    s.say(
        _(
            "Standard plates are tried by their mass $m_0$, from the lightest up. The top flange is at least 400 mm "
            "wide, for the rail clamps, and 1 to 3 times as thick as the web; the bottom one is no wider."
        )
    )
    selection = select(s, candidates(duty), partial(_verify_candidate, duty=duty), 1)
    columns = [
        Column(_("Web plate")),
        Column(_("Top flange")),
        Column(_("Bottom flange")),
        Column(compose("$m_0$"), "kg/m"),
    ]
    selection.show(s, columns, lambda each: [*each.names, each.mass])
    return selection.best


def _panel_counts(i: CraneGirderInputs, plates: Plates) -> list[int]:
    return [int(i.panels)] if i.panels else panels.panel_counts(in_unit(i.B, "mm"), in_unit(plates.h_w, "mm"))


def _verify_candidate(s: Solution, plates: Plates, *, duty: Duty) -> None:
    g, load = _verify_section(s, plates, duty)
    _verify_web(s, g, load, _panel_counts(duty.i, plates)[-1])


def _verify_section(s: Solution, plates: Plates, duty: Duty) -> tuple[Girder, Wheel]:
    i, sizes = duty.i, (plates.t_f1, plates.t_w, plates.t_f2)
    steels = {t: strengths(s, i.steel, "plate", Q(t, "mm"), i.R_y) for t in _distinct(sizes, i.R_y is not None)}
    top, web, bottom = (steels.get(in_unit(t, "mm")) or next(iter(steels.values())) for t in sizes)
    section = properties(s, plates, i.d)
    if section.h_c.magnitude <= 0 or section.z.magnitude <= 0:
        raise i.error("h_w", _("the neutral axis falls outside the web; take flanges of more equal areas"))
    if i.h_max is not None:
        advice = _("Take a shallower web.")
        s.check("depth", _("depth of the girder"), section.h, i.h_max, advice=advice, detailing=True)
    I_y, W_y = brake_properties(s, i, section, duty.walkway)

    s.heading(_("Forces and strength"))
    g = strength.load_girder(s, duty, section, (top, web, bottom))
    strength.check_strength(s, g, W_y)
    stresses = [in_unit(g.M, "N*mm") / in_unit(W, "mm**3") for W in (section.W_1, section.W_2)]
    title = _("The girder with its brake beam, and the stresses from the vertical moment")
    s.figure(title, draw_section, section, duty.walkway.channel, (i.b_t, i.t_t), duty.forces.rail, stresses)
    s.heading(_("Deflection and fatigue"))
    strength.check_service(s, g, I_y)
    s.heading(_("The web under a wheel"))
    load = wheel.check_local_stress(s, g)
    wheel.check_web_edges(s, g, load)
    s.publish(I_y=I_y, W_y=W_y)
    return g, load


def _distinct(sizes: tuple[Length, ...], one_will_do: bool) -> list[float]:
    thicknesses = sorted({in_unit(t, "mm") for t in sizes}, reverse=True)
    return thicknesses[:1] if one_will_do else thicknesses


def _verify_web(s: Solution, g: Girder, load: Wheel, n: int) -> None:
    a = s.step(panels.panel_length, g.duty.i.B, named("n", n))
    panels.check_panels(s, g, load, n, a)
    if g.duty.i.is_heavy:
        wheel.check_heavy_duty(s, g, load, a)
    s.publish(panels=n, a=a)


def _flange_welds(s: Solution, g: Girder, load: Wheel) -> None:
    i, section, p = g.duty.i, g.section, g.section.plates
    if i.is_heavy:
        s.say(_("The top flange is welded through the full thickness of the web, so that weld needs no check."))
    else:
        T = s.step(
            flow_with_local_load,
            s.step(shear_flow, g.Q, section.S_1, section.I_x, title=_("Shear flow along the top flange")),
            load.F,
            load.l_ef,
        )
        seam = Seam("top_weld", _("welds of the top flange"), (p.t_w, p.t_f1), (g.top, g.web), 2, symbol="k_f1")
        s.publish(k_f1=design_seam(s, i, seam, s.step(force_on_length, T, METRE), i.k_f1, i.gamma_c))
    T = s.step(shear_flow, g.Q, section.S_2, section.I_x, title=_("Shear flow along the bottom flange"))
    seam = Seam("bottom_weld", _("welds of the bottom flange"), (p.t_w, p.t_f2), (g.bottom, g.web), 2, symbol="k_f2")
    s.publish(k_f2=design_seam(s, i, seam, s.step(force_on_length, T, METRE), i.k_f2, i.gamma_c))


def _bearing(s: Solution, g: Girder) -> Bearing:
    i, p = g.duty.i, g.section.plates
    s.say(_("The reaction passes through {kind}.", kind=KINDS["end"]))
    support = Support(g.Q, p.h_w, p.t_w, p.b_f2, i.gamma_c, i.steel, _PROJECTION, R_y=i.R_y, R_yw=g.web.R_y)
    bearing = bearing_stiffener(s, support, i.b_p, i.t_p)
    s.heading(_("Welds of the bearing stiffener"), 2)
    title = _("welds of the bearing stiffener")
    seam = Seam("bearing_weld", title, (p.t_w, bearing.t_p), (bearing.steel, g.web), 2, p.h_w, "k_f_p")
    s.publish(b_p=bearing.b_p, t_p=bearing.t_p, k_f_p=design_seam(s, i, seam, g.Q, i.k_f_p, i.gamma_c))
    return bearing


def _compare_depth(s: Solution, g: Girder) -> None:
    i, title = g.duty.i, _("Allowance for braking in the estimate by hand")
    s.say(_("For comparison with the depth of {h}, the estimates that a design by hand starts from:", h=g.section.h))
    beta = s.state(title, k_t=1.07 if i.is_heavy else 1.05) if i.beta is None else s.override(title, i.beta)
    W_req = s.step(estimated_modulus, beta, g.M, g.top.R_y, i.gamma_c)
    h_opt = s.step(economic_depth, i.k_opt, W_req, g.section.plates.t_w)
    s.publish(W_req=W_req, h_opt=h_opt, h_min=s.step(stiff_depth, g.top.R_y, i.gamma_c, i.B, g.duty.n_0, E, g.M_n, g.M))


def _conclude(s: Solution, g: Girder, n: int, stiffener: Stiffener, bearing: Bearing) -> None:
    i, section, p, channel = g.duty.i, g.section, g.section.plates, g.duty.walkway.channel
    density = in_unit(STEEL_DENSITY, "kg/m**3")
    ribs = 2 * (n - 1) * _volume(stiffener.b, stiffener.t, p.h_w) + 2 * _volume(bearing.b_p, bearing.t_p, section.h)
    mass = Q(p.mass.magnitude + density * ribs / in_unit(i.B, "m"), "kg/m")
    plate = density * (_volume(i.b_t, i.t_t, METRE) - _volume(p.b_f1, i.t_t, METRE) / 2)
    brake = Q(plate + in_unit(channel.mass, "kg/m"), "kg/m")
    s.state(_("Mass of a metre of the girder with its stiffeners, and of the brake beam"), m=mass, m_t=brake)
    web, top, bottom = p.names
    s.conclude(
        _(
            "Web {web}, top flange {top}, bottom flange {bottom}; depth {h}, {mass}. Brake beam with a channel {name}.",
            **{"web": web, "top": top, "bottom": bottom, "h": section.h, "mass": mass, "name": channel.name},
        )
    )
    s.not_checked(
        _("The brake plate in bending and buckling, its ribs and its welds; the rail and its clamps."),
        _("Braking along the runway, the buffers' impact and the fixings to the columns."),
        _("Brittle fracture, and the rules on the steel and the details of crane girders."),
    )
    if not i.is_heavy:
        s.not_checked(_("Torsion of the top flange and fatigue of the web, which are checked for groups 7К and 8К."))
    s.publish(**vars(p), h=section.h, A=section.A, I_x=section.I_x, W_1=section.W_1, W_2=section.W_2)
    s.publish(mass=mass, mass_brake=brake, mass_rail=g.duty.forces.rail["m"], channel=channel.name)
    s.publish(M_max=g.M, Q_max=g.Q, M_n=g.M_n, k_self=g.k_g, R_y=g.top.R_y, b_s=stiffener.b, t_s=stiffener.t)


def _volume(*sizes: Length) -> float:
    """In cubic metres."""
    return prod(in_unit(size, "m") for size in sizes)

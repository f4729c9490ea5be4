"""A rolled purlin on a simple span, tilted with the roof."""

from functools import partial

from calc.core import (
    InputError,
    Length,
    LineLoad,
    Q,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    interpolate,
    named,
    sheet,
    sqrt,
)
from calc.loads.statics import simple_deflection
from calc.steel import biaxial_bending as biaxial
from calc.steel.beam_sections import BeamSection, beam_steel
from calc.steel.bending import check_deflection
from calc.steel.biaxial_members import choose_section, design_rods, draw_planes, member_bracing
from calc.steel.channels import Channel
from calc.steel.lateral_buckling import HELD
from calc.steel.norms import E
from calc.steel.plastic_bending import FACTORS, plastic_factor
from calc.steel.purlin import loads
from calc.steel.purlin.figures import draw_on_slope
from calc.steel.purlin.inputs import EXAMPLE, PurlinInputs
from calc.steel.purlin.loads import RoofLoads
from calc.steel.roof_deflection import roof_limit

_CHANNEL_FACTORS = ((0.5, 1.07), (1, 1.12), (2, 1.19))  # the web's area over the flanges', c_x


@formula("k")
def web_to_flanges(h: Length, t_w: Length, b: Length, t_f: Length) -> float:
    """Area of the web over that of both flanges."""
    return h * t_w / (2 * (b - t_w) * t_f)


@formula("c", clause=FACTORS)
def limited_factor(c_0: float, gamma_f: float) -> float:
    return min(c_0, 1.15 * gamma_f)


@formula("gamma_f_m")
def mean_load_factor(q: LineLoad, gamma_n: float, q_n: LineLoad) -> float:
    """The plastic factors are at most 1.15 times the mean load factor."""
    return q / (gamma_n * q_n)


@formula("f", "mm")
def total_deflection(f_x: Length, f_y: Length) -> Length:
    """Total deflection."""
    return sqrt(f_x**2 + f_y**2)


@sheet("purlin", _("Roof purlin"), PurlinInputs, EXAMPLE)
def purlin(s: Solution, i: PurlinInputs) -> None:
    s.heading(_("Loads on the purlin"))
    roof = loads.roof_loads(s, i)
    verify = partial(_verify, i=i, roof=roof)

    s.heading(_("Section and steel"))
    section = choose_section(s, i, loads.normal_part(roof.q_n, i.alpha), verify)
    s.figure(_("The purlin on the slope"), draw_on_slope, section, i.alpha)
    design_rods(s, i, verify(s, section))
    if i.deck != "loose":
        s.not_checked(_("The deck and its fixings, which are taken to hold the purlin."))
    if i.w_n is None:
        s.not_checked(_("Wind suction, which can lift a light roof and compress the bottom flange: give $w_n$."))
    if i.mu is None:
        s.not_checked(_("Snow drifts and uneven snow: give their shape factor $mu$."))
    s.not_checked(_("Torsion; a point load; an axial force from the bracing; the cleats and bolts; fire resistance."))


def _verify(s: Solution, section: BeamSection, *, i: PurlinInputs, roof: RoofLoads) -> biaxial.Loading:
    R_y = beam_steel(s, section, i.steel, i.R_y).R_y
    s.heading(_("Forces and strength"))
    roof = loads.with_own_weight(s, i, roof, section)
    load = biaxial.Loading(i.l, i.sag_rods, s.step(loads.normal_part, roof.q, i.alpha), loads.along_slope(s, i, roof.q))
    M = biaxial.moments(s, load)
    s.figure(_("Schemes and moments in the two planes"), draw_planes, load)
    factors = _plastic_factors(s, i, section, roof, R_y) if i.may_yield else None
    sigma = biaxial.check_strength(s, section, M, R_y, i.gamma_c, factors)
    biaxial.check_shears(s, section, load, R_y, i.gamma_c)

    s.heading(_("Deflections"))
    q_xn, title = s.step(loads.normal_part, roof.q_n, i.alpha, name="q_xn"), _("Deflection normal to the roof")
    f = s.step(simple_deflection, q_xn, i.l, E, section.I_x, name="f_x", title=title)
    if load.q_y.magnitude and not i.sag_rods:
        q_yn = s.step(loads.slope_part, roof.q_n, i.alpha, name="q_yn")
        f = s.step(total_deflection, f, biaxial.weak_deflection(s, section, q_yn, i.l, 0)[0])
    check_deflection(s, f, roof_limit(s, i.l, i.n_0))

    suction = None if i.w_n is None else _check_uplift(s, i, section, roof, R_y)

    s.heading(_("Lateral and local stability"))
    if i.deck == "loose":
        s.publish(phi_b=biaxial.check_buckling(s, section, M, member_bracing(s, i, True), R_y, i.gamma_c))
    else:
        s.say(_("The deck holds the compressed flange along its length, so the purlin cannot buckle sideways."), HELD)
    biaxial.check_plates(s, section, M, R_y, i.gamma_c, i.may_yield, suction)
    s.publish(R_y=R_y, q_n=roof.q_n, q=roof.q, M_x=M.M_x, M_y=M.M_y, sigma=sigma, f=named("f", f))
    return load


def _check_uplift(
    s: Solution, i: PurlinInputs, section: BeamSection, roof: RoofLoads, R_y: Stress
) -> biaxial.Moments | None:
    """Returns the moments, if the purlin bends upwards."""
    s.heading(_("Wind suction"))
    q_x = s.step(loads.uplift, i.gamma_n, i.w_n, i.alpha, i.g_n, i.spacing)
    s.publish(q_uplift=q_x)
    if q_x.magnitude <= 0:
        s.say(_("The dead load outweighs the suction."))
        return None
    s.say(_("The purlin bends upwards: its free flange is compressed, and the load acts on the tensioned one."))
    q_y = loads.along_slope(s, i, loads.dead_load(s, i, roof), "q_y_w")
    M = biaxial.moments(s, biaxial.Loading(i.l, i.sag_rods, q_x, q_y), "_w")
    biaxial.check_buckling(s, section, M, member_bracing(s, i, False), R_y, i.gamma_c, "uplift")
    s.not_checked(_("Deflection and shear under wind suction."))
    return M


def _plastic_factors(
    s: Solution, i: PurlinInputs, section: BeamSection, roof: RoofLoads, R_y: Stress
) -> tuple[float, float]:
    if not at_most(R_y, Q(440, "MPa")):
        raise InputError("plastic", _("steel this strong is designed as elastic"))
    factors = []
    for key in ("c_x", "c_y"):
        label, given = i.fields[key].label, getattr(i, key)
        if given is not None:
            factors.append(s.override(label, given))
        elif not i.plastic:
            factors.append(s.state(label, named(key, 1.0)))
        else:
            c = _tabulated_c_x(s, section) if key == "c_x" else _tabulated_c_y(s, section)
            if s.norm != "SNiP" and c > 1.15:
                gamma_f = s.step(mean_load_factor, roof.q, i.gamma_n, roof.q_n)
                c = s.step(limited_factor, named("c", c), gamma_f, name=key)
            factors.append(c)
    s.publish(c_x=factors[0], c_y=factors[1])
    return factors[0], factors[1]


def _tabulated_c_x(s: Solution, section: BeamSection) -> float:
    if not isinstance(section, Channel):
        return plastic_factor(s, section)[2]
    k = s.step(web_to_flanges, section.h, section.t_w, section.b, section.t_f)
    if k < _CHANNEL_FACTORS[0][0]:
        return s.state(_("The table has no such section, so no reserve is taken"), c_x=1.0)
    return interpolate(s, "c_x", _("Plastic factor"), k, _CHANNEL_FACTORS, blame="plastic", clause=FACTORS)


def _tabulated_c_y(s: Solution, section: BeamSection) -> float:
    c_y = 1.6 if isinstance(section, Channel) else 1.47
    return s.state(_("Plastic factor about the weak axis"), c_y=c_y, clause=FACTORS)

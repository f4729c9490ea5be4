"""A rib or a beam that acts together with the steel deck welded to it."""

from dataclasses import dataclass
from functools import partial

from calc.core import (
    Column,
    Length,
    LineLoad,
    Q,
    Solution,
    _,
    at_most,
    in_unit,
    named,
    sheet,
)
from calc.steel.beam_sections import second_plate_steel
from calc.steel.bending import BENDING, SHEAR, bending_stress, check_end_shear, deflection_limit, shear_stress
from calc.steel.deck_rib import forces
from calc.steel.deck_rib.figures import draw_share, draw_stresses
from calc.steel.deck_rib.inputs import EXAMPLE, RibInputs
from calc.steel.deck_rib.ribs import Rib, candidates, find_rib
from calc.steel.deck_rib.section import composite, first_moments
from calc.steel.decks import STEEL_WEIGHT, WEIGHT_FACTOR, DeckLoad, deck_load, load_factor, select_weldable
from calc.steel.grades import Steel, resistance, shear_strength, strengths
from calc.steel.i_sections import mass_per_metre, web_depth
from calc.steel.norms import STEEL_DENSITY, E
from calc.steel.seams import METRE, Seam, design_seam, force_on_length, shear_flow

_LARGER = _("Take a larger rib or set the ribs closer.")


@dataclass(frozen=True)
class Given:
    i: RibInputs
    load: DeckLoad
    b: Length  # of the tributary area
    deck_steel: Steel


@sheet("deck-rib", _("Rib of a steel deck"), RibInputs, EXAMPLE)
def deck_rib(s: Solution, i: RibInputs) -> None:
    s.heading(_("The deck and its load"))
    if i.deck_steel:
        deck_steel = second_plate_steel(s, "R_y_d", i.deck_steel, i.t, None, "deck_steel")
    else:
        deck_steel = second_plate_steel(s, "R_y_d", i.steel, i.t, i.R_y)
    load = deck_load(s, i.q_n, load_factor(s, i.q_n, i.gamma_f), i.t)
    b = s.step(forces.trapezoid_width, i.a, i.l) if i.share == "trapezoid" else i.a
    s.figure(_("Tributary area and scheme of the rib"), draw_share, i, b, load.p)
    given = Given(i, load, b, deck_steel)
    verify, weld = partial(_verify, given=given), partial(_weld, given=given)

    s.heading(_("Section of the rib with the deck"))
    if i.section:
        rib = find_rib(i, i.section)
    else:
        s.say(_("Ribs are tried from the lightest up for strength and deflection."))
        if i.rib == "flat":
            s.say(_("A flat bar is kept from 8 to 15 thicknesses deep."))
        selection = select_weldable(s, _worth_trying(given), verify, weld)
        columns = [Column(_("Section")), Column(_("Mass"), "kg/m")]
        selection.show(s, columns, lambda each: [each.name.replace("x", "×"), mass_per_metre(STEEL_DENSITY, each.A)])
        rib = selection.best
    k_f = weld(s, rib, verify(s, rib))
    s.conclude(_("{rib}, welded to the deck with a leg of {k_f}.", rib=rib.title, k_f=k_f))
    s.not_checked(
        _("The deck between the ribs, and its stresses added to those found here; buckling of the acting strip."),
        _("The joints at the ends of the rib; point loads; twist of an angle or a channel."),
    )
    if not at_most(3 * s.results["b_ef"], i.l):
        s.warn(_("The acting strip is wider than a third of the span, so shear lag leaves a part of it idle."))
    s.publish(section=rib.name, mass=mass_per_metre(STEEL_DENSITY, rib.A), k_f=k_f)


def _weld(s: Solution, rib: Rib, verified: tuple[Steel, LineLoad], *, given: Given) -> Length:
    i, (steel, T) = given.i, verified
    seam = Seam("weld", _("welds to the deck"), (i.t, named("t_rib", rib.thickness)), (steel, given.deck_steel), 2)
    s.say(_("Two continuous fillet welds make the deck and the rib act together; the drawings must call for them."))
    return design_seam(s, i, seam, s.step(force_on_length, T, METRE), i.k_f, i.gamma_c)


def _worth_trying(given: Given) -> list[Rib]:
    """Skips the ribs that fail even with their whole area at the greatest lever arm, bar the last few."""
    i, ribs = given.i, list(candidates(given.i))
    M = in_unit(forces.BY_SHARE[i.share][0](given.load.p, given.b, i.l, Q(0, "kN/m")), "N*mm")
    R_y = 700 if i.deck_steel else 1.3 * in_unit(given.deck_steel.R_y, "MPa")  # no rib's steel is stronger
    t = in_unit(i.t, "mm")

    def could_pass(rib: Rib) -> bool:
        arm = in_unit(rib.h, "mm") + t - in_unit(rib.y, "mm")
        return (in_unit(rib.A, "mm**2") * arm + rib.strip * t**3 / 3) * R_y * i.gamma_c >= M

    return [rib for rib in ribs if could_pass(rib)] or ribs[-8:]


def _verify(s: Solution, rib: Rib, *, given: Given) -> tuple[Steel, LineLoad]:
    """Returns the rib's steel and the shear flow at the deck."""
    i, load = given.i, given.load
    moment, shear, deflection = forces.BY_SHARE[i.share]
    rib.show(s)
    steel = strengths(s, i.steel, rib.product, rib.thickness, i.R_y)
    section = composite(s, rib, i.t, i.a)

    s.heading(_("Forces and strength"))
    g_n = s.step(forces.rib_weight, STEEL_WEIGHT, rib.A)
    g = s.step(forces.design_weight, WEIGHT_FACTOR, g_n)
    M, Q_max = s.step(moment, load.p, given.b, i.l, g), s.step(shear, load.p, given.b, i.l, g)
    sigma, sigma_d = bending_stress.at(M, section.W_min), bending_stress.at(M, section.W_max)
    capacity = resistance.at(steel.R_y, i.gamma_c)
    s.check("bending", _("bending, at the bottom of the rib"), sigma, capacity, clause=BENDING, advice=_LARGER)
    capacity = resistance.at(given.deck_steel.R_y, i.gamma_c)
    s.check("deck", _("bending, at the top of the deck"), sigma_d, capacity, clause=BENDING, advice=_LARGER)
    S_d, S_x = first_moments(s, rib, section)
    tau = shear_stress.at(Q_max, S_x, section.I_x, rib.t_w)
    R_s = s.step(shear_strength, steel.R_y)
    s.check("shear", _("shear of the rib"), tau, resistance.at(R_s, i.gamma_c), clause=SHEAR, advice=_LARGER)
    if s.norm != "SNiP":
        h_w = rib.h if rib.t_f is None else s.step(web_depth, rib.h, rib.t_f)
        check_end_shear(s, Q_max, h_w, rib.t_w, R_s, i.gamma_c)
    s.figure(
        _("The section and its stresses in MPa"), draw_stresses, rib, section, i.t, sigma.value, sigma_d.value, Q_max
    )

    s.heading(_("Deflection under the characteristic load"))
    f = s.step(deflection, load.p_n, given.b, i.l, g_n, E, section.I_x)
    s.check("deflection", _("deflection"), f, deflection_limit.at(i.l, i.n_0), advice=_LARGER)
    s.publish(
        R_y=steel.R_y, M_max=M, Q_max=Q_max, A_rib=rib.A, b_ef=section.b_ef, y_0=section.y_0, I_x=section.I_x,
        W_min=section.W_min, W_max=section.W_max, sigma=sigma.value, sigma_d=sigma_d.value, tau=tau.value, f=f,
    )  # fmt: skip
    s.heading(_("Welds of the rib to the deck"))
    return steel, s.step(shear_flow, Q_max, S_d, section.I_x)

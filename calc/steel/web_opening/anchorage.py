"""The ends of an edge plate, which hand its full strength to the web."""

from math import ceil

from calc.core import Area, Force, Length, Q, Solution, Stress, _, formula, in_unit
from calc.steel.bending import SHEAR
from calc.steel.column_details import double_cut_stress, weld_strength
from calc.steel.grades import resistance, shear_strength, strengths
from calc.steel.web_opening.inputs import OpeningInputs
from calc.steel.web_opening.section import Branch
from calc.steel.weld_lines import Joint, legs_of, weld_metal
from calc.steel.welds import WELD_ENDS, Weld, check_leg, check_weld_strength, with_leg

_LEAST_RUN = 100  # mm


@formula("N_r", "kN")
def plate_force(A_r: Area, R_y: Stress) -> Force:
    """Force that the edge plate can carry."""
    return A_r * R_y


@formula("l_r_req", "mm")
def required_run(N_r: Force, t_w: Length, R_s: Stress, gamma_c: float) -> Length:
    """Run needed for the web, which shears along both faces of the plate."""
    return N_r / (2 * t_w * R_s * gamma_c)


@formula("sum_l_w", "cm")
def welds_length(l_r: Length, delta: Length, beta_f: float, k_f: Length) -> Length:
    """Effective length of the four welds at one end."""
    return 4 * min(l_r - delta, 85 * beta_f * k_f)


def anchor_plate(s: Solution, i: OpeningInputs, branch: Branch) -> None:
    plate = strengths(s, i.steel, "plate", branch.t_r, i.R_y)
    is_same = i.R_y is not None or in_unit(i.t_w, "mm") == in_unit(branch.t_r, "mm")
    web = plate if is_same else strengths(s, i.steel, "plate", i.t_w)
    N_r = s.step(plate_force, branch.A_r, plate.R_y)
    R_s = s.step(shear_strength, web.R_y)
    for_web = s.step(required_run, N_r, i.t_w, R_s, i.gamma_c)
    title, advice = _("welds of the edge plate"), _("Lengthen the run of the plate, or take a larger leg.")
    metal = weld_metal(s, i, plate, web)
    welds = legs_of(s.norm, i, metal, Joint("weld", "k_f", title, i.t_w, branch.t_r, plate, advice))
    run, leg = _shortest(i, welds, in_unit(N_r, "N"), in_unit(for_web, "mm"))
    if i.l_r is None:
        s.say(_("The run is the shortest from 100 mm that the web and the welds allow."))
    l_r = s.adopt("l_r", i.fields["l_r"].label, i.l_r, Q(run, "mm"))
    k_f = s.adopt("k_f", _("Leg of the weld"), i.k_f, leg)
    weld = with_leg(s, i, metal, k_f)
    check_leg(s, "weld", title, weld, i.t_w, branch.t_r, plate)
    length = s.step(welds_length, l_r, WELD_ENDS, weld.beta_f, k_f)
    check_weld_strength(s, "weld", title, N_r, length, weld, i.gamma_c, advice)
    stress, limit = double_cut_stress.at(N_r, i.t_w, l_r), resistance.at(R_s, i.gamma_c)
    advice = _("Lengthen the run of the plate.")
    s.check("anchorage", _("shear of the web along the plate"), stress, limit, clause=SHEAR, advice=advice)
    s.publish(N_r=N_r, l_r=l_r, k_f=k_f)


def _shortest(i: OpeningInputs, welds: list[Weld], N_r: float, for_web: float) -> tuple[float, Length]:
    """The shortest run that holds and its least leg, or else the largest leg; in N and mm."""
    ends, options = in_unit(WELD_ENDS, "mm"), []
    for weld in welds:
        needed = N_r / weld_strength(weld, i.gamma_c)
        run = ceil(max(for_web, needed / 4 + ends, _LEAST_RUN) / 10) * 10 if i.l_r is None else in_unit(i.l_r, "mm")
        if needed <= welds_length.function(run, ends, weld.beta_f, in_unit(weld.k_f, "mm")):
            options.append((run, weld.k_f))
    return min(options, key=lambda option: option[0], default=(run, weld.k_f))

"""Cover plates: the thinnest that passes its own checks."""

from collections.abc import Callable

from calc.core import (
    Area,
    Force,
    Inertia,
    Length,
    Moment,
    Q,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    named,
    select,
)
from calc.loads.statics import axial_stress
from calc.steel.beam_splice.beam import Beam
from calc.steel.beam_splice.inputs import SpliceInputs
from calc.steel.beam_splice.web_bolts import WEB_BOLTS, WebBolts, clear_depth, cover_height, size
from calc.steel.beam_splice.web_pattern import pitch_across_joint, thinnest_web_cover
from calc.steel.bending import SHEAR
from calc.steel.bolt_spacing import check_greatest
from calc.steel.bolts import Bolt
from calc.steel.friction_bolts import check_pack, slipping_thickness
from calc.steel.grades import resistance
from calc.steel.joined_parts import WITH_BENDING, acts, joint_steel, net_shear_stress, shear_resistance
from calc.steel.norms import BEAMS_GUIDE
from calc.steel.plate_stresses import check_reduced
from calc.steel.plates import thicknesses

THICKER_COVER = _("Take a thicker cover.")


@formula("A_cw_n", "cm**2")
def net_area(k: float, t: Length, h: Length, n_r: float, d: Length) -> Area:
    return k * t * (h - n_r * d)


@formula("I_cw_n", "cm**4", clause=BEAMS_GUIDE("4.5", formula="12"))
def net_inertia(k: float, t: Length, h: Length, d: Length, I_b: Area) -> Inertia:
    return k * t * (h**3 / 12 - d * I_b / 2)


@formula("A_wn", "cm**2")
def web_net_area(t_w: Length, h_w: Length, n_r: float, d: Length) -> Area:
    return t_w * (h_w - n_r * d)


@formula("I_wn", "cm**4")
def web_net_inertia(I_w: Inertia, t_w: Length, d: Length, I_b: Area) -> Inertia:
    return I_w - t_w * d * I_b / 2


@formula("sigma", "MPa")
def bending_stress(M: Moment, h: Length, I_n: Inertia) -> Stress:
    return M * h / (2 * I_n)


@formula("sigma", "MPa")
def edge_stress(M: Moment, h: Length, I_n: Inertia, N: Force, A_n: Area) -> Stress:
    return M * h / (2 * I_n) + N / A_n


def adopt_cover(
    s: Solution, i: SpliceInputs, key: str, least: float, verify: Callable[[Solution, Length], None]
) -> Length:
    """Adopt and check the thickness that the input `key` gives, or select one from `least` millimetres up."""
    field, t = i.fields[key], getattr(i, key)
    symbol = getattr(field, "symbol", key)
    if t is None:
        start = min(max(least, 6), 100)
        t = select(s, thicknesses(start, symbol, 100), verify, runners_up=0).best
    t = s.adopt(symbol, field.label, getattr(i, key), t)
    verify(s, t)
    s.publish(**{key: t})
    return t


def cover_strength(s: Solution, i: SpliceInputs, t: Length) -> Stress:
    if i.R_y is not None and i.steel_cover is None:
        return i.R_y
    return joint_steel(s, i.cover_grade, "plate", t, key="steel_cover").R_y


def web_covers(s: Solution, i: SpliceInputs, bolt: Bolt, beam: Beam, web: WebBolts) -> Length:
    s.heading(_("Covers of the web"))
    p, d, n_r = web.pattern, bolt.d, len(web.pattern.levels)
    h_c = s.step(cover_height, size(p, "l_1"), size(p, "c"), title=_("Height of a cover"))
    pitches = [Q(2 * p.a, "mm", "a_max") if p.is_thinned else size(p, "a"), pitch_across_joint(s, p.end, "a_0")]
    pitches += [size(p, "a_h")] * (p.m > 1)

    def verify(s: Solution, t: Length) -> None:
        R_y = cover_strength(s, i, t)
        A_n = s.step(net_area, i.k, t, h_c, n_r, d, title=_("Net area and moment of inertia of the covers"))
        I_n = s.step(net_inertia, i.k, t, h_c, d, web.I_b)
        if i.basis == "capacity":
            A_wn, I_wn = web_net_area.at(beam.t_w, beam.h_w, n_r, d), web_net_inertia.at(beam.I_w, beam.t_w, d, web.I_b)
            for id, caption, of_web, of_covers in (
                ("web_cover_area", _("the covers match the web in area"), A_wn, A_n),
                ("web_cover_inertia", _("the covers match the web in stiffness"), I_wn, I_n),
            ):
                s.check(id, caption, of_web, of_covers, clause=BEAMS_GUIDE("4.5"), advice=THICKER_COVER, detailing=True)
        stress = (
            edge_stress.at(web.M_w, h_c, I_n, beam.N_w, A_n) if acts(beam.N) else bending_stress.at(web.M_w, h_c, I_n)
        )
        caption, limit = _("web covers, normal stress"), resistance.at(R_y, i.gamma_c)
        s.check("web_cover", caption, stress, limit, clause=WITH_BENDING, advice=THICKER_COVER)
        if acts(beam.Q):
            shear, limit = net_shear_stress.at(beam.Q, A_n), shear_resistance.at(R_y, i.gamma_c)
            s.check("web_cover_shear", _("web covers, shear stress"), shear, limit, clause=SHEAR, advice=THICKER_COVER)
            if acts(beam.N):
                sigma_N = s.step(axial_stress, beam.N_w, A_n, name="sigma_N", title=_("Stress from the axial force"))
                peaks = named("sigma_max", stress.value), named("tau_max", shear.value)
                caption = _("web covers, reduced stress")
                check_reduced(s, "web_cover_reduced", sigma_N, *peaks, R_y, i.gamma_c, caption, THICKER_COVER)
        outer = t if i.k == 2 else min(t, beam.t_w, key=lambda each: each.magnitude)
        check_greatest(s, "web", WEB_BOLTS, "pitch", pitches, d, outer)
        check_greatest(s, "web", WEB_BOLTS, "edge", [size(p, "c"), Q(p.end, "mm", "c_w")], d, outer)
        check_pack(s, "web_pack", WEB_BOLTS, slipping_thickness.at(beam.t_w, i.k, t), bolt)

    s.publish(h_cover=named("h_c", h_c))
    return adopt_cover(s, i, "t_web_cover", thinnest_web_cover(i, beam), verify)


def check_covers_clear(s: Solution, beam: Beam, web: WebBolts, t_web_cover: Length, t_inner: Length) -> None:
    """A web cover that is thicker than the corner is wide must pass under the inner covers of the flanges."""
    if not at_most(t_web_cover, beam.r):
        height, room = (
            cover_height.at(size(web.pattern, "l_1"), size(web.pattern, "c")),
            clear_depth.at(beam.h_w, t_inner),
        )
        caption, advice = _("the web covers clear the flange covers"), _("Take a smaller $l_1$ or thinner bolts.")
        s.check("covers_clear", caption, height, room, advice=advice, detailing=True)

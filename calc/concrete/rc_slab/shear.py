"""Inclined sections near a support: the strut, the concrete alone, and stirrups."""

from dataclasses import dataclass

from calc.concrete.bars import bars_area
from calc.concrete.norms import SNIP_CONCRETE, SP63
from calc.concrete.rc_slab.inputs import SlabInputs
from calc.concrete.rc_slab.section import Tee
from calc.concrete.shear import crushing_shear
from calc.concrete.strengths import rebar_diameters, rebar_strengths
from calc.core import (
    N_MM,
    Area,
    Force,
    InputError,
    Length,
    LineLoad,
    Moment,
    Q,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    named,
    select,
    sqrt,
)

STRUT = (SP63("8.1.32"), SNIP_CONCRETE("3.30", confirmed=False))
INCLINED = (SP63("8.1.33"), SNIP_CONCRETE("3.31*", confirmed=False))
PLAIN = (SP63("8.1.33"), SNIP_CONCRETE("3.32", confirmed=False))
SPACING = (SP63("10.3.13", confirmed=False), SNIP_CONCRETE("5.27", confirmed=False))
SPACINGS = (300, 250, 200, 175, 150, 125, 100, 90, 80, 70, 60, 50)  # mm


@dataclass(frozen=True)
class Support:
    """The strengths include the service factor. `q` is None where only the shear force is given."""

    tee: Tee
    Q: Force
    q: LineLoad | None
    R_b: Stress
    R_bt: Stress


@dataclass(frozen=True)
class Web:
    """`R_bt` includes the gain from the prestress; `q_1` is the load that surely lies over an inclined section."""

    b: Length
    h_0: Length
    R_bt: Stress
    Q: Force
    q_1: LineLoad


@formula("phi_b1", system=N_MM)
def strut_factor(R_b: Stress, R_1: Stress = Q(1, "MPa")) -> float:
    """Factor for the strength of the inclined strut."""
    return 1 - 0.01 * R_b / R_1


@formula("Q_u", "kN")
def strut_snip(phi_b1: float, R_b: Stress, b: Length, h_0: Length) -> Force:
    return 0.3 * phi_b1 * R_b * b * h_0


@formula("phi_n", clause=INCLINED)
def prestress_gain(sigma_sp2: Stress, A_sp: Area, R_bt: Stress, b: Length, h_0: Length) -> float:
    """Gain in shear from the prestress."""
    return min(0.1 * sigma_sp2 * A_sp / (R_bt * b * h_0), 0.5)


@formula("R_bt_p", "MPa")
def gained_strength(phi_n: float, R_bt: Stress) -> Stress:
    """Tensile strength of the concrete with this gain."""
    return (1 + phi_n) * R_bt


@formula("q_1", "kN/m")
def sure_load(q: LineLoad) -> LineLoad:
    """Load that relieves an inclined section: half, as if all of it were imposed."""
    return 0.5 * q


@formula("M_b", "kN*m")
def concrete_moment(phi_b2: float, R_bt: Stress, b: Length, h_0: Length) -> Moment:
    """Moment that measures the concrete's share of the shear."""
    return phi_b2 * R_bt * b * h_0**2


@formula("Q", "kN")
def shear_at(Q_max: Force, q_1: LineLoad, c: Length) -> Force:
    """Shear force at the end of the inclined section."""
    return Q_max - q_1 * c


@formula("Q_b", "kN")
def concrete_shear(M_b: Moment, c: Length) -> Force:
    """Shear that the concrete takes."""
    return M_b / c


@formula("q_sw", "kN/m")
def stirrup_intensity(R_sw: Stress, A_sw: Area, s: Length) -> LineLoad:
    """Force in the stirrups per unit of length."""
    return R_sw * A_sw / s


@formula("q_sw_min", "kN/m")
def least_intensity(k_q: float, R_bt: Stress, b: Length) -> LineLoad:
    return k_q * R_bt * b


@formula("c_0", "cm")
def crack_sp(c: Length, h_0: Length) -> Length:
    """Projection of the crack that the stirrups cross."""
    return min(c, 2 * h_0)


@formula("c_0", "cm")
def crack_snip(M_b: Moment, q_sw: LineLoad, c: Length, h_0: Length) -> Length:
    """Projection of the crack that the stirrups cross."""
    return min(max(sqrt(M_b / q_sw), h_0), 2 * h_0, c)


@formula("Q_u", "kN")
def section_shear(M_b: Moment, c: Length, phi_sw: float, q_sw: LineLoad, c_0: Length) -> Force:
    """Shear that the concrete and the stirrups take."""
    return M_b / c + phi_sw * q_sw * c_0


@formula("s_max", "mm", clause=INCLINED)
def crack_spacing(k_s: float, R_bt: Stress, b: Length, h_0: Length, Q_max: Force) -> Length:
    """Spacing at which no crack can pass between two stirrups."""
    return k_s * R_bt * b * h_0**2 / Q_max


@formula("s_max", "mm", system=N_MM)
def detailing_spacing(h: Length, k: float, s_0: Length) -> Length:
    return min(h / k, s_0)


def check_shear(s: Solution, i: SlabInputs, at: Support, sigma_sp2: Stress, A_sp: Area) -> None:
    tee, R_bt = at.tee, at.R_bt
    if s.norm == "SP":
        strut = crushing_shear.at(at.R_b, tee.b, tee.h_0)
    else:
        strut = strut_snip.at(s.step(strut_factor, at.R_b), at.R_b, tee.b, tee.h_0)
    advice = _("Take thicker webs, a deeper slab or a stronger concrete.")
    s.check("strut", _("strut between inclined cracks"), at.Q, strut, clause=STRUT, advice=advice)
    if s.norm == "SP":
        s.say(_("The gain in shear from the prestress is left out, which is on the safe side."))
    else:
        R_bt = s.step(gained_strength, s.step(prestress_gain, sigma_sp2, A_sp, R_bt, tee.b, tee.h_0), R_bt)
    web = Web(tee.b, tee.h_0, R_bt, at.Q, Q(0, "kN/m", "q_1") if at.q is None else s.step(sure_load, at.q))

    s.heading(_("The concrete alone"), 2)
    M_b = s.step(concrete_moment, named("phi_b2" if s.norm == "SP" else "phi_b4", 1.5), R_bt, tee.b, tee.h_0)
    longest = 3 if s.norm == "SP" else 2.5
    c = _worst_projection(s, web, M_b, longest)
    demand, Q_b = s.step(shear_at, at.Q, web.q_1, c), s.step(concrete_shear, M_b, c)
    is_enough = at_most(demand, Q_b)
    if is_enough:
        s.check("shear", _("strength of the inclined section"), demand, Q_b, clause=PLAIN)
        s.publish(Q_u=Q_b)
        if tee.n_voids and tee.h.magnitude < 300 and not i.given & {"d_sw", "spacing", "rebar_w", "n_w"}:
            s.say(_("A hollow-core slab under 300 mm deep then needs no stirrups."), clause=SPACING)
            s.publish(stirrups="none")
            return
        s.say(_("The stirrups follow from the detailing rules."))
    else:
        s.say(_("{Q} > {Q_b}: stirrups are required.", Q=demand, Q_b=Q_b))
    s.heading(_("Transverse bars"), 2)
    _stirrups(s, i, tee, None if is_enough else web)
    weakest = in_unit(M_b, "kN*mm") / (longest * tee.h_0.magnitude)
    if at.q is not None and at.Q.magnitude / 2 <= weakest:
        s.say(_("This spacing holds for a quarter of the span from each support; beyond it the concrete suffices."))
        if tee.h.magnitude >= 300:
            s.say(_("A slab this deep still has stirrups there, at most 0.75 $h_0$ and 500 mm apart."), clause=SPACING)
    else:
        s.say(_("This spacing holds over the whole span."))
    s.publish(stirrups="detailing" if is_enough else "required")


def _worst_projection(s: Solution, web: Web, M_b: Moment, longest: float, q_sw: float = 0, crack: float = 0) -> Length:
    """Where the margin is least. Stirrups of `q_sw` N/mm work over a crack of at most `crack` mm."""
    moment, q_1, h_0 = in_unit(M_b, "N*mm"), in_unit(web.q_1, "N/mm"), web.h_0.magnitude
    turning_points = [(moment / load) ** 0.5 if load else longest * h_0 for load in (q_1, q_1 + q_sw)]
    candidates = [min(max(c, 0.6 * h_0), longest * h_0) for c in turning_points]
    c = min(candidates, key=lambda c: moment / c + q_sw * min(c, crack) + q_1 * c)
    title = _("Projection of the inclined section with the least margin, at most {k} $h_0$", k=longest)
    return s.state(title, c=Q(c / 10, "cm"))


def _stirrups(s: Solution, i: SlabInputs, tee: Tee, web: Web | None) -> None:
    """With no `web` the concrete suffices, and only the detailing rules apply."""
    usual = min(4, tee.n_voids + 1) if tee.n_voids else 2
    n_w = s.adopt("n_w", _("Number of cages across the slab"), i.n_w, usual)
    if tee.n_voids and n_w > tee.n_voids + 1:
        raise InputError("n_w", _("the slab has {webs} webs, and each takes one at most", webs=tee.n_voids + 1))
    if s.norm == "SP":
        rule = detailing_spacing.at(tee.h_0, 2, Q(300, "mm"))
    else:
        k, s_0 = (2, 150) if tee.h.magnitude <= 450 else (3, 500)
        rule = detailing_spacing.at(tee.h, k, Q(s_0, "mm"))

    def verify(s: Solution, trial: tuple[float, float]) -> None:
        d_sw = s.adopt("d_sw", _("Diameter of the transverse bars"), i.d_sw, Q(trial[0], "mm"))
        spacing = s.adopt("s", _("Spacing of the transverse bars"), i.spacing, Q(trial[1], "mm"))
        steel = rebar_strengths(s, i.stirrup_class, d_sw, ("R_sw",) if web else (), "rebar_w", "d_sw")
        title, advice = _("spacing of the stirrups"), _("Set the transverse bars closer.")
        s.check("stirrup_spacing", title, spacing, rule, clause=SPACING, advice=advice, detailing=True)
        if web:
            A_sw = s.step(bars_area, n_w, d_sw, name="A_sw", title=_("Area of the stirrups in one cross-section"))
            _check_inclined(s, web, s.step(stirrup_intensity, steel.R_sw, A_sw, spacing), spacing)
        s.publish(d_sw=d_sw, spacing=spacing, n_w=int(n_w))

    made = rebar_diameters(i.norm, i.stirrup_class, 4, 10, key="rebar_w") if i.d_sw is None else [i.d_sw]
    allowed = [each for each in SPACINGS if at_most(each, rule.value.magnitude)] or [40]
    spacings = allowed if i.spacing is None else [i.spacing.magnitude]
    trials = sorted(((d.magnitude, each) for d in made for each in spacings), key=lambda t: t[0] ** 2 / t[1])
    verify(s, select(s, trials, verify, 0).best)


def _check_inclined(s: Solution, web: Web, q_sw: LineLoad, spacing: Length) -> None:
    is_sp = s.norm == "SP"
    advice = _("Take thicker stirrups, or set them closer.")
    least = least_intensity.at(0.25 if is_sp else 0.3, web.R_bt, web.b)
    s.check("stirrups_min", _("least amount of stirrups"), least, q_sw, clause=INCLINED, advice=advice, detailing=True)
    s_max = s.step(crack_spacing, 1 if is_sp else 1.5, web.R_bt, web.b, web.h_0, web.Q)
    title, closer = _("no crack between two stirrups"), _("Set the transverse bars closer.")
    s.check("crack_spacing", title, spacing, s_max, clause=INCLINED, advice=closer, detailing=True)
    M_b = s.step(concrete_moment, 1.5 if is_sp else 2, web.R_bt, web.b, web.h_0)
    phi_sw, longest = (0.75, 3) if is_sp else (1, 2 / 0.6)
    far = Q(longest * web.h_0.magnitude, "mm")
    crack = crack_sp(far, web.h_0) if is_sp else crack_snip(M_b, q_sw, far, web.h_0)
    c = _worst_projection(s, web, M_b, longest, phi_sw * in_unit(q_sw, "N/mm"), in_unit(crack, "mm"))
    c_0 = s.step(crack_sp, c, web.h_0) if is_sp else s.step(crack_snip, M_b, q_sw, c, web.h_0)
    demand, Q_u = s.step(shear_at, web.Q, web.q_1, c), s.step(section_shear, M_b, c, phi_sw, q_sw, c_0)
    s.check("shear", _("strength of the inclined section"), demand, Q_u, clause=INCLINED, advice=advice)
    s.publish(q_sw=q_sw, Q_u=Q_u)

"""A passage through the web of a column: the two branches beside it work as a frame panel."""

from functools import partial

from calc.core import (
    KN_M,
    Area,
    Column,
    Force,
    Length,
    Moment,
    Q,
    Solution,
    _,
    at_most,
    formula,
    in_unit,
    select,
    sheet,
)
from calc.steel.beam_column import ELASTIC, check_in_plane, check_out_of_plane, edge_stress, mean_shear
from calc.steel.beam_column_plates import WEB, basic_web_limit, bent_outstand_limit, check_outstand, least_web_limit
from calc.steel.bending import check_reduced_stress, check_shear
from calc.steel.buckling import buckling_capacity, buckling_factor, check_slenderness, slenderness
from calc.steel.eccentric_buckling import in_plane_factor, relative_eccentricity
from calc.steel.grades import Steel, resistance, shear_strength, strengths
from calc.steel.local_buckling import plate_slenderness, welded_outstand
from calc.steel.norms import E
from calc.steel.plates import THICKNESSES
from calc.steel.web_opening.anchorage import anchor_plate
from calc.steel.web_opening.figures import draw_opening
from calc.steel.web_opening.inputs import EXAMPLE, PASSAGE, OpeningInputs
from calc.steel.web_opening.section import Branch, branch_section, first_moment
from calc.steel.web_opening.stability import branch_coefficient
from calc.steel.welded_i import WIDTHS

Plate = tuple[float, float]  # width and thickness, mm


@formula("a", "mm")
def branch_spacing(h: Length, z: Length) -> Length:
    """Distance between the centroids of the branches."""
    return h - 2 * z


@formula("N_b", "kN", system=KN_M)
def greater_branch_force(N: Force, M: Moment, a: Length) -> Force:
    """Axial forces in the two branches, compression positive."""
    return N / 2 + M / a


@formula("N_b_min", "kN", system=KN_M)
def lesser_branch_force(N: Force, M: Moment, a: Length) -> Force:
    return N / 2 - M / a


@formula("Q_b", "kN")
def branch_shear(Q: Force) -> Force:
    """Shear force in a branch."""
    return Q / 2


@formula("M_b", "kN*m", system=KN_M)
def branch_moment(Q: Force, h_op: Length) -> Moment:
    """Moment at the ends of a branch."""
    return Q * h_op / 4


@formula("n_f")
def larger_flange_to_web(A_f: Area, A_r: Area, A_w: Area) -> float:
    """Ratio of the area of the larger flange to that of the web."""
    return max(A_f, A_r) / A_w


@sheet("web-opening", _("Passage through the web of a column"), OpeningInputs, EXAMPLE)
def web_opening(s: Solution, i: OpeningInputs) -> None:
    s.heading(_("Edge plates"))
    if not (at_most(Q(PASSAGE[0], "mm"), i.b_opening) and at_most(Q(PASSAGE[1], "mm"), i.h_opening)):
        s.warn(_("A passage for people must be at least 400 mm wide and 1800 mm high."))
    s.say(_("A plate runs along each side of the opening. With the flange and the rest of the web it forms a branch."))
    plates = _plates(i)
    plate = plates[0]
    if i.b_r is None or i.t_r is None:
        s.say(_("Plates from half the flange's width to all of it are tried, no thinner than the web or 8 mm."))
        selection = select(s, plates, partial(_verify_with_ends, i=i), runners_up=1)
        columns = [Column(_("Edge plate")), Column(_("Area of the section"), "cm**2")]
        selection.show(s, columns, lambda each: [f"{each[0]:g}×{each[1]:g}", Q(each[0] * each[1] / 100, "cm**2")])
        plate = selection.best
    branch = _verify(s, plate, i=i)

    s.heading(_("Ends of the edge plates"))
    if at_most(branch.b_0, Q(200, "mm")):
        s.say(_("With $b_0$ up to 200 mm, the plate is made of two strips, welded to the web with full penetration."))
        s.say(_("On the safe side, their ends are sized as if fillet welds held them."))
    else:
        s.say(_("With $b_0$ over 200 mm, the plate is in one piece, slotted at its ends and held by fillet welds."))
    anchor_plate(s, i, branch)
    s.figure(_("The opening, the forces in its branches, and their section"), draw_opening, i, s.results)
    sizes = {key: in_unit(s.results[key], "mm") for key in ("b_r", "t_r", "l_r", "k_f")}
    s.conclude(
        _("Edge plates {b_r} × {t_r} mm run {l_r} mm beyond each end of the opening; weld leg {k_f} mm.", **sizes)
    )
    s.not_checked(
        _("The column as a whole, and the loss of its stiffness at the opening."),
        _("The web above and below the opening; the welds along the opening; fatigue at its corners."),
    )


def _plates(i: OpeningInputs) -> list[Plate]:
    """From half the flange's width up to all of it, and no thinner than the web; lightest first."""
    b_f, t_w = in_unit(i.b_f, "mm"), in_unit(i.t_w, "mm")
    widths = (
        [b for b in (100, 120, 140, *WIDTHS) if b_f / 2 <= b < b_f] + [b_f] if i.b_r is None else [in_unit(i.b_r, "mm")]
    )
    thicknesses = (
        [t for t in THICKNESSES if min(max(t_w, 8), 40) <= t <= 40] if i.t_r is None else [in_unit(i.t_r, "mm")]
    )
    return sorted(((b, t) for b in widths for t in thicknesses), key=lambda plate: (plate[0] * plate[1], plate[1]))


def _verify_with_ends(s: Solution, plate: Plate, *, i: OpeningInputs) -> None:
    """The ends are cut to length, so they count only where they fail."""
    branch, ends = _verify(s, plate, i=i), Solution(s.norm)
    # A plate as thick as the web can always be anchored, unless the run or the leg is given.
    if i.l_r is not None or i.k_f is not None or plate[1] != in_unit(i.t_w, "mm"):
        anchor_plate(ends, i, branch)
    for check in (check for check in ends.checks if not check.ok):
        s.check(check.id, check.title, check.demand, check.capacity)


def _verify(s: Solution, plate: Plate, *, i: OpeningInputs) -> Branch:
    b_r, t_r = (
        s.adopt(key, i.fields[key].label, getattr(i, key), Q(size, "mm"))
        for key, size in zip(("b_r", "t_r"), plate, strict=True)
    )
    steel = strengths(s, i.steel, "plate", max(i.t_f, i.t_w, t_r, key=lambda t: in_unit(t, "mm")), i.R_y)
    s.heading(_("Section of a branch"))
    branch = branch_section(s, i, b_r, t_r)

    s.heading(_("Forces in the branches, and strength"))
    M, shear = Q(abs(i.M.magnitude), "kN*m", "M"), Q(abs(i.Q.magnitude), "kN", "Q")
    a = s.step(branch_spacing, i.h, branch.z)
    N_b, N_b_min = s.step(greater_branch_force, i.N, M, a), s.step(lesser_branch_force, i.N, M, a)
    M_b = s.step(branch_moment, shear, i.h_opening)
    stress, advice = edge_stress.at(N_b, branch.A, M_b, branch.W), _("Take a larger edge plate.")
    s.check("strength", _("strength"), stress, resistance.at(steel.R_y, i.gamma_c), clause=ELASTIC, advice=advice)
    Q_b, S_x = s.step(branch_shear, shear), s.step(first_moment, branch.A_f, branch.z, i.t_f, i.t_w)
    check_shear(s, Q_b, S_x, branch.I_x, i.t_w, s.step(shear_strength, steel.R_y), i.gamma_c)
    s.say(_("At the ends of a branch the greatest normal stress acts together with the shear."))
    check_reduced_stress(s, stress.value, s.step(mean_shear, Q_b, branch.b_0, i.t_w), steel.R_y, i.gamma_c)
    _check_stability(s, i, branch, steel, N_b, M_b)
    s.publish(
        b_r=b_r, t_r=t_r, R_y=steel.R_y, b_0=branch.b_0, A_b=branch.A, W_b=branch.W, a=a, N_b=N_b, N_b_min=N_b_min,
        M_b=M_b, sigma=stress.value,
    )  # fmt: skip
    return branch


def _check_stability(s: Solution, i: OpeningInputs, branch: Branch, steel: Steel, N_b: Force, M_b: Moment) -> None:
    R_y, A = steel.R_y, branch.A
    s.heading(_("Stability in the plane of the moment"))
    lambda_b = s.step(slenderness, i.h_opening, branch.i_x, name="lambda_b")
    about_x = buckling_factor(s, lambda_b, R_y, "c", blame="h_opening", axis="x")
    s.say(
        _("Either flange may be the more compressed, so the smaller modulus goes with $eta$ of a symmetric I-section.")
    )
    m = s.step(relative_eccentricity, M_b, A, N_b, branch.W)
    phi_e = in_plane_factor(s, m, s.step(larger_flange_to_web, branch.A_f, branch.A_r, branch.A_w), about_x).phi_e
    if phi_e is not None:
        s.publish(phi_e=phi_e, sigma_x=check_in_plane(s, "in_plane", N_b, phi_e, A, R_y, i.gamma_c))

    s.heading(_("Stability out of the plane of the moment"))
    lambda_y = s.step(slenderness, i.l_ef_y, branch.i_y, name="lambda_y")
    about_y = buckling_factor(s, lambda_y, R_y, "c", blame="l_ef_y", axis="y")
    c = branch_coefficient(s, i, branch, N_b, M_b, lambda_y, about_y)
    sigma_y = check_out_of_plane(s, "out_of_plane", N_b, c, about_y.phi, A, R_y, i.gamma_c)
    phi_min = s.state(_("The smaller of $phi_e$ and $c$·$phi_y$"), phi_min=min(c * about_y.phi, phi_e or 1))
    check_slenderness(s, max(lambda_b, lambda_y), N_b, s.step(buckling_capacity, phi_min, A, R_y, i.gamma_c))

    s.heading(_("Local stability"))
    lambda_bar = min(about_x, about_y, key=lambda each: each.phi).lambda_bar
    lambda_bar_w = s.step(plate_slenderness, branch.b_0, i.t_w, R_y, E)
    if s.norm == "SP" and m > 0 and phi_e is not None and c * about_y.phi <= phi_e:
        title = _("Buckling out of the plane governs, so the smaller limit is taken, on the safe side")
        limit = least_web_limit(s, lambda_bar, about_x.lambda_bar, title)
    else:
        limit = basic_web_limit(s, m, lambda_bar, about_x.lambda_bar)
    advice = _("Take a section with a thicker web.")
    s.check("web", _("local stability of the web"), lambda_bar_w, limit, clause=WEB, advice=advice, detailing=True)
    limit = bent_outstand_limit(s, m, lambda_bar, about_x.lambda_bar)
    check_outstand(s, "flange", s.step(welded_outstand, i.b_f, i.t_w), i.t_f, R_y, limit)
    b_ef = s.step(welded_outstand, branch.b_r, i.t_w, title=_("Outstand of the edge plate"))
    check_outstand(s, "edge_plate", b_ef, branch.t_r, R_y, limit, _("local stability of the edge plate"))
    s.publish(lambda_b=lambda_b, lambda_y=lambda_y, m=m, phi_y=about_y.phi, c=c, sigma_y=sigma_y)

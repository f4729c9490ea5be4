"""An axially compressed column of I-section."""

from functools import partial

from calc.core import (
    Area,
    Column,
    Force,
    Length,
    Q,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    named,
    select,
    sheet,
)
from calc.loads.factors import design_force
from calc.loads.statics import axial_stress
from calc.steel.buckling import (
    Buckling,
    buckling_factor,
    check_slenderness,
    check_stability,
    slenderness,
)
from calc.steel.grades import AXIAL, Steel, resistance, strengths
from calc.steel.i_sections import (
    IDimensions,
    ISection,
    candidates,
    catalogue_for,
    find_section,
    from_dimensions,
    show_section,
)
from calc.steel.lengths import effective_lengths, uses_length
from calc.steel.local_buckling import check_flange, working_area
from calc.steel.norms import SNIP, SP16
from calc.steel.steel_column.figures import draw_column
from calc.steel.steel_column.inputs import EXAMPLE, ColumnInputs

_SERVICE = (SP16(table="1", confirmed=False), SNIP(table="6*", confirmed=False))
_MILDER = Q(440, "MPa")  # the greatest yield strength at which strength goes by R_y


@formula("R", "MPa")
def ultimate_resistance(R_u: Stress, gamma_c: float) -> Stress:
    return R_u * gamma_c / 1.3


@formula("N_u", "kN")
def strength_capacity(A: Area, R_u: Stress, gamma_c: float) -> Force:
    """Load-bearing capacity, which strength limits before buckling does."""
    return A * R_u * gamma_c / 1.3


@sheet("steel-column", _("Axially compressed steel column"), ColumnInputs, EXAMPLE)
def steel_column(s: Solution, i: ColumnInputs) -> None:
    s.heading(_("Force and effective lengths"))
    N = design_force(s, i.gamma_n, i.N)
    l_ef_x, l_ef_y = effective_lengths(s, i)
    if not uses_length(i) and i.given & {"l", "ends", "mu"}:
        s.say(_("Both effective lengths are given, so the length and the end conditions are not used."))
    verify = partial(_verify, i=i, N=N, l_ef_x=l_ef_x, l_ef_y=l_ef_y)

    s.heading(_("Section and steel"))
    _state_assumptions(s, i)
    if isinstance(i.section, IDimensions):
        section = from_dimensions(s, i.section)
    elif i.section:
        section = find_section(i.section, catalogue_for(i.norm, i.catalogue))
    else:
        catalogue = catalogue_for(i.norm, i.catalogue)
        s.say(
            _(
                "The sections of {catalogue} are tried from the lightest up, with all the checks below.",
                catalogue=catalogue,
            )
        )
        selection = select(s, candidates(catalogue, i.series), verify)
        selection.show(s, [Column(_("Section")), Column(_("Mass"), "kg/m")], lambda each: [each.name, each.mass])
        section = selection.best
    show_section(s, section, "A", "i_x", "i_y")
    s.figure(_("Scheme and section of the column"), draw_column, i, N, l_ef_x, l_ef_y, section)
    verify(s, section)

    s.conclude(_("{section}: capacity {N_u} against a force of {N}.", section=section.title, N_u=s.results["N_u"], N=N))
    s.not_checked(
        _("Holes and other weakening of the section; bending from eccentric or lateral loads."),
        _("The head, the base and the splices; fire resistance."),
    )
    if not section.is_rolled:
        s.not_checked(_("The welds that join the flanges to the web."))
    if s.norm == "SP":
        s.not_checked(_("The factor $gamma_res$ of amendment 6 to SP 16, which is taken as 1."))
    longer = l_ef_x if at_most(l_ef_y, l_ef_x) else l_ef_y
    s.publish(
        section=section.name,
        catalogue=section.catalogue,
        mass=section.mass,
        A=section.A,
        i_x=section.i_x,
        i_y=section.i_y,
    )
    s.publish(N_d=N, l_ef=longer, l_ef_x=l_ef_x, l_ef_y=l_ef_y)


def _state_assumptions(s: Solution, i: ColumnInputs) -> None:
    if i.section and i.series:
        s.say(_("The section is given, so the series to select from is not used."))
    if isinstance(i.section, IDimensions) and i.catalogue:
        s.say(_("The section is given by its dimensions, so the catalogue is not used."))
    if i.curve and s.norm == "SNiP":
        s.say(_("SNiP has one buckling curve for all sections, so the section type is not used."))
    if i.gamma_c == 1:
        s.say(_("The service factor is taken as 1. Columns of public buildings may need 0.95."), _SERVICE)


def _verify(s: Solution, section: ISection, *, i: ColumnInputs, N: Force, l_ef_x: Length, l_ef_y: Length) -> None:
    # The strength of a rolled section goes by its flange; that of a welded one, by its thickest plate.
    thicknesses = [section.t_f, i.t, None if section.is_rolled else section.t_w]
    t = max((t for t in thicknesses if t is not None), key=lambda t: t.magnitude)
    steel = strengths(s, i.steel, section.product, t, i.R_y)
    R_y = steel.R_y

    s.heading(_("Strength"))
    _check_strength(s, N, section.A, steel, i.gamma_c)

    s.heading(_("Slenderness and buckling factor"))
    lambda_x = s.step(slenderness, l_ef_x, section.i_x, name="lambda_x", title=_("Slenderness about the two axes"))
    lambda_y = s.step(slenderness, l_ef_y, section.i_y, name="lambda_y", title="")
    lambda_max = s.state(_("The larger slenderness"), lambda_max=max(lambda_x, lambda_y))
    buckling = _buckling(s, i, section, lambda_x, lambda_y, R_y)

    s.heading(_("Local stability"))
    A_red = working_area(s, section, buckling.lambda_bar, R_y)
    check_flange(s, section, buckling.lambda_bar, R_y)

    s.heading(_("Overall stability and limit slenderness"))
    sigma, N_u = check_stability(s, N, buckling.phi, A_red, R_y, i.gamma_c)
    lambda_u = check_slenderness(s, lambda_max, N, N_u, i.member == "main")
    if _goes_by_ultimate(s, steel) and not at_most(N_u, strength_capacity(section.A, steel.R_u, i.gamma_c)):
        N_u = s.step(strength_capacity, section.A, steel.R_u, i.gamma_c)
    s.publish(
        R_y=R_y, lambda_x=lambda_x, lambda_y=lambda_y, lambda_max=lambda_max, lambda_bar=buckling.lambda_bar,
        phi=buckling.phi, A_red=A_red, sigma=sigma, N_u=N_u, lambda_u=lambda_u,
    )  # fmt: skip


def _goes_by_ultimate(s: Solution, steel: Steel) -> bool:
    return s.norm == "SP" and steel.R_yn is not None and not at_most(steel.R_yn, _MILDER)


def _check_strength(s: Solution, N: Force, A: Area, steel: Steel, gamma_c: float) -> None:
    capacity = resistance.at(steel.R_y, gamma_c)
    if _goes_by_ultimate(s, steel):
        title = _("A steel with $R_yn$ over 440 MPa is checked by its ultimate strength")
        capacity = ultimate_resistance.at(s.state(title, steel.R_u, clause=AXIAL), gamma_c)
    elif s.norm == "SP" and not at_most(steel.R_y, _MILDER):
        s.not_checked(_("Strength by $R_u$, which a steel with $R_yn$ over 440 MPa needs."))
    s.check(
        "strength", _("strength"), axial_stress.at(N, A), capacity, clause=AXIAL, advice=_("Take a larger section.")
    )


def _buckling(
    s: Solution, i: ColumnInputs, section: ISection, lambda_x: float, lambda_y: float, R_y: Stress
) -> Buckling:
    blame = "l" if uses_length(i) else "l_ef_x" if lambda_x > lambda_y else "l_ef_y"
    if s.norm == "SNiP" or i.curve:
        return buckling_factor(s, named("lambda_max", max(lambda_x, lambda_y)), R_y, i.curve or "", blame=blame)
    if lambda_y >= lambda_x:
        s.say(_("The weak axis governs: it has the larger slenderness and the lower buckling curve."))
        return buckling_factor(s, lambda_y, R_y, "c", blame=blame)
    is_deep = section.is_rolled and not at_most(section.h, Q(500, "mm"))
    about_x = buckling_factor(s, lambda_x, R_y, "a" if is_deep else "b", blame=blame, axis="x")
    about_y = buckling_factor(s, lambda_y, R_y, "c", blame=blame, axis="y")
    governing = min(about_x, about_y, key=lambda each: each.phi)
    return Buckling(governing.lambda_bar, s.state(_("The smaller factor governs"), phi=governing.phi))

"""The lower part of a stepped column: two branches joined by lacing, under several combinations of N and M."""

from collections.abc import Iterator
from itertools import islice

from calc.core import (
    KN_M,
    Area,
    Column,
    Length,
    Q,
    Quantity,
    Solution,
    _,
    at_most,
    compose,
    formula,
    in_unit,
    named,
    select,
    sheet,
)
from calc.steel.grades import strengths
from calc.steel.i_sections import catalogue_for, mass_per_metre
from calc.steel.laced_column.branches import check_branch, name_checks, prepare_branch
from calc.steel.laced_column.candidates import LEAST_PANELS, LENGTH_TO_DEPTH, MISMATCH, Design, Sieve
from calc.steel.laced_column.column import Section, branch_forces, check_whole, join_branches
from calc.steel.laced_column.figures import draw_lacing, draw_section
from calc.steel.laced_column.inputs import EXAMPLE, LacedInputs
from calc.steel.laced_column.lacing import Lacing, check_lacing
from calc.steel.laced_column.sections import show_branch
from calc.steel.norms import STEEL_DENSITY

_MOST_TRIED = 25  # of the designs that the sieve proposes for one depth
_HEADINGS = {"crane": _("Crane branch"), "outer": _("Outer branch")}
_PARTS = {"crane": _("crane branch"), "outer": _("outer branch")}


@formula("l_s", "mm")
def half_pitch(l_b: Length) -> Length:
    """Free length of a branch between a diagonal and a strut."""
    return l_b / 2


@formula("m_d", "kg/m", system=KN_M)
def lacing_mass(rho: Quantity, A_d: Area, l_d: Length, l_b: Length) -> Quantity:
    """Mass of the lacing per metre of the column."""
    return 4 * rho * A_d * l_d / l_b


@formula("m_d", "kg/m", system=KN_M)
def strutted_lacing_mass(rho: Quantity, A_d: Area, l_d: Length, h_0: Length, l_b: Length) -> Quantity:
    """Mass of the lacing per metre of the column."""
    return 4 * rho * A_d * (l_d + h_0) / l_b


@sheet("laced-column", _("Laced column of two branches"), LacedInputs, EXAMPLE)
def laced_column(s: Solution, i: LacedInputs) -> None:
    s.heading(_("Branches and lacing"))
    _verify(s, i, _choose(s, i))
    if not i.shears:
        s.warn(_("No shear force is given, so the lacing is designed for the notional one alone."))
    s.not_checked(
        _("Bending out of the plane of the frame, such as from a one-sided crane girder or longitudinal braking."),
        _("Gussets where the welds of a diagonal do not fit on a branch; the welds within a built-up branch."),
        _("The rule for axially compressed columns that a branch be no more slender than the whole."),
        _("Diaphragms, which are needed about every 4 m; the step, the base and the splices; fire resistance."),
    )


def _choose(s: Solution, i: LacedInputs) -> Design:
    if i.series and i.crane_branch is not None:
        s.say(_("The crane branch is given, so the series is not used."))
    sieve = Sieve(i)
    depths = sieve.depths()
    has_branches = i.crane_branch is not None and (i.outer_branch is not None or i.symmetric)
    if has_branches and i.h_lower is not None and i.l_b is not None:
        return sieve.nearest(depths[0])[0]

    def designs() -> Iterator[Design]:
        for h in depths:
            yield from islice(sieve.designs(h), _MOST_TRIED)
        yield from sieve.nearest(depths[-1])

    def describe(design: Design) -> list[object]:
        crane, outer = (show_branch(Solution(), shape, 1) for shape in (design.crane, design.outer))
        return [f"{crane.name}; {outer.name}", Q(design.l_b, "mm"), crane.A + outer.A]

    if i.h_lower is None:
        rule = _("The depth is the least standard one, from 1/{n} of $l_ef_x$ up, that passes.", n=str(LENGTH_TO_DEPTH))
        s.say(rule)
    if not has_branches:
        s.say(_("Pairs of equally deep branches are tried from the lightest up."))
    if i.l_b is None:
        s.say(_("The panels are the longest that pass, with diagonals at about 45° to 60° to the branches."))
    if i.outer_branch is None and not i.symmetric:
        s.say(_("The flanges of the channel are about 9 to 16 thicknesses wide, and its back plate works whole."))
    selection = select(s, designs(), lambda page, design: _verify(page, i, design), runners_up=1)
    columns = [Column(_("Branches")), Column(compose("$l_b$"), "mm"), Column(compose("$A$"), "cm**2")]
    selection.show(s, columns, describe)
    return selection.best


def _verify(s: Solution, i: LacedInputs, design: Design) -> None:
    h = s.adopt("h_c", i.fields["h_lower"].label, i.h_lower, Q(design.h, "mm"))
    l_b = s.adopt("l_b", i.fields["l_b"].label, i.l_b, Q(design.l_b, "mm"))
    l_free = s.step(half_pitch, l_b) if i.struts else l_b
    branches, steels = {}, {}
    for index, (key, shape) in enumerate((("crane", design.crane), ("outer", design.outer)), 1):
        s.heading(_HEADINGS[key], 2)
        branches[key] = branch = show_branch(s, shape, index)
        steels[key] = strengths(s, i.steel, branch.product, branch.t, i.R_y)

    s.heading(_("Section of the column and forces in the branches"))
    section = join_branches(s, branches["crane"], branches["outer"], h)
    forces = branch_forces(s, i, section)
    areas = []
    for (key, branch), own in zip(branches.items(), zip(*forces, strict=True), strict=True):
        s.heading(_HEADINGS[key])
        first, R_y = len(s.checks), steels[key].R_y
        least, *_others, greatest = sorted(own * 2, key=lambda force: force.magnitude)
        strut = prepare_branch(s, branch, i.l_ef_y, l_free, R_y)
        sigma = check_branch(s, branch, strut, greatest, least, R_y, i.gamma_c)
        name_checks(s, first, key, _PARTS[key])
        areas.append(strut.A)
        values = {"A_{}": branch.A, "N_{}": greatest, "N_{}_min": least, "phi_{}": strut.phi, "sigma_{}": sigma}
        s.publish(**{name.format(key): value for name, value in values.items()}, **{f"i_y_{key}": branch.i_y})

    weaker, angle = min(steels.values(), key=lambda steel: steel.R_y.magnitude), design.angles[0]
    if len(design.angles) > 1:
        angle = select(s, design.angles, lambda page, each: check_lacing(page, i, section, l_b, each, weaker), 0).best
    lacing = check_lacing(s, i, section, l_b, angle, weaker)

    s.heading(_("The column as a whole"))
    is_whole = all(area is branch.A for area, branch in zip(areas, branches.values(), strict=True))
    A = section.A if is_whole else s.total("A_red", _("Reduced area"), areas)
    R_y = s.state(_("Strength of the weaker branch"), weaker.R_y)
    whole = check_whole(s, i, section, A, lacing.lambda_ef, lacing.buckling, R_y)
    s.say(_("Out of the plane of the moment the column is stable if its branches are."))
    s.publish(**{key: value for key, value in vars(whole).items() if value is not None})
    s.publish(R_y=R_y, branch_forces=[{"N_crane": crane, "N_outer": outer} for crane, outer in forces])
    _conclude(s, i, section, lacing, l_b)


def _conclude(s: Solution, i: LacedInputs, section: Section, lacing: Lacing, l_b: Length) -> None:
    s.heading(_("Mass and drawings"))
    crane, outer, angle, (heel, toe) = section.crane, section.outer, lacing.angle, lacing.welds
    m_b = s.step(mass_per_metre, STEEL_DENSITY, section.A, name="m_b", title=_("Mass of the branches"))
    A_d = named("A_d", angle.A)
    if i.struts:
        m_d = s.step(strutted_lacing_mass, STEEL_DENSITY, A_d, lacing.l_d, section.h_0, l_b)
    else:
        m_d = s.step(lacing_mass, STEEL_DENSITY, A_d, lacing.l_d, l_b)
    mass = s.total("m_c", _("Mass of the column, without gussets and diaphragms"), [m_b, m_d], KN_M)
    s.figure(_("Section of the laced column"), draw_section, section, angle)
    s.figure(_("Lacing of the column"), draw_lacing, section, angle, in_unit(l_b, "mm"), i.struts)

    if abs(in_unit(crane.h, "cm") - in_unit(outer.h, "cm")) > MISMATCH:
        s.warn(_("The branches differ in depth, so the lacing cannot lie flat on both."))
    if not 30 <= in_unit(lacing.theta, "deg") <= 62:
        s.warn(_("Diagonals usually stand at 35° to 60° to the branches."))
    if i.H_lower is None:
        s.not_checked(_("The number of panels: the reduced slenderness holds for six or more."))
    elif not at_most(LEAST_PANELS * l_b / 2, i.H_lower):
        s.warn(_("The column has fewer than six panels, for which the reduced slenderness is only an estimate."))
    message = _(
        "Depth {h}; crane branch {crane}, outer branch {outer}; lacing {angle} with nodes {l_b} apart; {mass}.",
        h=section.h, crane=crane.name, outer=outer.name, angle=angle.label, l_b=l_b, mass=mass,
    )  # fmt: skip
    s.conclude(message)
    s.publish(crane_branch=crane.written, **({} if i.symmetric else {"outer_branch": outer.written}))
    s.publish(
        catalogue=catalogue_for(i.norm, i.catalogue), lacing="L" + angle.name, h_lower=section.h, l_b=l_b,
        mass=mass, mass_branches=m_b, mass_lacing=m_d, A=section.A, I_x=section.I_x, i_x=section.i_x, z_0=outer.z_0,
        h_0=section.h_0, y_crane=section.y_1, y_outer=section.y_2, l_d=lacing.l_d, theta=lacing.theta,
        lambda_x=lacing.lambda_x, lambda_ef=lacing.lambda_ef, Q_fic=lacing.Q_fic, N_d=lacing.N_d,
        sigma_d=lacing.sigma_d, k_f_heel=heel.k_f, l_heel=heel.l, k_f_toe=toe.k_f, l_toe=toe.l,
    )  # fmt: skip

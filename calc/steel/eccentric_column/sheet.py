"""A solid column of I-section under one or more combinations of N and M."""

from dataclasses import replace
from math import inf

from calc.core import Check, Column, Q, Quantity, Solution, Utilization, _, at_most, compose, in_unit, named, sheet
from calc.steel.beam_column import Bar, Forces, Member, Outcome, check_beam_column, prepare_bar, steel_of
from calc.steel.eccentric_column.figures import draw_stresses
from calc.steel.eccentric_column.inputs import EXAMPLE, PLATES, Combination, EccentricInputs
from calc.steel.i_sections import ISection, catalogue_for, find_section, show_section
from calc.steel.welded_i import Plates, select_plates, show_plates

Trial = tuple[dict[str, Check], Outcome]


@sheet("eccentric-column", _("Eccentrically compressed solid column"), EccentricInputs, EXAMPLE)
def eccentric_column(s: Solution, i: EccentricInputs) -> None:
    given: list[Combination | EccentricInputs] = [*([] if i.N is None else [i]), *(i.combinations or ())]
    combinations = [_forces(row) for row in given]
    understated = [each for each in combinations if each.M_third is not None and not at_most(each.M_third, each.M)]
    raised = [replace(each, M=named("M", each.M_third)) for each in understated]
    curve = i.curve or ("c" if i.section else "b")
    member = Member(i.l_ef_x, i.l_ef_y, i.gamma_c, i.member == "main", i.elastic, curve)
    # Published copies of table 7 differ on a welded I about its weak axis: type b, or c like a rolled one.
    stricter = replace(member, curve_y="c") if s.norm == "SP" and not (i.curve or i.section) else None

    s.heading(_("Section and steel"))
    section = _section(s, i, [stricter, member] if stricter else [member], combinations + raised)
    steel = steel_of(s, section, i.steel, i.R_y)

    s.heading(_("Slenderness and buckling factor"))
    bar = prepare_bar(s, member, section, steel)
    trials = [_try(s, bar, forces) for forces in combinations]
    shown = _worth_showing(trials)
    _show(s, bar, combinations, trials, shown)
    s.figure(_("Section and elastic stresses, tension positive"), draw_stresses, section, combinations[shown[0]])

    if raised:
        s.warn(_("The moment in the middle third exceeds $M$. Check that $M$ is the greatest over the whole length."))
    for forces in raised:
        if s.ok and not all(check.ok for check in _try(s, bar, forces)[0].values()):
            s.heading(_("The moment in the middle third taken as the greatest"))
            s.state(_("Forces, without their signs"), forces.N, forces.M)
            check_beam_column(s, bar, forces, "_third", level=2)
    if stricter and s.ok:
        lower = prepare_bar(Solution(s.norm), stricter, section, steel)
        if not all(_try(s, lower, forces)[0]["out_of_plane"].ok for forces in combinations):
            s.warn(
                _(
                    "The column passes out of the plane as section type b, but fails as type c, which some copies "
                    "of table 7 give to a welded I-section about its weak axis. Widen the flanges, or set curve."
                )
            )
    s.conclude(_("{section}, {mass}.", section=section.title, mass=section.mass))
    if any(outcome.sigma_x is None for _checks, outcome in trials):
        s.not_checked(_("Lateral buckling as a beam under loads across the member, where $m_ef$ is over 20."))
    if any(forces.Q is None for forces in combinations):
        s.not_checked(_("Shear, and its effect on the stability of the web, where no shear force is given."))
    s.not_checked(
        _("Holes and other weakening of the section; bending about the weak axis; sway."),
        _("The flange welds, the stiffeners, the head, the base and the splices; fire resistance."),
    )
    _publish(s, bar, trials, shown[0])


def _forces(row: Combination | EccentricInputs) -> Forces:
    def size(key: str, unit: str, symbol: str) -> Quantity:
        value = getattr(row, key)
        return None if value is None else Q(abs(in_unit(value, unit)), unit, symbol)

    return Forces(row.N, size("M", "kN*m", "M"), size("M_third", "kN*m", "M_third"), size("Q", "kN", "Q"))


def _section(s: Solution, i: EccentricInputs, members: list[Member], combinations: list[Forces]) -> ISection:
    if i.section:
        section = find_section(i.section, catalogue_for(i.norm, i.catalogue))
        show_section(s, section, "A", "I_x", "I_y", "W_x", "S_x", "i_x", "i_y")
        return section
    sizes = {key: getattr(i, key) for key in PLATES}
    if all(size is not None for size in sizes.values()):
        plates = Plates(*(in_unit(size, "mm") for size in sizes.values()))
    else:
        s.say(
            _("Standard plates are tried from the lightest section up, with all the checks and all the combinations.")
        )
        s.say(_("A flange is 1 to 3 times as thick as the web, and from a fifth of the depth to the depth in width."))
        if len(members) > 1:
            s.say(_("The section must pass with both buckling curves, b and c, about the weak axis."))
        whole = [replace(each, may_reduce_web=False) for each in members]
        selection = select_plates(s, whole if i.t_w is None else members, combinations, i.steel, i.R_y, **sizes)
        if i.t_w is None and selection.ok:
            s.say(
                _("The web is taken thick enough to work whole. Give $t_w$ to try a thinner one that counts in part.")
            )
        elif i.t_w is None:
            selection = select_plates(s, members, combinations, i.steel, i.R_y, **sizes)
        show_plates(s, selection)
        plates = selection.best
    for key, size in sizes.items():
        s.adopt(key, i.fields[key].label, size, Q(getattr(plates, key), "mm"))
    return plates.section(s)


def _try(s: Solution, bar: Bar, forces: Forces) -> Trial:
    page = Solution(s.norm)
    outcome = check_beam_column(page, bar, forces)
    return {check.id: check for check in page.checks}, outcome


def _use(trial: Trial, *ids: str) -> float:
    ratios = [trial[0][id].utilization for id in ids if id in trial[0]]
    return max((inf if ratio is None else ratio for ratio in ratios), default=0)


def _worst(trials: list[Trial], *ids: str) -> int:
    return max(range(len(trials)), key=lambda index: _use(trials[index], *ids))


def _worth_showing(trials: list[Trial]) -> list[int]:
    """The worst combination of all, the worst in each plane, and the worst for every check that fails."""
    failed = [id for checks, _outcome in trials for id, check in checks.items() if not check.ok]
    others = (
        _worst(trials, id) for id in ("in_plane", "out_of_plane", *failed) if any(id in each[0] for each in trials)
    )
    return list(dict.fromkeys([_worst(trials, "strength", "shear", "in_plane", "out_of_plane"), *others]))


def _show(s: Solution, bar: Bar, combinations: list[Forces], trials: list[Trial], shown: list[int]) -> None:
    if len(combinations) == 1:
        check_beam_column(s, bar, combinations[0])
        return
    s.heading(_("Combinations of forces"))
    s.say(_("Every combination is checked. The working is shown for those in bold, which govern."))
    titles = {
        "strength": _("Strength"),
        "in_plane": _("In the plane"),
        "out_of_plane": _("Out of the plane"),
        "web": _("Web"),
        "flange": _("Flange"),
    }
    columns = [Column("№"), Column(compose("$N$"), "kN"), Column(compose("$M$"), "kN*m"), *map(Column, titles.values())]
    rows = [
        [
            str(number),
            forces.N,
            forces.M,
            *(Utilization(checks[id].utilization) if id in checks else "—" for id in titles),
        ]
        for number, (forces, (checks, _outcome)) in enumerate(zip(combinations, trials, strict=True), 1)
    ]
    s.table(_("Utilisation under each combination"), columns, rows, shown)
    for index in shown:
        forces, first = combinations[index], len(s.checks)
        s.heading(_("Combination {number}", number=str(index + 1)))
        s.state(_("Forces, without their signs"), *(value for value in vars(forces).values() if value is not None))
        check_beam_column(s, bar, forces, "" if index == shown[0] else f"_{index + 1}", level=2)
        for check in s.checks[first:]:
            check.title = _("{check}, combination {number}", check=check.title, number=str(index + 1))


def _publish(s: Solution, bar: Bar, trials: list[Trial], governing: int) -> None:
    """The values of each plane are those of the combination that is the worst in it."""
    section = bar.section
    along, across = (trials[_worst(trials, id)][1] for id in ("in_plane", "out_of_plane"))
    if not section.catalogue:
        s.publish(h=section.h, b_f=named("b_f", section.b), t_w=section.t_w, t_f=section.t_f)
    s.publish(
        section=section.name, mass=section.mass, A=section.A, I_x=section.I_x, I_y=section.I_y, W_x=section.W_x,
        R_y=bar.steel.R_y, lambda_x=bar.lambda_x, lambda_y=bar.lambda_y, lambda_bar_x=bar.about_x.lambda_bar,
        lambda_bar_y=bar.about_y.lambda_bar, phi_y=bar.about_y.phi, m=along.in_plane.m, A_red=along.A_red,
        m_x=across.m_x, c=across.c, sigma_y=across.sigma_y, sigma=trials[_worst(trials, "strength")][1].sigma,
        lambda_u=min(outcome.lambda_u for _checks, outcome in trials), governing=governing + 1,
        utilizations=[{id: check.utilization for id, check in checks.items()} for checks, _outcome in trials],
    )  # fmt: skip
    in_plane = vars(along.in_plane) | {"sigma_x": along.sigma_x}
    s.publish(**{key: value for key, value in in_plane.items() if value is not None})

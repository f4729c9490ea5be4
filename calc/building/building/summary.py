"""The building at a glance: each member's governing check, the rounds, the balance of loads and the footing."""

from dataclasses import replace
from typing import Any

from calc.building.building.chain import Chain
from calc.building.building.rounds import MOST_ROUNDS, Round
from calc.building.building.stages import STAGES
from calc.building.building.supports import FootingRow, branch_section
from calc.core import KN_M, Check, Column, Force, Q, Solution, Text, Utilization, _, compose, in_unit, join, named
from calc.frame.common import CASES, case_title, combination_title

_SIZES = {  # in millimetres, by the keys of the stage's results
    "layout": "$h_upper$ = {h_upper}; $h_lower$ = {h_lower}",
    "girder": "{h_w}×{t_w}; {b_f1}×{t_f1}; {b_f2}×{t_f2}",
    "upper": "{h}×{b_f}×{t_w}×{t_f}",
    "step": "{h_tr}×{t_tr}",
    "crane_base": "{L_pl}×{B_pl}×{t_pl}; Ø{d_bolt}",
    "outer_base": "{L_pl}×{B_pl}×{t_pl}; Ø{d_bolt}",
    "footing": "{l}×{b}×{h}",
}


def section_name(section: Any) -> str:
    if isinstance(section, str):
        return section.replace("x", "×")
    return "×".join(f"{in_unit(section[key], 'mm'):g}" for key in ("h", "b", "t_w", "t_f"))


def branches(lower: dict[str, Any]) -> str:
    return " + ".join(section_name(branch_section(lower, branch)) for branch in ("crane", "outer"))


def _adopted(key: str, r: dict[str, Any]) -> Any:
    if template := _SIZES.get(key):
        return compose(template, **{size: round(in_unit(r[size], "mm"), 1) for size in r if f"{{{size}}}" in template})
    if key == "lower":
        return f"{branches(r)}; {section_name(r['lacing'])}"
    if key == "truss":
        return "; ".join(dict.fromkeys(map(section_name, r["sections"].values())))
    if key == "settlement":
        return compose("$s$ = {s}", s=named(None, r["s"], "mm"))
    if "members" in r:
        return "; ".join(section_name(member["section"]) for member in r["members"].values())
    return r.get("section")


def _unmade(key: str, reason: Text) -> Check:
    title = _("{member}: cannot be made", member=STAGES[key].title)
    return Check(key, title, Q(1, ""), Q(0, ""), False, None, advice=reason)


def show_members(s: Solution, chain: Chain) -> None:
    """The building has one check for each stage: the one that governs it."""
    rows, members, waiting = [], {}, []
    for key, stage in STAGES.items():
        if key in chain.refused:
            s.checks.append(_unmade(key, chain.refused[key]))
            s.warn(_("{member} cannot be made: {reason}.", member=stage.title, reason=chain.refused[key]))
        elif key not in chain.done:
            waiting += [stage.title] * (key != "purlin" or chain.i.roof == "deck")
        elif check := chain.done[key].solution.governing:
            s.checks.append(replace(check, id=key, title=compose("{a}: {b}", a=stage.title, b=check.title)))
            outcome = _("passes") if check.ok else _("fails")
            rows.append([stage.title, _adopted(key, chain[key]), check.title, Utilization(check.utilization), outcome])
            members[key] = {"check": check.id, "utilization": check.utilization, "ok": check.ok}
            if not check.ok:
                _explain(s, chain, key, check)
    if waiting:
        s.warn(_("Not designed, since they depend on it: {members}.", members=join(waiting, "; ")))
    heads = (_("Part of the design"), _("Adopted, mm"), _("Governing check"), _("Utilisation"), _("Outcome"))
    failed = [index for index, member in enumerate(members.values()) if not member["ok"]]
    s.table(_("Governing checks of the building"), [*map(Column, heads)], rows, failed)
    s.say(
        _(
            "The crane girder is given by its web and its top and bottom flanges; the upper part by its depth, width, "
            "web and flange; the lower part by its branches and lacing; the step by its traverse; a base by its plate "
            "and bolts; the footing by its length, width and height."
        )
    )
    if chain.i.gamma_n != 1:
        s.say(
            _("The loads on the frame include $gamma_n$, so the chapters that take its forces do not apply it again.")
        )
    s.publish(members=members)


def _explain(s: Solution, chain: Chain, key: str, check: Check) -> None:
    values: dict[str, Any] = {"member": STAGES[key].title, "check": check.title}
    if chain.pins(key):
        text = _("{member} fails with the pinned sizes: {check}.", **values)
    else:
        text = _("{member} cannot be made to pass: {check}.", **values)
    s.warn(join(filter(None, [text, check.advice]), " "))


def show_rounds(s: Solution, rounds: list[Round], settled: bool) -> None:
    s.heading(_("Rounds of the design"))
    s.say(
        _(
            "The first round assumes the customary weights and a ratio $n$ = 7 of the stiffnesses of the two parts of "
            "the column. Each further round takes them from the sections of the one before. A column that fails, or "
            "sways too much, is deepened by 250 mm; so is a lower part that this makes a tenth lighter."
        )
    )
    s.say(_("From the fourth round at one depth a section stays if it passes; its chapter then shows it as given."))
    records, rows = [], []
    for number, each in enumerate(rounds, 1):
        upper, lower, truss = (each.results[key] for key in ("upper", "lower", "truss"))
        rows.append(
            [
                *(number, each.assumed.I_ratio, each.assumed.g_trusses, each.assumed.g_column, upper["section"]),
                *(branches(lower), lower["h_lower"], truss["mass"], each.found.I_ratio),
            ]
        )
        records.append(
            {"I_ratio": each.assumed.I_ratio, "I_ratio_found": each.found.I_ratio, "upper": upper["section"]}
            | {"lower": branches(lower), "h_lower": lower["h_lower"], "truss_mass": truss["mass"]}
        )
    columns = [
        Column("№"),
        Column(_("Assumed $n$")),
        Column(_("Trusses, assumed"), "kPa"),
        Column(_("Columns, assumed"), "kPa"),
        Column(_("Upper part of the column")),
        Column(_("Branches of the lower part")),
        Column(compose("$h_lower$"), "mm"),
        Column(_("Truss mass"), "kg"),
        Column(_("Found $n$")),
    ]
    s.table(_("What each round assumed, and what it found"), columns, rows, [len(rows) - 1])
    if settled:
        s.conclude(_("The sections settled in round {n}: they are those that its analysis assumed.", n=len(rounds)))
    else:
        s.warn(_("The sections did not settle in {n} rounds. The last ones are checked as they stand.", n=MOST_ROUNDS))
    s.publish(rounds=records, settled=settled)


def show_balance(s: Solution, chain: Chain) -> None:
    loads, forces = chain["loads"], chain["analysis"]["forces"]
    s.heading(_("Balance of the vertical forces"))
    s.say(_("The dead load, the snow and the cranes on one frame, and the reactions of its two bases."))
    on_one = [_printed_whole(key, loads[key]) for key in ("F_R_dead", "F_R_snow", "F_upper", "F_lower")]
    F = s.total("F_column", _("On each column, without the cranes"), on_one, KN_M)
    cranes = [_printed_whole(key, loads[key]) for key in ("D_max", "D_min")]
    total = s.total("sum_F", _("On the frame"), [F, F, *cranes], KN_M)
    reactions = []
    for side, title in (("left", _("Left base")), ("right", _("Right base"))):
        cases = {"N_dead": "dead", "N_snow": "snow", f"N_crane_{side}": f"crane_{side}"}
        terms = [_printed_whole(name, -forces[case]["s4"]["N"]) for name, case in cases.items()]
        reactions.append(s.total(f"V_{side}", title, terms, KN_M))
    reaction = s.total("sum_V", _("Both bases"), reactions, KN_M)
    if difference := round(abs(in_unit(total - reaction, "kN")), 2):
        s.say(_("The two sums differ by {difference}, from rounding.", difference=Q(difference, "kN")))
    s.publish(vertical_load=total, vertical_reaction=reaction)


def _printed_whole(name: str, force: Force) -> Force:
    """Numbers of two decimals print in full, and so do their sums, which can then be compared."""
    return Q(round(in_unit(force, "kN"), 2), "kN", name)


def show_footing(s: Solution, rows: list[FootingRow], chain: Chain) -> None:
    s.heading(_("Combinations on the footing"))
    s.say(
        _(
            "The footing is checked for every combination that can govern it, and its chapter works through the one "
            "in bold. Index $n$ marks characteristic forces. Load cases: {cases}.",
            cases=join((case_title(case) for case in CASES if case in chain["analysis"]["forces"]), "; "),
        )
    )
    s.say(_("Here $N$ is a compression, and a positive $M$ or $Q$ tilts the footing into the span."))
    units = {"N": "kN", "M": "kN*m", "Q": "kN", "N_n": "kN", "M_n": "kN*m", "Q_n": "kN"}
    lines = []
    for factors, forces, calculation in rows:
        check = calculation.solution.governing
        utilization = Utilization(check.utilization if check else None)
        lines.append([combination_title(factors), *map(forces.get, units), utilization])
    columns = [
        Column(_("Loads and their factors")),
        *(Column(compose(f"${key}$"), unit) for key, unit in units.items()),
    ]
    shown = [index for index, row in enumerate(rows) if row[2] is chain.done["footing"]]
    s.table(_("Forces on the top of the footing"), [*columns, Column(_("Utilisation"))], lines, shown)

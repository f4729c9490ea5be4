"""The analysis in tables: the forces in the design sections, and the balance of loads and reactions."""

from math import dist
from typing import Any

from calc.core import Column, Q, Solution, _, compose
from calc.frame.common import SECTIONS, UNITS, case_title
from calc.frame.frame_analysis.model import Analysis, Frame
from calc.frame.solver import LoadCase


def _clean(number: float, digits: int = 3) -> float:
    return round(float(number), digits) + 0.0


def section_forces(analysis: Analysis, column: int) -> dict[str, Any]:
    """{case: {section: {M, N, Q}}}, rid of the noise that nearly inextensible members leave."""
    sections = analysis.frame.sections(column)
    arrays = {key: getattr(analysis.response, key).tolist() for key in UNITS}
    return {
        case: {
            section: {key: Q(_clean(arrays[key][index][member][end]), unit) for key, unit in UNITS.items()}
            for section, (member, end) in sections.items()
        }
        for index, case in enumerate(analysis.cases)
    }


def show_forces(s: Solution, forces: dict[str, Any]) -> None:
    sections = list(forces["dead"])
    labels = {"M": _("$M$, kN·m"), "N": _("$N$, kN"), "Q": _("$Q$, kN")}
    rows = [
        [case_title(case) if key == "M" else None, label, *(_clean(own[at][key].magnitude, 2) for at in sections)]
        for case, own in forces.items()
        for key, label in labels.items()
    ]
    columns = [Column(_("Load case")), Column(_("Internal force")), *(Column(SECTIONS[at]) for at in sections)]
    s.table(_("Forces in the sections of the column"), columns, rows)


def _resultant(frame: Frame, case: LoadCase) -> list[float]:
    """Along x, along y, and the moment about the left base."""
    forces = [(*frame.nodes[node], *force) for node, force in case.nodal.items()]
    for index, (q_x, q_y) in case.uniform.items():
        start, end = frame.nodes[frame.members[index].start], frame.nodes[frame.members[index].end]
        length = dist(start, end)
        forces.append(((start[0] + end[0]) / 2, (start[1] + end[1]) / 2, q_x * length, q_y * length, 0.0))
    terms = [(F_x, F_y, M + x * F_y - y * F_x) for x, y, F_x, F_y, M in forces]
    return [sum(column) for column in zip(*terms, strict=True)]


def show_equilibrium(s: Solution, analysis: Analysis) -> None:
    frame, rows, residual = analysis.frame, [], 0.0
    for (name, case), reactions in zip(analysis.cases.items(), analysis.response.reactions.tolist(), strict=True):
        at_bases = LoadCase({node: tuple(reactions[node]) for node in frame.supports})
        pairs = list(zip(_resultant(frame, case), _resultant(frame, at_bases), strict=True))
        residual = max(residual, *(abs(load + reaction) for load, reaction in pairs))
        rows.append([case_title(name), *(_clean(value, 2) for pair in pairs for value in pair)])
    heads = (("X", "kN"), ("Y", "kN"), ("M", "kN*m"))
    columns = [Column(compose(f"$sum_{axis}_{of}$"), unit) for axis, unit in heads for of in "FR"]
    s.say(
        _(
            "The loads ($F$) and the reactions of the bases ($R$) must cancel: to the right, upwards, and "
            "anticlockwise about the left base."
        )
    )
    s.table(_("Sums of the loads and of the reactions"), [Column(_("Load case")), *columns], rows)
    s.say(_("The greatest imbalance, in kN or kN·m, is {residual}.", residual=_clean(residual)))
    s.publish(imbalance=residual)

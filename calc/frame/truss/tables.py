"""The customary tables of forces and members, and the same as results."""

from typing import Any

from calc.core import Column, Q, Solution, Utilization, _, compose
from calc.frame.truss.design import Design
from calc.frame.truss.geometry import label_of


def _column(symbol: str, unit: str = "") -> Column:
    return Column(compose(f"${symbol}$"), unit)


def show_forces(s: Solution, design: Design, has_ends: bool) -> None:
    unit = {rod.name: each.whole for rod, each in zip(design.geometry.rods, design.units, strict=True)}
    columns = [Column(_("Member")), _column("l", "m"), _column("n"), Column(_("From the dead load"), "kN")]
    columns += [Column(title, "kN") for title in (_("Whole snow"), _("Half snow, min"), _("Half snow, max"))]
    columns += [Column(title, "kN") for title in (_("End moments, min"), _("End moments, max")) if has_ends]
    columns += [_column("N_t", "kN"), _column("N_c", "kN")]
    rows = []
    for name, forces in design.forces.items():
        bar = design.members[name].member.bar
        cases = [forces.dead, forces.full - forces.dead, *forces.half_snow, *(forces.ends if has_ends else ())]
        rows.append(
            [label_of(name), design.geometry.lengths[name], unit[name], *(round(N, 1) for N in cases), bar.N_t, bar.N_c]
        )
    s.table(_("Forces in the members, with the design tension $N_t$ and compression $N_c$"), columns, rows)


def show_members(s: Solution, design: Design) -> None:
    columns = [Column(_("Member")), Column(_("Section")), _column("A", "cm**2"), _column("l_ef_x", "m")]
    columns += [_column("l_ef_y", "m"), *map(_column, ("lambda_x", "lambda_y", "lambda_u", "phi", "gamma_c"))]
    rows = []
    for name, each in design.members.items():
        m = each.member
        slenderness = [round(value, 1) for value in (m.lambda_x, m.lambda_y, m.lambda_u)]
        outcome = [m.phi and round(m.phi, 3), m.gamma_c, Utilization(m.utilization)]
        rows.append([label_of(name), m.label, m.A, m.bar.l_ef_x, m.bar.l_ef_y, *slenderness, *outcome])
    s.table(_("Sections of the members"), [*columns, Column(compose("$sigma$/($R_y$·$gamma_c$)"))], rows)


def results(design: Design) -> dict[str, Any]:
    geometry, members = design.geometry, {}
    for name, each in design.members.items():
        m, forces = each.member, design.forces[name]
        members[name] = {
            "section": m.name, "l": Q(geometry.lengths[name], "m"), "A": m.A, "N": Q(forces.full, "kN"),
            "N_min": Q(forces.least, "kN"), "N_max": Q(forces.greatest, "kN"), "lambda_max": m.lambda_max,
            "lambda_u": m.lambda_u, "gamma_c": m.gamma_c, "utilization": m.utilization,
            "l_w_heel": each.welds.heel.l_req, "l_w_toe": each.welds.toe.l_req,
            "l_heel": each.welds.heel.l, "l_toe": each.welds.toe.l, **({} if m.phi is None else {"phi": m.phi}),
        }  # fmt: skip
    return {
        "members": members,
        "sections": {name: each.member.name for name, each in design.members.items()},
        "welds": {
            name: {"k_f_heel": each.welds.heel.k_f, "k_f_toe": each.welds.toe.k_f}
            for name, each in design.members.items()
        },
        "nodes": [{"x": Q(x, "m"), "y": Q(y, "m")} for x, y in geometry.nodes],
        "bars": [
            {"member": rod.name, "start": rod.start, "end": rod.end, "section": members[rod.name]["section"]}
            for rod in geometry.rods
        ],
    }

"""The traverse as a simple beam between the branches, loaded by the flanges of the upper part."""

from dataclasses import dataclass
from typing import NamedTuple

from calc.core import KN_M, Column, Force, Length, Moment, Solution, _, compose, formula, named
from calc.loads.norms import SNIP_LOADS, SP20
from calc.steel.column_step.inputs import StepInputs
from calc.steel.norms import COLUMNS_GUIDE

TRAVERSE = COLUMNS_GUIDE("1.18")


@formula("F_1", "kN", system=KN_M, clause=TRAVERSE)
def inner_flange_force(N: Force, M: Moment, h_2: Length) -> Force:
    """Forces in the inner and the outer flange; the web is taken to pass nothing on."""
    return N / 2 - M / h_2


@formula("F_2", "kN", system=KN_M)
def outer_flange_force(N: Force, M: Moment, h_2: Length) -> Force:
    return N / 2 + M / h_2


@formula("R_1", "kN", system=KN_M)
def crane_reaction(F_1: Force, a: Length, h_2: Length, F_2: Force, h_1: Length) -> Force:
    """Reactions of the crane branch and the outer branch."""
    return (F_1 * (a + h_2) + F_2 * a) / h_1


@formula("R_2", "kN")
def outer_reaction(N: Force, R_1: Force) -> Force:
    return N - R_1


@formula("M_1", "kN*m", system=KN_M)
def inner_moment(R_1: Force, h_1: Length, a: Length, h_2: Length) -> Moment:
    """Moments under the inner and the outer flange."""
    return R_1 * (h_1 - a - h_2)


@formula("M_2", "kN*m", system=KN_M)
def outer_moment(R_2: Force, a: Length) -> Moment:
    return R_2 * a


@formula("Q_12", "kN")
def middle_shear(F_1: Force, R_1: Force) -> Force:
    """Shear between the flanges."""
    return F_1 - R_1


@formula("F_tr", "kN", clause=COLUMNS_GUIDE("1.19"))
def branch_force(R_1: Force, psi_c: float, D_max: Force) -> Force:
    """Force on the crane branch, with the cranes added to the worst combination."""
    return max(R_1 + psi_c * D_max, D_max)


@formula("Q_1", "kN", clause=TRAVERSE)
def end_shear(R_1: Force, k: float, psi_c: float, D_max: Force) -> Force:
    """Shear at the crane branch."""
    return max(R_1 + k * psi_c * D_max, k * D_max)


class Statics(NamedTuple):
    F_1: Force
    F_2: Force
    R_1: Force
    R_2: Force
    Q_12: Force
    M_1: Moment
    M_2: Moment


@dataclass(frozen=True)
class Demands:
    """The greatest magnitudes over the combinations. `Q_span` acts under a flange, `Q_out` on the outer welds."""

    N_f: Force
    F_tr: Force
    M_tr: Moment
    Q_1: Force
    Q_tr: Force
    Q_span: Force
    Q_out: Force
    worst: Statics


def _statics(s: Solution, i: StepInputs, N: Force, M: Moment) -> Statics:
    F_1, F_2 = s.step(inner_flange_force, N, M, i.h_upper), s.step(outer_flange_force, N, M, i.h_upper)
    R_1 = s.step(crane_reaction, F_1, i.offset, i.h_upper, F_2, i.h_lower)
    R_2, Q_12 = s.step(outer_reaction, N, R_1), s.step(middle_shear, F_1, R_1)
    M_1 = s.step(inner_moment, R_1, i.h_lower, i.offset, i.h_upper)
    return Statics(F_1, F_2, R_1, R_2, Q_12, M_1, s.step(outer_moment, R_2, i.offset))


def _crane_factor(s: Solution, i: StepInputs) -> float:
    if i.psi_c is not None:
        return i.psi_c
    if s.norm == "SNiP":
        return s.state(_("The cranes act with other temporary loads"), psi_c=0.9, clause=SNIP_LOADS("1.12"))
    return s.state(_("The cranes are the first temporary load of this joint"), psi_c=1.0, clause=SP20("6.4"))


def traverse_demands(s: Solution, i: StepInputs) -> Demands:
    cases = [_statics(Solution(), i, row.N, row.M) for row in i.forces]
    index = max(range(len(cases)), key=lambda n: max(abs(cases[n].M_1.magnitude), abs(cases[n].M_2.magnitude)))
    row = i.forces[index]
    if len(cases) > 1:
        s.state(_("Of all the combinations, number {number} is the worst here", number=str(index + 1)), row.N, row.M)
    _statics(s, i, row.N, row.M)
    if len(cases) > 1:
        columns = [Column(compose(f"${key}$"), "kN*m" if key[0] == "M" else "kN") for key in Statics._fields]
        rows = [[str(number), *case] for number, case in enumerate(cases, 1)]
        s.table(_("Forces in the traverse under each combination"), [Column("№"), *columns], rows, [index])

    def greatest(name: str, *keys: str) -> Force:
        values = (getattr(case, key) for case in cases for key in keys)
        return named(name, abs(max(values, key=lambda value: abs(value.magnitude))))

    title = _("Greatest flange force, reaction of the crane branch and moment, without their signs")
    N_f, R_1, M_tr = s.state(
        title, greatest("N_f", "F_1", "F_2"), greatest("R_1", "R_1"), greatest("M_tr", "M_1", "M_2")
    )
    psi_c = _crane_factor(s, i)
    F_tr = s.step(branch_force, R_1, psi_c, i.D_max)
    if i.slotted:
        k = s.state(_("Share of the crane load on one side of the branch's web: half, and 20 % more"), k=0.6)
    else:
        k = s.state(_("Without a slot the traverse takes the whole crane load"), k=1.0)
    Q_1 = s.step(end_shear, R_1, k, psi_c, i.D_max)
    # An outer flange that stands on the outer branch passes its force straight down.
    outer = "R_2" if i.offset.magnitude else "Q_12"
    Q_span, Q_out = greatest("Q_f", "R_1", "Q_12", outer), greatest("Q_2", outer)
    title = _("Greatest shear: in the whole traverse, under a flange and at the outer branch")
    Q_tr, Q_span, Q_out = s.state(title, named("Q_tr", max(Q_1, Q_span)), Q_span, Q_out)
    return Demands(N_f, F_tr, M_tr, Q_1, Q_tr, Q_span, Q_out, cases[index])

"""A rectangular reinforced concrete column under a force with only an accidental eccentricity."""

from dataclasses import dataclass
from math import ceil

from calc.concrete.bars import bars_area, designation
from calc.concrete.rc_column.buckling import MOST_SLENDER, slenderness
from calc.concrete.rc_column.cage import MOST_STEEL, WIDEST_PITCH, Cage, check_bars, check_ratio, check_ties, cover_for
from calc.concrete.rc_column.capacity import Cases, Forces, check_capacity, required_area
from calc.concrete.rc_column.figures import draw_cage
from calc.concrete.rc_column.inputs import EXAMPLE, RcColumnInputs
from calc.concrete.strengths import Rebar, concrete_strengths, rebar_diameters, rebar_strengths
from calc.core import (
    Area,
    Column,
    Force,
    InputError,
    Length,
    Q,
    Selection,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    named,
    select,
    sheet,
)
from calc.loads.factors import design_force, factored_force
from calc.loads.statics import rectangle_area
from calc.loads.strut import effective_length

SIDES = range(300, 2001, 50)  # mm


@dataclass(frozen=True)
class Task:
    """What is known before the section is."""

    i: RcColumnInputs
    forces: Forces
    l_ef: Length
    R_b: Stress
    steel: Rebar


@dataclass(frozen=True)
class Section:
    b: float  # mm
    h: float
    A: Area
    lambda_h: float


@formula("k_l")
def long_term_share(N_l: Force, N: Force) -> float:
    """Long-term share of the force."""
    return N_l / N


@sheet("rc-column", _("Reinforced concrete column"), RcColumnInputs, EXAMPLE)
def rc_column(s: Solution, i: RcColumnInputs) -> None:
    s.heading(_("Forces and materials"))
    forces = _forces(s, i)
    l_ef = s.step(effective_length, i.mu, i.l, name="l_ef")
    R_b = concrete_strengths(s, i.concrete, show=("R_b",)).R_b
    is_brief = s.norm == "SP" and not at_most(forces.N, forces.N_l)
    steel = rebar_strengths(s, i.bar_class, i.d_s, show=("R_sc", "R_sc_short") if is_brief else ("R_sc",))
    task = Task(i, forces, l_ef, R_b, steel)

    s.heading(_("Section and slenderness"))
    b, h = _sides(s, task)
    section = _section(s, task, b.magnitude, h.magnitude)
    selection = _select_cage(s, task, section)
    cage = selection.best

    s.heading(_("Required reinforcement"))
    cases = required_area(s, i, cage, section.A, section.lambda_h, forces, R_b, steel)

    s.heading(_("Longitudinal bars"))
    if i.n_s is None or i.d_s is None:
        s.say(_("Symmetric sets of equal bars are tried from the lightest up, with all the checks below."))
        if i.n_s is None:
            s.say(_("A set has at most one bar to 100 mm of the perimeter, and in a square never six or ten."))
        selection.show(
            s,
            [Column(_("Set of bars")), Column(_("Area of the bars"), "cm**2")],
            lambda each: [designation(each.n, Q(each.d, "mm"), steel.name), Q(each.area, "mm**2")],
        )
    _verify(s, task, section, cage, cases)

    results = s.results
    bars, ties = designation(cage.n, results["d_s"], steel.name), designation(None, results["d_sw"], i.tie_class)
    s.figure(_("Section and cage of the column"), draw_cage, cage, i.l, bars, ties, results["d_sw"], results["spacing"])
    s.conclude(
        _(
            "Column {b} × {h} of concrete {concrete}, bars {bars}, ties {ties} at {spacing}: "
            "capacity {N_u} against a force of {N}.",
            b=b.magnitude, h=h, concrete=i.concrete, bars=bars, ties=ties, spacing=results["spacing"],
            N_u=results["N_u"], N=results["N_governing"],
        )
    )  # fmt: skip
    s.not_checked(
        _("Bending moments: the method allows for the accidental eccentricity only."),
        _("Joints, laps and anchorage of the bars, local bearing at the ends; lifting and transport; fire resistance."),
    )
    s.publish(N_d=forces.N, l_ef=l_ef, b=b, h=h, A=section.A, lambda_h=section.lambda_h, R_b=R_b, R_sc=steel.R_sc)


def _forces(s: Solution, i: RcColumnInputs) -> Forces:
    N = design_force(s, i.gamma_n, i.N)
    if i.N_l is None:
        s.say(_("The whole force is taken as long-term, which is on the safe side."))
        return Forces(N, N, named("k_l", 1))
    N_l = s.step(factored_force, i.gamma_n, i.N_l, name="N_l_d", title=_("Its long-term part"))
    return Forces(N, N_l, s.step(long_term_share, N_l, N) if s.norm == "SNiP" else N_l.magnitude / N.magnitude)


def _sides(s: Solution, task: Task) -> tuple[Length, Length]:
    i = task.i
    if i.b is not None and i.h is not None:
        b, h = i.b.magnitude, i.h.magnitude
    else:
        s.say(_("A side that is not given is the least, from 300 mm in steps of 50 mm, for which a cage passes."))
        b, h = select(s, _plausible_sides(task), lambda page, sides: _try_sides(page, task, *sides), 0).best
    return (
        s.adopt("b", _("Width of the column"), i.b, Q(b, "mm")),
        s.adopt("h", _("Depth of the column's section"), i.h, Q(h, "mm")),
    )


def _plausible_sides(task: Task) -> list[tuple[float, float]]:
    """Leaves out what is too slender, or too weak even with the most steel and no buckling to speak of."""
    i = task.i
    every = [(side if i.b is None else i.b.magnitude, side if i.h is None else i.h.magnitude) for side in SIDES]
    stress = 0.95 * (1.1 * in_unit(task.R_b, "MPa") + MOST_STEEL * in_unit(task.steel.R_sc, "MPa"))
    force, thinnest = in_unit(task.forces.N, "N"), in_unit(task.l_ef, "mm") / MOST_SLENDER
    fit = [(b, h) for b, h in every if at_most(thinnest, min(b, h)) and b * h * stress >= force]
    return fit or every[-1:]


def _try_sides(s: Solution, task: Task, b: float, h: float) -> None:
    section = _section(s, task, b, h)
    _verify(s, task, section, _select_cage(s, task, section, runners_up=0).best)


def _section(s: Solution, task: Task, b: float, h: float) -> Section:
    width, depth = Q(b, "mm", "b"), Q(h, "mm", "h")
    A = s.step(rectangle_area, width, depth)
    side, key = (width, "b") if b <= h else (depth, "h")
    return Section(b, h, A, slenderness(s, task.i, task.l_ef, side, key if key in task.i.given else "l"))


def _cages(task: Task, section: Section) -> list[Cage]:
    """Every set of bars worth a look, lightest first."""
    i, b, h = task.i, section.b, section.h
    sizes = [i.d_s] if i.d_s is not None else rebar_diameters(i.norm, i.bar_class, 16 if min(b, h) >= 250 else 12)
    if not sizes:
        raise InputError("rebar", _("class {name} is not made thick enough for a column's bars", name=i.bar_class))
    covers = {size.magnitude: cover_for(i, size.magnitude) for size in sizes}
    if i.n_s is not None:
        counts = [int(i.n_s)]
    else:
        deepest = Cage(b, h, 4, *max(covers.items())).a
        fewest = 2 * sum(max(ceil((side - 2 * deepest) / WIDEST_PITCH), 1) for side in (b, h))
        most = min(int(2 * (b + h) / 100), 60)
        # Six or ten bars would leave a square column much weaker one way.
        counts = [n for n in range(fewest, most + 1, 2) if b != h or n not in (6, 10)]
    cages = [Cage(b, h, n, d, cover) for n in counts for d, cover in covers.items()]
    return sorted(cages, key=lambda cage: (cage.area, cage.n))


def _select_cage(s: Solution, task: Task, section: Section, runners_up: int = 2) -> Selection[Cage]:
    known: dict[tuple[bool, ...], tuple[Cases, float]] = {}

    def demands(cage: Cage) -> tuple[Cases, float]:
        """The buckling factors and the required area, which only the layout of the bars changes."""
        layout = cage.layout if s.norm == "SNiP" else ()
        if layout not in known:
            page = Solution(s.norm)
            cases = required_area(page, task.i, cage, section.A, section.lambda_h, task.forces, task.R_b, task.steel)
            known[layout] = cases, in_unit(page.results["A_s_req"], "mm**2")
        return known[layout]

    cages = _cages(task, section)
    allowed = [cage for cage in cages if cage.area <= MOST_STEEL * section.b * section.h] or cages[:1]
    least = max(demands(min(allowed, key=lambda cage: (cage.a, cage.n)))[1], 0.001 * section.b * section.h)
    first = next((index for index, cage in enumerate(allowed) if cage.area >= least), len(allowed))
    worth_trying = allowed[max(first - 2, 0) :]
    return select(s, worth_trying, lambda page, cage: _verify(page, task, section, cage, demands(cage)[0]), runners_up)


def _verify(s: Solution, task: Task, section: Section, cage: Cage, cases: Cases | None = None) -> None:
    i = task.i
    cases = cases or required_area(s, i, cage, section.A, section.lambda_h, task.forces, task.R_b, task.steel)
    n_s = s.adopt("n_s", _("Number of longitudinal bars"), i.n_s, cage.n)
    d_s = s.adopt("d_s", _("Diameter of the longitudinal bars"), i.d_s, Q(cage.d, "mm"))
    A_s = s.step(bars_area, n_s, d_s)
    check_ratio(s, A_s, section.A, section.lambda_h)
    check_bars(s, i, cage)
    s.heading(_("Capacity of the column"))
    check_capacity(s, cases, section.A, A_s)
    s.heading(_("Transverse bars"))
    check_ties(s, i, cage)
    s.publish(n_s=cage.n, d_s=d_s, A_s=A_s)

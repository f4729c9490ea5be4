"""A simply supported prestressed floor slab, hollow-core or ribbed, at the ultimate limit state."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from math import ceil, pi

from calc.concrete.bars import bars_area, designation
from calc.concrete.rc_slab.bending import ETA, Flexure, check_moment, design_for
from calc.concrete.rc_slab.figures import draw_sections, draw_span
from calc.concrete.rc_slab.inputs import EXAMPLE, SlabInputs
from calc.concrete.rc_slab.prestress import (
    boundary_zone,
    check_concrete_class,
    initial_prestress,
    lasting_prestress,
    suits,
)
from calc.concrete.rc_slab.section import Bars, Tee, check_placing, equivalent_section, fewest_bars, void_count
from calc.concrete.rc_slab.shear import Support, check_shear
from calc.concrete.strengths import (
    Rebar,
    concrete_strengths,
    duration_factor,
    rebar_diameters,
    rebar_strengths,
    working_strength,
)
from calc.core import (
    KN_M,
    Column,
    Force,
    Length,
    LineLoad,
    Moment,
    Q,
    Selection,
    Solution,
    Stress,
    _,
    formula,
    in_unit,
    select,
    sheet,
)
from calc.loads.factors import factored_force, factored_load, factored_moment
from calc.loads.statics import simple_moment, simple_shear

DEEPEST = 1200  # mm
MOST_TRIALS = 20  # sets heavier than that only over-reinforce the section


@dataclass(frozen=True)
class Task:
    """What is known before the bars are. `R_b` includes the service factor."""

    i: SlabInputs
    M: Moment
    R_b: Stress
    steel: Rebar
    sigma_sp: Stress
    p_sp: Stress | None
    depth: Length | None = None


@formula("q", "kN/m", system=KN_M)
def gathered_load(q_floor: Stress, b_n: Length) -> LineLoad:
    """Load per metre of the slab."""
    return q_floor * b_n


@sheet("rc-slab", _("Prestressed floor slab"), SlabInputs, EXAMPLE)
def rc_slab(s: Solution, i: SlabInputs) -> None:
    s.heading(_("Moment and shear force"))
    q, M, Q_max = _forces(s, i)

    s.heading(_("Concrete, bars and prestress"))
    concrete = concrete_strengths(s, i.concrete, show=("R_b",) if Q_max is None else ("R_b", "R_bt"))
    R_b = s.step(working_strength, duration_factor(i), concrete.R_b)
    steel = rebar_strengths(s, i.bar_class, i.d_s, show=("R_s", "R_sn", "E_s") if s.norm == "SP" else ("R_s", "R_sn"))
    task = Task(i, M, R_b, steel, *initial_prestress(s, i, steel))

    design = partial(_design, q=q, Q_max=Q_max, R_bt=concrete.R_bt)
    if i.is_ribbed and i.h is None:
        task = _with_depth(task, partial(design, runners_up=0))
    tee, bars = design(s, task)
    results = s.results

    label = designation(bars.n, results["d_s"], steel.name)
    stirrups = designation(None, results["d_sw"], i.stirrup_class) if "d_sw" in results else None
    title = _("Actual section of the slab and its equivalent T-section")
    s.figure(title, draw_sections, tee, bars, label, results["x"], stirrups, results.get("n_w", 0))
    s.conclude(
        _("Prestressed bars {bars}: capacity {M_u} against a moment of {M}.", bars=label, M_u=results["M_u"], M=M)
    )
    if stirrups:
        s.not_checked(_("The cover and the anchorage of the stirrups."))
        count, spacing = results["n_w"], results["spacing"]
        s.conclude(
            _("Stirrups {bars} at {spacing}; cages across the slab: {n}.", bars=stirrups, spacing=spacing, n=count)
        )
    s.not_checked(
        _("Cracking and deflection, which often govern a prestressed slab; the losses of prestress are not computed."),
        _("Anchorage of the bars and the moment in inclined sections; the ends at transfer of the prestress."),
        _("Local bending of the flange; manufacture, lifting and transport; fire resistance."),
    )
    s.publish(kind="ribbed" if i.is_ribbed else "hollow", M_max=M, R_b=concrete.R_b, R_s=steel.R_s)
    if Q_max is not None:
        s.publish(Q_max=Q_max)


def _forces(s: Solution, i: SlabInputs) -> tuple[LineLoad | None, Moment, Force | None]:
    if i.M_max is not None:
        M = s.step(factored_moment, i.gamma_n, i.M_max)
        return None, M, None if i.Q_max is None else s.step(factored_force, i.gamma_n, i.Q_max, name="Q_d")
    q = s.step(factored_load, i.gamma_n, s.step(gathered_load, i.q_floor, i.b_n) if i.q is None else i.q)
    M, Q_max = s.step(simple_moment, q, i.l), s.step(simple_shear, q, i.l)
    s.figure(_("Scheme of the slab, with the moments and shear forces"), draw_span, i.l, q, M, Q_max)
    return q, M, Q_max


def _design(
    s: Solution, task: Task, *, q: LineLoad | None, Q_max: Force | None, R_bt: Stress, runners_up: int = 2
) -> tuple[Tee, Bars]:
    i = task.i
    selection = select(s, _candidates(task), partial(_verify, task=task), runners_up)
    tee = _verify(s, selection.best, task=task, selection=selection if i.n_s is None or i.d_s is None else None)
    if not suits(i.concrete, i.bar_class):  # no choice of bars mends this, so it takes no part in their selection
        check_concrete_class(s, i.concrete, i.bar_class, selection.best.d)
    if Q_max is None:
        s.warn(_("Shear is not checked: give the shear force $Q_max$, or the load and the span."))
        s.not_checked(_("Shear in the inclined sections."))
    else:
        s.heading(_("Inclined sections"))
        R_bt = s.step(working_strength, duration_factor(i), R_bt, name="R_bt_d")
        check_shear(s, i, Support(tee, Q_max, q, task.R_b, R_bt), s.results["sigma_sp2"], s.results["A_sp"])
    return tee, selection.best


def _with_depth(task: Task, design: Callable[[Solution, Task], object]) -> Task:
    """The least depth of the ribs, from a twentieth of the span to an eighth, that is strong enough."""
    span = in_unit(task.i.l, "mm")
    least = max(ceil(span / 20 / 50 - 1e-9) * 50, 200)
    for depth in range(least, min(max(int(span / 8), least), DEEPEST) + 1, 50):
        task, page = replace(task, depth=Q(depth, "mm")), Solution(task.i.norm)
        design(page, task)
        if all(check.ok for check in page.checks if not check.detailing or check.id == "crack_spacing"):
            break
    return task


def _candidates(task: Task) -> list[Bars]:
    """Symmetric sets of bars, lightest first, from just under the area that the thinnest of them would need."""
    i = task.i
    if i.n_s is not None:
        counts = [int(i.n_s)]
    elif i.is_ribbed:
        counts = [2, 4, 6]
    else:
        voids = void_count(i)
        counts = [n for n in range(min(fewest_bars(i), voids + 1), voids + 2) if n % 2 == 0 or voids % 2 == 0]
    sizes = [i.d_s] if i.d_s is not None else rebar_diameters(i.norm, i.bar_class, 10, 32 if i.is_ribbed else 22)
    every = sorted((Bars(n, d.magnitude) for n in counts for d in sizes), key=lambda bars: (_area(bars), bars.n))
    h_0 = equivalent_section(Solution(i.norm), i, every[0], task.depth).h_0.magnitude
    least = in_unit(task.M, "N*mm") / (ETA.get(i.bar_class, 1) * task.steel.R_s.magnitude * h_0)
    first = next((index for index, bars in enumerate(every) if _area(bars) >= least), len(every))
    return every[max(first - 2, 0) : first + MOST_TRIALS]


def _area(bars: Bars) -> float:
    return bars.n * pi * bars.d**2 / 4


def _verify(s: Solution, bars: Bars, *, task: Task, selection: Selection[Bars] | None = None) -> Tee:
    i, steel = task.i, task.steel
    s.heading(_("Equivalent T-section"))
    tee = equivalent_section(s, i, bars, task.depth)

    s.heading(_("Boundary of the compressed zone"))
    sigma_sp2 = lasting_prestress(s, i, task.sigma_sp, task.p_sp, bars.n)
    flexure = Flexure(tee, task.R_b, steel.R_s, boundary_zone(s, i, steel, task.R_b, sigma_sp2), ETA.get(steel.name))

    s.heading(_("Required reinforcement"))
    design_for(s, flexure, task.M)

    s.heading(_("Prestressed bars and the moment that they carry"))
    if selection:
        selection.show(
            s,
            [Column(_("Set of bars")), Column(_("Area of the bars"), "cm**2")],
            lambda each: [designation(each.n, Q(each.d, "mm"), steel.name), Q(_area(each), "mm**2")],
        )
    n_s = s.adopt("n_s", _("Number of prestressed bars"), i.n_s, bars.n)
    d_s = s.adopt("d_s", _("Diameter of the prestressed bars"), i.d_s, Q(bars.d, "mm"))
    A_sp = s.step(bars_area, n_s, d_s, name="A_sp")
    check_moment(s, flexure, task.M, A_sp)
    check_placing(s, tee, bars)
    if suits(i.concrete, steel.name):
        check_concrete_class(s, i.concrete, steel.name, bars.d)
    s.publish(n_s=bars.n, d_s=d_s, A_sp=A_sp)
    return tee

"""The joint of the solid upper part of a column with its laced lower part."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from math import ceil, inf

from calc.core import (
    Area,
    Column,
    Force,
    InputError,
    Length,
    Modulus,
    Moment,
    Q,
    Quantity,
    Selection,
    Solution,
    Stress,
    _,
    at_most,
    compose,
    formula,
    in_unit,
    named,
    select,
    sheet,
    table,
)
from calc.steel.beam_column import steel_of
from calc.steel.butt_welds import BUTT_WELD, untested_butt_strength
from calc.steel.column_step.figures import draw_epures, draw_joint
from calc.steel.column_step.forces import TRAVERSE, traverse_demands
from calc.steel.column_step.inputs import EXAMPLE, Plate, Ribs, StepInputs
from calc.steel.column_step.traverse import (
    Joint,
    Traverse,
    check_plates,
    check_traverse,
    check_welds,
    shear_height,
    shear_strength_of,
)
from calc.steel.grades import Steel, resistance, strengths
from calc.steel.i_sections import CATALOGUES, IDimensions, ISection, catalogue_for, find_section, from_dimensions
from calc.steel.norms import STEEL_DENSITY
from calc.steel.plates import thicknesses

_MODULE = 50  # mm, of the height of the traverse
_TRIED_UNSIFTED = 6  # sizes; most joints need no more


@formula("sigma", "MPa")
def splice_compression(N: Force, A: Area, M: Moment, W: Modulus) -> Stress:
    return N / A + abs(M) / W


@formula("sigma", "MPa")
def splice_tension(N: Force, A: Area, M: Moment, W: Modulus) -> Stress:
    return abs(M) / W - N / A


@sheet("column-step", _("Step of a crane column"), StepInputs, EXAMPLE)
def column_step(s: Solution, i: StepInputs) -> None:
    s.heading(_("Weld 1: the butt splice of the upper part"))
    upper_steel = _check_splice(s, i)

    s.heading(_("Forces in the traverse"))
    demands = traverse_demands(s, i)
    s.figure(_("The traverse as a beam, without the crane load"), draw_epures, i, demands.worst)

    s.heading(_("Sizes of the traverse"))
    if isinstance(i.crane_branch, str):
        catalogue = catalogue_for(i.norm, i.catalogue)
        branch = find_section(i.crane_branch, catalogue, "crane_branch")
        s.uses(table(CATALOGUES[catalogue]))
    else:
        branch = from_dimensions(Solution(), i.crane_branch)
    s.state(_("{section}, the crane branch", section=branch.title), h_crane=branch.h, t_w1=branch.t_w, t_f1=branch.t_f)
    branch_steel = steel_of(s, branch, i.steel, i.R_y)
    joint = Joint(demands, branch, branch_steel, upper_steel, *_flanges(s, i, branch))
    size = _size(s, i, joint)
    s.figure(_("Step of the column"), draw_joint, i, joint, size)
    check_traverse(s, i, joint, size)

    if not at_most(i.b_bearing / 2, i.h_lower - i.h_upper - i.offset):
        s.warn(_("The end stiffener of the crane girder runs into the upper part of the column."))
    s.conclude(_("Traverse {h} high and {t} thick.", h=size.h_tr, t=size.t_tr))
    message = _(
        "To bear the crane girders, the traverse or a rib as thick runs at least {reach} beyond the branch's axis.",
        reach=named(None, i.b_bearing / 2 + i.t_pl, "mm"),
    )
    s.conclude(message)
    if size.t_ins is not None:
        s.conclude(_("The web of the crane branch is replaced by an insert {t} thick.", t=size.t_ins))
    s.not_checked(
        _("The web of the outer branch at the traverse, and the limits of the leg that its thickness sets."),
        _("The plate under the crane girders; the outstands and welds of the bottom plate and the top ribs."),
        _("Shear in the splice; fatigue; forces along the building."),
    )
    s.publish(h_tr=size.h_tr, t_tr=size.t_tr, **({} if size.t_ins is None else {"t_ins": size.t_ins}))
    s.publish(N_f=demands.N_f, F_tr=demands.F_tr, M_tr=demands.M_tr, Q_tr=demands.Q_tr, mass=_mass(i, joint, size))


def _check_splice(s: Solution, i: StepInputs) -> Steel:
    sizes = {"h": i.h_upper, "b": i.b_f, "t_w": i.t_w, "t_f": i.t_f}
    s.say(_("The weld has the section of the upper part. Each check takes its worst combination."))
    section = from_dimensions(Solution(), IDimensions.read(sizes))
    s.state(section.title, section.A, section.I_x, section.W_x)
    steel = strengths(s, i.steel, "plate", max(i.t_f, i.t_w), i.R_y)
    pushed, pulled = (
        max((rule.at(row.N, section.A, row.M, section.W_x) for row in i.forces), key=lambda step: step.value.magnitude)
        for rule in (splice_compression, splice_tension)
    )
    limit, advice = resistance.at(steel.R_y, i.gamma_c), _("Take a larger section for the upper part.")
    s.check("splice", _("splice in compression"), pushed, limit, clause=BUTT_WELD, advice=advice)
    if pulled.value.magnitude > 0:
        if not i.inspected:
            limit = resistance.at(s.step(untested_butt_strength, steel.R_y), i.gamma_c)
        s.check("splice_tension", _("splice in tension"), pulled, limit, clause=BUTT_WELD, advice=advice)
    s.publish(sigma_splice=pushed.value)
    return steel


def _flanges(s: Solution, i: StepInputs, branch: ISection) -> tuple[Plate, Ribs | None]:
    """Unless given, they fit between the flanges of the branch, and are as thick as the guide advises for its depth."""
    h, t_f = in_unit(branch.h, "mm"), in_unit(branch.t_f, "mm")
    t, b = 10 if h <= 500 else 12 if h <= 700 else 14, min(max(10 * int((h - 2 * t_f) / 10), 60), 3000)
    bottom = i.bottom_plate or Plate.read({"b": f"{b} mm", "t": f"{t} mm"})
    s.state(i.fields["bottom_plate"].label, b_b=bottom.b, t_b=bottom.t, clause=None if i.bottom_plate else TRAVERSE)
    s.publish(bottom_plate={"b": bottom.b, "t": bottom.t})
    if i.method == "guide":
        return bottom, None
    ribs = i.top_ribs or Ribs.read({"b": f"{max(min(10 * int(b / 20) - 20, 12 * t), 20)} mm", "t": f"{t} mm"})
    s.state(_("Each of the two top ribs, and its depth below the top"), b_r=ribs.b, t_r=ribs.t, c=ribs.depth)
    s.publish(top_ribs={"b": ribs.b, "t": ribs.t, "depth": ribs.depth})
    return bottom, ribs


def _size(s: Solution, i: StepInputs, joint: Joint) -> Traverse:
    span = in_unit(i.h_lower, "mm")
    lowest, highest = (_MODULE * ceil(max(share * span, 300) / _MODULE) for share in (0.4, 1))
    heights = [Q(h, "mm", "h_tr") for h in range(lowest, highest + 1, _MODULE)] if i.h_tr is None else [i.h_tr]
    R_s = shear_strength_of(Solution(), i, joint.branch_steel)

    def holds(t_web: Length, h: Length, margin: float = 1) -> bool:
        return at_most(margin * shear_height(joint.demands.F_tr, t_web, R_s, i.gamma_c), h)

    def sizes_with(t_ins: Length | None) -> list[Traverse]:
        enough = heights if t_ins is not None else [h for h in heights if holds(joint.branch.t_w, h)] or heights[-1:]
        webs = thicknesses(10, "t_tr", 40) if i.t_tr is None else [i.t_tr]
        return [Traverse(h, t, t_ins) for h in enough for t in webs]

    t_ins, may_insert = i.t_ins, i.t_ins is None and i.h_tr is None
    inserts = thicknesses(in_unit(joint.branch.t_w, "mm") + 1, "t_ins", 40) if may_insert else []
    if inserts and not holds(joint.branch.t_w, heights[-1]):
        inserts = [t for t in inserts if holds(t, heights[-1], 1.25)] or inserts[-1:]
        t_ins = inserts.pop(0)
        s.say(_("No height is enough for the web of the branch, so it gets an insert with a quarter to spare."))
    if i.h_tr is not None and i.t_tr is not None:
        size = Traverse(i.h_tr, i.t_tr, t_ins)
    else:
        selection = _select(i, joint, sizes_with(t_ins))
        if inserts and not selection.ok:
            thicker = _insert_for_welds(i, joint, replace(selection.best, h_tr=heights[-1]), inserts)
            if thicker is not None:
                s.say(_("The welds at the crane branch need a leg too large for its web, so it gets an insert."))
                t_ins, selection = thicker, _select(i, joint, sizes_with(thicker))
        if i.h_tr is None:
            s.say(_("The lightest web is taken, from 0.4 to 1.0 of the span in height."))
        columns = [Column(compose("$h_tr$"), "mm"), Column(compose("$t_tr$"), "mm")]
        selection.show(s, columns, lambda size: [size.h_tr, size.t_tr])
        size = selection.best
    s.adopt("h_tr", i.fields["h_tr"].label, i.h_tr, size.h_tr)
    s.adopt("t_tr", i.fields["t_tr"].label, i.t_tr, size.t_tr)
    if t_ins is not None:
        s.adopt("t_ins", _("Insert in the web of the crane branch"), i.t_ins, t_ins)
    return size


def _insert_for_welds(i: StepInputs, joint: Joint, size: Traverse, inserts: list[Length]) -> Length | None:
    """The thinnest that lets the welds at the crane branch pass; None if they pass as they are, or with none."""

    def welds_pass(t_ins: Length | None) -> bool:
        t_tr = size.t_tr if t_ins is None or i.t_tr is not None else max(size.t_tr, t_ins)
        page = Solution(i.norm)
        try:
            check_traverse(page, i, joint, Traverse(size.h_tr, t_tr, t_ins))
        except InputError:
            return False
        return all(check.ok for check in page.checks if check.id.startswith("branch_weld"))

    return None if welds_pass(size.t_ins) else next(filter(welds_pass, inserts), None)


def _select(i: StepInputs, joint: Joint, sizes: list[Traverse]) -> Selection[Traverse]:
    """The plates are settled first, since each trial of the welds is a selection of its own."""
    s = Solution(i.norm)
    sizes.sort(key=lambda size: (size.h_tr.magnitude * size.t_tr.magnitude, size.h_tr.magnitude))
    R_s = 1.4 * in_unit(shear_strength_of(Solution(), i, joint.upper_steel), "MPa")  # a thinner plate is stronger
    least = in_unit(joint.demands.Q_tr, "N") / (i.gamma_c * R_s)
    sizes = [size for size in sizes if size.h_tr.magnitude * size.t_tr.magnitude >= least] or sizes[-1:]
    plates = select(s, sizes, lambda page, size: check_plates(page, i, joint, size), runners_up=0)
    tried = _weldable(i, joint, sizes[sizes.index(plates.best) :]) if plates.ok else [plates.best]
    return select(s, tried, lambda page, size: check_traverse(page, i, joint, size), runners_up=1)


def _weldable(i: StepInputs, joint: Joint, sizes: list[Traverse]) -> Iterator[Traverse]:
    """The first few, then those whose welds pass. Height never harms a weld, so the least is found by halving."""

    def welds_pass(size: Traverse) -> bool:
        page = Solution(i.norm)
        try:
            check_welds(page, i, joint, size, *check_plates(Solution(i.norm), i, joint, size))
        except InputError:
            return False
        return page.ok

    @cache
    def least_height(t: float) -> float:
        rising = [size for size in sizes if size.t_tr.magnitude == t]
        if not welds_pass(rising[-1]):
            return inf
        return float(rising[bisect_left(rising, True, hi=len(rising) - 1, key=welds_pass)].h_tr.magnitude)

    yield from sizes[:_TRIED_UNSIFTED]
    yield from (size for size in sizes[_TRIED_UNSIFTED:] if size.h_tr.magnitude >= least_height(size.t_tr.magnitude))


def _mass(i: StepInputs, joint: Joint, size: Traverse) -> Quantity:
    """Of the web, the bottom plate and the ribs."""
    h_w = size.h_tr - joint.bottom.t
    area = h_w * size.t_tr + joint.bottom.b * joint.bottom.t
    if joint.ribs:
        area += 2 * joint.ribs.b * joint.ribs.t
    vertical_ribs = (2 if i.offset.magnitude else 1) * i.b_f * i.t_f * h_w
    return named("m", (STEEL_DENSITY * (area * i.h_lower + vertical_ribs)).to("kg"))

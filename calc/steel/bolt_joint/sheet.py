"""A bolted joint of plates, on ordinary or friction bolts."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import partial

from calc.core import Column, InputError, Q, Solution, _, at_most, select, sheet
from calc.steel.bolt_joint.bolt_checks import Loads, check_bolts
from calc.steel.bolt_joint.figures import draw_joint
from calc.steel.bolt_joint.inputs import EXAMPLE, BoltInputs
from calc.steel.bolt_joint.layout import Layout, lay_out, line_counts, side_distance
from calc.steel.bolt_joint.plate_checks import check_plate, check_spacing
from calc.steel.bolts import find_bolt
from calc.steel.grades import Steel
from calc.steel.joined_parts import acts, design_loads, joint_steel

_DIAMETERS = (20, 24, 16, 27, 30)  # mm, the most usual first
_LONGEST_LINE = 8  # bolts, when selecting


@sheet("bolt-joint", _("Bolted joint"), BoltInputs, EXAMPLE)
def bolt_joint(s: Solution, i: BoltInputs) -> None:
    s.heading(_("The plate and the pattern of bolts"))
    loads = Loads(*design_loads(s, i.gamma_n, N=i.N, Q=i.Q, M=i.M, N_t=i.N_t))
    steel = joint_steel(Solution(s.norm), i.steel, "plate", i.t, i.R_y)
    verify = partial(_verify, i=i, loads=loads)
    if i.d_b is None or i.n_along is None or i.n_across is None:
        if i.d_b is None:
            s.say(_("The diameters are tried from the most usual, М20; for each, the patterns with the fewest bolts."))
        selection = select(s, _layouts(s, i, loads, steel), verify, runners_up=1)
        columns = [Column(_("Bolt")), Column(_("Along × across")), Column(_("Width of the joined plate"), "mm")]
        selection.show(s, columns, lambda each: [each.bolt.name, f"{each.n_1} × {each.n_2}", each.b])
        p = selection.best
    else:
        p = lay_out(i, steel, loads.N, find_bolt(i.d_b, i.hole_clearance), int(i.n_along), int(i.n_across))
    if i.t_cover is None and i.n_s == 2:
        s.say(_("The covers are together no thinner than the plate, and thick enough not to gape between the bolts."))
    _adopt(s, i, p)
    verify(s, p)
    forces = [s.results[key] for key in ("N_x", "N_y", "N_b")] if i.is_eccentric else []
    s.figure(_("The pattern of bolts"), draw_joint, i, loads, p, forces)

    s.conclude(
        _(
            "Bolts {name}: {n} in all, {n_1} along by {n_2} across, in holes of {d}.",
            name=p.bolt.name,
            n=p.n,
            n_1=p.n_1,
            n_2=p.n_2,
            d=p.bolt.d,
        )
    )
    s.conclude(_("The plate is {b} wide; each part that laps it is {t_c} thick.", b=p.b, t_c=p.t_c))
    s.not_checked(_("Tearing out of a block of the plate; buckling of a compressed plate; fatigue."))
    if i.n_s == 1 and i.is_sheared:
        s.not_checked(_("Bending of the plates from the offset of a lap joint."))
    if acts(i.N_t):
        s.not_checked(_("Bending of the plates under the bolts' tension, and the prying force that it adds."))


def _layouts(s: Solution, i: BoltInputs, loads: Loads, steel: Steel) -> Iterator[Layout]:
    """For each diameter and number of lines, the shortest line whose bolts hold."""

    def holds(layout: Layout) -> bool:
        page = Solution(s.norm)
        check_bolts(page, i, loads, steel, layout)
        return page.ok

    usual = [Q(d, "mm") for d in _DIAMETERS if d < 30 or not i.is_friction or i.R_bun is not None]
    for d_b in usual if i.d_b is None else [i.d_b]:
        bolt, found = find_bolt(d_b, i.hole_clearance), []
        for n_2 in line_counts(i, steel, loads.N, bolt):
            layout = partial(lay_out, i, steel, loads.N, bolt, n_2=n_2)
            if i.n_along is not None:
                if not (acts(i.M) and i.n_along * n_2 == 1):
                    found.append(layout(int(i.n_along)))
                continue
            counts = range(1 if n_2 > 1 and i.s is None and (n_2 == 2 or i.b is not None) else 2, _LONGEST_LINE + 1)
            index = bisect_left(counts, True, hi=len(counts) - 1, key=lambda n_1: holds(layout(n_1)))
            found.append(layout(counts[index]))
        if not found and i.d_b is not None:
            raise i.error("M", _("one bolt carries no moment"))
        yield from sorted(found, key=lambda each: (each.n, each.n_1 > 2 * each.n_2 + 1, each.b.magnitude))


def _adopt(s: Solution, i: BoltInputs, p: Layout) -> None:
    sizes = {"d_b": p.bolt.d_b, "n_along": Q(p.n_1, "", "n_1"), "n_across": Q(p.n_2, "", "n_2")}
    sizes |= ({"s": p.s} if p.n_1 > 1 else {}) | ({"g": p.g} if p.n_2 > 1 else {})
    for key, size in (sizes | {"a": p.a, "b": p.b, "t_cover": p.t_c}).items():
        s.publish(**{key: s.adopt(size.symbol, i.fields[key].label, getattr(i, key), size)})
    s.step(side_distance, p.b, p.n_2, p.g)
    s.publish(n_along=p.n_1, n_across=p.n_2, n=p.n, d=p.bolt.d, c=p.c)


def _verify(s: Solution, p: Layout, *, i: BoltInputs, loads: Loads) -> None:
    if 2 * p.c.magnitude <= p.bolt.d.magnitude or (p.n_2 > 1 and at_most(p.g, p.bolt.d)):
        raise InputError("g" if i.g is not None else "b", _("the holes do not fit in the width of the plate"))
    steel = joint_steel(s, i.steel, "plate", i.t if at_most(p.t_c, i.t) else p.t_c, i.R_y)
    check_bolts(s, i, loads, steel, p)
    if i.is_sheared:
        check_plate(s, i, loads, steel.R_y, p)
    check_spacing(s, i, steel, p)

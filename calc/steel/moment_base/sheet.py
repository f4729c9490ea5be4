"""The base of an I-column, or of a branch of a laced column, with two traverses and anchor bolts in tension."""

from calc.core import Q, Solution, _, at_most, in_unit, sheet
from calc.core.selection import warn_of_nearest_miss
from calc.steel.footing import adopt_plate, bearing_strength, i_column, state_foundation
from calc.steel.moment_base.anchors import size_anchor_plate, size_bolts
from calc.steel.moment_base.figures import Base, draw_base, draw_pressure
from calc.steel.moment_base.inputs import EXAMPLE, MomentBaseInputs
from calc.steel.moment_base.plate import THINNEST_TRAVERSE, Task, check_plate, select_plate
from calc.steel.moment_base.pressure import bolt_pull, combinations
from calc.steel.moment_base.traverse import size_traverse
from calc.steel.moment_base.traverse_forces import bolt_overhang, traverse_forces

_DRAWN = ("B_pl", "L_pl", "t_pl", "t_tr", "h_tr", "k_f", "d_bolt", "b_ap", "t_ap")


@sheet("moment-base", _("Column base with traverses and anchor bolts"), MomentBaseInputs, EXAMPLE)
def moment_base(s: Solution, i: MomentBaseInputs) -> None:
    s.heading(_("Column and concrete"))
    task = Task(
        i, i_column(s, i.section, i.catalogue), combinations(s, i), bearing_strength(s, i), i.method or "fields"
    )
    _refuse_small_plate(task)

    s.heading(_("Pressure under the plate"))
    task, selected = select_plate(s, task)
    plate = adopt_plate(s, i, selected)
    footprint, plate_steel = check_plate(s, task, plate)
    if not s.ok and any(size is None for size in (i.B_pl, i.L_pl, i.t_pl)):
        warn_of_nearest_miss(s)

    s.heading(_("Anchor bolts"))
    pulls = []
    for load in task.loads:
        s.heading(load.title, 2)
        pulls.append(bolt_pull(s, load, plate.L, i.c_bolt))
    s.figure(
        _("Pressure under the plate and the force in the bolts"),
        draw_pressure,
        plate.L,
        i.c_bolt,
        footprint.pressures,
        pulls,
    )
    s.heading(_("Size of the bolts"), 2)
    Z = s.state(
        _("Greatest force in the bolts of one side"), max((pull.Z for pull in pulls), key=lambda Z: Z.magnitude)
    )
    bolts = size_bolts(s, i, Z)

    s.heading(_("Traverses"))
    l_z = s.step(bolt_overhang, footprint.d, i.c_bolt)
    forces = traverse_forces(s, task, plate, footprint, pulls, l_z)
    traverse = size_traverse(s, task, plate, plate_steel, footprint, forces, l_z)

    s.heading(_("Anchor plates"))
    across = size_anchor_plate(s, i, Z, bolts, task.column.b, traverse.t, l_z)

    s.heading(_("Foundation and drawing"))
    sizes = {key: in_unit(s.results[key], "mm") for key in _DRAWN}
    s.conclude(
        _("Plate {L_pl} × {B_pl} × {t_pl} mm, traverses {h_tr} × {t_tr} mm, welds with a leg of {k_f} mm.", **sizes)
    )
    s.conclude(
        _(
            "Anchor bolts: {count} of {d_bolt} mm, under two anchor plates of {b_ap} × {t_ap} mm.",
            count=2 * i.n_bolts,
            **sizes,
        )
    )
    state_foundation(s, i, plate)
    base = Base(task.column, footprint.area, across, task.method == "fields", in_unit(i.c_bolt, "mm"), **sizes)
    s.figure(_("The base; the hatched area bears on the concrete"), draw_base, base)
    s.publish(l_tr=Q(2 * base.end, "mm"), l_ap=Q(2 * base.anchor_y, "mm"), b_column=task.column.b)
    s.publish(method=task.method, R_b_loc=task.R_b_loc, Z=Z)
    if i.N_a is None and i.M.magnitude:
        s.warn(
            _(
                "The bolts are sized for the main combination alone. "
                "The least force with the greatest moment usually governs: give $N_a$ and $M_a$."
            )
        )
    s.not_checked(
        _("Shear at the base, and a moment about the other axis."),
        _("The column itself, the foundation and the embedment of the bolts."),
        _("Preload and fatigue of the bolts, and their spacing in the concrete."),
        _("Local buckling of the traverses and their bearing under the anchor plates."),
    )


def _refuse_small_plate(task: Task) -> None:
    i, column = task.i, task.column
    if i.L_pl is not None and at_most(i.L_pl, column.h):
        raise i.error("L_pl", _("the plate must be longer than the column is deep, {depth}", depth=column.h))
    if i.B_pl is not None and at_most(
        i.B_pl, least := column.b + 2 * (THINNEST_TRAVERSE if i.t_tr is None else i.t_tr)
    ):
        raise i.error("B_pl", _("the plate must be wider than the column with its traverses, {least}", least=least))

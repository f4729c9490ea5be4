"""Anchor bolts, and the plates that carry their pull to the tops of the traverses."""

from dataclasses import dataclass

from calc.core import (
    Area,
    Force,
    Length,
    Moment,
    Q,
    Row,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    join,
    round_up,
    select,
    table,
)
from calc.core.selection import warn_of_nearest_miss
from calc.steel.grades import strengths
from calc.steel.moment_base.inputs import MomentBaseInputs
from calc.steel.norms import COLUMNS_GUIDE
from calc.steel.plates import thicknesses

ANCHOR_PLATES = COLUMNS_GUIDE("1.24")
_TABLE = "steel/anchor_bolts"
_THINNEST = 24  # mm, the least bolt of a fixed base
_NUT_ROOM = Q(30, "mm", "e_0")


@dataclass(frozen=True)
class Bolts:
    """`b_ap` is the usual width of their anchor plate; the table has neither it nor `d_hole` for some diameters."""

    d: Length
    d_hole: Length | None
    b_ap: Length | None


@formula("N_bolt", "kN")
def force_per_bolt(Z: Force, n_bolt: float) -> Force:
    return Z / n_bolt


@formula("N_bolt_u", "kN")
def bolt_capacity(A_bn: Area, R_ba: Stress) -> Force:
    """Capacity of one bolt."""
    return A_bn * R_ba


@formula("e_req", "mm", clause=COLUMNS_GUIDE())
def bolt_clearance(d_bolt: Length, e_0: Length) -> Length:
    """Room for the nut, from a bolt to the face of the traverse."""
    return max(d_bolt, d_bolt / 2 + e_0)


@formula("s_bolt", "mm")
def inner_spacing(b: Length, e_bolt: Length) -> Length:
    return b - 2 * e_bolt


@formula("s_min", "mm")
def least_spacing(d_bolt: Length) -> Length:
    return 2.5 * d_bolt


@formula("M_ap", "kN*m", clause=ANCHOR_PLATES)
def anchor_plate_moment(Z: Force, n_bolt: float, e_bolt: Length, t_tr: Length) -> Moment:
    """Moment in the anchor plate, a beam on the two traverses."""
    return Z / n_bolt * (e_bolt + t_tr / 2)


@formula("M_ap", "kN*m", clause=ANCHOR_PLATES)
def central_bolt_moment(Z: Force, b: Length, t_tr: Length) -> Moment:
    """Moment in the anchor plate, a beam on the two traverses."""
    return Z * (b + t_tr) / 4


@formula("M_ap_u", "kN*m")
def anchor_plate_capacity(R_y: Stress, gamma_c: float, b_ap: Length, d_hole: Length, t_ap: Length) -> Moment:
    """Moment that its net section can carry."""
    return R_y * gamma_c * (b_ap - d_hole) * t_ap**2 / 6


@formula("b_max", "mm")
def widest_anchor_plate(l_z: Length) -> Length:
    return 2 * l_z


def size_bolts(s: Solution, i: MomentBaseInputs, Z: Force) -> Bolts:
    rows = table(_TABLE).where(steel=i.bolt_steel)

    def row_of(d: Length) -> Row:
        row = next((row for row in rows if at_most(d, row["d_bolt"]) and at_most(row["d_bolt"], d)), {})
        if not row and (i.A_bn is None or i.R_ba is None):
            known = join(f"{row['d_bolt'].magnitude:g}" for row in rows)
            raise i.error(
                "d_bolt",
                _("bolts of this steel are tabulated for {known} mm; for another give $A_bn$ and $R_ba$", known=known),
            )
        return row

    def verify(s: Solution, d: Length) -> None:
        row = row_of(d)
        if i.A_bn is None or i.R_ba is None:
            s.uses(table(_TABLE))
        A_bn, R_ba = (
            s.state(i.fields[key].label, row[key])
            if getattr(i, key) is None
            else s.override(i.fields[key].label, getattr(i, key))
            for key in ("A_bn", "R_ba")
        )
        N_u = s.step(bolt_capacity, A_bn, R_ba)
        advice = _("Take thicker or more bolts, or set them farther out.")
        s.check("bolts", _("tension in the anchor bolts"), force_per_bolt.at(Z, i.n_bolts), N_u, advice=advice)
        advice = _("Set the bolts farther out.")
        s.check("bolt_room", _("room for the bolts beyond the plate"), d, i.c_bolt, advice=advice, detailing=True)
        s.publish(d_bolt=d, n_bolts=i.n_bolts, N_bolt_u=N_u)

    s.state(i.fields["n_bolts"].label, n_bolt=i.n_bolts)
    usual = [row["d_bolt"] for row in rows if row["d_hole"] is not None and row["d_bolt"].magnitude >= _THINNEST]
    d = i.d_bolt
    if d is None:
        selection = select(s, usual, verify, runners_up=0)
        d = selection.best
        if not selection.ok:
            warn_of_nearest_miss(s)
    if s.norm != "SNiP" and (i.A_bn is None or i.R_ba is None):
        s.say(
            _(
                "The bolts' values of the current norm are not confirmed, so those of SNiP II-23-81 are taken; "
                "give $A_bn$ and $R_ba$ to change them."
            )
        )
    verify(s, s.adopt("d_bolt", _("Diameter of the anchor bolts"), i.d_bolt, d))
    row = row_of(d)
    return Bolts(d, row.get("d_hole"), row.get("b_ap"))


def size_anchor_plate(
    s: Solution, i: MomentBaseInputs, Z: Force, bolts: Bolts, b: Length, t_tr: Length, l_z: Length
) -> list[float]:
    """`l_z` runs from the flange to the bolts. Returns the bolts' distances from the web's axis in millimetres."""
    if bolts.d_hole is None:
        i.need("d_hole", "b_ap")
    title = _("Hole in the anchor plate")
    d_hole = s.state(title, bolts.d_hole) if i.d_hole is None else s.override(title, i.d_hole)
    if at_most(d_hole, bolts.d):
        raise i.error("d_hole", _("the hole must be wider than the bolt"))
    if i.b_ap is not None and at_most(i.b_ap, d_hole):
        raise i.error("b_ap", _("the anchor plate must be wider than its hole, {d_hole}", d_hole=d_hole))
    M, positions = _place_bolts(s, i, Z, bolts.d, b, t_tr)
    grade, key = i.parts_steel

    def verify(s: Solution, sizes: tuple[Length, Length]) -> None:
        b_ap = s.adopt("b_ap", _("Width of the anchor plate"), i.b_ap, sizes[0])
        t_ap = s.adopt("t_ap", _("Thickness of the anchor plate"), i.t_ap, sizes[1])
        R_y = strengths(s, grade, "plate", t_ap, i.R_y_ap, key).R_y
        M_u = s.step(anchor_plate_capacity, R_y, i.gamma_c_tr, b_ap, d_hole, t_ap)
        s.check(
            "anchor_plate",
            _("bending of the anchor plate"),
            M,
            M_u,
            advice=_("Take a thicker or wider anchor plate, or a steel that is rolled thicker."),
        )
        title, advice = _("room for the anchor plate beside the column"), _("Set the bolts farther out.")
        s.check("anchor_plate_room", title, b_ap, widest_anchor_plate.at(l_z), advice=advice, detailing=True)
        s.publish(b_ap=b_ap, t_ap=t_ap, M_ap=M, M_ap_u=M_u)

    widths = (
        [i.b_ap] if i.b_ap is not None else [Q(in_unit(bolts.b_ap, "mm") + more, "mm") for more in (0, 40, 80, 160)]
    )
    options = [
        (width, t)
        for width in widths
        for t in (thicknesses(20, "t_ap") if i.t_ap is None else [i.t_ap])
        if not at_most(width, d_hole)
    ]
    if not options:
        i.need("b_ap")
    if i.b_ap is None:
        s.say(_("The anchor plate has the usual width for these bolts, and is widened only if no thickness is enough."))
    selection = select(s, options, verify, runners_up=0)
    if not selection.ok and (i.b_ap is None or i.t_ap is None):
        warn_of_nearest_miss(s)
    verify(s, selection.best)
    return positions


def _place_bolts(
    s: Solution, i: MomentBaseInputs, Z: Force, d: Length, b: Length, t_tr: Length
) -> tuple[Moment, list[float]]:
    title, advice = _("room for the nuts"), _("Take fewer or thinner bolts, or move them from the traverses.")
    if i.n_bolts == 1:
        s.check("nut_room", title, d, Q(in_unit(b, "mm") / 2, "mm", "e_bolt"), advice=advice, detailing=True)
        return s.step(central_bolt_moment, Z, b, t_tr), [0.0]
    if i.e_bolt is None:
        e = round_up(s.step(bolt_clearance, d, _NUT_ROOM), Q(5, "mm"))
        e = s.adopt("e_bolt", _("From a bolt to the face of the traverse"), None, e)
    else:
        e = i.e_bolt
        s.check("nut_room", title, d, e, advice=advice, detailing=True)
    s.publish(e_bolt=e)
    half, step = in_unit(b, "mm") / 2, in_unit(e, "mm")
    inner, outer = half - step, half + in_unit(t_tr, "mm") + step
    if i.n_bolts == 4:
        s.say(_("A bolt stands on either side of each traverse."))
        advice = _("Take two thicker bolts.")
        s.check(
            "bolt_spacing",
            _("spacing of the inner bolts"),
            least_spacing.at(d),
            inner_spacing.at(b, e),
            advice=advice,
            detailing=True,
        )
        offsets = [inner, outer]
    elif at_most(least_spacing(d), inner_spacing(b, e)):
        s.say(_("The bolts stand between the traverses."))
        offsets = [inner]
    else:
        s.say(_("Two nuts do not fit between the traverses, so the bolts stand outside them."))
        offsets = [outer]
    return s.step(anchor_plate_moment, Z, i.n_bolts, e, t_tr), [side * y for y in offsets for side in (-1, 1)]

"""Heights of the frame and depths of its columns, from the clearances of the cranes."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.core import Length, Q, Solution, _, at_most, formula, in_unit, named, round_up, table
from calc.core.units import N_MM
from calc.frame.common import TEXTBOOK
from calc.frame.cranes import Crane, rail_of
from calc.frame.frame_layout.inputs import LayoutInputs

_HEIGHTS, _DEPTHS = TEXTBOOK("2.2.1"), TEXTBOOK("2.2.2")
_SAG = ((18, 100), (24, 150), (30, 200))  # span in m, allowance in mm; 250 beyond


@dataclass(frozen=True)
class Heights:
    H_0: Length
    H_2: Length
    H_upper: Length
    H_lower: Length
    H: Length
    h_cb: Length
    h_r: Length


@dataclass(frozen=True)
class Depths:
    a: Length
    h_upper: Length
    h_lower: Length
    l_1: Length
    e_0: Length
    e_k: Length
    e_R: Length
    L_crane: Length


@formula("H_2_req", "mm", system=N_MM, clause=_HEIGHTS)
def crane_headroom(H_k: Length, c: Length, f: Length) -> Length:
    """Room above the rail: the crane, a safety gap and the sag of the roof."""
    return H_k + c + f


@formula("H", "mm", system=N_MM)
def added(x: Length, y: Length) -> Length:
    return x + y


@formula("H", "mm", system=N_MM)
def less(x: Length, y: Length) -> Length:
    return x - y


@formula("H_upper", "mm", system=N_MM, clause=_HEIGHTS)
def upper_height(h_cb: Length, h_r: Length, H_2: Length) -> Length:
    """Height of the upper part of the column."""
    return h_cb + h_r + H_2


@formula("H_lower", "mm", system=N_MM)
def lower_height(H_0: Length, H_upper: Length, H_base: Length) -> Length:
    """Height of the lower part of the column."""
    return H_0 - H_upper + H_base


@formula("h_min", "mm", system=N_MM)
def least_upper_depth(H_upper: Length) -> Length:
    return H_upper / 12


@formula("h_min", "mm", system=N_MM)
def least_lower_depth(H: Length) -> Length:
    return H / 20


@formula("l_1_req", "mm", system=N_MM, clause=_DEPTHS)
def rail_offset(B_1: Length, h_upper: Length, a: Length, c_1: Length, c_2: Length) -> Length:
    """Least distance from the grid line to the rail."""
    return B_1 + (h_upper - a) + c_1 + c_2


@formula("e_0", "mm", system=N_MM)
def axis_offset(h_lower: Length, h_upper: Length) -> Length:
    """Distance between the axes of the two parts."""
    return (h_lower - h_upper) / 2


@formula("e", "mm", system=N_MM)
def half(h: Length) -> Length:
    return h / 2


@formula("h", "mm", system=N_MM)
def twice(x: Length) -> Length:
    return 2 * x


@formula("h_upper_mid", "mm", system=N_MM)
def middle_upper_depth(h_upper: Length, a: Length) -> Length:
    """Upper part of a middle column, with the same clearance on both sides."""
    return 2 * (h_upper - a)


@formula("L_crane", "mm", system=N_MM)
def crane_span(L: Length, l_1: Length) -> Length:
    """Span of the crane."""
    return L - 2 * l_1


def _usual_girder_depth(s: Solution, i: LayoutInputs, crane: Crane) -> Length:
    row = crane.row or next((row for row in table("frame/cranes").rows if at_most(crane.Q, row["Q"])), None)
    if row is None or not at_most(i.B, Q(12, "m")):
        raise i.error("h_cb", _("the table has no depth of the crane girder for this bay and crane; give it"))
    s.uses(table("frame/cranes"))
    depth = row["h_cb_6" if at_most(i.B, Q(6, "m")) else "h_cb_12"]
    return s.state(_("Usual depth of the crane girder for this bay and crane"), h_cb_0=depth)


def heights(s: Solution, i: LayoutInputs, cranes: Sequence[Crane]) -> Heights:
    f = i.f
    if f is None:
        usual = next((sag for span, sag in _SAG if at_most(i.L, Q(span, "m"))), 250)
        f = s.state(_("Allowance for the sag of the roof"), f=Q(usual, "mm"), clause=_HEIGHTS)
    H_1 = named("H_1", i.H_1, "mm")
    needed = s.step(crane_headroom, max(crane.H_k for crane in cranes), Q(100, "mm"), f)
    H_0 = i.H_0
    if H_0 is None:
        rounded = s.state(_("Rounded up to a multiple of 200 mm"), H_2_min=round_up(needed, Q(200, "mm")))
        H_0 = s.step(added, H_1, rounded, name="H_0_req", title=_("Least height of the hall"))
        s.say(_("The height is a multiple of 1.2 m up to 10.8 m, and of 1.8 m above it. The rail keeps its level."))
        H_0 = round_up(H_0, Q(1200 if at_most(H_0, Q(10.8, "m")) else 1800, "mm"))
    elif at_most(H_0, H_1):
        raise i.error("H_0", _("the trusses must be above the rail"))
    H_0 = s.adopt("H_0", _("Height from the floor to the trusses"), i.H_0, H_0)
    H_2 = s.step(less, H_0, H_1, name="H_2", title=_("From the rail head to the trusses"))
    advice = _("Raise the trusses or lower the rail.")
    s.check("headroom", _("room for the crane under the trusses"), needed, H_2, clause=_HEIGHTS, advice=advice)

    h_r = s.state(_("Height of the rail {rail}", rail=cranes[0].rail), h_r=rail_of(s, cranes[0].rail)["h"])
    h_cb = i.h_cb
    if h_cb is None:
        usual_depth = _usual_girder_depth(s, i, cranes[0])
        least = s.step(upper_height, usual_depth, h_r, H_2, name="H_upper_req", title=_("Least height above the step"))
        s.say(_("This height is rounded up to a multiple of 200 mm, and the crane girder takes the surplus."))
        h_cb = Q(round(in_unit(round_up(least, Q(200, "mm")) - H_2 - h_r, "mm"), 6), "mm")
    h_cb = s.adopt("h_cb", _("Depth of the crane girder"), i.h_cb, h_cb)
    H_upper = s.step(upper_height, h_cb, h_r, H_2)
    H_lower = s.step(lower_height, H_0, H_upper, i.H_base)
    H = s.step(added, H_upper, H_lower, title=_("Height of the column from the base to the truss"))
    return Heights(H_0, H_2, H_upper, H_lower, H, h_cb, h_r)


def _grid_offset(i: LayoutInputs, crane: Crane) -> Length:
    if at_most(Q(980, "kN"), crane.Q):
        return Q(500, "mm")
    return Q(0 if at_most(crane.Q, Q(300, "kN")) and at_most(i.B, Q(6, "m")) else 250, "mm")


def depths(s: Solution, i: LayoutInputs, cranes: Sequence[Crane], high: Heights) -> Depths:
    module = Q(250, "mm")
    if i.a is None:
        s.say(_("The offset is 500 mm for cranes of 100 t and more, 0 up to 30 t in 6 m bays, else 250 mm."), _DEPTHS)
    a = s.adopt("a", _("Outer face of the column to the grid line"), i.a, _grid_offset(i, cranes[0]))
    stiff_upper, stiff_lower = least_upper_depth.at(high.H_upper), least_lower_depth.at(high.H)
    if i.h_upper is None:
        s.say(_("The upper part reaches at least 250 mm inside the grid line; depths are multiples of 250 mm."))
    inside = max(module, stiff_upper.value / 2) if i.spans > 1 else module  # a middle column is twice this deep
    if i.h_upper is None and not at_most(inside, module):
        s.say(_("A middle column is twice as deep as that reach, and must be stiff enough too."))
    usual = round_up(max(a + inside, stiff_upper.value), module)
    h_upper = s.adopt("h_upper", _("Depth of the upper part"), i.h_upper, usual)
    if at_most(h_upper, a):
        raise i.error("h_upper", _("the upper part must reach inside the grid line"))
    advice = _("Take a deeper section.")
    s.check("upper_depth", _("stiffness of the upper part"), stiff_upper, h_upper, clause=_DEPTHS, advice=advice)

    if i.duty == "heavy" if i.passage is None else i.passage:
        title, walkway = _("Safety gap, and the walkway with its railing"), 450
    else:
        title, walkway = _("Safety gap; there is no walkway"), 0
    gaps = s.state(title, c_1=Q(75, "mm"), c_2=Q(walkway, "mm"))
    needed = s.step(rail_offset, max(crane.B_1 for crane in cranes), h_upper, a, *gaps)
    usual = round_up(max(needed, stiff_lower.value - a), module) + a
    h_lower = s.adopt("h_lower", _("Depth of the lower part"), i.h_lower, usual)
    if at_most(h_lower, h_upper):
        raise i.error("h_lower", _("the lower part must be deeper than the upper one"))
    l_1 = s.step(
        less, h_lower, a, name="l_1", title=_("From the grid line to the rail, which is over the inner branch")
    )
    s.check("clearance", _("room for the crane beside the column"), needed, l_1, clause=_DEPTHS, advice=advice)
    s.check("lower_depth", _("stiffness of the lower part"), stiff_lower, h_lower, clause=_DEPTHS, advice=advice)
    L_crane = s.step(crane_span, i.L, l_1)

    s.heading(_("Offsets for the analysis"))
    e_0 = s.step(axis_offset, h_lower, h_upper)
    e_k = s.step(half, h_lower, name="e_k", title=_("Distance from the crane girder to the axis of the lower part"))
    e_R = s.step(
        half,
        h_upper,
        name="e_R",
        title=_("Distance from the truss's reaction, at the inner face, to the axis of the upper part"),
    )
    if i.spans > 1:
        upper_mid, title = s.step(middle_upper_depth, h_upper, a), _("stiffness of a middle column's upper part")
        s.check("upper_depth_mid", title, stiff_upper, upper_mid, clause=_DEPTHS, advice=advice)
        lower_mid = s.step(twice, l_1, name="h_lower_mid", title=_("Lower part of a middle column"))
        title = _("stiffness of a middle column's lower part")
        s.check("lower_depth_mid", title, stiff_lower, lower_mid, clause=_DEPTHS, advice=advice)
        s.publish(h_upper_mid=upper_mid, h_lower_mid=lower_mid)
    return Depths(a, h_upper, h_lower, l_1, e_0, e_k, e_R, L_crane)

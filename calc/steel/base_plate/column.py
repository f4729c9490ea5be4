"""The foot of the column: its outline on the plate, and the joint through which the force passes."""

from dataclasses import dataclass, replace
from math import floor

from calc.core import Force, Length, Q, Solution, _, at_most, formula, in_unit, named, select
from calc.draw import Point
from calc.steel.base_plate.inputs import PlainBaseInputs
from calc.steel.channels import channel_outline, find_channel, show_channel
from calc.steel.footing import i_column, weld_to_column
from calc.steel.grades import Steel
from calc.steel.section_figures import i_outline
from calc.steel.welds import WELD_ENDS, check_leg, check_weld_strength


@dataclass(frozen=True)
class Foot:
    """`parts` are polygons in millimetres with the depth along y. The walls of a box may be unknown."""

    h: Length
    b: Length
    b_f: Length
    t_w: Length | None
    t_f: Length | None
    parts: list[list[Point]]


@formula("sum_l_w", "cm")
def welds_round_i(b: Length, h: Length, t_w: Length, t_f: Length, delta: Length) -> Length:
    """Effective length of the eight welds along both faces of the flanges and the web."""
    return 4 * b - 2 * t_w + 2 * (h - 2 * t_f) - 8 * delta


@formula("sum_l_w", "cm")
def welds_round_channels(h: Length, b_f: Length, delta: Length) -> Length:
    """Effective length of the six welds along the outer faces of the channels."""
    return 2 * h + 4 * b_f - 6 * delta


@formula("sum_l_w", "cm")
def welds_round_box(h: Length, b: Length, delta: Length) -> Length:
    """Effective length of the four welds round the box."""
    return 2 * (h + b) - 4 * delta


def column_foot(s: Solution, i: PlainBaseInputs) -> Foot:
    if i.shape == "I":
        c = i_column(s, i.section, i.catalogue)
        return Foot(
            c.h, c.b, c.b, c.t_w, c.t_f, [i_outline(*(in_unit(x, "mm") for x in (c.h, c.b, c.t_w, c.t_f, c.r)))]
        )
    half = in_unit(i.b, "mm") / 2
    if i.shape == "box":
        y, t = in_unit(i.h, "mm") / 2, half / 15 if i.t_w is None else in_unit(i.t_w, "mm")
        left = [(0, y), (-half, y), (-half, -y), (0, -y), (0, t - y), (t - half, t - y), (t - half, y - t), (0, y - t)]
        return Foot(i.h, i.b, i.b, i.t_w, i.t_w, [left, [(-x, y) for x, y in left]])
    channel = find_channel(str(i.section))
    show_channel(s, replace(channel, b=named("b_f", channel.b)))
    if not at_most(2 * channel.b, i.b):
        raise i.error("b", _("two such channels are at least {least} wide", least=2 * channel.b))
    if not at_most(i.b, 2 * channel.b):
        s.warn(_("End battens must close the outline of the column and bear on the plate, as the channels do."))
    parts = [[(side * (x - half), y) for x, y in channel_outline(channel)] for side in (-1, 1)]
    return Foot(channel.h, i.b, named("b_f", channel.b), channel.t_w, channel.t_f, parts)


def join_to_plate(s: Solution, i: PlainBaseInputs, N: Force, foot: Foot, t_pl: Length, steel: Steel) -> None:
    """Fillet welds where they can carry the force; otherwise a weld as strong as the column."""
    if i.planed:
        s.say(_("The milled end bears on the planed plate, so the welds carry none of the compression."))
        s.publish(joint="milled")
        return
    t_w, k_f = foot.t_w, i.k_f

    def verify(s: Solution, k_f: Length) -> None:
        weld, title = weld_to_column(s, i, k_f, steel), _("welds to the plate")
        if i.shape == "I":
            length = s.step(welds_round_i, foot.b, foot.h, t_w, foot.t_f, WELD_ENDS)
        else:
            rule = welds_round_box if i.shape == "box" else welds_round_channels
            length = s.step(rule, foot.h, foot.b_f, WELD_ENDS)
        advice = _("Take a larger leg, a full-penetration weld or a milled end.")
        check_weld_strength(s, "weld", title, N, length, weld, 1.0, advice)
        joint = "two-sided" if i.shape == "I" else "one-sided"
        check_leg(s, "weld", title, weld, thinnest, t_pl, steel, joint)
        if not at_most(thickest, thinnest):  # the table may set a least leg for this wall alone
            check_leg(s, "weld_thick", _("welds of the thicker walls"), weld, thickest, t_pl, steel, joint)

    if t_w is not None:
        thinnest, thickest = (t_w, foot.t_f) if at_most(t_w, foot.t_f) else (foot.t_f, t_w)
    if t_w is not None and k_f is None:
        legs = [Q(leg, "mm", "k_f") for leg in range(4, min(max(floor(1.2 * in_unit(thinnest, "mm")), 4), 20) + 1)]
        found = select(s, legs, verify, runners_up=0)
        k_f = found.best if found.ok else None
    if k_f is None:
        s.say(
            _("The wall of the box is not given, so fillet welds are not sized.")
            if t_w is None
            else _("No fillet weld both carries the force and keeps within the limits of its leg.")
        )
        s.warn(_("Weld the column to the plate with full penetration, or mill its end and plane the plate."))
        s.publish(joint="full-penetration")
        return
    verify(s, s.adopt("k_f", _("Leg of the welds"), i.k_f, k_f))
    s.publish(joint="fillet", k_f=k_f)

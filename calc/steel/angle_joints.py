"""What the joints of a lattice of angles share: the gusset, the table of welds, the packing plates."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil

from calc.core import Column, Force, Length, Q, Solution, Stress, Text, _, at_most, compose, in_unit
from calc.steel.angle_members import CheckedBar
from calc.steel.angle_welds import GivenWeld, SideWeld, weld_angles
from calc.steel.angles import AngleSection, find_angle
from calc.steel.grades import Steel
from calc.steel.norms import SNIP, SP16
from calc.steel.welds import WeldInputs

PACKING = (SP16("7.2.6", confirmed=False), SNIP("5.7", confirmed=False))
# Up to this force, kN (the textbook gives 20 to 225 tonnes), so thick a gusset, mm.
_GUSSETS = ((196, 8), (441, 10), (736, 12), (1128, 14), (1619, 16), (2207, 18))
_THICKEST_GUSSET = 20


@dataclass(frozen=True)
class EndWelds:
    """The welds at one end of a member, with their working on a page of its own."""

    heel: SideWeld
    toe: SideWeld
    page: Solution


def read_angles(designation: str, key: str, paired: bool = True) -> AngleSection:
    """As `find_angle`, and 2L80x125x8 is the angle 125x80x8 with its short leg on the gusset."""
    match = re.fullmatch(r"(.*?)(\d+)\s*[xх×XХ*]\s*(\d+)(\s*[xх×XХ*].+)", designation)
    if match and int(match[2]) < int(match[3]):
        return find_angle(f"{match[1]}{match[3]}x{match[2]}{match[4]}", key, paired).turned()
    return find_angle(designation, key, paired)


def gusset_thickness(s: Solution, given: Length | None, N: Force) -> Length:
    """By the greatest force in a web member."""
    usual = next((t for most, t in _GUSSETS if at_most(N, Q(most, "kN"))), _THICKEST_GUSSET)
    title = _("Thickness of the gussets, for a greatest force of {N} in the web members", N=Q(in_unit(N, "kN"), "kN"))
    t_g = s.adopt("t_g", title, given, Q(usual, "mm"))
    if not at_most(N, Q(_GUSSETS[-1][0], "kN")):
        s.warn(_("The force is beyond the usual table of gussets: check their strength on the drawing of the joint."))
    elif not at_most(Q(usual, "mm"), t_g):
        s.warn(_("Gussets of {usual} are usual for this force: check the thinner ones.", usual=Q(usual, "mm")))
    return t_g


def end_welds(
    norm: str | None,
    i: WeldInputs,
    member: CheckedBar,
    t_g: Length,
    gusset: Steel,
    gamma_c: float,
    legs: tuple[Length | None, Length | None] = (None, None),
    R_un: Stress | None = None,
) -> EndWelds:
    """For the member's whole force. `legs` are the given ones, at the heel and at the toe."""
    page = Solution(norm)
    steels = tuple(steel if R_un is None else replace(steel, R_un=R_un) for steel in (member.steel, gusset))
    count, at_heel, at_toe = Q(member.count, "", "n_a"), GivenWeld(legs[0]), GivenWeld(legs[1])
    heel, toe = weld_angles(page, i, member.bar.N, member.angle, count, t_g, steels, gamma_c, at_heel, at_toe)
    return EndWelds(heel, toe, page)


def packing_plates(member: CheckedBar, l: Length) -> int:
    """At most 40 radii of one angle apart in compression, and at least two; 80 radii in tension."""
    if not member.bar.paired:
        return 0
    radii, fewest = (80, 1) if member.bar.N_c is None else (40, 2)
    return max(ceil(in_unit(l, "cm") / (radii * in_unit(member.angle.i_y, "cm"))) - 1, fewest)


def record(s: Solution, page: Solution, id: str, name: Text, *, in_full: bool) -> None:
    """Enter a page as one check, its governing one. Unless `in_full`, that check alone is shown, if it fails."""
    governing = page.governing
    assert governing
    check = replace(governing, id=id, title=compose("{name}, {check}", name=name, check=governing.title))
    s.checks.append(check)
    if in_full:
        s.blocks += page.blocks
    elif not check.ok:
        s.blocks.append(check)
    s.norms |= page.norms
    s.tables |= page.tables
    s.not_checked(*page.omissions)
    s.warnings += [warning for warning in page.warnings if warning not in s.warnings]


def record_welds(s: Solution, welds: EndWelds, id: str, name: Text, *, in_full: bool) -> None:
    """A weld is cut to length, so it is always nearly used up: only one that fails may govern the sheet."""
    record(s, welds.page, f"{id}_welds", name, in_full=in_full)
    s.checks[-1].detailing |= s.checks[-1].ok


def show_welds(s: Solution, rows: Sequence[tuple[Text, CheckedBar, EndWelds, Length]]) -> None:
    """A row is a member's name, its check, its welds and its length."""
    columns = [Column(_("Member")), Column(_("Section")), Column(compose("$N$"), "kN")]
    for side in ("heel", "toe"):
        columns += [Column(compose(f"${key}_{side}$"), unit) for key, unit in (("N", "kN"), ("k_f", "mm"), ("l", "mm"))]
    cells = [
        [name, member.label, member.bar.N]
        + [value for weld in (welds.heel, welds.toe) for value in (weld.N, weld.k_f, weld.l)]
        + [packing_plates(member, l) or None]
        for name, member, welds, l in rows
    ]
    s.table(_("Welds of one angle at each end of a member"), [*columns, Column(_("Packing plates"))], cells)
    if any(member.bar.paired for _name, member, _welds, _l in rows):
        text = _(
            "Packing plates join the two angles at most 40 radii of gyration of one angle apart in compression, "
            "with at least two to a member, and 80 radii apart in tension."
        )
        s.say(text, PACKING)

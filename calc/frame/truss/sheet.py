"""A roof truss of paired angles."""

from calc.core import KN_M, Force, Length, Q, Solution, _, formula, sheet
from calc.frame.truss.design import Design, design
from calc.frame.truss.figures import draw_members, draw_scheme
from calc.frame.truss.geometry import CHORDS, kind_of, label_of
from calc.frame.truss.inputs import EXAMPLE, TrussInputs
from calc.frame.truss.loads import light_share, node_loads, outline, roof_loads
from calc.frame.truss.stiffness import check_stiffness, limit_deflection, weigh
from calc.frame.truss.tables import results, show_forces, show_members
from calc.steel.angle_joints import gusset_thickness, record, record_welds, show_welds
from calc.steel.grades import strengths
from calc.steel.norms import SNIP, SP16

LENGTHS = (SP16("10.1.1", table="24"), SNIP("6.1", table="11", confirmed=False))


@formula("R", "kN", system=KN_M)
def reaction(P: Force, L: Length, d: Length) -> Force:
    """Reaction of a support under the dead load and the whole snow."""
    return P * L / (2 * d)


@formula("a", "mm")
def weld_gap(t_g: Length, a_0: Length = Q(20, "mm"), a_max: Length = Q(80, "mm")) -> Length:
    """Gap between the web members and the chord on a gusset."""
    return min(6 * t_g - a_0, a_max)


@sheet("truss", _("Roof truss of paired angles"), TrussInputs, EXAMPLE)
def truss(s: Solution, i: TrussInputs) -> None:
    s.heading(_("Outline and loads"))
    geometry, d = outline(s, i)
    roof = roof_loads(s, i, d)
    found = design(i, geometry, roof, limit_deflection(Solution(s.norm), i))
    loads = node_loads(s, i, roof, found.own)
    R = s.step(reaction, loads.P, i.L, d)
    s.figure(_("Scheme of the truss"), draw_scheme, geometry, loads.P)

    s.heading(_("Forces in the members"))
    _explain_forces(s, i)
    show_forces(s, found, bool(i.end_moments))
    s.figure(_("Half of the truss: design forces in kN, and sections. The depth is not to scale"), draw_members, found)

    s.heading(_("Sections of the members"))
    t_g = gusset_thickness(s, i.t_gusset, found.N_web)
    _members(s, i, found)

    s.heading(_("Welds to the gussets"))
    strengths(s, i.steel, "plate", t_g, i.R_y)
    s.step(weld_gap, t_g)
    _welds(s, found)

    s.heading(_("Deflection and stiffness"))
    check_stiffness(s, i, found, loads.P_n, d)
    s.heading(_("Mass"))
    mass = weigh(s, i, found)

    count = s.results["n_sizes"]
    if count > i.max_sizes and len(i.sections or ()) < len(found.members):
        s.warn(_("The number of distinct angles could not be brought down to {most}.", most=i.max_sizes))
    s.conclude(
        _("The truss weighs {mass}; distinct angles: {count}; gussets of {t_g}.", mass=mass, count=count, t_g=t_g)
    )
    s.not_checked(
        _("The outline and strength of the gussets, the support joints, the end posts and the splices."),
        _("Loads between the nodes, snow drifts, hanging loads and uplift by the wind."),
        _("The bracing that holds the chords out of the plane; stability during erection."),
    )
    s.publish(P=loads.P, P_dead=loads.P_dead, P_snow=loads.P_snow, R=R, t_gusset=t_g, **results(found))


def _explain_forces(s: Solution, i: TrussInputs) -> None:
    s.say(
        _(
            "The joints are hinges. Members are numbered from the support, and tension is positive. The force $n$ is "
            "that from a unit load on every top node. The design force adds to the dead load the worst of the snow on "
            "the whole span, on either half, or none."
        )
    )
    s.step(light_share, i.gamma_f_dead)
    if i.end_moments:
        s.say(
            _(
                "An end moment is a couple of forces $M$/$h_0$ on the chords, and the force along the girder acts on "
                "the bottom chord. The worst row is added, at either end, only where it increases the force."
            )
        )


def _members(s: Solution, i: TrussInputs, found: Design) -> None:
    text = _(
        "In the plane of the truss the effective length is $l$ for the chords and the support diagonal, and 0.8$l$ for "
        "the rest. Out of the plane it is the distance between restraints: every node is held unless given otherwise."
    )
    s.say(text, LENGTHS)
    _warn_of_bottom_chord(s, i, found)
    if len(i.sections or ()) < len(found.members):
        s.say(
            _(
                "The lightest set of angles from 50×5 up is found, of at most {most} sizes and with no two that have "
                "the same legs and less than 2 mm between their thicknesses. The top chord has one section in its "
                "first three panels and then in every two. The chords are enlarged if the deflection needs it.",
                most=i.max_sizes,
            )
        )
    show_members(s, found)
    s.say(
        _(
            "The first size of an unequal angle is the leg on the gusset. The last column is by strength or stability, "
            "whichever is higher. The most used member of each kind is worked in full; the rest are checked alike."
        )
    )
    kinds: dict[str, list[str]] = {}
    for name, each in found.members.items():
        web = "tie" if each.member.phi is None else "strut"
        kinds.setdefault(kind_of(name) if kind_of(name) in CHORDS else web, []).append(name)
    shown = {max(names, key=lambda name: found.members[name].member.utilization) for names in kinds.values()}
    for name, each in found.members.items():
        bar = each.member.bar
        if name in shown or not each.page.ok:
            s.heading(_("Member {name}, {section}", name=label_of(name), section=each.member.label), 2)
            forces = [N for N in (bar.N_t, bar.N_c) if N is not None]
            s.state(_("Force and effective lengths"), *forces, bar.l_ef_x, bar.l_ef_y)
        record(s, each.page, name, label_of(name), in_full=name in shown or not each.page.ok)


def _warn_of_bottom_chord(s: Solution, i: TrussInputs, found: Design) -> None:
    """No purlins hold a bottom chord, so the restraints that it is taken to have must be built on purpose."""
    if i.l_y_bottom is None and any(
        kind_of(name) == "bottom" and each.member.bar.N_c is not None and name not in (i.l_ef_y or ())
        for name, each in found.members.items()
    ):
        s.warn(
            _(
                "The bottom chord is compressed, and is taken as held out of the plane at every node. Brace those "
                "nodes, or give the real spacing of the restraints."
            )
        )


def _welds(s: Solution, found: Design) -> None:
    lengths = found.geometry.lengths
    show_welds(
        s, [(label_of(name), each.member, each.welds, Q(lengths[name], "m")) for name, each in found.members.items()]
    )
    s.say(
        _(
            "Each weld is sized for the member's whole force. A chord needs that only where it ends on a gusset; "
            "where it runs through, these welds are more than enough. Those of the support diagonal follow in full."
        )
    )
    for name in sorted(found.members, key=lambda name: name == "diag1"):
        record_welds(s, found.members[name].welds, name, label_of(name), in_full=name == "diag1")

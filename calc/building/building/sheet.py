"""A one-storey crane building of one span, from the roof to the settlement of its footings."""

from contextlib import suppress

from calc.building.building import figures, summary
from calc.building.building.chain import Chain, Unmade
from calc.building.building.geometry import Frame, frame_of
from calc.building.building.inputs import EXAMPLE, BuildingInputs
from calc.building.building.rounds import Round, settle
from calc.building.building.schedule import show_schedule
from calc.building.building.stages import STAGES, pin_key
from calc.building.building.supports import design_supports, footing_depth
from calc.core import Solution, _, at_most, join, named, sheet
from calc.core.blocks import Figure
from calc.core.sheet import Chapter
from calc.steel.moment_base.figures import draw_base

_SOIL = {"soil", "phi", "c", "gamma_II"}


@sheet("building", _("Steel frame of a crane building"), BuildingInputs, EXAMPLE)
def building(s: Solution, i: BuildingInputs) -> None:
    chain, settled = Chain(i), None
    rounds: list[Round] = []
    with suppress(Unmade):
        settled = settle(chain, rounds)
    footings = design_supports(chain)

    s.heading(_("Members and their governing checks"))
    summary.show_members(s, chain)
    with suppress(Unmade):
        _draw(s, chain, frame_of(chain))
    with suppress(Unmade):
        _check_fit(s, chain)
    if settled is not None:
        summary.show_rounds(s, rounds, settled)
    with suppress(Unmade):
        summary.show_balance(s, chain)
    if footings:
        summary.show_footing(s, footings, chain)
        s.publish(d=s.adopt("d", i.fields["d"].label, i.d, named(None, footing_depth(chain), "m")))
    with suppress(Unmade):
        show_schedule(s, chain)

    for key in (key for key in STAGES if key in chain.done):
        s.chapters.append(
            Chapter(key, STAGES[key].title, chain.done[key], key in ("loads", "analysis", "combinations"))
        )
        s.publish(**{pin_key(key, size): value for size, value in chain.sizes(key).items()})
        s.warnings += [join([STAGES[key].title, text], ". ") for text in chain.done[key].solution.warnings]
    if "step" in chain.done and "inspected" in chain.done["step"].inputs.given:
        s.warn(_("The butt splice of the upper part must be inspected by physical methods."))
    if footings:
        _warn_of_soil(s, chain)
    s.is_short = i.note == "short"
    _list_omissions(s, i)


def _check_fit(s: Solution, chain: Chain) -> None:
    """What no stage can see alone: that its parts have room beside the others."""
    i, crane, outer = chain.i, chain["crane_base"], chain["outer_base"]
    footing = chain["footing"]
    s.heading(_("Room for the bases and footings"))
    s.say(
        _(
            "A base must be no wider than the distance $h_0$ between the branches. The footing, $h$ high and $b$ wide, "
            "must fit in the depth $z_Q$ below the bases and in the spacing $B$ of the frames."
        )
    )
    widest = max(named(key, base[key], "mm") for base in (crane, outer) for key in ("B_pl", "l_ap"))
    title, advice = _("room for both base plates"), _("Take a deeper lower part.")
    s.check("base_room", title, widest, chain["lower"]["h_0"], advice=advice, detailing=True)
    title, advice = _("room for the footing under the bases"), _("Lay the footing deeper.")
    room = named("z_Q", footing_depth(chain) - i.H_base, "m")
    s.check("footing_room", title, footing["h"], room, advice=advice, detailing=True)
    title, advice = _("room between the footings of a row"), _("Pads do not suit this soil; take piles or a raft.")
    s.check("footing_gap", title, footing["b"], i.B, advice=advice, detailing=True)


def _draw(s: Solution, chain: Chain, frame: Frame) -> None:
    def figures_of(key: str) -> list[Figure]:
        return [block for block in chain.done[key].solution.blocks if isinstance(block, Figure)]

    def base(key: str) -> Figure:
        return Figure(STAGES[key].title, draw_base, figures_of(key)[-1].arguments)

    checks = {check.id: check for check in [*chain.done["truss"].solution.checks, *s.checks]}
    titles = {key: stage.title for key, stage in STAGES.items()}
    s.figure(_("The frame, coloured by utilisation"), figures.draw_utilization, frame, checks, titles)
    s.drawings = {
        "section": Figure(_("Cross-section of the building"), figures.draw_cross_section, (frame,)),
        "top-bracing": Figure(_("Plan of the top chords, with their bracing"), figures.draw_top_bracing, (frame,)),
        "bracing": figures_of("layout")[-1],
        "column": Figure(_("Elevation of the column"), figures.draw_column, (frame,)),
        "column-section": figures_of("lower")[0],
        "crane-base": base("crane_base"),
        "outer-base": base("outer_base"),
        "truss": Figure(_("Half of the roof truss, by the axes of its members"), figures.draw_truss, (frame,)),
    }


def _warn_of_soil(s: Solution, chain: Chain) -> None:
    """The layers and the water go to the settlement alone; the footing has its own data of the soil."""
    i, d = chain.i, footing_depth(chain)
    if i.d_w is not None and not at_most(d + chain["footing"]["b"] / 2, i.d_w):
        s.warn(_("The groundwater is near the footing: $gamma_II$ must allow for it, and buoyancy is not checked."))
    for layer in i.soil_layers or ():
        if not at_most(layer.t, d):
            if layer.soil not in (None, i.soil):
                s.warn(_("The footing is sized for another soil than that of the layer it stands on: compare them."))
            break
        d = d - layer.t


def _list_omissions(s: Solution, i: BuildingInputs) -> None:
    if not _SOIL <= i.given or not i.given & {"E", "soil_layers"}:
        s.warn(_("Some data of the soil are assumed: the footing is an estimate until they come from a survey."))
    s.not_checked(
        _("The roof bracing, which must hold every node of both chords; the deck or slabs; the walls and girts."),
        _("The joint of the truss with the column; the fixings of the girders; the pedestals; shear at the bases."),
        _("The end frames, and the columns and footings of the braced bays under the forces along the building."),
        _("The upper part of the column under the reduced dead load; its splice and the lower part are checked so."),
        _("Snow drifts, wind on the roof, temperature, earthquake, fire and erection."),
        _("What each chapter of the note lists at its end."),
    )

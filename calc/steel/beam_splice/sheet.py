"""A site splice of an I-beam on friction bolts."""

from functools import partial

from calc.core import Column, Force, Length, Moment, Q, Solution, _, at_most, select, sheet
from calc.steel.beam_splice.beam import Beam, spliced_beam
from calc.steel.beam_splice.covers import check_covers_clear, web_covers
from calc.steel.beam_splice.figures import draw_flange, draw_web
from calc.steel.beam_splice.flanges import flange_splice
from calc.steel.beam_splice.inputs import EXAMPLE, SpliceInputs
from calc.steel.beam_splice.net_section import check_beam
from calc.steel.beam_splice.web_bolts import web_bolts
from calc.steel.bolts import find_bolt
from calc.steel.friction_bolts import friction
from calc.steel.joined_parts import design_loads

_DIAMETERS = (24, 20, 16, 27)  # mm, the most usual first


@sheet("beam-splice", _("Beam splice on friction bolts"), SpliceInputs, EXAMPLE)
def beam_splice(s: Solution, i: SpliceInputs) -> None:
    if i.M_w is None:
        beam = spliced_beam(s, i)
        verify = partial(_verify, i=i, beam=beam, shear=beam.Q, M_w=None)
        s.not_checked(_("The reduced stress in the web at the holes; the beam away from the splice."))
        if i.k == 1:
            s.not_checked(_("Bending of one-sided covers, which lie off the line of the force."))
    else:
        M_w, shear = design_loads(s, i.gamma_n, M_w=i.M_w, Q=i.Q)
        verify = partial(_verify, i=i, beam=None, shear=shear, M_w=M_w)
        s.not_checked(_("The flange bolts, the covers, the net sections, and the spacing that depends on them."))

    s.heading(_("One bolt"))
    trials: dict[Length, Solution] = {}

    def attempt(page: Solution, d_b: Length) -> None:
        trials[d_b] = page
        verify(page, d_b, i.t_web_cover)

    selection = select(s, [Q(d, "mm") for d in _DIAMETERS] if i.d_b is None else [i.d_b], attempt, runners_up=0)
    if i.d_b is None:
        s.say(_("The diameter is the first of М24, М20, М16 and М27 with which the whole splice passes."))
        if not selection.ok:
            selection.show(s, [Column(_("Bolt diameter"), "mm")], lambda each: [each])
    # The covers that the trial needed may be thick enough for a doubled pitch.
    t_cover = trials[selection.best].results.get("t_web_cover")
    verify(s, s.adopt("d_b", _("Bolt diameter"), i.d_b, selection.best), t_cover)
    s.not_checked(_("Fatigue; room for the wrench; packings between parts of unequal thickness."))


def _verify(
    s: Solution,
    d_b: Length,
    t_cover: Length | None,
    *,
    i: SpliceInputs,
    beam: Beam | None,
    shear: Force,
    M_w: Moment | None,
) -> None:
    bolt = find_bolt(d_b, i.clearance)
    if i.a is not None and at_most(i.a, bolt.d):
        raise i.error("a", _("the holes overlap"))
    clamp = friction(s, i, bolt)
    web = web_bolts(s, i, bolt, clamp, beam, shear, M_w, t_cover)
    s.figure(_("The web bolts, and the forces on the outermost one"), draw_web, bolt, beam, web)
    p = web.pattern
    s.conclude(
        _(
            "Web, on each side of the joint: bolts {name}, {n} in all; vertical rows: {m}.",
            name=bolt.name,
            n=p.n,
            m=p.m,
        )
    )
    s.publish(d_b=bolt.d_b, d=bolt.d, P_b=clamp.P_b, Q_bh=clamp.Q_bh)
    if beam is None:
        return
    t_web_cover = web_covers(s, i, bolt, beam, web)
    flange = flange_splice(s, i, bolt, clamp, beam)
    s.figure(
        _("The splice of a flange, and the section with its covers"),
        draw_flange,
        i,
        bolt,
        beam,
        web,
        t_web_cover,
        flange,
    )
    if flange.t_inner is not None:
        check_covers_clear(s, beam, web, t_web_cover, flange.t_inner)
    check_beam(s, i, bolt, beam, web, flange)
    s.conclude(
        _("Each flange, on each side of the joint: {n_1} along by {n_2} across.", n_1=flange.n_1, n_2=flange.lines.n_2)
    )
    s.conclude(_("Covers: {web} thick on the web, {outer} outside the flanges.", web=t_web_cover, outer=flange.t_outer))
    if flange.t_inner is not None:
        s.conclude(_("Inside the flanges, pairs of covers {b} by {t}.", b=s.results["b_inner"], t=flange.t_inner))

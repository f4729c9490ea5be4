"""The web bolts: the forces on the outermost one, against slip."""

from dataclasses import dataclass

from calc.core import Area, Force, Length, Moment, Q, Quantity, Solution, _, formula, join
from calc.steel.beam_splice.beam import Beam
from calc.steel.beam_splice.inputs import SpliceInputs
from calc.steel.beam_splice.web_pattern import WebPattern, distances, patterns
from calc.steel.bolt_spacing import SPACING, check_least, greatest_pitch_by_hole
from calc.steel.bolts import Bolt, bolt_count, even_share, resultant
from calc.steel.friction_bolts import COUNT, Friction, show_count_factor, slip_capacity
from calc.steel.joined_parts import acts
from calc.steel.norms import BEAMS_GUIDE

WEB_BOLTS = _("web bolts")


@dataclass(frozen=True)
class WebBolts:
    """`N_x` is the whole horizontal force on the outermost bolt."""

    pattern: WebPattern
    I_b: Area
    M_w: Moment
    N_x: Force
    N_Q: Force
    N_b: Force


@formula("M_w", "kN*m", clause=BEAMS_GUIDE("4.5", formula="10"))
def group_moment(M_w0: Moment, Q: Force, e: Length) -> Moment:
    """Moment on one group of bolts, with the offset of the shear force."""
    return M_w0 + Q * e


@formula("alpha", "1/m")
def row_factor(l_1: Length, I_b: Area) -> Quantity:
    """Factor of one vertical row."""
    return l_1 / I_b


@formula("N_M", "kN", clause=BEAMS_GUIDE("4.3", formula="8"))
def moment_share(M_w: Moment, alpha: Quantity, m: float) -> Force:
    """Force on the outermost bolt from the moment."""
    return M_w * alpha / m


@formula("N_x", "kN")
def horizontal_force(N_M: Force, N_w: Force, n: float) -> Force:
    """Horizontal force, with the axial force's share."""
    return N_M + N_w / n


@formula("h_c", "mm")
def cover_height(l_1: Length, c: Length) -> Length:
    return l_1 + 2 * c


@formula("h_max", "mm")
def clear_depth(h_w: Length, r: Length) -> Length:
    return h_w - 2 * r


def size(pattern: WebPattern, key: str) -> Length:
    return Q(getattr(pattern, key), "mm", key)


def web_bolts(
    s: Solution,
    i: SpliceInputs,
    bolt: Bolt,
    clamp: Friction,
    beam: Beam | None,
    shear: Force,
    M_w: Moment | None,
    t_cover: Length | None,
) -> WebBolts:
    """Takes either the `beam`, or the moment `M_w` on one group of bolts. `t_cover`, if known, limits the pitch."""
    s.heading(_("Bolts of the web"))
    options = list(patterns(i, bolt, beam, t_cover))
    options = [each for each in options if each.end >= distances(beam).end * bolt.d.magnitude] or options[:1]
    for p in options[:-1]:
        trial = Solution(s.norm)
        _check_slip(trial, i, clamp, beam, shear, M_w, p)
        if trial.ok:
            break
    else:
        p = options[-1]

    if i.l_1 is None:
        s.say(_("The pattern is the tallest that leaves room for the wrench."))
    if i.m is None:
        s.say(_("The fewest rows that pass are taken, but no fewer than two."))
    s.adopt("m", i.fields["m"].label, i.m, Q(p.m, ""))
    for key in ("a", "l_1", "l_2", *["a_h"] * (p.m > 1 and beam is not None), *["e"] * (beam is not None)):
        s.publish(**{key: s.adopt(key, i.fields[key].label, getattr(i, key), size(p, key))})
    s.publish(m=p.m)
    if not p.is_thinned:
        s.say(_("With this $l_2$ the pitch is the same over the whole height."))
    found = _check_slip(s, i, clamp, beam, shear, M_w, p)

    pitches = [size(p, "a"), *[size(p, "a_h")] * (p.m > 1 and beam is not None)]
    check_least(s, "web", WEB_BOLTS, "pitch", pitches, distances(beam).pitch, bolt.d)
    if beam:
        end = s.state(_("From the first row to the end of the web, with a gap of 10 mm"), c_w=Q(p.end, "mm"))
        check_least(s, "web", WEB_BOLTS, "end", [end], distances(beam).end, bolt.d)
    else:
        pitch = Q(2 * p.a if p.is_thinned else p.a, "mm", "a_max")
        caption, advice = _("{bolts}, {rule}", bolts=WEB_BOLTS, rule=_("greatest pitch")), _("Take a smaller pitch.")
        limit = greatest_pitch_by_hole.at(bolt.d)
        s.check("web_pitch_max", caption, pitch, limit, clause=SPACING, advice=advice, detailing=True)
    if beam or i.h_w is not None:
        s.state(_("From the outermost bolt to the edge of a cover"), size(p, "c"))
        room = clear_depth.at(beam.h_w, beam.r) if beam else i.h_w
        height, advice = cover_height.at(size(p, "l_1"), size(p, "c")), _("Take a smaller $l_1$ or thinner bolts.")
        s.check("web_fit", _("the covers fit between the flanges"), height, room, advice=advice, detailing=True)
    return found


def _check_slip(
    s: Solution, i: SpliceInputs, clamp: Friction, beam: Beam | None, shear: Force, M_w: Moment | None, p: WebPattern
) -> WebBolts:
    if beam:
        M_w = s.step(group_moment, beam.M_w0, shear, size(p, "e"))
    m = Q(p.m, "", "m")
    n = s.step(
        bolt_count,
        m,
        s.state(_("Bolts in one vertical row"), n_r=len(p.levels)),
        title=_("Number of web bolts on each side of the joint"),
    )
    pairs = [pair / 10 for pair in p.pairs]
    listed = _("Distances within the symmetric pairs of one row: {list} cm", list=join(pairs, "; "))
    I_b = s.state(
        _("{distances}; the sum of their squares", distances=listed), I_b=Q(sum(l * l for l in pairs), "cm**2")
    )
    alpha = s.step(row_factor, size(p, "l_1"), I_b)
    N_x = N_M = s.step(moment_share, M_w, alpha, m)
    if beam and acts(beam.N_w):
        N_x = s.step(horizontal_force, N_M, beam.N_w, n)
    N_Q = s.step(
        even_share,
        shear,
        n,
        title=_("Force on each bolt from the shear"),
        clause=BEAMS_GUIDE("4.3", formula="6"),
        name="N_Q",
    )
    N_b = s.step(resultant, N_x, N_Q, clause=BEAMS_GUIDE("4.3", formula="9"))
    N_bu = s.step(slip_capacity, i.k, clamp.Q_bh, show_count_factor(s, p.n), i.gamma_c)
    advice = _("Take more rows, a taller pattern or thicker bolts, or treat the surfaces better.")
    s.check("web_slip", _("slip of the web bolts"), N_b, N_bu, clause=COUNT, advice=advice)
    s.publish(M_w=M_w, n=p.n, n_row=len(p.levels), alpha=alpha, N_Q=N_Q, N_M=N_M, N_b=N_b, N_bu=N_bu)
    return WebBolts(p, I_b, M_w, N_x, N_Q, N_b)

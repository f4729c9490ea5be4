"""The splice of a flange: its bolts and its covers."""

from dataclasses import dataclass
from math import ceil, floor

from calc.core import Area, Force, Length, Q, Solution, Stress, Text, _, formula, in_unit
from calc.loads.statics import axial_stress, rectangle_area
from calc.steel.beam_splice.beam import Beam
from calc.steel.beam_splice.covers import THICKER_COVER, adopt_cover, cover_strength
from calc.steel.beam_splice.inputs import SpliceInputs
from calc.steel.beam_splice.web_pattern import GAP, distances, pitch_across_joint, usual_pitch
from calc.steel.bolt_spacing import check_greatest, check_least, holes
from calc.steel.bolts import Bolt, net_area
from calc.steel.friction_bolts import (
    COUNT,
    WEAKENING,
    Friction,
    check_pack,
    count_factor,
    effective_area,
    show_count_factor,
    slip_capacity,
    slipping_thickness,
)
from calc.steel.grades import resistance
from calc.steel.norms import BEAMS_GUIDE

_BOLTS = _("flange bolts")
_LONGEST_LINE = 40


@dataclass(frozen=True)
class Lines:
    """Millimetres. On each side of the web, `n_2`/2 lines `g` apart are centred in a strip `b_in` wide."""

    n_2: int
    b_in: float
    g: float
    c: float
    g_0: float  # between the two lines next to the web
    s: float
    end: float


@dataclass(frozen=True)
class FlangeSplice:
    lines: Lines
    n_1: int
    t_outer: Length
    t_inner: Length | None


@formula("N_s", "kN", clause=BEAMS_GUIDE("4.3"))
def flange_capacity(A_ef: Area, R_y: Stress, gamma_c: float, N_f: Force) -> Force:
    """The splice is sized for the strength of the flange."""
    return max(A_ef * R_y * gamma_c, N_f)


@formula("N_c", "kN", clause=BEAMS_GUIDE("4.4"))
def cover_share(N: Force, k: float) -> Force:
    """Force in the covers on one face of the flange."""
    return N / k


@formula("N_bf", "kN")
def bolt_share(N: Force, n_1: float, n_2: float) -> Force:
    return N / (n_1 * n_2)


@formula("sum_t", "mm")
def both_covers(t_f: Length, t_c1: Length, t_c2: Length) -> Length:
    return max(t_f, t_c1 + t_c2)


def flange_splice(s: Solution, i: SpliceInputs, bolt: Bolt, clamp: Friction, beam: Beam) -> FlangeSplice:
    s.heading(_("Bolts of a flange"))
    lines, least = _lines(i, bolt, beam), distances(beam)
    if i.n_across is None:
        s.say(_("On each side of the web, one line of bolts serves a width of up to seven holes."))
    n_2 = s.adopt("n_2", i.fields["n_across"].label, i.n_across, Q(lines.n_2, ""))
    pitch, end, edge = s.state(
        _("Pitch, distance to the end and distance to the edge"),
        s=Q(lines.s, "mm"),
        c_1=Q(lines.end, "mm"),
        c_2=Q(lines.c, "mm"),
    )
    gauges = [s.state(_("Distance between the two lines next to the web"), g_0=Q(lines.g_0, "mm"))]
    if lines.n_2 > 2:
        gauges.insert(0, s.state(_("Distance between the other lines"), g=Q(lines.g, "mm")))
    check_least(s, "flange", _BOLTS, "edge", [edge], least.edge, bolt.d)
    check_least(s, "flange", _BOLTS, "gauge", gauges, least.gauge, bolt.d)

    A_ef = _working_area(s, i, beam.b_f, beam.t_f, n_2, bolt, "A_f", _("Gross and net area of the flange"))
    stress, limit = axial_stress.at(beam.N_f, A_ef), resistance.at(beam.steel.R_y, i.gamma_c)
    advice = _("Take fewer lines of bolts, or move the splice to where the moment is smaller.")
    s.check("flange", _("flange through the holes"), stress, limit, clause=WEAKENING, advice=advice)
    N = s.step(flange_capacity, A_ef, beam.steel.R_y, i.gamma_c, beam.N_f) if i.basis == "capacity" else beam.N_f

    def holds(n_1: int) -> bool:
        capacity = slip_capacity(i.k, clamp.Q_bh, count_factor(n_1 * lines.n_2), i.gamma_c)
        return bool(bolt_share(N, n_1, n_2).magnitude <= capacity.magnitude)

    needed = next((n_1 for n_1 in range(2, _LONGEST_LINE) if holds(n_1)), _LONGEST_LINE)
    n_1 = s.adopt("n_1", i.fields["n_along"].label, i.n_along, Q(needed, ""))
    N_bu = s.step(slip_capacity, i.k, clamp.Q_bh, show_count_factor(s, int(n_1 * n_2)), i.gamma_c)
    advice = _("Take more bolts or thicker ones, or treat the surfaces better.")
    s.check("flange_slip", _("slip of the flange bolts"), bolt_share.at(N, n_1, n_2), N_bu, clause=COUNT, advice=advice)
    s.publish(n_along=int(n_1), n_across=lines.n_2, n_f=int(n_1 * n_2), N_splice=N)

    s.heading(_("Covers of a flange"))
    N_c = s.step(cover_share, N, i.k)
    pitches = [pitch, pitch_across_joint(s, lines.end, "s_0")]

    def cover(key: str, id: str, title: Text, b: Length, gauges: list[Length]) -> Length:
        def verify(s: Solution, t: Length) -> None:
            limit = resistance.at(cover_strength(s, i, t), i.gamma_c)
            area = _working_area(s, i, b, t, n_2, bolt, "A_c1" if key == "t_outer" else "A_c2", _("Gross and net area"))
            s.check(id, title, axial_stress.at(N_c, area), limit, clause=WEAKENING, advice=THICKER_COVER)
            outer = t if i.k == 2 else min(t, beam.t_f, key=lambda each: each.magnitude)
            for kind, sizes in (("pitch", pitches), ("gauge", gauges), ("edge", [end, edge])):
                if sizes:
                    check_greatest(s, id, title, kind, sizes, bolt.d, outer)

        gross = in_unit(N_c, "N") / (440 * i.gamma_c * in_unit(b, "mm"))
        return adopt_cover(s, i, key, max(gross, lines.c / 8), verify)

    t_outer, t_inner = cover("t_outer", "outer_cover", _("outer cover"), beam.b_f, gauges), None
    if i.k == 2:
        title = _("Width of each inner cover, and of the two together")
        b_in, both = s.state(title, b_c=Q(lines.b_in, "mm"), sum_b_c=Q(2 * lines.b_in, "mm"))
        t_inner = cover("t_inner", "inner_covers", _("inner covers"), both, gauges[:-1])
        s.publish(b_inner=b_in)
    pack = (
        slipping_thickness.at(beam.t_f, i.k, t_outer) if t_inner is None else both_covers.at(beam.t_f, t_outer, t_inner)
    )
    check_pack(s, "flange_pack", _BOLTS, pack, bolt)
    s.publish(l_cover=Q(2 * (2 * lines.end + (n_1 - 1) * lines.s) + GAP, "mm"))
    return FlangeSplice(lines, int(n_1), t_outer, t_inner)


def _working_area(
    s: Solution, i: SpliceInputs, b: Length, t: Length, n_2: float, bolt: Bolt, name: str, title: Text
) -> Area:
    A = s.step(rectangle_area, b, t, name=name, title=title)
    return effective_area(s, i.load, A, s.step(net_area, b, n_2, bolt.d, t, name=f"{name}_n", title=""), f"{name}_ef")


def _lines(i: SpliceInputs, bolt: Bolt, beam: Beam) -> Lines:
    b_f, t_w, r, d = (in_unit(size, "mm") for size in (beam.b_f, beam.t_w, beam.r, bolt.d))
    b_in = floor(((b_f - t_w) / 2 - r) / 5) * 5
    # The fewest lines weaken the flange least; they must keep within the greatest distance from the edges.
    each_side = int(i.n_across // 2) if i.n_across else max(ceil(b_in / (7 * d)), 1)
    if b_in <= each_side * d:
        key = "n_across" if each_side > 1 else "section" if i.section else "b_f"
        raise i.error(key, _("the holes do not fit in the width of the flange"))
    g = max(floor(b_in / each_side / 5) * 5, ceil(distances(beam).gauge * d))
    c = (b_in - (each_side - 1) * g) / 2
    return Lines(2 * each_side, b_in, g, c, b_f - 2 * (b_in - c), usual_pitch(bolt, beam), holes(1.3, bolt.d))

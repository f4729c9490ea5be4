"""The checks and the limit load of each design scheme."""

from dataclasses import dataclass

from calc.core import KN_M, Column, Length, LineLoad, Q, Quantity, Solution, Stress, _, at_most, compose, formula, named
from calc.steel.deck_plate import stages, theory
from calc.steel.deck_plate.inputs import PlateInputs
from calc.steel.deck_plate.stages import Plate, State
from calc.steel.deck_plate.theory import CLAMPED, HINGED, YIELDING, Edges
from calc.steel.decks import WEIGHT_FACTOR, DeckLoad, design_pressure
from calc.steel.grades import Steel, resistance
from calc.steel.norms import BEAMS_GUIDE
from calc.steel.plates import plate_stress

_THICKER = _("Take a thicker deck or a shorter span.")
_BENDING, _AVERAGING = BEAMS_GUIDE("2.2"), BEAMS_GUIDE("2.3")


@dataclass(frozen=True)
class Deck:
    i: PlateInputs
    plate: Plate
    steel: Steel
    load: DeckLoad
    gamma_f: float
    f_u: Length

    @property
    def R(self) -> Stress:
        return resistance(self.steel.R_y, self.i.gamma_c)


@formula("q_u", "kPa", system=KN_M)
def mean_load(q_1: Stress, q_2: Stress) -> Stress:
    return (q_1 + q_2) / 2


@formula("H_u", "kN/m", system=KN_M)
def mean_tension(H_1: LineLoad, H_2: LineLoad) -> LineLoad:
    """Mean of the two tensions."""
    return (H_1 + H_2) / 2


@formula("q_u", "kPa", system=KN_M)
def limit_load(q_u_f: Stress, q_u_sigma: Stress) -> Stress:
    """Limit characteristic imposed load."""
    return min(q_u_f, q_u_sigma)


@formula("f", "mm")
def beam_deflection(p_n: Stress, l: Length, D: Quantity) -> Length:
    return 5 * p_n * l**4 / (384 * D)


@formula("M", "kN*cm/cm")
def beam_moment(p: Stress, l: Length) -> Quantity:
    """Bending moment at midspan."""
    return p * l**2 / 8


@formula("p", "kPa", system=KN_M)
def scaled_load(p: Stress, limit: Quantity, actual: Quantity) -> Stress:
    return p * (limit / actual)


def check_elastic(s: Solution, d: Deck) -> tuple[Length, State]:
    plate, edges = d.plate, CLAMPED if d.i.scheme == "clamped" else HINGED
    s.heading(_("Deflection under the characteristic load"))
    f = stages.deflection_at(s, plate, edges, stages.membrane_parameter(s, plate, edges, d.load.p_n), d.load.p_n)
    s.check("deflection", _("deflection"), f, d.f_u, clause=_BENDING, advice=_THICKER)
    s.heading(_("Strength under the design load"))
    H, M = stages.forces_at(s, plate, edges, stages.membrane_parameter(s, plate, edges, d.load.p), d.load.p)
    sigma, capacity = theory.stress.at(H, plate.t, M), resistance.at(d.steel.R_y, d.i.gamma_c)
    s.check("strength", _("strength"), sigma, capacity, clause=_BENDING, advice=_THICKER)
    return f, State(H, M, sigma.value)


def elastic_limit(s: Solution, d: Deck) -> None:
    edges = CLAMPED if d.i.scheme == "clamped" else HINGED
    s.heading(_("Limit load"))
    q_u = s.step(limit_load, *_limits(s, d, edges, ""))
    s.publish(q_u=q_u, H_u=_tension_at(s, d, edges, q_u, "H_u"))


def _limits(s: Solution, d: Deck, edges: Edges, suffix: str) -> tuple[Stress, Stress]:
    return (
        stages.limit_by_deflection(s, d.plate, edges, d.f_u, d.load.g_n, "q_u_f" + suffix),
        stages.limit_by_strength(s, d.plate, edges, d.R, d.load.g_n, d.gamma_f, "q_u_sigma" + suffix),
    )


def _tension_at(s: Solution, d: Deck, edges: Edges, q_u: Stress, name: str) -> LineLoad:
    if q_u.magnitude < 0:
        q_u = s.state(_("The deck reaches its limit under its own weight"), q_u=Q(0, "kPa"))
    title = _("Design value of the limit load")
    p = s.step(design_pressure, d.gamma_f, q_u, WEIGHT_FACTOR, d.load.g_n, name="p_lim", title=title)
    u = stages.membrane_parameter(s, d.plate, edges, p)
    return s.step(theory.tension, u, d.plate.D, d.plate.l, name=name, title=_("Thrust at the limit load"))


def check_averaged(s: Solution, d: Deck) -> tuple[Stress, Stress]:
    """Returns the loads of the hinged and the clamped plate by the limit that governs."""
    s.heading(_("Limit loads of the hinged plate"))
    hinged = _limits(s, d, HINGED, "_1")
    s.heading(_("Limit loads of the clamped plate, by the stress at midspan"))
    clamped = _limits(s, d, YIELDING, "_2")
    s.heading(_("Limit load"))
    by_f = s.step(mean_load, hinged[0], clamped[0], name="q_u_f", title=_("Limit imposed load by deflection"))
    s.check("deflection", _("deflection"), d.i.q_n, by_f, clause=_AVERAGING, advice=_THICKER)
    by_sigma = s.step(mean_load, hinged[1], clamped[1], name="q_u_sigma", title=_("Limit imposed load by strength"))
    s.check("strength", _("strength"), d.i.q_n, by_sigma, clause=_AVERAGING, advice=_THICKER)
    s.publish(q_u=s.step(limit_load, by_f, by_sigma))
    governing = 0 if at_most(by_f, by_sigma) else 1
    return hinged[governing], clamped[governing]


def averaged_forces(s: Solution, d: Deck, limits: tuple[Stress, Stress]) -> tuple[Length, State]:
    """Returns the mean deflection and the hinged plate's forces, which are the larger."""
    s.heading(_("Thrust at the limit load, each plate at its own"))
    tensions = _tension_at(s, d, HINGED, limits[0], "H_u_1"), _tension_at(s, d, YIELDING, limits[1], "H_u_2")
    s.publish(H_u=s.step(mean_tension, *tensions))
    (f_1, hinged), (f_2, clamped) = (stages.response(d.plate, e, d.load.p_n, d.load.p) for e in (HINGED, YIELDING))
    s.table(
        _("The two plates under the given load, at midspan; the deck lies between them"),
        [Column(_("Edges")), *(Column(compose(f"${key}$"), unit) for key, unit in _RESPONSE)],
        [[_("hinged edges"), f_1, hinged.H, hinged.sigma], [_("clamped edges"), f_2, clamped.H, clamped.sigma]],
    )
    s.say(_("The weld is designed for the larger thrust, that of the hinged plate."))
    return named("f", (f_1 + f_2) / 2), hinged


_RESPONSE = (("f", "mm"), ("H", "kN/m"), ("sigma", "MPa"))


def check_sliding(s: Solution, d: Deck) -> tuple[Length, State]:
    plate, clause = d.plate, BEAMS_GUIDE("2.4")
    s.heading(_("Deflection under the characteristic load"))
    f = beam_deflection.at(d.load.p_n, plate.l, plate.D)
    s.check("deflection", _("deflection"), f, d.f_u, clause=clause, advice=_THICKER)
    s.heading(_("Strength under the design load"))
    M = s.step(beam_moment, d.load.p, plate.l)
    sigma, capacity = plate_stress.at(M, plate.t), resistance.at(d.steel.R_y, d.i.gamma_c)
    s.check("strength", _("strength"), sigma, capacity, clause=clause, advice=_THICKER)
    return named("f", f.value), stages.bending_alone(M, sigma.value)


def sliding_limit(s: Solution, d: Deck, f: Length, sigma: Stress) -> None:
    s.heading(_("Limit load"))
    s.say(_("Without thrust the deflection and the stress are proportional to the load."))
    by_f = s.step(stages.imposed_by_deflection, s.step(scaled_load, d.load.p_n, d.f_u, f, name="p_n_u"), d.load.g_n)
    p_u = s.step(scaled_load, d.load.p, s.step(resistance, d.steel.R_y, d.i.gamma_c), sigma, name="p_u")
    by_sigma = s.step(stages.imposed_by_strength, p_u, WEIGHT_FACTOR, d.load.g_n, d.gamma_f)
    s.publish(q_u=s.step(limit_load, by_f, by_sigma))

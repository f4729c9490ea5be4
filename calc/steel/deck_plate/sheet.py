"""A steel deck plate in cylindrical bending with membrane tension."""

from typing import Any

from calc.core import Column, Length, LineLoad, Solution, _, formula, in_unit, named, sheet
from calc.steel.bending import deflection_limit
from calc.steel.deck_plate import schemes, theory
from calc.steel.deck_plate.figures import draw_load_curve, draw_strip
from calc.steel.deck_plate.inputs import EXAMPLE, SCHEMES, PlateInputs
from calc.steel.deck_plate.schemes import Deck
from calc.steel.deck_plate.stages import Plate, response
from calc.steel.decks import deck_load, load_factor, select_weldable
from calc.steel.grades import strengths
from calc.steel.norms import BEAMS_GUIDE, E
from calc.steel.plates import thicknesses
from calc.steel.seams import METRE, Seam, design_seam, force_on_length

MOST_SLENDER = 300
CLASSES = {
    "stiff": _("The plate is stiff: the membrane stress is of little account."),
    "flexible": _("The plate is flexible: it carries the load by bending and by tension together."),
    "membrane": _("The plate is a membrane: the bending stress is of little account."),
}
_CHECKS = {"averaged": schemes.check_averaged, "sliding": schemes.check_sliding}


@formula("n")
def over_thickness(x: Length, t: Length) -> float:
    return x / t


@sheet("deck-plate", _("Steel deck plate"), PlateInputs, EXAMPLE)
def deck_plate(s: Solution, i: PlateInputs) -> None:
    s.heading(_("Scheme, thickness and loads"))
    s.say(_("A strip of unit width is in cylindrical bending; {scheme}.", scheme=SCHEMES[i.scheme]), BEAMS_GUIDE("2.2"))
    gamma_f = load_factor(s, i.q_n, i.gamma_f)
    t = s.adopt("t", _("Thickness of the deck"), i.t, _select_thickness(s, i, gamma_f) if i.t is None else i.t)
    deck = _deck(s, i, gamma_f, t)
    if i.scheme == "averaged":
        f, state = schemes.averaged_forces(s, deck, schemes.check_averaged(s, deck))
    elif i.scheme == "sliding":
        f, state = schemes.check_sliding(s, deck)
        schemes.sliding_limit(s, deck, f, state.sigma)
    else:
        f, state = schemes.check_elastic(s, deck)
        schemes.elastic_limit(s, deck)

    s.heading(_("How the plate works"))
    if i.scheme != "sliding":
        _classify(s, deck.plate, f)
    s.figure(_("Deflected shape, and the stress through the thickness in MPa"), draw_strip, deck, f, state)
    s.figure(_("Load against deflection"), draw_load_curve, deck)
    if i.scheme != "sliding":
        _edge_weld(s, deck, state.H)

    s.conclude(_("A deck {t} thick carries {q_u} against a load of {q_n}.", t=t, q_u=s.results["q_u"], q_n=i.q_n))
    s.not_checked(_("Point and wheel loads on the deck; fatigue; the beams that carry it."))
    s.publish(t=t, R_y=deck.steel.R_y, f=f, f_u=deck.f_u, H=state.H, M=state.M, sigma=state.sigma)


def _deck(s: Solution, i: PlateInputs, gamma_f: float, t: Length) -> Deck:
    steel = strengths(s, i.steel, "plate", t, i.R_y)
    load = deck_load(s, i.q_n, gamma_f, t)
    E_1 = s.step(theory.plate_modulus, E, theory.POISSON)
    plate = Plate(i.l, t, E_1, s.step(theory.rigidity, E_1, t))
    return Deck(i, plate, steel, load, gamma_f, s.step(deflection_limit, i.l, i.n_0))


def _select_thickness(s: Solution, i: PlateInputs, gamma_f: float) -> Length:
    check = _CHECKS.get(i.scheme, schemes.check_elastic)
    s.say(_("Standard plates are tried from the thinnest up, starting at 4 mm and at 1/300 of the span."))
    candidates = thicknesses(max(4, in_unit(i.l, "mm") / MOST_SLENDER), "t", 60)

    def verify(page: Solution, t: Length) -> tuple[Deck, Any]:
        deck = _deck(page, i, gamma_f, t)
        return deck, check(page, deck)

    def weld(page: Solution, _t: Length, verified: tuple[Deck, Any]) -> None:
        deck, (_f, state) = verified
        if i.scheme == "averaged":
            state = response(deck.plate, theory.HINGED, deck.load.p_n, deck.load.p)[1]
        if i.scheme != "sliding":
            _edge_weld(page, deck, state.H)

    selection = select_weldable(s, candidates, verify, weld, 1)
    selection.show(s, [Column(_("Thickness of the deck"), "mm")], lambda t: [t])
    return selection.best


def _classify(s: Solution, plate: Plate, f: Length) -> None:
    span = s.step(over_thickness, plate.l, plate.t, name="n_l", title=_("Span and deflection over the thickness"))
    sag = s.step(over_thickness, f, plate.t, name="n_f")
    kind = "membrane" if sag >= 5 or span > MOST_SLENDER else "stiff" if sag <= 0.2 or span < 50 else "flexible"
    s.say(CLASSES[kind], BEAMS_GUIDE("2.1"))
    if span > MOST_SLENDER:
        s.warn(_("The span is over 300 thicknesses, which the guide does not allow in its tables."))
    s.publish(behaviour=kind)


def _edge_weld(s: Solution, deck: Deck, H: LineLoad) -> None:
    i, t = deck.i, deck.plate.t
    s.heading(_("Weld of the deck to the beam"))
    seam = Seam("weld", _("edge weld"), (t, named("t_f", t) if i.t_f is None else i.t_f), (deck.steel,), 1)
    s.publish(k_f=design_seam(s, i, seam, s.step(force_on_length, H, METRE), i.k_f, i.gamma_c))
    s.not_checked(_("The end panels, which must anchor the thrust of {H}; without that, take sliding edges.", H=H))
    if i.scheme != "hinged":
        s.not_checked(_("The edge moment: the deck must run on over the beams, loaded on both sides."))

"""Lateral stability of the beam, and local stability of its web and flange."""

from math import isclose

from calc.core import InputError, Length, Moment, Solution, Stress, _, in_unit, named
from calc.steel import lateral_buckling
from calc.steel.beam_sections import BeamSection, check_elastic_flange, check_web_slenderness, check_yielding_flange
from calc.steel.lateral_psi import Bracing, Load, span_bracing
from calc.steel.plastic_bending import RESTRAINTS, yielding_free_length
from calc.steel.steel_beam.inputs import BeamInputs
from calc.steel.steel_beam.statics import Beam, Span
from calc.steel.steel_beam.strength import Bending

_PLACES: dict[Load, list[tuple[float, ...]]] = {
    "midspan": [(1 / 2,)],
    "quarter": [(1 / 4,), (3 / 4,)],
    "thirds": [(1 / 3, 2 / 3)],
}


def _load_scheme(span: Span) -> Load:
    if not span.loads:
        return "uniform"
    shares = [a / span.l for a, _F in span.loads]

    def stand_at(places: tuple[float, ...]) -> bool:
        return len(places) == len(shares) and all(abs(a - b) < 0.005 for a, b in zip(places, shares, strict=True))

    if span.is_cantilever:
        return "tip" if stand_at((1,)) and not span.q else "other"
    if span.q:  # a force at midspan only raises ψ above that of the uniform load
        return "uniform" if stand_at((1 / 2,)) else "other"
    if not isclose(span.loads[0][1], span.loads[-1][1]):
        return "other"
    return next((load for load, places in _PLACES.items() if any(map(stand_at, places))), "other")


def bracing_of(i: BeamInputs, beam: Beam) -> Bracing:
    on_top, span = i.load_level == "top", beam.spans[0]
    share = in_unit(i.l_ef, "m") / min(i.lengths)
    if i.scheme == "continuous":
        return Bracing(i.l_ef, 2 if share < 0.505 else 0, "continuous", on_top)
    load = _load_scheme(span)
    if span.is_cantilever:
        return Bracing(i.l_ef, 0, load if share > 0.995 or load == "uniform" else "other", on_top, cantilever=True)
    return span_bracing(i.l_ef, i.l, load, on_top)


def check_lateral(
    s: Solution, i: BeamInputs, beam: Beam, section: BeamSection, M: Moment, R_y: Stress, bending: Bending
) -> float:
    if i.l_ef is None:
        lateral_buckling.held_by_floor(s)
        if i.load_level != "top":
            s.say(_("The level of the load then plays no part."))
        if i.scheme != "simple":
            s.warn(
                _(
                    "At a support the bottom flange is the compressed one, and a floor on top does not hold it. "
                    "Brace it, or give the spacing of its restraints, $l_ef$."
                )
            )
        return named("phi_b", 1.0)
    bracing = bracing_of(i, beam)
    if not bending.yields:
        return lateral_buckling.check_lateral_stability(s, section, M, bracing, R_y, i.gamma_c)
    l_u = lateral_buckling.free_length(s, section, bracing, R_y)
    if l_u is None:
        raise InputError("plastic", _("a section of these proportions may yield only where the floor holds it"))
    c_1, needed = bending.c_1, in_unit(bending.sigma_elastic, "MPa") / (in_unit(R_y, "MPa") * i.gamma_c)
    if needed > c_1:
        c_1 = s.state(_("The share of the reserve that the greatest moment takes"), c_1=min(needed, bending.c_x))
    limit = s.step(yielding_free_length, 0.7 if i.norm == "SNiP" else 0.6, c_1, bending.c_x, l_u)
    advice = _("Restrain the compressed flange at closer intervals, or do without the plastic reserve.")
    s.check("lateral", _("lateral stability"), i.l_ef, limit, clause=RESTRAINTS, advice=advice)
    return named("phi_b", 1.0)


def check_plates(s: Solution, i: BeamInputs, section: BeamSection, h_ef: Length, R_y: Stress, bending: Bending) -> None:
    advice = _("Take a section with a thicker web, or design it as a plate girder with stiffeners.")
    is_pressed = i.has_bare_loads or i.b_sup is not None
    lambda_w = check_web_slenderness(
        s, h_ef, section.t_w, R_y, advice, yields=bending.yields, has_local_stress=is_pressed
    )
    if bending.yields:
        check_yielding_flange(s, section, R_y, lambda_w)
    else:
        check_elastic_flange(s, section, R_y, i.gamma_c, bending.sigma_elastic)

from typing import Any

from calc.core import KN_M, Column, Force, Moment, Q, Solution, _, compose, formula, in_unit, join, sheet
from calc.frame.combination_rules import COMMON_FACTOR, RANKED, USUAL_K_SPANS
from calc.frame.combinations import Combined, greatest
from calc.frame.common import CASES, SECTIONS, UNITS, case_title
from calc.frame.load_combinations.figures import draw_envelope
from calc.frame.load_combinations.inputs import EXAMPLE, CombinationInputs
from calc.frame.load_combinations.parts import anchor_bolts, force_columns, lower_part, upper_part
from calc.loads.norms import SNIP_LOADS, SP20

_EXTREMES = {
    "M_max": compose("$M_max$"),
    "M_min": compose("$M_min$"),
    "N_max_pos": compose("$N_max$, $M_max$"),
    "N_max_neg": compose("$N_max$, $M_min$"),
    "Q": compose("$Q_max$"),
}


@formula("M", "kN*m", system=KN_M)
def combined_moment(
    M_dead: Moment, psi_s: float, M_snow: Moment, psi_k: float, M_D: Moment, M_T: Moment, psi_w: float, M_w: Moment
) -> Moment:
    return M_dead + psi_s * M_snow + psi_k * (M_D + M_T) + psi_w * M_w


@formula("N", "kN", system=KN_M)
def combined_force(
    N_dead: Force, psi_s: float, N_snow: Force, psi_k: float, N_D: Force, N_T: Force, psi_w: float, N_w: Force
) -> Force:
    return N_dead + psi_s * N_snow + psi_k * (N_D + N_T) + psi_w * N_w


def _rules(s: Solution, i: CombinationInputs, cases: tuple[str, ...]) -> tuple[float | None, float]:
    s.say(_("Load cases: {cases}.", cases=join(map(case_title, cases), "; ")))
    s.say(
        _(
            "The dead load always acts. The variable loads are the snow, the cranes and one wind. Braking acts only "
            "with the pressure of its cranes, on either column and in either direction, and makes one load with it."
        )
    )
    psi_c, title = i.psi_c, _("One factor for two or more variable loads")
    if psi_c is not None:
        s.override(title, psi_c)
    elif i.norm == "SNiP":
        psi_c = s.state(title, psi_c=COMMON_FACTOR, clause=SNIP_LOADS("1.12"))
    else:
        title = _("Factors on the first, second and third variable load; every order is tried")
        s.state(title, psi_t_1=RANKED[0], psi_t_2=RANKED[1], psi_t_3=RANKED[2], clause=SP20("6.4"))
    k_spans = i.k_spans or USUAL_K_SPANS
    if len({case.replace("right", "left") for case in cases if case.startswith("crane")}) > 1:
        clause = (SP20("9.19", confirmed=False), SNIP_LOADS("4.17", confirmed=False))
        s.state(_("Factor on crane pressures that act in two spans at once"), k_D=k_spans, clause=clause)
        if i.k_spans is None:
            s.warn(_("Where the pressure in each span is that of one crane of group 7К or 8К, give $k_D$ = 0.95."))
    elif i.k_spans is not None:
        raise i.error("k_spans", _("there are no cranes in a second span"))
    return psi_c, k_spans


def _extremes(combined: Combined, at: str) -> dict[str, int]:
    M, compression = combined.force(at, "M"), -combined.force(at, "N")
    highest, lowest = combined.extreme_moments(at)
    found = {
        "M_max": highest,
        "M_min": lowest,
        "N_max": greatest(compression, abs(M)),
        "N_max_pos": greatest(compression, M),
        "N_max_neg": greatest(compression, -M),
    }
    return found | ({"Q": greatest(abs(combined.force(at, "Q")))} if combined.has(at, "Q") else {})


def _work_through(s: Solution, combined: Combined, at: str, index: int, k_spans: float) -> None:
    acting = combined.acting(index)

    def psi(kind: str) -> float:
        factors = [k for case, k in acting.items() if case.startswith(kind)]
        return round(factors[0] / (k_spans if len(factors) > 1 else 1), 9) if factors else 0.0

    psi_s, psi_k, psi_w = psi("snow"), psi("crane"), psi("wind")
    title = _("Section {at}, the greatest moment: {loads}", at=SECTIONS[at], loads=combined.formula(index))
    for key, equation in (("M", combined_moment), ("N", combined_force)):
        terms = list(zip(combined.cases, combined.factors[index] * combined.single[at, key], strict=True))
        dead, snow, D, T, wind = (
            Q(round(float(sum(term for case, term in terms if case.startswith(kind))) / (k or 1), 7) + 0.0, UNITS[key])
            for kind, k in (("dead", 1), ("snow", psi_s), ("crane", psi_k), ("brake", psi_k), ("wind", psi_w))
        )
        s.step(equation, dead, psi_s, snow, psi_k, D, T, psi_w, wind, title=title if key == "M" else "")


@sheet("load-combinations", _("Combinations of loads on a frame column"), CombinationInputs, EXAMPLE)
def load_combinations(s: Solution, i: CombinationInputs) -> None:
    s.heading(_("Rules of combination"))
    forces: dict[str, dict[str, dict[str, float]]] = {}
    for row in i.forces:
        given = {key: in_unit(force, unit) for key, unit in UNITS.items() if (force := getattr(row, key)) is not None}
        forces.setdefault(row.case, {})[row.section] = given
    psi_c, k_spans = _rules(s, i, tuple(case for case in CASES if case in forces))
    combined = Combined.of(forces, psi_c, k_spans)
    s.say(_("Admissible combinations, all of which are computed: {count}.", count=len(combined.factors)))

    s.heading(_("Extreme forces"))
    s.say(
        _(
            "Section 1-1 is at the top of the column, 2-2 and 3-3 are just above and below the step, and 4-4 is at "
            "the base. $M$ > 0 stretches the inner face, and $N$ < 0 is compression."
        )
    )
    extremes = {at: _extremes(combined, at) for at in SECTIONS if combined.has(at)}
    results: dict[str, dict[str, Any]] = {}
    rows: list[list[Any]] = []
    for at, indices in extremes.items():
        own = results[at] = {key: combined.result(at, index) for key, index in indices.items()}
        rows.append([_("Section {at} of the column", at=SECTIONS[at])])
        for key in (key for key in _EXTREMES if key in indices):
            rows.append([_EXTREMES[key], combined.formula(indices[key]), *map(own[key].get, UNITS)])
        if "Q" in own:
            own["Q_max"] = abs(own.pop("Q")["Q"])
    s.table(_("Design combinations"), [Column(_("Extreme sought")), *force_columns(*UNITS)], rows)
    s.say(
        _(
            "In the sums below the terms are the dead load, snow, crane pressure, braking with its sign, and wind. "
            "$psi_s$, $psi_k$ and $psi_w$ are the factors on the snow, the cranes and the wind; 0 leaves a load out."
        )
    )
    for at, indices in extremes.items():
        key = max(("M_max", "M_min"), key=lambda key: abs(results[at][key]["M"]))
        _work_through(s, combined, at, indices[key], k_spans)
    s.figure(_("Envelopes of the forces in the column"), draw_envelope, i, combined)

    has_upper, has_lower = combined.has("s1") and combined.has("s2"), combined.has("s3") or combined.has("s4")
    if has_upper or has_lower:
        s.heading(_("Combinations for the design of the column"))
    if has_upper:
        upper_part(s, combined)
    if has_lower:
        lower_part(s, combined)
    if combined.has("s4"):
        s.heading(_("Combinations for the anchor bolts"))
        results["s4"] |= anchor_bolts(s, combined, i.k_dead_min)

    at, worst = max(
        ((at, own[key]) for at, own in results.items() for key in ("M_max", "M_min")), key=lambda it: abs(it[1]["M"])
    )
    s.conclude(
        _("The greatest moment is {M}, with $N$ = {N}, in section {at}.", M=worst["M"], N=worst["N"], at=SECTIONS[at])
    )
    s.not_checked(
        _("Forces between the given sections, where the moment is taken as linear."),
        _("Special combinations, and long-term parts of the variable loads."),
    )
    s.publish(**results, count=len(combined.factors), norm=i.norm)

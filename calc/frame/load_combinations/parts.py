"""The combinations that the design of each part of the column needs; the extremes alone can miss the worst."""

from typing import Any

import numpy as np

from calc.core import Column, Q, Solution, _, compose
from calc.frame.combinations import Combined, greatest, unsurpassed
from calc.frame.common import SECTIONS, UNITS
from calc.loads.norms import SNIP_LOADS, SP20


def force_columns(*keys: str) -> list[Column]:
    return [Column(_("Loads and their factors")), *(Column(compose(f"${key}$"), UNITS[key[0]]) for key in keys)]


def upper_part(s: Solution, combined: Combined) -> None:
    sections = [at for at in ("s1", "s1a", "s2") if combined.has(at)]
    moments = np.array([combined.force(at, "M") for at in sections])
    M = np.take_along_axis(moments, abs(moments).argmax(axis=0)[None], axis=0)[0]
    thirds = np.array([moments[0] + (moments[1] - moments[0]) * share for share in (1 / 3, 2 / 3)])
    M_third = np.take_along_axis(thirds, abs(thirds).argmax(axis=0)[None], axis=0)[0]
    N = np.min([combined.force(at, "N") for at in sections], axis=0)
    forces = {"M": M, "M_third": M_third, "N": N}
    chosen = unsurpassed(-N, abs(M), abs(M_third))
    if shears := [abs(combined.force(at, "Q")) for at in sections if combined.has(at, "Q")]:
        forces["Q"] = np.max(shears, axis=0)
        chosen = list(dict.fromkeys([*chosen, greatest(forces["Q"], -N, abs(M))]))
    s.say(
        _(
            "For the upper part each combination gives its greatest moment, its greatest compression and $M_third$, "
            "the greatest moment in the middle third between sections 1-1 and {at}. A combination is dropped when "
            "another is no less in all three.",
            at=SECTIONS[sections[1]],
        )
    )
    found = [{key: Q(float(values[index]), UNITS[key[0]]) for key, values in forces.items()} for index in chosen]
    rows = [[combined.formula(index), *each.values()] for index, each in zip(chosen, found, strict=True)]
    s.table(_("Combinations for the upper part"), force_columns(*forces), rows)
    s.publish(upper=[each | {"loads": combined.acting(index)} for index, each in zip(chosen, found, strict=True)])


def _listed(combined: Combined, at: str, indices: list[int]) -> tuple[list[dict[str, Any]], list[list[Any]]]:
    found = [combined.result(at, index) | {"section": at} for index in indices]
    return found, [[combined.formula(n), each["M"], each["N"]] for n, each in zip(indices, found, strict=True)]


def lower_part(s: Solution, combined: Combined) -> None:
    s.say(
        _(
            "A branch of the lower part takes a share of $N$ and a share of $M$, so its worst combination may have "
            "neither extreme. Whatever the shares, it is one of these."
        )
    )
    results, rows = [], []
    for at in (at for at in ("s3", "s4") if combined.has(at)):
        found, lines = _listed(combined, at, combined.compressing(at))
        results += found
        rows += [[_("Section {at} of the column", at=SECTIONS[at])], *lines]
    s.table(_("Combinations for the lower part"), force_columns("M", "N"), rows)
    s.publish(lower=results)


def anchor_bolts(s: Solution, combined: Combined, k_dead: float) -> dict[str, Any]:
    light = combined.with_dead(s.state(_("The dead load holds the column down, so it is reduced"), k_dead))
    rule = _("The bolts may count on 0.9 of the characteristic weight, so $k_dead$ should not exceed 0.9/$gamma_f$.")
    s.say(rule, (SP20("7.3", confirmed=False), SNIP_LOADS("2.2", confirmed=False)))
    windy = light.without("snow", "crane")
    M = windy.force("s4", "M")
    customary = {"anchor_pos": greatest(M), "anchor_neg": greatest(-M)}
    s.say(
        _(
            "The customary combinations have the dead load and the wind alone. A crane adds more moment than "
            "compression in some frames, so the bolts are to be checked for the whole list."
        )
    )
    found, lines = _listed(light, "s4", light.stretching("s4"))
    rows = [
        [_("Least compression, with the greatest moment of each sign")],
        *_listed(windy, "s4", list(customary.values()))[1],
        [_("All that can govern a bolt")],
        *lines,
    ]
    s.table(_("Combinations for the anchor bolts"), force_columns("M", "N"), rows)
    s.publish(anchors=found)
    return {key: windy.result("s4", index) for key, index in customary.items()}

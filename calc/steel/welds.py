"""Fillet welds: their strength by both sections, and the limits of leg and length."""

from dataclasses import dataclass, replace

from calc.core import (
    Force,
    Inputs,
    Length,
    Q,
    Row,
    Solution,
    Stress,
    Text,
    _,
    at_most,
    choice,
    formula,
    in_unit,
    named,
    number,
    quantity,
    table,
)
from calc.core.formula import Step
from calc.steel.grades import Steel, resistance
from calc.steel.norms import SNIP, SP16

BY_METAL = (SP16("14.1.16", formula="176"), SNIP("11.2*", formula="120"))
BY_BOUNDARY = (SP16("14.1.16", formula="177"), SNIP("11.2*", formula="121"))
LIMITS = (SP16("14.1.7"), SNIP("12.8"))
STRONG_STEEL = (SP16("14.1.16", confirmed=False), SNIP("11.2*", confirmed=False))
WELD_ENDS = Q(10, "mm", "delta")  # what the crater and the start take off a weld's length
LEGS = (3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24)  # mm
_LEAST_R_UN = Q(360, "MPa", "R_un")  # of С235, the weakest steel in the tables
WELDING = {
    "manual": _("manual"),
    "thin-wire": _("mechanised, wire under 1.4 mm"),
    "mechanised": _("mechanised, wire 1.4 to 2 mm"),
    "mechanised-boat": _("mechanised, wire 1.4 to 2 mm, boat position"),
    "automatic": _("automatic, wire 3 to 5 mm"),
    "automatic-boat": _("automatic, wire 3 to 5 mm, boat position"),
}


def consumables() -> list[str]:
    return [row["consumable"] for row in table("steel/weld_metal").rows]


class WeldInputs(Inputs):
    """What a sheet with fillet welds inherits."""

    electrode: str = choice(_("Electrode or wire"), consumables, "Св-08Г2С", role="extra")
    welding: str | None = choice(_("Welding; manual or thin wire unless given"), WELDING, None, role="extra")
    R_wf: Stress | None = quantity(
        _("Design strength of the weld metal"), "MPa", None, min=100, max=400, role="override"
    )
    R_wz: Stress | None = quantity(
        _("Design strength at the fusion boundary"), "MPa", None, min=100, max=400, role="override"
    )
    beta_f: float | None = number(_("Penetration factor, weld metal"), None, min=0.5, max=1.1, role="override")
    beta_z: float | None = number(_("Penetration factor, fusion boundary"), None, min=0.7, max=1.15, role="override")


@dataclass(frozen=True)
class Weld:
    k_f: Length
    R_wf: Stress
    R_wz: Stress
    beta_f: float
    beta_z: float
    process: str  # "manual" or "mechanised"
    strong_steel: bool = False  # no deep penetration counts, whatever the welding


@formula("R_wz", "MPa", clause=(SP16("6.4", table="4"), SNIP("3.4", table="3")))
def boundary_strength(R_un: Stress) -> Stress:
    """Design strength at the fusion boundary."""
    return 0.45 * R_un


@formula("tau", "MPa")
def weld_stress(N: Force, beta: float, k_f: Length, l_w: Length) -> Stress:
    return N / (beta * k_f * l_w)


@formula("k_f_max", "mm")
def greatest_leg(t: Length) -> Length:
    return 1.2 * t


@formula("l_w_max", "cm")
def greatest_length(beta_f: float, k_f: Length) -> Length:
    return 85 * beta_f * k_f


@formula("l_w_min", "cm")
def least_length(k_f: Length, l_0: Length = Q(40, "mm")) -> Length:
    return max(4 * k_f, l_0)


@formula("l_w", "cm")
def required_length(N: Force, beta: float, k_f: Length, R_w: Stress, gamma_c: float) -> Length:
    return N / (beta * k_f * R_w * gamma_c)


@formula("l_w", "cm")
def effective_weld_length(l: Length, delta: Length) -> Length:
    """Effective length of the weld, less $delta$ for its ends."""
    return l - delta


@formula("sum_l_w", "cm")
def four_welds(l_w: Length) -> Length:
    """Effective length of the four welds."""
    return 4 * l_w


def fillet_weld(s: Solution, i: WeldInputs, k_f: Length, *steels: Steel) -> Weld:
    """Show the strengths and factors of a weld that joins these steels."""
    metals, factors = table("steel/weld_metal"), table("steel/weld_beta")
    metal = metals.row(consumable=i.electrode)
    if i.R_wf is None:
        s.uses(metals, metal)
        R_wf = s.state(_("Design strength of the weld metal, {electrode}", electrode=i.electrode), metal["R_wf"])
    else:
        R_wf = s.override(_("Design strength of the weld metal"), i.R_wf)
    R_wz = _boundary(s, steels) if i.R_wz is None else s.override(_("Design strength at the fusion boundary"), i.R_wz)
    welding = _welding(i)
    row = _penetration(welding, k_f)
    if metal["kind"] == "electrode" and row["process"] != "manual":
        raise i.error(
            "welding", _("{electrode} is an electrode for manual welding; take a wire", electrode=i.electrode)
        )
    process, strong_steel = row["process"], any(_is_strong(steel) for steel in steels)
    if strong_steel:
        row = _penetration("manual", k_f)
    if tabulated := [row[key] for key in ("beta_f", "beta_z") if getattr(i, key) is None]:
        s.uses(factors)
        if strong_steel:
            title = _("Penetration factors for steel with a yield strength over 530 MPa, whatever the welding")
            s.state(title, *tabulated, clause=STRONG_STEEL)
        else:
            s.state(_("Penetration factors; welding: {welding}", welding=WELDING[welding]), *tabulated)
    beta_f, beta_z = (
        row[key] if getattr(i, key) is None else s.override(i.fields[key].label, getattr(i, key))
        for key in ("beta_f", "beta_z")
    )
    if s.norm == "SNiP":
        s.not_checked(_("Welds in regions colder than −40 °C: their service factors are taken as 1."))
    return Weld(k_f, R_wf, R_wz, beta_f, beta_z, process, strong_steel)


def _is_strong(steel: Steel) -> bool:
    """Where only `R_y` is known, the yield strength is taken as 5 % above it."""
    return not at_most(1.05 * in_unit(steel.R_y, "MPa") if steel.R_yn is None else in_unit(steel.R_yn, "MPa"), 530)


def _welding(i: WeldInputs) -> str:
    is_electrode = table("steel/weld_metal").row(consumable=i.electrode)["kind"] == "electrode"
    return i.welding or ("manual" if is_electrode else "thin-wire")


def _penetration(welding: str, k_f: Length) -> Row:
    return next(row for row in table("steel/weld_beta").where(welding=welding) if at_most(k_f, row["k_f_max"]))


def with_leg(s: Solution, i: WeldInputs, weld: Weld, k_f: Length) -> Weld:
    """The same weld with another leg. Shows the penetration factors only if the leg changes them."""
    row = _penetration("manual" if weld.strong_steel else _welding(i), k_f)
    changed = {
        key: row[key] for key in ("beta_f", "beta_z") if getattr(i, key) is None and row[key] != getattr(weld, key)
    }
    if changed:
        s.state(_("Penetration factors for a leg of {k_f}", k_f=named(None, k_f)), *changed.values())
    return replace(weld, k_f=k_f, **changed)


def legs_to_try(least: Length | None, greatest: Length, symbol: str = "k_f") -> list[Length]:
    """Smallest first, from 4 mm where the limits allow. Where they conflict, the least leg alone."""
    low, high = in_unit(least, "mm") if least is not None else 0, in_unit(greatest, "mm")
    allowed: list[float] = [leg for leg in LEGS if low <= leg and at_most(leg, high)]
    return [Q(leg, "mm", symbol) for leg in [leg for leg in allowed if leg >= 4] or allowed or [max(low, LEGS[0])]]


def _boundary(s: Solution, steels: tuple[Steel, ...]) -> Stress:
    known = [steel.R_un for steel in steels if steel.R_un is not None]
    if known and len(known) == len(steels):
        R_un = s.state(_("Ultimate strength of the welded steel"), min(known, key=lambda value: value.magnitude))
    else:
        R_un = s.state(
            _("The steel's ultimate strength is not known, so the lowest of the tables is taken"), _LEAST_R_UN
        )
    return s.step(boundary_strength, R_un)


def check_weld_strength(
    s: Solution, id: str, title: Text, N: Force, l_w: Length, weld: Weld, gamma_c: float, advice: Text
) -> None:
    """`l_w` is the effective length of all the welds. Adds the checks `<id>_metal` and `<id>_boundary`."""
    sections = [
        ("metal", _("{welds}, by the weld metal", welds=title), weld.beta_f, weld.R_wf, BY_METAL),
        ("boundary", _("{welds}, by the fusion boundary", welds=title), weld.beta_z, weld.R_wz, BY_BOUNDARY),
    ]
    for suffix, caption, beta, R, clause in sections:
        stress = weld_stress.at(N, beta, weld.k_f, l_w)
        s.check(f"{id}_{suffix}", caption, stress, resistance.at(R, gamma_c), clause=clause, advice=advice)


def least_leg(
    s: Solution, process: str, thinner: Length, thicker: Length, steel: Steel, joint: str = "two-sided"
) -> Length | None:
    """The norm's least leg, or None where its table does not reach and the leg is set by calculation alone."""
    legs = table("steel/weld_least_leg_snip" if s.norm == "SNiP" else "steel/weld_least_leg_sp")
    R_yn = steel.R_y if steel.R_yn is None else steel.R_yn
    rows = (
        row
        for row in legs.where(joint=joint)
        if row["process"] in (process, "any") and at_most(R_yn, row["R_yn_max"]) and at_most(thicker, row["t_max"])
    )
    row = next(rows, None)
    if row is None or (s.norm != "SNiP" and not at_most(0.6 * thicker, thinner)):
        s.say(
            _(
                "Least legs are not tabulated for parts of {thinner} and {thicker}; the leg is set by calculation.",
                thinner=named(None, thinner, "mm"),
                thicker=named(None, thicker, "mm"),
            ),
            LIMITS,
        )
        s.not_checked(_("The least leg that the welding procedure allows, where the norm's table gives none."))
        return None
    s.uses(legs, row)
    clause = (SP16(table="38"), SNIP(table="38*", confirmed=row["status"] != "unconfirmed"))
    return s.state(_("Least leg for a part {t} thick", t=named(None, thicker, "mm")), row["k_f_min"], clause=clause)


def check_leg(
    s: Solution, id: str, title: Text, weld: Weld, t_1: Length, t_2: Length, steel: Steel, joint: str = "two-sided"
) -> None:
    """The leg between parts of two thicknesses. Adds the checks `<id>_leg_max` and, where tabulated, `<id>_leg_min`."""
    thinner, thicker = (t_1, t_2) if at_most(t_1, t_2) else (t_2, t_1)
    least = least_leg(s, weld.process, thinner, thicker, steel, joint)
    check_leg_between(s, id, title, weld.k_f, least, greatest_leg.at(thinner))


def check_leg_between(s: Solution, id: str, title: Text, k_f: Length, least: Length | None, greatest: Step) -> None:
    """As `check_leg`, for limits that the caller has already found."""
    caption, advice = _("{welds}, greatest leg", welds=title), _("Take a smaller leg or a thicker part.")
    s.check(f"{id}_leg_max", caption, k_f, greatest, clause=LIMITS, advice=advice, detailing=True)
    if least is not None:
        caption, advice = _("{welds}, least leg", welds=title), _("Take a larger leg.")
        s.check(f"{id}_leg_min", caption, least, k_f, clause=LIMITS, advice=advice, detailing=True)


def check_length(s: Solution, id: str, title: Text, weld: Weld, l_w: Length) -> None:
    """The effective length of one side weld. Adds the checks `<id>_length_min` and `<id>_length_max`."""
    caption, advice = _("{welds}, least length", welds=title), _("Lengthen the weld.")
    s.check(f"{id}_length_min", caption, least_length.at(weld.k_f), l_w, clause=LIMITS, advice=advice, detailing=True)
    caption, advice = _("{welds}, greatest length", welds=title), _("Take a larger leg and a shorter weld.")
    limit = greatest_length.at(weld.beta_f, weld.k_f)
    s.check(f"{id}_length_max", caption, l_w, limit, clause=LIMITS, advice=advice, detailing=True)

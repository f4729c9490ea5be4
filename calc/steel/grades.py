"""The strengths of steel by grade, product and thickness."""

from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from calc.core import (
    InputError,
    Length,
    Row,
    Solution,
    Stress,
    Table,
    _,
    at_most,
    choice,
    formula,
    join,
    named,
    quantity,
    table,
)
from calc.steel.norms import SNIP, SP16

Product = Literal["plate", "shape", "i-beam"]  # an i-beam is rolled to ГОСТ Р 57837, which has its own grades
PRODUCTS = {"plate": _("plate"), "shape": _("rolled shape"), "i-beam": _("I-section with parallel flanges")}
_TABLES = {"SP": ("steel/grades_sp", "steel/grades_old"), "SNiP": ("steel/grades_snip", "steel/grades_old")}
AXIAL = (SP16("7.1.1", formula="5"), SNIP("5.1", formula="5"))


@dataclass(frozen=True)
class Steel:
    """All but `R_y` are None where only `R_y` is given, and for some of the old grades."""

    R_y: Stress
    R_yn: Stress | None = None
    R_u: Stress | None = None
    R_un: Stress | None = None


def grade_names() -> list[str]:
    current = sorted({row["grade"] for name in ("sp", "snip") for row in table(f"steel/grades_{name}").rows})
    return current + list(dict.fromkeys(row["grade"] for row in table("steel/grades_old").rows))


def grade_field(default: str | None = None, **options: Any) -> Any:
    return choice(_("Steel"), grade_names, default, **options)


def yield_strength_field(**options: Any) -> Any:
    return quantity(_("Design yield strength"), "MPa", None, min=100, max=700, role="override", **options)


@formula("R_s", "MPa", clause=(SP16("6.1", table="2"), SNIP("3.1*", table="1*")))
def shear_strength(R_y: Stress) -> Stress:
    """Design shear strength."""
    return 0.58 * R_y


@formula("R", "MPa")
def resistance(R_y: Stress, gamma_c: float) -> Stress:
    return R_y * gamma_c


@cache
def _rows(norm: str | None, grade: str, product: Product) -> tuple[Table, list[Row]] | None:
    tried = [(grade, product)]
    if product == "i-beam":
        tried += [(grade + "Б", product), (grade, "shape")]
    for source in map(table, _TABLES[norm or "SP"]):
        for name, kind in tried:
            if found := source.where(grade=name, product=kind):
                return source, found
    return None


def thinnest_plate_yield(norm: str | None, grade: str | None) -> Stress | None:
    found = _rows(norm, grade, "plate") if grade else None
    return found[1][0]["R_yn"] if found else None


def grade_row(norm: str | None, grade: str, product: Product, t: Length, key: str = "steel") -> tuple[Table, Row]:
    """The row of the norm's table. A refusal names the input `key`."""
    found = _rows(norm, grade, product)
    if found is None:
        known = [name for name in grade_names() if _rows(norm, name, product)]
        message = _(
            "this norm has no steel {grade} as a {product}; give R_y, or take one of: {known}",
            grade=grade,
            product=PRODUCTS[product],
            known=join(known),
        )
        raise InputError(key, message)
    source, rows = found
    row = next((row for row in rows if at_most(t, row["t_max"])), None)
    if row is None or not at_most(rows[0]["t_min"], t):
        message = _(
            "steel {grade} as a {product} is tabulated from {low} to {high}, not for {t}; take another or give R_y",
            grade=grade,
            product=PRODUCTS[product],
            low=rows[0]["t_min"],
            high=rows[-1]["t_max"],
            t=named(None, t, "mm"),
        )
        raise InputError(key, message)
    return source, row


def strengths(
    s: Solution, grade: str | None, product: Product, t: Length, R_y: Stress | None = None, key: str = "steel"
) -> Steel:
    """Look the steel up and show `R_y`. A given `R_y` stands in place of the table's."""
    if R_y is not None:
        s.override(_("Design yield strength"), R_y)
        try:
            row = grade_row(s.norm, grade, product, t)[1] if grade else {}
        except InputError:
            row = {}
        return Steel(R_y, row.get("R_yn"), row.get("R_u"), row.get("R_un"))
    if grade is None:
        raise InputError(key, _("give the steel, or its strength R_y"))
    source, row = grade_row(s.norm, grade, product, t, key)
    s.uses(source, row)
    title = _(
        "Design yield strength of steel {grade}, {product}, {t} thick (the row from {low} to {high})",
        grade=row["grade"],
        product=PRODUCTS[row["product"]],
        t=named(None, t, "mm"),
        low=row["t_min"],
        high=row["t_max"],
    )
    norm = SP16 if source.name.endswith("_sp") else SNIP
    s.state(title, row["R_y"], clause=norm(table=row["table"], confirmed=row["status"] != "unconfirmed"))
    return Steel(row["R_y"], row["R_yn"], row["R_u"], row["R_un"])

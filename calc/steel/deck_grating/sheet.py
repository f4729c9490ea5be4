"""Open decks by span and load: bar gratings and expanded metal."""

from math import log

from calc.core import (
    KN_M,
    Column,
    Inputs,
    Length,
    LineLoad,
    Q,
    Quantity,
    Row,
    Solution,
    Stress,
    _,
    choice,
    formula,
    named,
    quantity,
    select,
    sheet,
    table,
)
from calc.core.interpolation import neighbours
from calc.steel.deck_grating.figures import draw_span
from calc.steel.decks import imposed_field, load_factor
from calc.steel.norms import BEAMS_GUIDE

GRATINGS, EXPANDED = "steel/deck_gratings", "steel/deck_expanded_metal"
ENDS = {"simple": _("ends resting freely"), "clamped": _("clamped: every strand welded to the beams")}
_ADVICE = _("Take a stronger deck or a shorter span.")
_GRATING_LOADS, _SHEET_LOADS = BEAMS_GUIDE("3.3", table="1"), BEAMS_GUIDE("3.4")
_BY_BEAM_THEORY = 2 / 2.2


def _names(source: str) -> list[str]:
    return list(dict.fromkeys(row["name"] for row in table(source).rows))


class GratingInputs(Inputs):
    l: Length = quantity(_("Span of the deck"), "mm", max=10_000)
    q_n: Stress = imposed_field()
    ends: str | None = choice(_("Ends of expanded metal; resting freely unless given"), ENDS, None)
    P_n: LineLoad | None = quantity(_("Characteristic line load at midspan, on expanded metal"), "kN/m", None, max=1000)
    grating: str | None = choice(
        _("Type of expanded metal or grating"), lambda: _names(EXPANDED) + _names(GRATINGS), None, role="size"
    )

    def validate(self) -> None:
        for key in ("ends", "P_n"):
            if key in self.given and self.grating in _names(GRATINGS):
                raise self.error(key, _("applies only to expanded metal; a grating is tabulated for a uniform load"))


@formula("k")
def span_power(y_1: Quantity, y_2: Quantity, l_2: Length, l_1: Length) -> float:
    """Between the cells the load falls as a power of the span; a straight line would overstate it."""
    return log(y_1 / y_2) / log(l_2 / l_1)


@formula("q_u", "kPa", system=KN_M)
def grating_load(q_1: Stress, l_1: Length, l: Length, k: float) -> Stress:
    return q_1 * (l_1 / l) ** k


@formula("P_0", "kN/m", system=KN_M)
def sheet_load(P_1: LineLoad, l_1: Length, l: Length, k: float) -> LineLoad:
    return P_1 * (l_1 / l) ** k


@formula("P_u", "kN/m", system=KN_M)
def free_ends_load(P_0: LineLoad) -> LineLoad:
    """Free ends halve the tabulated load."""
    return P_0 / 2


@formula("q_u", "kPa", system=KN_M, clause=_SHEET_LOADS)
def uniform_load(P_u: LineLoad, l: Length) -> Stress:
    """Limit uniform load."""
    return 2.2 * P_u / l


@formula("eta")
def joint_usage(q_n: Stress, q_u: Stress, P_n: LineLoad, P_u: LineLoad) -> float:
    return q_n / q_u + P_n / P_u


@sheet("deck-grating", _("Grating or expanded-metal deck"), GratingInputs, {"l": "800 mm", "q_n": "5 kPa"})
def deck_grating(s: Solution, i: GratingInputs) -> None:
    s.heading(_("Open deck"))
    name = i.grating
    if name is None:
        s.say(_("Expanded-metal sheets are tried from the lightest up. A grating is checked when it is named."))
        neighbours(i.l, sorted({row["l"] for row in table(EXPANDED).rows}), "l")  # refuse by the widest range
        lightest_first = sorted(_names(EXPANDED), key=_mass)
        selection = select(s, lightest_first, lambda page, each: _verify(page, i, each))
        selection.show(s, [Column(_("Open deck")), Column(_("Mass"), "kg/m**2")], lambda each: [each, _mass(each)])
        name = selection.best
    s.figure(_("Scheme of the deck"), draw_span, name, i.l, i.q_n, i.P_n, i.ends == "clamped")
    s.heading(_("Limit load"))
    _verify(s, i, name)
    s.conclude(_("Deck {name} carries {q_u} over a span of {l}.", name=name, q_u=s.results["q_u"], l=i.l))
    if i.P_n is not None:
        s.conclude(_("Or it carries a line load of {P_u}; together the two share its strength.", P_u=s.results["P_u"]))
    s.not_checked(_("Deflection, wheel loads, the fixings and the beams: the tables give the limit load alone."))
    s.publish(grating=name, utilization=s.checks[0].utilization)


def _mass(name: str) -> Quantity:
    return table(EXPANDED).where(name=name)[0]["mass"]


def _verify(s: Solution, i: GratingInputs, name: str) -> None:
    if rows := table(GRATINGS).where(name=name):
        s.uses(table(GRATINGS))
        s.say(_("The table of gratings prints no unit; kPa is inferred from its magnitudes."), _GRATING_LOADS)
        q_u = _read(s, rows, i.l, "q", "kPa", "q_u")
        s.check("load", _("load on the deck"), i.q_n, q_u, clause=_GRATING_LOADS, advice=_ADVICE)
        s.publish(q_u=q_u)
        return
    s.uses(table(EXPANDED))
    s.say(_("The table gives a line load at midspan with clamped ends; it is taken as characteristic."), _SHEET_LOADS)
    s.say(_("The table's span is the width of the sheet, so the sheet is laid with its width from beam to beam."))
    is_clamped = i.ends == "clamped"
    P_u = _read(s, table(EXPANDED).where(name=name), i.l, "P", "kN/m", "P_u" if is_clamped else "P_0")
    if not is_clamped:
        P_u = s.step(free_ends_load, P_u)
    q_u = s.step(uniform_load, P_u, i.l)
    sides = (i.q_n, q_u) if i.P_n is None else (joint_usage.at(i.q_n, q_u, i.P_n, P_u), Q(1, ""))
    check = s.check("load", _("load on the deck"), *sides, clause=_SHEET_LOADS, advice=_ADVICE)
    uniform = i.q_n.magnitude / q_u.magnitude
    if check.ok and (check.utilization or 0) + uniform * (1 / _BY_BEAM_THEORY - 1) > 1:
        s.warn(_("The deck passes only with the table's factor 2.2; beam theory gives 2, with which it would fail."))
    gamma_f = load_factor(Solution(), i.q_n, None)
    if check.ok and (check.utilization or 0) * gamma_f > 1:
        s.warn(
            _("If the table's loads are design ones, the deck fails with a load factor of {gamma_f}.", gamma_f=gamma_f)
        )
    s.publish(P_u=P_u, q_u=q_u, mass=_mass(name))


def _read(s: Solution, rows: list[Row], l: Length, key: str, unit: str, name: str) -> Quantity:
    lower, upper = (rows[index] for index in neighbours(l, [row["l"] for row in rows], "l"))

    def cell(row: Row, symbol: str) -> Quantity:
        title = _("For {name} the table gives {load} at a span of {l}", name=row["name"], load=row[key], l=row["l"])
        return s.state(title, named(symbol, row[key], unit))

    if lower is upper:
        return cell(lower, name)
    y_1, y_2, l_1 = cell(lower, key + "_1"), cell(upper, key + "_2"), named("l_1", lower["l"])
    k = s.step(span_power, y_1, y_2, named("l_2", upper["l"]), l_1)
    return s.step(grating_load if key == "q" else sheet_load, y_1, l_1, l, k, name=name)

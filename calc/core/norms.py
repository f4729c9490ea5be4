"""Norms and their clauses as data."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from calc.core.numbers import NBSP
from calc.core.text import Run, Text, _, plain


@dataclass(frozen=True)
class Norm:
    """A standard or a book. `family` is the value of the input `norm` that selects it; None serves both."""

    name: Text | str
    title: Text | str
    family: str | None = None

    def __call__(self, clause: str = "", *, formula: str = "", table: str = "", confirmed: bool = True) -> "Clause":
        """`confirmed=False` says that the rule rests on memory; the sheet then marks it."""
        return Clause(self, clause, formula, table, confirmed)


@dataclass(frozen=True)
class Clause:
    norm: Norm
    clause: str = ""
    formula: str = ""
    table: str = ""
    confirmed: bool = True

    def runs(self, lang: str) -> Iterator[Run]:
        yield _citation(self, lang)


@lru_cache(maxsize=2048)
def _citation(clause: Clause, lang: str) -> str:
    parts = [
        clause.norm.name,
        clause.clause and _("cl. {number}", number=clause.clause),
        clause.formula and _("formula ({number})", number=clause.formula),
        clause.table and _("table {number}", number=clause.table),
        not clause.confirmed and _("unconfirmed"),
    ]
    return ", ".join(_unbroken(plain(part, lang)) for part in parts if part)


def _unbroken(text: str) -> str:
    return text.replace(" ", NBSP) if len(text) < 24 else text


# One clause, or the same rule in several editions, of which the sheet prints the one that it follows.
Clauses = Clause | tuple[Clause, ...] | None


def clause_for(clauses: Clauses, family: str | None) -> Clause | None:
    if not isinstance(clauses, tuple):
        return clauses
    return next((clause for clause in clauses if clause.norm.family in (family, None)), clauses[0])

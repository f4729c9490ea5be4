"""The factor ψ of lateral buckling, which stands for the load and the restraints of a beam."""

from dataclasses import dataclass
from typing import Literal

from calc.core import Clauses, Formula, Length, Range, Solution, Text, _, formula, in_unit, named, sqrt
from calc.steel.norms import SNIP, SP16

SPANS = (SP16(table="Ж.1"), SNIP(table="77", confirmed=False))
CANTILEVERS = (SP16(table="Ж.2"), SNIP(table="78", confirmed=False))
Load = Literal["uniform", "midspan", "quarter", "thirds", "tip", "other", "continuous"]


@dataclass(frozen=True)
class Bracing:
    """`l_ef` is the spacing of the restraints of the compressed flange, or the span if `restraints` is 0.

    One restraint is at midspan. `load` is uniform, or a force at midspan, at the quarter point, at both third points
    or at the tip of a cantilever; "other" and "continuous" (with end moments) take the least ψ of the table.
    """

    l_ef: Length
    restraints: int = 0
    load: Load = "uniform"
    on_top: bool = True
    cantilever: bool = False

    @property
    def alpha_range(self) -> tuple[float, float]:
        return (4, 100) if self.cantilever else (0.1, 400)


def free_span(s: Solution, l_ef: Length | None, l: Length) -> Length:
    """The given spacing of the restraints, or else the span."""
    return s.state(_("With no restraints in the span, the free length is the span"), l_ef=l) if l_ef is None else l_ef


def span_bracing(l_ef: Length, l: Length, load: Load, on_top: bool = True) -> Bracing:
    """For a simple span `l` whose restraints are at most `l_ef` apart."""
    share = in_unit(l_ef, "m") / in_unit(l, "m")
    if share > 0.505:  # the table has no single restraint off the middle: the longer part counts as a span
        return Bracing(named("l_ef", l_ef), 0, load if share > 0.995 else "other", on_top)
    return Bracing(named("l_ef", l_ef), 1 if share > 0.495 else 2, load, on_top)


@formula("psi", valid=Range("alpha", up_to=40))
def psi_linear(k_1: float, k_2: float, alpha: float) -> float:
    return k_1 + k_2 * alpha


@formula("psi", valid=Range("alpha", above=40))
def psi_quadratic(k_1: float, k_2: float, k_3: float, alpha: float) -> float:
    return k_1 + k_2 * alpha - k_3 * alpha**2


@formula("psi", valid=Range("alpha", up_to=28))
def psi_short_cantilever(k_1: float, k_2: float, alpha: float) -> float:
    return k_1 + k_2 * alpha


@formula("psi", valid=Range("alpha", above=28))
def psi_long_cantilever(k_1: float, alpha: float) -> float:
    return k_1 + 0.05 * alpha


@formula("psi")
def psi_uniform_cantilever(alpha: float) -> float:
    return 1.42 * sqrt(alpha)


@formula("psi")
def psi_compressed_flange(C_1: float, C_2: float, alpha: float) -> float:
    return C_1 * (sqrt(0.95 * alpha + 6.09 * C_2**2 + 5.78) - 2.47 * C_2)


@formula("psi")
def psi_tensioned_flange(C_1: float, C_2: float, alpha: float) -> float:
    return C_1 * (sqrt(0.95 * alpha + 6.09 * C_2**2 + 5.78) + 2.47 * C_2)


@formula("psi")
def psi_one_restraint(k_psi: float, psi_1: float) -> float:
    return k_psi * psi_1


_LOADS = {
    "uniform": _("a uniform load"),
    "midspan": _("a force at midspan"),
    "quarter": _("a force at the quarter point"),
    "thirds": _("forces at the third points"),
    "tip": _("a force at the tip"),
    "moment": _("pure bending"),
    "fixed uniform": _("a uniform load with end moments"),
    "fixed midspan": _("a force at midspan with end moments"),
}
_SP_FACTORS = {  # C_1, C_2
    "uniform": (1.13, 0.46),
    "midspan": (1.37, 0.55),
    "quarter": (1.49, 0.41),
    "thirds": (1.1, 0.5),
    "moment": (1.0, 0.0),
    "fixed uniform": (1.25, 1.01),
    "fixed midspan": (1.73, 1.4),
}
_Curve = tuple[tuple[float, float], tuple[float, float, float]]  # up to α = 40, and above
_BRACED: _Curve = ((2.25, 0.07), (3.6, 0.04, 3.5e-5))
_SNIP_CURVES: dict[tuple[str, bool], _Curve] = {  # by the load and whether it is on top
    ("uniform", True): ((1.6, 0.08), (3.15, 0.04, 2.7e-5)),
    ("uniform", False): ((3.8, 0.08), (5.35, 0.04, 2.7e-5)),
    ("force", True): ((1.75, 0.09), (3.3, 0.053, 4.5e-5)),
    ("force", False): ((5.05, 0.09), (6.6, 0.053, 4.5e-5)),
}
_ONE_RESTRAINT = {"midspan": (1.75, 1.75), "quarter": (1.14, 1.6), "uniform": (1.14, 1.3)}  # on top, below
_Call = tuple[Formula, tuple[float, ...]]


def psi_factor(s: Solution, bracing: Bracing, alpha: float) -> float:
    loads: list[str]
    if bracing.cantilever:
        loads = [bracing.load] if bracing.load in ("uniform", "tip") else ["uniform", "tip"]
        return _least(s, {load: _cantilever(load, bracing.on_top, alpha) for load in loads}, bracing, CANTILEVERS)
    if bracing.restraints:
        return _braced(s, bracing, alpha)
    if bracing.load == "continuous" and s.norm != "SNiP":
        loads = list(_SP_FACTORS)
    elif bracing.load in ("other", "continuous"):
        loads = ["uniform", "midspan", "thirds", "moment"]
    else:
        loads = [bracing.load]
    return _least(s, {load: _unbraced(s.norm, load, bracing.on_top, alpha) for load in loads}, bracing, SPANS)


def _on_curve(curve: _Curve, alpha: float) -> _Call:
    return (psi_linear, (*curve[0], alpha)) if alpha <= 40 else (psi_quadratic, (*curve[1], alpha))


def _unbraced(norm: str | None, load: str, on_top: bool, alpha: float) -> _Call:
    if norm != "SNiP":
        return psi_compressed_flange if on_top else psi_tensioned_flange, (*_SP_FACTORS[load], alpha)
    if load == "moment":
        return _on_curve(_BRACED, alpha)
    # Two forces bend the beam more evenly than one does, much as a uniform load.
    return _on_curve(_SNIP_CURVES["uniform" if load in ("uniform", "thirds") else "force", on_top], alpha)


def _cantilever(load: str, on_top: bool, alpha: float) -> _Call:
    if load == "uniform":  # tabulated for the top flange only, which is the worse place
        return psi_uniform_cantilever, (alpha,)
    if alpha <= 28:
        return psi_short_cantilever, (1.0, 0.16, alpha) if on_top else (6.2, 0.08, alpha)
    return psi_long_cantilever, (4.0 if on_top else 7.0, alpha)


def _title(load: str, bracing: Bracing) -> Text:
    """A girt has no top flange, and suction loads the top one of a purlin as weight would load the bottom one."""
    if bracing.on_top != bracing.cantilever:
        return _("Factor for {load}, compressed flange loaded", load=_LOADS[load])
    return _("Factor for {load}, tensioned flange loaded", load=_LOADS[load])


def _least(s: Solution, calls: dict[str, _Call], bracing: Bracing, clause: Clauses) -> float:
    if len(calls) > 1:
        s.say(_("The table has no such loading, so the scheme with the least $psi$ is taken."))
    load = min(calls, key=lambda load: calls[load][0](*calls[load][1]))
    function, arguments = calls[load]
    return s.step(function, *arguments, title=_title(load, bracing), clause=clause)


def _braced(s: Solution, bracing: Bracing, alpha: float) -> float:
    function, arguments = _on_curve(_BRACED, alpha)
    title = _("Factor for a length between restraints, under any load")
    if bracing.restraints > 1 or bracing.load not in _ONE_RESTRAINT:
        return s.step(function, *arguments, title=title, clause=SPANS)
    psi_1 = s.step(function, *arguments, name="psi_1", title=title, clause=SPANS)
    title = _("{title}, with one restraint at midspan", title=_title(bracing.load, bracing))
    return s.step(psi_one_restraint, _ONE_RESTRAINT[bracing.load][not bracing.on_top], psi_1, title=title, clause=SPANS)

"""Bolts: their sizes, and what one ordinary bolt carries in shear, bearing and tension."""

from dataclasses import dataclass
from typing import Any

from calc.core import (
    Area,
    Force,
    InputError,
    Length,
    Q,
    Row,
    Solution,
    Stress,
    _,
    at_most,
    choice,
    formula,
    in_unit,
    join,
    named,
    quantity,
    sqrt,
    table,
)
from calc.steel.grades import Steel
from calc.steel.joined_parts import yield_point
from calc.steel.norms import SNIP, SP16, E

SHEAR = (SP16("14.2.9", formula="186"), SNIP("11.7*", confirmed=False))
BEARING = (SP16("14.2.9", formula="187"), SNIP("11.7*", confirmed=False))
TENSION = (SP16("14.2.9", formula="188"), SNIP("11.7*", confirmed=False))
JOINT_FACTOR = (SP16(table="41"), SNIP(table="35*", confirmed=False))
BEARING_STRENGTH = (SP16("6.5", table="5"), SNIP("3.5", table="5*", confirmed=False))
ACCURACY = {"A": _("A, fitted bolts"), "B": _("B, bolts in clearance holes")}
_CLASSES = {"SP": "steel/bolt_classes_sp", "SNiP": "steel/bolt_classes_snip"}


@dataclass(frozen=True)
class Bolt:
    """`d` is the diameter of the hole."""

    d_b: Length
    d: Length
    A_b: Area
    A_bn: Area

    @property
    def name(self) -> str:
        return f"М{in_unit(self.d_b, 'mm'):g}"


def diameter_field(**options: Any) -> Any:
    return quantity(_("Bolt diameter"), "mm", None, min=16, max=48, role="size", **options)


def clearance_field(**options: Any) -> Any:
    return quantity(
        _("Hole diameter less bolt diameter"), "mm", "3 mm", min=1, max=6, role="extra", symbol="delta", **options
    )


def class_field(default: str = "5.6", **options: Any) -> Any:
    def names() -> list[str]:
        return sorted({row["class"] for name in _CLASSES.values() for row in table(name).rows}, key=float)

    return choice(_("Strength class of the bolts"), names, default, **options)


def find_bolt(d_b: Length, clearance: Length, key: str = "d_b") -> Bolt:
    sizes, diameter = table("steel/bolt_sizes").rows, round(in_unit(d_b, "mm"), 6)
    row = next((row for row in sizes if row["d_b"].magnitude == diameter), None)
    if row is None:
        known = join(f"{row['d_b'].magnitude:g}" for row in sizes)
        raise InputError(key, _("there is no such bolt; the diameters in millimetres are {known}", known=known))
    return Bolt(row["d_b"], Q(diameter + in_unit(clearance, "mm"), "mm", "d"), row["A_b"], row["A_bn"])


def show_bolt(s: Solution, bolt: Bolt, *areas: str) -> None:
    s.uses(table("steel/bolt_sizes"))
    s.state(
        _("Bolt {name}: diameter of the hole, and area of the shank or through the thread", name=bolt.name),
        bolt.d,
        *(getattr(bolt, key) for key in areas),
    )


def class_strength(s: Solution, bolt_class: str, symbol: str, key: str = "bolt_class") -> Stress:
    """Show `R_bs` or `R_bt` of the class."""
    source = table(_CLASSES[s.norm or "SP"])
    usable: list[Row] = [row for row in source.rows if row[symbol] is not None]
    row = next((row for row in usable if row["class"] == bolt_class), None)
    if row is None:
        known = join(row["class"] for row in usable)
        raise InputError(key, _("this norm does not allow that class for this load; take one of: {known}", known=known))
    s.uses(source)
    if symbol == "R_bs":
        return s.state(_("Design shear strength of bolts of class {name}", name=bolt_class), row[symbol])
    return s.state(_("Design tensile strength of bolts of class {name}", name=bolt_class), row[symbol])


@formula("n")
def bolt_count(n_1: float, n_2: float) -> float:
    """Number of bolts."""
    return n_1 * n_2


@formula("N_b", "kN")
def even_share(N: Force, n: float) -> Force:
    """Force on one bolt."""
    return N / n


@formula("N_b", "kN")
def resultant(N_x: Force, N_y: Force) -> Force:
    """Their resultant."""
    return sqrt(N_x**2 + N_y**2)


@formula("A_n", "cm**2")
def net_area(b: Length, n_2: float, d: Length, t: Length) -> Area:
    """Net area."""
    return (b - n_2 * d) * t


@formula("R_bp", "MPa", clause=BEARING_STRENGTH)
def bearing_strength_sp(k: float, R_u: Stress) -> Stress:
    """Design bearing strength of the joined parts."""
    return k * R_u


@formula("R_bp", "MPa", clause=BEARING_STRENGTH)
def bearing_strength_snip(k: float, R_un: Stress, E: Stress) -> Stress:
    """Design bearing strength of the joined parts."""
    return (0.6 + k * R_un / E) * R_un


def bearing_strength(s: Solution, steel: Steel, accuracy: str, key: str = "R_bp") -> Stress:
    ultimate = steel.R_un if s.norm == "SNiP" else steel.R_u
    if ultimate is None:
        raise InputError(key, _("the steel's ultimate strength is not known: give another grade, or R_bp"))
    s.state(_("Ultimate strength of the joined steel"), ultimate)
    factors = {"A": 410, "B": 340} if s.norm == "SNiP" else {"A": 1.6, "B": 1.35}
    k = s.state(_("Factor for bolts of accuracy class {name}", name=accuracy), k=factors[accuracy])
    return (
        s.step(bearing_strength_snip, k, ultimate, E) if s.norm == "SNiP" else s.step(bearing_strength_sp, k, ultimate)
    )


@formula("N_bs", "kN", clause=SHEAR)
def shear_capacity(R_bs: Stress, A_b: Area, n_s: float, gamma_b: float, gamma_c: float) -> Force:
    """Capacity of one bolt in shear."""
    return R_bs * A_b * n_s * gamma_b * gamma_c


@formula("N_bp", "kN", clause=BEARING)
def bearing_capacity(R_bp: Stress, d_b: Length, sum_t: Length, gamma_b: float, gamma_c: float) -> Force:
    """Capacity of one bolt in bearing."""
    return R_bp * d_b * sum_t * gamma_b * gamma_c


@formula("N_bt", "kN", clause=TENSION)
def tension_capacity(R_bt: Stress, A_bn: Area, gamma_c: float) -> Force:
    """Capacity of one bolt in tension."""
    return R_bt * A_bn * gamma_c


@formula("gamma_b_a")
def mild_end_factor(a: Length, d: Length) -> float:
    return 0.4 * a / d + 0.2


@formula("gamma_b_s")
def mild_pitch_factor(s: Length, d: Length) -> float:
    return 0.4 * s / d


@formula("gamma_b_a")
def strong_end_factor(a: Length, d: Length) -> float:
    return 0.5 * a / d


@formula("gamma_b_s")
def strong_pitch_factor(s: Length, d: Length) -> float:
    return 0.5 * s / d - 0.25


@formula("gamma_bp", clause=JOINT_FACTOR)
def bearing_joint_factor(gamma_b: float, gamma_b_a: float) -> float:
    """Service factor of the joint in bearing."""
    return gamma_b * gamma_b_a


def joint_factor(s: Solution, count: int, accuracy: str) -> float:
    if count > 1 and accuracy == "B":
        return s.state(
            _("Service factor of a joint with several bolts of accuracy B"), gamma_b=0.9, clause=JOINT_FACTOR
        )
    return s.state(_("Service factor of a joint with one bolt or with fitted bolts"), gamma_b=1.0, clause=JOINT_FACTOR)


def bearing_factor(s: Solution, gamma_b: float, steel: Steel, d: Length, end: Length, pitch: Length | None) -> float:
    """`gamma_b`, lowered where the end distance is under 2d or the pitch under 2.5d."""
    is_mild, hole = at_most(yield_point(steel), Q(285, "MPa")), in_unit(d, "mm")
    factors = []
    if not at_most(2 * hole, in_unit(end, "mm")):
        title = _("Factor for an end distance under two holes")
        factors.append(s.step(mild_end_factor if is_mild else strong_end_factor, end, d, title=title))
    if pitch is not None and not at_most(2.5 * hole, in_unit(pitch, "mm")):
        title = _("Factor for a pitch under two and a half holes")
        factors.append(s.step(mild_pitch_factor if is_mild else strong_pitch_factor, pitch, d, title=title))
    return s.step(bearing_joint_factor, gamma_b, min(factors)) if factors else named("gamma_b", gamma_b)

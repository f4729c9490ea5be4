"""The parts that a joint connects: their steel, and the forces on them."""

from calc.core import Area, Force, InputError, Length, Q, Quantity, Solution, Stress, Text, _, at_most, formula
from calc.loads.factors import factored_force, factored_moment
from calc.steel.grades import Product, Steel, strengths, thinnest_plate_yield
from calc.steel.norms import SNIP, SP16

WITH_BENDING = (SP16("9.1.1"), SNIP("5.25*"))
_STRONGEST = Q(440, "MPa")


@formula("R", "MPa")
def shear_resistance(R_y: Stress, gamma_c: float) -> Stress:
    return 0.58 * R_y * gamma_c


@formula("tau", "MPa")
def net_shear_stress(Q: Force, A_n: Area) -> Stress:
    return 1.5 * Q / A_n


def acts(load: Quantity) -> bool:
    return bool(load.magnitude)


def design_loads(s: Solution, gamma_n: float, **loads: Quantity) -> list[Quantity]:
    """Forces and moments times the importance factor. Nothing is shown for a factor of 1 or a load of 0."""
    title: Text | str = _("Design forces with the importance factor")
    factored = []
    for name, load in loads.items():
        if gamma_n != 1 and acts(load):
            rule = factored_moment if name.startswith("M") else factored_force
            load, title = s.step(rule, gamma_n, load, name=f"{name}_d", title=title), ""
        factored.append(load)
    return factored


def joint_steel(
    s: Solution, grade: str | None, product: Product, t: Length, R_y: Stress | None = None, key: str = "steel"
) -> Steel:
    """Stronger steels have other rules for bearing, penetration and the net section, and are refused."""
    steel = strengths(s, grade, product, t, R_y, key)
    if not (at_most(yield_point(steel), _STRONGEST) and at_most(steel.R_y, _STRONGEST)):
        message = _("this sheet is for steel with a yield strength of up to {limit}", limit=_STRONGEST)
        raise InputError(key if R_y is None else "R_y", message)
    return steel


def yield_point(steel: Steel) -> Stress:
    return steel.R_y if steel.R_yn is None else steel.R_yn


def greatest_yield(norm: str | None, steel: Steel, cover_grade: str | None) -> Stress:
    """Of a part and its covers, which may be thinner or of another grade. It sets the least distances of bolts."""
    own, cover = yield_point(steel), thinnest_plate_yield(norm, cover_grade)
    return own if cover is None or at_most(cover, own) else cover

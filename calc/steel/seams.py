"""Long fillet welds: the least leg that carries a force, and its checks."""

from dataclasses import dataclass

from calc.core import (
    KN_M,
    Force,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Q,
    Solution,
    Text,
    _,
    formula,
    named,
    select,
    sqrt,
)
from calc.steel.grades import Steel
from calc.steel.welds import WELD_ENDS, WeldInputs, check_leg, check_weld_strength, fillet_weld

METRE = Q(1, "m", "l_0")
_ENDS = named("Delta_l", WELD_ENDS)  # in a girder δ is the restraint of the web
_LEGS = (4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20)  # mm


@dataclass(frozen=True)
class Seam:
    """`count` welds between parts of two thicknesses. With a `length` they are side welds, else a metre of a run."""

    id: str
    title: Text
    thicknesses: tuple[Length, Length]
    steels: tuple[Steel, ...]
    count: int
    length: Length | None = None
    symbol: str = "k_f"


@formula("T", "kN/m")
def shear_flow(Q: Force, S: Modulus, I: Inertia) -> LineLoad:
    """Shear flow along the joint."""
    return Q * S / I


@formula("N_w", "kN", system=KN_M)
def force_on_length(T: LineLoad, l_0: Length) -> Force:
    """Force on a metre of the joint."""
    return T * l_0


@formula("sum_l_w", "cm")
def side_welds_length(n: float, l: Length, Delta_l: Length, beta_f: float, k_f: Length) -> Length:
    """Effective length of all the welds, each less $Delta_l$ for its ends."""
    return n * min(l - Delta_l, 85 * beta_f * k_f)


@formula("T_r", "kN/m")
def flow_with_local_load(T: LineLoad, F_loc: Force, l_loc: Length) -> LineLoad:
    """Resultant with the pressure of the local load."""
    return sqrt(T**2 + (F_loc / l_loc) ** 2)


def design_seam(s: Solution, i: WeldInputs, seam: Seam, N: Force, given: Length | None, gamma_c: float) -> Length:
    """Check the given leg or select the least one. Returns the leg."""

    def verify(s: Solution, k_f: Length) -> None:
        weld = fillet_weld(s, i, k_f, *seam.steels)
        if seam.length is None:
            l_w = s.state(_("Length of the welds in a metre of the joint"), sum_l_w=Q(100 * seam.count, "cm"))
        else:
            l_w = s.step(side_welds_length, Q(seam.count, "", "n"), seam.length, _ENDS, weld.beta_f, k_f)
        check_weld_strength(s, seam.id, seam.title, N, l_w, weld, gamma_c, _("Take a larger leg."))
        check_leg(s, seam.id, seam.title, weld, *seam.thicknesses, seam.steels[0])

    k_f = given if given is not None else select(s, (Q(leg, "mm", seam.symbol) for leg in _LEGS), verify, 0).best
    k_f = s.adopt(seam.symbol, _("Leg of the weld"), given, k_f)
    verify(s, k_f)
    return k_f

"""The deck under a given load, and the loads at which it reaches its limits."""

from dataclasses import dataclass

from calc.core import KN_M, Length, LineLoad, Q, Quantity, Solution, Stress, Text, _, formula, in_unit, named
from calc.steel.deck_plate import theory
from calc.steel.deck_plate.theory import Edges, Strip, root
from calc.steel.decks import WEIGHT_FACTOR


@dataclass(frozen=True)
class Plate:
    l: Length
    t: Length
    E_1: Stress
    D: Quantity

    def strip(self, edges: Edges) -> Strip:
        return Strip(edges, in_unit(self.l, "mm"), in_unit(self.t, "mm"), in_unit(self.E_1, "MPa"))


@dataclass(frozen=True)
class State:
    H: LineLoad
    M: Quantity
    sigma: Stress


@formula("q_u_f", "kPa", system=KN_M)
def imposed_by_deflection(p_n_u: Stress, g_n: Stress) -> Stress:
    """Limit imposed load by deflection."""
    return p_n_u - g_n


@formula("q_u_sigma", "kPa", system=KN_M)
def imposed_by_strength(p_u: Stress, gamma_f_g: float, g_n: Stress, gamma_f: float) -> Stress:
    """Limit imposed load by strength."""
    return (p_u - gamma_f_g * g_n) / gamma_f


def membrane_parameter(s: Solution, plate: Plate, edges: Edges, p: Stress) -> float:
    """The equation, its root, and the root substituted back."""
    title = _("The membrane parameter $u$ is the root of $U$($u$) = $K$, where")
    s.step(theory.load_parameter, plate.E_1, p, plate.t, plate.l, title=title)
    u = s.state(_("The root, found by iteration"), u=root(plate.strip(edges).pressure, in_unit(p, "MPa")))
    s.step(edges.stretch, u, title=_("Substituted back, it gives $K$"))
    return u


def deflection_at(
    s: Solution, plate: Plate, edges: Edges, u: float, p: Stress, title: Text | None = None, name: str = "f"
) -> Length:
    alpha = s.step(edges.sag, u, title=_("Deflection factor"))
    return s.step(theory.deflection, alpha, p, plate.l, plate.D, name=name, title=title)


def forces_at(
    s: Solution, plate: Plate, edges: Edges, u: float, p: Stress, suffix: str = ""
) -> tuple[LineLoad, Quantity]:
    H = s.step(theory.tension, u, plate.D, plate.l, name="H" + suffix)
    title = _("Bending moment at the edge") if edges is theory.CLAMPED else _("Bending moment at midspan")
    return H, s.step(theory.moment, s.step(edges.moment, u, title=title), p, plate.l, name="M" + suffix)


def limit_by_deflection(s: Solution, plate: Plate, edges: Edges, f_u: Length, g_n: Stress, name: str) -> Stress:
    u = root(plate.strip(edges).deflection, in_unit(f_u, "mm"))
    u = s.state(_("The root of $f$($u$) = $f_u$, found by iteration"), u=u)
    U = s.step(edges.stretch, u, title=_("The function $U$ at this root"))
    p = s.step(theory.pressure_at, plate.E_1, U, plate.t, plate.l, name="p_n_u")
    deflection_at(s, plate, edges, u, p, _("Substituted back, it gives the limit deflection"), "f_u")
    return s.step(imposed_by_deflection, p, g_n, name=name)


def limit_by_strength(
    s: Solution, plate: Plate, edges: Edges, R: Stress, g_n: Stress, gamma_f: float, name: str
) -> Stress:
    u = root(plate.strip(edges).stress, in_unit(R, "MPa"))
    u = s.state(_("The root of $sigma$($u$) = $R_y$$gamma_c$, found by iteration"), u=u)
    U = s.step(edges.stretch, u, title=_("The function $U$ at this root"))
    p = s.step(theory.pressure_at, plate.E_1, U, plate.t, plate.l, name="p_u")
    H, M = forces_at(s, plate, edges, u, p, "_sigma")
    s.step(theory.stress, H, plate.t, M, name="sigma_u", title=_("Substituted back, it gives the design strength"))
    return s.step(imposed_by_strength, p, WEIGHT_FACTOR, g_n, gamma_f, name=name)


def response(plate: Plate, edges: Edges, p_n: Stress, p: Stress) -> tuple[Length, State]:
    """The deflection and the design forces, with no working shown."""
    page = Solution()
    f = deflection_at(page, plate, edges, membrane_parameter(page, plate, edges, p_n), p_n)
    H, M = forces_at(page, plate, edges, membrane_parameter(page, plate, edges, p), p)
    return f, State(H, M, theory.stress(H, plate.t, M))


def bending_alone(M: Quantity, sigma: Stress) -> State:
    return State(Q(0, "kN/m", "H"), M, named("sigma", sigma))

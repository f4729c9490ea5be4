"""The statics of each type of bracing, under a force at the top that may act either way."""

from dataclasses import dataclass

from calc.core import KN_M, Force, Length, Q, Solution, Text, _, formula, in_unit, sqrt
from calc.draw import Point
from calc.steel.bracing.inputs import BracingInputs
from calc.steel.buckling import effective_length
from calc.steel.norms import SNIP, SP16

NAMES = {  # as a heading, and within the title of a check
    "diagonal": (_("Diagonal"), _("diagonal")),
    "leg": (_("Leg of the portal"), _("leg of the portal")),
    "rafter": (_("Rafter of the portal"), _("rafter of the portal")),
    "knee": (_("Knee brace"), _("knee brace")),
    "strut": (_("Strut between the columns"), _("strut between the columns")),
}
_CROSSING = (SP16("10.1.3", table="25"), SNIP("6.3*", table="12", confirmed=False))


@dataclass(frozen=True)
class Brace:
    """All the members of one kind. `lines` are their ends in metres, each with its force in kN for H to the right."""

    key: str
    N: Force
    l: Length
    l_ef_x: Length
    l_ef_y: Length
    count: int
    lines: list[tuple[Point, Point, float]]
    tension_only: bool = False

    @property
    def name(self) -> Text:
        return NAMES[self.key][0]

    @property
    def check_name(self) -> Text:
        return NAMES[self.key][1]


@formula("h_t", "m", system=KN_M)
def tier_height(h: Length, m: float) -> Length:
    """Height of a tier."""
    return h / m


@formula("l", "m", system=KN_M)
def bar_length(x: Length, y: Length) -> Length:
    """Length of the diagonal."""
    return sqrt(x**2 + y**2)


@formula("B_1", "m", system=KN_M)
def half_bay(B: Length) -> Length:
    """Half of the bay."""
    return B / 2


@formula("N", "kN", system=KN_M)
def whole_shear_force(H: Force, l: Length, B: Length) -> Force:
    """Force in the diagonal, which takes the whole shear."""
    return H * l / B


@formula("N", "kN", system=KN_M)
def half_shear_force(H: Force, l: Length, b: Length) -> Force:
    """Force in either of the two members that share the shear, one in tension and one in compression."""
    return H * l / (2 * b)


@formula("e", "m", system=KN_M)
def remainder(whole: Length, part: Length) -> Length:
    return whole - part


@formula("N_2", "kN", system=KN_M)
def rafter_force(H: Force, h: Length, l_2: Length, B: Length, e: Length) -> Force:
    """Forces in the rafter and the knee brace, from the equilibrium of the knee."""
    return H * h * l_2 / (B * e)


@formula("N_3", "kN", system=KN_M)
def knee_force(H: Force, l_3: Length, e: Length, h_k: Length, a: Length, h: Length, B: Length) -> Force:
    return H * l_3 / e * (h_k / (2 * a) - h / B)


@formula("N_4", "kN", system=KN_M)
def portal_strut_force(H: Force, N_3: Force, a: Length, l_3: Length) -> Force:
    """Force in the strut, on the side where the load comes in."""
    return H + N_3 * a / l_3


@formula("V", "kN", system=KN_M)
def column_force(H: Force, h: Length, B: Length) -> Force:
    """Vertical force on the foundations of the braced bay, up on one and down on the other."""
    return H * h / B


def braces(s: Solution, i: BracingInputs, H: Force) -> list[Brace]:
    found = _portal(s, i, H) if i.scheme == "portal" else _tiers(s, i, H)
    s.publish(V=s.step(column_force, H, i.height, i.B))
    if i.strut and found[-1].key != "strut":
        raise i.error("strut", _("this bracing has no strut of its own: the crane girder serves as one"))
    return found


def _tiers(s: Solution, i: BracingInputs, H: Force) -> list[Brace]:
    B, h = in_unit(i.B, "m"), in_unit(i.height, "m")
    run = B / 2 if i.scheme == "half-diagonal" else B
    steepest = max(run * 1.45, B)  # 55°, but never lower than the bay is wide
    fewest = next((count for count in range(1, 6) if h / count <= steepest), 6)
    m = s.adopt("m", _("Number of tiers"), i.tiers, fewest)
    h_t = s.step(tier_height, i.height, m) if m > 1 else i.height
    levels = [(h * tier / m, h * (tier + 1) / m) for tier in range(int(m))]
    s.publish(tiers=int(m))

    b = s.step(half_bay, i.B) if i.scheme == "half-diagonal" else i.B
    l = s.step(bar_length, b, h_t)
    is_shared = i.scheme in ("cross-rigid", "half-diagonal")
    N = s.step(half_shear_force if is_shared else whole_shear_force, H, l, b)
    force = in_unit(N, "kN")
    lines: list[tuple[Point, Point, float]] = [((0, low), (run, high), force) for low, high in levels]
    if i.scheme != "diagonal":
        lines += [((B, low), (B - run, high), -force * is_shared) for low, high in levels]

    if i.scheme.startswith("cross"):
        title = _("Effective lengths: the diagonals are joined where they cross")
        l_ef_x = s.step(effective_length, Q(0.5, "", "mu_x"), l, name="l_ef_x", title=title, clause=_CROSSING)
        mu_y = Q(0.7 if is_shared else 1, "", "mu_y")
        l_ef_y = s.step(effective_length, mu_y, l, name="l_ef_y", title="", clause=_CROSSING)
    else:
        l_ef_x, l_ef_y = s.state(_("Effective lengths of the diagonal"), l_ef_x=l, l_ef_y=l)
    diagonal = Brace("diagonal", N, l, l_ef_x, l_ef_y, len(lines), lines, i.scheme == "cross")

    tops = [high for _low, high in levels][: -1 if i.crane_girder else None]
    if not tops:
        return [diagonal]
    s.say(_("A strut is checked for the whole force in compression."))
    struts: list[tuple[Point, Point, float]] = [((0, y), (B, y), -in_unit(H, "kN")) for y in tops]
    return [diagonal, Brace("strut", H, i.B, b, i.B, len(tops), struts)]


def _portal(s: Solution, i: BracingInputs, H: Force) -> list[Brace]:
    B, h = in_unit(i.B, "m"), in_unit(i.height, "m")
    a = s.adopt("a", _("Distance of the portal's knee from the column"), i.a, Q(B / 6, "m"))
    h_k = s.adopt("h_k", _("Height of the portal's knee"), i.h_k, Q(2 * h / 3, "m"))
    x, y = in_unit(a, "m"), in_unit(h_k, "m")
    if y > 0.9 * h:
        raise i.error("h_k", _("the knee must be no higher than {most}", most=Q(0.9 * h, "m")))
    if x > 0.95 * B / 2 * y / h:
        message = _("the knee must lie above the line from the base to the middle of the strut")
        raise i.error("h_k" if i.a is None else "a", message)
    b = s.step(half_bay, i.B)
    c = s.step(remainder, b, a, name="c", title=_("Run and rise of the rafter"))
    e = s.step(remainder, i.height, h_k)
    l_1 = s.step(bar_length, a, h_k, name="l_1", title=_("Lengths of the leg, the rafter and the knee brace"))
    l_2 = s.step(bar_length, c, e, name="l_2", title="")
    l_3 = s.step(bar_length, a, e, name="l_3", title="")
    N_1 = s.step(half_shear_force, H, l_1, a, name="N_1")
    N_2 = s.step(rafter_force, H, i.height, l_2, i.B, e)
    N_3 = s.step(knee_force, H, l_3, e, h_k, a, i.height, i.B)
    s.say(
        _(
            "Only the bending of its three members holds the knee out of the plane, so each is taken at twice its "
            "length. The joint at the knee must be rigid out of the plane."
        )
    )
    found = []
    for key, N, l, (u, v) in (("leg", N_1, l_1, (0, 0)), ("rafter", N_2, l_2, (B / 2, h)), ("knee", N_3, l_3, (0, h))):
        force = in_unit(N, "kN")
        lines = [((u, v), (x, y), force), ((B - u, v), (B - x, y), -force)]
        found.append(Brace(key, N, l, l, Q(2 * in_unit(l, "m"), "m"), 2, lines))
    N_4 = s.step(portal_strut_force, H, N_3, a, l_3)
    if i.crane_girder:
        s.say(_("The crane girder takes this force."))
        return found
    return [*found, Brace("strut", N_4, i.B, b, i.B, 1, [((0, h), (B, h), -in_unit(N_4, "kN"))])]

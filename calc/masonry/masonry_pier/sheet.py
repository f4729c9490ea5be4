"""An axially compressed masonry pier, plain or with meshes."""

from bisect import bisect_left
from dataclasses import dataclass

from calc.core import (
    Area,
    Column,
    Force,
    InputError,
    Length,
    Q,
    Solution,
    Stress,
    Text,
    _,
    at_most,
    compose,
    formula,
    in_unit,
    named,
    select,
    sheet,
)
from calc.loads.factors import design_force
from calc.loads.strut import effective_length
from calc.masonry.buckling import buckling_factor, check_height, creep_factor, slenderness
from calc.masonry.masonry_pier import mesh as meshes
from calc.masonry.masonry_pier.figures import draw_mesh, draw_pier
from calc.masonry.masonry_pier.inputs import ENDS, EXAMPLE, LENGTH_FACTORS, MORTAR_KINDS, PierInputs
from calc.masonry.masonry_pier.mesh import Mesh
from calc.masonry.norms import SNIP_MASONRY, SP15
from calc.masonry.strengths import STRENGTH_TABLE, compressive_strength, elastic_characteristic, grade_number

_CAPACITY = (SP15("7.1"), SNIP_MASONRY("4.1", formula="10"))
_SERVICE = (SP15("6.14"), SNIP_MASONRY("3.11"))
_MORTAR_FACTORS = {"mixed": 1.0, "plasticised": 0.9, "stiff": 0.85, "light": 0.85}
_LIGHT = (SP15(table="6.16", confirmed=False), SNIP_MASONRY("3.21", table="15", confirmed=False))
_SMALL = Q(0.3, "m**2")
_MODULE, _JOINT = 130, 10  # mm: half a brick with its joint
_SIDES = range(380, 2071, _MODULE)
Sides = tuple[Length, Length]


@dataclass(frozen=True)
class Pier:
    """What is known before the section is."""

    i: PierInputs
    N: Force
    l_0: Length
    R: Stress
    k: float | None
    alpha: float


@formula("A", "m**2")
def section_area(b: Length, h: Length) -> Area:
    """Area of the pier's section."""
    return b * h


@formula("k_d")
def joint_factor(k_m: float, k_R: float) -> float:
    """Product of the factors on the strength."""
    return k_m * k_R


@formula("R_d", "MPa")
def service_strength(gamma_c: float, R: Stress) -> Stress:
    """Strength of the masonry with its factors."""
    return gamma_c * R


@formula("R_d", "MPa")
def corrected_strength(gamma_c: float, k: float, R: Stress) -> Stress:
    """Strength of the masonry with its factors."""
    return gamma_c * k * R


@formula("alpha", clause=_LIGHT)
def elasticity_on_light_mortar(alpha: float) -> float:
    """Elastic characteristic of masonry on light mortar."""
    return 0.7 * alpha


@formula("N_u", "kN")
def capacity(m_g: float, phi: float, R: Stress, A: Area) -> Force:
    """Load-bearing capacity."""
    return m_g * phi * R * A


@sheet("masonry-pier", _("Axially compressed masonry pier"), PierInputs, EXAMPLE)
def masonry_pier(s: Solution, i: PierInputs) -> None:
    s.heading(_("Force and effective length"))
    N = design_force(s, i.gamma_n, i.N)
    l_0 = s.step(effective_length, i.mu or _length_factor(s, i.ends or "pinned-pinned"), i.l)

    s.heading(_("Brick and mortar"))
    pier = _materials(s, i, N, l_0)
    stock = meshes.candidates(i) if i.reinforcement == "mesh" else []

    s.heading(_("Section of the pier"))
    b, h = sides = _choose_sides(s, pier, stock)
    mesh = _choose_mesh(s, pier, sides, stock) if stock else None
    s.figure(_("Scheme and plan of the pier"), draw_pier, i, N, l_0, b, h)
    _verify(s, pier, sides, mesh)
    title = _("Pier {sides}", sides=_label(sides))
    s.conclude(_("{section}: capacity {N_u} against a force of {N}.", section=title, N_u=s.results["N_u"], N=N))
    if mesh:
        s.figure(_("Mesh and its place in the pier"), draw_mesh, b, h, mesh, meshes.course_height(i))
        s.conclude(_("Meshes: {mesh}.", mesh=mesh.title))
        s.say(_("A joint is at least 4 mm thicker than its mesh. Wire ends stand out by 3 to 10 mm, to be seen."))
    _close(s, sides)
    s.publish(b=b, h=h, N_d=N, l_ef=l_0, R=pier.R, alpha=pier.alpha)


def _length_factor(s: Solution, ends: str) -> float:
    clause = (SP15("7.3", confirmed=False), SNIP_MASONRY("4.3", confirmed=ends == "pinned-pinned"))
    return s.state(_("Effective length factor: {ends}", ends=ENDS[ends]), mu_0=LENGTH_FACTORS[ends], clause=clause)


def _materials(s: Solution, i: PierInputs, N: Force, l_0: Length) -> Pier:
    if i.R is None:
        R = compressive_strength(s, i.brick, i.mortar)
    else:
        R = s.override(_("Design compressive strength of the masonry, before its factors"), i.R)
    k = i.k_R
    if i.mortar_kind != "mixed":
        is_affected = 4 <= grade_number(i.mortar) <= 50
        title = _("Factor for mortars М4 to М50: {kind}", kind=MORTAR_KINDS[i.mortar_kind])
        if is_affected:
            k_m = s.state(title, k_m=_MORTAR_FACTORS[i.mortar_kind], clause=STRENGTH_TABLE)
            k = k_m if k is None else s.step(joint_factor, k_m, k)
        else:
            s.say(_("The kind of mortar lowers the strength only for grades М4 to М50."), STRENGTH_TABLE)
    if i.alpha is None:
        alpha = elastic_characteristic(s, i.masonry, i.mortar)
        if i.mortar_kind == "light":
            alpha = s.step(elasticity_on_light_mortar, alpha)
    else:
        alpha = s.override(_("Elastic characteristic of the masonry"), i.alpha)
    if i.reinforcement == "mesh":
        meshes.refuse_weak_materials(s, i)
    if (i.voids or 0) >= 28 and i.k_R is None and i.masonry != "ceramic-stone":
        s.warn(_("Brick with so many voids may be weaker than the table says: give its factor as $k_R$."))
    return Pier(i, N, l_0, R, k, alpha)


def _label(sides: Sides) -> Text:
    return compose("{b} × {h}", b=in_unit(sides[0], "mm"), h=sides[1])


def _choose_sides(s: Solution, pier: Pier, stock: list[Mesh]) -> Sides:
    i = pier.i
    best = (i.b, i.h)
    if i.b is None or i.h is None:
        if i.b is None and i.h is None:
            s.say(_("Square and nearly square piers are tried from 380 mm up, in steps of half a brick."))
            sizes = [(Q(b, "mm", "b"), Q(b + more, "mm", "h")) for b in _SIDES for more in (0, _MODULE)]
        else:
            s.say(_("The other side is tried from 380 mm up, in steps of half a brick."))
            sizes = [(Q(x, "mm", "b"), i.h) if i.b is None else (i.b, Q(x, "mm", "h")) for x in _SIDES]
        if len(stock) > 1:
            s.say(_("Each is tried with the heaviest mesh that its masonry can use."))

        def verify(page: Solution, sides: Sides) -> None:
            _verify(page, pier, sides, _useful(pier, sides, stock)[-1] if stock else None)

        selection = select(s, sizes, verify, runners_up=1 if stock else 2)
        selection.show(s, [Column(_("Section"))], lambda sides: [_label(sides)])
        best = selection.best
    return (
        s.adopt("b", _("Side of the pier along x"), i.b, best[0]),
        s.adopt("h", _("Side of the pier along y"), i.h, best[1]),
    )


def _useful(pier: Pier, sides: Sides, stock: list[Mesh]) -> list[Mesh]:
    return meshes.useful(pier.i, stock, _strength(Solution(pier.i.norm), pier, sides)[2])


def _choose_mesh(s: Solution, pier: Pier, sides: Sides, stock: list[Mesh]) -> Mesh:
    if len(stock) == 1:
        return stock[0]

    def passes(mesh: Mesh) -> bool:
        page = Solution(s.norm)
        try:
            _verify(page, pier, sides, mesh)
        except InputError:
            return False
        return page.ok

    # Capacity grows with the steel, so a bisection finds where to start; the checks then decide as usual.
    useful = _useful(pier, sides, stock)
    start = min(bisect_left(useful, True, key=passes), len(useful) - 1)
    s.say(_("Meshes are tried from the least steel up, with all the checks below."))
    selection = select(s, useful[max(start - 1, 0) :], lambda page, mesh: _verify(page, pier, sides, mesh), 1)
    selection.show(s, [Column(_("Bed-joint mesh")), Column(compose("$mu$, %"))], lambda mesh: [mesh.title, mesh.ratio])
    return selection.best


def _strength(s: Solution, pier: Pier, sides: Sides) -> tuple[Area, float, Stress]:
    A = s.step(section_area, *sides)
    if at_most(A, _SMALL):
        gamma_c = s.state(_("Service factor of a pier of 0.3 m² or less"), gamma_c=0.8, clause=_SERVICE)
    else:
        gamma_c = s.state(_("Service factor of a pier of over 0.3 m²"), gamma_c=1.0, clause=_SERVICE)
    if pier.k is None:
        return A, gamma_c, s.step(service_strength, gamma_c, pier.R)
    return A, gamma_c, s.step(corrected_strength, gamma_c, pier.k, pier.R)


def _verify(s: Solution, pier: Pier, sides: Sides, mesh: Mesh | None) -> None:
    i, side = pier.i, sides[0] if at_most(*sides) else sides[1]
    A, gamma_c, R_d = _strength(s, pier, sides)

    s.heading(_("Slenderness of the pier"))
    lambda_h = s.step(slenderness, pier.l_0, side)
    check_height(s, i.l, side, i.brick, i.mortar, i.ends == "fixed-free" or (i.mu or 1) >= 2)
    R, alpha = R_d, named("alpha", pier.alpha)
    if mesh:
        s.heading(_("Meshes in the bed joints"))
        R, alpha = meshes.reinforce(s, i, mesh, R_d, alpha, lambda_h)

    s.heading(_("Load-bearing capacity"))
    phi = buckling_factor(s, lambda_h, alpha, ("l", "c" if mesh else "alpha"))
    m_g = creep_factor(s, side, lambda_h, i.masonry, i.N, i.N_l)
    N_u = s.step(capacity, m_g, phi, R, A)
    advice = _("Take a larger section, stronger brick and mortar, or more steel in meshes.")
    s.check("capacity", _("capacity of the pier"), pier.N, N_u, clause=_CAPACITY, advice=advice)
    s.publish(A=A, gamma_c=gamma_c, R_d=R_d, lambda_h=lambda_h, phi=phi, m_g=m_g, N_u=N_u)


def _close(s: Solution, sides: Sides) -> None:
    sizes = [round(in_unit(side, "mm"), 6) for side in sides]
    if any((size + _JOINT) % _MODULE for size in sizes):
        s.warn(_("A side is not a whole number of half-bricks (250, 380, 510, 640 mm and so on)."))
    if min(sizes) < _SIDES[0]:
        s.warn(_("A load-bearing brick pier is usually at least 380 × 380 mm."))
    if min(sizes) <= 250:
        s.not_checked(_("The accidental eccentricity of 20 mm, which the norm adds for walls up to 250 mm thick."))
    s.not_checked(
        _("Eccentric and lateral loads. The force must include the pier's own weight."),
        _("Local bearing under beams; the anchors to the floors; frost and fire resistance."),
    )
    if s.norm == "SP":
        s.not_checked(
            _("The factors for hollow brick (0.6 to 0.8) and for clay brick graded on ground faces (0.9): give $k_R$.")
        )
    else:
        s.not_checked(_("The lower strength of brick with wide voids and of winter masonry: give $k_R$."))

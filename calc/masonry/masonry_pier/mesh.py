"""Meshes in the bed joints: the rules under which they count, and the strength that they give."""

from dataclasses import dataclass
from functools import cache, partial
from math import pi

from calc.core import Area, Length, Q, Row, Solution, Stress, Text, _, at_most, formula, in_unit, named, table
from calc.masonry.masonry_pier.inputs import PierInputs
from calc.masonry.norms import SNIP_MASONRY, SP15
from calc.masonry.strengths import grade_number, mean_strength

STRENGTH = (SP15("7.31", formula="7.23"), SNIP_MASONRY("4.30", confirmed=False))
_RULES = (SP15("9.82"), SNIP_MASONRY("6.76"))
_CELLS = (SP15("9.83", confirmed=False), SNIP_MASONRY("6.77"))
_SCOPE = (SP15("7.31", confirmed=False), SNIP_MASONRY("4.31"))
_GRADES = (SP15("9.81а"), SNIP_MASONRY("4.31"))
_ELASTICITY = (SP15(confirmed=False), SNIP_MASONRY("3.20", confirmed=False))
LEAST_RATIO = 0.1  # %
MOST_SLENDER = 15


@dataclass(frozen=True)
class Mesh:
    """Sizes are in mm; `n` is the number of courses between meshes and `ratio` the steel by volume, in %."""

    d: float
    c: float
    n: int
    ratio: float

    @property
    def title(self) -> Text:
        return _("Ø{d}, cell {c} mm, {n}-course spacing", d=self.d, c=self.c, n=self.n)


def course_height(i: PierInputs) -> Length:
    return named("h_1", table("masonry/elasticity").row(id=i.masonry)["course"] if i.h_course is None else i.h_course)


def widest_spacing(i: PierInputs) -> Length:
    """Five courses of brick, four of thick brick or three of stone."""
    courses, most = (3, 450) if i.masonry == "ceramic-stone" else (5, 400)
    return Q(min(courses * in_unit(course_height(i), "mm"), most), "mm", "s_max")


@cache
def _steel(norm: str, d: float) -> Row:
    return next(row for row in table("masonry/mesh_steel").where(norm=norm) if row["d"].magnitude == d)


def candidates(i: PierInputs) -> list[Mesh]:
    """The meshes that keep the given sizes, from the least steel up."""
    course = in_unit(course_height(i), "mm")
    diameters = (3, 4, 5) if i.d_s is None else (round(in_unit(i.d_s, "mm")),)
    cells = range(30, 121, 10) if i.c is None else (in_unit(i.c, "mm"),)
    most = int(widest_spacing(i).magnitude / course + 1e-9)
    counts = range(1, most + 1) if i.n_courses is None else (int(i.n_courses),)
    meshes = [Mesh(d, c, n, 50 * pi * d**2 / (c * n * course)) for d in diameters for c in cells for n in counts]
    meshes.sort(key=lambda mesh: (round(mesh.ratio, 9), -mesh.n))
    return [mesh for mesh in meshes if mesh.ratio >= LEAST_RATIO] or meshes[-1:]


def useful(i: PierInputs, meshes: list[Mesh], R: Stress) -> list[Mesh]:
    """Those with no more steel than doubles the strength `R`; failing that, the lightest."""
    gain = 100 * in_unit(R, "MPa") / _voids_factor(i)
    steel = {d: _steel(i.norm, d) for d in {mesh.d for mesh in meshes}}
    most = {d: min(gain / (row["R_s"].magnitude * row["gamma_cs"]), 1) for d, row in steel.items()}
    return [mesh for mesh in meshes if mesh.ratio <= most[mesh.d]] or meshes[:1]


@formula("s", "mm")
def mesh_spacing(n: float, h_1: Length) -> Length:
    """Spacing of the meshes in height, with courses $h_1$ high."""
    return n * h_1


@formula("A_st", "cm**2")
def wire_area(d_s: Length) -> Area:
    """Area of one wire of the mesh."""
    return pi * d_s**2 / 4


@formula("mu")
def mesh_ratio(A_st: Area, c: Length, s: Length) -> float:
    """Steel by volume, in per cent."""
    return 2 * A_st / (c * s) * 100


@formula("R_s", "MPa")
def steel_in_masonry(gamma_cs: float, R_s_0: Stress) -> Stress:
    """Design strength of the steel in masonry."""
    return gamma_cs * R_s_0


@formula("R_sk", "MPa", clause=STRENGTH)
def reinforced_strength(R_d: Stress, p: float, mu: float, R_s: Stress) -> Stress:
    """Design strength of the reinforced masonry."""
    return min(R_d + p * mu * R_s / 100, 2 * R_d)


@formula("R_sku", "MPa", clause=_ELASTICITY)
def reinforced_mean_strength(R_u: Stress, k_sn: float, R_sn: Stress, mu: float) -> Stress:
    """Mean ultimate strength of the reinforced masonry."""
    return R_u + 2 * k_sn * R_sn * mu / 100


@formula("alpha_sk", clause=_ELASTICITY)
def reinforced_elasticity(alpha: float, R_u: Stress, R_sku: Stress) -> float:
    """Elastic characteristic of the reinforced masonry."""
    return alpha * (R_u / R_sku)


def _voids_factor(i: PierInputs) -> float:
    if i.norm == "SNiP":
        return 2
    if i.voids is None:
        return 1 if i.masonry == "ceramic-stone" else 2
    return 2 if i.voids <= 20 else 1.5 if i.voids <= 30 else 1


def reinforce(s: Solution, i: PierInputs, mesh: Mesh, R: Stress, alpha: float, lambda_h: float) -> tuple[Stress, float]:
    """The strength and elastic characteristic with the mesh; those of plain masonry where it may not be counted."""
    d_s = s.adopt("d_s", _("Diameter of the mesh wire"), i.d_s, Q(mesh.d, "mm"))
    c = s.adopt("c", _("Side of a mesh cell"), i.c, Q(mesh.c, "mm"))
    n = s.adopt("n", _("Courses from one mesh to the next"), i.n_courses, mesh.n)
    spacing = s.step(mesh_spacing, n, course_height(i))
    mu = s.step(mesh_ratio, s.step(wire_area, d_s), c, spacing)
    s.publish(d_s=d_s, c=c, n_courses=mesh.n, s_mesh=spacing, mu_mesh=mu)
    if not _follows_rules(s, i, c, spacing, mu, lambda_h):
        s.say(_("The mesh breaks a rule above, so it is not counted and the masonry is taken as plain."))
        return R, alpha

    steel = _steel(i.norm, mesh.d)
    s.uses(table("masonry/mesh_steel"))
    R_s_0, R_sn, gamma_cs, k_sn = s.state(
        _("Mesh of steel {steel}: its strengths and their factors in masonry", steel=steel["steel"]),
        **{"R_s_0": steel["R_s"]} | {key: steel[key] for key in ("R_sn", "gamma_cs", "k_sn")},
        clause=(SP15(table="6.14"), SNIP_MASONRY("3.19", table="13", confirmed=False)),
    )
    R_s = s.step(steel_in_masonry, gamma_cs, R_s_0)
    p = s.state(_voids_title(i), p=_voids_factor(i), clause=STRENGTH)
    R_sk = s.step(reinforced_strength, R, p, mu, R_s)
    if not at_most(p * mu * in_unit(R_s, "MPa") / 100, in_unit(R, "MPa")):
        s.warn(_("The mesh has more steel than the masonry can use: its strength can at most be doubled."))
    R_u = s.step(mean_strength, R)
    alpha_sk = s.step(reinforced_elasticity, alpha, R_u, s.step(reinforced_mean_strength, R_u, k_sn, R_sn, mu))
    s.publish(R_s=R_s, R_sk=R_sk, alpha_sk=alpha_sk)
    return R_sk, alpha_sk


def _voids_title(i: PierInputs) -> Text:
    if i.norm == "SNiP":
        return _("Efficiency of the mesh")
    if i.voids is not None:
        return _("Efficiency of the mesh with {voids} % of voids", voids=i.voids)
    if i.masonry == "ceramic-stone":
        return _("Efficiency of the mesh; the stone is taken to have over 30 % of voids")
    return _("Efficiency of the mesh; the brick is taken to have up to 20 % of voids")


def _follows_rules(s: Solution, i: PierInputs, c: Length, spacing: Length, mu: float, lambda_h: float) -> bool:
    rule, first = partial(s.check, detailing=True), len(s.checks)
    closer, cells = _("Lay the meshes closer, or take thicker wire."), _("Take a cell of 30 to 120 mm.")
    rule("mesh_ratio", _("least steel in the masonry"), named("mu_min", LEAST_RATIO), mu, clause=_RULES, advice=closer)
    advice = _("Lay the meshes closer.")
    rule("mesh_spacing", _("spacing of the meshes"), spacing, widest_spacing(i), clause=_RULES, advice=advice)
    rule("cell_least", _("smallest mesh cell"), Q(30, "mm", "c_min"), c, clause=_CELLS, advice=cells)
    rule("cell_most", _("largest mesh cell"), c, Q(120, "mm", "c_max"), clause=_CELLS, advice=cells)
    limit, advice = named("lambda_u", MOST_SLENDER), _("Take a thicker pier: meshes do not help a slender one.")
    rule("mesh_slenderness", _("slenderness for a mesh to work"), lambda_h, limit, clause=_SCOPE, advice=advice)
    return all(check.ok for check in s.checks[first:])


def refuse_weak_materials(s: Solution, i: PierInputs) -> None:
    least = 50 if i.norm == "SNiP" else 35 if i.masonry == "ceramic-stone" else 75
    if grade_number(i.mortar) < 50:
        raise i.error("mortar", _("masonry with meshes needs a grade of at least {grade}", grade="М50"))
    if grade_number(i.brick) < least:
        raise i.error("brick", _("masonry with meshes needs a grade of at least {grade}", grade=f"М{least}"))
    s.say(
        _("Meshes need mortar of М50 and units of {grade} or stronger, which holds here.", grade=f"М{least}"), _GRADES
    )

"""The mesh in the bottom of a footing."""

from dataclasses import dataclass
from math import ceil, pi

from calc.concrete.bars import bars_area
from calc.concrete.norms import SNIP_CONCRETE, SP63
from calc.concrete.strengths import rebar_diameters, rebar_strengths
from calc.core import Area, InputError, Length, Q, Solution, _, formula, in_unit
from calc.soil.footing.inputs import FootingInputs
from calc.soil.footing.shape import Shape
from calc.soil.footing.strength import Cantilever, name_section
from calc.soil.mesh import BENDING, required_steel

EDGE = 50  # mm from the edge of the base to the outer bar
SPACINGS = (200, 150, 100)  # mm
COVER = (SP63("10.3.2", confirmed=False), SNIP_CONCRETE("5.5", confirmed=False))
_LEAST_COVER = {"SP": 35, "SNiP": 30}  # mm, of a precast footing


@dataclass(frozen=True)
class Mesh:
    """`counts` are the bars that run along and across; a strip has the first only, for its run."""

    d_s: Length
    spacing: Length
    rebar: str
    counts: tuple[float, ...]


@formula("c", "mm")
def cover(a: Length, d_s: Length) -> Length:
    return a - d_s / 2


@formula("c", "mm")
def cover_under_two_layers(a: Length, d_s: Length) -> Length:
    return a - d_s


def _count(shape: Shape, along: bool, spacing: Length) -> float:
    step, width = in_unit(spacing, "mm"), 1000 * (shape.base.b if along else shape.base.l)
    return width / step if shape.is_strip else ceil((width - 2 * EDGE) / step - 1e-9) + 1


def design_mesh(s: Solution, i: FootingInputs, shape: Shape, cantilevers: list[Cantilever], rebar: str) -> Mesh:
    R_s = rebar_strengths(s, rebar, i.d_s).R_s
    required: dict[bool, Area] = {}
    for each in cantilevers:
        title = _("Steel required in section {name}", name=name_section(each.section))
        area = s.step(required_steel, each.M, each.h_0, R_s, title=title)
        required[each.section.along] = max(area, required.get(each.section.along, area), key=lambda A: A.magnitude)

    d_s, spacing = _lightest(i, shape, rebar, required)
    d_s = s.adopt("d_s", _("Diameter of the bars"), i.d_s, d_s)
    spacing = s.adopt("s", _("Spacing of the bars"), i.spacing, spacing)
    for along, A_s_req in required.items():
        if shape.is_strip:
            title, name = _("Bars in a metre of the strip"), _("main bars")
        elif len(required) == 1:
            title, name = _("Bars each way, at most $s$ apart, the outer ones 50 mm from the edges"), _("main bars")
        elif along:
            title, name = (
                _("Bars along the length, at most $s$ apart, the outer ones 50 mm from the edges"),
                _("bars along the length"),
            )
        else:
            title, name = (
                _("Bars along the width, at most $s$ apart, the outer ones 50 mm from the edges"),
                _("bars along the width"),
            )
        count, suffix = _count(shape, along, spacing), "" if along else "_b"
        A_s = s.step(bars_area, s.state(title, n_s=count), d_s, title="")
        advice = _("Take thicker or closer bars, or a higher footing.")
        s.check(f"bending{suffix}", name, A_s_req, A_s, clause=BENDING, advice=advice)
        s.publish(**{f"A_s_req{suffix}": A_s_req, f"A_s{suffix}": A_s, f"n_s{suffix}": count})
    _check_detailing(s, i, d_s, spacing)
    s.publish(d_s=d_s, spacing=spacing, R_s=R_s)
    directions = (True,) if shape.is_strip else (True, False)
    return Mesh(d_s, spacing, rebar, tuple(_count(shape, along, spacing) for along in directions))


def _lightest(i: FootingInputs, shape: Shape, rebar: str, required: dict[bool, Area]) -> tuple[Length, Length]:
    sizes = rebar_diameters(i.norm, rebar, 10, 32) if i.d_s is None else [i.d_s]
    if not sizes:
        raise InputError("rebar", _("this class is not made in bars of 10 mm or more, which a footing needs"))
    spacings = [Q(step, "mm") for step in SPACINGS] if i.spacing is None else [i.spacing]
    areas = {along: in_unit(area, "mm**2") for along, area in required.items()}
    thickest = (i.a.magnitude - _LEAST_COVER[i.norm]) * (2 if shape.is_strip else 1)
    meshes = []
    for spacing in spacings:
        counts = {along: _count(shape, along, spacing) for along in (True, False)}
        length = counts[True] * shape.base.l + (0 if shape.is_strip else counts[False] * shape.base.b)
        least = max(area / counts[along] for along, area in areas.items())
        if d_s := next((d for d in sizes if pi * d.magnitude**2 / 4 >= least), None):
            meshes.append((d_s.magnitude > thickest + 1e-9, round(length * d_s.magnitude**2, 6), d_s, spacing))
    # Those that keep their cover come first.
    return min(meshes, key=lambda mesh: mesh[:2])[2:] if meshes else (sizes[-1], spacings[-1])


def _check_detailing(s: Solution, i: FootingInputs, d_s: Length, spacing: Length) -> None:
    least = Q(_LEAST_COVER[i.norm], "mm", "c_min")
    advice = _("Raise the mesh: give a larger $a$.")
    # A pad has one effective depth both ways, so `a` runs to where its two layers of bars touch.
    actual = (cover if i.is_strip else cover_under_two_layers).at(i.a, d_s)
    s.check("cover", _("cover under the mesh"), least, actual, clause=COVER, advice=advice, detailing=True)
    if i.d_s is not None:
        advice = _("Take bars of at least 10 mm.")
        s.check("diameter", _("least diameter in the mesh"), Q(10, "mm", "d_min"), d_s, advice=advice, detailing=True)
    if i.spacing is not None:
        advice = _("Space the bars at 200 mm or less.")
        s.check(
            "spacing", _("greatest spacing in the mesh"), spacing, Q(200, "mm", "s_max"), advice=advice, detailing=True
        )

"""Punching of a pad by its column and by its steps."""

from calc.concrete.norms import SNIP_CONCRETE, SP63
from calc.core import KN_M, Area, Force, Length, Moment, Q, Solution, Stress, Text, _, formula, named
from calc.soil.footing.shape import Shape
from calc.soil.footing.strength import Cantilever, Pressure, deepen

PUNCHING = (SP63(), SNIP_CONCRETE("3.42"))


@formula("l_p", "m", system=KN_M)
def pyramid_side(l_t: Length, h_0: Length, l: Length) -> Length:
    return min(l_t + 2 * h_0, l)


@formula("F", "kN", system=KN_M)
def punching_force(p: Stress, l: Length, b: Length, l_p: Length, b_p: Length) -> Force:
    """Punching force: the pressure on the base outside the pyramid."""
    return p * (l * b - l_p * b_p)


@formula("F_u", "kN", system=KN_M)
def punching_capacity(R_bt: Stress, l_t: Length, b_t: Length, l_p: Length, b_p: Length, h_0: Length) -> Force:
    """What the concrete resists, along the mean perimeter of the pyramid."""
    return R_bt * (l_t + b_t + l_p + b_p) * h_0


@formula("M_u", "kN*m", system=KN_M)
def contour_moment(R_bt: Stress, l_t: Length, b_t: Length, h_0: Length) -> Moment:
    """Moment that the same contour resists."""
    return R_bt * h_0 * ((l_t + h_0) * (b_t + h_0) + (l_t + h_0) ** 2 / 3)


@formula("k")
def punching_with_moment(F: Force, F_u: Force, M: Moment, M_u: Moment) -> float:
    return F / F_u + min(M / M_u, F / (2 * F_u))


@formula("A_0", "m**2", system=KN_M)
def area_beyond_face(x: Length, w: Length, y: Length) -> Area:
    return x * w + y * (2 * x - y)


@formula("F", "kN", system=KN_M)
def face_force(p: Stress, A_0: Area) -> Force:
    return p * A_0


@formula("F_u", "kN", system=KN_M)
def face_capacity(R_bt: Stress, w_t: Length, w: Length, h_0: Length) -> Force:
    return R_bt * h_0 * (w_t + w) / 2


def check_punching(s: Solution, shape: Shape, cantilevers: list[Cantilever], pressure: Pressure, R_bt: Stress) -> None:
    """A pyramid at 45° starts from the column, and another from each step."""
    s.say(_("A pyramid spreads at 45° from the column or step above it, $l_t$ by $b_t$, down to the mesh."))
    l, b = Q(shape.base.l, "m", "l"), Q(shape.base.b, "m", "b")
    for each in (each for each in cantilevers if each.section.along):
        number, above, h_0 = each.section.number, each.section.above, each.h_0
        suffix = "" if number == 1 else f"_step_{number - 1}"
        where = (
            _("from the column") if number == 1 else _("from step {number}, counted from the top", number=number - 1)
        )
        l_t, b_t = Q(above.l, "m", "l_t"), Q(above.b, "m", "b_t")
        l_p = s.step(pyramid_side, l_t, h_0, l, title=_("Foot of the pyramid {where}, within the base", where=where))
        b_p = s.step(pyramid_side, b_t, h_0, b, name="b_p", title="")
        reach = (shape.base.l - l_p.magnitude) / 2, (shape.base.b - b_p.magnitude) / 2
        if max(reach) < 1e-9:
            s.say(_("The pyramid covers the whole base, so nothing is left to punch through."))
            s.publish(**{f"F_punch{suffix}": Q(0, "kN")})
            continue
        F = s.step(punching_force, pressure.mean, l, b, l_p, b_p)
        s.publish(**{f"F_punch{suffix}": F})
        if min(reach) > 1e-9:
            F_u = s.step(punching_capacity, R_bt, l_t, b_t, l_p, b_p, h_0)
            s.publish(**{f"F_punch{suffix}_u": F_u})
            sides = F, F_u
            if pressure.M is not None and s.norm == "SP":
                M_u = s.step(contour_moment, R_bt, l_t, b_t, h_0)
                sides = punching_with_moment.at(F, F_u, pressure.M, M_u), 1
            s.check(f"punching{suffix}", _("punching {where}", where=where), *sides, clause=PUNCHING, advice=deepen())
        if pressure.M is not None or not shape.is_square:
            faces = [
                (pressure.greatest, reach[0], reach[1], b_t, b_p),
                (pressure.mean, reach[1], reach[0], l_t, l_p),
            ]
            _check_face(s, f"punching_face{suffix}", where, faces, R_bt, h_0)


def _check_face(
    s: Solution,
    id: str,
    where: Text,
    faces: list[tuple[Stress, float, float, Length, Length]],
    R_bt: Stress,
    h_0: Length,
) -> None:
    """Of an oblong or eccentric pad, one face of the pyramid may fail before the whole."""

    def load(face: tuple[Stress, float, float, Length, Length]) -> float:
        p, x, y, top, foot = face
        return float(
            p.magnitude * area_beyond_face.function(x, foot.magnitude, min(x, y)) / (top.magnitude + foot.magnitude)
        )

    p, x, y, top, foot = max(faces, key=load)
    title = _("The base beyond the worst face: it reaches $x$ past the foot $w$, and widens by $y$ each way")
    A_0 = s.step(area_beyond_face, Q(x, "m"), named("w", foot), Q(min(x, y), "m"), title=title)
    capacity = face_capacity.at(R_bt, named("w_t", top), named("w", foot), h_0)
    s.check(id, _("punching of one face {where}", where=where), face_force.at(p, A_0), capacity, advice=deepen())

"""One field of a plate under a uniform pressure."""

from calc.core import Length, Quantity, Solution, _, at_most, formula, named, select, sheet
from calc.core.selection import warn_of_nearest_miss
from calc.steel.grades import strengths
from calc.steel.plate_field.figures import draw_field
from calc.steel.plate_field.inputs import EXAMPLE, SPANS, TRAPEZOIDS, FieldInputs
from calc.steel.plates import (
    SCHEMES,
    cantilever_moment,
    check_bending,
    clamped_factor,
    field_moment,
    hinged_factor,
    inner_trapezoid_moment,
    middle_support_moment,
    required_thickness,
    side_ratio,
    span_moment,
    thicknesses,
    trapezoid_moment,
    working_thickness,
)


@formula("M_max", "kN*cm/cm")
def larger_moment(M_1: Quantity, M_2: Quantity) -> Quantity:
    """Greatest moment."""
    return max(M_1, abs(M_2))


@sheet("plate-field", _("Field of a plate under pressure"), FieldInputs, EXAMPLE)
def plate_field(s: Solution, i: FieldInputs) -> None:
    s.heading(_("Moment per unit width"))
    M = _greatest_moment(s, i)
    s.publish(M_max=M)
    s.figure(_("The field, its edges and its moments"), draw_field, i, dict(s.results))

    def verify(s: Solution, t: Length) -> None:
        R_y = strengths(s, i.steel, "plate", t, i.R_y).R_y
        t_req = s.step(required_thickness, M, R_y, i.gamma_c)
        t = s.adopt("t_pl", _("Thickness of the plate"), i.t_pl, t)
        t_ef = working_thickness(s, t, i.planed, i.allowance) if i.planed else named("t_ef", t)
        check_bending(s, M, t_ef if i.planed else t, R_y, i.gamma_c)
        s.publish(R_y=R_y, t_req=t_req, t_pl=t, t_ef=t_ef)

    s.heading(_("Thickness of the plate"))
    verify(s, i.t_pl if i.t_pl is not None else select(s, thicknesses(4, "t_pl"), verify, runners_up=0).best)
    if i.t_pl is None and not s.ok:
        warn_of_nearest_miss(s)
    t_req, t_pl, t_ef = (s.results[key] for key in ("t_req", "t_pl", "t_ef"))
    s.conclude(
        _("The field needs {t_req}; the plate is {t_pl} thick, planed to {t_ef}.", t_req=t_req, t_pl=t_pl, t_ef=t_ef)
        if i.planed
        else _("The field needs {t_req}; the plate is {t_pl} thick.", t_req=t_req, t_pl=t_pl)
    )
    s.not_checked(_("The other fields of the plate, its deflection, and the parts and welds that hold its edges."))
    if i.support in ("four-clamped", "three-clamped", "two-adjacent"):
        s.not_checked(_("That the neighbouring fields or overhangs really clamp the edges."))


def _greatest_moment(s: Solution, i: FieldInputs) -> Quantity:
    if i.support == "cantilever":
        return s.step(cantilever_moment, i.q, i.c, name="M_max")
    if i.support in TRAPEZOIDS:
        shape = trapezoid_moment if i.support == "trapezoid" else inner_trapezoid_moment
        return s.step(shape, i.q, i.c, i.b, name="M_max")
    if i.support in SPANS:
        return _strip(s, i)
    return _three_edges(s, i) if i.support.startswith("three") else _by_shorter_side(s, i)


def _strip(s: Solution, i: FieldInputs) -> Quantity:
    M_cant = s.step(cantilever_moment, i.q, i.c, name="M_cant")
    if i.support == "one-span":
        M = s.step(span_moment, i.q, i.a, M_cant)
        s.publish(M_cant=M_cant, M_span=M)
    else:
        M = s.step(middle_support_moment, i.q, i.a, M_cant)
        s.say(_("The moments within the spans are smaller than the larger of these two."))
        s.publish(M_cant=M_cant, M_mid=M)
    return s.step(larger_moment, M_cant, M)


def _by_shorter_side(s: Solution, i: FieldInputs) -> Quantity:
    short, long = (i.a, i.b) if at_most(i.a, i.b) else (i.b, i.a)
    ratio = s.step(side_ratio, long, short)
    if i.support == "four-hinged":
        alpha = hinged_factor(s, 4, ratio)
        s.publish(alpha=alpha)
        return s.step(field_moment, alpha, i.q, short, name="M_max")
    if i.support == "two-adjacent" and not at_most(ratio, 2):
        s.say(_("With a ratio over 2 the short edge gives no help, and the field works as a cantilever."))
        return s.step(cantilever_moment, i.q, short, name="M_max")
    alpha = clamped_factor(s, i.support, ratio)
    s.publish(alpha=alpha)
    return s.step(field_moment, alpha, i.q, short, name="M_max", clause=SCHEMES)


def _three_edges(s: Solution, i: FieldInputs) -> Quantity:
    ratio, hinged = s.step(side_ratio, i.b, i.a), i.support == "three-hinged"
    least = 0.5 if hinged else 0.3
    if not at_most(least, ratio):
        s.say(
            _(
                "With a ratio under {least} the side edges give no help, and the field works as a cantilever.",
                least=least,
            )
        )
        if hinged:
            s.not_checked(_("That the edge opposite the free one can take the cantilever's moment."))
        return s.step(cantilever_moment, i.q, i.b, name="M_max")
    alpha = hinged_factor(s, 3, ratio) if hinged else clamped_factor(s, "three-clamped-side", ratio)
    s.publish(alpha=alpha)
    if hinged:
        return s.step(field_moment, alpha, i.q, i.a, name="M_max")
    deep, title = not at_most(ratio, 0.8), _("Moment on the side edges, near the free one")
    M_a = s.step(field_moment, alpha, i.q, i.a, name="M_max" if deep else "M_a", title=title, clause=SCHEMES)
    if deep:
        return M_a
    beta, title = clamped_factor(s, "three-clamped-back", ratio, "beta"), _("Moment on the edge opposite the free one")
    M_b = s.step(field_moment, beta, i.q, i.b, name="M_b", title=title, clause=SCHEMES)
    s.publish(beta=beta, M_a=M_a, M_b=M_b)
    return s.step(larger_moment, M_a, M_b)

"""The weight of the roof, the walls and the columns, and the snow."""

from calc.core import (
    KN_M,
    Column,
    Force,
    Length,
    LineLoad,
    Q,
    Solution,
    Stress,
    _,
    compose,
    formula,
    in_unit,
    name_of,
    table,
)
from calc.frame.common import TEXTBOOK
from calc.frame.frame_loads.inputs import LoadsInputs
from calc.loads.factors import design_load
from calc.loads.layers import WEIGHT_FACTORS_CLAUSE
from calc.loads.norms import SP20
from calc.loads.snow import shape_factor, snow_load, snow_on_roof
from calc.loads.statics import simple_shear


@formula("q", "kN/m", system=KN_M)
def girder_load(gamma_n: float, g: Stress, B: Length) -> LineLoad:
    """Load on a metre of the girder."""
    return gamma_n * g * B


@formula("G", "kN", system=KN_M)
def column_weight(gamma_f_3: float, k_G: float, g_column: Stress, B: Length, L: Length) -> Force:
    return gamma_f_3 * k_G * g_column * B * L / 2


@formula("h_wall_upper", "m", system=KN_M)
def upper_wall(H_upper: Length, H_truss: Length, H_parapet: Length, h_window: Length) -> Length:
    """Height of the wall panels above the step."""
    return H_upper + H_truss + H_parapet - h_window


@formula("h_wall_lower", "m", system=KN_M)
def lower_wall(H_lower: Length, h_window: Length) -> Length:
    """Height of the wall panels below the step."""
    return H_lower - h_window


@formula("G_wall", "kN", system=KN_M)
def wall_weight(
    gamma_f_1: float, g_wall: Stress, h_wall: Length, gamma_f_2: float, g_window: Stress, h_window: Length, B: Length
) -> Force:
    """Weight of the panels and the glazing."""
    return (gamma_f_1 * g_wall * h_wall + gamma_f_2 * g_window * h_window) * B


@formula("F", "kN", system=KN_M)
def part_load(gamma_n: float, G_wall: Force, G: Force) -> Force:
    """Load on this part of an outer column."""
    return gamma_n * (G_wall + G)


@formula("F", "kN", system=KN_M)
def middle_part_load(gamma_n: float, G: Force) -> Force:
    """The same for a middle column, which serves two spans and has no wall."""
    return 2 * gamma_n * G


def roof(s: Solution, i: LoadsInputs) -> None:
    if "layers" not in i.given:
        s.warn(_("The roof is not given; a light insulated roof on profiled deck is assumed."))
    names = [layer.fields["name"].show(layer.name) for layer in i.layers]
    lines = [(layer.g_n, layer.gamma_f, design_load(layer.gamma_f, layer.g_n)) for layer in i.layers]
    g_n = Q(sum(in_unit(line[0], "kPa") for line in lines), "kPa", "g_n")
    g = Q(sum(in_unit(line[2], "kPa") for line in lines), "kPa", "g")
    columns = [
        Column(_("Layer")),
        Column(_("Characteristic weight"), "kPa"),
        Column(_("Load factor")),
        Column(compose("{title} $g$", title=_("Design value")), "kPa"),
    ]
    rows = [[name, *line] for name, line in zip(names, lines, strict=True)]
    s.table(_("Load from the roof"), columns, [*rows, [_("Total"), g_n, None, g]], bold=[len(rows)])
    q_dead = s.step(girder_load, i.gamma_n, g, i.B, name="q_dead")
    s.publish(
        g_n=g_n,
        g=g,
        q_dead=q_dead,
        F_R_dead=s.step(simple_shear, q_dead, i.L, name="F_R_dead", title=_("Reaction of the girder")),
    )


def walls_and_columns(s: Solution, i: LoadsInputs) -> None:
    panels, glazing, steel = s.state(
        _("Load factors for wall panels, glazing and steel"),
        gamma_f_1=1.2,
        gamma_f_2=1.1,
        gamma_f_3=1.05,
        clause=WEIGHT_FACTORS_CLAUSE,
    )
    s.say(
        _("The walls hang on the columns. The share $k_G$ of a column's weight is 0.2 above the step and 0.8 below."),
        TEXTBOOK("2.3"),
    )
    for part, share, window in (("upper", 0.2, i.h_window_upper), ("lower", 0.8, i.h_window_lower)):
        if part == "upper":
            height = s.step(upper_wall, i.H_upper, i.H_truss, i.H_parapet, window)
        else:
            height = s.step(lower_wall, i.H_lower, window)
        wall = s.step(wall_weight, panels, i.g_wall, height, glazing, i.g_window, window, i.B, name=f"G_wall_{part}")
        title = _("Weight of this part of the column")
        own = s.step(column_weight, steel, share, i.g_column, i.B, i.L, name=f"G_{part}", title=title)
        s.publish(**{f"F_{part}": s.step(part_load, i.gamma_n, wall, own, name=f"F_{part}")})
        if i.spans > 1:
            s.publish(**{f"F_{part}_mid": s.step(middle_part_load, i.gamma_n, own, name=f"F_{part}_mid")})


def _town_snow(s: Solution, i: LoadsInputs) -> Stress:
    towns = table("frame/snow_towns")
    s.uses(towns)
    row = towns.row(name_en=i.town)
    title = _("Characteristic weight of snow on the ground: {town}", town=name_of(row))
    ground = s.state(title, row["S_g"], clause=SP20("10.2", table="К.1"))
    mu = shape_factor(s, None) if i.mu is None else s.override(_("Shape factor of the roof for snow"), i.mu)
    S_n = s.step(snow_on_roof, mu, ground, name="S_n", title=_("Characteristic snow load on the plan of the roof"))
    gamma_f = s.state(_("Load factor for snow"), gamma_f=1.4, clause=SP20("10.12"))
    return s.step(design_load, gamma_f, S_n, name="S", title=_("Design snow load on the plan of the roof"))


def snow(s: Solution, i: LoadsInputs) -> None:
    S = _town_snow(s, i) if i.town else snow_load(s, i.snow_region, S_0=i.S_0, mu=i.mu).S
    q_snow = s.step(girder_load, i.gamma_n, S, i.B, name="q_snow")
    s.publish(
        S=S,
        q_snow=q_snow,
        F_R_snow=s.step(simple_shear, q_snow, i.L, name="F_R_snow", title=_("Reaction of the girder")),
    )

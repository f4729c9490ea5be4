"""The brake beam: the top flange, a plate that is also the walkway, and a channel along its far edge."""

from dataclasses import dataclass

from calc.core import (
    KN_M,
    Area,
    Density,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Moment,
    Quantity,
    Solution,
    Stress,
    _,
    formula,
    named,
    select,
)
from calc.frame.crane_girder.inputs import CraneGirderInputs
from calc.frame.crane_girder.section import Section
from calc.loads.imposed import IMPOSED_FACTOR, imposed_factor
from calc.loads.norms import DEFLECTION_LIMITS
from calc.loads.statics import simple_deflection
from calc.steel.beam_column import ELASTIC
from calc.steel.bending import deflection_limit
from calc.steel.channels import Channel, channels, find_channel, show_channel
from calc.steel.grades import resistance, strengths
from calc.steel.norms import GRAVITY, STEEL_DENSITY, E


@dataclass(frozen=True)
class Walkway:
    """`q_0` is the design load that the plate passes to each edge; `x_c` is from the web to the channel's axis."""

    channel: Channel
    q_0: LineLoad
    x_c: Length


@formula("g_t", "kPa", system=KN_M)
def plate_weight(rho: Density, g: Quantity, t_t: Length) -> Stress:
    """Weight of the plate."""
    return rho * g * t_t


@formula("q_0", "kN/m", system=KN_M)
def edge_load(gamma_f_p: float, p_n: Stress, g_t: Stress, b_t: Length) -> LineLoad:
    """Design load that the walkway passes to each of its edges."""
    return (gamma_f_p * p_n + 1.05 * g_t) * b_t / 2


@formula("q_n", "kN/m", system=KN_M)
def channel_load(p_n: Stress, g_t: Stress, b_t: Length, m: Quantity, g: Quantity) -> LineLoad:
    """Characteristic load on the channel."""
    return (p_n + g_t) * b_t / 2 + m * g


@formula("M_ch", "kN*m", system=KN_M)
def channel_moment(gamma_n: float, q_0: LineLoad, m: Quantity, g: Quantity, B: Length) -> Moment:
    """Moment in the channel from the walkway."""
    return gamma_n * (q_0 + 1.05 * m * g) * B**2 / 8


@formula("x_c", "cm")
def channel_arm(b_t: Length, z_0: Length) -> Length:
    """From the axis of the web to that of the channel."""
    return b_t - z_0


@formula("sigma", "MPa")
def channel_stress(M_t: Moment, W_x: Modulus, M_y: Moment, x_c: Length, A_c: Area) -> Stress:
    return M_t / W_x + M_y / (x_c * A_c)


@formula("b_1", "cm")
def plate_width(b_t: Length, b_f1: Length) -> Length:
    """Width of the brake plate beyond the flange, its area and its distance from the web."""
    return b_t - b_f1 / 2


@formula("A_t", "cm**2")
def brake_plate_area(b_1: Length, t_t: Length) -> Area:
    return b_1 * t_t


@formula("x_t", "cm")
def plate_arm(b_t: Length, b_1: Length) -> Length:
    return b_t - b_1 / 2


@formula("x_0", "cm")
def brake_centroid(A_t: Area, x_t: Length, A_c: Area, x_c: Length, A_1: Area) -> Length:
    """Centroid of the brake beam, from the axis of the web."""
    return (A_t * x_t + A_c * x_c) / (A_1 + A_t + A_c)


@formula("I_y", "cm**4")
def brake_inertia(
    A_1: Area, b_n: Length, x_0: Length, A_t: Area, b_1: Length, x_t: Length, A_c: Area, x_c: Length
) -> Inertia:
    """Moment of inertia of the brake beam."""
    return A_1 * (b_n**2 / 12 + x_0**2) + A_t * (b_1**2 / 12 + (x_t - x_0) ** 2) + A_c * (x_c - x_0) ** 2


@formula("W_y", "cm**3")
def brake_modulus(I_y: Inertia, x_0: Length, b_f1: Length) -> Modulus:
    """Its section modulus at the free edge of the top flange."""
    return I_y / (x_0 + b_f1 / 2)


def design_walkway(s: Solution, i: CraneGirderInputs, M_y: Moment) -> Walkway:
    s.say(
        _(
            "The side forces bend a horizontal beam made of the top flange, a plate and a channel. The channel spans "
            "between the columns and carries half of the walkway; as a chord it is given the whole horizontal moment."
        )
    )
    g_t = s.step(plate_weight, STEEL_DENSITY, GRAVITY, i.t_t)
    gamma_f_p = s.state(_("Load factor of the imposed load"), gamma_f_p=imposed_factor(i.p_n), clause=IMPOSED_FACTOR)
    q_0 = s.step(edge_load, gamma_f_p, i.p_n, g_t, i.b_t)

    def verify(s: Solution, channel: Channel) -> Walkway:
        A_c, m = s.state(_("Area of the channel and the mass of a metre of it"), A_c=channel.A, m_c=channel.mass)
        advice = _("Take a larger channel.")
        f = simple_deflection.at(s.step(channel_load, i.p_n, g_t, i.b_t, m, GRAVITY), i.B, E, channel.I_x)
        title, limit = _("deflection of the channel"), deflection_limit.at(i.B, named("n_c", 250.0))
        s.check("channel_deflection", title, f, limit, clause=DEFLECTION_LIMITS, advice=advice)
        R_y = strengths(s, i.steel, "shape", channel.t_f, i.R_y).R_y
        M_t, x_c = s.step(channel_moment, i.gamma_n, q_0, m, GRAVITY, i.B), s.step(channel_arm, i.b_t, channel.z_0)
        stress = channel_stress.at(M_t, channel.W_x, M_y, x_c, A_c)
        s.check(
            "channel",
            _("strength of the channel"),
            stress,
            resistance.at(R_y, i.gamma_c),
            clause=ELASTIC,
            advice=advice,
        )
        return Walkway(channel, q_0, x_c)

    usual = [each for each in channels("У") if each.h.magnitude >= find_channel("16").h.magnitude]
    channel = find_channel(i.channel, "channel") if i.channel else select(s, usual, verify, 0).best
    show_channel(s, channel, "I_x", "W_x", "z_0")
    return verify(s, channel)


def brake_properties(s: Solution, i: CraneGirderInputs, section: Section, walkway: Walkway) -> tuple[Inertia, Modulus]:
    b_f1, A_c = section.plates.b_f1, named("A_c", walkway.channel.A)
    b_1 = s.step(plate_width, i.b_t, b_f1)
    A_t, x_t = s.step(brake_plate_area, b_1, i.t_t), s.step(plate_arm, i.b_t, b_1)
    x_0 = s.step(brake_centroid, A_t, x_t, A_c, walkway.x_c, section.A_1)
    I_y = s.step(brake_inertia, section.A_1, section.b_n, x_0, A_t, b_1, x_t, A_c, walkway.x_c)
    return I_y, s.step(brake_modulus, I_y, x_0, b_f1)

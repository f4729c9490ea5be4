"""Two channels on the sides of a laced column, each a beam with an overhang that rests on both branches."""

from dataclasses import dataclass
from functools import partial

from calc.core import Column, Force, Length, LineLoad, Moment, Solution, _, at_most, formula, select
from calc.steel.bending import (
    LOCAL,
    check_bending,
    check_reduced_stress,
    check_shear,
    spread_length,
    web_edge_stress,
    web_edge_stresses,
)
from calc.steel.channels import Channel, channels, find_channel, show_channel
from calc.steel.column_details import check_stress, double_cut_stress
from calc.steel.crane_bracket.inputs import BracketInputs
from calc.steel.crane_bracket.single import check_under_load, edge_moment, wheel_stress
from calc.steel.grades import Steel, shear_strength
from calc.steel.i_sections import ISection
from calc.steel.joined_parts import joint_steel
from calc.steel.local_buckling import clear_web_depth
from calc.steel.norms import COLUMNS_GUIDE
from calc.steel.weld_lines import Joint, check_rolled_edge, line_force, size_weld, weld_metal
from calc.steel.welds import WELD_ENDS, Weld

DOUBLE = COLUMNS_GUIDE("1.17")


@dataclass(frozen=True)
class Overhang:
    """The forces on one channel. `R_1` presses on the near branch and `R_2` lifts the far one."""

    F_1: Force
    a: Length
    M: Moment
    R_1: Force
    R_2: Force

    @property
    def V(self) -> Force:
        return self.F_1 if at_most(self.R_2, self.F_1) else self.R_2


@formula("F_1", "kN", clause=DOUBLE)
def channel_force(F: Force) -> Force:
    """Force on one channel, with the allowance for uneven bearing."""
    return 0.6 * F


@formula("a", "mm")
def overhang(e: Length, b: Length) -> Length:
    """Arm from the middle of the near branch."""
    return e + b / 2


@formula("M_b", "kN*m")
def root_moment(F: Force, e: Length) -> Moment:
    """Moment at the root of the bracket."""
    return F * e


@formula("R_2", "kN")
def far_reaction(M_b: Moment, h_c: Length) -> Force:
    """Force that lifts the far branch."""
    return M_b / h_c


@formula("R_1", "kN")
def near_reaction(F_1: Force, R_2: Force) -> Force:
    """Force on the near branch."""
    return F_1 + R_2


@formula("sum_l_w", "cm")
def branch_weld_length(h: Length, delta: Length, beta_f: float, k_f: Length) -> Length:
    """Effective length of the two welds."""
    return 2 * min(h - delta, 85 * beta_f * k_f)


def size_double(
    s: Solution, i: BracketInputs, F: Force, branch: ISection | Channel, steel: Steel
) -> tuple[Channel, Overhang]:
    if at_most(i.h_c, branch.b):
        raise i.error("h_c", _("the branches must stand further apart than they are wide"))
    F_1, a = s.step(channel_force, F), s.step(overhang, i.e, branch.b)
    M = s.step(root_moment, F_1, a)
    R_2 = s.step(far_reaction, M, i.h_c)
    forces = Overhang(F_1, a, M, s.step(near_reaction, F_1, R_2), R_2)
    s.publish(F_1=F_1, M_b=M, R_1=forces.R_1, R_2=R_2)
    verify = partial(_check_channel, i=i, forces=forces, branch=branch, branch_steel=steel)
    s.heading(_("Channels of the bracket"))
    if i.channel is None:
        found = select(s, channels("П"), verify, runners_up=1)
        found.show(s, [Column(_("Section"))], lambda channel: [channel.name])
    channel = found.best if i.channel is None else find_channel(i.channel, "channel")
    verify(s, channel)
    return channel, forces


def _check_channel(
    s: Solution,
    channel: Channel,
    *,
    i: BracketInputs,
    forces: Overhang,
    branch: ISection | Channel,
    branch_steel: Steel,
) -> None:
    show_channel(s, channel, "I_x", "W_x", "S_x")
    steel, t_w = joint_steel(s, i.steel, "shape", channel.t_f, i.R_y), channel.t_w
    sigma = check_bending(s, forces.M, channel.W_x, steel.R_y, i.gamma_c)
    tau = check_shear(s, forces.V, channel.S_x, channel.I_x, t_w, s.step(shear_strength, steel.R_y), i.gamma_c)
    h_ef = s.step(clear_web_depth, channel.h, channel.t_f, channel.r)
    sigma_x, tau_xy = web_edge_stresses(s, forces.M, forces.V, h_ef, channel.S_x, channel.I_x, t_w)
    sigma_red = check_reduced_stress(s, sigma_x, tau_xy, steel.R_y, i.gamma_c)
    l_loc = s.step(spread_length, i.b_bearing, channel.t_f, channel.r)
    stress, advice = wheel_stress.at(i.gamma_f1, forces.F_1, l_loc, t_w), _("Take a thicker web or a longer bearing.")
    sigma_loc = check_stress(s, "local", _("local stress in the web"), stress, steel.R_y, i.gamma_c, advice, LOCAL)
    near_edge = s.step(edge_moment, forces.F_1, l_loc, forces.a)
    sigma_1 = s.step(web_edge_stress, near_edge, h_ef, channel.I_x, name="sigma_1")
    check_under_load(s, sigma_1, sigma_loc, tau_xy, steel.R_y, i.gamma_c)
    s.publish(channel=channel.name, sigma=sigma, tau=tau, sigma_red=sigma_red, sigma_loc=sigma_loc)

    s.heading(_("Welds of the bracket"))
    s.say(_("Two upright welds join a channel to each branch, along the edges of its flange. The near branch governs."))

    def force(page: Solution, weld: Weld) -> LineLoad:
        length = page.step(branch_weld_length, channel.h, WELD_ENDS, weld.beta_f, weld.k_f)
        return page.step(line_force, forces.R_1, length)

    t_fc, advice = branch.t_f, _("Take a deeper channel or a larger leg.")
    joint = Joint("web_weld", "k_f", _("welds of the web to the column"), t_w, t_fc, steel, advice)
    weld = size_weld(s, i, weld_metal(s, i, steel, branch_steel), joint, force, i.gamma_c)
    if branch.is_rolled:
        check_rolled_edge(s, joint, weld, t_fc)
    stress, R_s = double_cut_stress.at(forces.R_1, channel.h, t_fc), s.step(shear_strength, branch_steel.R_y)
    check_stress(s, "branch_shear", _("shear of the column's flange"), stress, R_s, i.gamma_c, advice)

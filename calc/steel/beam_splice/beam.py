"""The spliced beam, and how its forces divide between the web and the flanges."""

from dataclasses import dataclass

from calc.core import Area, Force, Inertia, Length, Modulus, Moment, Q, Solution, Stress, _, at_most, formula, named
from calc.steel.beam_splice.inputs import SpliceInputs
from calc.steel.grades import Steel
from calc.steel.i_sections import (
    catalogue_for,
    find_section,
    full_depth,
    show_section,
    web_depth,
    welded_area,
    welded_half_moment,
    welded_inertia_x,
)
from calc.steel.joined_parts import acts, design_loads, greatest_yield, joint_steel
from calc.steel.norms import BEAMS_GUIDE

_WELD_ROOM = Q(10, "mm", "r")  # that the covers leave for a flange weld


@dataclass(frozen=True)
class Beam:
    """`r` is the room that the covers leave in the corners. `M_w0` and `N_w` are the web's, `N_f` one flange's."""

    h: Length
    h_w: Length
    t_w: Length
    b_f: Length
    t_f: Length
    r: Length
    A: Area
    I_x: Inertia
    S_x: Modulus
    I_w: Inertia
    steel: Steel
    R_yn_max: Stress  # of the beam and its covers
    M: Moment
    Q: Force
    N: Force
    M_w0: Moment
    N_w: Force
    N_f: Force


@formula("I_w", "cm**4")
def web_inertia(t_w: Length, h_w: Length) -> Inertia:
    """Moment of inertia of the web."""
    return t_w * h_w**3 / 12


@formula("M_w0", "kN*m", clause=BEAMS_GUIDE("4.3"))
def web_moment(M: Moment, I_w: Inertia, I_x: Inertia) -> Moment:
    """The web's share of the moment, by its stiffness."""
    return M * I_w / I_x


@formula("N_w", "kN", clause=BEAMS_GUIDE("4.3"))
def web_force(N: Force, h_w: Length, t_w: Length, A: Area) -> Force:
    """The web's share of the axial force, by its area."""
    return N * h_w * t_w / A


@formula("N_f", "kN")
def flange_force(M: Moment, M_w0: Moment, h: Length, t_f: Length) -> Force:
    """Force in a flange."""
    return (M - M_w0) / (h - t_f)


@formula("N_f", "kN")
def pulled_flange_force(M: Moment, M_w0: Moment, h: Length, t_f: Length, N: Force, N_w: Force) -> Force:
    """Force in a flange."""
    return (M - M_w0) / (h - t_f) + (N - N_w) / 2


def spliced_beam(s: Solution, i: SpliceInputs) -> Beam:
    s.heading(_("The beam and the forces in its parts"))
    M, shear, N = design_loads(s, i.gamma_n, M=i.M, Q=i.Q, N=i.N)
    if i.section:
        rolled = find_section(i.section, catalogue_for(i.norm, i.catalogue))
        if rolled.catalogue == "ГОСТ 8239-89":
            raise i.error("catalogue", _("flat covers do not fit sloped flanges"))
        show_section(s, rolled, "A", "I_x", "S_x")
        h, t_w, b_f, t_f, r = rolled.h, rolled.t_w, named("b_f", rolled.b), rolled.t_f, rolled.r
        h_w, A, I_x, S_x = s.step(web_depth, h, t_f), rolled.A, rolled.I_x, rolled.S_x
        steel = joint_steel(s, i.steel, rolled.product, t_f, i.R_y)
    else:
        h_w, t_w, b_f, t_f, r = i.h_w, i.t_w, i.b_f, i.t_f, _WELD_ROOM
        s.state(_("Room that the covers leave for a flange weld"), r)
        h, A = s.step(full_depth, h_w, t_f), s.step(welded_area, b_f, t_f, h_w, t_w)
        I_x, S_x = (
            s.step(welded_inertia_x, b_f, h, t_w, h_w, title=_("Moment of inertia of the beam")),
            s.step(welded_half_moment, b_f, h, t_w, h_w),
        )
        steel = joint_steel(s, i.steel, "plate", t_f if at_most(t_w, t_f) else t_w, i.R_y)
    I_w = s.step(web_inertia, t_w, h_w)
    M_w0 = s.step(web_moment, M, I_w, I_x)
    if acts(N):
        N_w = s.step(web_force, N, h_w, t_w, A)
        N_f = s.step(pulled_flange_force, M, M_w0, h, t_f, N, N_w)
    else:
        N_w, N_f = named("N_w", N), s.step(flange_force, M, M_w0, h, t_f)
    s.publish(I_x=I_x, I_w=I_w, N_f=N_f)
    R_yn_max = greatest_yield(s.norm, steel, i.cover_grade)
    return Beam(h, h_w, t_w, b_f, t_f, r, A, I_x, S_x, I_w, steel, R_yn_max, M, shear, N, M_w0, N_w, N_f)

"""A welded joint: angles on a gusset, or plates in a lap, tee or butt joint."""

from collections.abc import Callable

from calc.core import Force, Length, Moment, Solution, Stress, _, formula, named, select, sheet
from calc.core.selection import warn_of_nearest_miss
from calc.loads.statics import rectangle_shear
from calc.steel.bending import SHEAR
from calc.steel.grades import AXIAL, resistance
from calc.steel.joined_parts import WITH_BENDING, acts, design_loads, joint_steel, shear_resistance
from calc.steel.plate_stresses import check_reduced
from calc.steel.plates import thicknesses
from calc.steel.weld_joint.butt import butt_joint
from calc.steel.weld_joint.fillets import lap_joint, tee_joint
from calc.steel.weld_joint.gusset import angles_on_gusset
from calc.steel.weld_joint.inputs import EXAMPLE, JointInputs
from calc.steel.weld_joint.weld_group import lap_moment

_PLATE_JOINTS: dict[str, Callable[..., None]] = {"lap": lap_joint, "tee": tee_joint, "butt": butt_joint}


@formula("sigma", "MPa")
def plate_stress(N: Force, t: Length, b: Length) -> Stress:
    return N / (t * b)


@formula("sigma", "MPa")
def bent_plate_stress(N: Force, t: Length, b: Length, M: Moment) -> Stress:
    return N / (t * b) + 6 * M / (t * b**2)


@sheet("weld-joint", _("Welded joint"), JointInputs, EXAMPLE)
def weld_joint(s: Solution, i: JointInputs) -> None:
    if i.joint == "angles":
        angles_on_gusset(s, i)
    else:
        _plates(s, i)
    s.not_checked(_("Fatigue and brittle fracture; whether the electrode or wire suits the steel and the climate."))


def _plates(s: Solution, i: JointInputs) -> None:
    s.heading(_("The plate"))
    N, Q, M = design_loads(s, i.gamma_n, N=i.N, Q=i.Q, M=i.M)

    def verify(s: Solution, t: Length) -> None:
        steel = joint_steel(s, i.steel, "plate", t, i.R_y)
        if not (i.joint == "lap" and acts(Q)):
            _check_plate(s, i, t, steel.R_y, N, Q, M)
            _PLATE_JOINTS[i.joint](s, i, t, steel, N, Q, M)
            return

        def check_past(page: Solution, lap: Length) -> bool:
            """The shear force bends the plate over the length of the lap."""
            _check_plate(page, i, t, steel.R_y, N, Q, lap_moment(page, i.welds, i.b, lap, Q, M))
            return page.ok

        lap_joint(s, i, t, steel, N, Q, M, lambda lap: check_past(Solution(s.norm), lap))
        s.heading(_("The plate where it leaves the lap"))
        check_past(s, s.results["l"])

    t = i.t
    if t is None:
        selection = select(s, thicknesses(4, "t", 60), verify, runners_up=0)
        t = selection.best
        if not selection.ok:
            warn_of_nearest_miss(s)
    verify(s, s.adopt("t", _("Thickness of the joined plate"), i.t, t))
    s.not_checked(_("Buckling of the plate, bending out of its plane, and its sections away from the joint."))
    s.publish(t=t)


def _check_plate(s: Solution, i: JointInputs, t: Length, R_y: Stress, N: Force, Q: Force, M: Moment) -> None:
    advice = _("Take a thicker or wider plate.")
    if acts(N) or acts(M):
        stress = bent_plate_stress.at(N, t, i.b, M) if acts(M) else plate_stress.at(N, t, i.b)
        clause = WITH_BENDING if acts(M) else AXIAL
        s.check("plate", _("plate, normal stress"), stress, resistance.at(R_y, i.gamma_c), clause=clause, advice=advice)
    if acts(Q):
        shear, limit = rectangle_shear.at(Q, t, i.b), shear_resistance.at(R_y, i.gamma_c)
        s.check("plate_shear", _("plate, shear stress"), shear, limit, clause=SHEAR, advice=advice)
    if acts(N) and acts(Q):
        sigma_N = s.step(plate_stress, N, t, i.b, name="sigma_N", title=_("Stress from the axial force"))
        peaks = named("sigma_max", stress.value), named("tau_max", shear.value)
        check_reduced(s, "plate_reduced", sigma_N, *peaks, R_y, i.gamma_c)

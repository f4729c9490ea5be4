"""Closes the loops: the truss carries its own weight, and its angles can be welded. Writes nothing on the sheet."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from math import ceil

from calc.core import Force, InputError, Length, Q, Solution, in_unit
from calc.frame.truss.fields import about_member
from calc.frame.truss.forces import Envelope, UnitForces, envelopes, flexibilities, unit_forces
from calc.frame.truss.geometry import Geometry, kind_of
from calc.frame.truss.inputs import TrussInputs
from calc.frame.truss.loads import RoofLoads, light_share, node_loads
from calc.frame.truss.sizing import Sections, Sizer, bar_of
from calc.steel.angle_joints import EndWelds, end_welds, gusset_thickness, read_angles
from calc.steel.angle_members import CheckedBar, Fabric
from calc.steel.angle_welds import heel_share
from calc.steel.angles import AngleSection
from calc.steel.grades import Steel, strengths
from calc.steel.norms import GRAVITY, E

STEEL_LOAD_FACTOR = 1.05
_WEIGHT_STEP = 0.1  # kN/m


@dataclass(frozen=True)
class Designed:
    page: Solution
    member: CheckedBar
    welds: EndWelds


@dataclass(frozen=True)
class Design:
    """`own` is the weight that the forces include, in kN/m; `mass` is that of the angles, in kg."""

    geometry: Geometry
    units: list[UnitForces]
    forces: dict[str, Envelope]
    members: dict[str, Designed]
    own: float
    mass: float
    N_web: Force


def design(i: TrussInputs, geometry: Geometry, roof: RoofLoads, f_u: Length) -> Design:
    units, given = unit_forces(geometry), _given_sections(i)
    ends = [(in_unit(row.M_left, "kN*m"), in_unit(row.M_right, "kN*m"), in_unit(row.N, "kN")) for row in i.end_moments]
    shares = flexibilities(geometry, units)
    barred: dict[str, set[AngleSection]] = {}
    own = 0.0
    while True:
        scratch = Solution(i.norm)
        loads = node_loads(scratch, i, roof, own)
        P_dead, P_snow = in_unit(loads.P_dead, "kN"), in_unit(loads.P_snow, "kN")
        forces = envelopes(geometry, units, P_dead, P_snow, ends, light_share.function(i.gamma_f_dead))
        bars = {name: bar_of(i, name, length, forces[name]) for name, length in geometry.lengths.items()}
        N_web = Q(max(in_unit(bar.N, "kN") for name, bar in bars.items() if kind_of(name) in ("diag", "post")), "kN")
        fabric = Fabric(i.steel, i.R_y, gusset_thickness(scratch, i.t_gusset, N_web), i.gamma_c)
        gusset = strengths(scratch, i.steel, "plate", fabric.t_g, i.R_y)
        limit = in_unit(f_u, "m") * in_unit(E, "kN/cm**2") / in_unit(loads.P_n, "kN")
        sizer = Sizer(i, geometry, bars, fabric, given, barred, shares, limit)
        sections = sizer.select()
        mass = sizer.mass(sections)
        weight = STEEL_LOAD_FACTOR * i.k_m * mass / 1000 * in_unit(GRAVITY, "m/s**2") / geometry.span
        if i.adds_own_weight and weight > own:
            own = round(ceil(weight / _WEIGHT_STEP + 1e-9) * _WEIGHT_STEP, 6)
            barred = {}  # they were found for smaller forces
            continue

        members, weld = {}, partial(_welds, i, fabric.t_g, gusset)
        for name, angle in sections.items():
            page, member = _checked(sizer, name, angle)
            members[name] = Designed(page, member, weld(name, member))
        misfits = [
            name
            for name, each in members.items()
            if name not in given and name not in barred and each.page.ok and not each.welds.page.ok
        ]
        if not misfits:
            return Design(geometry, units, forces, members, own, mass, N_web)
        barred |= {name: _unweldable(sizer, name, weld) for name in misfits}


def _welds(i: TrussInputs, t_g: Length, gusset: Steel, name: str, member: CheckedBar) -> EndWelds:
    legs = (i.welds or {}).get(name, {})
    return end_welds(i.norm, i, member, t_g, gusset, i.gamma_c, (legs.get("k_f_heel"), legs.get("k_f_toe")), i.R_un)


def _unweldable(sizer: Sizer, name: str, weld: Callable[[str, CheckedBar], EndWelds]) -> set[AngleSection]:
    """Of the angles that could make this member. Those of one thickness and one share on the heel weld alike."""
    kinds: dict[tuple[float, float], list[AngleSection]] = {}
    for angle in sizer.hopeful((name,)):
        kinds.setdefault((angle.t.magnitude, heel_share(angle)[1]), []).append(angle)
    failing = (alike for alike in kinds.values() if not weld(name, _checked(sizer, name, alike[0])[1]).page.ok)
    return {angle for alike in failing for angle in alike}


def _given_sections(i: TrussInputs) -> Sections:
    given = {}
    for name, designation in (i.sections or {}).items():
        try:
            given[name] = read_angles(designation, "sections")
        except InputError as error:
            raise about_member("sections", name, error) from None
    return given


def _checked(sizer: Sizer, name: str, angle: AngleSection) -> tuple[Solution, CheckedBar]:
    try:
        return sizer.checked(name, angle)
    except InputError as error:
        raise about_member(error.field, name, error) from None

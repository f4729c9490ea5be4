"""Closes the loops: the truss carries its own weight, and its angles can be welded. Writes nothing on the sheet."""

from dataclasses import dataclass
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
from calc.steel.angles import AngleSection
from calc.steel.grades import strengths
from calc.steel.norms import GRAVITY, E

STEEL_LOAD_FACTOR = 1.05
_WEIGHT_STEP = 0.1  # kN/m
_MOST_REFITS = 8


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
    barred: set[tuple[str, AngleSection]] = set()
    own, refits = 0.0, 0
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
            continue

        members = {}
        for name, angle in sections.items():
            page, member = _checked(sizer, name, angle)
            legs = (i.welds or {}).get(name, {})
            pair = legs.get("k_f_heel"), legs.get("k_f_toe")
            members[name] = Designed(
                page, member, end_welds(i.norm, i, member, fabric.t_g, gusset, i.gamma_c, pair, i.R_un)
            )
        unweldable = {
            (name, each.member.angle)
            for name, each in members.items()
            if name not in given and each.page.ok and not each.welds.page.ok
        }
        if not unweldable or refits == _MOST_REFITS:
            return Design(geometry, units, forces, members, own, mass, N_web)
        barred |= unweldable
        refits += 1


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

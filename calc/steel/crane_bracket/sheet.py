"""A bracket on a column for the girders of a light crane."""

from functools import partial

from calc.core import Force, Length, Moment, Solution, _, formula, in_unit, named, sheet
from calc.steel.channels import Channel, find_channel, is_channel, show_channel
from calc.steel.column_details import first_passing, host_column, renamed, steel_of_column
from calc.steel.crane_bracket.column import Host
from calc.steel.crane_bracket.double import root_moment, size_double
from calc.steel.crane_bracket.figures import draw_double, draw_single, draw_stresses
from calc.steel.crane_bracket.inputs import EXAMPLE, BracketInputs
from calc.steel.crane_bracket.single import check_single
from calc.steel.crane_bracket.sizes import brackets_to_try
from calc.steel.i_sections import ISection, web_depth
from calc.steel.joined_parts import design_loads

_COLUMN = {"b": "b_c", "t_w": "t_wc", "t_f": "t_fc", "r": "r_c"}  # the plain symbols are the bracket's


@formula("M", "kN*m")
def moment_on_column(F: Force, e: Length, h_c: Length) -> Moment:
    """The moment in the column is not given, so that of the bracket alone is taken."""
    return F * (e + h_c / 2)


@sheet("crane-bracket", _("Crane bracket"), BracketInputs, EXAMPLE)
def crane_bracket(s: Solution, i: BracketInputs) -> None:
    s.heading(_("The column and the force on it"))
    (_single if i.kind == "single" else _double)(s, i)
    s.not_checked(
        _("Braking forces, fatigue, deflection, and the twisting of the bracket when the girders bear unequally."),
        _("Lateral buckling of the bracket: the crane girders are taken to hold its end."),
        _("The strength and stability of the column as a whole."),
    )


def _single(s: Solution, i: BracketInputs) -> None:
    column = host_column(s, i.section, i.catalogue, h="h_c", A="A_c", I_x="I_c", **_COLUMN)
    s.state(_("Properties of the column's section"), column.A, column.I_x)
    steel, h_w = steel_of_column(s, i, column), s.step(web_depth, column.h, column.t_f, name="h_wc")
    given = {key: named(key, abs(load)) for key in ("F", "N", "M", "Q") if (load := getattr(i, key)) is not None}
    loads = dict(zip(given, design_loads(s, i.gamma_n, **given), strict=True))
    F = loads["F"]
    if i.N is None:
        loads["N"] = s.state(_("The force in the column is not given, so that of the bracket alone is taken"), N=F)
    if i.M is None:
        loads["M"] = s.step(moment_on_column, F, i.e, column.h)
    if i.N is None or i.M is None:
        s.not_checked(_("The column's web under the loads of the frame: give $N$, $M$ and $Q$."))
    host = Host(column, steel, h_w, F, s.step(root_moment, F, i.e), loads["N"], loads["M"], loads["Q"])
    s.publish(M_b=host.M_b)
    verify = partial(check_single, i=i, host=host)
    verify(s, first_passing(s, brackets_to_try(s.norm, i, host), verify))

    sizes = {key: in_unit(s.results[key], "mm") for key in ("h", "b_f", "t_f", "t_w", "b_s")}
    legs = {key: in_unit(s.results[key], "mm") for key in ("k_f", "k_f_f", "k_f_b", "k_f_s")}
    s.figure(_("The bracket; sizes in millimetres"), draw_single, i, column, sizes, F, s.results["H"])
    stresses = {key: in_unit(s.results[key], "MPa") for key in ("sigma", "tau", "sigma_x", "tau_xy")}
    axial = in_unit(host.N, "N") / in_unit(column.A, "mm**2")
    s.figure(_("Stresses in the bracket and in the column's web, MPa"), draw_stresses, sizes, stresses, axial)
    s.conclude(
        _("A bracket {h} mm deep: flanges {b_f} × {t_f} mm, web {t_w} mm; stiffeners {b_s} × {t_f} mm.", **sizes)
    )
    s.conclude(
        _(
            "Weld legs, mm: flanges to the column {k_f_f}, web to the column {k_f}, web to the flanges {k_f_b}, "
            "stiffeners {k_f_s}.",
            **legs,
        )
    )
    s.not_checked(_("Tearing of the column's flange through its thickness, and the stability of the column's web."))


def _double(s: Solution, i: BracketInputs) -> None:
    branch: ISection | Channel
    if isinstance(i.section, str) and is_channel(i.section) and i.catalogue is None:
        branch = renamed(find_channel(i.section), h="d_c", **_COLUMN)
        show_channel(s, branch)
    else:
        branch = host_column(s, i.section, i.catalogue, h="d_c", **_COLUMN)
    steel = steel_of_column(s, i, branch)
    (F,) = design_loads(s, i.gamma_n, F=i.F)
    channel, forces = size_double(s, i, F, branch, steel)
    s.figure(_("The bracket, with the moments and shears in one channel"), draw_double, i, branch, channel, forces)
    k_f = in_unit(s.results["k_f"], "mm")
    s.conclude(_("Two channels {name}; weld leg {k_f} mm.", name=channel.name, k_f=k_f))
    s.not_checked(_("The diaphragms and the plate that tie the channels together and keep them from twisting."))

"""The force that the bracing of a row of columns is designed for."""

from calc.core import Force, Q, Solution, _, formula
from calc.steel.bracing.inputs import BracingInputs
from calc.steel.buckling import buckling_factor, slenderness
from calc.steel.built_up import notional_shear
from calc.steel.column_details import renamed
from calc.steel.grades import strengths
from calc.steel.i_sections import catalogue_for, find_section, show_section
from calc.steel.norms import COLUMNS_GUIDE, E

_COLUMN_PLATE = Q(20, "mm")  # for the strength of a column that is given by its radius of gyration


@formula("n_ef", clause=COLUMNS_GUIDE(formula="20"))
def columns_counted(n: float) -> float:
    """Number of columns whose notional shears are added."""
    return max(n ** (1 / 3), 2)


@formula("H_fic", "kN")
def row_shear(n_ef: float, Q_fic: Force) -> Force:
    """Notional shear of the row."""
    return n_ef * Q_fic


@formula("H_max", "kN", clause=COLUMNS_GUIDE())
def larger_force(sum_H: Force, H_fic: Force) -> Force:
    """Design force: the real forces or the notional shear, whichever is larger."""
    return max(sum_H, H_fic)


def design_force(s: Solution, i: BracingInputs) -> Force:
    real = [H for H in (i.H_wind, i.H_crane, i.H) if H is not None]
    title = _("Real forces along the row")
    sum_H = s.total("sum_H", title, real) if len(real) > 1 else s.state(title, sum_H=real[0] if real else Q(0, "kN"))
    if not real:
        s.warn(_("No force from the wind or the cranes is given, so the bracing carries the notional shear alone."))

    grade, key = (i.column_steel, "column_steel") if i.column_steel else (i.steel, "steel")
    if i.section:
        column = renamed(find_section(i.section, catalogue_for(i.norm, i.catalogue)), h="h_c", b="b_c", i_y="i_c")
        show_section(s, column, "i_y")
        i_y, R_y = column.i_y, strengths(s, grade, column.product, column.t_f, i.R_y, key).R_y
    else:
        i_y, R_y = i.i_y, strengths(s, grade, "shape", _COLUMN_PLATE, i.R_y, key).R_y
    length, blame = (i.h, "h") if i.l_ef_y is None else (i.l_ef_y, "l_ef_y")
    lambda_c = s.step(slenderness, length, i_y, name="lambda_c", title=_("Slenderness of a column along the row"))
    phi = buckling_factor(s, lambda_c, R_y, "c", blame=blame).phi
    Q_fic = s.step(notional_shear, E, R_y, i.N, phi)
    n_ef = s.step(columns_counted, i.n_columns)
    H_fic = s.step(row_shear, n_ef, Q_fic)
    H_max = s.step(larger_force, sum_H, H_fic)
    s.publish(phi=phi, Q_fic=Q_fic, n_ef=n_ef, H_fic=H_fic, H_sum=sum_H, H_max=H_max)
    return H_max

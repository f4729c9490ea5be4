"""The buckling factor of a column that carries only an accidental eccentricity."""

from calc.concrete.norms import SP63
from calc.concrete.rc_column.cage import Cage
from calc.concrete.rc_column.inputs import RcColumnInputs
from calc.core import (
    N_MM,
    InputError,
    Length,
    Norm,
    Q,
    Range,
    Solution,
    Text,
    _,
    at_most,
    bilingual,
    formula,
    interpolate,
    interpolate_2d,
    named,
    table,
)

MANUAL = Norm(
    bilingual("Manual to SNiP 2.03.01-84", "Пособие к СНиП 2.03.01-84"),
    _("Design of concrete structures without prestress"),
    "SNiP",
)
METHOD = (SP63("8.1.16"), MANUAL("3.64", confirmed=False))
MOST_SLENDER = 20
STOCKIEST = 6  # the tables' first column, which serves any stockier column too


@formula("lambda_h")
def side_slenderness(l_ef: Length, h: Length) -> float:
    """Slenderness over the smaller side."""
    return l_ef / h


@formula("e_a", "mm", system=N_MM, clause=SP63("8.1.7"))
def accidental_eccentricity(l: Length, h: Length, e_min: Length = Q(10, "mm")) -> Length:
    """Accidental eccentricity; the method holds while it is no more than a thirtieth of the side."""
    return max(l / 600, h / 30, e_min)


@formula("phi_st", clause=METHOD, valid=Range("lambda_h", above=10))
def short_term_factor(lambda_h: float) -> float:
    """Buckling factor under short-term load."""
    return 0.9 - 0.005 * (lambda_h - 10)


@formula("phi", clause=METHOD, valid=Range("alpha_s", up_to=0.5))
def mixed_factor(phi_b: float, phi_sb: float, alpha_s: float) -> float:
    """Buckling factor with this share of steel."""
    return min(phi_b + 2 * (phi_sb - phi_b) * alpha_s, phi_sb)


def slenderness(s: Solution, i: RcColumnInputs, l_ef: Length, side: Length, key: str) -> float:
    """Refuses a column that the method does not cover; `key` is the input that sets the smaller side."""
    lambda_h = s.step(side_slenderness, l_ef, side)
    if not at_most(lambda_h, MOST_SLENDER):
        message = _(
            "the slenderness is {slenderness} and the method ends at 20; take a side of at least {side}, "
            "or design the column for eccentric compression",
            slenderness=lambda_h,
            side=named(None, l_ef / MOST_SLENDER, "mm"),
        )
        raise InputError(key, message)
    if s.norm == "SP":
        e_a = s.step(accidental_eccentricity, i.l, side)
        if not at_most(30 * e_a.magnitude, side.magnitude):
            message = _(
                "the accidental eccentricity of {e_a} is over a thirtieth of the side, where the method ends; "
                "take a side of at least {side}, or design the column for eccentric compression",
                e_a=e_a,
                side=Q(30 * e_a.magnitude, "mm"),
            )
            raise InputError(key, message)
    return lambda_h


def _for_table(s: Solution, lambda_h: float) -> float:
    if lambda_h >= STOCKIEST:
        return lambda_h
    return s.state(_("A stockier column is read at the table's least slenderness"), lambda_h=STOCKIEST)


def _refuse_class(name: str, low: str, high: str, keys: str) -> InputError:
    message = _(
        "the buckling factor is tabulated for {low} to {high}, not for {name}; take another class or give {keys}",
        name=name,
        low=low,
        high=high,
        keys=keys,
    )
    return InputError("concrete", message)


def long_term_factor(s: Solution, i: RcColumnInputs, lambda_h: float) -> float:
    title = _("Buckling factor under long-term load")
    if i.phi is not None:
        return s.override(title, i.phi)
    if float(i.concrete[1:]) < 20:
        raise _refuse_class(i.concrete, "B20", "B60", "phi")
    source = table("concrete/column_phi_sp")
    s.uses(source)
    points = [(row["lambda_h"], row["B60" if i.concrete == "B60" else "B20-B55"]) for row in source.rows]
    return interpolate(s, "phi", title, _for_table(s, lambda_h), points, blame="l", clause=SP63(table="8.1"))


def quick_load_factor(s: Solution, lambda_h: float) -> float:
    if at_most(lambda_h, 10):
        title = _("Buckling factor under short-term load, at a slenderness up to 10")
        return s.state(title, phi_st=0.9, clause=METHOD)
    return s.step(short_term_factor, lambda_h)


def _read(s: Solution, name: str, title: Text, factor: str, lambda_h: float, share: float) -> float:
    source = table("concrete/column_phi_snip")
    s.uses(source)
    lines = [(row["share"], [(x, row[str(x)]) for x in range(6, 21, 2)]) for row in source.where(factor=factor)]
    clause = MANUAL(table="26" if factor == "b" else "27", confirmed=False)
    return interpolate_2d(s, name, title, lambda_h, share, lines, blame=("l", "N_l"), clause=clause)


def bounding_factors(s: Solution, i: RcColumnInputs, cage: Cage, lambda_h: float, share: float) -> tuple[float, float]:
    """φ_b and φ_sb, between which φ moves as steel is added."""
    plain, heavy = _("Buckling factor of the concrete alone"), _("Buckling factor of a heavily reinforced column")
    if i.phi_b is not None:
        return s.override(plain, i.phi_b), s.override(heavy, i.phi_sb)
    if not 15 <= float(i.concrete[1:]) <= 40:
        raise _refuse_class(i.concrete, "B15", "B40", "phi_b, phi_sb")
    narrow, wide = sorted((cage.b, cage.h))
    weak = int(cage.h < cage.b)
    if cage.a > 0.25 * narrow:
        raise InputError("bh"[weak], _("the bars lie deeper than a quarter of the side; take a larger section"))
    at = _for_table(s, lambda_h)
    phi_b = _read(s, "phi_b", plain, "b", at, share)
    if cage.is_spread(weak):
        s.say(_("The bars lie 0.15 of the side deep or more, or a third of them stand between the two faces."))
        return phi_b, _read(s, "phi_sb", heavy, "sb-spread", at, share)
    if cage.is_spread(1 - weak):
        across = named("lambda_h", max(lambda_h * narrow / wide, STOCKIEST))
        scratch = Solution(s.norm)
        if _read(scratch, "x", heavy, "sb-spread", across, share) < _read(scratch, "x", heavy, "sb-faces", at, share):
            s.state(_("The other plane governs, as a third of the bars stand between its faces"), across)
            return phi_b, _read(s, "phi_sb", heavy, "sb-spread", across, share)
    s.say(_("The bars lie less than 0.15 of the side deep, and under a third of them stand between the two faces."))
    return phi_b, _read(s, "phi_sb", heavy, "sb-faces", at, share)


def reinforced_factor(s: Solution, phi_b: float, phi_sb: float, alpha_s: float) -> float:
    if at_most(alpha_s, 0.5):
        return s.step(mixed_factor, phi_b, phi_sb, alpha_s)
    return s.state(_("With $alpha_s$ over 0.5 the buckling factor equals $phi_sb$"), phi=phi_sb, clause=METHOD)

"""Stability of a compressed and bent member in the plane of the moment: the factors η and φ_e."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from calc.core import (
    Area,
    Clauses,
    Force,
    Length,
    Modulus,
    Moment,
    Q,
    Range,
    Solution,
    _,
    at_most,
    formula,
    interpolate,
    interpolate_2d,
    named,
    table,
)
from calc.steel.buckling import Buckling
from calc.steel.norms import SNIP, SP16

IN_PLANE = (SP16("9.2.2", formula="109"), SNIP("5.27*", formula="51"))
SHAPE = (SP16(table="Д.2"), SNIP(table="73"))
SOLID_FACTORS = (SP16(table="Д.3"), SNIP(table="74"))
SOLID = "steel/phi_e_solid"
LEAST_M, GREATEST_M = 0.1, 20  # the ends of the tables; above them a member is a beam
_RATIOS = (0.25, 0.5, 1.0)  # of a flange's area to the web's


@formula("m")
def relative_eccentricity(M: Moment, A: Area, N: Force, W: Modulus) -> float:
    """Relative eccentricity."""
    return M * A / (N * W)


@formula("n_f")
def flange_to_web(b_f: Length, t_f: Length, h_w: Length, t_w: Length) -> float:
    """Ratio of the area of one flange to that of the web."""
    return b_f * t_f / (h_w * t_w)


@formula("eta", clause=SHAPE, valid=Range("m", up_to=5))
def eta_light_flanges(m: float, lambda_bar: float) -> float:
    return 1.45 - 0.05 * m - 0.01 * (5 - m) * lambda_bar


@formula("eta", clause=SHAPE, valid=Range("m", up_to=5))
def eta_medium_flanges(m: float, lambda_bar: float) -> float:
    return 1.75 - 0.1 * m - 0.02 * (5 - m) * lambda_bar


@formula("eta", clause=SHAPE, valid=Range("m", up_to=5))
def eta_heavy_flanges(m: float, lambda_bar: float) -> float:
    return 1.9 - 0.1 * m - 0.02 * (6 - m) * lambda_bar


@formula("eta", clause=SHAPE)
def eta_heavy_flanges_bent(lambda_bar: float) -> float:
    return 1.4 - 0.02 * lambda_bar


@formula("m_ef")
def reduced_eccentricity(eta: float, m: float) -> float:
    """Reduced relative eccentricity."""
    return eta * m


_ETA_FORMULAS = (eta_light_flanges, eta_medium_flanges, eta_heavy_flanges)
_ETA_CONSTANTS = (1.2, 1.25, 1.3)


@dataclass(frozen=True)
class InPlane:
    """`phi_e` is None where the eccentricity is so large that the member is a beam."""

    m: float
    eta: float | None
    m_ef: float | None
    phi_e: float | None


def _bracket(nodes: Sequence[float], x: float) -> tuple[int, float]:
    """The lower of the two nodes around `x`, held within them all, and the share of the way to the upper."""
    x = min(max(x, nodes[0]), nodes[-1])
    lower = max(bisect_left(nodes, x) - 1, 0)
    return lower, (x - nodes[lower]) / (nodes[lower + 1] - nodes[lower])


def shape_factor(s: Solution, m: float, lambda_bar: float, ratio: float) -> float:
    """η of an I-section bent in the plane of its web; `ratio` is of one flange's area to the web's."""

    def line(index: int, name: str) -> float:
        title = (
            _("Shape factor at $n_f$ = {ratio}", ratio=_RATIOS[index]) if index < 2 else _("Shape factor at $n_f$ ≥ 1")
        )
        if at_most(lambda_bar, 5) and at_most(m, 5):
            return s.step(_ETA_FORMULAS[index], m, lambda_bar, name=name, title=title)
        if at_most(lambda_bar, 5) and index == 2:
            return s.step(eta_heavy_flanges_bent, lambda_bar, name=name, title=title)
        return s.state(title, named(name, _ETA_CONSTANTS[index]), clause=SHAPE)

    lower, share = _bracket(_RATIOS, ratio)
    if share in (0, 1):
        return line(lower + int(share), "eta")
    points = [(_RATIOS[lower], line(lower, "eta_1")), (_RATIOS[lower + 1], line(lower + 1, "eta_2"))]
    return interpolate(s, "eta", _("Shape factor"), ratio, points, blame="M")


@cache
def _grid(name: str) -> tuple[list[float], list[float], list[list[float]]]:
    rows = table(name).rows
    columns = [key for key in rows[0] if key != "lambda_bar"]
    cells = [[float(row[key]) for key in columns] for row in rows]
    return [float(row["lambda_bar"]) for row in rows], [float(key) for key in columns], cells


def eccentric_factor(
    s: Solution,
    lambda_bar: float,
    m_ef: float,
    phi: float,
    *,
    blame: tuple[str, str],
    source: str = SOLID,
    clause: Clauses = SOLID_FACTORS,
) -> float:
    """φ_e, held at `phi`, from any table laid out like the solid members' one.

    `blame` names the inputs at fault when the eccentricity and the slenderness lie beyond the table.
    """
    slendernesses, eccentricities, cells = _grid(source)
    s.uses(table(source))
    if lambda_bar < slendernesses[0]:
        title = _("Below the table, its first row is taken, which is on the safe side")
        lambda_bar = s.state(title, lambda_bar=slendernesses[0])
    if m_ef < eccentricities[0]:
        title = _("Below the table, its first column is taken, which is on the safe side")
        m_ef = s.state(title, m_ef=eccentricities[0])
    row, column = _bracket(slendernesses, lambda_bar)[0], _bracket(eccentricities, m_ef)[0]
    # Only the cells around the point are handed over, but all of them for a refusal to quote the range.
    inside = lambda_bar <= slendernesses[-1] and m_ef <= eccentricities[-1]
    rows = (row, row + 1) if inside else range(len(slendernesses))
    columns = (column, column + 1) if inside else range(len(eccentricities))
    lines = [(slendernesses[r], [(eccentricities[c], cells[r][c]) for c in columns]) for r in rows]
    title = _("Stability factor in eccentric compression")
    phi_e = interpolate_2d(s, "phi_e", title, m_ef, lambda_bar, lines, blame=blame, clause=clause)
    if phi_e > phi:
        return s.state(_("The factor is not taken above that of axial compression"), phi_e=phi, clause=clause)
    return phi_e


def in_plane_factor(s: Solution, m: float, ratio: float, buckling: Buckling) -> InPlane:
    """Of a solid I-section."""
    if m == 0:
        return InPlane(m, None, m, s.state(_("With no moment, the member is axially compressed"), phi_e=buckling.phi))
    eta = m_ef = None
    if at_most(m, GREATEST_M):
        eta = shape_factor(s, m if m >= LEAST_M else Q(LEAST_M, "", "m"), buckling.lambda_bar, ratio)
        m_ef = s.step(reduced_eccentricity, eta, m)
    if m_ef is None or not at_most(m_ef, GREATEST_M):
        s.say(_("With $m_ef$ over 20 the member works as a beam, and its strength decides in this plane."), IN_PLANE)
        return InPlane(m, eta, m_ef, None)
    return InPlane(m, eta, m_ef, eccentric_factor(s, buckling.lambda_bar, m_ef, buckling.phi, blame=("M", "l_ef_x")))


def estimate_phi_e(m: float, lambda_bar: float, ratio: float) -> float | None:
    """The table's value on plain numbers and with no working, to sift candidates before they are checked."""
    lower, share = _bracket(_RATIOS, ratio)
    if lambda_bar <= 5 and m <= 5:
        low, high = (each.function(max(m, LEAST_M), lambda_bar) for each in _ETA_FORMULAS[lower : lower + 2])
    else:
        low, high = _ETA_CONSTANTS[lower : lower + 2]
        high = eta_heavy_flanges_bent.function(lambda_bar) if lower and lambda_bar <= 5 else high
    m_ef = m * (low + (high - low) * share)
    return None if m_ef > GREATEST_M else read_factor(SOLID, lambda_bar, m_ef)


def read_factor(source: str, lambda_bar: float, m_ef: float) -> float:
    """φ_e on plain numbers; beyond the table, that of its nearest cell."""
    slendernesses, eccentricities, cells = _grid(source)
    (row, down), (column, along) = _bracket(slendernesses, lambda_bar), _bracket(eccentricities, m_ef)
    above, below = cells[row], cells[row + 1]
    first = above[column] + (below[column] - above[column]) * down
    second = above[column + 1] + (below[column + 1] - above[column + 1]) * down
    return first + (second - first) * along

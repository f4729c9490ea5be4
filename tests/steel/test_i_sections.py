"""The properties of a section given by its dimensions, against sums over thin strips of its outline."""

import numpy as np
import pytest
from pytest import approx

from calc.core import Solution, in_unit
from calc.steel.i_sections import IDimensions, from_dimensions


def strips(h, b, t_w, t_f, r):
    """The ordinates, widths and thickness of strips of the upper half."""
    step = 0.005
    y = np.arange(step / 2, h / 2, step)
    rise = np.clip(y - (h / 2 - t_f - r), 0, r)
    return y, np.where(y > h / 2 - t_f, b, t_w + 2 * (r - np.sqrt(r**2 - rise**2))), step


# Large fillets and a thick web on a narrow flange, so that the small terms count.
@pytest.mark.parametrize("sizes", [(300, 150, 6.5, 9, 13), (400, 70, 30, 6, 18), (400, 70, 30, 6, 0)])
def test_properties(sizes):
    given = {key: f"{size} mm" for key, size in zip(("h", "b", "t_w", "t_f", "r"), sizes, strict=True)}
    section = from_dimensions(Solution(), IDimensions.read(given))
    (h, b, *_thicknesses, r), (y, width, step) = sizes, strips(*sizes)
    area, inertia_x, inertia_y = (2 * step * each.sum() for each in (width, width * y**2, width**3 / 12))
    own = 4 * 0.00754 * r**4  # of the fillets about their centroids, which the formulas leave out
    assert in_unit(section.A, "mm**2") == approx(area, rel=1e-6)
    assert in_unit(section.S_x, "mm**3") == approx(step * (width * y).sum(), rel=2e-6)
    assert in_unit(section.I_x, "mm**4") + own == approx(inertia_x, rel=2e-6)
    assert in_unit(section.I_y, "mm**4") + own == approx(inertia_y, rel=2e-5)
    assert in_unit(section.W_x, "mm**3") == approx((inertia_x - own) / (h / 2), rel=2e-6)
    assert in_unit(section.W_y, "mm**3") == approx((inertia_y - own) / (b / 2), rel=2e-5)

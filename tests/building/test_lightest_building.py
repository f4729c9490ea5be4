"""The chain's own choices; a stage's selection is tested with its sheet."""

import pytest

from calc.core import Q
from calc.frame.joint_forces import footing_loads
from calc.report import Report
from calc.soil.footing.sheet import footing
from calc.steel.laced_column.sheet import laced_column
from tests.rivals import passes
from tests.samples import given_calculations

pytestmark = [pytest.mark.xdist_group("building"), pytest.mark.parametrize("case", range(3))]


def stages(case):
    return Report(given_calculations("building")[case]).stages


def test_a_deeper_lower_part_would_not_save_a_tenth(case):
    lower = stages(case)["lower"]
    free = {key: value for key, value in lower.inputs.items() if key not in ("crane_branch", "lacing", "l_b")}
    deeper = laced_column.solve(free | {"h_lower": lower.results["h_lower"] + Q(250, "mm")}).solution
    assert deeper.ok and deeper.results["mass"] > 0.9 * lower.results["mass"]


def test_no_smaller_footing_of_these_proportions_holds_every_combination(case):
    found = stages(case)
    chosen, z_Q = found["footing"], found["footing"]._calculation.inputs.z_Q
    rows = footing_loads(*(found[key].results for key in ("analysis", "loads", "lower")), z_Q)
    free = {key: value for key, value in chosen.inputs.items() if key not in ("h", "n_steps", "d_s", "spacing")}
    b = chosen.results["b"].m_as("m") - 0.1
    smaller = {"b": Q(b, "m"), "l": Q(round(1.5 * b + 0.049, 1), "m")}
    assert rows and not all(passes(footing, free | smaller | forces) for _factors, forces in rows)

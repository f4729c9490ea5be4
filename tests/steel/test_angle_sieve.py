"""The sieve on plain numbers says of an angle what the member's printed checks say."""

import random

import pytest

from calc.core import InputError, Q, Solution
from calc.steel.angle_members import Bar, Fabric, check_bar, promising, stock


def passes(norm, bar, angle, fabric):
    page = Solution(norm)
    try:
        check_bar(page, bar, angle, fabric, blame="section")
    except InputError:
        return False
    return page.ok


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize("seed", range(16))
def test_sieve_keeps_every_angle_that_passes_and_when_strict_no_other(norm, seed):
    rng = random.Random(seed)
    force, length = rng.choice((20, 60, 150, 400, 900)) * rng.uniform(0.8, 1.2), rng.uniform(1, 5)
    bar = Bar(
        N_c=Q(force, "kN") if seed % 8 < 6 else None,
        N_t=Q(force * rng.uniform(0.5, 2), "kN") if seed % 8 in (5, 6) else None,
        l_ef_x=Q(length, "m"),
        l_ef_y=Q(length * rng.uniform(1, 2), "m"),
        rank=("main", "secondary", "slack")[seed % 3],
        lambda_t=rng.choice((250, 400)),
        paired=seed % 5 > 0,
        in_roof=seed % 4 > 0,
    )
    fabric = Fabric(None, Q(rng.choice((240, 380)), "MPa"), Q(rng.choice((8, 14)), "mm"), rng.choice((1.0, 1.0, 0.9)))
    angles = stock(bar.paired)
    passing = {angle for angle in angles if passes(norm, bar, angle, fabric)}
    assert passing and passing <= set(promising(norm, bar, angles, fabric))
    assert passing == set(promising(norm, bar, angles, fabric, strict=True))

import pytest

from calc.registry import modules

# One worker takes all the tests of a sheet, since they share its solved samples and typeset formulas.
SHEETS = {id: pytest.param(id, marks=pytest.mark.xdist_group(id)) for id in modules()}


@pytest.fixture(params=list(SHEETS.values()), scope="session")
def id(request):
    return request.param

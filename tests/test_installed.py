"""The built wheel, used from outside the checkout."""

import json
import os
import re
import subprocess
import sys
import zipfile
from importlib.metadata import distributions

import pytest
from packaging.specifiers import SpecifierSet

from tests.browser import ROOT, browser_page, server


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    return folder / "site"


@pytest.mark.xdist_group("wheel")
def test_wheel_calculates_and_writes_a_pdf(site, tmp_path):
    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        command = [sys.executable, *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True).stdout

    assert os.fsencode(site) in python("-c", "from calc.core.table import data_folder; print(data_folder('tables'))")
    (tmp_path / "a.toml").write_bytes(python("-m", "calc.cli", "new", "steel-column"))
    assert json.loads(python("-m", "calc.cli", "run", "a.toml", "--json", "-o", "a.pdf"))["ok"]
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.xdist_group("wheel")
def test_wheel_opens_a_copy_of_the_workbook(site, tmp_path):
    with server(tmp_path, "lab", source=site):
        copied = {path.name for path in (tmp_path / "epura-workbook").glob("*.ipynb")}
    assert copied == {path.name for path in (ROOT / "notebooks").glob("*.ipynb")}


@pytest.mark.xdist_group("wheel")
def test_wheel_serves_the_app(site, tmp_path):
    with browser_page() as page, server(tmp_path, "app", source=site) as address:
        page.goto(address)
        page.locator('a[href$="01-loads.ipynb"]').first.click()
        page.locator(".epura-form .epura-verdict").first.wait_for()
    assert not (tmp_path / "epura-workbook").exists()


def test_pinned_packages_accept_the_oldest_python():
    pins = dict(re.findall(r"(?m)^([\w.-]+)==(\S+)", (ROOT / "constraints.txt").read_text(encoding="utf-8")))
    installed = [each for each in distributions() if pins.get(each.name) == each.version]
    needs = {each.name: each.metadata.get("Requires-Python") or "" for each in installed}
    assert needs and {name: need for name, need in needs.items() if "3.11.0" not in SpecifierSet(need)} == {}

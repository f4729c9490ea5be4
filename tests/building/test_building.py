"""The chain of the whole building. A design takes seconds, so the tests share a few."""

import re
from functools import cache
from io import BytesIO, StringIO

import docx
import ezdxf
import openpyxl
import pypdf
import pytest
from pytest import approx

import calc
from calc.building.building import rounds
from calc.building.building.inputs import EXAMPLE
from calc.building.building.stages import STAGES
from calc.core import in_unit
from calc.frame.joint_forces import footing_loads
from calc.render.elements import Header
from calc.render.note import note
from calc.report import Report, export
from tests.helpers import failed, refused
from tests.samples import given_calculations

pytestmark = pytest.mark.xdist_group("building")
WET_LAYERS = [
    {"soil": soil, "t": t, "gamma": "19 kN/m**3", "gamma_sb": "9 kN/m**3", "E": "10 MPa"}
    for soil, t in (("loam", "3 m"), ("clay", "30 m"))
]


def example():
    return Report(given_calculations("building")[0])


def recomputed():
    return Report(given_calculations("building")[1])


def textbook():
    return Report(given_calculations("building")[2])


@cache
def rigid():
    """The far corner of the grid, under the older norm, with two branches that differ."""
    site = {"L": "24 m", "B": "12 m", "cranes": "100 + 100", "snow_region": "VI", "wind_region": "V", "length": "144 m"}
    return calc.solve("building", EXAMPLE | site | {"norm": "SNiP", "joint": "rigid", "lower_outer_branch": "70Ш2"})


@cache
def pinned_on_wet_soil():
    pins = {"h_lower": "1500 mm", "upper_b_f": "400 mm", "truss_sections": "top1: 2L160x10", "footing_b": "4 m"}
    soil = {"phi": "12 deg", "c": "11 kPa", "gamma_II": "9 kN/m**3", "d_w": "0.5 m", "soil_layers": WET_LAYERS}
    return calc.solve("building", EXAMPLE | pins | soil | {"purlin_section": "14У"})


def exported(suffix, **options):
    return export(given_calculations("building")[0], suffix, "ru", **options)


def kN(force):
    return in_unit(force, "kN")


@pytest.mark.parametrize("design", [example, textbook, rigid])
def test_every_stage_passes_and_gives_the_same_alone(design):
    report = design()
    assert report.ok and set(STAGES) - set(report.stages) == ({"purlin"} if design is textbook else set())
    for key, stage in report.stages.items():
        assert calc.solve(stage.sheet, stage.inputs).to_dict() == stage.to_dict(), key
        assert stage.ok, key


@pytest.mark.parametrize("design", [example, textbook, rigid])
def test_last_analysis_has_the_adopted_sections(design):
    report = design()
    stages = {key: stage.results for key, stage in report.stages.items()}
    given = report.stages["analysis"]._calculation.inputs
    assert report.results["settled"] and report.results["rounds"][0]["I_ratio"] == 7
    assert given.I_ratio == approx(float(stages["lower"]["I_x"] / stages["upper"]["I_x"]), abs=0.006)
    assert given.I_lower.m_as("cm**4") == approx(stages["lower"]["I_x"].m_as("cm**4"), rel=1e-4)
    assert given.e_k.m_as("m") == approx(stages["lower"]["y_crane"].m_as("m"), rel=1e-4)
    layers = {layer.name: layer.g_n.m_as("kPa") for layer in report.stages["loads"]._calculation.inputs.layers}
    assert layers["Roof trusses"] == approx(stages["truss"]["mass_per_area"].m_as("kg/m**2") * 9.81e-3, abs=0.0011)
    assert stages["girder"]["h"] <= stages["layout"]["h_cb"]


@pytest.mark.parametrize("design", [example, textbook, rigid])
def test_reactions_balance_the_loads(design):
    results = design().results
    assert kN(results["vertical_reaction"]) == approx(kN(results["vertical_load"]), rel=1e-4)


def test_long_span_with_light_cranes_passes():
    site = {"L": "36 m", "H_1": "12 m", "cranes": "32 + 32", "snow_region": "VI", "wind_region": "I"}
    assert failed(calc.solve("building", EXAMPLE | site)) == set()


def test_heaviest_corner_of_the_grid_passes_with_its_bolts_farther_out():
    site = {"L": "36 m", "B": "12 m", "H_1": "14 m", "cranes": "125 + 125", "snow_region": "VI", "wind_region": "VI"}
    report = calc.solve("building", EXAMPLE | site | {"terrain": "A"})
    assert failed(report) == set() and report.stages["outer_base"].inputs["c_bolt"] == "150 mm"


def test_textbook_building_has_the_stiffness_of_the_book_s_sections_and_the_wind_of_the_sp():
    report = textbook()
    assert report.results["rounds"][-1]["I_ratio"] == approx(21, rel=0.15)
    assert report.stages["loads"].inputs["pulsation"] and report.stages["loads"].inputs["equivalent_height"]


def test_loads_along_the_building():
    loads = textbook().stages["loads"].results
    assert kN(loads["H_crane"]) == approx(0.1 * 1.2 * 0.85 * (455 + 320))
    pressure = (loads["q_w"] + loads["q_w_lee"]).m_as("kN/m") / 12
    assert kN(loads["H_wind"]) == approx(pressure * 18 * (18 / 2 + 3.75))
    assert loads["w_n"].m_as("kPa") == approx(0.38 * 1.272 * 1.684, rel=1e-3)
    assert kN(loads["F_post"]) == approx(1.2 * 2 * 3.75 * 6)


def test_bases_take_the_worst_forces_of_their_branches():
    stages = textbook().stages
    combinations = stages["combinations"].results
    at_base = [each for each in combinations["lower"] + combinations["anchors"] if each["section"] == "s4"]
    for key, sign in (("outer_base", 1), ("crane_base", -1)):
        forces = [-kN(each["N"]) / 2 + sign * each["M"].m_as("kN*m") / 1.5 for each in at_base]
        given = stages[key]._calculation.inputs
        assert (kN(given.N), kN(given.N_a)) == approx((max(forces), min(forces)), rel=1e-3)


def test_footing_holds_under_every_combination_and_the_shear_adds_to_the_wind_s_moment():
    stages = example().stages
    footing, z_Q = stages["footing"].inputs, stages["footing"]._calculation.inputs.z_Q
    rows = footing_loads(stages["analysis"].results, stages["loads"].results, stages["lower"].results, z_Q)
    for factors, forces in rows:
        assert calc.solve("footing", footing | forces).ok, factors
    windy = [forces for factors, forces in rows if len(factors) == 2 and "wind_left" in factors]
    assert windy and all(kN(each["Q"]) > 0 and each["M"].magnitude > 0 for each in windy)


def test_forces_agree_with_the_independent_model_of_the_recomputed_case():
    stages = recomputed().stages
    loads, extremes = stages["loads"].results, stages["combinations"].results
    given = {key: stage._calculation.inputs for key, stage in stages.items()}
    forces = [loads[key] for key in ("F_upper", "F_lower", "D_max", "D_min", "T")]
    forces += [given["lengths"].N_lower, given["lower"].Q, given["settlement"].N_n, given["footing"].N]
    forces += [force for key in ("crane_base", "outer_base") for force in (given[key].N, given[key].N_a)]
    wanted = [272.9, 335.1, 932.0, 301.4, 33.02, 2148, 229.3, 1753, 910.0, 2569, -1514, 2913, -1265]
    assert [*map(kN, forces)] == approx(wanted, rel=2e-3)
    moments = [extremes[at][key]["M"] for at in ("s1", "s4") for key in ("M_min", "M_max")] + [given["footing"].M]
    assert [M.m_as("kN*m") for M in moments] == approx([-792.7, 228.9, -1766, 2148, -1937], rel=2e-3)


def test_splice_has_the_tension_of_the_least_dead_load():
    rows = recomputed().stages["step"]._calculation.inputs.combinations
    assert max((abs(row.M.m_as("kN*m")) / 3.210 - kN(row.N) / 16.48) for row in rows) == approx(16.9, abs=0.2)


def test_step_takes_the_whole_crane_pressure_under_the_snip():
    assert rigid().stages["step"].inputs["psi_c"] == 1


def test_footing_takes_the_moment_about_the_middle_of_unlike_branches():
    stages = {key: stage.results for key, stage in rigid().stages.items()}
    lower, z_Q = stages["lower"], rigid().stages["footing"]._calculation.inputs.z_Q
    h, y = lower["h_0"].m_as("m"), lower["y_crane"].m_as("m")
    assert y != approx(h / 2, rel=0.01)
    for factors, forces in footing_loads(stages["analysis"], stages["loads"], lower, z_Q):
        at_base = [(k, stages["analysis"]["forces"][case]["s4"]) for case, k in factors.items()]
        N, M = (sum(k * own[key].magnitude for k, own in at_base) for key in "NM")
        outer = (-N * y + M) / h
        assert forces["M"].m_as("kN*m") == approx((-N - 2 * outer) * h / 2)


def test_weak_wet_soil_asks_for_a_trapezoid_and_is_compared_with_the_layers():
    report = pinned_on_wet_soil()
    footing, warnings = report.stages["footing"], " ".join(report.to_dict()["warnings"])
    assert footing.results["R"].m_as("kPa") < 150 and footing.inputs["k_min"] == 0.25
    assert "buoyancy" in warnings and "another soil" in warnings
    assert not re.search("buoyancy|another soil", " ".join(example().to_dict()["warnings"]))


def test_heavy_cranes_ask_for_a_trapezoid_of_pressure():
    assert rigid().stages["footing"].inputs["k_min"] == 0.25 and "k_min" not in example().stages["footing"].inputs


def test_schedule_adds_up_from_the_stages():
    report = example()
    results, stages = report.results, {key: stage.results for key, stage in report.stages.items()}
    tonnes = {group: mass.m_as("t") / 1.01 for group, mass in results["steel_by_group"].items()}
    girder = (stages["girder"]["mass"] + stages["girder"]["mass_brake"]).m_as("t/m")
    assert tonnes["trusses"] == approx(13 * stages["truss"]["mass"].m_as("t"))
    assert tonnes["girders"] == approx(2 * 72 * girder, rel=1e-3)
    assert tonnes["purlins"] == approx(11 * 72 * stages["purlin"]["mass"].m_as("t/m"))
    assert tonnes["posts"] == approx(8 * 14.4 * stages["post"]["mass"].m_as("t/m"))
    layout = stages["layout"]
    upper = stages["upper"]["mass"].m_as("t/m") * (layout["H_upper"].m_as("m") + 3.15)
    shafts = 26 * (upper + (stages["lower"]["mass"] * layout["H_lower"]).m_as("t"))
    assert shafts < tonnes["columns"] < 1.3 * shafts
    assert results["steel_mass"].m_as("t") == approx(1.01 * sum(row["mass"].m_as("t") for row in results["schedule"]))
    assert results["steel_per_area"].m_as("kg/m**2") == approx(results["steel_mass"].m_as("kg") / (30 * 72))


def test_pinned_sizes_stay_and_the_rest_follows():
    report = pinned_on_wet_soil()
    results = report.results
    assert [in_unit(results[key], "mm") for key in ("h_lower", "upper_b_f", "footing_b")] == approx([1500, 400, 4000])
    assert results["truss_sections"]["top1"] == "2L160x10"
    assert report.stages["step"].inputs["b_f"] == "400 mm" and report.stages["settlement"].inputs["b"] == "4 m"
    assert failed(report) == {"purlin"}
    assert any("Roof purlin fails with the pinned sizes" in text for text in report.to_dict()["warnings"])


def test_member_that_cannot_be_made_is_named_and_unsettled_sections_are_too(monkeypatch):
    monkeypatch.setattr(rounds, "MOST_ROUNDS", 2)
    report = calc.solve("building", EXAMPLE | {"phi": "0 deg", "c": "0 kPa", "gamma_II": "15 kN/m**3"})
    warnings = " ".join(report.to_dict()["warnings"])
    assert "footing" in failed(report) and "settlement" not in report.stages
    assert "Footing of the column cannot be made: no base" in warnings and "Settlement of the footing" in warnings
    assert not report.results["settled"] and "did not settle" in warnings
    assert report.results["rounds"][0]["upper"] == report.results["rounds"][1]["upper"]
    assert "Фундамент колонны" in report._repr_html_()


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"length": "70 m"}, "length"),
        ({"L": "42 m"}, "L"),
        ({"cranes": "160"}, "cranes"),
        ({"d": "1 m"}, "d"),
        ({"lower_outer_branch": "40У"}, "lower_outer_branch"),
        ({"d_w": "2 m"}, "soil_layers"),
        ({"d_w": "3.1 m", "soil_layers": WET_LAYERS}, "gamma_II"),
        ({"steel": "С255Б"}, "steel"),
        ({"roof": "slabs", "purlin_section": "22У"}, "purlin_section"),
        ({"truss_sections": "top1: 2L1x1"}, "truss_sections"),
    ],
)
def test_refusal_names_the_building_s_input(changes, field):
    assert refused("building", EXAMPLE | changes) == field


def test_full_note_has_every_chapter_in_russian():
    made = note(given_calculations("building")[0], "ru", short=False)
    numbers = [each.runs[0].split()[0] for each in made.elements if isinstance(each, Header)]
    assert numbers == sorted(set(numbers), key=lambda number: [*map(int, number.split("."))])
    assert sum("." not in number for number in numbers) == len(STAGES) + 5
    texts = [
        run
        for each in made.elements
        for cell in [getattr(each, "runs", []), *(cell for row in getattr(each, "rows", ()) for cell in row)]
        for run in cell
        if isinstance(run, str)
    ]
    assert not re.findall(r"[A-Za-z]{4,} [a-z]{3,}", " ".join(texts))


def test_short_note_has_a_title_page_contents_and_references():
    pages = [page.extract_text() for page in pypdf.PdfReader(BytesIO(exported(".pdf", short=True))).pages]
    assert "краткая форма" in pages[0] and "Содержание" in pages[1] and len(pages) < 40
    number = int(re.search(r"Список использованных источников[ .]*(\d+)", pages[1])[1])
    assert "Список использованных источников" in pages[number - 1]
    word = docx.Document(BytesIO(exported(".docx", short=True))).element
    marks = word.xpath("//w:bookmarkStart/@w:name")
    assert [field.split()[1] for field in word.xpath("//w:fldSimple/@w:instr")] == marks
    assert len(marks) == len(STAGES) + 5


def test_xlsx_holds_the_schedule_as_numbers():
    *_head, net, welds, gross = openpyxl.load_workbook(BytesIO(exported(".xlsx"))).active.values
    assert gross[-1] == approx(example().results["steel_mass"].m_as("t"), abs=0.006)
    assert welds[-1] == approx(0.01 * net[-1], abs=0.006)


def test_dxf_is_full_size_on_layers_with_real_dimensions():
    file = ezdxf.read(StringIO(exported(".dxf").decode()))
    assert not file.audit().errors and file.units == ezdxf.units.MM
    measured = {}
    for dimension in file.modelspace().query("DIMENSION"):
        measured.setdefault(dimension.dxf.layer, set()).add(round(dimension.get_measurement()))
    results = {
        key: round(value.m_as("mm"))
        for key, value in example().results.items()
        if key.endswith(("_pl", "h_lower", "h_upper"))
    }
    wanted = {
        "SECTION": {30_000, 3150},
        "BRACING": {30_000, 72_000},
        "TOP-BRACING": {6000, 3000},
        "COLUMN": {results["h_lower"], results["h_upper"]},
        "CRANE-BASE": {results["crane_base_B_pl"], results["crane_base_t_pl"]},
        "TRUSS": {15_000, 3150},
    }
    for name, sizes in wanted.items():
        assert sizes <= measured[f"{name}-DIMENSIONS"], name


@pytest.mark.parametrize("suffix", [".dxf", ".xlsx"])
def test_sheet_without_drawings_or_a_schedule_refuses_their_formats(suffix):
    with pytest.raises(calc.InputError):
        export(given_calculations("effective-length")[0], suffix, "ru")

from dataclasses import replace
from importlib.resources import files
from io import BytesIO

import pytest
from openpyxl import load_workbook

from domain.day import Pin, Window
from domain.notation import parse_route
from postprocess.writers.legend import legend_lines
from postprocess.writers.plan_text import plan_text
from postprocess.writers.template import template_workbook
from preprocess.readers import plan_from_text, read_day
from tests.postprocess.writers import samples
from tests.support import SHARED, make_day, needs_shared, sergipe


def read_back(day, folder):
    path = folder / "dia.xlsx"
    path.write_bytes(template_workbook(day.settings, day))
    return read_day(path, day.settings)


def test_the_empty_one_has_the_operators_cells_and_the_fleet():
    sheet = load_workbook(BytesIO(template_workbook(sergipe()))).active
    assert [sheet[cell].value for cell in ("B4", "C4", "B8", "B9", "C9", "B16", "B20")] == [
        *("Troca de turma?", "NÃO", "Barco", "AQUA HELIX", "NÃO", None, None)
    ]
    titles = ["Plataforma", "M9", "TMIB", "Prioridade", "A partir de", "Até", "Barco", "Barco preferido"]
    assert [cell.value for cell in sheet[19][1:]] == titles
    assert sheet["B47"].value.startswith("SINTAXE DAS ROTAS")


def test_every_cell_to_fill_in_is_validated_and_the_list_has_every_place():
    book = load_workbook(BytesIO(template_workbook(sergipe())))
    rules = {str(rule.sqref): rule for rule in book.active.data_validations.dataValidation}
    boats, demand = {"B9:B16", "C9:C16", "D9:D16"}, {"B20:B45", "C20:D45", "E20:E45", "F20:F45", "G20:G45"}
    assert set(rules) == {"C4", "C5", *boats, *demand, "H20:H45", "I20:I45"}
    name, area = rules["B20:B45"].formula1.split("!")
    assert tuple(cell.value for (cell,) in book[name][area]) == sergipe().field.places


def test_the_legends_example_is_a_sound_route():
    example = next(text for text, _ in legend_lines(sergipe().field) if text.startswith("Por exemplo"))
    route = example.removeprefix("Por exemplo, ")
    assert parse_route(route, sergipe().field)[1] == ()
    assert samples.checked(make_day([f"1931 06:30 {route}"], {"M9": 4, "M1": 6, "M2": (0, 3)})).warnings == ()


def test_a_filled_one_reads_back_as_the_same_day(tmp_path):
    day = replace(
        samples.whole_day().report.day,
        windows={"M1": Window(480, 660), "B1": Window(opens=421), "M6": Window(closes=839)},
        closed=frozenset({"PRB1"}),
        pins=(Pin("B1", "SURFER 1905"),),
        wishes=(Pin("M1", "SURFER 1905"), Pin("M1", "SURFER 1931", 5), Pin("B1", "SURFER 1871", 2)),
        unavailable=(sergipe().fleet.boat("1871"),),
    )
    assert replace(read_back(day, tmp_path), notes=()) == day


def test_it_grows_to_hold_a_large_day(tmp_path):
    day = samples.large().report.day
    assert replace(read_back(day, tmp_path), notes=()) == day


def test_a_closed_platform_with_no_demand_is_kept(tmp_path):
    day = make_day(["1931 06:30"], {"M1": 4}, closed=frozenset({"M5"}))
    again = read_back(day, tmp_path)
    assert (again.closed, again.wanted()) == (day.closed, day.wanted())


@needs_shared
def test_the_real_days_read_back(tmp_path):
    for path in sorted((SHARED / "days" / "real").glob("*.json")):
        day = read_day(path, sergipe())
        assert replace(read_back(day, tmp_path), notes=()) == replace(day, notes=()), path.name


@pytest.mark.parametrize("name", ["=1+1", "<b>", "A\x07B"])
def test_any_name_stays_text_even_when_picked_from_a_list(name):
    day = samples.named(name, name).report.day
    book = load_workbook(BytesIO(template_workbook(day.settings, day)))
    named = [
        cell for sheet in book for row in sheet for cell in row if cell.value == name.replace("\x07", " ")
    ]
    assert [(cell.data_type, cell.number_format) for cell in named] == [("s", "@")] * 4
    assert (book.active["B16"].number_format, book.active["B45"].number_format) == ("@", "@")


def test_the_example_is_an_ordinary_day_with_no_ones_name_on_it():
    path = files("data") / "examples" / "exemplo.xlsx"
    day = read_day(path, sergipe())
    assert (len(day.free_rows), day.wanted().total(), day.notes) == (3, 76, ())
    properties = load_workbook(path).properties
    assert (properties.creator, properties.lastModifiedBy) == ("paxplan", None)


@pytest.mark.parametrize("name", ["#N/A", "_x0041_", "A_x005F_x0041_", "A;B", "A:2"])
def test_a_name_like_an_error_or_an_escape_reads_back(name, tmp_path):
    result = samples.named(name, "M1")
    day = replace(result.report.day, wishes=(Pin("M1", name),))
    again = read_back(day, tmp_path)
    assert (again.rows[0].boat.name, again.wishes) == (name, day.wishes)
    assert plan_from_text(plan_text(result), day).trips[0].boat.name == name

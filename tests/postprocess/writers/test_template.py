from dataclasses import replace
from importlib.resources import files
from io import BytesIO

import pytest
from openpyxl import load_workbook

from domain.day import Pickup, Pin, Window
from domain.notation import parse_route
from postprocess.writers.legend import legend_lines
from postprocess.writers.plan_text import plan_text
from postprocess.writers.template import template_workbook
from preprocess.readers import day_from_json, plan_from_text, read_day
from tests.postprocess.writers import samples
from tests.preprocess.readers.support import refusals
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
    assert [cell.value for cell in sheet[19][1:]] == [*titles, "Outra origem", "Outra origem"]
    assert sheet["B47"].value.startswith("SINTAXE DAS ROTAS")


def test_every_cell_to_fill_in_is_validated_and_the_list_has_every_place():
    book = load_workbook(BytesIO(template_workbook(sergipe())))
    rules = {str(rule.sqref): rule for rule in book.active.data_validations.dataValidation}
    boats, demand = {"B9:B16", "C9:C16", "D9:D16", "K9:K16"}, {f"{at}20:{at}45" for at in "BCDEFGHIJK"}
    assert set(rules) == {"C4", "C5", *boats, *demand, "J19", "K19"}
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
    assert [(cell.data_type, cell.number_format) for cell in named] == [("s", "@")] * 5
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


def test_the_empty_pickup_is_a_pickup(tmp_path):
    (path := tmp_path / "tarde.xlsx").write_bytes(template_workbook(sergipe(), pickup=True))
    day = read_day(path, sergipe())
    assert (day.pickup, [note.code for note in day.notes]) == (Pickup(1060, 720), ["nobody_to_carry"])


@pytest.mark.parametrize("times", [None, {}, {"agora": "14:05", "data": "2026-04-07", "max_viagens": 2}])
def test_origins_places_and_times_read_back(times, tmp_path):
    data = {
        "embarcacoes_disponiveis": [
            {"nome": "1930", "hora_saida": "16:45", "rota_fixa": "M6 +2/M9 -M6:2"},
            {"nome": "1931", "hora_saida": "" if times is not None else "06:30", "localizacao": "M3"},
            {"nome": "1871", "hora_saida": "13:00", "termina_em": "campo"},
            {
                "nome": "1905",
                "hora_saida": "09:10",
                "disponivel": False,
                "localizacao": "B2",
                "termina_em": "M9",
            },
        ],
        "demanda": [
            {
                "plataforma": "M5",
                "tmib": 2,
                "m9": 0,
                "origens_extras": {"M1": 13, "B1": 2, "M6": 1},
                "prioridade": 1,
            },
            {"plataforma": "M1", "tmib": 0, "m9": 0, "b1": 4, "ate": "16:00"},
        ],
    }
    day = replace(
        day_from_json(data | ({} if times is None else {"recolhimento": times}), sergipe()), notes=()
    )
    assert read_back(day, tmp_path) == day


def test_the_free_column_takes_another_origin_once_it_is_named(tmp_path):
    book, path = load_workbook(BytesIO(template_workbook(sergipe()))), tmp_path / "dia.xlsx"
    book.active["B20"], book.active["J20"] = "M5", 13
    book.save(path)
    assert refusals(read_day, path, sergipe()) == [("origin_column_unnamed", "J19")]
    book.active["J19"] = "M1"
    book.save(path)
    assert read_day(path, sergipe()).wanted() == {("M1", "M5"): 13}

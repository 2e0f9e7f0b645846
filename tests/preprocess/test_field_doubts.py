"""Field files that would give a wrong plan without a word."""

import json

import pytest

from domain.units import ticks
from preprocess.readers import day_from_json
from preprocess.settings import load_settings
from tests.preprocess.readers.support import codes, refusals
from tests.support import SHARED, needs_shared, sergipe


def table(out=17.0, back=17.0):
    return json.dumps({"TMIB": {"M9": out, "M4": 18.0}, "M9": {"TMIB": back, "M4": 2.0}})


def folder_of(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text, "utf-8")
    return load_settings(folder)


@pytest.mark.parametrize(
    ("convert", "code"),
    [
        (lambda east, north: (east / 111e3 - 43, north / 111e3 - 90), "positions_in_degrees"),
        (lambda east, north: (north / 111e3 - 90, east / 111e3 - 43), "positions_in_degrees"),
        (lambda east, north: (east / 1e3, north / 1e3), "positions_too_close"),
    ],
)
def test_a_field_that_is_not_in_metres_is_refused(convert, code, tmp_path):
    lines = (f"{place} = {list(convert(*at))}" for place, at in sergipe().field.positions.items())
    (tmp_path / "f.toml").write_text("[field.positions]\n" + "\n".join(lines))
    assert refusals(load_settings, None, tmp_path / "f.toml") == [(code, "field.positions")]


@pytest.mark.parametrize(
    ("out", "back", "miles", "notes"),
    [
        (0, 17, 17, ["distance_zero_one_way"]),
        (17, 0, 17, ["distance_zero_one_way"]),
        (0, 0, 0, ["distance_zero"]),
        (1.7, 17, 1.7, ["distance_lopsided"]),
        (16, 17, 16, []),
    ],
)
def test_a_doubtful_distance_is_named(out, back, miles, notes, tmp_path):
    settings = folder_of(tmp_path, {"distplat.json": table(out, back)})
    assert (settings.field.distances["TMIB"]["M9"], codes(settings.notes)) == (ticks(miles), notes)
    assert all("TMIB" in note.display("pt") and "M9" in note.display("pt") for note in settings.notes)


def test_so_it_is_in_a_settings_file_and_the_day_tells_it(tmp_path):
    (tmp_path / "f.toml").write_text("[field.distances]\nTMIB = { M9 = 0 }\nM9 = { TMIB = 17 }")
    day = day_from_json(
        {"embarcacoes_disponiveis": [], "demanda": []}, load_settings(None, tmp_path / "f.toml")
    )
    assert codes(day.notes)[0] == "distance_zero_one_way"


@pytest.mark.parametrize("name", ["distancias.json", "Distâncias.JSON", "distancias.json.txt"])
def test_the_desktop_programs_name_for_the_table(name, tmp_path):
    settings = folder_of(tmp_path, {name: table()})
    assert (settings.field.distances["TMIB"]["M9"], settings.notes) == (ticks(17), ())


@pytest.mark.parametrize(
    ("name", "text", "notes"),
    [
        *(
            (name, "", ["field_file_not_read"])
            for name in (
                "distancias.json",
                "distplat (1).json",
                "frota.xlsx",
                "velocidade.txt",
                "gangwy.json",
            )
        ),
        ("milhas.json", table(), ["field_file_not_read"]),
        ("barcos.json", '{"embarcacoes": []}', ["field_file_not_read"]),
        ("meu.toml", "[rules]\nmax_wait = 5", ["field_config_not_read"]),
        ("dia.json", '{"embarcacoes_disponiveis": []}', []),
        ("distribuicao.txt", "1931  06:30  TMIB +4/M9 -4", []),
    ],
)
def test_a_file_that_looks_meant_for_us_and_is_not_read(name, text, notes, tmp_path):
    settings = folder_of(tmp_path, {"distplat.json": table(), name: text})
    assert codes(settings.notes) == notes
    assert all(note.where.file.endswith(name) for note in settings.notes)


def test_the_settings_file_in_use_may_lie_in_the_folder(tmp_path):
    folder_of(tmp_path, {"distplat.json": table(), "meu.toml": "[rules]\nmax_wait = 5"})
    assert load_settings(tmp_path, tmp_path / "meu.toml").notes == ()


@needs_shared
def test_the_operators_own_folder_raises_no_doubt():
    assert load_settings(SHARED / "originals/field").notes == ()

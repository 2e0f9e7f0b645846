"""Each format gives the same day, and files past a limit are refused."""

import json
import re
import shutil
import subprocess
import zipfile
from datetime import time
from pathlib import Path

import pytest

from domain.day import Pin, Window
from domain.text import InputError
from preprocess.readers import day_from_json, limits, read_day
from tests.preprocess.readers.books import SHEET
from tests.preprocess.readers.support import (
    ROWS,
    assert_is_the_day,
    codes,
    read,
    refusals,
    saved,
    workbook,
)
from tests.support import SHARED, needs_shared, sergipe

CSV = "PLATAFORMA;M9;TMIB;PRIORIDADE;Até\nM1;4;11;1;11:00\nM2;0;4;;\nM9;;7;;\n"
FLAGS = ["1931 06:30", "SURFER 1870 7h10 TMIB +4/M2 -4"]


def read_bytes(content, path, boats=FLAGS):
    path.write_bytes(content)
    return read_day(path, sergipe(), boats)


def as_json(**changes):
    return {
        "embarcacoes_disponiveis": [
            {"nome": "SURFER 1931", "hora_saida": "06:30", "rota_fixa": "", "disponivel": True},
            {"nome": "1870", "hora_saida": "07:10", "rota_fixa": "TMIB +4/M2 -4"},
        ],
        "demanda": [
            {"plataforma": "M1", "tmib": 11, "m9": 4, "prioridade": 1},
            {"Plataforma": "m2", "TMIB": "4", "M9": 0},
            {"plataforma": "PCM-09", "tmib": 7, "m9": 0, "prioridade": 99},
        ],
    } | changes


def rewritten(folder, old, new, rows=ROWS):
    """The workbook with one piece of its sheet's XML replaced."""
    path = folder / "edited.xlsx"
    with (
        zipfile.ZipFile(saved(rows, folder)) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as copy,
    ):
        assert old in source.read(SHEET)
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(old, new) if name == SHEET else source.read(name))
    return path


@pytest.mark.parametrize("separator", ";,\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "cp850", "mac_roman"]
)
def test_csv_in_any_usual_separator_and_encoding(separator, encoding, tmp_path):
    text = f"sep={separator}\r\n" + CSV.replace(";", separator).replace("\n", "\r\n")
    day = read_bytes(text.encode(encoding), tmp_path / "d.csv")
    assert_is_the_day(day)
    assert day.windows == {"M1": Window(0, 660)}


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        ("M5;3", "csv_short_line"),
        ("M5;0;3;;;2", "csv_long_line"),
        ('M5;0;3;;;"a\nM6;0;2;;;b"', "csv_open_quote"),
        ('"M5;0;3', "csv_open_quote"),
        ("M5,0,3", "row_in_one_cell"),
    ],
)
def test_a_csv_line_that_has_slipped_is_refused(lines, code, tmp_path):
    assert [found for found, _ in refusals(read_bytes, (CSV + lines).encode(), tmp_path / "d.csv")] == [code]


def test_one_windows_byte_in_a_utf8_file_spoils_nothing(tmp_path):
    day = read_bytes(CSV.encode() + "Revisão".encode("cp1252"), tmp_path / "d.csv")
    assert day.windows == {"M1": Window(0, 660)}


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
@pytest.mark.parametrize("rows", [20_000, 1_048_572])
def test_csv_of_a_sheet_that_was_formatted_far_down(rows, encoding, tmp_path):
    assert_is_the_day(read_bytes((CSV + ";;;;\r\n" * rows).encode(encoding), tmp_path / "d.csv"))


def test_csv_needs_boats(tmp_path):
    assert refusals(read_bytes, CSV.encode(), tmp_path / "d.csv", ()) == [("no_boat_table", "")]
    assert refusals(read_bytes, CSV.encode(), tmp_path / "d.csv", ["SURFER 1931"])[0][0] == "bad_boat_flag"


def test_boat_flags_add_to_a_workbook(tmp_path):
    day = read_day(saved(ROWS, tmp_path), sergipe(), ["1905 08:00", "aqua 9h"])
    assert [(row.boat.name, row.departs) for row in day.rows[2:]] == [
        ("SURFER 1905", 480),
        ("AQUA HELIX", 540),
    ]
    assert day.unavailable == ()


def test_a_new_boat_is_noted_only_if_it_looks_like_a_slip(tmp_path):
    boats = ["SURFER 2040 08:00", "AQUA HELX 08:00", "SURFER 1930 (reserva) 08:00"]
    day = read_day(saved(ROWS, tmp_path), sergipe(), boats)
    assert [note.fields["like"] for note in day.notes] == ["AQUA HELIX", "SURFER 1930"]


def test_json():
    assert_is_the_day(day_from_json(as_json(), sergipe()))
    assert_is_the_day(day_from_json(as_json(rendidos_m9=0, comentario="x"), sergipe()))


def test_json_windows_closures_and_pins():
    rows = [
        {"plataforma": "M1", "tmib": 1, "m9": 0, "a_partir_de": "08:00", "barco": "1931"},
        {"plataforma": "M2", "tmib": 1, "m9": 0, "fechada": True},
    ]
    day = day_from_json(as_json(demanda=rows), sergipe())
    assert (day.windows, day.closed, day.pins) == ({"M1": Window(480)}, {"M2"}, (Pin("M1", "SURFER 1931"),))


@pytest.mark.parametrize(
    ("extra", "notes"),
    [({"rota": "TMIB +7/M9 -7"}, ["ignored_key"]), ({"ativa": False}, ["ignored_key"]), ({"obs": "x"}, [])],
)
def test_an_unknown_key_of_a_row_gets_a_note(extra, notes):
    data = as_json()
    data["embarcacoes_disponiveis"][0] |= extra
    assert_is_the_day(day_from_json(data, sergipe()), notes)


def test_relieved_crew_without_a_crew_change_get_a_note():
    assert codes(day_from_json(as_json(rendidos_m9=12), sergipe()).notes) == ["relieved_unused"]


@pytest.mark.parametrize(
    ("changes", "problem"),
    [
        ({"demanda": [{"plataforma": "M1", "m9": 2}]}, ("missing_key", "demanda[0]")),
        (
            {"demanda": [{"plataforma": "M1", "m9": 2, "tmib": 0, "m16": 1}]},
            ("unknown_place", "demanda[0].m16"),
        ),
        ({"demanda": {"M1": 3}}, ("not_a_list", "demanda")),
        ({"demanda": ["M1"]}, ("not_an_object", "demanda[0]")),
        (
            {"embarcacoes_disponiveis": [{"nome": "1931", "hora_saida": "7h", "disponivl": False}]},
            ("misspelt_key", "embarcacoes_disponiveis[0].disponivl"),
        ),
        ({"rendido_m9": 4}, ("misspelt_key", "rendido_m9")),
    ],
)
def test_json_that_might_lose_people_is_refused(changes, problem):
    assert refusals(day_from_json, as_json(**changes), sergipe()) == [problem]


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "input_empty"),
        (b'{"demanda": [], "demanda": []}', "key_twice"),
        (b'{"demanda": [', "bad_json"),
        (b'{"demanda": ' + b"9" * 5000 + b"}", "bad_json"),
        (b'{"a":' + b"[" * 5000, "input_over_limit"),
        (b" " * (limits.TEXT_BYTES + 1), "input_over_limit"),
        (b"x\n" * (limits.LINES + 1), "input_over_limit"),
        (b"PK\x03\x04 cut short", "workbook_damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "workbook_damaged"),
        (b"%PDF-1.7 \0\1\2 and so on", "input_not_text"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_broken_file_is_named_as_such(content, code, tmp_path):
    assert refusals(read_bytes, content, tmp_path / "day") == [(code, "")]


def test_files_that_cannot_be_opened(tmp_path, monkeypatch):
    assert refusals(read_day, tmp_path / "none.xlsx", sergipe()) == [("input_not_found", "")]
    assert refusals(read_day, tmp_path, sergipe()) == [("input_is_folder", "")]
    assert refusals(read_day, tmp_path / "~$dia.xlsx", sergipe()) == [("input_is_lock_file", "")]
    path = saved(ROWS, tmp_path)

    def locked(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "open", locked)
    assert refusals(read_day, path, sergipe()) == [("input_locked", "")]


def test_a_row_far_below_thousands_of_formatted_ones_is_read(tmp_path):
    empty = b"".join(b'<row r="%d"><c r="A%d" s="0"/><c s="0"/></row>' % (n, n) for n in range(14, 200_000))
    last = b'<row r="1048576"><c t="inlineStr"><is><t>M9</t></is></c><c/><c><v>7</v></c></row>'
    path = rewritten(tmp_path, b"</sheetData>", empty + last + b"</sheetData>", ROWS[:-1])
    assert_is_the_day(read_day(path, sergipe()))


def test_a_formula_counts_only_once_it_was_calculated(tmp_path):
    rows = [*ROWS[:-1], ["M9", None, "=3+4"]]
    with zipfile.ZipFile(saved(rows, tmp_path)) as book:
        empty = b"<v />" if b"<v />" in book.read(SHEET) else b"<v></v>"
    assert_is_the_day(read_day(rewritten(tmp_path, empty, b"<v>7</v>", rows), sergipe()))
    placeholder = rewritten(tmp_path, empty, b"<v>0</v>", rows)
    assert refusals(read_day, placeholder, sergipe()) == [("formula_uncalculated", "C14")]


@pytest.mark.parametrize(
    "limit",
    [
        "UNPACKED_BYTES",
        "CONTENT_BYTES",
        "XML_ELEMENTS",
        "ARCHIVE_PARTS",
        "CELLS",
        "LETTERS",
        "LINES",
        "BOAT_ROWS",
        "DAY_PAX",
    ],
)
def test_each_limit_on_a_workbook_is_enforced(limit, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, limit, 1)
    assert refusals(read, ROWS, tmp_path) == [("input_over_limit", "")]


@pytest.mark.parametrize(("date", "code"), [(" ", "no_demand_table"), ("2026-02-27", "input_over_limit")])
def test_an_ods_cell_repeated_over_the_whole_sheet_is_not_spelt_out(date, code, tmp_path):
    with zipfile.ZipFile(tmp_path / "d.ods", "w") as book:
        book.writestr(
            "content.xml",
            '<table><table-row table:number-rows-repeated="1048576"><table-cell office:value-type="date" '
            f'table:number-columns-repeated="16384" office:date-value="{date}"/></table-row></table>',
        )
    assert refusals(read_day, tmp_path / "d.ods", sergipe()) == [(code, "")]


def test_xml_entities_are_refused(tmp_path):
    path = rewritten(tmp_path, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet')
    assert refusals(read_day, path, sergipe()) == [("workbook_damaged", "")]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize("suffix", ["xlsm", "xls", "ods"])
def test_workbooks_saved_by_libreoffice(suffix, tmp_path):
    book = workbook([*ROWS[:-1], ["M9", '=""', "=3+4"]], Listas=[["M1"]], Ontem=[*ROWS, ["M5", 0, 3]])
    book["Ontem"].sheet_state = "hidden"
    book.active["C6"] = time(6, 30)
    book.active.row_dimensions[12].hidden = True
    book.save(tmp_path / "good.xlsx")
    workbook([*ROWS, ["M5", "=1/0", 2]]).save(tmp_path / "bad.xlsx")
    profile = f"-env:UserInstallation={(tmp_path.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "good.xlsx", "bad.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert_is_the_day(read_day(tmp_path / f"good.{suffix}", sergipe()), ["hidden_day", "hidden_row"])
    assert refusals(read_day, tmp_path / f"bad.{suffix}", sergipe()) == [("error_cell", "B15")]


@needs_shared
def test_the_operators_workbooks_give_their_days():
    for path in (SHARED / "originals" / "cases").glob("*/input.xlsx"):
        day, same = (
            read_day(file, sergipe()) for file in (path, SHARED / "days/real" / f"{path.parent.name}.json")
        )
        assert (day.rows, day.demand, day.notes) == (same.rows, same.demand, ())


@needs_shared
def test_the_typed_samples_give_what_is_expected():
    clean = read_day(SHARED / "days/real/caso_2026_02_27.json", sergipe())
    for name, expected in json.loads((SHARED / "typed/expected.json").read_text("utf-8")).items():
        path = SHARED / "typed" / name
        if expected.startswith("exit 2"):
            with pytest.raises(InputError) as error:
                read_day(path, sergipe())
            [problem] = error.value.problems
            assert re.fullmatch("[A-Z][0-9]+", problem.where.cell)
            for value in re.findall('"(.+?)"', expected):
                assert value in problem.render("en")
                assert value in problem.render("pt")
        else:
            day = read_day(
                path, sergipe(), ["1870 07:10", "1930 07:20", "1931 06:30"] if name.endswith("csv") else ()
            )
            assert (day.rows, day.demand, day.notes) == (clean.rows, clean.demand, ())

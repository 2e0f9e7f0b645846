"""A file that is whole is read, or named for what it is."""

import json
import shlex
import shutil

import pytest

from domain.day import Pin
from domain.text import InputError
from paxplan.cli.app import run
from preprocess.readers import cells, day_from_json, read_day, read_plan
from preprocess.settings import load_settings
from tests.preprocess.readers.books import BOOK, LINKS, SHEET, cell, ods, patched, xls, xlsx, zipped
from tests.preprocess.readers.support import DAY, ROWS, assert_is_the_day, read, refusals, saved
from tests.support import SHARED, needs_shared, sergipe

TARGET = 'Target="/xl/worksheets/sheet1.xml"'


@pytest.mark.parametrize(
    "time",
    [
        *("PT6H30M0S", "PT06H30M", "PT390M", "P0DT6H29M59.999S", "06:30:00.000", "T06:30:00", "06:30:00Z"),
        *("06:29:59.99999999999977325", "1899-12-30T06:30:00.000Z", "2026-02-27T06:30:00-03:00"),
    ],
)
def test_a_time_in_iso_form(time, tmp_path):
    assert_is_the_day(read_day(xlsx(tmp_path, cell("C6", f't="d"><v>{time}</v>')), sergipe()))


def test_iso_times_as_text():
    assert [cells.read_time(text) for text in ("PT6H30M", "T06:30", "2026-02-27T06:30:00")] == [390] * 3
    assert cells.read_window_end("PT24H") is None
    for doubtful in ("PT25H", "PT", "P1M", "09:30:00Z"):
        assert refusals(cells.read_time, doubtful) == [("bad_time", "")]


@pytest.mark.parametrize("text", ["M2_x000D_", "_x004D_2", "M2_x000d__x000a_"])
def test_escapes_in_a_formulas_text(text, tmp_path):
    assert_is_the_day(read_day(xlsx(tmp_path, cell("A13", f't="str"><f>Z1</f><v>{text}</v>')), sergipe()))


@pytest.mark.parametrize(
    ("target", "part"),
    [
        ("worksheets/sheet1.xml", SHEET),
        ("./worksheets/../worksheets/Sheet1.xml", SHEET),
        ("worksheets\\sheet1.xml", SHEET),
        ("xl/worksheets/sheet1.xml", SHEET),
        ("//xl/worksheets/sheet1.xml", f"/{SHEET}"),
        ("worksheets/o%20dia.xml", "xl/worksheets/o dia.xml"),
        ("worksheets/o%20dia.xml", "xl/worksheets/o%20dia.xml"),
    ],
)
def test_links_in_other_forms(target, part, tmp_path):
    path = xlsx(tmp_path, (LINKS, TARGET, f'Target="{target}"'), names={SHEET: part})
    assert_is_the_day(read_day(path, sergipe()))


@pytest.mark.parametrize("part", ["_rels/.rels", LINKS])
def test_with_no_links_the_usual_names_serve(part, tmp_path):
    assert_is_the_day(read_day(xlsx(tmp_path, names={part: None}), sergipe()))


@pytest.mark.parametrize("link", ['r:id=""', 'r:id="rId99"', ""])
@pytest.mark.parametrize(("state", "notes"), [("veryHidden", []), ("visible", ["sheet_missing"])])
def test_a_sheet_with_no_part(link, state, notes, tmp_path):
    sheet = (BOOK, "</sheets>", f'<sheet name="Macro" state="{state}" {link}/></sheets>')
    assert_is_the_day(read_day(xlsx(tmp_path, sheet), sergipe()), notes)


def test_a_workbook_that_lost_its_only_sheet_is_damaged(tmp_path):
    assert refusals(read_day, xlsx(tmp_path, names={SHEET: None}), sergipe()) == [("workbook_damaged", "")]


def test_a_password_in_each_format(tmp_path):
    manifest = {"META-INF/manifest.xml": "<a><manifest:encryption-data/></a>"}
    (tmp_path / "locked.xlsx").write_bytes(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"))
    for path in (
        ods(tmp_path, ROWS, **manifest),
        zipped(tmp_path / "whole.ods", {"encrypted-package": "?", **manifest}),
        patched(xls(tmp_path, ROWS), (b"\xc1\0\2\0\0\0", b"\x2f\0\2\0\0\0")),  # FILEPASS
        tmp_path / "locked.xlsx",
    ):
        assert refusals(read_day, path, sergipe()) == [("workbook_has_password", "")]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"<html><body><table>", "HTML"),
        (b"\xef\xbb\xbf\r\n<TABLE border=1>", "HTML"),
        ("<!DOCTYPE html>".encode("utf-16"), "HTML"),
        (b"MIME-Version: 1.0\r\n", "HTML"),
        (b'<?xml version="1.0"?>\n<Workbook xmlns="x"><Worksheet><Table>', "XML Spreadsheet 2003"),
        (b'<?xml version="1.0"?><office:document a="">', ".fods"),
        (b"%PDF-1.7\n\0\1", "PDF"),
        (b"{\\rtf1 ", "word processor"),
        (b"\x89PNG\r\n", "picture"),
        ({"xl/workbook.bin": ""}, ".xlsb"),
        ({"word/document.xml": ""}, "word processor"),
        ({"dia.xlsx": ""}, "zip archive"),
    ],
)
def test_another_format_is_named(content, words, tmp_path):
    path = tmp_path / "dia.xls"
    zipped(path, content) if isinstance(content, dict) else path.write_bytes(content)
    with pytest.raises(InputError, match=words):
        read_day(path, sergipe())


def test_a_file_in_the_place_of_another(tmp_path):
    for path in (saved(ROWS, tmp_path), xls(tmp_path, ROWS), ods(tmp_path, ROWS)):
        assert refusals(read_plan, path, DAY) == [("plan_not_text", "")]
        assert refusals(load_settings, None, path) == [("input_not_plain_text", "")]
    (tmp_path / "plan.txt").write_text("1931  06:30  TMIB +4/M1 -4")
    assert refusals(read_day, tmp_path / "plan.txt", sergipe()) == [("plan_given_as_day", "")]


def test_wishes_in_a_sheet_and_in_json(tmp_path):
    rows = [*ROWS[:-4], ["Plataforma", "M9", "TMIB", "Barco preferido"], ["M1", 0, 4, "1931:5; 1905"]]
    wishes = (Pin("M1", "SURFER 1931", 5), Pin("M1", "SURFER 1905"))
    assert read(rows, tmp_path).wishes == wishes
    demand = [{"plataforma": "M1", "tmib": 4, "m9": 0, "barco_preferido": "1931:5; 1905"}]
    assert day_from_json({"embarcacoes_disponiveis": [], "demanda": demand}, sergipe()).wishes == wishes
    assert refusals(read, [*rows, ["M2", 0, 1, "1931:0"]], tmp_path) == [("adjust_bad_flag", "D13")]


@needs_shared
def test_the_reference_faults_are_mended(tmp_path, monkeypatch, capsys):
    shutil.copytree(SHARED / "faults/files", tmp_path / "files", copy_function=shutil.copyfile)
    for name, case in json.loads((tmp_path / "files/expected.json").read_text("utf-8")).items():
        (tmp_path / "files" / name).chmod(0o700)
        monkeypatch.chdir(tmp_path / "files" / name)
        code = run([*shlex.split(case["run"])[1:], "--lang", "en"])
        shown, expected = "".join(capsys.readouterr()), case["expect"]
        if code:
            assert (code, "exit 2" in expected) == (2, True), name
            assert all(
                word in shown for word in ("D14", "HTML", "password", "degrees") if word in expected
            ), name
        else:
            assert not expected.startswith("exit 2") or "Warnings" in shown, name
            assert "21 of 21 pax" in shown or "template" in case["run"], name

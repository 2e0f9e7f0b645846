"""Screens and printouts are for people; JSON and the plan file are for programs too."""

import re
from pathlib import Path

from openpyxl import load_workbook

from tests.cli.conftest import LINE, write_day


def test_the_portuguese_screen_writes_decimal_commas(paxplan):
    paxplan("cases add library day.json plan.txt")
    for command in ("solve day.json --stream", "compare day.json plan.txt", "cases run library --details"):
        shown = paxplan(f"{command} --lang pt").out
        assert re.search("[0-9],[0-9]{2}", shown) and not re.search(r"[0-9]\.[0-9]", shown)
    assert re.search(r"[0-9]\.[0-9] NM", Path("distribuicao.txt").read_text("utf-8"))
    assert re.search(r"[0-9]\.[0-9]{2} NM", paxplan("check day.json plan.txt").out)


def test_times_past_midnight(paxplan):
    write_day("late.json", {"SURFER 1931": "23:30"}, {"M9": (4, 0, 0), "M4": (8, 2, 1)})
    Path("plan.txt").write_text(LINE.replace("06:30", "23:30"))
    command = "export late.json plan.txt -o new.txt --timetable t.xlsx --message m.txt --report r.html"
    texts = [paxplan(command).out, str(list(load_workbook("t.xlsx").active.values))]
    for text in (*texts, *(Path(name).read_text("utf-8") for name in ("m.txt", "r.html"))):
        assert re.search(r"00:[0-9]{2} \(\+1\)", text) and not re.search(r"\b2[45]:[0-9]{2}", text)
    for text in (paxplan("check late.json plan.txt --json").out, Path("new.txt").read_text("utf-8")):
        assert re.search(r"\b24:[0-9]{2}", text) and "(+1)" not in text


def test_export_writes_an_edited_plan_afresh_even_in_place(paxplan):
    paxplan("solve day.json -o mine.txt")
    edited = re.sub("(?m)^SURFER.*$", "1931 06:30 TMIB +4/M9 -4", Path("mine.txt").read_text("utf-8"))
    Path("mine.txt").write_text(edited, "utf-8")
    assert paxplan("export day.json mine.txt -o mine.txt").code == 3
    fresh = Path("mine.txt").read_text("utf-8")
    assert "= 4 pax total" in fresh and "10 PAX SEM TRANSPORTE" in fresh
    paxplan("export day.json mine.txt -o mine.txt")
    assert Path("mine.txt").read_text("utf-8") == fresh
    assert not Path("programacao.xlsx").exists()


def test_no_other_input_is_written_over(paxplan):
    for flags in ("-o day.json", "--message plan.txt", "-o plan.txt --message plan.txt"):
        assert paxplan(f"export day.json plan.txt {flags}").code == 2
    assert Path("plan.txt").read_text() == LINE + "\n"


def test_every_command_tells_of_a_field_file_that_it_did_not_read(paxplan):
    Path("field").mkdir()
    Path("field/gangway.json").write_text('["M9"]')
    Path("field/frota (2).json").write_text("[]")
    paxplan("cases add library day.json plan.txt")
    for command in ("check day.json plan.txt", "config", "template", "cases run library"):
        ran = paxplan(f"{command} --field field")
        assert "frota (2).json: this file was NOT read" in ran.out + ran.err

"""`paxplan solve`."""

import json
import time
from dataclasses import replace
from pathlib import Path

import pytest

import paxplan as api
from paxplan import pipeline
from paxplan.cli.app import run
from paxplan.cli.screen import Screen
from postprocess.writers import files
from tests.cli.conftest import LINE, write_day

OUTPUT = Path("distribuicao.txt")


@pytest.fixture
def pretend(monkeypatch):
    """Makes the planner give `plan.txt` with these fields. Returns the options that it gets."""

    def install(**fields):
        asked = []

        def solve(day, options, on_improvement, stop):
            asked.append(options)
            result = replace(api.Result(api.check(day, api.read_plan("plan.txt", day)), "feasible"), **fields)
            for _ in range(2 if on_improvement else 0):
                on_improvement(result)
            return result

        monkeypatch.setattr(pipeline, "solve", solve)
        return asked

    return install


def test_a_day_is_planned_shown_and_written(paxplan):
    ran = paxplan("solve day.json")
    assert (ran.code, ran.err) == (0, "")
    assert LINE in OUTPUT.read_text("utf-8")
    for words in (LINE, "9.73 NM", "14 of 14 pax", "In port: SURFER 1870", "M4 (P1) 07:22", "proven optimal"):
        assert words in ran.out
    assert paxplan("check day.json distribuicao.txt").code == 0


def test_those_left_behind_close_the_output_and_reach_standard_error(paxplan):
    ran = paxplan("solve short.json")
    assert ran.code == 3
    assert ran.out.splitlines()[-1].startswith("!!!")
    assert "M1: 6 pax from TMIB" in ran.out
    assert "gangway" in ran.out
    assert "6 PAX LEFT BEHIND" in ran.err
    assert "DEMANDA NAO ATENDIDA" in OUTPUT.read_text("utf-8")


def test_json_is_one_object(paxplan):
    result = paxplan("solve day.json --json -o out.txt").json
    assert (result["status"], result["unserved"], result["files"]) == ("optimal", [], {"plan": "out.txt"})


def test_a_streamed_plan_is_in_its_file_before_it_is_announced(paxplan, monkeypatch):
    emit = Screen.emit

    def checked_emit(screen, value):
        assert all(trip["line"] in OUTPUT.read_text("utf-8") for trip in value["trips"])
        emit(screen, value)

    monkeypatch.setattr(Screen, "emit", checked_emit)
    *earlier, last = map(json.loads, paxplan("solve day.json --json --stream").out.splitlines())
    assert {result["final"] for result in earlier} == {False}
    assert (last["final"], last["status"]) == (True, "optimal")


def test_a_streamed_line_has_stage_pax_miles_and_gap(paxplan, pretend):
    pretend(stage="cost", gap=0.031)
    assert paxplan("solve day.json --stream").out.split()[2:10] == [
        "cost",
        "0",
        "pax",
        "left",
        "9.73",
        "NM",
        "gap",
        "3.1%",
    ]


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"gap": 0.031}, "up to 3.1% less"),
        ({"gap": 0.0001}, "up to 0.1% less"),
        ({}, "No gap is known"),
        ({"status": "optimal", "rules": "v4"}, "not the best plan"),
    ],
)
def test_only_a_proof_is_called_optimal(paxplan, pretend, fields, words):
    pretend(**fields)
    shown = paxplan("solve day.json").out
    assert words in shown
    assert "optimal" not in shown


def test_flags_reach_the_planner_and_time_counts_from_the_start(pretend):
    asked = pretend()
    flags = "--rules v5 --time-limit 100 --slack 5 --alternatives 3 --use-all-boats --workers 2 --seed 7"
    run(["solve", "day.json", *flags.split()], started=time.monotonic() - 60)
    assert asked[0].time_limit <= 40
    wanted = api.Options(rules="v5", slack=5, alternatives=3, use_all_boats=True, workers=2, seed=7)
    assert replace(asked[0], time_limit=30) == wanted


def test_alternatives_are_shown_with_their_lines(paxplan, pretend):
    day = api.read_day("day.json")
    Path("other.txt").write_text("1870  07:20  TMIB +12/M4 -8/M9 -4 +2/M4 (-2)")
    pretend(
        alternatives=tuple(api.check(day, api.read_plan(name, day)) for name in ("plan.txt", "other.txt"))
    )
    second = paxplan("solve day.json").out.partition("Option 2: ")[2]
    assert "boats: 1" in second
    assert "M4 (P1) 08:19" in second
    assert "SURFER 1870  07:20  TMIB +12/M4 -8" in second


@pytest.mark.parametrize("flags", ["--pin M4=1870", "--prefer M4=1870", "--without 1931"])
def test_flags_shape_the_day(paxplan, flags):
    assert paxplan(f"solve day.json --json {flags}").json["boats_used"] == ["SURFER 1870"]


@pytest.mark.parametrize(
    "line", ["absent.json", "day.json --close NOWHERE", "short.json --stream --pin M1=AQUAHELIX"]
)
def test_bad_input_leaves_the_old_plan(paxplan, line):
    OUTPUT.write_text("old")
    ran = paxplan(f"solve {line} --json")
    assert (ran.code, ran.json["status"], OUTPUT.read_text()) == (2, "error", "old")


@pytest.mark.parametrize(
    ("flags", "code"),
    [
        ("-o ./day.json", "cli_output_is_input"),
        ("--message distribuicao.txt", "cli_output_twice"),
        ("--report nowhere/r.html", "output_no_folder"),
        ("-o .", "output_is_folder"),
    ],
)
def test_bad_outputs_are_refused_before_planning(paxplan, pretend, flags, code):
    asked = pretend()
    ran = paxplan(f"solve day.json --json {flags}")
    assert (ran.code, [error["code"] for error in ran.json["errors"]], asked) == (2, [code], [])


def test_a_locked_output_does_not_lose_the_plan(paxplan, pretend, monkeypatch, folder):
    pretend()
    OUTPUT.write_text("old")
    swap = files._replace
    monkeypatch.setattr(
        files, "_replace", lambda draft, target: target.name != OUTPUT.name and swap(draft, target)
    )
    ran = paxplan("solve day.json --stream")
    assert (ran.code, OUTPUT.read_text()) == (2, "old")
    assert "saved as distribuicao-2.txt" in ran.err
    assert sorted(path.name for path in folder.glob("distribuicao-*")) == ["distribuicao-2.txt"]
    assert LINE in Path("distribuicao-2.txt").read_text("utf-8")


def test_every_document_can_come_with_the_plan(paxplan, pretend):
    pretend()
    assert paxplan("solve day.json --timetable t.xlsx --message m.txt --report r.html").code == 0
    assert Path("t.xlsx").read_bytes().startswith(b"PK")
    assert all("1931" in Path(name).read_text("utf-8") for name in ("m.txt", "r.html"))


def test_names_are_never_markup_on_a_terminal(paxplan, monkeypatch):
    monkeypatch.setattr("paxplan.cli.screen.is_terminal", lambda _: True)
    write_day("day.json", {"[/red] :ship:": "06:30"}, {"M4": (8, 0, 0)})
    assert "[/red] :ship:  06:30  TMIB +8/M4 -8" in paxplan("solve day.json").out

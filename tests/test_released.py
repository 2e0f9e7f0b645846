"""What releases wrote: f1c0276 released/pickup, and 9f96989 the rest. Never write them again."""

import json
import shutil
import tomllib
from dataclasses import replace
from pathlib import Path

import pytest

import paxplan
from domain.day import BoatRow, Demand, Pin, Window
from paxplan.cli.app import PAXPLAN, run

RELEASED = Path(__file__).with_name("released")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(RELEASED, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def stored(name):
    return json.loads(Path(name).read_text("utf-8"))


def keys(value, path=""):
    """Every path into a JSON value or a TOML table."""
    if isinstance(value, dict):
        return {found for key, item in value.items() for found in keys(item, f"{path}.{key}")}
    if isinstance(value, list):
        return {path, *(found for item in value for found in keys(item, f"{path}[]"))}
    return {path}


def test_its_workbooks_open_whole():
    empty, example, day = map(paxplan.read_day, ("template.xlsx", "example.xlsx", "day.xlsx"))
    assert (empty.pickup, empty.rows, empty.unavailable) == (None, (), empty.settings.fleet.boats)
    assert (len(example.free_rows), example.wanted().total(), example.notes) == (3, 76, ())
    assert day.demand[:4] == (
        Demand("M9", 7, 0),
        Demand("M4", 5, 2, 1),
        Demand("M6", 0, 4),
        Demand("M1", 3, 0),
    )
    assert (day.crew_change, day.relieved, day.closed, day.notes) == (True, 5, {"B1"}, ())
    assert (day.windows, day.pins) == ({"M4": Window(closes=660)}, (Pin("M4", "SURFER 1870"),))
    assert [(row.departs, bool(row.fixed)) for row in day.rows] == [(390, False), (420, False), (310, True)]


def test_its_settings_open_whole(capsys):
    settings = paxplan.read_day("day.xlsx", config="settings.toml").settings
    assert (settings.rules.max_wait, settings.fleet.boat("1931").seats, settings.notes) == (20, 20, ())
    assert run(["config", "--config", "settings.toml"]) == 0
    before, now = (
        tomllib.loads(Path("settings.toml").read_text("utf-8")),
        tomllib.loads(capsys.readouterr().out),
    )
    assert keys(before) <= keys(now) and before["field"]["positions"] == now["field"]["positions"]


def test_its_plan_has_the_figures_that_it_had():
    day, result = paxplan.read_day("day.xlsx"), stored("result.json")
    plan = paxplan.read_plan("plan.txt", day)
    report = paxplan.check(day, plan)
    assert (report.ok, plan.notes, [trip.fixed for trip in plan.trips]) == (True, (), [True, False, False])
    assert (report.total_nm, report.service) == (result["total_nm"], result["service"])


def test_its_pickup_means_what_it_meant(capsys):
    """Its fixed route came from the morning, but has no mark, so its time is when boarding starts."""
    day = paxplan.read_day("pickup/day.xlsx", config="pickup/settings.toml")
    assert (day.pickup.deadline, str(day.on), day.pickup.max_trips, day.notes) == (1040, "2026-04-07", 2, ())
    assert (day.settings, day.wanted().total()) == (paxplan.read_day("day.xlsx").settings, 18)
    assert [(row.boat.name, row.at) for row in day.spares] == [("SURFER 1870", "M9")]
    assert run(["check", "pickup/day.xlsx", "pickup/plan.txt", "--json"]) == 0
    before, now = stored("pickup/result.json"), json.loads(capsys.readouterr().out)
    for old, new in zip(before["trips"], now["trips"], strict=True):
        assert (new["line"], new["fixed"]) == (old["line"], old["fixed"])
        times = [[(call["arrival"], call["departure"]) for call in trip["calls"]] for trip in (old, new)]
        assert times[0] == times[1]
    assert run(["pickup", "pickup/day.xlsx", "--json"]) == 0
    again = json.loads(capsys.readouterr().out)
    assert keys(before) <= keys(again) and again["total_nm"] == before["total_nm"]


def test_its_approved_case_passes():
    assert run(["cases", "run", "cases"]) == 0


def test_the_result_keeps_every_key(capsys):
    assert run(["solve", "day.xlsx", "-o", "again.txt", "--json"]) == 0
    before, now = stored("result.json"), json.loads(capsys.readouterr().out)
    assert keys(before) <= keys(now)
    same = ("version", "status", "ok", "total_nm", "pax_carried")
    assert [now[key] for key in same] == [before[key] for key in same]


def test_every_command_keeps_its_flags():
    for name, flags in stored("flags.json").items():
        command = PAXPLAN
        for word in name.split():
            command = command.commands[word]
        assert set(flags) <= {flag for parameter in command.params for flag in parameter.opts}, name


def test_the_exit_codes_keep_their_meanings():
    Path("short.txt").write_text("SURFER 1931  06:30  TMIB +7/M9 -7\n", "utf-8")
    assert [run(["check", "day.xlsx", plan]) for plan in ("plan.txt", "short.txt", "none.txt")] == [0, 3, 2]


def test_a_program_that_builds_and_changes_a_day():
    read = paxplan.read_day("example.xlsx", field=None, config=None, boats=())
    rows = (BoatRow(read.settings.fleet.boat("1931"), 390, None),)
    day = paxplan.Day(
        read.settings, rows, (Demand("M4", 5, 2, 1),), False, 0, {}, frozenset(), (), (), (), ()
    )
    more = tuple(replace(row, from_terminal=row.from_terminal + row.from_hub) for row in day.demand)
    day = replace(day, demand=(*more, Demand(place="M1", from_terminal=0, from_hub=3)))
    day = paxplan.adjust(day, windows=["M4=-11:00"], close=["B1"], pins=["M1=1931"], max_trips=1, max_wait=30)
    result = paxplan.solve(day, paxplan.Options(rules="best", time_limit=20), on_improvement=None, stop=None)
    assert (result.status, result.report.ok) == ("optimal", True)
    landed = [move for trip in result.plan.trips for call in trip.calls for move in call.lands]
    assert {(move.origin, move.destination, move.count) for move in landed} == {
        *(("TMIB", "M4", 7), ("M9", "M4", 2), ("M9", "M1", 3))
    }
    assert paxplan.plan_text(paxplan.Result(paxplan.check(day, result.plan, "best"))).startswith(
        "DISTRIBUICAO"
    )

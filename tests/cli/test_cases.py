"""`paxplan cases add` and `paxplan cases run`."""

import json
from pathlib import Path

import pytest

import paxplan as api
from tests.cli.conftest import LINE
from tests.support import SHARED, needs_shared

META = Path("lib/day/meta.json")


def test_a_case_is_stored_once_and_passes(paxplan, folder):
    assert paxplan("cases add lib day.json plan.txt").code == 0
    assert sorted(path.name for path in META.parent.iterdir()) == ["input.xlsx", "meta.json", "solucao.txt"]
    assert LINE in Path("lib/day/solucao.txt").read_text("utf-8")
    stored = META.read_bytes()
    metrics = json.loads(stored)["metrics"]
    assert (metrics["total_tmib"], metrics["total_m9"], metrics["service_minutes_complete"]) == (12, 2, 478)
    assert (paxplan("cases add lib day.json plan.txt").code, META.read_bytes()) == (2, stored)
    ran = paxplan("cases run lib --details")
    assert (ran.code, ran.out.splitlines()[-1]) == (0, "1/1 OK")
    assert LINE in ran.out
    assert [path.name for path in (folder / "lib").iterdir()] == ["day"]


def test_a_workbook_is_kept_as_it_is_unless_flags_change_its_day(paxplan):
    paxplan("template --from day.json")
    with Path("dia.xlsx").open("ab") as stream:
        stream.write(b"mine")
    paxplan("cases add lib dia.xlsx plan.txt")
    assert Path("lib/dia/input.xlsx").read_bytes() == Path("dia.xlsx").read_bytes()
    paxplan("cases add lib dia.xlsx plan.txt --name pinned --pin M4=1931")
    assert [pin.place for pin in api.read_day("lib/pinned/input.xlsx").pins] == ["M4"]


def test_a_plan_with_faults_is_not_approved(paxplan):
    Path("plan.txt").write_text("1931  06:30  TMIB +4/M9 -4")
    assert (paxplan("cases add lib day.json plan.txt").code, Path("lib").exists()) == (3, False)


@pytest.mark.parametrize("name", ["../out", "a:b", ".hidden"])
def test_a_name_must_be_a_folders(paxplan, name):
    assert paxplan("cases add lib day.json plan.txt --name", name).code == 2


@pytest.mark.parametrize(
    ("metrics", "failures"),
    [
        ({"total_distance_nm": 8.8, "service_minutes_complete": 503}, []),
        ({"total_distance_nm": 8.7}, ["case_too_long"]),
        ({"service_minutes_complete": 504}, ["case_too_late"]),
        ({"total_distance_nm": "many"}, ["case_bad_meta"]),
    ],
)
def test_each_case_is_held_to_its_thresholds(paxplan, metrics, failures):
    paxplan("cases add lib day.json plan.txt")
    meta = json.loads(META.read_bytes())
    META.write_text(json.dumps(meta | {"metrics": meta["metrics"] | metrics}))
    ran = paxplan("cases run lib --json")
    assert [failure["code"] for failure in ran.json["cases"][0]["failures"]] == failures
    assert ran.code == (3 if failures else 0)


def test_a_case_saved_again_by_notepad_still_opens(paxplan):
    paxplan("cases add lib day.json plan.txt")
    META.write_text(META.read_text("utf-8"), "utf-16")
    assert paxplan("cases run lib").code == 0


def test_an_unreadable_case_fails_alone(paxplan):
    for name in "abc":
        paxplan(f"cases add lib day.json plan.txt --name {name}")
    Path("lib/a/input.xlsx").write_text("broken")
    Path("lib/b/meta.json").unlink()
    ran = paxplan("cases run lib")
    assert (ran.code, ran.out.splitlines()[-1]) == (3, "1/3 OK")


@pytest.mark.parametrize("library", [".", "absent", "day.json"])
def test_no_cases_is_not_a_pass(paxplan, library):
    assert paxplan(f"cases run {library}").code == 2


@needs_shared
def test_the_operators_folder_runs_as_it_is(paxplan):
    assert paxplan("cases run --rules v4", SHARED / "originals" / "cases").out.endswith("8/8 OK\n")


@needs_shared
def test_a_stored_case_has_the_operators_figures(paxplan):
    for case in (SHARED / "originals" / "cases").iterdir():
        assert paxplan("cases add lib", case / "input.xlsx", case / "solucao.txt").code == 0
        ours, theirs = (
            json.loads((path / "meta.json").read_bytes()) for path in (Path("lib", case.name), case)
        )
        assert ours | {"created_at": ""} == theirs | {"created_at": "", "version": 1}

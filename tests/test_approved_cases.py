"""The planner on the approved cases and, where it is at hand, on the rest of the reference material."""

import json
from functools import cache

import pytest

from domain.result import Severity
from paxplan import Options, check, plan_text, read_day, solve
from preprocess.readers import day_from_json
from tests.approved import CASES
from tests.support import SHARED, needs_shared, referee, sergipe, shared_lines

# Far more than any of these days needs, so that a slow machine proves the same.
PATIENT = 600
each_case = pytest.mark.parametrize("name", CASES)


@cache
def solved(name, rules):
    return solve(CASES[name].day, Options(rules=rules, workers=1, time_limit=PATIENT))


def shared_json(*parts):
    return json.loads(SHARED.joinpath(*parts).read_text("utf-8"))


def shared_names(folder):
    return sorted(path.stem for path in (SHARED / "days" / folder).glob("*.json"))


def solved_record(record):
    return solve(day_from_json(record, sergipe()), Options(workers=1, time_limit=PATIENT))


def assert_referee_agrees(record, result):
    verdict, report = referee().judge(record, plan_text(result)), result.report
    assert verdict["errors"] == []
    assert verdict["unserved"] == {f"{m.origin}>{m.destination}": m.count for m in report.unserved}
    assert len(verdict["bent"]) == len(report.messages(Severity.BENT))
    assert (verdict["nm"], verdict["cost"]) == (report.total_nm, report.cost)
    assert verdict["service"] == report.service


@each_case
def test_the_plan_passes_the_approved_thresholds(name):
    case, report = CASES[name], solved(name, "best").report
    assert report.pax_left == 0
    assert report.total_nm <= case.approved_nm * 1.05 + 0.5
    assert report.service >= 0.95 * case.approved_service


@each_case
def test_the_plan_is_the_known_optimum_and_every_stage_is_proven(name):
    case, result = CASES[name], solved(name, "best")
    assert (result.report.cost, result.report.total_nm) == (case.lowest_cost, case.nm_at_lowest_cost)
    assert (result.status, result.gap) == ("optimal", 0)
    assert [stage.name for stage in result.stages if not stage.proven] == []
    assert not result.report.messages(Severity.FAULT, Severity.RULE, Severity.BENT)


def test_the_eight_optima_add_up_to_324_97_miles():
    assert len(CASES) == 8
    assert round(sum(solved(name, "best").report.total_nm for name in CASES), 2) == 324.97


@each_case
def test_v5_carries_everyone_and_is_never_cheaper_than_the_default_rules(name):
    report = solved(name, "v5").report
    assert report.pax_left == 0
    assert not report.messages(Severity.FAULT, Severity.RULE)
    assert report.cost >= CASES[name].lowest_cost


@needs_shared
@each_case
def test_our_figures_are_those_of_the_original_workbook(name):
    case, folder = CASES[name], SHARED / "originals" / "cases" / name
    original = read_day(folder / "input.xlsx")
    assert set(original.rows) == set(case.day.rows)
    assert (original.wanted(), original.priorities) == (case.day.wanted(), case.day.priorities)
    approved = json.loads((folder / "meta.json").read_text("utf-8"))["metrics"]
    assert approved["total_distance_nm"] == case.approved_nm
    assert approved["service_minutes_complete"] == case.approved_service
    assert not check(original, solved(name, "best").plan).messages(Severity.FAULT, Severity.RULE)


@needs_shared
def test_an_original_workbook_gives_the_plan_of_our_restatement():
    original = read_day(SHARED / "originals" / "cases" / "caso_2026_02_22" / "input.xlsx")
    assert (
        solve(original, Options(workers=1, time_limit=PATIENT)).plan == solved("caso_2026_02_22", "best").plan
    )


@needs_shared
@each_case
@pytest.mark.parametrize("rules", ["best", "v5"])
def test_the_referee_accepts_the_plan_of_an_approved_case(name, rules):
    assert_referee_agrees(shared_json("days", "real", f"{name}.json"), solved(name, rules))


@needs_shared
@pytest.mark.parametrize("name", [name for name in shared_names("real") if name not in CASES])
def test_another_real_day_reaches_its_known_optimum(name):
    record = shared_json("days", "real", f"{name}.json")
    result = solved_record(record)
    assert (result.status, result.report.pax_left) == ("optimal", 0)
    assert result.report.cost == shared_json("days", "expected.json")[name]["best"]["cost"]
    assert_referee_agrees(record, result)


@needs_shared
@pytest.mark.parametrize("name", shared_names("made-up"))
def test_a_made_up_day_carries_everyone_who_can_be_reached(name):
    record = shared_json("days", "made-up", f"{name}.json")
    result = solved_record(record)
    unreachable = {"M1"} if name == "aqua-alone-no-gangway" else set()
    assert {move.destination for move in result.report.unserved} == unreachable
    assert_referee_agrees(record, result)


@needs_shared
@pytest.mark.parametrize("record", shared_lines("generated-best.jsonl"), ids=lambda record: record["name"])
def test_a_generated_day_reaches_its_known_optimum(record):
    result = solved_record(record["day"])
    assert (result.status, result.report.pax_left) == ("optimal", 0)
    assert result.report.cost == record["cost"]
    assert_referee_agrees(record["day"], result)

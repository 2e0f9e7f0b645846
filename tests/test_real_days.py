"""Days with more than two origins, and pickups: 7 April's figures, and the reference days."""

import json
from threading import Event

import pytest

import paxplan
from paxplan.pipeline import solve_with
from preprocess.readers import day_from_json, plan_from_text
from tests.search.support import WITHOUT_COMMENTS, solved, waits
from tests.support import SHARED, make_day, referee, sergipe, shared_lines

DAWN = "1930 05:10 M6 {M9:+10}/M9 {M6:-10} +20/M10 (-8)/M6 (-12)"
ASHORE = "1930 10:30 M9 +4/TMIB (-4)"
NIGHT = "1930 16:45 M6 {M9:+12}/M10 {M9:+8}/M9 {M6:-12} {M10:-8} +10/M6 (-10)"
OFFSHORE = {
    "B2": (5, 2),
    "B3": (8, 2),
    "M1": (0, 2),
    "M3": 2,
    "M4": (11, 2),
    "M5": {"TMIB": 2, "M1": 13},
    "M6": (1, 12),
    "M9": 25,
    "M10": (1, 8),
    "PDO1": (4, 3),
    "PGA1": (4, 1),
    "PGA4": (1, 4),
    "PGA5": 4,
}
SLOW = ("breakdown_", "plain_12", "third_26")


def test_the_morning_of_7_april_is_proven_and_its_pickup_awaits_the_same_people():
    free = ["1930@M6 06:15", "1871 06:30", "1931 06:40", "1905 07:10"]
    day = make_day([DAWN, ASHORE, NIGHT, *free], {**OFFSHORE, "TMIB": (0, 4)})
    result = solved(day, WITHOUT_COMMENTS)
    assert (result.status, result.report.ok, result.report.cost) == ("optimal", True, 62.5696)
    assert paxplan.pickup_day(day, result.plan).wanted() == make_day([], OFFSHORE, pickup="17:40").wanted()


def test_the_pickup_of_7_april_is_proven():
    day = make_day(["1905@B2", "1931@M3", "1871@PGA5", NIGHT], OFFSHORE, pickup="17:40")
    result = solved(day, WITHOUT_COMMENTS)
    assert (result.status, result.report.ok, result.report.cost) == ("optimal", True, 51.5121)
    assert round(result.report.planned_distance / 10_000, 2) == 48.64
    assert (day.remaining().total(), result.report.ends, max(waits(result))) == (97, day.pickup.deadline, 0)
    assert paxplan.check(day, plan_from_text(paxplan.plan_text(result), day)).findings == ()


def reference_days(folder):
    """(the day as JSON, its best known figures) of each; none without the reference material."""
    records = {r["name"]: (r["day"], r["best"]) for r in shared_lines(f"{folder}/generated.jsonl")}
    for listing in (SHARED / "days" / folder).glob("expected.json"):
        for name, best in json.loads(listing.read_text("utf-8")).items():
            records[name] = json.loads(listing.with_name(f"{name}.json").read_text("utf-8")), best
    return [pytest.param(*record, id=name) for name, record in records.items() if not name.startswith(SLOW)]


def as_good_as(record, best):
    """The search's plan, stopped as soon as it has the figures of the reference."""
    day, stop = day_from_json(record, sergipe(), "day.json"), Event()

    def on_improvement(result):
        report = result.report
        trips = len(report.plan.planned) - len({trip.boat for trip in report.plan.planned})
        if report.ok and (trips, report.cost) <= (best["extra_trips"], best["cost"]):
            stop.set()

    options = paxplan.Options(workers=1, time_limit=120)
    return solve_with(WITHOUT_COMMENTS, day, options, on_improvement, stop)


@pytest.mark.parametrize(("record", "best"), reference_days("origins"))
def test_a_morning_is_proven_and_as_good_as_its_reference(record, best):
    result = solved(day_from_json(record, sergipe(), "day.json"), WITHOUT_COMMENTS)
    verdict = referee().judge(record, paxplan.plan_text(result))
    assert (result.status, verdict["errors"], verdict["unserved"]) == ("optimal", [], {})
    assert verdict["cost"] == result.report.cost
    assert (len(verdict["bent"]), verdict["cost"]) <= (best["bent"], best["cost"])


@pytest.mark.parametrize(("record", "best"), reference_days("pickup"))
def test_a_pickup_comes_to_be_as_good_as_its_reference(record, best):
    result = as_good_as(record, best)
    verdict = referee("referee_pickup").judge(record, paxplan.plan_text(result))
    assert [verdict[key] for key in ("errors", "left", "last_resorts", "queue")] == [[], 0, [], []]
    assert verdict["cost"] == result.report.cost
    assert (verdict["extra_trips"], verdict["cost"]) <= (best["extra_trips"], best["cost"])

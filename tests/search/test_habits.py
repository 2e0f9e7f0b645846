"""Days on which a habit of the planner could strand someone."""

from threading import Event

import pytest

import paxplan
from domain.result import Severity
from paxplan import Options
from paxplan.pipeline import solve_with
from tests.search.support import WITHOUT_COMMENTS, codes, lines, plan, waits
from tests.support import make_day

ONE, TIED = ["1905 06:30"], ["1905 06:30", "1931 06:30"]
NINE_PLATFORMS = ("M1", "M2", "M3", "M4", "M5", "M6", "M7", "M8", "M10")


def carried(result):
    return sum(result.report.carried.values())


def last_resorts(result):
    return codes(result.report.messages(Severity.LAST_RESORT))


def test_a_boat_comes_back_from_afar_for_those_who_did_not_fit():
    result = plan(ONE, {"PGA3": 30})
    assert (result.status, carried(result), len(result.plan.trips)) == ("optimal", 30, 2)
    assert (last_resorts(result), result.reasons[0].code) == (["back_from_afar"], "why_back_from_afar")


def test_a_boat_comes_back_from_afar_for_the_relieved_crew():
    result = plan(ONE, {"PGA3": 10, "TMIB": (0, 5)}, max_trips=1)
    assert lines(result) == ["1905 06:30 TMIB +10/PGA3 -10/M9 +5/TMIB (-5)"]
    assert last_resorts(result) == ["back_from_afar"]


def test_no_last_resort_is_taken_to_save_a_bend_or_miles():
    result = plan(TIED, {"PGA3": 30})
    assert (carried(result), last_resorts(result), len(result.report.boats_used)) == (30, [], 2)


def test_priority_gives_way_to_windows():
    result = plan(ONE, {"M10": 10, "M4": (5, 0, 1)}, windows=["M10=06:00-07:30", "M4=08:00-08:15"])
    assert [line.split(maxsplit=2)[2] for line in lines(result)] == ["TMIB +15/M10 -10/M4 -5"]
    assert (last_resorts(result), codes(result.reasons)) == (["priority_waits"], ["why_priority_waits"])


def test_of_two_tied_boats_the_slower_takes_the_crew_change_if_only_the_faster_makes_a_window():
    result = plan(TIED, {"M9": 10, "M1": 10}, crew_change=True, relieved=10, windows=["M1=06:00-07:22"])
    assert sorted(lines(result)) == [
        "1905 06:30 TMIB +10/M1 -10",
        "1931 06:30 TMIB +10/M9 -10 +10/TMIB (-10)",
    ]
    assert (carried(result), last_resorts(result)) == (30, [])


def test_a_transfer_ashore_is_not_the_relieved_crew():
    result = plan(["1930 05:00 M6 {TMIB:+7}/TMIB {M6:-7}", *ONE], {"M9": 10}, crew_change=True, relieved=10)
    assert lines(result)[1:] == ["1905 06:30 TMIB +10/M9 -10 +10/TMIB (-10)"]


def test_the_night_shift_is_not_the_mornings_demand():
    result = plan(["1930 17:00 M9 +10/M6 (-10)", *ONE], {"M6": (0, 12)})
    assert lines(result)[0] == "1905 06:30 TMIB/M9 +12/M6 (-12)"
    assert [(warning.code, warning.fields["time"]) for warning in result.warnings] == [
        ("night_shift", "17:00")
    ]


def test_a_long_queue_is_spent_in_port():
    result = plan(["AQUA_HELIX 06:30", "1931 06:30"], {"M9": 80, "M4": (10, 6), "B2": (11, 4)})
    assert (carried(result), max(waits(result))) == (111, 30)
    assert "held_for_queue" in codes(result.warnings)


def test_a_boat_that_leaves_after_the_shift_is_told_so():
    result = plan(["1905 20:00"], {"M4": 8})
    [reason], [cure] = result.reasons, result.cures
    assert (result.report.ok, reason.fields["cause"].code) == (False, "cause_shift_ends")
    assert "15:30" in reason.render()
    assert paxplan.solve(cure.day).report.ok


def test_a_limit_on_calls_holds_and_is_proven():
    demand = dict.fromkeys(("M1", "M2", "M4", "M5", "M7"), 4)
    result = plan(TIED, demand, max_calls=3)
    assert (result.status, carried(result)) == ("optimal", 20)
    assert [len(trip.calls) <= 1 + 3 for trip in result.plan.trips] == [True, True]
    assert len(plan(TIED, demand).plan.trips) == 1


def first_plan(day):
    stop = Event()
    return solve_with(WITHOUT_COMMENTS, day, Options(workers=1, time_limit=600), lambda _: stop.set(), stop)


def test_the_first_plan_uses_an_idle_boat_and_does_not_idle_at_sea():
    day = make_day(["A 06:30", "B 06:30"], dict.fromkeys(NINE_PLATFORMS, 2))
    result = first_plan(paxplan.adjust(day, windows=["M1=08:00-09:00", "M4=12:00-13:00"], max_wait=15))
    assert (carried(result), len(result.report.boats_used)) == (18, 2)
    waited_at = {call.place for trip in result.plan.trips for call in trip.calls if call.wait}
    assert waited_at <= {"M1", "M4"}


@pytest.mark.parametrize("time_limit", [0, 1])
def test_a_day_of_many_trips_has_a_checked_plan_whenever_its_time_ends(time_limit):
    boats = [f"{name} 06:{minutes}" for name, minutes in zip("ABC", (30, 40, 50), strict=True)] + ["D 07:00"]
    demand = dict(zip((*NINE_PLATFORMS, "M11"), (24, 23, 26, 33, 28, 30, 32, 36, 27, 29), strict=True))
    result = plan(boats, demand, max_trips=10, time_limit=time_limit)
    assert carried(result) + result.report.pax_left == 288
    assert set(codes(result.report.messages(Severity.FAULT, Severity.RULE))) <= {"left_behind"}

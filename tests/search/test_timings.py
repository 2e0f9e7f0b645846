"""When settled trips leave, and who waits.

From the terminal, boats A, B and C take 36 minutes to M6 and 38 to the hub.
"""

import math
from dataclasses import replace

import pytest

from domain.plan import Plan
from domain.search import Budget
from domain.spells import Closure
from domain.timing import timeline
from domain.units import clock
from paxplan import adjust, check
from paxplan.search.evaluator import checked
from tests.cp.support import round_of, under_way
from tests.support import make_day, make_trip, minute, with_landings

HOLDS_THE_HUB = "A 06:30 TMIB +24/M9 -24 +24/TMIB (-24)"  # from 07:08 to 07:56
FROM_M6 = "M6 +10/TMIB -M6:10"  # 56 minutes


def timed(day, *lines, **asked):
    """Each planned line's boat, departure and waits, once its times are settled."""
    trips = report_of(adjust(day, **asked), *lines).plan.planned
    return sorted(
        (trip.boat.name, clock(trip.departs), *(call.wait for call in trip.calls)) for trip in trips
    )


@pytest.mark.parametrize(
    ("row", "leaves", "wait"), [("06:31", "06:48", 30), ("06:47", "06:48", 30), ("06:49", "06:49", 29)]
)
def test_only_the_excess_of_a_long_queue_is_spent_in_port(row, leaves, wait):
    day = make_day([HOLDS_THE_HUB, f"B {row}"], {"M9": 28})
    assert timed(day, f"B {row} TMIB +4/M9 -4") == [("B", leaves, 0, wait)]


def test_a_long_queue_is_spent_at_sea_as_far_as_an_earlier_window_demands():
    day, line = make_day([HOLDS_THE_HUB, "B 06:30"], {"M9": 26, "M6": 2}), "B 06:30 TMIB +4/M6 -2/M9 -2"
    assert timed(day, line) == [("B", "06:43", 0, 0, 30)]
    assert timed(day, line, windows=["M6=06:00-07:13"]) == [("B", "06:35", 0, 0, 38)]


def test_a_boat_that_finds_the_landing_free_takes_it_however_few_it_has_aboard():
    day = make_day(["A 06:30", "B 06:31"], {"M9": 26, "M4": (0, 20)})
    lines = "A 06:30 TMIB +2/M9 -2 +20/M4 (-20)", "B 06:31 TMIB +24/M9 -24"
    assert timed(day, *lines) == [("A", "06:30", 0, 0, 0), ("B", "06:31", 0, 21)]


@pytest.mark.parametrize(("closes", "first", "second"), [("07:37", 0, 19), ("07:36", 3, 0)])
def test_it_lets_another_go_first_only_if_that_one_would_miss_a_window(closes, first, second):
    day = make_day(["A 06:30", "B 06:31"], {"M9": 22, "M4": 2})
    lines = "A 06:30 TMIB +20/M9 -20", "B 06:31 TMIB +4/M9 -2/M4 -2"
    expected = [("A", "06:30", 0, first), ("B", "06:31", 0, second, 0)]
    assert timed(day, *lines, windows=[f"M4=06:00-{closes}"]) == expected


@pytest.mark.parametrize(("landings", "waits"), [(1, [0, 10, 20]), (2, [0, 0, 10]), (3, [0, 0, 0])])
def test_a_place_takes_as_many_boats_at_once_as_it_has_landings(landings, waits):
    day = make_day([f"{boat} 06:30" for boat in "ABC"], {"M9": 30}, with_landings(M9=landings))
    assert [wait for *_, wait in timed(day, *(f"{boat} 06:30 TMIB +10/M9 -10" for boat in "ABC"))] == waits


def test_the_terminal_has_no_queue():
    day = make_day(["A@M6", "B@M6"], {"M6": 20}, with_landings(M6=2), pickup="17:40")
    assert timed(day, f"A 12:00 {FROM_M6}", f"B 12:00 {FROM_M6}") == [
        ("A", "16:44", 0, 0),
        ("B", "16:44", 0, 0),
    ]


@pytest.mark.parametrize(
    ("asked", "departures"), [({}, ["16:34", "16:44"]), ({"now": "14:00"}, ["14:00", "14:10"])], ids=str
)
def test_a_pickups_boats_leave_apart_as_late_or_as_early_as_they_can(asked, departures):
    day = make_day(["A@M6", "B@M6"], {"M6": 20}, pickup="17:40")
    trips = timed(day, f"A 14:00 {FROM_M6}", f"B 14:00 {FROM_M6}", **asked)
    assert sorted(trip[1:] for trip in trips) == [(leaves, 0, 0) for leaves in departures]


@pytest.mark.parametrize(
    ("asked", "departures"), [({}, ["15:12", "16:08"]), ({"now": "14:00"}, ["14:00", "14:56"])], ids=str
)
def test_a_further_trip_leaves_as_the_last_one_ends(asked, departures):
    day = make_day(["A@M6"], {"M6": 20}, pickup="17:40")
    trips = timed(day, f"A 14:00 {FROM_M6}", f"A 14:56 TMIB/{FROM_M6}", **asked)
    assert [trip[1] for trip in trips] == departures


def test_a_pickups_boat_keeps_clear_of_a_fixed_route():
    day = make_day(["A", "B 16:40 M6 +10/M9 -M6:10"], {"M6": (10, 10)}, pickup="17:40")
    assert timed(day, f"A 12:00 TMIB/{FROM_M6}") == [("A", "15:54", 0, 0, 0)]


@pytest.mark.parametrize(
    ("asked", "leaves"),
    [({"windows": ["M6=12:00-15:00"]}, "14:14"), ({"windows": ["M6=15:00-17:00"], "now": "13:00"}, "14:24")],
)
def test_a_pickups_boat_waits_for_a_window_where_it_lies(asked, leaves):
    day = make_day(["A"], {"M6": 10}, pickup="17:40")
    assert timed(day, f"A 13:00 TMIB/{FROM_M6}", **asked) == [("A", leaves, 0, 0, 0)]


def test_a_pickups_boat_queues_if_it_must_and_a_fixed_route_does_not_wait_for_it():
    # B must be done at M6 by 14:02, so it cannot leave later; and A holds the hub when B gets there.
    day = make_day(["A 14:00 M9 +20/TMIB -M9:20", "B@M6"], {"M6": (0, 2), "M9": 20}, pickup="17:40")
    asked = {"earliest": "14:00", "windows": ["M6=12:00-14:02"]}
    assert timed(day, "B 14:00 M6 +2/M9 -M6:2/TMIB", **asked) == [("B", "14:00", 0, 13, 0)]


def low_water(day, begins, ends, *places):
    return replace(day, closures=tuple(Closure(place, minute(begins), minute(ends)) for place in places))


def report_of(day, *lines):
    given = [replace(make_trip(line), pickup=bool(day.pickup)) for line in lines]
    return checked(day, given, Budget(math.inf), thorough=True).report


# On time, the boat has landed the hub's pax by 07:12, and is off M6 at 07:17.
@pytest.mark.parametrize(
    ("reopens", "leaves", "wait", "held"), [("07:47", "06:30", 30, 2), ("07:48", "07:01", 0, 6)]
)
def test_a_boat_waits_at_sea_for_a_spell_only_if_that_is_short_and_spares_someone(
    reopens, leaves, wait, held
):
    day = low_water(make_day(["A 06:30"], {"M9": 4, "M6": 2}), "07:00", reopens, "M6")
    line = "A 06:30 TMIB +6/M9 -4/M6 -2"
    assert timed(day, line) == [("A", leaves, 0, 0, wait)]
    assert report_of(day, line).held == held


def test_a_trip_that_a_spell_would_cut_in_two_goes_after_it_rather_than_wait_it_out():
    day = low_water(make_day(["A 06:30"], {"M6": 2, "M4": 2}), "07:10", "10:00", "M6", "M4")
    assert timed(day, "A 06:30 TMIB +4/M6 -2/M4 -2") == [("A", "09:24", 0, 0, 0)]


def test_a_pickups_trip_that_a_spell_would_cut_in_two_goes_before_it():
    day = low_water(make_day(["A@M6"], {"M6": 2, "M4": 2}, pickup="17:40"), "14:00", "16:59", "M6", "M4")
    [trip] = report_of(day, "A 12:00 M6 +2/M4 +2/TMIB -M6:2 -M4:2").plan.planned
    assert [call.wait for call in trip.calls] == [0, 0, 0]
    assert clock(timeline(trip, day.settings)[1].ends) == "14:00"


def test_a_wait_for_a_closure_is_written_so_that_it_reads_back_and_a_line_without_it_is_at_fault():
    day = low_water(make_day(["A 06:30"], {"M9": 4, "M6": 2}), "07:00", "07:40", "M6")
    [trip] = report_of(day, line := "A 06:30 TMIB +6/M9 -4/M6 -2").plan.planned
    assert [call.not_before for call in trip.calls] == [0, 0, minute("07:40")]
    assert check(day, Plan((trip.with_waits(trip.departs, [0, 0, 0]),))).ok
    assert not check(day, Plan((make_trip(line),))).ok


def test_a_rounds_line_leaves_no_earlier_than_needed():
    day = round_of(["A 06:30"], "10:00 M6>TMIB 4")
    assert timed(day, "A 06:30 TMIB/M6 +4/TMIB -M6:4") == [("A", "09:24", 0, 0, 0)]


def test_a_trip_whose_calls_are_as_sent_keeps_the_time_that_was_sent():
    day = make_day(["A 06:30"], {"M6": 4}, sent=(make_trip("A 07:15 TMIB +4/M6 -4"),))
    assert timed(day, "A 06:30 TMIB +4/M6 -4") == [("A", "07:15", 0, 0)]
    assert timed(day, "A 06:30 TMIB +3/M6 -3") == [("A", "06:30", 0, 0)]


def test_a_pickups_boat_under_way_goes_on_at_once():
    day = under_way(make_day(["A@M6 14:00"], {"M6": 10}, pickup="17:40"))
    assert timed(day, f"A 14:00 {FROM_M6}") == [("A", "14:00", 0, 0)]

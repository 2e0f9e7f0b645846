"""The queue at a landing: first come, first served, unless that makes another boat miss a limit."""

import math
from random import Random

import pytest

import paxplan
from cp.landings import schedule_landings
from domain.day import Window
from domain.search import Budget
from domain.timing import timeline
from postprocess.duties import planned_duties
from tests.support import make_day, make_trip, minute


def timed_by_the_solver(day, lines):
    duties = planned_duties(day, [], [make_trip(line) for line in lines], as_typed=False)
    return schedule_landings(duties, day, Budget(math.inf))


def waiting_in_order_of_arrival(trips, settings):
    free = total = 0
    for trip in sorted(trips, key=lambda trip: trip.departs):
        at_hub = timeline(trip, settings)[1]
        starts = max(free, at_hub.arrives)
        total += trip.loads[0] * (starts - at_hub.arrives)
        free = starts + at_hub.ends - at_hub.starts
    return total


@pytest.mark.parametrize("seed", range(10))
def test_like_boats_go_alongside_in_the_order_in_which_they_left(seed):
    rng, rows = Random(seed), []
    for boat, minutes in zip("ABCDE", rng.sample(range(10, 60), 5), strict=True):
        out, back = rng.randint(1, 24), rng.randint(1, 24)
        rows.append(f"{boat} 06:{minutes} TMIB +{out}/M9 -{out} +{back}/TMIB (-{back})")
    day = make_day(rows, {})
    expected = waiting_in_order_of_arrival(day.fixed_trips, day.settings)
    assert paxplan.solve(day).report.waiting == expected > 0

    trips, proven = timed_by_the_solver(make_day([row[:7] for row in rows], {}), rows)
    assert (sum(trip.loads[0] * trip.calls[1].wait for trip in trips), proven) == (expected, True)


# A is at the hub at 07:08 and B at 07:09. Going first, B is done at M4 at 07:18; going second, at 07:37.
@pytest.mark.parametrize(("closes", "waits"), [("07:37", [0, 19]), ("07:36", [3, 0]), ("07:17", None)])
def test_a_boat_is_overtaken_only_if_the_other_would_miss_a_window(closes, waits):
    day = make_day(["A 06:30", "B 06:31"], {}, windows={"M4": Window(0, minute(closes))})
    timed = timed_by_the_solver(day, ["A 06:30 TMIB +20/M9 -20", "B 06:31 TMIB +4/M9 -2/M4 -2"])
    assert (timed and [trip.calls[1].wait for trip in timed[0]]) == waits

"""The queue at a landing, against every order of service."""

from itertools import permutations
from random import Random

import pytest

import paxplan
from domain.timing import timeline
from tests.support import make_day


def waiting(order, settings):
    free = total = 0
    for trip in order:
        at_hub = timeline(trip, settings)[1]
        starts = max(free, at_hub.arrives)
        total += trip.loads[0] * (starts - at_hub.arrives)
        free = starts + at_hub.ends - at_hub.starts
    return total


@pytest.mark.parametrize("seed", range(10))
def test_no_order_at_the_hub_waits_fewer_pax_minutes(seed):
    rng, rows = Random(seed), []
    for boat in "ABCDE":
        out, back = rng.randint(1, 24), rng.randint(1, 24)
        rows.append(f"{boat} 06:{rng.randint(10, 59)} TMIB +{out}/M9 -{out} +{back}/TMIB (-{back})")
    day = make_day(rows, {})
    least = min(waiting(order, day.settings) for order in permutations(day.fixed_trips))
    assert paxplan.solve(day).report.waiting == least > 0

"""The sieve by itself: its bounds against brute force, and its plans on a real breakdown."""

import math
from dataclasses import replace

import pytest

from domain.goals import Goal
from domain.search import Budget, Options
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Stage, optimise
from paxplan.search.methods.breakdown import Breakdown, WhetherAllGetHome
from paxplan.search.methods.reinsertion import CarryNobody
from paxplan.search.parameters import Run, Share
from preprocess.problem import build_problem
from preprocess.sieve.sifting import can_sift
from tests.days import describe, tiny_day
from tests.later_days import later_day
from tests.oracle import best_figures
from tests.search.support import WITHOUT_COMMENTS
from tests.support import make_day, minute

GOALS = Goal.UNSHELTERED, Goal.LEFT


def sifted(day, method=None, goals=GOALS):
    incumbent = Incumbent(build_problem(day, Options()), Run(Budget(math.inf), WITHOUT_COMMENTS))
    steps = [(CarryNobody(), Share(1)), (method or Breakdown(), Share(1))]
    optimise([Stage(goal, Share(1), steps) for goal in goals], incumbent, Budget(math.inf))
    return incumbent


def without_a_limit_on_trips(day):
    return replace(day, pickup=replace(day.pickup, max_trips=None))


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    "make",
    [
        lambda seed: tiny_day("pickup_sheltering", seed),
        lambda seed: later_day("pickup_other_shelter", seed),
        lambda seed: later_day("pickup_under_way", seed),
    ],
    ids=["the hub", "another shelter", "people aboard"],
)
def test_it_finds_and_proves_what_brute_force_does(make, seed):
    day = without_a_limit_on_trips(make(seed))
    best, incumbent = best_figures(day)[0], sifted(day)
    for goal in GOALS:
        assert incumbent.value(goal) == incumbent.bounds.get(goal, 0) == best[goal], describe(day)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", ["pickup_windows", "pickup_few_calls", "pickup_outward"])
def test_a_rule_that_it_does_not_know_never_makes_its_bounds_false(kind, seed):
    day = tiny_day(kind, seed)
    best, incumbent = best_figures(day)[0], sifted(day)
    assert [incumbent.bounds.get(goal, 0) for goal in GOALS] <= [best[goal] for goal in GOALS], describe(day)


def a_real_pickup_with_two_boats():
    """That of 7 April, when 1931 has failed at 15:00."""
    demand = {"B2": (5, 2), "B3": (8, 2), "M1": (0, 2), "M10": 1, "M3": 2, "M4": (11, 2), "M6": 1, "M9": 25}
    demand |= {"M5": {"TMIB": 2, "M1": 13}, "PDO1": (4, 3), "PGA1": (4, 1), "PGA4": (1, 4), "PGA5": 4}
    day = make_day(["1905@B2", "1871@PGA5"], demand, pickup="17:40")
    return replace(day, pickup=replace(day.pickup, earliest=minute("15:00")))


def test_a_real_breakdown_leaves_nobody_without_shelter_and_is_proven():
    incumbent = sifted(a_real_pickup_with_two_boats())
    assert [(incumbent.value(goal), incumbent.is_proven(goal)) for goal in GOALS] == [(0, True), (34, True)]


def test_that_someone_must_stay_is_known_before_any_plan_is_tried():
    incumbent = sifted(a_real_pickup_with_two_boats(), WhetherAllGetHome(), [Goal.LEFT])
    assert incumbent.some_must_stay()
    assert not any(call.boards for trip in incumbent.best.trips for call in trip.calls)


def test_it_stands_aside_for_a_morning_and_for_people_who_wait_at_the_terminal():
    pickup = make_day(["1905@B2"], {"B2": 5}, pickup="17:40")
    ashore = make_day(["1905@B2"], {"B2": 5, "TMIB": (0, 2)}, pickup="17:40")
    morning = make_day(["1905 06:30"], {"B2": 5})
    assert [can_sift(build_problem(day, Options())) for day in (pickup, ashore, morning)] == [
        True,
        False,
        False,
    ]

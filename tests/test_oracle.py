"""The planner against brute force, stage by stage."""

from dataclasses import replace
from functools import cache
from itertools import count, cycle

import pytest

from domain.day import Pickup, Window
from domain.notation import format_route
from domain.timing import sailing_minutes
from domain.units import ticks
from paxplan import InputError, Options, plan_text
from paxplan.pipeline import solve_with
from paxplan.search.parameters import Parameters
from tests.days import KINDS, PICKUP_KINDS, describe, small_boats, tiny_day
from tests.later_days import LATER_KINDS, later_day
from tests.oracle import best_figures
from tests.oracle.morning_figures import left_priority
from tests.support import make_day, minute

SEEDS = range(4)


WAYS = {
    "as shipped": Parameters(),
    # The construction finds most tiny optima itself, which would hide a model that forbids too much.
    "without heuristics": Parameters(heuristics=False),
    "the plain model": Parameters(heuristics=False, accelerators=False),
}


def options_for(seed, day):
    if day.pickup or day.sent is not None or any(row.under_way for row in day.rows):
        return Options(workers=1, time_limit=600)
    rules = "v5" if seed % 5 == 2 else "best"
    return Options(rules=rules, use_all_boats=seed % 4 == 3, workers=1, time_limit=600)


def brute_force(day, options):
    values = best_figures(day, options.use_all_boats, options.rules == "v5")[0]
    if day.pickup and values and not values["left"]:
        del values["other_shelter"]
    return values


def day_of(kind, seed):
    return later_day(kind, seed) if kind in LATER_KINDS else tiny_day(kind, seed)


@cache
def expected(kind, seed):
    day = day_of(kind, seed)
    return brute_force(day, options_for(seed, day))


def stage_values(result):
    """The product's figures, under the oracle's names and in its units."""
    values = {stage.name: stage.value for stage in result.stages if stage.name not in ("pins", "waiting")}
    if not result.report.day.pickup:
        # That stage packs two figures into one number, so they are read off the plan.
        left = [((move.origin, move.destination), move.count) for move in result.report.unserved]
        values["left_priority"] = left_priority(result.report.day, left)
    if result.rules == "v5":
        values.setdefault("hub_priority", 0)
    return values | {name: ticks(values[name]) for name in ("cost", "secondary") if name in values}


def assert_planner_finds(values, day, options, way="as shipped"):
    parameters = replace(
        WAYS.get(way) or Parameters(heuristics=False, without=frozenset(way.split())),
        explains=False,
        seconds_to_time_a_plan=options.time_limit,
        seconds_to_verify=options.time_limit,
    )
    if values is None:
        with pytest.raises(InputError, match=day.pins[0].place):
            solve_with(parameters, day, options)
        return
    result = solve_with(parameters, day, options)
    shown = f"{describe(day)}\n{plan_text(result)}"
    assert stage_values(result) == values, shown
    assert result.report.cost_ticks == values["cost"], shown
    assert [stage.name for stage in result.stages if not stage.proven] == [], shown
    assert result.status == "optimal", shown


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", [*KINDS, *PICKUP_KINDS])
def test_every_stage_is_proven_at_the_value_that_brute_force_finds(kind, seed, way):
    day = day_of(kind, seed)
    assert_planner_finds(expected(kind, seed), day, options_for(seed, day), way)


@pytest.mark.parametrize(("seed", "way"), list(zip(range(6), cycle(WAYS))))
@pytest.mark.parametrize("kind", LATER_KINDS)
def test_so_it_is_with_spells_with_people_aboard_and_with_a_plan_that_was_sent(kind, seed, way):
    day = day_of(kind, seed)
    assert_planner_finds(expected(kind, seed), day, options_for(seed, day), way)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    ("switched_off", "kind"),
    [
        ("Counting", "second_trips"),
        ("PricedRoutes", "tide"),
        ("FewTrips", "pickup_further_trips"),
        ("WhetherAllGetHome Breakdown", "pickup_sheltering"),
        ("SomeMustStay Relaxation", "pickup_other_shelter"),
    ],
)
def test_the_values_are_the_same_without_any_one_method(switched_off, kind, seed):
    day = day_of(kind, seed)
    assert_planner_finds(expected(kind, seed), day, options_for(seed, day), switched_off)


@pytest.mark.parametrize("minutes", [45, 80])
def test_a_boat_is_late_alone_if_the_others_get_everyone_home_or_else_the_deadline_moves(minutes):
    pickup = Pickup(minute("14:00") + minutes, minute("14:00"), max_trips=2)
    day = make_day(["1930@M4", "1871@PGA7"], {"M4": 2, "B1": 1}, small_boats(), pickup=pickup)
    deadlines = (replace(day, pickup=replace(pickup, deadline=end)) for end in count(pickup.deadline))
    enough = next(later for later in deadlines if not best_figures(later)[0]["left"])
    result = solve_with(Parameters(explains=False, seconds_for_a_what_if=60), day, options_for(0, day))
    assert result.report.day.pickup.deadline == enough.pickup.deadline
    assert (enough.pickup.deadline > pickup.deadline) == (minutes == 45)
    assert stage_values(result) == brute_force(enough, options_for(0, day))


@pytest.mark.parametrize(
    ("boats", "windows"),
    [(["1871 07:20"], {"M9": Window(0, 450)}), (["1871 06:30", "1871 07:45 TMIB +2/M1 -2"], {})],
    ids=["the hub closes", "the boat has a next row"],
)
def test_a_crew_change_that_no_surfer_has_time_for_still_carries_the_others(boats, windows):
    day = make_day(boats, {"M6": 2}, small_boats(), crew_change=True, relieved=4, windows=windows)
    values = brute_force(day, options_for(0, day))
    assert values["left"] == 4
    assert_planner_finds(values, day, options_for(0, day))


def routes_of(day, trips):
    return [format_route(trip.calls, day.field, "new") for trip in trips]


@pytest.mark.parametrize(
    ("kind", "stage"),
    [
        ("distant_return", "last_resorts"),
        ("priority_gives_way", "last_resorts"),
        ("crew_boat_gives_way", "last_resorts"),
        ("pickup_outward", "last_resorts"),
        ("second_trips", "trips"),
        ("pickup_further_trips", "trips"),
        ("pickup_sheltering", "left"),
        ("pickup_other_shelter", "other_shelter"),
        ("tide", "held"),
        ("closures", "held"),
        ("pickup_tide", "held"),
        ("corrected", "changed"),
        ("pickup_corrected", "changed_trips"),
    ],
)
def test_the_seeds_in_use_reach_what_their_kind_is_for(kind, stage):
    assert any(expected(kind, seed).get(stage) for seed in SEEDS)


def test_brute_force_boards_where_the_boat_lies_and_then_at_the_terminal():
    day = make_day(["1930@M6 06:00"], {"M8": {"M6": 4}, "M1": 4}, small_boats())
    values, trips = best_figures(day)
    assert routes_of(day, trips) == ["M6 +4/M8 -M6:4/TMIB +4/M1 -4"]
    assert (values["left"], values["trips"]) == (0, 0)


def test_brute_force_takes_to_the_hub_those_whom_it_cannot_get_ashore():
    day = make_day(["1930@M4>campo"], {"M4": 3}, small_boats(), pickup="12:20")
    values, trips = best_figures(day)
    assert routes_of(day, trips) == ["M4 +3/M9 -M4:3"]
    assert (values["unsheltered"], values["left"]) == (0, 3)


@pytest.mark.parametrize("at_once", [False, True])
def test_brute_force_times_a_pickup_from_its_deadline_or_from_its_start(at_once):
    pickup = Pickup(minute("17:00"), minute("14:00"), at_once)
    day = make_day(["1930@M1"], {"M1": {"TMIB": 2, "priority": 2}}, small_boats(), pickup=pickup)
    values, (trip,) = best_figures(day)
    minutes = 2 + sailing_minutes(trip.boat, day.field.distances["M1"]["TMIB"]) + 2
    if at_once:
        assert (trip.departs, values["finish"]) == (pickup.earliest, pickup.earliest + minutes)
    else:
        assert (trip.departs, values["work_lost"]) == (pickup.deadline - minutes, 2 * 3 * minutes)
    assert values["even_loads"] == 4

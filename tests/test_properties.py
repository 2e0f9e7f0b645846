"""What holds for every day, on seeded ones."""

from collections import Counter
from dataclasses import replace
from itertools import count
from random import Random
from threading import Event

import pytest

from domain.day import BoatRow, landed
from domain.result import Severity
from domain.search import Budget
from paxplan import InputError, Options, check, pickup_day, plan_text, solve
from paxplan.pipeline import solve_with
from preprocess.readers import plan_from_text
from tests.approved import CASES
from tests.days import AQUA, any_day, any_pickup, describe, small_boats
from tests.search.support import PATIENT as PATIENTLY
from tests.search.support import WITHOUT_COMMENTS, solved
from tests.support import make_day

PATIENT = Options(workers=1, time_limit=600)


def any_options(seed):
    rng = Random(f"options {seed}")
    return Options(
        rules=rng.choice(("best", "best", "v4", "v5")),
        use_all_boats=rng.random() < 0.25,
        slack=rng.choice((0, 0, 0, 10)),
        alternatives=rng.choice((0, 0, 0, 3)),
        # Whatever the search has found when time runs out must be valid too.
        time_limit=rng.choice((0.01, 0.2, 2, 2)),
        workers=1,
        seed=seed,
    )


def unpinned(seed):
    return replace(any_day(seed), pins=())


def solved_or_without_pins(day, options, on_improvement):
    """Pins that cannot hold are the one thing for which a valid day may be refused."""
    try:
        return day, solve(day, options, on_improvement)
    except InputError as error:
        assert day.pins
        assert all(f"{pin.place}={pin.boat}" in str(error) for pin in day.pins)
    day = replace(day, pins=())
    return day, solve(day, options, on_improvement)


def broken(report):
    return [m.code for m in report.messages(Severity.FAULT, Severity.RULE) if m.code != "left_behind"]


def assert_everyone_is_counted(day, report):
    """Counted from the calls, not from the checker's own totals."""
    counted = Counter({(move.origin, move.destination): move.count for move in report.unserved})
    for trip in report.plan.planned:
        assert all(0 <= aboard <= trip.boat.seats for aboard in trip.loads)
        assert trip.loads[-1] == 0
        for call in trip.calls:
            for move in call.lands:
                counted[move.origin, call.place] += move.count
    for move, shelter in zip(report.sheltered, report.shelters, strict=True):
        counted[move.origin, shelter] -= move.count
    # Whoever a fixed route takes out during a pickup, to a place without beds, must be fetched too.
    taken_out = Counter({(to, origin): pax for (origin, to), pax in landed(day.fixed_trips).items()})
    extra = counted - day.remaining()
    assert counted == day.remaining() + extra
    assert not extra or (day.pickup and extra <= taken_out and not any(day.has_beds(at) for at, _ in extra))
    assert sum(report.carried.values()) + report.pax_left == day.wanted().total() + extra.total()


def proven_values(result):
    assert [stage.name for stage in result.stages if not stage.proven] == []
    return {stage.name: stage.value for stage in result.stages}


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize("make", [any_day, any_pickup])
def test_any_day_with_any_options_gives_plans_that_check_and_read_back(make, seed):
    announced = []
    day, result = solved_or_without_pins(make(seed), any_options(seed), announced.append)
    text = plan_text(result)
    shown = f"{describe(day)}\n{text}"
    for report in (result.report, *result.alternatives, *(each.report for each in announced)):
        assert broken(report) == [], shown
        assert_everyone_is_counted(day, report)

    read_back = check(day, plan_from_text(text, day), result.rules)
    assert broken(read_back) == [], shown
    last_resorts = (
        sorted(m.code for m in r.messages(Severity.LAST_RESORT)) for r in (read_back, result.report)
    )
    assert next(last_resorts) == next(last_resorts), shown
    for figure in ("distance", "cost_ticks", "service", "pax_left"):
        assert getattr(read_back, figure) == getattr(result.report, figure), shown
    assert all(stage.bound is None or stage.bound <= stage.value for stage in result.stages), shown


@pytest.mark.parametrize("seed", range(400, 420))
def test_a_pickup_with_time_enough_brings_home_exactly_those_who_went_out(seed):
    # A crew change's new crew would stay out.
    morning = replace(unpinned(seed), crew_change=False, closed=frozenset(), windows={})
    morning = replace(morning, settings=small_boats(), rows=morning.free_rows)
    went = solved(morning, WITHOUT_COMMENTS)
    afternoon = pickup_day(morning, went.plan)
    afternoon = replace(afternoon, pickup=replace(afternoon.pickup, deadline=23 * 60 + 59))
    back = solved(afternoon, WITHOUT_COMMENTS, time_limit=1)
    out = {(there, home): pax for (home, there), pax in landed(went.plan.trips).items() if there != "TMIB"}
    assert out
    assert (landed(back.plan.trips), back.report.ok) == (out, True), describe(afternoon)


@pytest.mark.parametrize("seed", range(500, 508))
@pytest.mark.parametrize("make", [any_day, any_pickup])
def test_a_search_stopped_at_any_point_gives_a_valid_plan_and_no_false_proof(make, seed, monkeypatch):
    day, seconds_left = replace(make(seed), pins=()), Budget.seconds_left.fget

    def stopped_at(last):
        """The result, and how often the search looked at its clock."""
        stop, looks = Event(), count()

        def look(budget):
            if next(looks) == last:
                stop.set()
            return seconds_left(budget)

        monkeypatch.setattr(Budget, "seconds_left", property(look))
        return solve_with(WITHOUT_COMMENTS, day, PATIENT, stop=stop), next(looks)

    whole, looks = stopped_at(None)
    for last in (0, *Random(seed).sample(range(looks), 5)):
        result, _ = stopped_at(last)
        assert broken(result.report) == [], (last, describe(day))
        assert_everyone_is_counted(day, result.report)
        if result.status == "optimal":
            figures = [(each.report.pax_left, each.report.cost_ticks) for each in (result, whole)]
            assert figures[0] == figures[1], (last, describe(day))


@pytest.mark.parametrize("seed", range(106, 114))
def test_the_order_of_rows_changes_neither_a_stage_nor_the_planned_trips(seed):
    day = unpinned(seed)
    rows, demand = (tuple(Random(seed).sample(part, len(part))) for part in (day.rows, day.demand))
    reordered = replace(day, rows=rows if rows != day.rows else rows[::-1], demand=demand)
    first, second = solve(day, PATIENT), solve(reordered, PATIENT)
    assert proven_values(first) == proven_values(second), describe(day)
    assert first.plan.planned == second.plan.planned, describe(day)


@pytest.mark.parametrize("seed", range(200, 208))
def test_outside_a_crew_change_another_boat_never_leaves_more_behind(seed):
    day, rng = replace(unpinned(seed), crew_change=False), Random(seed)
    in_use = {row.boat for row in day.rows}
    spare = [boat for boat in map(day.settings.fleet.boat, (AQUA, "SPARE")) if boat not in in_use]
    more = replace(day, rows=(*day.rows, BoatRow(rng.choice(spare), rng.choice((380, 395, 450)))))
    before, after = (solve(each, PATIENT).report for each in (day, more))
    assert after.pax_left <= before.pax_left, describe(more)


@pytest.mark.parametrize("seed", range(300, 308))
def test_a_day_solved_to_the_end_has_one_text_whatever_the_threads_and_the_seed(seed):
    day, options = unpinned(seed), replace(PATIENT, rules=("best", "best", "v5")[seed % 3])
    first, second = (solve_with(PATIENTLY, day, o) for o in (options, replace(options, workers=2, seed=seed)))
    assert proven_values(first) == proven_values(second), describe(day)
    assert plan_text(first) == plan_text(second), describe(day)


def test_a_real_day_has_one_text_whatever_the_threads_the_seed_and_the_order_of_rows():
    day = CASES["caso_2026_02_27"].day
    reordered = replace(day, rows=day.rows[::-1], demand=day.demand[::-1])
    assert plan_text(solve(day, PATIENT)) == plan_text(solve(reordered, replace(PATIENT, workers=4, seed=7)))


def test_the_reasons_for_leaving_pax_do_not_depend_on_the_threads_or_the_seed():
    demand = {"PRB1": (1, 3), "M4": (0, 1), "B3": 2}
    day = make_day(["1905 06:30", "1930 07:10"], demand, small_boats(shift_end=7 * 60 + 54))
    options = (replace(PATIENT, rules="v5", workers=n, seed=seed) for n, seed in ((1, 0), (1, 2), (2, 0)))
    assert len({plan_text(solve_with(PATIENTLY, day, each)) for each in options}) == 1

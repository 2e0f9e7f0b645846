"""The ways in which the page plans a day. Each gives the saved day that has the plan."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from threading import Event

from domain.plan import Trip
from domain.result import Result
from domain.search import Options
from paxplan.app.checked_day import CheckedDay
from paxplan.app.found import found_of, with_result
from paxplan.app.lines import with_trips, with_whole_plan
from paxplan.app.storage.saved_day import Replanning, SavedDay
from paxplan.locks import solve_around
from paxplan.replanning import replan
from paxplan.whole_date import solve_moves

# Most improvements are overtaken before they are saved, so each comes as the way to make its saved day.
Improved = Callable[[Callable[[], SavedDay]], None]
Planner = Callable[[CheckedDay, Options, Improved, Event], SavedDay]


def whole_day(checked: CheckedDay, options: Options, improved: Improved, stop: Event) -> SavedDay:
    """Around the locked trips, if there are any."""
    result, locks = solve_around(
        checked.sound_day(),
        list(checked.trips.values()),
        checked.locked,
        options,
        lambda result, locks: improved(partial(with_result, checked, _so_far(result), locks)),
        stop,
    )
    return with_result(checked, result, locks)


def moves_alone(now: int) -> Planner:
    """Every line stays, and lines are added for the moves that they do not make."""

    def plan(checked: CheckedDay, options: Options, _: Improved, stop: Event) -> SavedDay:
        day, kept = checked.sound_day(), checked.sound_plan()
        result = solve_moves(day, kept, options, stop=stop, now=now)
        had = {_start(trip) for trip in kept.trips}
        new = [trip for trip in result.plan.planned if _start(trip) not in had]
        proven = bool(result.rounds) and all(it.status == "optimal" for it in result.rounds)
        found = found_of(checked, result, [*checked.trips.values(), *new])
        return replace(
            with_trips(checked.saved_day, day, {}, new), found=replace(found, proven=proven, way="moves")
        )

    return plan


def at_sea(asked: Replanning) -> Planner:
    """What has begun stays, and as little else changes as can."""

    def with_answer(checked: CheckedDay, result: Result) -> SavedDay:
        saved_day = with_whole_plan(checked.saved_day, checked.sound_day(), result.plan)
        found = found_of(checked, result, result.plan.planned)
        way = "kept" if result.status == "checked" else "replan"
        return replace(saved_day, replanning=asked, found=replace(found, way=way))

    def plan(checked: CheckedDay, options: Options, improved: Improved, stop: Event) -> SavedDay:
        result = replan(
            checked.sound_day(),
            checked.with_plan(asked.before).sound_plan(),
            asked.now,
            without=asked.without,
            at=asked.at,
            afresh=asked.afresh,
            options=options,
            on_improvement=lambda result: improved(partial(with_answer, checked, _so_far(result))),
            stop=stop,
        )
        return with_answer(checked, result)

    return plan


def _so_far(result: Result) -> Result:
    return replace(result, status="feasible")


def _start(trip: Trip) -> tuple[str, int]:
    return trip.boat.name, trip.departs

"""The ways to time settled trips, the one that the rules prefer first."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from domain.day import Day
from domain.duty import Duty
from domain.network import is_under_way
from domain.plan import Plan, Trip
from domain.result import Severity
from domain.roster import trips_by_row
from domain.search import Budget, Options
from domain.sent import has_the_same_calls
from postprocess.check import judge
from postprocess.departures import with_spells_chosen
from postprocess.duties import planned_duties, with_own_times
from postprocess.pickup_schedule import schedule_apart
from postprocess.queues import first_come_first_served
from postprocess.schedule import schedule
from preprocess.problem import build_problem

_MANY_TRIPS = 24  # sparing their waits takes so long that only the last plan gets it


class Timed(NamedTuple):
    trips: Sequence[Trip]
    settled: bool  # the rules allow no timing with less waiting


def timings(
    day: Day, fixed: Sequence[Duty], trips: Sequence[Trip], budget: Budget, thorough: bool
) -> Iterator[Timed]:
    """Only a `thorough` timing of a pickup has each trip leave at the very best time."""
    has_choices = bool(day.closures or day.tide or day.round or day.awaited)
    chosen = with_spells_chosen(day, trips) if has_choices else trips
    # Where these still wait at sea, leaving later would hold more people.
    pinned = [t for t in chosen if has_choices and not t.pickup and any(call.wait for call in t.calls)]
    if day.sent and (as_sent := _at_the_times_sent(day, chosen)):
        merged = [as_sent.get(trip, trip) for trip in chosen]
        if not has_choices or _time_lost(day, merged) <= _time_lost(day, chosen):
            yield from _within_their_spells(
                day, fixed, merged, [*pinned, *as_sent.values()], budget, thorough
            )
    yield from _within_their_spells(day, fixed, chosen, pinned, budget, thorough)
    if not budget.spent and (has_choices or has_new_rule_of_time()):
        yield from _by_the_model(day, fixed, trips, budget)


def has_new_rule_of_time() -> bool:
    """If so, only the last of the timings knows it."""
    from cp.time_constraints import has_new_rule

    return has_new_rule()


def _at_the_times_sent(day: Day, trips: Sequence[Trip]) -> dict[Trip, Trip]:
    """Each trip whose calls are those of one that was sent, and the same at that one's times."""
    sent, found = [trip for trip in day.sent or () if not trip.fixed], {}
    for trip in trips:
        same = (old for old in sent if old.boat.name == trip.boat.name and has_the_same_calls(old, trip))
        if old := next(same, None):
            sent.remove(old)
            in_time = old.departs >= day.now and day.row_of(old) is day.row_of(trip)
            if in_time and not is_under_way(day, trip):
                pairs = zip(trip.calls, old.calls, strict=True)
                calls = (
                    replace(new, wait=c.wait, not_before=max(new.not_before, c.not_before))
                    for new, c in pairs
                )
                found[trip] = replace(trip, departs=old.departs, calls=tuple(calls))
    return found


def _time_lost(day: Day, trips: Sequence[Trip]) -> tuple[int, ...]:
    """The goals that depend on the timing, and that come before keeping to what was sent."""
    report = judge(day, Plan((*day.fixed_trips, *trips)))
    return len(report.messages(Severity.LAST_RESORT)), report.held, report.late


def _within_their_spells(
    day: Day,
    fixed: Sequence[Duty],
    trips: Sequence[Trip],
    pinned: Sequence[Trip],
    budget: Budget,
    thorough: bool,
) -> Iterator[Timed]:
    duties = planned_duties(day, fixed, trips, as_typed=False, pinned=pinned)
    for timed in _scheduled(day, duties, trips, budget, thorough):
        yield Timed(with_own_times(day, duties, timed.trips), timed.settled)


def _scheduled(
    day: Day, duties: Sequence[Duty], trips: Sequence[Trip], budget: Budget, thorough: bool
) -> Iterator[Timed]:
    if day.pickup:
        apart = schedule_apart(duties, day.settings, late=not day.pickup.at_once)
        if thorough and not (apart and set(trips) <= set(apart)):
            yield from _by_the_solver(day, duties, budget)
        if apart is not None:
            yield Timed(apart, not any(call.wait for trip in apart if not trip.fixed for call in trip.calls))

    def has_time_to_spare_waits() -> bool:
        return len(duties) <= _MANY_TRIPS or (thorough and not budget.spent)

    for spare_waits in (has_time_to_spare_waits, lambda: False):
        if (in_turn := schedule(duties, day.settings, spare_waits)) is not None:
            yield Timed(in_turn, spare_waits() and not day.pickup)
    yield from _by_the_solver(day, duties, budget)


def _by_the_model(day: Day, fixed: Sequence[Duty], trips: Sequence[Trip], budget: Budget) -> Iterator[Timed]:
    from cp.retiming import retimed

    problem = build_problem(day, Options())
    if found := retimed(problem, trips_by_row(problem, trips), fixed, budget):
        yield Timed(found, False)


def timings_as_typed(
    day: Day, fixed: Sequence[Duty], trips: Sequence[Trip], budget: Budget
) -> Iterator[Timed]:
    """Departures stay as they are. The first timing heeds no limit, so there always is one."""
    duties = planned_duties(day, fixed, trips, as_typed=True)
    yield Timed(first_come_first_served(duties, day.settings), True)
    yield from _by_the_solver(day, duties, budget)


def _by_the_solver(day: Day, duties: Sequence[Duty], budget: Budget) -> Iterator[Timed]:
    if not budget.spent:
        from cp.landings import schedule_landings

        if found := schedule_landings(duties, day, budget):
            yield Timed(*found)

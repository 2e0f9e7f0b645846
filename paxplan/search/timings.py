"""The ways to time settled trips, the one that the rules prefer first."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from domain.day import Day
from domain.duty import Duty
from domain.plan import Trip
from domain.search import Budget
from postprocess.duties import planned_duties
from postprocess.pickup_schedule import schedule_apart
from postprocess.queues import first_come_first_served
from postprocess.schedule import schedule

_MANY_TRIPS = 24  # sparing their waits takes so long that only the last plan gets it


class Timed(NamedTuple):
    trips: Sequence[Trip]
    settled: bool  # the rules allow no timing with less waiting


def timings(
    day: Day, fixed: Sequence[Duty], trips: Sequence[Trip], budget: Budget, thorough: bool
) -> Iterator[Timed]:
    """Only a `thorough` timing of a pickup has each trip leave at the very best time."""
    duties, settings = planned_duties(day, fixed, trips, as_typed=False), day.settings
    if day.pickup:
        apart = schedule_apart(duties, settings, late=not day.pickup.at_once)
        if thorough and not (apart and set(trips) <= set(apart)):
            yield from _by_the_solver(day, duties, budget)
        if apart is not None:
            yield Timed(apart, not any(call.wait for trip in apart if not trip.fixed for call in trip.calls))

    def has_time_to_spare_waits() -> bool:
        return len(duties) <= _MANY_TRIPS or (thorough and not budget.spent)

    for spare_waits in (has_time_to_spare_waits, lambda: False):
        if (in_turn := schedule(duties, settings, spare_waits)) is not None:
            yield Timed(in_turn, spare_waits() and not day.pickup)
    yield from _by_the_solver(day, duties, budget)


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

"""What a checked plan scores on each goal."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property

from domain.goals import Goal, hub_priority, leaving_weight, urgency_weights
from domain.network import Arc, Slot
from domain.plan import Call, Trip
from domain.problem import Problem
from domain.result import Report, Severity
from domain.roster import Roster, arcs_of
from domain.score import secondary_score
from domain.sent import pax_changed, trips_changed
from domain.timing import CallTimes, timeline
from domain.units import ticks
from postprocess.check.messages import WISH_NOT_MET
from postprocess.check.pickup_messages import SHELTERED


class Scorecard:
    """Counts come from the checker's `report`, and times from the `roster`. Fixed routes are left out."""

    def __init__(self, problem: Problem, roster: Roster, report: Report) -> None:
        self.problem, self.roster, self.report = problem, roster, report
        self.trips = [trip for trips in roster for trip in trips]
        self.follow_ons = [trip for trips in roster for trip in trips[1:]]
        self._values: dict[Goal, int] = {}

    def __getitem__(self, goal: Goal) -> int:
        if goal not in self._values:
            self._values[goal] = _MEASURES[goal](self)
        return self._values[goal]

    @cached_property
    def arcs(self) -> dict[Slot, frozenset[Arc]]:
        return arcs_of(self.roster, self.problem)

    def timed_calls(self) -> Iterator[tuple[Trip, Call, CallTimes]]:
        for trip in self.trips:
            for call, times in zip(trip.calls, timeline(trip, self.problem.day.settings), strict=True):
                yield trip, call, times

    @cached_property
    def landings(self) -> list[tuple[str, int, int]]:
        """(place, minute alongside, people) of each landing offshore, later waits being spent in port."""
        landings, later_waits = [], 0
        for trip, call, times in self.timed_calls():
            later_waits = (
                sum(c.wait for c in trip.calls) if call is trip.calls[0] else later_waits - call.wait
            )
            if call.landing and call.place != self.problem.field.terminal:
                landings.append(
                    (call.place, times.starts + trip.boat.approach_minutes + later_waits, call.landing)
                )
        return landings

    def last_arrival(self, place: str) -> int:
        return max((minute for at, minute, _ in self.landings if at == place), default=0)


def _pinned_left(card: Scorecard) -> int:
    day = card.problem.day
    pinned = {pin.place for pin in day.pins}
    return sum(
        m.count for m in card.report.unserved if day.row_place((m.origin, m.destination or "")) in pinned
    )


def _priority_left(card: Scorecard) -> int:
    return sum(
        m.count * leaving_weight(card.problem, (m.origin, m.destination or "")) for m in card.report.unserved
    )


def _last_resorts(card: Scorecard) -> int:
    """Taking people to shelter has a stage of its own."""
    return sum(message.template is not SHELTERED for message in card.report.messages(Severity.LAST_RESORT))


def _second_trips(card: Scorecard) -> int:
    return sum(any(map(card.problem.field.is_platform, trip.places)) for trip in card.follow_ons)


def _boats(card: Scorecard) -> int:
    return len({trip.boat.name for trip in card.trips})


def _cost(card: Scorecard) -> int:
    return card.report.cost_ticks - card.report.distance + card.report.planned_distance


def _sheltered_elsewhere(card: Scorecard) -> int:
    taken = zip(card.report.sheltered, card.report.shelters, strict=True)
    return sum(move.count for move, shelter in taken if shelter != card.problem.field.hub)


def _landing_minutes(card: Scorecard) -> int:
    """At the plan's real times."""
    return sum(
        call.landing * times.ends
        for trip in card.report.plan.planned
        for call, times in zip(trip.calls, timeline(trip, card.problem.day.settings), strict=True)
    )


def _wishes(card: Scorecard) -> int:
    notes = card.report.messages(Severity.NOTE)
    unmet = {(note.fields["place"], note.fields["boat"]) for note in notes if note.template is WISH_NOT_MET}
    return sum(wish.weight for wish in card.problem.day.wishes if (wish.place, wish.boat) in unmet)


def _priority_time(card: Scorecard) -> int:
    return sum(weight * card.last_arrival(place) for place, weight in urgency_weights(card.problem).items())


def _hub_priority_missed(card: Scorecard) -> int:
    """The priority of the hub pax that the first trip to reach the hub does not take."""
    day, hub = card.problem.day, card.problem.field.hub
    at_hub = [
        (times.arrives, -sum(other.landing_from(hub) * day.weight(other.place) for other in trip.calls))
        for trip, call, times in card.timed_calls()
        if call.place == hub and call is not trip.calls[0] and (call.boards or call.lands)
    ]
    return hub_priority(card.problem) + min(at_hub, default=(0, 0))[1]


def _secondary(card: Scorecard) -> int:
    """The operators' score, plus what it ignores on a crew change: the delay of shuttled pax."""
    problem, day = card.problem, card.problem.day
    shuttled = sum(
        (trip.departs - problem.rows[0].departs) * call.landing
        for trip in card.follow_ons
        for call in trip.calls
        if day.crew_change and not day.field.is_platform(call.place)
    )
    return (
        secondary_score(card.trips, day, len(problem.rows)) + ticks(day.settings.score.pax_arrival) * shuttled
    )


def _work_lost(card: Scorecard) -> int:
    day = card.problem.day
    assert day.pickup
    return sum(
        call.boarding * (day.weight(call.place) or 1) * (day.pickup.deadline - times.starts)
        for _, call, times in card.timed_calls()
    )


def _uneven_loads(card: Scorecard) -> int:
    terminal = card.problem.field.terminal
    return sum(call.landing**2 for trip in card.trips for call in trip.calls if call.place == terminal)


_MEASURES: Mapping[Goal, Callable[[Scorecard], int]] = {
    Goal.PINS: _pinned_left,
    Goal.UNSHELTERED: lambda card: sum(card.report.unsheltered.values()),
    Goal.LEFT: lambda card: card.report.pax_left,
    Goal.LEFT_PRIORITY: _priority_left,
    Goal.LAST_RESORTS: _last_resorts,
    Goal.TRIPS: lambda card: len(card.follow_ons),
    Goal.SECOND_TRIPS: _second_trips,
    Goal.HELD: lambda card: card.report.held,
    Goal.LATE: lambda card: card.report.late,
    Goal.CHANGED: lambda card: pax_changed(card.problem, card.roster),
    Goal.CHANGED_TRIPS: lambda card: trips_changed(card.problem, card.roster),
    Goal.BENT: lambda card: len(card.report.messages(Severity.BENT)),
    Goal.IDLE: lambda card: len({row.boat.name for row in card.problem.rows}) - _boats(card),
    Goal.COST: _cost,
    Goal.OTHER_SHELTER: _sheltered_elsewhere,
    Goal.LANDINGS: _landing_minutes,
    Goal.WISHES: _wishes,
    Goal.PRIORITY_TIME: _priority_time,
    Goal.ARRIVAL_TIME: lambda card: sum(minute * people for _, minute, people in card.landings),
    Goal.HUB_PRIORITY: _hub_priority_missed,
    Goal.SECONDARY: _secondary,
    Goal.WORK_LOST: _work_lost,
    Goal.FINISH: lambda card: max(
        (times.ends for _, call, times in card.timed_calls() if call.lands), default=0
    ),
    Goal.EVEN_LOADS: _uneven_loads,
    Goal.MILES: lambda card: card.report.planned_distance,
    Goal.BOATS: _boats,
}

"""A plan's service, arrivals and waiting."""

from collections import Counter
from dataclasses import replace

from domain.plan import Call, Move, Trip
from domain.timing import approach_minutes, timeline
from postprocess.check.case import Case
from postprocess.check.spells import held_in_a_morning, held_in_a_pickup


def service(case: Case) -> int:
    """Minutes from the last landing at each fully served platform to the end of the shift."""
    if case.day.pickup or case.day.round:
        return 0
    complete = {place for _, place in case.wanted} - {place for _, place in case.unserved}
    finished: dict[str, int] = {}
    for voyage in case.voyages:
        nominal = timeline(_nominal(case, voyage.trip), case.day.settings)
        for call, times in zip(voyage.trip.calls, nominal, strict=True):
            if call.place in complete and case.field.is_platform(call.place) and case.demand_landed(call):
                finished[call.place] = max(times.ends, finished.get(call.place, 0))
    return sum(max(0, case.day.rules.shift_end - ends) for ends in finished.values())


def _nominal(case: Case, trip: Trip) -> Trip:
    """The trip with no waits, and no time for pax of a place that is no origin."""

    def of_the_day(moves: tuple[Move, ...]) -> tuple[Move, ...]:
        return tuple(move for move in moves if move.origin in case.day.column_places)

    calls = (Call(call.place, of_the_day(call.boards), of_the_day(call.lands)) for call in trip.calls)
    return replace(trip, calls=tuple(calls))


def arrivals(case: Case) -> dict[str, int]:
    """When the last boat that lands pax at each place is alongside. The night shift's does not count."""
    latest: dict[str, int] = {}
    for voyage in case.voyages:
        night_shift = not case.day.pickup and case.rules != "v4" and case.day.carries_night_shift(voyage.trip)
        for call, times in () if voyage in case.cannot_sail else voyage.timed_calls():
            if case.demand_landed(call) and not (night_shift and call.place != case.field.terminal):
                approach = approach_minutes(voyage.trip, call, case.day.settings)
                latest[call.place] = max(times.starts + approach, latest.get(call.place, 0))
    return latest


def waiting(case: Case) -> int:
    """Pax-minutes spent waiting at sea."""
    return sum(
        (t.starts - t.arrives) * aboard for voyage in case.voyages for _, t, aboard in voyage.approaches()
    )


def held(case: Case) -> int:
    """Pax of the planned trips whose working day a closed spell cuts short."""
    day = case.day
    if not (day.closures or day.tide) or day.round or (day.pickup and day.pickup.at_once):
        return 0
    if day.pickup:
        return sum(held_in_a_pickup(day, voyage, day.pickup.deadline) for voyage in case.planned)
    return sum(held_in_a_morning(day, voyage, case.due(voyage)) for voyage in case.planned)


def carried(case: Case) -> dict[str, int]:
    """Pax of the demand who are delivered: by origin, or in a pickup by home."""
    by_base = Counter(dict.fromkeys(case.day.column_places, 0))
    for (origin, destination), count in (case.wanted - case.unserved).items():
        by_base[destination if case.day.pickup else origin] += count
    return dict(by_base)


def extra_calls(case: Case) -> int:
    """Planned calls at a platform that is no base, after the first one there."""
    places = [call.place for v in case.planned for call in v.working_calls if call.place not in case.bases]
    return len(places) - len(set(places))


def call_costs(case: Case) -> int:
    """What the planned trips pay for coming alongside, in ticks."""
    terminal = case.field.terminal
    return sum(
        v.trip.boat.call_cost for v in case.planned for call in v.working_calls if call.place != terminal
    )

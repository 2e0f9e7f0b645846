"""The checker's own replay of a pickup: who is not at home when the last line has ended.

It shares no logic with `domain/replay.py`, from which the pickup's day was made, nor with the relays.
"""

from collections import Counter
from itertools import groupby

from domain.day import Day, PaxCounts, by_group, landed
from domain.plan import Move, Plan, Trip
from domain.timing import timeline


def away_at_night(day: Day, plan: Plan) -> tuple[Move, ...]:
    """Each is (where they are, their home, how many). The plan is timed."""
    waiting = day.wanted()
    night_shift, seats_to_come = by_group(day.night_shift), landed(plan.trips)
    set_down: Counter[tuple[str, str, str, str | None]] = Counter()
    for down in plan.replanned.set_down if plan.replanned else ():
        set_down[down.boat, down.move.origin, down.place, down.move.destination] += down.move.count
    arriving: dict[tuple[int, int], Counter[str]] = {}  # homes, by line and call

    def board(trip: Trip, origin: str, place: str, count: int) -> Counter[str]:
        homes: Counter[str] = Counter()

        def take(home: str, most: int) -> None:
            homes[home] += (taken := max(0, min(most, count - homes.total(), waiting[origin, home])))
            waiting[origin, home] -= taken

        seats_to_come[origin, place] -= count
        others = [home for at, home in waiting if at == origin and home != place]
        for home in others:
            take(home, set_down[trip.boat.name, origin, place, home])
            set_down[trip.boat.name, origin, place, home] -= homes[home]
        take(place, count)
        stay = min(count - homes.total(), night_shift[origin, place])
        night_shift[origin, place] -= stay
        homes[place] += stay
        if not day.has_beds(origin) and not (trip.fixed and place == day.field.terminal):
            for home in others:
                take(home, waiting[origin, home] - seats_to_come[origin, home])
            for home in others:
                take(home, count)
        homes[place if day.has_beds(place) else origin] += count - homes.total()
        return homes

    for _, calls in groupby(_calls(day, plan), key=lambda call: call[0]):
        at_once = list(calls)
        for _, line, index in at_once:
            for home, count in arriving.pop((line, index), Counter()).items():
                waiting[plan.trips[line].places[index], home] += count
        for _, line, index in at_once:
            trip = plan.trips[line]
            for later, origin, count in _boarded_at(trip, index):
                arriving.setdefault((line, later), Counter()).update(
                    board(trip, origin, trip.places[later], count)
                )
    return _moves(waiting)


def _calls(day: Day, plan: Plan) -> list[tuple[int, int, int]]:
    """When each call ends, its line and its place in the line."""
    lines = enumerate(timeline(trip, day.settings) for trip in plan.trips)
    return sorted((times.ends, line, index) for line, calls in lines for index, times in enumerate(calls))


def _boarded_at(trip: Trip, index: int) -> list[tuple[int, str, int]]:
    """The later calls that land people who boarded at this one, which is their origin's last before them."""
    origin, found = trip.places[index], []
    for later in range(index + 1, len(trip.calls)):
        if count := trip.calls[later].landing_from(origin):
            found.append((later, origin, count))
        if trip.places[later] == origin:
            break
    return found


def _moves(waiting: PaxCounts) -> tuple[Move, ...]:
    return tuple(Move(place, home, count) for (place, home), count in (+waiting).items() if place != home)

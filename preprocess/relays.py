"""People whom one boat leaves short of where they are going, and who wait there for another.

A broken boat sets its people down, and a pickup's fixed route may take some to shelter. The model and the
checker know only groups that go in one boat, so such a journey becomes two groups, and the second is awaited.
"""

from collections import Counter
from dataclasses import replace

from domain.day import Day, PaxCounts, TimedMove, by_group, demand_rows
from domain.plan import Plan
from domain.rides import Ride, rides
from domain.text import Message, Template
from domain.units import clock

WAIT_THERE = Template(
    "relay_waits",
    "{boat} ({time}) takes {count} pax who sleep at {home} from {origin} to {place}. They wait there from "
    "{minute}.",
    "{boat} ({time}) leva de {origin} para {place} {count} pax que dormem em {home}. Eles esperam lá a "
    "partir das {minute}.",
)


def with_relays(day: Day, plan: Plan | None = None) -> Day:
    """The day itself if there is none. A `plan` that was made again tells who was set down."""
    relays = _Relays(day)
    if day.pickup and day.fixed_trips:
        relays.follow_fixed_routes()
    for ride in rides(plan, day.settings) if plan and plan.replanned else ():
        if ride.set_down and ride.trip.move:
            relays.split_move(ride)
        elif ride.set_down:
            relays.split(ride, ride.bound_for, ride.count)
    return relays.day()


class _Relays:
    def __init__(self, day: Day) -> None:
        self._day, self._demand, self._moves = day, day.wanted(), list(day.moves)
        self._awaited: list[TimedMove] = []
        self._notes: list[Message] = []

    def day(self) -> Day:
        day = self._day
        if not self._awaited and tuple(self._moves) == day.moves:
            return day
        ashore = self._demand[day.field.hub, day.field.terminal]
        return replace(
            day,
            demand=demand_rows(self._demand, day),
            relieved=min(day.relieved, ashore),
            moves=tuple(self._moves),
            origins=day.date_origins,
            awaited=tuple(self._awaited),
            notes=(*day.notes, *self._notes),
        )

    def split(self, ride: Ride, destination: str, count: int) -> None:
        """`count` of the ride's people go on to `destination` from where it lands them."""
        whole = ride.origin, destination
        self._demand[whole] = max(0, self._demand[whole] - count)
        self._demand[ride.origin, ride.lands_at] += count if ride.origin != ride.lands_at else 0
        self._await(ride, destination, count)

    def split_move(self, ride: Ride) -> None:
        rest = ride.count
        for move in sorted(self._moves, key=lambda move: move.ready):
            if move.group == ride.group and (count := min(rest, move.count)):
                self._moves.remove(move)
                parts = (
                    replace(move, count=move.count - count),
                    replace(move, count=count, destination=ride.lands_at, boat=None),
                    replace(move, count=count, origin=ride.lands_at, ready=ride.landing.ends, boat=None),
                )
                self._moves += [part for part in parts if part.count and part.origin != part.destination]
                rest -= count

    def follow_fixed_routes(self) -> None:
        """Where there are no beds, those who board are those who wait, and those who land must not stay."""
        day = self._day
        waiting, night_shift = day.wanted(), by_group(day.night_shift)
        for ride in rides(Plan(day.fixed_trips), day.settings):
            rest = ride.count - _take(waiting, ride.group, ride.count)
            rest -= _take(night_shift, ride.group, rest)
            if ride.lands_at in (day.field.terminal, ride.origin):
                continue
            homes = () if day.has_beds(ride.origin) else [to for at, to in waiting if at == ride.origin]
            onward: Counter[str] = Counter()
            for home in homes:
                if count := _take(waiting, (ride.origin, home), rest - onward.total()):
                    self.split(ride, home, count)
                    onward[home] += count
            if (rest := rest - onward.total()) and not day.has_beds(ride.lands_at):
                self._await(ride, ride.origin, rest)
                onward[ride.origin] += rest
            for home, count in onward.items():
                waiting[ride.lands_at, home] += count
                self._notes.append(_waits_there(ride, home, count))

    def _await(self, ride: Ride, destination: str, count: int) -> None:
        self._demand[ride.lands_at, destination] += count
        self._awaited.append(TimedMove(ride.landing.ends, ride.lands_at, destination, count))


def _take(counts: PaxCounts, group: tuple[str, str], most: int) -> int:
    taken = min(most, counts[group])
    counts[group] -= taken
    return taken


def _waits_there(ride: Ride, home: str, count: int) -> Message:
    line = {"boat": ride.trip.boat.name, "time": clock(ride.trip.departs), "minute": clock(ride.landing.ends)}
    return WAIT_THERE(**line, count=count, origin=ride.origin, place=ride.lands_at, home=home)

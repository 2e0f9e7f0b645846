"""Changes to a day that a dispatcher could make, the least disruptive first."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count, islice

from domain.day import BoatRow, Day, Demand
from domain.fleet import Boat
from domain.rules import RuleSet
from domain.text import Message
from domain.units import clock
from paxplan.search.reasons import messages

_HOURS_EARLIER = (1, 3)
_SHIFT_MINUTES = 9 * 60  # to suggest a departure on a day with no free boat


@dataclass(frozen=True)
class Change:
    """If `day` mends the fault, `cause` is what lay behind it."""

    day: Day
    text: Message
    cause: Message | None = None
    rules: RuleSet | None = None


def lifted_limits(day: Day, place: str | None = None) -> Iterator[Change]:
    """Each of the dispatcher's own limits lifted in turn, beginning with those at `place`."""
    if place is not None and place in day.windows:
        window = day.windows[place]
        cause = messages.WINDOW(place=place, opens=clock(window.opens), closes=clock(window.closes))
        yield replace(opened(day, (place,)), cause=cause)
    if day.rules.max_wait is not None:
        cause = messages.WAIT_LIMIT(minutes=day.rules.max_wait)
        yield Change(_with_rules(day, max_wait=None), messages.WITHOUT_WAIT_LIMIT(), cause)
    if day.rules.max_calls is not None:
        cause = messages.CALL_LIMIT(calls=day.rules.max_calls)
        yield Change(_with_rules(day, max_calls=None), messages.WITHOUT_CALL_LIMIT(), cause)
    if day.pickup and day.pickup.max_trips is not None:
        cause = messages.TRIP_LIMIT(trips=day.pickup.max_trips)
        yield Change(
            replace(day, pickup=replace(day.pickup, max_trips=None)), messages.WITHOUT_TRIP_LIMIT(), cause
        )
    if day.pins:
        yield Change(replace(day, pins=()), messages.WITHOUT_PINS(), messages.PINS())
    if day.windows.keys() - {place}:
        places = tuple(day.windows)
        yield replace(opened(day, places), cause=messages.OTHER_WINDOWS(places=places))


def opened(day: Day, places: tuple[str, ...]) -> Change:
    windows = {place: window for place, window in day.windows.items() if place not in places}
    return Change(
        replace(day, windows=windows, closed=day.closed - set(places)), messages.WITH_OPEN(places=places)
    )


def more_time(day: Day) -> Iterator[Change]:
    """One more trip for each boat, a later row given up, or an earlier start."""
    trips = day.rules.max_trips
    cause = messages.TRIP_LIMIT(trips=trips)
    yield Change(_with_rules(day, max_trips=trips + 1), messages.WITH_TRIPS(trips=trips + 1), cause)
    for row in day.rows:
        if any(free.boat == row.boat and free.departs < row.departs for free in day.free_rows):
            fields = {"boat": row.boat.name, "time": clock(row.departs)}
            rows = tuple(other for other in day.rows if other is not row)
            yield Change(replace(day, rows=rows), messages.WITHOUT_ROW(**fields), messages.NEXT_ROW(**fields))
    to_the_morning = -((_shift_start(day) - min((row.departs for row in day.free_rows), default=0)) // 60)
    for hours in (*_HOURS_EARLIER, *([to_the_morning] if to_the_morning > max(_HOURS_EARLIER) else [])):
        if day.free_rows and all(row.departs >= 60 * hours for row in day.free_rows):
            rows = tuple(
                row if row.fixed else replace(row, departs=row.departs - 60 * hours) for row in day.rows
            )
            cause = messages.SHIFT_ENDS(time=clock(day.rules.shift_end))
            yield Change(replace(day, rows=rows), messages.WITH_EARLIER_BOATS(hours=hours), cause)


def spare_boats(day: Day) -> Iterator[Change]:
    """Each boat of a pickup that is listed as unavailable."""
    for boat in day.unavailable:
        row = next((row for row in day.spares if row.boat == boat), BoatRow(boat, 0))
        yield Change(
            _with_rows(day, [row]), messages.WITH_SPARE_BOAT(boat=boat.name, place=day.start_of(row))
        )


def more_boats(day: Day, pax: int) -> Iterator[Change]:
    """One spare boat of each size, and then as many small ones as `pax` could need."""
    busy = {row.boat.name for row in day.rows}
    spare = [
        boat for boat in dict.fromkeys((*day.unavailable, *day.settings.fleet.boats)) if boat.name not in busy
    ]
    usual = day.settings.fleet.kind_of("").model
    unlisted = (replace(usual, name=f"{usual.name.upper()} +{number}") for number in count(1))
    needed = -(-pax // usual.seats) + 1
    small = [*(boat for boat in spare if not boat.needs_gangway), *islice(unlisted, needed)]
    large = [boat for boat in spare if boat.needs_gangway]
    for number in sorted({1, 2, needed - 1, needed} - {0}):
        yield _with_boats(day, small[:number])
    if large:
        yield _with_boats(day, large[:1])


def _with_boats(day: Day, boats: list[Boat]) -> Change:
    in_the_shift = (row.departs for row in day.free_rows if row.departs < day.rules.shift_end)
    departs = day.pickup.earliest if day.pickup else min(in_the_shift, default=_shift_start(day))
    more = _with_rows(day, [BoatRow(boat, departs) for boat in boats])
    return Change(more, messages.WITH_BOATS(boats=tuple(boat.name for boat in boats), time=clock(departs)))


def _with_rows(day: Day, rows: list[BoatRow]) -> Day:
    boats = {row.boat for row in rows}
    return replace(
        day,
        rows=(*day.rows, *rows),
        unavailable=tuple(boat for boat in day.unavailable if boat not in boats),
        spares=tuple(row for row in day.spares if row.boat not in boats),
    )


def _shift_start(day: Day) -> int:
    return max(0, day.rules.shift_end - _SHIFT_MINUTES)


def fewer_pax(day: Day, places: tuple[str, ...], excess: int) -> Iterator[Change]:
    """The largest group of these places, made smaller."""
    rows = (row for row in day.demand if row.place in places)
    groups = [(pax, origin, row) for row in rows for origin, pax in row.columns(day.field).items()]
    pax, origin, row = max(groups, key=lambda group: group[0])
    if pax >= excess > 0:
        smaller = Demand.of(
            row.place, row.columns(day.field) | {origin: pax - excess}, day.field, row.priority
        )
        demand = tuple(smaller if other is row else other for other in day.demand)
        yield Change(replace(day, demand=demand), messages.WITH_FEWER_PAX(count=excess, place=row.place))


def _with_rules(day: Day, **changed: int | None) -> Day:
    rules = replace(day.rules, **changed)  # type: ignore[arg-type]
    return replace(day, settings=replace(day.settings, rules=rules))

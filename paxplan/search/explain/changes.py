"""Changes to a day that a dispatcher could make, the least disruptive first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, count, islice

from domain.day import BoatRow, Day, Demand, Group
from domain.fleet import Boat
from domain.notation import format_route
from domain.plan import Move, Trip
from domain.rules import RuleSet
from domain.text import Message
from domain.timing import timeline
from domain.units import clock
from paxplan.search.explain import messages

_HOURS_EARLIER = (1, 3)
_SHIFT_MINUTES = 9 * 60  # to suggest a departure on a day with no free boat


@dataclass(frozen=True)
class Change:
    """If `day` mends the fault, `cause` is what lay behind it."""

    day: Day
    text: Message
    cause: Message | None = None
    rules: RuleSet | None = None

    @property
    def adds_boats(self) -> bool:
        return self.cause == messages.TOO_FEW_BOATS()


def for_more_pax(day: Day, pax: int, group: Group | None = None) -> Iterator[Change]:
    """All that might give the free boats room for so many more, or for this group of them."""
    limits = list(lifted_limits(day, group))
    with_boats = (both for limit in limits for both in _and_more_boats(limit, pax))
    return chain(limits, more_time(day), more_boats(day, pax), with_boats)


def reopening(day: Day, group: Group, pax: int) -> Iterator[Change]:
    """The group's closed places opened, and then every other place too."""
    closed = tuple(place for place in group[::-1] if place in day.closed or place in _with_spells(day))
    for places in dict.fromkeys((closed, tuple(dict.fromkeys((*closed, *_with_spells(day)))))):
        yield _opened(day, places)
        yield from _and_more_boats(_opened(day, places), pax)


def lifted_limits(day: Day, group: Group | None = None) -> Iterator[Change]:
    """Each limit of the date lifted in turn, beginning with those at the group's own places."""
    own = [place for place in (group or ())[::-1] if place in _with_spells(day)]
    for place in own:
        yield replace(_opened(day, (place,)), cause=_why_shut(day, place))
    for move in day.round:
        if move.boat and group in (None, move.group):
            moves = tuple(replace(other, boat=None) if other is move else other for other in day.round)
            fields = {"boat": move.boat, "origin": move.origin, "place": move.destination}
            yield Change(
                replace(day, round=moves),
                messages.WITH_ANY_BOAT(**fields),
                messages.BOUND_TO_A_BOAT(**fields),
            )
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
    if set(places := _with_spells(day)) != set(own) or len(own) > 1:
        template = messages.OTHER_CLOSURES if day.closures else messages.OTHER_WINDOWS
        yield replace(_opened(day, places), cause=template(places=places))


def without_the_tide(day: Day) -> Iterator[Change]:
    """Nobody can do this, so it shows a cause and is never a cure."""
    if day.tide and day.tide.low_waters:
        yield Change(replace(day, tide=None), messages.AT_HIGH_WATER())


def _with_spells(day: Day) -> tuple[str, ...]:
    """The places that the dispatcher has given a window or a closure."""
    return tuple(dict.fromkeys((*day.windows, *(closure.place for closure in day.closures))))


def _why_shut(day: Day, place: str) -> Message:
    if window := day.windows.get(place):
        return messages.WINDOW(place=place, opens=clock(window.opens), closes=clock(window.closes))
    closures = [closure for closure in day.closures if closure.place == place]
    if barred := tuple(closure.boats for closure in closures if closure.all_day and closure.boats):
        return messages.CLOSED_TO_SOME(place=place, boats=barred)
    spells = tuple(messages.SPELL(begins=clock(c.begins), ends=clock(c.ends)) for c in closures)
    return messages.CLOSED_SPELL(place=place, spells=spells)


def _opened(day: Day, places: tuple[str, ...]) -> Change:
    windows = {place: window for place, window in day.windows.items() if place not in places}
    closures = tuple(closure for closure in day.closures if closure.place not in places)
    opened = replace(day, windows=windows, closures=closures, closed=day.closed - set(places))
    return Change(opened, messages.WITH_OPEN(places=places))


def later_deadline(day: Day) -> Change:
    """To this day's deadline, as if it had been asked for."""
    assert day.pickup
    later, time = replace(day, pickup=replace(day.pickup, asked_deadline=None)), clock(day.pickup.deadline)
    text, sunset = messages.WITH_DEADLINE(time=time), day.pickup.sunset
    if sunset is not None and day.pickup.deadline > sunset:
        text = messages.WITH_DEADLINE_AFTER_DARK(time=time, sunset=clock(sunset))
    return Change(later, text, messages.TOO_LITTLE_TIME())


def free_seats(day: Day, left: Iterable[Move]) -> Iterator[Change]:
    """For each fixed route, those left whom it has seats for, between calls that it makes anyway."""
    left = list(left)
    for row in day.rows:
        if not row.fixed or (day.carries_night_shift(row.fixed) and not (day.pickup or day.round)):
            continue
        trip, seated = day.fixed_trips[[other for other in day.rows if other.fixed].index(row)], list[Move]()
        for move in left:
            trip, pax = _with_seats_for(day, trip, move)
            seated += [replace(move, count=pax)] if pax else []
        if not seated:
            continue
        trip = replace(trip, typed=format_route(trip.calls, day.field, day.notation), pickup=row.fixed.pickup)
        changed = replace(day, rows=tuple(replace(r, fixed=trip) if r is row else r for r in day.rows))
        if day.round or day.sent is not None:  # there, a fixed route takes nothing off the demand
            changed = _without_pax(changed, seated)
        groups = tuple(
            messages.GROUP(count=m.count, origin=m.origin, place=str(m.destination)) for m in seated
        )
        yield Change(
            changed, messages.WITH_FREE_SEATS(boat=row.boat.name, time=clock(row.departs), groups=groups)
        )


def _with_seats_for(day: Day, trip: Trip, move: Move) -> tuple[Trip, int]:
    """The route with as many of these as fit, and how many that is."""
    times, places = timeline(trip, day.settings), trip.places
    ready = max([day.now, *(m.ready for m in day.round if m.group == (move.origin, move.destination))])
    rides = [
        (min(move.count, trip.boat.seats - max(trip.loads[boards:lands])), boards, lands)
        for boards, origin in enumerate(places)
        for lands in range(boards + 1, len(places))
        if (origin, places[lands]) == (move.origin, move.destination)
        and origin not in places[boards + 1 : lands]
        and times[boards].starts >= ready
    ]
    pax, boards, lands = max(rides, default=(0, 0, 0))
    if pax <= 0:
        return trip, 0
    calls, more = list(trip.calls), Move(move.origin, move.destination, pax)
    calls[boards] = replace(calls[boards], boards=(*calls[boards].boards, more))
    calls[lands] = replace(calls[lands], lands=(*calls[lands].lands, more))
    return replace(trip, calls=tuple(calls)), pax


def _without_pax(day: Day, gone: Iterable[Move]) -> Day:
    demand, moves = {row.place: row for row in day.demand}, list(day.round)
    for move in gone:
        group = move.origin, str(move.destination)
        place, column = group if day.pickup else group[::-1]
        columns = demand[place].columns(day.field)
        columns[column] = max(0, columns[column] - move.count)
        demand[place] = Demand.of(place, columns, day.field, demand[place].priority)
        moves = [replace(m, count=m.count - move.count) if m.group == group else m for m in moves]
    return replace(day, demand=tuple(demand.values()), round=tuple(m for m in moves if m.count > 0))


def more_time(day: Day) -> Iterator[Change]:
    """One more trip for each boat, a later row given up, or an earlier start."""
    trips = day.rules.max_trips
    for more in (trips + 1, trips + 2):
        cause = messages.TRIP_LIMIT(trips=trips)
        yield Change(_with_rules(day, max_trips=more), messages.WITH_TRIPS(trips=more), cause)
    for row in day.rows:
        if any(free.boat == row.boat and free.departs < row.departs for free in day.free_rows):
            fields = {"boat": row.boat.name, "time": clock(row.departs)}
            rows = tuple(other for other in day.rows if other is not row)
            yield Change(replace(day, rows=rows), messages.WITHOUT_ROW(**fields), messages.NEXT_ROW(**fields))
    if day.round or day.sent is not None:  # the boats' times are facts
        return
    to_the_morning = -((_shift_start(day) - min((row.departs for row in day.free_rows), default=0)) // 60)
    for hours in (*_HOURS_EARLIER, *([to_the_morning] if to_the_morning > max(_HOURS_EARLIER) else [])):
        if day.free_rows and all(row.departs >= 60 * hours for row in day.free_rows):
            rows = tuple(
                row if row.fixed else replace(row, departs=row.departs - 60 * hours) for row in day.rows
            )
            cause = messages.SHIFT_ENDS(time=clock(day.rules.shift_end))
            yield Change(replace(day, rows=rows), messages.WITH_EARLIER_BOATS(hours=hours), cause)


def spare_boats(day: Day) -> Iterator[Change]:
    """Each boat of a pickup that is listed as unavailable, unless it has just broken down."""
    for boat in (boat for boat in day.unavailable if boat.name not in day.broken):
        row = next((row for row in day.spares if row.boat == boat), BoatRow(boat, 0))
        text = messages.WITH_SPARE_BOAT(boat=boat.name, place=day.start_of(row))
        yield Change(_with_rows(day, [replace(row, departs=max(row.departs, day.now))]), text)


def more_boats(day: Day, pax: int) -> Iterator[Change]:
    """One spare boat of each size, and then as many small ones as `pax` could need."""
    busy = {row.boat.name for row in day.rows} | day.broken
    listed = dict.fromkeys((*day.unavailable, *map(day.slowed, day.settings.fleet.boats)))
    spare = [boat for boat in listed if boat.name not in busy]
    usual = day.slowed(day.settings.fleet.kind_of("").model)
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
    departs = max(departs, day.now)
    text = messages.WITH_BOATS(boats=tuple(boat.name for boat in boats), time=clock(departs))
    return Change(_with_rows(day, [BoatRow(boat, departs) for boat in boats]), text, messages.TOO_FEW_BOATS())


def _and_more_boats(first: Change, pax: int) -> Iterator[Change]:
    for boats in more_boats(first.day, pax):
        yield Change(boats.day, messages.WITH_BOATS_TOO(first=first.text, **boats.text.fields), first.cause)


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

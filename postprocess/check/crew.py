"""The rules of a crew-change day."""

from collections.abc import Iterator

from domain.day import BoatRow
from domain.result import Finding
from domain.spells import END_OF_DATE
from domain.text import Message
from domain.timing import CallTimes, people_minutes, sailing_minutes
from domain.units import clock
from postprocess.check import messages
from postprocess.check.case import Case
from postprocess.check.voyage import Voyage


def first_boat_is_dedicated(case: Case) -> Iterator[Finding]:
    """Of the small boats with time for it, one of the earliest sails only to the hub and back, full."""
    if not case.day.crew_change or case.now:
        return
    able = [row for row in case.day.free_rows if _has_time(case, row)]
    earliest = [row for row in able if row.departs == min(other.departs for other in able)]
    slips = [
        _slip(case, row) for row in sorted(earliest, key=lambda row: (not case.of_row(row), row.boat.name))
    ]
    if slips and slips[0] and all(slips):
        yield Finding(case.last_resort, slips[0])


def _full_loads(case: Case, row: BoatRow) -> tuple[int, int]:
    terminal, hub, seats = case.field.terminal, case.field.hub, row.boat.seats
    return min(seats, case.remaining[terminal, hub]), min(seats, case.remaining[hub, terminal])


def _has_time(case: Case, row: BoatRow) -> bool:
    day, terminal, hub, boat = case.day, case.field.terminal, case.field.hub, row.boat
    out, back = _full_loads(case, row)
    if boat.needs_gangway or row.under_way or day.start_of(row) != terminal or not out + back:
        return False

    def sailing(here: str, there: str) -> int:
        return sailing_minutes(boat, case.field.distances[here][there])

    def call_ends(place: str, arrives: int, minutes: int) -> int:
        fits = (s for s in day.open_spells(boat, place) if max(arrives, s.opens) + minutes <= s.closes)
        return next((max(arrives, spell.opens) + minutes for spell in fits), END_OF_DATE)

    departs = call_ends(terminal, row.departs, 1) - 1 if out else row.departs
    at_hub = boat.approach_minutes + people_minutes(boat, out + back, day.rules)
    leaves = call_ends(hub, departs + sailing(terminal, hub), at_hub)
    home = call_ends(terminal, leaves + sailing(hub, terminal), people_minutes(boat, back, day.rules))
    following = day.next_row(row)
    if following and home + sailing(terminal, day.start_of(following)) > following.departs:
        return False
    return (not out or leaves <= day.rules.shift_end) and home < END_OF_DATE


def _slip(case: Case, row: BoatRow) -> Message | None:
    terminal, hub, voyages = case.field.terminal, case.field.hub, case.of_row(row)
    who = voyages[0].who if voyages else {"boat": row.boat.name, "time": clock(row.departs)}
    if not voyages or voyages[0].trip.places != (terminal, hub, terminal):
        return messages.CREW_NOT_DEDICATED(**who, terminal=terminal, hub=hub)
    for call, full in zip(voyages[0].trip.calls[1:], _full_loads(case, row), strict=True):
        if call.landing < full:
            return messages.CREW_NOT_FULL(**who, count=call.landing, place=call.place, full=full)
    return None


def gangway_boat_comes_last(case: Case) -> Iterator[Finding]:
    """A boat that needs a gangway reaches the hub after the other boats' first calls there."""
    if not case.day.crew_change or case.now:
        return
    hub = case.field.hub
    others: list[tuple[int, str]] = []
    slow: list[tuple[Voyage, int]] = []
    for voyages in case.by_boat.values():
        planned = [voyage for voyage in voyages if not (voyage.trip.fixed or voyage.under_way)]
        calls = [(voyage, times) for voyage in planned if (times := _first_call_at(hub, voyage))]
        if not calls:
            continue
        voyage, times = calls[0]
        if voyage.trip.boat.needs_gangway:
            slow.append((voyage, times.arrives))
        elif voyage is planned[0]:
            others.append((times.ends, voyage.boat))
    free, other = max(others, default=(0, ""))
    for voyage, arrives in slow:
        if arrives < free:
            message = messages.CREW_GANGWAY_EARLY(
                **voyage.who, place=hub, arrives=clock(arrives), other=other, free=clock(free)
            )
            yield Finding(case.beyond_v4, message)


def _first_call_at(place: str, voyage: Voyage) -> CallTimes | None:
    return next((times for call, times in voyage.timed_calls() if call.place == place), None)

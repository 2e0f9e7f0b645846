"""Seats, gangways and head counts: what fails even a typed plan."""

from collections import Counter
from collections.abc import Iterator

from domain.day import PaxCounts, landed
from domain.result import Finding, Severity
from domain.text import Message
from postprocess.check import messages
from postprocess.check.case import Case
from postprocess.check.voyage import Voyage


def everyone_is_carried(case: Case) -> Iterator[Finding]:
    """Nobody is left behind, and nobody is landed who was not asked for."""
    for (origin, place), count in case.unserved.items():
        yield Finding(Severity.FAULT, messages.LEFT_BEHIND(count=count, origin=origin, place=place))
    surplus = case.landed - case.remaining
    for move, shelter in case.sheltered:
        surplus[move.origin, shelter] -= move.count
    for (origin, place), count in (+surplus).items():
        asked = case.remaining[origin, place]
        message = messages.LANDED_UNASKED(count=count, origin=origin, place=place, asked=asked)
        yield Finding(Severity.FAULT, message)


def fixed_routes_count_with_care(case: Case) -> Iterator[Finding]:
    """Say where a morning's fixed route takes off the demand other than what it seems to."""
    day, terminal = case.day, case.field.terminal
    for voyage in (voyage for voyage in case.voyages if voyage.trip.fixed):
        for (origin, place), count in landed([voyage.trip]).items():
            is_transfer_ashore = place == terminal and origin not in day.column_places
            is_night_shift = place != terminal and day.carries_night_shift(voyage.trip) and case.rules != "v4"
            if is_transfer_ashore and case.wanted[case.field.hub, place]:
                template = messages.TRANSFER_NOT_RELIEVED if day.crew_change else messages.TRANSFER_ASHORE
            elif is_night_shift and case.wanted[origin, place]:
                template = messages.NIGHT_SHIFT
            else:
                continue
            yield Finding(Severity.NOTE, template(**voyage.who, count=count, origin=origin, place=place))


def loads_add_up(case: Case) -> Iterator[Finding]:
    """Those who land were aboard, all who board land, and each has a seat."""
    for voyage in case.voyages:
        for message in _miscounts(voyage):
            yield voyage.finding(Severity.FAULT, message)


def _miscounts(voyage: Voyage) -> Iterator[Message]:
    seats = voyage.trip.boat.seats
    aboard: Counter[str] = Counter()
    for move in voyage.trip.aboard:
        aboard[move.origin] += move.count
    for call in voyage.trip.calls:
        for move in call.lands:
            there = aboard[move.origin]
            if move.count > there:
                yield messages.NOT_ABOARD(
                    **voyage.who, count=move.count, origin=move.origin, place=call.place, aboard=there
                )
            aboard[move.origin] = max(0, there - move.count)
        if call.boards:
            aboard[call.place] += call.boarding
            if aboard.total() > seats:
                yield messages.OVER_SEATS(**voyage.who, place=call.place, count=aboard.total(), seats=seats)
    for origin, count in aboard.items():
        if count:
            yield messages.STILL_ABOARD(**voyage.who, count=count, origin=origin)


def those_aboard_are_landed(case: Case) -> Iterator[Finding]:
    """A boat under way lands everyone aboard at their destination, on its first trip."""
    for row in case.day.free_rows:
        if not row.aboard:
            continue
        first = [
            voyage.trip
            for voyage in case.of_row(row)[:1]
            if Counter(voyage.trip.aboard) == Counter(row.aboard)
        ]
        due: PaxCounts = Counter()
        for move in row.aboard:
            due[move.origin, move.destination or ""] += move.count
        for (origin, place), count in (due - landed(first)).items():
            message = messages.ABOARD_NOT_LANDED(boat=row.boat.name, count=count, origin=origin, place=place)
            yield Finding(Severity.FAULT, message)
    for voyage in case.planned:
        if voyage.trip.aboard and not (voyage.under_way and voyage.row and voyage.row.aboard):
            yield Finding(Severity.FAULT, messages.NOBODY_ABOARD(**voyage.who))


def gangways_are_there(case: Case) -> Iterator[Finding]:
    """A boat that needs a gangway calls only where there is one."""
    for voyage in case.voyages:
        if voyage.trip.boat.needs_gangway:
            trip = voyage.trip
            calls = (i for i in range(voyage.past, len(trip.calls)) if trip.needs_landing(i))
            for place in dict.fromkeys(trip.calls[index].place for index in calls):
                if place != case.field.terminal and place not in case.field.gangway:
                    yield voyage.finding(
                        Severity.FAULT, messages.CALLS_WITHOUT_GANGWAY(**voyage.who, place=place)
                    )

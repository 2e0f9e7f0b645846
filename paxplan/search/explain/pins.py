"""Pins are hard: when they cannot all hold, the error names the smallest set that cannot."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import combinations

from domain.day import Day, Pin
from domain.goals import Goal
from domain.problem import may_call
from domain.result import Report
from domain.text import InputError, Message
from paxplan import messages
from paxplan.search.explain.what_if import what_if
from paxplan.search.incumbent import Incumbent


def refuse_plain_conflicts(day: Day) -> None:
    if problems := list(_plain_conflicts(day)):
        raise InputError(*problems)


def refuse_proven_conflict(incumbent: Incumbent) -> None:
    if cannot_hold(incumbent):
        raise InputError(messages.PINS_CANNOT_HOLD(pins=_named(_smallest_conflict(incumbent))))


def cannot_hold(incumbent: Incumbent) -> bool:
    return incumbent.bounds.get(Goal.PINS, 0) > 0


def _plain_conflicts(day: Day) -> Iterable[Message]:
    remaining = day.remaining() if day.pins else ()
    for pin in dict.fromkeys(day.pins):
        boat = next((row.boat for row in day.free_rows if row.boat.name == pin.boat), None)
        ends = [end for group in remaining if day.row_place(group) == pin.place for end in group]
        if not ends:
            continue
        if boat is None:
            yield messages.PINNED_BOAT_NOT_FREE(pins=_named([pin]), boat=pin.boat)
        elif barred := [place for place in (pin.place, *ends) if not may_call(day, boat, place)]:
            is_closed = any(closure.all_day for closure in day.closures_at(boat, barred[0]))
            lacks_gangway = boat.needs_gangway and barred[0] not in day.field.gangway and not is_closed
            template = messages.PINNED_WITHOUT_GANGWAY if lacks_gangway else messages.PINNED_PLACE_CLOSED
            yield template(pins=_named([pin]), place=barred[0], boat=pin.boat)
    for first, second in combinations(dict.fromkeys(day.pins), 2):
        if first.place == second.place and first.boat != second.boat:
            yield messages.PINS_CONTRADICT(pins=_named([first, second]), place=first.place)


def _smallest_conflict(incumbent: Incumbent) -> tuple[Pin, ...]:
    day, options, budget = incumbent.problem.day, incumbent.problem.options, incumbent.run.budget

    def conflict(pins: tuple[Pin, ...]) -> bool:
        run = incumbent.run.aside(budget.share(0.3))
        return not budget.spent and cannot_hold(
            what_if(replace(day, pins=pins), options, run, Goal.PINS, _pins_hold)
        )

    # First a set from which no pin can be spared, in case there is no time to try all the smaller ones.
    pins = needed = tuple(dict.fromkeys(day.pins))
    for pin in pins:
        if (rest := tuple(other for other in needed if other != pin)) and conflict(rest):
            needed = rest
    for smaller in (subset for size in range(1, len(needed)) for subset in combinations(pins, size)):
        if budget.spent:
            break
        if not set(smaller) <= set(needed) and conflict(smaller):
            return smaller
    return needed


def _pins_hold(report: Report) -> bool:
    day = report.day
    short = {day.row_place((move.origin, move.destination or "")) for move in report.unserved}
    return short.isdisjoint(pin.place for pin in day.pins)


def _named(pins: Iterable[Pin]) -> tuple[str, ...]:
    return tuple(f"{pin.place}={pin.boat}" for pin in pins)

"""Pins are hard: when they cannot all hold, the error names the smallest set that cannot."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import combinations

from domain.day import Day, Pin
from domain.goals import Goal
from domain.problem import may_call
from domain.result import Report
from domain.search import Budget
from domain.text import InputError, Message
from paxplan import messages
from paxplan.search.stages import Search
from paxplan.search.trials import trial


def construct_with_pins(search: Search, budget: Budget) -> None:
    """No plan is announced until the pins are known to hold, so that an error overwrites nothing."""
    day, keeper = search.problem.day, search.keeper
    if problems := list(_plain_conflicts(day)):
        raise InputError(*problems)
    keeper.may_announce = _pins_hold
    search.begin(budget)
    search.settle(Goal.PINS, budget)
    if _cannot_hold(search):
        raise InputError(messages.PINS_CANNOT_HOLD(pins=_named(_smallest_conflict(search, budget))))
    keeper.may_announce = lambda _: True


def _plain_conflicts(day: Day) -> Iterable[Message]:
    remaining = day.remaining()
    for pin in dict.fromkeys(day.pins):
        boat = next((row.boat for row in day.free_rows if row.boat.name == pin.boat), None)
        ends = [end for group in remaining if day.row_place(group) == pin.place for end in group]
        if not ends:
            continue
        if boat is None:
            yield messages.PINNED_BOAT_NOT_FREE(pins=_named([pin]), boat=pin.boat)
        elif barred := [place for place in (pin.place, *ends) if not may_call(day, boat, place)]:
            template = (
                messages.PINNED_PLACE_CLOSED if barred[0] in day.closed else messages.PINNED_WITHOUT_GANGWAY
            )
            yield template(pins=_named([pin]), place=barred[0], boat=pin.boat)
    for first, second in combinations(dict.fromkeys(day.pins), 2):
        if first.place == second.place and first.boat != second.boat:
            yield messages.PINS_CONTRADICT(pins=_named([first, second]), place=first.place)


def _smallest_conflict(search: Search, budget: Budget) -> tuple[Pin, ...]:
    day, options, parameters = search.problem.day, search.problem.options, search.parameters

    def conflict(pins: tuple[Pin, ...]) -> bool:
        share = parameters.fewer_pins.of(budget)
        return not budget.spent and _cannot_hold(
            trial(replace(day, pins=pins), options, parameters, share, Goal.PINS, _pins_hold)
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


def _cannot_hold(search: Search) -> bool:
    return search.incumbent.bounds.get(Goal.PINS, 0) > 0


def _pins_hold(report: Report) -> bool:
    day = report.day
    short = {day.row_place((move.origin, move.destination or "")) for move in report.unserved}
    return short.isdisjoint(pin.place for pin in day.pins)


def _named(pins: Iterable[Pin]) -> tuple[str, ...]:
    return tuple(f"{pin.place}={pin.boat}" for pin in pins)

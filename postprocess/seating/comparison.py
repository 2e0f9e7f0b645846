"""A list of names beside an older one, and beside a day that was typed in counts."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from domain.day import Day, Group, PaxCounts, landed
from domain.people import Leg, NameList, Role


@dataclass(frozen=True)
class ListChanges:
    """Journeys. A changed one is given as it was and as it is."""

    added: list[tuple[Leg, ...]]
    removed: list[tuple[Leg, ...]]
    changed: list[tuple[tuple[Leg, ...], tuple[Leg, ...]]]


@dataclass(frozen=True)
class Difference:
    role: Role
    group: Group
    in_the_day: int
    legs: list[Leg]  # the list's


def list_changes(old: NameList, new: NameList) -> ListChanges:
    def stops(journey: Iterable[Leg]) -> list[object]:
        return [(leg.group, leg.role, leg.ready) for leg in journey]

    before, after = old.journey_of, new.journey_of
    return ListChanges(
        [legs for person, legs in after.items() if person not in before],
        [legs for person, legs in before.items() if person not in after],
        [
            (before[it], legs)
            for it, legs in after.items()
            if it in before and stops(before[it]) != stops(legs)
        ],
    )


def differences(names: NameList, day: Day) -> list[Difference]:
    """Of a morning. What a fixed route carries needs no count of its own, so it covers the list's people."""
    counted: dict[Role, PaxCounts] = {"morning": day.wanted(), "move": Counter(), "night": Counter()}
    for move in day.moves:
        counted["move"][move.group] += move.count
    for shift in day.night_shift:
        counted["night"][shift.origin, shift.destination or ""] += shift.count
    listed: dict[tuple[Role, Group], list[Leg]] = {(role, it): [] for role in counted for it in counted[role]}
    for leg in (leg for leg in names.legs if leg.role in counted):
        listed.setdefault((leg.role, leg.group), []).append(leg)
    fixed, found = landed(day.fixed_trips), []
    for (role, group), legs in listed.items():
        count = counted[role][group]
        if not count <= len(legs) <= max(count, fixed[group]):
            found.append(Difference(role, group, count, legs))
    return found

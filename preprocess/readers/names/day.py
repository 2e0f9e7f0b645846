"""The day that a list of names asks for."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import groupby

from domain.day import Day, NamedHome, PaxCounts, TimedMove, demand_rows
from domain.people import Leg, NameList
from domain.plan import Move


def morning_counts(names: NameList) -> PaxCounts:
    return Counter(leg.group for leg in names.legs if leg.role == "morning")


def homes_of(legs: Iterable[Leg]) -> tuple[NamedHome, ...]:
    """In the order of `legs`, which is that in which they get the seats. Groups that all sleep where they
    boarded need no word."""
    by_group: dict[tuple[str, str], list[str]] = {}
    for leg in legs:
        if leg.role == "morning":
            by_group.setdefault(leg.group, []).append(leg.home or leg.origin)
    return tuple(
        NamedHome(*group, home, len(list(run)))
        for group, homes in by_group.items()
        if set(homes) != {group[0]}
        for home, run in groupby(homes)
    )


def moves_of(names: NameList, boats: Mapping[str, str] | None = None) -> tuple[TimedMove, ...]:
    """`boats` has the boat that must take a leg, by the leg's key."""
    counts = Counter(
        TimedMove(leg.ready or 0, *leg.group, 0, leg.home, (boats or {}).get(leg.key))
        for leg in names.legs
        if leg.role == "move"
    )
    return tuple(sorted((replace(move, count=n) for move, n in counts.items()), key=lambda move: move.ready))


def with_list(day: Day, names: NameList) -> Day:
    """The day's boats, priorities and windows, with the list's people in place of its counts."""
    night = Counter(leg.group for leg in names.legs if leg.role == "night")
    demand = sorted(
        demand_rows(morning_counts(names), day), key=lambda row: day.field.places.index(row.place)
    )
    return replace(
        day,
        demand=tuple(demand),
        homes=homes_of(names.legs),
        moves=moves_of(names),
        night_shift=tuple(Move(*group, count) for group, count in night.items()),
        date=names.date or day.date,
    )

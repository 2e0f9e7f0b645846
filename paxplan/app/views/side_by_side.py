"""The plan that the skippers hold, beside the one that replaces it."""

from dataclasses import dataclass

from domain.changes import BoatChange, Changes
from domain.plan import Trip
from domain.rules import Settings
from postprocess.writers.stops import Stop, stops_of


@dataclass(frozen=True)
class BoatRows:
    """Each line as its stops, with whether that one had begun."""

    change: BoatChange
    old: list[list[tuple[Stop, bool]]]
    new: list[list[tuple[Stop, bool]]]


def side_by_side(changes: Changes, settings: Settings) -> list[BoatRows]:
    def lines(trips: tuple[Trip, ...]) -> list[list[tuple[Stop, bool]]]:
        return [[(stop, stop.starts < changes.now) for stop in stops_of(trip, settings)] for trip in trips]

    boats = sorted(changes.boats, key=lambda change: not change.broken)
    return [BoatRows(change, lines(change.old), lines(change.new)) for change in boats]

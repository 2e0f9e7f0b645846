"""How a trip is known throughout the report: a letter, a dash pattern and a colour."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase

from domain.plan import Trip
from domain.result import Report
from postprocess.writers.stops import calls_begun

# All are dark enough for a white letter. Red is kept for those left behind.
_COLOURS = ("#0b62a4", "#b85c00", "#0a7d5a", "#8e3b9c", "#3d4650", "#7a6a00", "#c2367f")
_DASHES = ("none", "10 4", "2 4", "12 4 2 4", "5 4", "18 4")
DISTINCT = len(_DASHES)  # with more trips than this, two share a pattern


@dataclass(frozen=True)
class Marked:
    trip: Trip
    name: str
    letter: str
    colour: str
    dashes: str
    past: int = 0  # its calls that had begun when the plan was made again


def mark(trips: Sequence[Trip]) -> list[Marked]:
    totals = Counter(trip.boat.name for trip in trips)
    seen: Counter[str] = Counter()
    marked = []
    for index, trip in enumerate(trips):
        boat = trip.boat.name
        seen[boat] += 1
        name = f"{boat}, {seen[boat]}ª viagem" if totals[boat] > 1 else boat
        colour, dashes = _COLOURS[index % len(_COLOURS)], _DASHES[index % len(_DASHES)]
        marked.append(Marked(trip, name, _letter(index), colour, dashes))
    return marked


def mark_plan(report: Report) -> list[Marked]:
    """Its trips, each with how much of it has been sailed."""
    return [replace(it, past=calls_begun(it.trip, report)) for it in mark(report.plan.trips)]


def _letter(index: int) -> str:
    rounds, rest = divmod(index, len(ascii_uppercase))
    return (_letter(rounds - 1) if rounds else "") + ascii_uppercase[rest]

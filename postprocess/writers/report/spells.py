"""What lies behind the timeline: the tide's curve, and the spells in which a boat's places are closed."""

from collections.abc import Sequence
from dataclasses import dataclass

from domain.day import Day
from domain.plan import Trip
from domain.spells import TideEvent
from domain.tide import height

_POINTS = 60
_MARGIN = 0.06  # of the drawing's height, above the highest water and under the lowest


@dataclass(frozen=True)
class Band:
    """A closed spell, as far as the axis shows it. With no `place`, it is the low water."""

    start: int
    end: int
    place: str = ""


@dataclass(frozen=True)
class TideCurve:
    """In a square of side 100, with the highest water on top."""

    points: list[tuple[float, float]]
    limit_y: float
    limit: float  # metres
    events: list[TideEvent]  # the high and low waters on the axis


def closed_bands(day: Day, trips: Sequence[Trip], start: int, end: int) -> list[Band]:
    """The closed spells that one boat meets at the places of its `trips`."""
    closures = (
        closure for trip in trips for place in trip.places for closure in day.closures_at(trip.boat, place)
    )
    bands = (
        Band(max(start, it.begins), min(end, it.ends), "" if it.tide else it.place)
        for it in closures
        if not it.all_day
    )
    return [band for band in dict.fromkeys(bands) if band.start < band.end]


def tide_curve(day: Day, start: int, end: int) -> TideCurve | None:
    tide = day.tide
    if tide is None or tide.unchecked or len(tide.events) < 2:
        return None
    heights = [tide.limit, *(event.metres for event in tide.events)]
    lowest, rise = min(heights), max(heights) - min(heights) or 1

    def y(metres: float) -> float:
        return 100 * (1 - _MARGIN - (1 - 2 * _MARGIN) * (metres - lowest) / rise)

    shares = (step / _POINTS for step in range(_POINTS + 1))
    points = [(100 * share, y(height(tide.events, start + share * (end - start)))) for share in shares]
    return TideCurve(
        points, y(tide.limit), tide.limit, [it for it in tide.events if start <= it.minute <= end]
    )

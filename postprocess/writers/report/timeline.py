"""Laying out time: the fleet's day on one axis, and each trip's load from call to call."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from domain.rules import Settings
from domain.units import wall_clock
from postprocess.writers.report.geometry import Box, Point
from postprocess.writers.report.labels import ChartLabel, Space, text_width
from postprocess.writers.report.marks import Marked
from postprocess.writers.report.views import WIDTH
from postprocess.writers.stops import Stop, stops_of

_STEPS = (5, 10, 15, 30, 60, 120, 180, 360, 720, 1440)  # minutes between the times on an axis
_MAX_STEPS = 6
_LEFT, _RIGHT, _TOP, _BASE, _HEIGHT = 24, WIDTH - 24, 42, 104, 128
_NAME_ROWS = (30, 12)


@dataclass(frozen=True)
class Axis:
    start: int
    end: int
    step: int

    @classmethod
    def covering(cls, first: int, last: int) -> "Axis":
        span = last - first
        step = next((step for step in _STEPS if span <= step * (_MAX_STEPS - 1)), span)
        start = first // step * step
        return cls(start, max(start + step, -(-last // step) * step), step)

    def share(self, minute: float) -> float:
        return (minute - self.start) / (self.end - self.start)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        return [
            (self.share(minute), wall_clock(minute)) for minute in range(self.start, self.end + 1, self.step)
        ]


@dataclass(frozen=True)
class Span:
    """A time of `sailing`, `waiting` or `calling`, and the people aboard."""

    kind: str
    start: int
    end: int
    aboard: int


@dataclass(frozen=True)
class FleetDay:
    axis: Axis
    boats: dict[str, list[tuple[Marked, list[Span]]]]


@dataclass(frozen=True)
class LoadChart:
    frame: Box
    plot: Box
    bars: list[tuple[Box, str]]
    seats_y: float
    ticks: list[tuple[float, str]]
    labels: list[ChartLabel]


def spans_of(stops: Sequence[Stop]) -> list[Span]:
    first = stops[0]  # it takes time only in a pickup
    spans = [
        Span("waiting", first.arrives, first.starts, 0),
        Span("calling", first.starts, first.ends, first.aboard),
    ]
    for here, there in pairwise(stops):
        spans += [
            Span("sailing", here.ends, there.arrives, here.aboard),
            Span("waiting", there.arrives, there.starts, here.aboard),
            Span("calling", there.starts, there.ends, max(here.aboard, there.aboard)),
        ]
    return [span for span in spans if span.end > span.start]


def fleet_day(trips: Sequence[Marked], settings: Settings) -> FleetDay:
    boats: dict[str, list[tuple[Marked, list[Span]]]] = {}
    times = []
    for marked in trips:
        stops = stops_of(marked.trip, settings)
        boats.setdefault(marked.trip.boat.name, []).append((marked, spans_of(stops)))
        times += [stops[0].arrives, stops[-1].ends]
    return FleetDay(Axis.covering(min(times), max(times)), boats)


def load_chart(stops: Sequence[Stop], seats: int) -> LoadChart:
    axis = Axis.covering(stops[0].arrives, stops[-1].ends)
    frame, plot = Box(0, 0, WIDTH, _HEIGHT), Box(_LEFT, _TOP, _RIGHT, _BASE)
    per_pax = plot.height / max(1, seats, *(stop.aboard for stop in stops))

    def x(minute: float) -> float:
        return plot.left + plot.width * axis.share(minute)

    bars, labels, space = [], [], Space(frame)
    for span in spans_of(stops):
        bar = Box(x(span.start), _BASE - max(3, span.aboard * per_pax), x(span.end), _BASE)
        bars.append((bar, span.kind))
        if span.kind == "sailing" and bar.width >= text_width(str(span.aboard)) - 2:
            y = bar.top + 11 if bar.height > 20 else bar.top - 9
            labels.append(ChartLabel(str(span.aboard), Point(bar.centre.x, y), "load"))
    for stop in stops:  # a name with no room is still in the table below
        middle = x((stop.starts + stop.ends) / 2)
        width = text_width(stop.place) + 2
        inside = min(max(middle, width / 2 + 1), WIDTH - width / 2 - 1)
        if at := space.take((Point(inside, y) for y in _NAME_ROWS), width, 17):
            labels.append(
                ChartLabel(stop.place, at, "called", (Point(middle, at.y + 8), Point(middle, _BASE)))
            )
    ticks = [(plot.left + plot.width * share, text) for share, text in axis.ticks]
    return LoadChart(frame, plot, bars, _BASE - seats * per_pax, ticks, labels)

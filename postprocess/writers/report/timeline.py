"""Laying out time: the fleet's day on one axis, and each trip's load from call to call."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from domain.result import Report
from domain.units import wall_clock
from postprocess.writers.report.geometry import Box, Point
from postprocess.writers.report.labels import ChartLabel, Space, text_width
from postprocess.writers.report.marks import Marked
from postprocess.writers.report.spells import Band, TideCurve, closed_bands, tide_curve
from postprocess.writers.report.views import WIDTH
from postprocess.writers.stops import Stop, empty_run_after, stops_of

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
    """A time of `sailing`, `waiting`, `calling` or sailing `empty` to the next line, and who is aboard."""

    kind: str
    start: int
    end: int
    aboard: int
    past: bool = False


@dataclass(frozen=True)
class FleetDay:
    axis: Axis
    boats: dict[str, list[tuple[Marked, list[Span]]]]
    closed: Mapping[str, Sequence[Band]]  # by boat
    tide: TideCurve | None
    now: int | None  # when the plan was made again, if that is on the axis

    @property
    def has_moves(self) -> bool:
        return any(marked.trip.move for trips in self.boats.values() for marked, _ in trips)

    @property
    def has_empty_runs(self) -> bool:
        return any(span.kind == "empty" for trips in self.boats.values() for _, own in trips for span in own)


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


def fleet_day(trips: Sequence[Marked], report: Report) -> FleetDay:
    day, replanned = report.day, report.plan.replanned
    now = replanned.now if replanned else 0
    boats: dict[str, list[tuple[Marked, list[Span]]]] = {}
    times = []
    for marked in trips:
        stops = stops_of(marked.trip, day.settings)
        spans = spans_of(stops)
        if onward := empty_run_after(marked.trip, report):
            spans.append(Span("empty", stops[-1].ends, stops[-1].ends + onward[1], 0))
        boats.setdefault(marked.trip.boat.name, []).append((marked, _cut_at(now, spans)))
        times += [stops[0].arrives, stops[-1].ends, *(span.end for span in spans)]
    if report.held and not day.pickup:  # the time lost in port is part of the picture
        times += [row.departs for row in day.free_rows]
    axis = Axis.covering(min(times), max(times))
    closed = {
        boat: closed_bands(day, [it.trip for it, _ in own], axis.start, axis.end)
        for boat, own in boats.items()
    }
    on_the_axis = now if replanned and axis.start <= now <= axis.end else None
    return FleetDay(axis, boats, closed, tide_curve(day, axis.start, axis.end), on_the_axis)


def _cut_at(now: int, spans: Sequence[Span]) -> list[Span]:
    """What lies before `now` has been sailed."""
    before = (replace(span, end=min(span.end, now), past=True) for span in spans if span.start < now)
    return [*before, *(replace(span, start=max(span.start, now)) for span in spans if span.end > now)]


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

"""One minute of a date's whereabouts, as a table and on the chart."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from domain.text import Language, Message
from domain.timing import timeline
from domain.whereabouts import BoatPosition, Guess, Whereabouts
from paxplan.app.storage.journal import digest
from postprocess.writers.report.geometry import Box, Point, heading
from postprocess.writers.report.labels import ChartLabel, Space
from postprocess.writers.report.views import View, field_views


@dataclass(frozen=True)
class PlaceRow:
    place: str
    by_home: Mapping[str, int]
    has_beds: bool


@dataclass(frozen=True)
class HeadChart:
    """A boat that is under way has its hop, its point on it and its heading."""

    view: View
    nodes: list[tuple[Point, str, str]]  # with the kind of place, and its name
    hops: list[tuple[Point, Point, Point, float]]
    labels: list[ChartLabel]
    close_ups: list[Box]


@dataclass(frozen=True)
class Question:
    """All that was guessed about one group of one line. `assumed` has its people by home."""

    origin: str
    destination: str
    time: int | None
    assumed: Mapping[str, int]
    homes: tuple[str, ...]
    reasons: tuple[Message, ...]

    @property
    def count(self) -> int:
        return sum(self.assumed.values())

    @property
    def key(self) -> str:
        return digest(repr((self.origin, self.destination, self.time, self.assumed)))


def questions_of(guesses: Iterable[Guess]) -> list[Question]:
    by_line: dict[tuple[str, str, int | None], list[Guess]] = {}
    for guess in guesses:
        named = guess.assumed
        by_line.setdefault((named.origin, named.destination, named.time), []).append(guess)
    questions = []
    for line, own in by_line.items():
        assumed = sum((Counter({it.assumed.home: it.assumed.count}) for it in own), Counter[str]())
        homes = tuple(dict.fromkeys(home for it in own for home in it.homes))
        questions.append(Question(*line, dict(assumed), homes, tuple(it.message for it in own)))
    return questions


def moments_of(found: Whereabouts) -> list[int]:
    """The minutes at which something happens, with one before the first."""
    times = (it for trip in found.trips for it in timeline(trip, found.day.settings))
    minutes = {minute for it in times for minute in (it.arrives, it.ends)} or {12 * 60}
    return sorted({max(0, min(minutes) - 1), *minutes})


class Moment:
    def __init__(self, found: Whereabouts, minute: int, moments: list[int], language: Language) -> None:
        snapshot, self._found, self._field = found.at(minute), found, found.day.field
        self.minute, self.first, self.last = minute, min(moments[0], minute), max(moments[-1], minute)
        self.before = max((it for it in moments if it < minute), default=None)
        self.after = min((it for it in moments if it > minute), default=None)
        self.places = [
            PlaceRow(place, heads, found.has_beds(place)) for place, heads in snapshot.places.items()
        ]
        self.boats: Mapping[str, BoatPosition] = snapshot.boats
        self.away = [
            (place, home, count, found.has_beds(place)) for (place, home), count in found.away.items()
        ]
        self.total = sum(party.count for party in found.parties)
        self.aboard = sum(sum(boat.aboard.values()) for boat in self.boats.values())
        self.without_beds = sum(sum(row.by_home.values()) for row in self.places if not row.has_beds)
        # The places are the whole date's, so that the charts keep still while the minute changes.
        called = {place for trip in found.trips for place in trip.places}
        self._charted = (called | {step.place for it in found.parties for step in it.steps}) & set(
            self._field.positions
        )
        views = field_views(self._charted, self._field, language) if len(self._charted) > 1 else []
        self.charts = [self._chart(view, [] if index else views[1:]) for index, view in enumerate(views)]

    def _chart(self, view: View, close_ups: list[View]) -> HeadChart:
        points = {place: view.project(self._field.positions[place]) for place in self._field.positions}
        detailed = {place for other in close_ups for place in other.places}
        rows = {row.place: row for row in self.places}
        inside = [it for it in self._field.places if it in self._charted and view.frame.holds(points[it])]
        nodes = [(points[it], "minor" if it in detailed else _kind(rows.get(it)), it) for it in inside]
        frames = [Box.holding((points[place] for place in other.places), 11) for other in close_ups]
        space = Space(view.frame, [Box.around(point, 13, 13) for point, _, _ in nodes])
        hops, wanted = [], []
        for point, kind, place in sorted(nodes, key=lambda node: node[1] == "idle"):
            if kind != "minor":
                heads = f": {sum(rows[place].by_home.values())}" if place in rows else ""
                wanted.append((f"{place}{heads}", point, kind))
        for name, boat in self.boats.items():
            if boat.place not in points or (boat.bound_for or boat.place) not in points:
                continue
            start, end = points[boat.place], points[boat.bound_for or boat.place]
            at, aboard = start.toward(end, boat.share), sum(boat.aboard.values())
            if not view.frame.holds(at):
                continue
            if boat.bound_for:
                hops.append((start, end, at, heading(start, end)))
                space.boxes.append(Box.around(at, 14, 14))
            if not any(frame.holds(at) for frame in frames):
                position = 0 if aboard or boat.bound_for else len(wanted)  # the first get the best room
                wanted.insert(position, (f"{_short(name)}: {aboard}", at, "boat"))
        labels = [space.label(text, point, kind, needed=kind != "idle") for text, point, kind in wanted]
        for other, frame in zip(close_ups, frames, strict=True):
            corners = [Point(x, y) for x in (frame.right, frame.left) for y in (frame.bottom, frame.top)]
            labels.append(space.label_any(other.title.partition(":")[0], corners, "exit"))
        return HeadChart(view, nodes, hops, list(filter(None, labels)), frames)


def _kind(row: PlaceRow | None) -> str:
    return "idle" if row is None else "beds" if row.has_beds else "no-beds"


def _short(boat: str) -> str:
    """Skippers go by the boat's number, where it has one."""
    last = boat.rpartition(" ")[2]
    return last if last.isdigit() else boat

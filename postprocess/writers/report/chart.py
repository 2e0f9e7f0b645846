"""Laying out one chart of the field: places, routes, arrows and labels."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from domain.field import Field
from domain.units import METRES_PER_NM
from postprocess.writers.report.geometry import Box, Point, heading, shifted
from postprocess.writers.report.labels import ChartLabel, Space
from postprocess.writers.report.marks import Marked
from postprocess.writers.report.views import ChartWords, View
from postprocess.writers.stops import with_articles

_LANE, _ALL_LANES = 7, 42  # between boats on the same leg, and across all of them
_ALONG = (0.5, 0.3, 0.7, 0.4, 0.6, 0.2, 0.8, 0.12, 0.88)  # where on a leg to try an arrow or a letter
_BADGE, _APART = 21, 130  # the size of a trip's letter, and the least distance between two of them
_SCALE_BARS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100)


@dataclass(frozen=True)
class ChartLeg:
    owner: Marked
    origin: str
    destination: str
    path: tuple[Point, ...]
    seen: tuple[Point, Point]  # the straight part that lies in the frame
    minor: bool  # a close-up shows it better
    past: bool

    @property
    def length(self) -> float:
        return math.dist(*self.seen)

    def spots(self) -> list[Point]:
        return [self.seen[0].toward(self.seen[1], share) for share in _ALONG]


@dataclass(frozen=True)
class Chart:
    view: View
    legs: list[ChartLeg]
    nodes: list[tuple[Point, str, str]]  # with the kind of place, and its name
    labels: list[ChartLabel]
    arrows: list[tuple[Point, float, Marked]]
    letters: list[tuple[Point, Marked]]
    close_ups: list[Box]
    scale_nm: float
    scale_length: float
    unnamed: list[str]  # places whose name found no room


def draw(
    view: View, trips: Sequence[Marked], field: Field, left: Mapping[str, int], close_ups: Sequence[View] = ()
) -> Chart:
    """`left` has the pax left behind for each place. Places in `close_ups` are named there instead."""
    points = {place: view.project(position) for place, position in field.positions.items()}
    legs = list(_legs(view, trips, points, close_ups))
    called = {place for marked in trips for place in marked.trip.places}
    detailed = {place for other in close_ups for place in other.places}
    inside = (place for place in field.places if place in points and view.frame.holds(points[place]))
    kinds = {place: _kind(place, field, called, detailed, left) for place in inside}
    nodes = [(points[place], kind, place) for place, kind in kinds.items() if kind != "idle"]
    frames = [Box.holding((points[place] for place in other.places), 11) for other in close_ups]
    scale_nm, scale_length = _scale_bar(view)

    # Room goes to what matters most: names, a letter for each trip, arrows, and then the rest.
    space = Space(view.frame, _corners(view.frame, scale_length), [leg.seen for leg in legs])
    space.boxes += [Box.around(point, 13, 13) for point, _, _ in nodes]
    names = _names(kinds, points, left, space, view.words)
    lettered = legs if len(trips) > 1 else []
    letters = list(_first_letters(lettered, space))
    arrows = list(_arrows(legs, space))
    labels = [*names.values(), *_exits(legs, points, space, view.words, field.terminal)]
    labels += [_name_close_up(other, frame, space) for other, frame in zip(close_ups, frames, strict=True)]
    letters += _more_letters(lettered, letters, space)
    for place, kind in kinds.items():
        alone = kind == "idle" and not close_ups and space.take([points[place]], 12, 12)
        if alone and (label := space.label(place, points[place], kind, needed=False)):
            nodes.append((points[place], kind, place))
            labels.append(label)

    unnamed = [place for place, label in names.items() if not label and place not in detailed]
    placed = [label for label in labels if label]
    return Chart(view, legs, nodes, placed, arrows, letters, frames, scale_nm, scale_length, unnamed)


def _kind(place: str, field: Field, called: set[str], detailed: set[str], left: Mapping[str, int]) -> str:
    if place in left:
        return "left"
    if not field.is_platform(place):
        return "terminal" if place == field.terminal else "hub"
    return "minor" if place in detailed else "called" if place in called else "idle"


def _names(
    kinds: Mapping[str, str],
    points: Mapping[str, Point],
    left: Mapping[str, int],
    space: Space,
    words: ChartWords,
) -> dict[str, ChartLabel | None]:
    names = {}
    for kind in ("left", "terminal", "hub", "called"):
        for place in (place for place in kinds if kinds[place] == kind):
            texts = [f"{place}: {left[place]} {words.left}", place] if place in left else [place]
            names[place] = next(
                filter(None, (space.label(text, points[place], kind) for text in texts)), None
            )
    return names


def _legs(
    view: View, trips: Sequence[Marked], points: Mapping[str, Point], close_ups: Sequence[View]
) -> Iterator[ChartLeg]:
    """Boats that sail between the same two places run side by side, in lanes."""
    hops = [
        (marked, here, there, index < marked.past)
        for marked in trips
        for index, (here, there) in enumerate(pairwise(marked.trip.places), 1)
        if here in points and there in points and points[here] != points[there]
    ]
    sharing = Counter(frozenset(hop[1:3]) for hop in hops)
    drawn: Counter[frozenset[str]] = Counter()
    for marked, here, there, past in hops:
        ends, start, end = frozenset((here, there)), points[here], points[there]
        minor = any(ends <= other.places for other in close_ups)
        lane = (drawn[ends] - (sharing[ends] - 1) / 2) * min(_LANE, _ALL_LANES / sharing[ends])
        drawn[ends] += 1
        first, last = shifted(start, end, 0 if minor else lane if here < there else -lane)
        bend = min(0.3, 22 / math.dist(start, end))
        if seen := view.frame.clip(first, last):
            path = (start, first.toward(last, bend), last.toward(first, bend), end)
            yield ChartLeg(marked, here, there, path, seen, minor, past)


def _arrows(legs: Sequence[ChartLeg], space: Space) -> Iterator[tuple[Point, float, Marked]]:
    for leg in sorted(legs, key=lambda leg: leg.length):  # short legs have the least choice
        if not leg.minor and (spot := space.take(leg.spots(), 11, 11)):
            yield spot, heading(*leg.seen), leg.owner


def _first_letters(legs: Sequence[ChartLeg], space: Space) -> Iterator[tuple[Point, Marked]]:
    """Each trip's letter goes on the longest of its legs that has room."""
    shown = set()
    for leg in sorted(legs, key=lambda leg: -leg.length):
        wanted = not leg.minor and leg.owner.letter not in shown
        if wanted and (spot := space.take(leg.spots()[1:], _BADGE, _BADGE)):
            shown.add(leg.owner.letter)
            yield spot, leg.owner


def _more_letters(
    legs: Sequence[ChartLeg], first: Sequence[tuple[Point, Marked]], space: Space
) -> list[tuple[Point, Marked]]:
    """It is repeated on long legs, away from where it already is."""
    letters = list(first)
    for leg in legs:
        others = [spot for spot, owner in letters if owner is leg.owner]
        spots = (spot for spot in leg.spots() if all(math.dist(spot, other) > _APART for other in others))
        if not leg.minor and leg.length > _APART / 2 and (spot := space.take(spots, _BADGE, _BADGE)):
            letters.append((spot, leg.owner))
    return letters[len(first) :]


def _exits(
    legs: Sequence[ChartLeg], points: Mapping[str, Point], space: Space, words: ChartWords, terminal: str
) -> Iterator[ChartLabel | None]:
    """Say where the routes that cross the frame come from, or go."""
    crossings: defaultdict[str, list[tuple[str, Point, Point]]] = defaultdict(list)
    for leg in legs:
        starts_in, ends_in = (space.frame.holds(points[place]) for place in (leg.origin, leg.destination))
        if ends_in and not starts_in:
            crossings[leg.origin].append((words.coming, *leg.seen))
        elif starts_in and not ends_in:
            crossings[leg.destination].append((words.going, leg.seen[1], leg.seen[0]))
    for place, parts in crossings.items():
        phrases = sorted({with_articles(f"{way} {place}", terminal) for way, _, _ in parts})
        ways = "/".join(phrase.removesuffix(f" {place}") for phrase in phrases)
        spots = (edge.toward(inner, share) for share in (0.1, 0.3, 0.5) for _, edge, inner in parts)
        yield space.label_any(f"{ways} {place}", spots, "exit")


def _name_close_up(view: View, box: Box, space: Space) -> ChartLabel | None:
    text = view.title.partition(":")[0]
    corners = [Point(x, y) for x in (box.right, box.left) for y in (box.bottom, box.top)]
    space.lines += [(corners[0], corners[3]), (corners[1], corners[2])]  # keeps the name out of the box
    return space.label_any(text, corners, "exit")


def _scale_bar(view: View) -> tuple[float, float]:
    per_nm = view.scale * METRES_PER_NM
    miles = max((nm for nm in _SCALE_BARS if nm * per_nm <= 100), default=_SCALE_BARS[0])
    return miles, miles * per_nm


def _corners(frame: Box, scale_length: float) -> list[Box]:
    """The room that the north arrow and the scale bar take."""
    return [Box(0, 0, 32, 48), Box(0, frame.bottom - 38, max(scale_length, 50) + 18, frame.bottom)]

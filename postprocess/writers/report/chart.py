"""Laying out one chart of the field: places, routes, arrows and labels."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from domain.field import Field
from domain.units import METRES_PER_NM
from postprocess.writers.report.geometry import Box, Point, heading, shifted
from postprocess.writers.report.labels import Label, Space
from postprocess.writers.report.marks import Marked
from postprocess.writers.report.views import View

_LANE, _ALL_LANES = 7, 42  # between boats on the same leg, and across all of them
_ALONG = (0.5, 0.38, 0.62, 0.26, 0.74, 0.16, 0.84)  # where on a leg to try an arrow or a letter
_SCALE_BARS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100)


@dataclass(frozen=True)
class Leg:
    owner: Marked
    origin: str
    destination: str
    path: tuple[Point, ...]
    seen: tuple[Point, Point]  # the straight part that lies in the frame
    minor: bool  # a close-up shows it better

    @property
    def length(self) -> float:
        return math.dist(*self.seen)

    def spots(self) -> Iterator[Point]:
        return (self.seen[0].toward(self.seen[1], share) for share in _ALONG)


@dataclass(frozen=True)
class Chart:
    view: View
    legs: list[Leg]
    nodes: list[tuple[Point, str]]  # with the kind of place
    labels: list[Label]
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
    points = {
        place: view.project(field.positions[place]) for place in field.places if place in field.positions
    }
    detailed = frozenset[str]().union(*(other.places for other in close_ups))
    legs = list(_legs(view, trips, points, close_ups))
    called = {place for marked in trips for place in marked.trip.places}
    kinds = {place: _kind(place, field, called, left) for place in points if view.frame.holds(points[place])}
    kinds = {place: kind for place, kind in kinds.items() if kind != "idle" or not close_ups}
    scale_nm, scale_length = _scale_bar(view)

    space = Space(view.frame, _corners(view.frame, scale_length), [leg.seen for leg in legs])
    space.boxes += [Box.around(points[place], 13, 13) for place, kind in kinds.items() if kind != "idle"]
    labels, unnamed = [], []
    for place in sorted(kinds, key=lambda place: (place not in left, field.is_platform(place))):
        if kinds[place] != "idle" and (place not in detailed or place in left or place == field.hub):
            text = f"{place}: {left[place]} sem barco" if place in left else place
            label = space.label(text, points[place], kinds[place])
            labels.append(label or space.label(place, points[place], kinds[place]))
            unnamed += [place] if labels[-1] is None and place not in detailed else []
    boxes = [Box.holding((points[place] for place in other.places), 11) for other in close_ups]
    labels += [_name_close_up(other, box, space) for other, box in zip(close_ups, boxes, strict=True)]
    arrows = list(_arrows(legs, space))
    letters = list(_letters(legs, space)) if len(trips) > 1 else []
    labels += _exits(legs, points, space)
    idle = [place for place, kind in kinds.items() if kind == "idle"]
    space.boxes += [Box.around(points[place], 6, 6) for place in idle]
    labels += [space.label(place, points[place], "idle", needed=False) for place in idle]

    nodes = [
        (points[place], "minor" if k == "called" and place in detailed else k) for place, k in kinds.items()
    ]
    placed = [label for label in labels if label]
    return Chart(view, legs, nodes, placed, arrows, letters, boxes, scale_nm, scale_length, unnamed)


def _kind(place: str, field: Field, called: set[str], left: Mapping[str, int]) -> str:
    if place in left:
        return "left"
    if not field.is_platform(place):
        return "terminal" if place == field.terminal else "hub"
    return "called" if place in called else "idle"


def _legs(
    view: View, trips: Sequence[Marked], points: Mapping[str, Point], close_ups: Sequence[View]
) -> Iterator[Leg]:
    """Boats that sail between the same two places run side by side, in lanes."""
    hops = [
        (marked, here, there)
        for marked in trips
        for here, there in pairwise(marked.trip.places)
        if here in points and there in points and points[here] != points[there]
    ]
    sharing = Counter(frozenset(hop[1:]) for hop in hops)
    drawn: Counter[frozenset[str]] = Counter()
    for marked, here, there in hops:
        ends, start, end = frozenset((here, there)), points[here], points[there]
        minor = any(ends <= other.places for other in close_ups)
        lane = (drawn[ends] - (sharing[ends] - 1) / 2) * min(_LANE, _ALL_LANES / sharing[ends])
        drawn[ends] += 1
        first, last = shifted(start, end, 0 if minor else lane if here < there else -lane)
        bend = min(0.3, 22 / math.dist(start, end))
        if seen := view.frame.clip(first, last):
            path = (start, first.toward(last, bend), last.toward(first, bend), end)
            yield Leg(marked, here, there, path, seen, minor)


def _arrows(legs: Sequence[Leg], space: Space) -> Iterator[tuple[Point, float, Marked]]:
    for leg in sorted(legs, key=lambda leg: leg.length):  # short legs have the least choice
        if not leg.minor and (spot := space.take(leg.spots(), 11, 11)):
            yield spot, heading(*leg.seen), leg.owner


def _letters(legs: Sequence[Leg], space: Space) -> Iterator[tuple[Point, Marked]]:
    """Each trip's letter goes on its longest legs."""
    shown: Counter[str] = Counter()
    for leg in sorted(legs, key=lambda leg: -leg.length):
        letter = leg.owner.letter
        wanted = not leg.minor and (not shown[letter] or (leg.length > 90 and shown[letter] < 3))
        if wanted and (spot := space.take(leg.spots(), 21, 21)):
            shown[letter] += 1
            yield spot, leg.owner


def _exits(legs: Sequence[Leg], points: Mapping[str, Point], space: Space) -> Iterator[Label | None]:
    """Say where the routes that cross the frame come from, or go."""
    crossings: defaultdict[str, list[Point]] = defaultdict(list)
    for leg in legs:
        starts_in, ends_in = (space.frame.holds(points[place]) for place in (leg.origin, leg.destination))
        if ends_in and not starts_in:
            crossings[f"de {leg.origin}"].append(leg.seen[0])
        elif starts_in and not ends_in:
            crossings[f"para {leg.destination}"].append(leg.seen[1])
    for text, spots in crossings.items():
        yield space.label(text, spots[0].toward(space.frame.centre, 0.05), "exit")


def _name_close_up(view: View, box: Box, space: Space) -> Label | None:
    text = view.title.partition(":")[0]
    corners = [Point(x, y) for x in (box.right, box.left) for y in (box.bottom, box.top)]
    space.lines += [(corners[0], corners[3]), (corners[1], corners[2])]  # keeps the name out of the box
    tries = (space.label(text, at, "exit", needed=needed) for needed in (False, True) for at in corners)
    return next(filter(None, tries), None)


def _scale_bar(view: View) -> tuple[float, float]:
    per_nm = view.scale * METRES_PER_NM
    miles = max((nm for nm in _SCALE_BARS if nm * per_nm <= 100), default=_SCALE_BARS[0])
    return miles, miles * per_nm


def _corners(frame: Box, scale_length: float) -> list[Box]:
    """The room that the north arrow and the scale bar take."""
    return [Box(0, 0, 32, 48), Box(0, frame.bottom - 38, max(scale_length, 50) + 18, frame.bottom)]

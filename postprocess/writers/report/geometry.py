"""Points, boxes and segments, in the units of a drawing: x to the right, y down."""

import math
from collections.abc import Iterable
from typing import NamedTuple


class Point(NamedTuple):
    x: float
    y: float

    def toward(self, other: "Point", share: float) -> "Point":
        return Point(self.x + (other.x - self.x) * share, self.y + (other.y - self.y) * share)


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, centre: Point, width: float, height: float) -> "Box":
        return cls(centre.x - width / 2, centre.y - height / 2, centre.x + width / 2, centre.y + height / 2)

    @classmethod
    def holding(cls, points: Iterable[Point], margin: float = 0) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> Point:
        return Point((self.left + self.right) / 2, (self.top + self.bottom) / 2)

    def holds(self, point: Point) -> bool:
        return self.left <= point.x <= self.right and self.top <= point.y <= self.bottom

    def encloses(self, other: "Box") -> bool:
        return self.holds(Point(other.left, other.top)) and self.holds(Point(other.right, other.bottom))

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def clip(self, start: Point, end: Point) -> tuple[Point, Point] | None:
        """The part of a segment that lies in the box."""
        enters, leaves = 0.0, 1.0
        axes = ((start.x, end.x, self.left, self.right), (start.y, end.y, self.top, self.bottom))
        for first, last, low, high in axes:
            if first != last:
                one, other = (low - first) / (last - first), (high - first) / (last - first)
                enters, leaves = max(enters, min(one, other)), min(leaves, max(one, other))
            elif not low <= first <= high:
                return None
            if enters >= leaves:
                return None
        return start.toward(end, enters), start.toward(end, leaves)


def shifted(start: Point, end: Point, distance: float) -> tuple[Point, Point]:
    """The segment moved sideways."""
    share = distance / (math.dist(start, end) or 1)
    right, down = (start.y - end.y) * share, (end.x - start.x) * share
    return Point(start.x + right, start.y + down), Point(end.x + right, end.y + down)


def heading(start: Point, end: Point) -> float:
    """Degrees clockwise from the x axis."""
    return math.degrees(math.atan2(end.y - start.y, end.x - start.x))

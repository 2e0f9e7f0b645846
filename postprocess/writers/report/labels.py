"""Finding room on a drawing, so that no label covers another."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import product

from postprocess.writers.report.geometry import Box, Point

FONT_SIZE = 14  # as in style.css
_SIDES = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1))
_GAPS = (10, 16, 26, 40)
_LEADER_FROM = 20  # a label this far from its point is joined to it by a line


@dataclass(frozen=True)
class ChartLabel:
    text: str
    at: Point  # its centre
    kind: str
    leader: tuple[Point, Point] | None = None


def text_width(text: str) -> float:
    """A little more than the text takes in bold Arial."""
    return FONT_SIZE * sum(map(_letter_width, text)) + 2


def _letter_width(letter: str) -> float:
    if letter in "MWmw@%" or ord(letter) > 0xFF:
        return 1.0
    return 0.3 if letter in " :,." else 0.78 if letter.isupper() else 0.6


@dataclass
class Space:
    """What a drawing already holds. Nothing may cover a box; a line is crossed only if it must be."""

    frame: Box
    boxes: list[Box] = field(default_factory=list)
    lines: list[tuple[Point, Point]] = field(default_factory=list)

    def is_free(self, box: Box) -> bool:
        return self.frame.encloses(box) and not any(map(box.meets, self.boxes))

    def take(self, spots: Iterable[Point], width: float, height: float) -> Point | None:
        """Take the first free spot."""
        for spot in spots:
            if self.is_free(box := Box.around(spot, width, height)):
                self.boxes.append(box)
                return spot
        return None

    def label(self, text: str, point: Point, kind: str, *, needed: bool = True) -> ChartLabel | None:
        """Put text beside a point. One that is not `needed` goes only right beside it, clear of lines."""
        width, height = text_width(text), FONT_SIZE + 3
        reach = Box.around(point, 2 * (width + _GAPS[-1]), 2 * (height + _GAPS[-1]))
        lines = [line for line in self.lines if reach.clip(*line)]
        options = []
        for gap in _GAPS if needed else _GAPS[:1]:
            for right, down in _SIDES:
                step = gap * (0.75 if right and down else 1)
                corner = Point(point.x + right * step, point.y + down * step)
                centre = Point(corner.x + right * width / 2, corner.y + down * height / 2)
                if self.is_free(box := Box.around(centre, width, height)):
                    crossed = sum(box.clip(*line) is not None for line in lines)
                    if needed or not crossed:
                        options.append((gap + 8 * min(crossed, 3), gap, corner, box))
        if not options:
            return None
        _, gap, corner, box = min(options, key=lambda option: option[0])
        self.boxes.append(box)
        return ChartLabel(text, box.centre, kind, (point, corner) if gap > _LEADER_FROM else None)

    def label_any(self, text: str, points: Iterable[Point], kind: str) -> ChartLabel | None:
        """Put text beside one of the points: the first that has clear room, if any has."""
        tries = (self.label(text, at, kind, needed=needed) for needed, at in product((False, True), points))
        return next(filter(None, tries), None)

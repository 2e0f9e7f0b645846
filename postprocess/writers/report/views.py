"""Which parts of the field get a chart, and at what scale."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from domain.field import Field
from domain.text import Language
from domain.units import METRES_PER_NM
from postprocess.writers.report.geometry import Box, Point

WIDTH, HEIGHT = 480, 380
_MARGIN_X, _MARGIN_Y = 52, 40  # room for the labels of the outermost places
_MIN_SPAN = 1.5 * METRES_PER_NM
_CROWDED = 26  # places, beyond which a chart is drawn at twice the size
_WORTH_A_CLOSE_UP = 1.5  # times the scale of the whole


@dataclass(frozen=True)
class ChartWords:
    whole: str
    close_up: str
    around: str
    distant: str
    left: str
    coming: str
    going: str


_WORDS = {
    "pt": ChartWords("Visão geral", "Detalhe", "arredores de", "área distante", "sem barco", "de", "para"),
    "en": ChartWords("Overview", "Close-up", "around", "distant area", "left", "from", "to"),
}


@dataclass(frozen=True)
class View:
    """A chart of `places`, with north up."""

    title: str
    places: frozenset[str]
    frame: Box
    centre: Point  # easting and northing
    scale: float  # drawing units for a metre
    words: ChartWords = _WORDS["pt"]

    def project(self, position: tuple[float, float]) -> Point:
        east, north = (position[0] - self.centre.x) * self.scale, (position[1] - self.centre.y) * self.scale
        return Point(self.frame.centre.x + east, self.frame.centre.y - north)

    @property
    def large(self) -> bool:
        return self.frame.width > WIDTH


def view_of(title: str, places: Collection[str], field: Field, height: int = HEIGHT) -> View:
    size = 2 if len(places) > _CROWDED else 1
    frame = Box(0, 0, WIDTH * size, height * size)
    area = Box.holding(Point(*field.positions[place]) for place in places)
    scale = min(
        (frame.width - 2 * _MARGIN_X) / max(area.width, _MIN_SPAN),
        (frame.height - 2 * _MARGIN_Y) / max(area.height, _MIN_SPAN),
    )
    return View(title, frozenset(places), frame, area.centre, scale)


def field_views(places: Collection[str], field: Field, language: Language = "pt") -> list[View]:
    """The whole day, then a close-up of the near platforms and of each distant area that needs one."""
    words = _WORDS[language]
    whole = view_of(words.whole, places, field)
    near = set(places) - field.distant - {field.terminal}
    groups = [(f"{words.around} {field.hub}", near)]
    groups += [(words.distant, set(places) & area) for area in field.distant_areas]
    views = [whole]
    for name, group in groups:
        if len(group) > 1:
            view = view_of(f"{words.close_up} {len(views)}: {name}", group, field)
            if view.scale >= whole.scale * _WORTH_A_CLOSE_UP:
                views.append(view)
    return [replace(view, words=words) for view in views]

"""The fleet and the places, as the cells of Fleet and places hold them."""

from domain.field import Field
from domain.rules import Settings
from domain.text import Message
from domain.units import nautical_miles
from paxplan.app import edit_messages as messages
from paxplan.app.changes import BOAT_LABELS, TIDE_LABELS
from paxplan.app.day_store import DayStore
from paxplan.app.feature import Context

_LONELY_NM = 40  # from its nearest neighbour: more than any place of a field that boats serve in a morning


def fleet_context(store: DayStore) -> Context:
    field = store.settings().field
    return {"doubts": {place: doubt for place in field.places if (doubt := _doubt_about(place, field))}}


def saved_value(settings: Settings, name: str, key: str) -> str | None:
    """A cell as its field sends it. None if its boat or its place is gone."""
    field = settings.field
    if key in TIDE_LABELS:
        return _text(getattr(settings.tide, key))
    if key in BOAT_LABELS:
        own = (getattr(boat, key) for boat in settings.fleet.boats if boat.name == name)
        return next((_text(settings.rules.minutes_per_pax if it is None else it) for it in own), None)
    if name not in field.places:
        return None
    east, north = field.positions.get(name, (None, None))
    areas = (index for index, area in enumerate(field.distant_areas) if name in area)
    values = {
        "east": east,
        "north": north,
        "gangway": name in field.gangway,
        "shelters": name in field.shelters,
        "landings": field.landings.get(name, 1),
        "area": next(areas, None),
    }
    return _text(values[key])


def _doubt_about(place: str, field: Field) -> Message | None:
    others = (ticks for other, ticks in field.distances[place].items() if other != place)
    nearest = nautical_miles(min(others, default=0))
    is_lonely = nearest > _LONELY_NM and place != field.terminal
    return messages.FAR_PLACE(place=place, nm=nearest) if is_lonely else None


def _text(value: float | bool | None) -> str:
    if isinstance(value, bool):
        return "sim" if value else ""
    return "" if value is None else f"{value:.12g}"

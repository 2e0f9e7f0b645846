"""What differs between two states of a day, or of the fleet and the field, in the page's words."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from domain.rules import Settings
from domain.text import InputError, Message, Value
from paxplan.app import edit_messages as messages
from paxplan.app import form
from paxplan.app.columns import LABELS, TABLE_NAMES, column_of, head_label, label
from paxplan.app.storage.saved_day import SavedDay
from paxplan.app.tables import by_name
from preprocess.readers import cells

_MOST_TOLD = 6
BOAT_LABELS = {
    "seats": label("Lugares", "Seats"),
    "knots": label("Velocidade (nós)", "Speed (knots)"),
    "approach_minutes": label("Manobra (min)", "Approach (min)"),
    "minutes_per_pax": label("Minutos por pessoa", "Minutes a person"),
    "needs_gangway": label("Exige gangway", "Needs a gangway"),
}

TIDE_LABELS = {
    "limit": LABELS["limites.mare"],
    "closes_bases": label("A maré fecha as origens", "The tide closes the origins"),
    "closes_gangway_boats": label(
        "A maré vale para barcos de gangway", "The tide binds boats with a gangway"
    ),
}


def day_changes(before: SavedDay, after: SavedDay, settings: Settings) -> Message | None:
    changes = [*_pax(before, after), *_head(before, after, settings)]
    changes += [change for table in form.TABLES for change in _table(table, before, after, settings)]
    changes += _lines(before, after)
    changes += [messages.THE_NAMES()] if before.parts != after.parts else []
    return _summary(changes)


def settings_changes(before: Settings, after: Settings) -> Message | None:
    """Places and boats that go are named first, and all of them."""
    old, new = ({boat.name: boat for boat in it.fleet.boats} for it in (before, after))
    changes = [*_members(before.field.places, after.field.places), *_members(list(old), list(new))]
    for name in filter(old.__contains__, new):
        for key, words in BOAT_LABELS.items():
            changes += _cell(name, words, getattr(old[name], key), getattr(new[name], key))
    for place in filter(before.field.places.__contains__, after.field.places):
        for (words, was), (_, now) in zip(_place(place, before), _place(place, after), strict=True):
            changes += _cell(place, words, was, now)
    for key, words in TIDE_LABELS.items():
        changes += _cell("", words, getattr(before.tide, key), getattr(after.tide, key))
    if not changes and before != after:
        changes.append(
            messages.DISTANCES() if before.field.distances != after.field.distances else messages.RULES()
        )
    return _summary(changes)


def _summary(changes: list[Message]) -> Message | None:
    if len(changes) > _MOST_TOLD + 1:
        changes = [*changes[:_MOST_TOLD], messages.AND_MORE(count=len(changes) - _MOST_TOLD)]
    summary = changes.pop() if changes else None
    for change in reversed(changes):
        summary = messages.THEN(first=change, rest=summary or "")
    return summary


def _pax(before: SavedDay, after: SavedDay) -> list[Message]:
    """The total leads where more than one cell makes it."""
    old, new = _counts(before), _counts(after)
    several = len(set(old.items()) ^ set(new.items())) > 2
    return _cell("", messages.TOTAL(), str(sum(old.values())), str(sum(new.values()))) if several else []


def _counts(saved_day: SavedDay) -> dict[tuple[int, str], int]:
    counts = {}
    for key in filter(form.holds_pax, form.keys_of(form.DEMAND, saved_day.day, ())):
        for index, row in enumerate(saved_day.day[form.DEMAND]):
            with suppress(InputError):
                counts[index, key] = cells.read_count(form.value_at(row, key))
    return {cell: count for cell, count in counts.items() if count}


def _head(before: SavedDay, after: SavedDay, settings: Settings) -> Iterator[Message]:
    for key in form.head_keys(after.day):
        yield from _cell(
            "", head_label(key, settings.field), form.value_at(before.day, key), form.value_at(after.day, key)
        )
    for key in filter(LABELS.__contains__, before.options | after.options):
        yield from _cell("", LABELS[key], before.options.get(key), after.options.get(key))


def _table(table: str, before: SavedDay, after: SavedDay, settings: Settings) -> Iterator[Message]:
    old, new = by_name(before.day, table, settings), by_name(after.day, table, settings)
    for template, rows, others in ((messages.ROWS_WENT, old, new), (messages.ROWS_CAME, new, old)):
        if names := tuple(dict.fromkeys(name or "?" for name, nth in rows if (name, nth) not in others)):
            yield template(table=TABLE_NAMES[table], names=names)
    keys = form.keys_of(table, after.day, form.extra_origins(before.day))
    for name in filter(old.__contains__, new):
        for key in keys[table in (form.DEMAND, form.BOATS) :]:
            words = column_of(table, key, settings.field, pickup=form.PICKUP in after.day).label
            yield from _cell(name[0], words, form.value_at(old[name], key), form.value_at(new[name], key))


def _lines(before: SavedDay, after: SavedDay) -> list[Message]:
    if before.lines is None or after.lines is None:
        return [] if before.lines == after.lines else [messages.THE_PLAN()]
    differing = (
        line for line in (*before.lines, *after.lines) if (line in before.lines) != (line in after.lines)
    )
    boats = tuple(dict.fromkeys(line.boat for line in differing))
    return [messages.TRIPS_OF(boats=boats)] if boats else []


def _place(place: str, settings: Settings) -> Sequence[tuple[Message, object]]:
    field = settings.field
    east, north = field.positions.get(place, ("", ""))
    values: Mapping[tuple[str, str], object] = {
        ("Leste", "East"): east,
        ("Norte", "North"): north,
        ("Gangway", "Gangway"): place in field.gangway,
        ("Abrigo", "Shelter"): place in field.shelters,
        ("Barcos por vez", "Boats at a time"): field.landings.get(place, 1),
        ("Distante", "Distant"): place in field.distant,
    }
    return [(label(*words), value) for words, value in values.items()]


def _members(old: Sequence[str], new: Sequence[str]) -> Iterator[Message]:
    for template, names, others in ((messages.WENT, old, new), (messages.CAME, new, old)):
        if only := tuple(name for name in names if name not in others):
            yield template(names=only)


def _cell(row: str, column: Message, old: object, new: object) -> list[Message]:
    ticks = isinstance(old, bool) or isinstance(new, bool)
    was, now = _shown(old, ticks=ticks), _shown(new, ticks=ticks)
    if str(was) == str(now):
        return []
    change = messages.CHANGED(column=column, old=was, new=now)
    return [messages.IN_ROW(row=row, change=change) if row else change]


def _shown(value: object, *, ticks: bool) -> Value:
    if ticks and not (value and isinstance(value, str)):
        return messages.YES() if value else messages.NO()
    if isinstance(value, float) and value:
        return int(value) if value.is_integer() else value
    return str(value)[:60] if value else messages.BLANK()

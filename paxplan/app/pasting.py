"""A block of cells, pasted from a spreadsheet into one of the grids."""

import csv
import io
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import dropwhile

from domain.field import Field
from domain.rules import Settings
from domain.text import InputError, Message, Where
from paxplan.app import edit_messages as messages
from paxplan.app import form
from paxplan.app.clipboard import rows_in
from paxplan.app.dropped import read_even_without_boats, unrepeated
from paxplan.app.headed import heads_two_tables, key_of, read_table, table_headed_by
from paxplan.app.storage.saved_day import SavedDay
from paxplan.app.tables import Table, table_in, untouched, with_columns, with_table
from preprocess.readers import limits
from preprocess.readers.messages import LINES
from preprocess.readers.sheets import day_from_csv

_Rows = Sequence[Sequence[str]]
_Pasted = tuple[SavedDay, list[Message]]  # with what the user should look over
_MOST_COLUMNS = 200
_HEADER_WITHIN = 60  # rows


def pasted(saved_day: SavedDay, settings: Settings, cell: str, text: str) -> _Pasted:
    """A table goes by its headers and its names. Any other block fills the cells from the cursor on."""
    field = settings.field
    rows = _trimmed(_parted(_trimmed(rows_in(text)), field))
    table, top, first = form.locate(cell) or (form.DEMAND, 0, "plataforma")
    named = enumerate(table_headed_by(row, field, table) for row in rows[:_HEADER_WITHIN])
    if heads := {index: name for index, name in named if name}:
        return _with_headers(saved_day, settings, rows, heads)
    if _heads_columns(rows, table, field):
        columns, notes = read_table(table, rows, field, pickup=form.PICKUP in saved_day.day)
        saved_day = with_columns(saved_day, columns)
        return _laid(saved_day, [list(row.values()) for row in columns.rows], table, 0, columns.keys), notes
    keys = list(dropwhile(lambda key: key != first, form.keys_of(table, saved_day.day, saved_day.columns)))
    if (table, top, first) == (form.DEMAND, 0, "plataforma") and len(rows) > 1 and len(rows[0]) > 1:
        # What was left of yesterday's rows would be carried too.
        _refuse_too_wide(rows, keys)
        keys = keys[: max(map(len, rows))]
        typed = [dict.fromkeys(keys, "") | dict(zip(keys, row, strict=False)) for row in rows if any(row)]
        return _with_tables(saved_day, settings, [Table(table, keys, typed)], [messages.PASTED_BY_POSITION()])
    return _laid(saved_day, rows, table, top, keys), []


def _parted(rows: _Rows, field: Field) -> _Rows:
    """The lines of a CSV file come as one column. Only a header shows what parts their cells."""
    for mark in ";,|" if all(len(row) == 1 for row in rows) else "":
        with suppress(csv.Error):
            lines = (next(csv.reader(row, delimiter=mark), []) for row in rows)
            parted = [[word.strip() for word in line] or [""] for line in lines]
            if any(table_headed_by(row[:_MOST_COLUMNS], field, "") for row in parted[:_HEADER_WITHIN]):
                return parted
    return rows


def _trimmed(rows: _Rows) -> _Rows:
    """Whole rows of a sheet come with thousands of blank cells."""
    if any(any(row[_MOST_COLUMNS:]) for row in rows):
        raise InputError(messages.PASTE_TOO_WIDE())
    filled = max((index + 1 for index, row in enumerate(rows) if any(row)), default=0)
    limits.enforce(filled, limits.PLACES, LINES, Where())
    return [row[:_MOST_COLUMNS] for row in rows[: limits.PLACES]]


def _with_headers(saved_day: SavedDay, settings: Settings, rows: _Rows, heads: dict[int, str]) -> _Pasted:
    """One table is laid cell by cell, so that each mistake shows at its own. More take the day's reader."""
    top, name = next(iter(heads.items()))
    if len(heads) > 1 or heads_two_tables(rows[top], settings.field):
        return _as_a_sheet(saved_day, settings, rows)
    ways = [
        partial(_as_a_table, saved_day, settings, name, rows, top),
        partial(_as_a_sheet, saved_day, settings, rows),
    ]
    first, second = reversed(ways) if top else ways
    try:
        return first()
    except InputError as error:
        try:
            return second()
        except InputError:
            raise error from None


def _as_a_table(saved_day: SavedDay, settings: Settings, name: str, rows: _Rows, top: int) -> _Pasted:
    if any(word[:1].isdigit() for row in rows[:top] for word in row[1:]):
        raise InputError(messages.NO_HEADER())
    table, notes = read_table(name, rows[top:], settings.field, pickup=form.PICKUP in saved_day.day)
    return _with_tables(saved_day, settings, [table], notes)


def _as_a_sheet(saved_day: SavedDay, settings: Settings, rows: _Rows) -> _Pasted:
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(rows)
    day, has_boats = read_even_without_boats(
        lambda boats: day_from_csv(text.getvalue(), settings, "", boats), settings
    )
    read, field = form.form_of(day), settings.field
    names = [name for name in form.TABLES if read.get(name) and (has_boats or name != form.BOATS)]
    headers = {table_headed_by(row, field, ""): row for row in rows[:_HEADER_WITHIN]}
    tables = []
    for name in dict.fromkeys((form.DEMAND, *names)):
        keys = (key_of(word, name, field) for word in headers.get(name, ()) if word)
        own = form.keys_of(name, saved_day.day, saved_day.columns)
        tables.append(table_in(read, name, (key for key in keys if key and key in own)))
    if day.crew_change or any("turma" in word.lower() for row in rows for word in row):
        saved_day = replace(saved_day, day=saved_day.day | {key: read[key] for key in form.CREW})
    return _with_tables(saved_day, settings, tables, unrepeated(day, day.notes))


def _with_tables(
    saved_day: SavedDay, settings: Settings, tables: Sequence[Table], notes: list[Message]
) -> _Pasted:
    for table in tables:
        _refuse_in_a_pickup(saved_day, table.name)
        saved_day = with_table(saved_day, table, settings)
        notes = [*notes, *untouched(saved_day, table, settings.field)]
    return saved_day, notes


def _refuse_in_a_pickup(saved_day: SavedDay, table: str) -> None:
    if table in (form.MOVES, form.HOMES) and form.PICKUP in saved_day.day:
        raise InputError(messages.MOVES_IN_THE_MORNING())


def _heads_columns(rows: _Rows, table: str, field: Field) -> bool:
    """Columns with their headers, but not the one of names. A place heads its pax, and not other places."""
    keys = [key_of(word, table, field) for word in rows[0] if word]
    if len(rows) < 2 or not any(keys) or any(word[:1].isdigit() for word in rows[0]):
        return False
    if any(key and not form.holds_pax(key) for key in keys):
        return True
    return not any(field.find_shift(row[0][:100]) for row in rows[1:])


def _refuse_too_wide(rows: _Rows, keys: Sequence[str]) -> None:
    if any(any(row[len(keys) :]) for row in rows):
        raise InputError(messages.PASTE_TOO_WIDE())


def _laid(saved_day: SavedDay, rows: _Rows, table: str, top: int, keys: Sequence[str]) -> SavedDay:
    _refuse_too_wide(rows, keys)
    there = len(form.rows_of(saved_day.day, table))
    typed = (
        (f"{table}[{index}].{key}", word)
        for index, row in enumerate(rows, top)
        for key, word in zip(keys, row, strict=False)
        if word or index < there
    )
    return replace(saved_day, day=form.with_cells(saved_day.day, saved_day.columns, typed))

"""A block of cells, pasted from a spreadsheet into one of the grids."""

import csv
import io
from collections.abc import Sequence
from dataclasses import replace
from itertools import dropwhile

from domain.field import Field
from domain.rules import Settings
from domain.text import InputError, Where
from paxplan.app import form, messages
from paxplan.app.dropped import read_even_without_boats, saved_day_of
from paxplan.app.storage.saved_day import SavedDay, sentence_of
from preprocess.readers import limits
from preprocess.readers.messages import FILE_SIZE, LINES
from preprocess.readers.sheets import day_from_csv
from preprocess.readers.sheets.headers import demand_roles, origin_in

_KEYS_BY_ROLE = {
    "place": "plataforma",
    "priority": "prioridade",
    "opens": "a_partir_de",
    "closes": "ate",
    "boat": "barco",
    "wish": "barco_preferido",
    "closed": "fechada",
}


def pasted(saved_day: SavedDay, settings: Settings, cell: str, text: str) -> SavedDay:
    """With its headers, a table replaces the demand, in whatever order its columns stand."""
    limits.enforce(len(text), limits.TEXT_BYTES, FILE_SIZE, Where())
    text = text.replace("\r\n", "\n").rstrip("\n")
    try:
        rows = list(csv.reader(io.StringIO(text), delimiter="\t"))
    except csv.Error:
        raise InputError(messages.NOT_A_TABLE()) from None
    limits.enforce(len(rows), limits.PLACES, LINES, Where())
    try:
        return _as_a_sheet(saved_day, settings, text)
    except InputError:
        heads = [index for index, row in enumerate(rows) if _is_header(row, settings.field)]
        if heads and heads[0]:
            raise
    if heads:  # so that each mistake shows at its cell
        return _under_headers(saved_day, rows, settings.field)
    table, top, first = form.locate(cell) or (form.DEMAND, 0, "plataforma")
    keys = form.keys_of(table, saved_day.day, saved_day.columns)
    if (table, top, first) == (form.DEMAND, 0, keys[0]) and len(rows) > 1 and len(rows[0]) > 1:
        # What was left of yesterday's rows would be carried too.
        saved_day = replace(_without_demand(saved_day), notes=[sentence_of(messages.PASTED_BY_POSITION())])
    return _laid(saved_day, rows, table, top, list(dropwhile(lambda key: key != first, keys)))


def _as_a_sheet(saved_day: SavedDay, settings: Settings, text: str) -> SavedDay:
    day, has_boats = read_even_without_boats(lambda boats: day_from_csv(text, settings, "", boats), settings)
    read = saved_day_of(day, day.notes)
    kept = (form.BOATS, form.DEMAND, "troca_turma", "rendidos_m9") if has_boats else (form.DEMAND,)
    cells = saved_day.day | {key: read.day[key] for key in kept}
    return replace(saved_day, day=cells, columns=read.columns, notes=read.notes)


def _is_header(row: Sequence[str], field: Field) -> bool:
    named = "place" in demand_roles(dict(enumerate(row)), field).values()
    return named and any(origin_in(word, field) for word in row)


def _under_headers(saved_day: SavedDay, rows: list[list[str]], field: Field) -> SavedDay:
    roles, keys, columns = demand_roles(dict(enumerate(rows[0])), field), [], []
    for index, word in enumerate(rows[0]):
        if origin := origin_in(word, field):
            columns += [origin] if field.is_platform(origin) else []
            keys.append({field.terminal: "tmib", field.hub: "m9"}.get(origin, f"{form.EXTRAS}.{origin}"))
        elif roles.get(index) in _KEYS_BY_ROLE:
            keys.append(_KEYS_BY_ROLE[roles[index]])
        else:
            raise InputError(messages.UNKNOWN_COLUMN(name=word))
    if twice := [word for word, key in zip(rows[0], keys, strict=True) if keys.count(key) > 1]:
        raise InputError(messages.UNKNOWN_COLUMN(name=twice[-1]))
    return _laid(replace(_without_demand(saved_day), columns=columns), rows[1:], form.DEMAND, 0, keys)


def _without_demand(saved_day: SavedDay) -> SavedDay:
    return replace(saved_day, day=saved_day.day | {form.DEMAND: []})


def _laid(saved_day: SavedDay, rows: list[list[str]], table: str, top: int, keys: Sequence[str]) -> SavedDay:
    if any(word.strip() for row in rows for word in row[len(keys) :]):
        raise InputError(messages.PASTE_TOO_WIDE())
    typed = (
        (f"{table}[{top + index}].{key}", word.strip())
        for index, row in enumerate(rows)
        for key, word in zip(keys, row, strict=False)
    )
    return replace(saved_day, day=form.with_cells(saved_day.day, saved_day.columns, typed))

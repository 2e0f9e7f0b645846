"""Cells that the tables do not account for. Any of them might be people, or might change the plan."""

import re

from domain.field import Field
from domain.fleet import find_boat
from domain.names import excerpt, tidy
from domain.notation import unknown_place
from domain.rules import Settings
from domain.text import InputError, Message, Where
from preprocess.readers import cells, lookup
from preprocess.readers.problems import Problems
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.grid import Sheet, column_name
from preprocess.readers.sheets.headers import Table, words_of
from preprocess.readers.sheets.labels import label_in
from preprocess.readers.sheets.rows import REMARK, people_in, rows_of, shown
from preprocess.readers.sheets.totals import TOTAL, places_in

_NUMBERING = re.compile(r"|N|NO|NR|NUM|NUMERO|ITEM|ORDEM|SEQ|ID|LINHA")
_OF_ORIGIN = re.compile(r"\b(?:ORIGE[MN]S?|ORIGINS?|OUTR[OA] (?:BASE|DESTINO)|FLOTEL|FLOATEL)\b")
_OF_PICKUP = re.compile(r"\b(?:RECOLHIMENTO|PICKUP)\b|^CHEGAD")
_FREE_COLUMN = re.compile(r"OUTRA ORIGEM|OUTRO DESTINO")  # as the template heads it
_ROUTE_START = re.compile(r"([^+{/]{1,80})(?:\+ ?[0-9]|\{).*/|([^/]{1,80})/.*[+-] ?[0-9]")


def check_boat_columns(
    sheet: Sheet, table: Table, tables: list[Table], field: Field, problems: Problems, *, pickup: bool
) -> None:
    """A route, a place or a "no" beside a boat that sails, under a header that is missing or not known."""
    told: set[int] = set()
    for row in rows_of(sheet, table):
        time, available, route = (
            sheet.entry(row, table.columns.get(role)).value for role in ("time", "available", "route")
        )
        listed = pickup and "available" not in table.columns and sheet.get(row, table.columns["name"])
        if not (_is_time(time) or _is_yes(available) or listed) or _says_no(available):
            continue
        for column, value in sheet.rows[row].items():
            if any(other.holds(row, column) for other in tables):
                continue
            where = sheet.where(row, column)
            if cells.is_blank(route) and _is_route(value, field):
                tell = problems.notes.append if "route" in table.columns else problems.add
                tell(messages.STRAY_ROUTE(value=excerpt(value)).at(where))
            elif "available" not in table.columns and _says_no(value):
                problems.add(messages.STRAY_ANSWER(value=shown(value)).at(where))
            elif "at" not in table.columns and _is_offshore(value, field) and column <= table.span.stop + 1:
                problems.notes.append(messages.STRAY_PLACE(value=shown(value)).at(where))
            elif column not in told and _is_unread(sheet, table, column, value, field):
                told.add(column)
                header = excerpt(sheet.get(table.row, column) or column_name(column))
                problems.notes.append(messages.IGNORED_COLUMN(column=header, value=shown(value)).at(where))


def _is_unread(sheet: Sheet, table: Table, column: int, value: object, field: Field) -> bool:
    """A place or a time in a column that adjoins the boats', unless its header calls it a remark."""
    header = sheet.get(table.row, column)
    between = range(table.span.stop + 1, column)
    adjoins = column >= table.span.start and all(sheet.get(table.row, at) is not None for at in between)
    if not adjoins or (isinstance(header, str) and REMARK.match(words_of(header))):
        return False
    if isinstance(value, str):
        return bool(field.find(value[:100])) or (":" in value and _is_time(value))
    return isinstance(value, float) and 0 < value < 1


def check_columns(
    sheet: Sheet, table: Table, tables: list[Table], settings: Settings, problems: Problems
) -> None:
    """Columns of the demand that no known header is over."""
    field, seen, reach = settings.field, set(), table.span.stop + 1
    while any(sheet.get(table.row, column) is not None for column in (reach - 1, reach)):
        reach += 1
    before = sheet.get(table.row, table.span.start - 1)
    first = table.span.start - (isinstance(before, str) and not _NUMBERING.fullmatch(words_of(before)))
    for row in sorted(row for row in sheet.rows if table.row < row < table.end):
        name = sheet.get(row, table.columns["place"])
        is_named = isinstance(name, str) and field.find_shift(name[:100])
        for column, value in sheet.rows[row].items():
            header = sheet.get(table.row, column)
            if column in seen or any(other.holds(row, column) for other in tables):
                continue
            if refusal := _unread_origin(header, value, field):
                problems.add(refusal.at(sheet.where(table.row, column)))
                seen.add(column)
            elif is_named and first <= column <= reach and _may_matter(value, header, settings):
                seen.add(column)
                where = sheet.where(row, column)
                if header is None and sheet.widths:  # in a CSV, the line's fields have slipped
                    problems.add(messages.LONG_LINE(value=excerpt(value)).at(where))
                elif (row, column) not in sheet.sums:
                    label = excerpt(header) if header is not None else column_name(column)
                    problems.notes.append(messages.IGNORED_COLUMN(column=label, value=shown(value)).at(where))


def _unread_origin(header: object, value: object, field: Field) -> Message | None:
    """Why pax under this header cannot be read, if it is meant for an origin's."""
    words = words_of(header) if isinstance(header, str) else ""
    is_pax = people_in(value) or (people_in(value) is None and _FREE_COLUMN.fullmatch(words))
    if not (words and is_pax) or TOTAL.search(words) or REMARK.match(words):
        return None
    if _OF_ORIGIN.search(words) or any(map(field.is_platform, places_in(header, field))):
        return messages.UNNAMED_ORIGIN(column=excerpt(header), value=shown(value))
    names = (name for name in (words, *words.split()) if lookup.resembles_place(name, field))
    return next((unknown_place(name, field) for name in names), None)


def check_pickup_words(sheet: Sheet, tables: list[Table], field: Field, problems: Problems) -> None:
    """On a morning. A pickup that lacks its label would send everyone the wrong way."""
    first_row = min(table.row for table in tables)
    found = [(sheet.name, Where(sheet.file, sheet.name))] if _OF_PICKUP.search(words_of(sheet.name)) else []
    for row, values in sheet.rows.items():
        for column, value in values.items():
            titled = row < first_row and isinstance(value, str) and _OF_PICKUP.search(words_of(value))
            if titled or label_in(value, field)[0] in ("deadline", "now"):
                found.append((excerpt(value), sheet.where(row, column)))
    for text, where in found[:1]:
        problems.notes.append(messages.LIKE_A_PICKUP(value=text, terminal=field.terminal).at(where))


def check_times(sheet: Sheet, tables: list[Table], field: Field, problems: Problems) -> None:
    """In a pickup, a time above the tables whose label is not one of ours."""
    first_row = min(table.row for table in tables)
    for row, values in sheet.rows.items():
        for column, value in values.items() if row < first_row else ():
            if isinstance(value, str) and _is_time(values.get(column + 1)):
                note = messages.STRAY_TIME(value=excerpt(value), terminal=field.terminal)
                problems.notes.append(note.at(sheet.where(row, column)))


def check_outside(sheet: Sheet, tables: list[Table], field: Field, problems: Problems) -> None:
    """A place with a number beside it, above or beside the tables."""
    demand = [table for table in tables if table.is_demand]
    inside = {row: [table for table in demand if table.row <= row < table.end] for row in sheet.rows}
    listed = {
        field.find(name)
        for row, its_tables in inside.items()
        for table in its_tables
        if isinstance(name := sheet.get(row, table.columns["place"]), str)
    }
    for row, values in sheet.rows.items():
        for column, value in values.items():
            if not (isinstance(value, str) and len(value) < 100 and (place := field.find(value))):
                continue
            if any(row == table.row or column == table.columns["place"] for table in inside[row]):
                continue
            if any(
                t.holds(row, column) and column in (t.columns.get("at"), t.columns.get("ends"))
                for t in tables
            ):
                continue
            after = [at for at in (column + 1, column + 2) if not any(t.holds(row, at) for t in inside[row])]
            if not any(people_in(values.get(at)) for at in after) or place == field.terminal:
                continue
            if place not in listed and place != field.hub:
                problems.add(messages.STRAY_ROW(place=place).at(sheet.where(row, column)))
            else:
                problems.notes.append(messages.STRAY_NUMBERS(place=place).at(sheet.where(row, column)))


def check_answers(sheet: Sheet, tables: list[Table], problems: Problems) -> None:
    """A "yes" under no header and beside no label: a crew change or a boat may have been missed."""
    for row, values in sheet.rows.items():
        for column in (column for column, value in values.items() if _is_yes(value)):
            over = (table for table in tables if table.row <= row < table.end)
            if all(sheet.get(table.row, column) is None and not table.holds(row, column) for table in over):
                problems.notes.append(
                    messages.STRAY_YES(value=shown(values[column])).at(sheet.where(row, column))
                )
                return


def check_unseen(sheet: Sheet, tables: list[Table], problems: Problems) -> None:
    """What the file holds but the screen does not show: values under a merge, and hidden columns of pax."""
    for (row, column), value in sheet.covered.items():
        in_table = any(table.holds(row, column) and row != table.row for table in tables)
        if people_in(value) or (in_table and people_in(value) is None):
            problems.notes.append(messages.UNDER_MERGE(value=shown(value)).at(sheet.where(row, column)))
    for table in tables:
        for column in table.origins.values():
            hidden = any(column in columns for columns in sheet.hidden_columns)
            if hidden and any(people_in(sheet.get(row, column)) for row in rows_of(sheet, table)):
                note = messages.HIDDEN_COLUMN(column=column_name(column))
                problems.notes.append(note.at(sheet.where(table.row, column)))


def check_other_sheet(sheet: Sheet, main: Sheet, field: Field, problems: Problems) -> None:
    """A sheet that gave nothing to the day, though it counts people at a place or says yes to something."""
    for row, values in sheet.rows.items():
        for column, value in values.items():
            is_place = isinstance(value, str) and len(value) < 100 and field.find(value)
            counted = is_place and any(people_in(values.get(at)) for at in (column + 1, column + 2))
            if counted or (_is_yes(value) and column - 1 in values and values != main.rows.get(row)):
                problems.notes.append(messages.OTHER_SHEET(sheet=main.name).at(sheet.where(row, column)))
                return


def _is_yes(value: object) -> bool:
    return value is True or (isinstance(value, str) and value.strip().upper() in ("SIM", "S"))


def _is_offshore(value: object, field: Field) -> bool:
    return isinstance(value, str) and field.find(value[:100]) not in (None, field.terminal)


def _is_time(value: object) -> bool:
    try:
        return cells.read_time(value) is not None
    except InputError:
        return False


def _says_no(value: object) -> bool:
    try:
        return cells.read_answer(value) is False
    except InputError:
        return False


def _is_route(value: object, field: Field) -> bool:
    start = _ROUTE_START.match(tidy(value[:300])) if isinstance(value, str) else None
    return bool(start and field.find(start[1] or start[2]))


def _may_matter(value: object, header: object, settings: Settings) -> bool:
    """A number, a time, a closure or a boat, unless the header says that it is a total or a remark."""
    words = words_of(header) if isinstance(header, str) else ""
    if TOTAL.search(words) or REMARK.match(words):
        return False
    if isinstance(value, str):
        if len(value) < 100 and (cells.is_closed(value) or find_boat(value, settings.fleet.boats)):
            return True
        return value.strip(" +")[:1].isdigit() and len(value) < 16 and people_in(value) != 0
    return isinstance(value, cells.Unreadable) or (isinstance(value, float) and value != 0)

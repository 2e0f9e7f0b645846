"""Reads a book's small tables, and takes them out of it so that no other table reads them as its rows."""

import re
from collections.abc import Iterator

from domain.field import Field
from domain.names import excerpt, nearest
from domain.rules import Settings
from domain.text import Where
from domain.tide import TideTable
from preprocess.readers import cells, date_messages, limits
from preprocess.readers.problems import Entry, Problems, Row
from preprocess.readers.sheets import messages, rows
from preprocess.readers.sheets.grid import Book, Sheet
from preprocess.readers.sheets.headers import Table, find_tables, words_of
from preprocess.readers.sheets.labels import label_in
from preprocess.readers.sheets.side_headers import SideTable, find_side_tables
from preprocess.readers.sheets.totals import TOTAL
from preprocess.readers.sides import Sides
from preprocess.readers.tide.events import doubts, read_events

_LIMITS = {
    "max_viagens": ("Máximo de viagens", "VIAGENS|TRIPS"),
    "max_paradas": ("Máximo de paradas", "PARADAS|CALLS"),
    "espera_maxima": ("Espera máxima", "ESPERA|WAIT"),
    "economia_divisao": ("Economia para dividir", "ECONOMIA|SAVING"),
    "mare": ("Altura mínima da maré", "MARE|TIDE"),
}
_NEEDED = {"moves": ("Hora", "De", "Para", "Pax"), "closures": ("Local fechado", "De", "Até")}
_MOST_TABLES = 30  # in a sheet: a year's tide may have one for each month
_LONGEST_NAME = 24  # a longer text, alone in its row, is a sentence


def take_side_tables(book: Book, field: Field, sides: Sides, problems: Problems) -> None:
    seen: list[dict[int, dict[int, object]]] = []
    for sheet in book.sheets:
        if not (tables := _tables(sheet, field, problems)):
            continue
        is_copy = sheet.rows in seen
        seen.append({row: dict(values) for row, values in sheet.rows.items()})
        for table, others in tables:
            found = list(_take(sheet, table, others, field, Problems() if sheet.hidden else problems))
            if found and sheet.hidden:
                problems.notes.append(
                    messages.HIDDEN_TABLE().at(sheet.where(table.row, min(table.columns.values())))
                )
            elif found and not is_copy:
                _add(sides, table.layout.name, found, problems)


def tide_from_book(book: Book, settings: Settings) -> TideTable:
    sides, problems = Sides(), Problems()
    take_side_tables(book, settings.field, sides, problems)
    events = read_events(sides.tide, settings, problems)
    problems.raise_any()
    station = excerpt(sides.station.value or "", 150) if sides.station else ""
    return TideTable(station, tuple(events), notes=(*problems.notes, *doubts(events, Where(book.file))))


def is_only_tide(book: Book, field: Field) -> bool:
    tables = (table for sheet in book.sheets for table in find_side_tables(sheet))
    has_tide = any(table.layout.name == "tide" and not table.missing for table in tables)
    return has_tide and not any(find_tables(sheet, field, pickup=False) for sheet in book.sheets)


def _tables(sheet: Sheet, field: Field, problems: Problems) -> list[tuple[SideTable, list[Table]]]:
    """Each runs on, over blank rows, until any other table starts below it. The day's own come with it."""
    sides = []
    for side in find_side_tables(sheet):
        if not side.missing:
            sides.append(side)
        elif not sheet.hidden and (headers := _NEEDED.get(side.layout.name)) and _has_rows(sheet, side):
            lacking = messages.TABLE_LACKS(headers=headers)
            problems.notes.append(lacking.at(sheet.where(side.row, min(side.columns.values()))))
        limits.enforce(len(sides), _MOST_TABLES, messages.TABLES, Where(sheet.file, sheet.name))
    if not sides:
        return []
    for side in sides:
        for column in side.columns.values():
            del sheet.rows[side.row][column]
    main = find_tables(sheet, field, pickup=True)
    heads = [*((it.row, it.columns) for it in main), *((it.row, it.columns) for it in sides)]
    for side in sides:
        own = set(side.columns.values())
        below = (row for row, columns in heads if row > side.row and own & set(columns.values()))
        side.end = min(below, default=side.end)
    return [(side, main) for side in sides]


def _has_rows(sheet: Sheet, table: SideTable) -> bool:
    return any(sheet.get(table.row + 1, column) for column in table.columns.values())


def _take(
    sheet: Sheet, table: SideTable, main: list[Table], field: Field, problems: Problems
) -> Iterator[Row]:
    others = [at for at in table.others if not any(it.holds(table.row, at) for it in main)]
    others = [at for at in others if sheet.get(table.row, at) is not None and table.layout.name != "tide"]
    for row in sorted(row for row in sheet.rows if table.row < row < table.end):
        entries = {key: sheet.entry(row, column) for key, column in table.columns.items()}
        filled = {key: entry for key, entry in entries.items() if not cells.is_blank(entry.value)}
        texts = [entry.value for entry in filled.values() if isinstance(entry.value, str)]
        if len(filled) == 1 and texts and rows.LEGEND.match(words_of(texts[0])):
            return
        if not filled or _is_aside(sheet, row, table, filled, field, problems):
            continue
        for column in [at for at in others if not cells.is_blank(sheet.get(row, at))]:
            others.remove(column)
            header, value = excerpt(sheet.get(table.row, column)), rows.shown(sheet.get(row, column))
            problems.notes.append(
                messages.IGNORED_COLUMN(column=header, value=value).at(sheet.where(row, column))
            )
        where = next(iter(filled.values())).where
        if row in sheet.hidden_rows and table.layout.name != "tide":
            problems.notes.append(messages.HIDDEN_ROW(row=row + 1).at(where))
        for column in table.columns.values():
            sheet.rows[row].pop(column, None)
        yield {key: entries.get(key, Entry(None, where)) for key in table.layout.words}


def _is_aside(
    sheet: Sheet, row: int, table: SideTable, filled: dict[str, Entry], field: Field, problems: Problems
) -> bool:
    """A title, a total, a remark or a label of the day, which only happens to stand under the table."""
    key, first = min(filled.items(), key=lambda item: table.columns[item[0]])
    if not isinstance(first.value, str) or rows.names_place(first, field) or key == "estacao":
        return False
    if TOTAL.match(words_of(first.value)) or (
        table.layout.name != "limits" and label_in(first.value, field)[0]
    ):
        return True
    if len(filled) > 1:
        return False
    if (row, table.columns[key]) in sheet.merged or not any(map(str.isdigit, first.value)):
        return True
    if is_sentence := len(first.value) > _LONGEST_NAME:
        problems.notes.append(messages.ROW_NOT_READ(value=excerpt(first.value)).at(first.where))
    return is_sentence


def _add(sides: Sides, name: str, found: list[Row], problems: Problems) -> None:
    if name == "limits":
        for row in found:
            _add_limit(sides, row, problems)
    elif name == "origins":
        sides.origins += [row["local"] for row in found]
    elif name == "tide":
        sides.station = sides.station or found[0]["estacao"]
        sides.tide += [
            row for row in found if row["hora"].value is not None or row["altura_m"].value is not None
        ]
    else:
        lists = {
            "moves": sides.moves,
            "homes": sides.homes,
            "closures": sides.closures,
            "speeds": sides.speeds,
        }
        lists[name] += found


def _add_limit(sides: Sides, row: Row, problems: Problems) -> None:
    name = excerpt(row["limite"].value or "")
    key = next((key for key, (_, words) in _LIMITS.items() if re.search(words, words_of(name))), None)
    if key is None:
        near = nearest(name, (label for label, _ in _LIMITS.values()))
        problems.add(date_messages.UNKNOWN_LIMIT(value=name, nearest=near).at(row["limite"].where))
    elif (first := sides.limits.setdefault(key, row["valor"])).value != row["valor"].value:
        problems.add(messages.LABEL_TWICE(first=first.where.cell).at(row["valor"].where))

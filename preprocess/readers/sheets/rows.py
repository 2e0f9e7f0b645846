"""Reads the rows of the two tables, and tells them from titles, totals and remarks."""

import re
from collections import Counter

from domain.field import Field
from domain.fleet import find_boat
from domain.names import excerpt, fold, plain, slips_of
from domain.text import InputError
from preprocess.readers import cells
from preprocess.readers.cells import Unreadable
from preprocess.readers.draft import Draft
from preprocess.readers.problems import Entry
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.grid import Sheet
from preprocess.readers.sheets.headers import Table, words_of
from preprocess.readers.sheets.totals import TOTAL, check_total, total_label

REMARK = re.compile(r"(?:OBS|OBSERVAC[A-Z]+|NOTAS?|NOTES?|COMENTARIOS?|DATA|DATE|RESPONSAVEL|FONTE)\b")
LEGEND = re.compile(r"SINTAXE|LEGENDA")
_PEOPLE = re.compile(r"[1-9][0-9]* ?(?:PAX|PESSOAS?|PASSAGEIROS?)\b")
_FIELDS = re.compile(r"[^;,|]{1,16}(?:[;,|] ?[0-9]{0,3}){2,}")


def rows_of(sheet: Sheet, table: Table) -> list[int]:
    wanted = table.columns.values()
    rows = sorted(row for row in sheet.rows if table.row < row < table.end)
    return [row for row in rows if not all(cells.is_blank(sheet.get(row, column)) for column in wanted)]


def people_in(value: object) -> int | None:
    """The count in a cell; None if it holds something else."""
    try:
        return cells.read_count(value)
    except InputError:
        return None


def read_boats(sheet: Sheet, table: Table, draft: Draft) -> None:
    in_legend = False
    for row in rows_of(sheet, table):
        name, available, time, route, at, ends, of_morning = (
            sheet.entry(row, table.columns.get(role))
            for role in ("name", "available", "time", "route", "at", "ends", "of_morning")
        )
        words = _words(name)
        in_legend = in_legend or bool(LEGEND.match(words))
        listed = find_boat(excerpt(name.value).removesuffix(".0"), draft.settings.fleet.boats)
        timed = not (cells.is_blank(time.value) and cells.is_blank(route.value))
        placed = bool(draft.pickup) and not (cells.is_blank(at.value) and cells.is_blank(ends.value))
        says_yes = _says_yes(available)
        if not (listed or says_yes):
            aside = in_legend or TOTAL.match(words) or _is_remark(name)
            if aside or not (timed or placed or (words and not cells.is_blank(available.value))):
                continue
        if cells.is_blank(name.value):
            if says_yes or cells.is_blank(available.value):
                draft.problems.add(messages.NO_BOAT_NAME().at(name.where))
            continue
        if "available" not in table.columns:
            available = Entry(timed or bool(draft.pickup), name.where)
        if row in sheet.hidden_rows and _says_yes(available):
            draft.problems.notes.append(messages.HIDDEN_ROW(row=row + 1).at(name.where))
        draft.add_boat(name, available, time, route, at, ends, of_morning)


def read_demand(sheet: Sheet, table: Table, draft: Draft) -> None:
    """Rows are read to the end of the sheet, so one typed below the legend still counts."""
    field, problems = draft.settings.field, draft.problems
    sums: Counter[str] = Counter()
    counted = list(table.origins.values())
    listed = {
        field.find(excerpt(sheet.get(row, table.columns["place"]), 100))
        for row in rows_of(sheet, table)
        if any(people_in(sheet.get(row, column)) for column in counted)
    }
    in_legend = False
    for row in rows_of(sheet, table):
        name = sheet.entry(row, table.columns["place"])
        counts = {origin: _count_entry(sheet, table, row, column) for origin, column in table.origins.items()}
        people = {origin: people_in(entry.value) for origin, entry in counts.items()}
        in_legend = in_legend or bool(LEGEND.match(_words(name)))
        if not names_place(name, field):
            if label := total_label(sheet, table, row, counted):
                check_total(label, people, sums, listed, field, problems)
                continue
            if _is_typed_in_one_cell(name, field):
                problems.add(messages.ROW_IN_ONE_CELL(value=excerpt(name.value)).at(name.where))
                continue
            if not (in_legend or any(people.values())) and _PEOPLE.search(plain(excerpt(name.value, 200))):
                problems.notes.append(messages.PEOPLE_IN_REMARK(value=excerpt(name.value)).at(name.where))
            numbers = any(people.values()) or any(_is_numeric(entry.value) for entry in counts.values())
            if (in_legend and not numbers) or (_is_remark(name) and not any(people.values())):
                continue
            if cells.is_blank(name.value):
                if typed := [entry for origin, entry in counts.items() if people[origin] != 0]:
                    values = tuple(shown(entry.value) for entry in typed)
                    problems.add(messages.NO_PLACE_NAME(values=values).at(name.where))
                continue
        short = row in sheet.widths and sheet.widths[row] <= max(counted)
        if short and (names_place(name, field) or any(count != 0 for count in people.values())):
            problems.add(messages.SHORT_LINE().at(name.where))
            continue
        if row in sheet.hidden_rows and any(people.values()):
            problems.notes.append(messages.HIDDEN_ROW(row=row + 1).at(name.where))
        sums.update({origin: count or 0 for origin, count in people.items()})
        rest = (
            sheet.entry(row, table.columns.get(role))
            for role in ("priority", "opens", "closes", "boat", "closed", "wish")
        )
        draft.add_demand(name, counts, *rest)


def _words(entry: Entry) -> str:
    return words_of(entry.value) if isinstance(entry.value, str) else ""


def shown(value: object) -> str:
    return "=" if isinstance(value, Unreadable) else excerpt(value).removesuffix(".0")


def _says_yes(entry: Entry) -> bool:
    try:
        return bool(cells.read_answer(entry.value))
    except InputError:
        return False


def _is_remark(name: Entry) -> bool:
    return isinstance(name.value, str) and (
        name.value.rstrip().endswith(":") or bool(REMARK.match(_words(name)))
    )


def _is_numeric(value: object) -> bool:
    """Something meant as a number, though it may be no count."""
    if isinstance(value, str):
        return bool(re.fullmatch(r"[ +-]*[0-9][0-9.,+? ]*", value[:40])) and people_in(value) != 0
    return bool(value)


def names_place(name: Entry, field: Field) -> bool:
    """A place, or a slip for one: such a row is never taken for a remark."""
    if not isinstance(name.value, str) or len(name.value) > 100:
        return False
    if field.find_shift(name.value):
        return True
    return len(name.value) < 16 and bool(slips_of(name.value.rstrip(": "), field.places, field.long_prefixes))


def _is_typed_in_one_cell(name: Entry, field: Field) -> bool:
    """Such as "X1;0;5" or "X1 5 pax"."""
    if not isinstance(name.value, str):
        return False
    text = name.value[:100].replace('"', "").strip()
    if _FIELDS.fullmatch(text) and re.search("[;,|] ?0*[1-9]", text):
        return True
    for gap in re.finditer(r"[\s;,|:=-]+(?=[0-9]+(?![0-9:hH/]))", text):
        if field.find(name_part := text[: gap.start()]) or fold(name_part) in map(fold, field.unplaced):
            return True
    return False


def _count_entry(sheet: Sheet, table: Table, row: int, column: int) -> Entry:
    """One number merged over two rows or origins could be meant for either."""
    entry = sheet.entry(row, column)
    last_row, last_column = sheet.merged.get((row, column), (row, column))
    both = any(column < other <= last_column for other in table.origins.values())
    below = range(row + 1, min(last_row, row + 50) + 1)
    if people_in(entry.value) and (both or any(sheet.get(at, table.columns["place"]) for at in below)):
        return Entry(Unreadable(messages.MERGED_COUNT(value=shown(entry.value))), entry.where)
    return entry

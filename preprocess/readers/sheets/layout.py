"""From the sheets of a file to a day."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from domain.day import Day
from domain.field import Field
from domain.names import excerpt, fold
from domain.rules import Settings
from domain.text import InputError, Where
from preprocess.readers import cells, limits
from preprocess.readers.draft import Draft
from preprocess.readers.messages import LINES
from preprocess.readers.problems import Entry
from preprocess.readers.sheets import messages, rows, strays
from preprocess.readers.sheets.grid import Book, Sheet
from preprocess.readers.sheets.headers import Table, find_tables
from preprocess.readers.sheets.labels import (
    CREW_ROLES,
    PICKUP_ROLES,
    Label,
    find_labels,
    heads_column,
    label_in,
)
from preprocess.readers.sheets.side_tables import take_side_tables

_MAX_TABLES = 20


@dataclass
class _Page:
    sheet: Sheet
    demand: list[Table]
    boats: list[Table]


def day_from_book(book: Book, settings: Settings, flags: Sequence[str]) -> Day:
    field, draft = settings.field, Draft(settings, book.file)
    draft.problems.notes += book.notes
    take_side_tables(book, field, draft.sides, draft.problems)
    pages = [_page(sheet, field, pickup=False) for sheet in book.sheets]
    main = _day_page(pages, field, draft, Where(book.file))
    limits.enforce(len(main.sheet.rows), limits.LINES, LINES, Where(book.file, main.sheet.name))
    # The boats and the crew change may have a sheet of their own, but never one of another day.
    spare = [page for page in pages if not page.demand and not page.sheet.hidden]
    if pickup := any(_marks_pickup(page, field) for page in (main, *spare)):
        main, *spare = (_page(page.sheet, field, pickup=True) for page in (main, *spare))
    fleets = [main] if main.boats else [page for page in spare if page.boats]
    if len(fleets) > 1:
        raise InputError(messages.TWO_FLEETS(sheets=_names(fleets)).at(Where(book.file)))
    labels = _labels(main, spare, field, pickup)
    if pickup:
        draft.set_pickup(*(_value(labels, role, draft) for role in PICKUP_ROLES))
        strays.check_times(main.sheet, main.demand + main.boats, field, draft.problems)
    else:
        draft.set_date(_morning_date(main, field))
        strays.check_pickup_words(main.sheet, main.demand + main.boats, field, draft.problems)
    draft.set_crew_change(*(_value(labels, role, draft) for role in CREW_ROLES))
    for page in fleets:
        for table in page.boats:
            if _usable(page.sheet, table, field, draft):
                rows.read_boats(page.sheet, table, draft)
                around = page.demand + page.boats
                strays.check_boat_columns(page.sheet, table, around, field, draft.problems, pickup=pickup)
    for text in flags:
        draft.add_boat_flag(text)
    if not (fleets or flags):
        draft.problems.add(messages.NO_BOATS().at(Where(book.file, main.sheet.name)))
    tables = main.demand + main.boats
    for table in main.demand:
        if _usable(main.sheet, table, field, draft):
            rows.read_demand(main.sheet, table, draft)
            strays.check_columns(main.sheet, table, tables, settings, draft.problems)
    strays.check_outside(main.sheet, tables, field, draft.problems)
    for page in [main, *(fleet for fleet in fleets if fleet is not main)]:
        strays.check_unseen(page.sheet, page.demand + page.boats, draft.problems)
    strays.check_answers(main.sheet, tables, draft.problems)
    for page in spare:
        if not any(page is fleet for fleet in fleets):
            strays.check_other_sheet(page.sheet, main.sheet, field, draft.problems)
    return draft.finish()


def _page(sheet: Sheet, field: Field, *, pickup: bool) -> _Page:
    tables = find_tables(sheet, field, pickup=pickup)
    limits.enforce(len(tables), _MAX_TABLES, messages.TABLES, Where(sheet.file, sheet.name))
    return _Page(sheet, [t for t in tables if t.is_demand], [t for t in tables if not t.is_demand])


def _names(pages: list[_Page]) -> tuple[str, ...]:
    return tuple(f'"{page.sheet.name}"' for page in pages)


def _day_page(pages: list[_Page], field: Field, draft: Draft, where: Where) -> _Page:
    """The one sheet that holds the day. Which was left active says nothing."""
    found = [page for page in pages if page.demand]
    if not found:
        raise InputError(messages.NO_DEMAND_TABLE(hub=field.hub, terminal=field.terminal).at(where))
    filled = [page for page in found if _has_people(page)] or found[:1]
    shown = [page for page in filled if not page.sheet.hidden] or filled
    if any(page.sheet.rows != shown[0].sheet.rows for page in shown):
        raise InputError(messages.TWO_DAYS(sheets=_names(shown)).at(where))
    if shown[0].sheet.hidden and (visible := [page for page in found if not page.sheet.hidden]):
        raise InputError(messages.TWO_DAYS(sheets=_names([*visible, *shown])).at(where))
    if unread := [page for page in filled if page.sheet.rows != shown[0].sheet.rows]:
        draft.problems.notes.append(messages.HIDDEN_DAY(sheets=_names(unread)).at(where))
    return shown[0]


def _has_people(page: _Page) -> bool:
    return any(
        rows.people_in(page.sheet.get(row, column)) != 0 and (row, column) not in page.sheet.sums
        for table in page.demand
        for row in rows.rows_of(page.sheet, table)
        for column in table.origins.values()
    )


def _marks_pickup(page: _Page, field: Field) -> bool:
    """The deadline's label does, even with no value."""
    return any(
        label_in(value, field)[0] == "deadline"
        and not heads_column(page.sheet, (row, column), page.demand + page.boats)
        for row, values in page.sheet.rows.items()
        for column, value in values.items()
    )


def _morning_date(page: _Page, field: Field) -> Entry:
    """Only above the tables is it the day's own: below them, a date is a remark or a signature's."""
    tables = page.demand + page.boats
    dates = (label for label in find_labels(page.sheet, tables, field, pickup=True) if label.role == "date")
    above = (label.entry for label in dates if label.spots[0][0] < min(table.row for table in tables))
    return next(
        (
            entry
            for entry in above
            if any(map(str.isdigit, excerpt(entry.value))) or fold(excerpt(entry.value)) == "HOJE"
        ),
        Entry(),
    )


def _labels(main: _Page, spare: list[_Page], field: Field, pickup: bool) -> list[Label]:
    """The day's own sheet comes first: for the crew change as a whole, and for each label of a pickup."""
    labels = _take_labels(main, field, pickup)
    settled = {label.role for label in labels}
    if settled.intersection(CREW_ROLES):
        settled.update(CREW_ROLES)
    others = [label for page in spare for label in _take_labels(page, field, pickup, settled)]
    return labels + others


def _take_labels(page: _Page, field: Field, pickup: bool, settled: Collection[str] = ()) -> list[Label]:
    """The labels, taken out of the sheet so that no table reads them as its rows."""
    found = find_labels(page.sheet, page.demand + page.boats, field, pickup=pickup)
    labels = [label for label in found if label.role not in settled]
    for row, column in (spot for label in labels for spot in label.spots):
        page.sheet.rows[row].pop(column, None)
    return labels


def _value(labels: list[Label], role: str, draft: Draft) -> Entry:
    entries = [label.entry for label in labels if label.role == role]
    # A legend may explain the same words in a sentence.
    short = [entry for entry in entries if not (isinstance(entry.value, str) and len(entry.value) > 20)]
    entries = short if any(not cells.is_blank(entry.value) for entry in short) else entries
    first, *others = [entry for entry in entries if not cells.is_blank(entry.value)] or entries or [Entry()]
    for other in others:
        if fold(excerpt(other.value)) != fold(excerpt(first.value)):
            draft.problems.add(messages.LABEL_TWICE(first=first.where.cell).at(other.where))
    return first


def _usable(sheet: Sheet, table: Table, field: Field, draft: Draft) -> bool:
    for column in table.repeated:
        header = excerpt(sheet.get(table.row, column))
        draft.problems.add(messages.COLUMN_TWICE(header=header).at(sheet.where(table.row, column)))
    if table.is_demand:
        missing = [base for base in (field.terminal, field.hub) if base not in table.origins]
    else:
        missing = [] if draft.pickup or "time" in table.columns else ["Hora Saída"]
    for header in missing:
        draft.problems.add(messages.NO_COLUMN(header=header).at(sheet.where(table.row, table.span.start)))
    return not (missing or table.repeated)

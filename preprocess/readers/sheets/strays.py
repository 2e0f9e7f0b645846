"""Numbers that the tables do not account for. Any of them might be people."""

from domain.field import Field
from domain.names import excerpt
from preprocess.readers.messages import OTHER_ORIGIN
from preprocess.readers.problems import Problems
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.grid import Sheet, column_name
from preprocess.readers.sheets.headers import Table, origin_in, words_of
from preprocess.readers.sheets.rows import REMARK, TOTAL, people_in


def check_columns(sheet: Sheet, table: Table, tables: list[Table], field: Field, problems: Problems) -> None:
    """Columns of the demand that no known header is over."""
    seen = set()
    for row in sorted(row for row in sheet.rows if table.row < row < table.end):
        name = sheet.get(row, table.columns["place"])
        if not (isinstance(name, str) and field.find(name)):
            continue
        for column, value in sheet.rows[row].items():
            header = sheet.get(table.row, column)
            if column in seen or any(other.holds(row, column) for other in tables):
                continue
            if origin := origin_in(header, field):
                if people_in(value) != 0:
                    problems.add(OTHER_ORIGIN(place=origin).at(sheet.where(row, column)))
                    seen.add(column)
            elif _may_matter(value, header) and table.span.start < column <= table.span.stop + 1:
                seen.add(column)
                where = sheet.where(row, column)
                if header is None and sheet.widths:  # in a CSV, the line's fields have slipped
                    problems.add(messages.LONG_LINE(value=excerpt(value)).at(where))
                elif (row, column) not in sheet.sums:
                    label = excerpt(header) if header is not None else column_name(column)
                    problems.notes.append(messages.IGNORED_COLUMN(column=label).at(where))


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
            if any(table.holds(row, column) for table in inside[row]):
                continue
            after = [at for at in (column + 1, column + 2) if not any(t.holds(row, at) for t in inside[row])]
            if not any(people_in(values.get(at)) for at in after) or place == field.terminal:
                continue
            if place not in listed and place != field.hub:
                problems.add(messages.STRAY_ROW(place=place).at(sheet.where(row, column)))
            else:
                problems.notes.append(messages.STRAY_NUMBERS(place=place).at(sheet.where(row, column)))


def _may_matter(value: object, header: object) -> bool:
    words = words_of(header) if isinstance(header, str) else ""
    if TOTAL.search(words) or REMARK.match(words):
        return False
    if isinstance(value, str):
        return value.strip()[:1].isdigit() and len(value) < 16 and people_in(value) != 0
    return isinstance(value, float) and value != 0

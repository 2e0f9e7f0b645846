"""Finding the list of names in a book: by header where one is known, else by position, and by content."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import islice

from domain.field import Field
from domain.names import fold
from domain.people import OUR_HEADERS
from preprocess.readers.sheets.grid import Sheet

USUAL_SHEET = "DADOS"
_HEADER_WITHIN, _SAMPLE = 30, 60  # rows
_HEADERS = {
    "name": ("NOME", "NOMECOMPLETO", "NOMEDOPASSAGEIRO", "NOMEPAX", "PASSAGEIRO", "COLABORADOR", "NAME"),
    "origin": ("ORIGEM", "ORIGIN"),
    "destination": ("DESTINO", "DESTINATION"),
    "note": ("DESCRICAODANOTA",),
    "date": ("DATA", "DATE"),
    "hour": ("HORA", "TIME"),
    "boat": ("EMBARCACAO",),
    "time": ("HORARIO",),
    "number": ("NOVIAGEM", "N°VIAGEM", "NVIAGEM", "NODAVIAGEM", "NUMERODAVIAGEM"),
    "type": ("TIPODEVIAGEM",),
}
_ROLES = {header: role for role, headers in _HEADERS.items() for header in headers}
OURS = ("boat", "time", "number", "type")
assert [_ROLES[fold(header)] for header in OUR_HEADERS] == list(OURS)


@dataclass
class Table:
    sheet: Sheet
    header: int | None
    columns: dict[str, int] = field(default_factory=dict)

    @property
    def rows(self) -> list[int]:
        return [row for row in sorted(self.sheet.rows) if self.header is None or row > self.header]

    def get(self, row: int, role: str) -> object:
        return self.sheet.get(row, self.columns[role]) if role in self.columns else None

    def mostly(self, column: int, test: Callable[[str], object]) -> bool:
        """Whether most of the column's first values are texts that pass."""
        values = [self.sheet.get(row, column) for row in islice(self.rows, _SAMPLE)]
        filled = [value for value in values if value is not None]
        passing = sum(isinstance(value, str) and bool(test(value[:100])) for value in filled)
        return 2 * passing > len(filled)


def role_of(header: object) -> str | None:
    return _ROLES.get(fold(header[:40]).rstrip(":")) if isinstance(header, str) else None


def find_table(sheet: Sheet, field: Field, *, surely: bool) -> Table | None:
    """Headers are not needed in the usual sheet, nor where the user `surely` gave a list."""
    table = _by_headers(sheet)
    if table is None and (surely or fold(sheet.name) == USUAL_SHEET):
        table = _by_content(sheet, field)
    if table is None:
        return None
    expected = surely or fold(sheet.name) == USUAL_SHEET or "note" in table.columns
    if "name" not in table.columns and not expected:
        return None
    _add_by_position(table, field)
    return table if "name" in table.columns else None


def _by_headers(sheet: Sheet) -> Table | None:
    for row in sorted(sheet.rows)[:_HEADER_WITHIN]:
        roles = [(role, column) for column, it in sorted(sheet.rows[row].items()) if (role := role_of(it))]
        columns = dict(reversed(roles))
        if "origin" in columns and "destination" in columns:
            # Only a HORÁRIO after the boat is the trip's. Any other is the movement's own time.
            columns.pop("time", None)
            for column in (column for role, column in roles if role == "time"):
                columns.setdefault("time" if column > columns.get("boat", column) else "hour", column)
            return Table(sheet, row, columns)
    return None


def _by_content(sheet: Sheet, field: Field) -> Table | None:
    """Two columns of places, side by side. A first row with no place in them is the header."""
    table = Table(sheet, None)
    used = {column for row in islice(table.rows, _SAMPLE) for column in sheet.rows[row]}
    places = {column for column in used if table.mostly(column, field.find_shift)}
    origin = min((column for column in places if column + 1 in places), default=None)
    if origin is None:
        return None
    first = sheet.rows[table.rows[0]]
    if not any(field.find_shift(str(first.get(column))[:100]) for column in (origin, origin + 1)):
        table.header = table.rows[0]
        table.columns = {role: column for column, it in first.items() if (role := role_of(it))}
    table.columns |= {"origin": origin, "destination": origin + 1}
    return table


def _add_by_position(table: Table, field: Field) -> None:
    """Their layout has, before the origin: the request's number, item, sub-item and note, a name, a date."""
    columns, origin = table.columns, table.columns["origin"]

    def is_name(text: str) -> bool:
        return sum(map(str.isalpha, text)) > 3 and ":" not in text and not field.find_shift(text)

    if "name" not in columns:
        used = {column for row in islice(table.rows, _SAMPLE) for column in table.sheet.rows[row]}
        free = used - set(columns.values())
        nearest_first = sorted(free, key=lambda column: (column != origin - 2, abs(column - origin)))
        if (found := next((it for it in nearest_first if table.mostly(it, is_name)), None)) is None:
            return
        columns["name"] = found
    name = columns["name"]
    if "date" not in columns and origin - name == 2:
        columns["date"] = name + 1
    if "note" not in columns and name >= 4 and origin - name == 2:
        columns["note"] = name - 1
    if (note := columns.get("note", 0)) >= 3:
        before = {"request": note - 3, "item": note - 2, "sub": note - 1}
        columns |= {role: column for role, column in before.items() if column not in columns.values()}
    if table.header is None and "note" in columns:
        columns |= {role: origin + offset for offset, role in enumerate(OURS, 2)}

"""The rows of a list of names. One that is wrong is told of, with its cell, and never dropped."""

import datetime
from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from functools import cache, lru_cache

from domain.list_notes import UNPLANNED
from domain.names import excerpt, fold
from domain.notation import unknown_place
from domain.people import OUR_HEADERS, BadRow, Booking, ListSheet, NameList
from domain.rules import Settings
from domain.text import InputError, Message, Where
from domain.units import clock
from preprocess.readers import cells, limits
from preprocess.readers.names import messages
from preprocess.readers.names.columns import OURS, Table, role_of
from preprocess.readers.names.journeys import Journeys, Row
from preprocess.readers.pickup_times import read_date

MAX_ROWS = 3_500
_MAX_NAME = 120  # letters
_TELLING = ("name", "origin", "destination", "note")


def list_from_table(table: Table, settings: Settings, origins: Collection[str]) -> NameList:
    where = Where(table.sheet.file, table.sheet.name)
    limits.enforce(len(table.rows), MAX_ROWS, messages.ROWS, where)
    reader = _RowReader(table, settings)
    if not reader.numbers:
        raise InputError(messages.EMPTY_LIST().at(where))
    rows = [row for number in reader.numbers if (row := reader.read(number))]
    chained = Journeys(rows, settings, origins, [bad.name for bad in reader.bad_rows])
    bad = sorted((*reader.bad_rows, *chained.bad_rows), key=lambda it: it.row)
    notes = (*reader.notes, *chained.notes)
    return NameList(tuple(chained.journeys), tuple(bad), reader.date, notes, reader.layout())


@lru_cache(maxsize=1024, typed=True)  # most cells repeat
def _text(value: object) -> str:
    try:
        return cells.read_text(value[:1000] if isinstance(value, str) else value)
    except InputError:
        return ""


class _RowReader:
    def __init__(self, table: Table, settings: Settings) -> None:
        self._table, self._field, self._rules = table, settings.field, settings.pickup
        self._find = cache(settings.field.find_shift)
        self._date_of = cache(self._read_date)
        self.bad_rows: list[BadRow] = []
        self.notes: list[Message] = []
        self.numbers = [row for row in table.rows if self._is_a_movement(row)]
        dates = Counter(self._date_of(table.get(row, "date")) for row in self.numbers)
        self.date = next((date for date, _ in dates.most_common() if date), None)
        dated = (row for row in self.numbers if "date" in table.columns and _text(table.get(row, "date")))
        if self.date is None and (row := next(dated, None)) is not None:
            unread = messages.NO_DATE(value=excerpt(_text(table.get(row, "date"))))
            self.notes.append(unread.at(self._where(row, "date")))

    def read(self, row: int) -> Row | None:
        table = self._table
        head, _, noted = _text(table.get(row, "note")).rpartition(":")
        name = self._name(row, noted.strip())
        try:
            self._check_date(row)
            (origin, back), (destination, out) = self._place(row, "origin"), self._place(row, "destination")
            if origin == destination:
                raise InputError(messages.SAME_PLACE(place=origin).at(self._where(row, "destination")))
        except InputError as error:
            why = error.problems[0]
            unplanned = UNPLANNED(name=name or "?", why=Message(why.template, why.fields))
            self.bad_rows.append(BadRow(row, name, unplanned.at(why.where or self._where(row, "name"))))
            return None
        if not name:
            self.notes.append(messages.NO_NAME().at(self._where(row, "name")))
        item = (_text(table.get(row, role)) for role in ("item", "sub"))
        return Row(
            *(row, self._where(row, "name"), name, origin, destination),
            night="out" if out else "back" if back else "",
            request=_text(table.get(row, "request")),
            item=tuple(int(text) for text in item if text.isdecimal() and len(text) < 10),
            head=(self._find(head[:100]) or (None,))[0],
            hour=self._hour(row),
            filled=self._filled(row),
        )

    def layout(self) -> ListSheet:
        table = self._table
        last = max(column for cells_ in table.sheet.rows.values() for column in cells_)
        lacking = [role for role in OURS if role not in table.columns]
        columns = table.columns | {role: column for column, role in enumerate(lacking, last + 1)}
        boat, time, number, kind = (columns[role] for role in OURS)
        kept = {
            row: {table.columns[role]: self._shown(row, role) for role in table.columns}
            for row in self.numbers
        }
        if table.header is not None:
            kept[table.header] = {
                it: _text(table.sheet.get(table.header, it)) for it in table.columns.values()
            }
            kept[table.header] |= {columns[role]: OUR_HEADERS[OURS.index(role)] for role in lacking}
        lacks = tuple(columns[role] for role in lacking)
        return ListSheet(table.sheet.name, table.header, (boat, time, number, kind), lacks, kept)

    def _shown(self, row: int, role: str) -> str:
        value = self._table.get(row, role)
        if isinstance(value, float):
            if role == "date" and (date := self._date_of(value)):
                return f"{date:%d.%m.%Y}"
            with suppress(InputError):
                if role in ("hour", "time") and (minute := cells.read_time(value)) is not None:
                    return str(clock(minute))
        return _text(value)

    def _is_a_movement(self, row: int) -> bool:
        """Not an empty row, nor the header again."""
        filled = any(not cells.is_blank(self._table.get(row, role)) for role in _TELLING)
        return filled and role_of(self._table.get(row, "origin")) != "origin"

    def _where(self, row: int, role: str) -> Where:
        return self._table.sheet.where(row, self._table.columns[role])

    def _name(self, row: int, noted: str) -> str:
        name = _text(self._table.get(row, "name"))[:_MAX_NAME]
        if fold(name):
            return name
        if sum(map(str.isalpha, noted)) < 4 or self._find(noted[:100]):
            return ""
        self.notes.append(messages.NAME_FROM_NOTE(name=noted[:_MAX_NAME]).at(self._where(row, "name")))
        return noted[:_MAX_NAME]

    def _place(self, row: int, role: str) -> tuple[str, bool]:
        value = self._table.get(row, role)
        if found := self._find(text := _text(value)[:100]):
            return found
        why = unknown_place(text, self._field) if text else messages.NO_PLACE()
        raise InputError(
            (value.why if isinstance(value, cells.Unreadable) else why).at(self._where(row, role))
        )

    def _read_date(self, value: object) -> datetime.date | None:
        try:
            return read_date(_text(value), self._rules)
        except InputError:
            return None

    def _check_date(self, row: int) -> None:
        value = self._table.get(row, "date")
        if cells.is_blank(value) or self.date is None:
            return
        where = self._where(row, "date")
        if (date := self._date_of(value)) is None:
            self.notes.append(messages.BAD_DATE(value=excerpt(_text(value))).at(where))
        elif date != self.date:
            raise InputError(
                messages.OTHER_DATE(value=f"{date:%d/%m/%Y}", date=f"{self.date:%d/%m/%Y}").at(where)
            )

    def _hour(self, row: int) -> int | None:
        value = self._table.get(row, "hour")
        try:
            return cells.read_time(value)
        except InputError:
            self.notes.append(messages.BAD_HOUR(value=excerpt(_text(value))).at(self._where(row, "hour")))
            return None

    def _filled(self, row: int) -> Booking | None:
        if not (boat := _text(self._table.get(row, "boat"))[:_MAX_NAME]):
            return None
        with suppress(InputError):
            return Booking(boat, cells.read_time(self._table.get(row, "time")))
        return Booking(boat)

"""The day's grids, with each mistake at its cell, and the seats against the pax."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain

from domain.day import Day
from domain.fleet import find_boat
from domain.names import nearest
from domain.text import InputError, Message
from paxplan.app import edit_messages, form, options
from paxplan.app.checked_day import CheckedDay
from paxplan.app.columns import LABELS, TABLE_NAMES, Column, columns_of, head_label
from preprocess.readers import day_from_json
from preprocess.readers.date_messages import NO_VALUE
from preprocess.readers.sheets.rows import people_in

_LEAST_ROWS = 10  # of the demand, which also has a second spare row for whoever types faster than the server


@dataclass(frozen=True)
class GridCell:
    id: str
    label: Message
    text: str
    ticked: bool
    mistakes: list[Message]
    notes: list[Message]
    blank: Message | None = None  # what stands in it while it is empty

    @property
    def is_lacking(self) -> bool:
        """A row that is being typed lacks several cells, which are told in one line."""
        return any(mistake.template is NO_VALUE for mistake in self.mistakes)


@dataclass(frozen=True)
class GridRow:
    index: int
    cells: list[GridCell]
    spare: bool
    idle: bool  # a boat that is not available
    night: bool  # a place's night shift


@dataclass(frozen=True)
class Grid:
    name: str
    title: Message
    columns: list[Column]
    rows: list[GridRow]
    removable: set[str]  # the further origins that have no pax

    @property
    def filled(self) -> int:
        return sum(any(cell.text for cell in row.cells) for row in self.rows)


@dataclass(frozen=True)
class Seats:
    """What the fixed routes leave. `leaving` are those who start at the terminal (in a pickup, end)."""

    pax: int
    fixed: int
    leaving: int
    seats: int
    moving: int  # on the moves of the day, each way counted


class DayGrids:
    def __init__(self, checked: CheckedDay) -> None:
        saved_day, self._field = checked.saved_day, checked.settings.field
        self._form, self._columns, self._options = saved_day.day, saved_day.columns, saved_day.options
        self._mistakes = self._by_cell(checked.mistakes)
        self._notes = self._by_cell(checked.day.notes if checked.day else ())
        self._doubt_boats(checked)
        self.origins = form.extra_origins(self._form, self._columns)
        day = checked.day or _without_mistakes(checked)
        self.seats = seats_of(day) if day else None
        self.totals = _totals(self._form)
        self.night_pax = sum(move.count for move in day.night_shift) if day else 0

    def cell(self, name: str) -> GridCell:
        """A cell outside the tables."""
        return self._cell(name, head_label(name, self._field), self._form, name)

    def option(self, key: str) -> GridCell:
        return self._cell(options.cell_of(key), LABELS[key], self._options, key)

    def grid(self, table: str) -> Grid:
        """Its cells take their mistakes, so the template asks for each grid once."""
        typed, columns = (
            form.rows_of(self._form, table),
            columns_of(table, self._form, self._columns, self._field),
        )
        spares: list[form.Form] = [{}] * (max(2, _LEAST_ROWS - len(typed)) if table == form.DEMAND else 1)
        rows = [self._row(table, index, row, columns) for index, row in enumerate([*typed, *spares])]
        removable = {it.key for it in columns if "." in it.key and not self.totals.get(it.key)}
        return Grid(table, TABLE_NAMES[table], columns, rows, removable)

    def unplaced(self) -> tuple[list[Message], list[Message]]:
        """The mistakes and notes that no cell has taken. The template asks for them last."""
        return list(chain(*self._mistakes.values())), list(chain(*self._notes.values()))

    def _cell(self, name: str, label: Message, holder: form.Form, key: str) -> GridCell:
        text, ticked = form.text_at(holder, key), form.value_at(holder, key) is True
        return GridCell(name, label, text, ticked, self._mistakes.pop(name, []), self._notes.pop(name, []))

    def _row(self, table: str, index: int, row: form.Form, columns: list[Column]) -> GridRow:
        """Only the first spare row invites typing, and a fixed route says for itself where it lies."""
        typed = len(form.rows_of(self._form, table))
        hinted = () if row.get("rota_fixa") or index > typed else columns[:1] if index == typed else columns
        cells = [
            replace(
                self._cell(f"{table}[{index}].{it.key}", it.label, row, it.key),
                blank=it.blank if it in hinted else None,
            )
            for it in columns
        ]
        shift = self._field.find_shift(form.text_at(row, "plataforma")[:100])
        return GridRow(index, cells, index >= typed, row.get("disponivel") is False, bool(shift and shift[1]))

    def _by_cell(self, said: Iterable[Message]) -> dict[str, list[Message]]:
        by_cell = defaultdict(list)
        for message in said:
            cell = message.where.cell if message.where else ""
            if spot := form.locate(cell):
                keys = form.keys_of(spot[0], self._form, self._columns)
                cell = cell if spot[2] in keys else f"{spot[0]}[{spot[1]}].{keys[0]}"
            by_cell[cell].append(message)
        return by_cell

    def _doubt_boats(self, checked: CheckedDay) -> None:
        """The page has the fleet at hand, so a name that is not in it is most likely a slip."""
        fleet = checked.settings.fleet
        for index, row in enumerate(self._form[form.BOATS]):
            name, cell = form.text_at(row, "nome")[:60].strip(), f"{form.BOATS}[{index}].nome"
            boat = fleet.boat(name)
            if name and fleet.boats and row.get("disponivel") and not find_boat(boat.name, fleet.boats):
                like = nearest(name, (it.name for it in fleet.boats), 1)
                self._notes[cell] = [edit_messages.UNLISTED_BOAT(name=name, seats=boat.seats, nearest=like)]


def seats_of(day: Day) -> Seats:
    remaining, terminal = day.remaining(), day.field.terminal
    leaving = sum(count for group, count in remaining.items() if group[bool(day.pickup)] == terminal)
    pax, seats = day.wanted().total(), sum(row.boat.seats for row in day.free_rows)
    return Seats(pax, pax - remaining.total(), leaving, seats, sum(move.count for move in day.moves))


def _totals(cells: form.Form) -> dict[str, int]:
    """By the key of each column of pax, as a spreadsheet would add it up."""
    keys = filter(form.holds_pax, form.keys_of(form.DEMAND, cells, ()))
    return {key: sum(people_in(form.value_at(row, key)) or 0 for row in cells[form.DEMAND]) for key in keys}


def _without_mistakes(checked: CheckedDay) -> Day | None:
    """The rest of the day, so that the count stays in view while a cell is being mended."""
    spots = (form.locate(mistake.where.cell) for mistake in checked.mistakes if mistake.where)
    rest = form.without_rows(checked.saved_day.day, (spot[:2] for spot in spots if spot))
    head: form.Form = {form.PICKUP: {}} if form.PICKUP in rest else {}
    try:
        tables = {key: rest[key] for key in (form.BOATS, form.DEMAND)}
        return day_from_json(head | tables, checked.settings)
    except InputError:
        return None

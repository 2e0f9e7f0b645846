"""The day's grids, with each mistake at its cell, and the seats against the pax."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from domain.day import Day
from domain.text import InputError, Message
from paxplan.app import form
from paxplan.app.checked_day import CheckedDay
from preprocess.readers import day_from_json

_LEAST_ROWS = 10  # of the demand, which also has a second spare row for whoever types faster than the server


@dataclass(frozen=True)
class GridCell:
    id: str
    key: str
    value: object
    mistakes: list[Message]
    notes: list[Message]


@dataclass(frozen=True)
class GridRow:
    index: int
    cells: list[GridCell]
    spare: bool
    idle: bool  # a boat that is not available
    fixed: bool  # one whose route says where it starts and ends


@dataclass(frozen=True)
class Seats:
    """What the fixed routes leave. `leaving` are those who start at the terminal (in a pickup, end)."""

    pax: int
    fixed: int
    leaving: int
    seats: int


class DayGrids:
    def __init__(self, checked: CheckedDay) -> None:
        self._form, self._columns = checked.saved_day.day, checked.saved_day.columns
        self._mistakes = self._by_cell(checked.mistakes)
        self._notes = self._by_cell(checked.day.notes if checked.day else ())
        self.origins = form.extra_origins(self._form, self._columns)
        self.boats, self.demand = self._rows(form.BOATS), self._rows(form.DEMAND)
        day = checked.day or _without_mistakes(checked)
        self.seats = seats_of(day) if day else None
        self.totals = _totals(day) if day else {}

    def cell(self, name: str, value: object = None) -> GridCell:
        """A cell outside the tables."""
        value = form.value_at(self._form, name) if value is None else value
        return GridCell(name, name, value, self._mistakes.pop(name, []), self._notes.pop(name, []))

    def unplaced(self) -> tuple[list[Message], list[Message]]:
        """The mistakes and notes that no cell has taken. The template asks for them last."""
        return [m for it in self._mistakes.values() for m in it], [
            m for it in self._notes.values() for m in it
        ]

    def _by_cell(self, said: Iterable[Message]) -> dict[str, list[Message]]:
        by_cell = defaultdict(list)
        for message in said:
            cell = message.where.cell if message.where else ""
            if spot := form.locate(cell):
                keys = form.keys_of(spot[0], self._form, self._columns)
                cell = cell if spot[2] in keys else f"{spot[0]}[{spot[1]}].{keys[0]}"
            by_cell[cell].append(message)
        return by_cell

    def _rows(self, table: str) -> list[GridRow]:
        typed, keys = self._form[table], form.keys_of(table, self._form, self._columns)
        spares: list[form.Form] = [{}] * (max(2, _LEAST_ROWS - len(typed)) if table == form.DEMAND else 1)
        return [
            GridRow(
                index,
                [replace(self.cell(f"{table}[{index}].{k}", form.value_at(row, k)), key=k) for k in keys],
                spare=index >= len(typed),
                idle=row.get("disponivel") is False,
                fixed=bool(row.get("rota_fixa")),
            )
            for index, row in enumerate([*typed, *spares])
        ]


def seats_of(day: Day) -> Seats:
    remaining, terminal = day.remaining(), day.field.terminal
    leaving = sum(count for group, count in remaining.items() if group[bool(day.pickup)] == terminal)
    pax, seats = day.wanted().total(), sum(row.boat.seats for row in day.free_rows)
    return Seats(pax, pax - remaining.total(), leaving, seats)


def _totals(day: Day) -> dict[str, int]:
    """By the key of each column of pax."""
    keys = {day.field.terminal: "tmib", day.field.hub: "m9"}
    totals: dict[str, int] = defaultdict(int)
    for row in day.demand:
        for place, count in row.columns(day.field).items():
            totals[keys.get(place, f"{form.EXTRAS}.{place}")] += count
    return totals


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

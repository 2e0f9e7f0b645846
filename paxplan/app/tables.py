"""A table that came with its headers, laid over one of the day's grids."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from domain.field import Field
from domain.rules import Settings
from domain.text import Message
from paxplan.app import edit_messages as messages
from paxplan.app import form
from paxplan.app.columns import columns_of
from paxplan.app.storage.saved_day import SavedDay


@dataclass(frozen=True)
class Table:
    """`keys` are the columns that it holds: one of them may well be blank from top to bottom."""

    name: str
    keys: Sequence[str]
    rows: Sequence[Mapping[str, str]]


def table_in(cells: form.Form, name: str, headed: Iterable[str] = ()) -> Table:
    """A grid of a day that was read. It holds the columns that were `headed`, and any with a value."""
    rows, every = form.rows_of(cells, name), form.keys_of(name, cells, ())
    filled = (key for key in every if key in ("tmib", "m9") or any(form.text_at(row, key) for row in rows))
    keys = list(dict.fromkeys((every[0], *filled, *headed)))
    return Table(name, keys, [{key: form.text_at(row, key) for key in keys} for row in rows])


def with_table(saved_day: SavedDay, table: Table, settings: Settings) -> SavedDay:
    """Platforms and boats are matched by name, and keep the cells of the columns that the table lacks.

    A platform that it does not list has no pax in its columns, and a boat does not sail.
    """
    old = by_name(saved_day.day, table.name, settings) if table.name not in form.DATE_TABLES else {}
    new = _numbered(table.name, [dict(row) for row in table.rows], settings)
    rows = [
        form.row_with(table.name, _as_listed(row, table), old.pop(name, None)) for name, row in new.items()
    ]
    rows += filter(None, (_unlisted(row, table) for row in old.values()))
    return with_columns(replace(saved_day, day=form.with_rows(saved_day.day, table.name, rows)), table)


def with_columns(saved_day: SavedDay, table: Table) -> SavedDay:
    """With a column for each of the table's origins."""
    brought = (key.partition(".")[2] for key in table.keys if key.startswith(f"{form.EXTRAS}."))
    return replace(saved_day, columns=form.extra_origins(saved_day.day, [*saved_day.columns, *brought]))


def untouched(saved_day: SavedDay, table: Table, field: Field) -> list[Message]:
    """A note on the columns that the table lacked, and in which something stands."""
    rows = form.rows_of(saved_day.day, table.name)
    kept = tuple(
        column.label
        for column in columns_of(table.name, saved_day.day, saved_day.columns, field)
        if column.key not in (*table.keys, "disponivel")
        and any(form.value_at(row, column.key) for row in rows)
    )
    return [messages.COLUMNS_KEPT(columns=kept)] if kept else []


def by_name(cells: form.Form, table: str, settings: Settings) -> dict[tuple[str, int], form.Form]:
    """A grid's rows, by their name and by how many above have the same."""
    return _numbered(table, [row for row in form.rows_of(cells, table) if not form.is_blank(row)], settings)


def place_label(text: str, field: Field) -> str:
    """A place's short name, with the night shift's mark. What names none stays as typed."""
    place, is_night = field.find_shift(text[:100]) or (text.strip(), False)
    return f"{place} (N)" if is_night else place


def _numbered(table: str, rows: list[form.Form], settings: Settings) -> dict[tuple[str, int], form.Form]:
    seen: Counter[str] = Counter()
    numbered = {}
    for row in rows:
        name = _name(table, row, settings)
        numbered[name, seen[name]] = row
        seen[name] += 1
    return numbered


def _name(table: str, row: form.Form, settings: Settings) -> str:
    if table in (form.DEMAND, form.CLOSURES):
        return place_label(form.text_at(row, "plataforma") or form.text_at(row, "local"), settings.field)
    if table == form.BOATS:
        return settings.fleet.boat(form.text_at(row, "nome")).name
    if table == form.SPEEDS:
        return form.text_at(row, "barco")
    return " > ".join(filter(None, (form.text_at(row, "origem"), form.text_at(row, "destino"))))


def _as_listed(row: dict[str, str], table: Table) -> dict[str, str]:
    """With no column to say so, a boat that is listed sails, unless its time is left blank."""
    if table.name != form.BOATS or "disponivel" in table.keys:
        return row
    return row | {"disponivel": "sim" if row.get("hora_saida", "sim") or row.get("rota_fixa") else ""}


def _unlisted(row: form.Form, table: Table) -> form.Form | None:
    if table.name == form.BOATS:
        return row | {"disponivel": False}
    if not any(map(form.holds_pax, table.keys)):
        return row
    row = form.row_with(table.name, dict.fromkeys(table.keys[1:], ""), row)
    return None if form.is_blank(row | {"plataforma": "", "prioridade": ""}) else row

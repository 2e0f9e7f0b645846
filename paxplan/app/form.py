"""A day as it stands in the page's grids: the JSON layout, with each cell as typed.

A cell is named as the reader names it in a message, such as `demanda[2].tmib`.
"""

import copy
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

from domain.day import Day
from domain.field import Field
from domain.text import InputError, Where
from postprocess.writers.day_json import day_json
from preprocess.readers import cells, limits
from preprocess.readers.messages import LINES

Form: TypeAlias = dict[str, Any]
BOATS, DEMAND, PICKUP, EXTRAS = "embarcacoes_disponiveis", "demanda", "recolhimento", "origens_extras"
MOVES, CLOSURES, SPEEDS, HOMES, LIMITS = "movimentos", "fechamentos", "velocidades", "casas", "limites"

# These belong to one date, and a usual day has none of them.
_DATE_KEYS = {
    MOVES: ("hora", "origem", "destino", "pax", "volta", "casa", "barco", "obs"),
    CLOSURES: ("local", "de", "ate", "barco"),
    SPEEDS: ("barco", "nos"),
    HOMES: ("origem", "destino", "pax", "hora", "casa"),
}
DATE_TABLES = tuple(_DATE_KEYS)
TABLES = (DEMAND, BOATS, *DATE_TABLES)
_BLANK_ROWS: dict[str, Form] = {
    BOATS: {"nome": "", "disponivel": True, "hora_saida": "", "rota_fixa": ""},
    DEMAND: {"plataforma": "", "tmib": "", "m9": ""},
    **{table: dict.fromkeys(keys, "") for table, keys in _DATE_KEYS.items()},
}
_MOST_ROWS = {BOATS: limits.BOAT_ROWS}
CREW = ("troca_turma", "rendidos_m9")
_HEAD = (
    *CREW,
    f"{LIMITS}.mare",
    f"{LIMITS}.economia_divisao",
    *(f"{PICKUP}.{key}" for key in ("chegada_tmib", "a_partir_de", "agora", "max_viagens")),
)
_LIMITS = ("prioridade", "a_partir_de", "ate", "barco", "barco_preferido", "fechada")
_ROW_CELL = re.compile(rf"({'|'.join(TABLES)})\[([0-9]{{1,6}})\](?:\.(.+))?")
YES_OR_NO = ("troca_turma", "disponivel", "fechada")


def form_of(day: Day) -> Form:
    """Noughts are left blank, so that the eye finds the numbers. The tide comes from the folder's table."""
    form = day_json(day)
    form.pop("mare", None)
    for row in (form, *form[DEMAND]):
        row.update({key: "" for key, value in row.items() if type(value) is int and not value})
    return form


def has_its_shape(form: Form) -> bool:
    tables = [form.get(BOATS), form.get(DEMAND), *(form.get(table, []) for table in DATE_TABLES)]
    return all(isinstance(form.get(key, {}), dict) for key in (PICKUP, LIMITS)) and all(
        isinstance(rows, list)
        and all(isinstance(row, dict) and isinstance(row.get(EXTRAS, {}), dict) for row in rows)
        for rows in tables
    )


def rows_of(form: Form, table: str) -> list[Form]:
    rows: list[Form] = form.get(table, [])
    return rows


def row_at(form: Form, table: str, index: int) -> Form:
    """A spare row is empty."""
    rows = rows_of(form, table)
    return rows[index] if index < len(rows) else {}


def with_rows(form: Form, table: str, rows: Sequence[Form]) -> Form:
    """An empty table that a usual day lacks is left out, so that such a day's file stays as it was."""
    limits.enforce(len(rows), _MOST_ROWS.get(table, limits.PLACES), LINES, Where())
    if rows or table not in DATE_TABLES:
        return form | {table: list(rows)}
    return {key: value for key, value in form.items() if key != table}


def row_with(table: str, typed: Mapping[str, str], row: Form | None = None) -> Form:
    """A copy of the row, or else a new one, with these cells."""
    row = copy.deepcopy(row or _BLANK_ROWS[table])
    for key, text in typed.items():
        _put(row, key, text)
    return row


def extra_origins(form: Form, columns: Iterable[str] = ()) -> list[str]:
    return list(dict.fromkeys([*columns, *(place for row in form[DEMAND] for place in row.get(EXTRAS, ()))]))


def keys_of(table: str, form: Form, columns: Iterable[str]) -> list[str]:
    """The table's columns, from left to right. The hub leads, as in the operators' workbook."""
    if table == DEMAND:
        extras = (f"{EXTRAS}.{place}" for place in extra_origins(form, columns))
        return ["plataforma", "m9", "tmib", *extras, *_LIMITS]
    if table == BOATS:
        ends = ["termina_em"] if PICKUP in form else []
        return ["nome", "disponivel", "hora_saida", "localizacao", *ends, "rota_fixa"]
    return list(_DATE_KEYS[table])


def head_keys(form: Form) -> list[str]:
    """The cells that lie in no table."""
    return [key for key in _HEAD if PICKUP in form or not key.startswith(PICKUP)]


def origin_key(place: str, field: Field) -> str:
    return {field.terminal: "tmib", field.hub: "m9"}.get(place, f"{EXTRAS}.{place}")


def holds_pax(key: str) -> bool:
    """Of a column of the demand."""
    return key in ("tmib", "m9") or key.startswith(f"{EXTRAS}.")


def locate(cell: str) -> tuple[str, int, str] | None:
    """The table, row and column of a cell; None if it lies in no table."""
    match = _ROW_CELL.fullmatch(cell)
    return (match[1], int(match[2]), match[3] or "") if match else None


def value_at(holder: Form, key: str) -> object:
    outer, _, inner = key.partition(".")
    value = holder.get(outer, {}).get(inner) if inner else holder.get(key)
    return "" if value is None else value


def text_at(holder: Form, key: str) -> str:
    """A cell as its field shows and sends it."""
    value = value_at(holder, key)
    return ("sim" if value else "") if isinstance(value, bool) else str(value)


def with_cells(form: Form, columns: Sequence[str], typed: Iterable[tuple[str, str]]) -> Form:
    """Raises LookupError for a cell that the page does not have."""
    form = copy.deepcopy(form)
    keys = {table: keys_of(table, form, columns) for table in TABLES}
    for cell, text in typed:
        if spot := locate(cell):
            table, index, key = spot
            if key not in keys[table]:
                raise LookupError(cell)
            limits.enforce(index + 1, _MOST_ROWS.get(table, limits.PLACES), LINES, Where())
            rows = form.setdefault(table, [])
            rows += [dict(_BLANK_ROWS[table]) for _ in range(index + 1 - len(rows))]
            _put(rows[index], key, text)
        elif cell in head_keys(form):
            _put(form, cell, text)
        else:
            raise LookupError(cell)
    for table in TABLES:
        rows = rows_of(form, table)
        while rows and is_blank(rows[-1]):
            rows.pop()
        form = with_rows(form, table, rows)
    return {key: value for key, value in form.items() if value or key != LIMITS}


def is_blank(row: Form) -> bool:
    return all(value in ("", False, {}) for key, value in row.items() if key != "disponivel")


def without_rows(form: Form, rows: Iterable[tuple[str, int]]) -> Form:
    gone = set(rows)
    for table in TABLES:
        kept = [row for index, row in enumerate(rows_of(form, table)) if (table, index) not in gone]
        form = with_rows(form, table, kept)
    return form


def _put(holder: Form, key: str, text: str) -> None:
    outer, _, inner = key.partition(".")
    value: object = int(text) if re.fullmatch("0|[1-9][0-9]{0,2}", text) else text
    if key in YES_OR_NO:
        try:
            value = cells.is_closed(text) or bool(cells.read_answer(text))
        except InputError:
            value = text
    if inner:
        holder.setdefault(outer, {})[inner] = value
        if value == "":
            del holder[outer][inner]
    else:
        holder[key] = value

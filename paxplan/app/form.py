"""A day as it stands in the page's grids: the JSON layout, with each cell as typed.

A cell is named as the reader names it in a message, such as `demanda[2].tmib`.
"""

import copy
import re
from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

from domain.day import Day
from domain.text import InputError, Where
from postprocess.writers.day_json import day_json
from preprocess.readers import cells, limits
from preprocess.readers.messages import LINES

Form: TypeAlias = dict[str, Any]
BOATS, DEMAND, PICKUP, EXTRAS = "embarcacoes_disponiveis", "demanda", "recolhimento", "origens_extras"

_BLANK_ROWS: dict[str, Form] = {
    BOATS: {"nome": "", "disponivel": True, "hora_saida": "", "rota_fixa": ""},
    DEMAND: {"plataforma": "", "tmib": "", "m9": ""},
}
_MOST_ROWS = {BOATS: limits.BOAT_ROWS, DEMAND: limits.PLACES}
_HEAD = (
    "troca_turma",
    "rendidos_m9",
    *(f"{PICKUP}.{key}" for key in ("chegada_tmib", "a_partir_de", "agora", "max_viagens")),
)
_LIMITS = ("prioridade", "a_partir_de", "ate", "barco", "barco_preferido", "fechada")
_ROW_CELL = re.compile(rf"({BOATS}|{DEMAND})\[([0-9]{{1,6}})\](?:\.(.+))?")
YES_OR_NO = ("troca_turma", "disponivel", "fechada")


def form_of(day: Day) -> Form:
    """Noughts are left blank, so that the eye finds the numbers."""
    form = day_json(day)
    for row in (form, *form[DEMAND]):
        row.update({key: "" for key, value in row.items() if type(value) is int and not value})
    return form


def has_its_shape(form: Form) -> bool:
    tables = [form.get(BOATS), form.get(DEMAND)]
    return isinstance(form.get(PICKUP, {}), dict) and all(
        isinstance(rows, list)
        and all(isinstance(row, dict) and isinstance(row.get(EXTRAS, {}), dict) for row in rows)
        for rows in tables
    )


def extra_origins(form: Form, columns: Iterable[str] = ()) -> list[str]:
    return list(dict.fromkeys([*columns, *(place for row in form[DEMAND] for place in row.get(EXTRAS, ()))]))


def keys_of(table: str, form: Form, columns: Iterable[str]) -> list[str]:
    """The table's columns, from left to right. The hub leads, as in the operators' workbook."""
    if table == DEMAND:
        extras = (f"{EXTRAS}.{place}" for place in extra_origins(form, columns))
        return ["plataforma", "m9", "tmib", *extras, *_LIMITS]
    ends = ["termina_em"] if PICKUP in form else []
    return ["nome", "disponivel", "hora_saida", "localizacao", *ends, "rota_fixa"]


def locate(cell: str) -> tuple[str, int, str] | None:
    """The table, row and column of a cell; None if it lies in no table."""
    match = _ROW_CELL.fullmatch(cell)
    return (match[1], int(match[2]), match[3] or "") if match else None


def value_at(holder: Form, key: str) -> object:
    outer, _, inner = key.partition(".")
    value = holder.get(outer, {}).get(inner) if inner else holder.get(key)
    return "" if value is None else value


def with_cells(form: Form, columns: Sequence[str], typed: Iterable[tuple[str, str]]) -> Form:
    """Raises LookupError for a cell that the page does not have."""
    form = copy.deepcopy(form)
    keys = {table: keys_of(table, form, columns) for table in _BLANK_ROWS}
    for cell, text in typed:
        if spot := locate(cell):
            table, index, key = spot
            if key not in keys[table]:
                raise LookupError(cell)
            limits.enforce(index + 1, _MOST_ROWS[table], LINES, Where())
            form[table] += [dict(_BLANK_ROWS[table]) for _ in range(index + 1 - len(form[table]))]
            _put(form[table][index], key, text)
        elif cell in _HEAD and cell.partition(".")[0] in (*form, *_HEAD):
            _put(form, cell, text)
        else:
            raise LookupError(cell)
    for table in _BLANK_ROWS:
        while form[table] and _is_blank(form[table][-1]):
            form[table].pop()
    return form


def _is_blank(row: Form) -> bool:
    return all(value in ("", False, {}) for key, value in row.items() if key != "disponivel")


def without_rows(form: Form, rows: Iterable[tuple[str, int]]) -> Form:
    gone = set(rows)
    return form | {
        table: [row for index, row in enumerate(form[table]) if (table, index) not in gone]
        for table in _BLANK_ROWS
    }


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

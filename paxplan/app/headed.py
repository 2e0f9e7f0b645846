"""Pasted rows under their headers: which grid they are for, and which column each header means."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from domain.field import Field
from domain.names import excerpt
from domain.rules import Settings
from domain.text import InputError, Language, Message
from paxplan.app import edit_messages as messages
from paxplan.app import form
from paxplan.app.columns import labels_of
from paxplan.app.tables import Table, place_label
from preprocess.readers import cells, read_book
from preprocess.readers.problems import Problems
from preprocess.readers.sheets.headers import demand_roles, find_tables, origin_in, words_of
from preprocess.readers.sheets.rows import REMARK, people_in
from preprocess.readers.sheets.side_tables import take_side_tables
from preprocess.readers.sheets.totals import TOTAL, places_in
from preprocess.readers.sides import Sides

KEYS_BY_ROLE = {
    "place": "plataforma",
    "priority": "prioridade",
    "opens": "a_partir_de",
    "closes": "ate",
    "boat": "barco",
    "wish": "barco_preferido",
    "closed": "fechada",
}
# What the workbook and the operators write, beside the page's own labels.
_OTHER_WORDS = {
    form.BOATS: {
        "nome": r"(?:NOME D[OA] )?(?:BARCOS?|EMBARCAC(?:AO|OES)|LANCHAS?)|NOME",
        "disponivel": r"DISP[A-Z]*(?: .*)?",
        "hora_saida": r"(?:HORA|HORARIO)(?: D[EA])?(?: SAIDA| PARTIDA)?|PARTIDA",
        "localizacao": r"LOCAL(?:IZACAO)?|POSICAO",
        "rota_fixa": r"ROTA",
    },
    form.MOVES: {
        "hora": "HORARIO",
        "origem": "ORIGEM",
        "destino": "DESTINO",
        "volta": "VOLTA",
        "casa": "CASA",
    },
    form.CLOSURES: {"de": "DE", "barco": "BARCO|TIPO"},
    form.SPEEDS: {"barco": "BARCO|TIPO", "nos": "NOS|VELOCIDADE"},
}
_LANGUAGES: tuple[Language, ...] = ("pt", "en")
_WAY = re.compile(r"^\s*(?:para o|to)\s+", re.IGNORECASE)


def key_of(word: str, table: str, field: Field) -> str | None:
    """The column that a header names."""
    words = words_of(word)
    others = (key for key, pattern in _OTHER_WORDS.get(table, {}).items() if re.fullmatch(pattern, words))
    if key := _own_words(table).get(words) or next(others, None):
        return key
    if table != form.DEMAND:
        return None
    if origin := origin_in(_WAY.sub("", word[:100]), field):
        return form.origin_key(origin, field)
    return KEYS_BY_ROLE.get(demand_roles({0: word}, field).get(0, ""))


@cache
def _own_words(table: str) -> dict[str, str]:
    return {words_of(label.render(it)): key for key, label in labels_of(table) for it in _LANGUAGES}


def table_headed_by(row: Sequence[str], field: Field, near: str) -> str | None:
    """The grid whose first column this row heads, with another. A tie goes to the one that is `near`."""
    if any(word[:1].isdigit() for word in row):
        return None
    known = {table: {key_of(word, table, field) for word in row if word} - {None} for table in form.TABLES}
    fitting = [table for table, keys in known.items() if first_key(table) in keys and len(keys) > 1]
    return max(fitting, key=lambda table: (len(known[table]), table == near), default=None)


def heads_two_tables(row: Sequence[str], field: Field) -> bool:
    """The demand and the boats, side by side."""
    has_pax = any(form.holds_pax(key_of(word, form.DEMAND, field) or "") for word in row)
    return has_pax and any(key_of(word, form.BOATS, field) in ("disponivel", "hora_saida") for word in row)


def keys_in_file(path: Path, settings: Settings) -> list[str]:
    """The columns that a dropped sheet's demand has, be they blank."""
    book, field = read_book(path, settings), settings.field
    if book is None:
        return []
    take_side_tables(book, field, Sides(), Problems())
    tables = (table for sheet in book.sheets for table in find_tables(sheet, field, pickup=False))
    keys = []
    for table in tables:
        if table.is_demand:
            keys += [KEYS_BY_ROLE[role] for role in table.columns if role in KEYS_BY_ROLE]
            keys += [form.origin_key(place, field) for place in table.origins]
    return keys


def first_key(table: str) -> str:
    return form.keys_of(table, {form.DEMAND: []}, ())[0]


def read_table(
    name: str, rows: Sequence[Sequence[str]], field: Field, *, pickup: bool
) -> tuple[Table, list[Message]]:
    """The first row is the header. The notes say what was passed over."""
    width = max(map(len, rows))
    header, *body = ([*row, *[""] * (width - len(row))] for row in rows)
    at: dict[str, int] = {}
    notes = []
    for index, word in enumerate(header):
        values = [row[index] for row in body if not cells.is_blank(row[index])]
        key = key_of(word, name, field) if word else None
        key = None if key == "termina_em" and not pickup else key
        if key and at.setdefault(key, index) != index:
            raise InputError(messages.COLUMN_TWICE(name=excerpt(word)))
        if key or not values or TOTAL.match(words_of(word)):
            continue
        if not REMARK.match(words_of(word)) and any(map(people_in, values)):
            raise InputError(messages.NUMBERS_UNDER(name=excerpt(word)) if word else messages.NO_HEADER())
        notes.append(messages.COLUMN_SKIPPED(name=excerpt(word or values[0])))
    keys = sorted(at, key=lambda key: key != first_key(name))
    typed = [{key: row[at[key]] for key in keys} for row in body]
    if keys[0] == first_key(name):
        typed = [row for row in typed if any(row.values())]
    if keys[0] == "plataforma":
        typed = _platforms(typed, field, notes)
    return Table(name, keys, typed), notes


def _platforms(rows: list[dict[str, str]], field: Field, notes: list[Message]) -> list[dict[str, str]]:
    """Without the totals. One that names a place may hide its people, so it stays, as a mistake."""
    kept: list[dict[str, str]] = []
    for row in rows:
        name = row["plataforma"]
        if not TOTAL.match(words_of(name)) or places_in(name, field):
            kept.append(row | {"plataforma": place_label(name, field)})
            continue
        sums = {key: sum(people_in(it[key]) or 0 for it in kept) for key in filter(form.holds_pax, row)}
        for key, found in sums.items():
            if (total := people_in(row[key]) or 0) > found and total != sum(sums.values()):
                notes.append(messages.TOTAL_DIFFERS(total=total, found=found))
    return kept

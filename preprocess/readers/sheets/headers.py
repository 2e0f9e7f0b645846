"""Finds the tables of a sheet by the words over their columns."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from domain.field import Field
from domain.names import plain
from preprocess.readers.sheets.grid import Sheet

_BOAT = r"(?:NOME D[OA] )?(?:BARCOS?|EMBARCAC(?:AO|OES)|LANCHAS?|BOATS?|VESSELS?)"
_DEMAND_WORDS = {
    "place": r"(?:NOME DA )?PLATAFORMAS?(?: (?:DE )?DESTINO)?|PLAT|PLATFORMS?|DESTINOS?|LOCAL|UNIDADES?",
    "priority": r"PRIO[A-Z]*(?: .*)?",
    "opens": r"A ?PARTIR(?: D[EA]S?)?|DESDE|ABRE(?: AS)?|ABERTURA"
    r"|(?:JANELA )?INICIO(?: (?:DA )?JANELA)?|FROM|OPENS",
    "closes": r"ATE(?: AS)?|FECHA(?: AS)?|FECHAMENTO|(?:JANELA )?FIM(?: (?:DA )?JANELA)?|UNTIL|CLOSES",
    "boat": _BOAT + "(?: FIX[OA])?",
    "wish": _BOAT + " (?:PREFERID[OA]S?|PREFERENCIAL|DESEJAD[OA])|PREFERRED BOATS?",
    "closed": r"FECHAD[AO]|CLOSED",
}
_BOAT_WORDS = {
    "name": _BOAT + "|NOME",
    "available": r"DISP[A-Z]*(?: HOJE| S N| SIM NAO)?|AVAILABLE|ATIV[AO]",
    "time": r"(?:HORA|HORARIO|HR|H)(?: DE| DA)?(?: ?SAIDA| PARTIDA)?|SAIDA|PARTIDA|TIME|DEPARTURE|DEPARTS",
    "route": r"ROTAS?(?: ?FIXAS?)?(?: OPCIONAL)?|(?:FIXED )?ROUTE",
}
_AROUND_ORIGIN = re.compile(r"\b(?:PAX|PASSAGEIROS|PESSOAS|QTDE?|QUANT|QUANTIDADE|ORIGEM|D[EOA]|EM|FROM)\b")


@dataclass
class Table:
    """`columns` gives the column of each role; `repeated`, those with a role that another has."""

    is_demand: bool
    row: int
    columns: dict[str, int]
    repeated: list[int]
    end: int = 1 << 30  # the first row that is no longer its own

    @property
    def span(self) -> range:
        return range(min(self.columns.values()), max(self.columns.values()) + 1)

    def holds(self, row: int, column: int) -> bool:
        return self.row <= row < self.end and column in self.columns.values()


def find_tables(sheet: Sheet, field: Field) -> list[Table]:
    """The tables from top to bottom. Each runs on, over blank rows, until another starts below it."""
    tables: list[Table] = []
    above: dict[int, Table] = {}
    for row in sorted(sheet.rows):
        found = _tables_at(sheet, row, field)
        for table in found:
            for column in table.columns.values():
                if earlier := above.get(column):
                    earlier.end = min(earlier.end, row)
                above[column] = table
        tables += found
    return tables


def demand_roles(cells: Mapping[int, object], field: Field) -> dict[int, str]:
    roles = _roles(cells, demand=True)
    for column, value in cells.items():
        if origin := origin_in(value, field):
            roles[column] = {field.terminal: "terminal", field.hub: "hub"}.get(origin, "")
    return {column: role for column, role in sorted(roles.items()) if role}


def origin_in(header: object, field: Field) -> str | None:
    """The place in a header such as "Pax de X" or "Pax (X)"."""
    if not isinstance(header, str) or len(header) > 100:
        return None
    bare = _AROUND_ORIGIN.sub(" ", re.sub(r"[_():*]", " ", plain(header)))
    return field.find(header) or field.find(bare) or field.find(words_of(header))


def words_of(text: str) -> str:
    """A header or label without its accents, punctuation and remarks in brackets."""
    return " ".join(re.sub(r"\([^()]*\)|[^A-Z0-9]", " ", plain(text[:200])).split())


def _roles(cells: Mapping[int, object], demand: bool) -> dict[int, str]:
    named = (
        (column, _role(value[:200], demand)) for column, value in cells.items() if isinstance(value, str)
    )
    return {column: role for column, role in sorted(named) if role}


@lru_cache(maxsize=1024)
def _role(header: str, demand: bool) -> str:
    match = _pattern(demand).fullmatch(words_of(header))
    return (match and match.lastgroup) or ""


@lru_cache
def _pattern(demand: bool) -> re.Pattern[str]:
    words = _DEMAND_WORDS if demand else _BOAT_WORDS
    return re.compile("|".join(f"(?P<{role}>{pattern})" for role, pattern in words.items()))


def _tables_at(sheet: Sheet, row: int, field: Field) -> list[Table]:
    cells = sheet.rows[row]
    tables = []
    boats = _roles(cells, demand=False)
    names = [column for column, role in boats.items() if role == "name"]
    others = [column for column, role in boats.items() if role in ("available", "time")]
    if names and others:
        # Beside the demand, the same word may head its column of pins.
        name = min(names, key=lambda column: abs(column - others[0] + 0.5))
        boats = {column: role for column, role in boats.items() if role != "name" or column == name}
        tables.append(_table(False, row, boats))
    if "place" in _roles(cells, demand=True).values():
        roles, last = demand_roles(cells, field), row
        if not {"terminal", "hub"} & set(roles.values()):  # a header on two rows
            below = demand_roles(sheet.rows.get(row + 1, {}), field)
            if {"terminal", "hub"} <= set(below.values()):
                roles, last = dict(sorted((below | roles).items())), row + 1
        # "Local: X" in a title block is a label and its value.
        labelled = len(roles) == 2 and str(cells.get(min(roles))).rstrip().endswith(":")
        if {"terminal", "hub", "priority"} & set(roles.values()) and not labelled:
            if (
                tables
                and "available" not in tables[0].columns
                and len(names) == 1
                and _inside(names[0], roles)
            ):
                tables.clear()  # a column of pins, and a remark about times
            taken = tables[0].columns.values() if tables else ()
            tables.append(_table(True, last, {col: role for col, role in roles.items() if col not in taken}))
    return tables


def _inside(column: int, roles: dict[int, str]) -> bool:
    """Whether the column adjoins the rest of the demand's, with no gap."""
    return column - 1 in roles


def _table(is_demand: bool, row: int, roles: dict[int, str]) -> Table:
    table = Table(is_demand, row, {}, [])
    for column, role in roles.items():
        if table.columns.setdefault(role, column) != column:
            table.repeated.append(column)
    return table

"""Finds the tables of a sheet by the words over their columns."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from domain.field import Field
from domain.names import plain
from preprocess.readers.lookup import column_key
from preprocess.readers.sheets.grid import Sheet

BOAT = r"(?:NOME D[OA] )?(?:BARCOS?|EMBARCAC(?:AO|OES)|LANCHAS?|BOATS?|VESSELS?)"
_DEMAND_WORDS = {
    "place": r"(?:NOME DA )?PLATAFORMAS?(?: (?:DE )?DESTINO)?|PLAT|PLATFORMS?|DESTINOS?|LOCAL|UNIDADES?",
    "priority": r"PRIO[A-Z]*(?: .*)?",
    "opens": r"A ?PARTIR(?: D[EA]S?)?|DESDE|ABRE(?: AS)?|ABERTURA"
    r"|(?:JANELA )?INICIO(?: (?:DA )?JANELA)?|FROM|OPENS",
    "closes": r"ATE(?: AS)?|FECHA(?: AS)?|FECHAMENTO|(?:JANELA )?FIM(?: (?:DA )?JANELA)?|UNTIL|CLOSES",
    "boat": BOAT + "(?: FIX[OA]| OBRIGATORI[OA])?|MUST USE BOAT",
    "wish": BOAT + " (?:PREFERID[OA]S?|PREFERENCIAL|DESEJAD[OA])|PREFERRED BOATS?",
    "closed": r"FECHAD[AO]|CLOSED",
}
_BOAT_WORDS = {
    "name": BOAT + "|NOME",
    "available": r"DISP[A-Z]*(?: HOJE| S N| SIM NAO)?|AVAILABLE|ATIV[AO]",
    "time": r"(?:HORA|HORARIO|HR|H)(?: DE| DA)?(?: ?SAIDA| PARTIDA)?|SAIDA|PARTIDA|TIME|DEPARTURE|DEPARTS"
    r"|LIVRE AS",
    "route": r"ROTAS?(?: ?FIXAS?)?(?: OPCIONAL)?|(?:FIXED )?ROUTE",
    "at": r"LOCAL(?:IZACAO)?(?: ATUAL| INICIAL| DE (?:SAIDA|PARTIDA)| DO BARCO)?|POSICAO(?: ATUAL| INICIAL)?"
    r"|ONDE ESTA|ESTA EM|(?:SAI|PARTE) DE|LOCATION",
    "ends": r"TERMINA(?: EM| N[OA])?|TERMINO EM|LOCAL FINAL|ENDS(?: AT)?",
    "of_morning": r"(?:ROTA )?DA MANHA",
}
_ORIGIN = "@"  # before a place's name, the role of its column of pax
_SHIFT = re.compile(r"\( ?(?:N|NOITE|NOTURNO) ?\)")
_AROUND_ORIGIN = re.compile(
    r"\b(?:PAX|PASSAGEIROS|PESSOAS|QTDE?|QUANT|QUANTIDADE|ORIGEM|D[EOA]|EM|PARA|FROM)\b"
)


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

    @property
    def origins(self) -> dict[str, int]:
        """The columns of pax, by the place that heads each."""
        return {role[1:]: column for role, column in self.columns.items() if role.startswith(_ORIGIN)}

    def holds(self, row: int, column: int) -> bool:
        return self.row <= row < self.end and column in self.columns.values()


def find_tables(sheet: Sheet, field: Field, *, pickup: bool) -> list[Table]:
    """The tables from top to bottom. Each runs on, over blank rows, until another starts below it."""
    tables: list[Table] = []
    above: dict[int, Table] = {}
    for row in sorted(sheet.rows):
        found = _tables_at(sheet, row, field, _boat_places(sheet, row, above), pickup)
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
            roles[column] = _ORIGIN + origin
    return dict(sorted(roles.items()))


def origin_in(header: object, field: Field) -> str | None:
    """The place in a header such as "Pax de X" or "Pax (X)", with (N) after it for its night shift."""
    if not isinstance(header, str) or len(header) > 100:
        return None
    bare = _AROUND_ORIGIN.sub(" ", re.sub(r"[_():*]", " ", plain(header)))
    shift = "".join(_SHIFT.findall(plain(header))[:1])
    names = (header, _AROUND_ORIGIN.sub(" ", plain(header)), bare, f"{words_of(header)} {shift}")
    return next(filter(None, (column_key(name.strip(), field) for name in names)), None)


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


def _boat_places(sheet: Sheet, row: int, above: Mapping[int, Table]) -> set[int]:
    """The columns in which this row says where a boat lies or ends. A place there heads nothing."""
    words = _roles(sheet.rows[row], demand=True)
    return {
        column
        for column in sheet.rows[row]
        if (table := above.get(column))
        and column in (table.columns.get("at"), table.columns.get("ends"))
        and table.end > row
        and sheet.get(row, table.columns["name"]) is not None
        and not any(at in words for at in table.columns.values())
    }


def _tables_at(sheet: Sheet, row: int, field: Field, spoken_for: set[int], pickup: bool) -> list[Table]:
    cells = {column: value for column, value in sheet.rows[row].items() if column not in spoken_for}
    demand, last = _demand_header(sheet, row, cells, field)
    boats = _roles(cells, demand=False)
    if place := _place_column(demand):  # the same word may head the demand's places and the boats'
        boats.pop(place[0], None)
    names = [column for column, role in boats.items() if role == "name"]
    telling = ("available", "time", "at", "ends") if pickup else ("available", "time")
    others = [column for column, role in boats.items() if role in telling]
    tables = []
    # One name that adjoins the demand, with no "available", is a column of pins and a remark about times.
    is_pin = len(names) == 1 and "available" not in boats.values() and _inside(names[0], demand)
    if names and others and not is_pin:
        # Beside the demand, the same word may head its column of pins.
        name = min(names, key=lambda column: abs(column - others[0] + 0.5))
        boats = {column: role for column, role in boats.items() if role != "name" or column == name}
        tables.append(_table(False, row, boats))
    if demand:
        taken = tables[0].columns.values() if tables else ()
        tables.append(_table(True, last, {col: role for col, role in demand.items() if col not in taken}))
    return tables


def _demand_header(
    sheet: Sheet, row: int, cells: Mapping[int, object], field: Field
) -> tuple[dict[int, str], int]:
    """The roles of a demand's columns, if its header starts in this row, and the header's last row."""
    if "place" not in _roles(cells, demand=True).values():
        return {}, row
    bases = {_ORIGIN + field.terminal, _ORIGIN + field.hub}
    roles, last = demand_roles(cells, field), row
    if not bases & set(roles.values()):  # a header on two rows
        below = demand_roles(sheet.rows.get(row + 1, {}), field)
        # Below the boats' header, the same two names are where a boat lies and ends.
        places = [at for at, role in _roles(cells, demand=False).items() if role in ("at", "ends")]
        if bases <= {role for column, role in below.items() if column not in places}:
            roles, last = dict(sorted((below | roles).items())), row + 1
    # "Local: X" in a title block is a label and its value.
    labelled = len(roles) == 2 and str(cells.get(min(roles))).rstrip().endswith(":")
    return (roles, last) if {*bases, "priority"} & set(roles.values()) and not labelled else ({}, row)


def _place_column(demand: dict[int, str]) -> list[int]:
    """The demand's column of places, if it has one: the last before its pax, or else the first after."""
    first = min((column for column, role in demand.items() if role.startswith(_ORIGIN)), default=0)
    places = [column for column, role in demand.items() if role == "place"]
    return [column for column in places if column < first][-1:] or places[:1]


def _inside(column: int, roles: dict[int, str]) -> bool:
    """Whether the column adjoins the rest of the demand's, with no gap."""
    return column - 1 in roles


def _table(is_demand: bool, row: int, roles: dict[int, str]) -> Table:
    table = Table(is_demand, row, {}, [])
    for column, role in roles.items():
        if table.columns.setdefault(role, column) != column:
            table.repeated.append(column)
    return table

"""Finds the small tables of a sheet (moves, closures, speeds, the tide and so on) by their headers."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from preprocess.readers.sheets.grid import Sheet
from preprocess.readers.sheets.headers import BOAT, words_of

_TIME = "HORA|HORARIO|TIME"
_PAX = "PAX|QTDE?|QUANTIDADE|PESSOAS|PASSAGEIROS"
_HOME = "DORMEM?(?: EM)?|CASA|HOME"
_BOATS = rf"(?:{BOAT}|TIPO|KIND)(?: OU (?:{BOAT}|TIPO))?"


@dataclass(frozen=True)
class Layout:
    """`words` are by the keys of the JSON layout. Headers with all that are `needed` make such a table."""

    name: str
    words: Mapping[str, str]
    needed: tuple[str, ...]


LAYOUTS = (
    Layout(
        "moves",
        {
            "origem": "DE|ORIGEM|FROM",
            "destino": "PARA|DESTINO|TO",
            "pax": _PAX,
            "hora": rf"{_TIME}|PRONTOS? AS",
            "casa": _HOME,
            "barco": BOAT,
            "obs": "OBS|OBSERVAC[A-Z]+|REMARKS?",
            "volta": "VOLTA(?: AS)?|RETORNO|BACK AT",
        },
        ("origem", "destino", "pax", "hora"),
    ),
    Layout(
        "homes",
        {"origem": "EMBARCAM EM", "destino": "DESEMBARCAM EM", "casa": _HOME, "pax": _PAX, "hora": _TIME},
        ("origem", "destino", "casa", "pax"),
    ),
    Layout(
        "closures",
        {
            "local": "(?:LOCAL|PLATAFORMA) (?:FECHAD|INTERDITAD)[OA]|FECHAR|CLOSED PLACE",
            "de": "DE|DAS|DESDE|A PARTIR DE|INICIO|FROM",
            "ate": "ATE(?: AS)?|AS|FIM|UNTIL",
            "barco": rf"(?:(?:SO )?PARA )?{_BOATS}|(?:SO )?PARA(?: QUEM)?",
        },
        ("local", "de", "ate"),
    ),
    Layout("speeds", {"nos": "NOS|KNOTS|VELOCIDADE DO DIA", "barco": _BOATS}, ("nos", "barco")),
    Layout("limits", {"limite": "LIMITES? DO DIA", "valor": "VALOR"}, ("limite", "valor")),
    Layout("origins", {"local": "ORIGENS DO DIA"}, ("local",)),
    Layout(
        "tide",
        {
            "altura_m": "ALT(?:URA)?(?: M| DA MARE)?|HEIGHT",
            "data": "DATA|DIA|DATE",
            "hora": _TIME,
            "estacao": "ESTACAO|STATION",
        },
        ("altura_m", "data", "hora"),
    ),
)
_OF_THE_FLEET = re.compile(r"DISP[A-Z]*|HORA (?:DE )?SAIDA")


@dataclass
class SideTable:
    layout: Layout
    row: int
    columns: dict[str, int]
    others: list[int]  # the columns among its own whose headers mean nothing
    end: int = 1 << 30  # the first row that is no longer its own

    @property
    def missing(self) -> list[str]:
        return [key for key in self.layout.needed if key not in self.columns]


def find_side_tables(sheet: Sheet) -> Iterator[SideTable]:
    """A table that lacks one of three or more needed headers is found too, so that it can be warned of."""
    merged: dict[int, list[tuple[int, int]]] = {}
    for (top, left), (_, right) in sheet.merged.items():
        merged.setdefault(top, []).append((left, right))
    for row in sorted(sheet.rows):
        taken: set[int] = set()
        words = {at: _words(value[:200]) for at, value in sheet.rows[row].items() if isinstance(value, str)}
        for layout in LAYOUTS:
            keys = layout.needed[: 2 if len(layout.needed) > 3 else 1]
            anchors = (at for key in keys for at in sorted(words) if _matches(layout.words[key], words[at]))
            for anchor in (at for at in anchors if at not in taken):
                run = {
                    at: words[at]
                    for at in _run(sheet.rows[row], merged.get(row, []), anchor)
                    if at in words and at not in taken
                }
                if table := _table(layout, row, anchor, run):
                    taken.update(() if table.missing else table.columns.values())
                    yield table
                break


def _run(cells: Mapping[int, object], merged: list[tuple[int, int]], anchor: int) -> range:
    """The headers around one of them, up to a gap on either side. A merged cell leaves none."""

    def filled(column: int) -> bool:
        return column in cells or any(left <= column <= right for left, right in merged)

    first = last = anchor
    while filled(first - 1) and anchor - first < 20:
        first -= 1
    while filled(last + 1) and last - anchor < 20:
        last += 1
    return range(first, last + 1)


def _table(layout: Layout, row: int, anchor: int, run: dict[int, str]) -> SideTable | None:
    """Beside another table a word may be there twice: the nearer one is this table's."""
    columns: dict[str, int] = {}
    for column in sorted(run, key=lambda at: (abs(at - anchor), -at)):
        keys = (
            key for key, words in layout.words.items() if key not in columns and _matches(words, run[column])
        )
        if key := next(keys, None):
            columns[key] = column
    is_fleet = layout.name == "speeds" and any(map(_OF_THE_FLEET.fullmatch, run.values()))
    table = SideTable(layout, row, columns, [at for at in run if at not in columns.values()])
    return None if is_fleet or len(table.missing) > (len(layout.needed) > 2) else table


@lru_cache(maxsize=1024)
def _words(header: str) -> str:
    return words_of(header)


@lru_cache(maxsize=4096)
def _matches(pattern: str, words: str) -> bool:
    return bool(re.fullmatch(pattern, words))

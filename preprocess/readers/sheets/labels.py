"""The crew-change switch and the number relieved, found by the words beside them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from domain.names import plain
from domain.text import InputError
from preprocess.readers import cells
from preprocess.readers.problems import Entry
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.grid import Sheet, Spot
from preprocess.readers.sheets.headers import Table

_LABEL = re.compile(
    r"(?:(?P<crew_change>(?:HA |TEM )?TROCA[ _](?:DE )?TUR(?:MA|NO)|CREW CHANGE)"
    r"|(?P<relieved>(?:(?:PAX|TOTAL|QTDE?\.?|N[O°]\.?) (?:DE )?)?(?:RENDIDOS?|RELIEVED)))(?![A-Z])"
)
_INLINE = re.compile(r"(?:[:?=] ?| (?=SIM$|NAO$))([^:?=]+)$")
_REACH = 6  # columns to the right


@dataclass(frozen=True)
class Label:
    role: str
    entry: Entry
    spots: tuple[Spot, ...]  # the cells that it takes up


def find_labels(sheet: Sheet, tables: list[Table]) -> Iterator[Label]:
    for row, values in sheet.rows.items():
        for column, value in values.items():
            if match := _match(value):
                yield _label(sheet, (row, column), match, tables)


def _match(value: object) -> re.Match[str] | None:
    if not isinstance(value, str) or len(value) > 80:
        return None
    return _LABEL.match(re.sub(r"\([^()]*\)", "", plain(value)).strip())


def _label(sheet: Sheet, spot: Spot, match: re.Match[str], tables: list[Table]) -> Label:
    """Its value is in the same cell, or the next one to the right, or the one below."""
    role, (row, column) = match.lastgroup or "", spot
    if inline := _INLINE.search(match.string, match.end()):
        return Label(role, Entry(inline[1].strip(), sheet.where(*spot)), (spot,))
    beside = [table for table in tables if table.row <= row < table.end and column < table.span.start]
    stop = min([column + _REACH + 1, *(table.span.start for table in beside)])
    filled = [at for at in range(column + 1, stop) if sheet.get(row, at) is not None]
    if right := list(takewhile(lambda at: not _match(sheet.get(row, at)), filled)):
        return Label(
            role, _among(role, [sheet.entry(row, at) for at in right]), (spot, *((row, at) for at in right))
        )
    below = sheet.get(row + 1, column)
    short = isinstance(below, str) and re.fullmatch(r"[0-9]+|S|SIM|N|NAO", plain(below[:20]))
    in_table = len(sheet.rows.get(row + 1, ())) > 2 and any(table.holds(row + 1, column) for table in tables)
    if (short or isinstance(below, float | bool)) and not in_table:
        return Label(role, sheet.entry(row + 1, column), (spot, (row + 1, column)))
    return Label(role, sheet.entry(row, column + 1) if not filled else Entry(), (spot,))


def _among(role: str, entries: list[Entry]) -> Entry:
    """The value among the cells beside a label, where remarks may stand too."""
    reader = cells.read_count if role == "relieved" else cells.read_answer
    readings: dict[object, Entry] = {}
    for entry in entries:
        try:
            readings.setdefault(reader(entry.value), entry)
        except InputError:
            if not readings and (not isinstance(entry.value, str) or any(map(str.isdigit, entry.value))):
                return entry  # meant as the value, and no good
    first, *others = readings.values() or entries[:1]
    return (
        Entry(cells.Unreadable(messages.LABEL_TWICE(first=first.where.cell)), others[0].where)
        if others
        else first
    )

"""The crew change and a pickup's times, found by the words beside them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from domain.field import Field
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
_PICKUP_LABEL = re.compile(
    r"(?:(?P<deadline>(?:(?:HORA|HORARIO|LIMITE|PRAZO) (?:D[AE] )?)?CHEGADA (?:(?:AO?|N[OA]|EM) )?"
    r"(?P<terminal>[^:?=]+?)(?: ATE(?: AS)?| AS)?)"
    r"|(?P<earliest>(?:HORA (?:DE |DO )?)?INICIO(?: DO RECOLHIMENTO)?|A PARTIR DE)"
    r"|(?P<now>(?:SAIR |RECOLHER )?AGORA)|(?P<date>DATA(?: DO RECOLHIMENTO)?)"
    r"|(?P<max_trips>MAX(?:IMO|\.)? (?:DE )?VIAGENS))"
    r"(?: ?[:?=] ?(?P<value>.*)| (?P<bare>[0-9]{1,4}[:H/.-].*))?"
)
CREW_ROLES = ("crew_change", "relieved")
PICKUP_ROLES = ("deadline", "earliest", "now", "date", "max_trips")
_HINT = re.compile(r"\([^0-9]*\)")
_INLINE = re.compile(r"(?:[:?=] ?| (?=SIM$|NAO$))([^:?=]+)$")
_REACH = 6  # columns to the right


@dataclass(frozen=True)
class Label:
    role: str
    entry: Entry
    spots: tuple[Spot, ...]  # the cells that it takes up


def find_labels(sheet: Sheet, tables: list[Table], field: Field, *, pickup: bool) -> Iterator[Label]:
    """On a morning, a date or a start is only a remark."""
    for row, values in sheet.rows.items():
        for column, value in values.items():
            role, inline = label_in(value, field)
            of_pickup = role in PICKUP_ROLES and pickup and not heads_column(sheet, (row, column), tables)
            if (role in CREW_ROLES or of_pickup) and inline:
                yield Label(role, Entry(inline, sheet.where(row, column)), ((row, column),))
            elif role in CREW_ROLES or of_pickup:
                yield _label(sheet, (row, column), role, tables, field, pickup)


def label_in(value: object, field: Field) -> tuple[str, str]:
    """The role of the label in a cell and the value typed after it. Either may be empty."""
    if not isinstance(value, str) or len(value) > 80:
        return "", ""
    text = re.sub(r"\([^()]*\)", "", plain(value)).strip()
    if match := _LABEL.match(text):
        inline = _INLINE.search(text, match.end())
        return match.lastgroup or "", inline[1].strip() if inline else ""
    match = _PICKUP_LABEL.fullmatch(" ".join(text.replace("_", " ").split()))
    if not match or not (
        match["terminal"] in (None, "TERMINAL") or field.find(match["terminal"]) == field.terminal
    ):
        return "", ""
    return next(role for role in PICKUP_ROLES if match[role]), match["value"] or match["bare"] or ""


def heads_column(sheet: Sheet, spot: Spot, tables: list[Table]) -> bool:
    """Whether the cell is in an unbroken row of a table's headers, with no value of its own beside it."""
    row, column = spot
    for table in (table for table in tables if table.row == row):
        between = range(min(column, table.span.stop), max(column, table.span.start))
        adjoins = all(sheet.get(row, at) is not None for at in between)
        if table.holds(row, column) or (adjoins and not _is_short_value(sheet.get(row, column + 1))):
            return True
    return False


def _is_short_value(value: object) -> bool:
    short = isinstance(value, str) and re.fullmatch(
        r"[0-9][0-9:H/.-]*|S|SIM|N|NAO|POR.DO.SOL", plain(value[:20])
    )
    return bool(short) or isinstance(value, float | bool)


def _label(sheet: Sheet, spot: Spot, role: str, tables: list[Table], field: Field, pickup: bool) -> Label:
    """Its value is in the next cell to the right, or the one below."""
    row, column = spot
    labels = (*CREW_ROLES, *PICKUP_ROLES) if pickup else CREW_ROLES
    beside = [table for table in tables if table.row <= row < table.end and column < table.span.start]
    stop = min([column + _REACH + 1, *(table.span.start for table in beside)])
    filled = [at for at in range(column + 1, stop) if sheet.get(row, at) is not None]
    filled = [at for at in filled if role in CREW_ROLES or not _HINT.fullmatch(str(sheet.get(row, at))[:200])]
    if right := list(takewhile(lambda at: label_in(sheet.get(row, at), field)[0] not in labels, filled)):
        return Label(
            role, _among(role, [sheet.entry(row, at) for at in right]), (spot, *((row, at) for at in right))
        )
    in_table = len(sheet.rows.get(row + 1, ())) > 2 and any(table.holds(row + 1, column) for table in tables)
    if _is_short_value(sheet.get(row + 1, column)) and not in_table:
        return Label(role, sheet.entry(row + 1, column), (spot, (row + 1, column)))
    return Label(role, sheet.entry(row, column + 1) if not filled else Entry(), (spot,))


def _among(role: str, entries: list[Entry]) -> Entry:
    """The value among the cells beside a label, where remarks may stand too."""
    # A pickup's label also takes words, such as the sunset, so its first cell is never passed over.
    if role in PICKUP_ROLES:
        return entries[0]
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

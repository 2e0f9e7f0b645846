"""Changing some cells of someone else's .xlsx.

A library would write every part anew, and lose the pivot table. Here only the sheet and the styles change.
"""

import re
import zipfile
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape
from io import BytesIO
from typing import TypeAlias
from urllib.parse import unquote

from domain.units import MINUTES_PER_DAY
from postprocess.writers.wording import printable


@dataclass(frozen=True)
class Time:
    minute: int


Value: TypeAlias = str | int | Time | None
Changes: TypeAlias = Mapping[int, Mapping[int, Value]]  # by row and column, from 0

_TIME_FORMAT = "20"  # built in: hours and minutes
_ATTRIBUTES = r"""((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*+)\s*"""
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


def _element(name: str) -> re.Pattern[str]:
    """Its groups are the prefix, the attributes and the content."""
    return re.compile(rf"<((?:\w+:)?){name}{_ATTRIBUTES}(?:/>|>(.*?)</\1{name}\s*>)", re.DOTALL)


_ROW, _CELL, _STYLES, _STYLE, _DIMENSION = map(_element, ("row", "c", "cellXfs", "xf", "dimension"))
_FORMULA = re.compile(r"<(?:\w+:)?f[\s>/]")


class UnusualLayoutError(Exception):
    """The file is laid out in a way that cannot be changed in place."""


class FormulaError(Exception):
    """Excel's list of formulas would name a cell that has none, and it would call the file damaged."""


def patched(content: bytes, sheet_part: str, styles_part: str, changes: Changes) -> bytes:
    copy = BytesIO()
    with zipfile.ZipFile(BytesIO(content)) as source, zipfile.ZipFile(copy, "w") as target:
        parts = {unquote(it.filename).replace("\\", "/").lstrip("/").lower(): it for it in source.infolist()}
        try:
            sheet, style_part = (parts[unquote(name).lower()] for name in (sheet_part, styles_part))
            styles = _Styles(source.read(style_part).decode("utf-8"))
            cells = _with_cells(source.read(sheet).decode("utf-8"), changes, styles)
            new = {sheet: cells.encode("utf-8"), style_part: styles.xml().encode("utf-8")}
            for part in source.infolist():
                twin = zipfile.ZipInfo(part.filename, part.date_time)
                twin.external_attr = part.external_attr
                if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise UnusualLayoutError  # other methods unpack without a bound
                target.writestr(twin, new.get(part) or source.read(part), part.compress_type)
        except (KeyError, ValueError, zipfile.BadZipFile, zlib.error, EOFError) as error:
            raise UnusualLayoutError from error
    return copy.getvalue()


def reference(row: int, column: int) -> str:
    letters = ""
    column += 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def _column_of(cell: str) -> int:
    column = 0
    for letter in cell.upper().replace("$", "").rstrip("0123456789"):
        column = column * 26 + ord(letter) - ord("A") + 1
    return column - 1


def _attribute(attributes: str, name: str) -> str | None:
    found = re.search(rf"""\s{name}\s*=\s*["']([^"']*)""", attributes)
    return found[1] if found else None


def _without(attributes: str, names: str) -> str:
    return re.sub(rf"""\s+(?:{names})\s*=\s*(?:"[^"]*"|'[^']*')""", "", attributes)


class _Styles:
    def __init__(self, xml: str) -> None:
        if not (found := _STYLES.search(xml)):
            raise UnusualLayoutError
        self._found = found
        self._styles = [style[0] for style in _STYLE.finditer(found[3] or "")]
        self._had = len(self._styles)
        self._timed: dict[int, int] = {}

    def for_a_time(self, index: int) -> int:
        """The style that looks like this one, and shows a time."""
        if index not in self._timed:
            if not (style := _STYLE.match("".join(self._styles[index : index + 1] or self._styles[:1]))):
                raise UnusualLayoutError
            prefix, attributes, inside = style.groups("")
            rest = _without(attributes, "numFmtId|applyNumberFormat")
            new = f'<{prefix}xf numFmtId="{_TIME_FORMAT}"{rest} applyNumberFormat="1">{inside}</{prefix}xf>'
            if _attribute(attributes, "numFmtId") == _TIME_FORMAT:
                new = style[0]
            if new not in self._styles:
                self._styles.append(new)
            self._timed[index] = self._styles.index(new)
        return self._timed[index]

    def xml(self) -> str:
        found = self._found
        if len(self._styles) == self._had:
            return found.string
        tag, attributes = f"{found[1]}cellXfs", _without(found[2], "count")
        styles = f'<{tag} count="{len(self._styles)}"{attributes}>{"".join(self._styles)}</{tag}>'
        return found.string[: found.start()] + styles + found.string[found.end() :]


def _with_cells(xml: str, changes: Changes, styles: _Styles) -> str:
    pieces, at, row, left = [], 0, -1, set(changes)
    for found in _ROW.finditer(xml):
        if not left:
            break
        row = int(_attribute(found[2], "r") or row + 2) - 1
        if row in left:
            left.remove(row)
            prefix = found[1]
            cells = _row_content(found[3] or "", prefix, row, changes[row], styles)
            pieces += [
                xml[at : found.start()],
                f"<{prefix}row{_without(found[2], 'spans')}>{cells}</{prefix}row>",
            ]
            at = found.end()
    if left:
        raise UnusualLayoutError
    widest = max((column for values in changes.values() for column in values), default=0)
    return _DIMENSION.sub(lambda found: _widened(found, widest), "".join([*pieces, xml[at:]]), count=1)


def _widened(dimension: re.Match[str], column: int) -> str:
    """Some readers stop at the extent that the sheet declares."""
    first, _, last = (_attribute(dimension[2], "ref") or "").partition(":")
    if not last or _column_of(last) >= column:
        return dimension[0]
    row = int(re.sub("[^0-9]", "", last)) - 1
    return f'<{dimension[1]}dimension ref="{first}:{reference(row, column)}"/>'


def _row_content(xml: str, prefix: str, row: int, values: Mapping[int, Value], styles: _Styles) -> str:
    cells: dict[int, str] = {}
    style_of: dict[int, int] = {}
    column, end = -1, 0
    for found in _CELL.finditer(xml):
        cell = _attribute(found[2], "r")
        column, end = _column_of(cell) if cell else column + 1, found.end()
        cells[column] = (
            found[0]
            if cell
            else found[0].replace(f"<{found[1]}c", f'<{found[1]}c r="{reference(row, column)}"', 1)
        )
        if column in values:
            if _FORMULA.search(found[3] or ""):
                raise FormulaError(reference(row, column))
            style_of[column] = int(_attribute(found[2], "s") or 0)
    for column, value in values.items():
        style = style_of.get(column, 0)
        if value is None and not style:
            cells.pop(column, None)
        else:
            cells[column] = _cell(prefix, reference(row, column), value, style, styles)
    return "".join(cells[column] for column in sorted(cells)) + xml[end:]


def _cell(p: str, cell: str, value: Value, style: int, styles: _Styles) -> str:
    """A text is an inline string, which is never a formula and leaves the shared strings alone."""
    if isinstance(value, Time):
        style = styles.for_a_time(style)
    start = f'<{p}c r="{cell}"' + (f' s="{style}"' if style else "")
    if value is None:
        return f"{start}/>"
    if isinstance(value, str):
        text = escape(_LIKE_AN_ESCAPE.sub("_x005F_", printable(value)), quote=False)
        return f'{start} t="inlineStr"><{p}is><{p}t xml:space="preserve">{text}</{p}t></{p}is></{p}c>'
    number = value.minute % MINUTES_PER_DAY / MINUTES_PER_DAY if isinstance(value, Time) else value
    return f"{start}><{p}v>{number!r}</{p}v></{p}c>"

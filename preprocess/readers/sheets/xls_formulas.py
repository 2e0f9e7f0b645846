"""What the records of an .xls say about its formulas. xlrd gives only their values."""

import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass

from preprocess.readers.sheets.grid import Spot

_FORMULA, _EOF, _AUTHOR, _UNCALCED, _BOF = 0x06, 0x0A, 0x5C, 0x5E, 0x809
_RECALCULATE, _ON_LOAD = 0b11, 0b10  # the flags of a formula: a mask, and "once, on opening"
# A range, then SUM in either of its forms; or a number, a range and SUBTOTAL.
_SUM = re.compile(
    rb"[\x25\x45\x65].{8}(?:\x19\x10..|[\x22\x42\x62]\x01\x04\x00)"
    rb"|\x1e..[\x25\x45\x65].{8}[\x22\x42\x62]\x02\x58\x01",
    re.DOTALL,
)


@dataclass(frozen=True)
class Formula:
    spot: Spot
    is_sum: bool
    stale: bool


def author_of(stream: bytes, start: int) -> bytes:
    return next((data for code, data in _records(stream, start) if code == _AUTHOR), b"")


def formulas_of(stream: bytes, start: int, author: bytes, version: int) -> Iterator[Formula]:
    """Those of the sheet that begins at `start`."""
    # xlwt calculates nothing and marks nothing, but it alone leaves the length out of the author's name.
    stale = version >= 80 and author[2:3] not in (b"", b"\0", b"\1")
    records = list(_records(stream, start))
    stale = stale or any(code == _UNCALCED for code, _ in records)
    trusts_flags = author[3:].rstrip() != b"Calc"  # LibreOffice flags every formula, calculated or not
    for code, data in records:
        if code == _FORMULA and len(data) >= 22:
            row, column, flags, length = struct.unpack_from("<HH10xH4xH", data)
            flagged = trusts_flags and flags & _RECALCULATE == _ON_LOAD
            yield Formula((row, column), bool(_SUM.fullmatch(data[22 : 22 + length])), stale or flagged)


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """From one BOF to its EOF, without the charts nested in between."""
    depth = 0
    while at + 4 <= len(stream):
        code, length = struct.unpack_from("<HH", stream, at)
        depth += (code == _BOF) - (code == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield code, stream[at + 4 : at + 4 + length]
        at += 4 + length

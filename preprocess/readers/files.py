"""The one place where files are opened and their text decoded."""

import codecs
import json
import re
from pathlib import Path

from domain.names import excerpt
from domain.text import InputError, Template, Where
from preprocess.readers import formats, limits, messages

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")  # Windows, and Excel's "MS-DOS" and "Macintosh" CSV
_PORTUGUESE = re.compile("[áàâãçéêíóôõúºª–—\xa0]|(?<![a-z])[ÁÂÃÇÉÊÍÓÔÕÚ]")
_LAST_LINE = 1024  # bytes of separators that may still belong to the last row
_JSON_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?')


def read_bytes(path: Path, limit: int) -> bytes:
    where = Where(str(path))
    try:
        if path.is_dir():
            raise InputError(messages.IS_FOLDER().at(where))
        limits.enforce(path.stat().st_size, limit, messages.FILE_SIZE, where)
        with path.open("rb") as file:
            content = file.read(limit + 1)  # a pipe has no size to ask for
    except FileNotFoundError:
        raise InputError(messages.NO_FILE().at(where)) from None
    except PermissionError:
        raise InputError(messages.LOCKED().at(where)) from None
    except (OSError, ValueError) as error:
        raise InputError(messages.CANNOT_OPEN(reason=excerpt(error, 120)).at(where)) from None
    limits.enforce(len(content), limit, messages.FILE_SIZE, where)
    return content


def without_padding(content: bytes) -> bytes:
    """A sheet saved as CSV may end in a line of bare separators for every row that was only formatted."""
    end = len(content.rstrip(b";,|\t\r\n\0"))
    return content[: (end + _LAST_LINE) // 4 * 4]  # whole characters, in any encoding


def read_text(path: Path, limit: int = limits.TEXT_BYTES, refusal: Template = messages.NOT_PLAIN_TEXT) -> str:
    """`refusal` is said of a file of another `kind`, however large."""
    content, where = read_bytes(path, max(limit, limits.WORKBOOK_BYTES)), Where(str(path))
    kind = formats.foreign_kind(content)
    if kind or formats.is_container(content):
        raise InputError(refusal(kind=kind or messages.A_WORKBOOK()).at(where))
    limits.enforce(len(content), limit, messages.FILE_SIZE, where)
    return decode(content, str(path))


def decode(content: bytes, file: str) -> str:
    """Text in any usual encoding, with plain line ends."""
    try:
        text = _decoded(content)
    except UnicodeError:
        raise InputError(messages.NOT_TEXT().at(Where(file))) from None
    text = text.replace("\ufeff", "").rstrip("\x1a\0")  # marks left by joining files, or by DOS
    if "\0" in text:
        raise InputError(messages.NOT_TEXT().at(Where(file)))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _decoded(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    head = content[:200]
    for half, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if half.count(0) > len(half) / 2:
            return content.decode(encoding)
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        content = content.removeprefix(codecs.BOM_UTF8)
    mixed = content.decode("utf-8", "surrogateescape")
    if len(content) - len(mixed) >= len(mixed) - len(content.decode("utf-8", "ignore")):
        # Mostly UTF-8, with a few bytes pasted in from elsewhere.
        strays = {0xDC00 + byte: bytes([byte]).decode(_CODE_PAGES[0], "replace") for byte in range(128, 256)}
        return mixed.translate(strays)
    sample = content[:100_000]
    page = max(_CODE_PAGES, key=lambda page: len(_PORTUGUESE.findall(sample.decode(page, "replace"))))
    return content.decode(page, "replace")


def parse_json(text: str, file: str) -> object:
    """JSON within the limits. A repeated key is refused, since one of its values would be lost."""
    where = Where(file)
    if not text.strip():
        raise InputError(messages.EMPTY_FILE().at(where))
    brackets = re.sub(r"[^][{}]+", "", _JSON_STRING.sub("", text))
    limits.enforce(len(brackets) // 2, limits.JSON_CONTAINERS, messages.JSON_CONTAINERS, where)
    depth = 0
    for bracket in brackets:
        depth += 1 if bracket in "[{" else -1
        limits.enforce(depth, limits.JSON_DEPTH, messages.JSON_DEPTH, where)

    def unique(pairs: list[tuple[str, object]]) -> dict[str, object]:
        table: dict[str, object] = {}
        for key, value in pairs:
            if key in table:
                raise InputError(messages.KEY_TWICE(key=excerpt(key)).at(where))
            table[key] = value
        return table

    try:
        return json.loads(text, object_pairs_hook=unique, strict=False)
    except json.JSONDecodeError as error:
        near = excerpt(text[max(0, error.pos - 20) : error.pos + 20])
        raise InputError(messages.BAD_JSON(near=near).at(at_line(file, error.lineno))) from None
    except ValueError:  # an integer of thousands of digits
        raise InputError(messages.BAD_JSON(near=excerpt(text)).at(where)) from None


def at_line(file: str, number: int) -> Where:
    """`file:12` reads the same in both languages."""
    return Where(f"{file}:{number}") if file else Where(cell=f"#{number}")

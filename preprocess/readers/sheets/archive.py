"""The XML inside a zipped workbook, read as a stream and within the limits."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator
from typing import TypeAlias
from urllib.parse import unquote
from xml.parsers import expat

from domain.text import InputError, Where
from preprocess.readers import limits
from preprocess.readers.sheets import messages

Attributes: TypeAlias = dict[str, str]
OnStart: TypeAlias = Callable[[str, Attributes], None]
OnEnd: TypeAlias = Callable[[str, str], None]

_CHUNK = 1 << 16
_ENCRYPTED = 1  # among the flags of a part
_ROW = re.compile(rb"<(?:\w{1,20}:)?row[ >]")
_CONTENT_ENDS = (b"v>", b"t>", b"f>", b"f ")  # of a value, a text, a formula and a shared one


class Archive:
    def __init__(self, content: bytes, file: str) -> None:
        self._where = Where(file)
        limits.enforce(content.count(b"PK\x01\x02"), limits.ARCHIVE_PARTS, messages.PARTS, self._where)
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._parts = {_key(part.filename): part for part in self._zip.infolist()}
        if any(part.flag_bits & _ENCRYPTED for part in self._parts.values()):
            raise InputError(messages.PASSWORD().at(self._where))
        self._unpacked = self._parsed = self._elements = 0
        # zipfile never yields more than a part declares, so a false size gains nothing.
        declared = sum(part.file_size for part in self._parts.values())
        limits.enforce(declared, limits.UNPACKED_BYTES, messages.UNPACKED, self._where)

    def __contains__(self, name: str) -> bool:
        return _key(name) in self._parts

    def tags(self, name: str) -> list[tuple[str, Attributes]]:
        tags: list[tuple[str, Attributes]] = []
        self.parse(name, lambda tag, attributes: tags.append((tag, attributes)))
        return tags

    def parse(self, name: str, start: OnStart, end: OnEnd | None = None, *, rows: bool = False) -> None:
        """Call `start` with each tag, and `end` with the text since the tag before. Prefixes are cut.

        With `rows`, long runs of rows that are only formatted are passed over unparsed.
        """
        texts: list[str] = []

        def on_start(tag: str, attributes: Attributes) -> None:
            self._elements += 1
            if self._elements > limits.XML_ELEMENTS:
                limits.enforce(self._elements, limits.XML_ELEMENTS, messages.ELEMENTS, self._where)
            if end and texts:
                end("", "".join(texts))
            texts.clear()
            start(tag.rpartition(":")[2], attributes)

        def on_end(tag: str) -> None:
            if end:
                end(tag.rpartition(":")[2], "".join(texts))
            texts.clear()

        def on_doctype(*_: object) -> None:
            raise ValueError("no workbook declares entities, and they can be a bomb")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = on_start
        parser.EndElementHandler = on_end
        parser.CharacterDataHandler = texts.append
        parser.StartDoctypeDeclHandler = on_doctype
        held = bytearray()
        for chunk in _without_empty_rows(self._chunks(name)) if rows else self._chunks(name):
            self._parsed += len(chunk)
            limits.enforce(self._parsed, limits.CONTENT_BYTES, messages.CONTENT, self._where)
            held += chunk
            if len(held) > limits.MEGABYTE:  # expat scans an unfinished tag anew on every call
                if b"<" not in held:
                    limits.enforce(len(held), limits.MEGABYTE, messages.ONE_ELEMENT, self._where)
                parser.Parse(bytes(held), False)
                held.clear()
        parser.Parse(bytes(held), True)

    def _chunks(self, name: str) -> Iterator[bytes]:
        part = self._parts[_key(name)]
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("other methods unpack without a bound")
        self._unpacked += part.file_size  # several sheets may name one part
        limits.enforce(self._unpacked, limits.UNPACKED_BYTES, messages.UNPACKED, self._where)
        with self._zip.open(part) as stream:
            while chunk := stream.read(_CHUNK):
                yield chunk


def _key(name: str) -> str:
    return unquote(name).replace("\\", "/").removeprefix("./").lstrip("/").lower()


def _without_empty_rows(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Cut the stream just before a row, and drop the pieces that are whole rows with no content."""
    rest = b""
    for chunk in chunks:
        text = rest + chunk
        first = _ROW.search(text)
        cut = text.rfind(first[0]) if first else 0
        if cut <= 0:
            rest = b""
            yield text
            continue
        piece, rest = text[:cut], text[cut:]
        if not _ROW.match(piece) or any(end[:1] in piece and end in piece for end in _CONTENT_ENDS):
            yield piece
    yield rest

"""Tells what a file is from its content, so that a whole file of another kind is not called damaged."""

import re

from domain.text import Message
from preprocess.readers import messages

ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"  # the second holds an .xls, a .doc or a locked .xlsx

_HEAD = 4096  # bytes
_BY_START = (
    (rb"%PDF-[0-9.]+ ?[\r\n%]", messages.A_PDF),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", messages.A_PICTURE),
    (rb"\{\\rtf", messages.A_DOCUMENT),
    (rb"ID;P(?:WXL|CALC|SCALC)|TABLE\s+0,1\s", messages.AN_EXCHANGE_FILE),
    (rb"MIME-Version:", messages.A_WEB_PAGE),
    (rb"<.*<(?:\w+:)?Workbook\b", messages.AN_XML_2003),
    (rb"<.*<office:document\b", messages.A_FLAT_ODS),
    (rb"(?=<).*<(?:!doctype html|html|head|body|meta|style|table|div)\b", messages.A_WEB_PAGE),
    (rb"<\?xml", messages.AN_XML),
)
_BY_PART = (
    (b"xl/workbook.bin", messages.AN_XLSB),
    (b"word/document.xml", messages.A_DOCUMENT),
    (b"application/vnd.oasis.opendocument.text", messages.A_DOCUMENT),
    (b"Index/Document.iwa", messages.A_NUMBERS_FILE),
)


def is_container(content: bytes) -> bool:
    return content.startswith((ZIP, COMPOUND))


def foreign_kind(content: bytes) -> Message | None:
    """What the file is, if it is of a known kind that no reader takes."""
    if content.startswith(ZIP):
        return next((kind() for part, kind in _BY_PART if part in content), None)
    if content.startswith(COMPOUND):
        is_word = has_stream(content, "WordDocument") and not has_stream(content, "Workbook")
        return messages.A_DOCUMENT() if is_word else None
    head = content[:_HEAD].replace(b"\0", b"")  # enough to see markup in UTF-16
    head = re.sub(rb"^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*", b"", head)
    return next((kind() for start, kind in _BY_START if re.match(start, head, re.I | re.S)), None)


def has_stream(content: bytes, name: str) -> bool:
    """Whether the directory of a compound file lists this name."""
    return f"{name}\0".encode("utf-16-le") in content

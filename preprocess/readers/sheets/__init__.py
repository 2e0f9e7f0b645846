"""Days laid out in rows and columns: workbooks of any usual format, and CSV."""

from collections.abc import Sequence

from domain.day import Day
from domain.field import Field
from domain.rules import Settings
from domain.text import InputError, Where
from preprocess.readers import formats, limits
from preprocess.readers.messages import FILE_SIZE
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.archive import Archive
from preprocess.readers.sheets.delimited import read_csv
from preprocess.readers.sheets.grid import Book
from preprocess.readers.sheets.layout import day_from_book
from preprocess.readers.sheets.ods import read_ods
from preprocess.readers.sheets.xlsx import read_xlsx


def open_book(content: bytes | str, file: str, field: Field) -> Book:
    """A workbook's bytes, or a CSV's text."""
    return read_csv(content, file, field) if isinstance(content, str) else read_book(content, file)


def read_book(content: bytes, file: str) -> Book:
    book = Book(file)
    try:
        _fill(book, content)
        for sheet in book.sheets:
            sheet.cover_merged()
    except (InputError, ImportError):
        raise
    except Exception as error:  # zipfile, zlib, expat and xlrd have many ways to meet a damaged file
        raise InputError(messages.DAMAGED().at(Where(file))) from error
    return book


def day_from_csv(text: str, settings: Settings, file: str, boats: Sequence[str]) -> Day:
    return day_from_book(read_csv(text, file, settings.field), settings, boats)


def _fill(book: Book, content: bytes) -> None:
    if content.startswith(formats.ZIP):
        archive = Archive(content, book.file)
        is_ods = "content.xml" in archive or "encrypted-package" in archive
        (read_ods if is_ods else read_xlsx)(archive, book)
    elif "EncryptedPackage".encode("utf-16-le") in content:
        raise InputError(messages.PASSWORD().at(Where(book.file)))
    else:
        from preprocess.readers.sheets.xls import read_xls  # xlrd is slow to import

        limits.enforce(len(content), limits.XLS_BYTES, FILE_SIZE, Where(book.file))
        read_xls(content, book)

"""Telling the operators' two official files, the list of names and the programme, from a day or a plan."""

from collections.abc import Sequence
from pathlib import Path

from domain.day import Day
from domain.names import fold
from domain.programme import ProgrammeTexts
from domain.rules import Settings
from domain.text import InputError, Where
from preprocess.readers import files, formats, limits
from preprocess.readers.sheets import day_from_csv, read_book
from preprocess.readers.sheets.grid import Book
from preprocess.readers.sheets.layout import day_from_book

# Their readers are imported only for a file that is no usual day.


def day_or_list_from_workbook(content: bytes, settings: Settings, file: str, boats: Sequence[str]) -> Day:
    book = read_book(content, file)
    # The list's pivot table may pass for a table of demand, so it is not given the chance.
    if any(fold(sheet.name) == "DADOS" for sheet in book.sheets) and (day := _listed(book, settings, boats)):
        return day
    try:
        return day_from_book(book, settings, boats)
    except InputError:
        from preprocess.readers.programme import PROGRAMME_AS_DAY, Programme

        book = read_book(content, file)  # reading a day takes its tables out
        if Programme.find(book):
            raise InputError(PROGRAMME_AS_DAY().at(Where(file))) from None
        if day := _listed(book, settings, boats):
            return day
        raise


def day_or_list_from_csv(text: str, settings: Settings, file: str, boats: Sequence[str]) -> Day:
    try:
        return day_from_csv(text, settings, file, boats)
    except InputError:
        from preprocess.readers.names import csv_book

        if "DESTIN" in text[:50_000].upper() and (
            day := _listed(csv_book(text, settings, file), settings, boats)
        ):
            return day
        raise


def programme_as_text(content: bytes, day: Day, file: str) -> str | None:
    """The plan that a programme holds, in the route notation. None for any other file."""
    from preprocess.readers.programme import Programme

    programme = Programme.find(book) if (book := _workbook(content, file)) else None
    return programme.plan_text(day) if programme else None


def is_programme(content: bytes) -> bool:
    from preprocess.readers.programme import Programme

    return bool((book := _workbook(content, "")) and Programme.find(book))


def read_programme_texts(path: Path) -> ProgrammeTexts:
    return programme_texts(files.read_bytes(path, limits.WORKBOOK_BYTES), str(path))


def programme_texts(content: bytes, file: str) -> ProgrammeTexts:
    from preprocess.readers.programme import NOT_A_PROGRAMME, Programme

    if programme := Programme.find(book) if (book := _workbook(content, file)) else None:
        return programme.texts()
    raise InputError(NOT_A_PROGRAMME().at(Where(file)))


def _workbook(content: bytes, file: str) -> Book | None:
    if formats.foreign_kind(content) or not formats.is_container(content):
        return None
    try:
        return read_book(content, file)
    except InputError:
        return None


def _listed(book: Book, settings: Settings, boats: Sequence[str]) -> Day | None:
    from preprocess.readers.names import day_from_list, list_in

    names = list_in(book, settings)
    return day_from_list(names, settings, book.file, boats) if names else None

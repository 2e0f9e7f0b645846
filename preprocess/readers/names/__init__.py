"""The operators' list of names, in any of our formats."""

import posixpath
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from domain.day import Day
from domain.names import fold
from domain.people import NameList
from domain.rules import Settings
from domain.text import InputError, Where
from preprocess.readers import files, formats, limits
from preprocess.readers import messages as file_messages
from preprocess.readers.draft import Draft
from preprocess.readers.names import messages
from preprocess.readers.names.columns import USUAL_SHEET, Table, find_table, role_of
from preprocess.readers.names.day import with_list
from preprocess.readers.names.rows import list_from_table
from preprocess.readers.sheets import read_book
from preprocess.readers.sheets.archive import Archive
from preprocess.readers.sheets.delimited import read_csv
from preprocess.readers.sheets.grid import Book
from preprocess.readers.sheets.links import find_part, links_of, part_of_kind

_SEPARATORS = "\t;,|"


def read_list(path: Path, settings: Settings, origins: Collection[str] = ()) -> tuple[NameList, bytes]:
    """The list, and its file's bytes for the filled copy."""
    if path.name.startswith(("~$", ".~lock.")):
        raise InputError(file_messages.LOCK_FILE().at(Where(str(path))))
    content = files.read_bytes(path, limits.WORKBOOK_BYTES)
    return list_from_bytes(content, settings, str(path), origins), content


def list_from_bytes(content: bytes, settings: Settings, file: str, origins: Collection[str] = ()) -> NameList:
    """`origins` are places that are known to be origins, such as the accommodation vessel's."""
    book = _book(content, settings, file)
    if (names := list_in(book, settings, origins, surely=True)) is None:
        raise InputError(messages.NOT_A_LIST().at(Where(file)))
    if content.startswith(formats.ZIP):
        names = replace(names, sheet=replace(names.sheet, parts=_parts(content, names.sheet.name, file)))
    return names


def holds_list(content: bytes, settings: Settings) -> bool:
    """For a file of which the user has not said what it is. One that cannot be read does not."""
    try:
        return bool(_tables(_book(content, settings, ""), settings, surely=False))
    except InputError:
        return False


def list_in(
    book: Book, settings: Settings, origins: Collection[str] = (), *, surely: bool = False
) -> NameList | None:
    tables = _tables(book, settings, surely=False) or _tables(book, settings, surely=surely)
    if not tables:
        return None
    names = list_from_table(tables[0], settings, origins)
    unread = (Where(book.file, table.sheet.name) for table in tables[1:] if not table.sheet.hidden)
    others = (messages.OTHER_LIST(sheet=tables[0].sheet.name).at(where) for where in unread)
    return replace(names, notes=(*book.notes, *others, *names.notes))


def day_from_list(names: NameList, settings: Settings, file: str, boats: Sequence[str]) -> Day:
    """`boats` are as for `--boat`. A row that cannot be planned is the first of the day's notes."""
    if not boats:
        example = settings.fleet.boats[0].name if settings.fleet.boats else "SURFER 1931"
        raise InputError(messages.LIST_NEEDS_BOATS(boat=example).at(Where(file)))
    draft = Draft(settings, file)
    for boat in boats:
        draft.add_boat_flag(boat)
    day = draft.finish()
    kept = (note for note in day.notes if note.template is not file_messages.NOBODY_TO_CARRY)
    return replace(with_list(day, names), notes=(*(bad.why for bad in names.bad_rows), *kept, *names.notes))


def csv_book(text: str, settings: Settings, file: str) -> Book:
    """With the separator that makes most of a list's headers, or else most columns."""
    head = [line[:2000] for line in text.split("\n", 30)[:30]]

    def fitness(mark: str) -> tuple[int, int]:
        headers = max(len({role_of(word.strip(' "')) for word in line.split(mark)} - {None}) for line in head)
        return headers, sum(line.count(mark) for line in head)

    return read_csv(text, file, settings.field, max(_SEPARATORS, key=fitness))


def _book(content: bytes, settings: Settings, file: str) -> Book:
    if formats.foreign_kind(content):
        raise InputError(messages.NOT_A_LIST().at(Where(file)))
    if formats.is_container(content):
        return read_book(content, file)
    content = files.without_padding(content)
    limits.enforce(len(content), limits.TEXT_BYTES, file_messages.FILE_SIZE, Where(file))
    return csv_book(files.decode(content, file), settings, file)


def _tables(book: Book, settings: Settings, *, surely: bool) -> list[Table]:
    sheets = sorted(book.sheets, key=lambda sheet: (fold(sheet.name) != USUAL_SHEET, sheet.hidden))
    return [table for sheet in sheets if (table := find_table(sheet, settings.field, surely=surely))]


def _parts(content: bytes, sheet: str, file: str) -> tuple[str, str] | None:
    """The sheet's part and the styles', if this is an .xlsx that has both."""
    archive = Archive(content, file)
    if not (main := part_of_kind(links_of(archive, ""), "officedocument")):
        return None
    links = links_of(archive, main)
    styles = part_of_kind(links, "styles") or find_part(archive, posixpath.dirname(main), "styles.xml")
    for tag, its in archive.tags(main):
        if tag == "sheet" and its.get("name") == sheet:
            link = links.get(next((value for key, value in its.items() if key.endswith(":id")), ""))
            return (link.part, styles) if link and link.part and styles else None
    return None

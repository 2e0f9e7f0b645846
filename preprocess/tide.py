"""Tide tables from files: the Navy's PDF, a sheet of DATA, HORA and ALTURA, or tabua_mare.json."""

from dataclasses import replace
from pathlib import Path

from domain.names import excerpt, fold
from domain.rules import Settings
from domain.text import InputError, Where
from domain.tide import TideTable, date_of
from preprocess.readers import files, formats, limits
from preprocess.readers.messages import A_PDF, EMPTY_FILE, FILE_SIZE
from preprocess.readers.tide import messages
from preprocess.readers.tide.json_form import is_table, table_from_json, table_json
from preprocess.readers.tide.of_day import with_tide
from preprocess.settings import load_settings

__all__ = ["holds_tide", "merged", "read_tide", "table_from_text", "table_json", "with_tide"]


def read_tide(path: Path, settings: Settings | None = None) -> TideTable:
    """The forms are told apart by content. A file that names no station lends the table its own name."""
    file, settings = str(path), settings or load_settings()
    content = files.read_bytes(path, limits.WORKBOOK_BYTES)
    kind = formats.foreign_kind(content)
    if kind == A_PDF():
        from preprocess.readers.tide.pdf import table_from_pdf

        return table_from_pdf(content, file, settings)
    if kind:
        raise InputError(messages.NOT_A_TIDE_FILE(kind=kind).at(Where(file)))
    text = None if formats.is_container(content) else _text(content, file)
    if text and text.lstrip().startswith(("{", "[")):
        return table_from_json(files.parse_json(text, file), file, settings, path.name)
    from preprocess.readers.sheets import open_book
    from preprocess.readers.sheets.side_tables import tide_from_book

    table = tide_from_book(open_book(content if text is None else text, file, settings.field), settings)
    return replace(table, station=table.station or excerpt(path.name))


def table_from_text(text: str, file: str = "") -> TideTable:
    """What `table_json` wrote."""
    return table_from_json(files.parse_json(text, file), file, load_settings())


def holds_tide(path: Path) -> bool:
    """Whether a file is meant as a tide table and nothing else. Of a PDF, only `read_tide` can tell."""
    from preprocess.readers.sheets import open_book
    from preprocess.readers.sheets.side_tables import is_only_tide

    file, field = str(path), load_settings().field
    try:
        content = files.read_bytes(path, limits.WORKBOOK_BYTES)
        if kind := formats.foreign_kind(content):
            return kind == A_PDF()
        text = None if formats.is_container(content) else _text(content, file)
        if text and text.lstrip().startswith("{"):
            return is_table(files.parse_json(text, file))
        return is_only_tide(open_book(content if text is None else text, file, field), field)
    except InputError:
        return False


def merged(old: TideTable, new: TideTable) -> TideTable:
    """The new table, with the old one's other dates if both are of one station, as many as fit the limit."""
    if (old.position or new.position) and fold(old.station) != fold(new.station):
        return new
    dates = {date_of(event.minute) for event in new.events}
    others = [event for event in old.events if date_of(event.minute) not in dates]
    kept = others[max(0, len(others) + len(new.events) - limits.TIDE_EVENTS) :]
    return replace(new, events=tuple(sorted((*kept, *new.events), key=lambda event: event.minute)))


def _text(content: bytes, file: str) -> str:
    content = files.without_padding(content)
    limits.enforce(len(content), limits.TEXT_BYTES, FILE_SIZE, Where(file))
    if not (text := files.decode(content, file)).strip():
        raise InputError(EMPTY_FILE().at(Where(file)))
    return text

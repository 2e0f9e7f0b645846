"""Days and plans, from the files that dispatchers keep. Bad input raises only `InputError`."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from domain.day import Day
from domain.plan import Plan
from domain.rules import Settings
from domain.text import InputError, Where
from preprocess.readers import files, formats, limits, messages
from preprocess.readers.day_json import day_from_json
from preprocess.readers.plan_day import day_from_plan, plan_alone
from preprocess.readers.plan_text import has_title, has_trip, plan_from_text, split_lines

if TYPE_CHECKING:
    from preprocess.readers.sheets.grid import Book

__all__ = [
    "day_from_json",
    "day_from_plan",
    "is_plan_text",
    "plan_from_text",
    "read_book",
    "read_day",
    "read_plan",
    "read_plan_alone",
]

_DEMAND_HEADER = re.compile(r"(?:^|[;,\t])\"?Plataforma\"?[;,\t]", re.IGNORECASE | re.MULTILINE)


def read_day(path: Path, settings: Settings, boats: Sequence[str] = ()) -> Day:
    """A workbook, CSV or JSON, told apart by content. `boats` adds rows such as "NAME 06:30"."""
    file = str(path)
    if path.name.startswith(("~$", ".~lock.")):
        raise InputError(messages.LOCK_FILE().at(Where(file)))
    content = files.read_bytes(path, limits.WORKBOOK_BYTES)
    if kind := formats.foreign_kind(content):
        raise InputError(messages.NOT_A_DAY_FILE(kind=kind).at(Where(file)))
    if formats.is_container(content):
        from preprocess.readers.official import day_or_list_from_workbook  # a JSON day need not wait for it

        return day_or_list_from_workbook(content, settings, file, boats)
    content = files.without_padding(content)
    limits.enforce(len(content), limits.TEXT_BYTES, messages.FILE_SIZE, Where(file))
    text = files.decode(content, file)
    if not text.strip():
        raise InputError(messages.EMPTY_FILE().at(Where(file)))
    if text.lstrip().startswith("{") or path.suffix.lower() == ".json":
        return day_from_json(files.parse_json(text, file), settings, file, boats)
    from preprocess.readers.official import day_or_list_from_csv
    from preprocess.readers.sheets.messages import NO_DEMAND_TABLE

    try:
        return day_or_list_from_csv(text, settings, file, boats)
    except InputError as error:
        if error.problems[0].template is NO_DEMAND_TABLE and is_plan_text(path):
            raise InputError(messages.PLAN_AS_DAY().at(Where(file))) from None
        raise


def read_book(path: Path, settings: Settings) -> "Book | None":
    """The cells of a workbook or a CSV that `read_day` has accepted. None for JSON."""
    from preprocess.readers.sheets import open_book

    content = files.read_bytes(path, limits.WORKBOOK_BYTES)
    if formats.is_container(content):
        return open_book(content, str(path), settings.field)
    text = files.decode(files.without_padding(content), str(path))
    return None if text.lstrip().startswith("{") else open_book(text, str(path), settings.field)


def read_plan(path: Path, day: Day) -> Plan:
    return plan_from_text(_plan_text(path, day), day, str(path))


def read_plan_alone(path: Path, settings: Settings) -> Plan:
    """A plan whose day is not at hand: its boats are the fleet's, and no line is fixed."""
    return plan_alone(_plan_text(path, Day(settings, (), ())), settings, str(path))


def _plan_text(path: Path, day: Day) -> str:
    try:
        return files.read_text(path, refusal=messages.NOT_A_PLAN_FILE)
    except InputError as error:
        if error.problems[0].template is messages.NOT_A_PLAN_FILE:
            from preprocess.readers.official import programme_as_text

            if text := programme_as_text(files.read_bytes(path, limits.WORKBOOK_BYTES), day, str(path)):
                return text
        raise


def is_plan_text(path: Path) -> bool:
    """Whether the file is a plan rather than a day. One that cannot be read is not."""
    try:
        text = files.read_text(path)
        lines = split_lines(text, str(path))
    except InputError as error:
        from preprocess.readers.official import is_programme

        is_a_book = error.problems[0].template is messages.NOT_PLAIN_TEXT
        return is_a_book and is_programme(files.read_bytes(path, limits.WORKBOOK_BYTES))
    if _DEMAND_HEADER.search(text):  # a sheet saved as CSV keeps its title, which is like a plan's
        return False
    # A day can hold routes too.
    is_day = text.lstrip().startswith("{") or path.suffix.lower() in (".csv", ".tsv", ".json")
    return has_title(lines) or (has_trip(lines) and not is_day)

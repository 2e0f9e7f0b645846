"""Rows of the demand that add up the others. They are skipped, so none may hide people."""

import re
from collections import Counter
from collections.abc import Mapping

from domain.field import Field
from domain.names import excerpt, plain
from preprocess.readers import cells
from preprocess.readers.problems import Entry, Problems
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.grid import Sheet
from preprocess.readers.sheets.headers import Table, words_of

TOTAL = re.compile(r"(?:SUB ?)?(?:TOTAL|TOTAIS|SOMA|SUM)\b")
_NAME_WORDS = 4  # the most that a place's name is taken to have


def total_label(sheet: Sheet, table: Table, row: int, counted: list[int]) -> Entry | None:
    """The cell that stands for the row, if it is a total. `counted` are the columns of people."""
    place = table.columns["place"]
    name = sheet.entry(row, place)
    # An Excel table may count its rows where the label would be.
    if not cells.is_blank(name.value) and (row, place) not in sheet.sums:
        return name if _says_total(name) else None
    beside = (sheet.entry(row, column) for column in range(max(0, table.span.start - 2), table.span.stop))
    filled = [column for column in counted if sheet.get(row, column)]
    by_formula = bool(filled) and all((row, column) in sheet.sums for column in filled)
    return next(filter(_says_total, beside), name if by_formula else None)


def check_total(
    label: Entry,
    people: Mapping[str, int | None],
    sums: Counter[str],
    listed: set[str | None],
    field: Field,
    problems: Problems,
) -> None:
    """`sums` are those of the rows above, and `listed` the places that have a row of their own."""
    places = places_in(label.value, field) if any(count != 0 for count in people.values()) else []
    adds_up = all(count in (0, sums[origin], sums.total()) for origin, count in people.items())
    for place in places:
        message = messages.TOTAL_OF_PLACE(value=excerpt(label.value), place=place).at(label.where)
        if field.is_platform(place) and place not in listed and not adds_up:
            problems.add(message)  # these people are counted nowhere else
        else:
            problems.notes.append(message)
    for origin, count in people.items():
        if count and sums and count > sums[origin] and count != sums.total() and not places:
            problems.notes.append(messages.WRONG_TOTAL(total=count, read=sums[origin]).at(label.where))


def _says_total(entry: Entry) -> bool:
    return isinstance(entry.value, str) and bool(TOTAL.match(words_of(entry.value)))


def places_in(label: object, field: Field) -> list[str]:
    words = re.findall("[A-Z0-9]+", plain(excerpt(label, 200)))
    runs = (words[at : at + size + 1] for at in range(len(words)) for size in range(_NAME_WORDS))
    return list(dict.fromkeys(filter(None, (field.find(" ".join(run)) for run in runs))))

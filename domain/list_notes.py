"""A row of a list of names that no plan carries. It travels among the notes of the list's day."""

from collections.abc import Iterable

from domain.text import Message, Template

UNPLANNED = Template(
    "list_row_unplanned",
    "{name} has no seat for this row: {why}",
    "{name} fica sem lugar nesta linha: {why}",
)


def rows_left_out(notes: Iterable[Message]) -> list[Message]:
    return [note for note in notes if note.template is UNPLANNED]

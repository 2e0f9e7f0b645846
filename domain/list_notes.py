"""What is said of a list of names, where it travels among the notes of the list's day."""

from collections.abc import Iterable
from dataclasses import replace

from domain.text import Message, Template

UNPLANNED = Template(
    "list_row_unplanned",
    "{name} has no seat for this row: {why}",
    "{name} fica sem lugar nesta linha: {why}",
)
_SOMEONE = Template("list_someone", "a person", "uma pessoa")


def rows_left_out(notes: Iterable[Message]) -> list[Message]:
    return [note for note in notes if note.template is UNPLANNED]


def without_name(message: Message) -> Message:
    """Names go only into the documents that are lists of names. The message's cell still tells who it is."""
    if message.code.startswith("list_") and "name" in message.fields:
        return replace(message, fields={**message.fields, "name": _SOMEONE()})
    return message

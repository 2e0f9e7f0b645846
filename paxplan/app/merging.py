"""Edits of different cells in two tabs both stand.

A field sends `was`, the value that it was typed over, and in a grid `of`, the first cell of its row.
"""

from collections.abc import Callable
from dataclasses import replace

from paxplan.app import form
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.journal import ConflictError
from paxplan.app.storage.saved_day import SavedDay

_TRIES = 3  # another computer may save between our reading and our writing


def on_the_latest(
    action: ActionRequest, holds: Callable[[SavedDay], bool], edit: Callable[[ActionRequest], Reply]
) -> Reply:
    """Make the edit on the day as it is now, if what it was typed over still `holds`."""
    if not {"was", "of"} & action.values.keys():
        return edit(action)
    for _ in range(_TRIES):
        opened = action.store.open(action.address.shift, with_undo=False)
        if not (opened.checked and holds(opened.checked.saved_day)):
            break
        try:
            return edit(replace(action, revision=opened.snapshot.revision))
        except ConflictError:
            continue
    raise ConflictError


def is_unchanged(action: ActionRequest, now: str) -> bool:
    """Two who type the same have no conflict either."""
    return "was" not in action.values or _words(now) in (
        _words(action.values[key]) for key in ("was", "value")
    )


def row_is_there(action: ActionRequest, saved_day: SavedDay, table: str, index: int) -> bool:
    first = form.keys_of(table, saved_day.day, ())[0]
    name = form.text_at(form.row_at(saved_day.day, table, index), first)
    return _words(action.values.get("of", name)) == _words(name)


def _words(text: str) -> str:
    """A field drops the line breaks of what it is given, and shows a decimal in the page's language."""
    return "".join(text.split()).replace(",", ".")

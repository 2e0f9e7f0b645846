"""Starting a day, filling in its grids, and going back."""

import datetime
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from domain.day import Pickup
from domain.text import InputError
from paxplan.app import form, messages, options
from paxplan.app.actions.request import ActionRequest, Reply
from paxplan.app.dropped import blank_day, dated, saved_day_of
from paxplan.app.pasting import pasted
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.journal import History
from paxplan.app.storage.saved_day import SavedDay, sentence_of
from preprocess.readers import lookup, read_day

_EXAMPLE = Path(__file__).resolve().parents[3] / "data" / "examples" / "exemplo.xlsx"


def start(action: ActionRequest) -> Reply:
    """From the example, from nothing, or from the date that `source` names."""
    shift, settings, source = action.address.shift, action.store.settings(), action.values["source"]
    if source == "example" and not shift.pickup:
        saved_day = saved_day_of(read_day(_EXAMPLE, settings), [messages.IS_EXAMPLE()])
    elif source == "blank":
        pickup = Pickup(settings.pickup.deadline, settings.pickup.earliest) if shift.pickup else None
        saved_day = saved_day_of(replace(blank_day(settings), pickup=pickup))
    else:
        saved_day = _copy_of(action, source)
    action.save(dated(saved_day, shift))
    return Reply(action.address.at("day"), focus=f"{form.DEMAND}[0].plataforma")


def _copy_of(action: ActionRequest, date: str) -> SavedDay:
    try:
        shift = Shift(datetime.date.fromisoformat(date), action.address.shift.pickup)
    except ValueError:
        raise InputError(messages.NO_SUCH_DAY()) from None
    if (earlier := action.store.open(shift).checked) is None:
        raise InputError(messages.NO_SUCH_DAY())
    old, note = earlier.saved_day, messages.COPIED_FROM(date=f"{shift.date:%d/%m/%Y}")
    cells = old.day
    if shift.pickup:  # that day's hurry is not today's
        cells = cells | {form.PICKUP: {"chegada_tmib": cells.get(form.PICKUP, {}).get("chegada_tmib", "")}}
    return SavedDay(cells, old.columns, old.options, notes=[sentence_of(note)])


def set_cell(action: ActionRequest) -> Reply:
    saved_day = action.saved_day
    typed = [(action.values["cell"], action.values["value"])]
    action.save(replace(saved_day, day=form.with_cells(saved_day.day, saved_day.columns, typed)))
    return Reply()


def paste(action: ActionRequest) -> Reply:
    saved_day = pasted(
        action.saved_day, action.checked.settings, action.values.get("cell", ""), action.values["text"]
    )
    action.save(saved_day)
    return Reply(say=messages.PASTED(rows=len(saved_day.day[form.DEMAND])))


def remove_row(action: ActionRequest) -> Reply:
    row = action.values["table"], action.number("row")
    action.save(replace(action.saved_day, day=form.without_rows(action.saved_day.day, [row])))
    return Reply(focus=f"{row[0]}[{row[1]}].{form.keys_of(row[0], action.saved_day.day, ())[0]}")


def clear_demand(action: ActionRequest) -> Reply:
    action.save(replace(action.saved_day, day=action.saved_day.day | {form.DEMAND: []}))
    return Reply(focus=f"{form.DEMAND}[0].plataforma")


def add_origin(action: ActionRequest) -> Reply:
    field, saved_day = action.checked.settings.field, action.saved_day
    place = lookup.place_named(action.values["place"], field)
    if field.is_platform(place):
        action.save(
            replace(saved_day, columns=form.extra_origins(saved_day.day, [*saved_day.columns, place]))
        )
    return Reply(focus=f"{form.DEMAND}[0].{form.EXTRAS}.{place}")


def remove_origin(action: ActionRequest) -> Reply:
    """Only an empty column goes, so that nobody vanishes with it."""
    place, saved_day = action.values["place"], action.saved_day
    cells = [
        f"{form.DEMAND}[{index}].{form.EXTRAS}.{place}" for index in range(len(saved_day.day[form.DEMAND]))
    ]
    if any(row.get(form.EXTRAS, {}).get(place) for row in saved_day.day[form.DEMAND]):
        raise InputError(messages.COLUMN_IN_USE(place=place))
    day = form.with_cells(saved_day.day, saved_day.columns, ((cell, "") for cell in cells))
    action.save(replace(saved_day, day=day, columns=[other for other in saved_day.columns if other != place]))
    return Reply()


def dismiss_notes(action: ActionRequest) -> Reply:
    action.save(replace(action.saved_day, notes=[], alterations=[]))
    return Reply()


def set_option(action: ActionRequest) -> Reply:
    if (key := action.values["key"]) not in options.KEYS:
        raise LookupError(key)
    action.save(replace(action.saved_day, options=action.saved_day.options | {key: action.values["value"]}))
    return Reply()


def undo(action: ActionRequest) -> Reply:
    return _step(action, History.undone)


def redo(action: ActionRequest) -> Reply:
    return _step(action, History.redone)


def _step(action: ActionRequest, step: Callable[[History], History]) -> Reply:
    """Shows the screen on which the step can be seen."""
    if action.address.screen == "fleet":
        action.store.settings_file.step(action.revision, step)
        return Reply()
    before = action.opened.checked
    action.store.step(action.address.shift, action.revision, step)
    after = action.store.open(action.address.shift).checked
    if not (before and after):
        return Reply(action.address.at(""))
    if before.saved_day.lines != after.saved_day.lines:
        return Reply(action.address.at("day" if after.saved_day.lines is None else "plan"))
    return Reply(action.address.at("day") if before.saved_day.day != after.saved_day.day else None)

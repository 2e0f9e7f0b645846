"""Starting a day, filling in its grids, and going back."""

import datetime
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from domain.day import Pickup
from domain.text import InputError, Template
from paxplan.app import edit_messages, form, messages, options
from paxplan.app.changes import day_changes, settings_changes
from paxplan.app.columns import TABLE_NAMES
from paxplan.app.dropped import blank_day, boats_alone, dated, saved_day_of
from paxplan.app.merging import is_unchanged, on_the_latest, row_is_there
from paxplan.app.name_list import intake
from paxplan.app.pasting import pasted
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.journal import History
from paxplan.app.storage.saved_day import COPIED, SavedDay, sentence_of
from paxplan.app.tables import place_label
from preprocess.readers import lookup, read_day

_EXAMPLE = Path(__file__).resolve().parents[3] / "data" / "examples" / "exemplo.xlsx"


def start(action: ActionRequest) -> Reply:
    """From the example, from nothing, or from the date that `source` names."""
    shift, source = action.address.shift, action.values["source"]
    settings = action.store.settings(shift.date)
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
    old, told = earlier.saved_day, [messages.COPIED_FROM(date=f"{shift.date:%d/%m/%Y}")]
    cells = {key: value for key, value in old.day.items() if key not in form.DATE_TABLES}
    cells[form.BOATS] = [
        {key: it for key, it in row.items() if key != "quebrado"} for row in cells[form.BOATS]
    ]
    left = [TABLE_NAMES[table] for table in form.DATE_TABLES if old.day.get(table)]
    if shift.pickup:  # that day's hurry is not today's
        cells[form.PICKUP] = {}
        left.append(edit_messages.ITS_TIMES())
    told += [edit_messages.NOT_COPIED(names=tuple(left))] if left else []
    morning = COPIED if shift.pickup else ""
    return SavedDay(cells, old.columns, old.options, notes=list(map(sentence_of, told)), morning=morning)


def set_cell(action: ActionRequest) -> Reply:
    cell = action.values["cell"]

    def holds(saved_day: SavedDay) -> bool:
        if not (spot := form.locate(cell)):
            return is_unchanged(action, form.text_at(saved_day.day, cell))
        table, index, key = spot
        now = form.text_at(form.row_at(saved_day.day, table, index), key)
        has_column = key in form.keys_of(table, saved_day.day, saved_day.columns)
        return has_column and row_is_there(action, saved_day, table, index) and is_unchanged(action, now)

    def edit(latest: ActionRequest) -> Reply:
        saved_day, typed = latest.saved_day, [(cell, action.values["value"])]
        latest.save(replace(saved_day, day=form.with_cells(saved_day.day, saved_day.columns, typed)))
        return Reply()

    return on_the_latest(action, holds, edit)


def paste(action: ActionRequest) -> Reply:
    """What it changed is told at once. With more to look over, it all stays above the grids."""
    if taken := intake.take_pasted(action.store, action.values["text"], action.address, boats_alone):
        return taken
    before, settings = action.saved_day, action.checked.settings
    saved_day, notes = pasted(before, settings, action.values.get("cell", ""), action.values["text"])
    changes = day_changes(before, saved_day, settings)
    told = edit_messages.PASTED(changes=changes) if changes else edit_messages.NOTHING_CHANGED()
    action.save(replace(saved_day, notes=list(map(sentence_of, (told, *notes)))) if notes else saved_day)
    return Reply(say=None if notes else told)


def remove_row(action: ActionRequest) -> Reply:
    table, index = action.values["table"], action.number("row")
    if table not in form.TABLES:
        raise LookupError(table)

    def edit(latest: ActionRequest) -> Reply:
        cells = latest.saved_day.day
        first = form.keys_of(table, cells, ())[0]
        latest.save(replace(latest.saved_day, day=form.without_rows(cells, [(table, index)])))
        name = form.text_at(form.row_at(cells, table, index), first)[:60] or edit_messages.BLANK()
        return Reply(
            say=edit_messages.ROW_REMOVED(number=index + 1, name=name), focus=f"{table}[{index}].{first}"
        )

    return on_the_latest(action, lambda saved_day: row_is_there(action, saved_day, table, index), edit)


def clear_demand(action: ActionRequest) -> Reply:
    action.save(replace(action.saved_day, day=action.saved_day.day | {form.DEMAND: []}))
    return Reply(say=edit_messages.CLEARED(), focus=f"{form.DEMAND}[0].plataforma")


def add_origin(action: ActionRequest) -> Reply:
    field, saved_day = action.checked.settings.field, action.saved_day
    place = place_label(action.values["place"], field)
    if not field.find_shift(place):
        lookup.place_named(place, field)  # refuses it in the readers' words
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

    def edit(latest: ActionRequest) -> Reply:
        latest.save(
            replace(latest.saved_day, options=latest.saved_day.options | {key: action.values["value"]})
        )
        return Reply()

    return on_the_latest(action, lambda saved_day: is_unchanged(action, saved_day.options.get(key, "")), edit)


def undo(action: ActionRequest) -> Reply:
    return _step(action, History.undone, edit_messages.UNDONE)


def redo(action: ActionRequest) -> Reply:
    return _step(action, History.redone, edit_messages.REDONE)


def _step(action: ActionRequest, step: Callable[[History], History], done: Template) -> Reply:
    """Shows the screen on which the step can be seen, and says what it was: another tab may have made it."""
    if action.address.screen == "fleet":
        settings = action.store.settings()
        action.store.settings_file.step(action.revision, step)
        changes = settings_changes(settings, action.store.settings())
        return Reply(say=changes and done(changes=changes))
    before = action.opened.checked
    action.store.step(action.address.shift, action.revision, step)
    after = action.store.open(action.address.shift).checked
    if not (before and after):
        return Reply(
            action.address.at(""), done(changes=edit_messages.WHOLE_DAY()) if before or after else None
        )
    old, new = before.saved_day, after.saved_day
    changes = day_changes(old, new, after.settings)
    told = changes and done(changes=changes)
    if old.lines != new.lines:
        return Reply(action.address.at("day" if new.lines is None else "plan"), told)
    return Reply(action.address.at("day") if (old.day, old.options) != (new.day, new.options) else None, told)

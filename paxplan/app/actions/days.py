"""Starting a day, filling in its grids, and going back."""

import datetime
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from domain.day import Pickup
from domain.text import InputError
from paxplan.app import form, messages, options
from paxplan.app.actions.turn import Reply, Turn
from paxplan.app.dropped import blank_day, dated, dossier_of
from paxplan.app.pasting import pasted
from paxplan.app.storage.dossier import Dossier, sentence_of
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.journal import History
from preprocess.readers import lookup, read_day

_EXAMPLE = Path(__file__).resolve().parents[3] / "data" / "examples" / "exemplo.xlsx"


def start(turn: Turn) -> Reply:
    """From the example, from nothing, or from the date that `source` names."""
    shift, settings, source = turn.address.shift, turn.desk.settings(), turn.values["source"]
    if source == "example" and not shift.pickup:
        dossier = dossier_of(read_day(_EXAMPLE, settings), [messages.IS_EXAMPLE()])
    elif source == "blank":
        pickup = Pickup(settings.pickup.deadline, settings.pickup.earliest) if shift.pickup else None
        dossier = dossier_of(replace(blank_day(settings), pickup=pickup))
    else:
        dossier = _copy_of(turn, source)
    turn.save(dated(dossier, shift))
    return Reply(turn.address.at("day"), focus=f"{form.DEMAND}[0].plataforma")


def _copy_of(turn: Turn, date: str) -> Dossier:
    try:
        shift = Shift(datetime.date.fromisoformat(date), turn.address.shift.pickup)
    except ValueError:
        raise InputError(messages.NO_SUCH_DAY()) from None
    if (earlier := turn.desk.open(shift).verdict) is None:
        raise InputError(messages.NO_SUCH_DAY())
    old, note = earlier.dossier, messages.COPIED_FROM(date=f"{shift.date:%d/%m/%Y}")
    cells = old.day
    if shift.pickup:  # that day's hurry is not today's
        cells = cells | {form.PICKUP: {"chegada_tmib": cells.get(form.PICKUP, {}).get("chegada_tmib", "")}}
    return Dossier(cells, old.columns, old.options, notes=[sentence_of(note)])


def set_cell(turn: Turn) -> Reply:
    dossier = turn.dossier
    typed = [(turn.values["cell"], turn.values["value"])]
    turn.save(replace(dossier, day=form.with_cells(dossier.day, dossier.columns, typed)))
    return Reply()


def paste(turn: Turn) -> Reply:
    dossier = pasted(turn.dossier, turn.verdict.settings, turn.values.get("cell", ""), turn.values["text"])
    turn.save(dossier)
    return Reply(say=messages.PASTED(rows=len(dossier.day[form.DEMAND])))


def remove_row(turn: Turn) -> Reply:
    row = turn.values["table"], turn.number("row")
    turn.save(replace(turn.dossier, day=form.without_rows(turn.dossier.day, [row])))
    return Reply(focus=f"{row[0]}[{row[1]}].{form.keys_of(row[0], turn.dossier.day, ())[0]}")


def clear_demand(turn: Turn) -> Reply:
    turn.save(replace(turn.dossier, day=turn.dossier.day | {form.DEMAND: []}))
    return Reply(focus=f"{form.DEMAND}[0].plataforma")


def add_origin(turn: Turn) -> Reply:
    field, dossier = turn.verdict.settings.field, turn.dossier
    place = lookup.place_named(turn.values["place"], field)
    if field.is_platform(place):
        turn.save(replace(dossier, columns=form.extra_origins(dossier.day, [*dossier.columns, place])))
    return Reply(focus=f"{form.DEMAND}[0].{form.EXTRAS}.{place}")


def remove_origin(turn: Turn) -> Reply:
    """Only an empty column goes, so that nobody vanishes with it."""
    place, dossier = turn.values["place"], turn.dossier
    cells = [
        f"{form.DEMAND}[{index}].{form.EXTRAS}.{place}" for index in range(len(dossier.day[form.DEMAND]))
    ]
    if any(row.get(form.EXTRAS, {}).get(place) for row in dossier.day[form.DEMAND]):
        raise InputError(messages.COLUMN_IN_USE(place=place))
    day = form.with_cells(dossier.day, dossier.columns, ((cell, "") for cell in cells))
    turn.save(replace(dossier, day=day, columns=[other for other in dossier.columns if other != place]))
    return Reply()


def dismiss_notes(turn: Turn) -> Reply:
    turn.save(replace(turn.dossier, notes=[], alterations=[]))
    return Reply()


def set_option(turn: Turn) -> Reply:
    if (key := turn.values["key"]) not in options.KEYS:
        raise LookupError(key)
    turn.save(replace(turn.dossier, options=turn.dossier.options | {key: turn.values["value"]}))
    return Reply()


def undo(turn: Turn) -> Reply:
    return _step(turn, History.undone)


def redo(turn: Turn) -> Reply:
    return _step(turn, History.redone)


def _step(turn: Turn, step: Callable[[History], History]) -> Reply:
    """Shows the screen on which the step can be seen."""
    if turn.address.screen == "fleet":
        turn.desk.settings_file.step(turn.revision, step)
        return Reply()
    before = turn.opened.verdict
    turn.desk.step(turn.address.shift, turn.revision, step)
    after = turn.desk.open(turn.address.shift).verdict
    if not (before and after):
        return Reply(turn.address.at(""))
    if before.dossier.lines != after.dossier.lines:
        return Reply(turn.address.at("day" if after.dossier.lines is None else "plan"))
    return Reply(turn.address.at("day") if before.dossier.day != after.dossier.day else None)

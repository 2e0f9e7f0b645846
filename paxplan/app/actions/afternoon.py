"""The pickup: made from the morning, started at once, or planned again without a boat."""

import datetime
from dataclasses import replace

from domain.text import InputError
from paxplan.api import pickup_day
from paxplan.app import form, messages
from paxplan.app.actions.planning import change_and_plan
from paxplan.app.actions.turn import Reply, Turn
from paxplan.app.dropped import dated, dossier_of
from paxplan.app.storage.dossier import Dossier, sentence_of
from paxplan.app.storage.folder import Shift

_EARLIEST, _AT_ONCE = f"{form.PICKUP}.a_partir_de", f"{form.PICKUP}.agora"


def time_now() -> str:
    return f"{datetime.datetime.now():%H:%M}"


def make_pickup(turn: Turn) -> Reply:
    """A pickup that is there already is replaced only from its own screen, where undo brings it back."""
    date = turn.address.shift.date
    shift, morning = Shift(date, pickup=True), turn.desk.open(Shift(date)).verdict
    if morning is None or morning.report is None:
        raise InputError(messages.NO_MORNING())
    opened = turn.opened if turn.address.shift == shift else turn.desk.open(shift)
    if turn.address.shift == shift or opened.verdict is None:
        day = pickup_day(morning.report.day, morning.report.plan)
        dossier = dossier_of(day, day.notes)
        # Its notes tell who is not brought back, so they stay in view beside the plan too.
        told = [sentence_of(messages.FROM_THE_MORNING())]
        dossier = replace(dossier, notes=told, alterations=dossier.notes, morning=morning.content)
        turn.desk.save(shift, opened.snapshot.revision, dated(dossier, shift))
    return Reply(turn.address.at("day", shift))


def start_now(turn: Turn) -> Reply:
    return change_and_plan(turn, _afresh(turn.dossier, [(_AT_ONCE, time_now()), (_EARLIEST, "")]))


def breakdown(turn: Turn) -> Reply:
    """The boat's rows go, its fixed routes too. `at-N` is where the boat of row N lies now."""
    broken, time, cells = turn.values["boat"], turn.values["time"].strip() or time_now(), turn.dossier.day
    start = _AT_ONCE if form.value_at(cells, _AT_ONCE) else _EARLIEST
    typed = [(_EARLIEST, ""), (start, time)]
    fleet = turn.verdict.settings.fleet
    for index, row in enumerate(cells[form.BOATS]):
        if fleet.boat(str(row.get("nome"))).name == broken:
            typed.append((f"{form.BOATS}[{index}].disponivel", ""))
        elif place := turn.values.get(f"at-{index}"):
            typed.append((f"{form.BOATS}[{index}].localizacao", place))
    dossier = _afresh(turn.dossier, typed)
    note = sentence_of(messages.BROKE_DOWN(boat=broken, time=time))
    return change_and_plan(turn, replace(dossier, alterations=[*dossier.alterations, note]))


def _afresh(dossier: Dossier, typed: list[tuple[str, str]]) -> Dossier:
    """Locked trips were timed for another afternoon, so none is kept."""
    return replace(dossier, day=form.with_cells(dossier.day, dossier.columns, typed), lines=None)

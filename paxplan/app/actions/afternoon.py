"""The pickup: made from the morning, started at once, or planned again without a boat."""

from dataclasses import replace

from domain.text import InputError
from paxplan.app import form, messages, planners
from paxplan.app.actions.planning import change_and_plan, search
from paxplan.app.checked_day import CheckedDay
from paxplan.app.dropped import dated, saved_day_of
from paxplan.app.feature import Feature
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.saved_day import Replanning, SavedDay, sentence_of
from paxplan.app.where import guesses_of
from preprocess.adjust import adjust

_EARLIEST, _AT_ONCE = f"{form.PICKUP}.a_partir_de", f"{form.PICKUP}.agora"


def make_pickup(action: ActionRequest) -> Reply:
    """A pickup that is there already is replaced only from its own screen, where undo brings it back."""
    date = action.address.shift.date
    shift, morning = Shift(date, pickup=True), action.store.open(Shift(date)).checked
    if morning is None or (day := morning.pickup) is None:
        raise InputError(messages.NO_MORNING())
    opened = action.opened if action.address.shift == shift else action.store.open(shift)
    if action.address.shift == shift or opened.checked is None:
        listed = {row.boat.name for row in day.rows}
        day = adjust(day, without=[boat for boat in _broken_boats(opened.checked) if boat in listed])
        saved_day = saved_day_of(day, day.notes)
        # Its notes tell who is not brought back, so they stay in view beside the plan too.
        # The guesses stand there as questions.
        guessed = [sentence_of(it.message) for it in guesses_of(morning)]
        told = [sentence_of(messages.FROM_THE_MORNING()), *(it for it in saved_day.notes if it in guessed)]
        warnings = [it for it in saved_day.notes if it not in guessed]
        saved_day = replace(saved_day, notes=told, alterations=warnings, morning=morning.marks[0])
        action.store.save(shift, opened.snapshot.revision, dated(saved_day, shift))
    return Reply(action.address.at("day", shift))


def vouch(action: ActionRequest) -> Reply:
    """The dispatcher has corrected a stale pickup by hand. It is stale again at the morning's next change."""
    morning, saved_day = action.standing.morning, action.saved_day
    notes = [it for it in saved_day.alterations if it != sentence_of(messages.CHECKED_BY_HAND())]
    notes.append(sentence_of(messages.CHECKED_BY_HAND()))
    action.save(replace(saved_day, morning=morning.marks[0] if morning else "", alterations=notes))
    return Reply()


def start_now(action: ActionRequest) -> Reply:
    """Boats that are at sea go on from where they are, and the others start at once."""
    standing = action.standing
    saved_day = _with_start(action, _AT_ONCE, _EARLIEST)
    if not standing.under_way:
        return change_and_plan(action, replace(saved_day, lines=None))
    return search(
        action, saved_day, planners.at_sea(Replanning(standing.now, standing.held_at_sea, afresh=True))
    )


def from_now(action: ActionRequest) -> Reply:
    """Locked trips were timed for another afternoon, so none is kept."""
    at_once = form.value_at(action.saved_day.day, _AT_ONCE)
    saved_day = (
        _with_start(action, _AT_ONCE, _EARLIEST) if at_once else _with_start(action, _EARLIEST, _AT_ONCE)
    )
    return change_and_plan(action, replace(saved_day, lines=None))


def _with_start(action: ActionRequest, cell: str, other: str) -> SavedDay:
    saved_day, typed = action.saved_day, [(cell, f"{action.store.now():%H:%M}"), (other, "")]
    return replace(saved_day, day=form.with_cells(saved_day.day, saved_day.columns, typed))


def _broken_boats(checked: CheckedDay | None) -> list[str]:
    return (
        sorted(checked.report.day.broken if checked.report else checked.day.broken)
        if checked and checked.day
        else []
    )


FEATURE = Feature(
    actions={"make-pickup": make_pickup, "vouch": vouch, "start-now": start_now, "from-now": from_now},
    dialogs={"make-again": lambda view: ("make_again", {"broken": _broken_boats(view.checked)})},
)

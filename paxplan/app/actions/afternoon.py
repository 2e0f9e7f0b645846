"""The pickup: made from the morning, started at once, or planned again without a boat."""

from dataclasses import replace

from domain.day import BoatRow
from domain.text import InputError
from paxplan.app import form, messages
from paxplan.app.actions.planning import change_and_plan
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import DayStore
from paxplan.app.dropped import dated, saved_day_of
from paxplan.app.feature import Drawing, Feature, View
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.saved_day import SavedDay, sentence_of
from paxplan.app.views.plan import place_at
from preprocess.readers import cells

_EARLIEST, _AT_ONCE = f"{form.PICKUP}.a_partir_de", f"{form.PICKUP}.agora"


def make_pickup(action: ActionRequest) -> Reply:
    """A pickup that is there already is replaced only from its own screen, where undo brings it back."""
    date = action.address.shift.date
    shift, morning = Shift(date, pickup=True), action.store.open(Shift(date)).checked
    if morning is None or (day := morning.pickup) is None:
        raise InputError(messages.NO_MORNING())
    opened = action.opened if action.address.shift == shift else action.store.open(shift)
    if action.address.shift == shift or opened.checked is None:
        saved_day = saved_day_of(day, day.notes)
        # Its notes tell who is not brought back, so they stay in view beside the plan too.
        told = [sentence_of(messages.FROM_THE_MORNING())]
        saved_day = replace(saved_day, notes=told, alterations=saved_day.notes, morning=morning.marks[0])
        action.store.save(shift, opened.snapshot.revision, dated(saved_day, shift))
    return Reply(action.address.at("day", shift))


def vouch(action: ActionRequest) -> Reply:
    """The dispatcher has corrected a stale pickup by hand. It is stale again at the morning's next change."""
    morning, saved_day = action.standing.morning, action.saved_day
    notes = [it for it in saved_day.alterations if it != sentence_of(messages.CHECKED_BY_HAND())]
    notes.append(sentence_of(messages.CHECKED_BY_HAND()))
    action.save(replace(saved_day, morning=morning.marks[0] if morning else "", alterations=notes))
    return Reply()


def time_now(store: DayStore) -> str:
    return f"{store.now():%H:%M}"


def start_now(action: ActionRequest) -> Reply:
    return change_and_plan(
        action, _afresh(action.saved_day, [(_AT_ONCE, time_now(action.store)), (_EARLIEST, "")])
    )


def from_now(action: ActionRequest) -> Reply:
    return change_and_plan(
        action, _afresh(action.saved_day, [(_EARLIEST, time_now(action.store)), (_AT_ONCE, "")])
    )


def breakdown(action: ActionRequest) -> Reply:
    """The boat's rows go, its fixed routes too. `at-N` is where the boat of row N lies now."""
    broken, time, cells = (
        action.values["boat"],
        action.values["time"].strip() or time_now(action.store),
        action.saved_day.day,
    )
    start = _AT_ONCE if form.value_at(cells, _AT_ONCE) else _EARLIEST
    typed = [(_EARLIEST, ""), (start, time)]
    fleet = action.checked.settings.fleet
    for index, row in enumerate(cells[form.BOATS]):
        if fleet.boat(str(row.get("nome"))).name == broken:
            typed.append((f"{form.BOATS}[{index}].disponivel", ""))
        elif place := action.values.get(f"at-{index}"):
            typed.append((f"{form.BOATS}[{index}].localizacao", place))
    saved_day = _afresh(action.saved_day, typed)
    note = sentence_of(messages.BROKE_DOWN(boat=broken, time=time))
    return change_and_plan(action, replace(saved_day, alterations=[*saved_day.alterations, note]))


def _afresh(saved_day: SavedDay, typed: list[tuple[str, str]]) -> SavedDay:
    """Locked trips were timed for another afternoon, so none is kept."""
    return replace(saved_day, day=form.with_cells(saved_day.day, saved_day.columns, typed), lines=None)


def _boats_at_sea(checked: CheckedDay, time: str) -> list[tuple[int, BoatRow, str]]:
    """Each available row of the grid: its number, itself, and where the plan would have its boat by now."""
    day, now = checked.sound_day(), cells.read_time(time) or 0
    typed = [
        index
        for index, row in enumerate(checked.saved_day.day[form.BOATS])
        if cells.read_answer(row.get("disponivel", True))
    ]
    return [
        (index, row, place_at(checked.report, row, day, now))
        for index, row in zip(typed, day.rows, strict=True)
    ]


def _breakdown_dialog(view: View) -> Drawing:
    return "breakdown", {
        "now": time_now(view.store),
        "boats": _boats_at_sea(view.started, time_now(view.store)),
    }


FEATURE = Feature(
    actions={
        "make-pickup": make_pickup,
        "vouch": vouch,
        "from-now": from_now,
        "start-now": start_now,
        "breakdown": breakdown,
    },
    dialogs={"make-again": lambda _: ("make_again", {}), "breakdown": _breakdown_dialog},
)

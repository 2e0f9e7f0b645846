"""The tide on the page: its table is dropped once, and each date shows its low waters."""

from dataclasses import replace
from functools import reduce
from pathlib import Path

from domain.day import Day
from domain.text import InputError, Message
from domain.units import MINUTES_PER_DAY
from paxplan.app import date_messages as messages
from paxplan.app import edit_messages
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import DayStore
from paxplan.app.feature import Drawing, Feature, View
from paxplan.app.request import ActionRequest, Reply
from preprocess.tide import read_tide, with_tide

_DAWN = 3 * 60  # a low water that is over by then belongs to the evening before


def take_table(store: DayStore, path: Path) -> Message:
    """Says what was stored, and whatever is doubtful about it."""
    table = read_tide(path, store.settings())
    kept = store.tides.add(table)
    span = {"first": f"{table.first:%d/%m/%Y}", "last": f"{table.last:%d/%m/%Y}"}
    told = [messages.TIDE_STORED(station=table.station, **span)]
    if not kept.first <= store.today() <= kept.last:
        told.append(messages.TIDE_NOT_TODAYS())
    notes = (replace(note, where=None) for note in table.notes[:3])
    return reduce(lambda first, second: edit_messages.BOTH(first=first, second=second), (*told, *notes))


def _forget(action: ActionRequest) -> Reply:
    action.store.tides.remove()
    return Reply(say=messages.TIDE_FORGOTTEN())


def _low_waters(view: View) -> Drawing | None:
    if (day := _day_with_tide(view.started)) is None or day.tide is None:
        return None
    lows = [low for low in day.tide.low_waters if low.ends > _DAWN and low.begins < MINUTES_PER_DAY]
    spared = [] if day.settings.tide.closes_bases else list(day.date_origins)
    return "low_waters", {"tide": day.tide, "lows": lows, "spared": spared}


def _day_with_tide(checked: CheckedDay) -> Day | None:
    """The low waters stay in view while a cell has a mistake."""
    if checked.day or checked.tide is None:
        return checked.day
    return with_tide(Day(checked.settings, (), (), date=checked.date), checked.tide)


def _table(view: View) -> Drawing:
    try:
        return "tide_table", {"table": view.store.tides.table(), "problems": ()}
    except InputError as error:
        return "tide_table", {"table": None, "problems": error.problems}


FEATURE = Feature(
    actions={"forget-tide": _forget},
    dialogs={"forget-tide": lambda _: ("edit_dialogs", {})},
    panels={"day": _low_waters, "fleet": _table},
)

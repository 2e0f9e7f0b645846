"""The whole page for an address, and the dialogs that open over it."""

import datetime
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from flask import request

from domain.day import BoatRow
from domain.text import InputError, Message
from paxplan.app import form, options
from paxplan.app.actions.afternoon import time_now
from paxplan.app.address import Address
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import DayStore, Opened
from paxplan.app.search_jobs import SearchJobs
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.journal import History, Snapshot, digest
from paxplan.app.storage.sent import sent_versions
from paxplan.app.storage.settings import settings_from
from paxplan.app.views.day import DayGrids, seats_of
from paxplan.app.views.history import month_of
from paxplan.app.views.plan import PlanBoard, chart_of, place_at
from paxplan.app.views.rendering import templates
from postprocess.writers.skippers import skippers_message
from preprocess.readers import cells

Context = dict[str, Any]
_DIALOGS = ("move", "call", "add-call", "origin", "breakdown", "start-over", "new-boat", "new-place", "quit")


def mark_of(jobs: SearchJobs, address: Address) -> str:
    """Changes whenever this address has something new to show."""
    store, job = jobs.store, jobs.latest.get(address.shift)
    sent = len(sent_versions(store.folder.of(address.shift)))
    files = store.folder.journal(address.shift).revision(), store.settings_file.journal.revision()
    return digest(repr((files, sent, datetime.date.today(), job and (id(job), job.progress))))


def screen(jobs: SearchJobs, address: Address, refused: Mapping[str, tuple[str, Message]]) -> Context:
    """What the browser needs to show this address."""
    store, job = jobs.store, jobs.latest.get(address.shift)
    # Read before the files: if the search ends meanwhile, the page asks again and misses nothing.
    searching, progress, mark = (
        bool(job and job.running),
        job.progress if job else 0,
        mark_of(jobs, address),
    )
    opened, unopened = _open(store, address.shift)
    checked, settings_file = opened.checked, store.settings_file.journal.read()
    address = replace(address, screen=address.screen or ("plan" if checked and checked.report else "day"))
    snapshot = settings_file if address.screen == "fleet" else opened.snapshot
    context = {
        "address": address,
        "shift": address.shift,
        "today": datetime.date.today(),
        "morning_shift": Shift(address.shift.date),
        "pickup_shift": Shift(address.shift.date, pickup=True),
        "folder": store.folder,
        "snapshot": snapshot,
        "settings_damaged": settings_file.damaged,
        "settings": settings_from(settings_file.text),
        "checked": checked,
        "unopened": unopened,
        "searching": searching,
        "job": job if job and (searching or job.revision == opened.snapshot.revision) else None,
        "sent": sent_versions(store.folder.of(address.shift)),
        "refused": refused,
        "root": request.script_root,
    }
    name, more = _content(store, address, checked)
    html = templates(store.language).get_template(f"{name}.html").render(context | more)
    state = {"revision": snapshot.revision, "mark": mark, "searching": searching, "progress": progress}
    return {"html": html, "address": address.query(), **state}


def dialog(store: DayStore, address: Address, name: str, values: Mapping[str, str]) -> str:
    if name not in _DIALOGS:
        raise LookupError(name)
    checked = _open(store, address.shift)[0].checked
    context: Context = {
        "name": name,
        "values": values,
        "checked": checked,
        "shift": address.shift,
        "address": address,
    }
    context |= {
        "settings": store.settings(),
        "board": checked and checked.report and PlanBoard(checked, checked.report),
    }
    if name == "start-over":
        context |= _ways_to_start(store, address.shift)
    elif name == "breakdown" and checked:
        context |= {"now": time_now(), "boats": _boats_at_sea(checked)}
    return templates(store.language).get_template("dialogs.html").render(context)


def _open(store: DayStore, shift: Shift) -> tuple[Opened, tuple[Message, ...]]:
    try:
        return store.open(shift), ()
    except InputError as error:
        return Opened(Snapshot(History(), "", damaged=False), None), error.problems


def _content(store: DayStore, address: Address, checked: CheckedDay | None) -> tuple[str, Context]:
    if address.screen == "fleet":
        return "fleet", {}
    if address.screen == "days":
        return "days", {"month": month_of(store.folder, address.details.get("month", ""))}
    if checked is None:
        return "start", _ways_to_start(store, address.shift)
    morning = _open(store, Shift(address.shift.date))[0].checked if checked.saved_day.morning else None
    common: Context = {
        "morning_changed": bool(morning and morning.report and morning.content != checked.saved_day.morning)
    }
    if address.screen == "day":
        grids = DayGrids(checked)
        return "day", common | {"grids": grids, "seats": grids.seats, "option_cell": options.cell_of}
    common |= {"seats": seats_of(checked.day) if checked.day else None, "report": checked.report}
    if address.screen == "compare" and checked.day:
        return "compare", common | {"chart_of": chart_of}
    if checked.report is None or checked.result is None:
        return "unplanned", common
    board = PlanBoard(checked, checked.report)
    if address.screen == "send":
        return "send", common | {"board": board, "message": skippers_message(checked.result)}
    chart = chart_of(checked.report, address.details.get("chart", ""), store.language)
    return "plan", common | {"board": board, "charts": chart}


def _ways_to_start(store: DayStore, shift: Shift) -> Context:
    morning = _open(store, Shift(shift.date))[0].checked if shift.pickup else None
    return {"earlier": store.folder.latest_before(shift), "morning": morning.report if morning else None}


def _boats_at_sea(checked: CheckedDay) -> list[tuple[int, BoatRow, str]]:
    """Each available row of the grid: its number, itself, and where the plan would have its boat by now."""
    day, now = checked.sound_day(), cells.read_time(time_now()) or 0
    typed = [
        index
        for index, row in enumerate(checked.saved_day.day[form.BOATS])
        if cells.read_answer(row.get("disponivel", True))
    ]
    return [
        (index, row, place_at(checked.report, row, day, now))
        for index, row in zip(typed, day.rows, strict=True)
    ]

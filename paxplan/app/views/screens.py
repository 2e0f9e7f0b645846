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
from paxplan.app.desk import Desk, Opened
from paxplan.app.office import Office
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.journal import History, Snapshot, digest
from paxplan.app.storage.sent import sent_versions
from paxplan.app.storage.settings import settings_from
from paxplan.app.verdict import Verdict
from paxplan.app.views.day import DayGrids, seats_of
from paxplan.app.views.history import month_of
from paxplan.app.views.plan import PlanBoard, chart_of, place_at
from paxplan.app.views.rendering import templates
from postprocess.writers.skippers import skippers_message
from preprocess.readers import cells

Context = dict[str, Any]
_DIALOGS = ("move", "call", "add-call", "origin", "breakdown", "start-over", "new-boat", "new-place", "quit")


def mark_of(office: Office, address: Address) -> str:
    """Changes whenever this address has something new to show."""
    desk, job = office.desk, office.jobs.get(address.shift)
    sent = len(sent_versions(desk.folder.of(address.shift)))
    files = desk.folder.journal(address.shift).revision(), desk.settings_file.journal.revision()
    return digest(repr((files, sent, datetime.date.today(), job and (id(job), job.progress))))


def screen(office: Office, address: Address, refused: Mapping[str, tuple[str, Message]]) -> Context:
    """What the browser needs to show this address."""
    desk, job = office.desk, office.jobs.get(address.shift)
    # Read before the files: if the search ends meanwhile, the page asks again and misses nothing.
    searching, progress, mark = (
        bool(job and job.running),
        job.progress if job else 0,
        mark_of(office, address),
    )
    opened, unopened = _open(desk, address.shift)
    verdict, settings_file = opened.verdict, desk.settings_file.journal.read()
    address = replace(address, screen=address.screen or ("plan" if verdict and verdict.report else "day"))
    snapshot = settings_file if address.screen == "fleet" else opened.snapshot
    context = {
        "address": address,
        "shift": address.shift,
        "today": datetime.date.today(),
        "morning_shift": Shift(address.shift.date),
        "pickup_shift": Shift(address.shift.date, pickup=True),
        "folder": desk.folder,
        "snapshot": snapshot,
        "settings_damaged": settings_file.damaged,
        "settings": settings_from(settings_file.text),
        "verdict": verdict,
        "unopened": unopened,
        "searching": searching,
        "job": job if job and (searching or job.revision == opened.snapshot.revision) else None,
        "sent": sent_versions(desk.folder.of(address.shift)),
        "refused": refused,
        "root": request.script_root,
    }
    name, more = _content(desk, address, verdict)
    html = templates(desk.language).get_template(f"{name}.html").render(context | more)
    state = {"revision": snapshot.revision, "mark": mark, "searching": searching, "progress": progress}
    return {"html": html, "address": address.query(), **state}


def dialog(desk: Desk, address: Address, name: str, values: Mapping[str, str]) -> str:
    if name not in _DIALOGS:
        raise LookupError(name)
    verdict = _open(desk, address.shift)[0].verdict
    context: Context = {
        "name": name,
        "values": values,
        "verdict": verdict,
        "shift": address.shift,
        "address": address,
    }
    context |= {
        "settings": desk.settings(),
        "board": verdict and verdict.report and PlanBoard(verdict, verdict.report),
    }
    if name == "start-over":
        context |= _ways_to_start(desk, address.shift)
    elif name == "breakdown" and verdict:
        context |= {"now": time_now(), "boats": _boats_at_sea(verdict)}
    return templates(desk.language).get_template("dialogs.html").render(context)


def _open(desk: Desk, shift: Shift) -> tuple[Opened, tuple[Message, ...]]:
    try:
        return desk.open(shift), ()
    except InputError as error:
        return Opened(Snapshot(History(), "", damaged=False), None), error.problems


def _content(desk: Desk, address: Address, verdict: Verdict | None) -> tuple[str, Context]:
    if address.screen == "fleet":
        return "fleet", {}
    if address.screen == "days":
        return "days", {"month": month_of(desk.folder, address.details.get("month", ""))}
    if verdict is None:
        return "start", _ways_to_start(desk, address.shift)
    morning = _open(desk, Shift(address.shift.date))[0].verdict if verdict.dossier.morning else None
    common: Context = {
        "morning_changed": bool(morning and morning.report and morning.content != verdict.dossier.morning)
    }
    if address.screen == "day":
        grids = DayGrids(verdict)
        return "day", common | {"grids": grids, "seats": grids.seats, "option_cell": options.cell_of}
    common |= {"seats": seats_of(verdict.day) if verdict.day else None, "report": verdict.report}
    if address.screen == "compare" and verdict.day:
        return "compare", common | {"chart_of": chart_of}
    if verdict.report is None or verdict.result is None:
        return "unplanned", common
    board = PlanBoard(verdict, verdict.report)
    if address.screen == "send":
        return "send", common | {"board": board, "message": skippers_message(verdict.result)}
    chart = chart_of(verdict.report, address.details.get("chart", ""), desk.language)
    return "plan", common | {"board": board, "charts": chart}


def _ways_to_start(desk: Desk, shift: Shift) -> Context:
    morning = _open(desk, Shift(shift.date))[0].verdict if shift.pickup else None
    return {"earlier": desk.folder.latest_before(shift), "morning": morning.report if morning else None}


def _boats_at_sea(verdict: Verdict) -> list[tuple[int, BoatRow, str]]:
    """Each available row of the grid: its number, itself, and where the plan would have its boat by now."""
    day, now = verdict.sound_day(), cells.read_time(time_now()) or 0
    typed = [
        index
        for index, row in enumerate(verdict.dossier.day[form.BOATS])
        if cells.read_answer(row.get("disponivel", True))
    ]
    return [
        (index, row, place_at(verdict.report, row, day, now))
        for index, row in zip(typed, day.rows, strict=True)
    ]

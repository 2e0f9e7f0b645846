"""The whole page for an address, and the dialogs that open over it."""

import datetime
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from flask import request
from markupsafe import Markup

from domain.text import InputError, Message
from paxplan.app import options
from paxplan.app.address import Address
from paxplan.app.day_store import DayStore, Opened
from paxplan.app.feature import Context, Drawing, Slot, View
from paxplan.app.features import DIALOGS, FEATURES, SCREENS
from paxplan.app.search_jobs import SearchJobs
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.journal import History, Snapshot, digest
from paxplan.app.storage.sent import sent_versions
from paxplan.app.storage.settings import settings_from
from paxplan.app.views.day import DayGrids, seats_of
from paxplan.app.views.history import month_of
from paxplan.app.views.plan import PlanBoard, chart_of
from paxplan.app.views.rendering import templates
from paxplan.app.views.start import ways_to_start
from postprocess.writers.skippers import skippers_message

_OWN_SCREENS = ("day", "plan", "compare", "send", "days", "fleet")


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
    if address.screen not in (*_OWN_SCREENS, *SCREENS):
        address = replace(address, screen="plan" if checked and checked.report else "day")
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
    view = View(store, address, checked, address.details)
    name, more = _content(view)
    steps = ((key, it.step(view)) for key, it in SCREENS.items() if checked)
    context |= {"more_steps": [step for step in steps if step[1]], **more}
    context["panels"] = partial(_panels, view, context)
    html = _render(store, name, context)
    state = {"revision": snapshot.revision, "mark": mark, "searching": searching, "progress": progress}
    return {"html": html, "address": address.query(), **state}


def view_of(store: DayStore, address: Address, values: Mapping[str, str]) -> View:
    return View(store, address, _open(store, address.shift)[0].checked, values)


def dialog(store: DayStore, address: Address, name: str, values: Mapping[str, str]) -> str:
    view = view_of(store, address, values)
    template, more = DIALOGS[name](view)
    context = {"name": name, "values": values, "checked": view.checked, "shift": address.shift}
    context |= {"address": address, "settings": store.settings(), "root": request.script_root}
    return _render(store, template, context | more)


def _render(store: DayStore, template: str, context: Context) -> str:
    return templates(store.language).get_template(f"{template}.html").render(context)


def _panels(view: View, context: Context, slot: Slot) -> Markup:
    drawings = (feature.panels[slot](view) for feature in FEATURES if slot in feature.panels)
    return Markup("".join(_render(view.store, it[0], context | it[1]) for it in drawings if it))


def _open(store: DayStore, shift: Shift) -> tuple[Opened, tuple[Message, ...]]:
    try:
        return store.open(shift), ()
    except InputError as error:
        return Opened(Snapshot(History(), "", damaged=False), None), error.problems


def _content(view: View) -> Drawing:
    store, address, checked = view.store, view.address, view.checked
    if address.screen == "fleet":
        return "fleet", {}
    if address.screen == "days":
        return "days", {"month": month_of(store.folder, address.details.get("month", ""))}
    if checked is None:
        return "start", ways_to_start(store, address.shift)
    morning = _open(store, Shift(address.shift.date))[0].checked if checked.saved_day.morning else None
    common: Context = {
        "morning_changed": bool(morning and morning.report and morning.content != checked.saved_day.morning)
    }
    if address.screen == "day":
        grids = DayGrids(checked)
        return "day", common | {"grids": grids, "seats": grids.seats, "option_cell": options.cell_of}
    common |= {"seats": seats_of(checked.day) if checked.day else None, "report": checked.report}
    if address.screen in SCREENS:
        name, more = SCREENS[address.screen].draw(view)
        return name, common | more
    if address.screen == "compare" and checked.day:
        return "compare", common | {"chart_of": chart_of}
    if checked.report is None or checked.result is None:
        return "unplanned", common
    board = PlanBoard(checked, checked.report)
    if address.screen == "send":
        return "send", common | {"board": board, "message": skippers_message(checked.result)}
    chart = chart_of(checked.report, address.details.get("chart", ""), store.language)
    return "plan", common | {"board": board, "charts": chart}

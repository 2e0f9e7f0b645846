"""The whole page for an address, and the dialogs that open over it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

from flask import request
from markupsafe import Markup

from domain.text import InputError, Message
from paxplan.app import options
from paxplan.app.address import Address
from paxplan.app.day_store import DayStore, Opened
from paxplan.app.documents import papers_of
from paxplan.app.feature import Context, Drawing, Slot, View
from paxplan.app.features import DIALOGS, FEATURES, SCREENS
from paxplan.app.search_jobs import SearchJobs
from paxplan.app.storage.disk import UnreachableError
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.journal import History, Snapshot, digest
from paxplan.app.storage.sent import sent_versions
from paxplan.app.views.day import DayGrids, seats_of
from paxplan.app.views.fleet import fleet_context
from paxplan.app.views.history import month_of
from paxplan.app.views.plan import PlanBoard, chart_of, last_arrival
from paxplan.app.views.rendering import templates
from paxplan.app.views.send import send_screen
from paxplan.app.views.side_by_side import side_by_side
from paxplan.app.views.start import ways_to_start
from paxplan.app.views.totals import totals_of

_OF_THE_FOLDER = ("days", "fleet")
_OWN_SCREENS = ("day", "plan", "compare", "send", *_OF_THE_FOLDER)
_WITHOUT_FILES = ("quit", "todays-settings")  # dialogs that must open when the day does not
_NOTHING = Opened(Snapshot(History(), "", damaged=False), None)


def mark_of(jobs: SearchJobs, address: Address) -> str:
    """Changes whenever this address has something new to show."""
    store, shift, job = jobs.store, address.shift, jobs.latest.get(address.shift)
    try:
        files = [store.folder.journal(it).revision() for it in Shift.both(shift.date)]
        files.append(store.settings_file.journal.revision())
        stored: object = files, len(sent_versions(store.folder, shift)), store.settings_of(shift.date)
    except InputError as error:
        stored = str(error)
    return digest(repr((stored, store.today(), store.minute_in(shift), job and (id(job), job.progress))))


def screen(jobs: SearchJobs, address: Address, refused: Mapping[str, tuple[str, Message]]) -> Context:
    """What the browser needs to show this address."""
    store, job = jobs.store, jobs.latest.get(address.shift)
    # Read before the files: if the search ends meanwhile, the page asks again and misses nothing.
    state: Context = {"searching": bool(job and job.running), "progress": job.progress if job else 0}
    state["mark"] = mark_of(jobs, address)
    around: Context = {
        "address": address,
        "shift": address.shift,
        "today": store.today(),
        "morning_shift": Shift(address.shift.date),
        "pickup_shift": Shift(address.shift.date, pickup=True),
        "folder": store.folder,
        "snapshot": _NOTHING.snapshot,
        "settings_damaged": False,
        "checked": None,
        "standing": None,
        "unopened": (),
        "searching": state["searching"],
        "job": None,
        "sent": [],
        "papers_of": partial(papers_of, store),
        "refused": refused,
        "root": request.script_root,
    }
    try:
        name, context = _with_files(jobs, address, around)
        html = _render(store, name, context)
    except InputError as error:
        context = around | {"problems": error.problems, "unreachable": isinstance(error, UnreachableError)}
        with suppress(InputError):
            context["sent"] = sent_versions(store.folder, address.shift)
        html = _render(store, "trouble", context)
        state["mark"] = ""  # so that the page keeps asking
    return {
        "html": html,
        "address": context["address"].query(),
        "revision": context["snapshot"].revision,
        **state,
    }


def view_of(store: DayStore, address: Address, values: Mapping[str, str]) -> View:
    return _view(store, address, _open(store, address), values)


def dialog(store: DayStore, address: Address, name: str, values: Mapping[str, str]) -> str:
    view = (
        _view(store, address, _NOTHING, values) if name in _WITHOUT_FILES else view_of(store, address, values)
    )
    template, more = DIALOGS[name](view)
    context: Context = {"name": name, "values": values, "checked": view.checked, "shift": address.shift}
    context |= {"address": address, "standing": view.standing, "root": request.script_root}
    with suppress(InputError):  # the way out of a damaged file is a dialog too
        context["settings"] = store.settings(None if address.screen == "fleet" else address.shift.date)
    return _render(store, template, context | more)


def _open(store: DayStore, address: Address) -> Opened:
    """The screens of the whole folder do not depend on the day that is open."""
    try:
        return store.open(address.shift)
    except InputError:
        if address.screen in _OF_THE_FOLDER:
            return _NOTHING
        raise


def _view(store: DayStore, address: Address, opened: Opened, values: Mapping[str, str]) -> View:
    standing = None if address.screen in _OF_THE_FOLDER else opened.standing
    return View(store, address, opened.checked, values, standing)


def _with_files(jobs: SearchJobs, address: Address, around: Context) -> Drawing:
    store, shift, job = jobs.store, address.shift, jobs.latest.get(address.shift)
    opened, settings_file = _open(store, address), store.settings_file.journal.read()
    if address.screen not in (*_OWN_SCREENS, *SCREENS):
        address = replace(address, screen="plan" if opened.checked and opened.checked.report else "day")
    view = _view(store, address, opened, address.details)
    context = around | {
        "address": address,
        "snapshot": settings_file if address.screen == "fleet" else opened.snapshot,
        "settings_damaged": settings_file.damaged,
        "settings": store.settings(None if address.screen in _OF_THE_FOLDER else shift.date),
        "checked": view.checked,
        "standing": view.standing,
        "seal": opened.seal if view.standing else "",
        "unfinished": store.is_unfinished(shift, opened),
        "own_settings": store.has_own_settings(shift.date),
        "job": job if job and (around["searching"] or job.revision == opened.snapshot.revision) else None,
        "sent": sent_versions(store.folder, shift),
    }
    name, more = _content(view)
    steps = ((key, it.step(view)) for key, it in SCREENS.items() if view.standing)
    context |= {"more_steps": [step for step in steps if step[1]], **more}
    context["panels"] = partial(_panels, view, context)
    return name, context


def _render(store: DayStore, template: str, context: Context) -> str:
    return templates(store.language).get_template(f"{template}.html").render(context)


def _panels(view: View, context: Context, slot: Slot) -> Markup:
    drawings = (feature.panels[slot](view) for feature in FEATURES if slot in feature.panels)
    return Markup("".join(_render(view.store, it[0], context | it[1]) for it in drawings if it))


def _content(view: View) -> Drawing:
    store, address, standing = view.store, view.address, view.standing
    if address.screen == "fleet":
        return "fleet", fleet_context(store)
    if address.screen == "days":
        month = month_of(store, address.details.get("month", ""))
        return "days", {"month": month, "totals": totals_of(month)}
    if standing is None:
        return "start", ways_to_start(store, address.shift)
    checked = standing.checked
    if address.screen == "day":
        grids = DayGrids(checked)
        return "day", {"grids": grids, "seats": grids.seats, "option_cell": options.cell_of}
    common: Context = {"seats": seats_of(checked.day) if checked.day else None, "report": standing.report}
    if address.screen in SCREENS:
        name, more = SCREENS[address.screen].draw(view)
        return name, common | more
    if address.screen == "compare" and checked.day:
        return "compare", common | {"chart_of": chart_of, "last_arrival": last_arrival}
    if standing.report is None:
        return "unplanned", common
    if address.screen == "send":
        return "send", common | send_screen(view, standing)
    # An unsent replan shows the sea as of its own minute, which is all that it has fixed.
    now = standing.now if standing.under_way and not standing.unsent_replanning else 0
    changes = None if standing.is_sent else standing.changes
    return "plan", common | {
        "board": PlanBoard(checked, standing.report, standing.result, now),
        "charts": chart_of(standing.report, address.details.get("chart", ""), store.language, now),
        "changes": changes,
        "side_by_side": side_by_side(changes, standing.report.day.settings) if changes else [],
    }

"""A file that is dropped on the page or on the launcher: a day, a plan, or settings."""

import shutil
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from domain.day import Day
from domain.rules import Settings
from domain.text import InputError, Message
from paxplan.app import date_messages, edit_messages, form, messages, options
from paxplan.app.address import Address
from paxplan.app.changes import day_changes, settings_changes
from paxplan.app.columns import LABELS, TABLE_NAMES
from paxplan.app.day_store import DayStore
from paxplan.app.headed import keys_in_file
from paxplan.app.lines import with_whole_plan
from paxplan.app.name_list import intake
from paxplan.app.request import Reply
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.saved_day import SavedDay, sentence_of
from paxplan.app.storage.settings import settings_from
from paxplan.app.tables import table_in, untouched, with_table
from paxplan.app.tide import take_table
from postprocess.writers.day_json import day_json
from preprocess import readers
from preprocess.readers.messages import MISSING_KEY
from preprocess.readers.sheets.messages import NO_BOATS
from preprocess.settings.field_files import FILE_NAMES
from preprocess.tide import holds_tide

_Taken = tuple[SavedDay, list[Message]]


def saved_day_of(day: Day, notes: Iterable[Message] = ()) -> SavedDay:
    cells = form.form_of(day)
    return SavedDay(cells, form.extra_origins(cells), notes=list(map(sentence_of, unrepeated(day, notes))))


def unrepeated(day: Day, notes: Iterable[Message]) -> list[Message]:
    """Those of the notes that the grids would not tell again by themselves."""
    again = [
        (note.code, note.fields) for note in readers.day_from_json(form.form_of(day), day.settings).notes
    ]
    return [note for note in notes if (note.code, note.fields) not in again]


def dated(saved_day: SavedDay, shift: Shift) -> SavedDay:
    """A day takes its date, and so its sunset and its tide, from where it is kept."""
    cells = {key: value for key, value in saved_day.day.items() if key != "data"}
    if shift.pickup:
        cells[form.PICKUP] = cells.get(form.PICKUP, {}) | {"data": shift.date.isoformat()}
    return replace(saved_day, day=cells)


def take(store: DayStore, path: Path, address: Address) -> Reply:
    """Goes to the screen that shows it. Whatever it replaces is one undo away."""
    if path.suffix.lower() == ".toml" or path.name.lower() in FILE_NAMES:
        return Reply(address.at("fleet"), _take_settings(store, path))
    if taken := intake.take_file(store, path, address, boats_alone):
        return taken
    if readers.is_plan_text(path):
        return Reply(
            address.at("plan", _take_plan(store, path, address.shift)), intake.first_texts(store, path)
        )
    if holds_tide(path):
        return Reply(address, take_table(store, path))
    return Reply(address.at("day", _take_day(store, path, address.shift)))


def blank_day(settings: Settings) -> Day:
    return Day(settings, (), (), unavailable=settings.fleet.boats)


def read_even_without_boats(read: Callable[[Sequence[str]], Day], settings: Settings) -> tuple[Day, bool]:
    """A table of demand alone is read with a boat lent to it. Also says whether it had boats of its own."""
    try:
        return read(()), True
    except InputError as error:
        if all(problem.template not in (NO_BOATS, MISSING_KEY) for problem in error.problems):
            raise
    lent = next((boat.name for boat in settings.fleet.boats), settings.fleet.kind_of("").model.name)
    return read([f"{lent} 00:01"]), False


def _take_day(store: DayStore, path: Path, shift: Shift) -> Shift:
    settings = store.settings(shift.date)
    day, has_boats = read_even_without_boats(lambda boats: readers.read_day(path, settings, boats), settings)
    shift = Shift(shift.date, bool(day.pickup) or (shift.pickup and not has_boats))
    opened = store.open(shift)
    before = opened.checked.saved_day if opened.checked else None
    if has_boats:
        saved_day, told = _whole_day(day, settings, before, shift)
        told.insert(0, (messages.REPLACED_BY if before else messages.READ_FROM)(file=path.name))
    elif before:
        saved_day, told = _with_demand(before, day, path)
        told.insert(0, edit_messages.DEMAND_FROM(file=path.name))
    else:
        saved_day, told = boats_alone(store, shift, settings)
        saved_day = _with_demand(saved_day, day, path)[0]
        told.insert(0, messages.READ_FROM(file=path.name))
    saved_day = dated(_with_limits(saved_day, day, settings), shift)
    if before:
        changes = day_changes(before, saved_day, settings)
        told.insert(
            1, edit_messages.WHAT_CHANGED(changes=changes) if changes else edit_messages.NOTHING_CHANGED()
        )
    if day.on and day.on != shift.date:
        told.append(edit_messages.OTHER_DATE(its=f"{day.on:%d/%m/%Y}", date=f"{shift.date:%d/%m/%Y}"))
    if day.tide and not store.judge(saved_day, shift).tide:
        told.append(date_messages.TIDE_IN_THE_FILE())
    notes = list(map(sentence_of, (*told, *unrepeated(day, day.notes))))
    store.save(shift, opened.snapshot.revision, replace(saved_day, notes=notes))
    return shift


def _whole_day(day: Day, settings: Settings, before: SavedDay | None, shift: Shift) -> _Taken:
    """The limits, moves and closures of the day that was there stay, unless the file has its own."""
    saved_day = saved_day_of(day)
    if before is None:
        return saved_day, []
    kept = [
        key for key in (*form.DATE_TABLES, form.LIMITS) if before.day.get(key) and key not in saved_day.day
    ]
    cells = saved_day.day | {key: before.day[key] for key in kept}
    saved_day = dated(replace(saved_day, day=cells, options=before.options, parts=before.parts), shift)
    if day_changes(replace(before, lines=None), saved_day, settings) is None:
        return before, []
    own = _limits_of(day, settings)
    names = [TABLE_NAMES[key] for key in kept if key in TABLE_NAMES]
    names += [
        LABELS[key] for key, value in before.options.items() if value and key in LABELS and key not in own
    ]
    return saved_day, [edit_messages.KEPT(names=tuple(names))] if names else []


def _with_demand(saved_day: SavedDay, day: Day, path: Path) -> _Taken:
    """And with whatever else the file holds, but for the boat that was lent to it."""
    read = form.form_of(day)
    demand = table_in(read, form.DEMAND, keys_in_file(path, day.settings))
    dates = (
        name
        for name in form.DATE_TABLES
        if name in read and (form.PICKUP in saved_day.day) == bool(day.pickup)
    )
    for table in (demand, *(table_in(read, name) for name in dates)):
        saved_day = with_table(saved_day, table, day.settings)
    head = (
        [form.PICKUP]
        if day.pickup
        else form.CREW
        if day.crew_change and form.PICKUP not in saved_day.day
        else []
    )
    saved_day = replace(saved_day, day=saved_day.day | {key: read[key] for key in head})
    return saved_day, untouched(saved_day, demand, day.field)


def boats_alone(store: DayStore, shift: Shift, settings: Settings) -> _Taken:
    """A day with the boats of the latest, and nothing else of it."""
    blank, latest = dated(saved_day_of(blank_day(settings)), shift), store.folder.latest_before(shift)
    if not (latest and (earlier := store.open(latest).checked)):
        return blank, [edit_messages.NO_BOATS_YET()]
    rows = earlier.saved_day.day[form.BOATS]
    boats = [row for row in rows if not row.get("rota_fixa")]
    free = {settings.fleet.boat(form.text_at(row, "nome")) for row in boats}
    bound = dict.fromkeys(settings.fleet.boat(form.text_at(row, "nome")) for row in rows)
    boats += [
        form.row_with(form.BOATS, {"nome": it.name, "disponivel": ""}) for it in bound if it not in free
    ]
    note = edit_messages.BOATS_FROM(date=f"{latest.date:%d/%m/%Y}")
    return replace(blank, day=blank.day | {form.BOATS: boats}), [note]


def _limits_of(day: Day, settings: Settings) -> dict[str, str]:
    given = options.options_giving(day, "best", settings, {})
    return {key: value for key, value in given.items() if value and key != "rules"}


def _with_limits(saved_day: SavedDay, day: Day, settings: Settings) -> SavedDay:
    """Those that the file itself sets."""
    own = day_json(day, settings).get(form.LIMITS, {})
    typed = {f"{form.LIMITS}.{key}": f"{value:g}" for key, value in own.items()}
    cells = form.with_cells(
        saved_day.day, saved_day.columns, ((key, typed[key]) for key in typed if key in LABELS)
    )
    return replace(saved_day, day=cells, options=saved_day.options | _limits_of(day, settings))


def _take_settings(store: DayStore, path: Path) -> Message:
    snapshot = store.settings_file.journal.read()  # a damaged file is just what a drop may mend
    revision, before = snapshot.revision, settings_from(snapshot.text)
    if path.suffix.lower() == ".toml":
        store.settings_file.lay_over(revision, config=path)
    else:
        readers.files.read_bytes(
            path, readers.limits.DISTANCE_TABLE_BYTES
        )  # refuses it in the readers' words
        with TemporaryDirectory() as alone:  # the files beside it were not dropped
            shutil.copyfile(path, Path(alone, path.name.lower()))
            store.settings_file.lay_over(revision, field=Path(alone))
    changes = settings_changes(before, store.settings())
    return (
        edit_messages.SETTINGS_READ(file=path.name, changes=changes)
        if changes
        else edit_messages.NOTHING_CHANGED()
    )


def _take_plan(store: DayStore, path: Path, shift: Shift) -> Shift:
    """It becomes the plan of the day that is open. With no day there, it brings the one that it implies."""
    settings = store.settings(shift.date)
    alone = readers.read_plan_alone(path, settings)
    shift = Shift(shift.date, shift.pickup or any(trip.pickup for trip in alone.trips))
    opened = store.open(shift)
    if opened.checked:
        saved_day, day = replace(opened.checked.saved_day, lines=None), opened.checked.sound_day()
    else:
        day = readers.day_from_plan(alone, settings)
        shift = Shift(shift.date, bool(day.pickup))
        opened = store.open(shift)
        saved_day = dated(saved_day_of(day, [messages.IMPLIED_BY(file=path.name), *day.notes]), shift)
    plan = readers.read_plan(path, day)
    notes = [*saved_day.notes, *map(sentence_of, plan.notes)]
    store.save(shift, opened.snapshot.revision, with_whole_plan(replace(saved_day, notes=notes), day, plan))
    return shift

"""A file that is dropped on the page or on the launcher: a day, a plan, or settings."""

import shutil
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from domain.day import Day
from domain.rules import Settings
from domain.text import InputError, Message
from paxplan.app import form, messages
from paxplan.app.address import Address
from paxplan.app.day_store import DayStore
from paxplan.app.lines import with_plan
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.saved_day import SavedDay, sentence_of
from preprocess import readers
from preprocess.readers.messages import MISSING_KEY
from preprocess.readers.sheets.messages import NO_BOATS
from preprocess.settings.field_files import FILE_NAMES


def saved_day_of(day: Day, notes: Iterable[Message] = ()) -> SavedDay:
    """Keeps those of the notes that the grids would not tell again by themselves."""
    cells = form.form_of(day)
    again = [(note.code, note.fields) for note in readers.day_from_json(cells, day.settings).notes]
    own = (note for note in notes if (note.code, note.fields) not in again)
    return SavedDay(cells, form.extra_origins(cells), notes=list(map(sentence_of, own)))


def dated(saved_day: SavedDay, shift: Shift) -> SavedDay:
    """A pickup takes its date, and so its sunset, from where it is kept."""
    if not shift.pickup:
        return saved_day
    head = saved_day.day.get(form.PICKUP, {}) | {"data": shift.date.isoformat()}
    return replace(saved_day, day=saved_day.day | {form.PICKUP: head})


def take_file(store: DayStore, path: Path, address: Address) -> Address:
    """Gives the screen that shows it. Whatever it replaces is one undo away."""
    if path.suffix.lower() == ".toml" or path.name.lower() in FILE_NAMES:
        _take_settings(store, path)
        return address.at("fleet")
    if readers.is_plan_text(path):
        return address.at("plan", _take_plan(store, path, address.shift))
    settings = store.settings()
    day, has_boats = read_even_without_boats(lambda boats: readers.read_day(path, settings, boats), settings)
    shift = Shift(address.shift.date, bool(day.pickup) or (address.shift.pickup and not has_boats))
    opened = store.open(shift)
    notes = [(messages.REPLACED_BY if opened.checked else messages.READ_FROM)(file=path.name), *day.notes]
    saved_day = saved_day_of(day, notes)
    if not has_boats:
        source = opened.checked or store.open(store.folder.latest_before(shift) or shift).checked
        cells = source.saved_day.day if source else form.form_of(blank_day(settings))
        saved_day = replace(saved_day, day=cells | {form.DEMAND: saved_day.day[form.DEMAND]})
    store.save(shift, opened.snapshot.revision, dated(saved_day, shift))
    return address.at("day", shift)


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


def _take_settings(store: DayStore, path: Path) -> None:
    revision = store.settings_file.journal.revision()
    if path.suffix.lower() == ".toml":
        store.settings_file.lay_over(revision, config=path)
        return
    readers.files.read_bytes(path, readers.limits.DISTANCE_TABLE_BYTES)  # refuses it in the readers' words
    with TemporaryDirectory() as alone:  # the files beside it were not dropped
        shutil.copyfile(path, Path(alone, path.name.lower()))
        store.settings_file.lay_over(revision, field=Path(alone))


def _take_plan(store: DayStore, path: Path, shift: Shift) -> Shift:
    """It becomes the plan of the day that is open. With no day there, it brings the one that it implies."""
    settings = store.settings()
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
    store.save(shift, opened.snapshot.revision, with_plan(replace(saved_day, notes=notes), day, plan.planned))
    return shift

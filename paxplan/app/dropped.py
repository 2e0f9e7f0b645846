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
from paxplan.app.desk import Desk
from paxplan.app.lines import with_plan
from paxplan.app.storage.dossier import Dossier, sentence_of
from paxplan.app.storage.folder import Shift
from preprocess import readers
from preprocess.readers.messages import MISSING_KEY
from preprocess.readers.sheets.messages import NO_BOATS
from preprocess.settings.field_files import FILE_NAMES


def dossier_of(day: Day, notes: Iterable[Message] = ()) -> Dossier:
    """Keeps those of the notes that the grids would not tell again by themselves."""
    cells = form.form_of(day)
    again = [(note.code, note.fields) for note in readers.day_from_json(cells, day.settings).notes]
    own = (note for note in notes if (note.code, note.fields) not in again)
    return Dossier(cells, form.extra_origins(cells), notes=list(map(sentence_of, own)))


def dated(dossier: Dossier, shift: Shift) -> Dossier:
    """A pickup takes its date, and so its sunset, from where it is kept."""
    if not shift.pickup:
        return dossier
    head = dossier.day.get(form.PICKUP, {}) | {"data": shift.date.isoformat()}
    return replace(dossier, day=dossier.day | {form.PICKUP: head})


def take_file(desk: Desk, path: Path, address: Address) -> Address:
    """Gives the screen that shows it. Whatever it replaces is one undo away."""
    if path.suffix.lower() == ".toml" or path.name.lower() in FILE_NAMES:
        _take_settings(desk, path)
        return address.at("fleet")
    if readers.is_plan_text(path):
        return address.at("plan", _take_plan(desk, path, address.shift))
    settings = desk.settings()
    day, has_boats = read_even_without_boats(lambda boats: readers.read_day(path, settings, boats), settings)
    shift = Shift(address.shift.date, bool(day.pickup) or (address.shift.pickup and not has_boats))
    opened = desk.open(shift)
    notes = [(messages.REPLACED_BY if opened.verdict else messages.READ_FROM)(file=path.name), *day.notes]
    dossier = dossier_of(day, notes)
    if not has_boats:
        source = opened.verdict or desk.open(desk.folder.latest_before(shift) or shift).verdict
        cells = source.dossier.day if source else form.form_of(blank_day(settings))
        dossier = replace(dossier, day=cells | {form.DEMAND: dossier.day[form.DEMAND]})
    desk.save(shift, opened.snapshot.revision, dated(dossier, shift))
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


def _take_settings(desk: Desk, path: Path) -> None:
    revision = desk.settings_file.journal.revision()
    if path.suffix.lower() == ".toml":
        desk.settings_file.lay_over(revision, config=path)
        return
    readers.files.read_bytes(path, readers.limits.DISTANCE_TABLE_BYTES)  # refuses it in the readers' words
    with TemporaryDirectory() as alone:  # the files beside it were not dropped
        shutil.copyfile(path, Path(alone, path.name.lower()))
        desk.settings_file.lay_over(revision, field=Path(alone))


def _take_plan(desk: Desk, path: Path, shift: Shift) -> Shift:
    """It becomes the plan of the day that is open. With no day there, it brings the one that it implies."""
    settings = desk.settings()
    alone = readers.read_plan_alone(path, settings)
    shift = Shift(shift.date, shift.pickup or any(trip.pickup for trip in alone.trips))
    opened = desk.open(shift)
    if opened.verdict:
        dossier, day = replace(opened.verdict.dossier, lines=None), opened.verdict.sound_day()
    else:
        day = readers.day_from_plan(alone, settings)
        shift = Shift(shift.date, bool(day.pickup))
        opened = desk.open(shift)
        dossier = dated(dossier_of(day, [messages.IMPLIED_BY(file=path.name), *day.notes]), shift)
    plan = readers.read_plan(path, day)
    notes = [*dossier.notes, *map(sentence_of, plan.notes)]
    desk.save(shift, opened.snapshot.revision, with_plan(replace(dossier, notes=notes), day, plan.planned))
    return shift

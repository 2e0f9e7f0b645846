"""The data folder at work: every day is opened, judged and saved through here."""

import datetime
import hashlib
import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from functools import lru_cache

from domain.rules import Settings
from domain.text import InputError, Language
from paxplan.app import messages
from paxplan.app.checked_day import CheckedDay, figures_of
from paxplan.app.storage.disk import writing_in
from paxplan.app.storage.folder import DataFolder, Shift
from paxplan.app.storage.journal import History, Snapshot, digest
from paxplan.app.storage.saved_day import SavedDay, saved_day_from
from paxplan.app.storage.settings import SettingsFile, settings_from
from postprocess.writers.files import write_atomically
from postprocess.writers.plan_text import plan_text
from preprocess.readers import files, limits


@dataclass(frozen=True)
class Opened:
    """`checked` is None for a shift that has not been started."""

    snapshot: Snapshot
    checked: CheckedDay | None


class DayStore:
    def __init__(self, folder: DataFolder, language: Language) -> None:
        self.folder, self.language = folder, language
        self.settings_file = SettingsFile(folder, language)

    def settings(self) -> Settings:
        return settings_from(self._settings_text())

    def judge(self, saved_day: SavedDay) -> CheckedDay:
        return checked_day_of(replace(saved_day, figures=None).to_text(), self._settings_text())

    def open(self, shift: Shift) -> Opened:
        journal = self.folder.journal(shift)
        snapshot = journal.read()
        checked = self._judge_text(snapshot.text)
        journal.catch_up(snapshot, _plan_file(checked))
        return Opened(snapshot, checked)

    def save(self, shift: Shift, revision: str, saved_day: SavedDay, burst: str = "") -> str:
        """Gives the new revision."""
        report = self.judge(saved_day).report
        text = replace(saved_day, figures=figures_of(report) if report else None).to_text()
        return self.step(shift, revision, lambda history: history.then(text, burst))

    def step(self, shift: Shift, revision: str, step: Callable[[History], History]) -> str:
        return self.folder.journal(shift).change(revision, step, lambda it: _plan_file(self._judge_text(it)))

    def attach(self, date: datetime.date, content: bytes) -> str:
        """Keeps a file that is too large for the day and its undo. Gives the name for a `Part` to hold."""
        name = hashlib.sha256(content).hexdigest()[:16]
        path = self.folder.attachment(date, name)
        with writing_in(self.folder.root, path.parent):
            write_atomically(path, content)
        return name

    def attachment(self, date: datetime.date, name: str) -> bytes:
        return files.read_bytes(self.folder.attachment(date, name), limits.WORKBOOK_BYTES)

    def _judge_text(self, text: str) -> CheckedDay | None:
        return _checked_day_of_file(text, self._settings_text()) if text else None

    def _settings_text(self) -> str:
        return self.settings_file.journal.glance().text


@lru_cache(maxsize=16)
def checked_day_of(saved_day_text: str, settings_text: str) -> CheckedDay:
    """One change is looked at several times: to save it, to write its plan, and to draw it."""
    saved_day = saved_day_from(saved_day_text)
    if saved_day is None:
        raise InputError(messages.CANNOT_KEEP())
    return CheckedDay(saved_day, settings_from(settings_text), _field_digest(settings_text))


@lru_cache(maxsize=16)
def _checked_day_of_file(text: str, settings_text: str) -> CheckedDay | None:
    """The file's figures come from the check, so they are no part of what is judged."""
    saved_day = saved_day_from(text)
    return checked_day_of(replace(saved_day, figures=None).to_text(), settings_text) if saved_day else None


@lru_cache(maxsize=4)
def _field_digest(settings_text: str) -> str:
    field = asdict(settings_from(settings_text).field)
    return digest(json.dumps(field, sort_keys=True, default=_in_order))


def _in_order(members: frozenset[object]) -> list[str]:
    return sorted(json.dumps(member, default=_in_order) for member in members)


def _plan_file(checked: CheckedDay | None) -> str:
    return plan_text(checked.result) if checked and checked.result else ""

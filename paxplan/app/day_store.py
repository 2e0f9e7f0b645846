"""The data folder at work: every day is opened, judged and saved through here."""

import datetime
import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from domain.result import Result
from domain.rules import Settings
from domain.text import InputError, Language, Message
from paxplan import field_clock
from paxplan.app import messages
from paxplan.app.checked_day import Amendment, CheckedDay, figures_of
from paxplan.app.digests import field_digest
from paxplan.app.standing import Standing
from paxplan.app.storage.date_settings import DateSettings, DateSettingsFiles
from paxplan.app.storage.disk import UnreachableError, clear_drafts
from paxplan.app.storage.folder import DAY_FILE, SETTINGS_FILE, DataFolder, Shift
from paxplan.app.storage.journal import ConflictError, History, Snapshot, digest
from paxplan.app.storage.saved_day import SavedDay, saved_day_from
from paxplan.app.storage.sent import SentVersion, sent_versions
from paxplan.app.storage.settings import SettingsFile, settings_from
from paxplan.app.storage.tides import Tides, table_of
from postprocess.writers.files import write_atomically
from postprocess.writers.plan_text import plan_text

Clock = Callable[[Settings], datetime.datetime]
_DAYS_IN_MIND = 160  # a month's shifts, as they stand and as they were sent


@dataclass(frozen=True)
class Opened:
    """`checked` is None for a shift that has not been started."""

    snapshot: Snapshot
    checked: CheckedDay | None
    _judge: Callable[[CheckedDay], Standing] | None = None

    @cached_property
    def standing(self) -> Standing | None:
        return self._judge(self.checked) if self.checked and self._judge else None

    @property
    def seal(self) -> str:
        """What a warning is accepted for: this revision, under these settings and after this morning."""
        if self.standing is None:
            return self.snapshot.revision
        morning = self.standing.morning.marks if self.standing.morning else ()
        return digest(repr((self.snapshot.revision, self.standing.content, morning)))


@dataclass(frozen=True, kw_only=True)
class Hooks:
    """Where a feature has a say in every day.

    `amend` changes the day that is read from the cells. `before_save` is given the day as it was and as it
    is about to be, and gives what to save, in the same step of undo. `objections` count as faults.
    `papers` are kept, by file name, with the version that is being sent as this result.
    """

    amend: Amendment | None = None
    before_save: Callable[["DayStore", Shift, CheckedDay | None, CheckedDay], SavedDay] | None = None
    objections: Callable[["DayStore", Shift, CheckedDay], Sequence[Message]] | None = None
    papers: Callable[["DayStore", Shift, CheckedDay, Result], Mapping[str, str | bytes]] | None = None


@dataclass(frozen=True)
class _Terms:
    """All but its own file that a day is judged by. The texts stand for what is read from them."""

    toml: str
    tide: str
    date: datetime.date
    amendments: tuple[Amendment, ...]


class DayStore:
    def __init__(
        self, folder: DataFolder, language: Language, hooks: Sequence[Hooks], clock: Clock = field_clock.now
    ) -> None:
        self.folder, self.language, self.clock, self.hooks = folder, language, clock, hooks
        self._amendments = tuple(it.amend for it in hooks if it.amend)
        self.settings_file = SettingsFile(folder, language, self._changing_settings)
        self.tides = Tides(folder, self._changing_settings)
        self._dates = DateSettingsFiles(folder, language)
        self._kept: set[datetime.date] = set()  # known to have their own: on a share, each look is slow
        self.unfinished: set[Shift] = set()  # saved, but without their plan's file or their second copy

    def now(self) -> datetime.datetime:
        try:
            return self.clock(settings_from(self.settings_file.text()))
        except InputError:  # the page must still be able to say so
            return self.clock(settings_from(""))

    def today(self) -> datetime.date:
        return self.now().date()

    def minute_in(self, shift: Shift) -> int | None:
        """The field's clock on that date; None unless it is today, or a pickup's small hours."""
        now = self.now()
        minute = ((now.date() - shift.date).days * 24 + now.hour) * 60 + now.minute
        return minute if 0 <= minute < (30 if shift.pickup else 24) * 60 else None

    def settings(self, date: datetime.date | None = None) -> Settings:
        """Those of the date; or those that hold from today on."""
        return settings_from(self.settings_of(date).toml if date else self.settings_file.text())

    def settings_of(self, date: datetime.date | None) -> DateSettings:
        own = self._dates.read(date) if date and date < self.today() else None
        return own or DateSettings(self.settings_file.text(), self.tides.name())

    def has_own_settings(self, date: datetime.date) -> bool:
        """Whether they differ from today's."""
        with suppress(InputError):
            return self.settings(date) != self.settings() or self.settings_of(date).tide != self.tides.name()
        return False

    def take_todays_settings(self, date: datetime.date) -> None:
        self._dates.write(date, self.settings_of(None))
        self._write_plans(date)

    def judge(self, saved_day: SavedDay, shift: Shift | None = None) -> CheckedDay:
        date = shift.date if shift else self.today()
        return _checked_day(
            replace(saved_day, figures=None).to_text(), self._terms(self.settings_of(date), date)
        )

    def open(self, shift: Shift, *, with_undo: bool = True) -> Opened:
        """Writes nothing."""
        journal = self.folder.journal(shift)
        snapshot = journal.read() if with_undo else journal.glance()
        checked = self._judge_text(snapshot.text, shift)
        return Opened(snapshot, checked, lambda it: self.standing_of(it, shift))

    def standing_of(self, checked: CheckedDay, shift: Shift) -> Standing:
        morning = self.open(Shift(shift.date), with_undo=False).checked if shift.pickup else None
        versions = sent_versions(self.folder, shift)
        last, before = (self.as_sent(versions[-n], shift) if len(versions) >= n else None for n in (1, 2))
        objections = [
            it for own in self.hooks if own.objections for it in own.objections(self, shift, checked)
        ]
        return Standing(checked, morning, versions, last, before, self.minute_in(shift), objections)

    def as_sent(self, version: SentVersion, shift: Shift) -> CheckedDay | None:
        """Under the settings of that time. None if its files are damaged."""
        day, settings = (self.folder.disk.text(version.folder / name) for name in (DAY_FILE, SETTINGS_FILE))
        with suppress(InputError):
            return (
                _checked_file(day, self._terms(DateSettings.read(settings), shift.date))
                if day and settings
                else None
            )
        return None

    def save(self, shift: Shift, revision: str, saved_day: SavedDay, burst: str = "") -> str:
        """Gives the new revision."""
        for amend in (it.before_save for it in self.hooks if it.before_save):
            saved_day = amend(
                self, shift, self.open(shift, with_undo=False).checked, self.judge(saved_day, shift)
            )
        report = self.judge(saved_day, shift).report
        text = replace(saved_day, figures=figures_of(report) if report else None).to_text()
        return self.step(shift, revision, lambda history: history.then(text, burst))

    def step(self, shift: Shift, revision: str, step: Callable[[History], History]) -> str:
        self._keep_settings(shift.date)
        journal = self.folder.journal(shift)
        revision, whole = journal.change(revision, step, lambda it: _plan_file(self._judge_text(it, shift)))
        (self.unfinished.discard if whole else self.unfinished.add)(shift)
        return revision

    def is_unfinished(self, shift: Shift, opened: Opened) -> bool:
        has_plan = opened.checked is not None and opened.checked.report is not None
        return shift in self.unfinished or (has_plan and not self.folder.journal(shift).has_companion())

    def attach(self, date: datetime.date, content: bytes) -> str:
        """Keeps a file that is too large for the day and its undo. Gives the name for a `Part` to hold."""
        name = hashlib.sha256(content).hexdigest()[:16]
        path = self.folder.attachment(date, name)
        with self.folder.disk.writing_in(path.parent):
            write_atomically(path, content)
        return name

    def attachment(self, date: datetime.date, name: str) -> bytes:
        path = self.folder.attachment(date, name)
        if (content := self.folder.disk.content(path)) is None:
            raise InputError(messages.FILE_GONE(file=str(path)))
        return content

    def tidy(self) -> None:
        """At the start: dates of the first release get settings of their own, and a kill's drafts go."""
        with suppress(InputError):  # whatever is wrong shows on the page
            self._keep_past_settings()
            clear_drafts(self.folder.root)
            for date in self.folder.dates()[:3]:
                for folder in (self.folder.of_date(date), *map(self.folder.of, Shift.both(date))):
                    clear_drafts(folder)

    @contextmanager
    def _changing_settings(self) -> Iterator[None]:
        self._keep_past_settings()
        yield
        today = self.today()
        with suppress(InputError):  # the change is saved, and these dates take it at their next one
            for date in (date for date in self.folder.dates() if date >= today):
                self.take_todays_settings(date)

    def _keep_past_settings(self) -> None:
        today = self.today()
        for date in self.folder.dates():
            if date >= today or date in self._kept:
                continue
            if self._dates.has(date):
                self._kept.add(date)
            elif self._can_tell_settings(date):
                self._keep_settings(date)

    def _can_tell_settings(self, date: datetime.date) -> bool:
        """If not, the folder's own are damaged, and the date waits for the change that mends them."""
        try:
            self.settings_of(date)
        except UnreachableError:
            raise
        except InputError:
            return False
        return True

    def _keep_settings(self, date: datetime.date) -> None:
        if date >= self.today() or not self._dates.has(date):
            self._dates.write(date, self.settings_of(date))

    def _write_plans(self, date: datetime.date) -> None:
        for shift in Shift.both(date):
            snapshot = self.folder.journal(shift).glance()
            if snapshot.text and not snapshot.damaged:
                with suppress(ConflictError):  # whoever changed it wrote its plan too
                    self.step(shift, snapshot.revision, lambda history: history)

    def _terms(self, settings: DateSettings, date: datetime.date) -> _Terms:
        return _Terms(settings.toml, self.tides.text(settings.tide), date, self._amendments)

    def _judge_text(self, text: str, shift: Shift) -> CheckedDay | None:
        return _checked_file(text, self._terms(self.settings_of(shift.date), shift.date)) if text else None


@lru_cache(maxsize=_DAYS_IN_MIND)
def _checked_day(saved_day_text: str, terms: _Terms) -> CheckedDay:
    """One change is looked at several times: to save it, to write its plan, and to draw it."""
    saved_day = saved_day_from(saved_day_text)
    if saved_day is None:
        raise InputError(messages.CANNOT_KEEP())
    return CheckedDay(
        saved_day,
        settings_from(terms.toml),
        _field_digest(terms.toml),
        terms.date,
        table_of(terms.tide),
        terms.amendments,
    )


@lru_cache(maxsize=_DAYS_IN_MIND)
def _checked_file(text: str, terms: _Terms) -> CheckedDay | None:
    """The file's figures come from the check, so they are no part of what is judged."""
    saved_day = saved_day_from(text)
    return _checked_day(replace(saved_day, figures=None).to_text(), terms) if saved_day else None


@lru_cache(maxsize=16)
def _field_digest(toml: str) -> str:
    return field_digest(settings_from(toml).field)


def _plan_file(checked: CheckedDay | None) -> str:
    return plan_text(checked.result) if checked and checked.result else ""

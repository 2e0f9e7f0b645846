"""The fleet, field, rules and tide table of each date. The folder's own hold from today on."""

import datetime
import re
from contextlib import suppress
from dataclasses import dataclass, replace

from domain.text import InputError, Language
from paxplan.app import messages, options
from paxplan.app.storage.folder import DAY_FILE, SETTINGS_FILE, DataFolder, Shift
from paxplan.app.storage.saved_day import saved_day_from
from paxplan.app.storage.sent import SentVersion, sent_versions
from paxplan.app.storage.settings import is_sound, settings_from
from postprocess.writers.files import write_atomically
from preprocess.settings import settings_toml

# A file that is cut short is often still good TOML, so ours end with a line of their own.
_LAST_LINE = re.compile(r"\n# paxplan: fim(?:, maré ([0-9a-f]{16}))?\n\Z")


@dataclass(frozen=True)
class DateSettings:
    toml: str  # empty for the built-in ones
    tide: str = ""  # the name of a stored table

    @classmethod
    def read(cls, text: str) -> "DateSettings":
        last = _LAST_LINE.search(text)
        return cls(text[: last.start()], last[1] or "") if last else cls(text)

    def to_text(self, language: Language) -> str:
        """The built-in ones are spelt out, since a later release may have others."""
        toml = self.toml or settings_toml(settings_from(""), language)
        return f"{toml}\n# paxplan: fim{f', maré {self.tide}' if self.tide else ''}\n"


class DateSettingsFiles:
    def __init__(self, folder: DataFolder, language: Language) -> None:
        self._folder = folder
        self._language: Language = language

    def has(self, date: datetime.date) -> bool:
        return self._folder.disk.has(self._folder.of_date(date) / SETTINGS_FILE)

    def read(self, date: datetime.date) -> DateSettings | None:
        """With no file, those of its last version sent, if any: the first release kept no others."""
        path = self._folder.of_date(date) / SETTINGS_FILE
        text = self._folder.disk.text(path)
        if text and _LAST_LINE.search(text) and is_sound((own := DateSettings.read(text)).toml):
            return own
        if (sent := self._last_sent(date)) or text == "":
            return sent
        raise InputError(messages.DATE_SETTINGS_DAMAGED(file=str(path)))

    def write(self, date: datetime.date, settings: DateSettings) -> None:
        path, text = self._folder.of_date(date) / SETTINGS_FILE, settings.to_text(self._language)
        if self._folder.disk.text(path) != text:
            with self._folder.disk.writing_in(path.parent):
                write_atomically(path, text)

    def _last_sent(self, date: datetime.date) -> DateSettings | None:
        shifts = Shift(date), Shift(date, pickup=True)
        versions = [it for shift in shifts for it in sent_versions(self._folder, shift) if it.time]
        for version in sorted(versions, key=lambda it: it.time.timestamp() if it.time else 0)[::-1]:
            text = self._folder.disk.text(version.folder / SETTINGS_FILE)
            if text and is_sound(text):
                return self._without_its_options(version, DateSettings.read(text))
        return None

    def _without_its_options(self, version: SentVersion, sent: DateSettings) -> DateSettings:
        """A version's settings hold its own day's limits, which are not the other shift's."""
        settings, usual, chosen = settings_from(sent.toml), settings_from("").rules, {}
        with suppress(InputError):
            saved_day = saved_day_from(self._folder.disk.text(version.folder / DAY_FILE) or "")
            chosen = saved_day.options if saved_day else {}
        own = {key: getattr(usual, key) for key in options.RULE_KEYS if chosen.get(key)}
        rules = replace(settings.rules, **own)
        return (
            replace(sent, toml=settings_toml(replace(settings, rules=rules), self._language)) if own else sent
        )

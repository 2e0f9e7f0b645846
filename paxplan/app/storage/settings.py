"""The folder's settings: one file, as `--config` reads it."""

import re
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import lru_cache
from pathlib import Path

from domain.rules import Settings
from domain.text import InputError, Language, Where
from paxplan.app import messages
from paxplan.app.storage.folder import SETTINGS_FILE, DataFolder
from paxplan.app.storage.journal import History, Journal
from preprocess.settings import settings_toml
from preprocess.settings.build import Table, build, built_in
from preprocess.settings.overlay import apply_files, apply_text
from preprocess.settings.schema import VERSION

_VERSION_LINE = re.compile(r"^version *= *([0-9]{1,9})\b", re.MULTILINE)


class SettingsFile:
    """`changing` surrounds each change, so that the dates before it can keep what they had."""

    def __init__(
        self, folder: DataFolder, language: Language, changing: Callable[[], AbstractContextManager[None]]
    ) -> None:
        self.journal = Journal(folder.disk, folder.root / SETTINGS_FILE, is_sound)
        self._language: Language = language
        self._changing = changing

    def text(self) -> str:
        """Empty for the built-in settings, which never stand in for a file that is damaged."""
        snapshot = self.journal.read()
        if snapshot.damaged and not snapshot.text:
            raise InputError(messages.SETTINGS_LOST(file=str(self.journal.path)))
        return snapshot.text

    def step(self, revision: str, step: Callable[[History], History]) -> None:
        with self._changing():
            self.journal.change(revision, step, lambda _: "")

    def lay_over(self, revision: str, field: Path | None = None, config: Path | None = None) -> None:
        """Change the settings by the operators' field files, or by another settings file."""
        self._change(revision, lambda tables: apply_files(tables, field, config))

    def change(self, revision: str, toml: str) -> None:
        self._change(revision, lambda tables: _apply(tables, toml))

    def _change(self, revision: str, alter: Callable[[Table], object]) -> None:
        def step(history: History) -> History:
            tables = _tables(history.now)
            alter(tables)
            text = settings_toml(build(tables), self._language)
            settings_from(text)  # what is saved must open again
            return history.then(text)

        self.step(revision, step)


@lru_cache(maxsize=16)
def settings_from(text: str) -> Settings:
    return build(_tables(text))


@lru_cache(maxsize=16)
def is_sound(text: str) -> bool:
    """A file of a later release is refused, so that it is never written over."""
    if (version := _VERSION_LINE.search(text)) and int(version[1]) > VERSION:
        raise InputError(messages.NEWER_SETTINGS())
    try:
        settings_from(text)
    except InputError:
        return False
    return True


def _tables(text: str) -> Table:
    tables = built_in()
    if text:
        _apply(tables, text)
    return tables


def _apply(tables: Table, toml: str) -> None:
    try:
        apply_text(tables, toml, SETTINGS_FILE)
    except InputError as error:  # the user never sees this text
        raise InputError(*(problem.at(Where(cell=SETTINGS_FILE)) for problem in error.problems)) from None

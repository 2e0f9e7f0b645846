"""The folder's settings: one file, as `--config` reads it."""

import json
import re
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import lru_cache
from pathlib import Path

from domain.field import Field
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
# A file that is cut short is often still good TOML, so the first line of ours promises a last one.
_FIRST_LINE, _LAST_LINE = "# paxplan: mantenha a linha final deste arquivo", "# paxplan: linha final"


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

        def alter(tables: Table) -> None:
            before = build(tables).field
            apply_files(tables, field, config)
            if config is None and (toml := _own_places(before, build(tables).field)):
                _apply(tables, toml)

        self._change(revision, alter)

    def change(self, revision: str, toml: str) -> None:
        self._change(revision, lambda tables: _apply(tables, toml))

    def _change(self, revision: str, alter: Callable[[Table], object]) -> None:
        def step(history: History) -> History:
            tables = _tables(history.now)
            alter(tables)
            text = f"{_FIRST_LINE}\n{settings_toml(build(tables), self._language)}\n{_LAST_LINE}\n"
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
    if text and _FIRST_LINE.startswith(text[: len(_FIRST_LINE)]) and _LAST_LINE not in text:
        return False
    try:
        settings_from(text)
    except InputError:
        return False
    return True


def _own_places(before: Field, after: Field) -> str:
    """Puts back the places that were added by hand, of which the operators' table knows nothing."""
    usual = settings_from("").field
    lost = [it for it in before.positions if it not in usual.places and not after.find(it)]
    if not lost or set(after.places) - set(after.positions):  # no miles to them could be worked out
        return ""
    lines = [f"field.positions.{_toml(it)} = {_toml(before.positions[it])}" for it in lost]
    lines += [f"field.landings.{_toml(it)} = {before.landings[it]}" for it in lost if it in before.landings]
    for key in ("gangway", "shelters"):
        members = {*getattr(after, key), *(it for it in lost if it in getattr(before, key))}
        lines.append(f"field.{key} = {_toml(sorted(members))}")
    present = {*after.places, *lost}
    areas = [sorted(area & present) for area in before.distant_areas if area & present]
    if before.distant.intersection(lost):
        areas += [sorted(new) for area in after.distant_areas if (new := area - before.distant)]
        lines.append(f"field.distant_areas = {_toml(areas)}")
    return "\n".join(lines)


def _toml(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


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

"""The folder's tide tables. None is ever written again, so an earlier date keeps the one that it had."""

import re
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import lru_cache

from domain.text import InputError
from domain.tide import TideTable
from paxplan.app import messages
from paxplan.app.storage.folder import DataFolder
from paxplan.app.storage.journal import digest
from postprocess.writers.files import write_atomically
from preprocess.tide import merged, table_from_text, table_json


class Tides:
    """`changing` surrounds each change, as for the settings."""

    def __init__(self, folder: DataFolder, changing: Callable[[], AbstractContextManager[None]]) -> None:
        self._disk, self._folder, self._changing = folder.disk, folder.root / "mares", changing
        self._pointer = self._folder / "atual.txt"
        self._texts: dict[str, str] = {}

    def name(self) -> str:
        """Of the table that holds from today on; empty if there is none."""
        text = self._disk.text(self._pointer)
        if text == "" or (text and re.fullmatch("[0-9a-f]{16}", text.strip())):
            return text.strip()
        raise InputError(messages.TIDE_LOST(file=str(self._pointer)))

    def table(self) -> TideTable | None:
        return table_of(self.text(self.name()))

    def text(self, name: str) -> str:
        if name and name not in self._texts:
            text = self._disk.text(path := self._folder / f"{name}.json")
            if not text or digest(text) != name:
                raise InputError(messages.TIDE_LOST(file=str(path)))
            self._texts[name] = text
        return self._texts.get(name, "")

    def add(self, table: TideTable) -> TideTable:
        """Gives it joined with the one before, such as last year's."""
        try:
            before = self.table()
        except InputError as error:
            if error.problems[0].template is not messages.TIDE_LOST:
                raise
            before = None
        table = merged(before, table) if before else table
        text = table_json(table)
        with self._changing(), self._disk.writing_in(self._folder):
            write_atomically(self._folder / f"{digest(text)}.json", text)
            write_atomically(self._pointer, f"{digest(text)}\n")
        return table

    def remove(self) -> None:
        with self._changing(), self._disk.writing_in(self._folder):
            self._pointer.unlink(missing_ok=True)


@lru_cache(maxsize=4)
def table_of(text: str) -> TideTable | None:
    return table_from_text(text) if text else None

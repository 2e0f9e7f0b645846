"""A text file that is changed under a lock, with a second copy and the way back."""

import gzip
import hashlib
import io
import json
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import lru_cache
from pathlib import Path

from domain.text import InputError
from paxplan.app.storage.disk import Disk, acquired, clear_drafts, rename
from paxplan.app.storage.shapes import VERSION, restored
from postprocess.writers.files import write_atomically
from preprocess.readers import limits

UNDO_STEPS = 100
_LOCK_SECONDS = 5
_HISTORY_BYTES = 64 * limits.MEGABYTE


class ConflictError(Exception):
    """The file is no longer the one that the change was made on."""


@dataclass(frozen=True)
class History:
    """An empty text stands for no file. Changes in a row that share a `burst` are undone as one."""

    now: str = ""
    undo: list[str] = field(default_factory=list)
    redo: list[str] = field(default_factory=list)
    burst: str = ""
    companions: list[str] = field(default_factory=list)  # digests of the last two that we wrote
    version: int = VERSION

    def then(self, text: str, burst: str = "") -> "History":
        if text == self.now:
            return self
        if burst and burst == self.burst and self.undo[-1:] == [text]:  # typed, and put back
            return replace(self, now=text, undo=self.undo[:-1], burst="")
        undo = self.undo if burst and burst == self.burst else [*self.undo, self.now][-UNDO_STEPS:]
        return replace(self, now=text, undo=undo, redo=[], burst=burst)

    def undone(self) -> "History":
        if not self.undo:
            return self
        return replace(self, now=self.undo[-1], undo=self.undo[:-1], redo=[*self.redo, self.now], burst="")

    def redone(self) -> "History":
        if not self.redo:
            return self
        return replace(self, now=self.redo[-1], undo=[*self.undo, self.now], redo=self.redo[:-1], burst="")


@dataclass(frozen=True)
class Snapshot:
    """If the file is `damaged`, the history holds the second copy, or nothing."""

    history: History
    revision: str
    damaged: bool

    @property
    def text(self) -> str:
        return self.history.now


def digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "replace")).hexdigest()[:16]


class Journal:
    """The file alone is the truth, so a kill between two writes leaves the old state or the new one.

    `is_sound` tells its text from damage. The `companion` is a file that is written from it.
    """

    def __init__(
        self, disk: Disk, path: Path, is_sound: Callable[[str], bool], companion: Path | None = None
    ) -> None:
        self._disk, self.path, self._is_sound, self._companion = disk, path, is_sound, companion
        self._history = path.with_name(f".{path.stem}.historico.gz")

    def read(self) -> Snapshot:
        history, text = self._read_history(), self._disk.text(self.path)
        if text and self._is_sound(text) and not _is_cut_short(text, history.now):
            return Snapshot(history.then(text), digest(text), damaged=False)
        return Snapshot(history, digest(text or ""), damaged=text != "" or bool(history.now))

    def glance(self) -> Snapshot:
        """As `read`, but quicker: for a file that is never sound when it is cut short."""
        text = self._disk.text(self.path)
        if text and self._is_sound(text):
            return Snapshot(History(text), digest(text), damaged=False)
        return self.read()

    def revision(self) -> str:
        return digest(self._disk.text(self.path) or "")

    def has_companion(self) -> bool:
        return self._companion is not None and self._disk.has(self._companion)

    def change(
        self, revision: str, step: Callable[[History], History], derive: Callable[[str], str]
    ) -> tuple[str, bool]:
        """Take one step from `revision`. `derive` makes the companion's text.

        Gives the new revision, and whether the second copy and the companion were written too.
        """
        with self.locked():
            before = self.read()
            if before.revision != revision:
                raise ConflictError
            after = step(before.history)
            derived, present = derive(after.now), self._disk.text(self._companion) if self._companion else ""
            clear_drafts(self.path.parent)
            if before.damaged:
                _set_aside(self.path, "danificado")
            with self._without_companion(present, derived, after):
                if before.damaged or after.now != before.text:
                    _put(self.path, after.now)
            return digest(after.now), self._follow(after, present, derived)

    @contextmanager
    def locked(self) -> Iterator[None]:
        with self._disk.writing_in(self.path.parent):
            lock = acquired(self.path.with_name(f".{self.path.stem}.trava"), _LOCK_SECONDS)
            try:
                yield
            finally:
                lock.release()

    @contextmanager
    def _without_companion(self, present: str | None, derived: str, history: History) -> Iterator[None]:
        """It steps aside first, so that it is never left to tell of an older file."""
        if self._companion is None or present in ("", derived):
            yield
            return
        ours = digest(present or "") in history.companions
        aside = self._companion.with_name(f".{self._companion.name}.tmp")
        aside = aside if ours else _name_aside(self._companion, "alterado")
        with suppress(OSError):  # then writing it fails too, and that is said
            self._companion.replace(aside)
        try:
            yield
        except BaseException:
            with suppress(OSError):
                aside.replace(self._companion)
            raise
        if ours:
            with suppress(OSError):
                aside.unlink()

    def _follow(self, history: History, present: str | None, derived: str) -> bool:
        """The change is saved by now, so a failure here is no reason to refuse it."""
        kept = [digest(present or "")] if digest(present or "") in history.companions else []
        history = replace(history, companions=[*kept, digest(derived)])
        try:
            write_atomically(self._history, gzip.compress(json.dumps(vars(history)).encode(), 1))
            if self._companion and present != derived:
                _put(self._companion, derived)
        except (InputError, OSError):
            return False
        return True

    def _read_history(self) -> History:
        packed = self._disk.content(self._history)
        try:
            return _unpacked(packed) if packed else History()
        except (OSError, EOFError, ValueError, zlib.error):
            return History()


@lru_cache(maxsize=8)
def _unpacked(packed: bytes) -> History:
    """One change reads the same history several times."""
    with gzip.open(io.BytesIO(packed)) as stream:
        return restored(History, json.loads(stream.read(_HISTORY_BYTES)))


def _is_cut_short(text: str, second_copy: str) -> bool:
    """Its last letter may have been cut in two."""
    return second_copy.startswith(text[:-1]) and bool(second_copy[len(text) :].strip())


def _put(path: Path, text: str) -> None:
    if text:
        write_atomically(path, text)
    else:
        path.unlink(missing_ok=True)


def _set_aside(path: Path, why: str) -> None:
    with suppress(FileNotFoundError):
        rename(path, _name_aside(path, why))


def _name_aside(path: Path, why: str) -> Path:
    return path.with_stem(f"{path.stem}-{why}-{datetime.now():%Y%m%d-%H%M%S-%f}")

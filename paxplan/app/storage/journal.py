"""A text file that is changed under a lock, with a second copy and the way back."""

import gzip
import hashlib
import io
import json
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import lru_cache
from pathlib import Path

from filelock import FileLock, Timeout

from domain.text import InputError
from paxplan.app import messages
from paxplan.app.storage.shapes import VERSION, restored
from postprocess.writers.files import write_atomically
from preprocess.readers import files, limits
from preprocess.readers.messages import LOCKED

UNDO_STEPS = 100
_LOCK_SECONDS = 5
_READ_AGAIN_SECONDS = (0.02, 0.1, 0)  # Windows refuses a file at the instant in which it is replaced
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

    def __init__(self, path: Path, is_sound: Callable[[str], bool], companion: Path | None = None) -> None:
        self.path, self._is_sound, self._companion = path, is_sound, companion
        self._history = path.with_name(f".{path.stem}.historico.gz")

    def read(self) -> Snapshot:
        history, text = self._read_history(), _text_of(self.path)
        if text and self._is_sound(text):
            return Snapshot(history.then(text), digest(text), damaged=False)
        return Snapshot(history, digest(text or ""), damaged=text != "" or bool(history.now))

    def glance(self) -> Snapshot:
        """As `read`, but quicker: the history is left out unless it is needed."""
        text = _text_of(self.path)
        if text and self._is_sound(text):
            return Snapshot(History(text), digest(text), damaged=False)
        return self.read()

    def revision(self) -> str:
        return digest(_text_of(self.path) or "")

    def change(self, revision: str, step: Callable[[History], History], derive: Callable[[str], str]) -> str:
        """Take one step from `revision`, and give the new one. `derive` makes the companion's text."""
        with self._locked():
            before = self.read()
            if before.revision != revision:
                raise ConflictError
            after = step(before.history)
            derived = derive(after.now)
            if before.damaged:
                _set_aside(self.path, "danificado")
            _put(self.path, after.now)
            self._follow(after, derived)
            return digest(after.now)

    def catch_up(self, snapshot: Snapshot, derived: str) -> None:
        """Write what a kill or a full disk left unwritten."""
        if self._companion and not snapshot.damaged and _text_of(self._companion) != derived:
            with suppress(InputError), self._locked():
                now = self.read()
                if now.revision == snapshot.revision and self._companion_is_ours(now.history):
                    self._follow(now.history, derived)

    def _follow(self, history: History, derived: str) -> None:
        """The change is saved by now, so a failure here is no reason to refuse it."""
        with suppress(InputError, OSError):
            present = _text_of(self._companion) if self._companion else ""
            if self._companion and present != derived and not self._companion_is_ours(history):
                _set_aside(self._companion, "alterado")
            history = replace(history, companions=[digest(present or ""), digest(derived)])
            write_atomically(self._history, gzip.compress(json.dumps(vars(history)).encode(), 1))
            if self._companion and present != derived:
                _put(self._companion, derived)

    def _companion_is_ours(self, history: History) -> bool:
        text = _text_of(self._companion) if self._companion else ""
        return text == "" or digest(text or "") in history.companions

    def _read_history(self) -> History:
        try:
            return _unpacked(self._history.read_bytes())
        except (OSError, EOFError, ValueError, zlib.error):
            return History()

    @contextmanager
    def _locked(self) -> Iterator[None]:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with FileLock(self.path.with_name(f".{self.path.stem}.trava"), timeout=_LOCK_SECONDS):
                yield
        except Timeout:
            raise InputError(messages.BUSY()) from None
        except OSError as error:
            reason = error.strerror or ""
            raise InputError(messages.NOT_SAVED(folder=str(self.path.parent), reason=reason)) from error


@lru_cache(maxsize=4)
def _unpacked(packed: bytes) -> History:
    """One change reads the same history several times."""
    with gzip.open(io.BytesIO(packed)) as stream:
        return restored(History, json.loads(stream.read(_HISTORY_BYTES)))


def _text_of(path: Path) -> str | None:
    """Empty if there is no file, and None if what is there is no text."""
    for pause in _READ_AGAIN_SECONDS:
        try:
            return (files.read_text(path, limits.SETTINGS_BYTES) or None) if path.exists() else ""
        except OSError:
            time.sleep(pause)
        except InputError as error:
            if error.problems[0].template is not LOCKED:
                break
            time.sleep(pause)
    return None


def _put(path: Path, text: str) -> None:
    if text:
        write_atomically(path, text)
    else:
        path.unlink(missing_ok=True)


def _set_aside(path: Path, why: str) -> None:
    with suppress(FileNotFoundError):
        path.rename(path.with_stem(f"{path.stem}-{why}-{datetime.now():%Y%m%d-%H%M%S-%f}"))

"""Reading and writing in the data folder. A file is there, absent, damaged or out of reach."""

import errno
import os
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from filelock import BaseFileLock, FileLock, Timeout

from domain.text import InputError
from paxplan.app import messages
from preprocess.readers import files, limits

_MARK = ".paxplan"
_READ_AGAIN_SECONDS = (0.02, 0.1, 0.3)  # Windows refuses a file at the instant in which it is replaced
_RENAME_AGAIN_SECONDS = (0.02, 0.1, *[0.25] * 10)  # a virus scanner holds a new file for a second or two
_SECONDS_A_DRAFT_LIVES = 120
_Value = TypeVar("_Value")


class UnreachableError(InputError):
    """Nothing can be said of what is stored, so nothing may be decided from it or written over it."""


@dataclass(frozen=True)
class Disk:
    """A `marked` root has a file of ours, which tells it from the empty place where a share was."""

    root: Path
    marked: bool = False

    @classmethod
    def marking(cls, root: Path) -> "Disk":
        with suppress(OSError):
            (root / _MARK).open("x").close()
        return cls(root, os.path.lexists(root / _MARK))

    def reach(self) -> None:
        try:
            (self.root / _MARK if self.marked else self.root).stat()
        except OSError as error:
            reason = messages.reason_of(error)
            raise UnreachableError(
                messages.FOLDER_UNREACHABLE(folder=str(self.root), reason=reason)
            ) from error

    def content(self, path: Path, limit: int = limits.WORKBOOK_BYTES) -> bytes | None:
        """None if there is no such file. One over the limit is cut just past it."""

        def read() -> bytes:
            with path.open("rb") as file:
                return file.read(min(limit, os.fstat(file.fileno()).st_size) + 1)

        return self._read(path, read)

    def text(self, path: Path) -> str | None:
        """Empty if there is no file, and None if what is there is no text."""
        if (content := self.content(path, limits.SETTINGS_BYTES)) is None:
            return ""
        with suppress(InputError):
            return (files.decode(content, "") or None) if len(content) <= limits.SETTINGS_BYTES else None
        return None

    def names_in(self, folder: Path) -> list[str]:
        return self._read(folder, lambda: os.listdir(folder)) or []  # noqa: PTH208 (a Path each is slower)

    def has(self, path: Path) -> bool:
        return self._read(path, path.stat) is not None

    @contextmanager
    def writing_in(self, folder: Path) -> Iterator[None]:
        self.reach()
        try:
            folder.mkdir(parents=True, exist_ok=True)
            yield
        except Timeout:
            raise InputError(messages.BUSY()) from None
        except OSError as error:
            held = isinstance(error, PermissionError) or error.errno == errno.EBUSY
            template = messages.NOT_ALLOWED if held else messages.NOT_SAVED
            raise InputError(template(folder=str(folder), reason=messages.reason_of(error))) from error

    def _read(self, path: Path, read: Callable[[], _Value]) -> _Value | None:
        try:
            return _again(read, _READ_AGAIN_SECONDS, OSError)
        except (FileNotFoundError, NotADirectoryError):
            self.reach()
            return None
        except OSError as error:
            self.reach()
            raise UnreachableError(
                messages.UNREADABLE(file=str(path), reason=messages.reason_of(error))
            ) from error


def rename(draft: Path, target: Path) -> None:
    _again(lambda: draft.rename(target), _RENAME_AGAIN_SECONDS, PermissionError)


def acquired(path: Path, seconds: float) -> BaseFileLock:
    """A lock file that OneDrive has made a placeholder is refused, and held by nobody, so it is made anew."""
    lock = FileLock(path, timeout=seconds)
    try:
        lock.acquire()
    except OSError as error:
        if isinstance(error, Timeout) or not os.path.lexists(path):
            raise
        path.unlink()
        lock.acquire()
    return lock


def clear_drafts(folder: Path) -> None:
    """Those that a kill left. A young one may be another writer's."""
    with suppress(OSError):
        for path in list(folder.glob(".*.tmp")):
            if time.time() - path.stat().st_mtime < _SECONDS_A_DRAFT_LIVES:
                continue
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink()


def _again(attempt: Callable[[], _Value], pauses: tuple[float, ...], passing: type[OSError]) -> _Value:
    for pause in pauses:
        try:
            return attempt()
        except (FileNotFoundError, NotADirectoryError):
            raise
        except passing:
            time.sleep(pause)
    return attempt()

"""One server for each user and data folder. A second start finds the link of the first."""

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout
from platformdirs import user_state_path

from domain.text import InputError
from paxplan.app import messages
from paxplan.app.storage.journal import digest
from postprocess.writers.files import real_path

_SECONDS_TO_START = 20


class Instance:
    """The link holds the secret, so it lies in the user's own folder, never in one that may be shared."""

    def __init__(self, data: Path) -> None:
        folder = user_state_path("paxplan", appauthor=False)
        name = digest(os.path.normcase(real_path(data)))
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(
                messages.NOT_SAVED(folder=str(folder), reason=messages.reason_of(error))
            ) from error
        self._link = folder / f"{name}.link"
        self._used = folder / f"{name}.used"
        self.was_used = os.path.lexists(self._used)
        self._running = FileLock(folder / f"{name}.lock", timeout=0)
        self._starting = FileLock(folder / f"{name}.starting", timeout=_SECONDS_TO_START)

    @contextmanager
    def starting(self) -> Iterator[str | None]:
        """The running server's link; or None, and then this process must `announce` its own."""
        try:
            self._starting.acquire()
        except Timeout:
            raise InputError(messages.STUCK()) from None
        try:
            yield self._link_of_another()
        finally:
            self._starting.release()

    def announce(self, link: str) -> None:
        try:
            self._used.touch()
            self._link.touch(0o600)
            self._link.write_text(link, "ascii")
        except OSError as error:
            reason = messages.reason_of(error)
            raise InputError(messages.NOT_SAVED(folder=str(self._link.parent), reason=reason)) from error

    def leave(self) -> None:
        with suppress(OSError):
            self._link.unlink()
        self._running.release()

    def _link_of_another(self) -> str | None:
        """The system frees the lock of a process that was killed, so a stale link is never believed."""
        deadline = time.monotonic() + _SECONDS_TO_START
        while time.monotonic() < deadline:
            with suppress(Timeout):
                self._running.acquire()
                return None
            with suppress(OSError):
                return self._link.read_text("ascii")
            time.sleep(0.05)  # it is on its way out
        raise InputError(messages.STUCK())

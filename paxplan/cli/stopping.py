"""The ways to end a search early: signals, and a word on standard input."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_SIGNALS = ("SIGINT", "SIGTERM", "SIGBREAK")
_STOP_WORDS = (b"sair", b"q")
_POLL_SECONDS = 0.05
_CHUNK = 4096


class StopSignal(threading.Event):
    """Until `searching`, there is no plan to lose, and a second signal gives up on a slow input."""

    searching = False


@contextmanager
def stop_on_signals() -> Iterator[StopSignal]:
    stop = StopSignal()

    def handle(*_: object) -> None:
        if not stop.is_set():
            stop.set()
        elif not stop.searching:
            raise KeyboardInterrupt

    on_main_thread = threading.current_thread() is threading.main_thread()
    numbers = [getattr(signal, name) for name in _SIGNALS if on_main_thread and hasattr(signal, name)]
    before = {number: signal.signal(number, handle) for number in numbers}
    try:
        yield stop
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


@contextmanager
def stop_on_word(stop: threading.Event) -> Iterator[None]:
    """Listen for `sair` or `q`. The end of the input is not a stop."""
    done = threading.Event()
    with suppress(OSError, ValueError, AttributeError):  # there is no standard input
        threading.Thread(target=_listen, args=(sys.stdin.fileno(), stop, done), daemon=True).start()
    try:
        yield
    finally:
        done.set()


def _listen(descriptor: int, stop: threading.Event, done: threading.Event) -> None:
    """Polls, because a blocked read takes the shell's next line, and on Windows hangs the loading of DLLs."""
    pending = b""
    with suppress(OSError, ValueError):
        while not done.is_set():
            chunk = _read_if_ready(descriptor)
            if chunk is not None:
                *lines, pending = (pending[-_CHUNK:] + (chunk or b"\n")).replace(b"\r", b"\n").split(b"\n")
                # PowerShell puts a byte-order mark before what it pipes.
                if any(line.strip(b"\xef\xbb\xbf \t").lower() in _STOP_WORDS for line in lines):
                    stop.set()
                    return
                if not chunk:
                    return
            done.wait(_POLL_SECONDS)


# `_read_if_ready` gives None if nothing has been typed yet, and no bytes at the end of the input.
if sys.platform == "win32":
    import _winapi
    import msvcrt
    import stat

    def _read_if_ready(descriptor: int) -> bytes | None:
        if os.isatty(descriptor):
            keys = b""
            while msvcrt.kbhit():
                keys += msvcrt.getche()
            return keys or None
        if stat.S_ISREG(os.fstat(descriptor).st_mode):
            return os.read(descriptor, _CHUNK)
        try:
            waiting = _winapi.PeekNamedPipe(msvcrt.get_osfhandle(descriptor))[0]
        except OSError:
            return b""
        return os.read(descriptor, _CHUNK) if waiting else None

else:
    import select

    def _read_if_ready(descriptor: int) -> bytes | None:
        with suppress(OSError):  # it is not our terminal
            if os.tcgetpgrp(descriptor) != os.getpgrp():
                return None  # reading from the background would get the job suspended
        return os.read(descriptor, _CHUNK) if select.select([descriptor], [], [], 0)[0] else None

"""A console window. On a pseudo-terminal, Wine gives a program a real Windows console."""

import os
import pty
import re
import select
import subprocess
import termios
import time
import tty
from contextlib import suppress
from pathlib import Path
from typing import Self

from wine_trial.pc import PATIENCE, WinePc, Words

_ROWS_AND_COLUMNS = 200, 400  # so that no sentence is broken
_STEP_RIGHT = re.compile(r"\x1b\[\d*C")
_ESCAPE = re.compile(r"\x1b\[[\d;?]*[A-Za-z]|\x1b\].*?\x07")
CTRL_C, ENTER = "\x03", "\r"


class ConsoleWindow:
    def __init__(self, pc: WinePc, words: Words, folder: Path) -> None:
        self._screen, far_end = pty.openpty()
        termios.tcsetwinsize(far_end, _ROWS_AND_COLUMNS)
        tty.setcbreak(far_end)
        mode = termios.tcgetattr(far_end)
        mode[tty.IFLAG] &= ~termios.ICRNL  # or an Enter that is typed ahead would not be one
        termios.tcsetattr(far_end, termios.TCSANOW, mode)
        self._shown = b""
        pc.opened_link.unlink(missing_ok=True)
        self._process = subprocess.Popen(
            ["setsid", "--ctty", "wine", *words],
            cwd=folder,
            env=pc.variables,
            stdin=far_end,
            stdout=far_end,
            stderr=far_end,
        )
        os.close(far_end)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.kill()
        self._process.wait()
        os.close(self._screen)

    @property
    def text(self) -> str:
        return " ".join(_ESCAPE.sub("", _STEP_RIGHT.sub(" ", self._shown.decode("utf-8", "replace"))).split())

    def press(self, keys: str) -> None:
        os.write(self._screen, keys.encode())

    def wait_for(self, words: str, times: int = 1) -> None:
        deadline = time.monotonic() + PATIENCE
        while self.text.count(words) < times:
            alive = self._read() or self._process.poll() is None
            assert alive and time.monotonic() < deadline, f'"{words}" never came:\n{self.text}'

    def stays_open(self, seconds: float) -> bool:
        deadline = time.monotonic() + seconds
        while (self._read() or self._process.poll() is None) and time.monotonic() < deadline:
            pass
        return self._process.poll() is None

    def wait_for_exit(self, code: int) -> None:
        assert not self.stays_open(PATIENCE), f"it did not end:\n{self.text}"
        assert self._process.returncode == code, f"exit code {self._process.returncode}:\n{self.text}"
        assert "Traceback" not in self.text, self.text

    def _read(self) -> bool:
        before = len(self._shown)
        with suppress(OSError):  # the far end is closed
            if select.select([self._screen], [], [], 0.1)[0]:
                self._shown += os.read(self._screen, 1 << 16)
        return len(self._shown) > before

"""Closing the console window on Windows counts as Ctrl-Break, which stops a search and saves its plan."""

import signal
import sys
import time

_CTRL_CLOSE_EVENT = 2
_SECONDS_THAT_WINDOWS_GRANTS = 5

if sys.platform == "win32":
    import ctypes

    def _linger(event: int) -> bool:
        """Windows ends the process as soon as this returns, and Python's own handler returns at once."""
        if event == _CTRL_CLOSE_EVENT and callable(signal.getsignal(signal.SIGBREAK)):
            signal.raise_signal(signal.SIGBREAK)
            time.sleep(_SECONDS_THAT_WINDOWS_GRANTS)
        return False

    _HANDLER = ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_uint)(_linger)

    def finish_before_the_console_closes() -> None:
        ctypes.windll.kernel32.SetConsoleCtrlHandler(_HANDLER, True)

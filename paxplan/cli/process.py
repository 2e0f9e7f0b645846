"""The start and end of the process, and its exit codes."""

import codecs
import gc
import io
import os
import sys
import time
import unicodedata
from contextlib import suppress
from typing import NoReturn

DONE, BAD_INPUT, FAULT, INTERRUPTED = 0, 2, 3, 130

# Start-up makes many objects and almost no garbage, so collecting early only costs time.
_OBJECTS_BETWEEN_COLLECTIONS = 300_000


def prepare() -> float:
    """Set the process up, and say when it began, on time.monotonic()."""
    # So far the interpreter has only computed, so its processor time is its age.
    started = time.monotonic() - min(time.process_time(), 1.0)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads would spin on the solver's cores
    codecs.register_error("paxplan", _without_accents)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="paxplan")
    if sys.platform == "win32":
        from paxplan.cli.closing import finish_before_the_console_closes

        finish_before_the_console_closes()
    return started


def _without_accents(error: UnicodeError) -> tuple[str, int]:
    """What an old console cannot show loses its accent, or becomes a question mark."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letters = unicodedata.normalize("NFKD", error.object[error.start : error.end])
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return plain.encode("ascii", "replace").decode(), error.end


def leave(code: int) -> NoReturn:
    """Exit without tearing the interpreter down, which takes longer than planning a usual day."""
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError, ValueError, AttributeError):
            stream.flush()
    if sys.gettrace() or sys.getprofile():  # profilers and debuggers report on the way out
        sys.exit(code)
    os._exit(code)

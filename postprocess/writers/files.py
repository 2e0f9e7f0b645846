"""Writing a file so that it is always the old one or a whole new one."""

import errno
import os
import stat
import sys
import time
from contextlib import suppress
from itertools import count
from pathlib import Path

from domain.text import InputError, Message
from postprocess.writers import messages

# A virus scanner holds a file for a second or two, and Excel for good: three seconds tell them apart.
_RETRY_SECONDS = (0.02, 0.08, 0.15, *[0.25] * 11)
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# Redirected to a file, these look like one, but replacing or reopening it would lose what else is printed.
_OWN_STREAMS = {"/dev/stdout": 1, "/dev/stderr": 2, "/dev/fd/1": 1, "/dev/fd/2": 2}
_MAX_PATH, _UNLIMITED = 260, "\\\\?\\"


def write_atomically(path: Path, content: str | bytes) -> None:
    """Text is UTF-8 with the platform's line ends. Any failure is an InputError that gives the cure."""
    if isinstance(content, str):
        content = content.replace("\n", os.linesep).encode("utf-8", "replace")
    try:
        _write(path, content)
    except (OSError, ValueError) as error:
        raise InputError(_explain(error, path)) from error


def write_or_rescue(path: Path, content: str | bytes) -> tuple[Path, Message | None]:
    """Write to `path` or, if it is locked, to a free name beside it. Gives the path that was written."""
    try:
        write_atomically(path, content)
    except InputError as error:
        if error.problems[0].template is not messages.LOCKED:
            raise
        names = (path.with_name(f"{path.stem}-{number}{path.suffix}") for number in count(2))
        spare = next(name for name in names if not os.path.lexists(name))
        write_atomically(spare, content)
        return spare, messages.RESCUED(path=str(path), saved=str(spare))
    return path, None


def real_path(path: Path) -> Path:
    """With links followed, where the drive can tell: on Windows, some virtual and network drives cannot."""
    try:
        return Path(os.path.realpath(path))
    except OSError:
        return Path(os.path.abspath(path))  # noqa: PTH100 (it also drops "..")


def beyond_max_path(name: str) -> str:
    """An absolute Windows path, in the form that lifts the limit on its length if it needs that."""
    if len(name) < _MAX_PATH or name.startswith(_UNLIMITED):
        return name
    return _UNLIMITED + (f"UNC{name[1:]}" if name.startswith("\\") else name)


def _write(path: Path, content: bytes) -> None:
    if descriptor := _OWN_STREAMS.get(path.as_posix()):
        sys.stdout.flush()
        with os.fdopen(descriptor, "wb", closefd=False) as stream:
            stream.write(content)
        return
    try:
        mode = path.stat().st_mode
    except FileNotFoundError:
        _swap_in(path, content, None)
        return
    if stat.S_ISDIR(mode):
        raise InputError(messages.IS_FOLDER(path=str(path)))
    if not stat.S_ISREG(mode):
        path.write_bytes(content)
    elif os.access(path, os.W_OK):
        _swap_in(path, content, mode)
    else:  # replacing the file would get round its read-only mark
        raise InputError(messages.LOCKED(path=str(path)))


def _swap_in(path: Path, content: bytes, mode: int | None) -> None:
    target = real_path(path)
    draft = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.tmp")
    if sys.platform == "win32":  # the draft's name may be over the limit where the target's is not
        draft = Path(beyond_max_path(str(draft)))
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if mode is not None:
            with suppress(OSError):  # some network and USB drives have no permissions
                draft.chmod(stat.S_IMODE(mode))
        if not _replace(draft, target):
            raise InputError(messages.LOCKED(path=str(path)))
    finally:
        with suppress(OSError):
            draft.unlink()


def _replace(draft: Path, target: Path) -> bool:
    for pause in (*_RETRY_SECONDS, 0):
        try:
            draft.replace(target)
        except OSError as error:
            if not isinstance(error, PermissionError) and error.errno != errno.EBUSY:
                raise
            time.sleep(pause)
        else:
            return True
    return False


def _explain(error: OSError | ValueError, path: Path) -> Message:
    name, folder = str(path), str(path.absolute().parent)
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return messages.NO_FOLDER(path=name, folder=folder)
    if not isinstance(error, OSError):
        return messages.FAILED(path=name, reason=str(error))
    if error.errno in _NO_ROOM:
        return messages.DISK_FULL(path=name)
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return messages.NOT_ALLOWED(path=name, folder=folder)
    return messages.FAILED(path=name, reason=error.strerror or str(error))

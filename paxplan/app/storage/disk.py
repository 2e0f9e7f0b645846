"""Reading and writing in the data folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from domain.text import InputError
from paxplan.app import messages


@contextmanager
def writing_in(root: Path, folder: Path) -> Iterator[None]:
    try:
        root.stat()
        folder.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        raise InputError(messages.NOT_SAVED(folder=str(folder), reason=error.strerror or "")) from error

"""The versions that were sent. Each is a folder that appears whole, and is never written again."""

import json
import os
import shutil
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path

from domain.text import InputError
from paxplan.app.storage.disk import clear_drafts, rename
from paxplan.app.storage.folder import DataFolder, Shift
from paxplan.app.storage.journal import ConflictError
from paxplan.app.storage.saved_day import Figures
from paxplan.app.storage.shapes import VERSION, restored
from postprocess.writers.files import write_atomically
from preprocess.readers.files import parse_json

_FOLDER, _RECEIPT = "enviados", "envio.json"


@dataclass(frozen=True)
class Receipt:
    sent_at: str
    content: str  # `CheckedDay.content`
    figures: Figures
    version: int = VERSION


@dataclass(frozen=True)
class SentVersion:
    number: int
    folder: Path
    receipt: Receipt | None  # None if it is damaged

    @property
    def time(self) -> datetime | None:
        with suppress(ValueError):
            return datetime.fromisoformat(self.receipt.sent_at) if self.receipt else None
        return None


def sent_versions(folder: DataFolder, shift: Shift) -> list[SentVersion]:
    """The first one first."""
    parent = folder.of(shift) / _FOLDER
    names = sorted(filter(str.isdecimal, folder.disk.names_in(parent)), key=int)
    return [SentVersion(int(name), parent / name, _receipt(folder, parent / name)) for name in names]


def keep_sent(
    folder: DataFolder, shift: Shift, number: int, receipt: Receipt, contents: Mapping[str, str | bytes]
) -> None:
    """Raises ConflictError if another computer has taken the number."""
    target = folder.of(shift) / _FOLDER / f"{number:03d}"
    draft = target.with_name(f".{os.urandom(4).hex()}.tmp")
    try:
        with folder.disk.writing_in(draft):
            clear_drafts(target.parent)
            for name, content in {**contents, _RECEIPT: json.dumps(asdict(receipt), indent=1) + "\n"}.items():
                write_atomically(draft / name, content)
            try:
                rename(draft, target)
            except OSError:
                if target.exists():
                    raise ConflictError from None
                raise
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _receipt(folder: DataFolder, path: Path) -> Receipt | None:
    text = folder.disk.text(path / _RECEIPT)
    try:
        return restored(Receipt, parse_json(text or "", ""))
    except (InputError, ValueError):
        return None

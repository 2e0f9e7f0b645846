"""The versions that were sent. Each is a folder that appears whole, and is never written again."""

import json
import os
import shutil
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path

from domain.text import InputError
from paxplan.app import messages
from paxplan.app.storage.saved_day import Figures
from paxplan.app.storage.shapes import VERSION, restored
from postprocess.writers.files import write_atomically
from preprocess.readers.files import parse_json, read_text

_FOLDER, _RECEIPT = "enviados", "envio.json"


@dataclass(frozen=True)
class Receipt:
    sent_at: str
    content: str  # the digest of the day, the settings and the plan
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


def sent_versions(shift_folder: Path) -> list[SentVersion]:
    """The first one first."""
    try:
        folders = [path for path in (shift_folder / _FOLDER).iterdir() if path.name.isdecimal()]
    except OSError:
        return []
    versions = (SentVersion(int(folder.name), folder, _receipt(folder)) for folder in folders)
    return sorted(versions, key=lambda version: version.number)


def keep_sent(shift_folder: Path, content: str, figures: Figures, texts: dict[str, str]) -> None:
    receipt = Receipt(datetime.now().astimezone().isoformat(timespec="seconds"), content, figures)
    draft = shift_folder / _FOLDER / f".{os.urandom(4).hex()}.tmp"
    try:
        draft.mkdir(parents=True)
        for name, text in {**texts, _RECEIPT: json.dumps(asdict(receipt), indent=1) + "\n"}.items():
            write_atomically(draft / name, text)
        number = max((version.number for version in sent_versions(shift_folder)), default=0) + 1
        draft.rename(draft.with_name(f"{number:03d}"))  # fails if another computer took the number
    except OSError as error:
        raise InputError(messages.NOT_SAVED(folder=str(shift_folder), reason=error.strerror or "")) from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _receipt(folder: Path) -> Receipt | None:
    try:
        return restored(Receipt, parse_json(read_text(folder / _RECEIPT), ""))
    except (InputError, ValueError):
        return None

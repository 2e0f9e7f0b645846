"""Which plans of a shift became approved cases."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import datetime

from domain.text import InputError
from paxplan.app.storage.folder import DataFolder, Shift
from paxplan.app.storage.sent import SentVersion
from paxplan.app.storage.shapes import VERSION, restored
from postprocess.writers.files import write_atomically
from preprocess.readers.files import parse_json

_NOTE = "pagina.json"


@dataclass(frozen=True)
class Approval:
    sent: int  # the version's number, or 0 for a plan that was not sent
    nm: float
    content: str = ""  # `CheckedDay.content`; the first release did not keep it
    version: int = VERSION


def case_name(shift: Shift, earlier: int) -> str:
    return f"{shift.case_name}_{earlier + 1}" if earlier else shift.case_name


def approvals(folder: DataFolder, shift: Shift, versions: list[SentVersion]) -> list[Approval]:
    found: list[Approval] = []
    while folder.disk.has(case := folder.cases / case_name(shift, len(found))):
        try:
            found.append(restored(Approval, parse_json(folder.disk.text(case / _NOTE) or "", "")))
        except (InputError, ValueError):
            found.append(_by_its_figures(folder.disk.text(case / "meta.json") or "", versions))
    return found


def note_approval(folder: DataFolder, name: str, approval: Approval) -> None:
    with suppress(InputError):  # the case is kept, and its figures tell it too
        write_atomically(folder.cases / name / _NOTE, json.dumps(asdict(approval), indent=1) + "\n")


def _by_its_figures(meta_text: str, versions: list[SentVersion]) -> Approval:
    try:
        meta = json.loads(meta_text)
        nm, made = float(meta["metrics"]["total_distance_nm"]), datetime.fromisoformat(meta["created_at"])
    except (ValueError, KeyError, TypeError, RecursionError):
        return Approval(0, 0.0)
    alike = [it for it in versions if it.receipt and round(it.receipt.figures.nm, 3) == nm]
    before = [it for it in alike if it.time and it.time.replace(tzinfo=None) <= made.replace(tzinfo=None)]
    return Approval(before[-1].number if before else 0, nm)

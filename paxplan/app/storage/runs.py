"""Runs that are the same every day, each under its name: one file in the data folder."""

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, field

from domain.text import InputError
from paxplan.app import date_messages
from paxplan.app.storage.folder import DataFolder
from paxplan.app.storage.journal import History, Journal
from paxplan.app.storage.shapes import restored
from preprocess.readers.files import parse_json

_FILE, _VERSION = "rotinas.json", 1


@dataclass(frozen=True)
class Run:
    """Rows of the grids, by table, with each cell as typed."""

    name: str
    rows: dict[str, list[dict[str, str]]]


@dataclass(frozen=True)
class _Runs:
    runs: list[Run] = field(default_factory=list)
    version: int = _VERSION


def saved_runs(folder: DataFolder) -> list[Run]:
    return _runs_in(_journal(folder).glance().text) or []


def change_runs(folder: DataFolder, alter: Callable[[list[Run]], list[Run]]) -> None:
    def step(history: History) -> History:
        runs = _Runs(alter(_runs_in(history.now) or []))
        return history.then(json.dumps(asdict(runs), indent=1) + "\n")

    journal = _journal(folder)
    journal.change(journal.revision(), step, lambda _: "")


def _journal(folder: DataFolder) -> Journal:
    return Journal(folder.disk, folder.root / _FILE, lambda text: _runs_in(text) is not None)


def _runs_in(text: str) -> list[Run] | None:
    """None for damage. A file of a later release is refused, so that it is never written over."""
    try:
        data = parse_json(text, "")
    except InputError:
        return None
    if isinstance(data, dict) and isinstance(version := data.get("version"), int) and version > _VERSION:
        raise InputError(date_messages.NEWER_RUNS())
    try:
        return restored(_Runs, data).runs
    except ValueError:
        return None

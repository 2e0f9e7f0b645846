"""The data folder at work: every dossier is opened, judged and saved through here."""

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from functools import lru_cache

from domain.rules import Settings
from domain.text import InputError, Language
from paxplan.app import messages
from paxplan.app.storage.dossier import Dossier, dossier_from
from paxplan.app.storage.folder import DataFolder, Shift
from paxplan.app.storage.journal import History, Snapshot, digest
from paxplan.app.storage.settings import SettingsFile, settings_from
from paxplan.app.verdict import Verdict, figures_of
from postprocess.writers.plan_text import plan_text


@dataclass(frozen=True)
class Opened:
    """`verdict` is None for a shift that has not been started."""

    snapshot: Snapshot
    verdict: Verdict | None


class Desk:
    def __init__(self, folder: DataFolder, language: Language) -> None:
        self.folder, self.language = folder, language
        self.settings_file = SettingsFile(folder, language)

    def settings(self) -> Settings:
        return settings_from(self._settings_text())

    def judge(self, dossier: Dossier) -> Verdict:
        return verdict_on(replace(dossier, figures=None).to_text(), self._settings_text())

    def open(self, shift: Shift) -> Opened:
        journal = self.folder.journal(shift)
        snapshot = journal.read()
        verdict = self._judge_text(snapshot.text)
        journal.catch_up(snapshot, _plan_file(verdict))
        return Opened(snapshot, verdict)

    def save(self, shift: Shift, revision: str, dossier: Dossier, burst: str = "") -> str:
        """Gives the new revision."""
        report = self.judge(dossier).report
        text = replace(dossier, figures=figures_of(report) if report else None).to_text()
        return self.step(shift, revision, lambda history: history.then(text, burst))

    def step(self, shift: Shift, revision: str, step: Callable[[History], History]) -> str:
        return self.folder.journal(shift).change(revision, step, lambda it: _plan_file(self._judge_text(it)))

    def _judge_text(self, text: str) -> Verdict | None:
        return _verdict_on_file(text, self._settings_text()) if text else None

    def _settings_text(self) -> str:
        return self.settings_file.journal.glance().text


@lru_cache(maxsize=16)
def verdict_on(dossier_text: str, settings_text: str) -> Verdict:
    """One change is looked at several times: to save it, to write its plan, and to draw it."""
    dossier = dossier_from(dossier_text)
    if dossier is None:
        raise InputError(messages.CANNOT_KEEP())
    return Verdict(dossier, settings_from(settings_text), _field_digest(settings_text))


@lru_cache(maxsize=16)
def _verdict_on_file(text: str, settings_text: str) -> Verdict | None:
    """The file's figures come from the verdict, so they are no part of what is judged."""
    dossier = dossier_from(text)
    return verdict_on(replace(dossier, figures=None).to_text(), settings_text) if dossier else None


@lru_cache(maxsize=4)
def _field_digest(settings_text: str) -> str:
    field = asdict(settings_from(settings_text).field)
    return digest(json.dumps(field, sort_keys=True, default=_in_order))


def _in_order(members: frozenset[object]) -> list[str]:
    return sorted(json.dumps(member, default=_in_order) for member in members)


def _plan_file(verdict: Verdict | None) -> str:
    return plan_text(verdict.result) if verdict and verdict.result else ""

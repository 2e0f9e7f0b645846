"""What leaves the page. Each is the commands' own document."""

from dataclasses import replace

from domain.result import Result
from domain.text import InputError
from paxplan.app import messages
from paxplan.app.day_store import DayStore
from paxplan.app.standing import Standing
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.sent import SentVersion
from postprocess.writers.documents import DOCUMENTS


def result_to_send(standing: Standing, *, warned: bool) -> Result:
    if standing.result is None:
        raise InputError(messages.NO_PLAN())
    if standing.held and not warned:
        raise InputError(messages.HAS_FAULTS())
    return standing.result


def kinds_of(result: Result) -> list[str]:
    return [kind for kind in DOCUMENTS if kind != "corrections" or (result.changes and result.changes.boats)]


def written(kind: str, result: Result, standing: Standing) -> str | bytes:
    """The day's workbook says which of its limits are not the date's usual ones."""
    if kind == "day":
        from postprocess.writers.template import template_workbook

        return template_workbook(standing.checked.settings, standing.checked.sound_day())
    return DOCUMENTS[kind].write(result)


def as_it_stands(store: DayStore, standing: Standing, kind: str, *, warned: bool) -> str | bytes:
    """A plan that was sent has the documents that it was sent with."""
    result = result_to_send(standing, warned=warned)
    kept = _kept(store, standing.versions[-1], kind) if standing.is_sent and kind != "day" else None
    return kept or written(kind, result, standing)


def as_it_was_sent(store: DayStore, shift: Shift, version: SentVersion, kind: str) -> str | bytes:
    """The first release kept only the message and the plan, so its others are written from its day."""
    if kept := _kept(store, version, kind):
        return kept
    checked = store.as_sent(version, shift)
    if checked is None or checked.result is None:
        raise InputError(messages.FILE_GONE(file=str(version.folder / DOCUMENTS[kind].file_name)))
    return DOCUMENTS[kind].write(replace(checked.result, version=version.number))


def papers_of(store: DayStore, version: SentVersion) -> list[str]:
    """The names of the files that only some versions have, such as corrections and lists of names."""
    usual = {it.file_name for kind, it in DOCUMENTS.items() if kind != "corrections"}
    names = set(store.folder.disk.names_in(version.folder)) - usual
    return sorted(name for name in names if name.endswith((".txt", ".html", ".xlsx", ".xlsm", ".csv")))


def _kept(store: DayStore, version: SentVersion, kind: str) -> str | bytes | None:
    path, disk = version.folder / DOCUMENTS[kind].file_name, store.folder.disk
    content = disk.content(path)
    if content is None or path.suffix == ".xlsx":
        return content
    return content.decode("utf-8", "replace").replace("\r\n", "\n")

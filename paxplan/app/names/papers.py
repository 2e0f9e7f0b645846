"""The documents that are lists of names."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Literal

from domain.result import Result
from domain.text import InputError
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import DayStore
from paxplan.app.documents import result_to_send
from paxplan.app.feature import Download, View
from paxplan.app.name_list import messages
from paxplan.app.name_list.seated import SeatedDay, seated_day
from paxplan.app.storage.folder import Shift
from postprocess.writers.filled_list import filled_list, filled_suffix
from postprocess.writers.name_lists import lists_html
from postprocess.writers.wording import edition_of

_ONLY: Mapping[str, Literal["trips", "places"]] = {"trips": "trips", "places": "places"}


def filled_copy(view: View) -> Download:
    seated, result = _to_send(view)
    content, suffix = _filled(view.store, seated, returns="returns" in view.values)
    return Download(_name("lista-preenchida", seated.shift, result) + suffix, content)


def printed_lists(view: View) -> Download:
    seated, result = _to_send(view)
    only = _ONLY.get(view.values.get("only", ""))
    return Download(f"{_name('listas', seated.shift, result)}.html", _lists(seated, result, only))


def to_keep(store: DayStore, shift: Shift, checked: CheckedDay, result: Result) -> Mapping[str, str | bytes]:
    """With a version that is being sent. A list that cannot be read or filled does not stop that."""
    kept: dict[str, str | bytes] = {}
    with suppress(InputError):
        if seated := seated_day(store, shift, checked):
            kept["listas.html"] = _lists(seated, result, None)
            content, suffix = _filled(store, seated, returns=shift.pickup)
            kept[f"lista-preenchida{suffix}"] = content
    return kept


def _to_send(view: View) -> tuple[SeatedDay, Result]:
    shift = view.address.shift
    result = result_to_send(
        view.judged, warned=view.address.details.get("despite") == view.store.open(shift).seal
    )
    if (seated := seated_day(view.store, shift, view.started)) is None:
        raise InputError(messages.NO_LIST())
    return seated, result


def _name(stem: str, shift: Shift, result: Result) -> str:
    return f"{stem}-{shift.case_name}" + (f"-v{result.version}" if result.version else "")


def _filled(store: DayStore, seated: SeatedDay, *, returns: bool) -> tuple[bytes, str]:
    part = seated.part
    content = store.attachment(seated.shift.date, part.attachment)
    return filled_list(seated.seating, content, part.file, returns=returns, clear=part.afresh), filled_suffix(
        content
    )


def _lists(seated: SeatedDay, result: Result, only: Literal["trips", "places"] | None) -> str:
    """A pickup's lists leave the morning's trips out."""
    trips = result.plan.trips if seated.shift.pickup else None
    return lists_html(seated.seating, seated.checked.settings, edition_of(result), only, trips)

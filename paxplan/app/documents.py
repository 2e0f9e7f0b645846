"""What leaves the page. Each is the commands' own document."""

from collections.abc import Callable
from dataclasses import dataclass

from domain.result import Result
from domain.text import InputError
from paxplan.app import messages
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import checked_day_of
from paxplan.app.storage.folder import DAY_FILE, SETTINGS_FILE
from paxplan.app.storage.sent import SentVersion
from postprocess.writers.plan_text import plan_text
from postprocess.writers.platforms import platform_list
from postprocess.writers.report import report_html
from postprocess.writers.skippers import skippers_message
from postprocess.writers.template import template_workbook
from postprocess.writers.timetable import timetable_workbook
from preprocess.readers import files, limits

MESSAGE_FILE = "mensagem.txt"


@dataclass(frozen=True)
class Document:
    stem: str
    suffix: str
    write: Callable[[Result], str | bytes]


DOCUMENTS = {
    "message": Document("mensagem", ".txt", skippers_message),
    "timetable": Document("programacao", ".xlsx", timetable_workbook),
    "report": Document("relatorio", ".html", report_html),
    "platforms": Document("plataformas", ".txt", platform_list),
    "plan": Document("plano", ".txt", plan_text),
    "day": Document("dia", ".xlsx", lambda it: template_workbook(it.report.day.settings, it.report.day)),
}


def checked_as_sent(version: SentVersion) -> CheckedDay:
    """Under the settings of that time."""
    day, settings = (
        files.read_text(version.folder / it, limits.SETTINGS_BYTES) for it in (DAY_FILE, SETTINGS_FILE)
    )
    return checked_day_of(day, settings)


def result_to_send(checked: CheckedDay | None, *, warned: bool) -> Result:
    if checked is None or checked.result is None:
        raise InputError(messages.NO_PLAN())
    if checked.needs_warning and not warned:
        raise InputError(messages.HAS_FAULTS())
    return checked.result

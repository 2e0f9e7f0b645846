"""The documents of a plan: the one list, for the commands and the page alike.

A writer is imported only when its document is asked for, since workbooks and templates are slow to load.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from domain.result import Result


@dataclass(frozen=True)
class Document:
    stem: str
    suffix: str
    write: Callable[[Result], str | bytes]

    @property
    def file_name(self) -> str:
        return self.stem + self.suffix


def _plan(result: Result) -> str:
    from postprocess.writers.plan_text import plan_text

    return plan_text(result)


def _message(result: Result) -> str:
    from postprocess.writers.skippers import skippers_message

    return skippers_message(result)


def _timetable(result: Result) -> bytes:
    from postprocess.writers.timetable import timetable_workbook

    return timetable_workbook(result)


def _programme(result: Result) -> bytes:
    from postprocess.writers.programme import programme_workbook

    return programme_workbook(result)


def _report(result: Result) -> str:
    from postprocess.writers.report import report_html

    return report_html(result)


def _platforms(result: Result) -> str:
    from postprocess.writers.platforms import platform_list

    return platform_list(result)


def _corrections(result: Result) -> str:
    from postprocess.writers.corrections import corrections_text

    return corrections_text(result)


def _day(result: Result) -> bytes:
    from postprocess.writers.template import template_workbook

    return template_workbook(result.report.day.settings, result.report.day)


DOCUMENTS: Mapping[str, Document] = {
    "message": Document("mensagem", ".txt", _message),
    "timetable": Document("programacao", ".xlsx", _timetable),
    "programme": Document("programacao-oficial", ".xlsx", _programme),
    "report": Document("relatorio", ".html", _report),
    "platforms": Document("plataformas", ".txt", _platforms),
    "corrections": Document("correcoes", ".txt", _corrections),  # says something only after a replan
    "plan": Document("plano", ".txt", _plan),
    "day": Document("dia", ".xlsx", _day),
}

"""`paxplan compare`."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import get_args

from domain.list_notes import rows_left_out
from domain.result import Report, Result, Severity
from domain.rules import RuleSet
from domain.text import Language
from domain.units import wall_clock
from paxplan.api import check, solve
from paxplan.cli.messages import results, tables
from paxplan.cli.process import DONE, FAULT
from paxplan.cli.request import Request
from paxplan.cli.screen import ALARM, Screen, Words
from paxplan.cli.stopping import stop_on_signals
from paxplan.cli.summary import left_banner, lines_of, priority_arrivals
from postprocess.writers.json_result import VERSION, result_json
from postprocess.writers.wording import decimal
from preprocess.readers import read_plan


def run(request: Request, screen: Screen) -> int:
    day = request.read_day()
    typed = [(_label(path, request), Result(check(day, read_plan(path, day)))) for path in request.plans]
    methods: tuple[RuleSet, ...] = ("best",) if day.pickup else get_args(RuleSet)  # v4 and v5 plan mornings
    import_module("cp.engine")  # or the first method's seconds would include loading the solver
    with stop_on_signals() as stop:
        stop.searching = True
        columns: list[tuple[str, Result]] = [
            (rules, solve(day, replace(request.options(), rules=rules), None, stop))
            for rules in screen.track(methods, tables.COMPARING())
        ]
    columns += typed
    if screen.json:
        plans = [
            {"name": name, "rules_bent": _counts(result)[Severity.BENT]}
            | result_json(result, screen.language)
            for name, result in columns
        ]
        screen.emit({"version": VERSION, "plans": plans})
    else:
        _show(columns, screen)
    best = columns[0][1].report
    if best.unserved:
        screen.warn(left_banner(best))
    return DONE if best.ok and not rows_left_out(day.notes) else FAULT


def _label(path: Path, request: Request) -> str:
    """The file's name, with its folders only if another plan has the same one."""
    return path.name if [other.name for other in request.plans].count(path.name) == 1 else str(path)


def _counts(result: Result) -> Counter[Severity]:
    """Every plan is measured by the default rules, which the v4 method does not know."""
    report = result.report if result.rules == "best" else check(result.report.day, result.plan)
    return Counter(finding.severity for finding in report.findings)


def _show(columns: Sequence[tuple[str, Result]], screen: Screen) -> None:
    for name, result in columns:
        screen.section(
            name, [*lines_of(result.report), *result.notes, *result.report.messages(Severity.FAULT)]
        )
    screen.section(results.NOTES(), columns[0][1].report.day.notes)
    screen.say()
    cells = [_column(result, screen.language) for _, result in columns]
    rows = [[label, *(column[index][1] for column in cells)] for index, (label, _) in enumerate(cells[0])]
    anyone_left = any(result.report.unserved for _, result in columns)
    screen.table([["", *(name for name, _ in columns)], *rows], [ALARM * anyone_left, *[""] * len(rows)])


def _pickup_rows(report: Report) -> list[tuple[Words, Words]]:
    starts = [trip.departs for trip in report.plan.planned]
    return [
        (tables.UNSHELTERED(), str(sum(report.unsheltered.values()))),
        (tables.FIRST_START(), wall_clock(min(starts)) if starts else "-"),
        (tables.ENDS(), wall_clock(report.ends) if starts else "-"),
    ]


def _column(result: Result, language: Language) -> list[tuple[Words, Words]]:
    report, typed, counts = result.report, result.status == "checked", _counts(result)
    if typed:
        status = tables.TYPED if report.ok else tables.FAULTY
    elif result.status == "optimal":
        status = tables.METHOD if result.rules == "v4" else tables.PROVEN
    else:
        status = tables.UNPROVEN
    return [
        (tables.PAX_LEFT(), str(report.pax_left)),
        (tables.MILES(), decimal(report.total_nm, 2, language)),
        (tables.BOATS(), str(len(report.boats_used))),
        *(_pickup_rows(report) if report.day.pickup else [(tables.SERVICE(), str(report.service))]),
        (tables.WAITING(), str(report.waiting)),
        *((tables.REACHES(place=place), time) for place, time in priority_arrivals(report).items()),
        (tables.LAST_RESORTS(), str(counts[Severity.LAST_RESORT])),
        (tables.BENT(), str(counts[Severity.BENT])),
        (tables.BROKEN(), str(counts[Severity.RULE])),
        (tables.SECONDS(), "-" if typed else decimal(result.seconds, 1, language)),
        (tables.STATUS(), status()),
    ]

"""`paxplan cases add` and `paxplan cases run`."""

import math
from collections.abc import Sequence

from domain.text import Language
from paxplan import case_messages as cases
from paxplan.cases import CaseOutcome, add_case, find_cases, run_case
from paxplan.cli.commands.check import checked
from paxplan.cli.messages import results, tables
from paxplan.cli.process import DONE, FAULT
from paxplan.cli.request import Request
from paxplan.cli.screen import ALARM, CAUTION, GOOD, Screen, Words
from paxplan.cli.summary import conclude, lines_of
from postprocess.writers.json_result import VERSION, Json, message_json, result_json
from postprocess.writers.wording import decimal


def add(request: Request, screen: Screen) -> int:
    result = checked(request)
    if not result.report.ok:
        conclude(result, screen, more={"case": None})
        screen.warn(cases.REFUSED())
        return FAULT
    # A day taken from another library is called "input", and its folder has the real name.
    usual = request.day.resolve().parent.name if request.day.stem == "input" else request.day.stem
    folder = add_case(
        request.library, request.name or usual, request.day, result.report, request.read_settings()
    )
    conclude(result, screen, more={"case": str(folder)})
    screen.say(cases.STORED(folder=str(folder)), GOOD)
    return DONE


def run(request: Request, screen: Screen) -> int:
    settings, folders = request.read_settings(), find_cases(request.library)
    outcomes = [
        run_case(path, settings, request.options()) for path in screen.track(folders, cases.RUNNING())
    ]
    passed = sum(not outcome.failures for outcome in outcomes)
    all_passed = passed == len(outcomes)
    if screen.json:
        records = [_record(outcome, screen.language) for outcome in outcomes]
        screen.emit(
            {"version": VERSION, "ok": all_passed, "passed": passed, "total": len(records), "cases": records}
        )
    else:
        _show(outcomes, screen, request.details)
        screen.section(results.NOTES(), settings.notes, CAUTION)
        screen.say(f"\n{passed}/{len(outcomes)} OK", GOOD if all_passed else ALARM)
    return DONE if all_passed else FAULT


def _show(outcomes: Sequence[CaseOutcome], screen: Screen, details: bool) -> None:
    titles = (tables.CASE, tables.LEFT, tables.NM, tables.APPROVED, tables.SERVICE_SHORT, tables.APPROVED)
    heading: list[Words] = [*(title() for title in titles), "s", ""]
    rows = [_row(outcome, screen.language) for outcome in outcomes]
    screen.table([heading, *rows], [ALARM if it.failures else "" for it in outcomes])
    for outcome in outcomes:
        lines: list[Words] = list(outcome.failures)
        if details and outcome.result and outcome.approved:
            nm, service = outcome.approved.most_nm, math.ceil(outcome.approved.least_service)
            pickup = outcome.result.report.day.pickup
            limits = cases.PICKUP_LIMITS(nm=nm) if pickup else cases.LIMITS(nm=nm, service=service)
            lines += [*lines_of(outcome.result.report), limits, *outcome.result.warnings]
        screen.section(outcome.name, lines, ALARM if outcome.failures else "")


def _row(outcome: CaseOutcome, language: Language) -> list[Words]:
    approved, result = outcome.approved, outcome.result
    if not approved or not result:
        return [outcome.name, *"------", cases.UNREADABLE()]
    report = result.report
    return [
        outcome.name,
        str(report.pax_left),
        decimal(report.total_nm, 2, language),
        decimal(approved.nm, 2, language),
        *(("-", "-") if report.day.pickup else (str(report.service), f"{approved.service:.0f}")),
        decimal(result.seconds, 1, language),
        cases.FAILED() if outcome.failures else "OK",
    ]


def _record(outcome: CaseOutcome, language: Language) -> Json:
    approved = outcome.approved
    return {
        "name": outcome.name,
        "ok": not outcome.failures,
        "failures": [message_json(failure, language) for failure in outcome.failures],
        "approved": {"total_nm": approved.nm, "service": approved.service} if approved else None,
        "result": result_json(outcome.result, language) if outcome.result else None,
    }

"""A plan, as the dispatcher sees it on the screen."""

import sys
from collections.abc import Iterator, Mapping

from domain.result import Report, Result, Severity
from domain.text import Language, Message
from domain.timing import timeline
from domain.units import wall_clock
from paxplan.cli.messages import results
from paxplan.cli.outputs import Outputs
from paxplan.cli.process import BAD_INPUT, DONE, FAULT
from paxplan.cli.screen import ALARM, CAUTION, GOOD, STRONG, Screen, is_terminal
from paxplan.messages import SLACK_SPENT
from postprocess.check.messages import HELD_FOR_WINDOW, LEFT_BEHIND, WISH_NOT_MET
from postprocess.writers.wording import gap_percent, shown_line

_BANNER = "!" * 70
_LONG_WAIT_MINUTES = 30


def conclude(
    result: Result, screen: Screen, outputs: Outputs | None = None, more: Mapping[str, object] | None = None
) -> int:
    """Show the result, with whatever is wrong last, where the eye rests. Gives the exit code."""
    report, problems = result.report, outputs.problems if outputs else []
    if screen.json:
        emit(result, screen, outputs, more)
    else:
        _show_plan(result, screen)
        screen.say()
        screen.say(*_verdict(result, screen.language))
        for path in outputs.written.values() if outputs else ():
            screen.say(results.SAVED(path=str(path)))
        _show_left_behind(result, screen)
    for problem in problems:
        screen.warn(problem)
    if report.unserved and (screen.json or not is_terminal(sys.stdout)):  # nobody may be reading it
        screen.warn(results.LEFT_BANNER(count=report.pax_left))
    return BAD_INPUT if problems else DONE if report.ok else FAULT


def emit(result: Result, screen: Screen, outputs: Outputs | None, more: Mapping[str, object] | None) -> None:
    from postprocess.writers.json_result import message_json, result_json

    value = result_json(result, screen.language) | dict(more or {})
    if outputs:
        value["files"] = {kind: str(path) for kind, path in outputs.written.items()}
        value["errors"] = [message_json(problem, screen.language) for problem in outputs.problems]
    screen.emit(value)


def lines_of(report: Report) -> list[str]:
    return [shown_line(trip, report.day) for trip in report.plan.trips]


def priority_arrivals(report: Report) -> dict[str, str]:
    """When each place with a priority and with demand is reached, the most urgent first."""
    day, short = report.day, {move.destination for move in report.unserved}
    wanted = {place for _, place in day.wanted()}
    return {
        f"{place} (P{priority})": wall_clock(report.arrivals[place])
        if place in report.arrivals.keys() - short
        else "-"
        for place, priority in sorted(day.priorities.items(), key=lambda item: item[1])
        if place in wanted
    }


def _show_plan(result: Result, screen: Screen) -> None:
    report = result.report
    screen.say("\n".join(lines_of(report)) or results.NO_TRIPS(), STRONG)
    screen.say()
    for line in _figures(report):
        screen.say(line)
    notes = (*report.day.notes, *report.plan.notes, *result.notes, *report.messages(Severity.NOTE))
    faults = [fault for fault in report.messages(Severity.FAULT) if fault.template is not LEFT_BEHIND]
    screen.section(results.WAITS(), _waits(report))
    screen.section(results.NOTES(), [note for note in notes if note.template is not WISH_NOT_MET], CAUTION)
    for hint in _hints(result):
        screen.say(hint, CAUTION)
    screen.section(results.WISHES(), [note for note in notes if note.template is WISH_NOT_MET], CAUTION)
    screen.section(results.BROKEN(), report.messages(Severity.RULE), CAUTION)
    screen.section(results.BENT(), report.messages(Severity.BENT), CAUTION)
    if not report.unserved:
        screen.section(results.WHY(), result.reasons)
    _show_alternatives(result, screen)
    screen.section(results.FAULTS(), faults, ALARM)


def _figures(report: Report) -> Iterator[Message]:
    carried = sum(report.carried.values())
    yield results.FIGURES(
        nm=report.total_nm, pax=carried, wanted=carried + report.pax_left, boats=len(report.boats_used)
    )
    yield results.MEASURES(cost=report.cost, service=report.service)
    if report.in_port:
        yield results.IN_PORT(boats=report.in_port)
    if arrivals := _arrivals(report):
        yield results.PRIORITIES(arrivals=arrivals)


def _arrivals(report: Report) -> tuple[str, ...]:
    return tuple(f"{place} {time}" for place, time in priority_arrivals(report).items())


def _waits(report: Report) -> Iterator[Message]:
    for trip in report.plan.trips:
        times = timeline(trip, report.day.settings)
        for call, at, aboard in zip(trip.calls[1:], times[1:], trip.loads, strict=False):
            if call.wait:
                yield results.WAIT(
                    boat=trip.boat.name,
                    wait=call.wait,
                    place=call.place,
                    time=wall_clock(at.arrives),
                    pax=aboard,
                )


def _hints(result: Result) -> Iterator[Message]:
    """Where the rules give a plan that a dispatcher may not want, the flag that changes it."""
    if result.status == "checked" or result.rules == "v4":
        return
    day, trips = result.report.day, result.plan.planned
    waits = (
        call.wait for trip in trips for call, pax in zip(trip.calls[1:], trip.loads, strict=False) if pax
    )
    if day.rules.max_wait is None and max(waits, default=0) > _LONG_WAIT_MINUTES:
        yield results.HINT_MAX_WAIT()
    held = {note.fields["boat"] for note in result.warnings if note.template is HELD_FOR_WINDOW}
    calls = (call for trip in trips if trip.boat.name in held for call in trip.calls)
    if any(call.landing and call.place not in day.windows for call in calls) and not _spent_slack(result):
        yield results.HINT_SLACK()


def _spent_slack(result: Result) -> bool:
    return any(note.template is SLACK_SPENT for note in result.notes)


def _show_alternatives(result: Result, screen: Screen) -> None:
    if len(result.alternatives) == 1:
        screen.say()
        screen.say(results.NO_ALTERNATIVE())
        return
    for number, other in enumerate(result.alternatives, start=1):
        title = results.ALTERNATIVE if number > 1 else results.FIRST_ALTERNATIVE
        arrivals = [results.PRIORITIES(arrivals=_arrivals(other))] if _arrivals(other) else []
        heading = title(number=number, nm=other.total_nm, boats=len(other.boats_used), service=other.service)
        screen.section(heading, [*arrivals, *(lines_of(other) if number > 1 else ())])


def _verdict(result: Result, language: Language) -> tuple[Message, str]:
    """Nothing is green while anyone is left behind."""
    report, seconds = result.report, result.seconds
    fine = GOOD if report.ok else CAUTION
    if result.status == "checked":
        if not report.ok:
            return results.HAS_FAULTS(count=len(report.messages(Severity.FAULT))), ALARM
        warnings = len(report.messages(Severity.RULE, Severity.BENT))
        return (results.PASSES_WITH(count=warnings), CAUTION) if warnings else (results.PASSES(), GOOD)
    if result.rules == "v4":
        done = result.status == "optimal"
        return (results.V4_PLAN(seconds=seconds), fine) if done else (results.V4_UNFINISHED(), CAUTION)
    if result.status == "optimal":
        return (results.OPTIMAL_V5 if result.rules == "v5" else results.OPTIMAL)(seconds=seconds), fine
    if _spent_slack(result):
        return results.SLACK_USED(seconds=seconds), fine
    if result.gap is None:
        return results.NO_GAP(seconds=seconds), CAUTION
    return results.GAP(seconds=seconds, gap=gap_percent(result.gap, language)), CAUTION


def _show_left_behind(result: Result, screen: Screen) -> None:
    report = result.report
    if report.unserved:
        groups = [
            results.GROUP(count=m.count, origin=m.origin, place=m.destination or "") for m in report.unserved
        ]
        screen.say(f"\n{_BANNER}", ALARM)
        screen.say(results.LEFT_BANNER(count=report.pax_left), ALARM)
        for line in (*groups, *result.reasons):
            screen.say(f"  {screen.text(line)}", ALARM)
        screen.say(_BANNER, ALARM)

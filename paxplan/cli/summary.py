"""A plan, as the dispatcher sees it on the screen."""

import sys
from collections.abc import Iterator, Mapping
from dataclasses import replace

from domain.list_notes import rows_left_out
from domain.result import Report, Result, Severity
from domain.text import Language, Message
from domain.timing import timeline
from domain.units import clock, nautical_miles, wall_clock
from paxplan.cli.date_summary import scope_of_proof, show_changes, show_moves, show_tide
from paxplan.cli.messages import dates, results, seat
from paxplan.cli.outputs import Outputs
from paxplan.cli.pickup_day import show_pickup_day
from paxplan.cli.process import BAD_INPUT, DONE, FAULT
from paxplan.cli.screen import ALARM, CAUTION, GOOD, STRONG, Screen, is_terminal
from paxplan.messages import SLACK_SPENT
from postprocess.check.messages import LEFT_BEHIND, WISH_NOT_MET
from postprocess.writers.answer import answer, away_from_home, whereabouts
from postprocess.writers.wording import gap_percent, idle_boats, shown_line

_BANNER = "!" * 70


def conclude(
    result: Result,
    screen: Screen,
    outputs: Outputs | None = None,
    more: Mapping[str, object] | None = None,
    *,
    stopped: bool = False,
) -> int:
    """Show the result, with whatever is wrong last, where the eye rests. Gives the exit code."""
    report, problems = result.report, outputs.problems if outputs else []
    if screen.json:
        emit(result, screen, outputs, more)
    else:
        screen = replace(screen, terminal=report.day.field.terminal)
        show_answer(result, screen)
        if unchecked := report.day.tide and report.day.tide.unchecked:
            screen.say(unchecked, ALARM)
        # Once boats have sailed, where they lay and who waited is no longer so.
        if report.day.pickup and not report.plan.replanned:
            show_pickup_day(report.day, screen)
        if report.day.pickup or unchecked:
            screen.say()
        _show_plan(result, screen)
        show_changes(result, screen)
        screen.say()
        if stopped:
            screen.say(results.STOPPED())
        screen.say(*_verdict(result, screen.language))
        for line in scope_of_proof(result):
            screen.say(line)
        for path in outputs.written.values() if outputs else ():
            screen.say(results.SAVED(path=str(path)))
        _show_left_behind(result, screen)
    for problem in problems:
        screen.warn(problem)
    if report.unserved and (screen.json or not is_terminal(sys.stdout)):  # nobody may be reading it
        screen.warn(left_banner(report))
    if out := rows_left_out(report.day.notes):
        screen.warn(seat.OUT_OF_THE_PLAN(count=len(out)))
        screen.warn("\n".join(f"  {screen.text(row)}" for row in out))
    return BAD_INPUT if problems else DONE if report.ok and not out else FAULT


def emit(result: Result, screen: Screen, outputs: Outputs | None, more: Mapping[str, object] | None) -> None:
    from postprocess.writers.json_result import message_json, result_json

    value = result_json(result, screen.language) | dict(more or {})
    if outputs:
        value["files"] = {kind: str(path) for kind, path in outputs.written.items()}
        value["errors"] = [message_json(problem, screen.language) for problem in outputs.problems]
    screen.emit(value)


def show_answer(result: Result, screen: Screen) -> None:
    """Only a pickup has one."""
    if pickup := result.report.day.pickup:
        screen.say(answer(result, pickup), GOOD if result.report.ok else ALARM)


def left_banner(report: Report) -> Message:
    if exposed := sum(report.unsheltered.values()):
        return results.UNSHELTERED_BANNER(count=report.pax_left, exposed=exposed)
    return results.LEFT_BANNER(count=report.pax_left)


def lines_of(report: Report) -> list[str]:
    return [shown_line(trip, report.day) for trip in report.plan.trips]


def priority_arrivals(report: Report) -> dict[str, str]:
    """When each place with a priority and with demand is reached in a morning, the most urgent first."""
    if report.day.pickup:
        return {}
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
    show_moves(report, screen)
    show_tide(report, screen)
    told = (*report.day.notes, *report.plan.notes, *result.notes, *report.messages(Severity.NOTE))
    notes = [note for note in told if not (report.day.tide and note == report.day.tide.unchecked)]
    faults = [fault for fault in report.messages(Severity.FAULT) if fault.template is not LEFT_BEHIND]
    screen.section(results.WAITS(), _waits(report))
    screen.section(results.NOTES(), [note for note in notes if note.template is not WISH_NOT_MET], CAUTION)
    screen.section(results.ADVICE(), result.advice, CAUTION)
    screen.section(results.WISHES(), [note for note in notes if note.template is WISH_NOT_MET], CAUTION)
    screen.section(results.BROKEN(), report.messages(Severity.RULE), CAUTION)
    screen.section(results.LAST_RESORTS(), report.messages(Severity.LAST_RESORT), CAUTION)
    screen.section(results.BENT(), report.messages(Severity.BENT), CAUTION)
    if not report.unserved:
        screen.section(results.WHY(), result.reasons)
    screen.section(
        dates.FOR_THE_COORDINATOR(), dict.fromkeys(cure.note for cure in result.cures if cure.note)
    )
    _show_alternatives(result, screen)
    screen.section(results.FAULTS(), faults, ALARM)


def _figures(report: Report) -> Iterator[Message]:
    carried = sum(report.carried.values())
    yield results.FIGURES(
        nm=report.total_nm, pax=carried, wanted=carried + report.pax_left, boats=len(report.boats_used)
    )
    if not report.day.pickup:
        yield results.MEASURES(cost=report.cost, service=report.service)
    elif report.plan.planned:
        yield results.PICKUP_MEASURES(cost=report.cost, ends=clock(report.ends))
    if report.empty_distance:
        yield dates.EMPTY_RUNS(nm=nautical_miles(report.empty_distance))
    in_port, offshore = idle_boats(report)
    if in_port:
        yield results.IN_PORT(boats=in_port)
    if offshore:
        yield results.IDLE_OFFSHORE(boats=offshore)
    if arrivals := _arrivals(report):
        yield results.PRIORITIES(arrivals=arrivals)


def _arrivals(report: Report) -> tuple[str, ...]:
    return tuple(f"{place} {time}" for place, time in priority_arrivals(report).items())


def _waits(report: Report) -> Iterator[Message]:
    for trip in report.plan.trips:
        times = timeline(trip, report.day.settings)
        for call, at, aboard in zip(trip.calls, times, (0, *trip.loads), strict=False):
            if call.wait:
                yield results.WAIT(
                    boat=trip.boat.name,
                    wait=call.wait,
                    place=call.place,
                    time=wall_clock(at.arrives),
                    pax=aboard,
                )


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
            return results.HAS_FAULTS(count=len(report.messages(Severity.FAULT)) or 1), ALARM
        warnings = len(report.messages(Severity.RULE, Severity.LAST_RESORT, Severity.BENT))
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


def _those_left(report: Report) -> list[Message]:
    if report.day.pickup:
        return list(whereabouts(report).values())
    return [results.GROUP(count=m.count, origin=m.origin, place=m.destination or "") for m in report.unserved]


def _show_left_behind(result: Result, screen: Screen) -> None:
    report = result.report
    if report.unserved:
        screen.say(f"\n{_BANNER}", ALARM)
        screen.say(left_banner(report), ALARM)
        for line in (*_those_left(report), *result.reasons):
            screen.say(f"  {screen.text(line)}", ALARM)
        screen.say(_BANNER, ALARM)
    if away := away_from_home(report):
        groups = [dates.AWAY(place=it.origin, count=it.count, home=it.destination or "") for it in away]
        screen.section(dates.AWAY_BANNER(count=sum(move.count for move in away)), groups, ALARM)

"""Planning again once boats are at sea: what has begun is a fact, and as little else changes as can."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from threading import Event

from domain.cut import Cut, same_calls
from domain.day import Day
from domain.plan import Plan, Trip
from domain.result import Report, Result, Severity
from domain.roster import earliest_start
from domain.search import Options
from domain.text import Message, Template
from domain.timing import timeline
from domain.units import clock
from paxplan import pipeline
from paxplan.whole_date import OnImprovement, check, solve_moves, with_rounds
from postprocess.changes import changes_between
from postprocess.check import broken_rules
from postprocess.check.date import MOVE_LEFT, NIGHT_SHIFT_LEFT
from postprocess.check.messages import LEFT_BEHIND
from postprocess.check.pickup_messages import AFTER_DEADLINE
from preprocess.events import read_events
from preprocess.remainder import changed_alike, remainder
from preprocess.replanned import with_rows_in_time
from preprocess.under_way import AtSea, at_sea, can_land

_DEFAULTS = Options()
_NOTHING_BETTER = Template(
    "replan_nothing_better",
    "No better plan was found in the time, so the boats go on with the orders that they have. A longer "
    "search may carry more.",
    "Nenhum plano melhor foi encontrado a tempo, então os barcos seguem as ordens que já têm. Uma busca mais "
    "longa pode levar mais gente.",
)
_LEFT = (LEFT_BEHIND, MOVE_LEFT, NIGHT_SHIFT_LEFT)
_FIRST_SHARE = 0.7  # of the time, on a date with moves


def replan(
    day: Day,
    plan: Plan,
    now: int | str,
    *,
    without: Sequence[str] = (),
    at: Sequence[str] = (),
    afresh: bool = False,
    options: Options = _DEFAULTS,
    on_improvement: OnImprovement = None,
    stop: Event | None = None,
) -> Result:
    """`day` is as it is wanted now, and `plan` what the skippers hold. The result has the sailed part too."""
    began = time.monotonic()
    minute, broken, places = read_events(day, plan, now, without, at)
    options = replace(options, rules="best" if options.rules == "v4" else options.rules)
    day = with_rows_in_time(day, plan, minute)
    sent = check(day, plan, options.rules)
    state = at_sea(day, sent.plan, minute, broken, places)

    def answer(result: Result, report: Report) -> Result:
        changes = changes_between(day, sent.plan, report.plan, minute)
        # The proof is about what remained, so it stands only if the whole plan is sound too.
        unsound = any(it.template not in (AFTER_DEADLINE, *_LEFT) for it in broken_rules(report))
        status = "feasible" if result.status == "optimal" and unsound else result.status
        seconds = time.monotonic() - began
        return replace(result, report=report, status=status, changes=changes, seconds=seconds)

    def announce(result: Result) -> None:
        assert on_improvement
        if not _is_worse(whole := _whole(day, state, result.report, options), as_sent):
            on_improvement(answer(result, whole))

    as_sent = check(day, _as_sent(day, state), options.rules) if broken or places or not sent.ok else sent
    carrying_on = Result(as_sent, "feasible", options.rules)
    if not afresh and _needs_no_other_plan(as_sent):
        result, report = Result(as_sent, rules=options.rules), as_sent
    else:
        share = replace(options, time_limit=options.time_limit * _FIRST_SHARE) if day.moves else options
        if on_improvement and not broken_rules(as_sent):
            on_improvement(answer(carrying_on, as_sent))
        rest = remainder(day, state, afresh=afresh)
        result = pipeline.solve(rest, share, announce if on_improvement else None, stop)
        report = _whole(day, state, result.report, options)
        others = (_whole(day, state, other, options) for other in result.alternatives)
        cures = (replace(cure, day=changed_alike(day, rest, cure.day)) for cure in result.cures)
        result = replace(result, alternatives=tuple(others), cures=tuple(it for it in cures if it.day != day))
        if _is_worse(report, as_sent):
            result, report = replace(carrying_on, notes=(_NOTHING_BETTER(),)), as_sent
    if day.moves and not report.ok:
        moves = _moves_again(day, report, minute, options, began + options.time_limit, stop)
        result, report = with_rounds(result, moves.rounds), moves.report
    result = answer(result, report)
    if on_improvement:
        on_improvement(result)
    return result


def _is_worse(report: Report, than: Report) -> bool:
    """A search that was cut short may not even match the boats' going on with the orders that they have."""

    def harm(it: Report) -> tuple[bool, int, int]:
        unsound = set(broken_rules(it)).intersection(_faults_but_of_moves(it))
        return bool(unsound), sum(it.unsheltered.values()), _left_but_of_moves(it)

    return harm(report) > harm(than)


def _needs_no_other_plan(report: Report) -> bool:
    return not (_left_but_of_moves(report) or _faults_but_of_moves(report))


def _left_but_of_moves(report: Report) -> int:
    return report.pax_left - sum(move.count for move in report.missed_moves)


def _faults_but_of_moves(report: Report) -> list[Message]:
    """Moves are planned afterwards. Those who are left behind are counted apart."""
    lines = {(trip.boat.name, clock(trip.departs)) for trip in report.plan.trips if trip.move}
    faults = (it for it in report.messages(Severity.FAULT) if it.template not in _LEFT)
    return [fault for fault in faults if _line_of(fault) not in lines]


def _line_of(message: Message) -> tuple[object, object]:
    return message.fields.get("boat"), message.fields.get("time")


def _as_sent(day: Day, state: AtSea) -> Plan:
    """Every boat that can goes on with its orders, from where it is."""
    going_on = (_going_on(day, cut) for cut in state.cuts.values())
    unsailed = (replace(line, departs=max(line.departs, state.now)) for line in state.unsailed)
    return _in_order((*state.facts, *going_on, *unsailed), state)


def _going_on(day: Day, cut: Cut) -> Trip:
    """The line as it was sent; or, if a place on it can no longer be reached, only to land those aboard."""
    rest = cut.rest
    places = (call.place for call in rest.calls if call.boards or call.lands)
    can_go_on = all(can_land(day, rest.boat, place, cut.minute, later=True) for place in places)
    rest = rest if can_go_on else cut.landing_those_aboard
    return cut.joined(_waiting_for_spells(day, rest) if rest.move else rest, day.settings)


def _waiting_for_spells(day: Day, trip: Trip) -> Trip:
    """No search is made for a line of moves that has left, so it lies off a place until that opens."""
    for index, call in enumerate(trip.calls[1:], 1):
        times = timeline(trip, day.settings)[index]
        starts = earliest_start(
            day.open_spells(trip.boat, call.place), times.starts, times.ends - times.starts
        )
        later = replace(call, wait=(starts or times.starts) - times.arrives)
        trip = replace(trip, calls=(*trip.calls[:index], later, *trip.calls[index + 1 :]))
    return trip


def _whole(day: Day, state: AtSea, rest: Report, options: Options) -> Report:
    """The past and the `rest` as one plan. A trip that is as it was sent keeps its time if it can."""
    if day.pickup and rest.day.pickup:  # the planner may have had to put the deadline off
        day = replace(day, pickup=replace(rest.day.pickup, earliest=day.pickup.earliest))
    lines = list(_joined(day, state, rest.plan.planned))
    report = check(day, _in_order(lines, state), options.rules)
    kept = [_as_it_was_sent(line, state) for line in lines]
    if kept == lines or not rest.day.sent:
        return report
    other = check(day, _in_order(kept, state), options.rules)
    return other if _troubles(other) <= _troubles(report) else report


def _joined(day: Day, state: AtSea, planned: Sequence[Trip]) -> Iterator[Trip]:
    yield from state.facts
    yield from (line for line in state.unsailed if line.move)
    trips = sorted(planned, key=lambda trip: trip.departs)
    for name, cut in state.cuts.items():
        rest = next((trip for trip in trips if trip.boat.name == name), None)
        if cut.line.move:
            yield _going_on(day, cut)
        elif rest and (rest.aboard or rest.departs == cut.minute or cut.at_sea):
            trips.remove(rest)
            yield cut.joined(rest, day.settings)
        elif cut.at_sea or any(call.lands for call in cut.line.calls[: cut.done]):
            yield cut.joined(None, day.settings)
    yield from (_on_its_own(day, trip) for trip in trips)


def _on_its_own(day: Day, trip: Trip) -> Trip:
    """A morning's trip that boards where its boat has just come in leaves when they are aboard."""
    if trip.pickup or trip.places[0] != trip.places[1]:
        return trip
    first = replace(trip.calls[1], wait=0, not_before=0)
    return replace(trip, departs=timeline(trip, day.settings)[1].ends, calls=(first, *trip.calls[2:]))


def _as_it_was_sent(line: Trip, state: AtSea) -> Trip:
    own = (it for it in state.unsailed if it.boat.name == line.boat.name and it.departs >= state.now)
    alike = [it for it in own if same_calls(it, line)] if line.departs >= state.now else []
    return min(alike, key=lambda it: abs(it.departs - line.departs), default=line)


def _troubles(report: Report) -> tuple[int, int, int]:
    return report.pax_left, len(report.messages(Severity.FAULT, Severity.RULE)), report.waiting


def _in_order(lines: Sequence[Trip], state: AtSea) -> Plan:
    return Plan(tuple(sorted(lines, key=lambda line: line.departs)), replanned=state.replanned)


def _moves_again(
    day: Day, report: Report, now: int, options: Options, deadline: float, stop: Event | None
) -> Result:
    """A line of moves that has not left goes if anything is wrong with it. If that is not enough, all go."""
    unsailed = [trip for trip in report.plan.trips if trip.move and trip.departs >= now]
    named = set(map(_line_of, report.messages(Severity.FAULT, Severity.RULE)))
    spoilt = [trip for trip in unsailed if (trip.boat.name, clock(trip.departs)) in named]

    def without(lines: list[Trip], share: float) -> Result:
        plan = replace(report.plan, trips=tuple(trip for trip in report.plan.trips if trip not in lines))
        seconds = max(0.0, deadline - time.monotonic()) * share
        return solve_moves(day, plan, replace(options, time_limit=seconds), stop=stop, now=now)

    def harm(result: Result) -> tuple[int, int, int]:
        it = result.report
        faults = [fault for fault in it.messages(Severity.FAULT) if fault.template not in _LEFT]
        return len(faults), sum(move.count for move in it.missed_moves), len(it.messages(Severity.RULE))

    first = without(spoilt, 0.5)
    if spoilt == unsailed or harm(first) == (0, 0, 0):
        return first
    return min(first, without(unsailed, 1), key=harm)

"""A date is planned and judged in parts: the morning or the pickup, and then the moves, round by round."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from threading import Event

from domain.day import Day, TimedMove
from domain.plan import Plan, Trip
from domain.replay import replay
from domain.result import Report, Result
from domain.rides import PendingMoves, rides, with_moves_marked
from domain.rules import RuleSet
from domain.search import Options
from domain.timing import timeline
from paxplan import late_moves, pipeline
from postprocess.check import date, judge
from preprocess.relays import with_relays
from preprocess.replanned import with_boats_as_found, with_passing_calls, with_those_who_boarded
from preprocess.rounds import next_round, round_day, when_there

OnImprovement = Callable[[Result], None] | None

_DEFAULTS = Options()
_FIRST_SHARE = 0.6  # of the time, when moves are planned afterwards


def solve(
    day: Day, options: Options = _DEFAULTS, on_improvement: OnImprovement = None, stop: Event | None = None
) -> Result:
    """The best plan for a morning and then for each round of its moves, or for a pickup."""
    began, deadline = time.monotonic(), time.monotonic() + options.time_limit

    def of_the_date(result: Result, moves: Sequence[Trip] = ()) -> Result:
        cures = tuple(replace(cure, day=_as_given(cure.day, day)) for cure in result.cures)
        return replace(result, report=_completed(day, result.report, moves), cures=cures)

    def announce(result: Result) -> None:
        assert on_improvement
        on_improvement(replace(of_the_date(result), status="feasible") if day.moves else of_the_date(result))

    share = _FIRST_SHARE if day.moves or late_moves.late_lines(day) else 1
    first = replace(options, time_limit=options.time_limit * share)
    morning = pipeline.solve(with_relays(day), first, announce if on_improvement else None, stop)
    rounds = list(_rounds(day, morning.plan, options, deadline, stop))
    others = [
        _completed(day, other, _lines_of(list(_rounds(day, other.plan, options, deadline, stop))))
        for other in morning.alternatives[1:]
    ]
    result = with_rounds(of_the_date(morning, _lines_of(rounds)), rounds)
    if result.report.unserved and late_moves.late_lines(day):
        result = _with_late_moves_tried(day, result, options, deadline, stop)
    alternatives = (result.report, *others) if morning.alternatives else ()
    result = replace(result, alternatives=alternatives, seconds=time.monotonic() - began)
    if rounds and on_improvement:
        on_improvement(result)
    return result


def solve_moves(
    day: Day,
    plan: Plan,
    options: Options = _DEFAULTS,
    on_improvement: OnImprovement = None,
    stop: Event | None = None,
    *,
    now: int = 0,
) -> Result:
    """Keeps every line of `plan`, and plans the moves that they do not make. None begins before `now`."""
    began, kept = time.monotonic(), check(day, plan, options.rules)
    rounds = list(_rounds(_as_judged(day, plan), kept.plan, options, began + options.time_limit, stop, now))
    trips = sorted((*kept.plan.trips, *_lines_of(rounds)), key=lambda trip: trip.departs)
    report = check(day, replace(kept.plan, trips=tuple(trips)), options.rules) if rounds else kept
    result = with_rounds(Result(report, rules=options.rules), rounds)
    result = replace(result, seconds=time.monotonic() - began)
    if on_improvement:
        on_improvement(result)
    return result


def check(day: Day, plan: Plan, rules: RuleSet = "best") -> Report:
    """Queue the plan's calls at their landings, its departures as typed, and judge it."""
    given = with_boats_as_found(day, plan)
    plan = with_moves_marked(given, with_passing_calls(plan))
    relayed = with_relays(given, plan)
    moves = [trip for trip, shares in _shares(relayed, plan) if shares]
    others = tuple(replace(it, move=False) for it in plan.trips if not any(it is move for move in moves))
    morning = replace(plan, trips=others)
    report = pipeline.check(with_those_who_boarded(relayed, morning), morning, rules)
    if relayed.awaited and (queued := with_relays(given, report.plan)).awaited != relayed.awaited:
        # Those who are set down are there only once their boat has had its turn at the landing.
        report = judge(replace(report.day, awaited=queued.awaited), report.plan, rules)
    return date.without_habits_of_the_past(_completed(given, report, moves))


def _with_late_moves_tried(
    day: Day, result: Result, options: Options, deadline: float, stop: Event | None
) -> Result:
    def briefly() -> Options:
        return Options(time_limit=max(0.0, deadline - time.monotonic()) / 3, workers=options.workers)

    cure = late_moves.cure(
        day,
        result.report.pax_left,
        deadline,
        lambda morning, plan: solve_moves(morning, plan, briefly(), stop=stop),
        lambda pickup: solve(pickup, briefly(), stop=stop),
    )
    return replace(result, reasons=(*result.reasons, cure)) if cure else result


def _as_judged(day: Day, plan: Plan) -> Day:
    return with_relays(with_boats_as_found(day, plan), plan)


def _completed(day: Day, first: Report, moves: Sequence[Trip] = ()) -> Report:
    """The date's report, from that on its morning or pickup and from its lines of moves."""
    judged, report = first.day, first
    if judged.moves:
        plan = replace(first.plan, trips=(*first.plan.trips, *moves))
        plan = with_moves_marked(day, plan)
        shares = _shares(judged, plan)
        lines = [_checked_line(judged, plan, trip, shares) for trip, own in shares if own]
        report = date.with_moves(first, lines, _not_made(judged, plan))
    return date.with_replay(date.with_night_shift(date.as_asked(report, _as_given(judged, day))))


def _as_given(changed: Day, day: Day) -> Day:
    """A day that was rewritten for relays, with its people as they were given."""
    if (changed.demand, changed.moves) == (day.demand, day.moves):
        return changed
    return replace(
        changed, demand=day.demand, relieved=day.relieved, moves=day.moves, origins=day.origins, awaited=()
    )


def _shares(day: Day, plan: Plan) -> list[tuple[Trip, list[TimedMove]]]:
    """Each line of moves, and the moves that it makes. Here a relay is two moves, so nobody is set down."""
    pending = PendingMoves(day.moves)
    shares = {id(trip): (trip, list[TimedMove]()) for trip in plan.trips if trip.move}
    for ride in rides(replace(plan, replanned=None), day.settings) if shares else ():
        if ride.trip.move:
            shares[id(ride.trip)][1].extend(pending.take(ride))
    return list(shares.values())


def _not_made(day: Day, plan: Plan) -> list[TimedMove]:
    pending = PendingMoves(day.moves)
    for ride in rides(replace(plan, replanned=None), day.settings):
        if ride.trip.move:
            pending.take(ride)
    return pending.left


def _checked_line(day: Day, plan: Plan, line: Trip, shares: list[tuple[Trip, list[TimedMove]]]) -> Report:
    """A line of moves is judged as a round of its own, among all the date's other lines."""
    moves = []
    for move in next(own for trip, own in shares if trip is line):
        later = [trip for trip, own in shares if trip is line or any(it.ready >= move.ready for it in own)]
        earlier = tuple(trip for trip in plan.trips if not any(trip is it for it in later))
        ready, _ = when_there(replay(day, Plan(earlier)), move)
        moves.append(replace(move, ready=ready))
    its_day = round_day(day, [trip for trip in plan.trips if trip is not line], moves)
    return pipeline.check(its_day, Plan((*its_day.fixed_trips, line), replanned=plan.replanned))


def _rounds(
    day: Day, plan: Plan, options: Options, deadline: float, stop: Event | None, now: int = 0
) -> Iterator[Result]:
    """The moves that the timed `plan` does not make. Each round has an even share of the time left."""
    pending, plan = _not_made(day, plan), replace(plan, replanned=None)
    while pending:
        moves, pending = next_round(day, plan, pending)
        seconds = max(0.0, deadline - time.monotonic()) / (1 + len({move.ready for move in pending}))
        its_options = Options(time_limit=seconds, workers=options.workers, seed=options.seed)
        result = pipeline.solve(round_day(day, plan.trips, moves, now), its_options, stop=stop)
        plan = replace(plan, trips=(*plan.trips, *_lines_of([result])))
        yield result


def _lines_of(rounds: Sequence[Result]) -> list[Trip]:
    return [_with_waits_written(trip, it.report.day) for it in rounds for trip in it.plan.planned]


def _with_waits_written(trip: Trip, day: Day) -> Trip:
    """A boat that lies off until its people are ready must be told so, since its line's clock would not."""
    timed = zip(trip.calls, timeline(trip, day.settings), strict=True)
    calls = (replace(call, not_before=times.starts) if call.wait else call for call, times in timed)
    return replace(trip, calls=tuple(calls), move=True)


def with_rounds(first: Result, rounds: Sequence[Result]) -> Result:
    proven = all(it.status == "optimal" for it in rounds)
    return replace(
        first,
        status="feasible" if first.status == "optimal" and not proven else first.status,
        gap=first.gap if proven else None,
        reasons=(*first.reasons, *(reason for it in rounds for reason in it.reasons)),
        rounds=tuple(rounds),
    )

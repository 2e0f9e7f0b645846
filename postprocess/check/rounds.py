"""The rules that only a round of moves has."""

from collections.abc import Iterator

from domain.day import TimedMove
from domain.result import Finding, Severity
from domain.units import clock
from postprocess.check import messages
from postprocess.check.case import Case
from postprocess.check.voyage import Voyage


def boardings(case: Case, move: TimedMove) -> Iterator[tuple[Voyage, int]]:
    """Each trip that boards people of this move, and when that call starts."""
    for voyage in case.planned:
        for call, times in zip(voyage.trip.calls, voyage.times, strict=True):
            if call.place == move.origin and any(m.destination == move.destination for m in call.boards):
                yield voyage, times.starts


def minutes_late(case: Case, move: TimedMove) -> int:
    """By how much the last of its people wait for longer than a move may."""
    last = max((starts for _, starts in boardings(case, move)), default=0)
    return max(0, last - move.ready - case.day.rules.move_wait)


def moves_board_as_asked(case: Case) -> Iterator[Finding]:
    """Nobody boards before their time, or another boat than the one named. A long wait is told."""
    for move in case.day.round:
        who = {"origin": move.origin, "place": move.destination, "ready": clock(move.ready)}
        calls = sorted(boardings(case, move), key=lambda boarding: boarding[1])
        for voyage, starts in calls:
            if starts < move.ready and starts >= case.now:
                yield Finding(
                    Severity.FAULT, messages.BOARDS_EARLY(**voyage.who, **who, starts=clock(starts))
                )
            if move.boat not in (None, voyage.boat):
                yield Finding(
                    Severity.RULE, messages.MOVE_ON_OTHER_BOAT(**voyage.who, **who, due=move.boat or "")
                )
        if minutes_late(case, move):
            voyage, starts = calls[-1]
            late = messages.BOARDS_LATE(**voyage.who, **who, starts=clock(starts), wait=starts - move.ready)
            yield Finding(Severity.NOTE, late)

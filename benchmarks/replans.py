"""Planning again at sea: a boat that breaks down while it sails, and a morning's late correction."""

from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

import paxplan
from benchmarks.bench import LIMIT, Bench, Table, read_json
from benchmarks.runs import HEADING, Timed, says_whether_all_are_carried, solving, summary, timed
from domain.timing import timeline
from domain.units import clock

_HALF_HOUR = 30
_CORRECTED_AFTER = 10  # minutes from the first free boat's departure


class _Sent(NamedTuple):
    day: Path
    plan: Path
    sailings: list[tuple[str, int, int]]  # each planned line's boat, departure and end


def replans(bench: Bench) -> Table:
    mornings, pickups = (
        [_sent(bench, day) for day in days] for days in (bench.real_days(), bench.real_pickups())
    )
    table: Table = [HEADING]
    for kind, days in (("morning", mornings), ("pickup", pickups)):
        cases = [case for sent in days for case in _breakdowns(sent)]
        runs = list(_broken(bench, bench.some(cases, quick=12)))
        first = (ours.until(bool) for ours in runs)
        table.append((*summary(f"A {kind}'s breakdown, to the first answer", first, len(cases))[:-1], ""))
        work = f"A {kind}'s breakdown, to whether all are carried"
        table.append(summary(work, runs, len(cases), says_whether_all_are_carried))
    corrected = (_corrected(bench, sent) for sent in bench.some(mornings, quick=8))
    return [*table, summary("A morning's correction, to the end", corrected, len(mornings))]


def _sent(bench: Bench, path: Path) -> _Sent:
    day = paxplan.read_day(path)
    result, plan = paxplan.solve(day), bench.scratch / f"{path.stem}.txt"
    plan.write_text(paxplan.plan_text(result), encoding="utf-8")
    lines = [(t.boat.name, t.departs, timeline(t, day.settings)[-1].ends) for t in result.plan.planned]
    return _Sent(path, plan, lines)


def _breakdowns(sent: _Sent) -> Iterator[tuple[_Sent, str, int]]:
    for boat, departs, ends in sent.sailings:
        first = (departs // _HALF_HOUR + 1) * _HALF_HOUR
        yield from ((sent, boat, minute) for minute in range(first, ends, _HALF_HOUR))


def _broken(bench: Bench, cases: list[tuple[_Sent, str, int]]) -> Iterator[Timed]:
    for sent, boat, minute in cases:
        flags = sent.plan, "--now", clock(minute), "--without", boat, "--stream", *LIMIT
        command = solving(sent.day, bench.scratch, *flags, command="replan")
        yield timed(command, until=says_whether_all_are_carried)


def _corrected(bench: Bench, sent: _Sent) -> Timed:
    """Three more turn up for one platform, and two fewer for another, once the first boat has left."""
    day = read_json(sent.day)
    more, fewer = Random(sent.day.stem).sample([row for row in day["demanda"] if row["tmib"] >= 2], 2)
    more["tmib"] += 3
    fewer["tmib"] -= 2
    now = min(departs for _, departs, _ in sent.sailings) + _CORRECTED_AFTER
    return timed(
        solving(bench.saved(day), bench.scratch, sent.plan, "--now", clock(now), *LIMIT, command="replan")
    )

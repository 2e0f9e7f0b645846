"""A cure for a pickup that leaves someone because a late move holds the wrong boat."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace

from domain.day import Day, landed
from domain.plan import Plan, Trip
from domain.result import Result
from domain.text import Message, Template
from domain.timing import timeline
from domain.units import clock
from preprocess.pickup import pickup_day

ON_ANOTHER_BOAT = Template(
    "cure_move_on_another_boat",
    "The move that {boat} makes at {time} keeps it from the pickup. With that move on {other}, {count} more "
    "pax get home, and {left} are left: name that boat in the move, and plan the moves again.",
    "O movimento que {boat} faz às {time} o tira do recolhimento. Com esse movimento em {other}, mais "
    "{count} pax voltam para casa, e ficam {left}: indique esse barco no movimento e planeje-o de novo.",
)


def late_lines(day: Day) -> list[Trip]:
    """The lines of moves that end after the pickup could begin, the latest first."""
    if not (day.pickup and day.morning):
        return []
    lines = (trip for trip in reversed(day.morning[1].trips) if trip.move)
    return [trip for trip in lines if timeline(trip, day.settings)[-1].ends > day.pickup.earliest]


def cure(
    day: Day,
    left: int,
    deadline: float,
    solve_moves: Callable[[Day, Plan], Result],
    solve_pickup: Callable[[Day], Result],
) -> Message | None:
    """The best of the changes that were planned for in the time, if any carries more."""
    best: Message | None = None
    fewest = left
    for line, other, morning, plan in _changes(day):
        if not fewest or time.monotonic() > deadline:
            break
        moved = solve_moves(morning, plan)
        if moved.report.missed_moves:
            continue
        if (now_left := solve_pickup(_after(day, morning, moved.plan)).report.pax_left) < fewest:
            fewest, who = now_left, {"boat": line.boat.name, "time": clock(line.departs), "other": other}
            best = ON_ANOTHER_BOAT(**who, count=left - now_left, left=now_left)
    return best


def _changes(day: Day) -> Iterator[tuple[Trip, str, Day, Plan]]:
    """For each late line and other boat: the morning with those moves on it, and the lines that stand."""
    assert day.morning
    morning, plan = day.morning
    for line in late_lines(day):
        kept = tuple(trip for trip in plan.trips if not trip.move or trip.departs < line.departs)
        groups, ends = landed([line]), timeline(line, day.settings)[-1].ends
        for other in dict.fromkeys(row.boat.name for row in day.free_rows if row.boat.name != line.boat.name):
            moves = tuple(
                replace(move, boat=other) if move.group in groups and move.ready < ends else move
                for move in morning.moves
            )
            yield line, other, replace(morning, moves=moves), replace(plan, trips=kept)


def _after(day: Day, morning: Day, plan: Plan) -> Day:
    """The pickup as the dispatcher has it, with its boats where these moves leave them."""
    fresh = pickup_day(morning, plan)
    lies = {row.boat.name: row for row in fresh.free_rows}
    rows = (
        replace(row, departs=new.departs, at=new.at)
        if not row.fixed and (new := lies.get(row.boat.name))
        else row
        for row in day.rows
    )
    return replace(day, rows=tuple(rows), windows={**day.windows, **fresh.windows}, morning=None)

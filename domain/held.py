"""Whom closed spells hold, as far as can be told without a plan."""

from collections import Counter
from heapq import heappop, heappush

from domain.fleet import Boat
from domain.problem import Problem, Row
from domain.spells import Closure
from domain.timing import pace, sailing_minutes


def part_day_closures(problem: Problem, boat: Boat, place: str) -> list[Closure]:
    return [closure for closure in problem.day.closures_at(boat, place) if not closure.all_day]


def first_reopening(problem: Problem, boat: Boat, place: str) -> int | None:
    """In a morning: whoever lands there from this minute on is held."""
    first_boat = min(row.departs for row in problem.day.free_rows)
    return min((c.ends for c in part_day_closures(problem, boat, place) if c.ends > first_boat), default=None)


def last_closing(problem: Problem, boat: Boat, place: str) -> int | None:
    """In a pickup: whoever has boarded there by this minute is held."""
    assert problem.day.pickup
    deadline = problem.day.pickup.deadline
    return max(
        (c.begins for c in part_day_closures(problem, boat, place) if c.begins < deadline), default=None
    )


def most_spared(problem: Problem, row: Row, place: str) -> int:
    """The most pax whom one call of this row can land there, or in a pickup board, who are not held."""
    boat, spells = row.boat, problem.day.open_spells(row.boat, place)
    each, reaches = pace(boat, problem.rules), row.departs + _quickest(problem, boat, row.start, {place})
    if problem.is_pickup:
        if (shuts := last_closing(problem, boat, place)) is None:
            return boat.seats
        homes = {*problem.bases, *problem.shelters} - {place}
        leaves_by = row.deadline - _quickest(problem, boat, place, homes)
        open_for = [min(s.closes, leaves_by) - max(s.opens, reaches) for s in spells if s.closes > shuts]
        if all(s.closes >= row.deadline for s in spells if s.closes > shuts):
            each *= 2  # they must land in that time too
    else:
        reopens = first_reopening(problem, boat, place)
        if reopens is None or any(move.destination == place for move in row.aboard):
            return boat.seats
        open_for = [s.closes - max(s.opens, reaches) for s in spells if s.opens < reopens]
    minutes = max(open_for, default=-1) - (0 if place == problem.field.terminal else boat.approach_minutes)
    return 0 if minutes < 0 else min(boat.seats, minutes // each) if each else boat.seats


def _quickest(problem: Problem, boat: Boat, start: str, ends: set[str]) -> int:
    """By way of any places, since the table of distances may hold short cuts."""
    distances, pending, seen = problem.field.distances, [(0, start)], set()
    while pending:
        miles, place = heappop(pending)
        if place in ends:
            return sailing_minutes(boat, miles)
        if place not in seen:
            seen.add(place)
            for other, hop in distances[place].items():
                if other not in seen:
                    heappush(pending, (miles + hop, other))
    return 0


def unavoidably_held(problem: Problem, most_left: int) -> int:
    """A bound: those at places where no boat can spare anyone, unless they are among the `most_left`."""
    pax = Counter[str]()
    for group, count in problem.demand.items():
        pax[problem.day.row_place(group)] += 0 if group in problem.stranded else count
    held = sum(
        n for place, n in pax.items() if not any(most_spared(problem, row, place) for row in problem.rows)
    )
    return max(0, held - (most_left - problem.stranded_pax))

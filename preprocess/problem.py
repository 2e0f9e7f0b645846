"""Takes the fixed routes off a day, and works out what is left to plan."""

from dataclasses import replace

from domain.day import BoatRow, Day, PaxCounts, Window
from domain.problem import Group, Problem, Row, may_call, may_serve
from domain.search import Options
from domain.timing import sailing_minutes


def build_problem(day: Day, options: Options) -> Problem:
    ordered = sorted(day.free_rows, key=lambda row: (row.departs, row.boat.name))
    rows = tuple(Row(row.boat, row.departs, _next_start(day, row)) for row in ordered)
    remaining = day.remaining()
    order = {place: index for index, place in enumerate(day.field.places)}
    groups = sorted(remaining, key=lambda group: (order[group[0]], order[group[1]]))
    demand = {group: remaining[group] for group in groups if _anyone_can_carry(day, rows, group)}
    stranded = {group: remaining[group] for group in groups if group not in demand}
    pairs = tuple(pair for pair in day.field.pairs if _binds(day, remaining, pair))
    return _with_dedicated_boat(Problem(day, options, rows, demand, stranded, pairs))


def _next_start(day: Day, row: BoatRow) -> tuple[str, int] | None:
    """Where and when the boat's next row starts. A fixed row at the same time leaves this one no time."""
    position = next(index for index, other in enumerate(day.rows) if other is row)
    later = [
        other
        for index, other in enumerate(day.rows)
        if other.boat.name == row.boat.name
        and (other.departs, bool(other.fixed), index) > (row.departs, False, position)
    ]
    if not later:
        return None
    following = min(later, key=lambda other: other.departs)
    return following.fixed.places[0] if following.fixed else day.field.terminal, following.departs


def _anyone_can_carry(day: Day, rows: tuple[Row, ...], group: Group) -> bool:
    origin, destination = group
    return any(may_call(day, row.boat, origin) and may_serve(day, row.boat, destination) for row in rows)


def _binds(day: Day, remaining: PaxCounts, pair: tuple[str, str]) -> bool:
    """Both have pax, and those from each origin fit one boat that can call at both."""
    origins = (day.field.terminal, day.field.hub)
    able = [row.boat.seats for row in day.free_rows if all(may_call(day, row.boat, place) for place in pair)]
    both_have_pax = all(any(remaining[origin, place] for origin in origins) for place in pair)
    return both_have_pax and all(sum(remaining[o, p] for p in pair) <= max(able, default=0) for o in origins)


def _with_dedicated_boat(problem: Problem) -> Problem:
    """Give the crew change to the earliest small boat that has time for it; those before it cannot sail."""
    day = problem.day
    if not day.crew_change or not (problem.from_terminal(day.field.hub) or problem.ashore):
        return problem
    rows: list[Row] = []
    for index, row in enumerate(problem.rows):
        if row.boat.needs_gangway:
            rows.append(row)
        elif _has_time_for_crew_change(problem, row):
            return replace(problem, rows=(*rows, replace(row, dedicated=True), *problem.rows[index + 1 :]))
    # No small boat can make the round trip, so nobody is dedicated to it.
    return problem


def _has_time_for_crew_change(problem: Problem, row: Row) -> bool:
    field, pace = problem.field, problem.rules.minutes_per_pax
    out, back = problem.dedicated_loads(row.boat)
    window = problem.day.windows.get(field.hub, Window())
    arrives = row.departs + sailing_minutes(row.boat, field.distances[field.terminal][field.hub])
    leaves = max(arrives, window.opens) + row.boat.approach_minutes + (out + back) * pace
    home = leaves + sailing_minutes(row.boat, field.distances[field.hub][field.terminal]) + back * pace
    closes = min(window.closes, problem.rules.shift_end) if out else window.closes
    return leaves <= closes and home <= row.end_by(field.terminal, field)

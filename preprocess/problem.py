"""Takes the fixed routes off a day, and works out what is left to plan."""

from dataclasses import replace

from domain.day import Day, PaxCounts
from domain.problem import Group, Problem, Row, may_call, may_serve
from domain.rota import free_rows, has_time_for_crew_change
from domain.search import Options


def build_problem(day: Day, options: Options) -> Problem:
    rows, remaining = free_rows(day), day.remaining()
    order = {place: index for index, place in enumerate(day.field.places)}
    groups = sorted(remaining, key=lambda group: (order[group[0]], order[group[1]]))
    demand = {group: remaining[group] for group in groups if _anyone_can_carry(day, rows, group)}
    stranded = {group: remaining[group] for group in groups if group not in demand}
    pairs = tuple(pair for pair in day.field.pairs if _binds(day, remaining, pair))
    return _with_dedicated_boat(Problem(day, options, rows, demand, stranded, pairs))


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
        elif has_time_for_crew_change(day, row):
            return replace(problem, rows=(*rows, replace(row, dedicated=True), *problem.rows[index + 1 :]))
    # No small boat can make the round trip, so nobody is dedicated to it.
    return problem

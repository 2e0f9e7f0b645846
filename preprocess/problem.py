"""Takes the fixed routes off a day, and works out what is left to plan."""

from dataclasses import replace

from domain.day import ANYWHERE, BoatRow, Day, PaxCounts
from domain.plan import calls_along
from domain.problem import LAST_MINUTE, Problem, Row, may_call, may_carry
from domain.roster import lies_in_open_spells, sailed_alone
from domain.search import Options
from domain.timing import sailing_minutes, timeline


def build_problem(day: Day, options: Options) -> Problem:
    rows, remaining, field = free_rows(day), day.remaining(), day.field
    order = {place: index for index, place in enumerate(field.places)}
    demand = {g: remaining[g] for g in sorted(remaining, key=lambda g: (order[g[0]], order[g[1]]))}
    stranded = frozenset(
        group for group in demand if not any(may_carry(day, row.boat, group) for row in rows)
    )
    with_pax = {group[1] if day.pickup else group[0] for group in demand}
    bases = tuple(place for place in day.column_places if place in with_pax or not field.is_platform(place))
    pairs = tuple(
        p for p in field.pairs if not (day.pickup or day.round) and _binds(day, remaining, bases, p)
    )
    may_shelter = bool(day.pickup)
    return _with_crew_boats(Problem(day, options, rows, demand, stranded, bases, pairs, may_shelter))


def free_rows(day: Day) -> tuple[Row, ...]:
    """By departure, then name."""
    rows = (_row(day, row) for row in day.free_rows)
    return tuple(sorted(rows, key=lambda row: (row.departs, row.boat.name)))


def _row(day: Day, row: BoatRow) -> Row:
    following = day.next_row(row)
    next_start = (day.start_of(following), day.free_from(following)) if following else None
    end = (row.ends or day.field.terminal) if day.pickup and not following and row.ends != ANYWHERE else None
    start, departs = day.start_of(row), max(day.free_from(row), 0 if row.under_way else day.now)
    deadline = day.pickup.deadline if day.pickup else LAST_MINUTE
    if end and end != start:
        deadline = max(deadline, departs + sailing_minutes(row.boat, day.field.distances[start][end]))
    return Row(
        row.boat, departs, start, end, deadline, next_start, under_way=row.under_way, aboard=row.aboard
    )


def has_late_boat(day: Day) -> bool:
    """Whether some boat of a pickup cannot reach its end by the deadline, even empty."""
    return day.pickup is not None and any(row.deadline > day.pickup.deadline for row in free_rows(day))


def with_deadline(day: Day, deadline: int) -> Day:
    """The pickup with this deadline, if that is later, and a record of the one asked for."""
    if day.pickup is None or deadline <= day.pickup.deadline:
        return day
    asked = day.pickup.deadline if day.pickup.asked_deadline is None else day.pickup.asked_deadline
    return replace(day, pickup=replace(day.pickup, deadline=deadline, asked_deadline=asked))


def _binds(day: Day, remaining: PaxCounts, bases: tuple[str, ...], pair: tuple[str, str]) -> bool:
    """Both have pax, neither is a base, and those from each origin fit one boat that can call at both."""
    able = [row.boat.seats for row in day.free_rows if all(may_call(day, row.boat, place) for place in pair)]
    both_have_pax = all(p not in bases and any(remaining[base, p] for base in bases) for p in pair)
    return both_have_pax and all(sum(remaining[b, p] for p in pair) <= max(able, default=0) for b in bases)


def _with_crew_boats(problem: Problem) -> Problem:
    """Mark the earliest of the small boats at the terminal that have time for the crew change."""
    if not problem.day.crew_change or problem.is_round:
        return problem
    able = [row for row in problem.rows if _can_serve_the_crew_change(problem, row)]
    earliest = [row for row in able if row.departs == able[0].departs]
    return replace(problem, rows=tuple(replace(row, crew_boat=row in earliest) for row in problem.rows))


def _can_serve_the_crew_change(problem: Problem, row: Row) -> bool:
    terminal, hub = problem.field.terminal, problem.field.hub
    out, back = problem.crew_loads(row.boat)
    if row.boat.needs_gangway or row.under_way or row.start != terminal or not out + back:
        return False
    loads = {(terminal, hub): out, (hub, terminal): back}
    calls = calls_along((terminal, hub, terminal), ({}, loads, {}), terminal)
    (trip,) = sailed_alone(problem, row, [calls])
    _, at_hub, home = timeline(trip, problem.day.settings)
    in_the_shift = not out or at_hub.ends <= problem.rules.shift_end
    in_time = in_the_shift and home.ends <= row.end_by(terminal, problem.field)
    return in_time and lies_in_open_spells(problem.day, trip)

"""Takes the fixed routes off a day, and works out what is left to plan."""

from dataclasses import replace

from domain.day import ANYWHERE, BoatRow, Day, Group, PaxCounts, Window
from domain.plan import calls_along
from domain.problem import LAST_MINUTE, Problem, Row, may_call, may_serve
from domain.roster import sailed_alone
from domain.search import Options
from domain.timing import sailing_minutes, timeline


def build_problem(day: Day, options: Options) -> Problem:
    rows, remaining, field = free_rows(day), day.remaining(), day.field
    order = {place: index for index, place in enumerate(field.places)}
    demand = {g: remaining[g] for g in sorted(remaining, key=lambda g: (order[g[0]], order[g[1]]))}
    stranded = frozenset(group for group in demand if not _anyone_can_carry(day, rows, group))
    with_pax = {group[1] if day.pickup else group[0] for group in demand}
    bases = tuple(place for place in day.column_places if place in with_pax or not field.is_platform(place))
    pairs = () if day.pickup else tuple(pair for pair in field.pairs if _binds(day, remaining, bases, pair))
    may_shelter = bool(day.pickup) and field.has_shelter(field.hub)
    return _with_crew_boats(Problem(day, options, rows, demand, stranded, bases, pairs, may_shelter))


def free_rows(day: Day) -> tuple[Row, ...]:
    """By departure, then name."""
    rows = (_row(day, row) for row in day.free_rows)
    return tuple(sorted(rows, key=lambda row: (row.departs, row.boat.name)))


def _row(day: Day, row: BoatRow) -> Row:
    following = day.next_row(row)
    next_start = (day.start_of(following), day.free_from(following)) if following else None
    end = (row.ends or day.field.terminal) if day.pickup and not following and row.ends != ANYWHERE else None
    deadline = day.pickup.deadline if day.pickup else LAST_MINUTE
    return Row(row.boat, day.free_from(row), day.start_of(row), end, deadline, next_start)


def with_reachable_deadline(day: Day) -> Day:
    """A pickup whose deadline some boat cannot keep even empty gets the first that all can."""
    if day.pickup is None:
        return day
    arrivals = (
        row.departs + sailing_minutes(row.boat, day.field.distances[row.start][row.end])
        for row in free_rows(day)
        if row.end and row.must_sail
    )
    return with_deadline(day, max(arrivals, default=0))


def with_deadline(day: Day, deadline: int) -> Day:
    """The pickup with this deadline, if that is later, and a record of the one asked for."""
    if day.pickup is None or deadline <= day.pickup.deadline:
        return day
    asked = day.pickup.deadline if day.pickup.asked_deadline is None else day.pickup.asked_deadline
    return replace(day, pickup=replace(day.pickup, deadline=deadline, asked_deadline=asked))


def _anyone_can_carry(day: Day, rows: tuple[Row, ...], group: Group) -> bool:
    return any(
        all(may_call(day, row.boat, end) for end in group) and may_serve(day, row.boat, day.row_place(group))
        for row in rows
    )


def _binds(day: Day, remaining: PaxCounts, bases: tuple[str, ...], pair: tuple[str, str]) -> bool:
    """Both have pax, neither is a base, and those from each origin fit one boat that can call at both."""
    able = [row.boat.seats for row in day.free_rows if all(may_call(day, row.boat, place) for place in pair)]
    both_have_pax = all(p not in bases and any(remaining[base, p] for base in bases) for p in pair)
    return both_have_pax and all(sum(remaining[b, p] for p in pair) <= max(able, default=0) for b in bases)


def _with_crew_boats(problem: Problem) -> Problem:
    """Mark the earliest of the small boats at the terminal that have time for the crew change."""
    if not problem.day.crew_change or problem.field.hub in problem.day.closed:
        return problem
    able = [row for row in problem.rows if _can_serve_the_crew_change(problem, row)]
    earliest = [row for row in able if row.departs == able[0].departs]
    return replace(problem, rows=tuple(replace(row, crew_boat=row in earliest) for row in problem.rows))


def _can_serve_the_crew_change(problem: Problem, row: Row) -> bool:
    terminal, hub = problem.field.terminal, problem.field.hub
    out, back = problem.crew_loads(row.boat)
    if row.boat.needs_gangway or row.start != terminal or not out + back:
        return False
    loads = {(terminal, hub): out, (hub, terminal): back}
    calls = calls_along((terminal, hub, terminal), ({}, loads, {}), terminal)
    _, at_hub, home = timeline(sailed_alone(problem, row, [calls])[0], problem.day.settings)
    closes = problem.day.windows.get(hub, Window()).closes
    in_the_shift = not out or at_hub.ends <= problem.rules.shift_end
    return in_the_shift and at_hub.ends <= closes and home.ends <= row.end_by(terminal, problem.field)

"""Bounds that follow from counting seats alone."""

from collections.abc import Sequence

from domain.network import Graph, legal_arcs
from domain.problem import LAST_MINUTE, Problem, Row, may_serve
from domain.timing import sailing_minutes


def fewest_left(problem: Problem) -> int:
    """No plan leaves fewer behind than the pax at the terminal for whom no trip has a seat."""
    places = problem.platforms if problem.day.crew_change else (*problem.platforms, problem.field.hub)
    seats = sum(row.boat.seats for row in problem.rows) * problem.rules.max_trips
    return max(0, sum(map(problem.from_terminal, places)) - seats)


def fewest_extra_trips(problem: Problem) -> int:
    """No plan that carries everyone has fewer follow-on trips."""
    from_hub = sum(problem.from_hub(place) for place in problem.platforms)
    return max(fewest_extra_trips_from_terminal(problem), _beyond_first_trips(from_hub, problem.rows))


def fewest_extra_trips_from_terminal(problem: Problem) -> int:
    """The same, counting only the trips that start at the terminal."""
    rows, day = problem.rows, problem.day
    outbound = {place: problem.from_terminal(place) for place in problem.platforms}
    for_any_boat = sum(outbound.values())
    small = [row for row in rows if not row.boat.needs_gangway]
    for_small_boats = sum(pax for place, pax in outbound.items() if place not in day.field.gangway)
    # A trip to a distant area brings nobody ashore.
    distant_rows = [row for row in rows if any(may_serve(day, row.boat, p) for a in problem.areas for p in a)]
    lost_seats = min((row.boat.seats for row in distant_rows), default=0) if problem.ashore else 0
    dedicated_seats = sum(row.boat.seats for row in rows if row.dedicated)
    return max(
        _beyond_first_trips(for_any_boat + max(dedicated_seats, problem.from_terminal(day.field.hub)), rows),
        _beyond_first_trips(for_small_boats + dedicated_seats, small),
        _beyond_first_trips(problem.ashore + lost_seats, rows),
    )


def _beyond_first_trips(pax: int, rows: Sequence[Row]) -> int:
    seats = [row.boat.seats for row in rows]
    return max(0, -((sum(seats) - pax) // max(seats))) if seats else 0


def overfull_areas(problem: Problem) -> list[tuple[str, ...]]:
    """Distant areas whose pax no one boat can take: a plan that carries everyone bends their rule."""
    overfull = []
    for area in problem.areas:
        able = [row.boat for row in problem.rows if all(may_serve(problem.day, row.boat, p) for p in area)]
        pax = sum(problem.from_terminal(place) + problem.from_hub(place) for place in area)
        if pax > max((boat.seats for boat in able), default=0):
            overfull.append(area)
    return overfull


def lone_groups(problem: Problem) -> list[str]:
    """Under v5 each origin's pax land at a call of their own: the place of each group too small for it."""
    near = [place for place in problem.platforms if problem.two_rounds and place not in problem.field.distant]
    return [
        place
        for place in near
        for pax in (problem.from_terminal(place), problem.from_hub(place))
        if 0 < pax < problem.least_landing(place)
    ]


def fewest_bends(problem: Problem) -> int:
    """No plan that carries everyone bends fewer house rules."""
    return len(overfull_areas(problem)) + len(lone_groups(problem))


def most_turns(problem: Problem, row: Row) -> int:
    """More trips than this are never of use to one row."""
    field, turns = problem.field, min(problem.rules.max_trips, sum(problem.demand.values()) + 1)
    if not problem.day.crew_change:
        return turns
    both_ways = field.distances[field.terminal][field.hub] + field.distances[field.hub][field.terminal]
    in_a_day = (LAST_MINUTE - row.departs) // max(1, sailing_minutes(row.boat, both_ways)) + 1
    shuttled = max(problem.from_terminal(field.hub), problem.ashore)
    return turns + min(in_a_day, -(-shuttled // row.boat.seats))


def whole_graph(problem: Problem, extra_trips: int | None) -> Graph:
    """Every legal arc of every trip of a plan with at most `extra_trips` follow-on trips."""
    graph, known = {}, {}
    for index, row in enumerate(problem.rows):
        turns = (
            most_turns(problem, row)
            if extra_trips is None
            else min(most_turns(problem, row), extra_trips + 1)
        )
        for turn in range(turns):
            kind = turn > 0, turn + 1 < turns or problem.ashore > 0 or row.dedicated
            if kind not in known:
                known[kind] = legal_arcs(problem, problem.platforms, follows=kind[0], returns=kind[1])
            graph[index, turn] = known[kind]
    return graph


def like_rows(problem: Problem) -> list[tuple[int, ...]]:
    """The rows in groups that could swap all their trips at no cost, time aside."""
    day = problem.day
    names = [row.boat.name for row in problem.rows]
    groups: dict[object, list[int]] = {}
    for index, row in enumerate(problem.rows):
        boat = row.boat
        pinned = any(pin.boat == boat.name for pin in day.pins)
        counted_once = problem.options.use_all_boats and names.count(boat.name) > 1
        own = boat.name if pinned or counted_once else None
        groups.setdefault((boat.seats, boat.call_cost, boat.needs_gangway, row.dedicated, own), []).append(
            index
        )
    return [tuple(group) for group in groups.values()]

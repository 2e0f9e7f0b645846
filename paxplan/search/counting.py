"""Bounds that follow from counting seats and minutes. A further rule can only leave them too low."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

from domain.day import Group
from domain.goals import Goal
from domain.held import unavoidably_held
from domain.problem import LAST_MINUTE, Problem, Row, may_serve
from domain.roster import sent_roster
from domain.sent import boarded, given_a_trip
from domain.timing import people_minutes, sailing_minutes

_Need: TypeAlias = tuple[int, Sequence[Row]]  # pax, and the rows whose trips each take one boatload of them


def counted_bound(problem: Problem, goal: Goal, caps: Mapping[Goal, int]) -> int:
    """No plan that keeps the `caps` of the stages before does better on this goal."""
    if goal == Goal.CHANGED:
        return _without_their_trip(problem)
    if problem.is_round or any(
        row.under_way for row in problem.rows
    ):  # a line may shuttle, or be half sailed
        return problem.stranded_pax if goal == Goal.LEFT else 0
    if goal == Goal.HELD:
        return unavoidably_held(problem, caps[Goal.LEFT])
    if goal == Goal.LEFT:
        return problem.stranded_pax + _without_a_seat(problem)
    if goal in (Goal.TRIPS, Goal.SECOND_TRIPS):
        needs = [*_beyond_the_hub(problem, caps), *(_all_needs(problem, caps) if goal == Goal.TRIPS else ())]
        left = caps[Goal.LEFT] - problem.stranded_pax
        return max((_beyond_first_trips(pax - left, rows) for pax, rows in needs), default=0)
    return len(unavoidable_bends(problem, caps)) if goal == Goal.BENT else 0


def _without_their_trip(problem: Problem) -> int:
    """Those who were given a trip that no free boat now has."""
    still_there = sum((boarded(trip) for trips in sent_roster(problem) for trip in trips), Counter[Group]())
    return (given_a_trip(problem) - still_there).total()


def _pax_of(problem: Problem, base: str, places: Sequence[str]) -> int:
    return sum(problem.pax_at.get(place, {}).get(base, 0) for place in places)


def _without_a_seat(problem: Problem) -> int:
    """A trip takes at most a boatload of each base's pax. Shuttles are not counted, nor is whom they take."""
    day = problem.day
    if (trips := day.pickup.max_trips if day.pickup else day.rules.max_trips) is None:
        return 0
    places = [place for place in problem.pax_at if not (day.crew_change and place == day.field.hub)]
    seats = trips * sum(row.boat.seats for row in problem.rows)
    return sum(max(0, _pax_of(problem, base, places) - seats) for base in problem.bases)


def _needs(problem: Problem, base: str, places: Sequence[str], taken: int = 0) -> Iterator[_Need]:
    """With some seats of a small boat `taken` already."""
    field = problem.field
    no_gangway = [place for place in places if place not in (field.terminal, *field.gangway)]
    yield _pax_of(problem, base, places) + taken, problem.rows
    yield (
        _pax_of(problem, base, no_gangway) + taken,
        [row for row in problem.rows if not row.boat.needs_gangway],
    )


def _beyond_the_hub(problem: Problem, caps: Mapping[Goal, int]) -> Iterator[_Need]:
    """The crew change's own trip takes none of them."""
    crew_seats = (row.boat.seats for row in problem.rows if row.crew_boat and not caps[Goal.LAST_RESORTS])
    taken, places = (
        min(crew_seats, default=0),
        [place for place in problem.pax_at if place != problem.field.hub],
    )
    return (need for base in problem.bases for need in _needs(problem, base, places, taken))


def _all_needs(problem: Problem, caps: Mapping[Goal, int]) -> Iterator[_Need]:
    for base in problem.bases:
        yield from _needs(problem, base, list(problem.pax_at))
    if problem.ashore:
        # A trip to a distant area brings nobody ashore.
        far = [place for area in problem.areas for place in area]
        goes_far = sum(_pax_of(problem, base, far) for base in problem.bases) > caps[Goal.LEFT]
        stays_out = goes_far and not (caps[Goal.LAST_RESORTS] or problem.has_distant_base)
        able = (
            row for row in problem.rows if stays_out and any(may_serve(problem.day, row.boat, p) for p in far)
        )
        yield sum(problem.ashore.values()) + min((row.boat.seats for row in able), default=0), problem.rows


def _beyond_first_trips(pax: int, rows: Sequence[Row]) -> int:
    seats = [row.boat.seats for row in rows]
    return max(0, -((sum(seats) - pax) // max(seats))) if seats else 0


def unavoidable_bends(problem: Problem, caps: Mapping[Goal, int]) -> list[tuple[str, ...]]:
    """The places of each house rule that every plan within the caps bends."""
    only_hub_bound_left = not caps.get(Goal.LEFT_PRIORITY, 1)
    if not only_hub_bound_left or caps[Goal.LAST_RESORTS]:
        return []
    return [*overfull_areas(problem), *zip(lone_groups(problem))]


def overfull_areas(problem: Problem) -> list[tuple[str, ...]]:
    """Distant areas whose pax no one boat can take in one visit."""
    overfull = []
    for area in () if problem.has_distant_base else problem.areas:
        able = [row.boat for row in problem.rows if all(may_serve(problem.day, row.boat, p) for p in area)]
        if sum(_pax_of(problem, base, area) for base in problem.bases) > max(
            (b.seats for b in able), default=0
        ):
            overfull.append(area)
    return overfull


def lone_groups(problem: Problem) -> list[str]:
    """Under v5 each origin's pax land at a call of their own: the place of each group too small for it."""
    near = [place for place in problem.platforms if problem.two_rounds and place not in problem.field.distant]
    return [
        place
        for place in near
        for pax in problem.pax_at[place].values()
        if pax < problem.least_landing(place)
    ]


def most_turns(problem: Problem, row: Row) -> int:
    """More trips than this are never of use to one row."""
    day, distances = problem.day, problem.field.distances
    if problem.is_round:
        return 1
    each_with_one_pax = sum(problem.demand.values()) + 1 + row.under_way
    if day.pickup:
        rides = [(place, home) for place, by_home in problem.most_at.items() for home in by_home]
        hops = (distances[place][there] for place, there in (*rides, *problem.riders))
        shortest = sailing_minutes(row.boat, min(hops, default=0)) + 2 * people_minutes(
            row.boat, 1, day.rules
        )
        in_time = max(1, (row.deadline - row.departs) // max(1, shortest) + row.under_way)
        return min(day.pickup.max_trips or in_time, in_time, each_with_one_pax)
    turns = min(day.rules.max_trips, each_with_one_pax)
    if not day.crew_change:
        return turns
    terminal, hub = day.field.terminal, day.field.hub
    both_ways = sailing_minutes(row.boat, distances[terminal][hub] + distances[hub][terminal])
    shuttled = max(problem.demand.get((terminal, hub), 0), problem.demand.get((hub, terminal), 0))
    return turns + min(
        max(0, LAST_MINUTE - row.departs) // max(1, both_ways) + 1, -(-shuttled // row.boat.seats)
    )

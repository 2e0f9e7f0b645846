"""Constraints that lose no value of any goal, and make the proofs quicker."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from cp.variables import Variables, total
from domain.counting import like_rows
from domain.network import OUTSIDE
from domain.problem import Problem
from domain.routes import Shortlist
from domain.timing import sailing_minutes
from domain.voyage import Draft, in_slot_order

_TELLING_PLATFORMS = 8


def like_boats_in_order(v: Variables) -> None:
    """Symmetry breaking: of two like rows, the earlier takes the first trip with the larger groups."""
    weights = _platform_weights(v.problem)
    for rows in like_rows(v.problem):
        firsts = [v.by_slot[row, 0] for row in rows]
        keys = [
            t.sails + total(weights.get(n.place, 0) * t.visits[n] for n in t.platform_calls) for t in firsts
        ]
        for earlier, later in pairwise(keys):
            v.model.add(earlier >= later)


def with_like_boats_in_order(draft: Draft, problem: Problem) -> Draft:
    """The same trips, given to like rows as `like_boats_in_order` would."""
    weights, moved = _platform_weights(problem), dict[int, int]()
    keys = {
        v.row: 1 + sum(weights.get(s.node.place, 0) for s in v.platform_stops) for v in draft if not v.turn
    }
    for rows in like_rows(problem):
        moved.update(zip(sorted(rows, key=lambda row: -keys.get(row, 0)), rows, strict=True))
    return in_slot_order([replace(voyage, row=moved[voyage.row]) for voyage in draft])


def _platform_weights(problem: Problem) -> dict[str, int]:
    by_size = sorted(
        problem.platforms, key=lambda place: problem.from_terminal(place) + problem.from_hub(place)
    )
    return {place: 2 << rank for rank, place in enumerate(by_size[-_TELLING_PLATFORMS:])}


def windows_have_room(v: Variables) -> None:
    """One boat at a time: all the calls at a place fit between the first arrival there and its closing."""
    problem, field = v.problem, v.problem.field
    for place, window in problem.day.windows.items():
        calls = [(trip, node) for trip in v.trips for node in trip.visits if node.place == place]
        if place == field.terminal or not calls:
            continue
        nearest = min(
            miles for other, miles in field.distances[field.terminal].items() if other != field.terminal
        )
        opens = max(
            window.opens, min(row.departs + sailing_minutes(row.boat, nearest) for row in problem.rows)
        )
        minutes = total(
            problem.rules.minutes_per_pax * (trip.lands(node) + trip.boards(node))
            + trip.boat.approach_minutes * (trip.visits[node] - trip.uses(OUTSIDE, node))
            for trip, node in calls
        )
        v.model.add(minutes <= max(0, window.closes - opens))


def shortlist_cuts(v: Variables, shortlist: Shortlist) -> None:
    """What the linear programme learnt about the candidate routes."""
    sailed = {route: total(t.picks[route] for t in v.trips if route in t.picks) for route in shortlist.routes}
    for cut in shortlist.cuts:
        v.model.add(
            total(w * times for w, times in zip(cut.weights, sailed.values(), strict=True) if w)
            >= cut.at_least
        )


def enough_boatloads(v: Variables, most_left: int) -> None:
    """The trips that call at a set of places have seats for its pax: each place, area, cluster, and all."""
    problem, field = v.problem, v.problem.field
    clusters = (tuple(p for p in problem.platforms if p in cluster) for cluster in field.clusters.values())
    sets: Iterable[tuple[str, ...]] = (*zip(problem.platforms), *problem.areas, *clusters, problem.platforms)
    seats = max((trip.boat.seats for trip in v.trips), default=1)

    def boatloads(pax: int) -> int:
        return -((most_left - pax) // seats)

    for places in dict.fromkeys(sets):
        if (needed := boatloads(sum(map(problem.from_terminal, places)))) > 1:
            v.model.add(total(v.any_of(trip.calls_at(places)) for trip in v.trips) >= needed)
    from_terminal = sum(map(problem.from_terminal, (*problem.platforms, field.hub)))
    v.model.add(total(trip.calls(trip.start) for trip in v.trips) >= boatloads(from_terminal))
    v.model.add(
        total(trip.calls(trip.hub) for trip in v.trips) >= boatloads(problem.from_terminal(field.hub))
    )
    returns = (trip.uses(node, trip.home) for trip in v.trips for node in (trip.hub, trip.hub_again))
    v.model.add(total(returns) >= boatloads(problem.ashore))

"""Accelerators: constraints that the rules imply, and symmetry breaking. They only make proofs quicker."""

import math
from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

from ortools.sat.python.cp_model import IntVar

from cp.clock import approach
from cp.engine import Expression
from cp.variables import TripVariables, Variables, total
from domain.network import Arc, Node, Role, arc_distance, arc_minutes, arcs_along, bit_of, comes_alongside
from domain.problem import LAST_MINUTE, Problem
from domain.roster import Roster
from domain.routes import Shortlist
from domain.timing import pace, sailing_minutes

_TELLING_PLATFORMS = 8


def like_boats_in_order(v: Variables) -> None:
    """Symmetry breaking: of two like rows, the earlier takes the first trip with the larger groups."""
    weights = _platform_weights(v.problem)
    for rows in v.problem.like_rows:
        firsts = [v.by_slot[row, 0] for row in rows]
        keys = [t.sails + total(weights.get(n.place, 0) * t.visits[n] for n in t.loads) for t in firsts]
        for earlier, later in pairwise(keys):
            v.model.add(earlier >= later)


def with_like_boats_in_order(roster: Roster, problem: Problem) -> Roster:
    """The same trips, given to like rows as `like_boats_in_order` would."""
    weights, moved = _platform_weights(problem), list(roster)

    def key(row: int) -> int:
        calls = (call for trip in roster[row][:1] for call in trip.calls if call.boards or call.lands)
        return bool(roster[row]) + sum(weights.get(call.place, 0) for call in calls)

    for rows in problem.like_rows:
        for row, source in zip(rows, sorted(rows, key=key, reverse=True), strict=True):
            moved[row] = roster[source]
    return tuple(moved)


def _platform_weights(problem: Problem) -> dict[str, int]:
    by_size = sorted(problem.platforms, key=lambda place: sum(problem.most_at[place].values()))
    return {place: 2 << rank for rank, place in enumerate(by_size[-_TELLING_PLATFORMS:])}


def work_fits_the_day(v: Variables) -> None:
    """Sailing and calls alone fit before the row's deadline, and a morning's landings in the shift."""
    problem = v.problem
    for index, row in enumerate(problem.rows):
        if problem.is_round or (row.aboard and not problem.is_pickup):  # the shift does not bind them
            continue
        each = math.floor(pace(row.boat, problem.rules))
        now: Expression = row.departs + each * sum(move.count for move in row.aboard)
        # A boat that only lands those aboard may be late.
        binds = [v.is_positive(total(t.everyone_boarding for t in v.of_row(index)))] if row.aboard else []
        for trip in v.of_row(index):
            now += _minutes(problem, trip, Role.CALL) + 2 * each * trip.everyone_boarding
            now -= 0 if trip.turn else each * trip.boarding_at_start
            if not problem.is_pickup:
                lands = v.any_of(trip.calls_at(problem.most_at)) if trip.for_shore else trip.sails
                v.model.add(now - 2 * each * trip.shore_pax <= problem.rules.shift_end).only_enforce_if(lands)
            now += _minutes(problem, trip, Role.BACK, Role.HOME, Role.END)
        # The boat can only be later for its next row from where its last trip ends.
        latest = {n.place: row.end_by(n.place, problem.field) for t in v.of_row(index) for n in t.last_nodes}
        for trip in v.of_row(index) if latest else ():
            if trip.turn == 0:
                v.model.add(now <= max(row.departs, *latest.values())).only_enforce_if(binds)
            if row.next_start and not v.next_trip(trip):
                due = total(latest[node.place] * is_last for node, is_last in trip.last_nodes.items())
                v.model.add(now <= due).only_enforce_if([trip.sails, *binds])


def _minutes(problem: Problem, trip: TripVariables, *roles: Role) -> Expression:
    """Sailing to the calls of these roles, and coming alongside."""
    return total(
        (arc_minutes(problem, trip.boat, arc) + approach(problem, trip, arc[1])) * used
        for arc, used in trip.arcs.items()
        if arc[1].role in roles
    )


def those_aboard_fill_their_layers(v: Variables) -> None:
    """In a pickup, those aboard keep their seats in every layer from which their base is still to come."""
    problem = v.problem
    for trip in (trip for trip in v.trips if trip.aboard and problem.is_pickup):
        for layer in sorted({node.layer for node in trip.loads}):
            ahead = [base for base in problem.bases if layer & bit_of(problem, base)]
            staying = sum(pax for (_, home), pax in trip.aboard.items() if home in ahead)
            v.model.add(trip.aboard_in(layer) + staying <= trip.boat.seats)


def windows_have_room(v: Variables) -> None:
    """All the calls at a place fit between the first arrival there and its closing."""
    problem, field = v.problem, v.problem.field
    for place in field.places if problem.day.has_spells and not problem.is_round else ():
        spells = [spell for row in problem.rows for spell in problem.day.open_spells(row.boat, place)]
        opens, closes = min((s.opens for s in spells), default=0), max((s.closes for s in spells), default=0)
        calls = [
            (t, n) for t in v.trips for n in t.visits if n.place == place and comes_alongside(problem, n)
        ]
        is_bound_for = any(place in trip.bound_for for trip in v.trips)
        if closes >= LAST_MINUTE or not calls or is_bound_for or any(r.start == place for r in problem.rows):
            continue
        first_hops = (
            row.departs
            + sailing_minutes(
                row.boat, min(d for p, d in field.distances[row.start].items() if p != row.start)
            )
            for row in problem.rows
        )
        open_for = max(0, closes - max(opens, min(first_hops)))
        people = total(trip.far_pax(node) + trip.for_shore.get(node, 0) for trip, node in calls)
        people += total(trip.pax_of.get(place, 0) for trip in v.trips)
        approaches = total(trip.boat.approach_minutes * trip.visits[node] for trip, node in calls)
        each = min(math.floor(pace(row.boat, problem.rules)) for row in problem.rows)
        v.model.add(each * people + approaches <= open_for * field.landings.get(place, 1))


def routes_come_from(v: Variables, shortlist: Shortlist) -> None:
    """Pricing: a trip that sails makes the calls of one candidate route, in its order if that is set."""
    for trip in v.trips:
        v.model.add_exactly_one([~trip.sails, *trip.picks.values()])
        picks_through: dict[Node | Arc, list[IntVar]] = defaultdict(list)
        for route, picked in trip.picks.items():
            for part in (*route.nodes, *(arcs_along(route.nodes) if v.has_set_routes else ())):
                picks_through[part].append(picked)
            if not trip.visits.keys() >= set(route.nodes):
                v.model.add(picked == 0)
        for part, used in (*trip.visits.items(), *(trip.arcs.items() if v.has_set_routes else ())):
            v.model.add(used == total(picks_through[part]))
        if not v.has_set_routes:
            miles = total(arc_distance(v.problem, arc) * used for arc, used in trip.arcs.items())
            v.model.add(miles >= total(route.miles * picked for route, picked in trip.picks.items()))
    sailed = [total(t.picks[route] for t in v.trips if route in t.picks) for route in shortlist.routes]
    for cut in shortlist.cuts:
        v.model.add(
            total(w * times for w, times in zip(cut.weights, sailed, strict=True) if w) >= cut.at_least
        )


def enough_boatloads(v: Variables, most_left: int) -> None:
    """The trips that call at a set of places have seats for its pax: each place, area, cluster, and all."""
    if v.problem.is_round:  # its lines may shuttle
        return
    problem, far_ends = v.problem, tuple(v.problem.pax_at)
    nearby = (*problem.field.clusters.values(), *problem.field.distant_areas)
    groups = (tuple(place for place in far_ends if place in together) for together in nearby)
    sets: Iterable[tuple[str, ...]] = (*zip(far_ends), *groups, problem.platforms)
    seats = max((trip.boat.seats for trip in v.trips), default=1)

    def boatloads(pax: int) -> int:
        return -((most_left - problem.stranded_pax - pax) // seats)

    def pax(places: Iterable[str], base: str) -> int:
        return sum(problem.pax_at.get(place, {}).get(base, 0) for place in places)

    for places in dict.fromkeys(sets):
        if (needed := max(boatloads(pax(places, base)) for base in problem.bases)) > 1:
            v.model.add(total(v.any_of(trip.calls_at(places)) for trip in v.trips) >= needed)
    for base in problem.bases:
        v.model.add(total(trip.serves(base) for trip in v.trips) >= boatloads(pax(far_ends, base)))
    if problem.ashore:
        returns = total(trip.visits_as(Role.HOME) for trip in v.trips)
        v.model.add(returns >= boatloads(sum(problem.ashore.values())))

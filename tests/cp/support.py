"""Asks the plain model itself, with no search and no checker, whether it admits a given plan."""

import math
from collections import Counter, defaultdict
from dataclasses import replace
from typing import NamedTuple

from ortools.sat.python import cp_model

from cp import constraints, time_constraints
from cp.model import Accelerators, Model, Timing
from domain.day import TimedMove, demand_rows
from domain.goals import Goal
from domain.network import arcs_along, path_of
from domain.notation import parse_route
from domain.plan import Move, Trip
from domain.search import Budget, Options
from paxplan.search.graphs import graph_over
from postprocess.duties import fixed_duties
from preprocess.problem import build_problem
from tests.support import make_day, minute, sergipe

TABLES = {constraints: ("EVERY_DAY", "MORNING", "PICKUP", "ROUND"), time_constraints: ("DEADLINES", "QUEUES")}


class Example(NamedTuple):
    """Two plans that `constraint` alone tells apart. `allowed_on` is the day of the first, if another."""

    constraint: str
    behaviour: str
    day: object
    allowed: list
    forbidden: list
    allowed_on: object = None
    timing: Timing = Timing.ALONE
    rules: str = "best"

    def __str__(self):
        return f"{self.constraint}: {self.behaviour}"

    def admits_allowed(self, **asked):
        return admits(self.allowed_on or self.day, self.allowed, self.timing, self.rules, **asked)

    def admits_forbidden(self, **asked):
        return admits(self.day, self.forbidden, self.timing, self.rules, **asked)


def with_rules(**rules):
    return replace(sergipe(), rules=replace(sergipe().rules, **rules))


def round_of(boats, *moves, **rest):
    """A move is written `10:00 M5>M3 6`, and perhaps the boat that must make it."""
    day, timed = make_day(boats, {}, **rest), []
    for move in moves:
        ready, way, count, *boat = move.split()
        timed.append(TimedMove(minute(ready), *way.split(">"), int(count), boat=boat[0] if boat else None))
    pax = Counter({move.group: move.count for move in timed})
    return replace(day, round=tuple(timed), demand=demand_rows(pax, day))


def under_way(day, *aboard):
    """The day with its first boat at sea, and these aboard: `TMIB>M4 6`."""
    moves = tuple(Move(*way.split(">"), int(count)) for way, count in map(str.split, aboard))
    return replace(day, rows=(replace(day.rows[0], under_way=True, aboard=moves), *day.rows[1:]))


def model_of(problem, turns=1, timing=Timing.NONE, caps=(), redundant=False, shortlist=None, budget=None):
    graph = graph_over(problem, dict.fromkeys(range(len(problem.rows)), turns), problem.platforms, True)
    return Model(
        *(problem, graph, timing, budget or Budget(math.inf)),
        caps=dict(caps),
        fixed=fixed_duties(problem.day, problem.day.fixed_trips),
        accelerators=Accelerators(redundant_constraints=redundant),
        shortlist=shortlist,
    )


def admits(
    day, lines, timing=Timing.ALONE, rules="best", bends=0, last_resorts=0, redundant=False, leaves=None
):
    """A line is a boat and a route, and a boat's lines are its trips. `&` puts two routes in one trip."""
    problem = build_problem(day, Options(rules=rules))
    rows = {row.boat.name: index for index, row in reversed(list(enumerate(problem.rows)))}
    turns, routes = Counter(), defaultdict(list)
    for line in lines:
        name, text = line.split(maxsplit=1)
        row = rows[day.settings.fleet.boat(name).name]
        parts = text.split(" & ")
        routes[row, turns[row]] = [calls_by_node(problem, part, not turns[row], row) for part in parts]
        turns[row] += 1
    caps = {Goal.BENT: bends, Goal.LAST_RESORTS: last_resorts}
    model = model_of(problem, max(turns.values(), default=0) + 1, timing, caps, redundant)

    for trip in model.variables.trips:
        arcs = {arc for route in routes[trip.slot] for arc in arcs_along(route)}
        if not arcs <= set(trip.arcs):
            return False
        for arc, used in trip.arcs.items():
            model.cp.add(used == (arc in arcs))
        moved = Counter()
        for node, call in (pair for route in routes[trip.slot] for pair in route.items()):
            for move in (*call.boards, *call.lands):
                moved[node, move.origin, move.destination] += move.count
        for node, loads in trip.loads.items():
            for base, pax in loads.items():
                model.cp.add(pax == moved[node, *problem.group(node.place, base)])
        for node, riders in (*trip.riders_on.items(), *trip.riders_off.items()):
            for group, pax in riders.items():
                model.cp.add(pax == moved[node, *group])
        for node, pax in trip.for_shore.items():
            model.cp.add(pax == moved[node, node.place, day.field.terminal])
    for slot, departs in (leaves or {}).items():
        model.cp.add(model.clocks[slot].zero == departs)
    return is_feasible(model)


def is_feasible(model):
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    status = solver.solve(model.cp)
    assert status in (cp_model.OPTIMAL, cp_model.INFEASIBLE)
    return status == cp_model.OPTIMAL


def calls_by_node(problem, route, first=True, row=0):
    calls = list(parse_route(route, problem.field)[0])
    for index, call in enumerate(calls[1:-1], start=1):
        if not (call.boards or call.lands):  # still a call, and not the end of an empty run
            calls[index] = replace(call, lands=(Move(call.place, call.place, 0),))
    own = problem.rows[row]
    trip = Trip(own.boat, own.departs, tuple(calls), pickup=problem.is_pickup)
    return dict(zip(path_of(problem, trip, first), calls, strict=True))


def listed_in(module):
    return {rule.__name__ for table in TABLES[module] for rule in getattr(module, table)}


def remove(constraint, monkeypatch):
    """Build models without the constraint of this name."""
    for module, tables in TABLES.items():
        for table in tables:
            rest = tuple(rule for rule in getattr(module, table) if rule.__name__ != constraint)
            monkeypatch.setattr(module, table, rest)
    if constraint == "boats_take_turns":
        monkeypatch.setattr(time_constraints, constraint, lambda *_: None)

"""Asks the model itself, with no search and no checker, whether it admits a given plan."""

from collections import Counter, defaultdict
from dataclasses import replace
from typing import NamedTuple

from domain.counting import whole_graph
from ortools.sat.python import cp_model

from cp import model as model_module
from cp import time_constraints
from cp.model import Model, Timing
from domain.goals import Goal
from domain.network import Node, Part, arcs_along
from domain.notation import parse_route
from domain.search import Options
from postprocess.duties import fixed_duties
from preprocess.problem import build_problem
from tests.support import sergipe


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

    def admits_allowed(self):
        return admits(self.allowed_on or self.day, self.allowed, self.timing, self.rules)

    def admits_forbidden(self, bends=0):
        return admits(self.day, self.forbidden, self.timing, self.rules, bends)


def with_rules(**rules):
    return replace(sergipe(), rules=replace(sergipe().rules, **rules))


def admits(day, lines, timing=Timing.ALONE, rules="best", bends=0):
    """A line is a boat and a route, and a boat's lines are its trips. `&` puts two routes in one trip."""
    problem = build_problem(day, Options(rules=rules))
    fixed = fixed_duties(day, day.fixed_trips)
    model = Model(problem, whole_graph(problem, None), timing, {Goal.BENT: bends}, fixed=fixed)
    rows = {row.boat: index for index, row in reversed(list(enumerate(problem.rows)))}
    turns, routes = Counter(), defaultdict(list)
    for line in lines:
        name, text = line.split(maxsplit=1)
        row = rows[day.settings.fleet.boat(name)]
        routes[row, turns[row]] = [calls_by_node(route, day.field) for route in text.split(" & ")]
        turns[row] += 1
    assert set(routes) <= set(model.variables.by_slot), "the model has no such trip"

    for trip in model.variables.trips:
        arcs = {arc for route in routes[trip.slot] for arc in arcs_along(route)}
        calls = {node: call for route in routes[trip.slot] for node, call in route.items()}
        if not arcs <= set(trip.arcs):
            return False
        for arc, used in trip.arcs.items():
            model.cp.add(used == (arc in arcs))
        for origin, loads in ((day.field.terminal, trip.from_terminal), (day.field.hub, trip.from_hub)):
            for node in trip.visits:
                model.cp.add(loads.get(node, 0) == (calls[node].landing_from(origin) if node in calls else 0))
    return is_feasible(model)


def is_feasible(model):
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    status = solver.solve(model.cp)
    assert status in (cp_model.OPTIMAL, cp_model.INFEASIBLE)
    return status == cp_model.OPTIMAL


def calls_by_node(route, field):
    calls, past_hub = {}, False
    for call in parse_route(route, field)[0]:
        if call.place == field.terminal:
            part = Part.HOME if calls else Part.START
        elif call.place == field.hub:
            part, past_hub = Part.HUB_AGAIN if past_hub else Part.HUB, True
        else:
            part = Part.AFTER if past_hub else Part.BEFORE
        calls[Node(part, call.place)] = call
    return calls


def remove_window_shortcut(monkeypatch):
    """It forbids, at every timing, some of what the rules on windows do."""
    monkeypatch.setattr(model_module.shortcuts, "windows_have_room", lambda _: None)


def remove(constraint, monkeypatch):
    """Build models without the constraint of this name."""
    tables = (model_module, "CONSTRAINTS"), (time_constraints, "DEADLINES"), (time_constraints, "QUEUES")
    for module, name in tables:
        monkeypatch.setattr(module, name, [c for c in getattr(module, name) if c.__name__ != constraint])
    remove_window_shortcut(monkeypatch)
    if hasattr(time_constraints, constraint):
        monkeypatch.setattr(time_constraints, constraint, lambda *_: None)

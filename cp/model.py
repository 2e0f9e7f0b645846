"""Puts variables, constraints and goals together, and turns rosters into hints and solutions into rosters."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

from ortools.sat.python.cp_model import CpModel, IntVar

from cp import constraints, redundant_constraints, time_constraints
from cp.clock import Clocks, new_clocks
from cp.engine import Expression, Solution
from cp.objective import OBJECTIVES, TIMED_OBJECTIVES
from cp.variables import TripVariables, Variables
from domain.day import Group
from domain.duty import Duty
from domain.goals import Goal
from domain.network import OUTSIDE, Graph, Node, arcs_along, path_of
from domain.plan import Call, calls_along
from domain.problem import Problem
from domain.roster import Roster, by_slot, sailed_alone
from domain.routes import Shortlist
from domain.search import Budget


class Timing(IntEnum):
    """How much a model knows of time. Each is a relaxation of the next, so its bounds hold for all."""

    NONE = 0
    ALONE = 1  # deadlines and windows, as if each boat had the sea to itself
    QUEUED = 2  # every rule


@dataclass(frozen=True)
class Accelerators:
    """What a model may be told beyond the rules. With neither, it is the plain model."""

    redundant_constraints: bool = False
    symmetry_breaking: bool = False  # only a model that knows nothing of time can use it


class Model:
    def __init__(
        self,
        problem: Problem,
        graph: Graph,
        timing: Timing,
        budget: Budget,
        *,
        caps: Mapping[Goal, int],
        fixed: Sequence[Duty],
        accelerators: Accelerators,
        shortlist: Shortlist | None = None,
    ) -> None:
        """`caps` are the values that earlier stages have fixed. Raises OutOfTime rather than overrun."""
        self.cp, self.timing = CpModel(), timing
        self.variables = v = Variables(self.cp, problem, graph, shortlist, budget)
        self._values: dict[Goal, Expression] = {}
        self._in_order = accelerators.symmetry_breaking and timing == Timing.NONE

        for constraint in constraints.constraints_for(problem):
            budget.check()
            constraint(v)
        if timing == Timing.QUEUED:
            clocks = new_clocks(v, queued=True)
            for rule in (*time_constraints.DEADLINES, *time_constraints.QUEUES):
                rule(v, clocks)
            time_constraints.boats_take_turns(v, clocks, fixed)
        elif timing == Timing.ALONE and (problem.day.windows or not accelerators.redundant_constraints):
            _ = self._own_clocks

        if shortlist:
            redundant_constraints.routes_come_from(v, shortlist)
        if self._in_order:
            redundant_constraints.like_boats_in_order(v)
        if accelerators.redundant_constraints:
            budget.check()
            redundant_constraints.windows_have_room(v)
            if timing > Timing.NONE:
                redundant_constraints.work_fits_the_day(v)
            if Goal.LEFT in caps and not shortlist:
                redundant_constraints.enough_boatloads(v, caps[Goal.LEFT])
        for goal, cap in caps.items():
            budget.check()
            self.cp.add(self.value(goal) <= cap)

    @cached_property
    def _own_clocks(self) -> Clocks:
        """Each trip's times if it had the sea to itself. Made only when a rule or a goal asks for them."""
        clocks = new_clocks(self.variables, queued=False)
        for deadline in time_constraints.DEADLINES:
            deadline(self.variables, clocks)
        return clocks

    def value(self, goal: Goal) -> Expression:
        if goal not in self._values:
            if goal in TIMED_OBJECTIVES:
                self._values[goal] = TIMED_OBJECTIVES[goal](self.variables, self._own_clocks)
            else:
                self._values[goal] = OBJECTIVES[goal](self.variables)
        return self._values[goal]

    def hint(self, roster: Roster) -> None:
        if self._in_order:
            roster = redundant_constraints.with_like_boats_in_order(roster, self.variables.problem)
        for variable, value in self._decisions(roster):
            self.cp.add_hint(variable, value)

    def require(self, roster: Roster) -> None:
        for variable, value in self._decisions(roster):
            self.cp.add(variable == value)

    def require_coming_before(self, roster: Roster) -> None:
        """Of two plans, the first is the one that is larger at the first decision on which they differ."""
        equal_so_far: list[IntVar] = []
        for variable, value in self._decisions(roster):
            still_equal = self.cp.new_bool_var("")
            self.cp.add(variable + still_equal >= value + 1).only_enforce_if(equal_so_far)
            equal_so_far = [still_equal]
        self.cp.add_bool_or([~still_equal for still_equal in equal_so_far])

    def _decisions(self, roster: Roster) -> Iterator[tuple[IntVar, int]]:
        """The roster's value for each arc and load: trip by trip, and in the field's order of places."""
        problem, sailed = self.variables.problem, by_slot(roster)
        position = {name: index for index, name in enumerate(problem.field.places)}

        def order(*nodes: Node) -> list[tuple[int, int, int]]:
            return [(node.role, node.layer, position.get(node.place, -1)) for node in nodes]

        for trip in self.variables.trips:
            path = path_of(problem, sailed[trip.slot], not trip.turn) if trip.slot in sailed else ()
            moved: Counter[tuple[Node, str, str | None]] = Counter()
            for node, call in zip(path, sailed[trip.slot].calls if path else (), strict=True):
                for move in (*call.boards, *call.lands):
                    moved[node, move.origin, move.destination] += move.count
            arcs = arcs_along(path)
            for arc in sorted(trip.arcs, key=lambda arc: order(*arc)):
                yield trip.arcs[arc], int(arc in arcs)
            for node in sorted(trip.visits, key=order):
                for group, pax in _loads_at(problem, trip, node).items():
                    yield pax, moved[node, *group]

    def roster(self, solution: Solution) -> Roster:
        v, problem = self.variables, self.variables.problem
        return tuple(
            sailed_alone(problem, row, [self._calls(t, solution) for t in v.of_row(n) if solution[t.sails]])
            for n, row in enumerate(problem.rows)
        )

    def _calls(self, trip: TripVariables, solution: Solution) -> tuple[Call, ...]:
        following = {tail: head for (tail, head), used in trip.arcs.items() if solution[used]}
        path = [following[OUTSIDE]]
        while (node := following[path[-1]]) != OUTSIDE:
            path.append(node)
        loads = (_loads_at(self.variables.problem, trip, node).items() for node in path)
        counts = [{group: solution[pax] for group, pax in own} for own in loads]
        return calls_along([node.place for node in path], counts, self.variables.problem.field.terminal)


def _loads_at(problem: Problem, trip: TripVariables, node: Node) -> dict[Group, IntVar]:
    loads = {problem.group(node.place, base): pax for base, pax in trip.loads.get(node, {}).items()}
    if node in trip.for_shore:
        loads[node.place, problem.field.terminal] = trip.for_shore[node]
    return loads


def is_in_force(rule: constraints.Constraint, problem: Problem, graph: Graph, budget: Budget) -> bool:
    """Whether the constraint has anything to say about this day."""
    v = Variables(CpModel(), problem, graph, None, budget)
    rule(v)
    return bool(len(v.model.proto.constraints) or v.bends or v.last_resorts)

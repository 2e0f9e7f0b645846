"""Puts variables, constraints and goals together, and turns rosters into hints and solutions into rosters."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

from ortools.sat.python.cp_model import CpModel, IntVar

from cp import constraints, redundant_constraints, time_constraints
from cp.clock import Clocks, FreeClock, OwnClock, new_clocks
from cp.decisions import calls_chosen, decisions
from cp.engine import Expression, Solution
from cp.held_bounds import held_at_least
from cp.landings import Landings
from cp.objective import OBJECTIVES, REAL_TIME_OBJECTIVES, TIMED_OBJECTIVES
from cp.round_bounds import lines_pick_their_moves
from cp.variables import Variables
from domain.duty import Duty
from domain.goals import Goal
from domain.network import Graph
from domain.problem import Problem
from domain.roster import Roster, by_slot, sailed_alone
from domain.routes import Shortlist
from domain.search import Budget


class Timing(IntEnum):
    """How much a model knows of time. Each is a relaxation of the next, so its bounds hold for all."""

    NONE = 0
    ALONE = 1  # deadlines and spells, but no boat is in another's way
    QUEUED = 2  # every rule


@dataclass(frozen=True)
class Accelerators:
    """What a model may be told beyond the rules. With none, it is the plain model."""

    redundant_constraints: bool = False
    symmetry_breaking: bool = False  # only a model that knows nothing of time can use it
    held_bound: bool = False  # it needs the limit on last resorts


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
        self.is_accelerated = accelerators.redundant_constraints
        self.variables = v = Variables(self.cp, problem, graph, shortlist, budget)
        self._values: dict[Goal, Expression] = {}
        self._in_order = accelerators.symmetry_breaking and timing == Timing.NONE

        for constraint in constraints.constraints_for(problem):
            budget.check()
            constraint(v)
        self._clocks: Clocks | None = None
        self._landings: Landings | None = None
        if timing > Timing.NONE:
            self._add_time(fixed, accelerators.redundant_constraints)

        if shortlist:
            redundant_constraints.routes_come_from(v, shortlist)
        if self._in_order:
            redundant_constraints.like_boats_in_order(v)
        if accelerators.redundant_constraints:
            budget.check()
            redundant_constraints.windows_have_room(v)
            redundant_constraints.those_aboard_fill_their_layers(v)
            if timing > Timing.NONE:
                redundant_constraints.work_fits_the_day(v)
            if problem.is_round and self._clocks and (Goal.LAST_RESORTS in caps or Goal.LATE in caps):
                lines_pick_their_moves(v, self.value(Goal.LATE), caps.get(Goal.LATE))
            if Goal.LEFT in caps and not shortlist:
                redundant_constraints.enough_boatloads(v, caps[Goal.LEFT])
        if accelerators.held_bound:
            if self._clocks is None:  # then it may be anything from the bound up
                self._values[Goal.HELD] = self.cp.new_int_var(0, sum(problem.demand.values()), "")
            self.cp.add(self.value(Goal.HELD) >= held_at_least(v, may_wait_out=caps[Goal.LAST_RESORTS] > 0))
        for goal, cap in caps.items():
            budget.check()
            self.cp.add(self.value(goal) <= cap)

    def _add_time(self, fixed: Sequence[Duty], may_hurry: bool) -> None:
        v, queued = self.variables, self.timing == Timing.QUEUED
        if may_hurry and not queued and time_constraints.sooner_is_never_worse(v.problem):
            if v.problem.day.has_spells or any(trip.aboard for trip in v.trips):
                _ = self._own_clocks
            return
        self._clocks = clocks = new_clocks(v, FreeClock)
        for rule in (*time_constraints.DEADLINES, *(time_constraints.QUEUES if queued else ())):
            rule(v, clocks)
        if queued:
            self._landings = time_constraints.boats_take_turns(v, clocks, fixed)

    @cached_property
    def _own_clocks(self) -> Clocks:
        """Each trip's times if it had the sea to itself. Made only when a rule or a goal asks for them."""
        clocks = new_clocks(self.variables, OwnClock)
        for deadline in time_constraints.KEPT_BY_THE_EARLIEST:
            deadline(self.variables, clocks)
        return clocks

    def value(self, goal: Goal) -> Expression:
        """A goal of the real times counts nothing in a model that does not have them."""
        if goal not in self._values:
            if goal in TIMED_OBJECTIVES:
                self._values[goal] = TIMED_OBJECTIVES[goal](self.variables, self._own_clocks)
            elif goal in REAL_TIME_OBJECTIVES:
                clocks = self._clocks
                self._values[goal] = REAL_TIME_OBJECTIVES[goal](self.variables, clocks) if clocks else 0
            else:
                self._values[goal] = OBJECTIVES[goal](self.variables)
        return self._values[goal]

    @property
    def clocks(self) -> Clocks:
        """The times that the rules see."""
        assert self._clocks is not None
        return self._clocks

    @property
    def landings(self) -> Landings:
        assert self._landings is not None
        return self._landings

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
        sailed = by_slot(roster)
        for trip in self.variables.trips:
            yield from decisions(self.variables.problem, trip, sailed.get(trip.slot))

    def roster(self, solution: Solution) -> Roster:
        v, problem = self.variables, self.variables.problem
        sailed = ([t for t in v.of_row(n) if solution[t.sails]] for n in range(len(problem.rows)))
        return tuple(
            sailed_alone(problem, row, [calls_chosen(problem, trip, solution) for trip in trips])
            for row, trips in zip(problem.rows, sailed, strict=True)
        )


def any_in_force(
    rules: Iterable[constraints.Constraint], problem: Problem, graph: Graph, budget: Budget
) -> bool:
    """Whether any of these constraints has something to say about this day."""
    v = Variables(CpModel(), problem, graph, None, budget)
    for rule in rules:
        rule(v)
    return bool(len(v.model.proto.constraints) or v.bends or v.last_resorts)

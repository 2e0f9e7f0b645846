"""The loads with which one course for each boat leaves the fewest."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import NamedTuple

from ortools.linear_solver import pywraplp

from domain.day import Group
from domain.plan import Call, Move
from domain.problem import Problem, Row, may_serve
from domain.roster import Roster, idle_roster, sailed_alone
from preprocess.sieve.limits import Target
from preprocess.sieve.sifting import Choice

_ROUNDING = 1e-6
_QUIETLY = "num_workers: 1 catch_sigint_signal: false"


class _Ride(NamedTuple):
    row: int
    trip: int
    group: Group  # from where they board to where they land
    is_home: bool


class Loading:
    """`least` bounds `weigh` of those left, and `best` gives whole loads that reach the lowest."""

    def __init__(self, problem: Problem, choice: Choice, unsheltered: int) -> None:
        """Up to `unsheltered` may be left without shelter at no price."""
        self._problem, self._choice, self._allowed = problem, choice, unsheltered
        self._everyone = sum(problem.demand.values())

    def weigh(self, figures: Target) -> int:
        """One more without shelter is worse than everyone left."""
        return max(0, figures.unsheltered - self._allowed) * (self._everyone + 1) + figures.left

    def least(self) -> int:
        return math.ceil(self._solved(pywraplp.Solver.CreateSolver("GLOP"))[0] - _ROUNDING)

    def best(self) -> tuple[int, Roster]:
        solver = pywraplp.Solver.CreateSolver("SAT")
        solver.SetSolverSpecificParametersAsString(_QUIETLY)
        weight, rides = self._solved(solver)
        loads = {ride: round(pax.solution_value()) for ride, pax in rides.items()}
        idle = idle_roster(self._problem)
        return round(weight), tuple(
            sailed_alone(self._problem, row, routes) if (routes := self._routes(n, loads)) else idle[n]
            for n, row in enumerate(self._problem.rows)
        )

    def _solved(self, solver: pywraplp.Solver) -> tuple[float, dict[_Ride, pywraplp.Variable]]:
        problem, field = self._problem, self._problem.field

        def at_most(terms: Iterable[pywraplp.Variable], limit: int) -> None:
            constraint = solver.Constraint(-math.inf, limit)
            for term in terms:
                constraint.SetCoefficient(term, 1)

        exposed = Counter[str]()
        for (place, _), pax in problem.demand.items():
            exposed[place] += 0 if field.has_shelter(place) else pax
        rides: dict[_Ride, pywraplp.Variable] = {}
        for number, (row, course) in enumerate(zip(problem.rows, self._choice, strict=True)):
            for trip, places in enumerate(course.trips):
                on_the_way_to = defaultdict(list)
                for (boards, origin), (lands, place) in combinations(enumerate(places), 2):
                    to_shelter = exposed[origin] and problem.may_shelter and place in field.shelters
                    ways = [True] * ((origin, place) in problem.demand)
                    ways += [False] * bool(to_shelter and place != field.terminal)
                    for is_home in ways if ways and may_serve(problem.day, row.boat, origin) else ():
                        pax = solver.IntVar(0, row.boat.seats, "")
                        rides[_Ride(number, trip, (origin, place), is_home)] = pax
                        for call in range(boards + 1, lands + 1):
                            on_the_way_to[call].append(pax)
                for call, aboard in on_the_way_to.items():
                    taken = (m.count for m in row.aboard if not trip and m.destination in places[call:])
                    at_most(aboard, max(0, row.boat.seats - sum(taken)))
            at_most((pax for ride, pax in rides.items() if ride.row == number), course.most_pax)

        going_home, leaving = defaultdict(list), defaultdict(list)
        objective = solver.Objective()
        beyond_allowed = solver.IntVar(0, self._everyone, "")
        objective.SetCoefficient(beyond_allowed, self._everyone + 1)
        rescued = solver.Constraint(exposed.total() - self._allowed, math.inf)
        rescued.SetCoefficient(beyond_allowed, 1)
        for ride, pax in rides.items():
            if ride.is_home:
                going_home[ride.group].append(pax)
                objective.SetCoefficient(pax, -1)
            if exposed[ride.group[0]]:
                leaving[ride.group[0]].append(pax)
                rescued.SetCoefficient(pax, 1)
        for group, own in going_home.items():
            at_most(own, problem.demand[group])
        for place, own in leaving.items():
            at_most(own, exposed[place])
        exactly = pywraplp.MPSolverParameters()
        exactly.SetDoubleParam(exactly.RELATIVE_MIP_GAP, 0)
        if solver.Solve(exactly) != solver.OPTIMAL:
            raise RuntimeError("carrying nobody is a loading, so there must be a best one")
        return self._everyone + objective.Value(), rides

    def _routes(self, number: int, loads: dict[_Ride, int]) -> list[tuple[Call, ...]]:
        """Without the calls and the trips that move nobody."""
        row, routes = self._problem.rows[number], list[tuple[Call, ...]]()
        for trip, places in enumerate(self._choice[number].trips):
            carried = Counter[Group]()
            for ride, pax in loads.items():
                carried[ride.group] += pax * (ride[:2] == (number, trip))
            moves = [Move(*group, pax) for group, pax in (+carried).items()]
            if calls := _calls(places, moves, () if trip else row.aboard):
                start = routes[-1][-1].place if routes else row.start
                routes.append(calls if calls[0].place == start else (Call(start), *calls))
        return _to_the_end(row, routes)


def _calls(places: Sequence[str], moves: Sequence[Move], aboard: Sequence[Move]) -> tuple[Call, ...]:
    calls = (
        Call(
            place,
            boards=tuple(move for move in moves if move.origin == place),
            lands=tuple(move for move in (*aboard, *moves) if move.destination == place),
        )
        for place in places
    )
    return tuple(call for call in calls if call.boards or call.lands)


def _to_the_end(row: Row, routes: list[tuple[Call, ...]]) -> list[tuple[Call, ...]]:
    if routes and row.end and routes[-1][-1].place != row.end:
        routes[-1] += (Call(row.end),)
    return routes

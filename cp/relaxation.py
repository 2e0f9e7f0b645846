"""Bounds on whom a pickup must leave, however many trips its boats make.

Each boat sails some hops, each any number of times, and pax flow along them to their homes. There are no
trips, no order of calls, no windows and no queues, so every plan is a solution.
"""

from collections import defaultdict
from collections.abc import Mapping
from itertools import permutations

from ortools.sat.python.cp_model import CHOOSE_FIRST, SELECT_MIN_VALUE, CpModel, IntVar

from cp.engine import Expression, minimise
from cp.tuning import FOR_A_BOUND
from cp.variables import total
from domain.day import Group
from domain.goals import Goal
from domain.problem import Problem, Row, may_call, may_serve
from domain.search import Budget
from domain.timing import sailing_minutes


class Relaxation:
    def __init__(self, problem: Problem, caps: Mapping[Goal, int], budget: Budget) -> None:
        self._problem, self._model = problem, CpModel()
        self._carried: dict[Group, list[IntVar]] = defaultdict(list)
        self._arrivals: dict[str, list[IntVar]] = defaultdict(list)
        for row in problem.rows:
            budget.check()
            self._add_boat(row)
        first = self._arrivals[problem.field.terminal]
        self._model.add_decision_strategy(first, CHOOSE_FIRST, SELECT_MIN_VALUE)
        self._values = self._count_those_left()
        for goal in caps.keys() & self._values.keys():
            self._model.add(self._values[goal] <= caps[goal])

    def bound(self, goal: Goal, at_most: int, budget: Budget) -> int:
        """The least value of the goal, or `at_most` if none is lower, or else what was proved in the time."""
        self._model.add(self._values[goal] <= at_most - 1)
        outcome = minimise(self._model, self._values[goal], budget, parameters=FOR_A_BOUND)
        return at_most if outcome.infeasible else min(at_most, max(0, outcome.bound or 0))

    def _add_boat(self, row: Row) -> None:
        problem, model, boat = self._problem, self._model, row.boat
        minutes = max(
            0, min(row.deadline, row.next_start[1] if row.next_start else row.deadline) - row.departs
        )
        groups = {
            (place, home): pax
            for place, by_home in problem.most_at.items()
            for home, pax in by_home.items()
            if may_serve(problem.day, boat, place) and may_call(problem.day, boat, home)
        }
        places = list(dict.fromkeys((row.start, row.end or row.start, *(end for g in groups for end in g))))
        sailing = {
            (a, b): sailing_minutes(boat, problem.field.distances[a][b]) for a, b in permutations(places, 2)
        }
        most = sum(groups.values()) + 1
        times = {hop: model.new_int_var(0, min(most, minutes // max(1, n)), "") for hop, n in sailing.items()}
        ends = {place: model.new_bool_var("") for place in ([row.end] if row.end else places)}
        model.add_exactly_one(ends.values())
        for place in places:
            model.add(_inflow(times, place) == ends.get(place, 0) - (place == row.start))

        taken = {group: model.new_int_var(0, pax, "") for group, pax in groups.items()}
        aboard = defaultdict(list)
        for home in dict.fromkeys(home for _, home in groups):
            flow = {hop: model.new_int_var(0, most, "") for hop in times if hop[0] != home}
            for place in (place for place in places if place != home):
                model.add(_inflow(flow, place) + taken.get((place, home), 0) == 0)
            for hop, pax in flow.items():
                aboard[hop].append(pax)
        for home in dict.fromkeys(home for _, home in groups):
            # Implied, but these are what the search should branch on.
            arrivals = model.new_int_var(0, most, "")
            model.add(arrivals == total(count for (_, there), count in times.items() if there == home))
            model.add(total(pax for (_, to), pax in taken.items() if to == home) <= boat.seats * arrivals)
            self._arrivals[home].append(arrivals)
        for hop, counts in aboard.items():
            model.add(total(counts) <= boat.seats * times[hop])
        called = self._called(row, places, times)
        for group, pax in taken.items():
            self._carried[group].append(pax)
            model.add(pax <= groups[group] * called[group[0]])

        under_way = total(sailing[hop] * count for hop, count in times.items())
        offshore = (place for place in places if place not in (problem.field.terminal, row.start, row.end))
        approaches = boat.approach_minutes * total(called[place] for place in offshore)
        model.add(
            under_way + approaches + 2 * problem.rules.minutes_per_pax * total(taken.values()) <= minutes
        )

    def _called(self, row: Row, places: list[str], times: Mapping[Group, IntVar]) -> dict[str, IntVar]:
        """Whether the boat gets to each place from its start: a unit of a further flow does."""
        model = self._model
        called = {place: model.new_bool_var("") for place in places}
        flow = {hop: model.new_int_var(0, len(places), "") for hop in times if hop[1] != row.start}
        for hop, units in flow.items():
            model.add(units <= len(places) * times[hop])
        for place in (place for place in places if place != row.start):
            model.add(_inflow(flow, place) == called[place])
            model.add(called[place] <= total(count for (_, there), count in times.items() if there == place))
        return called

    def _count_those_left(self) -> dict[Goal, Expression]:
        problem, model, hub = self._problem, self._model, self._problem.field.hub
        left = {group: model.new_int_var(0, pax, "") for group, pax in problem.demand.items()}
        sheltered = {
            (place, hub): model.new_int_var(0, pax, "") for place, pax in problem.may_take_shelter.items()
        }
        for group in {**left, **sheltered}:
            counted = total(self._carried[group]) + left.get(group, 0) - sheltered.get(group, 0)
            model.add(counted == problem.demand.get(group, 0))
        for (place, _), pax in sheltered.items():
            model.add(
                pax <= total(count for (at, home), count in left.items() if at == place and home != hub)
            )
        exposed = total(count for (place, _), count in left.items() if not problem.field.has_shelter(place))
        return {Goal.UNSHELTERED: exposed - total(sheltered.values()), Goal.LEFT: total(left.values())}


def _inflow(amounts: Mapping[Group, IntVar], place: str) -> Expression:
    """What comes in, less what goes out."""
    return total(
        amount if there == place else -amount
        for (here, there), amount in amounts.items()
        if place in (here, there)
    )

"""Bounds on whom a pickup must leave, however many trips its boats make.

Each boat must have time to sail, and for its pax to board and land. There are no trips, no windows and no
queues, so every plan is a solution.
"""

from collections import defaultdict
from collections.abc import Mapping
from itertools import permutations, product

from ortools.sat.python.cp_model import CHOOSE_FIRST, SELECT_MIN_VALUE, CpModel, IntVar

from cp.engine import Expression, minimise
from cp.tuning import FOR_A_BOUND
from cp.variables import total
from domain.day import Group
from domain.goals import Goal
from domain.problem import Problem, Row, may_carry
from domain.search import Budget
from domain.timing import pace, sailing_minutes


class _Sailing:
    """The places where one row's boat works, and the pax that it takes home."""

    def __init__(self, model: CpModel, problem: Problem, row: Row) -> None:
        self._model, self._row, self._terminal = model, row, problem.field.terminal
        groups = {(p, home): pax for p, by_home in problem.most_at.items() for home, pax in by_home.items()}
        groups |= problem.riders
        most = {group: pax for group, pax in groups.items() if may_carry(problem.day, row.boat, group)}
        bound_for = [move.destination or "" for move in row.aboard]
        self._called = {place: model.new_bool_var("") for group in (*most, bound_for) for place in group}
        self.taken = {group: model.new_int_var(0, pax, "") for group, pax in most.items()}
        for group, pax in self.taken.items():
            for place in group:
                model.add(pax <= most[group] * self._called[place])
        self.loads_ashore = model.new_int_var(1, sum(most.values()) + 1, "")
        ashore = total(pax for (_, home), pax in self.taken.items() if home == self._terminal)
        if row.start != self._terminal:  # where landing them would take no detour
            ashore += sum(move.count for move in row.aboard if move.destination == self._terminal)
        model.add(ashore <= row.boat.seats * self.loads_ashore)

        self._minutes = _quickest(problem, row, {*self._called, self._terminal})
        in_all = max(
            0, min(row.deadline, row.next_start[1] if row.next_start else row.deadline) - row.departs
        )
        sailing = self._shortest_way() + self._detours()
        offshore_calls = total(calls for place, calls in self._called.items() if place != self._terminal)
        for_people = in_all - sailing - row.boat.approach_minutes * offshore_calls
        each = pace(row.boat, problem.rules)
        steps = 2 * total(self.taken.values()) + sum(move.count for move in row.aboard)
        has_time = model.add(each.numerator * steps <= each.denominator * for_people)
        if row.aboard:  # a boat that only lands them may be late
            takes_more = model.new_bool_var("")
            has_time.only_enforce_if(takes_more)
            model.add(total(self.taken.values()) <= sum(most.values()) * takes_more)
            model.add_bool_and([self._called[place] for place in bound_for])

    def _shortest_way(self) -> Expression:
        """Along a circuit through the places called at, which node 0 closes from the end to the start."""
        model, row, minutes = self._model, self._row, self._minutes
        places, stays_put = [p for p in self._called if p not in (row.start, row.end)], model.new_bool_var("")
        arcs = [(0, 0, stays_put), *((n, n, ~self._called[place]) for n, place in enumerate(places, start=1))]
        way: list[Expression] = [minutes[row.start][row.end or row.start] * stays_put]
        for tail, head in permutations(range(len(places) + 1), 2):
            arcs.append((tail, head, used := model.new_bool_var("")))
            here = places[tail - 1] if tail else row.start
            way.append(minutes[here][places[head - 1] if head else row.end or here] * used)
        for place in places:
            model.add_implication(self._called[place], ~stays_put)
        model.add_circuit(arcs)
        return total(way)

    def _detours(self) -> Expression:
        """To the terminal and out again, for each boatload after the first."""
        minutes, terminal = self._minutes, self._terminal
        hops = product([place for place in minutes if place != terminal], repeat=2)
        least = min((minutes[a][terminal] + minutes[terminal][b] - minutes[a][b] for a, b in hops), default=0)
        return least * (self.loads_ashore - 1)


def relaxed_bound(
    problem: Problem, goal: Goal, caps: Mapping[Goal, int], at_most: int, budget: Budget
) -> int:
    """The fewest pax left, or left without shelter, as far as is proved in time, and up to `at_most`."""
    model, boats = CpModel(), []
    for row in problem.rows:
        budget.check()
        boats.append(_Sailing(model, problem, row))
    model.add_decision_strategy([boat.loads_ashore for boat in boats], CHOOSE_FIRST, SELECT_MIN_VALUE)
    values = _those_left(model, problem, boats)
    for capped in caps.keys() & values.keys():
        model.add(values[capped] <= caps[capped])
    model.add(values[goal] <= at_most - 1)
    outcome = minimise(model, values[goal], budget, parameters=FOR_A_BOUND)
    return at_most if outcome.infeasible else min(at_most, max(0, outcome.bound or 0))


def _those_left(model: CpModel, problem: Problem, boats: list[_Sailing]) -> dict[Goal, Expression]:
    carried = defaultdict[Group, list[IntVar]](list)
    for boat in boats:
        for group, pax in boat.taken.items():
            carried[group].append(pax)
    left = {group: model.new_int_var(0, pax, "") for group, pax in problem.demand.items()}
    sheltered = {group: model.new_int_var(0, pax, "") for group, pax in problem.shelter_for.items()}
    for group in left | sheltered:
        model.add(
            total(carried[group]) + left.get(group, 0) - sheltered.get(group, 0)
            == problem.demand.get(group, 0)
        )
    for (place, shelter), pax in sheltered.items():
        there = {home: count for (at, home), count in left.items() if at == place}
        model.add(pax <= total(count for home, count in there.items() if home != shelter))
        model.add(total(n for (at, _), n in sheltered.items() if at == place) <= total(there.values()))
    exposed = total(count for (place, _), count in left.items() if not problem.field.has_shelter(place))
    return {Goal.UNSHELTERED: exposed - total(sheltered.values()), Goal.LEFT: total(left.values())}


def _quickest(problem: Problem, row: Row, places: set[str]) -> dict[str, dict[str, int]]:
    """The minutes between the places and the row's ends, by way of any of the others."""
    ordered, distances = sorted(places | {row.start, row.end or row.start}), problem.field.distances
    minutes = {a: {b: sailing_minutes(row.boat, distances[a][b]) for b in ordered} for a in ordered}
    for via, a, b in product(ordered, repeat=3):
        minutes[a][b] = min(minutes[a][b], minutes[a][via] + minutes[via][b])
    return minutes

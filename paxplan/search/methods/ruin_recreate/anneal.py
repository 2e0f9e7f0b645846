"""Ruins and recreates a plan again and again, accepting worse ones less and less often."""

import math
from collections.abc import Collection, Iterable, Iterator
from random import Random

from domain.problem import Problem
from domain.roster import Roster
from domain.search import Budget
from paxplan.search.methods.ruin_recreate.layout import LAST_RESORT, Layout
from paxplan.search.methods.ruin_recreate.recreate import Recreate
from paxplan.search.methods.ruin_recreate.ruin import ruin
from paxplan.search.methods.ruin_recreate.state import State, Veto

_HOT, _COLD = 1.0, 0.03  # temperatures, in hops between neighbouring platforms
_DEAREST_DIVISION = 12  # hops
_UNHURRIED_SHARE = 0.95
_RESTART_RATE = 0.1  # on a crew change whose boat is in doubt


class Annealer:
    def __init__(
        self, problem: Problem, seed: int, veto: Veto | None = None, must_work: Collection[int] = ()
    ) -> None:
        self.layout = layout = Layout(problem, must_work)
        self.random = Random(seed)
        self.veto = veto
        hops = sorted(layout.distance[near[0]][near[min(2, len(near) - 1)]] for near in layout.neighbours)
        self.hop = max(1, hops[len(hops) // 2])
        self._crew_boats = [index for index, row in enumerate(problem.rows) if row.crew_boat]

    def construct(self, roster: Roster, budget: Budget) -> State:
        """The roster's trips, and a seat for everyone else who can have one."""
        if not any(trip.calls[0].boards or trip.calls[-1].lands for trips in roster for trip in trips):
            return self._afresh(self._crew_boats[:1], budget)
        state = State(self.layout, self.veto)
        state.take_over(roster)
        return self.complete(state, budget)

    def _afresh(self, crew_boat: list[int], budget: Budget) -> State:
        state = State(self.layout, self.veto)
        for row in crew_boat:
            if tour := state.crew_tour(row):
                state.try_put(row, [tour])
        return self.complete(state, budget)

    def complete(self, state: State, budget: Budget, is_short_of_time: bool = False) -> State:
        guess = self.layout.problem.call_price + self.hop * _DEAREST_DIVISION * self.random.random() ** 2
        Recreate(state, self.random, guess, budget).run(is_short_of_time)
        return state

    def improve(
        self,
        start: State,
        schedule: Iterable[float],
        budget: Budget,
    ) -> State:
        """The best state met. `schedule` gives one number per step, from 0 (hot) to 1 (cold)."""
        best = current = start
        best_price = price = start.price()
        for progress in schedule:
            trial = self._neighbour(current, price >= LAST_RESORT, budget)
            trial_price = trial.price()
            temperature = self.hop * _HOT * (_COLD / _HOT) ** progress
            if trial_price - price < -temperature * math.log(1 - self.random.random()):
                current, price = trial, trial_price
                if price < best_price:
                    best, best_price = current, price
        return best

    def _neighbour(self, state: State, is_in_trouble: bool, budget: Budget) -> State:
        random = self.random
        if is_in_trouble and self._crew_boats and random.random() < _RESTART_RATE:
            return self._afresh(random.choice([[], *([row] for row in self._crew_boats)]), budget)
        trial = state.copy()
        ruin(trial, random)
        return self.complete(trial, budget, is_in_trouble)


def steps(count: int, budget: Budget, start: float = 0.0) -> Iterator[float]:
    """A schedule of `count` steps, the same on every run unless the budget would end first."""
    whole = budget.seconds_left
    for step in range(count):
        if not (left := budget.seconds_left):
            return
        hurried = 1 - left / (_UNHURRIED_SHARE * whole) if math.isfinite(whole) else 0
        yield start + (1 - start) * max(step / count, hurried)

"""Ruins and recreates a solution again and again, accepting worse ones less and less often."""

import math
from collections.abc import Callable, Iterable, Iterator
from random import Random

from domain.problem import Problem
from domain.search import Budget
from domain.voyage import Draft
from preprocess.sketch.layout import Layout
from preprocess.sketch.recreate import Recreate
from preprocess.sketch.ruin import ruin
from preprocess.sketch.solution import Solution

_HOT, _COLD = 1.0, 0.03  # temperatures, in hops between neighbouring platforms
_UNHURRIED_SHARE = 0.95


class Annealer:
    def __init__(self, problem: Problem, seed: int, margin: int = 0) -> None:
        self.layout = layout = Layout(problem, margin)
        self.random = Random(seed)
        hops = sorted(layout.distance[near[0]][near[min(2, len(near) - 1)]] for near in layout.neighbours)
        self.hop = max(1, hops[len(hops) // 2])

    def construct(self, draft: Draft = ()) -> Solution:
        return self.complete(Solution.of(self.layout, draft))

    def complete(self, solution: Solution) -> Solution:
        """Seat everyone else who can be."""
        guess = self.layout.problem.call_price + self.hop * 12 * self.random.random() ** 2
        Recreate(solution, self.random, guess).run()
        return solution

    def improve(
        self,
        start: Solution,
        schedule: Iterable[float],
        on_accept: Callable[[Solution], None] | None = None,
    ) -> Solution:
        """The best solution met. `schedule` gives one number per step, from 0 (hot) to 1 (cold)."""
        best = current = start
        best_price = price = start.price()
        for progress in schedule:
            trial = current.copy()
            ruin(trial, self.random)
            self.complete(trial)
            trial_price = trial.price()
            temperature = self.hop * _HOT * (_COLD / _HOT) ** progress
            if trial_price - price < -temperature * math.log(1 - self.random.random()):
                current, price = trial, trial_price
                if price < best_price:
                    best, best_price = current, price
                if on_accept:
                    on_accept(current)
        return best


def steps(count: int, budget: Budget, start: float = 0.0) -> Iterator[float]:
    """A schedule of `count` steps, the same on every run unless the budget would end first."""
    whole = budget.seconds_left
    for step in range(count):
        if not (left := budget.seconds_left):
            return
        hurried = 1 - left / (_UNHURRIED_SHARE * whole)
        yield start + (1 - start) * max(step / count, hurried)

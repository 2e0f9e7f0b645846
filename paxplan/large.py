"""The cost stage of a day too large to price: local search, recombination, and neighbourhoods."""

import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from queue import SimpleQueue

from cp.neighbourhoods import improve_by_neighbourhoods
from cp.recombine import recombine
from domain.goals import Goal
from domain.search import Budget
from paxplan.search import Search
from preprocess.pool.bound import MOST_PLATFORMS, flow_bound
from preprocess.pool.pool import Pool, can_recombine, mostly_direct
from preprocess.sketch.anneal import steps
from preprocess.sketch.solution import Solution

_STEPS_A_PLATFORM = 100  # in one run from hot to cold
_SHORTLISTS = (700, 1200, 2000, 4000)
_SECONDS_BETWEEN_OFFERS = 0.5
_REHEAT = 0.55


def search_large_day(search: Search, budget: Budget) -> None:
    problem, standing = search.problem, search.standing
    if len(problem.platforms) <= MOST_PLATFORMS and not standing.best[Goal.LEFT]:
        standing.raise_bound(
            Goal.COST, flow_bound(problem, standing.best[Goal.TRIPS] > 0, budget.share(0.08, 2))
        )
    large = _LargeDay(search)
    if mostly_direct(search.annealer.layout):
        # Here the linear programme finds better routes than the local search does, and sooner.
        large.anneal(budget.share(0.07), from_best=True)
        large.recombine(budget.share(0.92), enrich=True)
    searching = budget.share(0.85)
    while not searching.spent and not standing.is_proven(Goal.COST):
        large.anneal(searching.share(0.9 if searching.seconds_left > 0.5 else 1))
        large.recombine(searching.share(0.5, 1.5))
    improve_by_neighbourhoods(search.stages, Goal.COST, budget)
    large.anneal(budget, from_best=True, start=_REHEAT)


class _LargeDay:
    def __init__(self, search: Search) -> None:
        self._search, self._annealer = search, search.annealer
        self._best = self._annealer.construct(search.standing.best.draft)
        self._offered = time.monotonic()
        self._pool: Pool | None = None
        self._chosen: list[int] | None = None

    def anneal(self, budget: Budget, from_best: bool = False, start: float = 0.0) -> None:
        pool = self._pool_in_use()
        seen = set(self._best.tours())

        def on_accept(solution: Solution) -> None:
            if pool:
                fresh = [tour for tour in solution.tours() if tour not in seen]
                seen.update(fresh)
                pool.add(fresh)
            if time.monotonic() > self._offered + _SECONDS_BETWEEN_OFFERS:
                self._offer(solution)

        first = self._annealer.construct(self._search.standing.best.draft if from_best else ())
        schedule = steps(_STEPS_A_PLATFORM * len(self._search.problem.platforms), budget, start)
        self._offer(self._annealer.improve(first, schedule, on_accept))

    def recombine(self, budget: Budget, enrich: bool = False) -> None:
        if budget.spent or not (pool := self._pool_in_use()):
            return
        in_hand = pool.indices(self._best)
        rankings = pool.rank(2 * self._annealer.hop if enrich else None, budget.share(0.5))
        for size in _SHORTLISTS:
            cost = sum(tour.cost for tour in self._best.tours())
            lists = [ranking.below(cost)[:size] for ranking in rankings]
            if budget.spent or not any(lists):
                break
            self._choose_among([[*routes, *in_hand] for routes in lists if routes], in_hand, pool, budget)
            if all(len(routes) < size for routes in lists):
                break
            in_hand = self._chosen or in_hand

    def _choose_among(
        self, lists: Sequence[list[int]], in_hand: list[int], pool: Pool, budget: Budget
    ) -> None:
        """Each list on a thread of its own."""
        choices: SimpleQueue[list[int]] = SimpleQueue()
        routes, needs = pool.programme.routes, pool.programme.needs
        each = replace(budget, workers=max(1, budget.workers // len(lists)))
        self._chosen = None
        with ThreadPoolExecutor(budget.workers) as threads:
            jobs = [
                threads.submit(
                    recombine, {index: routes[index] for index in indices}, needs, in_hand, each, choices.put
                )
                for indices in lists
            ]
            running = True
            while running:
                running = bool(wait(jobs, timeout=0.05).not_done)
                while not choices.empty():
                    chosen = choices.get()
                    if self._offer(self._annealer.complete(pool.solution(chosen))):
                        self._chosen = chosen
            for job in jobs:
                job.result()

    def _pool_in_use(self) -> Pool | None:
        if self._pool is None and can_recombine(self._best):
            self._pool = Pool(self._best)
        return self._pool if can_recombine(self._best) else None

    def _offer(self, solution: Solution) -> bool:
        if solution.price() >= self._best.price():
            return False
        self._offered = time.monotonic()
        if adopted := self._search.standing.consider(
            solution.draft(), self._search.up_to_cost, Goal.COST.value
        ):
            self._best = solution
        return adopted

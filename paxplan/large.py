"""The cost stage of a day too large to price: local search, recombination, and neighbourhoods."""

import time
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import replace
from queue import SimpleQueue

from cp.neighbourhoods import improve_by_neighbourhoods
from cp.recombine import recombine
from domain.goals import Goal
from domain.search import Budget
from paxplan.search import Search
from preprocess.pool.bound import MOST_PLATFORMS, flow_bound
from preprocess.pool.pool import Pool, Ranking, can_recombine, mostly_direct
from preprocess.sketch.anneal import steps
from preprocess.sketch.solution import Solution

_STEPS_A_PLATFORM = 100  # in one run from hot to cold
_REHEAT = 0.55
_SECONDS_BETWEEN_OFFERS = 0.5
_FIRST_LIST, _REGIONAL_LIST = 600, 450  # routes
_REGIONS_A_ROUND = 12
_SECONDS_A_LIST = 2.5  # for a list as long as the first
_POLL_SECONDS = 0.05


def search_large_day(search: Search, budget: Budget) -> None:
    problem, standing = search.problem, search.standing
    if len(problem.platforms) <= MOST_PLATFORMS and not standing.best[Goal.LEFT]:
        bound = flow_bound(problem, standing.best[Goal.TRIPS] > 0, budget.share(0.08, 2))
        standing.raise_bound(Goal.COST, bound)
    large = _LargeDay(search)
    if direct := mostly_direct(search.annealer.layout):
        # Here the linear programme finds better routes than the local search does, and sooner.
        large.anneal(budget.share(0.05), from_best=True)
        large.recombine(budget.share(0.75), enrich=True)
    searching = budget.share(0.85)
    while searching.seconds_left > _SECONDS_BETWEEN_OFFERS and not standing.is_proven(Goal.COST):
        large.anneal(searching.share(0.9), from_best=direct, start=_REHEAT * direct)
        large.recombine(searching.share(0.5, 1.5))
    improve_by_neighbourhoods(search.stages, Goal.COST, budget.share(0.5))
    large.anneal(budget, from_best=True, start=_REHEAT)


class _LargeDay:
    def __init__(self, search: Search) -> None:
        self._search, self._annealer = search, search.annealer
        self._best = self._annealer.construct(search.standing.best.draft)
        self._offered = time.monotonic()
        self._pool: Pool | None = None

    def anneal(self, budget: Budget, from_best: bool = False, start: float = 0.0) -> None:
        if budget.spent:
            return
        pool, seen = self._pool_in_use(), set(self._best.tours())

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
        """Keep every thread busy on a list of routes, each list made from the best plan of the moment."""
        if budget.spent or not (pool := self._pool_in_use()):
            return
        rankings = pool.rank(2 * self._annealer.hop if enrich else None, budget.share(0.5))
        lists = self._lists(pool, rankings, regional=enrich)
        choices: SimpleQueue[list[int]] = SimpleQueue()
        running: set[Future[None]] = set()
        with ThreadPoolExecutor(budget.workers) as threads:
            while True:
                while not choices.empty():
                    self._offer(self._annealer.complete(pool.solution(choices.get())))
                while len(running) < budget.workers and not budget.spent and (listed := next(lists, None)):
                    in_hand = pool.indices(self._best)
                    routes = {index: pool.programme.routes[index] for index in (*listed, *in_hand)}
                    share = replace(
                        budget.share(1, _SECONDS_A_LIST * (len(listed) / _FIRST_LIST) ** 2 + 0.2), workers=1
                    )
                    running.add(
                        threads.submit(recombine, routes, pool.programme.needs, in_hand, share, choices.put)
                    )
                if not running:
                    return
                done, running = wait(running, _POLL_SECONDS, FIRST_COMPLETED)
                for job in done:
                    job.result()

    def _lists(self, pool: Pool, rankings: Sequence[Ranking], regional: bool) -> Iterator[list[int]]:
        """The most promising routes of the whole field, then region by region, then more of them."""
        size = _FIRST_LIST
        while True:
            promising = [routes for ranking in rankings if (routes := ranking.below(self._best))]
            yield from (routes[:size] for routes in promising)
            if all(len(routes) <= size for routes in promising):
                return
            for _ in range(_REGIONS_A_ROUND if regional else 0):
                for ranking in rankings:
                    routes = pool.in_a_region(ranking.below(self._best), self._best, self._annealer.random)
                    yield from [routes[: _REGIONAL_LIST * size // _FIRST_LIST]] if routes else []
            size += size // 2

    def _pool_in_use(self) -> Pool | None:
        if not can_recombine(self._best):
            return None
        self._pool = self._pool or Pool(self._best)
        return self._pool

    def _offer(self, solution: Solution) -> None:
        if solution.price() < self._best.price():
            self._offered, standing = time.monotonic(), self._search.standing
            if standing.consider(solution.draft(), self._search.up_to_cost, Goal.COST.value):
                self._best = solution

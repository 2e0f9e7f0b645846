"""Chooses among the legs that the local search has met: a linear programme ranks them, and CP-SAT picks."""

from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import combinations
from math import ceil

import numpy as np

from cp.partition import cheapest_partition
from domain.search import Budget
from paxplan.search.methods.large.legs import Leg
from paxplan.search.methods.large.routing import Router
from preprocess.linear_programme import LinearProgramme

_LEGS_AT_ONCE, _TRIPLES_AT_ONCE = 150, 40
_CLEARLY_BROKEN = 1.08
_FIRST_LIST = 500  # legs
_SECONDS_A_LIST = 0.7


class Recombination:
    """`_meets[need, leg]`: the needs are the calls, the vehicles, the size of the fleet, and then triples."""

    def __init__(self, router: Router) -> None:
        legs, calls = router.legs, len(router.legs.calls)
        self._calls, self._router = calls, router
        numbers = {key: number for number, key in enumerate(router.pool)}
        self._costs = np.array([cost for cost, _ in router.pool.values()])
        self._legs = [leg for _, leg in router.pool.values()]
        self._needs = [(1, 1)] * calls + [(0, len(rows)) for rows in legs.vehicles.values()] + [(0, calls)]
        self._meets = np.zeros((len(self._needs), len(self._legs)), bool)
        for number, leg in enumerate(self._legs):
            self._meets[[*leg.calls, calls + leg.vehicle, -1], number] = True
        self._chosen = [numbers[leg.vehicle, frozenset(leg.calls)] for leg in router.best]
        self._programme, self._brought_in = LinearProgramme(), list[int]()
        self._programme.add_rows(self._needs)
        self._support: dict[int, float] = {}
        self._lower_bounds = np.zeros(len(self._legs))  # about the least that a choice with each leg costs

    def rank(self, budget: Budget) -> None:
        self._bring_in(self._chosen)
        self._solve(budget)
        # A part of a boat would hide most of what a plan pays for its last one.
        boats = min(len(self._chosen), ceil(sum(self._support.values()) - 0.01))
        self._needs[-1] = boats, self._needs[-1][1]
        self._programme.rows[-1].SetLb(boats)
        while self._solve(budget) and self._add_broken_triples():
            pass

    def _bring_in(self, numbers: list[int]) -> None:
        self._brought_in += numbers
        self._programme.add_columns(self._costs[numbers], self._meets[:, numbers])

    def _solve(self, budget: Budget) -> bool:
        while solved := self._programme.solve(budget):
            amounts, prices = solved
            self._support = {
                n: part for n, part in zip(self._brought_in, amounts, strict=True) if part > 1e-6
            }
            reduced = self._costs - np.einsum("n,nl->l", prices, self._meets)
            self._lower_bounds = amounts @ self._costs[self._brought_in] + reduced
            best = np.argsort(reduced)[:_LEGS_AT_ONCE]
            if not (entering := best[(reduced[best] < -1) & ~np.isin(best, self._brought_in)].tolist()):
                return True
            self._bring_in(entering)
        return False

    def _add_broken_triples(self) -> bool:
        """Of three calls, only one leg can make two. Add this where the programme breaks it."""
        made = self._meets[: self._calls, list(self._support)]
        amounts, used = np.array(list(self._support.values())), Counter[tuple[int, ...]]()
        shared = (made * amounts) @ made.T
        for call, row in enumerate(shared):
            partners = np.flatnonzero((row > 0.1) & (row < 0.99)).tolist()
            for a, b in combinations(partners, 2):
                if row[a] + row[b] + shared[a, b] > _CLEARLY_BROKEN:
                    used[tuple(sorted((call, a, b)))] = amounts @ (made[[call, a, b]].sum(axis=0) > 1)
        broken = [triple for triple, amount in used.most_common(_TRIPLES_AT_ONCE) if amount > _CLEARLY_BROKEN]
        meets = [self._meets[list(triple)].sum(axis=0) > 1 for triple in broken]
        self._meets = np.vstack([self._meets, *meets])
        self._needs += [(0, 1)] * len(meets)
        self._programme.add_rows([(0, 1)] * len(meets), [legs[self._brought_in] for legs in meets])
        return bool(broken)

    def choose(self, budget: Budget, on_better: Callable[[list[Leg]], object]) -> None:
        """Keep every thread busy on a list of legs, each list made from the best choice of the moment."""
        lists, running = self._lists(), set[Future[list[int]]]()
        with ThreadPoolExecutor(budget.workers) as threads:
            while True:
                while len(running) < budget.workers and not budget.spent and (listed := next(lists, None)):
                    running.add(threads.submit(self._cheapest, listed, budget.share(1, _SECONDS_A_LIST)))
                if not running:
                    return
                done, running = wait(running, return_when=FIRST_COMPLETED)
                for chosen in (job.result() for job in done):
                    if chosen and self._costs[chosen].sum() < self._costs[self._chosen].sum():
                        self._chosen = chosen
                        self._router.take(self._legs[number] for number in chosen)
                        on_better(self._router.best)

    def _cheapest(self, listed: list[int], budget: Budget) -> list[int]:
        in_hand = self._chosen
        listed = list(dict.fromkeys((*in_hand, *listed)))
        needs = [
            (np.flatnonzero(legs).tolist(), *need)
            for legs, need in zip(self._meets[:, listed], self._needs, strict=True)
        ]
        chosen = cheapest_partition(self._costs[listed].tolist(), needs, len(in_hand), budget)
        return [listed[index] for index in chosen]

    def _lists(self) -> Iterator[list[int]]:
        """The most promising legs, half as many again each time, until none is left out."""
        order, size = np.argsort(self._lower_bounds, kind="stable"), _FIRST_LIST
        while True:
            promising = order[self._lower_bounds[order] < self._costs[self._chosen].sum()]
            yield promising[:size].tolist()
            if len(promising) <= size:
                return
            size += size // 2

"""Runs PyVRP's iterated local search over the last legs, on every thread, and keeps those that it meets."""

import warnings
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from threading import Event, Lock
from typing import Any

import numpy as np
import pyvrp
from numpy.typing import NDArray
from pyvrp import search
from pyvrp.exceptions import PenaltyBoundWarning

from domain.search import Budget
from paxplan.search.methods.large.legs import LastLegs, Leg, Vehicle

_FORBIDDEN = 10**9  # ticks
_NEIGHBOURS = 25
_HISTORY = 100
_PERTURBATION = search.PerturbationParams(1, 20)
_PENALTIES = pyvrp.PenaltyParams(solutions_between_updates=50, target_feasible=0.5, max_penalty=_FORBIDDEN)
# What it first costs to carry an average call too many, in hops. From a tight plan, it is hard to get back.
_OVERLOAD_AFRESH, _OVERLOAD_FROM_A_PLAN = 2, 10
_POOLED_WITHIN = 1.02  # of the best cost
_SECONDS_BETWEEN_OFFERS = 0.5

warnings.filterwarnings("ignore", category=PenaltyBoundWarning)  # whole groups do not always fit


class Router(pyvrp.IteratedLocalSearchCallbacks):
    """`pool` has the shortest order met of each vehicle's set of calls, with its cost."""

    def __init__(self, legs: LastLegs, hop: int) -> None:
        self.pool: dict[tuple[int, frozenset[int]], tuple[int, Leg]] = {}
        self.legs, self._data, self._seen = legs, _problem_data(legs), set[tuple[int, int]]()
        self._hop_a_pax = hop * len(legs.calls) / sum(sum(load) for _, load in legs.calls)
        self._best: pyvrp.Solution | None = None
        self._taking_best = Lock()  # every thread reports its own
        self.take(legs.in_hand)

    @property
    def best(self) -> list[Leg]:
        return list(map(_leg, best.routes())) if (best := self._best) else []

    def take(self, legs: Iterable[Leg]) -> None:
        routes = [pyvrp.Route(self._data, list(leg.calls), leg.vehicle) for leg in legs]
        self.on_best(pyvrp.Solution(self._data, routes))

    def on_best(self, best: pyvrp.Solution) -> None:
        with self._taking_best:
            if best.is_feasible() and (self._best is None or _cost(best) < _cost(self._best)):
                self._best = best
                self._collect(best)

    def on_iteration(
        self, current: pyvrp.Solution, candidate: pyvrp.Solution, best: pyvrp.Solution, _: pyvrp.CostEvaluator
    ) -> None:
        if _cost(candidate) < _POOLED_WITHIN * _cost(best):
            self._collect(candidate)

    def _collect(self, solution: pyvrp.Solution) -> None:
        for route in solution.routes():
            # Reading a route's calls is slow, and two seldom have the same length.
            mark = route.vehicle_type(), route.distance()
            if (mark not in self._seen or solution is self._best) and route.is_feasible():
                self._seen.add(mark)
                leg, cost = _leg(route), route.distance() + route.fixed_vehicle_cost()
                key = leg.vehicle, frozenset(leg.calls)
                self.pool[key] = min((cost, leg), self.pool.get(key, (cost, leg)))

    def search(
        self, patience: int, afresh: bool, budget: Budget, on_better: Callable[[list[Leg]], object]
    ) -> None:
        """Each thread goes on until `patience` steps in a row have not improved its own best."""
        offered, over = self._best, Event()
        with ThreadPoolExecutor(budget.workers) as threads:
            seeds = (budget.seed + n for n in range(budget.workers))
            running = {
                threads.submit(self._run, patience, replace(budget, seed=s), over, afresh) for s in seeds
            }
            try:
                while running:
                    done, running = wait(running, _SECONDS_BETWEEN_OFFERS)
                    for job in done:
                        job.result()
                    if (best := self._best) and best is not offered:
                        offered = best
                        on_better(list(map(_leg, best.routes())))
            finally:
                over.set()

    def _run(self, patience: int, budget: Budget, over: Event, afresh: bool) -> None:
        data, random = self._data, pyvrp.RandomNumberGenerator(seed=budget.seed % 2**32)
        neighbours = search.compute_neighbours(data, search.NeighbourhoodParams(num_neighbours=_NEIGHBOURS))
        local = search.LocalSearch(data, random, neighbours, search.PerturbationManager(_PERTURBATION))
        for operator in search.OPERATORS:
            if operator.supports(data):
                local.add_operator(operator(data))
        overload = self._hop_a_pax * (_OVERLOAD_AFRESH if afresh else _OVERLOAD_FROM_A_PLAN)
        prices = pyvrp.PenaltyManager(([overload] * data.num_load_dimensions, 1, 1), _PENALTIES)
        first = (not afresh and self._best) or local(
            pyvrp.Solution.make_random(data, random), prices.max_cost_evaluator(), exhaustive=True
        )
        self.on_best(first)
        parameters = pyvrp.IteratedLocalSearchParams(history_length=_HISTORY, callbacks=self)
        is_stuck = pyvrp.stop.NoImprovement(patience)
        pyvrp.IteratedLocalSearch(data, prices, local, first, parameters).run(
            lambda cost: budget.spent or over.is_set() or is_stuck(cost), collect_stats=False
        )


def _cost(solution: pyvrp.Solution) -> int:
    return solution.distance() + solution.fixed_vehicle_cost()


def _leg(route: pyvrp.Route) -> Leg:
    return Leg(route.vehicle_type(), tuple(visit.idx for visit in route if visit.is_client()))


def _problem_data(legs: LastLegs) -> pyvrp.ProblemData:
    layout, vehicles = legs.layout, legs.vehicles
    depots = sorted({place for vehicle in vehicles for place in (vehicle.start, vehicle.end)})
    places = [*depots, *(place for place, _ in legs.calls)]
    profiles = list(dict.fromkeys((vehicle.serves, vehicle.call_cost) for vehicle in vehicles))
    # PyVRP takes no price below zero.
    # The same amount on each vehicle and each hop between calls adds a constant.
    prices = {vehicle: max(-_FORBIDDEN, min(_FORBIDDEN, vehicle.price)) for vehicle in vehicles}
    shift = max(0, -min(prices.values()))

    def sizes(load: Iterable[int], calls: int) -> list[int]:
        *of_base, everyone = load
        limited = [calls] if layout.problem.rules.max_calls else []
        return [*(of_base if any(map(any, (load[1:] for _, load in legs.calls))) else ()), everyone, *limited]

    def vehicle_type(vehicle: Vehicle) -> pyvrp.VehicleType:
        return pyvrp.VehicleType(
            len(vehicles[vehicle]),
            capacity=sizes(vehicle.room, vehicle.most_calls),
            start_depot=depots.index(vehicle.start),
            end_depot=depots.index(vehicle.end),
            fixed_cost=prices[vehicle] + shift,
            profile=profiles.index((vehicle.serves, vehicle.call_cost)),
        )

    matrices: list[Any] = [_hops(legs, places, *profile, shift) for profile in profiles]
    return pyvrp.ProblemData(
        locations=[pyvrp.Location(0, 0) for _ in places],
        clients=[
            pyvrp.Client(at, delivery=sizes((*load, sum(load)), place < layout.terminal))
            for at, (place, load) in enumerate(legs.calls, start=len(depots))
        ],
        depots=[pyvrp.Depot(at) for at in range(len(depots))],
        vehicle_types=list(map(vehicle_type, vehicles)),
        distance_matrices=matrices,
        duration_matrices=[np.zeros_like(matrix) for matrix in matrices],
    )


def _hops(legs: LastLegs, places: list[int], serves: int, call_cost: int, shift: int) -> NDArray[np.int64]:
    """Two parts of a group that follow each other are one call."""
    layout, first_call = legs.layout, len(places) - len(legs.calls)
    calls = places[first_call:]
    hops = np.array([[layout.distance[a][b] for b in places] for a in places])
    hops[:, first_call:] = [[min(layout.hop[a][b], _FORBIDDEN) for b in calls] for a in places]
    on_arrival = [
        min(layout.price[p], _FORBIDDEN) + call_cost + _FORBIDDEN * (not serves >> p & 1) for p in calls
    ]
    hops[:, first_call:] += np.not_equal.outer(places, calls) * on_arrival
    area = np.array([sum(mask for mask in layout.areas if mask >> p & 1).bit_length() for p in calls])
    hops[first_call:, first_call:] += shift + _FORBIDDEN * (
        (area[:, None] != area) & (np.outer(area, area) > 0)
    )
    np.fill_diagonal(hops, 0)
    return hops

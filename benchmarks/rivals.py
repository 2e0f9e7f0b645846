"""PyVRP alone on a day with no hub pax: whole groups, the same time limit, and as many threads."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pyvrp
from pyvrp.stop import MaxRuntime

from domain.day import Day
from domain.units import nautical_miles


def pyvrp_miles(day: Day, seconds: float, threads: int) -> float | None:
    """The best of one search on each thread. Its boats come back for nothing, except in a pickup."""
    places, miles = [day.field.terminal, *(row.place for row in day.demand)], day.field.distances
    distances = np.array([[miles[a][b] for b in places] for a in places])
    distances[:, 0] *= day.pickup is not None
    data = pyvrp.ProblemData(
        locations=[pyvrp.Location(0, 0) for _ in places],
        clients=[
            pyvrp.Client(at, delivery=[row.from_terminal]) for at, row in enumerate(day.demand, start=1)
        ],
        depots=[pyvrp.Depot(0)],
        vehicle_types=[pyvrp.VehicleType(len(day.rows), capacity=[day.rows[0].boat.seats])],
        distance_matrices=[distances],
        duration_matrices=[np.zeros_like(distances)],
    )

    def search(seed: int) -> pyvrp.Solution:
        # Its default cap on the price of an overload is too low for distances in ticks.
        parameters = pyvrp.SolveParams(penalty=pyvrp.PenaltyParams(max_penalty=1_000_000))
        return pyvrp.solve(data, MaxRuntime(seconds), seed, collect_stats=False, params=parameters).best

    with ThreadPoolExecutor(threads) as pool:
        lengths = [best.distance() for best in pool.map(search, range(threads)) if best.is_feasible()]
    return nautical_miles(min(lengths)) if lengths else None

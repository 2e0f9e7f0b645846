"""Other routing solvers on a day with no hub pax: open routes, whole groups, the same time limit."""

from domain.day import Day
from domain.units import nautical_miles


def _instance(day: Day) -> tuple[list[list[int]], list[int], int]:
    """Distances with the terminal first and a free way back to it, the groups, and a boat's seats."""
    places = [day.field.terminal, *(row.place for row in day.demand)]
    distances = [[0, *(day.field.distances[a][b] for b in places[1:])] for a in places]
    return distances, [row.from_terminal for row in day.demand], day.rows[0].boat.seats


def pyvrp_miles(day: Day, seconds: float) -> float | None:
    import numpy as np
    import pyvrp
    from pyvrp.stop import MaxRuntime

    distances, groups, seats = _instance(day)
    data = pyvrp.ProblemData(
        locations=[pyvrp.Location(0, 0) for _ in distances],
        clients=[pyvrp.Client(location=number, delivery=[pax]) for number, pax in enumerate(groups, start=1)],
        depots=[pyvrp.Depot(location=0)],
        vehicle_types=[pyvrp.VehicleType(len(day.rows), capacity=[seats])],
        distance_matrices=[np.array(distances)],
        duration_matrices=[np.zeros_like(distances)],
    )
    # Its default cap on the price of an overload is too low for distances in ticks.
    parameters = pyvrp.SolveParams(penalty=pyvrp.PenaltyParams(max_penalty=10_000_000))
    best = pyvrp.solve(data, MaxRuntime(seconds), seed=0, params=parameters).best
    return nautical_miles(best.distance()) if best.is_feasible() else None


def ortools_routing_miles(day: Day, seconds: float) -> float | None:
    from ortools.constraint_solver import pywrapcp, routing_enums_pb2

    distances, groups, seats = _instance(day)
    manager = pywrapcp.RoutingIndexManager(len(distances), len(day.rows), 0)
    routing = pywrapcp.RoutingModel(manager)
    routing.SetArcCostEvaluatorOfAllVehicles(routing.RegisterTransitMatrix(distances))
    routing.AddDimension(routing.RegisterUnaryTransitVector([0, *groups]), 0, seats, True, "seats")
    parameters = pywrapcp.DefaultRoutingSearchParameters()
    parameters.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.PATH_CHEAPEST_ARC
    parameters.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    parameters.time_limit.FromMilliseconds(round(seconds * 1000))
    solution = routing.SolveWithParameters(parameters)
    return nautical_miles(solution.ObjectiveValue()) if solution else None

"""Minimises one goal by CP-SAT over some arcs, knowing no more of time than it takes."""

from contextlib import suppress

from cp.engine import Outcome, Solution, minimise
from cp.held_bounds import can_bound
from cp.model import Accelerators, Model, Timing
from cp.objective import REAL_TIME_OBJECTIVES
from cp.tuning import parameters_for
from domain.goals import Goal, goals_before_cost
from domain.network import Graph
from domain.roster import Roster, arcs_of
from domain.routes import Shortlist
from domain.search import Budget, OutOfTime
from paxplan.search.graphs import among_like_rows
from paxplan.search.incumbent import Incumbent
from paxplan.search.methods.accelerators import may_prune


def model_of(
    incumbent: Incumbent, graph: Graph, timing: Timing, budget: Budget, shortlist: Shortlist | None = None
) -> Model:
    """The plans over these arcs that keep the incumbent's limits."""
    problem, accelerated = incumbent.open_problem(), incumbent.parameters.accelerators
    counts_held = bounds_held(incumbent) and not (shortlist and not shortlist.any_order)
    may_order = accelerated and timing == Timing.NONE and not counts_held
    in_order = may_order and (shortlist is not None or may_prune(problem, graph))
    return Model(
        *(problem, graph, timing, budget),
        caps=incumbent.goal_limits,
        fixed=incumbent.evaluator.fixed,
        accelerators=Accelerators(accelerated, in_order, counts_held),
        shortlist=shortlist,
    )


def bounds_held(incumbent: Incumbent) -> bool:
    """From that goal's stage on, if the day has one."""
    goals, limits = goals_before_cost(incumbent.problem), incumbent.goal_limits
    has_begun = Goal.HELD in goals and all(goal in limits for goal in goals[: goals.index(Goal.HELD)])
    return has_begun and incumbent.parameters.accelerators and can_bound(incumbent.open_problem())


def optimise_over(graph: Graph, goal: Goal, incumbent: Incumbent, budget: Budget, complete: bool) -> None:
    """Bounds count only if the graph is `complete`: it holds every plan that keeps the limits.

    More of time is added only when the checker refuses the best plan of a model that knew less.
    """
    with suppress(OutOfTime):
        for timing in timings_for(goal, incumbent, complete):
            if incumbent.is_proven(goal):
                return
            budget.check()
            model = model_of(incumbent, graph, timing, budget)
            if incumbent.best:
                model.hint(incumbent.roster)
            if goal in incumbent.bounds:
                model.cp.add(model.value(goal) >= incumbent.bounds[goal])
            solution = solve_model(model, goal, incumbent, budget, proves=complete).solution
            if not solution or solution.objective >= incumbent.value(goal):
                return
            if timing == Timing.NONE:
                find_boats_for(model.roster(solution), graph, goal, incumbent, budget)


def timings_for(goal: Goal, incumbent: Incumbent, complete: bool) -> list[Timing]:
    if not incumbent.parameters.accelerators:
        return [Timing.QUEUED]
    problem, goals = incumbent.problem, {goal, *incumbent.goal_limits}
    blind_to_time = goals <= {*goals_before_cost(problem), Goal.COST} and goal not in REAL_TIME_OBJECTIVES
    if complete and bounds_held(incumbent):
        return [Timing.NONE, Timing.QUEUED]
    is_hurried = (
        problem.day.has_spells or problem.is_round or (problem.is_pickup and incumbent.value(Goal.LEFT) > 0)
    )
    if complete and blind_to_time and not is_hurried:
        return [Timing.NONE, Timing.ALONE, Timing.QUEUED]
    return [Timing.ALONE, Timing.QUEUED]


def find_boats_for(roster: Roster, graph: Graph, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
    """Routes that were late on the boats that they happened to get may be on time on others."""
    problem = incumbent.open_problem()
    sailed = ((row, arcs) for (row, _), arcs in arcs_of(roster, problem).items())
    optimise_over(among_like_rows(problem, sailed, graph), goal, incumbent, budget.share(0.5), complete=False)


def solve_model(model: Model, goal: Goal, incumbent: Incumbent, budget: Budget, proves: bool) -> Outcome:
    """Offer each better solution as it comes."""
    objective = model.value(goal)
    if incumbent.best:
        model.cp.add(objective <= incumbent.value(goal))

    def on_solution(solution: Solution) -> None:
        incumbent.raise_bound(goal, solution.bound if proves else None)
        if solution.objective < incumbent.value(goal):
            incumbent.offer(model.roster(solution), goal)

    outcome = minimise(model.cp, objective, budget, on_solution, parameters_for(model, budget, goal))
    incumbent.raise_bound(goal, outcome.bound if proves else None)
    return outcome

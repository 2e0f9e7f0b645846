"""Times settled trips by the plain model, which knows every rule. It is the timing of last resort."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from cp.decisions import path_chosen
from cp.engine import Expression, Solution, minimise
from cp.model import Accelerators, Model, Timing
from cp.tuning import PLAIN_SEARCH
from cp.variables import total
from domain.duty import Duty
from domain.goals import Goal, goals_before_cost
from domain.network import path_of
from domain.plan import Trip
from domain.problem import Problem
from domain.roster import Roster, arcs_of, by_slot
from domain.search import Budget, OutOfTime


def retimed(problem: Problem, roster: Roster, fixed: Sequence[Duty], budget: Budget) -> list[Trip] | None:
    """The fixed trips and then the roster's, with their departures and waits. None if none was found."""
    # One thread and one seed, so that equally good timings are always settled alike.
    budget, best = Budget(budget.deadline, budget.stop), None
    with suppress(OutOfTime):
        graph = arcs_of(roster, problem)
        model = Model(
            problem, graph, Timing.QUEUED, budget, caps={}, fixed=fixed, accelerators=Accelerators()
        )
        model.require(roster)
        for aim in list(_aims(model, roster)):
            outcome = minimise(model.cp, aim, budget, parameters=PLAIN_SEARCH, hint=best)
            best = outcome.solution or best
            if best is None or not outcome.proven:
                break
            model.cp.add(aim <= best.objective)
    return [*model.landings.trips(best), *_trips(model, roster, best)] if best else None


def _aims(model: Model, roster: Roster) -> Iterator[Expression]:
    """What a timing keeps low, the most important first."""
    problem, clocks = model.variables.problem, model.clocks
    in_force = goals_before_cost(problem)
    yield from (model.value(goal) for goal in (Goal.LAST_RESORTS, Goal.HELD, Goal.LATE) if goal in in_force)
    waiting, starts = [], []
    for slot, trip in by_slot(roster).items():
        clock, aboard = clocks[slot], (sum(move.count for move in trip.aboard), *trip.loads)
        for node, call, pax in zip(path_of(problem, trip, not slot[1]), trip.calls, aboard, strict=False):
            if node in clock.starts:
                waiting.append((1 + pax) * clock.wait(node))
            starts.append((1 + (call.boarding if problem.leaves_late else call.landing)) * clock.begins(node))
    yield total(
        call.starts - call.arrives for calls in model.landings.calls for call in calls
    )  # fixed routes
    if problem.is_pickup:
        yield from (total(waiting), -total(starts) if problem.leaves_late else total(starts))
    else:
        yield from (total(starts), total(waiting))


def _trips(model: Model, roster: Roster, solution: Solution) -> Iterator[Trip]:
    """Each wait is kept as the call's own time too, since its cause may be one that only the model knows."""
    for slot, trip in by_slot(roster).items():
        clock, calls = model.clocks[slot], []
        for node, call in zip(path_chosen(model.variables.by_slot[slot], solution), trip.calls, strict=True):
            wait = solution[clock.wait(node)] if node in clock.starts else 0
            calls.append(replace(call, wait=wait, not_before=solution[clock.begins(node)] if wait else 0))
        yield replace(trip, departs=solution[clock.zero], calls=tuple(calls))

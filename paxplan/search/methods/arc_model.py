"""The model itself, over all the arcs or over a chosen part of them."""

from domain.goals import Goal
from domain.network import Graph
from domain.problem import Problem
from domain.search import Budget
from paxplan.search.graphs import among_like_rows, graph_over
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.annealing import is_small_morning
from paxplan.search.methods.exact import optimise_over
from paxplan.search.scorecard import Scorecard

_MOST_ROWS_TO_MATCH = 8
_MOST_BASES_TO_MATCH = 8


class ArcModel:
    """Every arc of every trip that a plan as good as the best could make. Alone, it settles any day."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return True

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        incumbent.raise_bound(goal, 0 if goal != Goal.COST else None)
        budget.check()
        if graph := incumbent.graph():
            optimise_over(graph, goal, incumbent, budget, complete=True)


class FewTrips:
    """Only one trip more for each boat than the best plan has: a smaller model, which proves nothing."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return self._turns(incumbent) != incumbent.turns_needed() and not is_small_morning(incumbent)

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        incumbent.raise_bound(goal, 0)
        budget.check()
        if graph := incumbent.graph(self._turns(incumbent)):
            optimise_over(graph, goal, incumbent, budget, complete=False)

    def _turns(self, incumbent: Incumbent) -> dict[int, int]:
        sailed = [len(trips) if incumbent.best else 1 for trips in incumbent.roster]
        return {row: min(turns, sailed[row] + 1) for row, turns in incumbent.turns_needed().items()}


class TiedArcs:
    """The arcs of the plans that tie on cost."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.tied_arcs is not None

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        assert incumbent.tied_arcs is not None
        optimise_over(incumbent.tied_arcs, goal, incumbent, budget, complete=True)


class OwnArcs:
    """The arcs of the plan in hand, open to every like boat."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        is_small = len(problem.rows) <= _MOST_ROWS_TO_MATCH
        return is_small and any(incumbent.roster) and incumbent.tied_arcs is None

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        assert incumbent.best
        budget.check()
        optimise_over(_own_arcs(incumbent.best, incumbent), goal, incumbent, budget, complete=False)


def _own_arcs(best: Scorecard, incumbent: Incumbent) -> Graph:
    problem = incumbent.problem
    if len(problem.bases) > _MOST_BASES_TO_MATCH:
        return best.arcs
    sailed = [(row, arcs) for (row, _), arcs in best.arcs.items()]
    turns = {row: min(count, max(map(len, best.roster))) for row, count in incumbent.turns_needed().items()}
    called = {place for trip in best.trips for place in trip.places}.intersection(problem.platforms)
    return among_like_rows(problem, sailed, graph_over(problem, turns, called, last_resorts=True))

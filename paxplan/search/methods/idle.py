"""The plan that carries nobody."""

from domain.goals import Goal
from domain.plan import Call
from domain.problem import Problem
from domain.roster import Roster, sailed_alone
from domain.search import Budget
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind


def idle_roster(problem: Problem) -> Roster:
    """Each boat stays where it lies, or sails straight to where it must end."""
    return tuple(
        sailed_alone(problem, row, [(Call(row.start), Call(row.end))] if row.end and row.must_sail else [])
        for row in problem.rows
    )


class CarryNobody:
    """Something to show where nothing better has been found. The checker may refuse it, like any other."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.best is None

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        incumbent.offer(idle_roster(incumbent.problem), goal, "construction")

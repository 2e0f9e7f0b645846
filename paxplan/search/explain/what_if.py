"""Plans a changed day far enough to see who is carried and which rules give way."""

from collections.abc import Callable
from dataclasses import replace

from domain.day import Day
from domain.goals import Goal, goals_before_cost
from domain.result import Report
from domain.search import Options
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import optimise
from paxplan.search.methods.annealing import Heuristic
from paxplan.search.parameters import Run
from paxplan.search.scorecard import Scorecard
from paxplan.search.strategy import first_plan, stages_before_cost
from preprocess.problem import build_problem


def what_if(day: Day, options: Options, run: Run, last: Goal, enough: Callable[[Report], bool]) -> Incumbent:
    """Optimise the goals up to `last`, or stop at the first plan that is good `enough`."""
    problem = build_problem(day, options)
    goals = goals_before_cost(problem)
    goals = goals[: goals.index(last) + 1] if last in goals else goals
    incumbent = Incumbent(problem, run)

    def is_enough(incumbent: Incumbent) -> bool:
        return incumbent.best is not None and enough(incumbent.best.report)

    optimise(stages_before_cost(problem, Heuristic(problem), goals), incumbent, run.budget, is_enough)
    return incumbent


def whether_all_get_home(day: Day, options: Options, run: Run) -> Incumbent:
    """Stop at the first plan of a pickup that gets them home, or at a proof that there is none."""
    problem = replace(build_problem(day, options), may_shelter=False)
    incumbent = Incumbent(problem, run)
    stages = stages_before_cost(problem, Heuristic(problem), [Goal.LEFT])
    optimise(stages, incumbent, run.budget, lambda found: found.carries_everyone() or found.some_must_stay())
    return incumbent


def quick_plan(day: Day, options: Options, run: Run) -> Scorecard | None:
    """The first plan, and no more."""
    incumbent = Incumbent(build_problem(day, options), run)
    optimise([first_plan(Heuristic(incumbent.problem))], incumbent, run.budget)
    return incumbent.best

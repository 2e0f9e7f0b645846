"""Solves a day by the operators' v4 method, which has stages of its own and no table."""

from collections.abc import Sequence
from dataclasses import replace

from domain.day import Day
from domain.goals import Goal
from domain.plan import Plan, Trip
from domain.result import Report, Result, Stage
from domain.search import Options
from domain.text import Message
from paxplan import messages
from paxplan.search import solving
from paxplan.search.evaluator import gap_of, in_order, judged_as_typed
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import optimise
from paxplan.search.methods.annealing import Heuristic
from paxplan.search.parameters import Run
from paxplan.search.strategy import first_plan
from postprocess.check import broken_rules
from preprocess.problem import build_problem


def solve(day: Day, options: Options, run: Run) -> Result:
    """A plan by the default rules stands in until the method has one, and takes over if it finds none."""
    default = replace(options, rules="best")
    stand_in = Incumbent(build_problem(replace(day, pins=()), default), run)
    optimise([first_plan(Heuristic(stand_in.problem))], stand_in, run.budget.share(0.4))
    from paxplan.search.methods.v4 import search_v4  # which loads the solver

    progress = _Progress(day, run)
    # The method knows only of places that are closed all day, and to every boat.
    open_demand = tuple(row for row in day.demand if row.place not in day.closed)
    end = search_v4(replace(day, demand=open_demand), run.budget.share(0.95), progress)
    more = progress.report.pax_left - stand_in.value(Goal.LEFT) if progress.report else None
    if end == "done" and more is not None:
        return replace(progress.result(), reasons=(messages.V4_LEAVES_MORE(count=more),) if more > 0 else ())
    if end == "out_of_time" and more is not None and more <= 0:
        progress.note(messages.V4_UNFINISHED())
        return replace(progress.result(), status="feasible")
    progress.note(messages.V4_NO_ASSIGNMENT() if end == "no_assignment" else messages.V4_NO_PLAN_IN_TIME())
    return solving.solve(day, default, replace(run, notes=progress.notes))


class _Progress:
    """The method's best plan so far, with its stages and notes."""

    def __init__(self, day: Day, run: Run) -> None:
        self._day, self._run, self.notes = day, run, run.notes
        self.report: Report | None = None
        self._stage = ""
        self._stages: dict[str, Stage] = {}

    def offer(self, trips: Sequence[Trip], stage: str) -> bool:
        """Take these planned trips as the best so far. False if the checker refuses them."""
        day, run = self._day, self._run
        budget = run.budget.share(0.5, run.parameters.seconds_to_time_a_plan)
        report = judged_as_typed(day, Plan((*day.fixed_trips, *trips)), "v4", budget)
        if broken_rules(report):
            return False
        report = replace(report, plan=in_order(report.plan.trips, trips))
        if self.report is None or self.report.plan != report.plan:
            self.report, self._stage = report, stage
            if run.on_improvement:
                run.on_improvement(self.result())
        return True

    def record(self, stage: Stage) -> None:
        self._stages[stage.name] = stage

    def note(self, message: Message) -> None:
        self.notes = (*self.notes, message)

    def result(self) -> Result:
        assert self.report
        stages = tuple(self._stages.values())
        gap = gap_of(stages, Goal.MILES, self.report.total_nm)
        return Result(
            self.report,
            status="optimal" if gap == 0 else "feasible",
            rules="v4",
            stage=self._stage,
            stages=stages,
            gap=gap,
            seconds=self._run.seconds,
            notes=self.notes,
        )

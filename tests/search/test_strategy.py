"""The loop, and the first plans that the tables give before the solver is asked."""

import math
import subprocess
import sys

import pytest

from domain.goals import Goal
from domain.search import Budget, Options, OutOfTime
from paxplan.search.explain.what_if import quick_plan
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind, Stage, optimise
from paxplan.search.methods.reinsertion import CarryNobody
from paxplan.search.parameters import Parameters, Run, Share
from preprocess.problem import build_problem
from preprocess.remainder import remainder
from preprocess.rounds import round_day
from preprocess.under_way import at_sea
from tests.date.support import move
from tests.search.support import FIRST, PATIENT, SECOND, WITHOUT_COMMENTS, codes, solved
from tests.search.test_new_rules import BarredBoat, BarredHop
from tests.support import make_day, minute

ENDLESS = Budget(math.inf)


class Spy:
    def __init__(self, log, name, kind=Kind.PLAIN, supported=True, bound=None):
        self.log, self.name, self.kind, self.supported, self.bound = log, name, kind, supported, bound

    def supports(self, problem, incumbent):
        return self.supported

    def run(self, goal, incumbent, budget):
        self.log.append(self.name)
        incumbent.raise_bound(goal, self.bound)
        raise OutOfTime


def test_methods_run_in_order_unless_proven_unsupported_or_switched_off():
    log, problem = [], build_problem(make_day([FIRST], {"M4": 5}), Options())
    methods = [
        CarryNobody(),
        Spy(log, "unsupported", supported=False),
        Spy(log, "heuristic", Kind.HEURISTIC),
        Spy(log, "accelerator", Kind.ACCELERATOR),
        Spy(log, "proves", bound=5),
        Spy(log, "after the proof"),
    ]
    stage = Stage(Goal.LEFT, Share(1), [(m, Share(1)) for m in methods], then=[(Spy(log, "then"), Share(1))])
    incumbent = Incumbent(problem, Run(ENDLESS, Parameters(heuristics=False)))
    optimise([stage], incumbent, ENDLESS)
    assert (log, incumbent.goal_limits) == (["accelerator", "proves", "then"], {Goal.LEFT: 5})


def test_the_first_plan_is_announced_before_the_solver_is_loaded():
    script = """
import sys, paxplan
from tests.support import make_day
seen = []
day = make_day(["1931 06:30"], {"M4": 5})
paxplan.solve(day, on_improvement=lambda _: seen.append("ortools" in sys.modules))
assert seen[0] is False, seen
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_boat_whose_empty_run_is_barred_is_given_work(monkeypatch):
    BarredHop("B2", "TMIB").add(monkeypatch)
    day = make_day(["A@B2", "B@M4"], {"M4": 5, "M5": 4}, pickup="17:40")
    assert quick_plan(day, Options(), Run(ENDLESS, PATIENT)).report.ok
    assert solved(day, WITHOUT_COMMENTS).status == "optimal"


def test_a_day_with_no_legal_plan_says_so_and_names_everyone_as_left(monkeypatch):
    BarredBoat("A", "TMIB").add(monkeypatch)
    result = solved(make_day(["A@B2"], {"M4": 5}, pickup="17:40"), WITHOUT_COMMENTS)
    assert (result.status, result.report.pax_left, codes(result.notes)) == ("feasible", 5, ["no_legal_plan"])


@pytest.mark.parametrize(("pickup", "now"), [(None, "06:50"), (None, "07:20"), ("17:40", "16:40")])
def test_the_first_plan_after_a_breakdown_at_sea_leaves_as_few_as_the_best(pickup, now):
    demand = {"M4": (9, 2), "M5": 8, "B2": (7, 3), "B1": 6, "M9": 8, "M2": 6}
    day = make_day(["1931@M4", "1870@B2"] if pickup else [FIRST, SECOND], demand, pickup=pickup)
    sent = solved(day, WITHOUT_COMMENTS).plan
    rest = remainder(day, at_sea(day, sent, minute(now), ["SURFER 1870"], {}), afresh=False)
    first, best = quick_plan(rest, Options(), Run(ENDLESS, PATIENT)), solved(rest, WITHOUT_COMMENTS)
    values = {stage.name: stage.value for stage in best.stages}
    assert rest.remaining()
    assert (first[Goal.LEFT], best.status) == (values["left"], "optimal")


def test_the_first_plan_of_a_round_with_seven_origins_makes_every_move():
    moves = ("M1 M2", "M3 M4", "M5 M6", "M7 M9", "B1 B2", "B3 M1", "M2 TMIB")
    day = make_day(["1931@M9 09:00", "1870@B1 09:00"], {})
    day = round_day(day, [], [move(f"10:00 {places} 3") for places in moves])
    assert quick_plan(day, Options(), Run(ENDLESS, PATIENT)).report.ok

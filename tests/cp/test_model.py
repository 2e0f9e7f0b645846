"""Building a model heeds a stop."""

import math

import pytest

from cp import clock, constraints, variables
from cp.model import Timing
from domain.search import Budget, Options, OutOfTime
from preprocess.problem import build_problem
from tests.cp.support import model_of
from tests.support import make_day

PROBLEM = build_problem(make_day(["A 06:30", "B 06:40"], {"M1": 30, "M4": 30}), Options())


@pytest.mark.parametrize("part", [variables.TripVariables, clock.TripClock])
def test_a_stop_while_one_trip_is_built_ends_the_building_before_the_next(part, monkeypatch):
    budget, build, built = Budget(math.inf), part.__init__, []

    def build_and_stop(*arguments):
        built.append(build(*arguments))
        budget.stop.set()

    monkeypatch.setattr(part, "__init__", build_and_stop)
    with pytest.raises(OutOfTime):
        model_of(PROBLEM, 2, Timing.QUEUED, budget=budget)
    assert len(built) == 1


def test_a_stop_during_one_constraint_ends_the_building_before_the_next(monkeypatch):
    budget, reached = Budget(math.inf), []
    monkeypatch.setattr(constraints, "MORNING", (lambda _: budget.stop.set(), reached.append))
    with pytest.raises(OutOfTime):
        model_of(PROBLEM, budget=budget)
    assert reached == []

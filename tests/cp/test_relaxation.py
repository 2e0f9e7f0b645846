"""The bound on those whom a pickup must leave."""

import math

import pytest

from cp.relaxation import relaxed_bound
from domain.goals import Goal
from domain.search import Budget, Options
from preprocess.problem import build_problem
from tests.days import PICKUP_KINDS, tiny_day
from tests.oracle import best_figures
from tests.support import make_day

_MORE_THAN_ANY = 1000


def bound(day, goal=Goal.LEFT):
    problem = build_problem(day, Options())
    return relaxed_bound(problem, goal, {}, _MORE_THAN_ANY, Budget(math.inf))


@pytest.mark.parametrize(("start", "left"), [("16:00", 6), ("13:00", 0)])
def test_a_second_boatload_gets_home_only_if_there_is_time_to_go_back(start, left):
    assert bound(make_day([f"1931@M1 {start}"], {"M1": 30}, pickup="17:40")) == left


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", [kind for kind in PICKUP_KINDS if kind != "pickup_pinned"])
def test_it_is_never_above_what_brute_force_finds(kind, seed):
    day = tiny_day(kind, seed)
    figures = best_figures(day, False, False)[0]
    assert bound(day, Goal.UNSHELTERED) <= figures["unsheltered"]
    assert bound(day) <= figures["left"]

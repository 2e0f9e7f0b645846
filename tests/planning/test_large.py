"""Days too large to price."""

import json
from threading import Event

import pytest
from preprocess.pool.bound import flow_bound

import paxplan
from benchmarks.days import Recipe, random_day, random_distances
from domain.search import Budget
from preprocess.problem import build_problem
from preprocess.settings import load_settings
from tests.support import sergipe


@pytest.fixture
def day_of(tmp_path):
    def make(seed, recipe):
        folder = tmp_path if recipe.platforms > 25 else None
        if folder:
            distances = random_distances(seed, recipe.platforms, sergipe().field)
            (folder / "distplat.json").write_text(json.dumps(distances))
        (tmp_path / "day.json").write_text(
            json.dumps(random_day(seed, recipe, load_settings(folder).field, 24))
        )
        return paxplan.read_day(tmp_path / "day.json", field=folder)

    return make


@pytest.mark.parametrize("recipe", [Recipe(25, 7), Recipe(60, 19), Recipe(60, 19, hub_pax=False)])
def test_a_large_day_carries_everyone_improves_and_claims_no_proof(day_of, recipe):
    seen = []
    result = paxplan.solve(day_of(0, recipe), paxplan.Options(time_limit=4), seen.append)
    assert (result.report.ok, result.status) == (True, "feasible")
    assert result.report.cost < next(better.report.cost for better in seen if better.report.ok)
    assert (result.gap is None) == (recipe.platforms > 40)


def test_a_stop_at_the_first_plan_keeps_that_plan(day_of):
    stop, seen = Event(), []

    def on_improvement(result):
        seen.append(result)
        stop.set()

    result = paxplan.solve(day_of(0, Recipe(25, 7)), paxplan.Options(time_limit=600), on_improvement, stop)
    assert result.plan == seen[0].plan


@pytest.mark.parametrize("seed", range(8))
def test_the_flow_bound_lies_just_under_the_proven_cost(day_of, seed):
    day = day_of(seed, Recipe(7, 3))
    result = paxplan.solve(day)
    bound = flow_bound(build_problem(day, paxplan.Options()), False, Budget(float("inf")))
    assert result.status == "optimal"
    assert 0.7 * result.report.cost_ticks < bound <= result.report.cost_ticks

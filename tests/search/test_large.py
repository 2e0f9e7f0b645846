"""Days too large to price, and small ones sent the same way so that brute force can judge them."""

import json
import subprocess
import sys
from dataclasses import replace
from threading import Event

import pytest

import paxplan
from benchmarks.days import Recipe, open_routes_day, random_day, random_distances, random_instance
from domain.units import ticks
from preprocess.settings import load_settings
from tests.days import KINDS, PICKUP_KINDS, describe, tiny_day
from tests.search.support import solved, without
from tests.support import sergipe
from tests.test_oracle import SEEDS, expected, options_for

AFTER_COST = ("Resequencing", "OwnArcs", "Ties", "TiedArcs", "TieBreak")
UNTIL_PROVEN = without("TakingTurns", *AFTER_COST)
ONLY_THE_BOUND = without("WholeGroups", parameters=UNTIL_PROVEN)


@pytest.fixture
def day_of(tmp_path):
    def make(seed, recipe):
        folder = tmp_path if recipe.platforms > 25 else None
        if folder:
            distances = random_distances(seed, recipe.platforms, sergipe().field)
            (folder / "distplat.json").write_text(json.dumps(distances))
        day = random_day(seed, recipe, load_settings(folder).field, 24)
        (tmp_path / "day.json").write_text(json.dumps(day))
        return paxplan.read_day(tmp_path / "day.json", field=folder)

    return make


@pytest.fixture
def open_routes(tmp_path):
    def make(instance, **asked):
        day, field, config = open_routes_day(instance, sergipe().field, tmp_path, **asked)
        return paxplan.read_day(day, field=field, config=config)

    return make


@pytest.fixture
def every_day_is_large(monkeypatch):
    monkeypatch.setattr("preprocess.pricing.shortlist.MOST_PLACES", 0)


def cost_stage(result):
    return next(stage for stage in result.stages if stage.name == "cost")


@pytest.mark.parametrize(
    ("recipe", "asked"),
    [
        (Recipe(25, 7), {}),
        (Recipe(45, 15), {}),
        (Recipe(45, 15, hub_pax=False), {}),
        (Recipe(45, 18, hub_pax=False, fill=(0.6, 0.7)), {"max_calls": 3}),
        (Recipe(45, 15, third_origin=True, lying_offshore=2), {}),
        (Recipe(45, 15, hub_pax=False, pickup=True, lying_offshore=15), {}),
        (Recipe(45, 15, pickup=True), {}),
    ],
)
def test_a_large_day_carries_everyone_improves_and_has_a_bound(day_of, recipe, asked):
    day = paxplan.adjust(day_of(0, recipe), **asked)
    stop, costs = Event(), []

    def on_improvement(result):
        costs.append(result.report.cost)
        if result.stage == "cost":
            stop.set()

    result = paxplan.solve(day, paxplan.Options(time_limit=120), on_improvement, stop)
    assert (result.report.ok, result.status) == (True, "feasible")
    assert 0 < cost_stage(result).bound < result.report.cost < costs[-2]


def test_a_stop_at_the_first_plan_keeps_that_plan(day_of):
    stop, seen = Event(), []

    def on_improvement(result):
        seen.append(result)
        stop.set()

    result = paxplan.solve(day_of(0, Recipe(25, 7)), paxplan.Options(time_limit=600), on_improvement, stop)
    assert result.plan == seen[0].plan


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", [*KINDS, *PICKUP_KINDS])
def test_the_bound_is_never_above_what_brute_force_finds(kind, seed, every_day_is_large):
    if values := expected(kind, seed):
        day = tiny_day(kind, seed)
        result = solved(day, ONLY_THE_BOUND, **vars(options_for(seed, day)))
        if (bound := cost_stage(result).bound) is None:  # the flow knows nothing of other shelters
            assert day.pickup, describe(day)
            assert result.report.pax_left, describe(day)
        else:
            assert ticks(bound) <= values["cost"], describe(day)


@pytest.mark.parametrize("pickup", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_the_bound_lies_just_under_the_proven_cost(day_of, seed, pickup, request):
    day = day_of(seed, Recipe(7, 3, pickup=pickup))
    proven = solved(day, without(*AFTER_COST))
    request.getfixturevalue("every_day_is_large")
    assert proven.status == "optimal"
    assert 0.8 * proven.report.cost < cost_stage(solved(day, ONLY_THE_BOUND)).bound <= proven.report.cost


def test_without_accelerators_there_is_no_bound(day_of, every_day_is_large):
    result = solved(day_of(0, Recipe(4, 2)), replace(ONLY_THE_BOUND, accelerators=False))
    assert (cost_stage(result).bound, result.status) == (None, "feasible")


@pytest.mark.parametrize("hub_is_called", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_whole_groups_are_proven_at_the_cost_that_pricing_proves(open_routes, seed, hub_is_called, request):
    day = open_routes(random_instance(seed, places=10, boats=3), hub_is_called=hub_is_called)
    priced = solved(day, without(*AFTER_COST))
    request.getfixturevalue("every_day_is_large")
    result = solved(day, UNTIL_PROVEN)
    assert (result.status, result.report.cost) == (priced.status, priced.report.cost)
    assert result.status == "optimal"


@pytest.mark.parametrize("boats", [2, 7])
def test_twenty_two_places_with_whole_groups_are_proven(open_routes, boats):
    assert solved(open_routes(random_instance(0, places=22, boats=boats)), UNTIL_PROVEN).status == "optimal"


def test_pyvrp_is_loaded_only_on_a_large_day_and_without_its_plots():
    script = """
import sys, paxplan
from tests.support import make_day
paxplan.solve(make_day(["1931 06:30"], {"M1": 4, "M6": 5}))
assert "pyvrp" not in sys.modules
import paxplan.search.methods.large
assert "pyvrp" in sys.modules and not {"matplotlib", "tqdm"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)

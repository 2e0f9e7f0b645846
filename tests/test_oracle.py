"""The planner against brute force, stage by stage."""

from functools import cache

import pytest

from domain.units import ticks
from paxplan import Options, plan_text, solve
from paxplan.search import Search
from preprocess.pricing import shortlist
from tests.days import KINDS, describe, tiny_day
from tests.oracle import best_figures
from tests.oracle.figures import leaving

SEEDS = range(4)


def as_shipped(monkeypatch):
    pass


def without_pruning(monkeypatch):
    monkeypatch.setattr(shortlist, "can_price", lambda *_: False)


def without_a_first_plan(monkeypatch):
    """The construction finds most tiny optima itself, which would hide a model that forbids too much."""
    monkeypatch.setattr(Search, "construct", lambda self, _: self.standing.adopt(self.standing.best, ""))
    monkeypatch.setattr(Search, "anneal_longer", lambda *_: None)


WAYS = as_shipped, without_pruning, without_a_first_plan


def uses_all_boats(seed):
    return seed % 4 == 3


@cache
def expected(kind, seed):
    return best_figures(tiny_day(kind, seed), uses_all_boats(seed))[0]


def stage_values(result):
    values = {stage.name: stage.value for stage in result.stages if stage.name != "waiting"}
    # That stage packs two figures into one number, so they are read off the plan.
    left = [((move.origin, move.destination), move.count) for move in result.report.unserved]
    _, values["left_priority"] = leaving(result.report.day, left)
    return values | {name: ticks(values[name]) for name in ("cost", "secondary")}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
def test_every_stage_is_proven_at_the_value_that_brute_force_finds(kind, seed, way, monkeypatch):
    way(monkeypatch)
    day = tiny_day(kind, seed)
    result = solve(day, Options(use_all_boats=uses_all_boats(seed), workers=1, time_limit=600))
    shown = f"{describe(day)}\n{plan_text(result)}"
    assert stage_values(result) == expected(kind, seed), shown
    assert result.report.cost_ticks == expected(kind, seed)["cost"], shown
    assert [stage.name for stage in result.stages if not stage.proven] == [], shown
    assert result.status == "optimal", shown

"""The planner against brute force, stage by stage."""

from functools import cache

import pytest

from domain.day import Window
from domain.units import ticks
from paxplan import InputError, Options, plan_text, solve
from paxplan.search import Search
from preprocess.pricing import shortlist
from tests.days import KINDS, describe, small_boats, tiny_day
from tests.oracle import best_figures
from tests.oracle.figures import leaving
from tests.support import make_day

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


def options_for(seed):
    rules = "v5" if seed % 5 == 2 else "best"
    return Options(rules=rules, use_all_boats=seed % 4 == 3, workers=1, time_limit=600)


def brute_force(day, options):
    return best_figures(day, options.use_all_boats, options.rules == "v5")[0]


@cache
def expected(kind, seed):
    return brute_force(tiny_day(kind, seed), options_for(seed))


def stage_values(result):
    values = {stage.name: stage.value for stage in result.stages if stage.name not in ("pins", "waiting")}
    if result.rules == "v5":
        values.setdefault("hub_priority", 0)
    # That stage packs two figures into one number, so they are read off the plan.
    left = [((move.origin, move.destination), move.count) for move in result.report.unserved]
    _, values["left_priority"] = leaving(result.report.day, left)
    return values | {name: ticks(values[name]) for name in ("cost", "secondary")}


def assert_planner_finds(values, day, options):
    if values is None:
        with pytest.raises(InputError, match=day.pins[0].place):
            solve(day, options)
        return
    result = solve(day, options)
    shown = f"{describe(day)}\n{plan_text(result)}"
    assert stage_values(result) == values, shown
    assert result.report.cost_ticks == values["cost"], shown
    assert [stage.name for stage in result.stages if not stage.proven] == [], shown
    assert result.status == "optimal", shown


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
def test_every_stage_is_proven_at_the_value_that_brute_force_finds(kind, seed, way, monkeypatch):
    way(monkeypatch)
    assert_planner_finds(expected(kind, seed), tiny_day(kind, seed), options_for(seed))


@pytest.mark.parametrize(
    ("boats", "windows"),
    [(["1871 07:20"], {"M9": Window(0, 450)}), (["1871 06:30", "1871 07:45 TMIB +2/M1 -2"], {})],
    ids=["the hub closes", "the boat has a next row"],
)
def test_a_crew_change_that_no_surfer_has_time_for_still_carries_the_others(boats, windows):
    day = make_day(boats, {"M6": 2}, small_boats(), crew_change=True, relieved=4, windows=windows)
    values = brute_force(day, options_for(0))
    assert values["left"] == 4
    assert_planner_finds(values, day, options_for(0))

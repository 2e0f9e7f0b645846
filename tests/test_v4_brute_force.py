"""The model picks what trying every assignment picks, ties included."""

import pytest

from cp.v4 import stages
from domain.timing import trip_distance
from domain.units import ticks
from preprocess.v4.ordering import Ordering
from preprocess.v4.packages import prepare
from tests.preprocess.v4.plain import Plain
from tests.preprocess.v4.support import Run, random_day


def agrees(day):
    direct, pool = prepare(day, Ordering(day))
    others = (*day.fixed_trips, *direct)
    gone_far = sum(not day.field.distant.isdisjoint(trip.places) for trip in others)
    run = Run(day)
    if not pool.packages:
        return
    expected = Plain(day).assign(pool, gone_far)
    if expected is None:
        assert (run.end, run.offers) == ("no_assignment", [])
        return
    (left, distance, score), trips = expected
    assert run.end == "done"
    found = [
        (
            t.boat,
            t.departs,
            tuple((c.place, c.landing_from("TMIB"), c.landing_from("M9")) for c in t.calls[1:]),
        )
        for t in run.offers[-1]
        if t not in direct
    ]
    assert found == sorted(((row.boat, row.departs, calls) for row, calls in trips), key=lambda t: t[1])
    assert run.stages["left"].value == left
    assert ticks(run.stages["miles"].value) == distance + sum(trip_distance(t, day.settings) for t in others)
    assert ticks(run.stages["secondary"].value) == score
    assert all(stage.proven for stage in run.stages.values())


@pytest.mark.parametrize("seed", [*range(120), 1080, 1188])
def test_the_model_agrees_with_brute_force(seed):
    agrees(random_day(seed))


@pytest.mark.parametrize("seed", range(120, 170))
def test_a_shortlist_that_starts_too_short_loses_nothing(seed, monkeypatch):
    monkeypatch.setattr(stages, "_FIRST_SHORTLIST", 1)
    monkeypatch.setattr(stages, "_FEW_LOADINGS", 0)
    agrees(random_day(seed))

"""Paying miles for time."""

from itertools import permutations

from tests.search.support import FIRST, plan

DAY = [FIRST, "1870 06:30"], {"M6": 8, "B4": 8, "PGA3": (4, 0, 1)}


def test_slack_buys_an_earlier_priority_arrival_within_its_share_and_is_not_called_optimal():
    cheapest, sooner = plan(*DAY).report, plan(*DAY, slack=60)
    assert cheapest.cost < sooner.report.cost <= 1.6 * cheapest.cost
    assert sooner.report.arrivals["PGA3"] == cheapest.arrivals["PGA3"] - 22
    assert (sooner.status, [note.code for note in sooner.notes]) == ("feasible", ["slack_spent"])


def test_too_little_slack_changes_nothing():
    assert plan(*DAY, slack=1).plan == plan(*DAY).plan


def test_alternatives_start_with_the_plan_and_none_is_outdone_by_another():
    result = plan(*DAY, alternatives=3)
    counts = [(r.distance, len(r.boats_used), r.arrivals["PGA3"]) for r in result.alternatives]
    assert (len(counts), result.alternatives[0]) == (3, result.report)
    assert all(any(a < b for a, b in zip(*pair, strict=True)) for pair in permutations(counts, 2))
    assert all(report.ok for report in result.alternatives)


def test_a_day_with_one_sensible_plan_has_one_alternative():
    assert len(plan([FIRST], {"M5": 10}, alternatives=3).alternatives) == 1

"""Paying miles for time."""

from itertools import permutations

from domain.units import clock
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


# The Aqua Helix has seats for all, so the cheapest plan has the urgent pax wait for it.
AFTERNOON_AQUA = [FIRST, "AQUA_HELIX 12:30"], {"M6": (10, 0, 1), "M9": 40}


def test_slack_is_advised_for_priority_one_on_an_afternoon_boat_and_that_value_helps():
    result = plan(*AFTERNOON_AQUA, max_trips=1)
    [advice] = result.advice
    assert (advice.fields["place"], advice.fields["now"]) == ("M6", clock(result.report.arrivals["M6"]))
    followed = plan(*AFTERNOON_AQUA, max_trips=1, slack=advice.fields["slack"])
    assert clock(followed.report.arrivals["M6"]) == advice.fields["sooner"]
    assert followed.report.arrivals["M6"] < result.report.arrivals["M6"] - 60
    assert followed.advice == ()


def test_a_slack_too_small_to_help_is_not_advised_again():
    [advice] = plan(*AFTERNOON_AQUA, max_trips=1).advice
    too_small = plan(*AFTERNOON_AQUA, max_trips=1, slack=advice.fields["slack"] - 1)
    assert [again.fields["slack"] for again in too_small.advice] == [advice.fields["slack"]]


def test_no_slack_is_advised_for_less_than_an_hour_or_a_lower_priority_or_where_none_would_help():
    boats, demand = AFTERNOON_AQUA
    assert plan(*DAY).advice == ()
    assert plan(boats, demand | {"M6": (10, 0, 2)}, max_trips=1).advice == ()
    assert plan(boats, demand, max_trips=1, pins=["M6=AQUA HELIX"]).advice == ()

"""The two rounds."""

from tests.search.support import FIRST, SECOND, lines, plan


def test_the_distant_boat_lands_the_pairs_overflow_on_its_way_and_skips_the_hub():
    assert lines(plan([FIRST, SECOND], {"M2": 14, "M3": 12, "PDO1": 21}, rules="v5")) == [
        "1931 06:30 TMIB +24/M3 -10/M2 -14",
        "1870 07:10 TMIB +23/M3 -2/PDO1 -21",
    ]


def test_a_platform_with_pax_of_both_origins_is_visited_in_each_round():
    assert lines(plan([FIRST], {"M6": (10, 2), "B1": (8, 3), "B4": 6}, rules="v5")) == [
        "1931 06:30 TMIB +24/M6 -10/B4 -6/B1 -8/M9 +5/M6 (-2)/B1 (-3)"
    ]


def test_a_lone_hub_pax_is_landed_and_the_bend_is_put_down_to_the_method():
    result = plan([FIRST], {"M4": (5, 1)}, rules="v5")
    [reason] = result.reasons
    assert (result.report.pax_left, reason.fields["cause"].code) == (0, "cause_two_rounds")

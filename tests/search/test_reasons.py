"""Each fault comes with its cause, and a cure that works."""

import pytest

from tests.search.support import FIRST, SECOND, plan

TWO_GROUPS = {"M5": 10, "M1": 10}
CASES = {
    "no_gangway": (["AQUA_HELIX 07:30"], {"M1": 6, "M5": 14}, {}, "boats"),
    "closed": ([FIRST], TWO_GROUPS, {"close": ["M1"]}, "open"),
    "window": ([FIRST], TWO_GROUPS, {"windows": ["M1=06:00-06:45"]}, "open"),
    "trip_limit": ([FIRST], {"M1": 20, "M4": 20}, {"max_trips": 1}, "trips"),
    "next_row": ([FIRST, "1931 08:00 TMIB +4/M5 -4"], {"M5": 4, "PGA3": 10}, {}, "row"),
    "shift_ends": (["1931 14:50"], {"M1": 10}, {}, "earlier"),
    "no_boat": ([], {"M1": 10}, {}, "boats"),
    "area_overfull": ([FIRST, SECOND], {"PDO1": 19, "PGA3": 12}, {}, "fewer_pax"),
    "saves_pax_or_trip": ([FIRST], {"PDO1": 9, "PRB1": 5}, {}, "boats"),
}


@pytest.mark.parametrize("cause", CASES)
def test_the_cause_and_the_cure_are_named(cause):
    boats, demand, asked, change = CASES[cause]
    [reason] = plan(boats, demand, **asked).reasons
    assert reason.fields["cause"].code == f"cause_{cause}"
    assert reason.fields["cure"].fields["change"].code == f"change_{change}"


def test_a_cure_that_would_not_work_is_not_offered():
    # Opening M1 is not enough, since the only boat cannot call there.
    [reason] = plan(["AQUA_HELIX 07:30"], {"M1": 6}, close=["M1"]).reasons
    assert reason.fields["cure"].fields["change"].code == "change_both"


def test_a_flawless_plan_has_no_reasons():
    assert plan([FIRST], TWO_GROUPS).reasons == ()


def test_v4_says_how_many_more_the_default_rules_would_carry():
    [reason] = plan([FIRST, SECOND], TWO_GROUPS, crew_change=True, relieved=20, rules="v4").reasons
    assert (reason.code, reason.fields["count"]) == ("v4_leaves_more", 20)

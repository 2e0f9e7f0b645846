"""Each fault comes with its cause, and a cure that works."""

from dataclasses import replace

import pytest

from domain.day import Pickup
from domain.plan import Move
from domain.result import Severity
from paxplan import adjust
from tests.days import small_boats
from tests.search.support import FIRST, SECOND, WITHOUT_COMMENTS, codes, plan, solved, without
from tests.support import make_day, minute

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


def cause_and_change(reason):
    return reason.fields["cause"].code, reason.fields["cure"].fields["change"].code


@pytest.mark.parametrize(
    ("demand", "asked", "heading", "cause", "change"),
    [
        ({"PGA3": 10, "TMIB": (0, 5)}, {}, "why_back_from_afar", "cause_saves_pax", "change_boats"),
        ({"M1": 4, "M4": 4}, {"max_calls": 1}, "stay_ashore", "cause_call_limit", "change_call_limit"),
        (
            {"M10": 10, "M4": (5, 0, 1)},
            {"windows": ["M10=06:00-07:30", "M4=08:00-08:15"]},
            *("why_priority_waits", "cause_other_windows", "change_open"),
        ),
        (
            {"M1": 10},
            {"windows": ["M1=06:00-07:40"], "crew_change": True, "relieved": 5},
            *("why_no_crew_boat", "cause_other_windows", "change_open"),
        ),
        ({"M5": {"M1": 4}}, {"close": ["M1"]}, "stay_at_hub", "cause_closed", "change_open"),
    ],
)
def test_a_last_resort_or_a_limit_is_told_with_a_cure_that_gives_a_flawless_plan(
    demand, asked, heading, cause, change
):
    result = plan([FIRST], demand, **{"max_trips": 1} | asked)
    [reason], [cure] = result.reasons, result.cures
    assert (reason.code, *cause_and_change(reason)) == (heading, cause, change)
    cured = solved(cure.day, WITHOUT_COMMENTS).report
    assert cured.ok
    assert cured.messages(Severity.LAST_RESORT) == ()


@pytest.mark.parametrize("pickup", [None, "17:40"])
def test_a_search_that_ran_out_of_time_says_so_and_blames_no_window(pickup):
    models = ("FewTrips", "ArcModel", "PricedRoutes", "Breakdown", "Reinsertion")
    hurried = replace(without(*models), heuristics=False)
    [reason] = plan([FIRST], {"M1": 10}, hurried, pickup=pickup, windows=["M1=07:00-17:00"]).reasons
    assert reason.fields["cause"].code == "cause_unproven"
    assert "not proven" in reason.render()
    assert "--time-limit" in reason.render("pt")


def test_one_boat_that_sails_twice_to_an_area_is_not_called_two_boats():
    reason = plan([FIRST], {"PGA3": 30}).reasons[1]
    assert reason.render().startswith("More than one trip goes to PGA3")


# The boat has 4 seats. It lands those by 14:49, and is back with the other 2 by 16:15.
def short_of_time(others=(), pickup="15:10", **asked):
    return plan(["1931@M4 14:00", *others], {"M4": 6}, settings=small_boats(), pickup=pickup, **asked)


def with_spares(spares, pickup="15:10"):
    """They are listed as unavailable, and have not just broken down."""
    day = make_day(["1931@M4 14:00", *spares], {"M4": 6}, small_boats(), pickup)
    day = adjust(day, without=[row.boat.name for row in day.rows[1:]])
    return solved(replace(day, broken=frozenset()))


def test_a_boat_that_has_just_broken_down_is_never_the_cure():
    result = short_of_time(["1905@M6"], without=["1905"])
    assert [cure.change.code for cure in result.cures] == ["change_deadline"]


@pytest.mark.parametrize("pickup", [None, "17:40"])
def test_with_its_only_boat_broken_a_day_is_proven_to_leave_everyone_and_another_boat_is_offered(pickup):
    result = plan(["1870 06:30"], {"M4": 6}, pickup=pickup, without=["1870"])
    assert (result.status, result.report.pax_left) == ("optimal", 6)
    assert cause_and_change(result.reasons[0]) == ("cause_no_boat", "change_boats")
    assert "1870" not in result.reasons[0].render()


def test_a_pickup_shelters_whom_it_can_and_names_the_earliest_deadline_that_gets_everyone_home():
    result = short_of_time()
    [reason], [cure] = result.reasons, result.cures
    assert (result.report.unsheltered, result.report.sheltered) == ({}, (Move("M4", "TMIB", 2),))
    assert (reason.code, *cause_and_change(reason)) == (
        "not_home",
        "cause_too_little_time",
        "change_deadline",
    )
    assert (reason.fields["count"], cure.change.fields["time"]) == (2, "16:15")
    assert solved(cure.day).report.ok
    assert not solved(adjust(cure.day, by="16:14"), WITHOUT_COMMENTS).report.ok


def test_a_deadline_after_dark_is_called_so():
    [cure] = short_of_time(pickup=Pickup(minute("15:10"), minute("12:00"), sunset=minute("16:00"))).cures
    assert (cure.change.code, cure.change.fields["sunset"]) == ("change_deadline_after_dark", "16:00")


def test_each_spare_boat_that_would_do_is_named_with_its_place():
    # M4 has no gangway, and 1870 could not be back from so far away in time.
    spares = ["1905@M6", "AQUA_HELIX", "1870@PGA5 14:30"]
    result = with_spares(spares)
    assert codes(result.reasons) == ["not_home", "other_cure"]
    assert result.cures[1].change.fields == {"boat": "SURFER 1905", "place": "M6"}
    assert solved(result.cures[1].day, WITHOUT_COMMENTS).report.ok


def test_a_spare_boat_is_named_on_a_day_whose_deadline_has_moved():
    moved = Pickup(minute("15:10"), minute("12:00"), asked_deadline=minute("14:20"))
    result = with_spares(["1905@M6"], moved)
    assert [cure.change.code for cure in result.cures] == ["change_deadline", "change_spare_boat"]


def test_a_pickup_held_back_by_its_limit_on_trips_blames_that_and_not_the_deadline():
    [reason] = short_of_time(pickup="17:40", max_trips=1).reasons
    assert cause_and_change(reason) == ("cause_trip_limit", "change_trip_limit")


def test_a_pickup_says_why_nobody_can_fetch_a_group():
    [reason] = plan(["AQUA_HELIX"], {"M4": 6}, pickup="17:40").reasons
    assert cause_and_change(reason) == ("cause_no_gangway", "change_boats")

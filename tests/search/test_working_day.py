"""Crew changes, second trips, landings and windows, from a day to its lines."""

from itertools import pairwise

from tests.search.support import FIRST, SECOND, calls_at, lines, plan
from tests.support import minute


def test_a_crew_change_dedicates_the_first_boat_and_the_next_returns_through_the_hub():
    assert lines(plan([FIRST, SECOND], {"M9": 30, "M1": 10}, crew_change=True, relieved=40)) == [
        "1931 06:30 TMIB +24/M9 -24 +24/TMIB (-24)",
        "1870 07:10 TMIB +16/M1 -10/M9 -6 +16/TMIB (-16)",
    ]


def test_shuttles_do_not_count_against_the_limit_on_trips():
    result = plan([FIRST], {"M9": 40}, crew_change=True, relieved=60, max_trips=1)
    assert (len(result.plan.trips), result.report.pax_left) == (3, 0)


def test_the_aqua_helix_leaves_later_to_reach_the_hub_last():
    result = plan([FIRST, SECOND, "AQUA_HELIX 06:00"], {"M9": 90, "M1": 10}, crew_change=True, relieved=100)
    (first, surfer), (last, aqua) = calls_at(result, "M9")
    assert (first, last, aqua.arrives, result.report.waiting) == ("1931", "HELIX", surfer.ends, 0)


def test_a_crew_change_that_the_queue_at_the_hub_rules_out_does_not_keep_the_boat_in_port():
    boats, demand = ["1931 06:30 TMIB +24/M9 -24", "1870 06:35"], {"M6": 4, "M9": 44}
    result = plan(boats, demand, crew_change=True, relieved=24, windows=["M9=06:00-08:05"])
    assert (result.status, result.report.pax_left) == ("optimal", 14)


def test_other_boats_need_not_wait_for_a_crew_boat_that_a_window_holds_in_port():
    demand, windows = {"M9": 10, "M1": 10}, ["M9=09:50-11:00"]
    assert lines(plan([FIRST, SECOND], demand, crew_change=True, relieved=10, windows=windows)) == [
        "1870 07:10 TMIB +10/M1 -10",
        "1931 09:09 TMIB +10/M9 -10 +10/TMIB (-10)",
    ]


def test_pax_going_ashore_need_no_dedicated_boat_without_a_crew_change():
    result = plan([FIRST, SECOND], {"M1": 10, "TMIB": (0, 5)})
    assert lines(result) == ["1931 06:30 TMIB +10/M1 -10/M9 +5/TMIB (-5)"]


def test_a_boat_sails_again_when_seats_are_short():
    assert lines(plan([FIRST], {"M1": 20, "M4": 20})) == [
        "1931 06:30 TMIB +20/M4 -20/TMIB",
        "1931 08:32 TMIB +20/M1 -20",
    ]


def test_a_second_trip_starts_at_the_hub_when_only_hub_pax_remain():
    assert lines(plan([FIRST], {"M1": (0, 20), "M4": (0, 20)})) == [
        "1931 06:30 TMIB/M9 +20/M4 (-20)/M9",
        "1931 08:21 M9 +20/M1 (-20)",
    ]


def test_with_too_few_seats_those_bound_for_the_hub_stay_and_the_cost_is_still_proven():
    result = plan([FIRST], {"M9": 10, "M1": 12, "M4": 8}, max_trips=1)
    assert [(move.destination, move.count) for move in result.report.unserved] == [("M9", 6)]
    assert result.status == "optimal"


def test_calls_at_one_landing_do_not_overlap():
    result = plan([FIRST, "1870 06:30", "1930 06:30"], {"M9": 70})
    calls = [times for _, times in calls_at(result, "M9")]
    assert len(calls) == 3
    assert all(earlier.ends <= later.starts for earlier, later in pairwise(calls))


def test_the_queue_is_ordered_by_arrival_and_not_by_load():
    result = plan(["1931 06:30 TMIB +24/M9 -24", "1930 06:20 TMIB +2/M9 -2 +24/M4 (-24)"], {})
    (first, nearly_empty), (_, full) = calls_at(result, "M9")
    assert (first, nearly_empty.starts, full.starts) == ("1930", nearly_empty.arrives, nearly_empty.ends)
    assert full.arrives < full.starts


def test_a_limit_on_waiting_delays_the_departure_by_no_more_than_it_must():
    day = ["1931 06:30 TMIB +24/M9 -24", "1870 06:35"], {"M9": 30}
    assert plan(*day).report.waiting == 6 * 23
    limited = plan(*day, max_wait=5)
    assert (limited.report.waiting, lines(limited)[1]) == (6 * 5, "1870 06:53 TMIB +6/M9 -6")


def test_a_boat_waits_in_port_for_a_window():
    result = plan([FIRST], {"M5": 10}, windows=["M5=09:00-11:00"])
    [(_, times)] = calls_at(result, "M5")
    assert (times.arrives, result.report.waiting) == (minute("09:00"), 0)


def test_a_window_that_closes_early_changes_the_route():
    day = [FIRST], {"M5": 10, "M1": 10}
    assert lines(plan(*day)) == ["1931 06:30 TMIB +20/M5 -10/M1 -10"]
    assert lines(plan(*day, windows=["M1=06:00-07:30"])) == ["1931 06:30 TMIB +20/M1 -10/M5 -10"]


def test_a_window_too_short_for_everyone_is_filled_and_that_is_proven():
    result = plan([FIRST, SECOND, "1930 07:20"], {"M5": 10, "M1": 20, "M4": 9}, windows=["M5=08:00-08:05"])
    assert (result.status, result.report.pax_left) == ("optimal", 5)


def test_a_crowded_hub_does_not_keep_ashore_those_who_never_need_it():
    boats, demand = [FIRST, SECOND, "1930 07:20"], {"M9": 70, "M1": 9, "M4": 5, "B4": 6}
    result = plan(boats, demand, crew_change=True, relieved=85, windows=["M9=07:00-09:00"], time_limit=3)
    assert {move.destination for move in result.report.unserved} <= {"M9", "TMIB"}

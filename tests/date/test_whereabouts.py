"""Who is where through a date, and the pickup that follows."""

from dataclasses import replace

import pytest

import paxplan
from domain.day import NamedHome, Pickup
from domain.plan import Move
from tests.date.support import QUICK, codes, move, reread, routes, typed
from tests.support import make_day, minute

OUT = "1905 06:30 TMIB +8/M9 +3/M4 -8/B1 (-3)"
DEMAND = {"M4": 8, "B1": (0, 3)}
BY_DUSK = Pickup(minute("17:40"), minute("12:00"))


def date(*fixed, demand=DEMAND, lines=(OUT,), **rest):
    day = make_day(["1905 06:30", *fixed], demand, **rest)
    return day, typed(day, *lines, *fixed)


def test_whoever_went_on_is_collected_where_they_are_and_nowhere_else():
    day, plan = date("1870 10:00 B1 +1/B2 -B1:1", "1870 11:00 B2 +1/M2 -B2:1")
    afternoon = paxplan.pickup_day(day, plan)
    assert afternoon.wanted() == {("M4", "TMIB"): 8, ("B1", "M9"): 2, ("M2", "M9"): 1}
    assert afternoon.notes == ()


def test_heads_are_counted_at_each_place_and_aboard_each_boat():
    whereabouts = paxplan.whereabouts(*date())
    assert whereabouts.at(minute("06:00")).places == {"TMIB": {"TMIB": 8}, "M9": {"M9": 3}}
    boat = whereabouts.at(minute("06:50")).boats["SURFER 1905"]
    assert (boat.place, boat.bound_for, boat.aboard) == ("TMIB", "M9", {"TMIB": 8})
    assert 0 < boat.share < 1
    assert whereabouts.at(minute("12:00")).places == {"M4": {"TMIB": 8}, "B1": {"M9": 3}}
    assert whereabouts.away == {("M4", "TMIB"): 8, ("B1", "M9"): 3}
    assert (whereabouts.has_beds("M9"), whereabouts.has_beds("B1")) == (True, False)


def test_a_guess_is_told_and_its_answer_changes_the_pickup():
    lines = ["1905 06:30 TMIB +4/M9 +3/B1 -4 (-3)"]
    day, plan = date("1870 10:00 B1 +1/B2 -B1:1", demand={"B1": (4, 3)}, lines=lines)
    (guess,) = paxplan.whereabouts(day, plan).guesses
    assert set(guess.homes) == {"TMIB", "M9"}
    assert guess.message in paxplan.pickup_day(day, plan).notes
    for home in guess.homes:
        answered = replace(day, homes=(guess.answer(home),))
        afternoon = paxplan.pickup_day(answered, plan)
        assert (afternoon.wanted()["B2", home], afternoon.wanted().total(), afternoon.notes) == (1, 7, ())


def test_no_visitor_is_struck_off_by_a_guess_but_one_is_by_an_answer():
    lines = ["1905 06:30 TMIB +7/M6 -7"]
    day, plan = date("1870 10:00 M6 +5/TMIB -M6:5", demand={"M6": 7}, lines=lines)
    assert paxplan.pickup_day(day, plan).wanted() == {("M6", "TMIB"): 7}
    (guess,) = paxplan.whereabouts(day, plan).guesses
    for home, waiting in (("M6", 7), ("TMIB", 2)):
        afternoon = paxplan.pickup_day(replace(day, homes=(guess.answer(home),)), plan)
        assert (afternoon.wanted(), afternoon.notes) == ({("M6", "TMIB"): waiting}, ())


def test_those_who_slept_without_beds_are_brought_back_unless_they_find_some():
    day, plan = date("1870 06:00 M7 +3/M2 -M7:2/M9 -M7:1")
    afternoon = paxplan.pickup_day(day, plan)
    assert afternoon.wanted() - paxplan.pickup_day(*date()).wanted() == {("M2", "M7"): 2}
    assert codes(afternoon.notes) == ["guess_slept_there"] * 2


def test_an_evening_route_for_the_shore_is_not_spent_twice():
    demand, lines = {"M9": 10, "TMIB": (0, 8)}, ["1905 06:30 TMIB +10/M9 -10"]
    afternoon = paxplan.pickup_day(*date("1870 16:30 M9 +8/TMIB (-8)", demand=demand, lines=lines))
    assert (afternoon.wanted(), afternoon.remaining()) == ({("M9", "TMIB"): 18}, {("M9", "TMIB"): 10})


def test_an_evening_route_has_one_timetable():
    day, plan = date("AQUA_HELIX 16:45 M9 +12/M6 -M9:12")
    morning, afternoon = paxplan.check(day, plan), paxplan.solve(paxplan.pickup_day(day, plan), QUICK)
    landings = [
        [party.steps[-1].minute for party in whereabouts.parties if party.home == "M6"]
        for whereabouts in (
            paxplan.whereabouts(day, morning.plan),
            paxplan.whereabouts(day, plan, afternoon.plan),
        )
    ]
    assert landings[0] == landings[1] != []


def test_a_list_says_where_the_mornings_pax_sleep():
    day, plan = date(homes=(NamedHome("TMIB", "M4", "M9", 3),))
    assert paxplan.pickup_day(day, plan).wanted() == {("M4", "TMIB"): 5, ("M4", "M9"): 3, ("B1", "M9"): 3}


def test_a_place_opens_to_the_pickup_once_its_people_have_landed():
    day, plan = date(lines=[OUT, "1905 14:00 B1 +2/B2 -B1:2"], moves=(move("14:00 B1 B2 2"),))
    afternoon = paxplan.pickup_day(day, plan)
    assert list(afternoon.windows) == ["B2"]
    assert afternoon.windows["B2"].opens == afternoon.free_rows[0].departs > minute("14:00")


def test_those_whom_a_locked_trip_shelters_are_fetched_from_the_shelter():
    day = make_day(["1905@B1 13:00 B1 +5/M9 -B1:5", "1931@B2"], {"B1": 5}, pickup="17:40")
    result = paxplan.solve(day, QUICK)
    assert routes(result.plan) == [("1905", "B1/M9"), ("1931", "B2/M9/TMIB")]
    assert (result.report.ok, result.report.away, result.report.day.wanted()) == (True, (), day.wanted())
    assert paxplan.check(day, reread(result, day)).ok


def test_a_second_boat_cannot_fetch_them_from_where_they_no_longer_are():
    day = make_day(["1905@B1 13:00 B1 +5/M9 -B1:5", "1931@B1"], {"B1": 5}, pickup="17:40")
    report = paxplan.check(day, typed(day, "1905 13:00 B1 +5/M9 -B1:5", "1931 15:00 B1 +5/TMIB -B1:5"))
    assert (report.ok, report.away) == (False, (Move("M9", "TMIB", 5),))


def test_an_evening_route_strands_nobody_where_there_are_no_beds():
    day = make_day(["1905 16:00 M9 +4/B1 -M9:4"], {}, pickup="17:40")
    report = paxplan.solve(day, QUICK).report
    assert (report.ok, report.unsheltered, report.away) == (False, {"B1": 4}, (Move("B1", "M9", 4),))
    assert paxplan.solve(replace(day, night_shift=(Move("M9", "B1", 4),)), QUICK).report.ok


def test_a_night_shift_that_nothing_carries_is_left_behind():
    night = (Move("M9", "M6", 12),)
    by_day = paxplan.check(*date("1870 09:00 M9 +12/M6 -M9:12", night_shift=night))
    assert (by_day.unserved, by_day.findings[0].message.code) == (night, "night_shift_left_behind")
    assert paxplan.check(*date("1870 16:45 M9 +12/M6 -M9:12", night_shift=night)).ok


@pytest.mark.parametrize(("route", "carried"), [("TMIB +2/PGA5 -2", 5), ("B1 +3/M9 -B1:3", 2)])
def test_people_whom_a_fixed_route_leaves_somewhere_come_off_the_carried_only_if_asked_for(route, carried):
    day = make_day(["1931@B1", f"1870 12:00 {route}"], {"B1": 3, "M4": 2}, pickup=BY_DUSK)
    own = "B1 +3/M4 +2/TMIB -B1:3 -M4:2" if carried == 5 else "B1/M4 +2/TMIB -M4:2"
    report = paxplan.check(day, typed(day, f"1870 12:00 {route}", f"1931 15:00 {own}"))
    assert not report.ok and sum(report.carried.values()) == carried
    assert f"= {carried} pax total" in paxplan.plan_text(paxplan.Result(report))

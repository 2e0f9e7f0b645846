"""Moves at a time of their own, planned in rounds after the morning."""

import json
from dataclasses import replace

import pytest

import paxplan
from domain.rides import rides
from tests.date.support import QUICK, codes, move, random_date, reread, routes, typed
from tests.support import SHARED, make_day, minute, needs_shared, referee

MORNING = make_day(["1905 06:30", "1931 06:40"], {"M5": (7, 2), "B1": 6})
OUT = ("1905 06:30 TMIB +7/M9 +2/M5 -7 (-2)", "1931 06:40 TMIB +6/B1 -6")


def with_moves(*moves):
    return replace(MORNING, moves=moves)


def boardings(result):
    found = (ride for ride in rides(result.plan, MORNING.settings) if ride.trip.move)
    return [(*ride.group, ride.boarding.starts) for ride in found]


def test_there_and_back_is_collected_once_and_reads_back():
    day = with_moves(move("10:30 M5 M3 6", home="TMIB", remark="levar | EPI +1/M9"), move("13:00 M3 M5 6"))
    result = paxplan.solve(day, QUICK)
    assert (result.status, len(result.rounds)) == ("optimal", 2)
    assert boardings(result) == [("M5", "M3", minute("10:30")), ("M3", "M5", minute("13:00"))]
    again = paxplan.check(day, reread(result, day))
    assert (again.ok, again.total_nm) == (True, result.report.total_nm)
    assert [trip.remarks for trip in again.plan.trips if trip.move] == [("levar | EPI +1/M9",), ()]
    assert paxplan.pickup_day(day, result.plan).wanted() == {
        ("M5", "TMIB"): 7,
        ("M5", "M9"): 2,
        ("B1", "TMIB"): 6,
    }


def test_a_move_is_added_to_a_morning_without_changing_it():
    day = with_moves(move("10:00 M5 M3 2", boat="SURFER 1931"))
    sent = paxplan.check(MORNING, typed(MORNING, *OUT)).plan
    assert paxplan.check(day, sent).missed_moves == day.moves
    result = paxplan.solve_moves(day, sent, QUICK)
    assert (result.report.ok, result.plan.trips[:2]) == (True, sent.trips)
    assert routes(result.plan)[2:] == [("1931", "B1/M5/M3")]


def test_nobody_boards_before_they_have_got_there():
    day = with_moves(move("10:00 M5 B3 2"), move("10:00 B3 M2 2"))
    result = paxplan.solve(day, QUICK)
    first, second = (ride for ride in rides(result.plan, day.settings) if ride.trip.move)
    assert result.report.ok and second.boarding.starts >= first.landing.ends
    assert paxplan.pickup_day(day, result.plan).wanted().total() == 15


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("1905 09:00 M5 +2/M3 -M5:2", True),
        ("1905 10:00 M5 +3/M3 -M5:3", True),
        ("1905 10:00 M5 +2/M3 -M5:2", False),
    ],
)
def test_a_typed_line_is_known_for_a_move_and_judged_as_one(line, fault):
    day = with_moves(move("10:00 M5 M3 2"))
    report = paxplan.check(day, typed(day, *OUT, line))
    assert (report.plan.trips[-1].move, report.ok) == (True, not fault)


def test_a_move_that_nobody_can_make_is_left_behind_with_its_cause():
    day = replace(with_moves(move("10:00 M5 M3 2")), closed=frozenset({"M3"}))
    result = paxplan.solve(day, QUICK)
    assert (result.report.pax_left, result.report.missed_moves) == (2, day.moves)
    assert any("M3" in reason.render() for reason in result.reasons)
    assert "pickup_moves_not_made" in codes(paxplan.pickup_day(day, result.plan).notes)


def test_a_fixed_route_between_the_same_places_does_not_make_the_move():
    day = make_day(["1905 06:30", "1870 10:10 M9 +2/TMIB (-2)"], {"M9": 5}, moves=(move("10:00 M9 TMIB 2"),))
    assert routes(paxplan.solve(day, QUICK).plan).count(("1905", "M9/TMIB")) == 1


def test_a_late_move_that_strands_someone_is_tried_on_another_boat():
    day = make_day(["1905 06:30", "AQUA_HELIX 06:40"], {"PDO1": 20, "M9": 2}, moves=(move("15:00 M9 M6 2"),))
    lines = (
        "1905 06:30 TMIB +20/PDO1 -20",
        "AQUA HELIX 06:40 TMIB +2/M9 -2",
        "1905 14:40 PDO1/M9 +2/M6 -M9:2",
    )
    afternoon = paxplan.adjust(paxplan.pickup_day(day, typed(day, *lines)), by="17:20")
    result = paxplan.solve(afternoon, QUICK)
    (cure,) = (reason for reason in result.reasons if reason.code == "cure_move_on_another_boat")
    assert (result.report.pax_left, cure.fields["other"], cure.fields["left"]) == (1, "AQUA HELIX", 0)


@pytest.mark.parametrize("seed", range(12))
def test_everyone_ends_at_home_or_is_named_as_left_exactly_once(seed):
    day = random_date(seed)
    morning = paxplan.solve(day, QUICK)
    assert morning.report.ok and paxplan.check(day, reread(morning, day)).ok
    afternoon = paxplan.pickup_day(day, morning.plan)
    pickup = paxplan.solve(afternoon, QUICK)
    if seed % 2:
        line = pickup.plan.planned[0]
        pickup = paxplan.replan(
            afternoon, pickup.plan, line.departs + 20, without=[line.boat.name], options=QUICK
        )
    whereabouts = paxplan.whereabouts(day, morning.plan, pickup.plan)
    assert whereabouts.away.total() == pickup.report.pax_left == sum(it.count for it in pickup.report.away)
    heads = {
        sum(
            sum(homes.values())
            for homes in (*it.places.values(), *(boat.aboard for boat in it.boats.values()))
        )
        for it in map(whereabouts.at, range(0, 24 * 60, 20))
    }
    assert heads == {sum(party.count for party in whereabouts.parties)}


DATES = SHARED / "days" / "dates"
EXPECTED = json.loads((DATES / "expected.json").read_text("utf-8")) if DATES.is_dir() else {}


@needs_shared
@pytest.mark.parametrize("name", EXPECTED)
def test_each_reference_date_ends_as_it_should(name):
    day = paxplan.read_day(DATES / f"{name}.json")
    morning = paxplan.solve(day, QUICK)
    pickup = paxplan.solve(paxplan.pickup_day(day, reread(morning, day)), QUICK)
    raw = json.loads((DATES / f"{name}.json").read_text("utf-8"))
    verdict = referee("referee_day").judge(raw, paxplan.plan_text(morning), paxplan.plan_text(pickup))
    assert (verdict["errors"], verdict["without_beds"], verdict["net"]) == ([], {}, EXPECTED[name]["net"])
    assert all(wait is not None and wait <= 30 for wait in verdict["move_waits"])

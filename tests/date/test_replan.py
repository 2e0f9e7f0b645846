"""Planning again once boats are at sea."""

import random
from dataclasses import replace

import pytest

import paxplan
from domain.plan import Move
from domain.timing import timeline
from tests.date.support import QUICK, codes, move, random_date, reread, routes, typed
from tests.preprocess.readers.support import refusals
from tests.support import SHARED, make_day, minute, needs_shared

BOATS = ["1905 06:30", "1931 07:10", "1870 07:20"]
MORNING = make_day(BOATS, {"M4": 10, "M5": 6, "B1": 9})
SENT = ("1905 06:30 TMIB +10/M4 -10", "1931 07:10 TMIB +6/M5 -6", "1870 07:20 TMIB +9/B1 -9")
PICKUP = make_day(["1905@B2", "1931@M5"], {"B2": 8, "B1": 3, "M5": 8, "M4": 4}, pickup="17:40")
HOMEWARD = ("1905 15:00 B2 +8/B1 +3/TMIB -B2:8 -B1:3", "1931 15:00 M5 +8/M4 +4/TMIB -M5:8 -M4:4")


def again(day, lines, now, **events):
    """Its text must be judged as the result was."""
    plan = lines if isinstance(lines, paxplan.Plan) else typed(day, *lines)
    result = paxplan.replan(day, plan, now, options=QUICK, **events)
    checked = paxplan.check(day, reread(result, day))
    assert (checked.ok, checked.unserved) == (result.report.ok, result.report.unserved)
    return result


def changed(result):
    return [(it.boat[-4:], it.broken) for it in result.changes.boats]


def test_a_plan_without_a_fault_comes_back_as_it_was_unless_afresh():
    assert (changed(again(MORNING, SENT, "06:00")), len(again(MORNING, SENT, "06:00").plan.trips)) == ([], 3)
    assert len(again(MORNING, SENT, "06:00", afresh=True).plan.trips) == 2


def test_a_boat_that_breaks_in_port_moves_only_its_own_people():
    result = again(MORNING, SENT, "06:50", without=["1931"])
    assert (result.report.ok, result.status, result.changes.pax_moved) == (True, "optimal", 6)
    assert changed(result) == [("1931", True), ("1870", False)]
    assert [it.place for it in result.changes.places if it.place == "M4"] == []


def test_latecomers_do_not_board_a_boat_that_has_left():
    day = make_day(BOATS, {"M4": 13, "M5": 6, "B1": 9})
    result = again(day, SENT, "06:40")
    assert (result.report.ok, result.changes.pax_moved, len(result.changes.boats)) == (True, 0, 1)
    assert result.plan.trips[0].calls[0].boarding == 10


def test_those_aboard_who_are_no_longer_wanted_are_named():
    result = again(make_day(BOATS, {"M4": 7, "M5": 6, "B1": 9}), SENT, "06:40")
    assert (result.report.ok, changed(result)) == (True, [])
    assert "no_longer_wanted" in codes(result.warnings)


def test_a_broken_boat_sets_its_people_down_and_another_takes_them_home():
    result = again(PICKUP, HOMEWARD, "15:10", without=["1905"], at=["1905=B1"])
    assert (result.report.ok, result.report.away) == (True, ())
    assert routes(result.plan)[0] == ("1905", "B2/B1")
    assert [(it.place, it.move) for it in result.plan.replanned.set_down] == [("B1", Move("B2", "TMIB", 8))]
    assert paxplan.whereabouts(PICKUP, result.plan).at(minute("18:00")).places == {"TMIB": {"TMIB": 23}}


def test_those_who_were_boarding_as_it_broke_never_left():
    result = again(PICKUP, HOMEWARD, "15:04", without=["1905"])
    assert ({boat for boat, _ in routes(result.plan)}, result.report.ok) == ({"1931"}, True)


def test_a_second_breakdown_works_on_the_first_and_names_who_is_really_left():
    first = again(PICKUP, HOMEWARD, "15:10", without=["1905"], at=["1905=B1"])
    second = again(PICKUP, reread(first, PICKUP), "15:12", without=["1931"], at=["1931=M9"])
    assert second.report.unsheltered == {"B1": 11, "M4": 4}
    assert (second.report.pax_left, changed(second)) == (23, [("1931", True)])
    assert refusals(paxplan.replan, PICKUP, second.plan, "15:00") == [
        ("replan_before_the_last", "--now 15:00")
    ]


def test_a_broken_boat_needs_a_landing():
    day = replace(PICKUP, closed=frozenset({"M2"}))
    found = refusals(again, day, HOMEWARD, "15:10", without=["1905"], at=["1905=M2"])
    assert [code for code, _ in found] == ["replan_no_landing"]


def test_a_late_boat_keeps_its_orders_at_later_times():
    result = again(PICKUP, HOMEWARD, "15:40", at=["1905=B1"])
    assert (result.report.ok, changed(result), result.changes.pax_moved) == (True, [("1905", False)], 0)
    assert "B1 @15:40 +3" in paxplan.plan_text(result)


def test_those_bound_for_a_place_that_closes_go_back_and_count_as_left():
    result = again(replace(MORNING, closed=frozenset({"M4"})), SENT, "06:50")
    assert result.report.unserved == (Move("TMIB", "M4", 10),)
    assert result.plan.trips[0].places[-1] == "TMIB"
    assert ("M4", "TMIB") not in paxplan.pickup_day(MORNING, result.plan).wanted()


def test_the_pickup_follows_a_morning_that_was_planned_again():
    result = again(MORNING, SENT, "07:00", without=["1905"], at=["1905=M9"])
    afternoon = paxplan.pickup_day(MORNING, reread(result, MORNING))
    assert (result.report.ok, afternoon.wanted()) == (
        True,
        {("M4", "TMIB"): 10, ("M5", "TMIB"): 6, ("B1", "TMIB"): 9},
    )
    assert {row.boat.name[-4:] for row in afternoon.rows} == {"1931", "1870"}


def test_the_move_of_a_broken_boat_goes_to_another():
    day = replace(MORNING, moves=(move("10:00 M4 M3 2"),))
    result = again(day, (*SENT, "1905 10:00 M4 +2/M3 -M4:2"), "09:00", without=["1905"])
    assert (result.report.ok, result.changes.pax_moved, len(result.changes.boats)) == (True, 2, 2)


def test_a_boat_that_is_coming_in_lands_its_people_before_it_boards_others():
    day = make_day(["1905 06:30"], {"TMIB": (0, 4), "M4": 12})
    result = again(day, ["1905 06:30 TMIB/M9 +4/TMIB (-4)"], "07:30")
    assert (result.report.ok, routes(result.plan)) == (True, [("1905", "TMIB/M9/TMIB"), ("1905", "TMIB/M4")])


def test_a_boat_passes_the_place_that_closed_as_it_sailed_there():
    day = replace(make_day(["1905 06:30"], {"M4": (9, 4)}), closed=frozenset({"M9"}))
    result = again(day, ["1905 06:30 TMIB +9/M9 +4/M4 -9 (-4)"], "06:50")
    assert codes(result.report.messages("fault", "rule")) == ["left_behind"]
    assert "TMIB +9/M9/M4 -9" in paxplan.plan_text(result)


def test_a_move_under_way_gives_up_a_place_that_has_closed():
    day = replace(MORNING, moves=(move("10:00 M3 M2 2"),), closed=frozenset({"M2"}))
    result = again(day, (*SENT, "1905 09:55 M4/M3 +2/M2 -M3:2"), "09:57")
    assert (codes(result.report.messages("fault", "rule")), result.report.pax_left) == (
        ["move_left_behind"],
        2,
    )


def test_a_move_still_to_come_gives_way_to_people_who_were_set_down():
    day = make_day(["1905 06:30", "1931 06:30"], {"PDO1": 4, "M9": 3}, moves=(move("08:20 M9 M6 2"),))
    lines = ("1905 06:30 TMIB +4/PDO1 -4", "1931 06:30 TMIB +3/M9 -3", "1931 08:20 M9 +2/M6 (-2)")
    result = again(day, lines, "07:20", without=["1905"], at=["1905=B1"])
    assert (result.report.ok, [trip.move for trip in result.plan.trips].count(True)) == (True, 1)


def test_a_move_under_way_waits_out_a_spell():
    day = paxplan.adjust(replace(MORNING, moves=(move("10:00 M3 M2 2"),)), close=["M2=09:57-10:30"])
    result = again(day, (*SENT, "1905 09:55 M4/M3 +2/M2 -M3:2"), "09:57")
    assert (result.report.ok, result.plan.trips[-1].calls[-1].not_before) == (True, minute("10:30"))


def test_a_way_back_is_planned_again_when_the_way_out_is_lost():
    day = replace(MORNING, moves=(move("10:00 M4 PDO1 2"), move("10:50 PDO1 M4 2")))
    lines = (*SENT, "1905 10:00 M4 +2/PDO1 -M4:2", "1931 10:00 M5/PDO1 @10:50 +2/M4 -PDO1:2")
    assert again(day, lines, "09:59", without=["1905", "1870"]).report.ok


def test_nobody_leaves_with_people_who_have_yet_to_be_set_down():
    day = make_day(["1905 09:00", "1931 06:30"], {"PDO1": 12, "M9": 2})
    lines = ("1931 06:30 TMIB +2/M9 -2", "1905 09:00 TMIB +12/PDO1 -12")
    result = again(day, lines, "09:30", without=["1905"], at=["1905=M9"])
    broken, onward = (timeline(trip, day.settings) for trip in result.plan.trips[1:])
    assert result.report.ok and onward[0].ends >= broken[-1].ends + 12
    hasty = replace(result.plan.trips[2], departs=broken[-1].ends)
    assert not paxplan.check(day, replace(result.plan, trips=(*result.plan.trips[:2], hasty))).ok


def test_starting_now_does_not_disown_the_trips_that_have_left():
    day = make_day(["1905@B1"], {"B1": 24, "M9": 5}, pickup="19:00")
    lines = ("1905 15:00 B1 +24/TMIB -B1:24", "1905 17:00 TMIB/M9 +5/TMIB -M9:5")
    result = again(paxplan.adjust(day, now="16:50"), typed(day, *lines), "16:50", afresh=True)
    assert (result.report.ok, result.plan.trips[1].departs) == (True, minute("16:50"))


def begun(plan, day, now, broken):
    """Each call that had begun, but for one at which the broken boat still lay."""
    return {
        (trip.boat.name, call.place, times.starts, call.boarding, call.landing)
        for trip in plan.trips
        for call, times in zip(trip.calls, timeline(trip, day.settings), strict=True)
        if (call.boards or call.lands)
        and (times.ends <= now if trip.boat.name == broken else times.starts < now)
        if times.starts < now
    }


@pytest.mark.parametrize("seed", range(12))
def test_the_past_stands_nobody_is_lost_and_an_unchanged_day_stays(seed):
    day, chance = random_date(100 + seed), random.Random(seed)
    sent = paxplan.solve(day, QUICK)
    if seed % 2:
        day = paxplan.pickup_day(day, sent.plan)
        sent = paxplan.solve(day, QUICK)
    line = chance.choice(sent.plan.planned)
    now = chance.randint(line.departs - 10, timeline(line, day.settings)[-1].ends)
    assert changed(again(day, sent.plan, now)) == []

    result = again(day, sent.plan, now, without=[line.boat.name])
    assert begun(result.plan, day, now, line.boat.name) == begun(sent.plan, day, now, line.boat.name)
    faults = {finding.message.code for finding in result.report.findings if finding.severity == "fault"}
    assert faults <= {"left_behind", "move_left_behind"}
    if day.pickup:
        whereabouts = paxplan.whereabouts(day, result.plan)
        assert whereabouts.away.total() == result.report.pax_left
    else:
        assert day.wanted().total() - result.report.pax_left <= sum(result.report.carried.values())


@needs_shared
def test_three_latecomers_on_a_real_day_move_nobody_else():
    folder = SHARED / "days/replans/latecomers"
    day = paxplan.read_day(folder / "day.json")
    result = again(day, paxplan.read_plan(folder / "sent.txt", day), "06:40")
    assert (result.report.ok, result.changes.pax_moved) == (True, 0)

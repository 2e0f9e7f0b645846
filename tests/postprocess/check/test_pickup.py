"""Pickups as the operators type them. Boat 1931 takes 41 minutes between the terminal and M9 or M4."""

from dataclasses import replace

import pytest

import paxplan
from domain.day import Pickup, Pin, Window
from domain.plan import Plan
from domain.result import Severity
from postprocess.check import broken_rules, judge
from preprocess.readers import plan_from_text
from tests.postprocess.check.verdicts import with_rules
from tests.support import make_day, minute

NOON, BY = minute("12:00"), minute("17:40")
HOME = "M4 +4/TMIB -M4:4"  # 49 minutes, the last 4 of them alongside


def day_of(demand, boats=("1931@M4",), **pickup):
    return make_day(boats, demand, pickup=Pickup(BY, NOON, **pickup))


def report(day, *lines):
    return paxplan.check(day, plan_from_text("\n".join(lines), day))


def found(day, *lines):
    findings = report(day, *lines).findings
    assert all(f.message.render("en") != f.message.render("pt") for f in findings)
    return [f"{finding.severity}:{finding.message.code}" for finding in findings]


@pytest.mark.parametrize(
    ("demand", "route", "expected"),
    [
        ({"M4": 4}, HOME, []),
        ({"M4": 5}, HOME, ["fault:left_behind"]),
        ({"M4": 3}, HOME, ["fault:landed_unasked"]),
        ({"M4": 25}, "M4 +25/TMIB -M4:25", ["fault:over_seats"]),
        ({"M4": 4}, "M4 +4/M9/TMIB -M4:4", ["rule:call_for_nobody"]),
        ({"M4": (2, 2)}, "M4 +4/M9 -M4:2/TMIB -M4:2", []),
        ({"M4": (2, 2)}, "M4 +2/M9 -M4:2/M4 +2/TMIB -M4:2", ["rule:calls_twice"]),
        (
            {"TMIB": {"M9": 2}, "M4": (0, 2)},
            "M4/TMIB +1/M4 +2/TMIB +1/M9 -M4:2 -TMIB:2/TMIB",
            ["rule:calls_twice"],
        ),
        ({"M4": (2, 2)}, "M4 +4/TMIB -M4:2/M9 -M4:2/TMIB", ["rule:works_after_terminal"]),
        ({"M4": (0, 2)}, "M4 +2/M9 -M4:2/TMIB", []),
        ({"M4": (0, 2)}, "M4 +2/M9 -M4:2", ["rule:ends_elsewhere"]),
        ({"M4": 2, "PDO1": 2}, "M4/PDO1 +2/M4 +2/TMIB -M4:2 -PDO1:2", []),
        ({"M4": 2, "PDO1": 2}, "M4 +2/PDO1 +2/TMIB -M4:2 -PDO1:2", ["last_resort:out_to_afar"]),
        ({"M4": {"PDO1": 2}}, "M4 +2/PDO1 -M4:2/TMIB", []),
        ({"M4": 1, "M2": (2, 0, 1)}, "M4 +1/M2 +2/TMIB -M4:1 -M2:2", []),
    ],
)
def test_one_trip(demand, route, expected):
    assert found(day_of(demand), f"1931 13:00 {route}") == expected


@pytest.mark.parametrize(
    ("time", "expected"),
    [
        ("11:59", ["fault:left_behind", "fault:leaves_early"]),
        ("12:00", []),
        ("16:51", []),
        ("16:52", ["fault:after_deadline"]),
    ],
)
def test_a_trip_lies_between_the_start_and_the_deadline(time, expected):
    assert found(day_of({"M4": 4}), f"1931 {time} {HOME}")[:2] == expected


def test_a_line_may_leave_out_where_the_boat_lies_and_that_way_still_counts():
    day = day_of({"M4": 4}, ["1931@PGA5"])
    short, whole = report(day, f"1931 15:00 {HOME} | as usual"), report(day, f"1931 15:00 PGA5/{HOME}")
    miles = day.field.distances["PGA5"]["M4"] + day.field.distances["M4"]["TMIB"]
    assert (short.findings, short.distance, short.ends) == ((), miles, whole.ends)
    assert found(day, f"1931 16:51 {HOME}") == ["fault:after_deadline"]


@pytest.mark.parametrize(
    ("time", "expected"), [("13:49", []), ("13:48", ["fault:left_behind", "fault:sails_too_soon"])]
)
def test_a_further_trip_starts_where_and_when_the_last_one_emptied(time, expected):
    assert found(day_of({"M4": 8}), f"1931 13:00 {HOME}", f"1931 {time} {HOME}") == expected


def test_only_the_pickups_own_limit_on_trips_binds():
    lines = [f"1931 {time} {HOME}" for time in ("12:00", "13:00", "15:00")]
    assert found(day_of({"M4": 12}), *lines) == []
    assert found(day_of({"M4": 12}, max_trips=2), *lines) == ["rule:too_many_trips"]


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        (["1905@M1"], ["rule:ends_elsewhere"]),
        (["1905>M9"], ["rule:ends_elsewhere"]),
        (["1905"], []),
        (["1905@M1>campo"], []),
        (["1905@M1", "1905 17:00 M9 +2/M6 (-2)"], []),
    ],
)
def test_a_boat_with_no_line_must_already_be_at_its_end(other, expected):
    assert found(day_of({"M4": 4}, ["1931@M4", *other]), f"1931 13:00 {HOME}", *other[1:]) == expected


@pytest.mark.parametrize(("free", "expected"), [("16:19", []), ("16:20", ["note:lies_too_far"])])
def test_a_boat_with_no_line_is_told_if_it_cannot_reach_its_fixed_route(free, expected):
    fixed = "1931 17:00 TMIB +2/M6 -2"
    assert found(day_of({}, [f"1931@M4 {free}", fixed]), fixed) == expected


def test_those_taken_to_the_hub_have_shelter_and_still_count_as_left():
    day, line = day_of({"M4": 5, "M6": 2}, ["1931@M4>M9"]), "1931 13:00 M4 +4/M9 -M4:4"
    verdict = report(day, line)
    assert (verdict.pax_left, verdict.unsheltered, verdict.ok) == (7, {"M4": 1}, False)
    assert found(day, line) == ["fault:left_behind", "fault:left_behind", "last_resort:sheltered"]


def test_any_offshore_shelter_will_do_and_the_report_says_which():
    day = day_of({"M4": 7}, ["1931@M4>campo"])
    verdict = report(day, "1931 13:00 M4 +6/M9 -M4:2/M6 -M4:4")
    assert [(move.count, place) for move, place in zip(verdict.sheltered, verdict.shelters, strict=True)] == [
        (4, "M6"),
        (2, "M9"),
    ]
    assert (verdict.pax_left, verdict.unsheltered, broken_rules(verdict)) == (7, {"M4": 1}, [])


@pytest.mark.parametrize(("time", "code"), [("18:00", "late_alone"), ("18:01", "after_deadline")])
def test_a_boat_that_cannot_keep_the_deadline_even_empty_is_late_alone(time, code):
    day = day_of({"M4": 4}, ["1931@M4", "1905@M4 18:00"])
    verdict = judge(day, plan_from_text(f"1931 16:51 {HOME}\n1905 {time} M4/TMIB", day))
    assert [message.code for message in verdict.messages(Severity.FAULT)] == [code]
    assert bool(broken_rules(verdict)) == (code == "after_deadline")


def test_the_day_goes_past_midnight():
    day = make_day(["1931@M4"], {"M4": 4}, pickup=Pickup(minute("24:30"), NOON))
    verdict = judge(day, plan_from_text(f"1931 23:41 {HOME}", day))
    assert (verdict.findings, verdict.ends) == ((), minute("24:30"))


def test_with_no_free_boat_everyone_is_left():
    verdict = judge(day_of({"M4": 10}, []), Plan(()))
    assert (verdict.unsheltered, broken_rules(verdict)) == ({"M4": 10}, [])


def test_nobody_is_moved_from_one_shelter_to_another():
    day = day_of({"M6": 2}, ["1931@M6>M9"])
    assert found(day, "1931 13:00 M6 +2/M9 -M6:2") == ["fault:left_behind", "fault:landed_unasked"]


def test_a_deadline_that_had_to_move_is_a_fault_that_names_both():
    moved = Pickup(minute("17:51"), NOON, asked_deadline=BY)
    verdict = report(make_day(["1931@M4 17:10"], {}, pickup=moved), "1931 17:10 M4/TMIB")
    [moved] = (finding.message for finding in verdict.findings)
    assert (verdict.ok, moved.code) == (False, "deadline_moved")
    assert moved.fields == {"asked": "17:40", "deadline": "17:51"}


def test_a_surfer_under_way_after_sunset_gets_the_deadline_that_avoids_it():
    line = f"1931 16:51 {HOME}"
    assert found(day_of({"M4": 4}, sunset=minute("17:36")), line) == []
    [finding] = report(day_of({"M4": 4}, sunset=minute("17:26")), line).findings
    assert (finding.severity, finding.message.code) == ("note", "after_sunset")
    assert (finding.message.fields["until"], finding.message.fields["deadline"]) == ("17:36", "17:30")


@pytest.mark.parametrize(("demand", "boat"), [({"M4": 5}, "1931@M4"), ({"M4": 4}, "1931@M4 16:42")])
def test_no_earlier_deadline_is_offered_where_it_cannot_be_kept(demand, boat):
    day = day_of(demand, [boat], sunset=minute("17:26"))
    assert found(day, f"1931 16:51 {HOME}")[-1] == "note:under_way_after_sunset"


def test_the_aqua_helix_sails_at_night_and_a_fixed_route_is_only_told():
    fixed = "1930 18:00 M9 +2/M6 (-2)"
    day = day_of({"M5": 4}, ["AQUA_HELIX@M5", fixed], sunset=minute("16:00"))
    assert found(day, "AQUA HELIX 16:00 M5 +4/TMIB -M5:4", fixed) == ["note:fixed_route_after_sunset"]


def test_boarding_where_the_aqua_helix_lies_is_a_call_and_only_lying_there_is_none():
    boards = report(day_of({"M5": 4}, ["AQUA_HELIX@M5"]), "AQUA HELIX 13:00 M5 +4/TMIB -M5:4")
    lies = report(day_of({}, ["AQUA_HELIX@M5"]), "AQUA HELIX 13:00 M5/TMIB")
    assert (boards.cost_ticks - lies.cost_ticks, boards.ends - lies.ends) == (60_000, 25 + 4 + 4)
    assert found(day_of({}, ["AQUA_HELIX@M4"]), "AQUA HELIX 13:00 M4/TMIB") == []
    assert found(day_of({"M4": 4}, ["AQUA_HELIX@M4"]), f"AQUA HELIX 13:00 {HOME}") == [
        "fault:calls_without_gangway"
    ]


@pytest.mark.parametrize(
    ("limit", "code"),
    [
        ({"closed": frozenset({"M4"})}, "fault:calls_at_closed"),
        ({"windows": {"M4": Window(0, minute("13:03"))}}, "fault:outside_window"),
        ({"pins": (Pin("M4", "SURFER 1905"),)}, "rule:pin_broken"),
    ],
)
def test_the_dispatchers_limits_bind_where_the_boat_lies(limit, code):
    assert found(replace(day_of({"M4": 4}), **limit), f"1931 13:00 {HOME}")[-1] == code


def test_boarding_where_the_boat_lies_counts_against_the_limit_on_calls():
    day = with_rules(day_of({"M4": 2, "M1": 2}), max_calls=1)
    assert found(day, "1931 13:00 M4 +2/M1 +2/TMIB -M4:2 -M1:2") == ["rule:too_many_calls"]


def test_a_queue_counts_against_the_deadline():
    day = day_of({"M6": 8}, ["A@M6", "B@M6"])  # 44 minutes each
    assert found(day, "A 16:52 M6 +4/TMIB -M6:4", "B 16:56 M6 +4/TMIB -M6:4") == []
    assert found(day, *(f"{boat} 16:56 M6 +4/TMIB -M6:4" for boat in "AB")) == ["fault:after_deadline"]


@pytest.mark.parametrize(
    ("demand", "first", "second"),
    [({"M4": (0, 2)}, "M4 +2/M9 -M4:2", "M9/TMIB"), ({"M9": 2}, "M4/M9", "M9 +2/TMIB -M9:2")],
)
def test_an_empty_run_is_no_trip_of_its_own(demand, first, second):
    assert found(day_of(demand), f"1931 13:00 {first}", f"1931 14:00 {second}") == ["rule:needless_line"]

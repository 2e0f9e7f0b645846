"""From a morning to its pickup, and the dispatcher's changes to it."""

import datetime
from dataclasses import replace

import pytest

import paxplan
from domain.day import ANYWHERE, Pickup, Pin, Window
from preprocess.adjust import adjust
from preprocess.pickup import pickup_day
from preprocess.readers import pickup_times, plan_from_text
from tests.preprocess.readers.support import codes, refusals
from tests.support import SHARED, make_day, needs_shared

NIGHT = "1930 16:45 M6 {M9:+4}/M9 {M6:-4} +3/M6 (-3)"
DAWN = "1930 05:10 M6 {M9:+3}/M9 {M6:-3} +4/M6 (-4)"
LINE = "1931 06:30 TMIB +12/M9 -7 +2/M4 -5 (-2)"
MORNING = make_day([DAWN, NIGHT, "1931 06:30", "1905 09:00"], {"M9": 7, "M4": (5, 2, 1), "M6": (0, 4)})


def afternoon(day=MORNING, lines=(DAWN, LINE, NIGHT), homes=()):
    return pickup_day(day, plan_from_text("\n".join(lines), day), homes)


def test_those_who_went_out_wait_and_the_boats_lie_where_they_ended():
    day = afternoon()
    assert day.wanted() == {("M9", "TMIB"): 7, ("M4", "TMIB"): 5, ("M4", "M9"): 2, ("M6", "M9"): 4}
    assert day.wanted() - day.remaining() == {("M6", "M9"): 4}
    free = [(row.boat.name, row.at) for row in day.free_rows]
    assert free == [("SURFER 1931", "M4"), ("SURFER 1905", None)]
    assert 7 * 60 < day.rows[0].departs < 8 * 60 and day.rows[1].departs == 9 * 60
    assert [trip.departs for trip in day.fixed_trips] == [16 * 60 + 45]
    assert day.notes == ()


def test_a_home_brings_back_those_who_slept_there():
    day = afternoon(homes=["PCM-06"])
    assert (day.wanted()["M9", "M6"], day.notes) == (3, ())
    assert "pickup_home_unused" in codes(afternoon(homes=["B1"]).notes)
    assert refusals(afternoon, homes=["M66"]) == [("unknown_place", "--home M66")]


@pytest.mark.parametrize(("relieved", "waiting"), [(5, 2), (9, 0)])
def test_the_new_crew_stays_on_the_hub(relieved, waiting):
    day = afternoon(replace(MORNING, crew_change=True, relieved=relieved))
    assert (day.wanted()["M9", "TMIB"], day.crew_change) == (waiting, False)
    assert [it.fields["count"] for it in day.notes if it.code == "pickup_new_crew_stays"] == [7 - waiting]


def test_priorities_and_closures_carry_over_but_not_windows_or_pins():
    pins = (Pin("M4", "SURFER 1931"),)
    day = afternoon(
        replace(MORNING, closed=frozenset({"B1"}), windows={"M4": Window(0, 600)}, pins=pins, wishes=pins)
    )
    assert (day.priorities, day.closed, day.windows, day.pins, day.wishes) == ({"M4": 1}, {"B1"}, {}, (), ())
    assert codes(day.notes) == ["pickup_limits_dropped"]


@pytest.mark.parametrize(
    ("lines", "note"),
    [
        ((DAWN, "1931 06:30 TMIB +7/M9 -7"), "pickup_never_left"),
        ((DAWN, LINE, "1905 09:00 TMIB +2/B1 -2"), "pickup_not_asked_for"),
        ((DAWN, LINE.replace("+12", "+14")), "pickup_doubtful_line"),
        ((LINE,), "pickup_fixed_route_assumed"),
    ],
)
def test_a_doubtful_morning_gets_a_warning(lines, note):
    day = afternoon(lines=lines, homes=["M6"])
    assert (codes(day.notes), day.wanted()["M6", "M9"]) == ([note], 4)


def test_a_pickup_has_no_pickup():
    assert refusals(paxplan.pickup_day, afternoon(), paxplan.Plan(())) == [("pickup_of_a_pickup", "")]


@needs_shared
def test_the_morning_of_7_april_gives_its_pickup():
    morning = paxplan.read_day(SHARED / "days/origins/2026_04_07.json")
    day = paxplan.pickup_day(
        morning, paxplan.read_plan(SHARED / "days/origins/2026_04_07_operators.txt", morning)
    )
    real = paxplan.read_day(SHARED / "days/pickup/2026_04_07.json")
    assert day.wanted() == real.wanted()
    assert [(it.departs, it.calls) for it in day.fixed_trips] == [
        (it.departs, it.calls) for it in real.fixed_trips
    ]
    assert {row.boat: row.at for row in day.free_rows} == {row.boat: row.at for row in real.free_rows}


def test_the_flags_of_a_pickup():
    day = adjust(
        afternoon(), by="sunset", date="07/04/2026", now="14:05", max_trips=3, max_calls=4, notation="old"
    )
    assert day.pickup == Pickup(1047, 845, True, datetime.date(2026, 4, 7), 1047, 3)
    assert (day.rules.max_trips, day.rules.max_calls, day.notation) == (MORNING.rules.max_trips, 4, "old")
    winter = adjust(day, date="2026-06-21").pickup
    assert winter.deadline == winter.sunset < 1047 - 10


def test_now_is_the_fields_time(monkeypatch):
    rules = MORNING.settings.pickup
    assert pickup_times.field_time(rules).utcoffset() == datetime.timedelta(hours=-3)
    monkeypatch.setattr(pickup_times, "field_time", lambda _: datetime.datetime(2026, 4, 7, 14, 5))
    assert adjust(afternoon(), earliest="now").pickup == Pickup(1060, 845, False)
    assert adjust(afternoon(), now="now").pickup == Pickup(1060, 845, True)


def test_a_boat_is_moved_and_keeps_its_place_when_it_breaks_down():
    day = adjust(afternoon(), at=["1905=B2", "1931=TMIB"], ends=["1905=campo"])
    assert [(row.at, row.ends) for row in day.free_rows] == [(None, None), ("B2", ANYWHERE)]
    day = adjust(day, without=["1905", "1930", "1931"])
    assert [(row.at, row.ends) for row in day.spares] == [("B2", ANYWHERE), ("M6", None)]
    assert day.remaining() == afternoon().wanted()
    assert codes(day.notes)[-2:] == ["pickup_route_dropped", "dropped_route_pax"]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"at": ["1930=M6"]}, "boat_not_free"),
        ({"at": ["1931"]}, "adjust_bad_flag"),
        ({"at": ["1931=campo"]}, "unknown_place"),
        ({"at": ["1931=M1", "1931=M2"]}, "boat_place_twice"),
        ({"by": "sunset"}, "sunset_without_date"),
        ({"by": ""}, "bad_time"),
        ({"by": "sunset", "date": "31/04/2026"}, "bad_date"),
    ],
)
def test_a_bad_flag_is_refused(changes, code):
    assert [found for found, _ in refusals(adjust, afternoon(), **changes)] == [code]


def test_a_morning_takes_no_flag_of_a_pickup():
    found = refusals(adjust, MORNING, ends=["1931=M9"], by="17:00", earliest="now", now="now")
    assert [code for code, _ in found] == ["pickup_only"] * 4

"""A cause is found by trying, and a cure says how many it carries."""

import datetime
from dataclasses import replace

import pytest

import paxplan
from domain.day import TimedMove
from domain.spells import Closure, DayTide, LowWater, TideEvent
from domain.units import clock
from tests.search.support import FIRST, SECOND, WITHOUT_COMMENTS, codes, plan, solved
from tests.search.test_new_rules import BarredBoat
from tests.support import make_day, minute


def with_low_water(day, begins, ends):
    low = LowWater(minute(begins), minute(ends), TideEvent((minute(begins) + minute(ends)) // 2, 0.2))
    tide = DayTide("A STATION", 0.6, (low.event,), (low,))
    return replace(day, tide=tide, date=datetime.date(2025, 3, 1))


def cause_of(result):
    return result.reasons[0].fields["cause"]


@pytest.mark.parametrize("pickup", [None, "17:40"])
def test_a_rule_that_bars_the_only_boat_is_quoted_and_not_blamed_on_too_few_boats(pickup, monkeypatch):
    BarredBoat("SURFER 1931", "M7").add(monkeypatch)
    result = plan(["1931 15:40" if pickup else FIRST], {"M7": 5, "M4": 5}, pickup=pickup)
    assert (result.report.pax_left, cause_of(result).code) == (5, "cause_barred")
    assert cause_of(result).fields["boats"] == ("SURFER 1931",)


def test_a_rule_that_bars_one_boat_is_named_when_the_other_is_full(monkeypatch):
    BarredBoat("SURFER 1931", "M7").add(monkeypatch)
    result = plan([FIRST, SECOND], {"M7": 30}, max_trips=1)
    assert (result.report.pax_left, cause_of(result).code) == (6, "cause_some_barred")


def test_with_no_time_to_try_anything_no_cause_is_guessed():
    result = plan([FIRST], {"M1": 20, "M4": 20}, WITHOUT_COMMENTS, max_trips=1)
    assert (cause_of(result).code, result.cures) == ("cause_not_tried", ())


def test_each_cure_carries_as_many_as_it_says_and_a_full_one_comes_first():
    result = plan([FIRST], {"M1": (20, 0, 1), "M4": (20, 0, 2), "M5": 20}, max_trips=1)
    leaves = [cure.leaves for cure in result.cures]
    assert leaves == sorted(leaves)
    assert (leaves[0], leaves[-1]) == (0, 12)
    for cure in result.cures:
        assert solved(cure.day, WITHOUT_COMMENTS).report.pax_left == cure.leaves == 36 - cure.carries
    assert "with 12 still left" in result.cures[-1].reason.render()


@pytest.mark.parametrize(
    ("boats", "demand", "pickup"),
    [
        (["1870 07:00 TMIB +4/M10 -2/M4 -2"], {"M10": 2, "M4": 7}, None),
        (["1870 15:30 M4 +2/M10 +2/TMIB -M4:2 -M10:2"], {"M10": 2, "M4": 7}, "17:40"),
    ],
)
def test_the_free_seats_of_a_fixed_route_are_the_first_cure(boats, demand, pickup):
    [cure] = plan(boats, demand, pickup=pickup).cures
    assert (cure.change.code, cure.carries, cure.leaves) == ("change_free_seats", 5, 0)
    assert cure.day.rows[0].fixed.places == make_day(boats, demand).rows[0].fixed.places
    assert solved(cure.day, WITHOUT_COMMENTS).report.ok


def test_a_move_that_its_boat_cannot_make_names_that_boat():
    move = TimedMove(minute("10:00"), "M9", "M4", 3, boat="AQUA HELIX")
    day = make_day([FIRST, "AQUA_HELIX 06:30"], {"M9": 5}, moves=(move,))
    result = paxplan.solve(day, paxplan.Options(workers=1))
    assert (result.report.pax_left, cause_of(result).code) == (3, "cause_bound_to_a_boat")


def test_a_place_that_is_closed_to_the_only_boat_says_so():
    result = solved(make_day([FIRST], {"M4": 5}, closures=(Closure("M4", boats="SURFER 1931"),)))
    assert (cause_of(result).code, result.cures[0].leaves) == ("cause_closed_to", 0)


@pytest.mark.parametrize("pickup", [None, "17:40"])
def test_those_whom_the_tide_leaves_are_told_of_the_tide(pickup):
    day = make_day(["1931 16:00" if pickup else "1931 13:00"], {"M4": 5}, pickup=pickup)
    result = solved(with_low_water(day, "13:10", "17:00"))
    assert (result.report.pax_left, cause_of(result).code) == (5, "cause_tide")
    assert "13:10" in result.reasons[0].render("pt")
    assert "change_tide" not in codes(cure.change for cure in result.cures)


def test_leaving_earlier_is_verified_and_asks_no_more_than_it_needs():
    day = with_low_water(make_day([FIRST, SECOND], {"M4": 20, "M9": 24}), "07:00", "10:00")
    result = solved(day)
    [cure] = result.cures
    assert (result.report.held, codes(result.reasons), cure.carries) == (20, ["held"], 20)
    assert solved(cure.day, WITHOUT_COMMENTS).report.held == 0
    [(old, new)] = [(a, b) for a, b in zip(day.rows, cure.day.rows, strict=True) if a != b]
    later = tuple(replace(row, departs=row.departs + 5) if row == new else row for row in cure.day.rows)
    assert solved(replace(cure.day, rows=later), WITHOUT_COMMENTS).report.held
    for fact in ("01/03/2025", "08:30", new.boat.name, clock(old.departs), clock(new.departs)):
        assert fact in cure.note.render("pt")


def test_a_low_water_that_holds_nobody_is_not_mentioned():
    result = solved(with_low_water(make_day([FIRST], {"M4": 20}), "11:00", "14:00"))
    assert (result.status, result.reasons) == ("optimal", ())

"""A pickup in which some boat cannot keep the deadline even empty."""

import pytest

import paxplan
from domain.day import Pickup
from domain.units import clock
from preprocess.readers import plan_from_text
from tests.search.support import codes, plan
from tests.support import make_day, minute


def faults(report):
    return codes(report.messages("fault"))


def test_it_is_late_alone_if_the_others_get_everyone_home():
    result = plan(["1905@M4 18:00", "1931@M5"], {"M5": 20}, pickup="17:40")
    assert (result.status, result.report.pax_left, faults(result.report)) == ("optimal", 0, ["late_alone"])
    assert clock(result.report.day.pickup.deadline) == "17:40"


@pytest.mark.parametrize(
    ("boats", "start", "home"),
    [
        (["1905@M4 18:00"], "12:00", "19:15"),
        (["1905@M4"], "17:50", "19:05"),
        (["1905@M4"], "22:50", "24:05"),
        (["1905"], "17:50", "19:40"),
    ],
)
def test_otherwise_the_deadline_is_the_earliest_that_does_and_the_plan_checks(boats, start, home):
    pickup = Pickup(minute("17:40"), minute(start))
    result = plan(boats, {"M4": 20}, pickup=pickup)
    assert (result.report.pax_left, clock(result.report.day.pickup.deadline)) == (0, home)
    day = make_day(boats, {"M4": 20}, pickup=pickup)
    checked = paxplan.check(day, plan_from_text(paxplan.plan_text(result), day))
    assert faults(checked) == faults(result.report)
    assert "deadline_moved" in faults(checked)

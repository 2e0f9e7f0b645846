"""Pins, wishes and boats out of service."""

import pytest

import paxplan
from domain.result import Severity
from tests.search.support import FIRST, SECOND, lines, plan
from tests.support import make_day

TWO_GROUPS = [FIRST, SECOND], {"M5": 10, "M1": 10}


@pytest.mark.parametrize("asked", [{"pins": ["M1=1870"]}, {"prefer": ["M1=1870"]}, {"without": ["1931"]}])
def test_the_later_boat_sails_only_when_asked(asked):
    assert plan(*TWO_GROUPS).report.boats_used == ("SURFER 1931",)
    assert lines(plan(*TWO_GROUPS, **asked)) == ["1870 07:10 TMIB +20/M5 -10/M1 -10"]


def test_pins_may_cost_miles():
    assert len(plan(*TWO_GROUPS, pins=["M1=1870", "M5=1931"]).report.boats_used) == 2


def test_wishes_cost_no_miles_so_the_lighter_one_is_listed_as_not_met():
    result = plan(*TWO_GROUPS, prefer=["M1=1870", "M5=1931:5"])
    assert result.report.boats_used == ("SURFER 1931",)
    assert [warning.fields["place"] for warning in result.warnings] == ["M1"]


@pytest.mark.parametrize(
    ("pins", "code", "named"),
    [
        (["M1=1870", "M4=1931", "M5=1870"], "pins_cannot_hold", ("M1=SURFER 1870", "M5=SURFER 1870")),
        (["M5=1870", "M4=1931", "M5=1931"], "pins_contradict", ("M5=SURFER 1870", "M5=SURFER 1931")),
        (["M4=1931", "M1=AQUA HELIX"], "pinned_without_gangway", ("M1=AQUA HELIX",)),
    ],
)
def test_a_conflict_names_the_smallest_set_and_announces_no_plan(pins, code, named):
    day = make_day([FIRST, SECOND, "AQUA_HELIX 07:30"], {"M5": 20, "M1": 20, "M4": 2})
    announced = []
    with pytest.raises(paxplan.InputError) as error:
        paxplan.solve(paxplan.adjust(day, pins=pins, max_trips=1), on_improvement=announced.append)
    assert [(problem.code, problem.fields["pins"]) for problem in error.value.problems] == [(code, named)]
    assert announced == []


@pytest.mark.parametrize("pin", ["M9=1870", "TMIB=1870"])
def test_the_crew_boat_gives_way_to_a_pin_as_a_last_resort(pin):
    result = plan([FIRST, SECOND], {"M9": 10, "M1": 10}, crew_change=True, relieved=40, pins=[pin])
    place = pin.split("=")[0]
    landing_there = {
        trip.boat.name
        for trip in result.plan.trips
        for call in trip.calls
        if call.place == place and call.lands
    }
    assert (result.status, result.report.pax_left, landing_there) == ("optimal", 0, {"SURFER 1870"})
    assert len(result.report.messages(Severity.LAST_RESORT)) == 1
    [reason] = result.reasons
    assert (reason.code, reason.fields["cause"].code) == ("why_no_crew_boat", "cause_pins")

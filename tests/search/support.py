"""Plans a small day, and reads the result."""

from dataclasses import replace

import paxplan
from domain.timing import timeline
from paxplan.pipeline import solve_with
from paxplan.search.parameters import Parameters
from tests.support import make_day

_OPTIONS = set(paxplan.Options.__dataclass_fields__)
_OF_THE_DAY = {"crew_change", "relieved", "settings", "pickup", "unavailable"}
# Without the short limits on parts of the search, which a slow machine might reach.
PATIENT = Parameters(seconds_for_a_what_if=60, seconds_to_time_a_plan=60, seconds_to_verify=60)
WITHOUT_COMMENTS = replace(PATIENT, explains=False)


def without(*methods, parameters=WITHOUT_COMMENTS):
    return replace(parameters, without=parameters.without | set(methods))


def solved(day, parameters=PATIENT, **options):
    return solve_with(parameters, day, paxplan.Options(**{"workers": 1, "time_limit": 120, **options}))


def plan(boats, demand, parameters=PATIENT, **asked):
    """Keywords go to the day, to `adjust` or to the options, wherever each belongs."""

    def those(names):
        return {name: asked.pop(name) for name in names & set(asked)}

    day, options = make_day(boats, demand, **those(_OF_THE_DAY)), those(_OPTIONS)
    return solved(paxplan.adjust(day, **asked), parameters, **options)


def codes(messages):
    return [message.code for message in messages]


def waits(result):
    return [call.wait for trip in result.plan.trips for call in trip.calls]


def lines(result):
    """The trips as the plan file has them, less the boats' first names, the double spaces and remarks."""
    trips = (line for line in paxplan.plan_text(result).splitlines() if line.startswith(("SURFER", "AQUA")))
    return [" ".join(line.split("|")[0].split()[1:]) for line in trips]


def calls_at(result, place):
    """(boat, times) of each call there, in order of time."""
    settings = result.report.day.settings
    calls = [
        (trip.boat.name.split()[-1], times)
        for trip in result.plan.trips
        for call, times in zip(trip.calls[1:], timeline(trip, settings)[1:], strict=True)
        if call.place == place
    ]
    return sorted(calls, key=lambda call: call[1].starts)


FIRST, SECOND = "1931 06:30", "1870 07:10"

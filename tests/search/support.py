"""Plans a small day, and reads the result."""

import paxplan
from domain.timing import timeline
from tests.support import make_day

_OPTIONS = set(paxplan.Options.__dataclass_fields__)
_OF_THE_DAY = {"crew_change", "relieved"}


def plan(boats, demand, **asked):
    """Keywords go to the day, to `adjust` or to the options, wherever each belongs."""

    def those(names):
        return {name: asked.pop(name) for name in names & set(asked)}

    day, options = make_day(boats, demand, **those(_OF_THE_DAY)), those(_OPTIONS)
    return paxplan.solve(paxplan.adjust(day, **asked), paxplan.Options(**{"workers": 1, **options}))


def lines(result):
    """The trips as the plan file has them, less the boats' first names and the double spaces."""
    trips = (line for line in paxplan.plan_text(result).splitlines() if line.startswith(("SURFER", "AQUA")))
    return [" ".join(line.split()[1:]) for line in trips]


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

"""A plan laid against its day: what every check looks at."""

from collections.abc import Iterable
from dataclasses import dataclass

from domain.day import Day, PaxCounts, delivered
from domain.plan import Call, Plan, Trip
from domain.result import Finding, Severity
from domain.rules import RuleSet
from domain.text import Message
from domain.timing import CallTimes, timeline
from domain.units import clock


@dataclass(frozen=True, eq=False)
class Voyage:
    """A trip and the times of its calls."""

    trip: Trip
    times: tuple[CallTimes, ...]

    @property
    def boat(self) -> str:
        return self.trip.boat.name

    @property
    def who(self) -> dict[str, str]:
        """The fields by which a message names this line of the plan."""
        return {"boat": self.boat, "time": clock(self.trip.departs)}

    @property
    def ends(self) -> int:
        return self.times[-1].ends

    def timed_calls(self) -> Iterable[tuple[Call, CallTimes]]:
        """Every call after the start."""
        return zip(self.trip.calls[1:], self.times[1:], strict=True)

    def finding(self, severity: Severity, message: Message) -> Finding:
        """A fixed route is never changed, so whatever is wrong with it is only a note."""
        return Finding(Severity.NOTE if self.trip.fixed else severity, message)


class Case:
    def __init__(self, day: Day, plan: Plan, rules: RuleSet) -> None:
        self.day, self.field, self.rules = day, day.field, rules
        trips = sorted(plan.trips, key=lambda trip: trip.departs)
        self.voyages = [Voyage(trip, timeline(trip, day.settings)) for trip in trips]
        self.planned = [voyage for voyage in self.voyages if not voyage.trip.fixed]
        self.by_boat: dict[str, list[Voyage]] = {}
        for voyage in self.voyages:
            self.by_boat.setdefault(voyage.boat, []).append(voyage)
        self.wanted = day.wanted()
        # The plan's fixed routes, not the day's: one that was dropped must leave its pax unserved.
        self.remaining: PaxCounts = self.wanted - delivered((t for t in trips if t.fixed), day.field)
        self.landed = delivered(plan.planned, day.field)
        self.unserved: PaxCounts = self.remaining - self.landed

    @property
    def beyond_v4(self) -> Severity:
        """The weight of a rule that the v4 method does not know."""
        return Severity.NOTE if self.rules == "v4" else Severity.RULE

    def after(self, voyage: Voyage) -> Voyage | None:
        """The same boat's next line."""
        lines = self.by_boat[voyage.boat]
        return next(iter(lines[lines.index(voyage) + 1 :]), None)


def demand_landed(call: Call) -> int:
    """Those who land here and were asked for in the demand: everyone but transfers."""
    return sum(move.count for move in call.lands if not move.transfer)

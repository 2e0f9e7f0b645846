"""What checking a plan and solving a day give back."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from domain.changes import Changes
from domain.day import Day, TimedMove
from domain.plan import Move, Plan, Trip
from domain.rules import RuleSet
from domain.text import Message
from domain.units import nautical_miles


class Severity(StrEnum):
    FAULT = "fault"  # fails even a typed plan: it cannot be sailed, or leaves someone behind
    RULE = "rule"  # any other hard rule: a warning in a typed plan, and never in one of ours
    LAST_RESORT = "last_resort"  # a rule that gives way only to carry more pax
    BENT = "bent"  # a house rule
    NOTE = "note"  # worth knowing, such as a slip in a fixed route or a wish not met


@dataclass(frozen=True)
class Finding:
    severity: Severity
    message: Message


@dataclass(frozen=True)
class Report:
    """The checker's verdict on a plan. Distances are in ticks."""

    day: Day
    plan: Plan
    findings: tuple[Finding, ...]
    unserved: tuple[Move, ...]
    distance: int  # fixed routes included
    planned_distance: int
    cost_ticks: int  # `distance`, plus the price of the planned trips' calls
    extra_calls: int
    service: int
    carried: Mapping[str, int]  # pax of the demand delivered, by origin
    boats_used: tuple[str, ...]
    in_port: tuple[str, ...]  # available boats that do not sail
    arrivals: Mapping[str, int]  # when the last boat that lands pax at each place is alongside
    waiting: int  # pax-minutes
    sheltered: tuple[Move, ...] = ()  # in a pickup: those of `unserved` who are taken to a shelter instead
    ends: int = 0  # when the last planned trip ends
    shelters: tuple[str, ...] = ()  # where each group of `sheltered` is taken
    held: int = 0  # pax whose working day a closed spell cuts short
    late: int = 0  # in a round: the minutes that its moves wait to board, beyond what a move may
    missed_moves: tuple[TimedMove, ...] = ()  # those of `unserved` who belong to a move
    away: tuple[Move, ...] = ()  # who ends the date away from home: from where they are, to their home

    @property
    def empty_runs(self) -> tuple[tuple[Trip, Trip], ...]:
        """Each two lines of a boat between which it must sail empty, from the end of one to the next."""
        last: dict[str, Trip] = {}
        runs = []
        for trip in sorted(self.plan.trips, key=lambda trip: trip.departs):
            if (before := last.get(trip.boat.name)) and before.places[-1] != trip.places[0]:
                runs.append((before, trip))
            last[trip.boat.name] = trip
        return tuple(runs)

    @property
    def empty_distance(self) -> int:
        """That of the `empty_runs`, which is no part of `distance`."""
        distances = self.day.field.distances
        return sum(distances[before.places[-1]][after.places[0]] for before, after in self.empty_runs)

    @property
    def total_nm(self) -> float:
        return nautical_miles(self.distance)

    @property
    def cost(self) -> float:
        return nautical_miles(self.cost_ticks)

    @property
    def pax_left(self) -> int:
        return sum(move.count for move in self.unserved)

    @property
    def unsheltered(self) -> Mapping[str, int]:
        """In a pickup: the pax left at each place that has no shelter."""
        stay: Counter[str] = Counter()
        for sign, moves in ((1, self.unserved), (-1, self.sheltered)):
            for move in moves:
                if self.day.pickup and not self.day.field.has_shelter(move.origin):
                    stay[move.origin] += sign * move.count
        return dict(+stay)

    @property
    def left_where(self) -> tuple[Move, ...]:
        """In a pickup: those of `unserved`, from the one place where each ends up to their home."""
        ends: Counter[tuple[str, str | None]] = Counter()
        for move in self.unserved:
            ends[move.origin, move.destination] += move.count
        for move, shelter in zip(self.sheltered, self.shelters, strict=True):
            ends[move.origin, move.destination] -= move.count
            ends[shelter, move.destination] += move.count
        return tuple(Move(*group, count) for group, count in (+ends).items())

    @property
    def ok(self) -> bool:
        """Whether the plan has no fault and, if it ends the date, leaves nobody away from home."""
        return not self.messages(Severity.FAULT) and not (self.day.pickup and self.away)

    def messages(self, *severities: Severity) -> tuple[Message, ...]:
        return tuple(finding.message for finding in self.findings if finding.severity in severities)


@dataclass(frozen=True)
class Stage:
    """One step of the objective, in the user's units. No plan does better than `bound`, if there is one."""

    name: str
    value: float
    bound: float | None
    seconds: float

    @property
    def proven(self) -> bool:
        return self.value == self.bound


@dataclass(frozen=True)
class Cure:
    """A change that mends what `reason` tells of: `day` was planned under `rules`, and it did."""

    reason: Message
    change: Message
    day: Day
    rules: RuleSet
    carries: int = 0  # how many more pax it carries, or spares a wait for the tide
    leaves: int = 0  # how many are still left with it; the cures that leave fewest come first
    note: Message | None = None  # for the coordinator, where boats must leave at other times


@dataclass(frozen=True)
class Result:
    """A checked plan, and how good it is known to be. A typed plan has the status `checked`."""

    report: Report
    status: Literal["optimal", "feasible", "checked"] = "checked"
    rules: RuleSet = "best"
    stage: str = ""  # the stage that found this plan
    stages: tuple[Stage, ...] = ()
    gap: float | None = None  # the share of the cost that a better plan might save; None if unknown
    seconds: float = 0.0
    notes: tuple[Message, ...] = ()  # from the search, such as the limits that it had to relax
    reasons: tuple[Message, ...] = ()  # cause and cure for pax left behind and rules bent
    alternatives: tuple[Report, ...] = ()  # when asked for; this plan is the first
    cures: tuple[Cure, ...] = ()  # for those of `reasons` that name one
    advice: tuple[Message, ...] = ()  # an option that was tried, and would land pax much sooner
    rounds: tuple["Result", ...] = ()  # of the date's moves, each solved and proven by itself
    version: int = 0  # under which it is sent to the boats; 0 until it is
    changes: Changes | None = None  # when a plan that was sent has been made again

    @property
    def plan(self) -> Plan:
        return self.report.plan

    @property
    def warnings(self) -> tuple[Message, ...]:
        found = tuple(finding.message for finding in self.report.findings)
        return (*self.report.day.notes, *self.plan.notes, *self.notes, *found)

"""Short ways to judge a few typed lines."""

from dataclasses import replace

from domain.plan import Plan
from postprocess.check import judge
from tests.support import make_trip


def report(day, *lines, rules="best"):
    """The day's fixed routes and `lines`, each a text or a trip, judged."""
    trips = [make_trip(line) if isinstance(line, str) else line for line in lines]
    plan = Plan(tuple(sorted((*day.fixed_trips, *trips), key=lambda t: t.departs)))
    return judge(day, plan, rules)


def found(day, *lines, rules="best"):
    """Every finding, as `severity:code`. Each must read in both languages."""
    findings = report(day, *lines, rules=rules).findings
    assert all(f.message.render("en") != f.message.render("pt") for f in findings)
    return [f"{finding.severity}:{finding.message.code}" for finding in findings]


def with_rules(day, **changes):
    return replace(day, settings=replace(day.settings, rules=replace(day.rules, **changes)))


def waiting(line, *waits):
    trip = make_trip(line)
    return trip.with_waits(trip.departs, waits)

"""Which checks bind under each rule set, and the report that they add up to."""

from collections.abc import Callable, Iterator

from domain.day import Day
from domain.plan import Move, Plan
from domain.result import Finding, Report, Severity
from domain.rules import RuleSet
from domain.timing import trip_distance
from domain.units import ticks
from postprocess.check import crew, figures, house, landings, loads, pins, rows, shapes
from postprocess.check.case import Case

_Checks = tuple[Callable[[Case], Iterator[Finding]], ...]

_ALWAYS: _Checks = (
    loads.everyone_is_carried,
    loads.loads_add_up,
    loads.gangways_are_there,
    shapes.two_legs_at_most,
    rows.fixed_routes_are_kept,
    rows.boats_keep_their_rows,
    rows.fixed_routes_leave_time,
    crew.first_boat_is_dedicated,
    crew.gangway_boat_comes_last,
    landings.closed_places_are_avoided,
    landings.windows_are_kept,
    landings.landings_end_in_the_shift,
    landings.waits_are_short,
    landings.one_boat_at_a_time,
    pins.pins_are_kept,
)
_BEST: _Checks = (
    *_ALWAYS,
    shapes.no_return_from_afar,
    shapes.priorities_first,
    house.pairs_stay_together,
    house.one_boat_per_area,
    house.nobody_lands_alone,
)
_CHECKS: dict[RuleSet, _Checks] = {"v4": _ALWAYS, "best": _BEST, "v5": (*_BEST, shapes.two_rounds)}
_GRAVEST_FIRST = {severity: rank for rank, severity in enumerate(Severity)}


def judge(day: Day, plan: Plan, rules: RuleSet = "best") -> Report:
    """Check and measure a plan, taking the waits of its calls as given."""
    case = Case(day, plan, rules)
    findings = [finding for check in _CHECKS[rules] for finding in check(case)]
    planned = sum(trip_distance(trip, day.settings) for trip in plan.planned)
    distance = planned + sum(trip_distance(trip, day.settings) for trip in plan.trips if trip.fixed)
    extra_calls = figures.extra_calls(case)
    available = dict.fromkeys(row.boat.name for row in day.rows)
    return Report(
        day=day,
        plan=plan,
        findings=tuple(sorted(findings, key=lambda finding: _GRAVEST_FIRST[finding.severity])),
        unserved=tuple(Move(origin, place, count) for (origin, place), count in case.unserved.items()),
        distance=distance,
        planned_distance=planned,
        cost_ticks=distance + extra_calls * ticks(day.rules.split_saving_nm) + figures.call_costs(case),
        extra_calls=extra_calls,
        service=figures.service(case),
        carried=figures.carried(case),
        boats_used=tuple(case.by_boat),
        in_port=tuple(boat for boat in available if boat not in case.by_boat),
        arrivals=figures.arrivals(case),
        waiting=figures.waiting(case),
    )

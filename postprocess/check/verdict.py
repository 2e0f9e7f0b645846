"""Which checks bind under each rule set, and the report that they add up to."""

from collections.abc import Callable, Iterable, Iterator

from domain.day import Day
from domain.plan import Move, Plan
from domain.result import Finding, Report, Severity
from domain.rules import RuleSet
from domain.text import Message
from domain.timing import trip_distance
from domain.units import ticks
from postprocess.check import crew, figures, house, landings, loads, pickup, pins, rounds, rows, shapes
from postprocess.check import messages as found
from postprocess.check import pickup_messages as late
from postprocess.check.case import Case

_Checks = tuple[Callable[[Case], Iterator[Finding]], ...]

_EVERY_DAY: _Checks = (
    loads.everyone_is_carried,
    loads.loads_add_up,
    loads.those_aboard_are_landed,
    loads.gangways_are_there,
    rounds.the_awaited_are_there,
    rows.lines_can_be_sailed,
    rows.fixed_routes_are_kept,
    rows.boats_keep_their_rows,
    rows.fixed_routes_leave_time,
    landings.the_tide_is_known,
    landings.calls_lie_in_open_spells,
    landings.nobody_waits_out_a_spell,
    landings.waits_are_short,
    landings.no_boat_idles,
    landings.boats_take_turns,
    pins.pins_are_kept,
)
_EVERY_MORNING: _Checks = (
    loads.fixed_routes_count_with_care,
    shapes.legs_run_between_bases,
    shapes.few_calls,
    crew.first_boat_is_dedicated,
    crew.gangway_boat_comes_last,
    landings.landings_end_in_the_shift,
)
_BEYOND_V4: _Checks = (
    shapes.no_return_from_afar,
    shapes.priorities_first,
    house.pairs_stay_together,
    house.one_boat_per_area,
    house.nobody_lands_alone,
)
_PICKUP: _Checks = (
    pickup.the_deadline_is_kept,
    shapes.calls_are_for_someone,
    shapes.few_calls,
    pickup.calls_are_made_once,
    pickup.distant_places_come_first,
    pickup.shelter_is_reported,
    pickup.boats_end_where_they_must,
    pickup.small_boats_are_in_by_sunset,
)
_ROUND: _Checks = (rounds.moves_board_as_asked, rounds.no_needless_calls, shapes.calls_are_for_someone)
_GRAVEST_FIRST = {severity: rank for rank, severity in enumerate(Severity)}

# The faults that even the best plan may have.
_UNAVOIDABLE = (found.LEFT_BEHIND, late.DEADLINE_MOVED, late.LATE_ALONE, late.LATE_WITH_PAX_ABOARD)
# What other departures, or another order at the landings, might mend.
OF_THE_QUEUE = (
    *(found.OUTSIDE_WINDOW, found.CALLS_IN_CLOSED_SPELL, found.CALLS_AT_LOW_WATER, found.AFTER_SHIFT),
    *(found.WAITS_TOO_LONG, found.LANDING_SHARED, found.LATE_FOR_NEXT_ROW, found.SAILS_TOO_SOON),
    *(found.NOT_THERE_YET, found.CREW_GANGWAY_EARLY, found.BOARDS_EARLY, late.AFTER_DEADLINE),
)


def broken_rules(report: Report) -> list[Message]:
    """What keeps a plan of the planner's own from being written."""
    return [m for m in report.messages(Severity.FAULT, Severity.RULE) if m.template not in _UNAVOIDABLE]


def gravest_first(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda finding: _GRAVEST_FIRST[finding.severity]))


def checks_for(day: Day, rules: RuleSet) -> _Checks:
    if day.pickup:
        return _EVERY_DAY + _PICKUP
    if day.round:
        return _EVERY_DAY + _ROUND
    own: dict[RuleSet, _Checks] = {"v4": (), "best": _BEYOND_V4, "v5": (*_BEYOND_V4, shapes.two_rounds)}
    return _EVERY_DAY + _EVERY_MORNING + own[rules]


def judge(day: Day, plan: Plan, rules: RuleSet = "best") -> Report:
    """Check and measure a plan, taking the waits of its calls as given. Who wrote it makes no difference."""
    case = Case(day, plan, rules)
    findings = [finding for check in checks_for(day, rules) for finding in check(case)]
    planned = sum(trip_distance(trip, day.settings) for trip in plan.planned)
    distance = planned + sum(trip_distance(trip, day.settings) for trip in plan.trips if trip.fixed)
    extra_calls = figures.extra_calls(case)
    available = dict.fromkeys(row.boat.name for row in day.rows)
    return Report(
        day=day,
        plan=plan,
        findings=gravest_first(findings),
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
        sheltered=tuple(move for move, _ in case.sheltered),
        shelters=tuple(shelter for _, shelter in case.sheltered),
        held=figures.held(case),
        late=sum(rounds.minutes_late(case, move) for move in day.round),
        ends=max((voyage.ends for voyage in case.planned), default=0),
    )

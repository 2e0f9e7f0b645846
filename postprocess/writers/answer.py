"""A pickup's answer: whether everyone gets home in time, and where those are who do not."""

from collections import Counter
from collections.abc import Iterable

from domain.day import Pickup
from domain.plan import Move
from domain.result import Report, Result, Severity
from domain.text import Message
from domain.units import clock
from postprocess.check.pickup_messages import DEADLINE_MOVED, LATE_ALONE
from postprocess.writers import pickup_messages as words
from postprocess.writers.stops import stops_of


def answer(result: Result, pickup: Pickup) -> Message:
    """One line, which also says when the first boat must start."""
    report, deadline = result.report, clock(pickup.deadline)
    start = _first_start(report, pickup)
    asked = None if pickup.asked_deadline is None else clock(pickup.asked_deadline)
    if report.unserved:
        if result.status == "checked":
            template = words.NOT_ALL_HOME_AS_TYPED
        else:
            template = words.NOT_ALL_HOME if someone_must_stay(result) else words.NOT_ALL_HOME_UNPROVEN
        exposed = sum(report.unsheltered.values())
        return template(
            deadline=words.MOVED_FROM(deadline=deadline, asked=asked) if asked else deadline,
            count=report.pax_left,
            shelter=words.SOME_UNSHELTERED(count=exposed) if exposed else words.ALL_SHELTERED(),
            start=start,
        )
    if away := away_from_home(report):
        places = tuple(dict.fromkeys(move.origin for move in away))
        return words.SOME_END_AWAY(count=sum(move.count for move in away), places=places, start=start)
    faults = report.messages(Severity.FAULT)
    if any(fault.template not in (DEADLINE_MOVED, LATE_ALONE) for fault in faults):
        if report.ends > pickup.deadline:
            return words.ENDS_LATE(deadline=deadline, ends=clock(report.ends), start=start)
        return words.FAULTY(deadline=deadline, start=start)
    last = _last_home_on_a_fixed_route(report)
    if asked:
        return words.ALL_HOME_LATER(asked=asked, deadline=clock(max(last, pickup.deadline)), start=start)
    if late := tuple(fault.fields["boat"] for fault in faults):
        return words.ALL_HOME_BUT_A_BOAT(deadline=clock(max(last, pickup.deadline)), boats=late, start=start)
    if last > pickup.deadline:
        return words.ALL_HOME_BUT_FIXED(deadline=deadline, last=clock(last), start=start)
    return words.ALL_HOME(deadline=deadline, start=start)


def away_from_home(report: Report) -> list[Move]:
    """Those who end the date away from home although the pickup does not list them as left."""
    away: Counter[tuple[str, str | None]] = Counter()
    for sign, moves in ((1, report.away), (-1, report.left_where)) if report.day.pickup else ():
        for move in moves:
            away[move.origin, move.destination] += sign * move.count
    beyond_the_left = sum(move.count for move in report.away) > report.pax_left
    return [Move(*group, count) for group, count in (+away).items() if beyond_the_left]


def someone_must_stay(result: Result) -> bool:
    """Whether it is proven that no plan gets everyone home: such a plan would score 0 on both stages."""
    return any(stage.bound for stage in result.stages if stage.name in ("unsheltered", "left"))


def whereabouts(report: Report) -> dict[str, Message]:
    """For each place with pax left, where they end up. Places with someone unsheltered come first."""
    field, exposed = report.day.field, report.unsheltered
    left, taken = _by_origin(report.unserved), _by_origin(report.sheltered)
    lines = {}
    for place in sorted(left, key=lambda place: place not in exposed):
        stay = words.STAY_SHELTERED if field.has_shelter(place) else words.STAY_UNSHELTERED
        shelters: Counter[str] = Counter()
        for move, shelter in zip(report.sheltered, report.shelters, strict=True):
            shelters[shelter] += move.count * (move.origin == place)
        fates = [(stay, left[place] - taken[place], place)]
        fates += [(words.TAKEN_TO_SHELTER, count, shelter) for shelter, count in shelters.items()]
        groups = (move for move in report.unserved if move.origin == place)
        lines[place] = words.LEFT_AT(
            place=place,
            count=left[place],
            homes=tuple(words.BOUND_FOR(count=move.count, home=move.destination or "") for move in groups),
            fates=tuple(fate(count=count, place=where) for fate, count, where in fates if count),
        )
    return lines


def _by_origin(moves: Iterable[Move]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for move in moves:
        counts[move.origin] += move.count
    return counts


def _first_start(report: Report, pickup: Pickup) -> Message:
    first = min(report.plan.planned, key=lambda trip: trip.departs, default=None)
    if first is None:
        return words.NONE_STARTS()
    if report.plan.replanned and first.departs < report.plan.replanned.now:
        return words.ALL_STARTED(ends=clock(report.ends))
    if pickup.at_once:
        return words.STARTS_AT_ONCE(boat=first.boat.name, time=clock(first.departs), ends=clock(report.ends))
    return words.MUST_START(boat=first.boat.name, time=clock(first.departs))


def _last_home_on_a_fixed_route(report: Report) -> int:
    """Fixed routes keep no deadline, so the answer may not promise it for their pax."""
    day, wanted = report.day, report.day.wanted()
    stops = (stop for trip in report.plan.trips if trip.fixed for stop in stops_of(trip, day.settings))
    homes = (stop for stop in stops if any(wanted[move.origin, stop.place] for move in stop.call.lands))
    return max((stop.landed for stop in homes), default=0)

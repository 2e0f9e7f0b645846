"""One report for a whole date, from those on its parts: the morning or the pickup, and each line of moves."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from domain.day import Day, PaxCounts, TimedMove, by_group
from domain.plan import Move
from domain.result import Finding, Report, Severity
from domain.rides import rides
from domain.text import Message, Template
from domain.units import clock
from postprocess.check import messages
from postprocess.check.replay import away_at_night
from postprocess.check.verdict import gravest_first

MOVE_LEFT = Template(
    "move_left_behind",
    "{count} pax who are ready at {origin} at {ready} are not taken to {place}.",
    "{count} pax que ficam prontos em {origin} às {ready} não são levados para {place}.",
)
NIGHT_SHIFT_LEFT = Template(
    "night_shift_left_behind",
    "No route or move carries {count} pax of the night shift from {origin} to {place}. Add one that takes "
    "them out after {evening}, or home before the morning's first free boat.",
    "Nenhuma rota ou movimento leva {count} pax do turno da noite de {origin} para {place}. Acrescente um "
    "que os leve depois das {evening}, ou que os traga antes do primeiro barco livre da manhã.",
)
NOT_HOME = Template(
    "not_home_at_night",
    "In order of time, these lines leave {count} pax at {origin} who sleep at {place}.",
    "Na ordem dos horários, estas linhas deixam em {origin} {count} pax que dormem em {place}.",
)


def with_moves(report: Report, lines: Sequence[Report], missed: Sequence[TimedMove]) -> Report:
    """Each of `lines` has one planned trip. The fixed routes beside it are the date's other lines."""
    trips = sorted((*report.plan.trips, *(it.plan.planned[0] for it in lines)), key=lambda trip: trip.departs)
    distance = sum(it.planned_distance for it in lines)
    findings = [finding for it in lines for finding in _about_its_own_line(it)]
    findings += [
        _fault(MOVE_LEFT(count=it.count, origin=it.origin, place=it.destination, ready=clock(it.ready)))
        for it in missed
    ]
    used = dict.fromkeys(trip.boat.name for trip in trips)
    missed = (*missed, *(move for it in lines for move in _voided(it)))
    return replace(
        _with_findings(report, findings),
        plan=replace(report.plan, trips=tuple(trips)),
        unserved=(*report.unserved, *(Move(it.origin, it.destination, it.count) for it in missed)),
        missed_moves=tuple(missed),
        distance=report.distance + distance,
        planned_distance=report.planned_distance + distance,
        cost_ticks=report.cost_ticks + distance + sum(it.cost_ticks - it.distance for it in lines),
        boats_used=tuple(used),
        in_port=tuple(boat for boat in report.in_port if boat not in used),
        late=sum(it.late for it in lines),
        ends=max(it.ends for it in (report, *lines)),
    )


def with_night_shift(report: Report) -> Report:
    """Those of a morning's night shift whom nothing carries are left behind."""
    day = report.day
    if day.pickup or not day.night_shift:
        return report
    lacking, demand = by_group(day.night_shift), day.wanted()
    for ride in rides(report.plan, day.settings):
        by_day = not (ride.trip.move or day.carries_night_shift(ride.trip))
        credited = min(ride.count, demand[ride.group]) if by_day else 0
        demand[ride.group] -= credited
        if ride.fits_night_shift(day):
            lacking[ride.group] -= ride.count - credited
    left = [Move(*group, count) for group, count in (+lacking).items()]
    evening = clock(day.rules.night_shift_after)
    findings = (_fault(NIGHT_SHIFT_LEFT(**_fields(move), evening=evening)) for move in left)
    return replace(_with_findings(report, findings), unserved=(*report.unserved, *left))


def with_replay(report: Report) -> Report:
    """A pickup's counts can add up while its order of time strands someone."""
    if not report.day.pickup:
        return report
    away = away_at_night(report.day, report.plan)
    unnoticed = sum(move.count for move in away) > report.pax_left
    findings = [_fault(NOT_HOME(**_fields(move))) for move in away] if unnoticed else []
    return replace(_with_findings(report, findings), away=away)


def as_asked(report: Report, day: Day) -> Report:
    """The report on a day that was rewritten for relays, told of the `day` as it was given."""
    if report.day is day:
        return report
    left = by_group(report.unserved) - by_group(report.missed_moves)  # moves are no demand
    # Whoever waits where a boat set them down is missing from the group that they first boarded in.
    for down in reversed(report.plan.replanned.set_down) if report.plan.replanned else ():
        destination = down.move.destination or ""
        count = min(down.move.count, left[down.place, destination])
        left[down.place, destination] -= count
        left[down.move.origin, destination] += count
    wanted = day.wanted()
    # Others who are left are the day's own only as far as a relay took its people off their rows. The rest
    # were taken out by a fixed route, and were never asked for.
    relayed = _by_column(left - wanted, day) & _by_column(wanted - report.day.wanted(), day)
    home = _by_column(wanted - left, day) - relayed
    carried = {column: home[column] for column in day.column_places}
    return replace(report, day=replace(day, notes=report.day.notes), carried=carried)


def _by_column(groups: PaxCounts, day: Day) -> Counter[str]:
    counts: Counter[str] = Counter()
    for (origin, destination), count in groups.items():
        counts[destination if day.pickup else origin] += count
    return counts


def without_habits_of_the_past(report: Report) -> Report:
    """A boat that had sailed when the plan was made again goes on from where it was, however that looks."""
    if (replanned := report.plan.replanned) is None:
        return report
    sailed = {trip.boat.name for trip in report.plan.trips if trip.departs < replanned.now}

    def is_excused(finding: Finding) -> bool:
        template, fields = finding.message.template, finding.message.fields
        if template is messages.LANDED_UNASKED:
            return fields["origin"] == fields["place"]  # they were taken back to where they boarded
        return finding.severity is Severity.RULE and fields.get("boat") in sailed

    return replace(report, findings=tuple(it for it in report.findings if not is_excused(it)))


def _about_its_own_line(report: Report) -> Iterable[Finding]:
    others = {(trip.boat.name, clock(trip.departs)) for trip in report.plan.trips if trip.fixed}
    for finding in report.findings:
        fields = finding.message.fields
        if finding.severity is not Severity.NOTE or (fields.get("boat"), fields.get("time")) not in others:
            yield finding


def _voided(report: Report) -> Iterable[TimedMove]:
    """The moves of a line that cannot be sailed."""
    left = by_group(report.unserved)
    return (replace(move, count=left[move.group]) for move in report.day.round if left[move.group])


def _with_findings(report: Report, findings: Iterable[Finding]) -> Report:
    new = [finding for finding in findings if finding not in report.findings]
    return replace(report, findings=gravest_first((*report.findings, *new)))


def _fault(message: Message) -> Finding:
    return Finding(Severity.FAULT, message)


def _fields(move: Move) -> dict[str, str | int]:
    return {"count": move.count, "origin": move.origin, "place": move.destination or ""}

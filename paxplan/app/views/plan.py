"""A checked plan, as cards, findings and drawings."""

from collections import Counter
from dataclasses import dataclass, replace

from domain.day import BoatRow, Group
from domain.plan import Trip
from domain.result import Finding, Report, Result, Severity
from domain.text import Language
from domain.timing import trip_distance
from domain.units import clock, nautical_miles
from paxplan.app.checked_day import CheckedDay
from paxplan.app.messages import STALE
from paxplan.app.storage.saved_day import PlanLine
from postprocess.writers.alerts import other_warnings
from postprocess.writers.answer import answer, whereabouts
from postprocess.writers.report.arrivals import left_by_place
from postprocess.writers.report.chart import Chart, draw
from postprocess.writers.report.marks import Marked, mark_plan
from postprocess.writers.report.timeline import fleet_day
from postprocess.writers.report.views import field_views
from postprocess.writers.stops import Stop, pax_boarded, stops_of


@dataclass(frozen=True)
class TripCard:
    """`line` is None for a fixed route."""

    marked: Marked
    line: PlanLine | None
    stops: list[Stop]
    pax: int
    nm: float
    findings: list[Finding]

    @property
    def free_seats(self) -> int:
        return self.marked.trip.boat.seats - max(stop.aboard for stop in self.stops)


class PlanBoard:
    def __init__(
        self, checked: CheckedDay, report: Report, result: Result | None = None, now: int = 0
    ) -> None:
        """Calls that began before `now` are drawn as past."""
        self.report, self.day = report, report.day
        self.marked = _marked(report, now)
        result, pickup = result or Result(report), self.day.pickup
        self.answer = answer(result, pickup) if pickup else None
        self.whereabouts = whereabouts(report) if pickup else {}
        shown = other_warnings(result)
        self.findings = [
            it for it in report.findings if it.message in shown and it.message.template is not STALE
        ]
        lines = [(checked.trips.get(line.id), line) for line in checked.saved_day.lines or ()]
        self.unread = [line for trip, line in lines if trip is None]
        self.cards = [self._card(marked, _take_line(marked.trip, lines)) for marked in self.marked]
        sailed = [self.day.row_of(trip) for trip in report.plan.planned]
        self.rows = [
            (index, row, any(row is it for it in sailed)) for index, row in enumerate(self.day.free_rows)
        ]
        self.timeline = fleet_day(self.marked, report) if self.marked else None

    @property
    def idle_rows(self) -> list[tuple[int, BoatRow]]:
        return [(index, row) for index, row, sails in self.rows if not sails]

    @property
    def faults(self) -> int:
        """Other than pax left behind."""
        findings = (*self.findings, *(finding for card in self.cards for finding in card.findings))
        return sum(finding.severity == Severity.FAULT for finding in findings)

    def card_of(self, line: int) -> TripCard:
        return {card.line.id: card for card in self.cards if card.line}[line]

    def groups_at(self, stop: Stop) -> Counter[Group]:
        """Those who belong to this call: who lands in a morning, and who boards in a pickup."""
        groups: Counter[Group] = Counter()
        for move in stop.call.boards if self.day.pickup else stop.call.lands:
            if move.destination:
                groups[move.origin, move.destination] += move.count
        return groups

    def nearest_to(self, here: str) -> list[tuple[str, float, int]]:
        """Every other place, with its miles and the pax still waiting for it."""
        waiting: Counter[str] = Counter()
        for move in self.report.unserved:
            waiting[self.day.row_place((move.origin, move.destination or move.origin))] += move.count
        distances = self.day.field.distances[here]
        others = sorted((place for place in distances if place != here), key=distances.__getitem__)
        return [(place, nautical_miles(distances[place]), waiting[place]) for place in others]

    def _card(self, marked: Marked, line: PlanLine | None) -> TripCard:
        trip, settings = marked.trip, self.day.settings
        own = [finding for finding in self.findings if _is_about(finding, trip)]
        self.findings = [finding for finding in self.findings if finding not in own]
        nm = nautical_miles(trip_distance(trip, settings))
        return TripCard(marked, line, stops_of(trip, settings), pax_boarded(trip), nm, own)


def chart_of(report: Report, wanted: str, language: Language, now: int = 0) -> tuple[Chart | None, int, int]:
    """One of the report's charts, its number, and how many there are. Unasked, it is the first close-up."""
    field, left = report.day.field, left_by_place(report)
    places = ({place for trip in report.plan.trips for place in trip.places} | set(left)) & set(
        field.positions
    )
    if len(places) < 2:
        return None, 0, 0
    views = field_views(places, field, language)
    numbers = {str(number): number for number in range(len(views))}
    hides_someone = len(views) > 1 and not set(left) <= views[1].places
    number = numbers.get(wanted, 0 if hides_someone else min(1, len(views) - 1))
    close_ups = views[1:] if number == 0 else []
    return draw(views[number], _marked(report, now), field, left, close_ups), number, len(views)


def last_arrival(report: Report) -> int | None:
    """Of the planned trips of the morning, which are all that two options differ in."""
    day, trips = report.day, (trip for trip in report.plan.planned if not trip.move)
    stops = (stop for trip in trips for stop in stops_of(trip, day.settings))
    return max(
        (it.alongside for it in stops if it.call.landing and it.place != day.field.terminal), default=None
    )


def _marked(report: Report, now: int) -> list[Marked]:
    def begun(trip: Trip) -> int:
        return sum(stop.starts < now for stop in stops_of(trip, report.day.settings))

    return [replace(it, past=max(it.past, begun(it.trip))) if now else it for it in mark_plan(report)]


def _take_line(trip: Trip, lines: list[tuple[Trip | None, PlanLine]]) -> PlanLine | None:
    """The checker gives the trips back with their waits, and may add the call that one starts from."""
    own = [two for two in lines if two[0] and not trip.fixed and two[0].boat.name == trip.boat.name]
    if not own:
        return None

    def unlikeness(two: tuple[Trip | None, PlanLine]) -> tuple[int, bool]:
        typed = two[0] or trip
        return abs(typed.departs - trip.departs), typed.places != trip.places[-len(typed.places) :]

    lines.remove(taken := min(own, key=unlikeness))
    return taken[1]


def _is_about(finding: Finding, trip: Trip) -> bool:
    fields = finding.message.fields
    return (fields.get("boat"), fields.get("time")) == (trip.boat.name, clock(trip.departs))

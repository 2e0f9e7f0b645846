"""A saved day as the readers and the checker see it."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from domain.day import Day
from domain.notation import parse_route
from domain.plan import Plan, Trip
from domain.result import Report, Result
from domain.rules import Settings
from domain.text import InputError, Message
from domain.timing import timeline
from domain.units import clock
from paxplan.app import messages, options
from paxplan.app.storage.journal import digest
from paxplan.app.storage.saved_day import Figures, Found, PlanLine, SavedDay, message_of
from paxplan.pipeline import check
from postprocess.writers.day_json import day_json
from preprocess.readers import cells, day_from_json, plan_from_text


@dataclass(frozen=True)
class CheckedDay:
    """`day` is None while a cell has a mistake, and `report` while there is no day or no plan."""

    saved_day: SavedDay
    settings: Settings
    field_digest: str

    @cached_property
    def _reading(self) -> Day | tuple[Message, ...]:
        try:
            day = day_from_json(self.saved_day.day, self.settings)
            return options.with_options(day, self.saved_day.options)
        except InputError as error:
            return error.problems

    @property
    def day(self) -> Day | None:
        return self._reading if isinstance(self._reading, Day) else None

    @property
    def mistakes(self) -> tuple[Message, ...]:
        return () if isinstance(self._reading, Day) else self._reading

    def sound_day(self) -> Day:
        if self.day is None:
            raise InputError(*self.mistakes)
        return self.day

    @cached_property
    def _lines(self) -> dict[int, Plan | InputError]:
        readings: dict[int, Plan | InputError] = {}
        for line in self.saved_day.lines or ():
            try:
                readings[line.id] = read_line(line, self.sound_day())
            except InputError as error:  # such as a place that has since left the field
                readings[line.id] = error
        return readings

    @cached_property
    def trips(self) -> dict[int, Trip]:
        """By line. One that cannot be read is absent, so its pax count as left behind."""
        return {key: plan.trips[0] for key, plan in self._lines.items() if isinstance(plan, Plan)}

    def remarks_on(self, line: PlanLine) -> tuple[Message, ...]:
        """Why the line, as it stands on the page, cannot be read; or how it was."""
        reading = self._lines[line.id]
        if line.drafts:
            try:
                read_line(with_drafts(line), self.sound_day())
            except InputError as error:
                reading = error
        return reading.notes if isinstance(reading, Plan) else reading.problems

    @property
    def unread_lines(self) -> list[PlanLine]:
        return [line for line in self.saved_day.lines or () if line.drafts or line.id not in self.trips]

    @cached_property
    def report(self) -> Report | None:
        day = self.day
        if day is None or self.saved_day.lines is None:
            return None
        trips = sorted((*day.fixed_trips, *self.trips.values()), key=lambda trip: trip.departs)
        return check(day, Plan(tuple(trips)), options.method_of(self.saved_day.options))

    @cached_property
    def basis(self) -> str:
        """Changes with whatever may change the best plan."""
        if (day := self.day) is None:
            return ""
        search = options.search_options(self.saved_day.options)
        rules = replace(day.rules, notation="auto"), day.settings.score, search.rules, search.use_all_boats
        return digest(repr((day_json(day), [row.boat for row in day.rows], rules, self.field_digest)))

    @cached_property
    def content(self) -> str:
        """Changes with whatever the skippers would be told."""
        if self.report is None:
            return ""
        trips, day = self.report.plan.trips, self.report.day
        ends = sorted(timeline(trip, day.settings)[-1].ends for trip in trips)
        return digest(repr((sorted(day.wanted().items()), trips_digest(trips), ends)))

    @cached_property
    def found(self) -> Found | None:
        """What the search said, if this is still its day and its plan."""
        found = self.saved_day.found
        same = found and (found.basis, found.trips) == (self.basis, trips_digest(self.trips.values()))
        return found if same else None

    @property
    def best(self) -> Found | None:
        best = self.saved_day.best
        return best if best and best.basis == self.basis else None

    @cached_property
    def result(self) -> Result | None:
        """For the writers. A proof around locked trips is no proof of the whole plan."""
        if self.report is None:
            return None
        result, found = Result(self.report, rules=options.method_of(self.saved_day.options)), self.found
        if found is None or found.around_locks:
            return result
        return replace(
            result,
            status="optimal" if found.proven else "feasible",
            gap=found.gap,
            stages=tuple(found.stages),
            notes=tuple(map(message_of, found.notes)),
            reasons=tuple(map(message_of, found.reasons)),
        )

    @property
    def needs_warning(self) -> bool:
        return bool(self.report and (not self.report.ok or self.unread_lines))


def with_drafts(line: PlanLine) -> PlanLine:
    time, route = line.drafts.get("time", line.time), line.drafts.get("route", line.route)
    return replace(line, time=time, route=route, drafts={})


def read_line(line: PlanLine, day: Day) -> Plan:
    """A plan of one trip, which is never taken for a fixed route of the day."""
    if (departs := cells.read_time(line.time)) is None:
        raise InputError(messages.NO_TIME())
    try:
        plan = plan_from_text(replace(line, time=clock(departs)).text, day)
    except InputError:
        parse_route(line.route.partition("|")[0], day.field)  # which says more about a line just begun
        raise
    if len(plan.trips) != 1:
        raise InputError(messages.ONE_TRIP_A_LINE())
    return replace(plan, trips=(replace(plan.trips[0], fixed=False),))


def trips_digest(trips: Iterable[Trip]) -> str:
    """The same for the same trips, in any order and notation."""

    def told(trip: Trip) -> str:
        calls = [
            (
                call.place,
                call.boarding,
                sorted({m.origin: call.landing_from(m.origin) for m in call.lands}.items()),
            )
            for call in trip.calls
        ]
        return json.dumps([trip.boat.name, trip.departs, calls])

    return digest("".join(sorted(map(told, trips))))


def figures_of(report: Report) -> Figures:
    pax = report.day.wanted().total()
    return Figures(pax, report.pax_left, len(report.boats_used), report.total_nm, report.ok)

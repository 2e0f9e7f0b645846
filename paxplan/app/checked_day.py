"""A saved day as the readers and the checker see it."""

import datetime
import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from domain.day import Day
from domain.notation import parse_route
from domain.plan import Plan, Trip
from domain.result import Report, Result
from domain.rules import Settings
from domain.text import InputError, Message
from domain.tide import TideTable
from domain.units import clock
from paxplan.api import check, pickup_day
from paxplan.app import messages, options
from paxplan.app.digests import day_digest, pickup_digest, sailing_digest, trips_digest
from paxplan.app.lines import route_name
from paxplan.app.storage.journal import digest
from paxplan.app.storage.saved_day import Figures, Found, KeptPlan, PlanLine, SavedDay, message_of
from postprocess.writers.skippers import skippers_message
from preprocess.readers import cells, day_from_json, plan_from_text
from preprocess.readers.replan_lines import minute_of
from preprocess.tide import with_tide

Amendment = Callable[[SavedDay, Day], Day]


@dataclass(frozen=True)
class CheckedDay:
    """`day` is None while a cell has a mistake, and `report` while there is no day or no plan."""

    saved_day: SavedDay
    settings: Settings
    field_digest: str
    date: datetime.date
    tide: TideTable | None = None
    amendments: tuple[Amendment, ...] = ()

    @cached_property
    def _reading(self) -> Day | tuple[Message, ...]:
        try:
            day = replace(day_from_json(self.saved_day.day, self.settings), date=self.date)
            day = with_tide(day, self.tide) if self.tide else day
            for amend in self.amendments:
                day = amend(self.saved_day, day)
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

    @property
    def locked(self) -> list[Trip]:
        return [
            self.trips[line.id]
            for line in self.saved_day.lines or ()
            if line.locked and line.id in self.trips
        ]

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
        # The page's cells have names that mean nothing on paper.
        day = replace(day, notes=tuple(replace(note, where=None) for note in day.notes))
        return check(day, self._plan(day), options.method_of(self.saved_day.options))

    def sound_plan(self) -> Plan:
        """As it was typed, not timed. Every line must count."""
        day = self.sound_day()
        for line in self.saved_day.lines or ():
            if line.id not in self.trips:
                raise InputError(messages.FINISH_THE_LINE(boat=line.boat))
        return self._plan(day)

    def with_plan(self, plan: KeptPlan) -> "CheckedDay":
        """This day, with another plan."""
        if self.saved_day.lines is not None and plan == self.saved_day.kept_plan:
            return self
        saved_day = replace(
            self.saved_day, lines=plan.lines, replanned=plan.replanned, cancelled=plan.cancelled
        )
        return replace(self, saved_day=saved_day)

    def _plan(self, day: Day) -> Plan:
        kept = self.saved_day.kept_plan
        fixed = (trip for trip in day.fixed_trips if route_name(trip) not in kept.cancelled)
        trips = sorted((*fixed, *self.trips.values()), key=lambda trip: trip.departs)
        return Plan(tuple(trips), replanned=kept.replanned)

    @cached_property
    def basis(self) -> str:
        """Changes with whatever may change the best plan."""
        if self.day is None:
            return ""
        return day_digest(self.day, options.search_options(self.saved_day.options), self.field_digest)

    @cached_property
    def basis_without_moves(self) -> str:
        day = replace(self.day, moves=()) if self.day else None
        return (
            day_digest(day, options.search_options(self.saved_day.options), self.field_digest) if day else ""
        )

    @cached_property
    def content(self) -> str:
        """Changes with whatever the skippers would be told."""
        if self.report is None:
            return ""
        told = skippers_message(Result(self.report)), sorted(self.saved_day.parts.items())
        return digest(repr((sailing_digest(self.report), told)))

    @cached_property
    def pickup(self) -> Day | None:
        """The one that follows from this morning."""
        if self.report is None or self.report.day.pickup:
            return None
        return pickup_day(self.sound_day(), self.report.plan)

    @cached_property
    def marks(self) -> tuple[str, ...]:
        """What a pickup keeps to know this morning again; then what the first release kept."""
        if self.report is None or self.pickup is None:
            return (digest(json.dumps(self.saved_day.day, sort_keys=True)),)
        sailing = sailing_digest(self.report)
        return sailing + pickup_digest(self.pickup), sailing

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
        if found is None or found.around_locks or found.way == "kept":
            return result
        if found.way == "moves":
            return replace(result, reasons=tuple(map(message_of, found.reasons)))
        return replace(
            result,
            status="optimal" if found.proven else "feasible",
            gap=found.gap,
            stages=tuple(found.stages),
            notes=tuple(map(message_of, found.notes)),
            reasons=tuple(map(message_of, found.reasons)),
        )


def with_drafts(line: PlanLine) -> PlanLine:
    time, route = line.drafts.get("time", line.time), line.drafts.get("route", line.route)
    return replace(line, time=time, route=route, drafts={})


def read_line(line: PlanLine, day: Day) -> Plan:
    """A plan of one trip, which is never taken for a fixed route of the day."""
    if cells.is_blank(line.time):
        raise InputError(messages.NO_TIME())
    departs = minute_of(line.time, day)
    try:
        plan = plan_from_text(replace(line, time=clock(departs)).text, day)
    except InputError:
        parse_route(line.route.partition("|")[0], day.field)  # which says more about a line just begun
        raise
    if len(plan.trips) != 1:
        raise InputError(messages.ONE_TRIP_A_LINE())
    return replace(plan, trips=(replace(plan.trips[0], fixed=False),))


def figures_of(report: Report) -> Figures:
    pax = report.day.wanted().total()
    return Figures(pax, report.pax_left, len(report.boats_used), report.total_nm, report.ok)


def broken_in(report: Report) -> set[str]:
    at_sea = report.plan.replanned.broken if report.plan.replanned else ()
    return {*report.day.broken, *(boat for boat, _ in at_sea)}

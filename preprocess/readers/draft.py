"""A day as it is being read. Every format fills one in, so they all follow the same rules."""

import datetime
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from domain.day import ANYWHERE, BoatRow, Day, Demand, Group, Pickup, Pin, Window
from domain.fleet import Boat, OffRow, find_boat
from domain.names import excerpt, fold, tidy
from domain.plan import Move
from domain.rules import Settings
from domain.text import InputError, Where
from domain.units import clock
from preprocess.readers import cells, date_messages, limits, lookup, messages
from preprocess.readers.pickup_times import read_date, usual_pickup, with_times
from preprocess.readers.problems import Entry, Problems
from preprocess.readers.sides import Sides

_NOTHING = Entry()


def _read_max_trips(value: object) -> int:
    text = cells.read_text(value)
    if not (re.fullmatch("[0-9]{1,9}", text) and 1 <= int(text) <= limits.TRIPS_A_BOAT):
        raise InputError(messages.BAD_TRIP_LIMIT(value=excerpt(text), limit=limits.TRIPS_A_BOAT))
    return int(text)


class Draft:
    def __init__(self, settings: Settings, file: str) -> None:
        self.settings = settings
        self.problems = Problems()
        self.pickup: Pickup | None = None
        self.sides = Sides()
        self._date: datetime.date | None = None
        self._off_rows: list[OffRow] = []
        self._night_shift: Counter[Group] = Counter()
        self._file = Where(file)
        self._boats: dict[str, Boat] = {}
        self._rows: dict[BoatRow, Where] = {}
        self._spares: dict[Boat, BoatRow] = {}
        self._whole: dict[Boat, str] = {}
        self._broken: set[str] = set()
        self._calls = 0
        self._demand: dict[str, tuple[Demand, Where]] = {}
        self._windows: dict[str, Window] = {}
        self._closed: set[str] = set()
        self._pins: dict[str, Entry] = {}
        self._wishes: dict[str, Entry] = {}
        self._crew_change = False
        self._relieved = 0
        self._relieved_at = self._file

    def set_pickup(self, deadline: Entry, earliest: Entry, now: Entry, date: Entry, max_trips: Entry) -> None:
        """It comes before the rest, which a pickup reads in its own way."""
        rules, problems = self.settings.pickup, self.problems
        self.pickup = with_times(
            usual_pickup(rules), rules, problems, deadline=deadline, earliest=earliest, now=now, date=date
        )
        if not cells.is_blank(max_trips.value):
            most = problems.read(max_trips, _read_max_trips)
            self.pickup = replace(self.pickup, max_trips=most)

    def set_date(self, date: Entry) -> None:
        """A morning's. It was long only a remark, so one that cannot be read is no error."""
        try:
            self._date = read_date(date.value, self.settings.pickup)
        except InputError:
            self.problems.notes.append(date_messages.DATE_UNREAD(value=excerpt(date.value)).at(date.where))

    def set_crew_change(self, answer: Entry, relieved: Entry) -> None:
        self._crew_change = bool(self.problems.read(answer, cells.read_answer))
        self._relieved = self.problems.read(relieved, cells.read_count) or 0
        self._relieved_at = relieved.where if relieved.where != Where() else self._file
        if self.pickup and (self._crew_change or self._relieved):
            field = self.settings.field
            message = messages.CREW_CHANGE_IN_PICKUP(hub=field.hub, terminal=field.terminal)
            if self._crew_change and self._relieved:
                self.problems.add(message.at(answer.where))
            else:
                self.problems.notes.append(message.at((answer if self._crew_change else relieved).where))
            self._crew_change, self._relieved = False, 0

    def add_boat(
        self,
        name: Entry,
        available: Entry,
        time: Entry,
        route: Entry,
        at: Entry = _NOTHING,
        ends: Entry = _NOTHING,
        of_morning: Entry = _NOTHING,
        broken: Entry = _NOTHING,
    ) -> None:
        """One row of the boats. Nothing in an unavailable boat's other cells is an error."""
        problems = self.problems
        boat = problems.read(name, self._boat)
        limits.enforce(
            max(len(self._rows) + 1, len(self._boats)), limits.BOAT_ROWS, messages.BOATS, self._file
        )
        label = boat.name if boat else "?"
        telling = (time, route, at, ends) if self.pickup else (time, route)
        if cells.is_blank(available.value) and not all(cells.is_blank(entry.value) for entry in telling):
            problems.add(messages.NO_ANSWER(boat=label).at(available.where))
        if not problems.read(available, cells.read_answer):
            if boat:
                self._add_spare(boat, time, route, at, ends)
                is_marked = problems.read(broken, cells.read_answer)
                if is_marked or cells.is_broken(available.value):
                    self._broken.add(boat.name)
            return
        at_once = self.pickup and cells.is_blank(time.value) and cells.is_blank(route.value)
        if cells.is_blank(time.value) and not at_once:
            problems.add(messages.NO_TIME(boat=label).at(time.where))
        departs = 0 if at_once else problems.read(time, self._read_time)
        row = BoatRow(boat or self.settings.fleet.boat(label), departs or 0)
        with problems.at(route.where):
            row = self._with_places(self._with_route(row, route), at, ends)
            if problems.read(of_morning, cells.read_answer):
                row = self._of_the_morning(row, of_morning.where)
            if boat and departs is not None:
                self._add_row(row, name.where)
        limits.enforce(self._calls, limits.CALLS, messages.CALLS, self._file)

    def add_boat_flag(self, text: str) -> None:
        """A boat given as "NAME 06:30", perhaps with a fixed route after it. A pickup needs no time."""
        where = Where(cell=f'--boat "{excerpt(text)}"')
        typed = tidy(text)
        # A boat's number can pass for a time, so a time with a separator is looked for first.
        match = re.fullmatch(r"(.+?)[ =,;@]+([0-9]{1,2}[:hH.][0-9:]*[a-zA-Z]*)(?: (.+))?", typed)
        match = match or re.fullmatch(r"(.+)[ =,;@](0[0-9]{3}|[0-9]{3})()", typed)
        known = find_boat(typed, (*self._boats.values(), *self.settings.fleet.boats)) if self.pickup else None
        if not (match or known):
            self.problems.add(messages.BAD_BOAT_FLAG().at(where))
            return
        name, time, route = match.groups() if match and not known else (typed, None, None)
        if (boat := self.problems.read(Entry(name, where), self._boat)) is None:
            return
        # The flag names no place, so the boat stays where the file says that it lies.
        before = self._spares.get(boat, BoatRow(boat, 0))
        free = [row for row in self._rows if row.boat == boat and not row.fixed]
        if self.pickup and len(free) == 1 and not route:
            before = free[0]
            del self._rows[before]
        places = (None, None) if route else (before.at, before.ends)
        self._off_rows = [off for off in self._off_rows if off.boat != boat.name or off.route]
        self.add_boat(*(Entry(value, where) for value in (name, True, time, route, *places)))

    def add_demand(
        self,
        place: Entry,
        columns: Mapping[str, Entry],
        priority: Entry = _NOTHING,
        opens: Entry = _NOTHING,
        closes: Entry = _NOTHING,
        boat: Entry = _NOTHING,
        closed: Entry = _NOTHING,
        wish: Entry = _NOTHING,
    ) -> None:
        """`columns` has the pax of each origin, or of each home, under its `column_key`."""
        problems, field = self.problems, self.settings.field
        counts = {origin: problems.read(entry, cells.read_count) for origin, entry in columns.items()}
        rank = problems.read(priority, cells.read_priority) or 0
        idle = all(count == 0 for count in counts.values()) and not closed.value
        idle = idle and all(cells.is_blank(entry.value) for entry in (opens, closes, boat, wish))
        if idle and not (isinstance(place.value, str) and field.find_shift(place.value[:100])):
            return  # nobody can be lost with this row
        if (shift := problems.read(place, lambda value: lookup.shift_named(value, field))) is None:
            return
        name, at_night = shift
        self._take_night_shift(name, at_night, counts, columns)
        if at_night:
            for entry in (opens, closes, boat, closed, wish):
                if entry.value and not cells.is_blank(entry.value):
                    problems.notes.append(date_messages.NIGHT_ROW_LIMITS(place=name).at(entry.where))
            return
        earlier, earlier_at = self._demand.get(name, (None, place.where))
        if earlier and idle:
            return
        if earlier and any(earlier.columns(field).values()):
            problems.add(messages.PLACE_TWICE(place=name, first=earlier_at.cell).at(place.where))
            return
        if count := counts.pop(name, 0):
            problems.notes.append(messages.OWN_ORIGIN(place=name, count=count).at(columns[name].where))
        rank = rank if 1 <= rank <= len(self.settings.rules.priority_weights) else 0
        pax = {origin: count or 0 for origin, count in counts.items()}
        self._demand[name] = Demand.of(name, pax, field, rank), place.where
        self._add_window(name, opens, closes, closed)
        if not cells.is_blank(boat.value):
            self._pins[name] = boat
        if not cells.is_blank(wish.value):
            self._wishes[name] = wish

    def finish(self) -> Day:
        problems, pins = self.problems, []
        for place, entry in self._pins.items():
            with problems.at(entry.where):
                boat = lookup.known_boat(entry.value, self._boats.values(), self.settings.fleet)
                pins.append(Pin(place, boat.name))
        wishes = self._read_wishes()
        sailing = {row.boat for row in self._rows}
        day = Day(
            self.settings,
            tuple(self._rows),
            tuple(demand for demand, _ in self._demand.values()),
            crew_change=self._crew_change,
            relieved=self._relieved,
            windows=self._windows,
            closed=frozenset(self._closed),
            pins=tuple(pins),
            wishes=wishes,
            unavailable=tuple(boat for boat in self._boats.values() if boat not in sailing),
            pickup=self.pickup,
            spares=tuple(row for boat, row in self._spares.items() if boat not in sailing),
            date=self._date,
            night_shift=tuple(Move(*group, count) for group, count in sorted(self._night_shift.items())),
            off_rows=tuple(self._off_rows),
            broken=frozenset(self._broken - {boat.name for boat in sailing}),
        )
        day = self.sides.added_to(day, problems)
        problems.raise_any()
        others = sum(move.count for move in day.moves) + self._night_shift.total()
        limits.enforce(day.wanted().total() + others, limits.DAY_PAX, messages.PAX, self._file)
        if day.relieved and not day.crew_change:
            problems.notes.append(messages.RELIEVED_UNUSED(count=day.relieved).at(self._relieved_at))
        if day.crew_change and not day.wanted()[day.field.hub, day.field.terminal]:
            problems.notes.append(messages.NOBODY_RELIEVED().at(self._relieved_at))
        if not (day.wanted() or day.fixed_trips or others):
            problems.notes.append(messages.NOBODY_TO_CARRY().at(self._file))
        return replace(day, notes=(*day.notes, *self.settings.notes, *problems.notes))

    def _take_night_shift(
        self, place: str, at_night: bool, counts: dict[str, int | None], columns: Mapping[str, Entry]
    ) -> None:
        """Take out of `counts` those whose row or column is a night shift's."""
        for key in list(counts):
            column, of_night = self.settings.field.find_shift(key) or (key, False)
            if (at_night or of_night) and (count := counts.pop(key)):
                if column == place:
                    self.problems.notes.append(
                        messages.OWN_ORIGIN(place=place, count=count).at(columns[key].where)
                    )
                else:
                    self._night_shift[(place, column) if self.pickup else (column, place)] += count

    def _read_time(self, value: object) -> int | None:
        return cells.read_late_time(value) if self.pickup else cells.read_time(value)

    def _of_the_morning(self, row: BoatRow, where: Where) -> BoatRow:
        if self.pickup and row.fixed:
            return replace(row, fixed=replace(row.fixed, morning_clock=True))
        self.problems.notes.append(date_messages.MARK_WITHOUT_ROUTE().at(where))
        return row

    def _read_wishes(self) -> tuple[Pin, ...]:
        wishes: dict[tuple[str, str], Pin] = {}
        boats, fleet = tuple(self._boats.values()), self.settings.fleet
        form = messages.WISH_CELL_FORM(limit=limits.WISH_WEIGHT)
        for place, entry in self._wishes.items():
            with self.problems.at(entry.where):
                text = cells.read_text(entry.value)
                is_name = fold(text) in self._boats  # which may hold a separator
                for part in [f"{text}:1"] if is_name else filter(str.strip, text.split(";")):
                    wish = lookup.wish_for(place, part, boats, fleet, form)
                    wishes[place, wish.boat] = wish
        return tuple(wishes.values())

    def _boat(self, value: object) -> Boat:
        name = cells.read_boat_name(value)
        boat = self._boats.get(fold(name))
        if not boat and name.isdigit():
            boat = find_boat(name, tuple(self._boats.values()))
        boat = boat or self.settings.fleet.boat(name)
        # Two designations after one name are two boats.
        if len(fold(name)) > len(fold(boat.name)) and self._whole.setdefault(boat, fold(name)) != fold(name):
            boat = replace(self.settings.fleet.kind_of(name).model, name=name)
        return self._boats.setdefault(fold(boat.name), boat)

    def _with_route(self, row: BoatRow, route: Entry) -> BoatRow:
        if not (text := cells.read_text(route.value)):
            return row
        text = route.value if isinstance(route.value, str) else text
        trip, warnings = lookup.typed_trip(
            row.boat, row.departs, text, self.settings.field, pickup=bool(self.pickup)
        )
        self.problems.notes += [warning.at(route.where) for warning in warnings]
        self._calls += len(trip.calls)
        return replace(row, fixed=replace(trip, fixed=True))

    def _with_places(self, row: BoatRow, at: Entry, ends: Entry) -> BoatRow:
        problems, field, name = self.problems, self.settings.field, row.boat.name
        start = problems.read(at, lambda value: lookup.start_named(value, field))
        end = problems.read(ends, lambda value: lookup.end_named(value, field)) if self.pickup else None
        if not (self.pickup or cells.is_blank(ends.value)):
            problems.notes.append(messages.END_ON_A_MORNING(boat=name).at(ends.where))
        if not row.fixed:
            return replace(row, at=start, ends=end)
        for place, entry, index in ((start, at, 0), (end, ends, -1)):
            if place not in (None, ANYWHERE, row.fixed.places[index]):
                problems.notes.append(
                    messages.START_OF_FIXED_ROUTE(place=str(place), boat=name).at(entry.where)
                )
        return row

    def _add_spare(self, boat: Boat, time: Entry, route: Entry, at: Entry, ends: Entry) -> None:
        """Where it lies matters when a cure tries it."""
        field, unheard = self.settings.field, Problems()
        start = unheard.read(at, lambda value: lookup.start_named(value, field))
        if unheard.errors:
            note = messages.SPARE_PLACE_UNREAD(
                value=excerpt(at.value), boat=boat.name, terminal=field.terminal
            )
            self.problems.notes.append(note.at(at.where))
        end = unheard.read(ends, lambda value: lookup.end_named(value, field)) if self.pickup else None
        departs, text = unheard.read(time, self._read_time), unheard.read(route, cells.read_text)
        if start or end:
            self._spares.setdefault(boat, BoatRow(boat, departs or 0, at=start, ends=end))
        if departs is not None or text:
            limits.enforce(len(self._off_rows) + 1, limits.BOAT_ROWS, messages.BOATS, self._file)
            self._off_rows.append(OffRow(boat.name, departs, text or "", start, end))

    def _add_row(self, row: BoatRow, where: Where) -> None:
        alike = (other for other in self._rows if (other.departs, other.boat) == (row.departs, row.boat))
        if first := next((self._rows[other] for other in alike if other.fixed == row.fixed), None):
            twice = messages.BOAT_TWICE(boat=row.boat.name, time=clock(row.departs), first=first.cell)
            raise InputError(twice.at(where))
        if note := lookup.unlisted_boat_note(row.boat, self.settings.fleet):
            self.problems.notes.append(note.at(where))
        if row.boat.name in self.settings.fleet.inactive and all(it.boat != row.boat for it in self._rows):
            self.problems.notes.append(date_messages.INACTIVE_SAILS(boat=row.boat.name).at(where))
        self._rows[row] = where

    def _add_window(self, place: str, opens: Entry, closes: Entry, closed: Entry) -> None:
        problems, field = self.problems, self.settings.field
        said = [entry for entry in (opens, closes, closed) if cells.is_closed(entry.value)]
        answer = bool(said) or bool(problems.read(closed, cells.read_answer))
        if answer:
            with problems.at((said[0] if said else closed).where):
                lookup.refuse_terminal(place, field)
                self._closed.add(place)
            return
        start, end = (problems.read(entry, cells.read_window_end) for entry in (opens, closes))
        if start is not None or end is not None:
            with problems.at((opens if end is None else closes).where):
                self._windows[place] = lookup.window_for(place, start, end, field)

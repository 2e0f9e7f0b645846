"""A day as it is being read. Every format fills one in, so they all follow the same rules."""

import re
from dataclasses import replace

from domain.day import BoatRow, Day, Demand, Pin, Window
from domain.fleet import Boat, find_boat
from domain.names import excerpt, fold, tidy
from domain.rules import Settings
from domain.text import InputError, Where
from domain.units import clock
from preprocess.readers import cells, limits, lookup, messages
from preprocess.readers.problems import Entry, Problems

_NOTHING = Entry()


class Draft:
    def __init__(self, settings: Settings, file: str) -> None:
        self.settings = settings
        self.problems = Problems()
        self._file = Where(file)
        self._boats: dict[str, Boat] = {}
        self._rows: dict[BoatRow, Where] = {}
        self._calls = 0
        self._demand: dict[str, tuple[Demand, Where]] = {}
        self._windows: dict[str, Window] = {}
        self._closed: set[str] = set()
        self._pins: dict[str, Entry] = {}
        self._wishes: dict[str, Entry] = {}
        self._crew_change = False
        self._relieved = 0
        self._relieved_at = self._file

    def set_crew_change(self, answer: Entry, relieved: Entry) -> None:
        self._crew_change = bool(self.problems.read(answer, cells.read_answer))
        self._relieved = self.problems.read(relieved, cells.read_count) or 0
        self._relieved_at = relieved.where if relieved.where != Where() else self._file

    def add_boat(self, name: Entry, available: Entry, time: Entry, route: Entry) -> None:
        """One row of the boats. What an unavailable boat has in its other cells does not matter."""
        problems = self.problems
        boat = problems.read(name, self._boat)
        limits.enforce(
            max(len(self._rows) + 1, len(self._boats)), limits.BOAT_ROWS, messages.BOATS, self._file
        )
        label = boat.name if boat else "?"
        if cells.is_blank(available.value) and not (
            cells.is_blank(time.value) and cells.is_blank(route.value)
        ):
            problems.add(messages.NO_ANSWER(boat=label).at(available.where))
        if not problems.read(available, cells.read_answer):
            return
        if cells.is_blank(time.value):
            problems.add(messages.NO_TIME(boat=label).at(time.where))
        departs = problems.read(time, cells.read_time)
        row = BoatRow(boat or self.settings.fleet.boat(label), departs or 0)
        with problems.at(route.where):
            row = self._with_route(row, route)
            if boat and departs is not None:
                self._add_row(row, name.where)
        limits.enforce(self._calls, limits.CALLS, messages.CALLS, self._file)

    def add_boat_flag(self, text: str) -> None:
        """A boat given as "NAME 06:30", perhaps with a fixed route after it."""
        where = Where(cell=f'--boat "{excerpt(text)}"')
        typed = tidy(text)
        # A boat's number can pass for a time, so a time with a separator is looked for first.
        match = re.fullmatch(r"(.+?)[ =,;@]+([0-9]{1,2}[:hH.][0-9:]*[a-zA-Z]*)(?: (.+))?", typed)
        match = match or re.fullmatch(r"(.+)[ =,;@](0[0-9]{3}|[0-9]{3})()", typed)
        if not match:
            self.problems.add(messages.BAD_BOAT_FLAG().at(where))
            return
        self.add_boat(*(Entry(value, where) for value in (match[1], True, match[2], match[3])))

    def add_demand(
        self,
        place: Entry,
        terminal: Entry,
        hub: Entry,
        priority: Entry = _NOTHING,
        opens: Entry = _NOTHING,
        closes: Entry = _NOTHING,
        boat: Entry = _NOTHING,
        closed: Entry = _NOTHING,
        wish: Entry = _NOTHING,
    ) -> None:
        problems, field = self.problems, self.settings.field
        counts = [problems.read(entry, cells.read_count) for entry in (terminal, hub)]
        rank = problems.read(priority, cells.read_priority) or 0
        idle = counts == [0, 0] and all(cells.is_blank(entry.value) for entry in (opens, closes, boat, wish))
        idle = idle and not closed.value
        if idle and not (isinstance(place.value, str) and field.find(place.value)):
            return  # nobody can be lost with this row
        if (name := problems.read(place, lambda value: lookup.place_named(value, field))) is None:
            return
        earlier, earlier_at = self._demand.get(name, (None, place.where))
        if earlier and idle:
            return
        if earlier and (earlier.from_terminal or earlier.from_hub):
            problems.add(messages.PLACE_TWICE(place=name, first=earlier_at.cell).at(place.where))
            return
        for index, (origin, entry) in enumerate(((field.terminal, terminal), (field.hub, hub))):
            if name == origin and (count := counts[index]):
                problems.notes.append(messages.OWN_ORIGIN(place=name, count=count).at(entry.where))
                counts[index] = 0
        rank = rank if 1 <= rank <= len(self.settings.rules.priority_weights) else 0
        self._demand[name] = Demand(name, counts[0] or 0, counts[1] or 0, rank), place.where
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
        problems.raise_any()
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
        )
        limits.enforce(day.wanted().total(), limits.DAY_PAX, messages.PAX, self._file)
        if day.relieved and not day.crew_change:
            problems.notes.append(messages.RELIEVED_UNUSED(count=day.relieved).at(self._relieved_at))
        if day.crew_change and not day.wanted()[day.field.hub, day.field.terminal]:
            problems.notes.append(messages.NOBODY_RELIEVED().at(self._relieved_at))
        if not (day.wanted() or day.fixed_trips):
            problems.notes.append(messages.NOBODY_TO_CARRY().at(self._file))
        return replace(day, notes=(*self.settings.notes, *problems.notes))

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
        return self._boats.setdefault(fold(boat.name), boat)

    def _with_route(self, row: BoatRow, route: Entry) -> BoatRow:
        if not (text := cells.read_text(route.value)):
            return row
        text = route.value if isinstance(route.value, str) else text
        trip, warnings = lookup.typed_trip(row.boat, row.departs, text, self.settings.field)
        self.problems.notes += [warning.at(route.where) for warning in warnings]
        self._calls += len(trip.calls)
        return replace(row, fixed=replace(trip, fixed=True))

    def _add_row(self, row: BoatRow, where: Where) -> None:
        if first := self._rows.get(row):
            twice = messages.BOAT_TWICE(boat=row.boat.name, time=clock(row.departs), first=first.cell)
            raise InputError(twice.at(where))
        if note := lookup.unlisted_boat_note(row.boat, self.settings.fleet):
            self.problems.notes.append(note.at(where))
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

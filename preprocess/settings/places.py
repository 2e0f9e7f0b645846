"""Changes to the field: its places, their distances, and the groups that name them."""

import re
from collections import Counter
from collections.abc import Iterable

from domain.messages import UNKNOWN_PLACE
from domain.names import fold, nearest, place_key
from domain.text import Message, Where
from preprocess.readers import limits
from preprocess.readers.problems import Problems
from preprocess.settings import messages, plausibility
from preprocess.settings.build import Table

_NUMBERED = re.compile(r"([A-Z]+)[0-9]+")


def series(place: str) -> str | None:
    """The letters that numbered platforms of one series share."""
    return match[1] if (match := _NUMBERED.fullmatch(place)) else None


def belongs_with(place: str, group: Iterable[str], places: Iterable[str]) -> bool:
    """Whether all the other platforms of its series are in this group."""
    kin = {other for other in places if other != place and series(other) == series(place)}
    return bool(series(place) and kin) and kin <= set(group)


def check_origins(field: Table, where: Where, problems: Problems) -> None:
    """Checked last, since a settings file may name the terminal of a folder's table."""
    origins = field["terminal"], field["hub"]
    for key in ("terminal", "hub"):
        if field[key] not in field["places"]:
            problems.add(messages.NO_ORIGIN(place=field[key], key=key).at(where))
    if origins[0] == origins[1]:
        problems.add(messages.SAME_ORIGINS(place=origins[0]).at(where))
    for group in (*field["pairs"], *field["distant_areas"]):
        for place in sorted(set(group) & set(origins)):
            problems.add(messages.NOT_A_PLATFORM(place=place).at(where))


class FieldChange:
    """One file's changes. What it leaves unsaid stays, less the places that are gone."""

    def __init__(self, field: Table, where: Where, problems: Problems) -> None:
        self._field = field
        self._where = where
        self._problems = problems
        self._before: list[str] = field["places"]
        self._series = {series(place) for place in self._before}
        self._names = self._known_names()
        self._typed: dict[str, str] = {}

    def apply(self, changes: Table) -> None:
        field = self._field
        prefixes = {
            fold(long): short and fold(short) for long, short in changes.get("long_prefixes", {}).items()
        }
        field["long_prefixes"] = _merged(field["long_prefixes"], prefixes)
        self._names = self._known_names()
        self._typed.clear()
        self._set_places(changes)
        self._check_distances()
        if changes.get("distances"):
            doubts = plausibility.mend_distances(field["distances"])
            self._problems.notes += [doubt.at(self._where) for doubt in doubts]
        now = field | changes
        field["unplaced"] = [self.short(name) for name in now["unplaced"]]
        for key in ("terminal", "hub"):
            field[key] = self.short(now[key])
        self._set_groups(changes)
        field["unplaced"] = [name for name in field["unplaced"] if name not in field["places"]]

    def short(self, name: str) -> str:
        """The name that plans print: that of a known place, or short like the rest of its series."""
        if name not in self._typed:
            key = self._key(name)
            known = series(key) in {*self._series, *self._field["long_prefixes"].values()} - {None}
            self._typed[name] = self._names.setdefault(key, key if known else name)
        return self._typed[name]

    def distinct(self, names: Iterable[str]) -> list[str]:
        return list(dict.fromkeys(map(self.short, names)))

    def _known_names(self) -> dict[str, str]:
        return {self._key(place): place for place in (*self._field["unplaced"], *self._before)}

    def _key(self, name: str) -> str:
        return place_key(name, self._field["long_prefixes"])

    def _refuse(self, problem: Message, key: str = "") -> None:
        cell = f"{self._where.cell}.{key}" if self._where.cell and key else self._where.cell
        self._problems.add(problem.at(Where(self._where.file, cell=cell)))

    def _by_place(self, table: Table, key: str) -> Table:
        # Twice as many entries may be needed, to remove one field's places and add another's.
        limits.enforce(len(table) // 2, limits.PLACES, messages.PLACES, self._where)
        found: Table = {}
        for name, value in table.items():
            if self.short(name) in found:
                self._refuse(messages.NAME_TWICE(value=name), key)
            found[self.short(name)] = value
        return found

    def _set_places(self, changes: Table) -> None:
        field = self._field
        listed = list(self._by_place(dict.fromkeys(changes.get("places", ())), "places"))
        moved = self._by_place(changes.get("positions", {}), "positions")
        rows = self._by_place(changes.get("distances", {}), "distances")
        stated = {here: self._by_place(row or {}, "distances") for here, row in rows.items()}
        kept = listed or [place for place in self._before if moved.get(place) is not False]
        added = [place for place, position in moved.items() if position]
        # A place with no position is brought by its own row of distances.
        places = list(dict.fromkeys([*kept, *added, *(here for here, row in stated.items() if row)]))
        limits.enforce(len(places), limits.PLACES, messages.PLACES, self._where)
        for place in places:
            if re.search("[{}]|^/|/$", place):
                self._refuse(messages.BRACES_IN_NAME(value=place))
        for key, count in Counter(map(self._key, places)).items():
            if count > 1:
                self._refuse(messages.NAME_TWICE(value=key), "long_prefixes")
        old, present = field["positions"], set(places)
        positions = {place: at for place, at in _merged(old, moved).items() if place in present}
        shifted = {place for place in added if place in old and old[place] != moved[place]}
        distances: Table = {place: {} for place in places}
        for here, row in field["distances"].items():
            for there, miles in row.items():
                outdated = (here in shifted or there in shifted) and here in positions and there in positions
                if here in present and there in present and not outdated:
                    distances[here][there] = miles
        for there in {there: None for row in stated.values() for there in row if there not in present}:
            self._refuse(UNKNOWN_PLACE(value=there, nearest=nearest(there, places)), "distances")
        for here, row in stated.items():
            for there, miles in row.items():
                if miles is not False and there in present:
                    distances[here][there] = miles
                    if stated.get(there, {}).get(here, False) is False:
                        distances[there][here] = miles
        field |= {"places": places, "positions": positions, "distances": distances}

    def _check_distances(self) -> None:
        places, positions, distances = (self._field[key] for key in ("places", "positions", "distances"))
        gaps = {
            here: [
                there
                for there in places
                if there != here
                and there not in distances[here]
                and not (here in positions and there in positions)
            ]
            for here in places
        }
        told: set[str] = set()
        for here in sorted(places, key=lambda place: -len(gaps[place])):
            if others := [there for there in gaps[here] if there not in told]:
                shown = (*others[:8], "...") if len(others) > 8 else tuple(others)
                self._refuse(messages.NO_DISTANCE(place=here, others=shown), "distances")
                told.add(here)
        for problem in plausibility.position_errors(positions, distances):
            self._refuse(problem, "positions")

    def _members(self, names: list[str], key: str, typed: bool) -> list[str]:
        """The places of a group that are in the field. An unknown one is an error if it was typed."""
        places, members = self._field["places"], [self.short(name) for name in names]
        for name, place in zip(names, members, strict=True):
            if typed and place not in places and place not in self._field["unplaced"]:
                self._refuse(UNKNOWN_PLACE(value=name, nearest=nearest(place, places)), key)
        return [place for place in members if place in places]

    def _grown(self, group: list[str], key: str, typed: bool, taken: set[str]) -> list[str]:
        """A new platform joins the built-in area and cluster of its series."""
        fresh = [place for place in self._field["places"] if place not in self._before and place not in taken]
        joining = [] if typed else [place for place in fresh if belongs_with(place, group, self._before)]
        return self._members(group, key, typed) + joining

    def _set_groups(self, changes: Table) -> None:
        field, now = self._field, self._field | changes
        field["gangway"] = self._members(now["gangway"], "gangway", "gangway" in changes)
        field["shelters"] = self._members(now["shelters"], "shelters", "shelters" in changes)
        landings = self._by_place(changes.get("landings", {}), "landings")
        self._members(list(landings), "landings", typed=True)
        landings = _merged(field["landings"], landings)
        field["landings"] = {place: boats for place, boats in landings.items() if place in field["places"]}
        typed = changes.get("night_shifts", {})
        self._members([place for place in typed.values() if place], "night_shifts", typed=True)
        labels = {label: self.short(place) for label, place in _merged(field["night_shifts"], typed).items()}
        field["night_shifts"] = {label: place for label, place in labels.items() if place in field["places"]}
        pairs = [self._members(pair, "pairs", "pairs" in changes) for pair in now["pairs"]]
        field["pairs"] = [pair for pair in pairs if len(pair) == 2]
        key = "distant_areas"
        field[key] = [kept for area in now[key] if (kept := self._grown(area, key, key in changes, set()))]
        typed = changes.get("clusters", {})
        taken = {self.short(name) for group in typed.values() for name in group or ()}
        field["clusters"] = {
            name: kept
            for name, group in _merged(field["clusters"], typed).items()
            if (kept := self._grown(group, f"clusters.{name}", name in typed, taken))
        }
        grouped = {"pairs": pairs, key: field[key], "clusters": field["clusters"].values()}
        for key, groups in grouped.items():
            for place, count in Counter(place for group in groups for place in group).items():
                if count > 1:
                    self._refuse(messages.IN_TWO_GROUPS(place=place), key)
        key = "compatible_clusters"
        for name in (name for two in changes.get(key, ()) for name in two if name not in field["clusters"]):
            self._refuse(messages.UNKNOWN_NAME(value=name, nearest=nearest(name, field["clusters"])), key)
        field[key] = [two for two in now[key] if len(set(two) & field["clusters"].keys()) == 2]


def _merged(table: Table, changes: Table) -> Table:
    return {key: value for key, value in (table | changes).items() if value is not False}

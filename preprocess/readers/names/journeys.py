"""A person's rows, chained into a journey by their places."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from domain.list_notes import UNPLANNED
from domain.names import fold
from domain.people import BadRow, Booking, Leg, Role, TripType
from domain.rules import Settings
from domain.text import Message, Where
from domain.units import MINUTES_PER_DAY, clock
from preprocess.readers.names import messages

_BETWEEN_MOVES = 120  # minutes


@dataclass(frozen=True, eq=False)
class Row:
    """A row whose places are known."""

    row: int
    where: Where  # of its name
    name: str
    origin: str
    destination: str
    night: str = ""  # "out" to a night shift, or "back" from one
    request: str = ""
    item: tuple[int, ...] = ()
    head: str | None = None  # where its request starts
    hour: int | None = None
    filled: Booking | None = None

    @property
    def group(self) -> tuple[str, str]:
        return self.origin, self.destination


class Journeys:
    """`origins` are the places, besides the terminal and the hub, that are known to be origins.

    `unread` are the names of rows that could not be read.
    """

    def __init__(
        self, rows: Sequence[Row], settings: Settings, origins: Collection[str], unread: Collection[str]
    ) -> None:
        self._unread = set(map(fold, unread))
        self._field, self._rules = settings.field, settings.rules
        self._origins = list(dict.fromkeys((self._field.terminal, self._field.hub, *origins)))
        self.journeys: list[tuple[Leg, ...]] = []
        self.bad_rows: list[BadRow] = []
        self.notes: list[Message] = []
        people: dict[str, list[Row]] = {}
        for row in self._without_repeats(rows):
            people.setdefault(fold(row.name) or f"#{row.request or row.row}", []).append(row)
        self._assume_origins([[row for row in own if not row.night] for own in people.values()])
        for person, own in people.items():
            self._add_person(person, own)
        if untimed := sum(leg.role == "move" and not leg.timed for legs in self.journeys for leg in legs):
            self.notes.append(messages.MOVES_UNTIMED(count=untimed, time=clock(self._rules.move_time)))

    def _without_repeats(self, rows: Sequence[Row]) -> Iterator[Row]:
        """Only a request's number can tell a row twice from a namesake's."""
        seen: dict[object, Row] = {}
        for row in rows:
            first = seen.setdefault((fold(row.name), row.group, row.night, row.request, row.item), row)
            if first is row or not (row.request and row.name):
                yield row
            else:
                why = messages.ROW_TWICE(name=row.name, first=first.where.cell).at(row.where)
                self.bad_rows.append(BadRow(row.row, row.name, why, repeated=True))

    def _assume_origins(self, people: list[list[Row]]) -> None:
        """The list does not say where the accommodation vessel lies, but the journeys show it."""
        starts = [(own, self._starts(own)) for own in people if own and _shows_its_origin(own)]
        lost = [(own, places) for own, places in starts if not set(places) & set(self._origins)]
        while lost:
            place, count = Counter(place for _, places in lost for place in places).most_common(1)[0]
            own = next(own for own, places in lost if place in places)
            # One odd row must not give a platform beds: whoever ends there would be left for the night.
            if count > 1 or not _surplus(own):
                self._origins.append(place)
                field = self._field
                note = messages.ORIGIN_ASSUMED(
                    place=place, count=count, terminal=field.terminal, hub=field.hub
                )
                self.notes.append(note.at(own[0].where))
            lost = [(own, places) for own, places in lost if place not in places]

    def _starts(self, rows: list[Row]) -> list[str]:
        """Where these rows may begin. A loop begins where one of its requests does."""
        if surplus := _surplus(rows):
            # With a gap in its middle, a loop would chain from the gap round to the gap.
            ends = Counter(row.destination for row in rows) - Counter(row.origin for row in rows)
            is_broken = not any(place in self._origins for place in surplus) and not any(
                map(self._has_beds, ends)
            )
            return [row.origin for row in rows if is_broken and row.origin in self._origins] or list(surplus)
        if all(row.hour is not None for row in rows):
            return [min(rows, key=lambda row: row.hour or 0).origin]
        places = list(dict.fromkeys(row.origin for row in sorted(rows, key=_in_order)))
        heads = {row.head for row in rows} & set(places)
        heads = heads or {row.origin for row in rows if row.item[:1] == (1,)}
        return [place for place in places if place in heads] or places

    def _add_person(self, person: str, rows: list[Row]) -> None:
        chains, strays = self._chains([row for row in rows if not row.night], person in self._unread)
        for row in strays:
            why = UNPLANNED(name=row.name or "?", why=messages.STRAY(place=row.origin))
            self.bad_rows.append(BadRow(row.row, row.name, why.at(row.where)))
        backs, outs = ([row for row in rows if row.night == way] for way in ("back", "out"))
        people = [
            [
                *backs[index : index + 1],
                *(chains[index] if index < len(chains) else ()),
                *outs[index : index + 1],
            ]
            for index in range(max(len(chains), len(backs), len(outs)))
        ]
        for index, own in enumerate(people):
            if index and own[0].name:
                note = messages.NAMESAKES(name=own[0].name, first=people[0][0].where.cell)
                self.notes.append(note.at(own[0].where))
            self.journeys.append(tuple(self._legs(f"{person}#{index + 1}" if index else person, own)))

    def _chains(self, rows: list[Row], has_a_gap: bool) -> tuple[list[list[Row]], list[Row]]:
        """More than one chain means namesakes. Rows that nothing leads to are strays."""
        chains: list[list[Row]] = []
        left = sorted(rows, key=_in_order)
        while left:
            starts = self._starts(left)
            start = next((place for place in self._origins if place in starts), None)
            if start is None and (chains or has_a_gap):
                start = next((row.origin for row in left if row.origin in self._origins), None)
                if start is None:
                    break
            chains.append(self._walk(start or starts[0], left))
        return chains, left

    def _walk(self, place: str, left: list[Row]) -> list[Row]:
        """Takes its rows out of `left`."""
        chain: list[Row] = []
        while ways := [row for row in left if row.origin == place and not self._is_anothers(row, chain)]:
            row = self._next(ways, chain, left) if chain and len(ways) > 1 else ways[0]
            left.remove(row)
            chain.append(row)
            place = row.destination
        return chain

    def _next(self, ways: list[Row], chain: list[Row], left: list[Row]) -> Row:
        """The same request goes on, unless a side trip comes back here first."""
        hops = {row.group for row in left}
        side_trips = {way for way in {row.group for row in ways} if _comes_back(way, hops, chain[0].origin)}
        return min(ways, key=lambda row: (row.group not in side_trips, row.request != chain[-1].request))

    def _is_anothers(self, row: Row, chain: list[Row]) -> bool:
        """Unless the times say so, nobody sets out twice, nor from the shore that they went back to."""
        if not chain or (row.hour is not None and row.hour > (chain[-1].hour or MINUTES_PER_DAY)):
            return False
        return row.group == chain[0].group or row.origin == chain[0].origin == self._field.terminal

    def _has_beds(self, place: str) -> bool:
        return place in self._origins or self._field.has_shelter(place)

    def _legs(self, person: str, rows: list[Row]) -> Iterator[Leg]:
        by_day = [row for row in rows if not row.night]
        ends = by_day[-1].destination if by_day else None
        began = by_day[0].origin if by_day and self._has_beds(by_day[0].origin) else self._field.hub
        home = ends if ends is None or self._has_beds(ends) else began
        goes_ashore = any(row.destination == self._field.terminal for row in rows)
        made: Counter[tuple[str, str]] = Counter()
        ready = self._rules.move_time
        for row in rows:
            role = self._role(row, by_day)
            made[row.group] += 1
            leg = Leg(
                *(f"{person}|{row.origin}|{row.destination}|{made[row.group]}", person, row.name, *row.group),
                *(role, self._type(*row.group, goes_ashore), row.where, row.row),
                home=None if row.night else home,
                filled=row.filled,
            )
            if role == "move":
                ready = ready if row.hour is None else row.hour
                leg = replace(leg, ready=ready, timed=row.hour is not None)
                ready = min(ready + _BETWEEN_MOVES, MINUTES_PER_DAY - 1)
            yield leg
            if by_day and row is by_day[-1] and home and home != ends:
                yield self._way_home(leg, home)

    def _role(self, row: Row, by_day: list[Row]) -> Role:
        if row.night:
            return "night"
        if row is not by_day[0]:
            return "pickup" if row is by_day[-1] and self._has_beds(row.destination) else "move"
        if self._has_beds(row.origin):
            return "morning"
        self.notes.append(messages.NO_ORIGIN(name=row.name or "?", place=row.origin).at(row.where))
        return "move"

    def _way_home(self, last: Leg, home: str) -> Leg:
        place = last.destination
        self.notes.append(messages.NO_BED(name=last.name or "?", place=place, home=home).at(last.where))
        key, kind = f"{last.person}|{place}|{home}|0", self._type(place, home, goes_ashore=False)
        return Leg(key, last.person, last.name, place, home, "pickup", kind, last.where, None, home)

    def _type(self, origin: str, destination: str, goes_ashore: bool) -> TripType:
        if destination == self._field.terminal:
            return TripType.ASHORE
        if origin == self._field.terminal:
            return TripType.DAY_TRIP if goes_ashore else TripType.OUT
        return TripType.FROM_THE_HUB if origin == self._field.hub else TripType.BETWEEN_PLATFORMS


def _comes_back(hop: tuple[str, str], hops: set[tuple[str, str]], start: str) -> bool:
    """Whether other hops lead from this one back to its origin, without passing the journey's start."""
    reached = {start} - {hop[0]}
    edge = {hop[1]} - reached
    while edge:
        reached |= edge
        edge = {there for here, there in hops if here in edge} - reached
    return hop[0] in reached


def _surplus(rows: list[Row]) -> Counter[str]:
    """The places that are left more often than they are reached."""
    return Counter(row.origin for row in rows) - Counter(row.destination for row in rows)


def _shows_its_origin(rows: list[Row]) -> bool:
    """A way home alone does not: its way out may be missing, or be of another date."""
    starts, heads = _surplus(rows), {row.head for row in rows} - {None}
    return not starts or (bool(heads & set(starts)) if heads else len(rows) > 1)


def _in_order(row: Row) -> tuple[object, ...]:
    return row.hour is None, row.hour, row.item, row.row

"""The list of names: each person's journey, and the seat of each of its movements."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Literal, TypeAlias

from domain.plan import Trip
from domain.text import Message, Where

Role: TypeAlias = Literal["morning", "move", "pickup", "night"]
OUR_HEADERS = ("EMBARCAÇÃO", "HORÁRIO", "Nº VIAGEM", "TIPO DE VIAGEM")


class TripType(StrEnum):
    """The operators' word for a movement."""

    ASHORE = "DESEMBARQUE"
    DAY_TRIP = "BATE VOLTA"
    OUT = "EMBARQUE"
    FROM_THE_HUB = "TRANSBORDO"
    BETWEEN_PLATFORMS = "TRANSBORDO INTERNO"

    @property
    def series(self) -> "TripType":
        """Trips are numbered within a series."""
        return TripType.OUT if self is TripType.DAY_TRIP else self


@dataclass(frozen=True)
class Booking:
    """A boat, and the time of one of its trips if that is known."""

    boat: str
    minute: int | None = None


@dataclass(frozen=True, eq=False)
class Leg:
    """One movement of one person. `key` names it in a newer list too, wherever its row has gone."""

    key: str
    person: str  # namesakes differ in this
    name: str  # empty if the row has none
    origin: str
    destination: str
    role: Role
    type: TripType
    where: Where
    row: int | None  # from 0; None for a way home that the list lacks
    home: str | None = None
    ready: int | None = None  # of a move
    timed: bool = False  # whether the list gave `ready`
    filled: Booking | None = None  # what its row came filled with

    @property
    def group(self) -> tuple[str, str]:
        return self.origin, self.destination

    @property
    def label(self) -> str:
        return self.name or f"(sem nome, {self.where.cell})"


@dataclass(frozen=True)
class BadRow:
    """A row that no plan can carry as it stands."""

    row: int
    name: str
    why: Message
    repeated: bool = False  # nobody is lost with it


@dataclass(frozen=True)
class ListSheet:
    """Where the list lies in its file, for the filled copy. Rows and columns count from 0."""

    name: str
    header: int | None
    columns: tuple[int, int, int, int]  # of `OUR_HEADERS`
    lacks: tuple[int, ...]  # those of them that have no header yet
    cells: Mapping[int, Mapping[int, str]]  # only what was read: no document number is among it
    parts: tuple[str, str] | None = None  # of an .xlsx: the sheet's and the styles'


@dataclass(frozen=True)
class NameList:
    """Every row that was read is one leg, or one bad row."""

    journeys: tuple[tuple[Leg, ...], ...]  # a person's legs, in order of time
    bad_rows: tuple[BadRow, ...]
    date: datetime.date | None
    notes: tuple[Message, ...]
    sheet: ListSheet

    @cached_property
    def legs(self) -> tuple[Leg, ...]:
        """In the sheet's order."""
        every = (leg for journey in self.journeys for leg in journey)
        return tuple(sorted(every, key=lambda leg: (leg.row is None, leg.row)))

    @cached_property
    def journey_of(self) -> Mapping[str, tuple[Leg, ...]]:
        return {journey[0].person: journey for journey in self.journeys}

    @property
    def rows_read(self) -> int:
        return sum(leg.row is not None for leg in self.legs) + len(self.bad_rows)


@dataclass(frozen=True, eq=False)
class RideSeats:
    """The seats that one trip has from one call to another."""

    trip: Trip
    order: int  # of the trip, among the date's
    boards_at: int  # an index of the trip's calls
    lands_at: int
    count: int
    bound_for: str  # where it lands them, unless the boat broke down on the way
    leaves: int
    lands: int
    roles: frozenset[Role]  # of those who may take them
    in_pickup: bool  # whether it is one of the pickup's own trips

    @property
    def boat(self) -> str:
        return self.trip.boat.name

    @property
    def origin(self) -> str:
        return self.trip.calls[self.boards_at].place

    @property
    def destination(self) -> str:
        return self.trip.calls[self.lands_at].place

    @property
    def booking(self) -> Booking:
        return Booking(self.boat, self.leaves)


@dataclass(frozen=True)
class Ticket:
    """The four cells of a row."""

    boat: str
    minute: int
    number: int
    type: TripType


@dataclass(frozen=True)
class Unseated:
    leg: Leg
    why: Message
    wanted: Booking | None = None  # the pin that the plan has no seat for


@dataclass(frozen=True)
class Seating:
    """Who rides where. A leg is in `seats`, `going_home` or `unseated`, and in only one of them."""

    names: NameList
    rides: tuple[RideSeats, ...]
    seats: Mapping[Leg, RideSeats]  # the ride that lands them at their destination
    going_home: tuple[Leg, ...]  # waiting for a pickup that has no plan yet
    unseated: tuple[Unseated, ...]
    # A ride that lands them short: a boat that broke down, or one to a shelter.
    part_way: Mapping[Leg, RideSeats] = field(default_factory=dict)
    pinned: frozenset[Leg] = frozenset()
    as_filled: frozenset[Leg] = frozenset()  # held to what their rows came filled with

    @cached_property
    def riders(self) -> Mapping[RideSeats, list[Leg]]:
        found: dict[RideSeats, list[Leg]] = {ride: [] for ride in self.rides}
        for leg in self.names.legs:
            for ride in self.rides_of(leg):
                found[ride].append(leg)
        return found

    def rides_of(self, leg: Leg) -> list[RideSeats]:
        return [ride for ride in (self.part_way.get(leg), self.seats.get(leg)) if ride]

    def free(self, ride: RideSeats) -> int:
        return ride.count - len(self.riders[ride])

    @property
    def complete(self) -> bool:
        return not self.unseated and all(bad.repeated for bad in self.names.bad_rows)

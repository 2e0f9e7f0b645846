"""The printable lists of names: one for each trip, by call, and one for each platform."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from typing import Literal

from domain.people import Leg, RideSeats, Seating
from domain.plan import Trip
from domain.rules import Settings
from postprocess.seating.tickets import not_seated
from postprocess.writers.report.page import templates_in
from postprocess.writers.stops import stops_of


@dataclass
class CallList:
    place: str
    minute: int
    boards: list[tuple[str, str]] = field(default_factory=list)  # a name, and where to
    lands: list[tuple[str, str]] = field(default_factory=list)  # a name, and where from
    nameless: int = 0  # seats of those who board here


@dataclass(frozen=True)
class TripList:
    boat: str
    departs: int
    route: str
    calls: list[CallList]
    pax: int


@dataclass(frozen=True)
class Departure:
    boat: str
    minute: int
    people: list[tuple[str, str]]  # a name, and where to


@dataclass
class PlaceList:
    departures: list[Departure] = field(default_factory=list)
    left: list[tuple[str, str]] = field(default_factory=list)
    waiting: list[tuple[str, str]] = field(default_factory=list)  # for a pickup that has no plan yet


def lists_html(
    seating: Seating,
    settings: Settings,
    stamp: str = "",
    only: Literal["trips", "places"] | None = None,
    lines: Collection[Trip] | None = None,
) -> str:
    """`stamp` says which date and version this is. With `lines`, any other trip is left out."""
    by_trip: dict[int, list[RideSeats]] = defaultdict(list)
    wanted = {(trip.boat.name, trip.departs) for trip in lines or ()}
    for ride in seating.rides:
        if lines is None or (ride.boat, ride.trip.departs) in wanted:
            by_trip[ride.order].append(ride)
    trips = sorted(
        (_trip_list(rides, seating, settings) for rides in by_trip.values()), key=lambda it: it.departs
    )
    date, left = seating.names.date, [] if seating.complete else not_seated(seating)
    page = templates_in("postprocess.writers.name_lists").get_template("lists.html")
    return page.render(
        stamp=stamp or (f"{date:%d/%m/%Y}" if date else ""),
        left=[replace(it, where=it.where and replace(it.where, file="")).display("pt") for it in left],
        trips=[] if only == "places" else trips,
        places={} if only == "trips" else _place_lists(seating, trips),
    )


def _trip_list(rides: list[RideSeats], seating: Seating, settings: Settings) -> TripList:
    trip = rides[0].trip
    calls = [CallList(stop.place, stop.alongside) for stop in stops_of(trip, settings)]
    for ride in sorted(rides, key=lambda it: (it.lands_at, it.boards_at)):
        names = sorted(leg.label for leg in seating.riders[ride])
        calls[ride.boards_at].boards += [(name, ride.destination) for name in names]
        calls[ride.lands_at].lands += [(name, ride.origin) for name in names]
        calls[ride.boards_at].nameless += seating.free(ride)
    pax = sum(len(call.boards) for call in calls)
    return TripList(trip.boat.name, trip.departs, " > ".join(trip.places), calls, pax)


def _place_lists(seating: Seating, trips: list[TripList]) -> dict[str, PlaceList]:
    places: dict[str, PlaceList] = defaultdict(PlaceList)
    for trip in trips:
        for call in (call for call in trip.calls if call.boards):
            places[call.place].departures.append(Departure(trip.boat, call.minute, call.boards))
    for it in seating.unseated:
        short = seating.part_way.get(it.leg)
        if (place := short.destination if short else it.leg.origin) != it.leg.destination:
            places[place].left.append(_bound(it.leg))
    never_left = {it.leg.person for it in seating.unseated if it.leg.role == "morning"}
    for leg in (leg for leg in seating.going_home if leg.person not in never_left):
        places[leg.origin].waiting.append(_bound(leg))
    for own in places.values():
        own.departures.sort(key=lambda departure: departure.minute)
        own.waiting.sort()
    return dict(sorted(places.items()))


def _bound(leg: Leg) -> tuple[str, str]:
    return leg.label, leg.destination

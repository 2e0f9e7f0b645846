"""Giving each movement a seat."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeAlias

from domain.field import Field
from domain.names import fold
from domain.people import Booking, Leg, NameList, RideSeats, Seating, Unseated
from domain.text import Message
from domain.units import MINUTES_PER_DAY, clock
from postprocess.seating import messages

Bookings: TypeAlias = Mapping[str, Booking]  # by a leg's key

_FILLED_WITHIN = 20  # minutes


def seat(
    names: NameList,
    rides: Sequence[RideSeats],
    field: Field,
    has_morning: bool,
    has_pickup: bool,
    *,
    pins: Bookings | None = None,
    before: Bookings | None = None,
    keep_filled: bool = True,
) -> Seating:
    """Pins come first, then rows that came filled, then the boats that people had `before`, then the rest."""
    seater = _Seater(names, rides, has_morning)
    legs = [leg for leg in names.legs if leg.name]
    pinned = {leg: pin for leg in legs if (pin := (pins or {}).get(leg.key))}
    filled = {leg: leg.filled for leg in legs if leg.filled and keep_filled and leg not in pinned}
    seater.restrict({leg: _on_boat(seater.options[leg], pin) for leg, pin in pinned.items()})
    seater.restrict({leg: _as_filled(seater.options[leg], it, rides) for leg, it in filled.items()})
    seater.place_all([*pinned, *filled])
    seater.keep({leg: it for leg in legs if (it := (before or {}).get(leg.key))})
    for stage in seater.stages(legs):
        seater.place_together(stage)
    seater.carry_on(legs, field)

    going_home, unseated = [], []
    for leg in names.legs:
        if leg in seater.seats:
            continue
        if leg.role == "pickup" and leg.name and (not has_pickup or seater.stranded_at(leg)):
            going_home.append(leg)  # whoever never set out is named once, for that
        else:
            unseated.append(_unseated(leg, seater, pinned.get(leg), filled.get(leg)))
    held = frozenset(pinned), frozenset(filled)
    return Seating(
        names, tuple(rides), seater.seats, tuple(going_home), tuple(unseated), seater.part_way, *held
    )


def serves(ride: RideSeats, leg: Leg) -> bool:
    """Whether the ride makes this movement, whatever the person's other trips."""
    in_time = not leg.timed or ride.leaves >= (leg.ready or 0)
    return (ride.origin, ride.bound_for) == leg.group and leg.role in ride.roles and in_time


def in_turn(leg: Leg, ride: RideSeats, journey: Sequence[Leg], seats: Mapping[Leg, RideSeats]) -> bool:
    """Whether the ride comes after the person's earlier trips, and before their later ones."""
    earlier = True
    for other in journey:
        if other is leg:
            earlier = False
        elif its := seats.get(other):
            first, second = (its, ride) if earlier else (ride, its)
            if first.lands > second.leaves:
                return False
    return True


def same_boat(one: str, other: str) -> bool:
    """Either name may hold the other, as `1931` and `SURFER 1931` do."""
    one, other = fold(one), fold(other)
    return bool(one and other) and (one in other or other in one)


def _on_boat(rides: Iterable[RideSeats], booking: Booking) -> list[RideSeats]:
    own = [ride for ride in rides if ride.boat == booking.boat]
    return (
        own if booking.minute is None else sorted(own, key=lambda it: abs(it.leaves - (booking.minute or 0)))
    )


def _as_filled(options: Sequence[RideSeats], filled: Booking, rides: Sequence[RideSeats]) -> list[RideSeats]:
    """A row's time is of the first place where people of its series board, which may be an earlier one."""
    own = [ride for ride in options if fold(ride.boat) == fold(filled.boat)]
    own = own or [ride for ride in options if same_boat(ride.boat, filled.boat)]
    if (minute := filled.minute) is None:
        return own

    def off(ride: RideSeats) -> int:
        times = (it.leaves for it in rides if it.order == ride.order and it.boards_at <= ride.boards_at)
        gaps = ((time - minute) % MINUTES_PER_DAY for time in times)
        return min(min(gap, MINUTES_PER_DAY - gap) for gap in gaps)

    return sorted((ride for ride in own if off(ride) <= _FILLED_WITHIN), key=off)


def _unseated(leg: Leg, seater: "_Seater", pin: Booking | None, filled: Booking | None) -> Unseated:
    why: Message
    if not leg.name:
        why = messages.NAMELESS()
    elif (ride := seater.part_way.get(leg)) and ride.destination != leg.destination:
        why = messages.LANDED_SHORT(boat=ride.boat, place=ride.destination)
    elif ride:
        why = messages.COLLECTED_ELSEWHERE(boat=ride.boat, place=ride.origin)
    elif place := seater.stranded_at(leg):
        why = messages.NOT_THERE(place=place)
    elif pin:
        return Unseated(leg, messages.PIN_UNMET(boat=pin.boat), pin)
    elif filled:
        booking = filled.boat if filled.minute is None else f"{filled.boat} {clock(filled.minute)}"
        return Unseated(leg, messages.FILLED_UNMET(booking=booking), filled)
    elif not seater.options[leg]:
        why = messages.NO_TRIP()
    else:
        why = messages.OUT_OF_TURN() if any(map(seater.room, seater.options[leg])) else messages.FULL()
    return Unseated(leg, why)


class _Seater:
    def __init__(self, names: NameList, rides: Sequence[RideSeats], has_morning: bool) -> None:
        self._names, self._rides, self._has_morning = names, rides, has_morning
        self.seats: dict[Leg, RideSeats] = {}
        self.part_way: dict[Leg, RideSeats] = {}
        self._riders: dict[RideSeats, dict[Leg, None]] = {ride: {} for ride in rides}
        self._held: set[Leg] = set()
        by_group: dict[tuple[str, str], list[RideSeats]] = defaultdict(list)
        for ride in rides:
            by_group[ride.origin, ride.bound_for].append(ride)
        self.options: dict[Leg, list[RideSeats]] = {}
        alike: dict[object, list[RideSeats]] = {}
        for leg in names.legs:
            if (key := (leg.group, leg.role, leg.ready, leg.timed)) not in alike:
                serving = (ride for ride in by_group[leg.group] if serves(ride, leg))
                alike[key] = sorted(serving, key=lambda ride: _preference(ride, leg))
            self.options[leg] = alike[key]

    def room(self, ride: RideSeats) -> int:
        return ride.count - len(self._riders[ride])

    def restrict(self, options: Mapping[Leg, list[RideSeats]]) -> None:
        self.options |= options
        self._held |= set(options)

    def stranded_at(self, leg: Leg) -> str | None:
        """The place that the person fails to reach before this leg, if any."""
        journey = self._names.journey_of[leg.person]
        for earlier in journey[: journey.index(leg)] if self._has_morning else ():
            if earlier.role == "morning" and earlier not in self.seats and earlier not in self.part_way:
                return earlier.destination
            if earlier.role == "move" and earlier not in self.seats and leg.role == "move":
                return earlier.destination
        return None

    def waits_at(self, leg: Leg) -> str:
        """Whoever misses a move is collected where they were."""
        moves = (it for it in self._names.journey_of[leg.person] if it.role == "move" and self._has_morning)
        return next(
            (it.origin for it in moves if it not in self.seats and it not in self.part_way), leg.origin
        )

    def stages(self, legs: Sequence[Leg]) -> list[list[Leg]]:
        """The night shift has first call on its seats. Then each person's legs come in order of time."""
        stages: dict[tuple[int, int], list[Leg]] = defaultdict(list)
        for leg in legs:
            rank = ("night", "morning", "move", "pickup").index(leg.role)
            stages[rank, self._names.journey_of[leg.person].index(leg) if leg.role == "move" else 0].append(
                leg
            )
        return [stages[key] for key in sorted(stages)]

    def place_all(self, legs: Iterable[Leg]) -> None:
        for leg in legs:
            self._place(leg, set())

    def keep(self, before: Mapping[Leg, Booking]) -> None:
        """A trip that has not changed its time keeps its own people before it takes those of another."""
        for unchanged in (True, False):
            for stage in self.stages(list(before)):
                for leg in (leg for leg in stage if leg not in self.seats):
                    rides = _on_boat(self.options[leg], before[leg])
                    rides = [ride for ride in rides if ride.leaves == before[leg].minute or not unchanged]
                    if ride := next((it for it in rides if self._is_open(it, leg)), None):
                        self._take(leg, ride)

    def place_together(self, legs: Sequence[Leg]) -> None:
        for leg in legs:
            if leg in self.seats and self.stranded_at(leg):
                self._leave(leg)
        groups: dict[tuple[str, str], list[Leg]] = defaultdict(list)
        for leg in legs:
            elsewhere = leg.role == "pickup" and self.waits_at(leg) != leg.origin
            if leg not in self.seats and not self.stranded_at(leg) and not elsewhere:
                groups[leg.group].append(leg)
        for waiting in groups.values():
            rides = {ride for leg in waiting for ride in self.options[leg]}
            parties: dict[object, list[Leg]] = defaultdict(list)
            # Where seats are short, the sheet's order says who has one.
            for leg in [leg for leg in waiting if leg not in self._held][: sum(map(self.room, rides))]:
                journey = self._names.journey_of[leg.person]
                parties[tuple(it.group for it in journey[journey.index(leg) + 1 :])].append(leg)
            for party in sorted(parties.values(), key=len, reverse=True) if len(parties) > 1 else ():
                self._place_whole(party)
            for leg in [*(leg for party in parties.values() for leg in party), *waiting]:
                if leg not in self.seats and not self._place(leg, set()):
                    self._place_after_an_earlier_boat(leg)

    def carry_on(self, legs: Sequence[Leg], field: Field) -> None:
        """Those whom a boat lands short go on with another, and those left out at sea go to a shelter."""
        for leg, ride in list(self.seats.items()):
            if ride.destination != leg.destination:
                self.part_way[leg] = self.seats.pop(leg)
                onward = (
                    it
                    for it in self._rides
                    if (it.origin, it.destination) == (ride.destination, leg.destination)
                )
                if then := next((it for it in onward if it.leaves >= ride.lands and self.room(it)), None):
                    self._take(leg, then)
        for leg in legs:
            if leg.role == "pickup" and leg not in self.seats and leg not in self.part_way:
                place = self.waits_at(leg)
                out = (it for it in self._rides if it.in_pickup and it.origin == place and self.room(it))
                ends = {leg.destination: 0} | dict.fromkeys(field.shelters - {leg.destination}, 1)
                spare = min(
                    (it for it in out if it.destination in ends),
                    key=lambda it: ends[it.destination],
                    default=None,
                )
                if spare and not self.stranded_at(leg) and leg not in self._held:
                    self.part_way[leg] = spare
                    self._riders[spare][leg] = None

    def _place_whole(self, party: list[Leg]) -> None:
        """On the ride that they fill most closely, which leaves the larger ones to others."""
        roomy = (ride for ride in self.options[party[0]] if self.room(ride) >= len(party))
        fitting = [
            ride
            for ride in roomy
            if all(self._fits(leg, ride) and ride in self.options[leg] for leg in party)
        ]
        if fitting:
            ride = min(fitting, key=lambda it: (_preference(it, party[0])[0], self.room(it)))
            for leg in party:
                self._take(leg, ride)

    def _place(self, leg: Leg, tried: set[RideSeats]) -> bool:
        """Take a free seat, or one whose rider can take another."""
        rides = [ride for ride in self.options[leg] if ride not in tried and self._fits(leg, ride)]
        if free := next((ride for ride in rides if self.room(ride)), None):
            self._take(leg, free)
            return True
        tried.update(rides)
        for ride in rides:
            for rider in reversed(list(self._riders[ride])):
                if any(it not in tried for it in self.options[rider]):
                    self._leave(rider)
                    self._take(leg, ride)
                    if self._place(rider, tried):
                        return True
                    self._leave(leg)
                    self._take(rider, ride)
        return False

    def _place_after_an_earlier_boat(self, leg: Leg) -> None:
        """Someone who must go on may need the first boat out more than those who have it."""
        journey = self._names.journey_of[leg.person]
        previous = journey[journey.index(leg) - 1] if leg is not journey[0] else None
        if previous is None or previous not in self.seats:
            return
        had = self._leave(previous)
        for ride in self.options[leg]:
            if self._is_open(ride, leg):
                self._take(leg, ride)
                if self._place(previous, set()):
                    return
                self._leave(leg)
        self._take(previous, had)

    def _is_open(self, ride: RideSeats, leg: Leg) -> bool:
        return self.room(ride) > 0 and self._fits(leg, ride)

    def _fits(self, leg: Leg, ride: RideSeats) -> bool:
        return in_turn(leg, ride, self._names.journey_of[leg.person], self.seats)

    def _take(self, leg: Leg, ride: RideSeats) -> None:
        self.seats[leg] = ride
        self._riders[ride][leg] = None

    def _leave(self, leg: Leg) -> RideSeats:
        ride = self.seats.pop(leg)
        del self._riders[ride][leg]
        return ride


def _preference(ride: RideSeats, leg: Leg) -> tuple[bool, int, int]:
    """A move takes a trip made for moves or one after its time, and the morning any other."""
    if leg.role == "move":
        return ride.leaves < (leg.ready or 0), ride.leaves, ride.order
    return leg.role == "morning" and ride.trip.move, ride.leaves, ride.order

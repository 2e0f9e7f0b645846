"""What a seating says to each row, and to the dispatcher."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from domain.people import Leg, RideSeats, Seating, Ticket, TripType
from domain.text import Message
from domain.units import clock
from postprocess.seating import messages


@dataclass(frozen=True)
class Tally:
    """The last three add up to the first."""

    read: int
    seated: int
    going_home: int
    not_seated: int

    def message(self) -> Message:
        return messages.TALLY(read=self.read, seated=self.seated, home=self.going_home, left=self.not_seated)


def tickets(seating: Seating, *, returns: bool) -> Mapping[Leg, Ticket]:
    """The rows to fill. Those on the pickup's own trips stay blank, unless `returns` or they came filled."""
    rides = {leg: seating.rides_of(leg)[0] for leg in seating.seats if leg.row is not None}
    rides = {leg: ride for leg, ride in rides.items() if returns or leg.filled or not ride.in_pickup}
    times: dict[tuple[TripType, int], int] = {}
    for leg, ride in rides.items():
        key = leg.type.series, ride.order
        times[key] = min(times.get(key, ride.leaves), ride.leaves)
    times = {key: rounded(minute) for key, minute in times.items()}
    numbers, counts = {}, Counter[TripType]()
    for key in sorted(times, key=lambda key: (times[key], key[1])):
        counts[key[0]] += 1
        numbers[key] = counts[key[0]]
    return {
        leg: Ticket(
            ride.boat, times[leg.type.series, ride.order], numbers[leg.type.series, ride.order], leg.type
        )
        for leg, ride in rides.items()
    }


def rounded(minute: int) -> int:
    """To the nearest ten minutes. One that ends in 5 stays."""
    return minute if minute % 10 == 5 else (minute + 5) // 10 * 10


def tally(seating: Seating, *, returns: bool) -> Tally:
    seated = len(tickets(seating, returns=returns))
    home = sum(leg.row is not None for leg in (*seating.seats, *seating.going_home)) - seated
    left = sum(it.leg.row is not None for it in seating.unseated) + len(seating.names.bad_rows)
    return Tally(seating.names.rows_read, seated, home, left)


def not_seated(seating: Seating) -> list[Message]:
    """Everyone who is left, by name."""
    left = [
        messages.LEFT(name=it.leg.label, origin=it.leg.origin, destination=it.leg.destination, why=it.why).at(
            it.leg.where
        )
        for it in seating.unseated
    ]
    return [*left, *(bad.why for bad in seating.names.bad_rows)]


def seats_without_names(seating: Seating) -> list[Message]:
    return [_without_names(ride, count) for ride in seating.rides if (count := seating.free(ride))]


def _without_names(ride: RideSeats, count: int) -> Message:
    return messages.NO_NAMES(
        boat=ride.boat, time=clock(ride.leaves), origin=ride.origin, destination=ride.destination, count=count
    )

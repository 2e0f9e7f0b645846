"""Moving people to another trip, and swapping them where it is full."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from domain.people import Leg, RideSeats, Seating
from domain.text import InputError
from postprocess.seating import messages
from postprocess.seating.seater import in_turn, serves


@dataclass(frozen=True)
class Offer:
    """A trip that can take some people. `short` of its `partners` must give their seats up for that."""

    order: int
    rides: Mapping[Leg, RideSeats]
    short: int
    partners: tuple[Leg, ...]

    @property
    def first(self) -> RideSeats:
        return next(iter(self.rides.values()))


def offers(seating: Seating, legs: Sequence[Leg]) -> list[Offer]:
    """The trips that serve every one of these movements, other than the one that they all have."""
    found = (_offer(seating, legs, order) for order in dict.fromkeys(ride.order for ride in seating.rides))
    return [offer for offer in found if offer and offer.short <= len(offer.partners)]


def moved(
    seating: Seating, legs: Sequence[Leg], order: int, partners: Collection[Leg]
) -> dict[Leg, RideSeats | None]:
    """The new seats of those who move and of their partners. One who swaps with someone unseated has none."""
    if (offer := _offer(seating, legs, order)) is None:
        raise InputError(messages.NO_SUCH_RIDE(name=legs[0].label))
    changes: dict[Leg, RideSeats | None] = dict(offer.rides)
    movers = [leg for leg, ride in offer.rides.items() if seating.seats.get(leg) is not ride]
    for partner in partners:
        fitting = (leg for leg in movers if _can_swap(seating, leg, offer.rides[leg], partner))
        if (mover := min(fitting, key=lambda leg: leg not in seating.seats, default=None)) is None:
            raise InputError(messages.NO_SUCH_SWAP(name=partner.label))
        movers.remove(mover)
        changes[partner] = seating.seats.get(mover)
    if short := _short(seating, [offer.rides[leg] for leg in movers]):
        raise InputError(messages.NEEDS_SWAP(boat=offer.first.boat, count=short))
    return changes


def rides_for(seating: Seating, leg: Leg) -> Iterator[RideSeats]:
    return (ride for ride in seating.rides if _fits(seating, leg, ride))


def _fits(seating: Seating, leg: Leg, ride: RideSeats) -> bool:
    return serves(ride, leg) and in_turn(leg, ride, seating.names.journey_of[leg.person], seating.seats)


def _offer(seating: Seating, legs: Sequence[Leg], order: int) -> Offer | None:
    rides = {}
    for leg in legs:
        own = [ride for ride in rides_for(seating, leg) if ride.order == order]
        if not own or not leg.name:
            return None
        rides[leg] = max(own, key=lambda ride: (ride is seating.seats.get(leg), seating.free(ride)))
    movers = {leg: ride for leg, ride in rides.items() if seating.seats.get(leg) is not ride}
    if not movers:
        return None
    riders = dict.fromkeys(
        leg for ride in movers.values() for leg in seating.riders[ride] if leg not in rides
    )
    partners = [it for it in riders if any(_can_swap(seating, *pair, it) for pair in movers.items())]
    return Offer(order, rides, _short(seating, list(movers.values())), tuple(sorted(partners, key=_by_name)))


def _by_name(leg: Leg) -> str:
    return leg.name


def _short(seating: Seating, wanted: Sequence[RideSeats]) -> int:
    return sum(max(0, count - seating.free(ride)) for ride, count in Counter(wanted).items())


def _can_swap(seating: Seating, leg: Leg, ride: RideSeats, partner: Leg) -> bool:
    had = seating.seats.get(leg)
    return seating.seats.get(partner) is ride and (had is None or _fits(seating, partner, had))

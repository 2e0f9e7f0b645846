"""The part of a plan that is plain vehicle routing: the calls that trips make beyond their last base."""

from collections.abc import Iterable
from typing import NamedTuple

from domain.spells import ALWAYS
from paxplan.search.methods.ruin_recreate.chain import Chain, chain_price
from paxplan.search.methods.ruin_recreate.state import State
from paxplan.search.methods.ruin_recreate.tour import Load, Tour, added


class Vehicle(NamedTuple):
    """A row as it leaves its last base. Rows with equal ones can swap their last legs."""

    start: int
    end: int
    room: tuple[int, ...]  # for each base's pax, and then for all together
    most_calls: int
    serves: int  # a mask of places
    call_cost: int
    price: int  # of having a last leg at all


class Leg(NamedTuple):
    vehicle: int
    calls: tuple[int, ...]


class LastLegs:
    """`calls` are to be shared out among the `vehicles`, as `in_hand` does unless groups were made whole."""

    def __init__(self, state: State, whole_groups: bool) -> None:
        self.state, self.layout = state, state.layout
        self.calls: list[tuple[int, Load]] = []
        self.in_hand: list[Leg] = []
        self.vehicles: dict[Vehicle, list[int]] = {}  # with their rows
        self._stems: dict[int, list[tuple[int, Load]]] = {}  # the calls that stay, up to the last base
        for row, chain in enumerate(state.chains):
            if not chain or self._is_free(chain[-1]):
                self._take_apart(row, chain)
        if whole_groups:
            self._join_groups()

    def _is_free(self, tour: Tour) -> bool:
        layout = self.layout
        is_tied = any(tour.mask & together for together in layout.together)
        has_spells = any(layout.spells[tour.row][place] != (ALWAYS,) for place in tour.places)
        return not (tour.ashore or tour.is_crew_trip or is_tied or has_spells)

    def _take_apart(self, row: int, chain: Chain) -> None:
        layout = self.layout
        boat, most_calls = layout.problem.rows[row].boat, layout.problem.rules.max_calls
        tour = chain[-1] if chain else Tour(layout, row, [layout.terminal], [(0,) * len(layout.ashore)])
        gates = [at for at in tour.gates if tour.of_base[tour.places[at] - layout.terminal]] or [0]
        calls = list(zip(tour.places, tour.loads, strict=True))
        stem, leg, start = calls[: gates[-1] + 1], calls[gates[-1] + 1 :], tour.places[gates[-1]]
        if not layout.calls_at[row] >> start & 1:
            return

        room = [sum(load[base] for _, load in leg) for base in range(len(layout.ashore))]
        earlier = [peak for at, peak in zip(tour.gates, tour.peaks, strict=True) if at < gates[-1]]
        room[tour.first - layout.terminal] += boat.seats - max(earlier, default=0)
        room[start - layout.terminal] = boat.seats
        with_leg = [*chain[:-1], Tour(layout, row, [p for p, _ in stem], [load for _, load in stem])]
        price = chain_price(layout, row, with_leg) - layout.distance[start][layout.outer[row]]
        price -= chain_price(layout, row, self._chain(row, stem))
        calls_left = most_calls - sum(place < layout.terminal for place, _ in stem) if most_calls else 0
        vehicle = Vehicle(
            start,
            layout.outer[row],
            (*room, boat.seats),
            calls_left,
            layout.serves[row],
            boat.call_cost,
            price,
        )
        self.vehicles.setdefault(vehicle, []).append(row)
        self._stems[row] = stem
        if leg:
            numbers = range(len(self.calls), len(self.calls) + len(leg))
            self.in_hand.append(Leg(list(self.vehicles).index(vehicle), tuple(numbers)))
            self.calls += leg

    def _join_groups(self) -> None:
        seats, joined = max((vehicle.room[-1] for vehicle in self.vehicles), default=0), dict[int, Load]()
        for place, load in self.calls:
            joined[place] = added(joined[place], load) if place in joined else load
        whole = {place: load for place, load in joined.items() if sum(load) <= seats}
        calls = [*whole.items(), *(call for call in self.calls if call[0] not in whole)]
        if len(calls) < len(self.calls):
            self.calls, self.in_hand = calls, []

    def _chain(self, row: int, calls: list[tuple[int, Load]]) -> Chain:
        tour = Tour(self.layout, row, [], []).with_calls(self.layout, calls)
        return *self.state.chains[row][:-1], *([tour] if tour.places else [])

    def state_with(self, legs: Iterable[Leg]) -> State:
        """The plan with these last legs. Those of a leg that breaks a rule are left waiting."""
        state, idle = self.state.copy(), [rows[:] for rows in self.vehicles.values()]
        for row, stem in self._stems.items():
            state.put(row, self._chain(row, stem))
        for vehicle, numbers in sorted(legs, key=lambda leg: -len(leg.calls)):
            for row in idle[vehicle]:
                calls = self._joined(self._stems[row], numbers)
                if self._bases_come_first(calls) and not state.try_put(row, self._chain(row, calls)):
                    idle[vehicle].remove(row)
                    break
        return state

    def _bases_come_first(self, calls: list[tuple[int, Load]]) -> bool:
        """Joining two calls at a base may put it behind some of its own pax."""
        passed = set[int]()
        for place, load in calls:
            if any(pax and base not in passed for base, pax in enumerate(load, start=self.layout.terminal)):
                return False
            passed.add(place)
        return True

    def _joined(self, stem: list[tuple[int, Load]], numbers: Iterable[int]) -> list[tuple[int, Load]]:
        """A trip calls at a base only once, and in a pickup at any place."""
        calls = stem[:]
        for place, load in (self.calls[number] for number in numbers):
            places = [at for at, _ in calls]
            if place in places and (self.layout.is_pickup or place >= self.layout.terminal):
                load = added(calls.pop(places.index(place))[1], load)
            calls.append((place, load))
        return calls

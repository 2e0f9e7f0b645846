"""Seats everyone who is waiting, one far end at a time, wherever it costs least."""

from collections.abc import Callable, Iterator
from functools import partial
from operator import itemgetter
from random import Random
from typing import NamedTuple

from domain.search import Budget
from paxplan.search.methods.ruin_recreate.chain import chain_price
from paxplan.search.methods.ruin_recreate.clock import pax_held
from paxplan.search.methods.ruin_recreate.insertion import Gaps, Insertion, inserted
from paxplan.search.methods.ruin_recreate.layout import BENT_RULE, EXTRA_TRIP, LAST_RESORT, SECOND_TRIP
from paxplan.search.methods.ruin_recreate.legality import count_calls, lies_offshore
from paxplan.search.methods.ruin_recreate.state import State
from paxplan.search.methods.ruin_recreate.tour import Load, Tour

_SKIP_RATE = 0.03  # overlooking a tour now and then varies the search
_FAR_SKIP_RATE = 0.9
_SHELTER_FIRST_RATE = 0.3
_HURRY_RATE, _RELAXING_RATE = 0.9, 0.1


class _Seat(NamedTuple):
    """A tour at a position of its row's chain, which it is not yet in if it `is_new`."""

    tour: Tour
    turn: int
    is_new: bool = False


class Recreate:
    def __init__(self, state: State, random: Random, division_price: float, budget: Budget) -> None:
        """`division_price` is a guess at what the rest of a divided group will cost to carry."""
        self.state, self.layout, self.random = state, state.layout, random
        self.division_price, self.budget = division_price, budget

    def run(self, is_short_of_time: bool) -> None:
        """A pickup that `is_short_of_time` takes some to shelter before it tries to take them home."""
        layout = self.layout
        if layout.counts_held and self.random.random() < _HURRY_RATE:
            self._spare_the_most()
        to_shelter = [
            layout.names.index(place)
            for place, shelter in layout.problem.shelter_for
            if shelter == layout.problem.field.hub
        ]
        for place in self._waiting():
            if place == layout.terminal:
                while any(self.state.ashore) and self._bring_ashore():
                    pass
                continue
            if is_short_of_time and place in to_shelter and self.random.random() < _SHELTER_FIRST_RATE:
                self._seat_all(place, self._wanting_shelter)
            self._seat_all(place, self._wanted)
            if is_short_of_time and place in to_shelter:
                self._seat_all(place, self._wanting_shelter)
        for place in to_shelter:
            self._seat_all(place, self._wanting_shelter)

    def _spare_the_most(self) -> None:
        """First fill the boats that hold nobody, for as long as that stays so. Then use the others."""
        layout, state, random = self.layout, self.state, self.random
        rows = range(len(state.chains))
        quick = (row for row in rows if not pax_held(layout, row, state.chains[row]))
        state.hurried = hurried = {row for row in quick if random.random() > _RELAXING_RATE}
        for is_first in (True, False):
            for place in (place for place in self._waiting() if place != layout.terminal):
                while any(wanted := self._wanted(place)):
                    seats = (s for s in self._usual_seats(place) if s.tour.row in hurried or not is_first)
                    if not self._take_first(self._options(seats, place, wanted), place):
                        break
            state.hurried = {row for row in hurried if state.chains[row]}
        state.hurried = ()

    def _waiting(self) -> list[int]:
        layout, random = self.layout, self.random
        pax = [sum(count for count in load if count > 0) if any(load) else 0 for load in self.state.waiting]
        pax[layout.terminal] = sum(self.state.ashore)
        waiting = [place for place, count in enumerate(pax) if count]
        random.shuffle(waiting)
        order = random.random()
        if order < 0.35:
            waiting.sort(key=pax.__getitem__, reverse=True)
        elif order < 0.65:
            waiting.sort(key=layout.distance[layout.terminal].__getitem__, reverse=order < 0.58)
        elif order < 0.75:
            waiting.sort(key=layout.left_price.__getitem__, reverse=True)
        if random.random() < 0.75:
            # Those at bases divide freely, so they fill the gaps; and those with shelter can best be left.
            waiting.sort(
                key=lambda place: (
                    place > layout.terminal or (layout.is_pickup and place not in layout.exposed)
                )
            )
        return waiting

    def _wanted(self, place: int) -> Load:
        load = self.state.waiting[place]
        if min(load) >= 0:
            return load
        still_there, wanted = self.state.without_shelter(place), list[int]()
        for pax in load:
            wanted.append(min(max(0, pax), still_there - sum(wanted)))
        return tuple(wanted)

    def _wanting_shelter(self, place: int) -> Load:
        return 0, self.state.without_shelter(place), *[0] * (len(self.layout.ashore) - 2)

    def _seat_all(self, place: int, who: Callable[[int], Load]) -> None:
        while any(wanted := who(place)) and not (self.state.veto and self.budget.spent):
            options = self._options(self._usual_seats(place), place, wanted)
            is_easy = options and options[0][0] < LAST_RESORT / 2
            if not (is_easy and self._take_first(options, place)) and not self._take_first(
                self._options(self._all_seats(place), place, wanted), place
            ):
                return

    def _usual_seats(self, place: int) -> Iterator[_Seat]:
        """Most tours that call nearby, a few others, and one idle boat of each kind."""
        layout, nearby, idle_kinds = self.layout, self.layout.nearby[place], set()
        for row, chain in enumerate(self.state.chains):
            if layout.serves[row] >> place & 1:
                for turn, tour in enumerate(chain):
                    skip_rate = _SKIP_RATE if tour.mask & nearby or nearby < 0 else _FAR_SKIP_RATE
                    if not tour.is_crew_trip and self.random.random() > skip_rate:
                        yield _Seat(tour, turn)
                if not chain and (layout.timed[row] or layout.kind[row] not in idle_kinds):
                    idle_kinds.add(layout.kind[row])
                    yield _Seat(Tour(layout, row, [], []), 0, True)

    def _all_seats(self, place: int) -> Iterator[_Seat]:
        """Every tour, and one more for each row: as its first, and as its last."""
        layout = self.layout
        for row, chain in enumerate(self.state.chains):
            if layout.serves[row] >> place & 1:
                yield from (_Seat(tour, turn) for turn, tour in enumerate(chain) if not tour.is_crew_trip)
                turns = (
                    {int(bool(chain) and chain[0].is_crew_trip), len(chain)}
                    if len(chain) < layout.turns[row]
                    else ()
                )
                yield from (_Seat(Tour(layout, row, [], []), turn, True) for turn in turns)

    def _options(
        self, seats: Iterator[_Seat], place: int, wanted: Load
    ) -> list[tuple[float, _Seat, Insertion]]:
        layout, options = self.layout, []
        problem, only_from_terminal = layout.problem, wanted[0] == sum(wanted)
        for seat in seats:
            tour, turn, is_new = seat
            row, chain = tour.row, self.state.chains[tour.row]
            if (
                only_from_terminal
                and tour.first == layout.terminal
                and tour.peaks[0] == problem.rows[row].boat.seats
            ):
                continue
            if count_limit := problem.rules.max_calls:
                is_new_call = place < layout.terminal and not tour.mask >> place & 1
                if is_new_call and count_calls(layout, tour) >= count_limit:
                    continue
            before = chain[turn - 1].exit if turn else layout.inner[row]
            after = chain[turn + 1 - is_new].first if turn + 1 - is_new < len(chain) else layout.outer[row]
            price = self._price_of_seat(seat, place)
            for insertion in Gaps(layout, tour, before, after, lies_offshore(layout, row, turn)).insertions(
                place, wanted
            ):
                insertion, extra = self._with_company(insertion, place, sum(wanted))
                options.append((price + insertion.cost + extra, seat, insertion))
        return sorted(options, key=itemgetter(0))

    def _price_of_seat(self, seat: _Seat, place: int) -> int:
        layout, bit, tour = self.layout, 1 << place, seat.tour
        price = 0
        if seat.is_new:
            price += EXTRA_TRIP if self.state.chains[tour.row] else -layout.idle_price
            price -= EXTRA_TRIP * (tour.row in layout.must_work and not self.state.chains[tour.row])
        if seat.turn and layout.problem.day.crew_change and place != layout.hub:
            price += SECOND_TRIP * (not tour.mask & ~(3 << layout.terminal))
        for together in layout.together_with[place]:
            if not tour.mask & together:
                price += BENT_RULE * (sum(1 for other in self.state.tours() if other.mask & together) == 1)
        if tour.mask & layout.distant and bit & layout.distant and layout.areas:
            price += BENT_RULE * (not any(area & bit and area & tour.mask for area in layout.areas))
        return price

    def _with_company(self, insertion: Insertion, place: int, waiting: int) -> tuple[Insertion, float]:
        """The insertion, leaving enough to keep each other company, and the price of what it leaves."""
        least, taken = self.layout.least[place], sum(insertion.taken)
        rest, price = waiting - taken, 0.0
        if 0 < rest < least and taken >= 2 * least - rest:
            insertion, taken, rest = _with_fewer(insertion, least - rest), waiting - least, least
        if rest:
            price += self.division_price * (0.5 + rest / waiting)
            if rest < least or self.layout.together_with[place]:
                price += BENT_RULE / 2
        return insertion, price + BENT_RULE * (taken < least and not insertion.exists)

    def _take_first(self, options: list[tuple[float, _Seat, Insertion]], place: int) -> bool:
        """The cheapest that can be sailed whole, or else the cheapest with as many as there is time for."""
        failed = []
        for _, seat, insertion in options:
            if not (late := self._try(seat, inserted(self.layout, seat.tour, place, insertion))):
                return True
            failed.append((seat, insertion, late))
        return any(
            self._try_fewer(
                seat, sum(insertion.taken), late, partial(self._fewer, seat.tour, place, insertion)
            )
            for seat, insertion, late in failed
        )

    def _fewer(self, tour: Tour, place: int, insertion: Insertion, pax: int) -> Tour:
        return inserted(self.layout, tour, place, _with_fewer(insertion, sum(insertion.taken) - pax))

    def _try_fewer(self, seat: _Seat, pax: int, late: int, with_pax: Callable[[int], Tour]) -> bool:
        pace = 2 * self.layout.people_minutes[seat.tour.row][1]  # each boards and lands
        while late and pace and (late > 0 or self.state.veto):
            if (pax := pax + -late // pace if late > 0 else pax // 2) < 1:
                return False
            late = self._try(seat, with_pax(pax))
        return not late

    def _try(self, seat: _Seat, tour: Tour) -> int:
        return self.state.try_put(tour.row, self._chain_with(seat, tour))

    def _chain_with(self, seat: _Seat, tour: Tour) -> tuple[Tour, ...]:
        chain = self.state.chains[tour.row]
        return *chain[: seat.turn], tour, *chain[seat.turn + 1 - seat.is_new :]

    def _bring_ashore(self) -> bool:
        layout, options = self.layout, []
        for seat in self._all_seats(layout.terminal):
            row = seat.tour.row
            room = layout.problem.rows[row].boat.seats - sum(pax for _, pax in seat.tour.ashore)
            for base, waiting in enumerate(self.state.ashore, start=layout.terminal):
                if (pax := min(waiting, room)) and layout.calls_at[row] >> base & 1:
                    with_pax = partial(self._with_ashore, seat.tour, base)
                    price = chain_price(layout, row, self._chain_with(seat, with_pax(pax)))
                    price -= chain_price(layout, row, self.state.chains[row])
                    noise = self.random.uniform(0.8, 1.2) if abs(price) < BENT_RULE else 1
                    options.append((price * noise / pax, seat, pax, with_pax))
        options.sort(key=itemgetter(0))
        return any(
            self._try_fewer(seat, pax, self._try(seat, make(pax)), make) for _, seat, pax, make in options
        )

    def _with_ashore(self, tour: Tour, base: int, pax: int) -> Tour:
        ashore = dict(tour.ashore)
        ashore[base] = ashore.get(base, 0) + pax
        farthest_first = sorted(
            ashore.items(), key=lambda call: -self.layout.distance[call[0]][self.layout.terminal]
        )
        return tour.with_ashore(self.layout, tuple(farthest_first))


def _with_fewer(insertion: Insertion, fewer: int) -> Insertion:
    taken = list(insertion.taken)
    for _ in range(fewer):
        taken[taken.index(max(taken))] -= 1
    return insertion._replace(taken=tuple(taken))

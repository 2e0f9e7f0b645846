"""Seats everyone who is waiting, one destination at a time, wherever it costs least."""

from random import Random
from typing import TypeAlias

from preprocess.sketch.deadlines import is_legal, queues_fit
from preprocess.sketch.insertion import Edit, cheapest_gap, edited, hub_gaps
from preprocess.sketch.layout import BENT_RULE, EXTRA_TRIP, SECOND_TRIP
from preprocess.sketch.solution import Solution
from preprocess.sketch.tour import Tour, linked

Option: TypeAlias = tuple[float, Tour, Edit]
_SKIP_RATE = 0.03  # overlooking a tour now and then varies the search


class Recreate:
    def __init__(self, solution: Solution, random: Random, division_price: float) -> None:
        """`division_price` is a guess at what the rest of a divided group will cost to carry."""
        self.solution, self.layout, self.random = solution, solution.layout, random
        self.division_price = division_price

    def run(self) -> None:
        for place in self._waiting():
            seat = self._bring_ashore if place == self.layout.terminal else self._seat
            while (self.solution.from_terminal[place] or self.solution.from_hub[place]) and seat(place):
                pass

    def _waiting(self) -> list[int]:
        layout, solution = self.layout, self.solution
        pax = [a + b for a, b in zip(solution.from_terminal, solution.from_hub, strict=True)]
        waiting = [place for place, count in enumerate(pax) if count]
        self.random.shuffle(waiting)
        order = self.random.random()
        if order < 0.35:
            waiting.sort(key=pax.__getitem__, reverse=True)
        elif order < 0.65:
            waiting.sort(key=layout.distance[layout.terminal].__getitem__, reverse=order < 0.58)
        elif order < 0.75:
            waiting.sort(key=layout.left_price.__getitem__, reverse=True)
        if pax[layout.hub] and self.random.random() < 0.75:
            waiting.remove(layout.hub)  # they divide freely, so they fill the gaps
            waiting.append(layout.hub)
        return waiting

    def _seat(self, place: int) -> bool:
        layout, solution = self.layout, self.solution
        from_hub, bit, hub_bit = solution.from_hub[place], 1 << place, 1 << layout.hub
        options: list[Option] = []
        tried_empty = set()
        for row, chain in enumerate(solution.chains):
            if not layout.serves[row] & bit:
                continue
            for tour in chain:
                if (tour.room or from_hub) and not tour.frozen and self.random.random() > _SKIP_RATE:
                    was_a_shuttle = tour is not chain[0] and not tour.mask & ~hub_bit and bit != hub_bit
                    self._consider(tour, place, SECOND_TRIP * was_a_shuttle, options)
            if not chain and (layout.timed[row] or layout.kind[row] not in tried_empty):
                tried_empty.add(layout.kind[row])
                self._consider(Tour(layout, row, [], [], []), place, -layout.idle_price, options)
        return self._take_best(options, place) or self._take_best(self._last_resorts(place), place)

    def _last_resorts(self, place: int) -> list[Option]:
        """Every tour again, none overlooked, and one more trip for each row."""
        layout, options = self.layout, list[Option]()
        for row, chain in enumerate(self.solution.chains):
            if layout.serves[row] >> place & 1:
                for tour in chain:
                    if not tour.frozen:
                        self._consider(tour, place, 0, options)
                if len(chain) < layout.turns[row]:
                    self._consider(*self._new_trip(row, place), options)
        return options

    def _new_trip(self, row: int, place: int) -> tuple[Tour, int, float]:
        layout, chain = self.layout, self.solution.chains[row]
        if not chain:
            return Tour(layout, row, [], [], []), place, 0
        last = chain[-1]
        if last.mask & layout.distant:  # that one cannot come back, so the new one goes first
            return Tour(layout, row, [], [], [], followed=True), place, EXTRA_TRIP
        way_back = layout.distance[last.places[-1]][layout.terminal] if last.end == layout.open else 0
        return Tour(layout, row, [], [], []), place, EXTRA_TRIP + way_back

    def _take_best(self, options: list[Option], place: int) -> bool:
        options.sort(key=lambda option: option[0])
        return any(self._try(tour, edited(self.layout, tour, place, edit)) for _, tour, edit in options)

    def _try(self, old: Tour, new: Tour) -> bool:
        chain = list(self.solution.chains[old.row])
        if old in chain:
            chain[chain.index(old)] = new
        else:
            chain.insert(len(chain) - new.followed, new)
            chain = list(linked(self.layout, chain))
        others = (other for row, other in enumerate(self.solution.chains) if row != old.row)
        if not is_legal(self.layout, chain) or not queues_fit(self.layout, chain, others):
            return False
        self.solution.put(old.row, chain)
        return True

    def _bring_ashore(self, place: int) -> bool:
        layout, options = self.layout, []
        for row, chain in enumerate(self.solution.chains):
            if not (layout.serves[row] >> place & 1 and layout.calls_at_hub[row]):
                continue
            seats = layout.problem.rows[row].boat.seats
            tours = [
                (tour, place, 0.0) for tour in chain if not tour.frozen and not tour.mask & layout.distant
            ]
            for tour, _, extra in (*tours, self._new_trip(row, place)):
                if taken := min(self.solution.from_hub[place], seats - tour.ashore):
                    new = tour.returning(layout, tour.ashore + taken, tour.followed)
                    price = extra + (new.cost - tour.cost) * self.random.uniform(0.8, 1.2)
                    options.append((price / taken, tour, new))
        options.sort(key=lambda option: option[0])
        return any(self._try(tour, new) for _, tour, new in options)

    def _consider(self, tour: Tour, place: int, price: float, options: list[Option]) -> None:
        """Add the best way, on each leg, for this tour to take pax to `place`."""
        layout, bit = self.layout, 1 << place
        from_terminal, from_hub = self.solution.from_terminal[place], self.solution.from_hub[place]
        if place == layout.hub:
            self._consider_hub(tour, price, options)
            return
        distant = layout.distant & bit
        if distant and tour.end != layout.open:
            return
        after_hub_pax = from_terminal
        may_follow_hub = layout.calls_at_hub[tour.row]
        if layout.problem.two_rounds:
            if (tour.mask | bit) & layout.distant and (tour.mask | bit) & layout.off_the_way:
                return
            if distant and tour.hub_at >= 0:
                may_follow_hub = all(layout.distant >> other & 1 for other in tour.places[tour.hub_at + 1 :])
            elif not distant:
                after_hub_pax, may_follow_hub = 0, may_follow_hub and not tour.mask & layout.distant
        if distant or layout.together_with[place]:
            price += BENT_RULE * self._bends(tour, place)

        count, hub_at = len(tour.places), tour.hub_at
        if from_terminal and tour.room and not (distant and hub_at >= 0):
            cost, position, exists = cheapest_gap(layout, tour, place, 0, count if hub_at < 0 else hub_at)
            edit = (-1, position, exists, min(from_terminal, tour.room), 0)
            self._add(tour, place, price + cost, edit, options)
        if hub_at >= 0 and may_follow_hub and tour.room_after:
            taken = min(from_hub, tour.room_after)
            cost, position, exists = cheapest_gap(layout, tour, place, hub_at + 1, count)
            edit = (-1, position, exists, min(after_hub_pax, tour.room, tour.room_after - taken), taken)
            self._add(tour, place, price + cost, edit, options)
        elif hub_at < 0 and may_follow_hub and from_hub:
            for at, detour, room in hub_gaps(layout, tour):
                if room and not (layout.problem.two_rounds and not distant and at < count):
                    taken = min(from_hub, room)
                    cost, position, exists = cheapest_gap(layout, tour, place, at, count, layout.hub)
                    edit = (at, position, exists, min(after_hub_pax, tour.room, room - taken), taken)
                    self._add(tour, place, price + detour + cost, edit, options)

    def _consider_hub(self, tour: Tour, price: float, options: list[Option]) -> None:
        hub = self.layout.hub
        taken = min(self.solution.from_terminal[hub], tour.room)
        if tour.hub_at >= 0:
            if taken:
                options.append((price, tour, (-1, tour.hub_at, True, taken, 0)))
        elif taken:
            detour, at = min((detour, at) for at, detour, _ in hub_gaps(self.layout, tour))
            self._add(tour, hub, price + detour, (-1, at, False, taken, 0), options)

    def _add(self, tour: Tour, place: int, price: float, edit: Edit, options: list[Option]) -> None:
        hub_at, position, exists, from_terminal, from_hub = edit
        least = self.layout.least[place]
        rest = self.solution.from_terminal[place] + self.solution.from_hub[place] - from_terminal - from_hub
        if (
            0 < rest < least
            and from_terminal + from_hub >= 2 * least - rest
            and from_terminal >= least - rest
        ):
            from_terminal -= least - rest  # leave enough to keep each other company
            edit = hub_at, position, exists, from_terminal, from_hub
        landed = from_terminal + from_hub
        if not landed:
            return
        if rest:
            price += self.division_price * (0.5 + rest / (rest + landed))
            if rest < least or self.layout.together_with[place]:
                price += BENT_RULE / 2
        if landed < least and not exists:
            price += BENT_RULE
        options.append((price, tour, edit))

    def _bends(self, tour: Tour, place: int) -> int:
        layout, bit, bends = self.layout, 1 << place, 0
        for together in layout.together_with[place]:
            if not tour.mask & together:
                bends += sum(1 for chain in self.solution.chains for t in chain if t.mask & together) == 1
        if tour.mask & layout.distant and bit & layout.distant:
            bends += not any(area & bit and area & tour.mask for area in layout.areas)
        return bends

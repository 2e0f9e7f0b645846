"""Takes rides off the itineraries and puts them back wherever they cost least."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from random import Random
from typing import TypeAlias

from domain.day import Group, PaxCounts
from domain.problem import Problem, may_carry
from domain.roster import Roster, idle_roster, sent_roster
from domain.units import TICKS_PER_NM
from paxplan.search.methods.rides.itinerary import ABOARD, Itinerary, Ride
from paxplan.search.methods.rides.queues import minutes_in_queues
from paxplan.search.methods.rides.sailor import LEFT_PERSON, NO_SHAPE, UNSHELTERED, Sailor
from paxplan.search.methods.veto import Veto

Itineraries: TypeAlias = list[Itinerary]  # in the order of the rows

_GAPS_TRIED = 5  # for each row, the shortest few that have a shape
_MOST_GAPS_TRIED = 14
_TEMPERATURE = 0.5 * TICKS_PER_NM


class RideSearch:
    def __init__(self, problem: Problem, veto: Veto | None = None) -> None:
        self.problem, self.random = problem, Random(problem.options.seed)
        self._veto, self._idle = veto, idle_roster(problem)
        self._sailors = [
            Sailor(problem, *own) for own in zip(problem.rows, sent_roster(problem), strict=True)
        ]
        groups = (*problem.demand, *problem.shelter_for)
        self._able = {
            group: [n for n, row in enumerate(problem.rows) if may_carry(problem.day, row.boat, group)]
            for group in groups
        }
        self._exposed: Counter[str] = Counter()
        for (place, _), pax in problem.demand.items():
            self._exposed[place] += pax * (problem.is_pickup and not problem.field.has_shelter(place))

    def roster(self, plan: Itineraries) -> Roster:
        return tuple(sailor.trips(own) for sailor, own in zip(self._sailors, plan, strict=True))

    def start_from(self, roster: Roster) -> Itineraries:
        """As much of the roster as is wanted and can be sailed, and seats for the others."""
        wanted, plan = Counter(self.problem.demand), []
        for row, trips in enumerate(roster):

            def still_wanted(ride: Ride, row: int = row) -> int:
                pax = min(ride.pax, wanted[ride.group]) * (row in self._able.get(ride.group, ()))
                wanted[ride.group] -= pax
                return pax

            idle, own = Itinerary.of(self._idle[row]), Itinerary.of(trips).only(still_wanted)
            own = own if _aboard(own) == _aboard(idle) else idle
            while own != idle and not self._can_sail(row, own):
                own = _without_the_last_to_board(own) or idle
            plan.append(own)
        return self._recreate(plan)

    def improve(self, plan: Itineraries, steps: Iterator[float]) -> Iterator[Itineraries]:
        """Each plan that is better than all before it."""
        lowest = price = self.price(plan)
        for progress in steps:
            trial = self._recreate(self._ruin(plan))
            trial_price = self.price(trial)
            if trial_price - price <= -_TEMPERATURE * (1 - progress) * math.log(1 - self.random.random()):
                plan, price = trial, trial_price
                if price < lowest:
                    lowest = price
                    yield plan

    def price(self, plan: Itineraries) -> int:
        problem, carried = self.problem, _carried(plan)
        price = sum(sailor.judge(own).price for sailor, own in zip(self._sailors, plan, strict=True))
        price -= problem.call_price * len({place for own in plan for place in own.stops} - {*problem.bases})
        for group, pax in (Counter(problem.demand) - carried).items():
            price += pax * (LEFT_PERSON + LEFT_PERSON // 100 * problem.day.weight(group[1]))
        return price + UNSHELTERED * self._unsheltered(carried).total()

    def _unsheltered(self, carried: PaxCounts) -> Counter[str]:
        stay = self._exposed.copy()
        for (place, _), pax in carried.items():
            stay[place] -= pax
        return +stay

    def _can_sail(self, row: int, own: Itinerary) -> bool:
        sailor = self._sailors[row]
        if sailor.judge(own).late:
            return False
        return not (
            self._veto and self._veto((*self._idle[:row], sailor.trips(own), *self._idle[row + 1 :]), row)
        )

    def _ruin(self, plan: Itineraries) -> Itineraries:
        """The rides of a few neighbouring places, or of one boat, and all those to a shelter."""
        random, problem = self.random, self.problem
        places = sorted({problem.day.row_place(group) for group in problem.demand})
        near = sorted(places, key=problem.field.distances[random.choice(places)].__getitem__)
        chosen = set(
            (near if random.random() < 0.6 else random.sample(places, len(places)))[: random.randint(1, 4)]
        )
        emptied = random.randrange(len(plan)) if random.random() < 0.2 else None
        left = Counter(problem.demand) - _carried(plan)
        chosen.update(place for place, _ in _carried(plan) - Counter(problem.demand) if random.random() < 0.5)
        chosen.update(p for p in places if left and problem.field.has_shelter(p) and random.random() < 0.5)

        def kept(ride: Ride) -> int:
            return ride.pax * (problem.day.row_place(ride.group) not in chosen)

        ruined = [self._reshuffled(row) if row == emptied else own.only(kept) for row, own in enumerate(plan)]
        return [new if self._can_sail(row, new) else plan[row] for row, new in enumerate(ruined)]

    def _reshuffled(self, row: int) -> Itinerary:
        """Only the landings of those aboard, with two of them swapped."""
        stops, rides = Itinerary.of(self._idle[row])
        order = list(range(len(stops)))
        if len(stops) > 1:
            one, other = self.random.sample(order, 2)
            order[one], order[other] = other, one
        rides = tuple(ride._replace(lands=order[ride.lands]) for ride in rides)
        return Itinerary(tuple(stops[index] for index in order), rides)

    def _recreate(self, plan: Itineraries) -> Itineraries:
        problem, random, plan = self.problem, self.random, plan[:]
        waiting = list((Counter(problem.demand) - _carried(plan)).items())
        random.shuffle(waiting)
        if (order := random.random()) < 0.4:
            waiting.sort(key=lambda each: -problem.field.distances[each[0][0]][each[0][1]])
        if order < 0.8:  # those with shelter can best be left
            waiting.sort(key=lambda each: not self._exposed[each[0][0]])
        shelters_first = random.random() < 0.3
        for group, pax in waiting:
            if self._exposed[group[0]]:
                pax = min(pax, self._unsheltered(_carried(plan))[group[0]])
            if self._seat(plan, group, pax) < pax and shelters_first:
                self._shelter(plan, group[0], at_most=pax)
        for place in self._unsheltered(_carried(plan)):
            self._shelter(plan, place, at_most=self._exposed[place])
        return self._with_time_to_queue(plan)

    def _with_time_to_queue(self, plan: Itineraries) -> Itineraries:
        """A boat that the queues would make late takes fewer, of those who can best be left."""
        while True:
            verdicts = [sailor.judge(own) for sailor, own in zip(self._sailors, plan, strict=True)]
            lost = minutes_in_queues([verdict.stays for verdict in verdicts], self.problem.field)
            late, row = max((lost[row] - verdict.spare, row) for row, verdict in enumerate(verdicts))
            rides = [ride for ride in plan[row].rides if ride.boards != ABOARD]
            if late <= 0 or not rides:
                return plan
            shed = min(rides, key=lambda ride: (self._exposed[ride.group[0]] > 0, self.random.random()))
            plan[row] = _with_fewer(plan[row], shed, (late + 1) // 2)
            if self._sailors[row].judge(plan[row]).late:
                plan[row] = Itinerary.of(self._idle[row])

    def _shelter(self, plan: Itineraries, place: str, at_most: int) -> None:
        near = sorted(self.problem.shelters, key=self.problem.field.distances[place].__getitem__)
        for shelter in near if self.random.random() < 0.5 else near[::-1]:
            if (place, shelter) in self._able:
                self._seat(plan, (place, shelter), min(at_most, self._unsheltered(_carried(plan))[place]))

    def _seat(self, plan: Itineraries, group: Group, pax: int) -> int:
        """How many of them could be given a seat."""
        seated = 0
        while seated < pax:
            division = self.problem.call_price + 6 * TICKS_PER_NM * self.random.random() ** 2
            options = (
                (price + division * (taken < pax - seated), -taken, row, own)
                for row in self._able[group]
                for price, taken, own in self._options(row, plan[row], group, pax - seated)
            )
            best = next((o for o in sorted(options) if self._can_sail(o[2], o[3])), None)
            if best is None:
                break
            plan[best[2]], seated = best[3], seated - best[1]
        return seated

    def _options(
        self, row: int, own: Itinerary, group: Group, pax: int
    ) -> Iterator[tuple[int, int, Itinerary]]:
        """(added price, pax taken, itinerary), for the shortest ways to fit them in."""
        sailor, miles = self._sailors[row], self.problem.field.distances
        way, (origin, destination) = (sailor.row.start, *own.stops, sailor.row.end), group

        def detour(gap: tuple[int, int, int]) -> int:
            before, after, _ = gap
            if before == after:
                return _detour(miles, way[before], origin, destination, way[before + 1])
            out = _detour(miles, way[before], origin, origin, way[before + 1])
            return out + _detour(miles, way[after], destination, destination, way[after + 1])

        seen, shaped, was = set[Itinerary](), 0, sailor.judge(own).price
        for before, after, free in sorted(own.gaps(sailor.row.boat.seats), key=detour):
            taken = min(pax, free)
            if (new := own.with_ride(group, taken, before, after)) in seen:
                continue
            seen.add(new)
            verdict = sailor.judge(new)
            shaped += verdict.late < NO_SHAPE
            while 0 < verdict.late < NO_SHAPE and (taken := taken + -verdict.late // 2) > 0:
                verdict = sailor.judge(new := own.with_ride(group, taken, before, after))
            if not verdict.late:
                yield verdict.price - was, taken, new
            if shaped >= _GAPS_TRIED or len(seen) >= _MOST_GAPS_TRIED:
                return


def _detour(
    miles: Mapping[str, Mapping[str, int]], here: str | None, first: str, last: str, there: str | None
) -> int:
    assert here
    onward = miles[last][there] - miles[here][there] if there else 0
    return miles[here][first] + miles[first][last] + onward


def _without_the_last_to_board(own: Itinerary) -> Itinerary | None:
    last = max(ride.boards for ride in own.rides)
    return None if last == ABOARD else own.only(lambda ride: ride.pax * (ride.boards < last))


def _with_fewer(own: Itinerary, shed: Ride, pax: int) -> Itinerary:
    return own.only(lambda ride: ride.pax - pax * (ride == shed))


def _aboard(own: Itinerary) -> list[tuple[Group, int]]:
    return sorted((ride.group, ride.pax) for ride in own.rides if ride.boards == ABOARD)


def _carried(plan: Itineraries) -> PaxCounts:
    carried: PaxCounts = Counter()
    for own in plan:
        for ride in own.rides:
            if ride.boards != ABOARD:
                carried[ride.group] += ride.pax
    return carried

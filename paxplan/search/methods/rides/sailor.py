"""What an itinerary means for one row: its trips, whether it is in time, and its part in the goals."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from domain.day import Group
from domain.network import keeps_priority_waiting
from domain.plan import Call, Move, Trip
from domain.problem import Problem, Row
from domain.roster import earliest_start, sailed_alone
from domain.sent import boarded
from domain.timing import people_minutes, sailing_minutes
from paxplan.search.counting import most_turns
from paxplan.search.methods.rides.itinerary import ABOARD, Itinerary

# Prices that put the goals in order, in ticks. They only steer the search: the scorecard has the last word.
CHANGED_TRIP = 10**7
CHANGED_PERSON = LATE_MINUTE = 10**8
EXTRA_TRIP = 10**11
LAST_RESORT = 10**12
LEFT_PERSON = 10**14
UNSHELTERED = 10**17
NO_SHAPE = 10**6  # as minutes late


class Stay(NamedTuple):
    place: str
    starts: int
    ends: int


class Verdict(NamedTuple):
    """With the sea to itself."""

    late: int  # minutes; 0 if the row can sail it
    price: int = 0
    stays: tuple[Stay, ...] = ()
    spare: int = 0  # minutes that it could lose


class Sailor:
    def __init__(self, problem: Problem, row: Row, sent: Sequence[Trip]) -> None:
        self.problem, self.row, self._most_trips = problem, row, most_turns(problem, row)
        self._sent = [(boarded(trip), Itinerary.of([trip]).stops) for trip in sent]
        self._ready = {move.group: move.ready for move in (*problem.day.round, *problem.day.awaited)}
        self._sailing = cache(lambda a, b: sailing_minutes(row.boat, problem.field.distances[a][b]))
        self._spells = cache(lambda place: problem.day.open_spells(row.boat, place))
        self._alongside = cache(lambda people: people_minutes(row.boat, people, problem.rules))
        self.judge = cache(self._judge)

    def trips(self, itinerary: Itinerary) -> tuple[Trip, ...]:
        """Of an itinerary that has a shape."""
        problem, row, (stops, rides) = self.problem, self.row, itinerary
        routes: list[list[Call]] = []
        for own in self._cut(itinerary) or ():
            calls = []
            for index in own:
                boards = (Move(*r.group, r.pax) for r in rides if r.boards == index)
                lands = (Move(*r.group, r.pax) for r in rides if r.lands == index and r.boards < index)
                is_shared = bool(routes) and index == own[0] and routes[-1][-1].place == stops[index]
                goes_on = index < own[-1]
                calls.append(Call(stops[index], tuple(boards) * goes_on, tuple(lands) * (not is_shared)))
            here = routes[-1][-1].place if routes else row.start
            if routes and not problem.is_pickup and here != calls[0].place:
                routes[-1].append(Call(calls[0].place))
            elif here != calls[0].place or (row.under_way and not routes and not problem.is_pickup):
                calls.insert(0, Call(here))
            routes.append(calls)
        if row.under_way and routes and self._leaves_at_once(itinerary):
            routes[:1] = [[Call(row.start), Call(stops[0])], routes[0][1:]]
        if row.end and row.end != (routes[-1][-1].place if routes else row.start):
            routes = routes or [[Call(row.start)]]
            routes[-1].append(Call(row.end))
        return sailed_alone(problem, row, list(map(tuple, routes)))

    def _leaves_at_once(self, itinerary: Itinerary) -> bool:
        """Whether a morning's empty boat at sea must end its line at the terminal before it loads there."""
        problem, row = self.problem, self.row
        is_morning = not (problem.is_pickup or problem.is_round)
        is_elsewhere = row.under_way and not row.aboard and row.start != problem.field.terminal
        return is_morning and is_elsewhere and itinerary.stops[:1] == (problem.field.terminal,)

    def _cut(self, itinerary: Itinerary) -> list[range] | None:
        """The stops of each trip, in as few trips as may be. One stop may end a trip and begin the next."""
        stops, rides = itinerary
        if self.problem.is_round or not stops:
            return [range(len(stops))] if stops else []
        passed = {index for ride in rides for index in range(ride.boards + 1, ride.lands)}
        boarding, landing = {ride.boards for ride in rides}, {ride.lands for ride in rides}
        ends = [index for index in sorted(landing) if index not in passed]
        trips: list[range] = []
        for end in ends:
            if trips and self._has_shape(itinerary, longer := range(trips[-1][0], end + 1), len(trips) == 1):
                trips[-1] = longer
                continue
            start = trips[-1][-1] + (trips[-1][-1] not in boarding) if trips else 0
            trips.append(range(start, end + 1))
            if not self._has_shape(itinerary, trips[-1], len(trips) == 1):
                return None
        return trips

    def _has_shape(self, itinerary: Itinerary, trip: range, first: bool) -> bool:
        problem, row, terminal = self.problem, self.row, self.problem.field.terminal
        places = itinerary.stops[trip[0] : trip[-1] + 1]
        limit = problem.rules.max_calls
        if limit is not None and sum(place in problem.platforms for place in places) > limit:
            return False
        if terminal in places[1:-1]:
            return False
        rides = [ride for ride in itinerary.rides if ride.lands in trip[0 if first else 1 :]]
        if places[0] == terminal and len(places) > 1 and any(ride.lands == trip[0] for ride in rides):
            return False
        if problem.is_pickup:
            offshore = [place for place in places if place != terminal]
            return len(offshore) == len(set(offshore))
        outward = [ride for ride in rides if ride.group[1] != terminal]
        last_landing = max((ride.lands for ride in outward), default=trip[0])
        if any(ABOARD < ride.boards < last_landing for ride in rides if ride.group[1] == terminal):
            return False
        called = {row.start} if first and not row.under_way and places[0] != row.start == terminal else set()
        for place in itinerary.stops[trip[0] : last_landing + 1]:
            if place in called:
                return False
            called = called.intersection(problem.bases) if place in problem.bases else called
            called.add(place)
        return True

    def _judge(self, itinerary: Itinerary) -> Verdict:
        trips = self._cut(itinerary)
        count = len(trips or ()) + self._leaves_at_once(itinerary)
        if trips is None or count > self._most_trips:
            return Verdict(NO_SHAPE)
        if (sailed := self._sail(itinerary)).late:
            return sailed
        price = sailed.price + self._cost(itinerary, trips) + EXTRA_TRIP * max(0, count - 1)
        return sailed._replace(price=price + self._changes(itinerary, trips))

    def _sail(self, itinerary: Itinerary) -> Verdict:
        """Its price is only that of the minutes for which a round's moves wait too long."""
        problem, row, rules, (stops, rides) = self.problem, self.row, self.problem.rules, itinerary
        people, ready, owed = [0] * (len(stops) + 1), [0] * (len(stops) + 1), set()
        for group, pax, boards, lands in rides:
            people[boards] += pax
            people[lands] += pax
            ready[boards] = max(ready[boards], self._ready.get(group, 0))
            if boards != ABOARD:
                owed |= {boards, lands}
        now, here, stays = row.departs, row.start, []
        for index, place in enumerate(stops):
            now, spells = max(now + self._sailing(here, place), ready[index]), self._spells(place)
            is_offshore = place != problem.field.terminal
            is_departure = not (index or problem.is_pickup or row.under_way) and place == here
            minutes = self._alongside(people[index]) + row.boat.approach_minutes * is_offshore
            start = earliest_start(spells, now, 1 if is_departure else minutes)
            if start is None and index in owed:
                return Verdict(max(1, now + minutes - max((spell.closes for spell in spells), default=0)))
            start = now if start is None else start
            now, here = start + minutes * (not is_departure), place
            stays.append(Stay(place, start, now))
            goes_to_work = is_offshore and index in owed and not (problem.is_pickup or problem.is_round)
            if goes_to_work and now > rules.shift_end:
                return Verdict(now - rules.shift_end)
        now += self._sailing(here, row.end or here)
        spare = row.end_by(row.end or here, problem.field) - now if owed else NO_SHAPE
        moves = (ride for ride in rides if problem.is_round and ride.boards != ABOARD)
        waited = sum(max(0, stays[r.boards].starts - self._ready[r.group] - rules.move_wait) for r in moves)
        return Verdict(max(0, -spare), LATE_MINUTE * waited, tuple(stays), spare)

    def _cost(self, itinerary: Itinerary, trips: list[range]) -> int:
        """Each call at a platform is priced here; the search gives back the price of a place's first."""
        problem, row, stops, field = self.problem, self.row, itinerary.stops, self.problem.field
        way = (row.start, *stops, *([row.end] if row.end else []))
        cost = sum(field.distances[here][there] for here, there in pairwise(way))
        cost += problem.call_price * sum(place not in problem.bases for place in stops)
        cost += row.boat.call_cost * sum(place != field.terminal for place in stops)
        if problem.is_round:
            return cost
        for number, trip in enumerate(trips):
            goes_back = not problem.is_pickup and number + 1 < len(trips)
            for here, there in pairwise(stops[trip[0] : trip[-1] + 1 + goes_back]):
                inner, outer = (here, there) if problem.is_pickup else (there, here)
                is_wrong_way = outer in field.distant and inner not in field.distant
                cost += LAST_RESORT * (is_wrong_way or keeps_priority_waiting(problem, here, there))
        return cost

    def _changes(self, itinerary: Itinerary, trips: list[range]) -> int:
        """Less for each person on the trip that they were given, and more for each trip that differs."""
        if not self.problem.day.sent:
            return 0
        price = CHANGED_TRIP * abs(len(trips) - len(self._sent))
        for trip, (given, stops) in zip(trips, self._sent, strict=False):
            aboard: Counter[Group] = Counter()
            for ride in itinerary.rides:
                aboard[ride.group] += ride.pax * (ride.boards in trip[:-1])
            is_same = +aboard == given and stops == itinerary.stops[trip[0] : trip[-1] + 1]
            price += CHANGED_TRIP * (not is_same) - CHANGED_PERSON * (aboard & given).total()
        return price

"""Each set of packages, evaluated once for each boat."""

from collections.abc import Iterator

from domain.day import Day
from domain.search import Budget
from domain.v4 import Candidate, Drop, Limits, Pool
from preprocess.v4.hub_split import HubSplit
from preprocess.v4.ordering import Deliveries, Ordering
from preprocess.v4.sets import package_sets


class Pricing:
    """The candidates of a pool. A later attempt prices only the sets that earlier ones ruled out."""

    def __init__(self, day: Day, pool: Pool, ordering: Ordering, budget: Budget) -> None:
        self._day, self._pool, self._ordering, self._budget = day, pool, ordering, budget
        self._hub_split = HubSplit(day, ordering, budget)
        self._priced: dict[tuple[int, ...], list[Candidate]] = {}

    def candidates(self, limits: Limits) -> list[Candidate]:
        found = []
        for members in package_sets(self._pool, limits, self._day, self._budget):
            if members not in self._priced:
                stops = self._merged(members)
                boats = range(len(self._pool.rows))
                self._priced[members] = [c for boat in boats for c in self._evaluate(boat, members, stops)]
            found += self._priced[members]
        return found

    def _merged(self, members: tuple[int, ...]) -> Deliveries:
        """Two pieces of a platform on one boat are one stop again."""
        stops: dict[str, Drop] = {}
        for stop in (stop for index in members for stop in self._pool.packages[index]):
            piece = stops.get(stop.place)
            stops[stop.place] = stop._replace(from_terminal=stop.pax + piece.pax) if piece else stop
        return tuple(stops.values())

    def _evaluate(self, index: int, members: tuple[int, ...], stops: Deliveries) -> Iterator[Candidate]:
        """With no hub pax there are two routes: direct, and by the hub if pax bound for it board."""
        self._budget.check()
        boat, field = self._pool.rows[index].boat, self._day.field
        room = boat.seats - sum(stop.from_terminal for stop in stops)
        from_hub = sum(stop.from_hub for stop in stops)
        if room < 0 or from_hub > boat.seats:
            return
        if boat.needs_gangway and not all(stop.place in field.gangway for stop in stops):
            return
        if boat.needs_gangway and field.hub not in field.gangway:
            if from_hub:
                return
            room = 0
        distant = any(stop.place in field.distant for stop in stops)
        most = min(room, self._pool.hub_bound)
        first = index == 0  # it finds all the hub-bound pax waiting, so it has no choice
        if not from_hub and not (first and most):
            after, distance = self._ordering.order(boat, field.terminal, stops)
            yield Candidate(index, members, (), False, after, distance, distant, room, range(1))
        if from_hub or most:
            before, after, distance = self._hub_split.route(boat, stops)
            takes = range(most if first else 0 if from_hub else 1, most + 1)
            yield Candidate(index, members, before, True, after, distance, distant, room, takes)

"""A problem as flat lists. Places are numbered: platforms, bases, where else boats lie, the open end."""

from collections.abc import Collection, Iterable

from domain.goals import leaving_weight
from domain.network import keeps_priority_waiting
from domain.problem import Problem, may_call, may_serve
from domain.spells import END_OF_DATE
from domain.timing import people_minutes
from paxplan.search.counting import most_turns, overfull_areas

# Prices that put the goals in order: each outweighs any amount of the next.
IDLE_BOAT = 10**11
BENT_RULE = IDLE_BOAT * 10**3
HELD_PERSON = BENT_RULE * 4
SECOND_TRIP = BENT_RULE * 10**3
EXTRA_TRIP = SECOND_TRIP * 10**3
LAST_RESORT = EXTRA_TRIP * 10**3
LEFT_WEIGHT = LAST_RESORT * 10**3
LEFT_PERSON = LEFT_WEIGHT * 10**12
UNSHELTERED = LEFT_PERSON * 10**6
LEFT_PINNED = UNSHELTERED * 10**6
FORBIDDEN = LEFT_PINNED * 10**6

_NEARBY = 16  # places


def understands(problem: Problem) -> bool:
    """Tours run between bases and far ends, from boats that are empty and owe nothing to a plan sent."""
    day = problem.day
    return not (problem.is_round or day.sent or any(row.under_way for row in problem.rows))


class Layout:
    def __init__(self, problem: Problem, must_work: Collection[int] = ()) -> None:
        """`must_work` are the rows that some rule forbids to make only their empty run."""
        self.must_work = must_work
        field = problem.field
        self.problem, self.is_pickup = problem, problem.is_pickup
        # Where a pickup boards pax at the terminal, that is a call like any at a platform.
        platforms = (*problem.platforms, *([field.terminal] if field.terminal in problem.most_at else []))
        self.terminal = len(platforms)  # also the first base
        self.hub, self.far_ends = self.terminal + 1, self.terminal + len(problem.bases)
        lying = (place for row in problem.rows for place in (row.start, row.end) if place)
        names = (*platforms, *problem.bases)
        self.names = names = (*names, *dict.fromkeys(place for place in lying if place not in names))
        self.number = {name: index for index, name in enumerate(names)}
        self.open = len(names)

        miles = field.distances
        outward = ([miles[b][a] if self.is_pickup else miles[a][b] for b in names] for a in names)
        self.distance = [*([*row, 0] for row in outward), [0] * (self.open + 1)]
        self.hop = [
            [
                miles + LAST_RESORT * self._is_last_resort(a, b)
                for b, miles in zip((*names, ""), row, strict=True)
            ]
            for a, row in zip((*names, ""), self.distance, strict=True)
        ]
        self.last_hop = self.distance if self.is_pickup else self.hop
        far_ends = range(self.far_ends)
        self.neighbours = [sorted(far_ends, key=self.distance[place].__getitem__) for place in far_ends]
        # On a large day, only tours that call nearby are worth trying for a platform. -1 stands for all.
        self.nearby = [
            sum(1 << other for other in near[:_NEARBY] if other < self.terminal)
            if place < self.terminal > 2 * _NEARBY
            else -1
            for place, near in enumerate(self.neighbours)
        ]
        self.price = [problem.call_price * (name in problem.platforms) for name in names]
        self.is_offshore = [name != field.terminal for name in names]
        self.least = [problem.least_landing(name) for name in names]
        self._set_pax()
        self._set_groups()
        self._set_rows()
        self._set_times()

    def mask(self, places: Iterable[str]) -> int:
        chosen = set(places)
        return sum(1 << index for index, name in enumerate(self.names) if name in chosen)

    def _is_last_resort(self, here: str, there: str) -> bool:
        problem, distant = self.problem, self.problem.field.distant
        comes_back = here in distant and there not in distant and not problem.has_distant_base
        return bool(here and there) and (comes_back or keeps_priority_waiting(problem, here, there))

    def _set_pax(self) -> None:
        problem, field = self.problem, self.problem.field
        pinned = {pin.place for pin in problem.day.pins}
        far_ends = [
            name if index != self.terminal else "" for index, name in enumerate(self.names[: self.far_ends])
        ]
        self.pax = [
            tuple(problem.pax_at.get(name, {}).get(base, 0) for base in problem.bases) for name in far_ends
        ]
        self.ashore = [problem.ashore.get(base, 0) for base in problem.bases]

        def left_price(place: str) -> int:
            weight = leaving_weight(problem, ("", place))
            return LEFT_PERSON + LEFT_WEIGHT * weight + LEFT_PINNED * (place in pinned)

        self.left_price = list(map(left_price, self.names[: self.far_ends]))
        # For each place without shelter: its pax whom no boat can take home.
        self.exposed = {
            index: sum(problem.demand[group] for group in problem.stranded if group[0] == name)
            for index, name in enumerate(far_ends)
            if self.is_pickup and name and not field.has_shelter(name)
        }

    def _set_groups(self) -> None:
        problem = self.problem
        self.distant = self.mask(problem.field.distant)
        self.areas = [self.mask(area) for area in problem.areas]
        self.overfull = [self.mask(area) for area in overfull_areas(problem)]
        self.together = [*map(self.mask, problem.pairs), *(a for a in self.areas if a not in self.overfull)]
        self.together_with = [[mask for mask in self.together if mask >> p & 1] for p in range(self.far_ends)]
        self.off_the_way = (
            self.mask(p for p in problem.platforms if not problem.on_the_way(p)) & ~self.distant
        )

    def _set_rows(self) -> None:
        problem, day = self.problem, self.problem.day
        self.calls_at = [
            self.mask(p for p in self.names if may_call(day, row.boat, p)) for row in problem.rows
        ]
        self.serves = [
            self.mask(p for p in self.names if may_serve(day, row.boat, p)) for row in problem.rows
        ]
        starts = [self.number[row.start] for row in problem.rows]
        ends = [self.number[row.end] if row.end else self.open for row in problem.rows]
        self.inner, self.outer = (ends, starts) if self.is_pickup else (starts, ends)
        self.kind = {row: like[0] for like in problem.like_rows for row in like}
        self.turns = [most_turns(problem, row) for row in problem.rows]
        self.idle_price = IDLE_BOAT * (problem.options.use_all_boats and not self.is_pickup)

    def _set_times(self) -> None:
        problem, day, rules = self.problem, self.problem.day, self.problem.rules
        boats, first = (
            [row.boat for row in problem.rows],
            min((row.departs for row in problem.rows), default=0),
        )
        self.timed = [bool(day.has_spells or row.next_start) for row in problem.rows]
        self.people_minutes = [
            [people_minutes(boat, people, rules) for people in range(3 * boat.seats + 1)] for boat in boats
        ]
        self.spells = [[day.open_spells(boat, name) for name in self.names] for boat in boats]
        self.closures = closures = [[day.closures_at(boat, name) for name in self.names] for boat in boats]
        # The ends of the closed spells that can hold a morning's pax, and the starts of a pickup's.
        last = day.pickup.deadline if day.pickup else END_OF_DATE
        self.reopens = [[[c.ends for c in own if c.ends > first] for own in row] for row in closures]
        self.shuts = [[[c.begins for c in own if c.begins < last] for own in row] for row in closures]
        self.counts_held = problem.has_closures and not (day.pickup and day.pickup.at_once)
        self.longest_wait_when_closed = min(
            rules.long_queue, END_OF_DATE if rules.max_wait is None else rules.max_wait
        )

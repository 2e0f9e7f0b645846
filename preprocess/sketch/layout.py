"""A problem as flat lists. Platforms are 0 to n - 1; then come the hub, the terminal and the open end."""

from domain.counting import like_rows, most_turns, overfull_areas
from domain.day import Window
from domain.goals import leaving_weight
from domain.problem import Problem, may_call, may_serve
from domain.timing import timeline

# Prices that put the goals in order: each outweighs any amount of the next.
IDLE_BOAT = 10**10
BENT_RULE = IDLE_BOAT * 10**3
SECOND_TRIP = BENT_RULE * 10**3
EXTRA_TRIP = SECOND_TRIP * 10**3
LEFT_WEIGHT = EXTRA_TRIP * 10**3
LEFT_PERSON = LEFT_WEIGHT * 10**12
LEFT_PINNED = LEFT_PERSON * 10**6


class Layout:
    def __init__(self, problem: Problem, margin: int = 0) -> None:
        """`margin` keeps that many minutes clear of each deadline, for queues."""
        day, field = problem.day, problem.field
        self.problem, self.margin = problem, margin
        self.names = names = (*problem.platforms, field.hub, field.terminal)
        self.hub = hub = len(problem.platforms)
        self.terminal, self.open = hub + 1, hub + 2
        self.distance = [[*(field.distances[a][b] for b in names), 0] for a in names]
        self.distance_to = [list(column) for column in zip(*self.distance, strict=True)]
        self.neighbours = [sorted(range(hub + 1), key=row.__getitem__) for row in self.distance[: hub + 1]]
        self.rank = [problem.rank(place) for place in problem.platforms]
        self.least = [*map(problem.least_landing, problem.platforms), 1, 1]
        self.windows = [day.windows.get(place, Window()) for place in names]
        self.closing = self.mask(set(day.windows) - {field.terminal})
        self.fixed_stays = [
            (times.starts, times.ends - times.starts, names.index(place))
            for trip in day.fixed_trips
            for place, times in zip(trip.places, timeline(trip, day.settings), strict=True)
            if place in names
            and place in day.windows
            and times.starts < min(times.ends, day.windows[place].closes)
        ]
        self.from_terminal = [problem.from_terminal(place) for place in names]
        self.from_hub = [problem.from_hub(place) for place in names]

        self.distant = self.mask(field.distant)
        self.areas = [self.mask(area) for area in problem.areas]
        overfull = [self.mask(area) for area in overfull_areas(problem)]
        self.together = [
            *map(self.mask, problem.pairs),
            *(area for area in self.areas if area not in overfull),
        ]
        self.overfull = overfull
        self.together_with = [[mask for mask in self.together if mask >> p & 1] for p in range(len(names))]
        off_the_way = {place for place in problem.platforms if not problem.on_the_way(place)}
        self.off_the_way = self.mask(off_the_way - field.distant)

        boats = [row.boat for row in problem.rows]
        self.serves = [self.mask({p for p in names if may_serve(day, boat, p)}) for boat in boats]
        self.calls_at_hub = [may_call(day, boat, field.hub) for boat in boats]
        self.call_cost = [boat.call_cost for boat in boats]
        self.kind = {row: like[0] for like in like_rows(problem) for row in like}
        self.turns = [most_turns(problem, row) for row in problem.rows]
        self.timed = [bool(day.windows or row.next_start) for row in problem.rows]
        self.idle_price = IDLE_BOAT * problem.options.use_all_boats

        pinned = {pin.place for pin in day.pins}
        self.left_price = [
            LEFT_PERSON + LEFT_WEIGHT * leaving_weight(problem, ("", place)) + LEFT_PINNED * (place in pinned)
            for place in names
        ]

    def mask(self, places: frozenset[str] | set[str] | tuple[str, ...]) -> int:
        return sum(1 << index for index, name in enumerate(self.names) if name in places)

"""Every route of a day, first as a set of calls, and then leg by leg."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from domain.goals import Goal, leaving_weight
from domain.network import OUTSIDE, Graph, Node, Role, arc_distance, arcs_along, base_served, layer_beyond
from domain.problem import Problem, may_serve
from domain.routes import Route
from domain.search import Budget
from preprocess.pricing.columns import Columns, ShapeTable
from preprocess.pricing.orders import Ints, Orders, least_over_supersets
from preprocess.pricing.shapes import NEVER, Shape, shapes_of

_MOST_OUTLINES = 3_000_000


class Catalogue:
    """The routes open to plans that keep `caps`, each of which is the least possible."""

    def __init__(
        self,
        problem: Problem,
        graph: Graph,
        caps: Mapping[Goal, int],
        unavoidable_bends: Sequence[tuple[str, ...]],
        any_order: bool,
        budget: Budget,
    ) -> None:
        """With `any_order` it also holds the routes that only a rule of time could make the best."""
        self.problem, self.caps, self.any_order = problem, caps, any_order
        self._graph, self._budget = graph, budget
        self.shapes = [
            shape
            for rows in problem.like_rows
            for turn in (0, 1)
            if (rows[0], turn) in graph
            for shape in shapes_of(problem, rows, not turn, graph[rows[0], turn])
            if self._may_be_sailed(shape)
        ]
        self.shapes += [
            replace(shape, is_crew_trip=True) for shape in self.shapes if _suits_the_crew(problem, shape)
        ]
        self.most_left = caps[Goal.LEFT] - problem.stranded_pax
        self.may_be_left = leavable(problem, caps)
        self.table = ShapeTable(problem, self.shapes)
        self.keeps_house_rules = caps.get(Goal.BENT) == len(unavoidable_bends)
        whole = (*problem.pairs, *problem.areas) if self.keeps_house_rules else ()
        self.kept_together = [self.table.mask(places) for places in whole if places not in unavoidable_bends]
        self.is_too_large = len(self.shapes) << len(problem.platforms) > _MOST_OUTLINES
        self.has_large_boat = any(shape.boat.seats > self.table.boatload for shape in self.shapes)
        self._orders = Orders(len(problem.platforms), budget)

    def _may_be_sailed(self, shape: Shape) -> bool:
        row = self.problem.rows[shape.rows[0]]
        if self.caps[Goal.TRIPS]:
            return True
        return (
            row.end in (None, shape.end)
            if self.problem.is_pickup
            else row.crew_boat or not shape.returns_empty
        )

    def outlines(self) -> Columns:
        """One column for each shape and set of calls: as short as its best route, and as able as all."""
        orders, parts = self._orders, []
        allowed = {rows: self._allowed_sets(rows) for rows in self.problem.like_rows}
        for index, shape in enumerate(self.shapes):
            cost = orders.miles(shape.legs)
            sets = orders.masks[(cost < NEVER) & allowed[shape.rows]]
            sets = sets[sets == 0] if shape.is_crew_trip else sets
            legs = np.zeros((len(sets), self.table.width), dtype=np.int64)
            legs[:, : len(shape.legs)] = sets[:, None]
            cost = shape.fixed_cost + cost[sets] + self._price_of_a_call(shape) * orders.sizes[sets]
            parts.append(Columns(self.table, np.full(len(sets), index), legs, cost))
        return Columns.joined(parts)

    def divided(self, columns: Columns, leeway: Ints, most: int) -> tuple[Columns, Ints] | None:
        """Tell apart the outermost leg not yet decided, within each column's `leeway` on cost.

        Also gives the column that each new one comes from. None if there would be more than `most`.
        """
        parts, origins = [columns[np.arange(0)]], [np.arange(0)]
        for index in np.unique(columns.shape).tolist():
            origin = np.flatnonzero(columns.shape == index)
            if (leg := len(self.shapes[index].legs) - 1 - columns.decided) < 1:
                parts.append(columns[origin])
            elif found := self._divide(columns[origin], leg, leeway[origin], most - sum(map(len, parts))):
                parts.append(found[0])
                origin = origin[found[1]]
            else:
                return None
            origins.append(origin)
        return replace(Columns.joined(parts), decided=columns.decided + 1), np.concatenate(origins)

    def _divide(self, columns: Columns, leg: int, leeway: Ints, most: int) -> tuple[Columns, Ints] | None:
        """Put each platform in turn before the leg, on it, or both, while the route stays in its leeway."""
        orders, problem, shape = self._orders, self.problem, self.shapes[columns.shape[0]]
        calls = self._price_of_a_call(shape) * orders.sizes
        earlier, own = (orders.miles(legs) + calls for legs in (shape.legs[:leg], shape.legs[leg : leg + 1]))
        least_earlier, least_own = least_over_supersets(earlier), least_over_supersets(own)
        shared = columns.legs[:, 0]
        together = (orders.miles(shape.legs[: leg + 1]) + calls)[shared]
        limit = together + leeway
        origin = np.arange(len(columns))
        before, after = np.zeros_like(origin), np.zeros_like(origin)
        # The farthest platforms go first, as they rule out the most.
        for position in np.argsort(
            -least_own[1 << np.arange(len(problem.platforms))], kind="stable"
        ).tolist():
            self._budget.check()
            here = shared[origin] >> position & 1 != 0
            choices = list(self._choices(shape, leg, position))
            before = np.concatenate([before[~here], *(before[here] | first for first, _ in choices)])
            after = np.concatenate([after[~here], *(after[here] | second for _, second in choices)])
            origin = np.concatenate([origin[~here], *[origin[here]] * len(choices)])
            within = least_earlier[before] + least_own[after] <= limit[origin]
            before, after, origin = before[within], after[within], origin[within]
            if len(origin) > 2 * most:
                return None
        legs = columns.legs[origin]
        legs[:, :leg], legs[:, leg] = before[:, None], after
        legal = (earlier[before] + own[after] <= limit[origin]) & self._is_legal(legs[:, leg - 1 :])
        cost = columns.cost[origin] - together[origin] + earlier[before] + own[after]
        return Columns(self.table, columns.shape[origin], legs, cost)[legal], origin[legal]

    def _choices(self, shape: Shape, leg: int, position: int) -> Iterator[tuple[int, int]]:
        problem, bit = self.problem, 1 << position
        place = problem.platforms[position]
        has_later_pax = any(later.base in problem.pax_at[place] for later in shape.legs[1 : leg + 1])
        yield bit, 0
        if has_later_pax or not problem.two_rounds or place in problem.field.distant:
            yield 0, bit
        # Without pax who join later, two calls are never as cheap as the first alone.
        if (has_later_pax or self.any_order) and not problem.is_pickup:
            yield bit, bit

    def _is_legal(self, legs: Ints) -> NDArray[np.bool_]:
        """Of columns with these legs, each told apart from the others."""
        problem, legal = self.problem, np.ones(len(legs), dtype=bool)
        if problem.rules.max_calls is not None:
            legal &= self._orders.sizes[legs].sum(axis=1) <= problem.rules.max_calls
        if problem.two_rounds:
            distant = self.table.mask(problem.field.distant)
            legal &= (legs[:, 1] & distant == 0) | (legs[:, 1] & ~distant == 0)
        return legal

    def _price_of_a_call(self, shape: Shape) -> int:
        return self.problem.call_price + shape.boat.call_cost

    def _allowed_sets(self, rows: tuple[int, ...]) -> NDArray[np.bool_]:
        problem, mask, sets = self.problem, self.table.mask, self._orders.masks
        boat, distant = problem.rows[rows[0]].boat, mask(problem.field.distant)
        allowed: NDArray[np.bool_] = (
            sets & mask(p for p in problem.platforms if not may_serve(problem.day, boat, p)) == 0
        )
        if problem.rules.max_calls is not None:
            allowed &= self._orders.sizes <= problem.rules.max_calls
        if problem.two_rounds:
            off_the_way = mask(p for p in problem.platforms if not problem.on_the_way(p)) & ~distant
            allowed &= (sets & distant == 0) | (sets & off_the_way == 0)
        for together in self.kept_together:
            if not together & mask(self.may_be_left):
                allowed &= (sets & together == 0) | (sets & together == together)
        if self.keeps_house_rules and problem.areas:
            allowed &= np.sum([sets & mask(area) != 0 for area in problem.areas], axis=0) <= 1
        return allowed

    def route(self, columns: Columns, index: int) -> Route:
        """A column whose legs are all told apart, in a shortest order."""
        problem, shape = self.problem, self.shapes[columns.shape[index]]
        orders = [
            self._orders.shortest(*leg) for leg in zip(shape.legs, columns.legs[index].tolist(), strict=False)
        ]

        def path(chosen: list[list[int]]) -> tuple[Node, ...]:
            nodes, legs = [], iter(chosen)
            for anchor in shape.anchors:
                order = next(legs) if base_served(problem, anchor) else []
                layer = layer_beyond(problem, anchor)
                nodes += [anchor, *(Node(Role.CALL, problem.platforms[at], layer) for at in order)]
            return tuple(nodes[::-1] if problem.is_pickup else nodes)

        firsts = [own[0] for own in orders]
        nodes = path(firsts)
        if self.any_order:
            own = {OUTSIDE, *nodes}
            arcs = frozenset(
                arc for arc in self._graph[shape.rows[0], not shape.first] if own.issuperset(arc)
            )
        else:
            others = (
                [*firsts[:n], order, *firsts[n + 1 :]] for n, own in enumerate(orders) for order in own[1:]
            )
            arcs = arcs_along(nodes).union(*(arcs_along(path(chosen)) for chosen in others))
        return Route(
            shape.rows, shape.first, nodes, arcs, sum(arc_distance(problem, arc) for arc in pairwise(nodes))
        )


def _suits_the_crew(problem: Problem, shape: Shape) -> bool:
    terminal, hub = problem.field.terminal, problem.field.hub
    places = tuple(node.place for node in shape.anchors)
    return shape.first and problem.rows[shape.rows[0]].crew_boat and places == (terminal, hub, terminal)


def leavable(problem: Problem, caps: Mapping[Goal, int]) -> list[str]:
    """The far ends whose pax a plan that keeps these caps may leave behind."""
    if caps[Goal.LEFT] == problem.stranded_pax:
        return []
    weight = caps.get(Goal.LEFT_PRIORITY, 0)
    return [
        place
        for place, by_base in problem.pax_at.items()
        if any(leaving_weight(problem, problem.group(place, base)) <= weight for base in by_base)
    ]

"""The partition's variables, constraints and objectives."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence, Set
from typing import TypeAlias

from ortools.sat.python import cp_model

from cp.engine import Solution
from domain.rules import ScoreWeights
from domain.units import ticks
from domain.v4 import Candidate, Limits, Loading, Pool

Assignment: TypeAlias = tuple[tuple[Candidate, int], ...]  # in pool order, each with its hub-bound pax
Columns: TypeAlias = Sequence[tuple[Candidate, range]]
_EXACT = 2**30  # objectives stay well below the size at which a bound in floating point blurs


class Partition:
    """Each column is a candidate, with the numbers of hub-bound pax that it may take."""

    def __init__(self, pool: Pool, limits: Limits, columns: Columns) -> None:
        self.pool, self.limits, self.columns = pool, limits, columns
        self.model = model = cp_model.CpModel()
        self.chosen = [model.new_bool_var("") for _ in columns]
        self.hub_bound = [model.new_int_var(0, pool.hub_bound, "") for _ in pool.rows]
        self.left = model.new_int_var(0, pool.hub_bound, "left")
        self.of_boat: list[list[int]] = [[] for _ in pool.rows]
        self.of_package: list[list[int]] = [[] for _ in pool.packages]
        for index, (candidate, _) in enumerate(columns):
            self.of_boat[candidate.boat].append(index)
            for package in candidate.packages:
                self.of_package[package].append(index)
        for constraint in CONSTRAINTS:
            constraint(self)

    def total(self, value: Callable[[Candidate, range], int], boat: int | None = None) -> cp_model.LinearExpr:
        """The sum of `value` over the chosen columns, of one boat or of all."""
        indices = range(len(self.columns)) if boat is None else self.of_boat[boat]
        values = [value(*self.columns[index]) for index in indices]
        return cp_model.LinearExpr.weighted_sum([self.chosen[index] for index in indices], values)

    def assignment(self, solution: Solution) -> Assignment:
        picked = [self.columns[i][0] for boat in self.of_boat for i in boat if solution[self.chosen[i]]]
        return tuple((candidate, solution[self.hub_bound[candidate.boat]]) for candidate in picked)


def each_package_travels_once(partition: Partition) -> None:
    """Every package is on exactly one boat."""
    for columns in partition.of_package:
        partition.model.add_exactly_one(partition.chosen[index] for index in columns)


def each_boat_sails_once(partition: Partition) -> None:
    """A boat sails at most one route, and exactly one where all boats must sail."""
    add = partition.model.add_exactly_one if partition.limits.all_boats else partition.model.add_at_most_one
    for columns in partition.of_boat:
        add([partition.chosen[index] for index in columns])


def few_boats_go_far(partition: Partition) -> None:
    """No more boats go to a distant cluster than the attempt allows."""
    if partition.limits.distant_boats is not None:
        partition.model.add(partition.total(lambda c, _: c.distant) <= partition.limits.distant_boats)


def hub_bound_pax_suit_the_route(partition: Partition) -> None:
    """Hub-bound pax ride only on a route that calls at the hub, and a call made for them has some."""
    for boat, aboard in enumerate(partition.hub_bound):
        partition.model.add(aboard >= partition.total(lambda _, takes: takes[0], boat))
        partition.model.add(aboard <= partition.total(lambda _, takes: takes[-1], boat))


def hub_bound_pax_fill_boats_in_order(partition: Partition) -> None:
    """A boat sails with an empty seat only if no hub-bound pax is still waiting."""
    model, everyone = partition.model, partition.pool.hub_bound
    for boat, aboard in enumerate(partition.hub_bound):
        waiting = everyone - sum(partition.hub_bound[: boat + 1])
        has_empty_seat = model.new_bool_var("")
        seats = partition.pool.rows[boat].boat.seats
        model.add(partition.total(lambda c, _: c.room, boat) - aboard <= seats * has_empty_seat)
        model.add(waiting <= everyone * (1 - has_empty_seat))
        # Implied, but it tightens the linear relaxation.
        model.add(partition.total(lambda c, takes: takes[-1] < c.room, boat) <= has_empty_seat)


def hub_bound_pax_are_carried(partition: Partition) -> None:
    """Each hub-bound pax is aboard or is left, and is left only where the attempt allows it."""
    partition.model.add(sum(partition.hub_bound) + partition.left == partition.pool.hub_bound)
    if partition.limits.all_hub_bound:
        partition.model.add(partition.left == 0)


CONSTRAINTS = (
    each_package_travels_once,
    each_boat_sails_once,
    few_boats_go_far,
    hub_bound_pax_suit_the_route,
    hub_bound_pax_fill_boats_in_order,
    hub_bound_pax_are_carried,
)


def uses_another_set(partition: Partition, known: Set[tuple[int, ...]]) -> cp_model.IntVar:
    """May be true only if some boat takes a set of packages that is not among these."""
    another = partition.model.new_bool_var("")
    partition.model.add(another <= partition.total(lambda candidate, _: candidate.packages not in known))
    return another


def miles(partition: Partition) -> cp_model.LinearExpr:
    return partition.total(lambda candidate, _: candidate.distance)


def secondary(
    partition: Partition, loadings: Sequence[Loading], weights: ScoreWeights
) -> cp_model.LinearExpr:
    """`domain.score.secondary_score`, for a partition whose columns are these loadings."""
    model = partition.model
    further_hub_calls = model.new_int_var(0, len(partition.pool.rows), "")
    model.add_max_equality(further_hub_calls, [0, partition.total(lambda c, _: c.via_hub) - 1])
    return (
        cp_model.LinearExpr.weighted_sum(partition.chosen, [loading.score for loading in loadings])
        + ticks(weights.hub_consolidation) * further_hub_calls
        + ticks(weights.priority_mix) * sum(_priority_mixes(partition, loadings))
    )


def _priority_mixes(partition: Partition, loadings: Sequence[Loading]) -> Iterator[cp_model.IntVar]:
    """For each size, how many lower-priority groups ride apart though a priority-1 boat has room."""
    model, most = partition.model, sum(map(len, partition.pool.packages))
    riding = defaultdict(list)
    for chosen, loading in zip(partition.chosen, loadings, strict=True):
        for size in loading.groups:
            riding[size].append(chosen)
    for size, groups in riding.items():
        roomy = [
            chosen
            for chosen, loading in zip(partition.chosen, loadings, strict=True)
            if loading.spare is not None and loading.spare >= size
        ]
        if roomy:
            fits, charged = model.new_bool_var(""), model.new_int_var(0, most, "")
            model.add_max_equality(fits, roomy)
            model.add(charged == cp_model.LinearExpr.sum(groups)).only_enforce_if(fits)
            model.add(charged == 0).only_enforce_if(~fits)
            yield charged


def listed_order(partition: Partition) -> Iterator[cp_model.LinearExpr]:
    """The packages' boats as the digits of a number, first package highest, a few digits at a time."""
    base, count = max(2, len(partition.pool.rows)), len(partition.pool.packages)
    width = max(digits for digits in range(1, _EXACT.bit_length()) if base**digits <= _EXACT)
    for start in range(0, count, width):
        run = range(start, min(count, start + width))
        worth = {package: base ** (run[-1] - package) for package in run}
        values = [c.boat * sum(worth.get(package, 0) for package in c.packages) for c, _ in partition.columns]
        yield cp_model.LinearExpr.weighted_sum(partition.chosen, values)

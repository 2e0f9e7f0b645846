"""The sets of packages that one boat might take."""

from domain.day import Day
from domain.search import Budget
from domain.v4 import Limits, Package, Pool
from preprocess.v4.effort import TooLarge

_MOST_PRICES = 200_000  # sets times boats; this bounds the memory


def is_distant(package: Package, day: Day) -> bool:
    return any(stop.place in day.field.distant for stop in package)


def package_sets(pool: Pool, limits: Limits, day: Day, budget: Budget) -> list[tuple[int, ...]]:
    """Those that fit some boat, leave a load that the others have seats for, and respect the limits."""
    seats = sorted((row.boat.seats for row in pool.rows), reverse=True)
    loads = [
        (sum(stop.from_terminal for stop in package), sum(stop.from_hub for stop in package))
        for package in pool.packages
    ]
    most = len(loads) - (len(seats) - 1 if limits.all_boats else 0)
    others = sum(seats[:-1])
    # A partial set is its members, and the pax from each origin that it has taken and passed over.
    partial: list[tuple[tuple[int, ...], int, int, int, int]] = [((), 0, 0, 0, 0)]
    first_distant: int | None = None
    for index, (terminal, hub) in enumerate(loads):
        # With one boat allowed there, the distant packages all follow the first of them.
        follows: int | None = None
        if limits.distant_boats == 1 and is_distant(pool.packages[index], day):
            follows, first_distant = first_distant, index if first_distant is None else first_distant
        grown = []
        for members, taken, taken_hub, passed, passed_hub in partial:
            budget.check()
            joined = None if follows is None else follows in members
            if joined is not True and max(passed + terminal, passed_hub + hub) <= others:
                grown.append((members, taken, taken_hub, passed + terminal, passed_hub + hub))
            fits = max(taken + terminal, taken_hub + hub) <= seats[0] and len(members) < most
            if joined is not False and fits:
                grown.append(((*members, index), taken + terminal, taken_hub + hub, passed, passed_hub))
        partial = grown
        if len(partial) * len(seats) > _MOST_PRICES:
            raise TooLarge
    return [members for members, *_ in partial if members]

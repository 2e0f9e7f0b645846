"""How pricing gives up."""

from domain.search import Budget


class OutOfReach(Exception):
    """The time is spent, or the day has more sets of packages than memory should hold."""


def check(budget: Budget) -> None:
    if budget.spent:
        raise OutOfReach

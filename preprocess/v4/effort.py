"""How pricing gives up."""

from domain.search import Budget


class OutOfTime(Exception):
    """The budget is spent."""


class TooLarge(Exception):
    """The day has more sets of packages, or longer routes, than memory should hold."""


def check(budget: Budget) -> None:
    if budget.spent:
        raise OutOfTime

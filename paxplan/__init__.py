"""Plans the boats that take offshore workers to their platforms. `docs/api.md` shows the way."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "Day",
    "InputError",
    "Options",
    "Plan",
    "Report",
    "Result",
    "Whereabouts",
    "adjust",
    "check",
    "pickup_day",
    "plan_text",
    "read_day",
    "read_plan",
    "replan",
    "solve",
    "solve_moves",
    "whereabouts",
]

if TYPE_CHECKING:
    from paxplan.api import (
        Day,
        InputError,
        Options,
        Plan,
        Report,
        Result,
        Whereabouts,
        adjust,
        check,
        pickup_day,
        plan_text,
        read_day,
        read_plan,
        replan,
        solve,
        solve_moves,
        whereabouts,
    )
else:
    # Loaded on first use, so that the command's help does not wait for the planner.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module("paxplan.api"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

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
    "SeatedList",
    "Whereabouts",
    "adjust",
    "check",
    "pickup_day",
    "plan_text",
    "read_day",
    "read_plan",
    "replan",
    "seat_list",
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
    from paxplan.seating import SeatedList, seat_list
else:
    # Loaded on first use, so that the command's help does not wait for the planner.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = "paxplan.seating" if name in ("SeatedList", "seat_list") else "paxplan.api"
        return getattr(import_module(module), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

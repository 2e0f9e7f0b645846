"""The public API: read a day, adjust it, solve it, check a plan, go on to the pickup, and plan again."""

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TypeAlias

from domain.day import Day
from domain.plan import Plan
from domain.replay import replay
from domain.result import Report, Result
from domain.search import Options
from domain.text import InputError
from domain.whereabouts import Whereabouts
from paxplan.replanning import replan
from paxplan.whole_date import check, solve, solve_moves
from postprocess.writers.plan_text import plan_text
from preprocess import pickup, readers
from preprocess.adjust import adjust
from preprocess.settings import load_settings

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

_Path: TypeAlias = str | PathLike[str]


def read_day(
    path: _Path,
    *,
    field: _Path | None = None,
    config: _Path | None = None,
    boats: Sequence[str] = (),
    date: str | None = None,
    tide: _Path | None = None,
) -> Day:
    """Read a workbook, a JSON day or a CSV of demand.

    `field` is a folder of the operators' field files, `config` a settings file, and each of `boats`
    a name and a departure time, as for `--boat`. `date` and `tide` are `--date` and `--tide`.
    """
    settings = load_settings(None if field is None else Path(field), None if config is None else Path(config))
    day = readers.read_day(Path(path), settings, (boats,) if isinstance(boats, str) else boats)
    return adjust(day, date=date, tide=tide)


def read_plan(path: _Path, day: Day) -> Plan:
    """Read a plan's text, typed by hand or not. Lines that match the day's fixed routes are fixed."""
    return readers.read_plan(Path(path), day)


def pickup_day(day: Day, plan: Plan, homes: Sequence[str] = ()) -> Day:
    """The pickup that follows a morning's day and plan. Its `notes` say what had to be assumed.

    Pax who boarded at one of `homes` are taken back there too, as for `--home`.
    """
    timed = plan if day.pickup else replace(check(day, plan).plan, notes=plan.notes)
    return pickup.pickup_day(day, timed, (homes,) if isinstance(homes, str) else homes)


def whereabouts(day: Day, plan: Plan, pickup_plan: Plan | None = None) -> Whereabouts:
    """Where everyone is at each minute. `day` and `plan` are the morning's, or those of a pickup alone."""
    return replay(day, check(day, plan).plan, pickup_plan)

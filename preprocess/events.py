"""What the dispatcher says has happened at sea, from the texts of `replan`'s flags."""

from collections.abc import Sequence
from typing import NamedTuple

from domain.day import Day
from domain.names import excerpt, tidy
from domain.plan import Plan
from domain.text import InputError, Template, Where
from domain.timing import timeline
from domain.units import MINUTES_PER_DAY, clock
from preprocess.readers import cells, lookup, messages
from preprocess.readers.pickup_times import read_start
from preprocess.readers.problems import Problems

BEFORE_THE_LAST = Template(
    "replan_before_the_last",
    "this plan was already made again at {last}, and what had begun by then is a fact. Give a time from "
    "{last} on, or start from the plan before it.",
    "este plano já foi refeito às {last}, e o que tinha começado até então é fato. Informe um horário a "
    "partir das {last}, ou parta do plano anterior.",
)


class Events(NamedTuple):
    now: int
    broken: list[str]  # by whole name
    at: dict[str, str]


def read_events(day: Day, plan: Plan, now: int | str, without: Sequence[str], at: Sequence[str]) -> Events:
    """A boat that the day lists as unavailable, and that has a line in the plan, has broken down too."""
    problems, minute = Problems(), 0
    boats = (*(row.boat for row in day.rows), *day.unavailable, *(trip.boat for trip in plan.trips))
    with problems.at(Where(cell=f"--now {excerpt(clock(now) if isinstance(now, int) else now)}")):
        minute = now if isinstance(now, int) else _minute(now, day, plan)
        if plan.replanned and minute < plan.replanned.now:
            raise InputError(BEFORE_THE_LAST(last=clock(plan.replanned.now)))
    available = {row.boat.name for row in day.rows}
    broken = [trip.boat.name for trip in plan.trips if trip.boat.name not in available]
    for text in _texts(without):
        with problems.at(Where(cell=f"--without {excerpt(text)}")):
            broken.append(lookup.known_boat(text, boats, day.settings.fleet).name)
    places: dict[str, str] = {}
    for text in _texts(at):
        with problems.at(Where(cell=f"--at {excerpt(text)}")):
            name, _, value = tidy(text).rpartition("=")
            if not name or cells.is_blank(value):
                raise InputError(messages.BAD_FLAG(form=messages.BOAT_PLACE_FORM()))
            boat = lookup.known_boat(name, boats, day.settings.fleet).name
            if places.setdefault(boat, place := lookup.place_named(value, day.field)) != place:
                raise InputError(messages.BOAT_PLACE_TWICE(boat=boat))
    problems.raise_any()
    return Events(minute, list(dict.fromkeys(broken)), places)


def _minute(text: str, day: Day, plan: Plan) -> int:
    """In a pickup that runs past midnight, the small hours are the next day's."""
    minute = read_start(text, day.settings.pickup)
    if minute is None:
        raise InputError(messages.BAD_TIME(value=""))
    ends = max((timeline(trip, day.settings)[-1].ends for trip in plan.trips), default=0)
    return minute + MINUTES_PER_DAY if ends > MINUTES_PER_DAY and minute < cells.NIGHT_ENDS else minute


def _texts(given: Sequence[str]) -> Sequence[str]:
    return (given,) if isinstance(given, str) else given

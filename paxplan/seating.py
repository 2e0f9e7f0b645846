"""Names on the trips of a date's plans, for the command, the page and the API."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from domain.people import NameList, Seating
from domain.plan import Plan, Trip
from domain.result import Report
from domain.rules import Settings
from domain.text import InputError, Template, Where
from paxplan.whole_date import check
from postprocess.seating.rides import seats_of
from postprocess.seating.seater import Bookings, seat
from postprocess.seating.tickets import Tally, tally
from postprocess.writers.filled_list import filled_list
from preprocess.readers import day_from_plan, read_plan_alone
from preprocess.readers.names import read_list
from preprocess.settings import load_settings

PLAN_TWICE = Template(
    "seat_plan_twice",
    "{boat} has this trip in an earlier plan too, so its seats would be given twice. Name each plan once.",
    "{boat} tem esta viagem também em um plano anterior, e os lugares seriam dados duas vezes. Informe cada "
    "plano uma vez só.",
)


@dataclass(frozen=True)
class SeatedList:
    """A list of names, its file, and the seats that it was given."""

    seating: Seating
    settings: Settings
    content: bytes
    file: str
    reports: tuple[Report, ...]  # on the plans: the morning's, the pickup's, or both
    returns: bool = False
    afresh: bool = False

    @property
    def tally(self) -> Tally:
        return tally(self.seating, returns=self.returns)

    def workbook(self) -> bytes:
        """The filled copy of the list."""
        return filled_list(self.seating, self.content, self.file, returns=self.returns, clear=self.afresh)

    def lists_html(self) -> str:
        """The printable lists, by trip and by platform."""
        from postprocess.writers.name_lists import lists_html  # templates are slow to load

        return lists_html(self.seating, self.settings)


def seat_list(
    names: str | PathLike[str],
    plans: Sequence[str | PathLike[str]],
    *,
    returns: bool = False,
    afresh: bool = False,
    homes: Sequence[str] = (),
    settings: Settings | None = None,
) -> SeatedList:
    """Seat the list in the file `names` on plans of one date, each a plan's text or a programme.

    `returns` fills the pickup's rows too, `afresh` ignores what the rows came filled with, and `homes` are
    places that are known to be origins.
    """
    from preprocess.readers.lookup import place_named

    settings = settings or load_settings()
    origins = [place_named(home, settings.field) for home in homes]
    listed, content = read_list(Path(names), settings, origins)
    morning, pickup = _reports([Path(plan) for plan in plans], settings)
    seating = seat_on(listed, morning, pickup, settings, keep_filled=not afresh)
    reports = tuple(report for report in (morning, pickup) if report)
    return SeatedList(seating, settings, content, str(names), reports, returns, afresh)


def seat_on(
    names: NameList,
    morning: Report | None,
    pickup: Report | None,
    settings: Settings,
    *,
    pins: Bookings | None = None,
    before: Bookings | None = None,
    keep_filled: bool = True,
) -> Seating:
    rides, halves = seats_of(morning, pickup), (morning is not None, pickup is not None)
    return seat(names, rides, settings.field, *halves, pins=pins, before=before, keep_filled=keep_filled)


def _reports(paths: Sequence[Path], settings: Settings) -> tuple[Report | None, Report | None]:
    """The morning's and the pickup's. Several plans of one kind are its parts."""
    plans: dict[bool, Plan] = {}
    for path in paths:
        plan = read_plan_alone(path, settings)
        is_pickup = bool(day_from_plan(plan, settings).pickup)
        if earlier := plans.get(is_pickup):
            lines = {(trip.boat.name, trip.departs) for trip in earlier.trips}
            if twice := next((it for it in plan.trips if (it.boat.name, it.departs) in lines), None):
                raise InputError(PLAN_TWICE(boat=twice.boat.name).at(Where(str(path))))
            trips = tuple(sorted((*earlier.trips, *plan.trips), key=lambda trip: trip.departs))
            plan = Plan(trips, (*earlier.notes, *plan.notes), earlier.replanned or plan.replanned)
        plans[is_pickup] = plan
    morning = _judged(_with_shift_routes(plans[False], settings), settings) if False in plans else None
    return morning, _judged(plans[True], settings) if True in plans else None


def _with_shift_routes(plan: Plan, settings: Settings) -> Plan:
    """With no day to say which routes are fixed, those of the evening are, and those that sail from
    offshore before the first boat leaves the terminal."""
    first = min((it.departs for it in plan.trips if it.places[0] == settings.field.terminal), default=0)

    def is_fixed(trip: Trip) -> bool:
        return not trip.move and not first <= trip.departs <= settings.rules.night_shift_after

    return replace(plan, trips=tuple(replace(it, fixed=it.fixed or is_fixed(it)) for it in plan.trips))


def _judged(plan: Plan, settings: Settings) -> Report:
    """Against the day that the plan itself implies, which gives it its queues."""
    day = day_from_plan(plan, settings)
    fixed = {(trip.boat.name, trip.departs): trip for trip in day.fixed_trips}
    return check(
        day, replace(plan, trips=tuple(fixed.get((it.boat.name, it.departs), it) for it in plan.trips))
    )

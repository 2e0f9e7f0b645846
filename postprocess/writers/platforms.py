"""The list by platform: at what time to have how many people ready, and for which boat."""

from collections import defaultdict
from dataclasses import dataclass

from domain.plan import Trip
from domain.result import Report, Result
from domain.units import wall_clock
from postprocess.writers.alerts import alerts_of
from postprocess.writers.answer import whereabouts
from postprocess.writers.stops import Stop, stops_of
from postprocess.writers.wording import as_paragraphs, deadline_text, sentence


@dataclass(frozen=True)
class Boarding:
    """People must be ready when the boat is alongside."""

    stop: Stop
    trip: Trip

    @property
    def boat(self) -> str:
        return self.trip.boat.name + (" (rota fixa)" if self.trip.fixed else "")


@dataclass(frozen=True)
class Muster:
    place: str
    boardings: list[Boarding]  # by time
    left: str  # in a pickup: a sentence on those of this place who do not get home


def musters(report: Report) -> list[Muster]:
    """Each offshore place where someone boards or is left. Those with pax left lead, then the earliest."""
    day = report.day
    boardings: defaultdict[str, list[Boarding]] = defaultdict(list)
    every = [Boarding(stop, trip) for trip in report.plan.trips for stop in stops_of(trip, day.settings)]
    for boarding in sorted(every, key=lambda boarding: boarding.stop.alongside):
        if boarding.stop.call.boarding and boarding.stop.place != day.field.terminal:
            boardings[boarding.stop.place].append(boarding)
    left = {place: sentence(line) for place, line in whereabouts(report).items()} if day.pickup else {}
    places = dict.fromkeys((*left, *boardings))
    return [Muster(place, boardings[place], left.get(place, "")) for place in places]


def platform_list(result: Result) -> str:
    """Plain text, in which each platform's paragraph can be sent by itself."""
    day, alerts = result.report.day, alerts_of(result)
    title = ["EMBARQUES POR PLATAFORMA", *([deadline_text(day.pickup)] if day.pickup else [])]
    places = [_paragraph(muster) for muster in musters(result.report)] or [["Ninguém embarca no mar."]]
    return as_paragraphs([title, *alerts.alarm_paragraphs(), *places, alerts.reminder()])


def _paragraph(muster: Muster) -> list[str]:
    lines = [
        f"{wall_clock(it.stop.alongside)} {it.boat}: {it.stop.call.boarding} pax prontos ({it.stop.boards})"
        for it in muster.boardings
    ]
    return [muster.place, *lines, *([f"ATENÇÃO: {muster.left}"] if muster.left else [])]

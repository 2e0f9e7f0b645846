"""The list by platform: at what time to have how many people ready, and for which boat."""

from collections import defaultdict
from dataclasses import dataclass

from domain.plan import Trip
from domain.result import Report, Result
from domain.units import wall_clock
from postprocess.writers.alerts import alerts_of, left_at
from postprocess.writers.answer import whereabouts
from postprocess.writers.stops import Stop, calls_begun, stops_of
from postprocess.writers.wording import as_paragraphs, edition_of, heading, remarks_of


@dataclass(frozen=True)
class Boarding:
    """People must be ready when the boat is alongside."""

    stop: Stop
    trip: Trip
    past: bool = False  # it had begun when the plan was made again

    @property
    def boat(self) -> str:
        return self.trip.boat.name + (" (rota fixa)" if self.trip.fixed else " (movimento)" * self.trip.move)


@dataclass(frozen=True)
class Muster:
    place: str
    boardings: list[Boarding]  # by time
    left: str  # a sentence on those of this place who do not get home, or whose move nobody makes


def musters(report: Report) -> list[Muster]:
    """Each place where someone boards or is left; the terminal, only for a move.

    Those with pax left lead, then the earliest.
    """
    day = report.day
    boardings: defaultdict[str, list[Boarding]] = defaultdict(list)
    every = [
        Boarding(stop, trip, index < calls_begun(trip, report))
        for trip in report.plan.trips
        for index, stop in enumerate(stops_of(trip, day.settings))
    ]
    for boarding in sorted(every, key=lambda boarding: boarding.stop.alongside):
        if boarding.stop.call.boarding and (boarding.stop.place != day.field.terminal or boarding.trip.move):
            boardings[boarding.stop.place].append(boarding)
    waiting = whereabouts(report) if day.pickup else [move.origin for move in report.missed_moves]
    left = {place: "; ".join(left_at(report, place)) for place in waiting}
    places = dict.fromkeys((*left, *boardings))
    return [Muster(place, boardings[place], left.get(place, "")) for place in places]


def platform_list(result: Result) -> str:
    """Plain text, in which each platform's paragraph can be sent by itself."""
    report, alerts = result.report, alerts_of(result)
    name = "EMBARQUES POR PLATAFORMA"
    title = [name, heading(result, "")] if report.day.pickup else [heading(result, name)]
    # A paragraph is sent by itself, so each says which list it is from.
    edition = edition_of(result)
    places = list(filter(None, (_paragraph(muster, edition) for muster in musters(report))))
    blocks = places or [["Ninguém embarca no mar."]]
    return as_paragraphs([title, *alerts.alarm_paragraphs(), *blocks, alerts.reminder()])


def _paragraph(muster: Muster, edition: str) -> list[str]:
    lines = []
    for it in (boarding for boarding in muster.boardings if not boarding.past):
        ready = f"{it.stop.call.boarding} pax pronto{'s' * (it.stop.call.boarding > 1)}"
        lines += [
            f"{wall_clock(it.stop.alongside)} {it.boat}: {ready} ({it.stop.boards})",
            *remarks_of(it.trip),
        ]
    lines += [f"ATENÇÃO: {muster.left}"] if muster.left else []
    return [muster.place + (edition and f" ({edition})"), *lines] if lines else []

"""The tide and the closed spells, as the documents tell them. With neither, there is nothing to tell."""

from domain.day import Day
from domain.fleet import Boat
from domain.result import Report
from domain.spells import END_OF_DATE, Closure, LowWater
from domain.timing import timeline
from domain.units import wall_clock
from postprocess.writers.wording import decimal


def low_waters(report: Report) -> list[LowWater]:
    """Those that bear on this plan: from its first boat until the pickup, or its own last, is over."""
    day = report.day
    starts = (*map(day.free_from, day.rows), *(trip.departs for trip in report.plan.trips))
    ends = (timeline(trip, day.settings)[-1].ends for trip in report.plan.trips)
    first, last = min(starts, default=0), max([(day.pickup or day.settings.pickup).deadline, *ends])
    return [low for low in day.tide.low_waters if first < low.ends and low.begins < last] if day.tide else []


def minds_the_tide(day: Day, boat: Boat) -> bool:
    return any(closure.tide for place in day.field.places for closure in day.closures_at(boat, place))


def water_lines(report: Report, boat: Boat | None = None) -> list[str]:
    """A line for each low water, closure and lowered speed; for one `boat`, only those that bind it."""
    day = report.day
    lows = low_waters(report) if boat is None or minds_the_tide(day, boat) else []
    own = [row.boat for row in day.rows if boat is None or row.boat.name == boat.name]
    closures = (closure for closure in day.closures if boat is None or closure.binds(boat))
    # A skipper who is at sea may be bound for a place that has since closed for the day.
    for_the_day = sorted(day.closed) if report.plan.replanned else ()
    slowed = {
        it.name: it.knots for it in own if it.knots < day.settings.fleet.boat(it.name).knots and day.speeds
    }
    return [
        *(_low_water(low) + _exceptions(day, own) for low in lows),
        *(f"{place}: {_closed(place, day)} o dia todo" for place in for_the_day),
        *(f"{it.place}: {closed_text(it, _closed(it.place, day))}" for it in closures),
        *(f"{name}: hoje a {decimal(knots).removesuffix(',0')} nós" for name, knots in slowed.items()),
    ]


def station_line(day: Day) -> str:
    """Whose table it is, and the limit. Empty if the tide was not checked."""
    tide = day.tide
    if tide is None or tide.unchecked:
        return ""
    station = f" de {tide.station}" if tide.station else ""
    return f"Tábua de maré{station}. As plataformas fecham com a água abaixo de {metres(tide.limit)}."


def closed_text(closure: Closure, closed: str = "fechada") -> str:
    """Such as `fechada para SURFER das 07:10 às 09:30`."""
    what = "maré baixa" if closure.tide else closed
    whom = f" para {closure.boats.upper()}" if closure.boats else ""
    return f"{what}{whom} {_spell(closure.begins, closure.ends)}"


def metres(height: float) -> str:
    return f"{decimal(height, 2).removesuffix('0')} m"


def _closed(place: str, day: Day) -> str:
    return "fechado" if place == day.field.terminal else "fechada"


def _low_water(low: LowWater) -> str:
    lowest = f"{wall_clock(low.event.minute)} ({metres(low.event.metres)})"
    return f"Maré baixa às {lowest}: plataformas fechadas {_spell(low.begins, low.ends)}"


def _exceptions(day: Day, boats: list[Boat]) -> str:
    """The places and the boats that the water does not stop."""
    places = [
        it for it in day.date_origins if it != day.field.terminal and not day.settings.tide.closes_bases
    ]
    exempt = list(dict.fromkeys(boat.name for boat in boats if not minds_the_tide(day, boat)))
    but = f", exceto {', '.join(places)}" if places else ""
    return but + (f"; não vale para {', '.join(exempt)}" if exempt else "")


def _spell(begins: int, ends: int) -> str:
    if ends >= END_OF_DATE:
        return f"a partir das {wall_clock(begins)}" if begins > 0 else "o dia todo"
    return f"das {wall_clock(begins)} às {wall_clock(ends)}" if begins > 0 else f"até as {wall_clock(ends)}"

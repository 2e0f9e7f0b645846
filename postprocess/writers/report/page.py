"""Gathering the parts of the report and filling in its templates."""

from dataclasses import dataclass
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from domain.result import Report, Result, Severity
from domain.timing import trip_distance
from domain.units import nautical_miles, wall_clock
from postprocess.writers.alerts import alerts_of, broken_boats
from postprocess.writers.answer import answer
from postprocess.writers.platforms import musters
from postprocess.writers.report.arrivals import arrivals_of, hours_of, left_by_place
from postprocess.writers.report.chart import Chart, draw
from postprocess.writers.report.marks import DISTINCT, Marked, mark_plan
from postprocess.writers.report.timeline import LoadChart, fleet_day, load_chart
from postprocess.writers.report.views import field_views, view_of
from postprocess.writers.stops import Stop, pax_boarded, stops_of
from postprocess.writers.water import low_waters, station_line, water_lines
from postprocess.writers.wording import (
    decimal,
    edition_of,
    gap_percent,
    heading,
    idle_lines,
    onward_notes,
    printable,
    remarks_of,
    route_in_plan,
    sentence,
    shown_line,
)

_OWN_CHART_HEIGHT = 260


@dataclass(frozen=True)
class Card:
    """All about one trip."""

    marked: Marked
    route: str
    pax: int
    nm: float
    stops: list[Stop]
    load: LoadChart
    chart: Chart | None
    notes: list[str]  # its remarks, and the empty run that follows it


def report_html(result: Result) -> str:
    report, day = result.report, result.report.day
    trips = mark_plan(report)
    places = {place for trip in report.plan.trips for place in trip.places} | set(left_by_place(report))
    page = templates_in("postprocess.writers.report").get_template("page.html")
    return page.render(
        result=result,
        report=report,
        day=day,
        title=heading(result, "Distribuição de pax"),
        edition=edition_of(result),
        cancelled=list(broken_boats(report).values()),
        water=_water(report),
        answer=sentence(answer(result, day.pickup), day) if day.pickup else "",
        idle=idle_lines(report),
        alerts=alerts_of(result),
        quality=_quality(result),
        trips=trips,
        charts=_charts(report, trips, places & set(day.field.positions)),
        unplaced=sorted(places - set(day.field.positions)),
        fleet=fleet_day(trips, report) if trips else None,
        cards=[_card(marked, report, own_chart=len(trips) > DISTINCT) for marked in trips],
        arrivals=[] if day.pickup else arrivals_of(report, trips),
        musters=musters(report) if day.pickup or day.moves else [],
        marks={marked.trip: marked for marked in trips},
        priorities=[] if day.pickup else sorted(day.priorities, key=day.priorities.__getitem__),
        bent=Severity.BENT,
    )


def _quality(result: Result) -> str:
    if result.status == "checked":
        return "Plano digitado, conferido pelo paxplan"
    rules = "regras padrão" if result.rules == "best" else f"regras do método {result.rules}"
    if result.status == "optimal" and (result.rounds or any(trip.move for trip in result.plan.trips)):
        return f"Ótimo comprovado para a manhã e cada rodada de movimentos, não para o dia todo ({rules})"
    if result.status == "optimal" and (again := result.changes or result.plan.replanned):
        return f"Correção ótima comprovada, a partir das {wall_clock(again.now)} ({rules})"
    if result.status == "optimal":
        return f"Plano ótimo comprovado: nenhum é melhor sob as {rules}"
    gap = f"; o custo pode cair no máximo {gap_percent(result.gap)}" if result.gap else ""
    return f"Melhor plano encontrado ({rules}){gap}"


def _water(report: Report) -> list[str]:
    station = station_line(report.day)
    high_enough = (
        ["A maré não fecha nenhuma plataforma neste turno."] if station and not low_waters(report) else []
    )
    held = [f"Pax com a jornada encurtada por horário fechado: {report.held}"] if report.held else []
    return [*water_lines(report), *high_enough, *held, *filter(None, [station])]


def _charts(report: Report, trips: list[Marked], places: set[str]) -> list[Chart]:
    if len(places) < 2:
        return []
    field, left = report.day.field, left_by_place(report)
    whole, *close_ups = field_views(places, field)
    return [
        draw(whole, trips, field, left, close_ups),
        *(draw(view, trips, field, left) for view in close_ups),
    ]


def _card(marked: Marked, report: Report, *, own_chart: bool) -> Card:
    """On a busy day the shared charts are a tangle, so each trip also gets one of its own."""
    trip, day, field = marked.trip, report.day, report.day.field
    stops = stops_of(trip, day.settings)
    places = {place for place in trip.places if place in field.positions and place != field.terminal}
    chart = None
    if own_chart and places:
        chart = draw(view_of(f"Rota de {marked.name}", places, field, _OWN_CHART_HEIGHT), [marked], field, {})
    nm = nautical_miles(trip_distance(trip, day.settings))
    load = load_chart(stops, trip.boat.seats)
    notes = remarks_of(trip) + onward_notes(trip, report)
    return Card(marked, route_in_plan(trip, day), pax_boarded(trip), nm, stops, load, chart, notes)


@cache
def templates_in(package: str) -> Environment:
    """For any HTML document: what a user typed stays text."""
    templates = Environment(
        loader=PackageLoader(package, "."),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=shown,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters.update(clock=wall_clock, decimal=decimal, line=shown_line, hours=hours_of)
    return templates


def shown(value: object) -> object:
    """Coordinates lose their needless digits, and names their control characters."""
    if isinstance(value, float):
        return f"{value:.2f}".rstrip("0").rstrip(".")
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value

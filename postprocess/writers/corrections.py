"""After planning again: one short text for each skipper and each platform whose orders changed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from domain.changes import BoatChange, PlaceChange, Visit
from domain.plan import Trip
from domain.result import Result
from domain.units import wall_clock
from postprocess.writers.alerts import alerts_of, broken_boats, left_at
from postprocess.writers.cautions import cautions
from postprocess.writers.orders import orders
from postprocess.writers.stops import stops_of
from postprocess.writers.water import water_lines
from postprocess.writers.wording import as_paragraphs, heading


@dataclass(frozen=True)
class Correction:
    """A text that can be sent by itself, `to` a boat or a place."""

    to: str
    kind: Literal["boat", "place"]
    text: str


def corrections(result: Result) -> list[Correction]:
    """Broken boats first, then the other boats, then the places. None if nothing changed."""
    if (changes := result.changes) is None:
        return []
    boats = sorted(changes.boats, key=lambda change: not change.broken)
    return [
        *(Correction(it.boat, "boat", _for_a_boat(result, it, changes.now)) for it in boats),
        *(Correction(it.place, "place", _for_a_place(result, it, changes.now)) for it in changes.places),
    ]


def corrections_text(result: Result) -> str:
    """All of them in one file, with a rule between each two."""
    alerts = alerts_of(result)
    texts = [correction.text for correction in corrections(result)]
    unchanged = as_paragraphs([[heading(result, "PROGRAMAÇÃO DOS BARCOS")], ["Nenhuma correção a enviar."]])
    alarms = [as_paragraphs(alerts.alarm_paragraphs())] if alerts.alarms else []
    return f"\n{'-' * 30}\n\n".join([*alarms, *(texts or [unchanged])])


def _for_a_boat(result: Result, change: BoatChange, now: int) -> str:
    report = result.report
    old, new = (_still_to_sail(trips, result, now) for trips in (change.old, change.new))
    if change.broken:
        stop = broken_boats(report).get(change.boat, f"{change.boat}: FORA DE OPERAÇÃO. Ordens canceladas.")
        opening = [stop, *(f"Cancelada: {line}" for line in old)]
    elif old and old == new:
        opening = [
            f"{change.boat}: estas ordens substituem as anteriores.",
            *(f"Mesma rota: {line}" for line in new),
            "Mudam os horários ou os pax.",
        ]
    else:
        opening = [
            f"{change.boat}: estas ordens substituem as anteriores.",
            *(f"Antes: {line}" for line in old or ["sem viagem"]),
            *(f"Agora: {line}" for line in new or ["sem viagem"]),
        ]
    title = [heading(result, "PROGRAMAÇÃO DOS BARCOS", corrected=now)]
    water = water_lines(report, change.new[0].boat) if new and not change.broken else []
    told = (*cautions(report, change.boat), *orders(report, change.boat))
    return as_paragraphs([title, opening, water, *told])


def _still_to_sail(trips: Sequence[Trip], result: Result, now: int) -> list[str]:
    to_sail = (trip for trip in trips if stops_of(trip, result.report.day.settings)[-1].starts >= now)
    return [f"{wall_clock(trip.departs)} {' > '.join(trip.places)}" for trip in to_sail]


def _for_a_place(result: Result, change: PlaceChange, now: int) -> str:
    gone = [visit for visit in change.old if visit not in change.new]
    new = [visit for visit in change.new if visit not in change.old]
    kept = [visit for visit in change.new if visit in change.old]
    instead = "só o que foi mantido" if kept else "NENHUM BARCO"
    lines = [
        change.place,
        *(f"Antes: {_visit(visit)}" for visit in gone),
        *(f"Agora: {it}" for it in list(map(_visit, new)) or [instead]),
        *(f"Mantido: {_visit(visit)}" for visit in kept),
        *(f"ATENÇÃO: {line}" for line in left_at(result.report, change.place)),
    ]
    return as_paragraphs([[heading(result, "HORÁRIOS DA PLATAFORMA", corrected=now)], lines])


def _visit(visit: Visit) -> str:
    steps = (("desembarca", visit.lands), ("embarca", visit.boards))
    work = ", ".join(f"{verb} {count}" for verb, count in steps if count)
    return f"{wall_clock(visit.minute)} {visit.boat}" + (f", {work}" if work else "")

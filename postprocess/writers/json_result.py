"""A result as plain values for JSON. Only the `text` of a message depends on the language."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any, TypeAlias

from domain.changes import Changes, Visit
from domain.day import Day, Pickup
from domain.list_notes import rows_left_out
from domain.plan import Move, Trip
from domain.result import Cure, Report, Result, Severity, Stage
from domain.text import Language, Message, Value
from domain.timing import trip_distance
from domain.units import clock, nautical_miles
from postprocess.check.messages import WISH_NOT_MET
from postprocess.writers.answer import answer, someone_must_stay
from postprocess.writers.corrections import corrections
from postprocess.writers.platforms import musters
from postprocess.writers.stops import Stop, stops_of
from postprocess.writers.wording import route_in_plan, trip_line

Json: TypeAlias = dict[str, Any]

VERSION = 1  # of the keys; it rises only when one is removed or changes its meaning


def result_json(result: Result, language: Language = "en") -> Json:
    report = result.report
    notes = [(Severity.NOTE, note) for note in (*report.day.notes, *report.plan.notes, *result.notes)]
    findings = notes + [(finding.severity, finding.message) for finding in report.findings]
    warnings = [message_json(message, language) | {"severity": kind.value} for kind, message in findings]
    return {
        "version": VERSION,
        "status": result.status,
        "ok": report.ok and not rows_left_out(report.day.notes),
        "rules": result.rules,
        "stage": result.stage,
        "gap": result.gap,
        "seconds": round(result.seconds, 3),
        **_figures(report),
        "unserved": _moves(report.unserved),
        "missed_moves": [
            {"origin": it.origin, "destination": it.destination, "count": it.count, "time": clock(it.ready)}
            for it in report.missed_moves
        ],
        "sheltered": [
            group | {"shelter": shelter}
            for group, shelter in zip(_moves(report.sheltered), report.shelters, strict=True)
        ],
        "away": _moves(report.away) if report.day.pickup else [],
        "date": report.day.on.isoformat() if report.day.on else None,
        "tide": _tide(report.day),
        "unsheltered": [{"place": place, "count": count} for place, count in report.unsheltered.items()],
        "pickup": _pickup(result, report.day.pickup, language) if report.day.pickup else None,
        "notation": report.day.notation,
        "trips": [_trip(trip, report.day) for trip in report.plan.trips],
        "warnings": warnings,
        "faults": [warning for warning in warnings if warning["severity"] == Severity.FAULT],
        "last_resorts": [warning for warning in warnings if warning["severity"] == Severity.LAST_RESORT],
        "bent": [warning for warning in warnings if warning["severity"] == Severity.BENT],
        "wishes_not_met": [warning for warning in warnings if warning["code"] == WISH_NOT_MET.code],
        "reasons": [message_json(reason, language) for reason in result.reasons],
        "cures": [_cure(cure, language) for cure in result.cures],
        "advice": [message_json(advice, language) for advice in result.advice],
        "stages": [_stage(stage) for stage in result.stages],
        "alternatives": [_alternative(other) for other in result.alternatives],
        "rounds": [_round(it) for it in result.rounds],
        "changes": _changes(result, result.changes) if result.changes else None,
    }


def message_json(message: Message, language: Language = "en") -> Json:
    return {
        "code": message.code,
        "fields": {name: _value(value, language) for name, value in message.fields.items()},
        "where": asdict(message.where) if message.where else None,
        "text": message.render(language),
    }


def _value(value: Value, language: Language) -> object:
    if isinstance(value, tuple):
        return [_value(item, language) for item in value]
    return message_json(value, language) if isinstance(value, Message) else value


def _figures(report: Report) -> Json:
    return {
        "total_nm": report.total_nm,
        "planned_nm": nautical_miles(report.planned_distance),
        "empty_nm": nautical_miles(report.empty_distance),
        "cost": report.cost,
        "extra_calls": report.extra_calls,
        "pax_carried": sum(report.carried.values()),
        "pax_left": report.pax_left,
        "service": None if report.day.pickup else report.service,
        "waiting": report.waiting,
        "pax_held": report.held,
        "boats_used": list(report.boats_used),
        "boats_in_port": list(report.in_port),
        "priority_arrivals": [] if report.day.pickup else _priority_arrivals(report),
    }


def _priority_arrivals(report: Report) -> list[Json]:
    arrivals = {place: clock(minute) for place, minute in report.arrivals.items()}
    return [
        {"place": place, "priority": priority, "arrival": arrivals.get(place)}
        for place, priority in sorted(report.day.priorities.items(), key=lambda item: item[1])
    ]


def _pickup(result: Result, pickup: Pickup, language: Language) -> Json:
    report, planned = result.report, result.plan.planned
    return {
        "answer": message_json(answer(result, pickup), language),
        "someone_must_stay": someone_must_stay(result),
        "deadline": clock(pickup.deadline),
        "asked_deadline": _time(pickup.asked_deadline),
        "earliest": clock(pickup.earliest),
        "at_once": pickup.at_once,
        "date": report.day.on.isoformat() if report.day.on else None,
        "sunset": _time(pickup.sunset),
        "first_start": _time(min((trip.departs for trip in planned), default=None)),
        "ends": clock(report.ends) if planned else None,
        "boardings": [
            {
                "place": muster.place,
                "time": clock(boarding.stop.alongside),
                "boat": boarding.trip.boat.name,
                "count": boarding.stop.call.boarding,
            }
            for muster in musters(report)
            for boarding in muster.boardings
        ],
    }


def _time(minute: int | None) -> str | None:
    return None if minute is None else clock(minute)


def _trip(trip: Trip, day: Day) -> Json:
    return {
        "boat": trip.boat.name,
        "seats": trip.boat.seats,
        "departure": clock(trip.departs),
        "fixed": trip.fixed,
        "move": trip.move,
        "remarks": list(trip.remarks),
        "route": route_in_plan(trip, day),
        "line": trip_line(trip, day),
        "nm": nautical_miles(trip_distance(trip, day.settings)),
        "calls": list(map(_call, stops_of(trip, day.settings), trip.loads)),
    }


def _call(stop: Stop, aboard: int) -> Json:
    return {
        "place": stop.place,
        "arrival": clock(stop.arrives),
        "wait": stop.wait,
        "departure": clock(stop.ends),
        "boards": _moves(stop.call.boards),
        "lands": _moves(stop.call.lands),
        "aboard": aboard,
    }


def _moves(moves: Iterable[Move]) -> list[Json]:
    return [{"origin": move.origin, "destination": move.destination, "count": move.count} for move in moves]


def _stage(stage: Stage) -> Json:
    return asdict(stage) | {"seconds": round(stage.seconds, 3), "proven": stage.proven}


def _alternative(report: Report) -> Json:
    return _figures(report) | {"lines": [trip_line(trip, report.day) for trip in report.plan.trips]}


def _tide(day: Day) -> Json | None:
    if (tide := day.tide) is None:
        return None
    lows = [
        {"time": _time(low.event.minute if low.event.minute >= 0 else None), "metres": low.event.metres}
        | {"begins": clock(low.begins), "ends": clock(low.ends)}
        for low in tide.low_waters
    ]
    return {"station": tide.station, "limit": tide.limit, "checked": not tide.unchecked, "low_waters": lows}


def _cure(cure: Cure, language: Language) -> Json:
    return {
        "change": message_json(cure.change, language),
        "carries": cure.carries,
        "leaves": cure.leaves,
        "note": message_json(cure.note, language) if cure.note else None,
    }


def _round(result: Result) -> Json:
    report = result.report
    return {
        "time": _time(min((move.ready for move in report.day.round), default=None)),
        "status": result.status,
        "pax_left": report.pax_left,
        "minutes_late": report.late,
        "stages": [_stage(stage) for stage in result.stages],
    }


def _changes(result: Result, changes: Changes) -> Json:
    day, texts = result.report.day, {(it.kind, it.to): it.text for it in corrections(result)}
    boats = [
        {
            "boat": it.boat,
            "broken": it.broken,
            "old": [trip_line(trip, day) for trip in it.old],
            "new": [trip_line(trip, day) for trip in it.new],
            "correction": texts["boat", it.boat],
        }
        for it in changes.boats
    ]
    places = [
        {
            "place": it.place,
            "old": _visits(it.old),
            "new": _visits(it.new),
            "correction": texts["place", it.place],
        }
        for it in changes.places
    ]
    return {"now": clock(changes.now), "pax_moved": changes.pax_moved, "boats": boats, "places": places}


def _visits(visits: Iterable[Visit]) -> list[Json]:
    return [
        {"time": clock(it.minute), "boat": it.boat, "boards": it.boards, "lands": it.lands} for it in visits
    ]

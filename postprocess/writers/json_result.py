"""A result as plain values for JSON. Only the `text` of a message depends on the language."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any, TypeAlias

from domain.day import Day
from domain.plan import Call, Move, Trip
from domain.result import Report, Result, Severity, Stage
from domain.text import Language, Message, Value
from domain.timing import CallTimes, timeline, trip_distance
from domain.units import clock, nautical_miles
from postprocess.check.messages import WISH_NOT_MET
from postprocess.writers.wording import route_text, trip_line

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
        "ok": report.ok,
        "rules": result.rules,
        "stage": result.stage,
        "gap": result.gap,
        "seconds": round(result.seconds, 3),
        **_figures(report),
        "unserved": _moves(report.unserved),
        "trips": [_trip(trip, report.day) for trip in report.plan.trips],
        "warnings": warnings,
        "faults": [warning for warning in warnings if warning["severity"] == Severity.FAULT],
        "bent": [warning for warning in warnings if warning["severity"] == Severity.BENT],
        "wishes_not_met": [warning for warning in warnings if warning["code"] == WISH_NOT_MET.code],
        "reasons": [message_json(reason, language) for reason in result.reasons],
        "stages": [_stage(stage) for stage in result.stages],
        "alternatives": [_alternative(other) for other in result.alternatives],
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
        "cost": report.cost,
        "extra_calls": report.extra_calls,
        "pax_carried": sum(report.carried.values()),
        "pax_left": report.pax_left,
        "service": report.service,
        "waiting": report.waiting,
        "boats_used": list(report.boats_used),
        "boats_in_port": list(report.in_port),
        "priority_arrivals": _priority_arrivals(report),
    }


def _priority_arrivals(report: Report) -> list[Json]:
    arrivals = {place: clock(minute) for place, minute in report.arrivals.items()}
    return [
        {"place": place, "priority": priority, "arrival": arrivals.get(place)}
        for place, priority in sorted(report.day.priorities.items(), key=lambda item: item[1])
    ]


def _trip(trip: Trip, day: Day) -> Json:
    return {
        "boat": trip.boat.name,
        "seats": trip.boat.seats,
        "departure": clock(trip.departs),
        "fixed": trip.fixed,
        "route": route_text(trip, day.field),
        "line": trip_line(trip, day.field),
        "nm": nautical_miles(trip_distance(trip, day.settings)),
        "calls": list(map(_call, trip.calls, timeline(trip, day.settings), trip.loads)),
    }


def _call(call: Call, times: CallTimes, aboard: int) -> Json:
    return {
        "place": call.place,
        "arrival": clock(times.arrives),
        "wait": times.starts - times.arrives,
        "departure": clock(times.ends),
        "boards": _moves(call.boards),
        "lands": _moves(call.lands),
        "aboard": aboard,
    }


def _moves(moves: Iterable[Move]) -> list[Json]:
    return [{"origin": move.origin, "destination": move.destination, "count": move.count} for move in moves]


def _stage(stage: Stage) -> Json:
    return asdict(stage) | {"seconds": round(stage.seconds, 3), "proven": stage.proven}


def _alternative(report: Report) -> Json:
    return _figures(report) | {"lines": [trip_line(trip, report.day.field) for trip in report.plan.trips]}

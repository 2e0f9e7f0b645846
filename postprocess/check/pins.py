"""The dispatcher's pins and wishes."""

from collections.abc import Iterator

from domain.day import Pin
from domain.plan import Call
from domain.result import Finding, Severity
from postprocess.check import messages
from postprocess.check.case import Case


def pins_are_kept(case: Case) -> Iterator[Finding]:
    """No other boat carries a pinned place's pax. A wish is the same, but does not bind."""
    for pins, template, severity in (
        (case.day.pins, messages.PIN_BROKEN, case.beyond_v4),
        (case.day.wishes, messages.WISH_NOT_MET, Severity.NOTE),
    ):
        for pin in pins:
            if others := _other_boats(case, pin):
                yield Finding(severity, template(place=pin.place, boat=pin.boat, others=others))


def _other_boats(case: Case, pin: Pin) -> tuple[str, ...]:
    def serves(call: Call) -> bool:
        return call.place == pin.place and bool(call.boards if case.day.pickup else case.demand_landed(call))

    boats = (
        voyage.boat
        for voyage in case.planned
        if voyage.boat != pin.boat and any(map(serves, voyage.carrying().calls[voyage.past :]))
    )
    return tuple(dict.fromkeys(boats))

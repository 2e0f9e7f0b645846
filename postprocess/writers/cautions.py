"""Those of the checker's findings that a skipper can act on, under their names."""

from collections.abc import Iterator

from domain.day import landed
from domain.result import Finding, Report, Severity
from domain.text import Message
from postprocess.check import messages as found
from postprocess.check import pickup_messages as pickup
from postprocess.writers.alerts import bulleted, is_loud
from postprocess.writers.wording import sentence

# These tell the dispatcher how a line should have been written. The skipper sails it as it stands.
_FOR_THE_DISPATCHER = (
    *(found.PIN_BROKEN, found.MOVE_ON_OTHER_BOAT, found.TOO_MANY_CALLS, found.TOO_MANY_TRIPS),
    *(found.RELOADS_MID_LINE, found.HUB_TWICE, found.TWICE_IN_LEG, found.SHORE_TOO_EARLY),
    *(found.CALL_FOR_NOBODY, found.CALLS_TOO_OFTEN, found.NEEDLESS_LINE),
    *(found.V5_DETOUR, found.V5_NOT_STRAIGHT, found.V5_WRONG_ROUND),
    *(pickup.CALLS_TWICE, pickup.WORKS_AFTER_TERMINAL, pickup.SHELTERED),
)
_HELD = (
    *(found.HELD_FOR_CREW_CHANGE, found.HELD_FOR_QUEUE, found.HELD_FOR_SPELL, found.HELD_FOR_WINDOW),
    found.HELD_IN_PORT,
)


def cautions(report: Report, boat: str | None = None) -> Iterator[list[str]]:
    """A paragraph for each kind. For one `boat`, only what names it, and its faults too."""
    kinds: dict[str, list[str]] = {}
    for finding in report.findings:
        fields = finding.message.fields
        if boat in (None, fields.get("boat"), fields.get("other")) and (title := _title(finding, boat)):
            kinds.setdefault(title, []).append(sentence(_for_a_skipper(finding.message), report.day))
    for message in _to_shelter(report, boat) if boat else ():  # the message for all lists them as left
        kinds.setdefault("ÚLTIMO RECURSO", []).append(sentence(message, report.day))
    for title, lines in kinds.items():
        yield bulleted(title, tuple(lines))


def _to_shelter(report: Report, boat: str) -> Iterator[Message]:
    """Those whom this boat takes to a shelter, and not home."""
    carried = landed(trip for trip in report.plan.planned if trip.boat.name == boat)
    for move, shelter in zip(report.sheltered, report.shelters, strict=True):
        if count := min(move.count, carried[move.origin, shelter]):
            carried[move.origin, shelter] -= count
            yield pickup.SHELTERED(count=count, place=move.origin, home=move.destination or "", hub=shelter)


def _title(finding: Finding, boat: str | None) -> str:
    template = finding.message.template
    if finding.severity == Severity.FAULT:  # the message for all has these among its alarms
        return "ATENÇÃO: O PLANO TEM ERROS" if boat and template is not pickup.LATE_ALONE else ""
    if template in _FOR_THE_DISPATCHER:
        return ""
    if finding.severity == Severity.LAST_RESORT:
        return "ÚLTIMO RECURSO"
    if is_loud(finding):
        return "ATENÇÃO"
    if template is found.LEAVES_LATE:
        return "ESCOLHA DA PROGRAMAÇÃO"
    return "SAÍDA MAIS TARDE" if template in _HELD else ""


def _for_a_skipper(message: Message) -> Message:
    """The deadline that would avoid the dark is not theirs to choose."""
    return (
        pickup.AFTER_SUNSET_ANYWAY(**message.fields) if message.template is pickup.AFTER_SUNSET else message
    )

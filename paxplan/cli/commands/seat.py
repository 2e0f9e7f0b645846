"""`paxplan seat`."""

from pathlib import Path

from domain.result import Severity
from domain.text import InputError, Message, Where
from domain.units import clock
from paxplan.cli.messages import manual, results, usage
from paxplan.cli.messages import seat as words
from paxplan.cli.outputs import vet
from paxplan.cli.process import BAD_INPUT, DONE, FAULT
from paxplan.cli.request import Request
from paxplan.cli.screen import ALARM, CAUTION, GOOD, Screen
from paxplan.seating import SeatedList, seat_list
from postprocess.seating.tickets import not_seated, seats_without_names, tickets
from postprocess.writers.files import write_or_rescue
from postprocess.writers.filled_list import filled_suffix


def run(request: Request, screen: Screen) -> int:
    if not request.plans:
        raise InputError(usage.MISSING(name=manual.PLAN()))
    seated = seat_list(
        request.day,
        request.plans,
        returns=request.returns,
        afresh=request.afresh,
        homes=request.homes,
        settings=request.read_settings(),
    )
    if request.returns and not any(report.day.pickup for report in seated.reports):
        raise InputError(words.RETURNS_NEED_PICKUP())
    written, rescues = _write(seated, request)
    faults = [fault for report in seated.reports for fault in report.messages(Severity.FAULT)]
    if screen.json:
        _emit(seated, faults, written, rescues, screen)
    else:
        _show(seated, faults, written, screen)
    for rescue in rescues:
        screen.warn(rescue)
    return BAD_INPUT if rescues else DONE if seated.seating.complete and not faults else FAULT


def _write(seated: SeatedList, request: Request) -> tuple[dict[str, Path], list[Message]]:
    suffix = filled_suffix(seated.content)
    output = request.output or Path(f"lista-preenchida{suffix}")
    if output.suffix.lower() != suffix:
        raise InputError(words.WRONG_SUFFIX(suffix=suffix).at(Where(str(output))))
    vet([output, *filter(None, [request.lists])], request.inputs)
    saved = {"list": write_or_rescue(output, seated.workbook())}
    if request.lists:
        saved["lists"] = write_or_rescue(request.lists, seated.lists_html())
    return {kind: path for kind, (path, _) in saved.items()}, [it for _, it in saved.values() if it]


def _notes(seated: SeatedList) -> list[Message]:
    names = seated.seating.names
    return [*seated.settings.notes, *names.notes, *([] if names.sheet.parts else [words.NEW_WORKBOOK()])]


def _show(seated: SeatedList, faults: list[Message], written: dict[str, Path], screen: Screen) -> None:
    seating = seated.seating
    screen.say(seated.tally.message(), GOOD if seating.complete else ALARM)
    for path in written.values():
        screen.say(results.SAVED(path=str(path)))
    screen.section(results.NOTES(), _notes(seated), CAUTION)
    screen.section(words.NO_NAMES(), seats_without_names(seating), CAUTION)
    screen.section(words.PLAN_FAULTS(), faults, ALARM)
    left = not_seated(seating)
    screen.section(words.NOT_SEATED(count=len(left)), left, ALARM)
    if any(it.wanted for it in seating.unseated):
        screen.say(words.TRY_AFRESH())


def _emit(
    seated: SeatedList,
    faults: list[Message],
    written: dict[str, Path],
    rescues: list[Message],
    screen: Screen,
) -> None:
    from postprocess.writers.json_result import VERSION, message_json

    def listed(messages: list[Message]) -> list[object]:
        return [message_json(message, screen.language) for message in messages]

    seating, count = seated.seating, seated.tally
    seats = [
        {"row": (leg.row or 0) + 1, "name": leg.name, "origin": leg.origin, "destination": leg.destination}
        | {"boat": it.boat, "time": clock(it.minute), "number": it.number, "type": str(it.type)}
        for leg, it in sorted(
            tickets(seating, returns=seated.returns).items(), key=lambda pair: pair[0].row or 0
        )
    ]
    screen.emit(
        {
            "version": VERSION,
            "status": "seated",
            "ok": seating.complete and not faults,
            "rows": {"read": count.read, "seated": count.seated, "going_home": count.going_home}
            | {"not_seated": count.not_seated},
            "seats": seats,
            "not_seated": listed(not_seated(seating)),
            "seats_without_names": listed(seats_without_names(seating)),
            "warnings": listed([*faults, *_notes(seated)]),
            "files": {kind: str(path) for kind, path in written.items()},
            "errors": listed(rescues),
        }
    )

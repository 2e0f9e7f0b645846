"""What a reader must be told about a plan, most serious first."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from domain.plan import Move
from domain.result import Finding, Report, Result, Severity
from domain.text import Message
from domain.units import wall_clock
from postprocess.check import date
from postprocess.check import messages as found
from postprocess.check import pickup_messages as pickup
from postprocess.writers.answer import away_from_home, whereabouts
from postprocess.writers.stops import with_articles
from postprocess.writers.wording import one_line, sentence

# Only notes when they are about a fixed route, which is never changed; but its skipper must know.
_LOUD = (
    *(found.CALLS_AT_CLOSED, found.CALLS_AT_CLOSED_TO_IT, found.CALLS_IN_CLOSED_SPELL),
    *(found.CALLS_AT_LOW_WATER, found.OUTSIDE_WINDOW, found.CALLS_WITHOUT_GANGWAY, found.OVER_SEATS),
    *(found.NOT_ABOARD, found.STILL_ABOARD, found.ROW_TOO_SOON, found.LIES_TOO_FAR, found.LATE_FOR_NEXT_ROW),
    *(pickup.AFTER_SUNSET, pickup.AFTER_SUNSET_ANYWAY, pickup.FIXED_AFTER_SUNSET),
)


@dataclass(frozen=True)
class Alerts:
    """Sentences in Portuguese. `headline` is empty if everyone is carried, and `moved` if the time holds."""

    headline: str
    left: tuple[str, ...]
    moved: str
    tide: str  # empty unless there is a table that does not cover the date
    alarms: list[tuple[str, tuple[str, ...]]]  # what every document opens with: a title, and its lines
    reasons: tuple[str, ...]
    last_resorts: tuple[str, ...]
    warnings: tuple[str, ...]
    loud: tuple[str, ...]  # those of the warnings that are about a hard rule, a closed place or the dark

    def alarm_paragraphs(self) -> list[list[str]]:
        return [bulleted(title, lines) for title, lines in self.alarms]

    def reminder(self) -> list[str]:
        """A chat shows the end of a long message first."""
        return [f"{self.headline} (lista no início da mensagem)"] if self.headline else []


def alerts_of(result: Result) -> Alerts:
    report, day = result.report, result.report.day

    def said(messages: Iterable[Message]) -> tuple[str, ...]:
        return tuple(sentence(message, day) for message in messages)

    unchecked = [day.tide.unchecked] if day.tide and day.tide.unchecked else []
    told = (date.MOVE_LEFT, date.NOT_HOME, date.NIGHT_SHIFT_LEFT)  # in the lists of those left or away
    others = [it for it in other_warnings(result) if it not in unchecked and it.template not in told]
    causes = (fault for fault in report.messages(Severity.FAULT) if fault.template is date.NIGHT_SHIFT_LEFT)
    faults = [message for message in others if message in report.messages(Severity.FAULT)]
    last_resorts = [message for message in others if message in report.messages(Severity.LAST_RESORT)]
    why_moved = [fault for fault in faults if fault.template is pickup.DEADLINE_MOVED]
    late_alone = [fault for fault in faults if fault.template is pickup.LATE_ALONE]
    headline = f"ATENÇÃO: {left_in_capitals(report)}" if report.unserved else ""
    tide, left, away = (
        "ATENÇÃO: MARÉ NÃO CONFERIDA" if unchecked else "",
        _left(report),
        away_from_home(report),
    )
    alarms = [
        (_moved(report), said(why_moved)),
        (headline, left),
        (f"ATENÇÃO: {sum(move.count for move in away)} PAX FORA DE CASA", tuple(_away(report, away))),
        ("ATENÇÃO: O PLANO TEM ERROS", said(it for it in faults if it not in why_moved + late_alone)),
        ("ATENÇÃO: BARCO FORA DO PRAZO", said(late_alone)),
        (tide, said(unchecked)),
    ]
    return Alerts(
        headline=headline,
        left=left,
        moved=_moved(report),
        tide=tide,
        alarms=[(title, lines) for title, lines in alarms if title and (lines or title == _moved(report))],
        reasons=said((*causes, *result.reasons)),
        last_resorts=said(last_resorts),
        warnings=said(message for message in others if message not in faults + last_resorts),
        loud=said(finding.message for finding in report.findings if is_loud(finding)),
    )


def is_loud(finding: Finding) -> bool:
    loud_note = finding.severity == Severity.NOTE and finding.message.template in _LOUD
    return loud_note or finding.severity == Severity.RULE


def bulleted(title: str, lines: tuple[str, ...]) -> list[str]:
    return [title, *(f"- {line}" for line in lines)]


def left_in_capitals(report: Report) -> str:
    exposed = sum(report.unsheltered.values())
    return f"{report.pax_left} PAX SEM TRANSPORTE" + (f", {exposed} SEM ABRIGO" if exposed else "")


def broken_boats(report: Report) -> dict[str, str]:
    """For each boat that has broken down, the line that cancels its orders."""
    replanned, day = report.plan.replanned, report.day
    # With no date, nothing says that the boat had orders, or for when.
    lines = {boat: f"{boat}: FORA DE OPERAÇÃO. Não sai." for boat in sorted(day.broken) if day.on}
    for boat, minute in replanned.broken if replanned else ():
        landed: Counter[str] = Counter()
        for group in replanned.set_down if replanned else ():
            landed[group.place] += group.move.count * (group.boat == boat)
        stay = "".join(f" Deixa {count} pax em {place}." for place, count in (+landed).items())
        line = f"{boat}: FORA DE OPERAÇÃO desde as {wall_clock(minute)}. Ordens canceladas.{stay}"
        lines[boat] = with_articles(line, day.field.terminal)
    return lines


def left_at(report: Report, place: str) -> list[str]:
    """What one place must know of those who are left: its own people, or those who do not come."""
    if report.day.pickup:
        return [sentence(line, report.day) for at, line in whereabouts(report).items() if at == place]
    return [
        f"Sem transporte: {line}"
        for move, line in _groups_left(report)
        if place in (move.origin, move.destination)
    ]


def other_warnings(result: Result) -> list[Message]:
    """The warnings that do not repeat the list of those left behind, which says who is sheltered too."""
    listed = (found.LEFT_BEHIND.code, pickup.SHELTERED.code) if result.report.unserved else ()
    return [message for message in result.warnings if message.code not in listed]


def _left(report: Report) -> tuple[str, ...]:
    if report.day.pickup:
        return tuple(sentence(line, report.day) for line in whereabouts(report).values())
    return tuple(line for _, line in _groups_left(report))


def _groups_left(report: Report) -> Iterator[tuple[Move, str]]:
    """A morning's groups, and then its moves, each with its time."""
    left: Counter[tuple[str, str | None]] = Counter()
    for move in report.unserved:
        left[move.origin, move.destination] += move.count
    for missed in report.missed_moves:
        left[missed.group] -= missed.count
    groups = [(Move(*group, count), "") for group, count in (+left).items()]
    groups += [
        (Move(*it.group, it.count), f" (movimento das {wall_clock(it.ready)})") for it in report.missed_moves
    ]
    for move, when in groups:
        line = one_line(f"{move.count} pax de {move.origin} para {move.destination}{when}")
        yield move, with_articles(line, report.day.field.terminal)


def _away(report: Report, away: Iterable[Move]) -> Iterator[str]:
    for move in away:
        beds = "" if report.day.has_beds(move.origin) else ", SEM ABRIGO"
        line = f"{move.count} pax de {move.destination} no fim do dia em {move.origin}{beds}"
        yield with_articles(one_line(line), report.day.field.terminal)


def _moved(report: Report) -> str:
    asked = report.day.pickup
    if not asked or asked.asked_deadline is None:
        return ""
    return f"ATENÇÃO: PRAZO ADIADO DE {wall_clock(asked.asked_deadline)} PARA {wall_clock(asked.deadline)}"

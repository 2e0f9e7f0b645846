"""What a reader must be told about a plan, most serious first."""

from dataclasses import dataclass

from domain.result import Finding, Report, Result, Severity
from domain.text import Message
from domain.units import wall_clock
from postprocess.check.messages import CALLS_AT_CLOSED, LEFT_BEHIND
from postprocess.check.pickup_messages import AFTER_SUNSET, DEADLINE_MOVED
from postprocess.writers.answer import whereabouts
from postprocess.writers.wording import one_line, sentence


@dataclass(frozen=True)
class Alerts:
    """Sentences in Portuguese. `headline` is empty if everyone is carried, and `moved` if the time holds."""

    headline: str
    left: tuple[str, ...]
    moved: str
    why_moved: tuple[str, ...]
    reasons: tuple[str, ...]
    faults: tuple[str, ...]
    last_resorts: tuple[str, ...]
    warnings: tuple[str, ...]
    broken: tuple[str, ...]  # those of the warnings that are about a hard rule, a closed place or the dark

    @property
    def alarms(self) -> list[tuple[str, tuple[str, ...]]]:
        """What every document opens with: a title for each, and its lines."""
        faults = "ATENÇÃO: O PLANO TEM ERROS" if self.faults else ""
        every = (self.moved, self.why_moved), (self.headline, self.left), (faults, self.faults)
        return [(title, lines) for title, lines in every if title]

    def alarm_paragraphs(self) -> list[list[str]]:
        return [bulleted(title, lines) for title, lines in self.alarms]

    def reminder(self) -> list[str]:
        """A chat shows the end of a long message first."""
        return [f"{self.headline} (lista no início da mensagem)"] if self.headline else []


def alerts_of(result: Result) -> Alerts:
    report = result.report
    faults, last_resorts = report.messages(Severity.FAULT), report.messages(Severity.LAST_RESORT)
    others = [message for message in other_warnings(result) if message.template is not DEADLINE_MOVED]
    return Alerts(
        headline=f"ATENÇÃO: {left_in_capitals(report)}" if report.unserved else "",
        left=_left(report),
        moved=_moved(report),
        why_moved=tuple(sentence(fault) for fault in faults if fault.template is DEADLINE_MOVED),
        reasons=tuple(map(sentence, result.reasons)),
        faults=tuple(sentence(message) for message in others if message in faults),
        last_resorts=tuple(map(sentence, last_resorts)),
        warnings=tuple(sentence(message) for message in others if message not in faults + last_resorts),
        broken=tuple(sentence(f.message) for f in report.findings if _is_grave(f)),
    )


def bulleted(title: str, lines: tuple[str, ...]) -> list[str]:
    return [title, *(f"- {line}" for line in lines)]


def left_in_capitals(report: Report) -> str:
    exposed = sum(report.unsheltered.values())
    return f"{report.pax_left} PAX SEM TRANSPORTE" + (f", {exposed} SEM ABRIGO" if exposed else "")


def _left(report: Report) -> tuple[str, ...]:
    if report.day.pickup:
        return tuple(map(sentence, whereabouts(report).values()))
    return tuple(one_line(f"{m.count} pax de {m.origin} para {m.destination}") for m in report.unserved)


def _moved(report: Report) -> str:
    pickup = report.day.pickup
    if not pickup or pickup.asked_deadline is None:
        return ""
    return f"ATENÇÃO: PRAZO ADIADO DE {wall_clock(pickup.asked_deadline)} PARA {wall_clock(pickup.deadline)}"


def _is_grave(finding: Finding) -> bool:
    return finding.severity == Severity.RULE or finding.message.template in (CALLS_AT_CLOSED, AFTER_SUNSET)


def other_warnings(result: Result) -> list[Message]:
    """The warnings that do not repeat the list of those left behind."""
    listed = bool(result.report.unserved)
    return [message for message in result.warnings if not (listed and message.code == LEFT_BEHIND.code)]

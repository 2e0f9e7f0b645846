"""What a reader must be told about a plan, most serious first."""

from dataclasses import dataclass

from domain.result import Finding, Result, Severity
from domain.text import Message
from postprocess.check.messages import CALLS_AT_CLOSED, LEFT_BEHIND
from postprocess.writers.wording import one_line, sentence


@dataclass(frozen=True)
class Alerts:
    """Sentences in Portuguese. `headline` is empty when everyone is carried."""

    headline: str
    left: tuple[str, ...]
    reasons: tuple[str, ...]
    faults: tuple[str, ...]
    warnings: tuple[str, ...]
    broken: tuple[str, ...]  # those of the warnings that are about a hard rule, or a call at a closed place


def alerts_of(result: Result) -> Alerts:
    report = result.report
    faults, others = report.messages(Severity.FAULT), other_warnings(result)
    groups = (f"{move.count} pax de {move.origin} para {move.destination}" for move in report.unserved)
    return Alerts(
        headline=f"ATENÇÃO: {report.pax_left} PAX SEM TRANSPORTE" if report.unserved else "",
        left=tuple(map(one_line, groups)),
        reasons=tuple(map(sentence, result.reasons)),
        faults=tuple(sentence(message) for message in others if message in faults),
        warnings=tuple(sentence(message) for message in others if message not in faults),
        broken=tuple(sentence(f.message) for f in report.findings if _is_grave(f)),
    )


def _is_grave(finding: Finding) -> bool:
    return finding.severity == Severity.RULE or finding.message.template is CALLS_AT_CLOSED


def other_warnings(result: Result) -> list[Message]:
    """The warnings that do not repeat the list of those left behind."""
    listed = bool(result.report.unserved)
    return [message for message in result.warnings if not (listed and message.code == LEFT_BEHIND.code)]

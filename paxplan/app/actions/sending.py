"""Keeping a version for good."""

from domain.text import InputError
from paxplan.app import messages
from paxplan.app.actions.turn import Reply, Turn
from paxplan.app.address import Address
from paxplan.app.documents import MESSAGE_FILE, result_to_send, verdict_as_sent
from paxplan.app.storage.folder import DAY_FILE, PLAN_FILE, SETTINGS_FILE
from paxplan.app.storage.sent import keep_sent, sent_versions
from paxplan.app.verdict import figures_of
from paxplan.cases import add_case
from postprocess.writers.plan_text import plan_text
from postprocess.writers.skippers import skippers_message
from preprocess.settings import settings_toml


def mark_sent(turn: Turn) -> Reply:
    verdict, folder = turn.verdict, turn.desk.folder.of(turn.address.shift)
    result = result_to_send(verdict, warned=turn.address.details.get("despite") == turn.revision)
    texts = {
        DAY_FILE: turn.opened.snapshot.text,
        PLAN_FILE: plan_text(result),
        MESSAGE_FILE: skippers_message(result),
        SETTINGS_FILE: settings_toml(result.report.day.settings, turn.desk.language),
    }
    keep_sent(folder, verdict.content, figures_of(result.report), texts)
    return Reply(say=messages.MARKED_SENT(), focus="after-sending")


def restore(turn: Turn) -> Reply:
    versions = {it.number: it for it in sent_versions(turn.desk.folder.of(turn.address.shift))}
    turn.save(verdict_as_sent(versions[turn.number("version")]).dossier)
    return Reply(turn.address.at("plan"), messages.RESTORED())


def approve(turn: Turn) -> Reply:
    """The last version sent becomes the case; or the plan as it stands, if none was."""
    shift = Address.read(turn.values).shift
    folder, cases = turn.desk.folder.of(shift), turn.desk.folder.cases
    versions = sent_versions(folder)
    verdict = verdict_as_sent(versions[-1]) if versions else turn.desk.open(shift).verdict
    if verdict and verdict.needs_warning:
        raise InputError(messages.CANNOT_APPROVE())
    report = result_to_send(verdict, warned=False).report
    return Reply(
        say=messages.APPROVED(folder=str(add_case(cases, shift.case_name, folder / DAY_FILE, report)))
    )

"""Keeping a version for good."""

from domain.text import InputError
from paxplan.app import messages
from paxplan.app.address import Address
from paxplan.app.checked_day import figures_of
from paxplan.app.documents import MESSAGE_FILE, checked_as_sent, result_to_send
from paxplan.app.feature import Feature
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.folder import DAY_FILE, PLAN_FILE, SETTINGS_FILE
from paxplan.app.storage.sent import keep_sent, sent_versions
from paxplan.cases import add_case
from postprocess.writers.plan_text import plan_text
from postprocess.writers.skippers import skippers_message
from preprocess.settings import settings_toml


def mark_sent(action: ActionRequest) -> Reply:
    checked, folder = action.checked, action.store.folder.of(action.address.shift)
    result = result_to_send(checked, warned=action.address.details.get("despite") == action.revision)
    texts = {
        DAY_FILE: action.opened.snapshot.text,
        PLAN_FILE: plan_text(result),
        MESSAGE_FILE: skippers_message(result),
        SETTINGS_FILE: settings_toml(result.report.day.settings, action.store.language),
    }
    keep_sent(folder, checked.content, figures_of(result.report), texts)
    return Reply(say=messages.MARKED_SENT(), focus="after-sending")


def restore(action: ActionRequest) -> Reply:
    versions = {it.number: it for it in sent_versions(action.store.folder.of(action.address.shift))}
    action.save(checked_as_sent(versions[action.number("version")]).saved_day)
    return Reply(action.address.at("plan"), messages.RESTORED())


def approve(action: ActionRequest) -> Reply:
    """The last version sent becomes the case; or the plan as it stands, if none was."""
    shift = Address.read(action.values).shift
    folder, cases = action.store.folder.of(shift), action.store.folder.cases
    versions = sent_versions(folder)
    checked = checked_as_sent(versions[-1]) if versions else action.store.open(shift).checked
    if checked and checked.needs_warning:
        raise InputError(messages.CANNOT_APPROVE())
    report = result_to_send(checked, warned=False).report
    return Reply(
        say=messages.APPROVED(folder=str(add_case(cases, shift.case_name, folder / DAY_FILE, report)))
    )


FEATURE = Feature(actions={"mark-sent": mark_sent, "restore": restore, "approve": approve})

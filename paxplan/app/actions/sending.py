"""Keeping a version for good."""

from dataclasses import replace

from domain.text import InputError
from paxplan.app import messages
from paxplan.app.address import Address
from paxplan.app.checked_day import figures_of
from paxplan.app.day_store import Opened
from paxplan.app.documents import kinds_of, result_to_send, written
from paxplan.app.feature import Feature
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.approvals import Approval, approvals, case_name, note_approval
from paxplan.app.storage.folder import DAY_FILE, SETTINGS_FILE
from paxplan.app.storage.sent import Receipt, keep_sent, sent_versions
from paxplan.app.views.history import listed
from paxplan.cases import add_case
from postprocess.writers.documents import DOCUMENTS
from preprocess.settings import settings_toml


def mark_sent(action: ActionRequest) -> Reply:
    """Under the day's lock, so that two clicks, tabs or computers make one version."""
    with action.store.folder.journal(action.address.shift).locked():
        if not action.standing.is_sent:
            _keep(action, action.opened)
    return Reply(say=messages.MARKED_SENT(), focus="after-sending")


def _keep(action: ActionRequest, opened: Opened) -> None:
    store, shift, standing = action.store, action.address.shift, action.standing
    result = result_to_send(standing, warned=action.address.details.get("despite") == opened.seal)
    result = replace(result, version=standing.version or 1)
    toml = settings_toml(result.report.day.settings, store.language)
    contents = {
        DAY_FILE: opened.snapshot.text,
        SETTINGS_FILE: replace(store.settings_of(shift.date), toml=toml).to_text(store.language),
        **{DOCUMENTS[kind].file_name: written(kind, result, standing) for kind in kinds_of(result)},
    }
    for papers in (it.papers for it in store.hooks if it.papers):
        contents |= papers(store, shift, standing.checked, result)
    figures = replace(figures_of(result.report), ok=standing.sound)
    receipt = Receipt(store.now().isoformat(timespec="seconds"), standing.content, figures)
    keep_sent(store.folder, shift, result.version, receipt, contents)


def restore(action: ActionRequest) -> Reply:
    store, shift = action.store, action.address.shift
    version = {it.number: it for it in sent_versions(store.folder, shift)}[action.number("version")]
    if (checked := store.as_sent(version, shift)) is None:
        raise InputError(messages.FILE_GONE(file=str(version.folder / DAY_FILE)))
    action.save(checked.saved_day)
    return Reply(action.address.at("plan"), messages.RESTORED())


def approve(action: ActionRequest) -> Reply:
    """The last version sent becomes the case; or the plan as it stands, if none was."""
    store = action.store
    shift = Address.read(action.values, store.today()).shift
    row = listed(store, shift)
    if row.is_approved:
        return Reply(say=messages.APPROVED(folder=str(store.folder.cases)))
    checked = store.as_sent(row.sent, shift) if row.sent else store.open(shift).checked
    if checked is None or checked.report is None or row.figures is None:
        raise InputError(messages.NO_PLAN())
    if not (row.figures.ok and checked.report.ok):
        raise InputError(messages.CANNOT_APPROVE())
    name = case_name(shift, len(approvals(store.folder, shift, [])))
    with store.folder.disk.writing_in(store.folder.cases):
        case = add_case(
            store.folder.cases,
            name,
            store.folder.of(shift) / DAY_FILE,
            checked.report,
            usual=store.settings(shift.date),
        )
    approval = Approval(row.sent.number if row.sent else 0, checked.report.total_nm, checked.content)
    note_approval(store.folder, name, approval)
    return Reply(say=messages.APPROVED(folder=str(case)))


FEATURE = Feature(actions={"mark-sent": mark_sent, "restore": restore, "approve": approve})

"""Mending what is stored."""

from paxplan.app import messages
from paxplan.app.feature import Feature
from paxplan.app.request import ActionRequest, Reply


def write_again(action: ActionRequest) -> Reply:
    action.store.step(action.address.shift, action.revision, lambda history: history)
    return Reply()


def take_todays_settings(action: ActionRequest) -> Reply:
    action.store.take_todays_settings(action.address.shift.date)
    return Reply(say=messages.TODAYS_SETTINGS_TAKEN())


def reset_settings(action: ActionRequest) -> Reply:
    """Only in place of a file that is damaged and has no copy, which is set aside."""
    settings_file = action.store.settings_file
    if (snapshot := settings_file.journal.read()).damaged and not snapshot.text:
        settings_file.step(snapshot.revision, lambda history: history)
    return Reply(action.address.at("fleet"))


FEATURE = Feature(
    actions={
        "write-again": write_again,
        "todays-settings": take_todays_settings,
        "reset-settings": reset_settings,
    },
    dialogs={"quit": lambda _: ("quit", {}), "todays-settings": lambda _: ("todays_settings", {})},
)

"""Editing a day, its trips and the fleet."""

from paxplan.app.actions import days, fleet, trips
from paxplan.app.feature import Drawing, Feature, View
from paxplan.app.views.plan import PlanBoard
from paxplan.app.views.start import ways_to_start


def _dialog(view: View) -> Drawing:
    checked = view.checked
    return "edit_dialogs", {"board": checked and checked.report and PlanBoard(checked, checked.report)}


def _start_over(view: View) -> Drawing:
    return "edit_dialogs", ways_to_start(view.store, view.address.shift)


FEATURE = Feature(
    actions={
        "start": days.start,
        "cell": days.set_cell,
        "paste": days.paste,
        "remove-row": days.remove_row,
        "add-origin": days.add_origin,
        "remove-origin": days.remove_origin,
        "clear-demand": days.clear_demand,
        "dismiss-notes": days.dismiss_notes,
        "option": days.set_option,
        "undo": days.undo,
        "redo": days.redo,
        "type": trips.type_over,
        "begin-line": trips.begin_line,
        "discard-drafts": trips.discard_drafts,
        "move-group": trips.move_group,
        "move-call": trips.move_call,
        "add-call": trips.add_call,
        "remove-call": trips.remove_call,
        "remove-trip": trips.remove_trip,
        "lock": trips.lock,
        "notation": trips.change_notation,
        "setting": fleet.set_setting,
        "add-boat": fleet.add_boat,
        "add-place": fleet.add_place,
        "remove-setting": fleet.remove,
    },
    dialogs={
        **dict.fromkeys(("move", "call", "add-call", "origin", "new-boat", "new-place"), _dialog),
        "start-over": _start_over,
    },
)

"""Everything that a click or a key can ask for, by the name that the page sends."""

from collections.abc import Callable

from paxplan.app.actions import afternoon, days, fleet, planning, sending, trips
from paxplan.app.actions.request import ActionRequest, Reply

ACTIONS: dict[str, Callable[[ActionRequest], Reply]] = {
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
    "plan": planning.plan,
    "stop": planning.stop,
    "by-hand": planning.by_hand,
    "cure": planning.cure,
    "compare": planning.compare,
    "choose": planning.choose,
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
    "make-pickup": afternoon.make_pickup,
    "start-now": afternoon.start_now,
    "breakdown": afternoon.breakdown,
    "mark-sent": sending.mark_sent,
    "restore": sending.restore,
    "approve": sending.approve,
    "setting": fleet.set_setting,
    "add-boat": fleet.add_boat,
    "add-place": fleet.add_place,
    "remove-setting": fleet.remove,
}

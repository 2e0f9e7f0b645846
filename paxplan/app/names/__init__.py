"""The names on the page: who rides where, changing that, and the documents that list them."""

from paxplan.app.day_store import Hooks
from paxplan.app.feature import Feature, Screen
from paxplan.app.name_list.kept import with_homes
from paxplan.app.name_list.seated import note_seats, objections
from paxplan.app.names import actions, papers, pinning, views

FEATURE = Feature(
    actions={
        "paste-list": actions.paste_list,
        "paste-names": actions.paste_names,
        "paste-clients-list": actions.paste_clients_list,
        "use-list": actions.use_list,
        "seen-changes": actions.seen_changes,
        "remove-list": actions.remove_list,
        "move-people": actions.move_people,
        "pin-people": actions.pin_people,
        "release-people": actions.release_people,
        "release-filled": actions.release_filled,
        "apply-clients-list": actions.apply_clients_list,
        "plan-with-pins": pinning.plan_with_pins,
        "programme-texts": actions.programme_texts,
    },
    hooks=Hooks(amend=with_homes, before_save=note_seats, objections=objections, papers=papers.to_keep),
    dialogs={
        "open-list": lambda _: ("names_dialogs", {}),
        "clients-list": lambda _: ("names_dialogs", {}),
        "programme-texts": lambda _: ("names_dialogs", {}),
        "move-people": views.move_dialog,
    },
    screens={"names": Screen(views.screen, views.step)},
    panels={
        "day": views.day_panel,
        "left": views.left_panel,
        "plan": views.plan_panel,
        "send": views.send_panel,
        "fleet": lambda _: ("names_texts", {}),
    },
    downloads={"list": papers.filled_copy, "lists": papers.printed_lists},
)

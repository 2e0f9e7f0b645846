"""All that the page can do and show, a feature to a line."""

from paxplan.app import editing
from paxplan.app.actions import afternoon, planning, sending

FEATURES = (
    editing.FEATURE,
    planning.FEATURE,
    afternoon.FEATURE,
    sending.FEATURE,
)
ACTIONS = {name: it for feature in FEATURES for name, it in feature.actions.items()}
MERGING = {name for feature in FEATURES for name in feature.merging}
DIALOGS = {name: it for feature in FEATURES for name, it in feature.dialogs.items()}
SCREENS = {name: it for feature in FEATURES for name, it in feature.screens.items()}
DOWNLOADS = {name: it for feature in FEATURES for name, it in feature.downloads.items()}

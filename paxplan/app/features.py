"""All that the page can do and show, a feature to a line."""

from paxplan.app import editing, names, runs, tide, where
from paxplan.app.actions import afternoon, archive, at_sea, planning, sending, upkeep

FEATURES = (
    editing.FEATURE,
    planning.FEATURE,
    afternoon.FEATURE,
    at_sea.FEATURE,
    names.FEATURE,
    sending.FEATURE,
    upkeep.FEATURE,
    archive.FEATURE,
    where.FEATURE,
    tide.FEATURE,
    runs.FEATURE,
)
ACTIONS = {name: it for feature in FEATURES for name, it in feature.actions.items()}
HOOKS = tuple(feature.hooks for feature in FEATURES)
DIALOGS = {name: it for feature in FEATURES for name, it in feature.dialogs.items()}
SCREENS = {name: it for feature in FEATURES for name, it in feature.screens.items()}
DOWNLOADS = {name: it for feature in FEATURES for name, it in feature.downloads.items()}

"""The tide on the page."""

from paxplan.app.feature import Feature

FEATURE = Feature()

"""Every method that needs OR-Tools. Loading it takes longer than a first plan, so it is loaded only here."""

from paxplan.search.methods.arc_model import ArcModel, FewTrips, OwnArcs, TiedArcs
from paxplan.search.methods.breakdown import Breakdown, WhetherAllGetHome
from paxplan.search.methods.neighbourhoods import Neighbourhoods
from paxplan.search.methods.priced_routes import PricedRoutes, PricedRoutesWithAClock, is_large
from paxplan.search.methods.relaxation import Relaxation, SomeMustStay
from paxplan.search.methods.ties import TieBreak, Ties

__all__ = [
    "ArcModel",
    "Breakdown",
    "FewTrips",
    "Neighbourhoods",
    "OwnArcs",
    "PricedRoutes",
    "PricedRoutesWithAClock",
    "Relaxation",
    "SomeMustStay",
    "TieBreak",
    "TiedArcs",
    "Ties",
    "WhetherAllGetHome",
    "is_large",
]

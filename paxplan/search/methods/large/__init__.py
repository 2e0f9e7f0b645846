"""The cost stage of a day too large to price. PyVRP is loaded only from here."""

from paxplan.search.methods.large.bound import FlowBound
from paxplan.search.methods.large.turns import TakingTurns, WholeGroups

__all__ = ["FlowBound", "TakingTurns", "WholeGroups"]

"""Candidate routes, priced beforehand, as preprocessing hands them to the model."""

from collections.abc import Sequence
from dataclasses import dataclass

from domain.network import Arc, Node


@dataclass(frozen=True, eq=False)
class Route:
    """Calls in order, without loads."""

    rows: tuple[int, ...]  # the like rows that may sail it
    first: bool  # as their first trip, or else as a follow-on one
    nodes: tuple[Node, ...]
    tied_arcs: frozenset[Arc]  # its own, and those of any order as short that it stands for


@dataclass(frozen=True)
class Cut:
    """Every plan of interest has sum(weights[r] × times that route r is sailed) >= at_least."""

    weights: Sequence[int]
    at_least: int


@dataclass(frozen=True)
class Shortlist:
    """All the routes of every plan that costs less than `beyond`. No plan costs less than `bound`."""

    routes: tuple[Route, ...]
    cuts: tuple[Cut, ...]
    bound: int
    beyond: int

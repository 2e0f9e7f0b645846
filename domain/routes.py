"""Candidate routes, priced beforehand, as preprocessing hands them to the model."""

from collections.abc import Sequence
from dataclasses import dataclass

from domain.network import Arc, Node


@dataclass(frozen=True, eq=False)
class Route:
    """A set of calls in its shortest order, without loads."""

    rows: tuple[int, ...]  # the like rows that may sail it
    nodes: tuple[Node, ...]
    arcs: frozenset[Arc]  # of every order that is as short
    cost: int  # of its arcs
    floor: int  # no plan that uses it costs less


@dataclass(frozen=True)
class Cut:
    """Every plan has sum(weights[r] × times that route r is sailed) >= at_least."""

    weights: Sequence[int]
    at_least: int


@dataclass(frozen=True)
class Shortlist:
    """All the routes of every plan that costs less than `beyond`. No plan costs less than `bound`."""

    routes: tuple[Route, ...]
    cuts: tuple[Cut, ...]
    bound: int
    beyond: int

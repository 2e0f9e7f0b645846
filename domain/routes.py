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


@dataclass(frozen=True)
class LoadedRoute:
    """A route with its loads, as recombination sees it: how much it gives toward each need."""

    cost: int
    gives: dict[int, int]


@dataclass(frozen=True)
class Need:
    """What the routes of a plan must give between them."""

    at_least: int
    at_most: int

"""Candidate routes, priced beforehand, as preprocessing hands them to the model."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from domain.network import Arc, Node


@dataclass(frozen=True, eq=False)
class Route:
    """A set of calls in a shortest order, without loads."""

    rows: tuple[int, ...]  # the like rows that may sail it
    first: bool  # as their first trip, or else as a follow-on one
    nodes: tuple[Node, ...]
    arcs: frozenset[Arc]  # of every order that it stands for
    miles: int  # of the shortest


@dataclass(frozen=True)
class Cut:
    """Every plan of interest has sum(weights[r] × times that route r is sailed) >= at_least."""

    weights: Sequence[int]
    at_least: int


@dataclass(frozen=True)
class Shortlist:
    """Routes to choose among, for plans that cost no less than `bound`."""

    routes: tuple[Route, ...]
    cuts: tuple[Cut, ...]
    any_order: bool  # a route stands for its calls in any order, and not only in the shortest
    bound: int


@dataclass(frozen=True)
class WholeGroups:
    """A day of one base and like boats, as numbered places. Place 0 is the terminal, and the boats' end."""

    pax: Sequence[int]
    hub: int  # 0 if it has no pax
    boats: int
    seats: int
    hops: Mapping[tuple[int, int], int]  # with their miles
    cuts: Sequence[tuple[frozenset[int], int]]  # places, and the boats that must enter them

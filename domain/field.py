"""The places that boats sail between."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from domain.names import place_key, plain

_SHIFT = re.compile(r"(.+?) ?\( ?(?:(D|DIA|DIURNO)|N|NOITE|NOTURNO) ?\)")


@dataclass(frozen=True)
class Field:
    """Every name here is a place's short name.

    `distances[a][b]` is in ticks, and is there for every two places. It may differ from `distances[b][a]`.
    """

    terminal: str
    hub: str
    distances: Mapping[str, Mapping[str, int]]
    positions: Mapping[str, tuple[float, float]]
    gangway: frozenset[str]
    pairs: tuple[tuple[str, str], ...]
    distant_areas: tuple[frozenset[str], ...]
    clusters: Mapping[str, frozenset[str]]
    compatible_clusters: frozenset[frozenset[str]]
    long_prefixes: Mapping[str, str]
    unplaced: tuple[str, ...]
    shelters: frozenset[str]
    landings: Mapping[str, int]  # boats at a time, where that is more than one
    night_shifts: Mapping[str, str] = field(default_factory=dict)  # a label, and whose night shift it is

    @cached_property
    def places(self) -> tuple[str, ...]:
        return tuple(self.distances)

    @cached_property
    def distant(self) -> frozenset[str]:
        return frozenset().union(*self.distant_areas)

    def is_platform(self, place: str) -> bool:
        return place not in (self.terminal, self.hub)

    def has_shelter(self, place: str) -> bool:
        return place == self.terminal or place in self.shelters

    def cluster_of(self, place: str) -> str | None:
        return next((name for name, members in self.clusters.items() if place in members), None)

    def find(self, text: str) -> str | None:
        """The place that `text` names, in any case, spacing or long form."""
        return self._places_by_key.get(place_key(text, self.long_prefixes))

    def find_shift(self, text: str) -> tuple[str, bool] | None:
        """The place that a label such as `M5 (N)`, `M5 (D)` or `M5` means, and whether its night shift."""
        if place := self.find(text):
            return place, False
        marked = _SHIFT.fullmatch(plain(text))
        name, prefixes = marked[1] if marked else text, self.long_prefixes
        if marked and (place := self.find(name)):
            return place, not marked[2]
        for label, place in self.night_shifts.items():
            if place_key(label, prefixes) == place_key(name, prefixes):
                return place, not (marked and marked[2])
        return None

    @cached_property
    def _places_by_key(self) -> dict[str, str]:
        return {place_key(place, self.long_prefixes): place for place in self.places}

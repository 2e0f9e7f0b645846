"""The rule constants. `data/rules.toml` holds their values and says what each means."""

import dataclasses
from dataclasses import dataclass
from typing import Literal, TypeAlias

from domain.field import Field
from domain.fleet import Fleet
from domain.programme import ProgrammeTexts
from domain.text import Message

RuleSet: TypeAlias = Literal["best", "v4", "v5"]
Notation: TypeAlias = Literal["old", "new"]


@dataclass(frozen=True)
class Rules:
    shift_end: int
    minutes_per_pax: float
    split_saving_nm: float
    min_landing: int
    max_trips: int
    priority_weights: tuple[int, ...]
    on_the_way_nm: float
    long_queue: int
    night_shift_after: int
    notation: Notation | Literal["auto"]
    max_wait: int | None = None  # minutes at any one call
    max_calls: int | None = None  # for a trip, at places that are not bases
    move_wait: int = 30  # minutes: moves this close make one round, and a longer wait to board is late
    move_time: int = 600  # of a move that a list of names gives no time for

    def weight(self, priority: int) -> int:
        return self.priority_weights[priority - 1] if 1 <= priority <= len(self.priority_weights) else 0


@dataclass(frozen=True)
class PickupRules:
    deadline: int
    earliest: int
    latitude: float
    longitude: float
    utc_offset: float


@dataclass(frozen=True)
class TideRules:
    limit: float = 0.6  # metres: under this height, platforms are closed
    closes_bases: bool = False  # the terminal, the hub and the date's other origins too
    closes_gangway_boats: bool = False  # to boats that use a gangway too


@dataclass(frozen=True)
class ScoreWeights:
    hub_consolidation: float
    priority_time: float
    comfort: float
    pax_arrival: float
    priority_mix: float
    cluster_switch: float
    incompatible_cluster_switch: float
    cluster_jump_per_nm: float
    cluster_jump_free_nm: float
    cluster_max_boats: int


@dataclass(frozen=True)
class V4Rules:
    backtrack: float
    split_platform_nm: float
    priority_precedence: float
    promotion_detour_nm: float
    direct_trip_min_pax: int
    split_min_pax: int
    split_piece: int
    split_max_boats: int
    split_clusters: tuple[str, ...]
    max_distant_boats: int
    exhaustive_stops: int
    exhaustive_priority_stops: int


@dataclass(frozen=True)
class Approval:
    distance_pct: float
    distance_nm: float
    service_complete_pct: float


@dataclass(frozen=True)
class Settings:
    """Everything that stays the same from one day to the next."""

    field: Field
    fleet: Fleet
    rules: Rules
    score: ScoreWeights
    v4: V4Rules
    approval: Approval
    pickup: PickupRules
    notes: tuple[Message, ...] = dataclasses.field(default=(), compare=False)  # warnings from reading them
    tide: TideRules = TideRules()
    programme: ProgrammeTexts = dataclasses.field(default_factory=ProgrammeTexts)

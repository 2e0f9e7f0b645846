"""What a day's file may hold beside its boats and demand: moves, weather, limits and the tide."""

from dataclasses import dataclass, field, replace

from domain.day import Day
from domain.names import excerpt
from domain.tide import TideTable
from preprocess.readers import cells, limits, lookup, moves, weather
from preprocess.readers.problems import Entry, Problems, Row
from preprocess.readers.tide.events import read_events, read_height
from preprocess.readers.tide.of_day import with_limit, with_tide

# Each limit's key, its rule, and its range.
_WHOLE_LIMITS = {
    "max_viagens": ("max_trips", 1, limits.TRIPS_A_BOAT),
    "max_paradas": ("max_calls", 1, limits.CALLS_A_TRIP),
    "espera_maxima": ("max_wait", 0, limits.WAIT_MINUTES),
}
LIMIT_KEYS = (*_WHOLE_LIMITS, "economia_divisao", "mare")
TIDE_KEYS = ("data", "hora", "altura_m")


@dataclass
class Sides:
    """The rows are kept as typed until the day's boats are known."""

    moves: list[Row] = field(default_factory=list)
    homes: list[Row] = field(default_factory=list)
    closures: list[Row] = field(default_factory=list)
    speeds: list[Row] = field(default_factory=list)
    tide: list[Row] = field(default_factory=list)
    station: Entry | None = None  # set if the day has a tide table, even one that lacks its date
    limits: dict[str, Entry] = field(default_factory=dict)
    origins: list[Entry] = field(default_factory=list)

    def added_to(self, day: Day, problems: Problems) -> Day:
        day = moves.with_moves(day, self.moves, problems)
        day = moves.with_homes(day, self.homes, problems)
        day = weather.with_closures(day, self.closures, problems)
        day = weather.with_speeds(day, self.speeds, problems)
        for key, entry in self.limits.items():
            if not cells.is_blank(entry.value):
                with problems.at(entry.where):
                    day = _with_limit(day, key, entry.value)
        if self.origins:
            named = [
                problems.read(it, lambda value: lookup.place_named(value, day.field)) for it in self.origins
            ]
            day = replace(day, origins=tuple(dict.fromkeys((*day.column_places, *filter(None, named)))))
        if self.station:
            events = tuple(read_events(self.tide, day.settings, problems))
            day = with_tide(day, TideTable(excerpt(self.station.value or "", 150), events))
        return day


def _with_limit(day: Day, key: str, value: object) -> Day:
    if key == "mare":
        return with_limit(day, read_height(value))
    if key in _WHOLE_LIMITS:
        rule, low, high = _WHOLE_LIMITS[key]
        return lookup.with_rule(day, rule, cells.read_whole(value, low, high))
    return lookup.with_rule(day, "split_saving_nm", cells.read_number(value, 0, limits.MILES, unit="NM"))

"""The real mornings and pickups over a year's tides. It fails if a planned call lies in a closed spell."""

import csv
import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from functools import cache
from itertools import cycle
from pathlib import Path
from statistics import median

from benchmarks.bench import LIMIT, Bench, Table, command_for
from benchmarks.days import Json
from benchmarks.runs import HEADING, Timed, solving, summary, timed
from paxplan import read_day


class _Water:
    """Worked out from the table's own rows, and not by the product."""

    def __init__(self, table: Path) -> None:
        with table.open(encoding="utf-8") as file:
            _, *rows = csv.reader(file, delimiter=";")
        self._times = [datetime.strptime(f"{day} {time}", "%d/%m/%Y %H:%M") for day, time, _ in rows]
        self._metres = [float(metres.replace(",", ".")) for *_, metres in rows]
        self.dates = sorted({time.date() for time in self._times})

    def metres(self, on: date, minute: float) -> float:
        time = datetime(on.year, on.month, on.day) + timedelta(minutes=minute)
        after = min(max(1, bisect_right(self._times, time)), len(self._times) - 1)
        begins, ends = self._times[after - 1 : after + 1]
        first, second = self._metres[after - 1 : after + 1]
        return first + (second - first) * (1 - math.cos(math.pi * (time - begins) / (ends - begins))) / 2

    def calls_at_low_water(self, path: Path, result: Json, on: date) -> Iterator[str]:
        day = read_day(path)
        for trip in result["trips"]:
            exempt = trip["fixed"] or day.settings.fleet.boat(trip["boat"]).needs_gangway
            for call in () if exempt else trip["calls"]:
                minutes = range(_minute(call["arrival"]) + call["wait"], _minute(call["departure"]))
                is_low = any(self.metres(on, minute + 0.5) < day.settings.tide.limit for minute in minutes)
                if is_low and call["place"] not in day.column_places and (call["boards"] or call["lands"]):
                    yield f"{trip['boat']} at {call['place']}, {call['arrival']}"


def tides(bench: Bench) -> Table:
    """Every date of the year has one real morning and one real pickup, taken in turn."""
    table = bench.reference.parent / "tide" / "tmib-2025.csv"
    water = _Water(table)

    @cache
    def without_tide(day: Path) -> Timed:
        return timed(solving(day, bench.scratch, *LIMIT, command=command_for(day)))

    rows: Table = [(*HEADING, "Against no tide")]
    for kind, days, quick in (("Mornings", bench.real_days(), 16), ("Pickups", bench.real_pickups(), 8)):
        runs = defaultdict(list)
        for on, day in bench.some(list(zip(water.dates, cycle(days))), quick):
            flags = "--date", f"{on:%d/%m/%Y}", "--tide", table, *LIMIT
            ours = timed(solving(day, bench.scratch, *flags, command=command_for(day)))
            if wrong := list(water.calls_at_low_water(day, ours.run.result, on)):
                raise SystemExit(f"{day.stem} on {on} calls at low water: {'; '.join(wrong)}")
            plain = without_tide(day)
            runs[any(water.calls_at_low_water(day, plain.run.result, on))].append((ours, plain))
        for is_touched, words in ((True, "meets low water"), (False, "does not")):
            pairs = runs[is_touched]
            slower = f"{median(a.seconds / b.seconds for a, b in pairs):.2f} ×" if pairs else ""
            rows.append((*summary(f"{kind} whose usual plan {words}", (a for a, _ in pairs)), slower))
        rows.append(
            (*summary(f"{kind} in all", (a for own in runs.values() for a, _ in own), len(water.dates)), "")
        )
    return rows


def _minute(time: str) -> int:
    hours, minutes = time.split(":")
    return int(hours) * 60 + int(minutes)

"""Runs whole processes, as a user would, and measures them from outside."""

import json
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from operator import attrgetter
from pathlib import Path
from threading import Thread

import psutil

from benchmarks.days import Json

PAXPLAN = (sys.executable, "-m", "paxplan")
FLOOR = (sys.executable, "-c", "import openpyxl, ortools.sat.python.cp_model")
_MEMORY_POLL_SECONDS = 0.01
_FLOOR_LASTS_SECONDS = 10
_Test = Callable[[Json], bool]


@dataclass(frozen=True)
class Run:
    """`plans` are the lines that it streamed, each with the seconds at which it came."""

    seconds: float
    plans: list[tuple[float, Json]]
    megabytes: float

    @property
    def result(self) -> Json:
        return self.plans[-1][1]

    @property
    def first_complete(self) -> float:
        return next((seconds for seconds, plan in self.plans if not plan["pax_left"]), float("inf"))


def run(command: Sequence[str], watch_memory: bool = False, until: _Test | None = None) -> Run:
    """Given `until`, it is stopped at the first streamed plan that passes that test."""
    began, peak, lines, is_cut_short = time.perf_counter(), [0], [], False
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, stdin=quiet, stdout=subprocess.PIPE, stderr=quiet) as process:
        if watch_memory:
            Thread(target=_watch, args=(process.pid, peak), daemon=True).start()
        for line in process.stdout or ():
            lines.append((time.perf_counter() - began, line))
            if until and (is_cut_short := until(json.loads(line))):
                process.kill()
                break
    seconds = time.perf_counter() - began
    if process.returncode not in (0, 3) and not is_cut_short:
        raise subprocess.CalledProcessError(process.returncode, command)
    plans = [(when, json.loads(line)) for when, line in lines if line.startswith(b"{")]
    return Run(seconds, plans, peak[0] / 2**20)


def _watch(pid: int, peak: list[int]) -> None:
    with suppress(psutil.Error):
        process = psutil.Process(pid)
        while resident := process.memory_info().rss:
            peak[0] = max(peak[0], resident)
            time.sleep(_MEMORY_POLL_SECONDS)


def solving(day: Path, scratch: Path, *flags: object, command: str = "solve") -> list[str]:
    return [*PAXPLAN, command, str(day), "--json", "-o", str(scratch / "plan.txt"), *map(str, flags)]


@dataclass(frozen=True)
class Timed:
    """The seconds to something in a run, and those of the floor at about the same time."""

    seconds: float
    floor: float
    run: Run

    @property
    def ratio(self) -> float:
        return self.seconds / self.floor

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s ({self.ratio:.2f} × floor)"

    def until(self, test: _Test) -> "Timed":
        """To the first streamed plan that passes the test, or to the end if none does."""
        passed = (seconds for seconds, plan in self.run.plans if test(plan))
        return replace(self, seconds=next(passed, self.run.seconds))


def floor_seconds() -> float:
    return _floor_during(int(time.monotonic() / _FLOOR_LASTS_SECONDS))


@cache
def _floor_during(_spell: int) -> float:
    """It is timed again every few seconds, so that it meets the same load as what it is compared with."""
    return run(FLOOR).seconds


def timed(command: Sequence[str], repeats: int = 1, until: _Test | None = None) -> Timed:
    """The median of these runs."""
    runs = [(floor_seconds(), run(command, until=until)) for _ in range(repeats)]
    floor, ours = sorted(runs, key=lambda pair: pair[1].seconds)[repeats // 2]
    return Timed(ours.seconds, floor, ours)


def is_all_proven(result: Json) -> bool:
    return all(stage["proven"] for stage in result["stages"])


def says_whether_all_are_carried(result: Json) -> bool:
    """Nobody is left, or it is proven that someone must be."""
    if result["pickup"]:
        return bool(result["pickup"]["answer"]["code"] != "not_all_home_unproven")
    return not result["pax_left"] or any(s["name"] == "left" and s["bound"] for s in result["stages"])


HEADING = "Work", "Cases", "Median", "Worst", "Proven"


def summary(
    work: str, runs: Iterable[Timed], among: int = 0, is_proven: _Test = is_all_proven
) -> tuple[str, ...]:
    """A row under `HEADING`, for runs that were sampled from `among` so many cases."""
    ordered = sorted(runs, key=attrgetter("seconds"))
    if not ordered:
        return work, "0", "", "", ""
    cases = f"{len(ordered)} of {among}" if among > len(ordered) else str(len(ordered))
    proofs = sum(is_proven(one.run.result) for one in ordered)
    return work, cases, str(ordered[len(ordered) // 2]), str(ordered[-1]), str(proofs)

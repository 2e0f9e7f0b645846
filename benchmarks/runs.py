"""Runs whole processes, as a user would, and measures them from outside."""

import json
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path
from threading import Thread

import psutil

from benchmarks.days import Json

PAXPLAN = (sys.executable, "-m", "paxplan")
FLOOR = (sys.executable, "-c", "import openpyxl, ortools.sat.python.cp_model")
_MEMORY_POLL_SECONDS = 0.01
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


def over_floor(
    command: Sequence[str],
    repeats: int,
    seconds: Callable[[Run], float] = attrgetter("seconds"),
    until: _Test | None = None,
) -> tuple[float, Run]:
    """The median ratio to the floor, which is timed just before each run so that both meet the same load."""
    pairs = [(run(FLOOR), run(command, until=until)) for _ in range(repeats)]
    return statistics.median(seconds(ours) / floor.seconds for floor, ours in pairs), pairs[-1][1]


def _is_all_proven(result: Json) -> bool:
    return all(stage["proven"] for stage in result["stages"])


def summary(runs: Iterable[tuple[float, Run]], is_proven: _Test = _is_all_proven) -> str:
    ratios, proofs = zip(*((ratio, is_proven(ours.result)) for ratio, ours in runs), strict=True)
    times = f"median {statistics.median(ratios):.2f}, worst {max(ratios):.2f} × floor"
    return f"{times}; {sum(proofs)} of {len(proofs)} proven"

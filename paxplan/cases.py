"""The library of approved cases: a folder for each, with its day, its plan and its figures."""

import json
import math
import os
import shutil
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any

from domain.day import Day
from domain.result import Report, Result
from domain.rules import Approval, Settings
from domain.search import Options
from domain.text import InputError, Message, Where
from domain.units import clock
from paxplan import case_messages as messages
from paxplan.api import solve
from postprocess.writers.files import write_atomically
from postprocess.writers.plan_text import plan_text
from preprocess.readers import read_day
from preprocess.readers.files import parse_json, read_text

VERSION = 1  # of meta.json; the operators' own files have none
_DAY, _PLAN, _META = "input.xlsx", "solucao.txt", "meta.json"
_NOT_IN_A_NAME = frozenset('\\/:*?"<>|')


@dataclass(frozen=True)
class Approved:
    """What a case's meta.json asks of a new plan."""

    day_file: str
    nm: float
    service: float
    shift_end: int | None
    thresholds: Approval
    allow_missing: bool

    @property
    def most_nm(self) -> float:
        return self.nm * (1 + self.thresholds.distance_pct) + self.thresholds.distance_nm

    @property
    def least_service(self) -> float:
        return self.service * self.thresholds.service_complete_pct

    def failures(self, report: Report) -> tuple[Message, ...]:
        failures = []
        if report.pax_left and not self.allow_missing:
            failures.append(messages.LEAVES_PAX(count=report.pax_left))
        if (pickup := report.day.pickup) and pickup.asked_deadline is not None:
            failures.append(messages.MISSES_DEADLINE(deadline=clock(pickup.asked_deadline)))
        # Rounded, so that a plan exactly on a threshold passes.
        if report.total_nm > round(self.most_nm, 6):
            failures.append(messages.TOO_LONG(nm=report.total_nm, limit=self.most_nm))
        if not pickup and report.service < round(self.least_service, 6):
            failures.append(messages.TOO_LATE(service=report.service, limit=math.ceil(self.least_service)))
        return tuple(failures)


@dataclass(frozen=True)
class CaseOutcome:
    """A case replanned. One that could not be read has only its failures."""

    name: str
    failures: tuple[Message, ...]
    approved: Approved | None = None
    result: Result | None = None


def find_cases(library: Path) -> list[Path]:
    """The cases of a library, by name. A case's own folder is a library of one."""
    try:
        if (library / _META).exists():
            return [library]
        folders = [path for path in sorted(library.iterdir()) if not path.name.startswith(".")]
    except OSError as error:
        raise InputError(messages.NO_CASES(folder=str(library))) from error
    if cases := [folder for folder in folders if _looks_like_a_case(folder)]:
        return cases
    raise InputError(messages.NO_CASES(folder=str(library)))


def _looks_like_a_case(folder: Path) -> bool:
    """One that has lost a file, or cannot be opened, must fail and not be passed over."""
    try:
        return any((folder / name).exists() for name in (_DAY, _PLAN, _META))
    except OSError:
        return True


def run_case(folder: Path, settings: Settings, options: Options) -> CaseOutcome:
    """Replan a case and hold the plan to its thresholds. Nothing is written."""
    name = folder.resolve().name
    try:
        approved = _read_meta(folder / _META, settings.approval)
        if approved.shift_end is not None:
            settings = replace(settings, rules=replace(settings.rules, shift_end=approved.shift_end))
        result = solve(read_day(folder / approved.day_file, settings, ()), options)
    except InputError as error:
        return CaseOutcome(name, error.problems)
    return CaseOutcome(name, approved.failures(result.report), approved, result)


def _read_meta(path: Path, usual: Approval) -> Approved:
    try:
        meta: Any = parse_json(read_text(path), str(path))
        if meta.get("version", VERSION) > VERSION:
            raise InputError(messages.NEWER_META().at(Where(str(path))))
        metrics, limits = meta["metrics"], meta.get("thresholds", {})
        ends = datetime.strptime(meta["shift_end"], "%H:%M") if "shift_end" in meta else None
        return Approved(
            day_file=Path(meta.get("input", _DAY)).name,
            nm=_figure(metrics["total_distance_nm"]),
            service=_figure(metrics["service_minutes_complete"]),
            shift_end=ends.hour * 60 + ends.minute if ends else None,
            thresholds=Approval(**{key: _figure(limits.get(key, it)) for key, it in asdict(usual).items()}),
            allow_missing=limits.get("allow_missing") is True,
        )
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError) as error:
        raise InputError(messages.BAD_META().at(Where(str(path)))) from error


def _figure(value: float) -> float:
    if not math.isfinite(value) or value < 0:
        raise ValueError(value)
    return value


def add_case(library: Path, name: str, source: Path, report: Report, usual: Settings | None = None) -> Path:
    """Store a checked plan and its day, read from `source`. The case appears whole or not at all.

    It keeps the limits in which the day differs from the `usual` settings, under which it will be run.
    """
    if not name.isprintable() or not name or name != name.strip(". ") or _NOT_IN_A_NAME.intersection(name):
        raise InputError(messages.BAD_NAME(name=name))
    folder, draft = library / name, library / f".{os.urandom(4).hex()}.tmp"
    if os.path.lexists(folder):
        raise InputError(messages.EXISTS(folder=str(folder)))
    try:
        draft.mkdir(parents=True)
        write_atomically(draft / _DAY, _workbook(source, report.day, usual or report.day.settings))
        write_atomically(draft / _PLAN, plan_text(Result(report)))
        write_atomically(draft / _META, json.dumps(_meta(name, report), indent=2) + "\n")
        draft.rename(folder)
    except OSError as error:
        raise InputError(messages.NOT_STORED(folder=str(folder), reason=error.strerror or "")) from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return folder


def _workbook(source: Path, day: Day, usual: Settings) -> bytes:
    """The dispatcher's own file, if it alone gives this day; else a new one."""
    try:
        if source.suffix.lower() == ".xlsx" and read_day(source, usual, ()) == day:
            return source.read_bytes()
    except InputError:
        pass  # such as a workbook of demand only, whose boats came from flags
    from postprocess.writers.template import template_workbook

    return template_workbook(usual, day)


def _meta(name: str, report: Report) -> dict[str, Any]:
    day, field = report.day, report.day.field
    platforms = sum(map(field.is_platform, set(map(day.row_place, day.wanted()))))
    service = 0 if day.pickup else report.service  # it measures only mornings
    return {
        "version": VERSION,
        "name": name,
        "created_at": datetime.now().isoformat(timespec="seconds"),
        "input": _DAY,
        "solution": _PLAN,
        "shift_end": clock(day.rules.shift_end),
        # An approved plan leaves nobody behind, so partial and complete figures are the same.
        "metrics": {
            "boats_used": len(report.boats_used),
            **{f"total_{origin.lower()}": count for origin, count in report.carried.items()},
            "total_distance_nm": round(report.total_nm, 3),
            "service_minutes_complete": service,
            "service_minutes_partial": service,
            "platforms_complete": platforms,
            "platforms_total": platforms,
            "missing": {},
        },
        "thresholds": asdict(day.settings.approval) | {"allow_missing": False},
    }

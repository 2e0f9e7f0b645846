"""The files that a command writes: vetted before the work, and saved after it."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from domain.day import Day
from domain.result import Result
from domain.rules import Settings
from domain.text import InputError, Message
from paxplan.cli.messages import usage
from paxplan.cli.request import Request
from postprocess.writers import messages as refusals
from postprocess.writers.documents import DOCUMENTS
from postprocess.writers.files import real_path, write_atomically, write_or_rescue


class Outputs:
    """One failure stops neither the search nor the other documents. `problems` keeps it."""

    def __init__(self, paths: Mapping[str, Path | None], request: Request) -> None:
        self._paths = {kind: path for kind, path in paths.items() if path}
        # A plan may be written afresh over the file that it was read from.
        afresh = "plan" in self._paths and _same_file(self._paths["plan"], request.plan)
        inputs = replace(request, plan=Path()).inputs if afresh else request.inputs
        self._day_path = request.save_day
        vet([*filter(None, (*self._paths.values(), self._day_path))], inputs)
        if self._day_path and os.path.isfile(self._day_path) and not request.force:  # noqa: PTH113
            raise InputError(usage.DAY_ALREADY_THERE(path=str(self._day_path)))
        self.written: dict[str, Path] = {}
        self._rescues: dict[str, Message] = {}
        self._failures: dict[str, tuple[Message, ...]] = {}

    @property
    def problems(self) -> list[Message]:
        """Why a document is not where it was asked for."""
        return [*self._rescues.values(), *(m for problems in self._failures.values() for m in problems)]

    def save(self, result: Result, kinds: Sequence[str] = ()) -> None:
        for kind in kinds or list(self._paths):
            content = DOCUMENTS[kind].write(result)
            # Later plans follow the first one to its spare name, and do not each take a new one.
            self._paths[kind] = self._write(kind, self._paths[kind], content)

    def save_day(self, day: Day, usual: Callable[[], Settings]) -> None:
        if self._day_path:
            from postprocess.writers.template import template_workbook

            self._write("day", self._day_path, template_workbook(usual(), day))

    def _write(self, kind: str, path: Path, content: str | bytes) -> Path:
        try:
            path, rescue = write_or_rescue(path, content)
        except InputError as error:
            self._failures[kind] = error.problems
            self.written.pop(kind, None)
            return path
        self._failures.pop(kind, None)
        self.written[kind] = path
        if rescue:
            self._rescues[str(path)] = rescue
        return path


def documents(request: Request) -> dict[str, Path | None]:
    return {
        "timetable": request.timetable,
        "programme": request.programme,
        "message": request.message,
        "platforms": request.platforms,
        "report": request.report,
    }


def create(path: Path, content: str | bytes, request: Request) -> None:
    """Write a file that the user will go on to edit, and so is never replaced unasked."""
    vet([path], request.inputs)
    if os.path.isfile(path) and not request.force:  # noqa: PTH113 (it never raises)
        raise InputError(usage.ALREADY_THERE(path=str(path)))
    write_atomically(path, content)


def vet(outputs: Sequence[Path], inputs: Sequence[Path]) -> None:
    """Refuse, all at once, the outputs that cannot be written or that would replace another file in use."""
    problems = []
    for index, path in enumerate(outputs):
        try:
            problem = _objection(path, inputs, outputs[:index])
        except OSError as error:
            problem = refusals.FAILED(path=str(path), reason=error.strerror or "")
        if problem:
            problems.append(problem)
    if problems:
        raise InputError(*problems)


def _objection(path: Path, inputs: Sequence[Path], earlier: Sequence[Path]) -> Message | None:
    name, folder = str(path), real_path(path).parent
    if path.is_dir():
        return refusals.IS_FOLDER(path=name)
    if path.exists() and not path.is_file():  # a device or a pipe
        return None
    if any(_same_file(path, other) for other in inputs):
        return usage.OUTPUT_IS_INPUT(path=name)
    if any(_same_file(path, other) for other in earlier):
        return usage.OUTPUT_TWICE(path=name)
    if not folder.is_dir():
        return refusals.NO_FOLDER(path=name, folder=str(folder))
    if not os.access(folder, os.W_OK):
        return refusals.NOT_ALLOWED(path=name, folder=str(folder))
    return None


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return real_path(one) == real_path(other)

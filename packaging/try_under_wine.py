"""Build the Windows bundle, unpack it into `Área de Trabalho` under Wine, and use it there.

It needs Linux, Wine, Chromium, and this project installed with its `test` extra.
"""

import argparse
import shutil
import sys
import time
import traceback
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

sys.path.append(
    str(Path(__file__).resolve().parents[1])
)  # for the benchmarks' large day, and the tests' lists

from bundling.build import build
from bundling.errors import BuildError
from wine_trial import commands, consoles, page, suite, troubles
from wine_trial.pc import PINS_FOR_WINE, Trial, WinePc

_TRIALS = (*commands.TRIALS, *page.TRIALS, *consoles.TRIALS, *troubles.TRIALS, suite.the_tests)


def main() -> None:
    names = [trial.__name__ for trial in _TRIALS]
    parser = argparse.ArgumentParser(description=__doc__, epilog=f"Trials: {', '.join(names)}.")
    parser.add_argument("--python", type=Path, required=True, metavar="EMBEDDABLE.zip")
    parser.add_argument("--require", action="append", default=[], metavar="SPEC", help="as in bundle.py")
    parser.add_argument("--only", action="append", choices=names, metavar="TRIAL", help="repeatable")
    parser.add_argument("--skip", action="append", choices=names, metavar="TRIAL", help="repeatable")
    parser.add_argument(
        "--keep", type=Path, metavar="NEW_FOLDER", help="keep Wine's disk and the screenshots"
    )
    asked = parser.parse_args()
    if missing := [tool for tool in ("wine", "wineserver", "chromium") if not shutil.which(tool)]:
        sys.exit(f"Error: no {', '.join(missing)}. On Debian: apt-get install wine wine64 chromium")
    wanted = set(asked.only or names) - set(asked.skip or ())
    with TemporaryDirectory() as scratch:
        home = (asked.keep or Path(scratch, "pc")).absolute()
        try:
            home.mkdir(parents=True)
            archive = home / "paxplan-windows.zip"
            print(build(asked.python, archive, [*PINS_FOR_WINE, *asked.require]), flush=True)
        except (BuildError, OSError) as error:
            sys.exit(f"Error: {error}")
        with WinePc(home, archive) as pc:
            failed = _run([trial for trial in _TRIALS if trial.__name__ in wanted], pc)
    print(f"{len(wanted) - failed} passed, {failed} failed")
    sys.exit(bool(failed))


def _run(trials: Sequence[Trial], pc: WinePc) -> int:
    failed = 0
    for trial in trials:
        began, outcome = time.monotonic(), "ok"
        try:
            trial(pc)
        except Exception:
            traceback.print_exc()
            failed, outcome = failed + 1, "FAILED"
        pc.end_programs()
        print(f"{outcome:6} {trial.__name__} ({time.monotonic() - began:.0f} s)", flush=True)
    return failed


if __name__ == "__main__":
    main()

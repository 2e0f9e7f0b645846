"""Lists of names: the command against the import floor, and a search and a swap inside Chromium."""

import datetime
from pathlib import Path
from statistics import median

from benchmarks.app import IDLE, TIMED
from benchmarks.bench import Bench, Table
from benchmarks.runs import PAXPLAN, timed
from tests.app.running import SCREEN, Running, chromium, settle
from tests.name_lists import dados, people

_PLATFORMS = ("M2", "M3", "M4", "M5", "M6")
_GROUP = 15  # people for one platform on one trip; two trips serve it
_SEARCH = """const field = document.getElementById("find-name");
    field.value = "teste %03d";
    field.dispatchEvent(new Event("input", { bubbles: true }));"""
_SWAP = 'document.querySelector("dialog .offer .primary").click();'


def lists_of_names(bench: Bench) -> Table:
    runs = {}
    for rows in (300, 3000):
        listed, plan = _files(bench.scratch, rows)
        outputs = "-o", str(bench.scratch / "filled.xlsx"), "--lists", str(bench.scratch / "lists.html")
        runs[rows] = timed([*PAXPLAN, "seat", str(listed), str(plan), *outputs], bench.repeats)
    searches, swaps = _on_the_page(bench)
    growth = runs[3000].ratio / runs[300].ratio
    return [
        ("What", "Measured", "Target"),
        ("300 rows: read, seat and write", str(runs[300]), "under the floor"),
        ("3,000 rows", f"{runs[3000]}, {growth:.1f} × the 300", "at most 12 × the 300"),
        *(
            (name, f"median {median(times):.0f} ms, worst {max(times):.0f} ms", "100 ms")
            for name, times in (("A search by name, in 300 rows", searches), ("A swap", swaps))
        ),
    ]


def _files(folder: Path, rows: int) -> tuple[Path, Path]:
    """Day trips, two rows each, and a plan whose boats are all full and never queue."""
    journeys, lines = [], []
    for trip in range(rows // 2 // _GROUP):
        place = _PLATFORMS[trip % len(_PLATFORMS)]
        journeys += people(_GROUP, f"TMIB>{place}>TMIB", len(journeys) + 1)
        hour, minute = divmod(300 + 25 * (trip // len(_PLATFORMS)), 60)
        lines.append(f"SURFER {2000 + trip}  {hour:02d}:{minute:02d}  TMIB +{_GROUP}/{place} -{_GROUP}")
    listed, plan = folder / f"list-{rows}.xlsx", folder / f"plan-{rows}.txt"
    listed.write_bytes(dados(journeys, f"{datetime.date.today() + datetime.timedelta(2):%d.%m.%Y}"))
    plan.write_text("\n".join(lines), "utf-8")
    return listed, plan


def _on_the_page(bench: Bench) -> tuple[list[float], list[float]]:
    listed, plan = _files(bench.scratch, 300)
    searches, swaps = [], []
    with Running(bench.scratch / "names") as app, chromium() as browser:
        page = browser.new_page(viewport=SCREEN)
        page.goto(f"{app.link}#date={datetime.date.today() + datetime.timedelta(2)}")
        for path, shows in ((plan, "#trips"), (listed, "#persons")):
            settle(page)
            page.set_input_files("#file", path)
            page.wait_for_selector(shows)
        for number in range(1, 2 + 3 * bench.repeats):
            searches += page.evaluate(TIMED % (_SEARCH % number), ["#persons tr[hidden]"])
            page.locator("#persons button.leg:visible").click()
            page.locator("dialog .partners input").first.check()
            swaps += page.evaluate(TIMED % _SWAP, [IDLE])
    return searches[1:], swaps[1:]  # the first warms the server

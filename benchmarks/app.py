"""The dispatcher's page on the real days, timed inside Chromium up to the frame that shows the answer."""

import datetime
import shutil
import time
from collections import defaultdict
from pathlib import Path
from statistics import median

import paxplan
from benchmarks.bench import Bench, Table
from tests.app.running import SCREEN, Running, chromium, settle

_YEARS = 10
_TARGETS = {
    "edit": ("An edit, to its verdict", 100),
    "first": ("The button, to a first plan", 300),
    "proof": ("The button, to the proof", 1000),
    "list": (f"The list, with {_YEARS} years of days", 1000),
}
# Runs the statement put in it, and gives the milliseconds until a drawn frame fits each selector.
TIMED = """async (selectors) => {
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const matched = (selector) => new Promise((done) => {
    const seen = new MutationObserver(() => document.querySelector(selector) && done(seen.disconnect()));
    seen.observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  const start = performance.now();
  const times = selectors.map((it) => matched(it).then(painted).then(() => performance.now() - start));
  %s
  return Promise.all(times);
}"""
IDLE = "#page[aria-busy=false][data-searching=false]"
_PLAN = 'document.getElementById("plan-button").click();'
_EDITS = (
    # The last call of a trip goes one place forward; a line is retyped; a trip is removed.
    """const key = new KeyboardEvent("keydown", { key: "ArrowLeft", shiftKey: true, bubbles: true });
    [...document.querySelectorAll("[data-drag=call]")].at(-1).dispatchEvent(key);""",
    """const route = document.querySelector("textarea.route");
    route.value += "/" + route.value.split(" ")[0];
    route.dispatchEvent(new Event("input", { bubbles: true }));""",
    'document.querySelector("[data-do=remove-trip]").click();',
)


def the_page(bench: Bench) -> Table:
    spent: defaultdict[str, list[float]] = defaultdict(list)
    alone: defaultdict[str, list[float]] = defaultdict(list)
    with Running(bench.scratch) as app, chromium() as browser:
        page = browser.new_page(viewport=SCREEN)
        page.goto(app.link)
        _plan_and_edit(page, bench.real_days()[0], defaultdict(list))  # warms the server
        for path in bench.real_days() * bench.repeats:
            _plan_and_edit(page, path, spent)
            _without_the_page(path, alone)
        page.click("#plan-button")
        settle(page)
        alone["list"] = _open_list(page, bench.repeats)
        _copy_over_the_years(app.data / "dias")
        spent["list"] = _open_list(page, bench.repeats)
    rows: Table = [("From", "Median", "Worst", "Target", "Baseline", "Ratio")]
    for key, (name, target) in _TARGETS.items():
        usual, base = median(spent[key]), median(alone[key])
        times = (f"{ms:.0f} ms" for ms in (usual, max(spent[key]), target))
        rows.append((name, *times, f"{base:.1f} ms", f"{usual / base:.1f}"))
    return rows


def _plan_and_edit(page, path: Path, spent: defaultdict[str, list[float]]) -> None:
    page.set_input_files("#file", path)
    page.wait_for_selector("#day")
    settle(page)
    first, proof = page.evaluate(TIMED % _PLAN, [".trip", IDLE])
    if "comprovado" not in page.inner_text("#quality"):
        raise RuntimeError(f"{path.name} was not proven")
    spent["first"].append(first)
    spent["proof"].append(proof)
    if page.locator("textarea.route").count():
        for edit in _EDITS:
            spent["edit"] += page.evaluate(TIMED % edit, [IDLE])


def _without_the_page(path: Path, alone: defaultdict[str, list[float]]) -> None:
    day, found, start = paxplan.read_day(path), [], time.perf_counter()
    result = paxplan.solve(day, on_improvement=lambda _: found.append(time.perf_counter()))
    solved = time.perf_counter()
    paxplan.check(day, result.plan)
    alone["first"].append(1000 * ((found or [solved])[0] - start))
    alone["proof"].append(1000 * (solved - start))
    alone["edit"].append(1000 * (time.perf_counter() - solved))


def _open_list(page, repeats: int) -> list[float]:
    times = []
    for _ in range(repeats):
        page.click("#tab-fleet")
        page.wait_for_selector(".fleet-page")
        times += page.evaluate(TIMED % 'document.getElementById("tab-days").click();', ["table.days"])
    return times


def _copy_over_the_years(days: Path) -> None:
    """Today's morning stands for both parts of every earlier day."""
    today = datetime.date.fromisoformat(next(days.iterdir()).name)  # the field's, which may not be ours
    for back in range(1, _YEARS * 365):
        for part in ("manha", "recolhimento"):
            shutil.copytree(days / str(today) / "manha", days / str(today - datetime.timedelta(back)) / part)

"""The report as a real browser lays it out."""

import json
import os
import re
import shutil
import subprocess
from html import escape, unescape

import pytest

from postprocess.writers.report import report_html
from tests.postprocess.writers import dates, pickups, samples

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="no chromium on PATH")

FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PAGES = {
    "short": samples.short_of_seats,
    "whole": samples.whole_day,
    "large": samples.large,
    "pickup": pickups.stranded,
    "tide": dates.spring_tide,
    "names": lambda: samples.named("<b>", "=1+1"),
}
WIDTHS = (360, 1200)
MEASURE = """
function measure(page) {
  const collisions = [];
  for (const drawing of page.querySelectorAll(".chart, .load-chart")) {
    const texts = [...drawing.querySelectorAll("text")].map(t => [t.textContent, t.getBoundingClientRect()]);
    texts.forEach(([one, a], index) => texts.slice(0, index).forEach(([other, b]) => {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > 1 && down > 1) collisions.push([one, other]);
    }));
  }
  return {
    collisions,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    alarmTop: page.querySelector("[role=alert]")?.getBoundingClientRect().top,
    labels: [...page.querySelectorAll(".chart .label")].map(label => label.textContent),
    boat: page.querySelector(".routes b").textContent,
  };
}
onload = () => {
  const frames = [...document.querySelectorAll("iframe")];
  const seen = frames.map(frame => [frame.name, measure(frame.contentDocument)]);
  document.body.textContent = JSON.stringify(Object.fromEntries(seen));
};
"""


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    """Every page at every width, each in a frame, so that the browser starts only once."""
    folder = tmp_path_factory.mktemp("browser")
    reports = {name: escape(report_html(sample())) for name, sample in PAGES.items()}
    frames = "".join(
        f'<iframe name="{name} {width}" width="{width}" srcdoc="{report}"></iframe>'
        for name, report in reports.items()
        for width in WIDTHS
    )
    page = folder / "frames.html"
    page.write_text(f'<!DOCTYPE html><meta charset="utf-8"><script>{MEASURE}</script>{frames}', "utf-8")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [
        CHROMIUM,
        *FLAGS,
        *as_root,
        f"--user-data-dir={folder / 'profile'}",
        "--dump-dom",
        page.as_uri(),
    ]
    dom = subprocess.run(command, capture_output=True, check=True, encoding="utf-8", timeout=180).stdout
    return json.loads(unescape(re.search("<body>(.*)</body>", dom, re.DOTALL)[1]))


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize("name", PAGES)
def test_no_labels_collide_and_the_page_fits_the_screen(seen, name, width):
    assert (seen[f"{name} {width}"]["collisions"], seen[f"{name} {width}"]["overflow"]) == ([], 0)


def test_those_left_behind_are_on_the_first_screen_of_a_phone(seen):
    assert 0 < seen["short 360"]["alarmTop"] < 200


def test_every_place_called_at_is_named_on_a_chart(seen):
    for name in ("whole", "large"):
        places = {place for trip in PAGES[name]().plan.trips for place in trip.places}
        assert places <= {label.partition(":")[0] for label in seen[f"{name} 1200"]["labels"]}


def test_markup_in_a_name_is_shown_as_typed(seen):
    assert seen["names 1200"]["boat"] == "<b>"

"""The real command in a process of its own, and a real Chromium to look at it."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
SCREEN = {"width": 1366, "height": 650}  # what a browser leaves of 1366 × 768
# Playwright's own waits look again only every half second.
_SETTLED = """() => new Promise((resolve, reject) => {
    const until = Date.now() + 60_000;
    const look = () => {
        if (document.querySelector("#page[aria-busy=false][data-searching=false]")) resolve();
        else if (Date.now() > until) reject(new Error("the page is still busy"));
        else setTimeout(look, 15);
    };
    look();
})"""


class Running:
    """`paxplan app`, with its data and its lock under `home`."""

    def __init__(self, home, *words, command=(sys.executable, "-m", "paxplan"), cwd=ROOT):
        self.data = home / "dados"
        own = {"XDG_STATE_HOME": str(home / "state"), "WIN_PD_OVERRIDE_LOCAL_APPDATA": str(home / "state")}
        self.process = subprocess.Popen(
            [*command, "app", "--no-browser", "--port", "0", "--data", str(self.data), *map(str, words)],
            cwd=cwd,
            env=os.environ | own | {"PYTHONIOENCODING": "utf-8"},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        self.said = self.process.stdout.readline()
        found = re.search(r"http://\S+", self.said)
        self.link = found and found[0]

    def kill(self):
        """Gives all that it printed."""
        self.process.kill()
        return self.said + self.process.communicate()[0]

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if not self.process.stdout.closed:
            self.kill()


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-gpu", "--lang=pt-BR"])
        yield browser
        browser.close()


def settle(page):
    """Wait until every request is answered and no search runs."""
    page.evaluate(_SETTLED)

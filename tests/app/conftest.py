import os
import shutil
from contextlib import ExitStack

import pytest

from tests.app.running import CHROMIUM, SCREEN, Running, chromium, settle
from tests.app.tabs import DATE, Tab, jobs_on


@pytest.fixture
def tab(tmp_path):
    """A tab on an empty folder, with no browser."""
    jobs = jobs_on(tmp_path)
    yield Tab(jobs)
    jobs.stop_searches()


@pytest.fixture(scope="session")
def planned_once(tmp_path_factory):
    """Two folders: one with the example planned, and one with its pickup planned too."""
    morning, both = tmp_path_factory.mktemp("morning"), tmp_path_factory.mktemp("both")
    tab = Tab(jobs_on(both))
    tab.do("start", source="example")
    tab.plan()
    shutil.copytree(both, morning, dirs_exist_ok=True)
    tab.do("make-pickup")
    tab.plan()
    return morning, both


@pytest.fixture
def planned(tab, planned_once, tmp_path):
    shutil.copytree(planned_once[0], tmp_path, dirs_exist_ok=True)
    tab.go(screen="plan")
    return tab


@pytest.fixture
def with_pickup(tab, planned_once, tmp_path):
    """On the pickup's plan."""
    shutil.copytree(planned_once[1], tmp_path, dirs_exist_ok=True)
    tab.go(part="recolhimento", screen="plan")
    return tab


@pytest.fixture(scope="session")
def browser():
    if not CHROMIUM:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no chromium on PATH")
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser):
    """Fails the test on any error in the console, which is where a breach of the policy shows too."""
    context = browser.new_context(viewport=SCREEN, permissions=["clipboard-read", "clipboard-write"])
    context.set_default_timeout(15_000)
    errors = []
    context.on("console", lambda message: message.type == "error" and errors.append(message.text))
    context.on("weberror", lambda error: errors.append(str(error.error)))
    yield context.new_page()
    context.close()
    assert errors == []


@pytest.fixture
def start(page, tmp_path):
    """Starts the command. At the end, the page leaves before the server does."""
    with ExitStack() as running:
        yield lambda *words, **more: running.enter_context(Running(tmp_path, *words, **more))
        page.goto("about:blank")


@pytest.fixture
def open_planned(page, start, planned_once, tmp_path):
    """Opens the example's plan, which spares each test a search."""

    def open_it(with_pickup=False):
        shutil.copytree(planned_once[with_pickup], tmp_path / "dados")
        page.goto(f"{start().link}#date={DATE}")
        settle(page)
        assert page.inner_text("#quality").strip() == "Ótimo comprovado"

    return open_it

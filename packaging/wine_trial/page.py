"""The launcher, and the app under Wine answering a Chromium on Linux."""

import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Page, expect, sync_playwright

from wine_trial.pc import PATIENCE, WinePc
from wine_trial.window import ConsoleWindow

_EVERYONE = "Todos os 76 pax"


def opened_link(pc: WinePc, window: ConsoleWindow) -> str:
    """What Windows was asked to show in the browser."""
    deadline = time.monotonic() + PATIENCE
    while not pc.opened_link.exists():
        alive = window.stays_open(0.2) or pc.opened_link.exists()
        assert alive and time.monotonic() < deadline, f"no browser was opened:\n{window.text}"
    link = pc.opened_link.read_text()
    pc.opened_link.unlink()
    return link


@contextmanager
def _browser(link: str) -> Iterator[Page]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
        page = browser.new_page(viewport={"width": 1366, "height": 700})
        page.set_default_timeout(PATIENCE * 1000)
        expect.set_options(timeout=PATIENCE * 1000)
        errors: list[str] = []
        page.on("pageerror", lambda error: errors.append(error.message))
        page.on("response", lambda answer: None if answer.status < 400 else errors.append(answer.url))
        page.goto(link)
        yield page
        assert not errors, errors


def _press(page: Page, selector: str) -> None:
    page.locator(selector).first.click()
    page.wait_for_selector("#page[aria-busy=false][data-searching=false]")


def _plan(page: Page) -> None:
    _press(page, "#plan-button")
    expect(page.locator("#verdict")).to_contain_text(_EVERYONE)


def _quit(page: Page, window: ConsoleWindow) -> None:
    page.click("#quit")
    page.click("[data-quit]")
    window.wait_for_exit(0)


def a_day_on_the_page_and_an_upgrade(pc: WinePc) -> None:
    day = pc.new_folder("Página") / "dia.xlsx"
    dropped = day.rename(day.with_name("Programação (cópia).xlsx"))
    opener = pc.opener(pc.windows_name(dropped))
    with ConsoleWindow(pc, opener, pc.desktop) as window, _browser(opened_link(pc, window)) as page:
        expect(page.locator("body")).to_contain_text(dropped.name)
        _plan(page)
        expect(page.locator("#quality")).to_have_text("Ótimo comprovado")
        page.screenshot(path=pc.home / "morning.png")
        _press(page, "#step-send")
        with page.expect_download() as download:
            page.click("#download-timetable")
        assert download.value.path().read_bytes().startswith(b"PK")
        _press(page, "#mark-sent")
        _press(page, "#after-sending")
        _plan(page)
        page.screenshot(path=pc.home / "pickup.png")
        with ConsoleWindow(pc, pc.opener(), pc.desktop) as second:
            second.wait_for("já estava aberto")
            second.wait_for_exit(0)
            opened_link(pc, second)
        _quit(page, window)
    assert len(list((pc.documents / "paxplan").glob("dias/*/*/plano.txt"))) == 2

    shutil.rmtree(pc.bundle)
    pc.unzip(pc.desktop)
    with ConsoleWindow(pc, pc.opener(), pc.bundle) as window, _browser(opened_link(pc, window)) as page:
        expect(page.locator("#verdict")).to_contain_text(_EVERYONE)
        _quit(page, window)


TRIALS = (a_day_on_the_page_and_an_upgrade,)

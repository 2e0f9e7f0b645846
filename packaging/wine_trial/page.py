"""The launcher, and the app under Wine answering a Chromium on Linux."""

import datetime
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Page, expect, sync_playwright

from tests.name_lists import dados, filled_rows, people
from wine_trial.pc import PATIENCE, WinePc
from wine_trial.window import ConsoleWindow

_EVERYONE = "Todos os 76 pax"
_SECONDS_FOR_A_LATE_LINK = 10
# Not today: late in the day, its plans would be in the past.
_A_DAY = datetime.date.today() + datetime.timedelta(days=2)


def opened_link(pc: WinePc, window: ConsoleWindow) -> str:
    """What Windows was asked to show in the browser."""
    deadline = time.monotonic() + PATIENCE
    while not pc.opened_link.exists():
        if not window.stays_open(0.2):  # Wine hands the link on in a process that outlives the launcher
            deadline = min(deadline, time.monotonic() + _SECONDS_FOR_A_LATE_LINK)
            time.sleep(0.2)
        assert time.monotonic() < deadline, f"no browser was opened:\n{window.text}"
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


@contextmanager
def _timed(step: str) -> Iterator[None]:
    began = time.monotonic()
    yield
    print(f"       {time.monotonic() - began:6.2f} s  {step}", flush=True)


def _press(page: Page, selector: str) -> None:
    page.locator(selector).first.click()
    page.wait_for_selector("#page[aria-busy=false][data-searching=false]")


def _download(page: Page, selector: str) -> bytes:
    with page.expect_download() as download:
        page.click(selector)
    return download.value.path().read_bytes()


def _open_date(page: Page, date: datetime.date) -> None:
    page.wait_for_selector("#pick-date")
    page.evaluate("(date) => { location.hash = `date=${date}` }", str(date))
    expect(page.locator("#pick-date")).to_contain_text(f"{date:%d/%m/%Y}")


def _open_sending(page: Page) -> None:
    page.click("#step-send")
    page.wait_for_selector("#message")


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
        _open_date(page, _A_DAY)
        _press(page, "[data-do=start]:not([data-source=example]):not([data-source=blank])")
        for step in ("the first plan, which loads the solver", "the same plan again, to its proof"):
            with _timed(step):
                _plan(page)
        expect(page.locator("#quality")).to_have_text("Ótimo comprovado")
        for step, button in (("a trip removed", "[data-do=remove-trip]"), ("undo", "#undo")):
            with _timed(step):
                _press(page, button)
        page.screenshot(path=pc.home / "morning.png")
        _open_sending(page)
        with _timed("the timetable"):
            assert _download(page, "#download-timetable").startswith(b"PK")
        for step, button in (("marked as sent", "#mark-sent"), ("the pickup made", "#after-sending")):
            with _timed(step):
                _press(page, button)
        with _timed("the pickup planned"):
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
        _open_date(page, _A_DAY)
        expect(page.locator("#verdict")).to_contain_text(_EVERYONE)
        _quit(page, window)


def names_on_the_page(pc: WinePc) -> None:
    """On a date of its own, so that it does not depend on the other trial."""
    date, folder = datetime.date.today() + datetime.timedelta(days=30), pc.new_folder("Nomes")
    (folder / "lista.xlsx").write_bytes(dados(people(30, "TMIB>M3>TMIB"), f"{date:%d.%m.%Y}"))
    with ConsoleWindow(pc, pc.opener(), pc.desktop) as window, _browser(opened_link(pc, window)) as page:
        _open_date(page, date)
        _press(page, "[data-source=example]")
        _press(page, "[data-do=clear-demand]")
        with _timed("the list dropped"):
            page.set_input_files("#file", folder / "lista.xlsx")
            page.wait_for_selector("#step-names")
        _press(page, "#plan-button")
        page.click("#step-names")
        page.fill("#find-name", "teste 001")
        page.locator("#persons button.leg:visible").click()
        page.locator("dialog .partners input").first.check()
        with _timed("a swap"):
            _press(page, "dialog .offer .primary")
        boat = page.locator("#persons .leg:visible b").first.inner_text()
        page.screenshot(path=pc.home / "names.png")
        _open_sending(page)
        with _timed("the filled list"):
            assert filled_rows(_download(page, "#download-filled"))["PAX TESTE 001", "TMIB"][0] == boat
        assert _download(page, "#download-programme").startswith(b"PK")
        assert b"PAX TESTE 030" in _download(page, "#download-trips")
        _quit(page, window)


TRIALS = (a_day_on_the_page_and_an_upgrade, names_on_the_page)

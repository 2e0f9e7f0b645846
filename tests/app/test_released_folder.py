"""A data folder that the first release wrote, and what that release showed of it.

3 April: a morning with a limit on calls and its pickup, both sent. Then 1905 got 26 seats.
4 April: two versions sent, the first approved, and a pickup that was not sent. Then 1905 got 11 knots.
5 April: planned, with a lock and a step to redo. 6 April: sent, and then mistyped.
"""

import json
import zipfile
from pathlib import Path

import pytest

from postprocess.writers.documents import DOCUMENTS
from tests.app.tabs import Tab, files_in, jobs_on

RELEASED = Path(__file__).with_name("released")
SHOWN = json.loads((RELEASED / "shown.json").read_text("utf-8"))


@pytest.fixture
def written(tmp_path):
    with zipfile.ZipFile(RELEASED / "folder.zip") as archive:
        archive.extractall(tmp_path)
    return files_in(tmp_path)


@pytest.fixture
def tab(written, tmp_path):
    return Tab(jobs_on(tmp_path))


def go(tab, name, screen=""):
    date, part = name.split("/")
    tab.go(date=date, part=part, screen=screen)


@pytest.mark.parametrize("name", SHOWN)
def test_each_day_opens_as_it_was_left_even_after_the_fleet_changes(tab, name):
    tab.go(screen="fleet")
    assert tab.do("add-boat", name="SURFER 2000", seats="", knots="") == []
    assert tab.upload("lento.toml", b'boats."SURFER 1905".knots = 5') == []
    go(tab, name)
    standing, report = tab.standing, tab.standing.report
    assert {
        "routes": list(tab.routes.values()),
        "proven": bool(standing.found and standing.found.proven),
        "nm": report and report.total_nm,
        "ends": report and report.ends,
        "mistakes": len(tab.checked.mistakes),
    } == SHOWN[name]
    assert not standing.stale
    assert standing.is_sent == (name in ("2026-04-03/manha", "2026-04-03/recolhimento", "2026-04-04/manha"))


def test_the_upgrade_only_adds_each_dates_settings(tab, written, tmp_path):
    for name in SHOWN:
        for screen in ("day", "plan", "send", "days"):
            go(tab, name, screen)
    now = files_in(tmp_path)
    assert written.items() <= now.items()
    assert {path.name for path in now.keys() - written.keys()} == {".paxplan", "configuracao.toml"}
    boats = {}
    for name in SHOWN:
        go(tab, name)
        boat = tab.checked.settings.fleet.boat("SURFER 1905")
        boats[name[8:10]] = boat.seats, boat.knots == 11, tab.checked.settings.rules.max_calls
    assert boats == {
        "03": (24, False, None),
        "04": (26, False, None),
        "05": (26, True, None),
        "06": (26, True, None),
    }


def test_its_sent_versions_are_served_as_they_were_sent(tab):
    for name, number in (("2026-04-03/recolhimento", 1), ("2026-04-04/manha", 2), ("2026-04-06/manha", 1)):
        go(tab, name, "send")
        assert f"version={number}" in tab.html
        kept = (tab.folder / "enviados" / f"{number:03d}" / "mensagem.txt").read_text("utf-8")
        assert tab.request("document/message", {"version": number}).text.replace("\r\n", "\n") == kept
        for kind in DOCUMENTS.keys() - {"corrections"}:
            assert tab.request(f"document/{kind}", {"version": number}).status_code == 200


def test_its_undo_redo_and_approval_hold(tab):
    go(tab, "2026-04-05/manha")
    tab.do("redo")
    assert len(tab.routes) == 2
    tab.do("undo")
    tab.do("undo")
    assert not tab.checked.locked
    go(tab, "2026-04-06/manha")
    tab.do("undo")
    assert tab.standing.is_sent
    assert tab.standing.found.proven
    tab.go(screen="days")
    assert "aprovada a versão 1" in tab.text
    tab.go(screen="fleet")
    tab.do("undo")
    assert not tab.jobs.store.settings().field.find("NOVA")

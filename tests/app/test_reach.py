"""Storage that cannot be reached is not empty storage, and not damaged storage either."""

import errno
import os
import shutil
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from filelock import FileLock

from domain.text import InputError
from paxplan.app import features
from paxplan.app.storage import disk
from tests.app.running import Running
from tests.app.tabs import Tab, files_in, jobs_on
from tests.app.test_storage import failing_at

TWELVE_SEATS = b'boats."SURFER 1905".seats = 12'


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr(disk, "_READ_AGAIN_SECONDS", (0, 0))


def refusing(monkeypatch, method, matches, times):
    real, left = getattr(Path, method), [times]

    def refuse(path, *more, **named):
        if matches(path) and left[0]:
            left[0] -= 1
            raise PermissionError(errno.EACCES, "sharing violation")
        return real(path, *more, **named)

    monkeypatch.setattr(Path, method, refuse)


@pytest.mark.parametrize("leaves_a_mount_point", [False, True])
def test_a_folder_that_goes_away_is_said_to_and_takes_no_change(tmp_path, leaves_a_mount_point):
    (root := tmp_path / "share").mkdir()
    tab = Tab(jobs_on(root))
    tab.do("start", source="example")
    root.rename(tmp_path / "away")
    if leaves_a_mount_point:
        root.mkdir()
    assert "Não foi possível alcançar a pasta" in tab.type("demanda[0].tmib", "1")[0]
    for screen in ("", "days", "fleet"):
        tab.go(screen=screen)
        assert ("alcançar a pasta" in tab.text, "Como quer começar" in tab.text) == (True, False)
    assert tab.do("start", source="blank") != []
    assert "data-quit" in tab.request("dialog/quit", {"screen": "day"}).json["dialog"]
    assert not list(root.glob("*"))
    shutil.rmtree(root, ignore_errors=True)
    (tmp_path / "away").rename(root)
    assert "Pax por plataforma" in tab.request("watch", {"mark": "", "screen": "day"}).json["html"]


def test_a_folder_that_was_used_before_is_not_made_anew_at_the_start(tmp_path):
    with Running(tmp_path) as first:
        first.kill()
    first.data.rename(tmp_path / "away")
    with Running(tmp_path) as second:
        assert (second.process.wait(30), f"{first.data}," in second.said) == (2, True)
    assert not first.data.exists()


@pytest.mark.parametrize("name", ["dia.json", ".dia.historico.gz", "configuracao.toml"])
def test_a_file_that_cannot_be_read_just_now_is_not_damaged(planned, tmp_path, monkeypatch, name):
    planned.upload("frota.toml", TWELVE_SEATS)
    planned.go(screen="plan")
    files = files_in(tmp_path)
    with monkeypatch.context() as patch:
        refusing(patch, "open", lambda path: path.name == name, 1000)
        assert "Não foi possível ler" in planned.do("remove-trip", line=1)[0]
        planned.go()
        assert ("fora de alcance" in planned.text, "danificado" in planned.text) == (True, False)
    assert files_in(tmp_path) == files
    refusing(monkeypatch, "open", lambda path: path.name == name, 2)
    planned.go()
    assert "fora de alcance" not in planned.text


def test_settings_cut_short_anywhere_give_way_to_the_second_copy(tab, tmp_path):
    tab.upload("frota.toml", TWELVE_SEATS)
    whole = (path := tmp_path / "configuracao.toml").read_bytes().rstrip()
    for end in range(0, len(whole), len(whole) // 40):
        path.write_bytes(whole[:end])
        assert tab.jobs.store.settings().fleet.boat("SURFER 1905").seats == 12, end


def test_settings_cut_short_with_no_second_copy_are_not_believed(tab, tmp_path):
    tab.upload("frota.toml", TWELVE_SEATS)
    whole = (path := tmp_path / "configuracao.toml").read_bytes().rstrip()
    (tmp_path / ".configuracao.historico.gz").unlink()
    for end in (*range(1, 20), *range(20, len(whole), len(whole) // 40)):
        path.write_bytes(whole[:end])
        with pytest.raises(InputError):
            tab.jobs.store.settings()


def test_the_built_in_fleet_never_stands_in_for_a_damaged_one(planned, tmp_path):
    (tmp_path / "configuracao.toml").write_text("[boats")
    assert "não há segunda cópia" in planned.do("plan")[0]
    planned.go()
    assert "Recomeçar com a frota original" in planned.text
    assert planned.do("reset-settings") == []
    assert [path.read_text() for path in tmp_path.glob("configuracao-danificado-*")] == ["[boats"]


def test_a_good_copy_can_be_dropped_in_place_of_damaged_settings(planned, tmp_path):
    (tmp_path / "configuracao.toml").write_text("[boats")
    planned.go()
    assert planned.upload("configuracao.toml", TWELVE_SEATS) == []
    assert planned.checked.trips[1].boat.seats == 12


def test_settings_of_a_later_release_are_never_written_over(tab, tmp_path):
    tab.upload("frota.toml", TWELVE_SEATS)
    path = tmp_path / "configuracao.toml"
    path.write_bytes(newer := path.read_bytes().replace(b"version = 1", b"version = 2"))
    assert "paxplan mais novo" in tab.upload("frota.toml", TWELVE_SEATS)[0]
    assert (tab.do("reset-settings") != [], path.read_bytes()) == (True, newer)


def test_a_disk_that_fills_after_the_day_is_said_to_and_leaves_no_old_plan(planned, monkeypatch):
    failing_at(monkeypatch, 2, OSError(errno.ENOSPC, "No space left on device"))
    assert planned.do("remove-trip", line=1) == []
    assert "não foi possível gravar o plano.txt" in planned.text
    assert not (planned.folder / "plano.txt").exists()


def test_a_disk_that_is_full_from_the_start_is_said_to_be(tmp_path, monkeypatch):
    def full(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "configuracao.toml").write_bytes(TWELVE_SEATS + b"\n# never read before")
    monkeypatch.setattr(tempfile, "mkdtemp", full)
    monkeypatch.setattr(os, "fsync", full)
    tab = Tab(jobs_on(tmp_path))
    assert "Como quer começar" in tab.text
    assert "disco" in tab.do("start", source="example")[0]
    assert "disco" in tab.upload("dia.json", b"{}")[0]


def test_a_scanner_that_holds_a_new_version_for_a_moment_is_waited_for(planned, monkeypatch):
    refusing(monkeypatch, "rename", lambda path: path.suffix == ".tmp", 2)
    assert (planned.do("mark-sent"), planned.standing.is_sent) == ([], True)


def test_two_computers_that_mark_as_sent_at_once_make_one_version(planned, tmp_path):
    with ThreadPoolExecutor() as pool:
        answers = list(pool.map(lambda it: it.do("mark-sent"), [planned, Tab(jobs_on(tmp_path))]))
    assert (answers, len(planned.standing.versions)) == ([[], []], 1)


def test_the_drafts_that_a_kill_left_are_cleared(planned, tmp_path):
    old, young = planned.folder / ".dia.json.0a.tmp", planned.folder / ".dia.json.0b.tmp"
    old.touch()
    young.touch()
    os.utime(old, (time.time() - 600,) * 2)
    jobs_on(tmp_path)
    assert (old.exists(), young.exists()) == (False, True)


def test_a_lock_file_that_is_refused_is_made_anew(planned, monkeypatch):
    (lock := planned.folder / ".dia.trava").write_text("a placeholder")
    acquire = FileLock.acquire

    def refusing_placeholders(self):
        if lock.exists() and lock.read_text():
            raise OSError("Lock file is a reparse point")
        return acquire(self)

    monkeypatch.setattr(FileLock, "acquire", refusing_placeholders)
    assert planned.do("remove-trip", line=1) == []


def test_a_key_error_in_a_request_is_logged(tab, monkeypatch, caplog):
    monkeypatch.setitem(features.ACTIONS, "stop", lambda _: {}["oops"])
    assert "não conseguiu" in tab.request("do/stop", method="POST", json={}).json["problems"][0]
    assert "oops" in caplog.text

"""Nothing lost: what is on disk after a change, a kill, a full disk, damage and a second writer."""

import errno
import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import paxplan
from paxplan.cli.app import run
from tests.app.tabs import Tab, jobs_on


class Killed(BaseException):
    pass


def failing_at(monkeypatch, nth, error):
    """The nth file to be written from now on fails, and so does each after it."""
    calls, fsync = [], os.fsync

    def failing(descriptor):
        calls.append(descriptor)
        if len(calls) >= nth:
            raise error
        fsync(descriptor)

    monkeypatch.setattr(os, "fsync", failing)


def test_the_commands_read_what_the_page_saves(planned, capsys):
    planned.move(2, "TMIB", "B3", 2, 3)
    day = paxplan.read_day(planned.folder / "dia.json")
    report = paxplan.check(day, paxplan.read_plan(planned.folder / "plano.txt", day))
    assert (report.distance, report.findings) == (
        planned.checked.report.distance,
        planned.checked.report.findings,
    )
    assert day.notes == ()
    assert json.loads((planned.folder / "dia.json").read_text("utf-8"))["paxplan"]["version"] == 2


def test_undo_and_redo_outlive_a_restart(planned, tmp_path):
    routes = planned.routes
    planned.do("remove-trip", line=1)
    again = Tab(jobs_on(tmp_path))
    again.do("undo")
    assert again.routes == routes
    again.do("undo")
    again.do("undo")
    assert again.checked is None
    assert not (again.folder / "plano.txt").exists()
    again.do("redo")
    again.do("redo")
    assert again.routes == routes


def test_typing_in_one_cell_is_undone_at_once(tab):
    tab.do("start", source="example")
    for text in ("", "1", "12"):
        tab.do("cell", cell="demanda[0].tmib", value=text, burst="one visit")
    tab.do("undo")
    assert tab.wanted["TMIB", "M1"] == 8


@pytest.mark.parametrize("nth", [1, 2, 3])
def test_a_kill_at_any_write_leaves_the_old_state_or_the_new(planned, tmp_path, monkeypatch, nth):
    routes = planned.routes
    with monkeypatch.context() as patch, pytest.raises(Killed):
        failing_at(patch, nth, Killed())
        planned.do("remove-trip", line=1)
    again = Tab(jobs_on(tmp_path))
    assert len(again.routes) == (3 if nth == 1 else 2)
    assert (again.folder / "plano.txt").exists() == (nth == 1)  # never that of another state
    if nth > 1:
        assert "não foi possível gravar o plano.txt" in again.text
        again.do("write-again")
        assert "plano.txt" not in again.text
        assert routes[1] not in (again.folder / "plano.txt").read_text("utf-8")
        again.do("undo")
    assert again.routes == routes


def test_a_full_disk_refuses_the_change_aloud_and_keeps_the_rest(planned, monkeypatch):
    before = planned.revision
    with monkeypatch.context() as patch:
        failing_at(patch, 1, OSError(errno.ENOSPC, "No space left on device"))
        assert "disco" in planned.type("demanda[0].tmib", "9")[0]
        assert "disco" in planned.do("mark-sent")[0]
    planned.go()
    assert planned.revision == before
    assert list((planned.folder / "enviados").iterdir()) == []
    assert planned.type("demanda[0].tmib", "9") == []


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(b"\0" * 500 + b"\xff"),
        lambda path: path.write_bytes(path.read_bytes()[:300]),
        lambda path: path.write_bytes(path.read_bytes().replace(b'"locked": false', b'"locked": []')),
        lambda path: path.write_text('{"demanda": 5}'),
        Path.unlink,
    ],
)
def test_a_damaged_day_comes_back_from_its_second_copy(planned, damage):
    routes = planned.routes
    damage(planned.folder / "dia.json")
    wreck = [path.read_bytes() for path in planned.folder.glob("dia.json")]
    planned.go(screen="days")
    assert "Danificado" in planned.text
    planned.go(screen="plan")
    assert "recuperado da segunda cópia" in planned.text
    assert planned.routes == routes
    assert planned.do("lock", line=1) == []
    assert [path.read_bytes() for path in planned.folder.glob("dia-danificado-*")] == wreck


def test_a_damaged_history_or_settings_file_loses_no_change(planned, tmp_path):
    planned.go(screen="fleet")
    planned.do("setting", name="SURFER 1905", key="seats", value="30")
    (tmp_path / "configuracao.toml").write_text("[boats")
    (planned.folder / ".dia.historico.gz").write_bytes(b"junk")
    planned.go(screen="plan")
    assert "configuração está danificado" in planned.text
    assert (len(planned.routes), planned.checked.trips[1].boat.seats) == (3, 30)


def test_a_file_of_a_later_release_is_never_written_over(planned):
    path = planned.folder / "dia.json"
    path.write_bytes(newer := path.read_bytes().replace(b'"version": 2', b'"version": 3'))
    planned.go()
    assert "paxplan mais novo" in planned.text
    assert planned.do("start", source="blank") != []
    assert path.read_bytes() == newer


def test_a_plan_file_edited_by_hand_is_set_aside(planned):
    (planned.folder / "plano.txt").write_text("mine")
    planned.go()
    planned.do("remove-trip", line=1)
    assert [path.read_text() for path in planned.folder.glob("plano-alterado-*")] == ["mine"]


@pytest.mark.parametrize("same_server", [True, False])
def test_two_writers_never_overwrite_each_other_in_silence(planned, tmp_path, same_server):
    other = Tab(planned.jobs if same_server else jobs_on(tmp_path))
    planned.type("demanda[0].tmib", "1")
    conflict, typed = other.type("demanda[1].tmib", "2")
    assert ("em outra aba ou em outro computador" in conflict, typed) == (True, "Você tinha digitado: 2")
    assert other.type("demanda[1].tmib", "2") == []
    assert (other.wanted["TMIB", "M1"], other.wanted["TMIB", "M2"]) == (1, 2)


def test_a_sent_version_keeps_its_day_and_settings_for_good(planned, capsys):
    planned.do("mark-sent")
    report = planned.request("document/report").text
    kept = planned.folder / "enviados" / "001"
    files = {path: path.read_bytes() for path in kept.iterdir()}
    planned.do("remove-trip", line=1)
    assert "mudou após o envio" in planned.text
    planned.go(screen="fleet")
    planned.do("setting", name="SURFER 1905", key="seats", value="5")
    assert planned.request("document/report", {"version": 1}).text == report
    assert {path: path.read_bytes() for path in kept.iterdir()} == files
    assert run(["check", *(str(kept / name) for name in ("dia.json", "plano.txt"))]) == 0
    planned.go(screen="send")
    planned.do("restore", version=1)
    assert len(planned.routes) == 3


def test_a_plan_with_faults_leaves_only_after_the_warning(planned):
    planned.do("remove-trip", line=1)
    planned.go(screen="send")
    assert "24 PAX SEM TRANSPORTE" in planned.text
    assert 'id="message"' not in planned.html
    assert planned.do("mark-sent") != []
    assert planned.request("document/timetable").status_code == 409
    planned.accept_warning()
    assert planned.request("document/timetable").data.startswith(b"PK")
    assert planned.do("mark-sent") == []
    assert planned.do("approve", date="2026-04-07") == ["Um plano com erros não pode ser aprovado."]
    planned.do("remove-trip", line=2)
    assert planned.request("document/timetable").status_code == 409


def test_an_earlier_day_is_listed_and_becomes_a_case_that_the_command_runs(planned, tmp_path, capsys):
    planned.go(date="2026-05-02", screen="")
    planned.do("start", source="blank")
    planned.go(screen="days", month="2026-04")
    assert "07/04/2026 terça Planejado Manhã 07/04/2026 76 3 41,5" in planned.text
    assert planned.do("approve", date="2026-04-07", part="manha") == []
    assert run(["cases", "run", str(tmp_path / "casos")]) == 0


def test_two_servers_writing_at_once_lose_no_change_that_they_confirmed(tab, tmp_path):
    def fill(column):
        own = Tab(jobs_on(tmp_path))
        for row in range(9):
            while own.type(f"demanda[{row}].{column}", "2"):
                pass

    tab.do("start", source="example")
    with ThreadPoolExecutor() as pool:
        list(pool.map(fill, ("tmib", "m9", "prioridade")))
    assert {(row["tmib"], row["m9"], row["prioridade"]) for row in tab.checked.saved_day.day["demanda"]} == {
        (2, 2, 2)
    }

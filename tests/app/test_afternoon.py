"""The pickup on the page."""

import re

import pytest

import paxplan
from paxplan.app.wording import said
from postprocess.writers.documents import DOCUMENTS


@pytest.fixture
def pickup(with_pickup):
    return with_pickup


def test_the_pickup_brings_home_those_whom_the_morning_took_out(planned):
    out = planned.wanted
    planned.do("make-pickup")
    assert planned.wanted == {(place, home): count for (home, place), count in out.items()}
    assert [row.at for row in planned.checked.day.rows] == ["M1", "B1", "PDO2"]
    planned.plan()
    assert not planned.checked.report.messages("fault", "rule")
    assert planned.checked.found.proven
    assert "17:40" in planned.request("document/message").text


def test_a_morning_that_changes_afterwards_is_pointed_out(pickup):
    pickup.go(part="manha", screen="plan")
    pickup.do("remove-trip", line=1)
    pickup.do("make-pickup")
    assert len(pickup.routes) == 3  # only its own screen replaces a pickup
    assert "O plano da manhã mudou" in pickup.text
    pickup.do("make-pickup")
    assert "O plano da manhã mudou" not in pickup.text


def test_a_breakdown_answers_as_the_command_does(pickup):
    day = paxplan.adjust(pickup.checked.day, without=["1870"], earliest="12:30", at=["1905=M3"])
    expected = paxplan.solve(day).report
    pickup.do("lock", line=1)
    pickup.plan("breakdown", boat="SURFER 1870", time="12:30", **{"at-0": "M3"})
    report = pickup.checked.report
    assert (report.cost, report.pax_left) == (expected.cost, expected.pax_left)
    assert "SURFER 1870" not in report.boats_used
    pickup.do("undo")
    assert "SURFER 1870" in pickup.checked.report.boats_used


def test_a_late_breakdown_says_who_stays_and_one_click_mends_it(tab):
    tab.given([("M2", 20, 0), ("B1", 20, 0)], ["1905 - M2", "1870 - B1"], recolhimento={})
    tab.plan("breakdown", boat="SURFER 1870", time="16:00")
    assert "NEM TODOS voltam até as 17:40" in tab.text
    assert "SEM ABRIGO" in tab.text
    assert f"{tab.checked.report.pax_left} PAX SEM RECOLHIMENTO" in tab.text
    assert not any("1870" in remedy.change["pt"] for remedy in tab.standing.found.remedies)
    tab.plan("cure", remedy=0)
    assert tab.checked.report.ok
    assert tab.checked.day.pickup.deadline > 17 * 60 + 40


def test_a_pickup_that_lacks_someone_of_the_date_never_says_that_everyone_gets_home(pickup):
    place = pickup.checked.saved_day.day["demanda"][0]["plataforma"]
    pickup.do("remove-row", table="demanda", row=0)
    pickup.plan()
    assert (pickup.checked.report.ok, pickup.standing.held) == (True, True)
    assert ("Todos voltam" in pickup.text, f"fora de casa: 8 em {place}" in pickup.text) == (False, True)
    pickup.accept_warning()
    assert "fora de casa" in pickup.request("document/message").text


def test_the_broken_boat_of_an_evening_route_has_its_pax_named_and_stays_out(tab):
    tab.given([("M2", 5, 0)], ["1905 06:30", "1870 17:00 M9"])
    tab.type("embarcacoes_disponiveis[1].rota_fixa", "M9 +10/M6 (-10)")
    tab.plan()
    tab.do("make-pickup")
    tab.plan("breakdown", time="12:00", **{"broken:SURFER 1870": "sim"})
    expected = paxplan.adjust(tab.standing.morning.pickup, without=["1870"], earliest="12:00")
    dropped = [said(note, "pt") for note in expected.notes if note not in tab.standing.morning.pickup.notes]
    assert any("10 pax" in text for text in dropped)
    assert all(text in tab.text for text in dropped)
    tab.do("make-pickup")
    assert tab.checked.day.broken == {"SURFER 1870"}


def test_an_evening_route_that_is_lost_once_boats_are_at_sea_has_its_pax_named(tab):
    tab.given([("M2", 5, 0)], ["1905 06:30", "1870 17:00 M9"], "1905  06:30  TMIB +5/M2 -5")
    tab.type("embarcacoes_disponiveis[1].rota_fixa", "M9 +10/M6 (-10)")
    tab.do("make-pickup")
    tab.upload("plano.txt", b"PLANO DE RECOLHIMENTO\n1905  15:00  M2 +5/TMIB -M2:5")
    assert tab.do("mark-sent") == []
    tab.clock.set("15:10")
    tab.plan("breakdown", time="15:10", **{"broken:SURFER 1870": "sim"})
    assert tab.checked.report.plan.replanned
    assert re.search("10 pax [^.]*de M9 para M6, [^.]*NÃO", tab.text)


def test_a_pickup_is_locked_sent_and_approved_like_a_morning(pickup):
    locked = pickup.routes[2]
    pickup.do("lock", line=2)
    pickup.plan()
    assert pickup.routes[2] == locked
    assert not pickup.checked.report.messages("fault", "rule")
    assert pickup.do("mark-sent") == []
    for name in DOCUMENTS.keys() - {"corrections"}:
        assert "17:40" in pickup.request(f"document/{name}", {"view": "", "version": 1}).text, name
    assert pickup.do("approve", date="2026-04-07", part="recolhimento") == []
    day = paxplan.read_day(pickup.folder / "dia.json")
    assert paxplan.check(day, paxplan.read_plan(pickup.folder / "plano.txt", day)).ok


def test_start_now_sends_every_boat_at_once(pickup):
    pickup.clock.set("13:05")
    pickup.plan("start-now")
    assert pickup.checked.day.pickup.at_once
    assert pickup.checked.report.plan.trips[0].departs == 13 * 60 + 5


def test_a_trip_that_gains_a_call_starts_sooner_and_still_ends_in_time(tab):
    lines = ["1905  16:30  M2 +5/TMIB -M2:5", "1870  16:00  M6 +6/B1 +4/TMIB -M6:6 -B1:4"]
    tab.given([("M2", 5, 0), ("M6", 6, 0), ("B1", 4, 0)], ["1905 - M2", "1870 - M6"], *lines, recolhimento={})
    tab.move(1, "B1", "TMIB", 4, 2)
    assert tab.routes == {1: "M6 +6/TMIB -M6:6", 2: "M2 +5/B1 +4/TMIB -M2:5 -B1:4"}
    assert tab.checked.trips[2].departs < 16 * 60 + 30
    assert tab.checked.report.ok
    tab.move(1, "M6", "TMIB", 6, 2)
    assert tab.routes[1] == "M6/TMIB"  # the boat must still come in

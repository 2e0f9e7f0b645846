"""Earlier days stay as they were, and add up to a month."""

import io

import pytest
from openpyxl import load_workbook

from paxplan.app.views.history import month_of
from paxplan.app.views.totals import totals_of
from postprocess.writers import documents
from tests.app.tabs import Tab, files_in, jobs_on

SLOW = b"""boats."SURFER 1905" = { knots = 6, seats = 9 }
field.positions = { M1 = false, NOVA = [722500, 8780000] }"""


def change_the_fleet(tab):
    tab.go(screen="fleet")
    assert tab.upload("frota.toml", SLOW) == []
    tab.go(screen="plan")


def test_a_change_in_the_fleet_leaves_yesterday_as_it_was(planned, tmp_path):
    files, report = files_in(tmp_path / "dias"), planned.checked.report
    planned.clock.set("06:00", "2026-04-08")
    change_the_fleet(planned)
    assert (planned.checked.report, "Ótimo comprovado" in planned.text) == (report, True)
    assert files_in(tmp_path / "dias") == files
    planned.go(screen="day")
    assert "não são os de hoje" in planned.text
    planned.do("todays-settings")
    assert planned.checked.mistakes


def test_a_change_made_today_stays_with_today(planned):
    planned.go(screen="fleet")
    planned.upload("frota.toml", b'boats."SURFER 1905".seats = 9')
    planned.clock.set("06:00", "2026-04-08")
    planned.do("undo")
    assert planned.checked.trips[1].boat.seats == 9


def test_looking_writes_nothing(planned, tmp_path):
    planned.do("mark-sent")
    (planned.folder / "plano.txt").unlink()
    files = files_in(tmp_path)
    for date in ("2026-04-07", "2026-04-01"):
        for part in ("manha", "recolhimento"):
            for screen in ("day", "plan", "send", "days", "fleet"):
                planned.go(date=date, part=part, screen=screen)
                planned.request("document/report")
    assert (files_in(tmp_path), len(list((tmp_path / "dias").iterdir()))) == (files, 1)


@pytest.mark.parametrize("state", ["a mistake", "no plan", "no day", "a later release's"])
def test_a_sent_version_is_served_as_it_was_sent_and_can_always_be_reached(planned, monkeypatch, state):
    planned.do("mark-sent")
    sent = {kind: planned.request(f"document/{kind}").data for kind in ("message", "timetable", "report")}
    monkeypatch.setattr(documents.Document, "write", property(lambda _: pytest.fail), raising=False)
    if state == "a mistake":
        planned.type("demanda[0].tmib", "2x")
    elif state == "a later release's":
        (planned.folder / "dia.json").write_text('{"paxplan": {"version": 99}}')
    else:
        for _ in range(1 if state == "no plan" else 2):
            planned.do("undo")
    planned.go(screen="send")
    assert "version=1" in planned.html
    assert {kind: planned.request(f"document/{kind}", {"version": 1}).data for kind in sent} == sent


def test_a_dates_settings_that_are_cut_short_are_not_believed(planned, tmp_path):
    path = planned.folder.parent / "configuracao.toml"
    path.write_text(path.read_text("utf-8").partition("[boats]")[0], "utf-8")
    planned.clock.set("06:00", "2026-04-08")
    planned.go(screen="plan")
    assert "estão danificados" in planned.text
    assert "todays-settings" in planned.request("dialog/todays-settings").json["dialog"]
    planned.do("todays-settings")
    assert len(planned.routes) == 3


def test_a_month_counts_each_line_once_and_holds_what_was_sent_against_the_best(tab, tmp_path):
    tab.given([("M2", 5, 0), ("B1", 3, 0)], ["1905 06:30", "1870 17:00 M9", "1931 06:30"])
    tab.type("embarcacoes_disponiveis[1].rota_fixa", "M9 +10/M6 (-10)")
    tab.plan()
    best = tab.checked.report.total_nm
    tab.upload("plano.txt", b"1905  06:30  TMIB +5/M2 -5\n1931  06:30  TMIB +3/B1 -3")
    tab.do("type", line=1, key="time", value="06:30")
    morning = tab.checked.report
    tab.do("mark-sent")
    tab.do("remove-trip", line=1)  # what was sent counts
    tab.do("undo")
    tab.do("make-pickup")
    tab.plan()
    pickup, evening = tab.checked.report, (morning.distance - morning.planned_distance) / 10_000
    totals = totals_of(month_of(tab.jobs.store, "2026-04"))
    assert totals.whole.nm == pytest.approx(morning.total_nm + pickup.total_nm - evening)
    assert (totals.boats["SURFER 1870"].trips, totals.places["M6"].landed, totals.whole.boarded) == (
        1,
        10,
        26,
    )
    assert sum(it.ticks for it in totals.places.values()) == totals.whole.ticks
    assert totals.against_best == pytest.approx((1, morning.total_nm - evening, best - evening))
    other = Tab(jobs_on(tmp_path), screen="days")
    assert "Totais do mês" in other.text
    book = load_workbook(io.BytesIO(other.request("download/month", {"month": "2026-04"}).data))
    total = next(row for row in book["Barcos"].values if row[0] == "Total")
    assert (book.sheetnames, total[2]) == (["Barcos", "Plataformas", "Dias"], pytest.approx(totals.whole.nm))

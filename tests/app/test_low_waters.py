"""The tide table is dropped once, and each date shows its low waters."""

import datetime

import pytest

from tests.app.tabs import DATE


def table_around(date, days=5):
    """Artificial: a low water of 0.2 m at 07:30 on that date, and an event every 6 h 12 min."""
    low = datetime.datetime.fromisoformat(f"{date}T07:30")
    events = ((low + datetime.timedelta(minutes=372 * step), step % 2) for step in range(-4 * days, 4 * days))
    rows = (f"{time:%d/%m/%Y;%H:%M};{'2,0' if high else '0,2'}" for time, high in events)
    return "\n".join(("DATA;HORA;ALTURA", *rows)).encode()


@pytest.fixture
def day(tab):
    tab.given([("M5", 6, 0)], ["1905 06:30"])
    return tab


def test_with_no_table_the_day_says_nothing_of_the_tide(day):
    assert "maré" not in day.text.lower()


def test_a_dropped_table_shows_beside_the_demand_and_binds_the_plan(day):
    before = day.wanted
    assert day.upload("mare.csv", table_around(DATE)) == []
    assert "Maré baixa 05:33–09:27 0,20 m às 07:30" in day.text
    day.type("demanda[0].m9", "x")
    assert "Maré baixa 05:33–09:27" in day.text
    day.do("undo")
    day.plan()
    assert (day.wanted, day.checked.report.ok) == (before, True)
    assert day.checked.report.arrivals["M5"] >= 9 * 60 + 27


def test_the_limit_is_the_fleet_s_or_the_day_s_own(day):
    day.upload("mare.csv", table_around(DATE))
    day.go(screen="fleet")
    assert day.do("setting", name="tide", key="limit", value="0,1", was="0,6") == []
    day.go(screen="day")
    assert "não fecha as plataformas nesta data" in day.text
    day.type("limites.mare", "0,6")
    assert "05:33–09:27" in day.text
    day.type("limites.mare", "alta")
    assert 'id="limites.mare" aria-invalid' in day.html


def test_a_table_of_another_year_is_never_taken_for_high_water(day):
    answer = day.request("upload", {"name": "mare.csv"}, method="POST", data=table_around("2025-04-07")).json
    assert "NÃO cobre o dia de hoje" in answer["say"]
    day.go()
    assert 'id="low-waters" class="banner caution"' in day.html
    day.do("forget-tide")
    assert "low-waters" not in day.html


def test_another_pdf_is_refused_and_changes_nothing(day):
    (problem,) = day.upload("ata.pdf", b"%PDF-1.4\n%%EOF\n")
    assert problem.startswith("ata.pdf")
    assert day.jobs.store.tides.table() is None

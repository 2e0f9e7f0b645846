"""The stored tide table reaches the judgement of each date."""

import datetime


def store_table(tab, low="07:50"):
    """A spring tide around the tab's date, with a low water at that time on it."""
    first = datetime.datetime.fromisoformat(f"2026-04-07T{low}") - 8 * datetime.timedelta(minutes=372)
    times = [first + n * datetime.timedelta(minutes=372) for n in range(20)]
    rows = [f"{time:%d/%m/%Y};{time:%H:%M};{'2,2' if n % 2 else '0,1'}" for n, time in enumerate(times)]
    assert tab.upload("mare.csv", "\n".join(["data;hora;altura_m", *rows]).encode()) == []
    tab.go(screen="plan")


def test_a_table_that_is_stored_takes_the_green_from_a_plan_at_low_water(tab):
    tab.given([("M2", 12, 0)], ["1905 06:30"])
    tab.plan()
    store_table(tab)
    assert (tab.standing.held, "comprovado" in tab.text) == (True, False)
    tab.plan()
    assert tab.standing.green
    tab.do("forget-tide")
    assert tab.checked.day.tide is None


def test_an_earlier_date_and_a_sent_version_keep_the_tide_that_they_had(planned):
    store_table(planned, low="12:30")
    planned.do("mark-sent")
    tide = planned.checked.day.tide
    planned.clock.set("06:00", "2026-04-08")
    store_table(planned)
    assert (planned.checked.day.tide, planned.standing.last_sent.day.tide) == (tide, tide)
    assert planned.standing.is_sent


def test_a_table_that_is_damaged_is_not_taken_for_none(planned, tmp_path):
    store_table(planned)
    (tmp_path / "mares" / "atual.txt").write_text("junk")
    planned.go()
    assert "tábua de marés" in planned.text
    planned.do("forget-tide")
    store_table(planned)
    assert planned.checked.day.tide


def test_the_cure_of_leaving_earlier_applies_with_one_click_and_gives_the_coordinators_note(tab):
    tab.given([("M2", 12, 0), ("M3", 8, 0)], ["1905 06:30"])
    store_table(tab, low="08:50")
    tab.plan()
    (remedy,) = (it for it in tab.standing.found.remedies if it.note)
    tab.plan("cure", remedy=tab.standing.found.remedies.index(remedy))
    assert (tab.checked.report.held, tab.checked.day.rows[0].departs < 390) == (0, True)
    assert f"Avise o coordenador: {' '.join(remedy.note['pt'].split())}" in tab.text

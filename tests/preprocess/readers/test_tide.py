"""Tide tables in their three forms, and what one means for a date."""

import datetime
import json
from dataclasses import replace

import pytest

from domain.spells import TideEvent
from domain.tide import height, low_waters
from postprocess.writers.day_json import day_json
from postprocess.writers.template import template_workbook
from preprocess.adjust import adjust
from preprocess.readers import day_from_json, read_day
from preprocess.tide import holds_tide, merged, read_tide, table_from_text, table_json
from tests.preprocess.readers.support import codes, read, refusals, saved, workbook
from tests.preprocess.readers.tide_tables import HEAD, as_csv, as_json, events, navy_lines, pdf
from tests.support import SHARED, make_day, needs_shared, sergipe

ROWS = events()
DAY = make_day(["1931 06:30", "AQUA_HELIX 06:30"], {"M5": 4, "M9": 3})


@pytest.fixture
def file(tmp_path):
    def write(content, name="mare.dat"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


def spells(day):
    return [(low.begins, low.ends) for low in day.tide.low_waters]


def test_every_form_gives_the_same_events(file, tmp_path):
    table = read_tide(file(pdf(navy_lines(ROWS))))
    assert (table.station, table.position) == ("PORTO DE TESTE (ESTADO DE SERGIPE)", (-10.8433, -36.9183))
    assert (len(table.events), table.last, table.notes) == (len(ROWS), datetime.date(2031, 2, 28), ())
    assert table.around(table.first)[:2] == (TideEvent(120, 2.0), TideEvent(492, 0.2))
    cells = [["Tábua"], ["Data", "Hora", "Altura (m)"], *([t.date(), t.time(), h] for t, h in ROWS)]
    for path in (file(as_csv(ROWS), "a"), file(as_json(ROWS), "b"), saved(cells, tmp_path)):
        assert holds_tide(path)
        assert (read_tide(path).events, read_tide(path).notes) == (table.events, ())
    assert table_from_text(table_json(table)) == table


@needs_shared
def test_the_navys_own_table():
    table, other = (read_tide(SHARED / f"tide/tmib-2025.{suffix}") for suffix in ("pdf", "csv"))
    assert (len(table.events), table.events, table.notes) == (1410, other.events, ())
    dates = [table.first + datetime.timedelta(days) for days in range(365)]
    tides = [adjust(DAY, date=str(date), tide=table).tide for date in dates]
    assert not any(tide.unchecked for tide in tides)
    assert (
        135 <= sum(any(low.begins < 540 and low.ends > 420 for low in it.low_waters) for it in tides) <= 145
    )


def test_the_water_follows_half_a_cosine():
    tide = (TideEvent(-60, 2.0), TideEvent(300, 0.0), TideEvent(660, 2.0))
    assert [round(height(tide, minute), 6) for minute in (-60, 60, 120, 300, 420)] == [2, 1.5, 1, 0, 0.5]
    assert [(low.begins, low.ends, low.event) for low in low_waters(tide, 0.5)] == [(180, 420, tide[1])]
    assert [(low.begins, low.ends) for low in low_waters(tide, 1.9)] == [(0, 609)]
    assert low_waters(tide, 0) == ()


def test_low_water_closes_platforms_to_boats_without_a_gangway(file):
    day = adjust(DAY, date="01/01/2031", tide=file(as_csv(ROWS)))
    assert (spells(day), day.notes) == ([(375, 609), (1119, 1353), (1863, 2097)], ())
    surfer, aqua = (row.boat for row in day.rows)
    opens = {
        (boat, place): day.open_spells(boat, place)[-1].opens
        for boat in (surfer, aqua)
        for place in ("M5", "M9")
    }
    assert {key for key, minute in opens.items() if minute} == {(surfer, "M5")}
    assert spells(adjust(day, tide_limit=0.1)) == []


def test_whose_limit_counts(file):
    path = file(as_json(ROWS, altura_limite_m=0.8))
    own, asked = (adjust(DAY, date="2031-01-10", tide=path, tide_limit=limit) for limit in (None, 0.6))
    assert (own.tide.limit, codes(own.notes)) == (0.8, ["tide_own_limit"])
    assert (asked.tide.limit, codes(asked.notes)) == (0.6, ["tide_own_limit_unused"])
    assert codes(adjust(DAY, tide_limit=0.8).notes) == ["tide_limit_without_table"]


@pytest.mark.parametrize(
    ("rows", "date", "notes"),
    [
        (ROWS, "10/01/2032", ["tide_unchecked"]),
        (
            [row for row in ROWS if row[0].day != 10],
            "10/01/2031",
            ["tide_unchecked_date", "tide_days_missing"],
        ),
        (ROWS[:5] + ROWS[6:], "02/01/2031", ["tide_unchecked_date", "tide_irregular"]),
        ([*ROWS[:5], (ROWS[5][0], 2.2), *ROWS[6:]], "02/01/2031", ["tide_unchecked_date", "tide_irregular"]),
    ],
)
def test_a_date_that_the_table_lacks_is_never_high_water(rows, date, notes, file):
    day = adjust(DAY, date=date, tide=file(as_csv(rows)))
    assert (codes(day.notes), day.tide.unchecked, day.tide.events) == (notes, day.notes[0], ())
    assert day_from_json(day_json(day), sergipe()).tide.unchecked
    assert read_day(file(template_workbook(sergipe(), day)), sergipe()).tide.unchecked


def test_a_low_water_past_the_tables_end_is_estimated(file):
    day = adjust(DAY, date="01/01/2031", tide=file(as_csv(ROWS[:3])))
    assert (len(spells(day)), codes(day.notes)) == (3, ["tide_estimated"])


def test_another_station_is_named_and_put_on_our_clock(file):
    head = ["ILHA DE TESTE - 2031", "Latitude 03° 50'.0 S Longitude 32° 24'.2 W Fuso UTC -02.0 horas"]
    day = adjust(DAY, date="01/01/2031", tide=file(pdf(navy_lines(ROWS, head))))
    assert (codes(day.notes), day.tide.station, spells(day)[0]) == (
        ["tide_far_station"],
        "ILHA DE TESTE",
        (315, 549),
    )


def test_a_saved_day_keeps_its_tide_but_not_for_another_date(file):
    day = adjust(DAY, date="20/01/2031", tide=file(as_csv(ROWS), "=mare.csv"), tide_limit=0.8)
    for content in (template_workbook(sergipe(), day), json.dumps(day_json(day))):
        again = read_day(path := file(content), sergipe())
        assert (again, holds_tide(path)) == (day, False)
    assert codes(adjust(again, date="25/01/2031").notes) == ["tide_unchecked"]


HOURLY = [(ROWS[0][0] + datetime.timedelta(hours=hour), hour % 5 / 2) for hour in range(30)]


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (pdf([]), ("pdf_scanned", "")),
        (pdf(["Nota fiscal - 2031", "Janeiro"]), ("tide_other_pdf", "")),
        (pdf(navy_lines(ROWS))[:900], ("pdf_damaged", "")),
        (pdf(*[["x"]] * 25), ("input_over_limit", "")),
        (pdf(navy_lines(ROWS), navy_lines(ROWS, ["OUTRO PORTO - 2031"])), ("tide_two_stations", "")),
        (pdf(navy_lines(ROWS, [HEAD[0].replace("2031", "2030")])), ("tide_unclear_page", "")),
        (b"\x89PNG", ("tide_other_format", "")),
        ("Plataforma;TMIB;M9\nM1;2;3", ("tide_no_table", "")),
        ('{"demanda": []}', ("tide_no_table", "")),
        (as_json(ROWS[:4], paxplan_mare=2), ("tide_later_version", "")),
        (as_csv(HOURLY), ("tide_not_events", "B3")),
        (as_csv(ROWS[:4]).replace("0,20", "baixa", 1), ("bad_number", "C3")),
        (as_csv([*ROWS[:4], (ROWS[0][0], 1.0)]), ("tide_event_twice", "B6")),
        (as_json(ROWS[:4]).replace("08:12", "28:12"), ("bad_time", "tabua.dias[0].eventos[1].hora")),
    ],
    ids=lambda value: value[0] if isinstance(value, tuple) else "",
)
def test_what_is_no_tide_table_is_refused_for_what_it_is(content, problem, file):
    assert refusals(read_tide, file(content)) == [problem]


def test_a_table_needs_a_date(file):
    assert refusals(adjust, DAY, tide=file(as_csv(ROWS))) == [("tide_needs_date", "--tide")]


def test_a_days_workbook_may_hold_the_whole_table(tmp_path):
    day = read(workbook(Maré=[line.split(";") for line in as_csv(ROWS).splitlines()]), tmp_path)
    assert codes(day.notes) == ["tide_unchecked_no_date"]
    for date, first in (("01/01/2031", (375, 609)), ("02/01/2031", (423, 657))):
        day = adjust(day, date=date)
        assert (day.notes, spells(day)[0]) == ((), first)


def test_a_new_year_joins_the_old_one_of_its_station(file):
    old, new = (read_tide(file(pdf(navy_lines(rows)))) for rows in (ROWS, events(100)[len(ROWS) :]))
    assert merged(old, new).events == old.events + new.events
    other = replace(new, station="OUTRO PORTO")
    assert merged(old, other) == other

"""The operators' official programme, written and read."""

from dataclasses import replace
from io import BytesIO

import pytest
from openpyxl import load_workbook

from domain.programme import ProgrammeTexts
from domain.result import Result
from domain.text import InputError
from paxplan.api import check
from postprocess.writers.programme import programme_workbook
from preprocess.readers import plan_from_text, read_day, read_plan, read_plan_alone
from preprocess.readers.official import programme_texts, read_programme_texts
from tests.support import SHARED, make_day, needs_shared, sergipe

NIGHT = "1930 05:10 M6 {M9:+10}/M9 +3 {M6:-10}/M6 (-3)"
MORNING = make_day([NIGHT, "1931 06:30", "AQUA_HELIX 07:00"], {"M9": 2, "M4": (4, 6), "M3": 30})
LINES = f"{NIGHT}\n1931 06:30 TMIB +6/M9 -2 +6/M4 -4 (-6)\nAQUA HELIX 07:00 TMIB +30/M3 -30"
WAITING = {"M3": (4, 2), "M9": 3}


def written(day, text):
    report = check(day, plan_from_text(text, day))
    return report.plan, programme_workbook(Result(report))


def cells_of(content):
    return load_workbook(BytesIO(content)).active


def saved(tmp_path, content, **changes):
    sheet = cells_of(content)
    for cell, value in changes.items():
        sheet[cell] = value
    sheet.parent.save(tmp_path / "programacao.xlsx")
    return tmp_path / "programacao.xlsx"


def shape(plan):
    def call(it):
        return (
            it.place,
            it.boarding,
            sorted((move.origin, move.count) for move in it.lands),
            it.wait,
            it.not_before,
        )

    return [(it.boat.name, it.departs, it.fixed, it.move, list(map(call, it.calls))) for it in plan.trips]


def test_the_form():
    sheet = cells_of(written(MORNING, LINES)[1])
    rows = [[cell.value for cell in row] for row in sheet["B20:L26"]]
    assert (sheet.title, sheet["B15"].value, sheet["C9"].value) == (
        "DISTRIBUICAO - CL",
        "EMBARCACAO",
        "SERGIPE",
    )
    assert rows[0][:2] == ["SURFER 1931", "TMIB>M9>M4 = 12 PAX TRANSPORTADOS"]
    assert rows[1] == [
        None,
        "06:30",
        6,
        "TMIB",
        "07:11",
        "M9",
        "TMIB:2",
        10,
        None,
        "NAO",
        "Em M9 pega 6 pax p/ M4",
    ]
    assert rows[2] == [None, "07:19", 10, "M9", "07:24", "M4", "TMIB:4, M9:6", 0, None, "SIM", None]
    assert rows[3] == [None] * 11 and "C20:L20" in sheet.merged_cells
    assert rows[5][4] == "07:50"  # 25 minutes at sea, and 25 of approach
    assert all(cell.value is None for cell in sheet["A"])


@pytest.mark.parametrize(
    ("day", "text"),
    [
        (MORNING, LINES),
        (
            make_day(["1931 06:30", "1870 06:30"], {"M3": 40}),
            "1931 06:30 TMIB +20/M3 -20\n1870 06:30 TMIB +20/M3 -20",
        ),
        (make_day(["1931 06:30"], {"M3": 4, "M4": 2}), "1931 06:30 TMIB +6/M3 -4/M4 @09:00 -2"),
        (make_day(["1931@M3"], WAITING, pickup="17:40"), "1931 16:00 M3 +6/M9 -M3:2 +3/TMIB -M3:4 -M9:3"),
        (
            make_day(["1931@M3"], WAITING, pickup="26:00"),
            "1931 23:30 M3 +6/M9 -M3:2/TMIB -M3:4\n1931 24:40 TMIB/M9 +3/TMIB -M9:3",
        ),
    ],
    ids=["morning", "queue", "held", "pickup", "past midnight"],
)
def test_ours_reads_back_as_the_same_plan(day, text, tmp_path):
    plan, content = written(day, text)
    assert shape(check(day, read_plan(saved(tmp_path, content), day)).plan) == shape(plan)


def test_the_older_column_h_and_a_boat_by_its_number(tmp_path):
    plan, content = written(MORNING, LINES)
    path = saved(tmp_path, content, H17="0 {M6:10}", H18="0(3)", B20=1931, H21=2, H22="4(6)")
    assert shape(check(MORNING, read_plan(path, MORNING)).plan) == shape(plan)


def test_a_hop_that_was_typed_later_keeps_its_time(tmp_path):
    path = saved(tmp_path, written(MORNING, LINES)[1], C22="08:15")
    assert read_plan(path, MORNING).trips[1].calls[1].not_before == 8 * 60 + 7


@pytest.mark.parametrize(
    ("cell", "value", "words"),
    [
        ("H22", "quatro", "does not say who lands"),
        ("G21", "M99", "M99"),
        ("E22", "M3", "the one above ends at M9"),
        ("D22", 9, "give 10"),
        ("C22", None, "needs its departure time"),
    ],
)
def test_a_wrong_cell_is_named(cell, value, words, tmp_path):
    with pytest.raises(InputError, match=f"!{cell}: .*{words}"):
        read_plan(saved(tmp_path, written(MORNING, LINES)[1], **{cell: value}), MORNING)


def test_a_trip_whose_boat_was_erased_does_not_join_the_one_above(tmp_path):
    with pytest.raises(InputError, match="!B20"):
        read_plan(saved(tmp_path, written(MORNING, LINES)[1], B20=None), MORNING)


def test_it_is_no_day(tmp_path):
    with pytest.raises(InputError, match="template --from"):
        read_day(saved(tmp_path, written(MORNING, LINES)[1]), sergipe())


def test_the_users_texts_come_back_and_an_alarm_is_none_of_them():
    texts = ProgrammeTexts("BACIA", "=CL", "Um aviso.", ("CARGUEIRO A", "CARGUEIRO B"), ("*Uma nota",))
    content = written(replace(MORNING, settings=replace(sergipe(), programme=texts)), NIGHT)[1]
    assert "42 PAX SEM TRANSPORTE" in cells_of(content)["B2"].value
    assert programme_texts(content, "") == texts


@needs_shared
def test_the_real_one_is_its_five_trips():
    path = SHARED / "originals" / "programme-2026-02-28.xlsx"
    trips = read_plan_alone(path, sergipe()).trips
    assert [(trip.boat.name[-4:], trip.departs, sum(it.boarding for it in trip.calls)) for trip in trips] == [
        *(("1930", 310, 32), ("1931", 390, 30), ("1870", 430, 27), ("1930", 440, 24), ("1930", 630, 1))
    ]
    assert (len((texts := read_programme_texts(path)).cargo_vessels), len(texts.remarks)) == (3, 4)

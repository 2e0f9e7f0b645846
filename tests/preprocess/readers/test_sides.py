"""Moves, shifts, closures, speeds and limits: the same in JSON, in sheets and in flags."""

import datetime
import json
from dataclasses import replace

import pytest

from domain.day import NamedHome, TimedMove
from domain.plan import Move
from domain.spells import END_OF_DATE, Closure
from postprocess.writers.day_json import day_json
from postprocess.writers.template import template_workbook
from preprocess.adjust import adjust
from preprocess.readers import day_from_json, read_day
from tests.preprocess.readers.support import (
    BOATS,
    DAY,
    ROWS,
    assert_is_the_day,
    codes,
    read,
    refusals,
    workbook,
)
from tests.support import make_day, sergipe

MOVES = (
    TimedMove(630, "M5", "M3", 6, "TMIB", "SURFER 1931", "=levar; ferramentas"),
    TimedMove(780, "M3", "M5", 6, "TMIB", "SURFER 1931", "=levar; ferramentas"),
    TimedMove(600, "B1", "TMIB", 1),
)
MOVE_ROWS = [
    ["Hora", "De", "Para", "Pax", "Dorme em", "Barco", "Obs", "Volta"],
    ["10h30", "PCM-05", "m3", 6, "TMIB", 1931, "levar", "13:00"],
    [],
    ["10:00", "B1", "TMIB", 1],
]
CLOSURES = (
    Closure("M5", 430, 570),
    Closure("M3", boats="surfer"),
    Closure("M3", 420, END_OF_DATE, "SURFER 1931"),
    Closure("TMIB", 1380, 1500),
)
FLAGS = {
    "moves": [
        "10:30 M5>M3 6; volta=13:00; casa=TMIB; boat=1931; obs==levar; ferramentas",
        "10:00 B1 -> TMIB 1",
    ],
    "close": ["M5=07:10-09:30", "M3/Surfers", "M3/1931=07:00-", "TMIB=23:00-01:00", "B2"],
    "knots": ["surfer=13,5", "1931=11"],
}


def through_json(day, **changes):
    return day_from_json(json.loads(json.dumps(day_json(day, sergipe()))) | changes, sergipe())


def through_workbook(day, folder):
    (folder / "saved.xlsx").write_bytes(template_workbook(sergipe(), day))
    return read_day(folder / "saved.xlsx", sergipe())


def without_empty_rows(day):
    return replace(day, demand=tuple(row for row in day.demand if any(row.columns(day.field).values())))


def csv_day(rows, folder):
    (folder / "dia.csv").write_text("\n".join(";".join(str(c or 0) for c in row) for row in rows), "utf-8")
    return read_day(folder / "dia.csv", sergipe())


def test_the_flags():
    day = adjust(DAY, date="07/04/2026", **FLAGS)
    assert (day.moves, day.closures, day.closed, day.on) == (
        MOVES,
        CLOSURES,
        {"B2"},
        datetime.date(2026, 4, 7),
    )
    assert [row.boat.knots for row in day.rows] == [11, 13.5] and day.fixed_trips[0].boat.knots == 13.5
    assert (
        adjust(DAY, moves=[{"hora": "10:00", "origem": "B1", "destino": "TMIB", "pax": 1}]).moves == MOVES[2:]
    )


def test_a_speed_never_raises_a_boats():
    day = adjust(DAY, knots=["1931=20"])
    assert (day.rows, codes(day.notes)) == (DAY.rows, ["speed_without_effect"])


@pytest.mark.parametrize(
    ("flags", "code"),
    [
        ({"close": ["M5="]}, "adjust_bad_flag"),
        ({"close": ["M5/"]}, "adjust_bad_flag"),
        ({"close": ["M5=09:30-07:10"]}, "closure_backward"),
        ({"close": ["M5/lancha"]}, "unknown_boat_or_kind"),
        ({"close": ["M55/surfer"]}, "unknown_place"),
        ({"close": ["TMIB"]}, "terminal_window"),
        ({"knots": ["surfer"]}, "adjust_bad_flag"),
        ({"knots": ["surfer=0"]}, "bad_number"),
        ({"knots": ["surfer=9", "surfer=10"]}, "speed_twice"),
        ({"moves": ["10:30 M5 M3 6"]}, "adjust_bad_flag"),
        ({"moves": ["10:30 M5>M3 6; bote=1931"]}, "adjust_bad_flag"),
        ({"moves": ["10:30 M5>PCM-05 6"]}, "move_to_itself"),
        ({"moves": ["10:30 M5>M3 6; volta=09:00"]}, "move_back_too_soon"),
    ],
)
def test_a_bad_flag_is_named(flags, code):
    ((found, cell),) = refusals(adjust, DAY, **flags)
    assert found == code and cell.startswith(f"--{next(iter(flags))[:4]}")


def test_a_saved_morning_keeps_everything(tmp_path):
    day = read(ROWS, tmp_path)
    day = adjust(day, date="07/04/2026", max_trips=3, max_wait=0, max_calls=5, split_saving=1.5, **FLAGS)
    shifts = Move("M6", "M9", 12), Move("M9", "M5", 9)
    day = replace(
        day, night_shift=shifts, homes=(NamedHome("TMIB", "M1", "M9", 2), NamedHome("M5", "M3", "M9", 1, 630))
    )
    for again in (through_json(day), through_workbook(day, tmp_path)):
        assert without_empty_rows(again) == day


def test_a_saved_pickup_keeps_everything(tmp_path):
    day = make_day(
        ["1931@M4", "1930 16:45 M9 +2/M6 -M9:2", "1905 17:00 M6 +1/M9 -M6:1"], {"M4": 4}, pickup="17:40"
    )
    marked = replace(day.rows[1], fixed=replace(day.rows[1].fixed, morning_clock=True))
    day = replace(day, rows=(day.rows[0], marked, day.rows[2]), night_shift=(Move("M9", "M6", 2),))
    day = adjust(
        replace(day, origins=("TMIB", "M9", "M1")), by="01:30", now="00:10", close=FLAGS["close"][:4]
    )
    assert (day.pickup.earliest, day.pickup.deadline) == (1450, 1530)
    for again in (through_json(day), through_workbook(day, tmp_path)):
        assert without_empty_rows(again) == day
        assert [trip.pickup for trip in again.fixed_trips] == [False, True]
    assert refusals(adjust, day, moves=["10:00 M1>M2 1"])[0][0] == "moves_in_pickup"


@pytest.mark.parametrize(
    ("typed", "minute"), [("00:00", 1440), ("24:00", 1440), ("05:59", 1799), ("06:00", 360)]
)
def test_a_deadline_in_the_small_hours_is_the_next_days(typed, minute, tmp_path):
    day = adjust(make_day(["1931@M4"], {"M4": 4}, pickup="17:40"), by=typed)
    assert (day.pickup.deadline, through_workbook(day, tmp_path).pickup.deadline) == (minute, minute)


def test_a_boat_that_does_not_sail_keeps_its_time_and_route(tmp_path):
    rows = [*ROWS[:7], ["SURFER 1931", "NÃO", "16:00", "M9 +4/?"], ["SURFER 1905", "NÃO", "07:40"], *ROWS[8:]]
    day = adjust(read(rows, tmp_path), without=["1870"])
    kept = {("SURFER 1931", 960, "M9 +4/?"), ("SURFER 1905", 460, ""), ("SURFER 1870", 430, "TMIB +4/M2 -4")}
    for again in (through_json(day), through_workbook(day, tmp_path)):
        assert {(row.boat, row.departs, row.route) for row in again.off_rows} == kept
        assert (again.rows, again.broken) == (day.rows, {"SURFER 1870"})


def test_moves_anywhere_in_a_book(tmp_path):
    wanted = tuple(replace(move, remark=move.remark and "levar") for move in MOVES)
    beside = [[*row, *[None] * (6 - len(row)), *more] for row, more in zip(ROWS[10:], MOVE_ROWS, strict=True)]
    books = [
        workbook(Movimentos=MOVE_ROWS),
        [*ROWS, [], ["MOVIMENTOS"], *MOVE_ROWS, ["Total", None, None, 7]],
        [["MOVIMENTOS"], *MOVE_ROWS, [], *ROWS],
        [*ROWS[:10], *beside],
    ]
    for day in (*(read(book, tmp_path) for book in books), csv_day(books[2], tmp_path)):
        assert_is_the_day(day)
        assert day.moves == wanted


def test_no_move_is_lost_without_a_word(tmp_path):
    head = MOVE_ROWS[0]
    bad = [head, ["10:00", "M5", None, 2], [None, "M5", "M33", "dois"], [None, "M5"]]
    assert refusals(read, workbook(Mov=bad), tmp_path)[:4] == [
        *(("value_missing", "C2"), ("value_missing", "A3"), ("unknown_place", "C3"), ("bad_count", "D3"))
    ]
    odd = [[*head[:4], "Lancha?!x"], ["10:00", "M5", "M3", 2, 1931], ["6 de M5 para M3 às 10:30, por favor"]]
    assert codes(read(workbook(Mov=odd), tmp_path).notes) == ["ignored_column", "row_not_read"]
    for table in (
        [["Quando", *head[1:]], *MOVE_ROWS[1:]],
        [["Local fechado", "De", "Reabre"], ["M5", "7h", "9h"]],
    ):
        assert codes(read(workbook(Mov=table), tmp_path).notes)[0] == "table_lacks_header"
    hidden = workbook(Mov=MOVE_ROWS)
    hidden["Mov"].sheet_state = "hidden"
    assert codes(read(hidden, tmp_path).notes) == ["hidden_table"]
    rows = [dict.fromkeys(("hora", "pax"), ""), {"hora": "10:00", "origem": "M5", "pax": 2, "destno": "M3"}]
    assert refusals(through_json, DAY, movimentos=rows) == [
        *(("misspelt_key", "movimentos[1].destno"), ("value_missing", "movimentos[1].destino"))
    ]


def test_the_night_shift_is_never_morning_demand(tmp_path):
    table = [
        ["Plataforma", "PCM-09 (D)", "TMIB", "PCM-05 (N)", "Pax de SPH-02"],
        ["PCM-05 (D)", 3, 4, 0, 0],
        ["PCM-05 (N)", 7, 0, 0, 0],
        ["SPH-02", 12, 0, 0, 0],
        ["M9", 0, 2, 6, 11],
    ]
    day = read([*BOATS, *table], tmp_path)
    assert (day.wanted(), day.notes) == ({("M9", "M5"): 3, ("TMIB", "M5"): 4, ("TMIB", "M9"): 2}, ())
    shifts = Move("M5", "M9", 6), Move("M6", "M9", 11), Move("M9", "M5", 7), Move("M9", "M6", 12)
    assert day.night_shift == through_json(day).night_shift == shifts


def test_a_mornings_date(tmp_path):
    assert read([["Data:", "07/04/2026"], *ROWS], tmp_path).on == datetime.date(2026, 4, 7)
    assert (
        read([*ROWS, [], ["Data:"], [None, None, None, None, None, "Data", "01/01/2020"]], tmp_path).on
        is None
    )
    assert codes(through_json(DAY, data="7 de abril").notes) == ["date_unread"]


def test_a_place_beside_a_boat_under_a_strange_header(tmp_path):
    rows = [
        ["Chegada ao TMIB", "17:40"],
        ["Barco", "Local", "Dorme"],
        [1905, "M4", "M9"],
        [],
        ["Plataforma", "TMIB", "M9"],
        ["M4", 0, 6],
    ]
    assert [(note.code, note.where.cell) for note in read(rows, tmp_path).notes] == [("ignored_column", "C3")]


def test_a_designation_after_a_boats_name():
    def names(*typed):
        rows = [{"nome": name, "hora_saida": "06:30"} for name in typed]
        return [row.boat.name for row in through_json(DAY, embarcacoes_disponiveis=rows).rows]

    assert names("AQUA HELIX FCS-7011", "AQUA HELIX 2") == ["AQUA HELIX", "AQUA HELIX 2"]
    assert names("Aqua Helix (FCS 7011)", "AQUA HELIX FCS-7012") == ["AQUA HELIX", "AQUA HELIX FCS-7012"]

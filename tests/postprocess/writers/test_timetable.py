from io import BytesIO

import pytest
from openpyxl import load_workbook

from postprocess.writers.timetable import timetable_workbook
from tests.postprocess.writers import samples
from tests.support import make_day


def sheet_of(result):
    return load_workbook(BytesIO(timetable_workbook(result))).active


def legs(result, boat):
    return [row[1:] for row in sheet_of(result).values if row[0] == boat and row[2] is not None]


def test_the_times_are_those_of_the_operators_own_sheet():
    rows = list(sheet_of(samples.plain()).values)
    assert rows[3][:2] == ("1931", "TMIB>M3>M10>M9>M4 = 30 PAX TRANSPORTADOS")
    assert rows[4][:4] == ("EMBARCACAO", "HR SAIDA ORIGEM", "QUANT PAX EMBARQUE", "ORIGEM")
    assert [row[:8] for row in rows[5:9]] == [
        ("1931", "06:30", 24, "TMIB", "07:08", "M3", 15, 9),
        ("1931", "07:23", 9, "M3", "07:30", "M10", 3, 6),
        ("1931", "07:33", 6, "M10", "07:36", "M9", 2, 4),
        ("1931", "07:44", 10, "M9", "07:49", "M4", "4(6)", 0),
    ]
    assert [row[8] for row in rows[6:9]] == [None, None, "Embarque em M9: 6 para M4."]


def test_those_left_behind_head_the_sheet_and_every_printed_page():
    sheet = sheet_of(samples.short_of_seats())
    assert [sheet[cell].value for cell in ("A3", "A4")] == [
        sheet.oddHeader.center.text,
        "6 pax do TMIB para M1",
    ]
    assert sheet["A3"].value == "ATENÇÃO: 8 PAX SEM TRANSPORTE"


def test_transfers_returns_waits_and_a_route_that_does_not_add_up():
    result = samples.whole_day()
    assert [leg[5] for leg in legs(result, "1870")] == ["{8}", "(5)", "(11)", "{2}"]
    assert legs(result, "1931")[1][:6] == ("07:49", 18, "M9", "08:30", "TMIB", "(18)")
    assert legs(result, "1905")[1][7] == "Aguardar 12 min em M1, até 08:00."
    assert legs(result, "1930")[1][5:7] == ("(3)", 0)


def test_boarding_at_the_last_call_is_not_lost():
    result = samples.checked(make_day(["1931 06:30 TMIB/M9 +3"], {}))
    assert legs(result, "1931")[0][7] == "Embarque em M9: 3 sem destino."


def test_boats_that_share_a_number_keep_their_whole_names():
    result = samples.checked(make_day(["1931 06:30 TMIB/M9", "LANCHA 07:00 TMIB/M9"], {}))
    assert legs(result, "LANCHA")
    trips = [samples.named(name, "M1").plan.trips[0] for name in ("SURFER 7", "LANCHA 7")]
    assert legs(samples.checked(make_day([], {}), *trips), "LANCHA 7")


def test_it_prints_on_landscape_a4_and_pages_break_between_trips():
    sheet = sheet_of(samples.large())
    assert (sheet.page_setup.orientation, sheet.page_setup.paperSize) == ("landscape", 9)
    tops = [sheet.cell(cut.id + 1, 2).value for cut in sheet.row_breaks.brk]
    assert len(tops) > 5
    assert all(top.endswith("PAX TRANSPORTADOS") for top in tops[:-1])


@pytest.mark.parametrize("name", ["=1+1", "<b>", "#N/A", "A\x07B\ufffe"])
def test_any_name_stays_text(name):
    sheet = sheet_of(samples.named(name, name))
    assert {cell.data_type for row in sheet for cell in row} <= {"s", "n"}
    shown = "A B " if "\x07" in name else name
    assert (shown, shown) in [(row[0], row[5]) for row in sheet.values]


def test_an_empty_plan_says_so():
    assert sheet_of(samples.empty())["A3"].value == "Nenhuma viagem programada."


@pytest.mark.parametrize("count", range(1, 13))
def test_four_trips_share_a_page_and_the_legend_never_has_one_to_itself(count):
    lines = [f"BARCO_{n} {5 + n:02d}:30 {samples.FIRST_LINE}" for n in range(count)]
    sheet = sheet_of(samples.checked(make_day(lines, {})))
    tops = [sheet.cell(cut.id + 1, 2).value for cut in sheet.row_breaks.brk]
    assert len(tops) <= (count - 1) // 4
    assert all(top.endswith("PAX TRANSPORTADOS") for top in tops)

"""The list of names: finding it, chaining its rows, and the day that it asks for."""

import datetime

import pytest

from domain.day import NamedHome
from domain.text import InputError
from preprocess.readers import read_day
from preprocess.readers.names import list_from_bytes
from tests.name_lists import HEADERS, dados, dados_rows, people, workbook
from tests.support import sergipe


def read(content):
    return list_from_bytes(content.encode() if isinstance(content, str) else content, sergipe(), "lista")


def plain(*rows):
    return read("\n".join(["Nome;Origem;Destino;Hora", *rows]))


def journeys(names):
    return [[(leg.role, *leg.group) for leg in journey] for journey in names.journeys]


def notes(names):
    return [
        (note.code, note.where and note.where.cell)
        for note in (*(it.why for it in names.bad_rows), *names.notes)
    ]


def test_rows_of_several_requests_chain_in_any_order():
    rows = dados_rows([("PAX A", "PCM-1>PCM-8>PCM-2>TMIB"), ("PAX A", "TMIB>PCM-1")])
    (journey,) = read(workbook(rows[::-1])).journeys
    assert [(leg.role, leg.destination, leg.ready, leg.home) for leg in journey] == [
        ("morning", "M1", None, "TMIB"),
        ("move", "M8", 600, "TMIB"),
        ("move", "M2", 720, "TMIB"),
        ("pickup", "TMIB", None, "TMIB"),
    ]


@pytest.mark.parametrize("start", ["TMIB", "M9"])
def test_a_loop_starts_at_the_origin_that_heads_its_request(start):
    other = "M9" if start == "TMIB" else "TMIB"
    names = read(workbook(dados_rows([("PAX A", f"{start}>{other}>{start}")])[::-1]))
    assert journeys(names) == [[("morning", start, other), ("pickup", other, start)]]


def test_a_side_trip_comes_before_the_way_home():
    names = plain("PAX A;M5;TMIB", "PAX A;M3;M5", "PAX A;TMIB;M5", "PAX A;M5;M3")
    assert [leg.destination for leg in names.journeys[0]] == ["M5", "M3", "M5", "TMIB"]


def test_the_origin_that_explains_most_journeys_is_suggested_and_has_beds():
    names = plain("PAX A;M3;M5", "PAX A;M5;M3", "PAX B;M4;M5", "PAX B;M5;M4", "PAX C;TMIB;M5")
    assert [journey[0].origin for journey in names.journeys] == ["M5", "M5", "TMIB"]
    assert [(note.code, note.fields["place"]) for note in names.notes] == [("list_origin_assumed", "M5")]
    assert names.journeys[2][0].home == "M5"


def test_one_odd_row_gives_no_platform_beds():
    names = plain("PAX A;M4;TMIB", "PAX B;TMIB;M4")
    assert journeys(names) == [
        [("move", "M4", "TMIB")],
        [("morning", "TMIB", "M4"), ("pickup", "M4", "TMIB")],
    ]
    assert notes(names)[:2] == [("list_no_origin", "A2"), ("list_no_bed", "A3")]
    assert names.rows_read == 2


@pytest.mark.parametrize(
    ("route", "types"),
    [
        ("TMIB>M3>TMIB", ["BATE VOLTA", "DESEMBARQUE"]),
        ("TMIB>M3>M9", ["EMBARQUE", "TRANSBORDO INTERNO"]),
        ("M9>M4>M9", ["TRANSBORDO", "TRANSBORDO INTERNO"]),
    ],
)
def test_the_type_of_each_movement(route, types):
    assert [leg.type for leg in read(dados([("PAX A", route)])).legs] == types


def test_every_bad_row_is_told_with_its_cell_and_counted():
    rows = dados_rows([*people(5, "TMIB>M3>TMIB"), ("PAX TESTE 001", "M9>M4>M9"), ("", "TMIB>M9")])
    rows[2][8] = "PCM-99"
    rows[4][6] = "08.04.2026"
    rows[7][7] = "M4"
    rows.append(rows[8])
    names = read(workbook(rows))
    assert names.rows_read == len(rows)
    assert set(notes(names)) >= {
        ("list_row_unplanned", "I4"),  # the unknown place
        ("list_row_unplanned", "F5"),  # and that person's way home
        ("list_row_unplanned", "G6"),  # the other date
        ("list_no_bed", "F8"),  # where the broken journey stops
        ("list_row_unplanned", "F9"),  # and the row that nothing leads to
        ("list_namesakes", "F12"),
        ("list_no_name", "F14"),
        ("list_row_twice", "F15"),
    }


def test_with_no_request_to_tell_them_apart_equal_rows_are_two_people():
    names = plain(*["PAX A;TMIB;M3", "PAX A;M3;TMIB"] * 2)
    assert journeys(names) == [[("morning", "TMIB", "M3"), ("pickup", "M3", "TMIB")]] * 2
    assert notes(names) == [("list_namesakes", "A4")]


def test_columns_are_found_by_position_and_by_content_where_headers_are_unknown():
    rows, usual = dados_rows(people(3, "TMIB>M3>M9")), read(dados(people(3, "TMIB>M3>M9")))
    unknown = workbook(rows, [f"Campo {letter}" for letter in "ABCDEFGHI"])
    shifted = workbook([[None, "x", *row] for row in rows], ["", "Obs", *HEADERS[:5], "?", "?", *HEADERS[7:]])
    pasted = "\n".join("\t".join(map(str, row)) for row in rows)
    for content in (unknown, shifted, pasted):
        names = read(content)
        assert [leg.key for leg in names.legs] == [leg.key for leg in usual.legs]
        assert names.date == datetime.date(2026, 4, 7)


def test_the_list_as_a_day(tmp_path):
    everyone = [
        *people(2, "TMIB>PCM-3>TMIB"),
        ("PAX A", "TMIB>PCM-3>PCM-9"),
        ("PAX B", "PCM-9>PCM-4>PCB-1>PCM-9"),
        ("PAX C", "PCM-9>SPH-02"),
        ("PAX C", "SPH-02>PCM-9"),
    ]
    (tmp_path / "lista.xlsx").write_bytes(dados(everyone))
    day = read_day(tmp_path / "lista.xlsx", sergipe(), ["1931 06:30"])
    assert day.wanted() == {("TMIB", "M3"): 3, ("M9", "M4"): 1}
    assert day.homes == (NamedHome("TMIB", "M3", "TMIB", 2), NamedHome("TMIB", "M3", "M9", 1))
    assert [(move.ready, move.group, move.home) for move in day.moves] == [(600, ("M4", "B1"), "M9")]
    assert {(move.origin, move.destination) for move in day.night_shift} == {("M9", "M6"), ("M6", "M9")}
    with pytest.raises(InputError, match="--boat"):
        read_day(tmp_path / "lista.xlsx", sergipe())


def test_dates_that_cannot_be_read_are_told_of_once():
    assert notes(read(dados(people(2, "TMIB>M9"), "04/17/2026"))) == [("list_no_date", "G2")]


def test_a_list_past_the_limit_is_refused():
    with pytest.raises(InputError, match="3500"):
        plain(*(f"PAX {number};TMIB;M9" for number in range(3501)))


def test_one_name_on_every_row_is_read_as_many_people():
    assert len(plain(*["PAX;TMIB;M3", "PAX;M3;TMIB"] * 600).journeys) == 600

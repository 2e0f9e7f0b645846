import pytest

from domain.day import Demand
from preprocess.readers import day_from_plan, is_plan_text, plan_from_text, read_plan, read_plan_alone
from tests.preprocess.readers.support import DAY, ROWS, codes, refusals, saved
from tests.support import make_trip, sergipe

PLAN = """DISTRIBUICAO DE PAX
Troca de turma: SIM | Rendidos em M9: 12
ATENCAO: 3 pax ficam
==========

SURFER 1870  07:10  TMIB +4/M2 -4
SURFER 1931  06:30  TMIB +15/M9 -7 +4/M1 -8 (-4)

----------
Resumo: 19 pax TMIB + 4 pax M9 = 23 pax total
AVISO: SURFER 1905  08:00  TMIB +3/M1 -3 levaria o resto
Motivo: com 1905 às 08:00 TMIB +3/M1 -3 ninguém fica
DEMANDA NAO ATENDIDA:
  M1: 3 pax TMIB + 0 pax M9
  M1 fecha às 07:00 (M2/M3 também)
==========
"""
TRIP = make_trip("1931 06:30 TMIB +15/M9 -7 +4/M1 -8 (-4)")


def test_trips_come_by_departure_and_the_rest_is_skipped():
    plan = plan_from_text(PLAN, DAY)
    assert (plan.trips, plan.notes) == ((TRIP, *DAY.fixed_trips), ())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_windows_encodings_and_line_ends(encoding, tmp_path):
    (path := tmp_path / "plano.txt").write_bytes(PLAN.replace("\n", "\r\n").encode(encoding))
    assert read_plan(path, DAY) == plan_from_text(PLAN, DAY)


@pytest.mark.parametrize(
    "start", ["1931 6:30 ", "surfer 1931\t06:30\t", "  SURFER\xa01931  6h30  ", "1931;06:30;"]
)
def test_boat_and_time_as_people_type_them(start):
    assert plan_from_text(start + TRIP.typed, DAY).trips == (TRIP,)


def test_a_line_is_fixed_only_if_it_is_the_days_fixed_route():
    lines = ["1870 07:10 tmib+4 / PCM-02 -4", "1870 07:10 TMIB +4/M2 -4", "1870 07:11 TMIB +4/M2 -4"]
    assert [trip.fixed for trip in plan_from_text("\n".join(lines), DAY).trips] == [True, False, False]


@pytest.mark.parametrize("indent", ["", "  "])
def test_a_trip_below_the_summary_is_read(indent):
    assert len(plan_from_text(f"{PLAN}{indent}1905  08:00  TMIB +3/M1 -3", DAY).trips) == 3


@pytest.mark.parametrize(
    "line",
    [
        "SURFER 1905  TMIB +3/M1 -3",
        "SURFER 1905  0800  TMIB +3/M1 -3",
        "SURFER 1905  25:00  TMIB +3/M1 -3",
        "SURFER 1905  08:00",
        "SURFER 1905  08:00  vai para M1",
        "SURFER 1905  08:00  TMIB +3/M1 -tres",
        "08:00  TMIB +3/M1 -3",
        "# SURFER 1905  08:00  TMIB +3/M1 -3",
        "SURFER 1905 TMIB/M1",
        "M1 -3",
        "(-4)",
    ],
)
@pytest.mark.parametrize("place", ["{line}\n{plan}", "{plan}{line}"])
def test_a_line_that_looks_like_a_trip_is_never_dropped(line, place):
    assert len(refusals(plan_from_text, place.format(line=line, plan=PLAN), DAY)) == 1


def test_a_boat_named_like_a_warning_is_still_a_boat():
    assert plan_from_text(f"AVISO 2  06:30  {TRIP.typed}", DAY).trips[0].boat.name == "AVISO 2"


def test_a_remark_among_the_trips_gets_a_note():
    assert codes(plan_from_text(f"1931 06:30 {TRIP.typed}\n1905 fica no porto", DAY).notes) == [
        "plan_line_skipped"
    ]


def test_a_plan_may_be_empty_only_under_its_title():
    assert plan_from_text("DISTRIBUICAO DE PAX\n=====\n", DAY).trips == ()
    assert refusals(plan_from_text, "bom dia", DAY) == [("plan_without_trips", "")]


def test_the_day_of_a_plan(tmp_path):
    (path := tmp_path / "plano.txt").write_text(PLAN + "1930 12:00 M9 +2/M1 (-2)", "utf-8")
    day = day_from_plan(read_plan_alone(path, sergipe()), sergipe())
    assert day.demand == (Demand("M1", 8, 6), Demand("M2", 4, 0), Demand("M9", 7, 0))
    assert [(row.departs, row.at) for row in day.free_rows] == [(390, None), (430, None), (720, "M9")]
    assert (day.crew_change, day.relieved) == (True, 12)
    assert [is_plan_text(file) for file in (path, saved(ROWS, tmp_path), tmp_path / "none")] == [
        True,
        False,
        False,
    ]

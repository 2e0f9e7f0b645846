"""What the documents say of the date and version, of moves, of the tide and of a correction."""

import io
import re
from dataclasses import replace

import pytest
from openpyxl import load_workbook

import paxplan
from domain.changes import Changes, PlaceChange, Visit
from domain.day import Pickup, TimedMove
from domain.plan import Move, Plan
from domain.result import Result
from domain.spells import DayTide
from domain.text import Template
from postprocess.writers.corrections import corrections
from postprocess.writers.documents import DOCUMENTS
from postprocess.writers.json_result import result_json
from postprocess.writers.skippers import skippers_message
from tests.postprocess.writers import dates, pickups, samples
from tests.support import make_day, minute

for_people = pytest.mark.parametrize("kind", ["message", "platforms", "timetable", "report"])


def text(kind, result):
    content = DOCUMENTS[kind].write(result)
    if isinstance(content, bytes):
        rows = (row for sheet in load_workbook(io.BytesIO(content)) for row in sheet.values)
        return "\n".join(" ".join(str(value) for value in row if value is not None) for row in rows)
    return (
        " ".join(re.sub("<style>.*</style>|<[^>]*>", " ", content, flags=re.S).split())
        if kind == "report"
        else content
    )


@for_people
@pytest.mark.parametrize("sample", [samples.plain, pickups.pickup])
def test_a_document_carries_its_date_and_version_once_it_has_them(kind, sample):
    dated = dates.changed(sample(), {"date": dates.DATE})
    assert not re.search("2026|versão", text(kind, sample()).lower())
    assert "07/04/2026" in text(kind, dated)
    assert "versão" not in text(kind, dated).lower()
    assert "versão 3" in text(kind, replace(dated, version=3)).lower()


def test_every_printed_page_of_the_timetable_says_which_it_is():
    result = replace(dates.changed(pickups.pickup(), {"date": dates.DATE}), version=3)
    book = load_workbook(io.BytesIO(DOCUMENTS["timetable"].write(result)))
    assert [sheet.oddFooter.left.text for sheet in book] == ["07/04/2026, versão 3"] * 2


def test_the_message_for_one_boat_has_nothing_of_the_others():
    message = skippers_message(pickups.stranded(), "SURFER 1871")
    assert message.startswith("14:57 SURFER 1871: PGA5 > PGA1")
    assert not re.search("193|1905|SEM TRANSPORTE", message)
    assert "SURFER 1905: nenhuma viagem" in skippers_message(pickups.pickup(), "SURFER 1905")


def test_one_boats_message_keeps_its_own_faults():
    day = make_day(["1931 06:30", "1870 06:30"], {"M1": 30, "M4": 2})
    result = samples.checked(day, "1931 06:30 TMIB +30/M1 -30", "1870 06:30 TMIB +2/M4 -2")
    assert "TEM ERROS\n- SURFER 1931 (06:30) sai do TMIB com 30" in skippers_message(result, "SURFER 1931")
    assert "ERROS" not in skippers_message(result, "SURFER 1870")


def test_a_last_resort_and_a_choice_go_by_their_names():
    result = samples.checked(
        make_day(["1931 06:30"], {"M1": 4, "PDO1": 2}), "1931 06:45 TMIB +6/PDO1 -2/M1 -4"
    )
    message = skippers_message(result)
    assert "ÚLTIMO RECURSO\n- SURFER 1931 (06:45) volta para M1" in message
    assert "ESCOLHA DA PROGRAMAÇÃO\n- SURFER 1931 sai às 06:45 em vez de 06:30" in message
    assert "ATENÇÃO" not in message


def test_a_slip_in_a_fixed_route_reaches_its_skipper():
    result = samples.checked(make_day(["1930 06:00 M9 +2/PGA3 (-3)"], {"PGA3": (0, 3)}))
    assert "ATENÇÃO\n- SURFER 1930 (06:00) desembarca 3 pax" in skippers_message(result, "SURFER 1930")


def test_the_wording_for_one_person_and_for_an_empty_boat():
    result = samples.checked(make_day(["1931 06:30"], {"M4": (0, 1)}), "1931 06:30 TMIB/M9 +1/M4 (-1)/TMIB")
    assert "1 pax pronto (" in text("platforms", result)
    assert "sai 07:18 sem pax" in text("message", result)


@pytest.mark.parametrize("kind", ["message", "timetable", "report"])
def test_the_sheltered_are_listed_once_at_their_shelter(kind):
    day = make_day(["1931@M4>campo"], {"M4": 4}, pickup="17:40")
    document = text(kind, samples.checked(day, pickups.planned("1931 13:00 M4 +4/M6 -M4:4")))
    assert "Ficam: 4 em M6, para abrigo (último recurso)" in document
    assert not re.search("tem abrigo|M4: 4 sem barco|SEM ABRIGO", document)


def test_a_boat_that_is_late_alone_is_said_on_top_and_is_no_error():
    day = make_day(["1931@M4", "1905@M4 18:00"], {"M4": 4}, pickup=Pickup(minute("17:40"), 0))
    result = samples.checked(
        day, *map(pickups.planned, ("1931 16:51 M4 +4/TMIB -M4:4", "1905 18:00 M4/TMIB"))
    )
    assert skippers_message(result).startswith("ATENÇÃO: BARCO FORA DO PRAZO\n- SURFER 1905")
    assert result_json(result)["pickup"]["answer"]["code"] == "all_home_a_boat_is_late"
    assert "ERROS" not in text("report", result)


@for_people
def test_nobody_is_said_to_get_home_unless_the_date_ends_so(kind):
    result = dates.changed(pickups.pickup(), away=(Move("B2", "TMIB", 1),))
    assert "1 pax do TMIB no fim do dia em B2, SEM ABRIGO" in text(kind, result)
    assert "Todos voltam" not in text(kind, result)
    assert not result_json(result)["ok"]


@for_people
def test_a_move_shows_with_its_remark_and_a_missed_one_with_its_time(kind):
    document = text(kind, dates.with_moves())
    assert "movimento" in document.lower().replace("(movimento das", "")
    assert "Obs.: levar a caixa de ferramentas" in document
    assert document.count("2 pax de PRB1 para M9") == document.count("M9 (movimento das 11:00)") > 0


def test_the_people_of_a_missed_move_are_shown_where_they_wait():
    assert "\nPRB1\nATENÇÃO: Sem transporte: 2 pax" in text("platforms", dates.with_moves())
    assert "PRB1: 2 sem barco" in text("report", dates.with_moves())


def test_the_empty_run_takes_no_row_of_the_timetable():
    sheet = load_workbook(io.BytesIO(DOCUMENTS["timetable"].write(dates.with_moves()))).active
    told = [cell for row in sheet for cell in row if "Depois, segue sem pax para o TMIB" in str(cell.value)]
    assert [cell.column_letter for cell in told] == ["I"]


def test_the_empty_run_is_told_to_the_skipper_and_counted_apart():
    result = dates.with_moves()
    assert "Depois, segue sem pax para o TMIB (38 min), de onde sai às 14:00." in skippers_message(result)
    value = result_json(result)
    assert value["empty_nm"] == result.report.day.field.distances["M3"]["TMIB"] / 10_000
    assert [trip["move"] for trip in value["trips"]] == [False, True, False]


@pytest.mark.parametrize("kind", ["message", "timetable", "report"])
def test_low_waters_and_closures_are_told_and_with_no_table_nothing_is(kind):
    document = text(kind, dates.spring_tide())
    assert (
        "Maré baixa às 08:00 (0,1 m): plataformas fechadas das 06:02 às 09:58, exceto M9; não vale"
        in document
    )
    assert "20:24" not in document
    assert "M5: fechada para SURFER das 10:00 às 11:00" in document
    assert "maré" not in text(kind, samples.plain()).lower()


def test_a_boat_that_the_tide_does_not_stop_is_not_told_of_it():
    assert not re.search("Maré|fechada", skippers_message(dates.spring_tide(), "AQUA HELIX"))
    assert "Maré baixa" in skippers_message(dates.spring_tide(), "SURFER 1870")


def test_the_curve_is_drawn_and_the_low_water_behind_the_boats_that_it_stops():
    page = DOCUMENTS["report"].write(dates.spring_tide())
    assert (page.count('class="tide"'), page.count(": maré baixa")) == (1, 1)
    assert 'class="tide"' not in DOCUMENTS["report"].write(samples.plain())


@for_people
def test_a_tide_that_was_not_checked_is_said_on_top(kind):
    why = Template("test_unchecked", "Another year.", "A tábua é de outro ano.")()
    result = dates.changed(samples.plain(), {"tide": DayTide("", 0.6, unchecked=why), "notes": (why,)})
    document = text(kind, result)
    assert document.index("MARÉ NÃO CONFERIDA") < document.index("M9")
    assert document.count("A tábua é de outro ano.") == 1


def test_each_skipper_and_platform_affected_gets_a_correction():
    broken, other, place = corrections(dates.after_a_breakdown())
    assert [(it.to, it.kind) for it in (broken, other, place)] == [
        ("SURFER 1931", "boat"),
        ("SURFER 1870", "boat"),
        ("M5", "place"),
    ]
    assert all(
        it.text.startswith("CORREÇÃO DAS 07:15") and "versão 2" in it.text for it in (broken, other, place)
    )
    assert (
        "SURFER 1931: FORA DE OPERAÇÃO desde as 07:15. Ordens canceladas. Deixa 6 pax em M9." in broken.text
    )
    assert "Antes: 06:50 TMIB > M9 > M4\nAgora: 06:50 TMIB > M9 > M4 > M5" in other.text
    assert "Já feito: TMIB\n07:27 M9: desembarca 3 do TMIB; embarca 6 para M5" in other.text
    assert "Antes: 07:22 SURFER 1931, desembarca 6\nAgora: 07:55 SURFER 1870, desembarca 6" in place.text


def test_the_whole_message_is_marked_as_a_correction_and_orders_nothing_that_is_past():
    message = skippers_message(dates.after_a_breakdown())
    assert message.startswith("CORREÇÃO DAS 07:15")
    assert "SURFER 1931: FORA DE OPERAÇÃO" in message
    assert "06:30" not in message


def test_json_has_what_changed_and_the_report_draws_the_past():
    result = dates.after_a_breakdown()
    changes = result_json(result)["changes"]
    assert (changes["now"], changes["pax_moved"]) == ("07:15", 6)
    assert [(it["boat"], it["broken"]) for it in changes["boats"]] == [
        ("SURFER 1870", False),
        ("SURFER 1931", True),
    ]
    assert 'class="sailing past"' in DOCUMENTS["report"].write(result)
    assert 'class="sailing past"' not in DOCUMENTS["report"].write(samples.plain())


def test_a_plan_that_comes_back_as_it_was_has_no_correction():
    assert "Nenhuma correção a enviar." in text("corrections", samples.plain())


@for_people
def test_a_missed_move_and_a_night_shift_left_are_listed_once_and_are_no_error_of_the_plan(kind):
    move, night = TimedMove(minute("11:00"), "M5", "M3", 2), Move("M9", "M6", 7)
    day = make_day(["1931 06:30"], {}, moves=(move,), night_shift=(night,))
    document = text(kind, Result(paxplan.check(day, Plan(()))))
    assert "9 PAX SEM TRANSPORTE" in document
    assert "TEM ERROS" not in document
    assert ("Acrescente" in document) == (kind in ("timetable", "report"))


def test_a_platform_is_told_which_of_its_calls_stand():
    stands, goes = Visit(minute("07:30"), "SURFER 1905", 2, 0), Visit(minute("08:00"), "SURFER 1931", 0, 6)
    changes = Changes(minute("07:15"), places=(PlaceChange("M5", (stands, goes), (stands,)),))
    [correction] = corrections(replace(samples.plain(), changes=changes))
    assert correction.text.splitlines()[-3:] == [
        "Antes: 08:00 SURFER 1931, desembarca 6",
        "Agora: só o que foi mantido",
        "Mantido: 07:30 SURFER 1905, embarca 2",
    ]


def test_a_skipper_alone_is_told_whom_the_boat_takes_to_shelter():
    message = skippers_message(pickups.stranded(), "SURFER 1931")
    assert "ÚLTIMO RECURSO\n- 2 pax de B2 não voltam para M1: ficam em M9" in message


def test_a_boat_that_broke_down_before_any_left_is_named():
    result = dates.changed(pickups.pickup(), {"broken": frozenset({"SURFER 1870"}), "date": dates.DATE})
    assert "SURFER 1870: FORA DE OPERAÇÃO" in skippers_message(result)


def test_a_proof_of_a_part_is_not_called_a_proof_of_the_date():
    assert "não para o dia todo" in text("report", replace(dates.with_moves(), status="optimal"))
    stored = replace(dates.after_a_breakdown(), status="optimal", changes=None)
    assert "a partir das 07:15" in text("report", stored)

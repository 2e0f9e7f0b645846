"""Every document of a pickup, of a third origin and of a last resort."""

from dataclasses import replace
from io import BytesIO

import pytest
from openpyxl import load_workbook

from domain.result import Finding, Severity, Stage
from postprocess.writers.answer import answer
from postprocess.writers.json_result import result_json
from postprocess.writers.plan_text import plan_text
from postprocess.writers.platforms import platform_list
from postprocess.writers.report import report_html
from postprocess.writers.skippers import skippers_message
from postprocess.writers.timetable import timetable_workbook
from tests.postprocess.writers import pickups, samples
from tests.support import minute


def sheets(result):
    book = load_workbook(BytesIO(timetable_workbook(result)))
    return [[[it for it in row if it is not None] for row in sheet.values] for sheet in book]


def timetable_text(result):
    return "\n".join(" ".join(map(str, row)) for sheet in sheets(result) for row in sheet)


def said(result):
    return answer(result, result.report.day.pickup).render()


every_document = pytest.mark.parametrize("write", [plan_text, skippers_message, timetable_text, report_html])
with_the_list = pytest.mark.parametrize(
    "write", [plan_text, skippers_message, timetable_text, report_html, platform_list]
)


def test_the_plan_has_its_deadline_and_the_time_of_each_landing():
    lines = plan_text(pickups.pickup()).splitlines()
    assert lines[0] == "PLANO DE RECOLHIMENTO - chegada ate 17:40"
    assert f"SURFER 1871  14:57  {pickups.FAR_ROUTE}  | entrega M9 16:39  | entrega TMIB 17:40" in lines
    assert f"SURFER 1930  16:45  {pickups.FIXED_ROUTE}" in lines
    assert "Resumo: 24 pax TMIB + 20 pax M9 + 13 pax M1 = 57 pax total" in lines
    assert "  PGA5 as 14:57: 4 pax, SURFER 1871" in lines


def test_the_skippers_get_a_short_line_first_and_then_each_call():
    lines = skippers_message(pickups.pickup()).splitlines()
    assert lines[0] == "14:57 SURFER 1871: PGA5 > PGA1 > PGA4 > PDO1 > M9 > TMIB"
    assert "14:57 PGA5: embarca 4 para o TMIB; sai 15:01 com 4" in lines
    assert "15:30 sai de M3 sem pax" in lines


def test_each_platform_is_told_when_to_have_how_many_ready():
    result = pickups.pickup()
    assert "\nPGA5\n14:57 SURFER 1871: 4 pax prontos (4 para o TMIB)\n" in platform_list(result)
    assert "\nM6\n16:45 SURFER 1930 (rota fixa): 12 pax prontos" in platform_list(result)
    assert ["PGA5", "14:57", 4, "SURFER 1871", "4 para o TMIB"] in sheets(result)[1]
    boardings = result_json(result)["pickup"]["boardings"]
    assert boardings[0] == {"place": "PGA5", "time": "14:57", "boat": "SURFER 1871", "count": 4}
    assert sum(boarding["count"] for boarding in boardings) == result.report.day.wanted().total()


def test_pax_are_ready_after_the_approach_of_a_gangway_boat():
    assert "15:25 AQUA HELIX: 13 pax" in platform_list(
        pickups.pickup(second="AQUA_HELIX 15:00 M5 +13/M1 -M5:13")
    )


@with_the_list
def test_every_document_says_where_those_left_are(write):
    text = write(pickups.stranded())
    assert "9 PAX SEM TRANSPORTE, 4 SEM ABRIGO" in text
    exposed = text.index("Ficam: 4 em B2 SEM ABRIGO, 2 em M9, para abrigo (")
    assert exposed < text.index("Ficam: 3 em M6, que tem abrigo")


@with_the_list
def test_a_moved_deadline_is_said_above_the_trips(write):
    text = write(pickups.moved())
    assert text.index("PRAZO ADIADO DE 15:00 PARA 17:40") < text.index("PGA5")
    assert "TEM ERROS" not in text


@pytest.mark.parametrize(
    ("result", "words"),
    [
        (pickups.pickup, "Everyone gets home by 17:40."),
        (pickups.moved, "The deadline of 15:00 CANNOT be kept. Everyone gets home by 17:40."),
        (pickups.stranded, "NOT everyone gets home by 17:40: 9 pax are left, 4 WITHOUT SHELTER."),
    ],
)
def test_the_answer_says_who_gets_home_and_when_to_start(result, words):
    assert said(result()) == f"{words} The first boat, SURFER 1871, must start at 14:57."


@pytest.mark.parametrize(
    "stages",
    [
        (),
        (Stage("left", 9, 0, 1),),
        (Stage("left", 9, None, 1),),
        (Stage("unsheltered", 4, 0, 1), Stage("left", 9, 0, 1)),
    ],
)
def test_pax_left_without_a_bound_are_not_proven(stages):
    result = replace(pickups.stranded(), status="feasible", stages=stages)
    assert "not proven" in said(result)
    assert not result_json(result)["pickup"]["someone_must_stay"]


def test_any_bound_on_those_left_proves_that_someone_stays():
    stages = (Stage("unsheltered", 4, 0, 1), Stage("left", 9, 1, 1))
    result = replace(pickups.stranded(), status="feasible", stages=stages)
    assert result_json(result)["pickup"]["someone_must_stay"]


def test_the_deadline_is_not_promised_for_a_later_fixed_route():
    assert said(pickups.pickup(fixed_at="18:00")).startswith("Everyone gets home: by 17:40, or by 18:")


def test_a_plan_with_a_fault_promises_nothing():
    findings = (Finding(Severity.FAULT, pickups.CAUSE()),)
    assert "has FAULTS" in said(pickups.pickup(findings=findings))
    assert "it ends at 18:00" in said(pickups.pickup(findings=findings, ends=minute("18:00")))


def test_json_has_a_mornings_keys_without_its_figures():
    value = result_json(pickups.stranded())
    assert value.keys() == result_json(samples.plain()).keys()
    assert (value["service"], value["priority_arrivals"]) == (None, [])
    assert value["unsheltered"] == [{"place": "B2", "count": 4}]


def test_the_chart_marks_the_one_place_where_each_group_ends_up():
    page = report_html(pickups.stranded())
    assert "B2: 4 sem barco" in page
    assert "M9: 2 sem barco" in page


@pytest.mark.parametrize(
    ("notation", "route", "landing"),
    [
        ("auto", "M9 +2/M1 {M5:+13}/M5 (-2) {M1:-13}", "(2){M1:13}"),
        ("new", "M9 +2/M1 +13/M5 -M9:2 -M1:13", "M9:2 M1:13"),
    ],
)
def test_a_third_origin_is_written_in_the_days_notation(notation, route, landing):
    result = pickups.third_origin(notation)
    assert f"SURFER 1871  06:30  {route}\n" in plan_text(result)
    assert "0 pax TMIB + 2 pax M9 + 13 pax M1 = 15 pax total" in plan_text(result)
    assert route in report_html(result)
    assert result_json(result)["trips"][0]["route"] == route
    assert landing in timetable_text(result)


@every_document
def test_an_idle_boat_offshore_is_not_said_to_be_in_port(write):
    text = write(pickups.third_origin())
    assert "no mar: SURFER 1930 (M6)" in text
    assert "o porto" not in text


@every_document
def test_a_last_resort_is_told_and_its_cause_to_all_but_the_skippers(write):
    text = write(pickups.last_resort())
    assert "ltimo recurso" in text.lower()
    assert text.count("SURFER 1871 sai de novo para longe.") == 1
    assert text.count("Nenhum outro barco tem lugar.") == (write is not skippers_message)

"""Pickup days and plans, in every format."""

import datetime
import json

import pytest

from domain.day import ANYWHERE, Pickup, landed
from domain.notation import format_route
from preprocess.readers import day_from_json, day_from_plan, is_plan_text, plan_from_text, read_day
from preprocess.readers.plan_day import plan_alone
from tests.preprocess.readers.support import DAY as MORNING
from tests.preprocess.readers.support import ROWS, codes, read, refusals, workbook
from tests.support import SHARED, needs_shared, sergipe

BOATS = [["Barco", "Local", "Termina em"], ["1905", "B2"], ["1931", "M3", "Campo"]]
DEMAND = [["Plataforma", "TMIB", "M9", "M1"], ["B2", 5, 2], ["M5", 0, 0, 13]]
WANTED = {("B2", "TMIB"): 5, ("B2", "M9"): 2, ("M5", "M1"): 13}
USUAL = Pickup(17 * 60 + 40, 12 * 60)
APRIL_7, SUNSET = datetime.date(2026, 4, 7), 17 * 60 + 27


def json_day(boats=(), **keys):
    day = {
        "embarcacoes_disponiveis": [
            {"nome": "1905", "hora_saida": "", "localizacao": "B2"},
            {"nome": "1931", "localizacao": "M3", "termina_em": "campo"},
        ],
        "demanda": [
            {"plataforma": "B2", "tmib": 5, "m9": 2},
            {"plataforma": "M5", "tmib": 0, "m9": 0, "m1": 13},
        ],
    }
    return day_from_json(day | keys, sergipe(), boats=boats)


def assert_is_the_day(day, pickup=USUAL):
    assert (day.pickup, day.wanted(), day.notes) == (pickup, WANTED, ())
    assert [(row.departs, row.at, row.ends) for row in day.rows] == [(0, "B2", None), (0, "M3", ANYWHERE)]


@pytest.mark.parametrize("value", [None, {}, "", True, {"chegada_tmib": ""}])
def test_the_key_alone_marks_a_pickup(value):
    assert_is_the_day(json_day(recolhimento=value))


@pytest.mark.parametrize(
    "label", ["Chegada ao TMIB", "CHEGADA TMIB:", "Hora de chegada no terminal (até)", "chegada_tmib"]
)
def test_the_label_alone_marks_a_pickup(label, tmp_path):
    assert_is_the_day(read([[label], *BOATS, *DEMAND], tmp_path))
    assert_is_the_day(read([*BOATS, *DEMAND, [label]], tmp_path))
    assert_is_the_day(
        read(workbook([["Troca de turma?", "NÃO"], *BOATS, *DEMAND], Horas=[[label]]), tmp_path)
    )


@pytest.mark.parametrize(
    "top",
    [
        [["Chegada ao TMIB", "17h10"], ["Início", datetime.time(13)], ["Agora"], ["Data", APRIL_7]],
        [["Chegada ao TMIB: 17:10"], ["Início 13:00"], ["Agora?", "NÃO"], ["Data: 07/04/2026"]],
        [["Chegada ao TMIB", "Início", "Data"], ["17:10", "13:00", "7/4/26"]],
        [["Data", "2026-04-07", "Início", "13:00", "Chegada ao TMIB", "17:10"]],
    ],
)
def test_the_times_of_a_sheet(top, tmp_path):
    assert_is_the_day(read([*top, *BOATS, *DEMAND], tmp_path), Pickup(1030, 780, False, APRIL_7, SUNSET))


def test_a_label_beside_the_headers_is_a_label_and_a_window_is_a_window(tmp_path):
    rows = [*BOATS, [*DEMAND[0], "Início", "Chegada ao TMIB", "17:10"], [*DEMAND[1], 0, "14:00"], DEMAND[2]]
    day = read(rows, tmp_path)
    assert (day.pickup, day.windows["B2"].opens) == (Pickup(1030, USUAL.earliest), 840)


def test_a_csv_with_boats_from_flags(tmp_path):
    (path := tmp_path / "tarde.csv").write_text("Chegada ao TMIB;\nAgora;14:05\nPLATAFORMA;TMIB;M9\nB2;5;2\n")
    day = read_day(path, sergipe(), ["SURFER 1905", "1931 15:00"])
    assert (day.pickup, [row.departs for row in day.rows]) == (Pickup(USUAL.deadline, 845, True), [0, 900])
    assert refusals(read_day, path, sergipe(), ["1931 1500"]) == [("bad_boat_flag", '--boat "1931 1500"')]


@pytest.mark.parametrize("title", ["RECOLHIMENTO;;", "DISTRIBUIÇÃO DE PAX;;"])
def test_a_titled_csv_is_no_plan(title, tmp_path):
    (path := tmp_path / "dia.csv").write_text(f"{title}\nPlataforma;TMIB;M9\nB2;5;2\n", "utf-8")
    assert not is_plan_text(path)


def test_a_flag_says_when_a_listed_boat_is_free():
    rows = json_day(["1931 15:00"], recolhimento={}).rows
    assert [(row.departs, row.at, row.ends) for row in rows] == [(0, "B2", None), (900, "M3", ANYWHERE)]


@pytest.mark.parametrize("word", ["sunset", "Pôr do sol"])
def test_the_sunset_as_deadline_needs_a_date(word):
    assert json_day(recolhimento={"chegada_tmib": word}, data="2026-04-07").pickup.deadline == SUNSET
    assert refusals(json_day, recolhimento={"chegada_tmib": word}) == [
        ("sunset_without_date", "recolhimento.chegada_tmib")
    ]


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        ({"recolhimento": "17:40"}, ("not_an_object", "recolhimento")),
        ({"recolhimento": False}, ("not_an_object", "recolhimento")),
        (
            {"recolhimento": {"chegada": "", "chegada_tmb": "17:00"}},
            ("misspelt_key", "recolhimento.chegada_tmb"),
        ),
        ({"recolhimento": {"agora": "cedo"}}, ("bad_time", "recolhimento.agora")),
        ({"recolhimento": {}, "data": "04/30/2026"}, ("bad_date", "data")),
        (
            {"recolhimento": {}, "troca_turma": True, "rendidos_m9": 9},
            ("crew_change_in_pickup", "troca_turma"),
        ),
        ({"recolhimentos": {}, "embarcacoes_disponiveis": []}, ("misspelt_key", "recolhimentos")),
        ({"chegada_tmib": None, "embarcacoes_disponiveis": []}, ("misplaced_key", "chegada_tmib")),
    ],
)
def test_doubtful_json_is_refused_at_its_key(keys, problem):
    assert refusals(json_day, **keys) == [problem]


def test_a_fixed_route_still_needs_its_time():
    boats = [{"nome": "1930", "rota_fixa": "M6 +2/M9 -M6:2"}]
    assert refusals(json_day, recolhimento={}, embarcacoes_disponiveis=boats) == [
        ("boat_without_time", "embarcacoes_disponiveis[0].hora_saida")
    ]


@pytest.mark.parametrize("top", [["RECOLHIMENTO DO DIA"], ["Agora", "14:05"], ["Chegada ao TMBI", "17:40"]])
def test_a_morning_that_looks_like_a_pickup_says_so(top, tmp_path):
    day = read([top, ["Data", "ontem"], ["Início", "cedo"], *ROWS], tmp_path)
    assert (day.pickup, codes(day.notes)) == (None, ["like_a_pickup"])


def test_a_time_under_an_unknown_label_is_not_lost_in_silence(tmp_path):
    day = read([["Chegada ao TMIB"], ["Começar às", "14:00"], *BOATS, *DEMAND], tmp_path)
    assert codes(day.notes) == ["stray_time"]


@needs_shared
def test_every_reference_day_is_read_whole():
    for folder in ("origins", "pickup"):
        for line in (SHARED / "days" / folder / "generated.jsonl").read_text("utf-8").splitlines():
            data = json.loads(line)["day"]
            day, rows = day_from_json(data, sergipe()), data["demanda"]
            typed = sum(
                r["tmib"] + r["m9"] + r.get("m1", 0) + sum(r.get("origens_extras", {}).values()) for r in rows
            )
            assert sum(sum(row.columns(day.field).values()) for row in day.demand) == typed
            assert bool(day.pickup) == (folder == "pickup")


PLAN = """PLANO DE RECOLHIMENTO - chegada ate 17:10
SURFER 1905  15:50  B2 +7/M9 -B2:2/TMIB -B2:5  | entrega M9 16:19  | entrega TMIB 17:10
SURFER 1931  16:00  M3/M5 +13/M1 -M5:13
"""


def test_a_plan_with_remarks():
    plan = plan_from_text(PLAN, json_day(recolhimento={}))
    assert (landed(plan.trips), plan.notes) == (WANTED, ())
    assert [(trip.pickup, "|" in trip.typed) for trip in plan.trips] == [(True, False)] * 2


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("TMIB | vazio", "B2/TMIB"),
        ("B2 +5/TMIB -5", "B2 +5/TMIB -B2:5"),
        ("B2 +5/M9 +11/TMIB -B2:5 -11", "B2 +5/M9 +11/TMIB -M9:11 -B2:5"),
        ("M5 +13/M1 -13", "M5 +13/M1 -M5:13"),
        ("B2 +5/M9 +5/TMIB -M9:5 -B2:5", "B2 +5/M9 +5/TMIB -M9:5 -B2:5"),
    ],
)
def test_a_line_in_the_operators_way(typed, meant):
    (trip,) = plan_from_text(f"1905 15:00 {typed}", json_day(recolhimento={})).trips
    assert format_route(trip.calls, sergipe().field, "new") == meant
    assert not any(move.transfer for call in trip.calls for move in call.lands)


@pytest.mark.parametrize("text", ["1905 15:00 B2 +7/M9 -B2:2 | TMIB -B2:5", "1905 15:00 B2 +7/TMIB\n-B2:7"])
def test_the_rest_of_a_route_is_never_taken_for_a_remark(text):
    assert refusals(plan_from_text, text, json_day(recolhimento={}))


def test_a_plan_of_the_other_half_of_the_day_is_refused():
    assert refusals(plan_from_text, PLAN, MORNING) == [("pickup_plan_for_morning", "")]
    morning = "DISTRIBUICAO DE PAX\n1931 06:30 TMIB +4/M1 -4"
    assert refusals(plan_from_text, morning, json_day(recolhimento={})) == [("morning_plan_for_pickup", "")]


@pytest.mark.parametrize(("text", "deadline"), [(PLAN, 1030), (PLAN.partition("\n")[2], USUAL.deadline)])
def test_the_day_of_a_pickup_plan(text, deadline):
    night = "1930 16:45 M6 {M9:+12}/M9 {M6:-12} +10/M6 (-10)"
    day = day_from_plan(plan_alone(text + night, sergipe(), ""), sergipe())
    assert (day.pickup.deadline, day.remaining(), day.wanted()["M6", "M9"]) == (deadline, WANTED, 12)
    assert [(row.at, row.ends) for row in day.free_rows] == [("B2", None), ("M3", "M1")]

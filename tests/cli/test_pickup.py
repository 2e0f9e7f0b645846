"""`paxplan pickup`, and the other commands on a pickup."""

import json
from pathlib import Path

import pytest

from paxplan.cli.flags import PICKUP
from paxplan.cli.parsing import TimeFlag


@pytest.fixture(autouse=True)
def afternoon(folder):
    """Two boats lie at B2 and M4, where pax wait. A boat needs about an hour to bring them ashore."""
    boats = [
        {"nome": name, "hora_saida": "", "rota_fixa": "", "disponivel": True, "localizacao": place}
        for name, place in (("SURFER 1905", "B2"), ("SURFER 1931", "M4"))
    ]
    demand = [{"plataforma": "B2", "tmib": 20, "m9": 0}, {"plataforma": "M4", "tmib": 18, "m9": 2}]
    day = {"recolhimento": {}, "embarcacoes_disponiveis": boats, "demanda": demand}
    Path("tarde.json").write_text(json.dumps(day), "utf-8")


def test_the_morning_gives_who_waits_and_where_the_boats_lie(paxplan):
    ran = paxplan("pickup day.json plan.txt")
    assert ran.code == 0
    assert ran.out.startswith("Everyone gets home by 17:40. The first boat, SURFER 1931, must start at 1")
    assert "M4: 8 for TMIB, 2 for M9" in ran.out
    assert "SURFER 1931: at M4, free from 12:00; ends at TMIB" in ran.out
    assert "service" not in ran.out
    assert "M4 +10/M9 -M4:2 +4/TMIB -M4:8 -M9:4  | entrega M9" in Path("recolhimento.txt").read_text("utf-8")


def test_the_saved_day_plans_alike_and_is_not_replaced_unasked(paxplan):
    first = paxplan("pickup day.json plan.txt --by 17:00 --save-day tarde.xlsx --json").json
    assert first["files"] == {"day": "tarde.xlsx", "plan": "recolhimento.txt"}
    assert paxplan("check tarde.xlsx recolhimento.txt").code == 0
    assert paxplan("pickup tarde.xlsx --json").json["trips"] == first["trips"]
    saved = Path("tarde.xlsx").read_bytes()
    again = paxplan("pickup day.json plan.txt --save-day tarde.xlsx")
    assert (again.code, "--force" in again.err, Path("tarde.xlsx").read_bytes()) == (2, True, saved)
    assert paxplan("pickup day.json plan.txt --save-day tarde.xlsx --force").code == 0


def test_boat_says_when_a_boat_is_free_and_leaves_it_where_it_lies(paxplan):
    ran = paxplan("pickup day.json plan.txt --boat", "1931 15:10")
    assert "SURFER 1931: at M4, free from 15:10" in ran.out


def test_boat_gives_the_boats_of_a_morning_that_lists_none(paxplan):
    Path("day.csv").write_text("PLATAFORMA;TMIB;M9\nM9;4;0\nM4;8;2\n", "utf-8")
    ran = paxplan("pickup day.csv plan.txt --boat", "1931 06:30")
    assert (ran.code, "SURFER 1931: at M4" in ran.out) == (0, True)


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        ("solve tarde.json", "paxplan pickup tarde.json"),
        ("pickup day.json", "paxplan pickup day.json distribuicao.txt"),
        ("pickup day.json --by 17:00", "paxplan pickup day.json distribuicao.txt"),
        ("pickup tarde.json plan.txt", "paxplan check tarde.json plan.txt"),
        ("pickup tarde.json --home M1", "--home needs the morning"),
        ("pickup day.json plan.txt -o plan.txt", "would be lost"),
        ("template --pickup --from day.json", "--save-day"),
    ],
)
def test_the_wrong_file_is_refused_with_the_cure(paxplan, line, cure):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    ran = paxplan(line)
    assert (ran.code, cure in ran.err) == (2, True)
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_a_breakdown_is_answered_in_the_first_line_of_a_stream(paxplan):
    ran = paxplan("pickup tarde.json --without 1931 --from 16:10 --stream --time-limit 3")
    assert ran.code == 3
    assert ran.out.startswith("NOT everyone gets home by 17:40")
    assert "WITHOUT SHELTER" in ran.err


def test_a_deadline_that_no_boat_can_keep_moves(paxplan):
    ran = paxplan("pickup tarde.json --from 17:30 --time-limit 3")
    assert ran.code == 3
    assert "17:40" in ran.out.splitlines()[0]
    assert "PRAZO ADIADO DE 17:40" in Path("recolhimento.txt").read_text("utf-8").splitlines()[2]


def test_json_has_the_keys_of_solve(paxplan):
    value = paxplan("pickup tarde.json --now 14:05 --ends 1931=campo --json").json
    assert value.keys() == paxplan("solve day.json --json").json.keys()
    assert (value["pickup"]["first_start"], value["pickup"]["at_once"]) == ("14:05", True)


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("--now 2026_04_07.json", "--now=now 2026_04_07.json"),
        ("dia.xlsx --now", "dia.xlsx --now=now"),
        ("--now --json", "--now=now --json"),
        ("--now 14h05 dia.xlsx", "--now 14h05 dia.xlsx"),
        ("-- --now", "-- --now"),
    ],
)
def test_a_bare_now_is_the_clock_and_swallows_no_file(typed, read):
    (flag,) = (flag for flag in PICKUP if isinstance(flag, TimeFlag))
    assert flag.filled_in(typed.split()) == read.split()


def test_the_operators_lines_are_checked_exported_and_compared(paxplan):
    lines = "1905  16:00  B2 +20/TMIB -B2:20 | entrega\n1931  15:40  M4 +20/M9 -M4:2/TMIB -M4:18\n"
    Path("typed.txt").write_text(lines, "utf-8")
    assert paxplan("check tarde.json typed.txt").out.startswith("Everyone gets home")
    late = paxplan("check tarde.json typed.txt --by 16:30")
    assert (late.code, late.out.startswith("This plan does NOT keep the deadline")) == (3, True)
    assert paxplan("export tarde.json typed.txt").code == 0
    assert "16:00 SURFER 1905: 20 pax prontos" in Path("plataformas.txt").read_text("utf-8")
    plans = paxplan("compare tarde.json typed.txt --json").json["plans"]
    assert [plan["name"] for plan in plans] == ["best", "typed.txt"]
    assert "Service" not in paxplan("compare tarde.json typed.txt").out


def test_a_pickup_is_kept_as_a_case_and_replanned(paxplan):
    paxplan("pickup tarde.json")
    assert paxplan("cases add library tarde.json recolhimento.txt").code == 0
    assert json.loads(Path("library/tarde/meta.json").read_text("utf-8"))["version"] == 1
    (case,) = paxplan("cases run library --json").json["cases"]
    assert (case["ok"], case["result"]["pickup"]["deadline"]) == (True, "17:40")


def test_the_pickup_template_is_a_pickup(paxplan):
    assert "paxplan pickup recolhimento.xlsx" in paxplan("template --pickup").out
    assert "paxplan pickup" in paxplan("solve recolhimento.xlsx --boat", "1931 06:30").err


def test_a_morning_takes_a_start_a_limit_on_calls_and_a_notation(paxplan):
    value = paxplan("solve day.json --at 1931=M9 --without 1870 --notation new --json").json
    assert value["trips"][0]["route"].startswith("M9")
    assert "-M9:2" in "".join(trip["route"] for trip in value["trips"])
    paxplan("export day.json plan.txt --notation new -o new.txt")
    assert "M4 -8 -M9:2" in Path("new.txt").read_text("utf-8")
    Path("two.txt").write_text("1931 06:30 TMIB +12/M4 -8/M9 -4 +2/M4 (-2)", "utf-8")
    free, limited = (paxplan(f"check day.json two.txt --json {it}").json for it in ("", "--max-calls 1"))
    assert len(limited["warnings"]) == len(free["warnings"]) + 1

"""`check`, `export`, `compare`, `template` and `config`."""

import tomllib
from pathlib import Path

import pytest

import paxplan as api


@pytest.mark.parametrize(
    ("route", "code", "words"),
    [
        ("TMIB +12/M9 -4 +2/M4 -8 (-2)", 0, "no faults, and everyone is carried"),
        ("TMIB +12/M9 -4 +2/M5/M4 -8 (-2)", 0, "nobody boards or lands"),
        ("TMIB +11/M9 -4 +2/M4 -7 (-2)", 3, "1 PAX LEFT BEHIND"),
        ("TMIB +30/M9 -4 +2/M4 -8 (-2)", 3, "has 24 seats"),
    ],
)
def test_check_fails_on_faults_and_warns_of_the_rest(paxplan, route, code, words):
    Path("plan.txt").write_text(f"1931  06:30  {route}")
    ran = paxplan("check day.json plan.txt")
    assert ran.code == code
    assert words in ran.out
    assert paxplan("check day.json plan.txt --json").json["ok"] is (code == 0)


def test_check_takes_the_days_flags(paxplan):
    shown = paxplan("check day.json plan.txt --pin M4=1870 --window M4=07:30-11:00 --lang pt").out
    assert "M4 está fixada para SURFER 1870" in shown
    assert "espera 8 min em M4" in shown
    assert "Wishes not met:" in paxplan("check day.json plan.txt --prefer M4=1870").out


@pytest.mark.parametrize(
    ("flags", "names"),
    [("", {"programacao.xlsx", "mensagem.txt", "relatorio.html"}), ("--message m.txt", {"m.txt"})],
)
def test_export_writes_the_documents_named_or_else_all(paxplan, folder, flags, names):
    before = set(folder.iterdir())
    assert paxplan(f"export day.json plan.txt {flags}").code == 0
    assert {path.name for path in set(folder.iterdir()) - before} == names


def test_export_neither_replaces_the_plan_nor_hides_its_faults(paxplan):
    assert paxplan("export day.json plan.txt --message plan.txt").code == 2
    Path("plan.txt").write_text("1931  06:30  TMIB +4/M9 -4")
    assert paxplan("export day.json plan.txt --message m.txt").code == 3


def test_compare_has_a_column_for_each_method_and_plan(paxplan):
    plans = paxplan("compare day.json plan.txt --json").json["plans"]
    assert [(plan["name"], plan["pax_left"]) for plan in plans] == [
        (n, 0) for n in ("best", "v4", "v5", "plan.txt")
    ]
    rows = [line.split() for line in paxplan("compare day.json plan.txt").out.splitlines()]
    assert ["Miles", "(NM)", *(f"{plan['total_nm']:.2f}" for plan in plans)] in rows
    assert ["Reaches", "M4", "(P1)", *(plan["priority_arrivals"][0]["arrival"] for plan in plans)] in rows


def test_template_replaces_a_file_only_when_forced(paxplan):
    Path("dia.xlsx").write_text("today's work")
    assert (paxplan("template").code, Path("dia.xlsx").read_text()) == (2, "today's work")
    assert paxplan("template --force").code == 0
    assert Path("dia.xlsx").read_bytes().startswith(b"PK")
    assert paxplan("template --force --from dia.xlsx").code == 2


@pytest.mark.parametrize("source", ["day.json", "plan.txt"])
def test_tomorrow_starts_from_today(paxplan, source):
    assert paxplan(f"template --from {source} -o next.xlsx").code == 0
    assert api.read_day("next.xlsx").wanted() == api.read_day("day.json").wanted()


def test_the_example_is_a_day_with_demand(paxplan):
    assert paxplan("template --example").code == 0
    assert api.read_day("dia.xlsx").remaining().total() > 0


def test_config_prints_the_settings_in_force(paxplan):
    Path("mine.toml").write_text("[rules]\nmax_trips = 3\n")
    printed = paxplan("config --config mine.toml").out
    assert tomllib.loads(printed)["rules"]["max_trips"] == 3
    assert paxplan("config --config mine.toml -o all.toml").code == 0
    assert paxplan("config --config all.toml").out == printed
    assert paxplan("config -o all.toml").code == 2

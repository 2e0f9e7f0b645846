"""Help, usage errors and the choice of language."""

import re
from pathlib import Path

import pytest

from paxplan.cli import language
from paxplan.cli.app import PAXPLAN

COMMANDS = ["", *PAXPLAN.commands, "cases add", "cases run"]


@pytest.mark.parametrize("command", COMMANDS)
def test_help_is_whole_in_each_language(paxplan, command):
    english, portuguese = paxplan(f"{command} --help"), paxplan(f"--lang pt {command} -h")
    assert (english.code, portuguese.code) == (0, 0)
    assert english.out.startswith(f"Usage: paxplan {command}")
    assert portuguese.out.startswith(f"Uso: paxplan {command}")
    assert not re.search(r"\b(the|Options|Show|default)\b", portuguese.out)


def test_every_flag_is_in_the_manual(paxplan):
    manual = (Path(__file__).parents[2] / "docs" / "commands.md").read_text("utf-8")
    flags = {flag for command in COMMANDS for flag in re.findall(r"--[a-z-]+", paxplan(f"{command} -h").out)}
    assert {flag for flag in flags if flag not in manual} == set()


@pytest.mark.parametrize(
    ("line", "english", "portuguese"),
    [
        ("", "Give a command: app, solve", "Informe um comando"),
        ("cases", "Give a command: add, run", "Informe um comando"),
        ("slove day.json", "Did you mean solve?", "Você quis dizer solve?"),
        ("solve", "DAY is missing", "Falta informar DIA"),
        ("check day.json", "PLAN is missing", "Falta informar PLANO"),
        ("solve day.json --strem", "Did you mean --stream?", "A opção --strem não existe"),
        ("solve day.json --pin", "--pin needs a value", "--pin precisa de um valor"),
        ("solve day.json --stream=1", "--stream takes no value", "--stream não aceita valor"),
        ("solve day.json --boat 1931 06:30", '"06:30" is left over', 'Sobrou "06:30"'),
        ("solve day.json --rules v6", "best, v4, v5", "Escolha entre"),
        ("solve day.json -o --stream", "name of a file", "nome de um arquivo"),
        ("solve day.json --timetable t.txt", "ends in .xlsx", "terminado em .xlsx"),
    ],
)
def test_usage_errors_give_the_cure(paxplan, line, english, portuguese):
    for ran, words in ((paxplan(line), english), (paxplan(f"--lang=pt {line}"), portuguese)):
        assert ran.code == 2
        assert words in ran.err


@pytest.mark.parametrize(
    "flag", ["--time-limit", "--slack", "--split-saving", "--max-wait", "--workers", "--seed"]
)
@pytest.mark.parametrize("value", ["nan", "inf", "-1", "1e999", "9" * 30, "", "²"])
def test_only_plain_numbers_are_taken(paxplan, flag, value):
    ran = paxplan("solve day.json", flag, value)
    assert (ran.code, ran.out) == (2, "")
    assert ran.err.startswith(f"Error: {flag}: ")


def test_a_decimal_comma_is_a_decimal_point(paxplan):
    Path("plan.txt").write_text("1931  06:30  TMIB +12/M4 -8/M9 -4 +2/M4 (-2)")
    verdict = paxplan("check day.json plan.txt --json --split-saving 1,5").json
    assert verdict["cost"] - verdict["total_nm"] == pytest.approx(1.5)


def test_bad_usage_is_json_too(paxplan):
    ran = paxplan("solve --json --bogus")
    assert (ran.code, ran.json["status"]) == (2, "error")
    (error,) = ran.json["errors"]
    assert error["code"] == "cli_no_such_option"
    assert error["text"] in ran.err


def test_the_version(paxplan):
    assert re.fullmatch(r"paxplan( \d\S+)?\n", paxplan("--version").out)


@pytest.mark.parametrize(
    ("variables", "words", "expected"),
    [
        ({"LANG": "pt_BR.UTF-8"}, [], "pt"),
        ({"LANG": "pt_BR.UTF-8"}, ["solve", "--lang", "en"], "en"),
        ({"LANG": "pt_BR.UTF-8", "LC_ALL": "C"}, [], "en"),
        ({"LC_MESSAGES": "pt_PT"}, [], "pt"),
        ({"LANGUAGE": "fr:pt_BR:en"}, [], "pt"),
        ({"LANG": "de_DE"}, [], "en"),
        ({}, ["--lang", "pt-BR", "solve"], "pt"),
    ],
)
def test_the_language_follows_the_flag_then_the_locale(monkeypatch, variables, words, expected):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert language.choose_language(words) == expected


@pytest.mark.parametrize(("identifier", "expected"), [(0x0416, "pt"), (0x0816, "pt"), (0x0409, "en")])
def test_without_a_locale_windows_decides(monkeypatch, identifier, expected):
    monkeypatch.delenv("LANG")
    monkeypatch.setattr(language, "_windows_language", lambda: identifier)
    assert language.choose_language([]) == expected

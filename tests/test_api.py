"""The public API, used as its page shows."""

import re
from pathlib import Path
from types import ModuleType

import pytest

import paxplan

ROOT = Path(__file__).resolve().parents[1]
PAGE = (ROOT / "docs" / "api.md").read_text("utf-8")


@pytest.fixture
def demand(tmp_path):
    path = tmp_path / "demand.csv"
    path.write_text("PLATAFORMA;M9;TMIB\nM4;0;8\n")
    return path


def test_every_public_name_exists_and_is_documented():
    for name in paxplan.__all__:
        assert not isinstance(getattr(paxplan, name), ModuleType)
        assert f"`{name}" in PAGE
    assert not hasattr(paxplan, "anything_else")


def test_a_plan_survives_writing_reading_and_checking(demand, tmp_path):
    day = paxplan.adjust(paxplan.read_day(str(demand), boats=["1931 06:30", "1870 07:00"]), without=["1931"])
    seen = []
    result = paxplan.solve(day, paxplan.Options(time_limit=20), seen.append)
    assert (result.status, seen[-1].plan) == ("optimal", result.plan)
    text = paxplan.plan_text(result)
    assert "SURFER 1870  07:00  TMIB +8/M4 -8" in text
    (tmp_path / "plan.txt").write_text(text, "utf-8")
    report = paxplan.check(day, paxplan.read_plan(tmp_path / "plan.txt", day))
    assert (report.ok, report.total_nm) == (True, result.report.total_nm)


def test_bad_input_says_where_in_both_languages(demand):
    demand.write_text("PLATAFORMA;M9;TMIB\nM4;0;many\n")
    with pytest.raises(paxplan.InputError) as caught:
        paxplan.read_day(demand, boats=["1931 06:30"])
    (problem,) = caught.value.problems
    assert all("demand.csv" in problem.render(language) for language in ("en", "pt"))


def test_the_pages_examples_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("dia.xlsx").write_bytes((ROOT / "data" / "examples" / "exemplo.xlsx").read_bytes())
    (morning, afternoon), names = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL), {}
    exec(morning, names)
    assert capsys.readouterr().out.splitlines()[-1] == "True 0"
    exec(afternoon, names)
    assert "PLANO DE RECOLHIMENTO - chegada ate 17:40" in capsys.readouterr().out

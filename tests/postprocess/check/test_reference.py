"""The checker against the reference judge, on every plan of the reference material."""

import json
import re
from dataclasses import replace

from domain.plan import Plan
from domain.result import Severity
from postprocess.check import judge
from tests.support import SHARED, make_day, make_trip, needs_shared, referee, shared_lines

pytestmark = needs_shared


def _line(name, time, route):
    return f"{name.replace(' ', '_')} {time} {route}"


def assert_agrees(record, text, rules="best"):
    rows = [row for row in record["embarcacoes_disponiveis"] if row["disponivel"]]
    boats = [_line(row["nome"], row["hora_saida"], row["rota_fixa"]) for row in rows]
    demand = {row["plataforma"]: (row["tmib"], row["m9"], row["prioridade"]) for row in record["demanda"]}
    day = make_day(boats, demand, crew_change=record["troca_turma"], relieved=record["rendidos_m9"])
    lines = [_line(*parts) for parts in re.findall(r"^(\S.*?)  (\d\d:\d\d)  (.*?)\s*$", text, re.MULTILINE)]
    report = judge(day, Plan(tuple(replace(make_trip(x), fixed=x in boats) for x in lines)), rules)
    theirs = referee().judge(record, text, v4=rules == "v4")
    ours = (report.total_nm, report.cost, report.extra_calls, report.service, report.pax_left)
    assert ours == (
        *(theirs[key] for key in ("nm", "cost", "extra_calls", "service")),
        sum(theirs["unserved"].values()),
    )
    # The reference judge knows no queues, and lists those left behind apart from its errors.
    broken = [
        m
        for m in report.messages(Severity.FAULT, Severity.RULE, Severity.LAST_RESORT)
        if m.code not in ("landing_shared", "left_behind")
    ]
    assert len(broken) == len(theirs["errors"]), text
    assert len(report.messages(Severity.BENT)) == (0 if rules == "v4" else len(theirs["bent"]))


def real_day(name):
    return json.loads((SHARED / "days" / "real" / f"{name}.json").read_text("utf-8"))


def test_the_approved_plans():
    folders = list((SHARED / "originals" / "cases").iterdir())
    assert len(folders) == 8
    for folder in folders:
        assert_agrees(real_day(folder.name), (folder / "solucao.txt").read_text("utf-8-sig"))


def test_the_expected_plans():
    for name, plans in json.loads((SHARED / "days" / "expected.json").read_text("utf-8")).items():
        if example := plans.get("best", {}).get("example"):
            assert_agrees(real_day(name), "\n".join(example))
        if lines := plans.get("v4", {}).get("lines"):
            assert_agrees(real_day(name), "\n".join(lines), "v4")
            assert_agrees(real_day(name), "\n".join(lines))


def test_the_generated_v4_plans():
    for record in shared_lines("generated-v4.jsonl"):
        assert_agrees(record["day"], "\n".join(record["lines"]), "v4")
        assert_agrees(record["day"], "\n".join(record["lines"]))

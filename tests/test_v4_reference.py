"""The very lines that the operators' method gives."""

import json

import pytest

from preprocess.readers import day_from_json
from tests.preprocess.v4.support import Run
from tests.support import SHARED, needs_shared, referee, sergipe, shared_lines


def real_days():
    path = SHARED / "days" / "expected.json"
    for name, figures in (json.loads(path.read_text("utf-8")) if path.exists() else {}).items():
        if figures.get("v4"):
            day = json.loads((SHARED / "days" / "real" / f"{name}.json").read_text("utf-8"))
            yield {"name": name, "day": day, "lines": figures["v4"]["lines"]}


CASES = [*real_days(), *shared_lines("generated-v4.jsonl")]


@needs_shared
@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_the_lines_match_and_the_referee_accepts_them(case):
    run = Run(day_from_json(case["day"], sergipe()))
    assert (run.end, run.lines) == ("done", case["lines"])
    verdict = referee().judge(case["day"], "\n".join(run.lines), v4=True)
    assert verdict["errors"] == []
    assert set(verdict["unserved"]) <= {"TMIB>M9"}
    assert run.stages["left"].value == sum(verdict["unserved"].values())
    assert run.stages["miles"].value == verdict["nm"]

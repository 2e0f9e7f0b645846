"""What holds for every message of the project."""

import importlib
from collections import defaultdict
from pathlib import Path
from string import Formatter

from domain.text import Template

ROOT = Path(__file__).resolve().parents[1]


def templates():
    found = set()
    for package in ("paxplan", "domain", "preprocess", "postprocess"):
        for path in (ROOT / package).rglob("*.py"):
            if "Template(" in path.read_text("utf-8"):
                module = importlib.import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
                found |= {value for value in vars(module).values() if isinstance(value, Template)}
    assert len(found) > 200
    return found


def test_a_code_means_one_thing():
    by_code = defaultdict(list)
    for template in templates():
        by_code[template.code].append(template.en)
    assert {code: texts for code, texts in by_code.items() if len(texts) > 1} == {}


def test_both_languages_tell_the_same_fields():
    def fields(text):
        return {name for _, name, _, _ in Formatter().parse(text) if name}

    assert [template.code for template in templates() if fields(template.en) != fields(template.pt)] == []

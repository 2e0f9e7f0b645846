"""What holds for every message of the project."""

import importlib
from collections import defaultdict
from pathlib import Path
from string import Formatter

from domain.text import Template

ROOT = Path(__file__).resolve().parents[1]


def fields(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def templates():
    """Each one, and the modules that hold it."""
    found = defaultdict(set)
    for package in ("paxplan", "domain", "preprocess", "postprocess"):
        for path in (ROOT / package).rglob("*.py"):
            if "Template(" in path.read_text("utf-8"):
                module = importlib.import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
                for value in vars(module).values():
                    if isinstance(value, Template):
                        found[value].add(module)
    assert len(found) > 200
    return found


def test_a_code_means_one_thing():
    """It may have several wordings, such as a singular, if they share a module and their fields."""
    by_code = defaultdict(list)
    for template, modules in templates().items():
        by_code[template.code].append((modules, fields(template.en)))
    for code, wordings in by_code.items():
        assert set.intersection(*(modules for modules, _ in wordings)), code
        assert all(its == wordings[0][1] for _, its in wordings), code


def test_both_languages_tell_the_same_fields():
    assert [template.code for template in templates() if fields(template.en) != fields(template.pt)] == []

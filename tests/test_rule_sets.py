"""Whatever a rule set ignores gets a note."""

import pytest

from tests.search.support import FIRST, codes, plan

DAY = [FIRST], {"M1": 4}


@pytest.mark.parametrize(
    ("asked", "flag"),
    [
        ({"use_all_boats": True}, "--use-all-boats"),
        ({"max_calls": 3}, "--max-calls"),
        ({"max_trips": 3}, "--max-trips"),
        ({"split_saving": 0}, "--split-saving"),
    ],
)
def test_v4_names_each_flag_that_it_ignores(asked, flag):
    [note] = plan(*DAY, rules="v4", **asked).notes
    assert (note.code, note.fields["flags"]) == ("v4_ignores_flags", (flag,))
    assert plan(*DAY, rules="v5", **asked).notes == ()


@pytest.mark.parametrize(
    "asked",
    [
        *({"slack": 5}, {"alternatives": 2}, {"max_wait": 0}),
        *({"pins": ["M1=1931"]}, {"prefer": ["M1=1931"]}, {"windows": ["M1=06:00-12:00"]}),
    ],
    ids=str,
)
def test_v4_says_that_it_plans_for_no_limits_or_choices(asked):
    assert codes(plan(*DAY, rules="v4", **asked).notes) == ["v4_ignores_options"]


@pytest.mark.parametrize("rules", ["best", "v4", "v5"])
def test_with_nothing_ignored_there_is_no_note(rules):
    assert plan(*DAY, rules=rules).notes == ()


def test_a_pickup_names_the_mornings_flags_and_plans_as_without_them():
    result = plan(*DAY, pickup="17:40", rules="v4", use_all_boats=True, slack=5, alternatives=2)
    [note] = result.notes
    assert note.fields["flags"] == ("--rules", "--use-all-boats", "--slack", "--alternatives")
    assert (result.rules, result.alternatives, result.plan) == ("best", (), plan(*DAY, pickup="17:40").plan)


@pytest.mark.parametrize("rules", ["v4", "v5"])
@pytest.mark.parametrize("day", [([FIRST], {"M5": {"M1": 4}}), (["1931@M6 06:30"], {"M1": 4})], ids=str)
def test_a_third_origin_or_a_start_offshore_gets_the_default_rules(rules, day):
    result = plan(*day, rules=rules)
    assert (result.rules, codes(result.notes), result.report.pax_left) == ("best", ["beyond_the_method"], 0)

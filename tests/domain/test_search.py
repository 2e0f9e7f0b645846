"""Options take only values that mean something."""

import math

import pytest

from paxplan import InputError, Options


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("time_limit", (-1, math.nan, "30", None)),
        ("slack", (-0.1, math.nan, math.inf, "5")),
        ("alternatives", (-1, 1.5, 2**31)),
        ("workers", (-1, 2.0, 1025)),
        ("seed", (0.5, 2**31, None)),
    ],
)
def test_a_bad_value_is_refused_by_name_in_both_languages(name, values):
    for value in values:
        with pytest.raises(InputError) as error:
            Options(**{name: value})
        [problem] = error.value.problems
        assert name in problem.render("en") != problem.render("pt")


def test_every_bad_value_is_named_at_once():
    with pytest.raises(InputError, match="v6") as error:
        Options(rules="v6", slack=-1, workers=-1)
    assert len(error.value.problems) == 3


def test_the_ends_of_each_range_are_taken():
    assert Options(time_limit=0, workers=1024, seed=1 - 2**31).time_limit == 0
    assert Options(time_limit=math.inf, slack=0.5).slack == 0.5

import pytest

from domain.text import InputError
from preprocess.readers import cells


@pytest.mark.parametrize(
    ("count", "values"),
    [
        (0, [None, "", " ", "-", "—", "0", 0.0, "0,00", "zero", "0E+00"]),
        (
            12,
            [12, 12.0, 11.999999999999, "12", " 12\xa0", "012", "12,0", "12.00", "'12", "12 pax", "1,2E+01"],
        ),
    ],
)
def test_counts(count, values):
    assert [cells.read_count(value) for value in values] == [count] * len(values)


@pytest.mark.parametrize(
    "value",
    [-3, "-3", 2.5, "1.000", "1,000", "cinco", "O", "?", "1 2", "3+2", "5²", True, 46000, float("nan"), [1]],
)
def test_a_doubtful_count_is_refused(value):
    with pytest.raises(InputError):
        cells.read_count(value)


@pytest.mark.parametrize(
    "value",
    [
        *("06:30", "6:30", "6h30", "6H30min", "06:30h", "06:30 hs", "6.30", "6,30", "0630", 630, "06:30:00"),
        *("6:30 AM", "27/02/2026 06:30", "1899-12-30T06:29:59.999", 0.2708333, "0,2708", 46080.2708333333),
    ],
)
def test_half_past_six(value):
    assert cells.read_time(value) == 390


def test_other_times():
    assert [cells.read_time(value) for value in ("7h", 7, "12:10 am", "1:05 p.m.", "")] == [
        420,
        420,
        10,
        785,
        None,
    ]


def test_every_minute_survives_a_day_fraction():
    assert all(cells.read_time(round(minute / 1440, 6)) == minute for minute in range(1, 1440))


@pytest.mark.parametrize(
    "value", [6.3, "6.5", "6:3", "25:00", "6:75", "cedo", 0, 46080, -0.25, "13:00 pm", True]
)
def test_a_doubtful_time_is_refused(value):
    with pytest.raises(InputError):
        cells.read_time(value)


def test_answers():
    assert all(cells.read_answer(value) for value in ("SIM", " s ", "Sim.", "x", True, 1.0, "VERDADEIRO"))
    assert {cells.read_answer(value) for value in ("NÃO", "nao", "Na\u0303o", "n", False, 0, "FALSO")} == {
        False
    }
    with pytest.raises(InputError):
        cells.read_answer("talvez")


def test_priorities():
    assert [cells.read_priority(value) for value in (1.0, "P2", "3ª", "-", 99)] == [1, 2, 3, 0, 99]
    with pytest.raises(InputError):
        cells.read_priority("alta")

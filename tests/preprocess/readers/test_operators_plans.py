"""Plans as the operators and their desktop program write them."""

import pytest

from preprocess.readers import day_from_plan, plan_from_text
from preprocess.readers.plan_day import plan_alone
from tests.preprocess.readers.support import codes
from tests.support import make_day, sergipe

DAY = make_day(["1931 06:30", "1870 07:00"], {"M9": 3, "M2": (7, 4)})
LINE = "SURFER 1931  06:30  TMIB +10/M9 -3 +4/M2 -7 (-4)\n"


def day_of(text):
    return day_from_plan(plan_alone(text, sergipe(), "plan.txt"), sergipe())


@pytest.mark.parametrize("heading", ["SAIDA {}\n=====", "Saída de {}:", "-----\n*** SAIDAS {} ***"])
@pytest.mark.parametrize("landing", ["(-4)", "-4"])
def test_sections_that_repeat_the_plan_are_skipped(heading, landing):
    text = (
        f"{LINE}\n{heading.format('TMIB')}\n1931 06:30 TMIB +10/M9 -3/M2 -7\n"
        f"{heading.format('M9')}\n1931 07:11 M9 +4/M2 {landing}\n"
    )
    assert plan_from_text(text, DAY) == plan_from_text(LINE, DAY)
    assert day_of(text) == day_of(LINE)


@pytest.mark.parametrize(
    ("line", "trips", "note"),
    [
        ("1931 06:30 TMIB +12/M9 -3/M2 -9", 1, "plan_recap_differs"),
        ("1931 11:00 TMIB +7/M2 -7", 2, "plan_recap_is_trip"),
        ("1870 07:00 TMIB +7/M2 -7", 2, "plan_recap_is_trip"),
    ],
)
def test_a_line_there_that_repeats_nothing_is_never_lost_in_silence(line, trips, note):
    plan = plan_from_text(f"{LINE}SAIDA TMIB\n{line}", DAY)
    assert (len(plan.trips), codes(plan.notes)) == (trips, [note])


def test_a_plan_that_is_all_under_such_headings_is_read():
    plan = plan_from_text(f"SAIDA TMIB\n{LINE}SAIDA M9\n1870 07:00 M9 +1/M1 (-1)", DAY)
    assert (len(plan.trips), plan.notes) == (2, ())


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("TMIB +20/M9 -20 +19/TMIB -19", "TMIB +20/M9 -20 +19/TMIB (-19)"),
        ("TMIB +5/M9 -5 +7/M1 (-2)/TMIB -5", "TMIB +5/M9 -5 +7/M1 (-2)/TMIB (-5)"),
        ("TMIB +5/M6 -5 +3/TMIB -3", "TMIB +5/M6 -5 {TMIB:+3}/TMIB {M6:-3}"),
    ],
)
def test_a_plain_return_is_of_the_only_origin_aboard(typed, meant):
    plan = plan_from_text(f"1931 06:30 {typed}", DAY)
    assert plan.trips[0].calls == plan_from_text(f"1931 06:30 {meant}", DAY).trips[0].calls
    assert codes(plan.notes) == ["route_sole_origin"]
    assert day_of(f"1931 06:30 {typed}").wanted() == day_of(f"1931 06:30 {meant}").wanted()


def test_a_day_made_from_a_plan_takes_any_plain_landing_that_way():
    assert day_of("1931 06:30 TMIB +5/M9 -5 +2/M4 -2").wanted() == {("TMIB", "M9"): 5, ("M9", "M4"): 2}


@pytest.mark.parametrize(
    ("route", "lost"), [("TMIB +5/M9 -3 +4/TMIB -6", [2, 4]), ("TMIB +5/M9 -3", [2]), ("M9 +2/TMIB -3", [2])]
)
def test_pax_with_no_clear_destination_are_named(route, lost):
    notes = day_of(f"1931 06:30 {route}").notes
    assert [(note.code, note.fields["count"]) for note in notes] == [("plan_pax_not_in_day", n) for n in lost]

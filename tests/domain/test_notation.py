import random
from dataclasses import replace

import pytest

from domain.notation import MAX_CALLS, format_route, parse_route
from domain.plan import Call, Move
from domain.text import InputError
from preprocess.v4.trips import calls_for
from tests.support import sergipe

FIELD = sergipe().field
ODD_NAMES = ["=1+1", "<b>", "<i>x</i>", "NORWIND GALE", "P-1", "P", "Mero (2)", "São João 3", "7"]
ODD = replace(FIELD, distances=dict.fromkeys(["TMIB", "M9", *ODD_NAMES], {}))  # noqa: RUF024


def reprinted(text, field=FIELD):
    calls, warnings = parse_route(text, field)
    return format_route(calls, field), [warning.code for warning in warnings]


def test_boardings_are_matched_with_later_landings():
    calls, warnings = parse_route("TMIB +9/M9 -2 +6/M4 -4 (-6)", FIELD)
    to_hub, to_m4, from_hub = Move("TMIB", "M9", 2), Move("TMIB", "M4", 4), Move("M9", "M4", 6)
    assert calls == (
        Call("TMIB", (to_hub, to_m4, Move("TMIB", None, 3))),
        Call("M9", (from_hub,), (to_hub,)),
        Call("M4", (), (to_m4, from_hub)),
    )
    assert warnings == ()


def test_a_landing_after_a_reload_draws_on_both_boardings():
    calls, _ = parse_route("TMIB +10/M1 -4/TMIB +5/M2 -11", FIELD)
    assert calls[0].boards == (Move("TMIB", "M1", 4), Move("TMIB", "M2", 6))
    assert calls[2].boards == (Move("TMIB", "M2", 5),)


def test_landing_more_than_boarded_is_kept_for_the_checker():
    calls, _ = parse_route("M9 +2/M4 (-3)", FIELD)
    assert (calls[0].boarding, calls[1].landing) == (2, 3)


def test_transfers_name_both_ends():
    calls, _ = parse_route("M7 { pga-08 : +2 }/PGA8 {M7:-2}", FIELD)
    assert calls[0].boards == calls[1].lands == (Move("M7", "PGA8", 2, transfer=True),)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("tmib +5 / PCM-09 -5", "TMIB +5/M9 -5"),
        ("TMIB+5/PCM-09-5/", "TMIB +5/M9 -5"),
        ("TMIB +1/M1-1", "TMIB +1/M1 -1"),
        ("TMIB +1/M 1 - 1", "TMIB +1/M1 -1"),
        ("TMIB\xa0+5/PCM\u201109 \u20135", "TMIB +5/M9 -5"),
        ("TMIB +8/M9 +6 -2/M4 ( -6 ) -6", "TMIB +8/M9 -2 +6/M4 -6 (-6)"),
        ("TMIB/M9 +24/TMIB(-24)", "TMIB/M9 +24/TMIB (-24)"),
        ("TMIB +4/M1 -4 (-0)", "TMIB +4/M1 -4"),
    ],
)
def test_usual_spellings_mean_the_same(typed, printed):
    assert reprinted(typed) == (printed, [])


@pytest.mark.parametrize(
    ("slip", "place"), [("PG5", "PGA5"), ("PD01", "PDO1"), ("TIMB", "TMIB"), ("PG-05", "PGA5")]
)
def test_a_slip_with_one_meaning_is_read_with_a_warning(slip, place):
    assert reprinted(f"M9 +2/{slip} (-2)") == (f"M9 +2/{place} (-2)", ["place_slip"])


def test_two_numbers_of_one_kind_are_added_with_a_warning():
    assert reprinted("TMIB +7/M1 -4 -3") == ("TMIB +7/M1 -7", ["route_repeated_token"])


@pytest.mark.parametrize(
    ("call", "code"),
    [
        ("M12 -4", "unknown_place"),
        ("PB1 -4", "unknown_place"),  # B1 or PRB1
        ("M1O -4", "unknown_place"),
        ("M1 1", "route_bad_token"),  # never M11
        ("PRB -1", "unknown_place"),
        ("M1 -cinco", "route_bad_token"),
        ("M1 (4)", "route_bad_token"),
        ("M1 -4.5", "route_bad_token"),
        ("M1 -4 M2 -3", "route_bad_token"),
        ("M1 -" + "9" * 5000, "route_bad_token"),
        ("M1 {X9:+1}", "unknown_place"),
        ("-4", "route_call_without_place"),
        ("PGA-06 -4", "place_without_position"),
        ("Norwind Gale -4", "place_without_position"),
        ("", "route_too_short"),
        ("M1/" * MAX_CALLS, "route_too_long"),
    ],
    ids=lambda value: value[:20],
)
def test_what_cannot_be_read_is_refused(call, code):
    with pytest.raises(InputError) as error:
        parse_route(f"TMIB +4/{call}", FIELD)
    assert [problem.code for problem in error.value.problems] == [code]


@pytest.mark.parametrize("field", [FIELD, ODD], ids=["sergipe", "odd names"])
def test_calls_survive_a_round_trip(field):
    rng = random.Random(1)
    for _ in range(500):
        stops, seen = [("TMIB", 0, 0)], {"TMIB"}
        for place in rng.choices([*field.places, "M9", "M9", "TMIB"], k=rng.randint(1, 8)):
            counts = (rng.randint(0, 12) * (origin in seen and origin != place) for origin in ("TMIB", "M9"))
            stops.append((place, *counts))
            seen.add(place)
        calls = list(calls_for(stops, field))
        if rng.random() < 0.3:
            first, last = calls[0], calls[-1]
            move = Move(first.place, last.place, rng.randint(1, 9), transfer=True)
            calls[0], calls[-1] = (
                replace(first, boards=(*first.boards, move)),
                replace(last, lands=(*last.lands, move)),
            )
        assert parse_route(format_route(calls, field), field) == (tuple(calls), ())


@pytest.mark.parametrize("typed", ["M6 @15:50 +4", "M6@15h50+4", "M6 +4 @ 15:50"])
def test_a_call_may_carry_a_time(typed):
    field = sergipe().field
    calls, _ = parse_route(f"B1/{typed}/M9 -M6:4", field)
    assert [call.not_before for call in calls] == [0, 950, 0]
    assert format_route(calls, field, "new") == "B1/M6 @15:50 +4/M9 -M6:4"

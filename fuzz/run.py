"""Feeds our parsers random input. Nothing but `InputError` may come out of them.

python fuzz/run.py TARGET -runs=300000 -seed=1      (needs atheris; other flags are libFuzzer's)
"""

import contextlib
import struct
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["domain", "preprocess"]):
    from domain.day import landed
    from domain.notation import format_route, parse_route
    from domain.plan import Call, Trip
    from domain.text import InputError
    from preprocess.adjust import adjust
    from preprocess.pickup import pickup_day
    from preprocess.readers import cells, day_from_json, day_from_plan, files, plan_from_text
    from preprocess.readers.pickup_times import read_date
    from preprocess.readers.plan_day import plan_alone
    from preprocess.readers.problems import Problems
    from preprocess.readers.sheets import day_from_csv
    from preprocess.readers.sheets.delimited import read_csv
    from preprocess.readers.sheets.side_tables import tide_from_book
    from preprocess.settings import load_settings
    from preprocess.settings.build import build_fleet, built_in
    from preprocess.settings.speeds import apply_speeds

SETTINGS = load_settings()
FLEET = {key: built_in()[key] for key in ("kinds", "boats")}
CELL_READERS = (
    cells.read_count,
    cells.read_time,
    cells.read_window_end,
    cells.read_answer,
    cells.read_priority,
    cells.read_boat_name,
    lambda value: read_date(value, SETTINGS.pickup),
)


def notation(data: bytes) -> None:
    calls, _ = parse_route(data.decode("utf-8", "replace"), SETTINGS.field)
    try:
        again = [
            parse_route(format_route(calls, SETTINGS.field, way), SETTINGS.field)[0] for way in ("old", "new")
        ]
    except InputError:  # two counts of one kind may add up to more digits than one can have
        assert max(max(call.boarding, call.landing) for call in calls) > 99_999
    else:
        assert as_moves(again[0]) == as_moves(again[1]) == as_moves(calls)


def as_moves(calls: Sequence[Call]) -> list[object]:
    """What both notations say of a route."""
    return [
        (call.place, call.boarding, landed([Trip(SETTINGS.fleet.boats[0], 0, (call,))])) for call in calls
    ]


def plan(data: bytes) -> None:
    text = files.decode(data, "plan")
    day = day_from_plan(plan_alone(text, SETTINGS, "plan"), SETTINGS)
    again = plan_from_text(text, day)
    if not day.pickup:
        assert pickup_day(day, again).wanted().total() <= landed([*again.trips, *day.fixed_trips]).total()


def json_day(data: bytes) -> None:
    day_from_json(
        files.parse_json(files.decode(data, "day"), "day"), SETTINGS, "day", ["1931 06:30"]
    ).remaining()


def cell(data: bytes) -> None:
    value = struct.unpack("d", data)[0] if len(data) == 8 else data.decode("utf-8", "replace")
    for reader in CELL_READERS:
        with contextlib.suppress(InputError):
            reader(value)


def speeds(data: bytes) -> None:
    tables = {key: {name: dict(values) for name, values in table.items()} for key, table in FLEET.items()}
    apply_speeds(tables, files.decode(data, "speeds"), "speeds", Problems())
    assert all(boat.knots > 0 for boat in build_fleet(tables).boats)


def table(data: bytes) -> None:
    day_from_csv(files.decode(data, "day"), SETTINGS, "day", ["1931 06:30"]).remaining()


def tide(data: bytes) -> None:
    events = tide_from_book(read_csv(files.decode(data, "tide"), "tide", SETTINGS.field), SETTINGS)
    day = day_from_json({"demanda": []}, SETTINGS, boats=["1931 06:30"])
    found = adjust(day, date=str(events.first), tide=events).tide
    assert found and bool(found.events) != bool(found.unchecked)


def flag(data: bytes) -> None:
    day, text = (
        day_from_json({"demanda": []}, SETTINGS, boats=["1931 06:30"]),
        data.decode("utf-8", "replace"),
    )
    with contextlib.suppress(InputError):
        adjust(day, close=[text])
    with contextlib.suppress(InputError):
        adjust(day, knots=[text])
    adjust(day, moves=[text])


SEEDS = {
    tide: ["DATA;HORA;ALTURA\n1/1/25;04:40;2,0\n;10:42;0,3\n;1647;2.1\n2/1/25;00:10;-0,2"],
    flag: ["M3/1931=07:00-11:00", "surfer=10,5", "10:30 M5>M3 6; volta=13h; casa=M9; obs=a;b"],
    notation: ["TMIB +9/PCM-09 -2 +6/M4 -7 (-6)", "M7 {PGA8:+2}/PG8 { M7: \u20132 }", "M1 +3/M5 -M1:3"],
    plan: [
        "DISTRIBUICAO DE PAX\n1931  06:30  TMIB +4/M1 -4\n-----\nDEMANDA NAO ATENDIDA:\n  M1: 2",
        "1931 06:30 M9 +4/TMIB -4\nSAIDA M9\n1931 06:30 M9 +4/TMIB (-4)",
        "PLANO DE RECOLHIMENTO 17:40\n1931 15:00 B2 +7/M9 -B2:2/TMIB -5 | entrega 17:40\n1905 16:00 TMIB",
    ],
    json_day: [
        '{"demanda":[{"plataforma":"M5","tmib":1,"m9":0,"m1":2,"origens_extras":{"B1":3}}]}',
        '{"recolhimento":{"chegada_tmib":"sunset","agora":"14:05"},"data":"7/4/26","demanda":[],'
        '"embarcacoes_disponiveis":[{"nome":"1905","termina_em":"campo"}]}',
    ],
    cell: [
        "07/04/2026",
        "12 pax",
        "6h30min",
        "27/02/2026 6:30:00 PM",
        "0,2708",
        "NÃO",
        "P1",
        "1,2E+01",
        "PT6H30M",
        "1.931",
    ],
    speeds: ["[DEFAULT]\nSURFER = 14\n[SURFER]\n1870 = 14,6 nós # x\n"],
    table: [
        "Chegada ao TMIB;17:40\nAgora;\nData;7/4/26\nBarco;Local;Termina em\n1905;B2;campo\n"
        "Local;M9;TMIB;M1\nM5;1;0;2",
        "Plataforma;M9;TMIB;M5 (N)\nM9;0;1;2\nHora;De;Para;Pax\n10h;M5;M3;6\nFechar;De;Até\nM3;7h;9h",
        "Plataforma;M9;TMIB;Prio;Até;Barco\nM1;4;11;1;9h;1931\nTOTAL;4;11\n",
        "Troca de turma?;SIM\nRendidos;3\nBarco;Disp;Hora;Rota\n"
        "1870;s;7h;M9 +1/M1 (-1)\nLocal;M9;TMIB\nM1;1;0",
    ],
}


def main() -> None:
    targets = {target.__name__: target for target in SEEDS}
    if len(sys.argv) < 2 or sys.argv[1] not in targets:
        sys.exit(f"{__doc__}\nTargets: {', '.join(targets)}")
    target = targets[sys.argv[1]]

    def one_input(data: bytes) -> None:
        try:
            target(data)
        except InputError as error:
            assert all(problem.render("en") and problem.render("pt") for problem in error.problems)

    with tempfile.TemporaryDirectory() as corpus:
        for index, seed in enumerate(SEEDS[target]):
            Path(corpus, str(index)).write_text(seed, "utf-8")
        replays = any(not argument.startswith("-") for argument in sys.argv[2:])
        inputs = [] if replays else [corpus]
        atheris.Setup([sys.argv[0], *inputs, "-max_len=160", "-timeout=5", *sys.argv[2:]], one_input)
        atheris.Fuzz()


if __name__ == "__main__":
    main()

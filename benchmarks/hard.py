"""The days on which a dispatcher is in a hurry: the whole process, beside the floor."""

from collections.abc import Mapping

from benchmarks.bench import LIMIT, Bench, Table, command_for, read_json
from benchmarks.days import Json
from benchmarks.hardships import HARDSHIPS, made_harder
from benchmarks.runs import HEADING, Timed, solving, summary, timed
from preprocess.settings import load_settings


def hardships(bench: Bench) -> Table:
    field, real = load_settings().field, {path.stem: read_json(path) for path in bench.real_days()}
    kinds = {
        f"Real days with {hardship}": [made_harder(day, hardship, field, name) for name, day in real.items()]
        for hardship in HARDSHIPS
    }
    return _table(bench, kinds, quick=9)


def hard_days(bench: Bench) -> Table:
    pickups, origins = bench.records("pickup/generated.jsonl"), bench.records("origins/generated.jsonl")
    after_real = [record["day"] for record in pickups if record["name"].startswith("after_")]
    one_trip_each = [
        record["day"]
        for record in pickups
        if record["day"] not in after_real and not (record["best"]["extra_trips"] or record["best"]["left"])
    ]
    kinds = {
        "Real mornings with a third origin": list(map(read_json, bench.with_expectations("origins"))),
        "Real pickups": list(map(read_json, bench.with_expectations("pickup"))),
        "Pickups after the real mornings": after_real,
        "Generated mornings with more origins": [record["day"] for record in origins],
        "Generated pickups with one trip a boat": one_trip_each,
    }
    return _table(bench, kinds, quick=6)


def whole_date(bench: Bench) -> Table:
    """A real morning with its moves, and then the pickup that follows from its plan."""
    day, morning = bench.reference / "dates" / "after-16-august.json", bench.scratch / "morning.txt"
    plan = timed(solving(day, bench.scratch, *LIMIT), bench.repeats)
    (bench.scratch / "plan.txt").replace(morning)
    pickup = timed(solving(day, bench.scratch, morning, *LIMIT, command="pickup"), bench.repeats)
    if pickup.run.result["away"] or plan.run.result["pax_left"]:
        raise SystemExit("16 August does not end with everyone at home")
    rows = (("The morning and its moves", plan), ("The pickup", pickup))
    return [("16 August", "Measured", "Status"), *((w, str(it), it.run.result["status"]) for w, it in rows)]


def _table(bench: Bench, kinds: Mapping[str, list[Json]], quick: int) -> Table:
    rows = (
        summary(kind, [_planned(bench, day) for day in bench.some(days, quick)], len(days))
        for kind, days in kinds.items()
    )
    return [HEADING, *rows]


def _planned(bench: Bench, content: Json) -> Timed:
    day = bench.saved(content)
    return timed(solving(day, bench.scratch, *LIMIT, command=command_for(day)))

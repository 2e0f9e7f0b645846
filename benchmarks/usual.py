"""Days of the usual size: the whole process, as a ratio to the floor."""

from statistics import median

from benchmarks.bench import FULL_FIELD, Bench, Table
from benchmarks.days import Json
from benchmarks.runs import FLOOR, PAXPLAN, over_floor, run, solving, summary


def usual_days(bench: Bench) -> Table:
    real = [over_floor(solving(day, bench.scratch), bench.repeats) for day in bench.real_days()]
    records = bench.records("generated-best.jsonl")
    generated = [over_floor(solving(bench.saved(r["day"]), bench.scratch), 1) for r in records]
    for record, (_, ours) in zip(records, generated, strict=True):
        if abs(ours.result["cost"] - record["cost"]) > 1e-6:
            raise SystemExit(f"{record['name']}: cost {ours.result['cost']}, not {record['cost']}")
    one_trip_each = [(ratio, ours) for ratio, ours in real if _has_one_trip_per_boat(ours.result)]
    help_ratio, _ = over_floor([*PAXPLAN, "--help"], bench.repeats)
    memory = max(run(solving(day, bench.scratch), watch_memory=True).megabytes for day in bench.real_days())
    return [
        ("Work", "Measured"),
        ("The floor", f"{median(run(FLOOR).seconds for _ in range(bench.repeats)):.2f} s"),
        ("Real days with one trip per boat", summary(one_trip_each)),
        ("All real days", summary(real)),
        ("Generated days, at their reference cost", summary(generated)),
        (
            "First streamed plan, real days and the full field",
            f"worst {_slowest_first_plan(bench):.2f} × floor",
        ),
        ("`paxplan --help`", f"{help_ratio:.2f} × floor"),
        ("Memory, real days", f"{memory:.0f} MB at most"),
    ]


def _has_one_trip_per_boat(result: Json) -> bool:
    return len(result["trips"]) == len(result["boats_used"])


def _slowest_first_plan(bench: Bench) -> float:
    def first_plan(command: list[str]) -> float:
        return over_floor(command, bench.repeats, lambda ours: ours.plans[0][0])[0]

    flags = "--stream", "--time-limit", 2
    ratios = [first_plan(solving(day, bench.scratch, *flags)) for day in bench.real_days()]
    ratios += [
        first_plan(solving(bench.day(s, FULL_FIELD), bench.scratch, *flags)) for s in range(bench.seeds)
    ]
    return max(ratios)

"""Days of the usual size: the whole process, as a ratio to the floor."""

from operator import attrgetter
from statistics import median

from benchmarks.bench import FULL_FIELD, Bench, Table
from benchmarks.days import Json
from benchmarks.runs import FLOOR, PAXPLAN, Run, over_floor, run, solving

_WHOLE = attrgetter("seconds")


def usual_days(bench: Bench) -> Table:
    real = [over_floor(solving(day, bench.scratch), bench.repeats, _WHOLE) for day in bench.real_days()]
    records = bench.records("generated-best.jsonl")
    generated = [over_floor(solving(bench.saved(r["day"]), bench.scratch), 1, _WHOLE) for r in records]
    for record, (_, ours) in zip(records, generated, strict=True):
        if abs(ours.result["cost"] - record["cost"]) > 1e-6:
            raise SystemExit(f"{record['name']}: cost {ours.result['cost']}, not {record['cost']}")
    one_trip_each = [(ratio, ours) for ratio, ours in real if _has_one_trip_per_boat(ours.result)]
    help_ratio, _ = over_floor([*PAXPLAN, "--help"], bench.repeats, _WHOLE)
    memory = max(run(solving(day, bench.scratch), watch_memory=True).megabytes for day in bench.real_days())
    return [
        ("Work", "Measured"),
        ("The floor", f"{median(run(FLOOR).seconds for _ in range(bench.repeats)):.2f} s"),
        ("Real days with one trip per boat", _summary(one_trip_each)),
        ("All real days", _summary(real)),
        ("Generated days, at their reference cost", _summary(generated)),
        (
            "First streamed plan, real days and the full field",
            f"worst {_slowest_first_plan(bench):.2f} × floor",
        ),
        ("`paxplan --help`", f"{help_ratio:.2f} × floor"),
        ("Memory, real days", f"{memory:.0f} MB at most"),
    ]


def _has_one_trip_per_boat(result: Json) -> bool:
    return len(result["trips"]) == len(result["boats_used"])


def _summary(runs: list[tuple[float, Run]]) -> str:
    ratios = [ratio for ratio, _ in runs]
    proven = sum(all(stage["proven"] for stage in ours.result["stages"]) for _, ours in runs)
    return f"median {median(ratios):.2f}, worst {max(ratios):.2f} × floor; {proven} of {len(runs)} proven"


def _slowest_first_plan(bench: Bench) -> float:
    def first_plan(command: list[str]) -> float:
        return over_floor(command, bench.repeats, lambda ours: ours.plans[0][0])[0]

    flags = "--stream", "--time-limit", 2
    ratios = [first_plan(solving(day, bench.scratch, *flags)) for day in bench.real_days()]
    ratios += [
        first_plan(solving(bench.day(s, FULL_FIELD), bench.scratch, *flags)) for s in range(bench.seeds)
    ]
    return max(ratios)

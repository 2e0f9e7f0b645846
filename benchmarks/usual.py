"""Days of the usual size: the whole process, beside the floor."""

from statistics import median

from benchmarks.bench import FULL_FIELD, Bench, Table
from benchmarks.days import Json
from benchmarks.runs import FLOOR, HEADING, PAXPLAN, Timed, run, solving, summary, timed


def usual_days(bench: Bench) -> Table:
    days, records = bench.real_days(), bench.records("generated-best.jsonl")
    real = [timed(solving(day, bench.scratch), bench.repeats) for day in bench.some(days, quick=len(days))]
    generated = [_at_its_cost(bench, record) for record in bench.some(records, quick=12)]
    one_trip_each = [ours for ours in real if _has_one_trip_per_boat(ours.run.result)]
    first_plans = [
        _first_plan(solving(day, bench.scratch), bench) for day in bench.some(days, quick=len(days))
    ]
    first_plans += [
        _first_plan(solving(bench.day(s, FULL_FIELD), bench.scratch), bench) for s in range(bench.seeds)
    ]
    memory = [
        run(solving(day, bench.scratch), watch_memory=True).megabytes for day in bench.some(days, quick=3)
    ]
    return [
        HEADING,
        ("The floor", "", f"{median(run(FLOOR).seconds for _ in range(bench.repeats)):.2f} s", "", ""),
        summary("Real days with one trip per boat", one_trip_each),
        summary("All real days", real, len(days)),
        summary("Generated days, at their reference cost", generated, len(records)),
        (*summary("First streamed plan, real days and the full field", first_plans)[:-1], ""),
        ("`paxplan --help`", "", str(timed([*PAXPLAN, "--help"], bench.repeats)), "", ""),
        ("Memory, real days", str(len(memory)), f"{median(memory):.0f} MB", f"{max(memory):.0f} MB", ""),
    ]


def _at_its_cost(bench: Bench, record: Json) -> Timed:
    ours = timed(solving(bench.saved(record["day"]), bench.scratch))
    if abs(ours.run.result["cost"] - record["cost"]) > 1e-6:
        raise SystemExit(f"{record['name']}: cost {ours.run.result['cost']}, not {record['cost']}")
    return ours


def _has_one_trip_per_boat(result: Json) -> bool:
    return len(result["trips"]) == len(result["boats_used"])


def _first_plan(command: list[str], bench: Bench) -> Timed:
    return timed([*command, "--stream"], bench.repeats, until=bool)

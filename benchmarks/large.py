"""Days too large to prove: what ten seconds give, beside longer runs and other solvers."""

from dataclasses import replace
from itertools import product

from benchmarks.bench import FULL_FIELD, Bench, Table
from benchmarks.days import UNITS_A_MILE, Json, Recipe, open_routes_day, random_instance, split_delivery_day
from benchmarks.rivals import pyvrp_miles
from benchmarks.runs import Run, run, solving
from paxplan.api import read_day
from preprocess.settings import load_settings

_SECONDS, _THREADS = 10, 2
_LIMITS = "--time-limit", _SECONDS, "--workers", _THREADS
_LIKE_THE_PUBLISHED = ((120, 7), (150, 12))  # places and boats
_TEN_TIMES = Recipe(platforms=100, boats=32, hub_pax=False)
_SIZES = (10, 25, 50, 100, 200)


def full_field(bench: Bench) -> Table:
    table: Table = [
        ("Seed", f"Cost in {_SECONDS} s", f"In {bench.long_seconds:g} s", "Above it", "Lower bound", "Gap")
    ]
    for seed in range(bench.seeds):
        day = bench.day(seed, FULL_FIELD)
        short, long = (
            _complete(run(solving(day, bench.scratch, "--time-limit", seconds)))
            for seconds in (_SECONDS, bench.long_seconds)
        )
        bound = next(stage["bound"] for stage in short["stages"] if stage["name"] == "cost")
        costs = short["cost"], long["cost"]
        table.append((str(seed), *map(_miles, costs), _change(*costs), _miles(bound), _gap(short)))
    return table


def ten_times(bench: Bench) -> Table:
    table: Table = [("Day", "Seed", "Pax", "Our cost", "PyVRP", "Against it", "Gap", "MB")]
    for name, seed in product(("Morning", "Pickup"), range(bench.seeds)):
        recipe = replace(_TEN_TIMES, pickup=name == "Pickup")
        ours, field = _run_in_own_field(bench, seed, recipe), bench.field(seed, recipe.platforms)
        result = _complete(ours)
        miles = pyvrp_miles(read_day(bench.day(seed, recipe, field), field=field), _SECONDS, _THREADS)
        costs = _miles(result["cost"]), _miles(miles), _change(result["cost"], miles)
        table.append(
            (name, str(seed), str(result["pax_carried"]), *costs, _gap(result), f"{ours.megabytes:.0f}")
        )
    return table


def published(bench: Bench) -> Table:
    """And instances like them, for which PyVRP with six times as long stands in for the best known."""
    table: Table = [("Instance", "Our cost", "Best known", "Above it", "Gap", "Ends at")]
    made = [random_instance(0, places, boats) for places, boats in _LIKE_THE_PUBLISHED]
    instances = [*bench.records("open-vrp.jsonl"), *([] if bench.quick else made)]
    for instance in bench.some(instances, quick=len(instances)):
        day, field, config = open_routes_day(instance, load_settings().field, bench.scratch)
        ours = run(solving(day, bench.scratch, "--field", field, "--config", config, *_LIMITS))
        result = _complete(ours)
        best = instance.get("best") or pyvrp_miles(
            read_day(day, field=field, config=config), 6 * _SECONDS, _THREADS
        )
        costs = _miles(result["cost"]), _miles(best), _change(result["cost"], best)
        table.append((instance["name"], *costs, _gap(result), f"{ours.seconds:.1f} s"))
    return table


def split_deliveries(bench: Bench) -> Table:
    table: Table = [("Instance", "Places", "Our length", "Best known", "Above it", "Gap", "Ends at")]
    instances = bench.records("split-vrp.jsonl")
    for instance in bench.some(instances, quick=len(instances)):
        day, field, config = split_delivery_day(instance, load_settings().field, bench.scratch)
        flags = "--field", field, "--config", config, "--max-trips", 1, *_LIMITS
        ours = run(solving(day, bench.scratch, *flags, command="pickup"))
        length, best = round(_complete(ours)["cost"] * UNITS_A_MILE), instance["best"]
        figures = map(str, (len(instance["nodes"]) - 1, length, best))
        table.append(
            (instance["name"], *figures, _change(length, best), _gap(ours.result), f"{ours.seconds:.1f} s")
        )
    return table


def growth(bench: Bench) -> Table:
    table: Table = [("Platforms", "Boats", "Pax", "Everyone carried at", "Ends at", "Cost", "Gap", "MB")]
    for platforms in bench.some(_SIZES, quick=len(_SIZES)):
        recipe = Recipe(platforms, boats=round(platforms * _TEN_TIMES.boats / _TEN_TIMES.platforms))
        ours = _run_in_own_field(bench, 0, recipe)
        result = _complete(ours)
        times = f"{ours.first_complete:.1f} s", f"{ours.seconds:.1f} s"
        sizes = map(str, (platforms, recipe.boats, result["pax_carried"]))
        table.append((*sizes, *times, _miles(result["cost"]), _gap(result), f"{ours.megabytes:.0f}"))
    return table


def _run_in_own_field(bench: Bench, seed: int, recipe: Recipe) -> Run:
    field = bench.field(seed, recipe.platforms)
    flags = "--field", field, "--stream", *_LIMITS
    day, command = bench.day(seed, recipe, field), "pickup" if recipe.pickup else "solve"
    return run(solving(day, bench.scratch, *flags, command=command), watch_memory=True)


def _complete(ours: Run) -> Json:
    """A cost means nothing if it was bought by leaving people behind."""
    if ours.result["pax_left"]:
        raise SystemExit(f"{ours.result['pax_left']} pax were left behind")
    return ours.result


def _gap(result: Json) -> str:
    if result["status"] == "optimal":
        return "proven"
    return "none" if result["gap"] is None else f"{result['gap']:.1%}"


def _miles(miles: float | None) -> str:
    return "none" if miles is None else f"{miles:.2f}"


def _change(ours: float, theirs: float | None) -> str:
    return "" if theirs is None else f"{ours / theirs - 1:+z.2%}"

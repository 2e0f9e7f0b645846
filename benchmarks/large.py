"""Days too large to prove: what ten seconds give, beside longer runs and other solvers."""

from benchmarks.bench import FULL_FIELD, Bench, Table
from benchmarks.days import Json, Recipe
from benchmarks.rivals import ortools_routing_miles, pyvrp_miles
from benchmarks.runs import Run, run, solving
from paxplan.api import read_day

_SECONDS = 10
_TEN_TIMES = Recipe(platforms=100, boats=32, hub_pax=False)
_SIZES = (10, 25, 50, 100, 200)


def full_field(bench: Bench) -> Table:
    table: Table = [
        ("Seed", f"Cost in {_SECONDS} s", f"In {bench.long_seconds:g} s", "Above it", "Lower bound")
    ]
    for seed in range(bench.seeds):
        day = bench.day(seed, FULL_FIELD)
        short, long = (
            _complete(run(solving(day, bench.scratch, "--time-limit", seconds)))
            for seconds in (_SECONDS, bench.long_seconds)
        )
        bound = next(stage["bound"] for stage in short["stages"] if stage["name"] == "cost")
        costs = short["cost"], long["cost"]
        table.append((str(seed), *map(_miles, costs), _change(*costs), _miles(bound)))
    return table


def ten_times(bench: Bench) -> Table:
    table: Table = [
        ("Seed", "Pax", "Our cost", "PyVRP", "Against it", "OR-Tools routing", "Against it", "MB")
    ]
    for seed in range(bench.seeds):
        ours = _run_in_own_field(bench, seed, _TEN_TIMES)
        field = bench.field(seed, _TEN_TIMES.platforms)
        day, cost = read_day(bench.day(seed, _TEN_TIMES, field), field=field), _complete(ours)["cost"]
        row = [str(seed), str(ours.result["pax_carried"]), _miles(cost)]
        for rival in (pyvrp_miles, ortools_routing_miles):
            miles = rival(day, _SECONDS)
            row += [_miles(miles), _change(cost, miles)]
        table.append((*row, f"{ours.megabytes:.0f}"))
    return table


def growth(bench: Bench) -> Table:
    table: Table = [("Platforms", "Boats", "Pax", "Everyone carried at", "Ends at", "Gap", "MB")]
    for platforms in _SIZES:
        recipe = Recipe(platforms, boats=round(platforms * _TEN_TIMES.boats / _TEN_TIMES.platforms))
        ours = _run_in_own_field(bench, 0, recipe)
        result = _complete(ours)
        times = f"{ours.first_complete:.1f} s", f"{ours.seconds:.1f} s"
        gap = "no bound" if result["gap"] is None else f"{result['gap']:.1%}"
        table.append(
            (
                *map(str, (platforms, recipe.boats, result["pax_carried"])),
                *times,
                gap,
                f"{ours.megabytes:.0f}",
            )
        )
    return table


def _run_in_own_field(bench: Bench, seed: int, recipe: Recipe) -> Run:
    field = bench.field(seed, recipe.platforms)
    flags = "--field", field, "--stream", "--time-limit", _SECONDS
    return run(solving(bench.day(seed, recipe, field), bench.scratch, *flags), watch_memory=True)


def _complete(ours: Run) -> Json:
    """A cost means nothing if it was bought by leaving people behind."""
    if ours.result["pax_left"]:
        raise SystemExit(f"{ours.result['pax_left']} pax were left behind")
    return ours.result


def _miles(miles: float | None) -> str:
    return "none" if miles is None else f"{miles:.2f}"


def _change(ours: float, theirs: float | None) -> str:
    return "" if theirs is None else f"{ours / theirs - 1:+.2%}"

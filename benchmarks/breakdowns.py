"""The real pickups without one boat: how soon the answer comes, and how few are left."""

from benchmarks.bench import LIMIT, Bench, Table, read_json
from benchmarks.days import Json
from benchmarks.runs import says_whether_all_are_carried, solving, timed

_COUNTS = "unsheltered", "left"
_HEADING = (
    *("Day", "Without", "From", "Best known", "Ours", "Bounds"),
    *("First answer", "Whether all get home", "Both counts proven"),
)


def breakdowns(bench: Bench) -> Table:
    """A quick run has all the cases too: each is stopped once both its counts are proven."""
    known = read_json(bench.reference / "pickup" / "breakdowns.json")
    table: Table = [_HEADING]
    no_worse = answered = proven = 0
    for case in (cases := bench.some(list(known), quick=len(known))):
        name, boat, time = case.split()
        day, flags = bench.reference / "pickup" / f"{name}.json", ("--without", boat, "--from", time)
        command = solving(day, bench.scratch, *flags, "--stream", *LIMIT, command="pickup")
        ours = timed(command, until=_has_both_proofs)
        result = ours.run.result
        counts = [sum(place["count"] for place in result["unsheltered"]), result["pax_left"]]
        bounds = {stage["name"]: stage["bound"] for stage in result["stages"]}
        times = (
            f"{ours.until(test).seconds:.1f} s" if test(result) else "no"
            for test in (bool, says_whether_all_are_carried, _has_both_proofs)
        )
        figures = known[case], counts, [bounds.get(count) or 0 for count in _COUNTS]
        table.append((name, boat, time, *(f"{a:g}, {b:g}" for a, b in figures), *times))
        no_worse += counts <= known[case]
        answered += says_whether_all_are_carried(result)
        proven += _has_both_proofs(result)
    totals = f"{len(cases)} of {len(known)} cases", "", "", "", f"{no_worse} no worse", "", ""
    return [*table, (*totals, str(answered), str(proven))]


def _has_both_proofs(result: Json) -> bool:
    proven = {stage["name"] for stage in result["stages"] if stage["proven"]}
    return not result["pax_left"] or proven.issuperset(_COUNTS)

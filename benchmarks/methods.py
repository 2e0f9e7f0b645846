"""The three rule sets on the approved cases."""

from benchmarks.bench import Bench, Table
from benchmarks.runs import run, solving


def rule_sets(bench: Bench) -> Table:
    cases = sorted((bench.reference.parent / "originals" / "cases").glob("*/input.xlsx"))
    table: Table = [("Rules", "Cases", "NM", "Pax left", "Seconds in all", "Slowest")]
    for rules in ("best", "v4", "v5"):
        runs = [run(solving(case, bench.scratch, "--rules", rules)) for case in cases]
        miles, left = (sum(ours.result[key] for ours in runs) for key in ("total_nm", "pax_left"))
        seconds = [ours.seconds for ours in runs]
        table.append(
            (rules, str(len(runs)), f"{miles:.2f}", str(left), f"{sum(seconds):.1f}", f"{max(seconds):.1f}")
        )
    return table

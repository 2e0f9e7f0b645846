"""`python -m benchmarks [TABLE...]` prints the tables of docs/performance.md."""

import tempfile
from collections.abc import Callable
from pathlib import Path

import click

from benchmarks.app import the_page
from benchmarks.bench import Bench, Table
from benchmarks.breakdowns import breakdowns
from benchmarks.hard import hard_days, hardships, whole_date
from benchmarks.large import full_field, growth, published, split_deliveries, ten_times
from benchmarks.methods import rule_sets
from benchmarks.names import lists_of_names
from benchmarks.replans import replans
from benchmarks.tides import tides
from benchmarks.usual import usual_days

_ON_REFERENCE_DAYS = {
    "cases": rule_sets,
    "usual": usual_days,
    "hard": hard_days,
    "hardships": hardships,
    "date": whole_date,
    "breakdowns": breakdowns,
    "replans": replans,
    "tides": tides,
    "split": split_deliveries,
    "published": published,
    "app": the_page,
}
_TABLES: dict[str, Callable[[Bench], Table]] = {
    **_ON_REFERENCE_DAYS,
    "names": lists_of_names,
    "full": full_field,
    "ten": ten_times,
    "growth": growth,
}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(_TABLES)))
@click.option(
    "--reference", type=Path, default="../shared/days", show_default=True, help="The reference days."
)
@click.option("--repeats", default=5, show_default=True, help="Runs of each quick command.")
@click.option("--seeds", default=4, show_default=True, help="Random days of each large kind.")
@click.option("--long", default=300.0, show_default=True, help="Seconds of the full field's long run.")
@click.option("--sample", type=click.IntRange(1), help="Cases for each row, chosen by a seed.")
@click.option("--quick", is_flag=True, help="Few enough runs and cases for about a minute a table.")
def main(
    names: tuple[str, ...],
    reference: Path,
    repeats: int,
    seeds: int,
    long: float,
    sample: int | None,
    quick: bool,
) -> None:
    """Measure, and print the tables named, or all, in Markdown."""
    if quick:
        repeats, seeds, long = 1, min(seeds, 2), min(long, 20)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(reference, Path(scratch), repeats, seeds, long, quick, sample)
        for name in names or _TABLES:
            if name in _ON_REFERENCE_DAYS and not bench.real_days():
                click.echo(f"\n{name}: skipped, as {reference} holds no reference days")
                continue
            heading, *rows = _TABLES[name](bench)
            click.echo(f"\n{name}\n")
            for row in (heading, ("---",) * len(heading), *rows):
                click.echo(f"| {' | '.join(row)} |")


main()

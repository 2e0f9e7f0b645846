"""`python -m benchmarks [TABLE...]` prints the tables of docs/performance.md."""

import tempfile
from collections.abc import Callable
from pathlib import Path

import click

from benchmarks.app import the_page
from benchmarks.bench import Bench, Table
from benchmarks.hard import breakdowns, hard_days
from benchmarks.large import full_field, growth, published, ten_times
from benchmarks.methods import rule_sets
from benchmarks.usual import usual_days

_ON_REFERENCE_DAYS = {
    "cases": rule_sets,
    "usual": usual_days,
    "hard": hard_days,
    "breakdowns": breakdowns,
    "published": published,
    "app": the_page,
}
_TABLES: dict[str, Callable[[Bench], Table]] = {
    **_ON_REFERENCE_DAYS,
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
def main(names: tuple[str, ...], reference: Path, repeats: int, seeds: int, long: float) -> None:
    """Measure, and print the tables named, or all, in Markdown."""
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(reference, Path(scratch), repeats, seeds, long)
        for name in names or _TABLES:
            if name in _ON_REFERENCE_DAYS and not bench.real_days():
                click.echo(f"\n{name}: skipped, as {reference} holds no reference days")
                continue
            heading, *rows = _TABLES[name](bench)
            click.echo(f"\n{name}\n")
            for row in (heading, ("---",) * len(heading), *rows):
                click.echo(f"| {' | '.join(row)} |")


main()

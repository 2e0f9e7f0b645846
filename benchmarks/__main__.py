"""`python -m benchmarks [TABLE...]` prints the tables of docs/performance.md."""

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from benchmarks.app import the_page
from benchmarks.bench import Bench, Table
from benchmarks.breakdowns import breakdowns
from benchmarks.hard import hard_days, hardships, whole_date
from benchmarks.large import full_field, growth, published, split_deliveries, ten_times
from benchmarks.markdown import as_markdown, write_into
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
_QUICK = {"repeats": 1, "seeds": 2, "long": 20}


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
@click.option(
    "--write",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A page in which to replace each table, such as docs/performance.md.",
)
def main(names: tuple[str, ...], reference: Path, write: Path | None, **sizes: Any) -> None:
    """Measure, and print the tables named, or all, in Markdown."""
    source = click.get_current_context().get_parameter_source
    given = {name: size for name, size in sizes.items() if source(name) == ParameterSource.COMMANDLINE}
    flags = [f"--{name}" if size is True else f"--{name} {size:g}" for name, size in given.items()]
    sizes |= (_QUICK if sizes["quick"] else {}) | given
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(reference, Path(scratch), long_seconds=sizes.pop("long"), **sizes)
        for name in names or _TABLES:
            if name in _ON_REFERENCE_DAYS and not bench.real_days():
                click.echo(f"{name}: skipped, as {reference} holds no reference days\n")
                continue
            table = as_markdown(" ".join(["python -m benchmarks", name, *flags]), _TABLES[name](bench))
            click.echo(table)
            if write and not write_into(write, name, table):
                click.echo(f"{name}: {write} has no place for this table\n")


main()

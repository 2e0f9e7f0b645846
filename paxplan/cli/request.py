"""A parsed command line, and the inputs that it names."""

from dataclasses import dataclass
from pathlib import Path

from domain.day import Day
from domain.rules import RuleSet, Settings
from domain.search import Options


@dataclass(frozen=True)
class Request:
    day: Path = Path()
    plan: Path = Path()
    morning_plan: Path | None = None
    plans: tuple[Path, ...] = ()
    library: Path = Path()
    source: Path | None = None
    config: Path | None = None
    field: Path | None = None

    data: Path | None = None
    port: int = 0
    no_browser: bool = False
    page_language: str = ""

    boats: tuple[str, ...] = ()
    at: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    windows: tuple[str, ...] = ()
    close: tuple[str, ...] = ()
    knots: tuple[str, ...] = ()
    moves: tuple[str, ...] = ()
    tide: Path | None = None
    tide_limit: float | None = None
    pins: tuple[str, ...] = ()
    prefer: tuple[str, ...] = ()
    max_trips: int | None = None
    max_calls: int | None = None
    max_wait: int | None = None
    split_saving: float | None = None
    notation: str | None = None

    by: str | None = None
    earliest: str | None = None
    now: str | None = None
    date: str | None = None
    ends: tuple[str, ...] = ()
    homes: tuple[str, ...] = ()

    rules: RuleSet = Options.rules
    time_limit: float = Options.time_limit
    workers: int = Options.workers
    seed: int = Options.seed
    use_all_boats: bool = False
    slack: float = Options.slack
    alternatives: int = Options.alternatives

    output: Path | None = None
    timetable: Path | None = None
    programme: Path | None = None
    lists: Path | None = None
    returns: bool = False
    message: Path | None = None
    platforms: Path | None = None
    save_day: Path | None = None
    report: Path | None = None
    corrections: Path | None = None
    afresh: bool = False
    stream: bool = False
    force: bool = False
    example: bool = False
    pickup: bool = False
    details: bool = False
    name: str | None = None

    @property
    def inputs(self) -> list[Path]:
        """Every file that the command reads."""
        named = [
            *filter(
                None,
                (self.day, self.plan, self.morning_plan, *self.plans, self.source, self.config, self.tide),
            )
        ]
        if not self.field:
            return named
        from preprocess.settings.folder import spellings

        return [*named, *(self.field / name for name in spellings())]

    def options(self, seconds_spent: float = 0.0) -> Options:
        return Options(
            rules=self.rules,
            time_limit=max(0.0, self.time_limit - seconds_spent),
            use_all_boats=self.use_all_boats,
            slack=self.slack,
            alternatives=self.alternatives,
            workers=self.workers,
            seed=self.seed,
        )

    def read_settings(self) -> Settings:
        from preprocess.settings import load_settings

        return load_settings(self.field, self.config)

    def read_day(self) -> Day:
        return self.adjusted(self.day_as_filed(self.boats))

    def day_as_filed(self, boats: tuple[str, ...] = ()) -> Day:
        from preprocess.readers import read_day

        return read_day(self.day, self.read_settings(), boats)

    def adjusted(self, day: Day) -> Day:
        """The day, as the flags change it."""
        from preprocess.adjust import adjust

        return adjust(
            day,
            windows=self.windows,
            close=self.close,
            pins=self.pins,
            prefer=self.prefer,
            without=self.without,
            split_saving=self.split_saving,
            max_trips=self.max_trips,
            max_wait=self.max_wait,
            max_calls=self.max_calls,
            notation=self.notation,
            at=self.at,
            ends=self.ends,
            by=self.by,
            earliest=self.earliest,
            now=self.now,
            date=self.date,
            moves=self.moves,
            knots=self.knots,
            tide=self.tide,
            tide_limit=self.tide_limit,
        )


def as_typed(path: Path) -> str:
    """The path as a word of a command."""
    return f'"{path}"' if " " in str(path) else str(path)

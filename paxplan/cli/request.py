"""A parsed command line, and the inputs that it names."""

from dataclasses import dataclass
from pathlib import Path

from domain.day import Day
from domain.rules import RuleSet, Settings
from domain.search import Options

_FIELD_FILES = ("distplat.json", "distancias.json", "velocidades.txt", "gangway.json", "frota.json")


@dataclass(frozen=True)
class Request:
    day: Path = Path()
    plan: Path = Path()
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
    without: tuple[str, ...] = ()
    windows: tuple[str, ...] = ()
    close: tuple[str, ...] = ()
    pins: tuple[str, ...] = ()
    prefer: tuple[str, ...] = ()
    max_trips: int | None = None
    max_wait: int | None = None
    split_saving: float | None = None

    rules: RuleSet = Options.rules
    time_limit: float = Options.time_limit
    workers: int = Options.workers
    seed: int = Options.seed
    use_all_boats: bool = False
    slack: float = Options.slack
    alternatives: int = Options.alternatives

    output: Path | None = None
    timetable: Path | None = None
    message: Path | None = None
    report: Path | None = None
    stream: bool = False
    force: bool = False
    example: bool = False
    details: bool = False
    name: str | None = None

    @property
    def inputs(self) -> list[Path]:
        """Every file that the command reads."""
        named = (self.day, self.plan, *self.plans, self.source, self.config)
        in_field = [self.field / name for name in _FIELD_FILES] if self.field else []
        return [*filter(None, named), *in_field]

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
        """The day, as the flags change it."""
        from preprocess.adjust import adjust
        from preprocess.readers import read_day

        return adjust(
            read_day(self.day, self.read_settings(), self.boats),
            windows=self.windows,
            close=self.close,
            pins=self.pins,
            prefer=self.prefer,
            without=self.without,
            split_saving=self.split_saving,
            max_trips=self.max_trips,
            max_wait=self.max_wait,
        )

"""What one feature brings to the page. `features.py` lists them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from domain.text import InputError
from paxplan.app import messages
from paxplan.app.address import Address
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import DayStore, Hooks
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.standing import Standing

Context: TypeAlias = dict[str, Any]
Drawing: TypeAlias = tuple[str, Context]  # a template's name without .html, and what it needs
# Where the templates call `panels(slot)`. "left" is inside the alarm about pax left behind.
Slot: TypeAlias = Literal["banners", "day", "plan", "drawings", "left", "send", "moves", "fleet"]


@dataclass(frozen=True)
class View:
    """One request to see something. `checked` is None for a shift that has not been started."""

    store: DayStore
    address: Address
    checked: CheckedDay | None
    values: Mapping[str, str]  # of the button that asked for a dialog, or of a download's link
    standing: Standing | None = None

    @property
    def started(self) -> CheckedDay:
        if self.checked is None:
            raise InputError(messages.NO_SUCH_DAY())
        return self.checked

    @property
    def judged(self) -> Standing:
        if self.standing is None:
            raise InputError(messages.NO_SUCH_DAY())
        return self.standing


@dataclass(frozen=True)
class Download:
    """One whose name ends in .html is shown, to be printed, if its link has `view`."""

    name: str
    content: str | bytes


@dataclass(frozen=True)
class Screen:
    """A screen of a started shift. `step` gives the text of its link among the steps, if any."""

    draw: Callable[[View], Drawing]
    step: Callable[[View], str | None] = lambda _: None


@dataclass(frozen=True, kw_only=True)
class Feature:
    """Each by the name that the page sends."""

    actions: Mapping[str, Callable[[ActionRequest], Reply]] = field(default_factory=dict)
    hooks: Hooks = field(default_factory=Hooks)
    dialogs: Mapping[str, Callable[[View], Drawing]] = field(default_factory=dict)
    screens: Mapping[str, Screen] = field(default_factory=dict)
    panels: Mapping[Slot, Callable[[View], Drawing | None]] = field(default_factory=dict)
    downloads: Mapping[str, Callable[[View], Download]] = field(default_factory=dict)

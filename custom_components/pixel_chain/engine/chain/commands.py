"""The requests that a chain takes, and the batch that gathers a turn's requests."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .lights import EFFECT_MIXED, Index, Rgbw
from .look import Look
from .plan import Range
from .shape import Shape
from .titles import Title
from .tuning import Tuning

NORMAL_PRIORITY: Final = 50
# The id of the colour that a dialog asks about. No action can give an empty one.
TEST_COLOR_ID: Final = ""


@dataclass(frozen=True, slots=True)
class Recall:
    """A whole look to bring back."""

    look: Look
    # The view whose lights its rows stand for: the one commanded, or the chain.
    source: str
    # For a picture: its effects begin again where they are already running.
    restarts: bool = False
    # For a snapshot: its effects go on from where they would be by now.
    resumes: bool = False


class Command(NamedTuple):
    """A change to a light. A field that is None leaves its part unchanged."""

    on: bool = True
    brightness: int | None = None
    rgbw: Rgbw | None = None
    # With `rgbw`: the temperature that it stands for, or 0.
    kelvin: int = 0
    effect: str | None = None
    seconds: float = 0.0
    # The seconds were asked for, and are not merely the usual ones.
    timed: bool = False
    # For a view alone. A colour or an effect beside a recall is laid over it.
    recall: Recall | None = None
    tuning: Tuning | None = None
    title: Title | None = None
    # With a tuning and no colour, the light keeps its own and does not turn white.
    keeps_color: bool = False
    # The lights that the command leaves as they are: those of `exclude`, say.
    spared: frozenset[int] = frozenset()

    @property
    def sets_look(self) -> bool:
        """Whether the command does more than switch and dim."""
        return bool(self.rgbw or self.recall or self.effect not in (None, EFFECT_MIXED))

    @property
    def spoils_look(self) -> bool:
        """Whether a playlist's next entry would undo the command."""
        return not self.on or self.sets_look

    @property
    def is_bare_on(self) -> bool:
        """Whether the command says nothing but "on"."""
        return self.on and not (self.brightness or self.effect or self.sets_look)

    def after(self, earlier: Command | None) -> Command:
        """Merge the command with an earlier one for the same light."""
        if earlier is None or not (self.on and earlier.on):
            return self
        return (self if self.sets_look or self.effect else earlier)._replace(
            brightness=self.brightness or earlier.brightness,
            seconds=self.seconds,
            timed=self.timed,
        )

    def normalized(self) -> Command:
        """Drop the colour that comes with `mixed`, and read black as off."""
        if self.effect == EFFECT_MIXED:
            return self._replace(rgbw=None, kelvin=0)
        if self.rgbw is not None and not any(self.rgbw):
            return Command(on=False, seconds=self.seconds, spared=self.spared)
        return self


@dataclass(frozen=True, slots=True)
class SetLight:
    """A command for a single group or output, counted from 0."""

    index: int
    command: Command


@dataclass(frozen=True, slots=True)
class SetView:
    """A command for the chain or a segment."""

    view_key: str
    command: Command


@dataclass(frozen=True, slots=True)
class Paint:
    """A colour for each of some positions in a view."""

    view_key: str
    positions: Index
    rgbw: NDArray[np.uint8]
    brightness: int | None
    seconds: float
    # The temperature that each colour stands for, or 0.
    kelvin: NDArray[np.uint16] | None = None
    spared: frozenset[int] = frozenset()


@dataclass(frozen=True, slots=True)
class Tune:
    """New values for a view's effects, which run on without a restart."""

    view_key: str
    # By the attributes of `Tuning`. `palette` and `colors` come together.
    tuned: Mapping[str, Any]
    # Whether they are the entities' values, which the effects to come follow too.
    stays: bool = True
    # A new tint, and the temperature that it stands for, or 0.
    rgbw: Rgbw | None = None
    kelvin: int = 0


@dataclass(frozen=True, slots=True)
class Adjust:
    """A view's tuning and title, after a change in the library that they name."""

    view_key: str
    tuning: Tuning
    title: Title | None
    # Whether a playlist that ends by this leaves its entry, and not the still look.
    keeps_entry: bool = False


class NotifyEntry(NamedTuple):
    """One entry of a playlist that is shown as a notification, for some seconds."""

    command: Command
    seconds: float


@dataclass(frozen=True, slots=True)
class Notify:
    """A look laid over a view for a time; 0 seconds ends a notification."""

    view_key: str
    seconds: float
    # With no brightness it is shown at full, or at a picture's own.
    command: Command = Command()  # noqa: RUF009 - a tuple
    id: str | None = None
    priority: int = NORMAL_PRIORITY
    # A playlist's entries, in place of the command.
    entries: tuple[NotifyEntry, ...] = ()
    # The number of rounds of the entries. 0 is for as long as it lasts.
    times: int = 0
    # Whether its dark parts show what is under it.
    transparent: bool = False
    # The groups that it covers, counted along the view. With none it covers all.
    ranges: tuple[Range, ...] = ()
    # For a gauge: it shows only once its source runs, and ends when that stops.
    while_active: bool = False
    spared: frozenset[int] = frozenset()


@dataclass(frozen=True, slots=True)
class Ruler:
    """Marks on a view's first, every tenth and last light, for a time."""

    view_key: str
    seconds: float
    # Shown in place of the view's own shape, to try a wiring that is not saved yet.
    shape: Shape | None = None


@dataclass(frozen=True, slots=True)
class Flash:
    """A blink of a light (a number) or a view (a key), by default in its colour."""

    target: int | str
    seconds: float
    rgbw: Rgbw | None = None
    brightness: int = 255
    kelvin: int = 0
    spared: frozenset[int] = frozenset()


@dataclass(frozen=True, slots=True)
class StopFade:
    """A request to hold a view's fades where they are."""

    view_key: str


type Request = (
    SetLight | SetView | Paint | Tune | Adjust | Notify | Ruler | Flash | StopFade
)


def is_test_light(request: Request) -> bool:
    """Return whether a request is a ruler or a test colour, which any command ends."""
    return isinstance(request, Ruler) or (
        isinstance(request, Notify) and request.id == TEST_COLOR_ID
    )


@dataclass(slots=True)
class Batch:
    """The requests of one turn of the event loop, which give one frame."""

    lights: dict[int, Command] = field(default_factory=dict)
    views: dict[str, Command] = field(default_factory=dict)
    paints: list[Paint] = field(default_factory=list)
    tunes: list[Tune] = field(default_factory=list)
    adjustments: list[Adjust] = field(default_factory=list)
    stops: list[str] = field(default_factory=list)
    overlays: list[Notify | Ruler] = field(default_factory=list)
    # Flashes that differ only in their target are drawn as one.
    flashes: dict[Flash, list[int | str]] = field(default_factory=dict)

    @property
    def asks_for_light(self) -> bool:
        """Whether the batch asks for any light, which may switch a supply on."""
        commands = (*self.lights.values(), *self.views.values())
        return (
            any(each.on for each in commands)
            or any(each.brightness != 0 and each.rgbw.any() for each in self.paints)
            or any(each.seconds > 0 for each in self.overlays)
            or bool(self.flashes)
        )

    @property
    def ends_test_lights(self) -> bool:
        """Whether the batch has any command or overlay that is no test light."""
        commands = self.lights or self.views or self.paints or self.flashes
        return bool(commands) or not all(map(is_test_light, self.overlays))

    def add(self, request: Request) -> None:
        """Add a request. Commands for the same light are merged."""
        match request:
            case SetLight(index, command):
                self.lights[index] = command.normalized().after(self.lights.get(index))
            case SetView(key, command):
                self.views[key] = command.normalized().after(self.views.get(key))
            case Paint():
                self.paints.append(request)
            case Tune():
                self.tunes.append(request)
            case Adjust():
                self.adjustments.append(request)
            case StopFade(key):
                self.stops.append(key)
            case Flash():
                alike = replace(request, target=0)
                self.flashes.setdefault(alike, []).append(request.target)
            case _:
                self.overlays.append(request)

"""What looks follow outside the chain: sources, and their readings."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum, auto
import math
from typing import TYPE_CHECKING, Final, NamedTuple

if TYPE_CHECKING:
    from .displays.lettering import Glyphs


@dataclass(frozen=True, slots=True)
class Source:
    """Something whose value a look shows. Equal sources share one reading."""


@dataclass(frozen=True, slots=True)
class EntitySource(Source):
    """An entity's state, or one of its attributes."""

    entity_id: str
    attribute: str | None = None


@dataclass(frozen=True, slots=True)
class NumberSource(EntitySource):
    """An entity that is read as a `Number`."""


@dataclass(frozen=True, slots=True)
class WordsSource(EntitySource):
    """An entity that is read as `Words`."""

    label: str | None = None
    # The path of a font that comes before the built-in one.
    font: str | None = None


@dataclass(frozen=True, slots=True)
class ClockSource(Source):
    """The time or the date, which is read as `Words`."""

    style: str = "time"
    hours: int | None = None
    font: str | None = None


class Activity(StrEnum):
    """Whether a number's source is running."""

    ACTIVE = auto()
    PAUSED = auto()
    IDLE = auto()


class Glide(NamedTuple):
    """The way from an earlier value to a number's own, between two moments."""

    start: float = 0.0
    began: float = -math.inf
    ends: float = -math.inf

    def left(self, moment: float) -> float:
        """Return the share of the way that is left. It shrinks fastest at first."""
        if moment >= self.ends or self.began >= self.ends:
            return 0
        return min((self.ends - moment) / (self.ends - self.began), 1) ** 2


@dataclass(frozen=True, slots=True)
class Number:
    """A number and its natural range. Moments are on the event loop's clock."""

    value: float
    low: float | None = None
    high: float | None = None
    # The change in a second, from the moment `since`.
    rate: float = 0.0
    since: float = 0.0
    # None if the source does not say.
    activity: Activity | None = None
    glide: Glide = Glide()  # noqa: RUF009 - a tuple

    def at(self, moment: float) -> float:
        """Return the value at this moment."""
        return self.value + self.rate * (moment - self.since)


@dataclass(frozen=True, slots=True)
class Words:
    """A value as it is written, and the name of an icon that suits it."""

    text: str
    icon: str | None = None
    # For the characters that come from another font than the built-in one.
    glyphs: Glyphs | None = None


@dataclass(frozen=True, slots=True)
class Unknown:
    """The reading of a source that is missing or unavailable, or has no such value."""

    text: str = ""
    icon: str | None = None
    # A radio station plays, and has no position.
    activity: Activity = Activity.IDLE
    glyphs: Glyphs | None = None


type Reading = Number | Words | Unknown

UNKNOWN: Final = Unknown()


class Sample(NamedTuple):
    """A reading, and the seconds until it changes by itself, if it will."""

    reading: Reading
    seconds: float | None = None


@dataclass(eq=False, slots=True)
class Inputs:
    """The readings that a chain's views draw with, and the moment being drawn."""

    readings: dict[Source, Reading] = field(default_factory=dict)
    moment: float = 0.0
    # Called for a source that has no reading yet.
    read: Callable[[Source], Reading] = lambda _: UNKNOWN

    def __getitem__(self, source: Source) -> Reading:
        return self.readings.get(source) or self.read(source)

"""Reads the entities and the clock that looks show."""

from collections.abc import Callable, Mapping
from typing import Any, Final

from homeassistant.core import HomeAssistant

from ..engine.effects.inputs import (
    ClockSource,
    NumberSource,
    Reading,
    Sample,
    Source,
    WordsSource,
)
from . import numbers, words

# Each takes a source and its last reading.
READERS: Final[
    Mapping[type[Source], Callable[[HomeAssistant, Any, Reading | None], Sample]]
] = {
    NumberSource: numbers.read,
    WordsSource: words.read,
    ClockSource: words.read_clock,
}


def read(hass: HomeAssistant, source: Source, before: Reading | None = None) -> Sample:
    """Return a source's present reading."""
    return READERS[type(source)](hass, source, before)

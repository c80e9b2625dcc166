"""A view's title: the saved picture or playlist that the view is showing."""

from dataclasses import dataclass, field
from typing import Final

from ..formulas import display
from .tuning import LookFields

FORMULA_PREFIX: Final = display.PREFIX
PICTURE_PREFIX: Final = "picture: "
PLAYLIST_PREFIX: Final = "playlist: "


@dataclass(frozen=True, slots=True)
class Recalled:
    """The title of a view that shows a picture, unchanged."""

    picture: str


@dataclass(frozen=True, slots=True)
class Playing:
    """The title of a view whose playlist runs, or waits while the light is off."""

    playlist: str
    # The entry that is shown, from 0.
    entry: int = 0
    rounds_done: int = 0
    # What `play` gave for all entries, and the light's brightness while an entry
    # shows one of its own.
    given: LookFields = field(default_factory=LookFields)


type Title = Recalled | Playing


def name_after(prefix: str, effect: str) -> str | None:
    """Return NAME from an effect such as `Picture:NAME`, if it has this prefix."""
    kind, colon, name = effect.replace("：", ":", 1).partition(":")
    if not colon or f"{kind.strip().casefold()}: " != prefix:
        return None
    # From the text as given, since the name may hold a colon of either width.
    return effect[len(effect) - len(name) :]

"""What a view's look is called, where it came from the library."""

from dataclasses import dataclass
from typing import Final

from .tuning import Tuning

PICTURE_PREFIX: Final = "picture: "
PLAYLIST_PREFIX: Final = "playlist: "


@dataclass(frozen=True, slots=True)
class Recalled:
    """A picture is shown, and nothing has changed it since."""

    picture: str


@dataclass(frozen=True, slots=True)
class Playing:
    """A playlist runs, or waits for its light to be switched on again."""

    playlist: str
    # The entry that is shown, from 0.
    entry: int
    # The user's own, for the effects that follow a picture with its tuning.
    tuning: Tuning


type Title = Recalled | Playing


def name_after(prefix: str, effect: str) -> str | None:
    """Return NAME from an effect such as `Picture:NAME`, if it has this prefix."""
    kind, colon, name = effect.replace("：", ":", 1).partition(":")
    if not colon or f"{kind.strip().casefold()}: " != prefix:
        return None
    # From the text as given, since the name may hold a colon of either width.
    return effect[len(effect) - len(name) :]

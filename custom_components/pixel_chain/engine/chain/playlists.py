"""Effects and pictures that follow each other."""

from dataclasses import dataclass, replace
from typing import Any, Final, Self

from .stored import Packed, stored_name, stored_number

MAX_ENTRIES: Final = 100
MIN_SECONDS: Final = 1
MAX_SECONDS: Final = 86_400


@dataclass(frozen=True, kw_only=True, slots=True)
class Playlist:
    """A view's list. An entry is an effect's name, or `picture: NAME`."""

    view_key: str
    name: str
    entries: tuple[str, ...]
    # How long each entry lasts, its fade included.
    seconds: float
    transition: float
    shuffle: bool

    def fields(self) -> Packed:
        """Return it as the fields of the action that saves it."""
        return {
            "name": self.name,
            "entries": list(self.entries),
            "seconds": self.seconds,
            "transition": self.transition,
            "shuffle": self.shuffle,
        }

    def moved(self, view_key: str) -> Self:
        """Return the playlist as another view's own."""
        return replace(self, view_key=view_key)

    def pack(self) -> Packed:
        """Return it as JSON values."""
        return {"view": self.view_key, **self.fields()}

    @classmethod
    def unpack(cls, packed: Any) -> Self:
        """Read what `pack` returned."""
        stored_number(len(packed["entries"]), 1, MAX_ENTRIES)
        return cls(
            view_key=stored_name(packed["view"]),
            name=stored_name(packed["name"]),
            entries=tuple(map(stored_name, packed["entries"])),
            seconds=stored_number(packed["seconds"], MIN_SECONDS, MAX_SECONDS),
            transition=stored_number(packed["transition"], 0, MAX_SECONDS),
            shuffle=bool(packed["shuffle"]),
        )

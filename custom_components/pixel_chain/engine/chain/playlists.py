"""Playlists and their entries, as saved. coordinator/playlists.py plays them."""

from dataclasses import dataclass, replace
import random
from typing import Any, Final, NamedTuple, Self

from ..packing import Packed, stored_name, stored_number
from .stored import pack_fields, unpack_fields
from .tuning import LookFields

MAX_ENTRIES: Final = 100
MIN_SECONDS: Final = 1
MAX_SECONDS: Final = 86_400
MAX_TIMES: Final = 1_000_000


class Entry(NamedTuple):
    """An effect or a picture. Times that are None are the playlist's."""

    look: LookFields
    seconds: float | None = None
    transition: float | None = None

    def pack(self) -> str | Packed:
        """Return the entry as JSON values: its name alone, if it has nothing else."""
        times = {"seconds": self.seconds, "transition": self.transition}
        packed = pack_fields(self.look) | {
            key: each for key, each in times.items() if each is not None
        }
        return packed if len(packed) > 1 else str(self.look.effect)

    @classmethod
    def unpack(cls, packed: Any) -> Self:
        """Read what `pack` returned."""
        if isinstance(packed, str):
            return cls(LookFields(effect=packed))
        stored_name(packed["effect"])
        seconds, transition = (
            stored_number(packed[key], least, MAX_SECONDS) if key in packed else None
            for key, least in (("seconds", MIN_SECONDS), ("transition", 0))
        )
        return cls(unpack_fields(packed), seconds, transition)


@dataclass(frozen=True, kw_only=True, slots=True)
class Playlist:
    """A view's named list of entries."""

    view_key: str
    name: str
    entries: tuple[Entry, ...]
    # How long an entry lasts, its fade included.
    seconds: float
    transition: float
    shuffle: bool
    # The number of rounds, after which the last entry stays. 0 is for ever.
    times: int = 0

    def seconds_of(self, number: int) -> float:
        """Return how long an entry lasts. The list may have shrunk since it began."""
        own = self.entries[number].seconds if number < len(self.entries) else None
        return own or self.seconds

    def transition_to(self, number: int) -> float:
        """Return how long the fade to an entry takes."""
        own = self.entries[number].transition
        return min(self.transition, self.seconds_of(number)) if own is None else own

    def order(self, last: int = -1) -> list[int]:
        """Return one round's entry numbers. A shuffle does not begin with `last`."""
        numbers = range(len(self.entries))
        if not self.shuffle:
            return list(numbers)
        first, *rest = random.sample(numbers, len(numbers))
        return [*rest, first] if first == last else [first, *rest]

    def moved(self, view_key: str) -> Self:
        """Return the playlist as another view's own."""
        return replace(self, view_key=view_key)

    def pack(self) -> Packed:
        """Return the playlist as JSON values."""
        return {
            "view": self.view_key,
            "name": self.name,
            "entries": [entry.pack() for entry in self.entries],
            "seconds": self.seconds,
            "transition": self.transition,
            "shuffle": self.shuffle,
        } | ({"times": self.times} if self.times else {})

    @classmethod
    def unpack(cls, packed: Any) -> Self:
        """Read what `pack` returned."""
        stored_number(len(packed["entries"]), 1, MAX_ENTRIES)
        return cls(
            view_key=stored_name(packed["view"]),
            name=stored_name(packed["name"]),
            entries=tuple(map(Entry.unpack, packed["entries"])),
            seconds=stored_number(packed["seconds"], MIN_SECONDS, MAX_SECONDS),
            transition=stored_number(packed["transition"], 0, MAX_SECONDS),
            shuffle=bool(packed["shuffle"]),
            times=int(stored_number(packed.get("times", 0), 0, MAX_TIMES)),
        )

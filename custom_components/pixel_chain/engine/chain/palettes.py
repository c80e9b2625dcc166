"""The palettes that users have saved. They belong to the home, not to a chain.

Releases up to 0.2.0 kept palettes with each chain. `adopt` moves those in. Where two
chains had different colours under one name, each palette gets its chain's title added,
and on each of those chains the plain name goes on meaning the chain's own.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import Any, Final, Self
import unicodedata
import zlib

from ..chips.chip import Rgb
from ..effects.palettes import DEFAULT_PALETTE
from ..packing import Packed, pack_color, stored_name
from .losses import Item, Losses
from .stored import unpack_colors
from .tuning import Tuning

MAX_PALETTES: Final = 500
# So that a name with a title added is still one that actions take.
_LONGEST_STEM: Final = 60
_LONGEST_TITLE: Final = 30


def fold(name: str) -> str:
    """Return a saved item's name in the form in which names are compared."""
    return unicodedata.normalize("NFKC", name).strip().casefold()


@dataclass(frozen=True)
class OwnPalette:
    """Colours that a user has saved under a name."""

    name: str
    colors: tuple[Rgb, ...]
    # The chains that it was adopted from, by their entries' ids.
    chains: tuple[str, ...] = ()
    # The name that it had there, if another palette had that name too.
    shared_name: str = ""

    @cached_property
    def folded_names(self) -> tuple[str, str]:
        """The palette's name and its shared name, for comparing."""
        return fold(self.name), fold(self.shared_name)

    @cached_property
    def hex_colors(self) -> tuple[str, ...]:
        """The colours as `#rrggbb`."""
        return tuple(map(pack_color, self.colors))

    def pack(self) -> Packed:
        """Return the palette as JSON values."""
        origin = {"chains": list(self.chains), "shared_name": self.shared_name}
        packed = {"name": self.name, "colors": list(self.hex_colors)}
        return packed | {key: value for key, value in origin.items() if value}

    @classmethod
    def unpack(cls, packed: Any) -> Self:
        """Read what `pack` returned."""
        return cls(
            stored_name(packed["name"]),
            unpack_colors(packed["colors"]),
            tuple(map(stored_name, packed.get("chains", ()))),
            stored_name(packed.get("shared_name", "")),
        )


@dataclass(frozen=True, slots=True)
class Palettes:
    """The home's palettes, oldest first. A change returns a new set."""

    items: tuple[OwnPalette, ...] = ()
    # A mark for each adopted palette. A chain's file may go on holding the palette,
    # which must not come back after the user has changed or deleted it.
    adopted: frozenset[str] = frozenset()

    def __iter__(self) -> Iterator[OwnPalette]:
        return iter(self.items)

    def __len__(self) -> int:
        return len(self.items)

    def names(self) -> list[str]:
        """List every name that means a palette, each once."""
        names: dict[str, str] = {}
        for palette in self:
            own, shared = palette.folded_names
            if shared:
                names.setdefault(shared, palette.shared_name)
            names.setdefault(own, palette.name)
        return list(names.values())

    def named(self, name: str) -> list[OwnPalette]:
        """Return the palettes that a name can mean: several, if they share it."""
        key = fold(name)
        return [each for each in self if key and key in each.folded_names]

    def find(self, name: str, chain: str) -> OwnPalette | None:
        """Return the palette that a name means on a chain: its own, else the oldest."""
        named = self.named(name)
        return min(named, key=lambda each: chain not in each.chains, default=None)

    def as_named(self, name: str, chain: str) -> OwnPalette | None:
        """Find a palette, and give it the name by which a chain is to report it."""
        palette = self.find(name, chain)
        if palette and chain in palette.chains and fold(name) != fold(palette.name):
            shared = next(each for each in self.named(name) if each.shared_name)
            return OwnPalette(shared.shared_name, palette.colors)
        return palette

    def follow(self, tuning: Tuning, chain: str) -> Tuning:
        """Give a tuning its palette as it is now. A deleted palette's colours stay."""
        if (name := tuning.palette) == DEFAULT_PALETTE:
            return tuning
        found = self.find(name, chain)
        if (
            found
            and tuning.colors not in ((), found.colors)
            and found.chains
            and chain not in found.chains
            and fold(name) == fold(found.shared_name or found.name)
        ):
            # The chain's own palette was deleted, and this is another chain's namesake.
            found = None
        if palette := found and self.as_named(name, chain):
            return replace(tuning, palette=palette.name, colors=palette.colors)
        return replace(tuning, palette=DEFAULT_PALETTE) if tuning.colors else tuning

    def saving(self, palette: OwnPalette, over: OwnPalette | None = None) -> Self:
        """Add a palette, or save it over one. A shared name stays as it is."""
        if over is None:
            return replace(self, items=(*self, palette))
        if over.shared_name:
            palette = replace(over, colors=palette.colors)
        return self.replacing(over, palette)

    def replacing(self, old: OwnPalette, new: OwnPalette) -> Self:
        """Put one palette in the place of another."""
        return replace(self, items=tuple(new if each is old else each for each in self))

    def without(self, palettes: Iterable[OwnPalette]) -> Self:
        """Delete some palettes."""
        names = {each.name for each in palettes}
        return replace(self, items=tuple(p for p in self if p.name not in names))

    def adopt(self, palette: OwnPalette, chain: str, titles: Mapping[str, str]) -> Self:
        """Take in a palette from a chain's file, once. No limit keeps it out."""
        mark = f"{chain}/{zlib.crc32(repr(palette.pack()).encode()):08x}"
        if mark in self.adopted:
            return self
        home = replace(self, adopted=self.adopted | {mark})
        namesakes = self.named(palette.name)
        for twin in namesakes:
            if twin.colors == palette.colors:
                merged = replace(twin, chains=(*twin.chains, chain))
                return home.replacing(twin, merged) if twin.chains else home
        palette = replace(palette, chains=(chain,))
        if not namesakes:
            return home.saving(palette)
        for other in namesakes:
            if not other.shared_name:
                home = home.replacing(other, home.told_apart(other, titles))
        return home.saving(home.told_apart(palette, titles))

    def told_apart(self, palette: OwnPalette, titles: Mapping[str, str]) -> OwnPalette:
        """Add its chain's title to a palette's name, and a number if that is taken."""
        title = next((titles[each] for each in palette.chains if each in titles), "")
        for number in count(1):
            suffix = "" if number == 1 and title else number
            label = f"{title[:_LONGEST_TITLE]} {suffix}".strip()
            if not self.named(name := f"{palette.name[:_LONGEST_STEM]} ({label})"):
                break
        return replace(palette, name=name, shared_name=palette.name)

    def pack(self) -> Packed:
        """Return the palettes as JSON values."""
        palettes = [each.pack() for each in self]
        return {"palettes": palettes, "adopted": sorted(self.adopted)}

    @classmethod
    def unpack(cls, packed: Any, losses: Losses) -> Self:
        """Read the intact items of what `pack` returned."""
        items = losses.read_list(
            Item.PALETTE, OwnPalette.unpack, packed.get("palettes")
        )
        adopted = losses.read_list(Item.PART, stored_name, packed.get("adopted"))
        return cls(tuple(items), frozenset(adopted))

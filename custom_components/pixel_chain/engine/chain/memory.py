"""The looks that a chain's views have had, by the names that scenes store."""

from collections import OrderedDict
from collections.abc import Collection, Container, Iterator, Set as AbstractSet
from typing import Any, Final, NamedTuple

from .lights import Report
from .look import Look
from .losses import Item, Losses
from .stored import Packed, pack_look, stored_name, unpack_look

# A look that stood this long was seen, so no stream of others pushes it out.
_LASTING_SECONDS: Final = 0.5
# How many looks, and how many rows in all. A row takes 24 bytes.
_MOST_PASSING: Final = 512, 40_000
_MOST_LASTING: Final = 512, 350_000


class Memory(NamedTuple):
    """A look, and what its light reported with it."""

    look: Look
    reported: Report


class _Recent(OrderedDict[str, Memory]):
    """The newest looks, as many as fit."""

    def __init__(self, most: int, most_rows: int) -> None:
        super().__init__()
        self._most, self._most_rows = most, most_rows
        self._rows = 0

    def add(self, name: str, memory: Memory) -> None:
        if name not in self:
            self._rows += len(memory.look.rows)
        self[name] = memory
        self.move_to_end(name)
        while len(self) > self._most or self._rows > self._most_rows:
            self._rows -= len(self.popitem(last=False)[1].look.rows)

    def keep_images(self, digests: AbstractSet[str]) -> None:
        for name in [name for name in self if not self[name].look.images <= digests]:
            self._rows -= len(self.pop(name).look.rows)


class _Shown(NamedTuple):
    name: str
    memory: Memory
    since: float


class Memories:
    """Keeps the looks that scenes name, and a bounded number of recent ones."""

    def __init__(self) -> None:
        """Start with none."""
        self._shown: dict[str, _Shown] = {}
        self._passing = _Recent(*_MOST_PASSING)
        self._lasting = _Recent(*_MOST_LASTING)
        self._in_scenes: dict[str, Memory] = {}
        # A scene may be away for a while, as when its file has a typing error.
        self._once_in_scenes = _Recent(*_MOST_LASTING)
        self._unsaved = False

    def note(self, view_key: str, memory: Memory, now: float) -> str:
        """Remember what a view shows from now on, and return that look's name."""
        name, old = memory.look.digest(), self._shown.get(view_key)
        since = now
        if old is not None and old.name == name:
            since = old.since
        elif old is not None:
            self._unsaved = True
            lasted = now - old.since >= _LASTING_SECONDS or old.name in self._lasting
            kept = old.memory._replace(look=old.memory.look.compact())
            (self._lasting if lasted else self._passing).add(old.name, kept)
        self._shown[view_key] = _Shown(name, memory, since)
        return name

    def find(self, name: str) -> Memory | None:
        """Return the look of this name, if it is still remembered."""
        # The newest first, as it knows when its effects last began.
        for shown in self._shown.values():
            if shown.name == name:
                return shown.memory
        shelves = self._lasting, self._passing, self._in_scenes, self._once_in_scenes
        return next((each[name] for each in shelves if name in each), None)

    def refresh(self, name: str, memory: Memory) -> None:
        """Keep a look for longer, as someone has asked for it."""
        self._lasting.add(name, memory)

    def keep_views(self, view_keys: Container[str]) -> None:
        """Forget what segments showed that are gone."""
        self._shown = {
            key: each for key, each in self._shown.items() if key in view_keys
        }

    def looks(self) -> Iterator[Look]:
        """Yield the looks that are stored."""
        for memories in self.to_store().values():
            yield from (memory.look for memory in memories.values())

    def images_in_scenes(self) -> set[str]:
        """Return the digests of the images that scenes need."""
        return {each for look, _ in self._in_scenes.values() for each in look.images}

    def keep_images(self, digests: AbstractSet[str]) -> None:
        """Forget the recent looks that name any other image."""
        for recent in (self._passing, self._lasting, self._once_in_scenes):
            recent.keep_images(digests)

    def keep_for_scenes(self, names: Collection[str], *, only: bool) -> bool:
        """Never drop these, and with `only` release the others. Tell if any is new."""
        new = {
            name: memory
            for name in names
            if name not in self._in_scenes and (memory := self.find(name))
        }
        self._in_scenes |= new
        self._unsaved |= bool(new)
        for name in self._in_scenes.keys() - names if only else ():
            self._once_in_scenes.add(name, self._in_scenes.pop(name))
        return bool(new)

    def take_unsaved(self) -> dict[str, dict[str, Memory]] | None:
        """Return what `to_store` does, if it has changed since the last call."""
        if not self._unsaved:
            return None
        self._unsaved = False
        return self.to_store()

    def to_store(self) -> dict[str, dict[str, Memory]]:
        """Return all but the passing looks, for `pack_memories`."""
        shown = {each.name: each.memory for each in self._shown.values()}
        return {
            "in_scenes": dict(self._in_scenes),
            "once_in_scenes": dict(self._once_in_scenes),
            "lasting": dict(self._lasting) | shown,
        }

    @classmethod
    def unpack(cls, packed: Any, losses: Losses) -> Memories:
        """Read the intact looks of what `pack_memories` returned."""

        def read(kind: str) -> list[tuple[str, Memory]]:
            return losses.read_list(Item.LOOK, _unpack, packed.get(kind))

        memories = cls()
        memories._in_scenes = dict(read("in_scenes"))
        for name, memory in read("once_in_scenes"):
            memories._once_in_scenes.add(name, memory)
        for name, memory in read("lasting"):
            memories._lasting.add(name, memory)
        return memories


def pack_memories(kinds: dict[str, dict[str, Memory]]) -> Packed:
    """Return them as JSON values. It takes a while, and may run in any thread."""
    return {
        kind: [
            {"name": name, "look": pack_look(look), "reported": reported._asdict()}
            for name, (look, reported) in memories.items()
        ]
        for kind, memories in kinds.items()
    }


def _unpack(packed: Any) -> tuple[str, Memory]:
    reported = Report(
        **packed["reported"] | {"rgbw": tuple(packed["reported"]["rgbw"])}
    )
    return stored_name(packed["name"]), Memory(unpack_look(packed["look"]), reported)

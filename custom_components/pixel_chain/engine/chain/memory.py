"""The looks that a chain's views have had, by the names that scenes store."""

from collections import OrderedDict, deque
from collections.abc import (
    Callable,
    Collection,
    Container,
    Iterator,
    Set as AbstractSet,
)
from typing import Any, Final, NamedTuple

from ..packing import Packed, stored_name
from .lights import Report
from .look import Look
from .losses import Item, Losses
from .stored import pack_look, unpack_look

# A look that stood this long was seen, so no stream of others pushes it out.
_LASTING_SECONDS: Final = 0.5
# How many lasting looks are kept, and how many rows in all. A row takes 40 bytes.
_MOST_LOOKS: Final = 1024
_MOST_ROWS: Final = 700_000
# The newest looks are kept however briefly they stood, so that a stroke of many
# actions can be undone. The views share the count; each has its own rows.
_MOST_NEWEST: Final = 512
_MOST_NEWEST_ROWS: Final = 40_000
_LEAST_NEWEST: Final = 4


class Memory(NamedTuple):
    """A look, and what its light reported with it."""

    look: Look
    reported: Report


class _Shown(NamedTuple):
    name: str
    memory: Memory
    since: float


class Memories:
    """Keeps the looks that scenes name, and a bounded number of recent ones."""

    def __init__(self) -> None:
        # By view, the present look first.
        self._shown: dict[str, deque[_Shown]] = {}
        self._in_scenes: dict[str, Memory] = {}
        # The least recently used first.
        self._recent: OrderedDict[str, Memory] = OrderedDict()
        self._rows = 0
        self._unsaved = False

    def note(self, view_key: str, memory: Memory, now: float) -> str:
        """Remember what a view shows from now on, and return that look's name."""
        name = memory.look.digest()
        shown = self._shown.setdefault(view_key, deque())
        if shown and shown[0].name == name:
            now = shown.popleft().since
        elif shown:
            self._unsaved = True
            old_name, (look, reported), since = shown[0]
            shown[0] = old = _Shown(old_name, Memory(look.compact(), reported), since)
            if now - since >= _LASTING_SECONDS or old_name in self._recent:
                self.refresh(old_name, old.memory)
        shown.appendleft(_Shown(name, memory, now))
        room = min(
            _MOST_NEWEST // len(self._shown), _MOST_NEWEST_ROWS // len(memory.look.rows)
        )
        while len(shown) > max(room, _LEAST_NEWEST):
            shown.pop()
        return name

    def find(self, name: str) -> Memory | None:
        """Return the look of this name, if it is still remembered."""
        # The newest first, as it knows when its effects last began.
        for shown in self._shown.values():
            for each in shown:
                if each.name == name:
                    return each.memory
        return self._recent.get(name) or self._in_scenes.get(name)

    def refresh(self, name: str, memory: Memory) -> None:
        """Make a look the newest recent one, and drop the oldest over the limits."""
        self._forget(name)
        self._recent[name] = memory
        self._rows += len(memory.look.rows)
        while len(self._recent) > _MOST_LOOKS or self._rows > _MOST_ROWS:
            self._forget(next(iter(self._recent)))

    def _forget(self, name: str) -> None:
        if (memory := self._recent.pop(name, None)) is not None:
            self._rows -= len(memory.look.rows)

    def keep_views(self, view_keys: Container[str]) -> None:
        """Forget what deleted segments showed."""
        self._shown = {
            key: each for key, each in self._shown.items() if key in view_keys
        }

    def looks(self) -> Iterator[Look]:
        """Yield the looks that are stored."""
        for memories in self.to_store().values():
            yield from (memory.look for memory in memories.values())

    def rewrite(self, change: Callable[[Look], Look]) -> bool:
        """Change all looks, which keep their names. Return whether any differs."""
        differs = False

        def changed(memory: Memory) -> Memory:
            nonlocal differs
            if (look := change(memory.look)) is memory.look:
                return memory
            differs = self._unsaved = True
            return Memory(look, memory.reported)

        for memories in (self._in_scenes, self._recent):
            memories.update({name: changed(old) for name, old in memories.items()})
        for key, shown in self._shown.items():
            self._shown[key] = deque(
                _Shown(name, changed(old), since) for name, old, since in shown
            )
        return differs

    def images_in_scenes(self) -> set[str]:
        """Return the digests of the images that scenes need."""
        return {each for look, _ in self._in_scenes.values() for each in look.images}

    def keep_images(self, digests: AbstractSet[str]) -> None:
        """Forget the recent looks that name any other image."""
        for name, memory in list(self._recent.items()):
            if not memory.look.images <= digests:
                self._forget(name)
        for shown in self._shown.values():
            while any(not old.memory.look.images <= digests for old in list(shown)[1:]):
                shown.pop()

    def keep_for_scenes(self, names: Collection[str], *, only: bool) -> bool:
        """Pin these looks, with `only` no others. Return whether any is new."""
        new = {
            name: memory
            for name in names
            if name not in self._in_scenes and (memory := self.find(name))
        }
        self._in_scenes |= new
        self._unsaved |= bool(new)
        # A scene may be away for a while, as when its file has a typing error.
        for name in self._in_scenes.keys() - names if only else ():
            self.refresh(name, self._in_scenes.pop(name))
        return bool(new)

    def take_unsaved(self) -> dict[str, dict[str, Memory]] | None:
        """Return the looks to store, if they have changed since the last call."""
        if not self._unsaved:
            return None
        self._unsaved = False
        return self.to_store()

    def to_store(self) -> dict[str, dict[str, Memory]]:
        """Return the looks that outlast a restart, for `pack_memories`."""
        shown = {each[0].name: each[0].memory for each in self._shown.values()}
        return {
            "in_scenes": dict(self._in_scenes),
            # The format has this list. Its looks are among the lasting ones.
            "once_in_scenes": {},
            "lasting": dict(self._recent) | shown,
        }

    @classmethod
    def unpack(cls, packed: Any, losses: Losses) -> Memories:
        """Read the intact looks of what `pack_memories` returned."""

        def read(kind: str) -> list[tuple[str, Memory]]:
            return losses.read_list(Item.LOOK, _unpack, packed.get(kind))

        memories = cls()
        memories._in_scenes = dict(read("in_scenes"))
        for name, memory in read("lasting") + read("once_in_scenes"):
            memories.refresh(name, memory)
        return memories


def pack_memories(kinds: dict[str, dict[str, Memory]]) -> Packed:
    """Return looks as JSON values. It takes a while, and may run in any thread."""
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

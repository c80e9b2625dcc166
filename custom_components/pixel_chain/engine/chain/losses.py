"""The record of stored items that could not be read."""

from collections.abc import Callable, Collection
from enum import StrEnum, auto
from typing import Any, Final, NamedTuple
import zlib

# What a reader raises on data of the wrong shape.
ODD_DATA: Final = (
    ArithmeticError,
    AttributeError,
    LookupError,
    TypeError,
    ValueError,
    zlib.error,
)


class Item(StrEnum):
    """A kind of stored item that can be lost on its own."""

    PICTURE = auto()
    PALETTE = auto()
    PLAYLIST = auto()
    FORMULA = auto()
    FONT = auto()
    LOOK = auto()
    COLORS = auto()
    TUNING = auto()
    TITLE = auto()
    ACCOUNT = auto()
    # Data that cannot be told apart into items.
    PART = auto()
    EVERYTHING = auto()


class Loss(NamedTuple):
    """A damaged item. A tuning or title is named by its view's key."""

    item: Item
    name: str = ""


class Losses(list[Loss]):
    """Collects what is damaged while the rest of a file is read."""

    def read[T](
        self, item: Item, name: str, unpack: Callable[[Any], T], packed: Any
    ) -> T | None:
        """Return one unpacked item, or record its loss and return None."""
        try:
            return unpack(packed)
        except ODD_DATA:
            self.append(Loss(item, name))
            return None

    def read_list[T](
        self, item: Item, unpack: Callable[[Any], T], packed: Any
    ) -> list[T]:
        """Return the intact items of a list of objects that each have a `name`."""
        if not isinstance(packed, list):
            self.append(Loss(Item.PART))
            return []
        read = (self.read(item, _name_of(each), unpack, each) for each in packed)
        return [each for each in read if each is not None]

    def read_dict[T](
        self, item: Item, unpack: Callable[[Any], T], packed: Any
    ) -> dict[str, T]:
        """Return the intact items of an object whose keys name them."""
        if not isinstance(packed, dict):
            self.append(Loss(Item.PART))
            return {}
        read = {key: self.read(item, key, unpack, each) for key, each in packed.items()}
        return {key: each for key, each in read.items() if each is not None}

    def check_keys(self, packed: Any, known: Collection[str]) -> None:
        """Record an unknown key, which may be an optional one with a damaged name."""
        if packed.keys() - known:
            self.append(Loss(Item.PART))


def _name_of(packed: Any) -> str:
    name = packed.get("name") if isinstance(packed, dict) else None
    return name if isinstance(name, str) else "?"

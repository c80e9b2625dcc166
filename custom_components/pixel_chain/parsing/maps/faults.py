"""Why a map is refused, and the limits that all kinds of file share."""

from enum import auto
from typing import Final

from ...const import CONF_MAP_FILE
from ...engine.chain.geometry import MAX_LIGHTS
from ...messages import FormError, InvalidInputError

MAX_CELLS: Final = 1_000_000
# The characters for one call into C, during which the event loop cannot run.
CHUNK: Final = 65_536


class MapError(FormError):
    """What is wrong with a file."""

    MAP_FILE_TOO_LARGE = auto()
    MAP_UNKNOWN = auto()
    MAP_DAMAGED = auto()
    MAP_INVALID_ITEM = auto()
    MAP_INVALID_SIZE = auto()
    MAP_LED_TWICE = auto()
    MAP_EMPTY = auto()
    MAP_TOO_MANY_CELLS = auto()
    MAP_TOO_INTRICATE = auto()
    MAP_NOT_CUSTOM = auto()
    MAP_NOT_FLAT = auto()
    MAP_HAS_DOCTYPE = auto()


def refused(fault: MapError, **placeholders: object) -> InvalidInputError:
    """Return the error for the form."""
    return InvalidInputError(fault, CONF_MAP_FILE, **placeholders)


def invalid_item(position: int, value: str) -> InvalidInputError:
    """Return the error for an item, counted from 1, that names no LED."""
    return refused(
        MapError.MAP_INVALID_ITEM, position=position, value=value, max=MAX_LIGHTS
    )


def check_marks(text: str, marks: str, most: int) -> None:
    """Refuse a text with too many `marks`, each of which costs the parser memory."""
    count = 0
    for mark in marks:
        if (count := count + text.count(mark)) > most:
            raise refused(MapError.MAP_TOO_INTRICATE)


def check_cell_count(count: int) -> None:
    """Refuse a grid that is too large to draw on."""
    if count > MAX_CELLS:
        raise refused(MapError.MAP_TOO_MANY_CELLS, max=f"{MAX_CELLS:,}")

"""Single values as they are stored in JSON."""

from typing import Any

from .chips.chip import Rgb

type Packed = dict[str, Any]


def stored_name(value: Any) -> str:
    """Return a stored name."""
    if not isinstance(value, str):
        raise TypeError("a name is no text")
    return value


def stored_number(value: Any, least: float, most: float) -> float:
    """Return a stored number that lies in this range."""
    if not least <= (number := float(value)) <= most:
        raise ValueError("a number is out of range")
    return number


def pack_color(color: Rgb) -> str:
    """Return a colour in hex."""
    return f"#{bytes(color).hex()}"


def unpack_color(packed: Any) -> Rgb:
    """Read what `pack_color` returned."""
    red, green, blue = bytes.fromhex(packed.removeprefix("#"))
    return red, green, blue

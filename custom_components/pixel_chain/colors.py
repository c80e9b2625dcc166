"""Colours as people type them."""

from collections.abc import Sequence
from functools import lru_cache
import re
from typing import Any, Final

from homeassistant.util import color as color_util
import numpy as np
from numpy.typing import NDArray

from .chain.lights import Rgbw
from .validation import InvalidInputError, quoted

_HEX: Final = re.compile(r"(?:#|0x)?([0-9a-f]{6}(?:[0-9a-f]{2})?)")
_SHORT_HEX: Final = re.compile(r"#([0-9a-f]{3})")
_NUMBERS: Final = re.compile(r"(?:rgbw?)?[\[(]?((?: *[0-9]{1,3}\b *,?){3,4})[\])]?")
_LONGEST_TEXT: Final = 40


@lru_cache(maxsize=64)
def temperature_color(kelvin: int) -> Rgbw:
    """Return the screen colour of a colour temperature."""
    red, green, blue = map(round, color_util.color_temperature_to_rgb(kelvin))
    return red, green, blue, 0


def parse_color(field: str, value: Any, channels: int) -> Rgbw:
    """Return one colour for a light with this many channels."""
    if (color := _channel_values(value)) is None:
        raise InvalidInputError("invalid_color", field, value=quoted(value))
    red, green, blue, white = _as_rgbw([color], channels)[0].tolist()
    return red, green, blue, white


def parse_colors(field: str, values: Sequence[Any], channels: int) -> NDArray[np.uint8]:
    """Return a row of R, G, B and W for each colour."""
    colors: list[bytes] = []
    for value in values:
        if (color := _channel_values(value)) is None:
            raise InvalidInputError(
                "invalid_color_in_list",
                field,
                value=quoted(value),
                position=len(colors) + 1,
            )
        colors.append(color)
    return _as_rgbw(colors, channels)


def _channel_values(value: Any) -> bytes | None:
    """Return three or four channels. A bare number is no colour.

    YAML reads an unquoted 001100 as 576, so guessing at one would paint wrongly.
    """
    try:
        if isinstance(value, str) and len(value) <= _LONGEST_TEXT:
            return _from_text(value.strip().lower())
        if isinstance(value, list | tuple) and len(value) in (3, 4):
            return bytes(map(_channel_value, value))
    except OverflowError, TypeError, ValueError:
        pass
    return None


def _channel_value(value: Any) -> int:
    if type(value) is int:
        return value
    if isinstance(value, float | str) and 0 <= (number := float(value)) <= 255:
        return round(number)
    raise TypeError


def _from_text(text: str) -> bytes:
    if match := _HEX.fullmatch(text):
        return bytes.fromhex(match[1])
    if match := _SHORT_HEX.fullmatch(text):
        return bytes(int(digit * 2, 16) for digit in match[1])
    if match := _NUMBERS.fullmatch(text):
        return bytes(map(int, match[1].replace(",", " ").split()))
    return bytes(color_util.color_name_to_rgb(text.replace("_", "").replace("-", "")))


def _as_rgbw(colors: Sequence[bytes], channels: int) -> NDArray[np.uint8]:
    padded = b"".join([color.ljust(4, b"\0") for color in colors])
    rgbw = np.frombuffer(padded, np.uint8).reshape(-1, 4).copy()
    if channels == 4:
        # As `light.turn_on` does: the white in an RGB colour moves to W.
        is_rgb = np.fromiter(map(len, colors), np.uint8, len(colors)) == 3
        split = rgbw[is_rgb].astype(np.float64)
        peak = split.max(axis=1, keepdims=True)
        split[:, 3] = split[:, :3].min(axis=1)
        split[:, :3] -= split[:, 3:]
        split *= peak / np.maximum(split.max(axis=1, keepdims=True), 1)
        rgbw[is_rgb] = np.rint(split)
    return rgbw

"""Colours as people type them."""

from collections.abc import Sequence
from functools import lru_cache
import re
from typing import Any, Final
import unicodedata

from homeassistant.util import color as color_util
import numpy as np
from numpy.typing import NDArray

from .chain.geometry import MAX_LIGHTS
from .chain.lights import MAX_KELVIN, MIN_KELVIN, Rgbw
from .validation import InvalidInputError, quoted

_HEX: Final = re.compile(r"(?:#|0x)?([0-9a-f]{6})([0-9a-f]{2})?")
_SHORT_HEX: Final = re.compile(r"#([0-9a-f]{3})")
_NUMBERS: Final = re.compile(
    r"(?:rgbw? ?)?[\[(]?((?:[, ]*[0-9]{1,3}(?:\.[0-9]*)?\b)+) *[\])]?"
)
_KELVIN: Final = re.compile(r"([0-9]{4}) ?k")
# A colour among others in one text: numbers in brackets, or up to a separator.
_LIST_ITEM: Final = re.compile(r"\w*[\[(][0-9., ]*[\])]|[^,;\n\[\]\"' ][^,;\n\[\]\"']*")
_GAP: Final = re.compile(r"(?<=[,;]) *(?=[,;])")
_WHITES: Final = {"warmwhite": 2700, "coolwhite": 6500, "coldwhite": 6500}
_BLACK: Final = bytes(3)
_LONGEST_TEXT: Final = 40


@lru_cache(maxsize=64)
def temperature_color(kelvin: int) -> Rgbw:
    """Return the screen colour of a colour temperature."""
    red, green, blue = map(round, color_util.color_temperature_to_rgb(kelvin))
    return red, green, blue, 0


def parse_color(field: str, value: Any, channels: int) -> Rgbw:
    """Return one colour for a light with this many channels."""
    if (color := _channel_values(value, channels)) is None:
        raise InvalidInputError("invalid_color", field, value=quoted(value))
    red, green, blue, white = _as_rgbw([color], channels)[0].tolist()
    return red, green, blue, white


def parse_colors(field: str, value: Any, channels: int) -> NDArray[np.uint8]:
    """Return a row of R, G, B and W for each colour of a list, or for a single one."""
    if _is_one_color(value) and (color := _channel_values(value, channels)):
        return _as_rgbw([color], channels)
    if isinstance(value, str) and len(value) <= MAX_LIGHTS * _LONGEST_TEXT:
        # A gap is refused in its place, or the colours behind it would move up.
        text = _GAP.sub("?", unicodedata.normalize("NFKC", value))
        value = _LIST_ITEM.findall(text)
    if not isinstance(value, list | tuple) or not 0 < len(value) <= MAX_LIGHTS:
        raise InvalidInputError("invalid_color_list", field, max=MAX_LIGHTS)
    colors: list[bytes] = []
    for item in value:
        if (color := _channel_values(item, channels)) is None:
            raise InvalidInputError(
                "invalid_color_in_list",
                field,
                value=quoted(item),
                position=len(colors) + 1,
            )
        colors.append(color)
    return _as_rgbw(colors, channels)


def _is_one_color(value: Any) -> bool:
    """Tell [255, 0, 0] from lists of hex digits, like ["000011", "000022", "000033"].

    Only zeros are read as a dark group each, which is what YAML makes of 000000.
    """
    if isinstance(value, list | tuple):
        return any(value) and not any(isinstance(each, str) for each in value[:4])
    return True


def _channel_values(value: Any, channels: int) -> bytes | None:
    """Return three or four channels. No bare number but 0 is a colour.

    YAML reads an unquoted 001100 as 576, so a guess would paint wrongly.
    """
    try:
        if isinstance(value, list | tuple):
            return _from_numbers(value)
        if isinstance(value, str):
            return _from_text(value, channels) if len(value) <= _LONGEST_TEXT else None
    except OverflowError, TypeError, ValueError:
        return None
    # What YAML makes of `off` and of `000000`.
    return _BLACK if isinstance(value, int) and value == 0 else None


def _from_numbers(values: Sequence[Any]) -> bytes | None:
    if len(values) not in (3, 4) or bool in map(type, values):
        return None
    return bytes([each if type(each) is int else round(float(each)) for each in values])


@lru_cache(maxsize=256)
def _from_text(typed: str, channels: int) -> bytes | None:
    text = unicodedata.normalize("NFKC", typed).strip().lower()
    if match := _HEX.fullmatch(text):
        # Without a white LED, a fourth pair is more likely some picker's opacity.
        if match[2] and channels != 4:
            return None
        return bytes.fromhex(match[1] + (match[2] or ""))
    if match := _SHORT_HEX.fullmatch(text):
        return bytes(int(digit * 2, 16) for digit in match[1])
    if match := _NUMBERS.fullmatch(text):
        return _from_numbers(match[1].replace(",", " ").split())
    name = re.sub(r"[ _-]", "", text)
    if (
        kelvin := int(match[1])
        if (match := _KELVIN.fullmatch(text))
        else _WHITES.get(name)
    ):
        return bytes(temperature_color(min(max(kelvin, MIN_KELVIN), MAX_KELVIN))[:3])
    return _BLACK if name == "off" else bytes(color_util.color_name_to_rgb(name))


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

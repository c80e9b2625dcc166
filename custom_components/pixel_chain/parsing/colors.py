"""Reads colours given as names, hex, numbers or temperatures."""

from collections.abc import Sequence
from contextlib import suppress
from enum import auto
from functools import lru_cache
from itertools import chain
import re
from typing import Any, Final, NamedTuple, cast

from homeassistant.util import color as color_util
import numpy as np
from numpy.typing import NDArray

from ..engine.chain.geometry import MAX_LIGHTS
from ..engine.chain.lights import Rgbw, clamp_kelvin
from ..messages import InvalidInputError, Refusal, quoted
from .color_text import GAP, SEPARATORS, split_colors

# Three or four channels, or a temperature in kelvin.
type _Color = bytes | int

_HEX: Final = re.compile(r"(?:#|0x)?([0-9a-f]{6}(?:[0-9a-f]{2})?)")
_ALL_HEX: Final = re.compile(r"(?:#?[0-9a-f]{6} )++")
_SHORT_HEX: Final = re.compile(r"#([0-9a-f]{3})")
_KELVIN: Final = re.compile(r"([0-9]{4})(?:k|kelvin)")
_BLACK: Final = bytes(3)
# Beside those of CSS. Assist knows the same whites, but its cool white is 4000 K.
_NAMES: Final[dict[str, _Color]] = {
    "off": _BLACK,
    **dict.fromkeys(("candlelight", "烛光"), 2000),
    **dict.fromkeys(("warmwhite", "softwhite", "暖白", "暖白光", "暖", "暖光"), 2700),
    **dict.fromkeys(("neutralwhite", "冷白", "冷白光", "冷", "冷光"), 4000),
    **dict.fromkeys(("coolwhite", "coldwhite", "daylight", "daylightwhite"), 6500),
    **dict.fromkeys(("日光", "正白", "正白光"), 6500),
}
# Keeps the place of a row that is no text, while the texts are cut up as one.
_OTHER: Final = "\N{OBJECT REPLACEMENT CHARACTER}"
_LONGEST_COLOR: Final = 80
_LONGEST_LIST: Final = 40 * MAX_LIGHTS


class _Refusal(Refusal):
    INVALID_COLOR = auto()
    INVALID_COLOR_LIST = auto()
    INVALID_COLOR_IN_LIST = auto()
    GAP_IN_COLORS = auto()
    COLOR_IN_FRACTIONS = auto()


@lru_cache(maxsize=64)
def temperature_color(kelvin: int) -> Rgbw:
    """Return the screen colour of a colour temperature."""
    red, green, blue = map(round, color_util.color_temperature_to_rgb(kelvin))
    return red, green, blue, 0


class ParsedColors(NamedTuple):
    """A row of R, G, B and W for each colour, and its temperature or 0."""

    rgbw: NDArray[np.uint8]
    kelvin: NDArray[np.uint16]


def parse_color(field: str, value: Any, channels: int) -> tuple[Rgbw, int]:
    """Return one colour for a light with this many channels, and its temperature."""
    is_short_text = isinstance(value, str) and len(value) <= _LONGEST_COLOR
    items = split_colors(value) if is_short_text else [value]
    if len(items) != 1 or (color := _read(items[0], channels)) is None:
        raise InvalidInputError(_Refusal.INVALID_COLOR, field, value=quoted(value))
    _refuse_fractions(field, items)
    rgbw, kelvin = _as_rows([color], channels)
    red, green, blue, white = rgbw[0].tolist()
    return (red, green, blue, white), kelvin.item()


def parse_colors(
    field: str, value: Any, channels: int, *, stated_limit: int = MAX_LIGHTS
) -> ParsedColors:
    """Return the colours of a list, of a text, or a single one.

    A caller that takes fewer than a chain does gives its limit, for the refusal.
    """
    items = _items(value)
    if not 0 < len(items) <= MAX_LIGHTS:
        raise InvalidInputError(_Refusal.INVALID_COLOR_LIST, field, max=stated_limit)
    colors: Sequence[_Color | None] = _read_alike(items) or [
        item if type(item) is bytes and 3 <= len(item) <= 4 else _read(item, channels)
        for item in items
    ]
    if None in colors:
        index = colors.index(None)
        item = items[index]
        key = _Refusal.GAP_IN_COLORS if item == GAP else _Refusal.INVALID_COLOR_IN_LIST
        raise InvalidInputError(key, field, value=quoted(item), position=index + 1)
    _refuse_fractions(field, items)
    return _as_rows(cast(list[_Color], colors), channels)


def _items(value: Any) -> Sequence[Any]:
    """Split a value into one item a colour. An invalid value gives no items."""
    if isinstance(value, str):
        return split_colors(value) if len(value) <= _LONGEST_LIST else []
    if not isinstance(value, list | tuple):
        return [value] if value == 0 else []
    # Texts in a list are never one colour's numbers: "000011" is a colour itself.
    if len(value) in (3, 4) and set(map(type, value)) <= {int, float}:
        return [value]
    return _split_rows(value) if len(value) <= MAX_LIGHTS else []


def _split_rows(rows: Sequence[Any]) -> Sequence[Any]:
    """Cut up a list's texts: a row in the editor may hold several colours, or none."""
    others = [row for row in rows if not isinstance(row, str)]
    if len(others) == len(rows):
        return rows
    lines = [row if isinstance(row, str) else _OTHER for row in rows]
    if sum(map(len, lines)) > _LONGEST_LIST:
        return rows
    items = split_colors("\n".join([line.strip(SEPARATORS) or GAP for line in lines]))
    while items and items[-1] == GAP:
        items.pop()
    if not others:
        return items
    others.reverse()
    return [others.pop() if item == _OTHER and others else item for item in items]


def _read_alike(items: Sequence[Any]) -> list[bytes]:
    """Read a list of only hex or only numbers in bulk. Other lists give []."""
    kinds = set(map(type, items))
    if kinds == {str} and _ALL_HEX.fullmatch(text := " ".join(items) + " "):
        data = np.frombuffer(bytes.fromhex(text.replace("#", "")), "V3")
        return list(data.tolist()) if len(data) == len(items) else []
    if not kinds <= {list, tuple} or (widths := set(map(len, items))) not in ({3}, {4}):
        return []
    numbers = list(chain.from_iterable(items))
    if not set(map(type, numbers)) <= {int, float}:
        return []
    with suppress(OverflowError):
        whole = np.rint(np.array(numbers, np.float64))
        if ((whole >= 0) & (whole <= 255)).all():
            return list(whole.astype(np.uint8).view(f"V{widths.pop()}").tolist())
    return []


def _read(item: Any, channels: int) -> _Color | None:
    """Return a colour, or None for anything else. No bare number but 0 is a colour.

    YAML reads an unquoted 001100 as 576, so a guess would paint wrongly.
    """
    try:
        if isinstance(item, str):
            return _from_word(item, channels) if len(item) <= _LONGEST_COLOR else None
        if isinstance(item, (list, tuple, bytes)):
            return _from_numbers(item)
    except OverflowError, TypeError, ValueError:
        return None
    # What YAML makes of `off` and of `000000`.
    return _BLACK if isinstance(item, int) and item == 0 else None


def _from_numbers(numbers: Sequence[Any]) -> bytes | None:
    if len(numbers) not in (3, 4) or bool in map(type, numbers):
        return None
    return bytes(
        [each if type(each) is int else round(float(each)) for each in numbers]
    )


@lru_cache(maxsize=256)
def _from_word(word: str, channels: int) -> _Color | None:
    if match := _HEX.fullmatch(word):
        color = bytes.fromhex(match[1])
        # Without a white LED, a fourth pair is more likely some picker's opacity.
        return color if len(color) in (3, channels) else None
    if match := _SHORT_HEX.fullmatch(word):
        return bytes(int(digit * 2, 16) for digit in match[1])
    name = re.sub(r"[ _-]", "", word).removesuffix("色")
    if match := _KELVIN.fullmatch(name):
        return clamp_kelvin(int(match[1]))
    return _NAMES.get(name) or bytes(color_util.color_name_to_rgb(name))


def _refuse_fractions(field: str, items: Sequence[Any]) -> None:
    """Refuse numbers on a scale from 0 to 1, which would come out nearly black.

    All colours are judged together, as the dark end of a blend has such numbers too.
    """
    if set(map(type, items)) <= {str, bytes}:
        return
    colors = (item for item in items if isinstance(item, (list, tuple, bytes)))
    in_fractions = False
    for number in filter(None, chain.from_iterable(colors)):
        if float(number) > 1:
            return
        # Anything less is black on either scale.
        in_fractions |= float(number) >= 1 / 255 and "." in str(number)
    if in_fractions:
        raise InvalidInputError(_Refusal.COLOR_IN_FRACTIONS, field)


def _as_rows(colors: Sequence[_Color], channels: int) -> ParsedColors:
    kelvin = np.zeros(len(colors), np.uint16)
    values: Sequence[Any] = colors
    if int in set(map(type, colors)):
        whites = {each for each in set(colors) if isinstance(each, int)}
        shown: dict[_Color, bytes] = {
            each: bytes(temperature_color(each)) for each in whites
        }
        kelvin[:] = [each if each in whites else 0 for each in colors]
        values = [shown.get(each, each) for each in colors]
    # NumPy pads each colour to four bytes.
    rgbw = np.array(values, "S4").view(np.uint8).reshape(-1, 4)
    if channels == 4:
        # As `light.turn_on` does: the white in an RGB colour moves to W.
        is_rgb = np.fromiter(map(len, values), np.uint8, len(values)) == 3
        split = rgbw[is_rgb].astype(np.float64)
        peak = split.max(axis=1, keepdims=True)
        split[:, 3] = split[:, :3].min(axis=1)
        split[:, :3] -= split[:, 3:]
        split *= peak / np.maximum(split.max(axis=1, keepdims=True), 1)
        rgbw[is_rgb] = np.rint(split)
    return ParsedColors(rgbw, kelvin)

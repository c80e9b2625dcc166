"""WLED's `paletteN.json`: stops along a gradient, which it samples to 16 colours."""

from collections.abc import Mapping
from enum import auto
from itertools import batched, pairwise
import json
import re
from typing import Final, NamedTuple

from ..engine.chips.chip import Rgb
from ..messages import InvalidInputError, Refusal, quoted

_SLOTS: Final = 16
_MOST_STOPS: Final = 18
_END: Final = 255
# WLED reads a fourth pair, for white, and drops it.
_HEX: Final = re.compile(r"#?([0-9a-f]{6})(?:[0-9a-f]{2})?", re.IGNORECASE)


class _Refusal(Refusal):
    INVALID_WLED_PALETTE = auto()
    INVALID_WLED_STOP = auto()


class _Stop(NamedTuple):
    position: int
    color: Rgb


def parse_wled_palette(field: str, document: object) -> list[Rgb]:
    """Return the colours that WLED makes of a palette's JSON, or of its mapping."""
    if isinstance(document, str):
        try:
            document = json.loads(document)
        except RecursionError, ValueError:
            document = None
    items = document.get("palette") if isinstance(document, Mapping) else None
    if not isinstance(items, list | tuple):
        items = []
    # A stop is `position, "rrggbb"` or `position, r, g, b`.
    width = 2 if str in map(type, items[1:2]) else 4
    if not 2 * width <= len(items) <= _MOST_STOPS * width:
        raise InvalidInputError(_Refusal.INVALID_WLED_PALETTE, field, max=_MOST_STOPS)
    stops: list[_Stop] = []
    for given in batched(items, width, strict=False):
        stop = _read_stop(given) if len(given) == width else None
        if stop is None or (stops and stop.position < stops[-1].position):
            raise InvalidInputError(
                _Refusal.INVALID_WLED_STOP,
                field,
                position=len(stops) + 1,
                value=quoted(list(given)),
            )
        stops.append(stop)
    return _sample(stops)


def _read_stop(given: tuple[object, ...]) -> _Stop | None:
    if isinstance(given[1], str) and (match := _HEX.fullmatch(given[1])):
        given = (given[0], *bytes.fromhex(match[1]), *given[2:])
    numbers = [each for each in given if type(each) is int and 0 <= each <= _END]
    if not len(numbers) == len(given) == 4:
        return None
    position, red, green, blue = numbers
    return _Stop(position, (red, green, blue))


def _sample(stops: list[_Stop]) -> list[Rgb]:
    # In WLED the gradient starts at 0, and ends at the first 255 or else in white.
    stops = [stops[0]._replace(position=0), *stops[1:], _Stop(_END, (255, 255, 255))]
    del stops[[stop.position for stop in stops].index(_END) + 1 :]
    colors = [stops[0].color] * _SLOTS
    free = 0
    for start, end in pairwise(stops):
        first, last = start.position // _SLOTS, end.position // _SLOTS
        # While there is room, each stretch gets slots of its own, however narrow it is.
        if len(stops) < _SLOTS and first < free < _SLOTS:
            first, last = free, max(free, last)
        colors[first : last + 1] = _blend(start.color, end.color, last - first + 1)
        free = last + 1
    return colors


def _blend(start: Rgb, end: Rgb, count: int) -> list[Rgb]:
    # In steps of 1/65,536, cut off as WLED's integers are.
    red, green, blue = (
        [
            low + (step * int((high - low) * 65536 / max(count - 1, 1)) >> 16)
            for step in range(count)
        ]
        for low, high in zip(start, end, strict=True)
    )
    return list(zip(red, green, blue, strict=True))

"""WLED's `ledmap.json`, with each cell's LED, and its `2d-gaps.json`."""

from contextlib import suppress
import json
import re
from typing import Any, Final

import numpy as np

from ...engine.chain.geometry import MAX_LIGHTS
from ...engine.chain.lights import Index
from ...engine.chain.maps import LIT_LED, NO_LED, Gaps, LedMap, MapFile
from ...messages import quoted
from .faults import (
    CHUNK,
    MapError,
    check_cell_count,
    check_marks,
    invalid_item,
    refused,
)

# What WLED makes of -1, and what some generators therefore write.
_HOLE_IN_16_BITS: Final = 0xFFFF
# Of brackets, quotes and slashes: room for a row, a comment and quotes for each LED.
_MOST_MARKS: Final = 8 * MAX_LIGHTS
# Both patterns match a string first, so that nothing is taken out of one. They match
# all the rest too, in pieces, as the event loop can only run between two matches.
# Possessive repeats spare the matcher a way back for each character.
_STRING: Final = rf'"(?:[^"\\]{{1,16}}+|\\.){{0,{CHUNK}}}+"?'
_COMMENT: Final = re.compile(
    rf'({_STRING}|[^"/]{{1,{CHUNK}}})|//[^\r\n]*'
    rf"|/\*(?:[^*]++|\*(?!/)){{0,{CHUNK}}}+(?:\*/)?",
    re.DOTALL,
)
_TRAILING_COMMA: Final = re.compile(
    rf'({_STRING}|(?:[^",]{{1,999}}+|,(?!\s{{0,999}}+[\]}}])){{1,999}}+)|,', re.DOTALL
)
_PLAIN_PUNCTUATION: Final = dict(zip("“”，：−–\xa0", '"",:-- ', strict=True))


def read_wled_map(text: str) -> MapFile:
    """Read a ledmap or a gaps file. A bare list of -1, 0 and 1 is the gaps."""
    document = _load_json(text)
    fields = document if isinstance(document, dict) else {"map": document}
    if not isinstance(items := fields.get("map"), list):
        raise refused(MapError.MAP_UNKNOWN)
    width, height = (_side(fields.get(name)) for name in ("width", "height"))
    if _is_rows(items):
        width = width or len(items[0])
        items = [item for row in items for item in row]
    check_cell_count(max(len(items), width, height, width * height))
    leds = np.fromiter((_led(at, item) for at, item in enumerate(items, 1)), np.intp)
    if isinstance(document, list) and leds.max(initial=0) == LIT_LED:
        return Gaps(leds)
    if height and not width:
        width = -(-len(leds) // height)
    if height and len(leds) > width * height:
        raise refused(MapError.MAP_INVALID_SIZE)
    return _led_map(leds, width, max(len(leds), width * height))


def _load_json(text: str) -> Any:
    """Read JSON, with the comments and trailing commas that people leave."""
    with suppress(RecursionError, ValueError):
        return _parse_lenient(text)
    for typed, plain in _PLAIN_PUNCTUATION.items():
        text = text.replace(typed, plain)
    try:
        return _parse_lenient(text)
    except (RecursionError, ValueError) as error:
        line = error.lineno if isinstance(error, json.JSONDecodeError) else 1
    raise refused(MapError.MAP_DAMAGED, line=line)


def _parse_lenient(text: str) -> Any:
    check_marks(text, '[{"/', _MOST_MARKS)
    check_cell_count(text.count(",") - _MOST_MARKS)
    text = _TRAILING_COMMA.sub(_keep_or_blank, _COMMENT.sub(_keep_or_blank, text))
    return json.loads(text, parse_int=_number, parse_float=_number)


def _number(text: str) -> float:
    """Read a number. A call into Python for each lets the event loop run."""
    return int(text) if len(text) < 10 and text.lstrip("-").isdigit() else float(text)


def _keep_or_blank(match: re.Match[str]) -> str:
    return match[1] or "\n" * match[0].count("\n")


def _is_rows(items: list[Any]) -> bool:
    return bool(items) and all(
        isinstance(row, list) and len(row) == len(items[0]) for row in items
    )


def _whole(value: Any) -> int | None:
    if isinstance(value, str) and re.fullmatch(r"\s*-?\d{1,9}\s*", value):
        return int(value)
    if type(value) is int or (type(value) is float and value.is_integer()):
        return int(value)
    return None


def _side(value: Any) -> int:
    side = 0 if value is None else _whole(value)
    if side is None or side < 0:
        raise refused(MapError.MAP_INVALID_SIZE)
    return side


def _led(position: int, item: Any) -> int:
    led = _whole(item)
    if led in {NO_LED, _HOLE_IN_16_BITS}:
        return NO_LED
    if led is None or not 0 <= led < MAX_LIGHTS:
        raise invalid_item(position, quoted(item))
    return led


def _led_map(by_cell: Index, width: int, cell_count: int) -> LedMap:
    cells = np.flatnonzero(by_cell != NO_LED)
    if not len(cells):
        raise refused(MapError.MAP_EMPTY)
    leds = by_cell[cells]
    if (named := np.bincount(leds)).max() > 1:
        twice = int(leds[named[leds] > 1][0])
        first, second = cells[leds == twice][:2] + 1
        raise refused(MapError.MAP_LED_TWICE, led=twice, first=first, second=second)
    # As in WLED, a cell past the list's end shows the LED of its own number.
    rest = np.setdiff1d(np.arange(len(by_cell), min(cell_count, MAX_LIGHTS)), leds)
    return LedMap(np.append(leds, rest), np.append(cells, rest), cell_count, width)

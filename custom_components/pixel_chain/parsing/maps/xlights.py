"""An xLights custom model: a grid in which LEDs are counted from 1."""

from collections.abc import Iterator, Mapping
import re
from typing import Final
from xml.parsers import expat

import numpy as np

from ...engine.chain.geometry import MAX_LIGHTS
from ...engine.chain.lights import Index
from ...engine.chain.maps import LedMap
from ...messages import quoted
from .faults import (
    CHUNK,
    MapError,
    check_cell_count,
    check_marks,
    invalid_item,
    refused,
)

# An LED, its row and its column.
type _Node = tuple[int, int, int]

# Of tags and attributes. A model with hundreds of submodels has a few thousand.
_MOST_MARKS: Final = 30_000
_CELL: Final = re.compile(r"([^,;]{0,99})([,;]?)")
_ITEM: Final = re.compile(r"([^;]{0,99});?")


def read_xmodel(text: str) -> LedMap:
    """Read an exported model. An LED that fills several cells gets the middle one."""
    model = _custom_model(text)
    grid = _one_layer(model)
    compressed = model.get("CustomModelCompressed", "").strip()
    nodes = _listed_nodes(compressed) if compressed else _drawn_nodes(grid)
    leds, y, x = np.fromiter(nodes, np.dtype((np.intp, 3))).T
    if not len(leds):
        raise refused(MapError.MAP_EMPTY)
    # As in xLights, the data gives the size, whatever the model says of it.
    rows = grid.split(";")
    commas = max(row.count(",") for row in rows)
    width = max(commas, int(x.max())) + 1
    height = max(len(rows), int(y.max()) + 1)
    check_cell_count(width * height)
    kept = _middles(leds, y, x)
    return LedMap(leds[kept] - 1, y[kept] * width + x[kept], width * height, width)


def _custom_model(text: str) -> Mapping[str, str]:
    check_marks(text, "<=", _MOST_MARKS)
    # With no DOCTYPE there are no entities, which could swell it or name a file.
    if "<!DOCTYPE" in text:
        raise refused(MapError.MAP_HAS_DOCTYPE)
    open_tags: list[str] = []
    elements: list[tuple[int, str, dict[str, str]]] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        elements.append((len(open_tags), tag, attributes))
        open_tags.append(tag)

    # ElementTree would copy a namespace into each name, however long it is.
    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_tags.pop()
    try:
        for at in range(0, len(text), CHUNK):
            parser.Parse(text[at : at + CHUNK], at + CHUNK >= len(text))
    except expat.ExpatError as error:
        raise refused(MapError.MAP_DAMAGED, line=error.lineno) from None
    if not (root := elements[0][1]).endswith(("model", "models")):
        raise refused(MapError.MAP_UNKNOWN)
    customs = [
        attributes
        for depth, tag, attributes in elements
        if depth == (1 if root == "models" else 0)
        and (tag == "custommodel" or attributes.get("DisplayAs") == "Custom")
    ]
    if len(customs) != 1:
        raise refused(MapError.MAP_NOT_CUSTOM)
    return customs[0]


def _one_layer(model: Mapping[str, str]) -> str:
    grid = model.get("CustomModel", "")
    if "|" in grid:
        raise refused(MapError.MAP_NOT_FLAT)
    check_cell_count(grid.count(",") + grid.count(";"))
    return grid


def _number(text: str) -> int | None:
    digits = text.strip()
    return int(digits) if digits.isdecimal() and len(digits) < 10 else None


def _drawn_nodes(grid: str) -> Iterator[_Node]:
    row = column = 0
    for position, match in enumerate(_CELL.finditer(grid), 1):
        cell, end = match.groups()
        led = _number(cell.strip() or "0")
        if led is None or led > MAX_LIGHTS or not (end or match.end() == len(grid)):
            raise invalid_item(position, quoted(cell))
        if led:
            yield led, row, column
        row, column = (row + 1, 0) if end == ";" else (row, column + 1)


def _listed_nodes(compressed: str) -> Iterator[_Node]:
    check_cell_count(compressed.count(";"))
    items = (match[1] for match in _ITEM.finditer(compressed))
    for position, item in enumerate(filter(str.strip, items), 1):
        match [_number(part) for part in item.split(",")]:
            case [int(led), int(row), int(column), *layer] if (
                0 < led <= MAX_LIGHTS and len(layer) <= 1 and None not in layer
            ):
                if any(layer):
                    raise refused(MapError.MAP_NOT_FLAT)
                yield led, row, column
            case _:
                raise invalid_item(position, quoted(item))


def _middles(leds: Index, y: Index, x: Index) -> Index:
    """Return, for each LED, the first of its nodes that is nearest to their mean."""
    counts = np.bincount(leds)[leds]
    distances = np.zeros(len(leds))
    for places in (y, x):
        distances += (places - np.bincount(leds, places)[leds] / counts) ** 2
    order: Index = np.lexsort((distances, leds))
    return order[np.flatnonzero(np.diff(leds[order], prepend=0))]

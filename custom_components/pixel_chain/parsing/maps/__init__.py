"""Uploaded maps, told apart by their content. Read them outside the event loop."""

import json
import re
from typing import Final

from ...engine.chain.maps import MapFile
from .faults import MapError, refused
from .wled import read_wled_map
from .xlights import read_xmodel

MAX_FILE_BYTES: Final = 8_000_000

_PADDING: Final = " \t\r\n\xa0\u3000\0\ufeff"
# The code fence around a map that was copied from a forum or a chat.
_FENCE: Final = re.compile(r"```\w{0,20}")


def parse_map_file(data: bytes) -> MapFile:
    """Read a WLED `ledmap.json` or `2d-gaps.json`, or an xLights `.xmodel`."""
    if len(data) > MAX_FILE_BYTES:
        raise refused(MapError.MAP_FILE_TOO_LARGE, max=MAX_FILE_BYTES // 1_000_000)
    # Only a name is ever outside ASCII, so an old code page does no harm.
    text = data.decode(json.detect_encoding(data), "replace").strip(_PADDING)
    if fence := _FENCE.match(text):
        text = text[fence.end() :]
    text = text.removesuffix("```").strip()
    if text.startswith("<"):
        return read_xmodel(text)
    if text.startswith(("{", "[", "/")):
        return read_wled_map(text)
    raise refused(MapError.MAP_UNKNOWN)

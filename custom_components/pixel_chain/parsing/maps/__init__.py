"""Uploaded maps, told apart by their content. Reading one takes a while."""

import codecs
from functools import partial
from io import BytesIO
import json
import re
from typing import Final

from ...engine.chain.maps import MapFile
from .faults import CHUNK, MapError, refused
from .wled import read_wled_map
from .xlights import read_xmodel

MAX_FILE_BYTES: Final = 8_000_000

# Before what was copied from a forum or a chat.
_FENCE: Final = re.compile(r"```\w{0,20}")


def parse_map_file(data: bytes) -> MapFile:
    """Read a WLED `ledmap.json` or `2d-gaps.json`, or an xLights `.xmodel`."""
    if len(data) > MAX_FILE_BYTES:
        raise refused(MapError.MAP_FILE_TOO_LARGE, max=MAX_FILE_BYTES // 1_000_000)
    chunks = iter(partial(BytesIO(data).read, CHUNK), b"")
    # Only a name is ever outside ASCII, so an old code page does no harm.
    decoded = codecs.iterdecode(chunks, json.detect_encoding(data), "replace")
    text = "".join(each.replace("\0", "").replace("\ufeff", "") for each in decoded)
    if fence := _FENCE.match(text := text.strip()):
        text = text[fence.end() :]
    text = text.removesuffix("```").strip()
    if text.startswith("<"):
        return read_xmodel(text)
    if text.startswith(("{", "[", "/")):
        return read_wled_map(text)
    raise refused(MapError.MAP_UNKNOWN)

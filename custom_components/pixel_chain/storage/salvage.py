"""Reads the intact items of a stored file that is no longer valid JSON.

Stored files are indented by two spaces a level, so the lines tell where each item
starts even if a quote or a bracket before it is damaged.
"""

from contextlib import suppress
import json
import re
from typing import Any, Final

# The envelope holds `data`, which holds lists and objects of items.
_ITEM_DEPTH: Final = 3
_KEY: Final = re.compile(r'"([^"\n]*)": ')
_NAME: Final = re.compile(r'"name": "([^"\n]*)"')
_NOT_TEXT: Final = "\N{REPLACEMENT CHARACTER}"


def salvage(content: bytes) -> Any:
    """Return the file's values. A damaged item becomes an object with only its name."""
    return _value(content.decode(errors="replace"), 0)


def _value(text: str, depth: int) -> Any:
    if depth < _ITEM_DEPTH:
        _, *members = re.split(rf"\n {{{2 * depth + 2}}}(?=[^\s\]}}])", text)
        if members and text.startswith("["):
            return [_value(each, depth + 1) for each in members]
        if members:
            return {
                key[1]: _value(each[key.end() :], depth + 1)
                for each in members
                if (key := _KEY.match(each))
            }
    with suppress(ValueError, RecursionError):
        value, end = json.JSONDecoder().raw_decode(text)
        if _NOT_TEXT not in text and not text[end:].strip(" \n,]}"):
            return value
    return {"name": name[1] if (name := _NAME.search(text)) else "?"}

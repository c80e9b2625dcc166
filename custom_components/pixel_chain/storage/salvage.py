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
# How a key, a text or an object starts. A damaged indentation looks like none.
_MEMBER: Final = r'"[^"\s][^"\n]*"[:,\n]|\{\n'
_KEY: Final = re.compile(r'"([^"\n]*)": ')
_NAME: Final = re.compile(r'"name": "([^"\n]*)"')
_NOT_TEXT: Final = "\N{REPLACEMENT CHARACTER}"


def salvage(content: bytes) -> Any:
    """Return the file's values. A damaged item becomes an object with only its name."""
    return _value(content.decode(errors="replace"), 0)


def _value(text: str, depth: int) -> Any:
    if depth < _ITEM_DEPTH:
        _, *members = re.split(rf"\n {{{2 * depth + 2}}}(?={_MEMBER})", text)
        keyed = [(key, each) for each in members if (key := _KEY.match(each))]
        if keyed and not text.startswith("["):
            return {key[1]: _value(each[key.end() :], depth + 1) for key, each in keyed}
        if members:
            return [_value(each, depth + 1) for each in members]
    with suppress(ValueError, RecursionError):
        value, end = json.JSONDecoder().raw_decode(text)
        # Damage can end a value early: within its line, or on a deeper one.
        ends_line = text[end : end + 1] in {"", ",", "\n"}
        last_line = text[:end].rpartition("\n")[2]
        is_whole = ends_line and not last_line.startswith(" " * (2 * depth + 1))
        if is_whole and _NOT_TEXT not in text[:end]:
            return value
    return {"name": name[1] if (name := _NAME.search(text)) else "?"}

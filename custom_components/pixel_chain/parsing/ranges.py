"""Reads and writes ranges of groups, such as `1-22, 47 – 26; 51..72`."""

from collections.abc import Iterable
from enum import auto
import re
from typing import Any, Final
import unicodedata

import numpy as np

from ..engine.caching import cached
from ..engine.chain.plan import Range
from ..messages import InvalidInputError, Refusal, quoted

MAX_RANGES: Final = 2048

_LONGEST_TEXT: Final = 32 * MAX_RANGES
_DASH: Final = re.compile(
    r" ?(?:[-~:\u2010-\u2015\u2212\u301c\u30fc]+|\.{2,}|to|through|到|至) ?",
    re.IGNORECASE,
)
_BETWEEN: Final = re.compile(r"(?:[,;、。&和\s()\[\]\"']|\band\b)+", re.IGNORECASE)
_GROUPED_DIGITS: Final = re.compile(r"(?<!\d)([1-9]\d?),(\d{3})(?!\d)")
_RANGE: Final = re.compile(r"(\d{1,9})(?:-(\d{1,9}))?")


class _Refusal(Refusal):
    INVALID_RANGE = auto()
    RANGES_EXPECTED = auto()
    AMBIGUOUS_COMMA = auto()
    RANGE_OUTSIDE_THE_CHAIN = auto()
    TOO_MANY_RANGES = auto()
    RANGES_OVERLAP = auto()


def parse_ranges(field: str, text: str, length: int) -> tuple[Range, ...]:
    """Read the ranges in a text, for a chain of this length. A blank gives ()."""
    too_many = InvalidInputError(_Refusal.TOO_MANY_RANGES, field, max=MAX_RANGES)
    # NFKC makes some letters eighteen times as long.
    if (
        len(text) > _LONGEST_TEXT
        or len(unicodedata.normalize("NFKC", text)) > _LONGEST_TEXT
    ):
        raise too_many
    if len(items := _items(text)) > MAX_RANGES:
        raise too_many
    _check_commas(field, text, length)
    ranges = []
    for position, item in enumerate(items, 1):
        error = _Refusal.INVALID_RANGE
        if match := _RANGE.fullmatch(item):
            found = Range(int(match[1]), int(match[2] or match[1]))
            if min(found) >= 1 and max(found) <= length:
                ranges.append(found)
                continue
            error = _Refusal.RANGE_OUTSIDE_THE_CHAIN
        raise InvalidInputError(
            error, field, position=position, value=quoted(item), max=length
        )
    return tuple(ranges)


def parse_separate_ranges(field: str, text: str, length: int) -> tuple[Range, ...]:
    """Read ranges as `parse_ranges` does, and refuse any overlap."""
    ranges, taken = parse_ranges(field, text, length), np.zeros(length, np.bool_)
    for position, each in enumerate(ranges, 1):
        lights = each.lights(length)
        if len(twice := lights[taken[lights]]):
            raise InvalidInputError(
                _Refusal.RANGES_OVERLAP,
                field,
                position=position,
                value=quoted(str(each)),
                group=twice[0] + 1,
            )
        taken[lights] = True
    return ranges


def read_ranges(field: str, value: Any, length: int) -> tuple[Range, ...]:
    """Read an action's field: at least one range, and no overlap."""
    # YAML and templates turn "9" into a number, and "1, 5" into a list.
    text = str(value) if isinstance(value, str | int | list | tuple) else ""
    if not (ranges := parse_separate_ranges(field, text, length)):
        raise InvalidInputError(_Refusal.RANGES_EXPECTED, field)
    return ranges


# An action reads the same text for each of its targets.
@cached(megabytes=1)
def _items(text: str) -> list[str]:
    return list(filter(None, _BETWEEN.split(_DASH.sub("-", _plain(text)))))


def _check_commas(field: str, text: str, length: int) -> None:
    """Refuse `1,200` on a chain that is long enough for both of its meanings."""
    for match in _GROUPED_DIGITS.finditer(text):
        if (number := int(match[1] + match[2])) <= length:
            raise InvalidInputError(
                _Refusal.AMBIGUOUS_COMMA,
                field,
                position=len(_items(text[: match.end(1)])),
                value=match[0],
                one=number,
                two=f"{match[1]}, {match[2]}",
            )


def _plain(text: str) -> str:
    """Drop full-width forms, invisible marks, runs of spaces and a full stop."""
    seen = "".join(
        letter
        for letter in unicodedata.normalize("NFKC", text)
        if unicodedata.category(letter) != "Cf"
    )
    return " ".join(seen.split()).removesuffix(".")


def write_ranges(ranges: Iterable[Range]) -> str:
    """Return ranges as they are stored and shown."""
    return ", ".join(map(str, ranges))

"""Reads a value's and a clock's own fields, for their actions and for picture data."""

from collections.abc import Mapping
from typing import Any, Final

from ..engine.effects.displays import Clock, Value
from ..engine.effects.displays.values import CLOCK_HOURS, CLOCK_STYLES
from ..engine.effects.inputs import ClockSource, WordsSource
from .gauges import ATTR_ATTRIBUTE, ATTR_SOURCE, ATTR_STYLE, read_optional, read_source
from .text import read_text
from .values import check_choice, check_keys, check_name

ATTR_FONT: Final = "font"
ATTR_HOURS: Final = "hours"
ATTR_LABEL: Final = "label"
VALUE_FIELDS: Final = (ATTR_SOURCE, ATTR_ATTRIBUTE, ATTR_LABEL, ATTR_FONT)
CLOCK_FIELDS: Final = (ATTR_STYLE, ATTR_HOURS, ATTR_FONT)


def _read_hours(field: str, value: Any) -> int:
    typed = f"{value:g}" if value in CLOCK_HOURS else value
    return int(check_choice(field, typed, list(map(str, CLOCK_HOURS))))


def _read_style(field: str, value: Any) -> str:
    return check_choice(field, value, CLOCK_STYLES)


def _read_font(field: str, value: Any) -> str:
    """Return a path as it was typed, since a tidied text may name another file."""
    text = read_text(field, value)
    return str(value).strip() if isinstance(value, str) else text


def read_value(path: str, fields: Mapping[str, Any]) -> Value:
    """Read the `VALUE_FIELDS`. A refusal names its field after `path`, if given."""
    check_keys(path, fields, VALUE_FIELDS)
    source = WordsSource(
        read_source(path, fields),
        read_optional(path, fields, ATTR_ATTRIBUTE, check_name),
        read_optional(path, fields, ATTR_LABEL, read_text),
        read_optional(path, fields, ATTR_FONT, _read_font),
    )
    return Value(source=source)


def read_clock(path: str, fields: Mapping[str, Any]) -> Clock:
    """Read the `CLOCK_FIELDS`. A refusal names its field after `path`, if given."""
    check_keys(path, fields, CLOCK_FIELDS)
    source = ClockSource(
        read_optional(path, fields, ATTR_STYLE, _read_style) or CLOCK_STYLES[0],
        read_optional(path, fields, ATTR_HOURS, _read_hours),
        read_optional(path, fields, ATTR_FONT, _read_font),
    )
    return Clock(source=source)

"""Reads a gauge's fields, for its action and for a picture's data."""

from collections.abc import Callable, Mapping
from enum import auto
from typing import Any, Final

from homeassistant.core import valid_entity_id

from ..engine.effects.displays.gauge import (
    MAX_THRESHOLDS,
    MAX_VALUE,
    Gauge,
    Style,
    Threshold,
)
from ..engine.effects.inputs import NumberSource
from ..messages import InvalidInputError, Refusal, quoted
from .looks import ATTR_COLOR, read_rgb
from .values import Limits, check_choice, check_flag, check_keys, check_name

ATTR_ATTRIBUTE: Final = "attribute"
ATTR_MAX: Final = "max"
ATTR_MIN: Final = "min"
ATTR_SOURCE: Final = "source"
ATTR_STYLE: Final = "style"
ATTR_THRESHOLDS: Final = "thresholds"
ATTR_UNKNOWN_COLOR: Final = "unknown_color"
ATTR_VALUE: Final = "value"
ATTR_ZONES: Final = "zones"
GAUGE_FIELDS: Final = (
    ATTR_SOURCE,
    ATTR_ATTRIBUTE,
    ATTR_MIN,
    ATTR_MAX,
    ATTR_STYLE,
    ATTR_THRESHOLDS,
    ATTR_ZONES,
    ATTR_UNKNOWN_COLOR,
)

_VALUES: Final = Limits(-MAX_VALUE, MAX_VALUE)


class _Refusal(Refusal):
    EMPTY_RANGE = auto()
    INVALID_GAUGE_SOURCE = auto()
    INVALID_THRESHOLDS = auto()


def _field(path: str, name: str) -> str:
    return f"{path}.{name}" if path else name


def read_optional[T](
    path: str, fields: Mapping[str, Any], name: str, read: Callable[[str, Any], T]
) -> T | None:
    """Read a field if it is given. A refusal names the field after `path`."""
    value = fields.get(name)
    return None if value is None else read(_field(path, name), value)


def read_source(path: str, fields: Mapping[str, Any]) -> str:
    """Return the ID of the entity in `source`, which need not exist yet."""
    value = fields.get(ATTR_SOURCE)
    entity_id = value.strip().lower() if isinstance(value, str) else ""
    if not valid_entity_id(entity_id):
        raise InvalidInputError(
            _Refusal.INVALID_GAUGE_SOURCE,
            _field(path, ATTR_SOURCE),
            value=quoted(value),
        )
    return entity_id


def read_gauge(path: str, fields: Mapping[str, Any]) -> Gauge:
    """Read the `GAUGE_FIELDS`. A refusal names its field after `path`, if given."""
    check_keys(path, fields, GAUGE_FIELDS)
    entity_id = read_source(path, fields)
    low = read_optional(path, fields, ATTR_MIN, _VALUES.number)
    high = read_optional(path, fields, ATTR_MAX, _VALUES.number)
    check_ends(_field(path, ATTR_MAX), low, high)
    style = fields.get(ATTR_STYLE, Style.BAR)
    return Gauge(
        NumberSource(
            entity_id, read_optional(path, fields, ATTR_ATTRIBUTE, check_name)
        ),
        low,
        high,
        Style(check_choice(_field(path, ATTR_STYLE), style, list(Style))),
        read_optional(path, fields, ATTR_THRESHOLDS, _read_thresholds) or (),
        bool(read_optional(path, fields, ATTR_ZONES, check_flag)),
        read_optional(path, fields, ATTR_UNKNOWN_COLOR, read_rgb),
    )


def check_ends(field: str, empty: float | None, full: float | None) -> None:
    """Refuse a gauge that is empty and full at the same value."""
    if full is not None and empty == full:
        raise InvalidInputError(_Refusal.EMPTY_RANGE, field)


def _read_thresholds(field: str, rows: Any) -> tuple[Threshold, ...]:
    if (
        not isinstance(rows, list | tuple)
        or len(rows) > MAX_THRESHOLDS
        or any(
            not isinstance(row, dict) or row.keys() != {ATTR_VALUE, ATTR_COLOR}
            for row in rows
        )
    ):
        raise InvalidInputError(_Refusal.INVALID_THRESHOLDS, field, max=MAX_THRESHOLDS)
    colors = {
        _VALUES.number(f"{field}[{number}].{ATTR_VALUE}", row[ATTR_VALUE]): read_rgb(
            f"{field}[{number}].{ATTR_COLOR}", row[ATTR_COLOR]
        )
        for number, row in enumerate(rows, 1)
    }
    return tuple(Threshold(each, colors[each] or (0, 0, 0)) for each in sorted(colors))

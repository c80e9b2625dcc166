"""The displays that picture data describes with their actions' fields."""

from collections.abc import Callable, Mapping
from typing import Any, Final

from ..engine.effects.displays import Clock, Display, Gauge, Value
from .gauges import read_gauge
from .value_fields import read_clock, read_value

# By the effect's name. Each takes the path for its errors, and the fields.
READERS: Final[Mapping[str, Callable[[str, Mapping[str, Any]], Display]]] = {
    Gauge.effect: read_gauge,
    Value.effect: read_value,
    Clock.effect: read_clock,
}

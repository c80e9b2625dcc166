"""The displays that picture data describes with their actions' fields."""

from collections.abc import Callable, Mapping
from typing import Any, Final

from ..engine.effects.displays import Display, Gauge
from .gauges import read_gauge

# By the effect's name. Each takes the path for its errors, and the fields.
READERS: Final[Mapping[str, Callable[[str, Mapping[str, Any]], Display]]] = {
    Gauge.effect: read_gauge,
}

"""The displays that picture data describes with their actions' fields."""

from collections.abc import Callable, Mapping
from typing import Any, Final

from ..engine.chain.library import Library
from ..engine.effects.displays import Clock, Display, Gauge, Value
from ..engine.formulas.display import NAME_KEY, Formula
from .gauges import read_gauge
from .looks import ATTR_FORMULA, check_formula, formula_in, formula_named
from .value_fields import read_clock, read_value
from .values import check_name

# By the effect's name. Each takes the path for its errors, and the fields.
READERS: Final[Mapping[str, Callable[[str, Mapping[str, Any]], Display]]] = {
    Gauge.effect: read_gauge,
    Value.effect: read_value,
    Clock.effect: read_clock,
}


def with_formula_text(
    path: str, data: Mapping[str, Any], library: Library
) -> Mapping[str, Any]:
    """Return data that gives a formula as `play` takes it, as `write_picture` would."""
    if "groups" in data and formula_named(data.get("effect")) is None:
        return data
    if (formula := formula_in(data, library, f"{path}.")) is None:
        return data
    return {**data, **formula.pack(), "effect": formula.effect}


def read_packed_formula(
    path: str, fields: Mapping[str, Any], library: Library
) -> Formula:
    """Read a picture's formula. It loses a name that means another one here."""
    text = check_formula(f"{path}.{ATTR_FORMULA}", fields[ATTR_FORMULA])
    if NAME_KEY not in fields:
        return Formula(text)
    name = check_name(f"{path}.{NAME_KEY}", fields[NAME_KEY])
    saved = library.formula(name) or Formula(text, name)
    return saved if saved.text == text else Formula(text)

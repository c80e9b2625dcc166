"""Checks of what users type, in actions and forms alike.

A schema's own errors are not translated, so schemas let values through and
these functions judge them.
"""

from collections.abc import Collection
from contextlib import suppress
from datetime import date, timedelta
from enum import auto
from typing import Any, NamedTuple
import unicodedata

from homeassistant.helpers import config_validation as cv
import voluptuous as vol

from ..const import MAX_NAME_LENGTH
from ..messages import InvalidInputError, Refusal, quoted


class _Refusal(Refusal):
    NUMBER_OUT_OF_RANGE = auto()
    WHOLE_NUMBER_OUT_OF_RANGE = auto()
    INVALID_NAME = auto()
    MISSING_CHOICE = auto()
    UNKNOWN_CHOICE = auto()
    UNKNOWN_KEY = auto()


class Limits(NamedTuple):
    """The range of a number, with both ends allowed."""

    min: float
    max: float

    def number(self, field: str, value: Any) -> float:
        """Return a number in this range, which may be given as text."""
        if (number := self._read(value)) is None:
            raise InvalidInputError(
                _Refusal.NUMBER_OUT_OF_RANGE, field, **self._asdict()
            )
        return number

    def whole(self, field: str, value: Any) -> int:
        """Return a whole number in this range, which may be given as text."""
        if (number := self._read(value)) is None or not number.is_integer():
            raise InvalidInputError(
                _Refusal.WHOLE_NUMBER_OUT_OF_RANGE, field, **self._asdict()
            )
        return int(number)

    def seconds(self, field: str, value: Any) -> float:
        """Return a time in this range, which may also be given as a `delay` is."""
        if isinstance(value, dict | timedelta) or (
            isinstance(value, str) and ":" in value
        ):
            with suppress(vol.Invalid, OverflowError, ValueError):
                value = cv.time_period(value).total_seconds()
        return self.number(field, value)

    def _read(self, value: Any) -> float | None:
        if isinstance(value, bool) or not isinstance(value, int | float | str):
            return None
        try:
            number = float(value)
        except OverflowError, ValueError:
            return None
        # NaN fails this comparison too.
        return number if self.min <= number <= self.max else None


def check_name(field: str, value: Any) -> str:
    """Return a name for a chain, segment or picture: one line, in any script."""
    # YAML and templates turn a name like 2027 into a number, or into a date.
    if type(value) is date or (type(value) is int and abs(value) < 10**MAX_NAME_LENGTH):
        value = str(value)
    name = value.strip() if isinstance(value, str) else ""
    if not 0 < len(name) <= MAX_NAME_LENGTH or any(
        unicodedata.category(letter) in {"Cc", "Cs", "Zl", "Zp"} for letter in name
    ):
        raise InvalidInputError(_Refusal.INVALID_NAME, field, max=MAX_NAME_LENGTH)
    return name


def check_flag(field: str, value: Any) -> bool:
    """Return a yes or a no, in any of the ways that Home Assistant takes one."""
    try:
        return cv.boolean(value)
    except vol.Invalid:
        return check_choice(field, value, ("true", "false")) == "true"


def check_keys(field: str, value: Collection[Any], known: Collection[str]) -> None:
    """Refuse a mapping with a key that is not known."""
    for key in value:
        if key not in known:
            raise InvalidInputError(
                _Refusal.UNKNOWN_KEY, field, value=quoted(key), choices=", ".join(known)
            )


def as_typed(value: Any) -> Any:
    """Return what the editor's `choose` selector holds, as if it had been typed."""
    if not isinstance(value, dict) or "active_choice" not in value:
        return value
    choice = str(value["active_choice"])
    rows = value.get(choice) or None
    if choice == "picked" and isinstance(rows, list):
        return [row.get("color") if isinstance(row, dict) else row for row in rows]
    return rows


def as_choice(text: str) -> str:
    """Return a displayed name, such as `Lava Lamp`, as its key."""
    if len(text) > MAX_NAME_LENGTH:
        return text
    return "_".join(text.casefold().replace("-", " ").split())


def check_choice(field: str, value: Any, choices: Collection[str]) -> str:
    """Return one of the choices, which may be written as it is displayed."""
    if isinstance(value, str) and (choice := as_choice(value)) in choices:
        return choice
    listed = ", ".join(choices)
    if value is None:
        raise InvalidInputError(_Refusal.MISSING_CHOICE, field, choices=listed)
    raise InvalidInputError(
        _Refusal.UNKNOWN_CHOICE, field, value=quoted(value), choices=listed
    )

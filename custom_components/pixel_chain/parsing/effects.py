"""Checks an effect's name against the effects that a light can show."""

from collections.abc import Collection
from enum import auto
from typing import Any

from ..engine.effects import CATALOG
from ..messages import InvalidInputError, Refusal
from .values import as_choice, check_choice


class _Refusal(Refusal):
    EFFECT_NEEDS_PANEL = auto()
    NOTHING_TO_DISPLAY = auto()


def check_effect_choice(field: str, value: Any, choices: Collection[str]) -> str:
    """Return an effect's name, or refuse it and say why the light lacks it."""
    name = as_choice(value) if isinstance(value, str) else None
    if name in CATALOG.for_panels and name not in choices:
        raise InvalidInputError(_Refusal.EFFECT_NEEDS_PANEL, field, effect=name)
    if name in CATALOG.displays and name not in choices:
        raise InvalidInputError(_Refusal.NOTHING_TO_DISPLAY, field, effect=name)
    return check_choice(field, value, choices)

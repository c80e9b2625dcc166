"""A view's look, in the fields that the actions take."""

from typing import Any, Final

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.core import HomeAssistant

from ..actions.displays import ATTR_MEDIA, ATTR_PATH
from ..actions.image_sources import source_of
from ..engine.chain.commands import Notify
from ..engine.chain.tuning import LookFields, Tuning
from ..engine.effects.displays import Image, Text
from ..parsing.looks import (
    ATTR_BACKGROUND,
    ATTR_COLORS,
    ATTR_PALETTE,
    ATTR_SIZE,
    ATTR_SPEED,
    TUNING_FIELDS,
    write_look,
)
from ..parsing.text_style import NO_ICON

_OF_ENTITIES: Final = (ATTR_SPEED, ATTR_SIZE, ATTR_PALETTE)
# The tuning that the `show_` actions take, apart from the speed.
_OF_DISPLAYS: Final = (ATTR_BACKGROUND, ATTR_COLORS, "reverse")
_DEFAULTS: Final = Tuning()


def describe_look(
    hass: HomeAssistant, tuning: Tuning, *, can_control: bool
) -> dict[str, Any]:
    """Return a view's `tuning`, its `usual` one, and its `display`."""
    usual = tuning.for_another_effect()
    # A file's path is not for those who may only watch.
    display = tuning.display if can_control else None
    return {
        "tuning": _tuning_fields(tuning),
        "usual": {key: getattr(usual, key) for key in _OF_ENTITIES},
        "display": display and {display.effect: _display_fields(hass, tuning)},
    }


def describe_notification(hass: HomeAssistant, notify: Notify) -> dict[str, Any]:
    """Return what names a notification, and the `fields` of one that stays."""
    tuning = notify.command.tuning or _DEFAULTS
    described: dict[str, Any] = {"id": notify.id, "effect": notify.command.effect}
    if tuning.display is not None:
        described["label"] = tuning.display.label
    if notify.while_active:
        described["fields"] = _display_fields(hass, tuning) | {"while_active": True}
    return described


def _tuning_fields(tuning: Tuning) -> dict[str, Any]:
    tuned = {
        key: getattr(tuning, key)
        for key in TUNING_FIELDS
        if key in _OF_ENTITIES or getattr(tuning, key) != getattr(_DEFAULTS, key)
    }
    fields = write_look(LookFields(tuned=tuned), channels=3)
    del fields[ATTR_EFFECT]
    return fields


def _display_fields(hass: HomeAssistant, tuning: Tuning) -> dict[str, Any]:
    """Return the fields with which an action would show a tuning's display again."""
    if (display := tuning.display) is None:
        return {}
    if isinstance(display, Image):
        return source_of(hass, display) or {}
    fields, tuned = display.pack(), _tuning_fields(tuning)
    # Some kinds pack their own fields under their name.
    if isinstance(fields[display.effect], dict):
        fields |= fields.pop(display.effect)
    fields.pop("lettering", None)
    if backdrop := fields.pop("backdrop", None):
        fields[ATTR_BACKGROUND] = backdrop
    if isinstance(display, Text) and display.icon == "":
        fields["icon"] = NO_ICON
    elif isinstance(display, Text) and isinstance(display.icon, Image):
        del fields["icon"]
        if source := source_of(hass, display.icon):
            fields["icon"] = source.get(ATTR_MEDIA) or source[ATTR_PATH]
        else:
            fields["icon_unknown"] = True
    return {key: tuned[key] for key in _OF_DISPLAYS if key in tuned} | fields

"""The action that lays a signal over a light for a time."""

from enum import auto
from typing import Final

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_EFFECT
from homeassistant.const import ATTR_ID

from ..engine.chain.commands import NORMAL_PRIORITY, Notify
from ..engine.chain.lights import EFFECT_OFF
from ..engine.chain.tuning import NORMAL_SPEED
from ..engine.render.signals import MAX_NOTIFICATIONS
from ..light import ViewLight, check_effect
from ..messages import InvalidInputError, Refusal
from ..parsing.tuning import ATTR_SPEED, SPEED
from ..parsing.values import Limits, check_name
from .action import ATTR_COLOR, Action, Fields, read_brightness, read_color, requesting

ATTR_DURATION: Final = "duration"
ATTR_PRIORITY: Final = "priority"

_DURATION: Final = Limits(0, 86_400)
_PRIORITY: Final = Limits(0, 100)
_DEFAULTS: Final = {
    ATTR_EFFECT: EFFECT_OFF,
    ATTR_DURATION: 5,
    ATTR_PRIORITY: NORMAL_PRIORITY,
    ATTR_SPEED: NORMAL_SPEED,
}


class _Refusal(Refusal):
    TOO_MANY_NOTIFICATIONS = auto()


def read_notify(light: ViewLight, given: Fields) -> Notify:
    """Return the notification that an action's fields ask for."""
    fields, coordinator = {**_DEFAULTS, **given}, light.coordinator
    rgbw, kelvin = read_color(light, fields)
    effect = check_effect(fields[ATTR_EFFECT], light.view.effects)
    notify = Notify(
        view_key=light.view.key,
        seconds=_DURATION.seconds(ATTR_DURATION, fields[ATTR_DURATION]),
        rgbw=rgbw,
        kelvin=kelvin,
        effect=None if effect == EFFECT_OFF else effect,
        brightness=read_brightness(fields) or 255,
        id=check_name(ATTR_ID, fields[ATTR_ID]) if ATTR_ID in fields else None,
        priority=_PRIORITY.whole(ATTR_PRIORITY, fields[ATTR_PRIORITY]),
        speed=SPEED.number(ATTR_SPEED, fields[ATTR_SPEED]),
    )
    now = light.hass.loop.time()
    if notify.seconds and not coordinator.player.has_room_for(notify, now):
        raise InvalidInputError(
            _Refusal.TOO_MANY_NOTIFICATIONS,
            ATTR_PRIORITY,
            light=light.entity_id,
            max=MAX_NOTIFICATIONS,
        )
    return notify


ACTIONS: Final = (
    Action(
        "notify",
        (ATTR_COLOR, ATTR_BRIGHTNESS, ATTR_ID, *_DEFAULTS),
        requesting(read_notify),
    ),
)

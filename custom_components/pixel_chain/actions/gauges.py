"""The action that shows an entity's number as a gauge."""

from collections.abc import Sequence
from dataclasses import replace
from enum import auto
import math
from typing import Final

from homeassistant.components.light import ATTR_BRIGHTNESS
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import entity_registry as er

from ..engine.chain.commands import Notify
from ..engine.effects.displays import Gauge
from ..engine.effects.inputs import Number
from ..inputs.numbers import has_range, read
from ..light import ViewLight
from ..messages import InvalidInputError, Refusal
from ..parsing.gauges import ATTR_MAX, ATTR_SOURCE, GAUGE_FIELDS, check_ends, read_gauge
from ..parsing.looks import ATTR_BACKGROUND, ATTR_COLORS
from ..parsing.values import check_flag
from .action import Action
from .displays import async_send, filled, only_end, request, showing
from .notifications import NOTIFICATION_FIELDS

ATTR_REVERSE: Final = "reverse"
ATTR_WHILE_ACTIVE: Final = "while_active"


class _Refusal(Refusal):
    MISSING_GAUGE_SOURCE = auto()
    NEEDS_RANGE = auto()


def _check_source(hass: HomeAssistant, gauge: Gauge, *, while_active: bool) -> None:
    """Refuse a gauge that could never show a value.

    A missing source is otherwise taken, as it may be on its way, and shows as missing.
    """
    entity_id = gauge.source.entity_id
    state = hass.states.get(entity_id)
    needs_range = gauge.max is None and not has_range(state, gauge.source)
    is_missing = state is None and not er.async_get(hass).async_get(entity_id)
    if is_missing and (needs_range or while_active):
        raise InvalidInputError(
            _Refusal.MISSING_GAUGE_SOURCE, ATTR_SOURCE, source=entity_id
        )
    if needs_range:
        raise InvalidInputError(_Refusal.NEEDS_RANGE, ATTR_MAX, source=entity_id)
    number = read(hass, gauge.source, None).reading
    if isinstance(number, Number) and (scale := gauge.scale(number)):
        check_ends(ATTR_MAX, scale.empty, scale.full)


async def _async_show_gauge(lights: Sequence[ViewLight], call: ServiceCall) -> None:
    fields = filled(call)
    while_active = check_flag(ATTR_WHILE_ACTIVE, fields.get(ATTR_WHILE_ACTIVE, False))
    seconds = math.inf if while_active else None
    requests = {light: request(light, fields, seconds) for light in lights}
    if only_end(requests) and ATTR_SOURCE not in fields:
        await async_send(requests, call)
        return
    gauge = read_gauge("", {key: fields[key] for key in GAUGE_FIELDS if key in fields})
    if not only_end(requests):
        _check_source(call.hass, gauge, while_active=while_active)
    for light, each in requests.items():
        shown = showing(light, each, gauge, fields)
        if isinstance(shown, Notify) and while_active:
            shown = replace(shown, id=shown.id or gauge.label, while_active=True)
        requests[light] = shown
    await async_send(requests, call)


ACTIONS: Final = (
    Action(
        "show_gauge",
        (
            *GAUGE_FIELDS,
            ATTR_COLORS,
            ATTR_BACKGROUND,
            ATTR_REVERSE,
            ATTR_BRIGHTNESS,
            ATTR_WHILE_ACTIVE,
            *NOTIFICATION_FIELDS,
        ),
        _async_show_gauge,
    ),
)

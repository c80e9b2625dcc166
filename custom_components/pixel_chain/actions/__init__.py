"""Registers the integration's actions, which have a file for each topic."""

from enum import auto
from functools import cache, partial

from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType, VolSchemaType
import voluptuous as vol

from ..const import DOMAIN
from ..inputs.access import async_check_readable
from ..light import async_view_lights
from ..light.targets import Target
from ..messages import InvalidInputError, Refusal
from ..parsing.gauges import ATTR_SOURCE, read_source
from ..parsing.values import as_typed
from . import (
    adjust,
    displays,
    formulas,
    gauges,
    looks,
    paint,
    palettes,
    pictures,
    playlists,
    texts,
    values,
)
from .action import TARGET, Action

_TOPICS = (
    adjust,
    displays,
    formulas,
    gauges,
    looks,
    paint,
    palettes,
    pictures,
    playlists,
    texts,
    values,
)


class _Refusal(Refusal):
    NO_LIGHT_TO_ANSWER = auto()


async def _async_run_on_targets(action: Action, call: ServiceCall) -> ServiceResponse:
    """Run an action on the views that it reaches, if the user may control them."""
    target = Target(call.hass, call.domain, call.service, call.data)
    lights = await target.async_select(async_view_lights(call.hass), call.context)
    if not lights and action.needs_target:
        if call.return_response:
            raise InvalidInputError(_Refusal.NO_LIGHT_TO_ANSWER, "target")
        return None
    if action.outermost_only:
        lights = [each for each in lights if not target.skips(each)]
    fields = {key: value for key, value in call.data.items() if key in action.fields}
    if fields.get(ATTR_SOURCE):
        # First, as any other refusal would tell something about the entity.
        await async_check_readable(call.hass, call.context, [read_source("", fields)])
    untargeted = ServiceCall(
        call.hass, call.domain, call.service, fields, call.context, call.return_response
    )
    with TARGET.set(target):
        response = await action.handler(lights, untargeted)
    return response if call.return_response else None


@cache
def _schema(names: tuple[str, ...], *, needs_target: bool) -> VolSchemaType:
    # A schema's errors are not translated, so the handlers judge the values.
    fields: VolDictType = {vol.Optional(name): as_typed for name in names}
    if needs_target:
        return cv.make_entity_service_schema(fields)
    return vol.Schema(fields | cv.ENTITY_SERVICE_FIELDS)


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions that target a chain's or a segment's light."""
    for topic in _TOPICS:
        for action in topic.ACTIONS:
            hass.services.async_register(
                DOMAIN,
                action.name,
                partial(_async_run_on_targets, action),
                _schema(action.fields, needs_target=action.needs_target),
                action.response,
            )

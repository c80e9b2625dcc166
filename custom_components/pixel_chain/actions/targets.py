"""Runs an action on the chains and segments that its target means."""

from enum import auto

from homeassistant.core import ServiceCall, ServiceResponse

from ..light import async_view_lights
from ..light.targets import Target
from ..messages import InvalidInputError, Refusal
from .action import ORIGIN, Action


class _Refusal(Refusal):
    NO_LIGHT_TO_ANSWER = auto()


async def async_run_on_targets(action: Action, call: ServiceCall) -> ServiceResponse:
    """Run an action on the views that it reaches, if the user may control them."""
    target = Target(call.hass, call.domain, call.service, call.data)
    lights = await target.async_select(async_view_lights(call.hass), call.context)
    if not lights and action.needs_target:
        if call.return_response:
            raise InvalidInputError(_Refusal.NO_LIGHT_TO_ANSWER, "target")
        return None
    if action.once_a_strip:
        lights = [each for each in lights if not target.skips(each)]
    fields = {key: value for key, value in call.data.items() if key in action.fields}
    untargeted = ServiceCall(
        call.hass, call.domain, call.service, fields, call.context, call.return_response
    )
    with ORIGIN.set(target):
        response = await action.handler(lights, untargeted)
    return response if call.return_response else None

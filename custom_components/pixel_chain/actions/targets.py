"""Finds the chains and segments that an action's target means."""

from collections.abc import Iterable
from enum import auto

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN, LOGGER
from ..coordinator.origins import Origin
from ..light import ViewLight, async_view_lights
from ..messages import InvalidInputError, Refusal
from ..registry import is_view_light
from .action import ORIGIN, Action


class _Refusal(Refusal):
    NOT_A_CHAIN_OR_SEGMENT = auto()
    NO_LIGHT_TO_ANSWER = auto()


async def async_run_on_targets(action: Action, call: ServiceCall) -> ServiceResponse:
    """Run an action on the views that it reaches, if the user may control them."""
    origin = Origin(call.hass, call.domain, call.service, call.data)
    if not (lights := await _async_available_lights(call, origin)):
        if call.return_response:
            raise InvalidInputError(_Refusal.NO_LIGHT_TO_ANSWER, "target")
        return None
    if action.once_a_strip:
        lights = [each for each in lights if not each.yields_to_a_view(origin)]
    fields = {key: value for key, value in call.data.items() if key in action.fields}
    untargeted = ServiceCall(
        call.hass, call.domain, call.service, fields, call.context, call.return_response
    )
    with ORIGIN.set(origin):
        response = await action.handler(lights, untargeted)
    return response if call.return_response else None


async def _async_available_lights(call: ServiceCall, origin: Origin) -> list[ViewLight]:
    """Resolve a target by the rules of Home Assistant's own entity actions."""
    hass, context, user = call.hass, call.context, None
    if context.user_id and not (
        user := await hass.auth.async_get_user(context.user_id)
    ):
        raise UnknownUser(context)
    running = async_view_lights(hass)
    named = (
        [entity_id for entity_id in running if entity_id not in origin.excluded]
        if origin.names_all
        else _view_lights(origin)
    )
    lights = []
    for entity_id in named:
        if user and not (
            user.is_admin or user.permissions.check_entity(entity_id, POLICY_CONTROL)
        ):
            if not origin.names_all:
                raise Unauthorized(
                    context, entity_id=entity_id, permission=POLICY_CONTROL
                )
        elif (light := running.get(entity_id)) and light.available:
            lights.append(light)
        elif not origin.names_all:
            LOGGER.warning("%s is not available for %s", entity_id, call.service)
    return lights


def _view_lights(origin: Origin) -> list[str]:
    hass, entities, selected = origin.hass, er.async_get(origin.hass), origin.reach
    reached = with_members(hass, selected.referenced | selected.indirectly_referenced)
    ours = [
        entity
        for entity in map(entities.async_get, reached - origin.excluded)
        if entity and (entity.platform, entity.domain) == (DOMAIN, Platform.LIGHT)
    ]
    views = sorted(entity.entity_id for entity in ours if is_view_light(entity))
    if not views and (ours or selected.referenced):
        raise InvalidInputError(_Refusal.NOT_A_CHAIN_OR_SEGMENT, "target")
    return views


def with_members(hass: HomeAssistant, entity_ids: Iterable[str]) -> set[str]:
    """Add the members of light groups, which Home Assistant leaves to the group."""
    found: set[str] = set()
    waiting = list(entity_ids)
    while waiting:
        if (entity_id := waiting.pop()) not in found:
            found.add(entity_id)
            state = hass.states.get(entity_id)
            if state is not None and state.domain == Platform.LIGHT:
                members = state.attributes.get(ATTR_ENTITY_ID)
                if isinstance(members, list | tuple | set):
                    waiting += map(str, members)
    return found

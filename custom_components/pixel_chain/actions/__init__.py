"""Our actions, a file a topic, and our part in Home Assistant's scenes."""

from functools import cache, partial

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType, VolSchemaType
import voluptuous as vol

from ..const import DOMAIN
from ..parsing.values import as_typed
from . import displays, looks, paint, palettes, pictures, playlists
from .targets import async_run_on_targets

_TOPICS = (displays, looks, paint, palettes, pictures, playlists)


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
                partial(async_run_on_targets, action),
                _schema(action.fields, needs_target=action.needs_target),
                action.response,
            )

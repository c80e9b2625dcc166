"""What the scenes of Home Assistant's editor and of `scene.create` hold."""

from collections.abc import Mapping
from typing import Any, Final, NamedTuple

from homeassistant.components.light import LIGHT_TURN_ON_SCHEMA
from homeassistant.const import Platform
from homeassistant.core import DOMAIN as HOMEASSISTANT_DOMAIN, HomeAssistant, State
from homeassistant.helpers.entity_platform import async_get_platforms
import voluptuous as vol

# Reads a scene's attributes as `light.turn_on` will.
TURN_ON_FIELDS: Final = vol.Schema(LIGHT_TURN_ON_SCHEMA)


class StoredScene(NamedTuple):
    """A scene's states by entity id, and whether `scene.create` made it."""

    states: Mapping[str, State]
    is_snapshot: bool


def _entities(hass: HomeAssistant) -> list[Mapping[str, Any]]:
    platforms = async_get_platforms(hass, HOMEASSISTANT_DOMAIN)
    return [each.entities for each in platforms if each.domain == Platform.SCENE]


def scene_ids(hass: HomeAssistant) -> set[str]:
    """Return the entity ids of all stored scenes."""
    return {scene_id for entities in _entities(hass) for scene_id in entities}


def read_scene(hass: HomeAssistant, scene_id: str) -> StoredScene:
    """Return a scene's content. A deleted one, or another integration's, has none."""
    for entities in _entities(hass):
        if (scene := entities.get(scene_id)) is not None:
            return StoredScene(scene.scene_config.states, scene.from_service)
    return StoredScene({}, is_snapshot=False)

"""Keeps a light group in a scene from spoiling its members' restored looks.

A group's state is the average of its members', and a scene has it sent to them all.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    STATE_ON,
)
from homeassistant.core import Event

from ..coordinator import PixelChainCoordinator
from ..coordinator.batches import SceneInProgress
from ..light.targets import async_target, with_members
from .commands import SceneState


@dataclass
class LightGroupCalls:
    """Follows a scene's call to a light group down to the views that it restored."""

    coordinator: PixelChainCoordinator
    scene: SceneInProgress
    # What the scene says of entities that are not the chain's own.
    others: dict[str, SceneState]
    restored: set[str]
    # The restored lights to which a group is about to hand the scene's call on.
    _expected: set[str] = field(default_factory=set)

    def follow(self, event: Event[Mapping[str, Any]]) -> bool:
        """Take a call to lights. Return whether the scene may still make others."""
        hass, data = self.coordinator.hass, event.data[ATTR_SERVICE_DATA]
        is_running = self.coordinator.batches.scene is self.scene
        named = (
            data.get(ATTR_ENTITY_ID)
            if event.context.id == self.scene.context_id
            else None
        )
        if isinstance(named, list):
            for entity_id in self._expected.intersection(map(str, named)):
                async_target(hass, event.context, entity_id).restored.add(entity_id)
                self._expected.remove(entity_id)
        elif is_running and isinstance(named, str):
            wanted = self.others.pop(named, None)
            if wanted and _reproduces(wanted, event.data[ATTR_SERVICE], data):
                self._expected |= with_members(hass, [named]) & self.restored
        return is_running or bool(self._expected)


def _reproduces(wanted: SceneState, service: str, data: Mapping[str, Any]) -> bool:
    """Tell the scene's own call from a script's next action, which has its context."""
    fields = data.keys() - {ATTR_ENTITY_ID, ATTR_TRANSITION}
    if wanted.state == STATE_ON:
        fields |= {ATTR_BRIGHTNESS, ATTR_EFFECT}
    return service == f"turn_{wanted.state}" and all(
        data.get(key) == wanted.attributes.get(key) for key in fields
    )

"""What a scene says to a view, directly or through a light group."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Final, NamedTuple

from homeassistant.components import light
from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    ATTR_STATE,
    STATE_OFF,
    STATE_ON,
)
from homeassistant.core import Event
from homeassistant.util import color as color_util

from ..coordinator import PixelChainCoordinator
from ..coordinator.batches import SceneInProgress
from ..engine.chain.commands import Command, Recall
from ..engine.chain.lights import EFFECT_OFF, Report
from ..engine.chain.titles import FORMULA_PREFIX
from ..engine.effects import CATALOG
from ..engine.formulas.display import Formula
from ..hooks.scenes import TURN_ON_FIELDS
from ..light.targets import async_target, with_members
from ..light.view import ATTR_LOOK, ViewLight

# A scene sends the colour of its mode or, with no mode, the first that it has.
_COLORS: Final[dict[str, str]] = {
    light.ColorMode.HS: light.ATTR_HS_COLOR,
    light.ColorMode.COLOR_TEMP: light.ATTR_COLOR_TEMP_KELVIN,
    light.ColorMode.RGB: light.ATTR_RGB_COLOR,
    light.ColorMode.RGBW: light.ATTR_RGBW_COLOR,
    light.ColorMode.XY: light.ATTR_XY_COLOR,
}


class SceneState(NamedTuple):
    """What a scene says of one entity."""

    state: Any
    attributes: Mapping[str, Any]


def read_wanted(given: Any) -> SceneState:
    """Read one entity of `scene.apply`."""
    attributes = given if isinstance(given, dict) else {ATTR_STATE: given}
    state = attributes.get(ATTR_STATE)
    # YAML reads an unquoted `on` as true.
    if isinstance(state, bool):
        state = STATE_ON if state else STATE_OFF
    return SceneState(state, attributes)


def commands_for(
    entity: ViewLight, wanted: SceneState, *, snapshot: bool
) -> tuple[Command, Command] | None:
    """Return what the scene will say to a view, and what to do in its place.

    None leaves it to the scene, as where someone has edited its state or its effect.
    """
    library, name = entity.coordinator.library, wanted.attributes.get(ATTR_LOOK)
    if not isinstance(name, str) or (memory := library.memories.find(name)) is None:
        return None
    # Another view's was copied here by hand.
    if memory.look.view_key != entity.view.key:
        return None
    library.memories.refresh(name, memory)
    reported = memory.reported
    recall = Recall(
        library.current_look(memory.look), entity.view.key, resumes=snapshot
    )
    if wanted.state == STATE_OFF:
        # A stored scene's "off" must not decide what a later "on" brings.
        if snapshot and not reported.brightness:
            return Command(on=False), Command(recall=recall)
        return Command(on=False), Command(on=False)

    fields = _fields(wanted.attributes)
    said = entity.as_said(_in_own_colors(fields, entity.coordinator.geometry.channels))
    if (
        wanted.state != STATE_ON
        or not reported.brightness
        or said.brightness == 0
        or said.effect not in (None, reported.effect)
    ):
        return None
    command = Command(brightness=said.brightness, recall=recall)
    if _color_is_edited(fields, reported):
        effect = reported.effect if reported.effect in CATALOG else EFFECT_OFF
        if reported.effect.startswith(FORMULA_PREFIX):
            effect = Formula.effect
        command = command._replace(rgbw=said.rgbw, kelvin=said.kelvin, effect=effect)
    return said, command


def _fields(attributes: Mapping[str, Any]) -> dict[str, Any]:
    """Return the fields of the `light.turn_on` that a scene makes of a state."""
    given = {key: each for key, each in attributes.items() if each is not None}
    colors = [key for key in _COLORS.values() if key in given][:1]
    if (
        mode := str(given.get(light.ATTR_COLOR_MODE, light.ColorMode.UNKNOWN))
    ) != light.ColorMode.UNKNOWN:
        colors = [_COLORS.get(mode, "")]
    keys = (light.ATTR_BRIGHTNESS, light.ATTR_EFFECT, *colors)
    fields: dict[str, Any] = TURN_ON_FIELDS(
        {key: given[key] for key in keys if key in given}
    )
    return fields


def _in_own_colors(fields: Mapping[str, Any], channels: int) -> dict[str, Any]:
    """Convert a colour to the light's own kind, as Home Assistant will."""
    own = dict(fields)
    if hs := own.pop(light.ATTR_HS_COLOR, None):
        own[light.ATTR_RGB_COLOR] = color_util.color_hs_to_RGB(*hs)
    if xy := own.pop(light.ATTR_XY_COLOR, None):
        own[light.ATTR_RGB_COLOR] = color_util.color_xy_to_RGB(*xy)
    if channels == 4 and (rgb := own.pop(light.ATTR_RGB_COLOR, None)):
        own[light.ATTR_RGBW_COLOR] = color_util.color_rgb_to_rgbw(*rgb)
    return own


def _color_is_edited(fields: Mapping[str, Any], reported: Report) -> bool:
    rgb = color_util.color_rgbw_to_rgb(*reported.rgbw)
    unedited = {
        light.ATTR_HS_COLOR: color_util.color_RGB_to_hs(*rgb),
        light.ATTR_COLOR_TEMP_KELVIN: reported.kelvin,
        light.ATTR_RGB_COLOR: rgb,
        light.ATTR_RGBW_COLOR: reported.rgbw,
        light.ATTR_XY_COLOR: color_util.color_RGB_to_xy(*rgb),
    }
    return any(fields.get(key, value) != value for key, value in unedited.items())


@dataclass
class LightGroupCalls:
    """Follows a scene's call to a light group down to the views that it restored.

    A group's state is the average of its members', which would spoil their looks.
    """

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

"""Reads and changes a chain or a segment the way an automation would."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_EFFECT,
    ATTR_SUPPORTED_COLOR_MODES,
    color_supported,
)
from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE, Platform
from homeassistant.core import Context, HomeAssistant, State
from homeassistant.exceptions import Unauthorized

from ..const import CONF_LENGTH, DOMAIN
from ..engine.chain.commands import Command
from ..engine.chain.lights import EFFECT_OFF, Rgbw
from ..engine.chain.views import Show
from ..light import ViewLight, async_view_lights
from ..light.view import ATTR_PICTURE
from ..parsing.colors import parse_color
from .home import PREFIXES, async_setting, async_things, split_effect
from .parts import Parts
from .words import Word


class Controls:
    """One light's state and actions, used in the name of whoever spoke."""

    def __init__(
        self, hass: HomeAssistant, light: State, assistant: str, context: Context | None
    ) -> None:
        """Take the light as it is now. It is read again after each action."""
        self._hass = hass
        self._assistant = assistant
        self._context = context
        self.light = light

    @property
    def available(self) -> bool:
        """Whether its chain runs and the bridge is there."""
        return self.light.state != STATE_UNAVAILABLE

    @property
    def length(self) -> int:
        """How many groups it has, if it is available."""
        return int(self.light.attributes[CONF_LENGTH])

    @property
    def has_colors(self) -> bool:
        """Whether its groups are more than dimmers."""
        return color_supported(self.light.attributes.get(ATTR_SUPPORTED_COLOR_MODES))

    @property
    def effect(self) -> str:
        """Its effect, `mixed` or `off`."""
        return self.light.attributes.get(ATTR_EFFECT) or EFFECT_OFF

    @property
    def brightness(self) -> int:
        """Its brightness, 0 when it is off."""
        return self.light.attributes.get(ATTR_BRIGHTNESS) or 0

    @property
    def plays(self) -> bool:
        """Whether a playlist is running."""
        return split_effect(self.effect)[0] is Word.PLAYLIST

    @property
    def saved_look(self) -> tuple[Word, str] | None:
        """The playlist or the picture that it shows."""
        kind, name = split_effect(self.effect)
        if kind is not Word.EFFECT:
            return kind, name
        picture = self.light.attributes.get(ATTR_PICTURE)
        return (Word.PICTURE, picture) if picture else None

    @property
    def things(self) -> Mapping[Word, tuple[str, ...]]:
        """Its effects, pictures, playlists and palettes."""
        return async_things(self._hass, self.light)

    def dial(self, dial: Word) -> State | None:
        """Return its speed's or its size's state, unless that entity is disabled."""
        return async_setting(
            self._hass, self.light.entity_id, Platform.NUMBER, dial.key
        )

    @property
    def palette(self) -> State | None:
        """Its palette's state, unless that entity is disabled."""
        return async_setting(
            self._hass, self.light.entity_id, Platform.SELECT, "palette"
        )

    @cached_property
    def _entity(self) -> ViewLight:
        return async_view_lights(self._hass)[self.light.entity_id]

    @property
    def shows(self) -> list[Show]:
        """The effects that run on any of its groups."""
        return self._entity.coordinator.data.shows_on(self._entity.view)

    @property
    def lender(self) -> str | None:
        """The light whose speed and palette its effects follow, if not its own."""
        views = [show.view for show in self.shows]
        if not views or self._entity.view in views:
            return None
        entry = self._entity.coordinator.config_entry
        return entry.subentries.get(views[0].key, entry).title

    def parts(self, *, steps: bool = False) -> Parts:
        """Return its groups, or its steps if they are asked for and it has some."""
        return Parts(self._entity, steps=steps)

    def color(self, name: str) -> tuple[Rgbw, int]:
        """Return a colour as its groups take it, and its temperature or 0."""
        return parse_color("color", name, self._entity.coordinator.geometry.channels)

    def withheld(self, parts: Parts, numbers: Iterable[int]) -> int | None:
        """Return the first of these parts that a user keeps from the assistant."""
        return parts.withheld(numbers, self._assistant)

    async def async_check_permission(self) -> None:
        """Raise `Unauthorized` unless the speaker may control the light."""
        if self._context is None or self._context.user_id is None:
            return
        user = await self._hass.auth.async_get_user(self._context.user_id)
        entity_id = self.light.entity_id
        if user is None or not user.permissions.check_entity(entity_id, POLICY_CONTROL):
            raise Unauthorized(self._context, entity_id=entity_id)

    async def async_command(
        self, parts: Parts, commands: Mapping[int, Command]
    ) -> None:
        """Give parts a command each."""
        await self.async_check_permission()
        await parts.async_command(commands, self._context)

    async def async_turn_on(self, **fields: Any) -> None:
        """Call `light.turn_on`."""
        await self._async_call(Platform.LIGHT, "turn_on", self.light, fields)

    async def async_turn_off(self) -> None:
        """Call `light.turn_off`."""
        await self._async_call(Platform.LIGHT, "turn_off", self.light, {})

    async def async_stop_effect(self) -> bool:
        """Stop what moves, and say if anything did. A dark light stays dark."""
        if not self.shows and not self.plays:
            return False
        await self.async_turn_on(effect=EFFECT_OFF)
        return True

    async def async_show(self, kind: Word, name: str, **fields: Any) -> None:
        """Start an effect or a playlist, or recall a picture."""
        await self.async_turn_on(effect=PREFIXES[kind] + name, **fields)

    async def async_save_picture(self, name: str) -> None:
        """Save what it shows."""
        await self._async_call(DOMAIN, "save_picture", self.light, {"name": name})

    async def async_paint(self, **fields: Any) -> None:
        """Call `set_groups`."""
        await self._async_call(DOMAIN, "set_groups", self.light, fields)

    async def async_set_dial(self, dial: State, percent: float) -> None:
        """Change the speed or the size."""
        await self._async_call(Platform.NUMBER, "set_value", dial, {"value": percent})

    async def async_set_palette(self, palette: State, name: str) -> None:
        """Change the palette."""
        await self._async_call(
            Platform.SELECT, "select_option", palette, {"option": name}
        )

    async def _async_call(
        self, domain: str, action: str, target: State, fields: dict[str, Any]
    ) -> None:
        await self._hass.services.async_call(
            domain,
            action,
            {**fields, ATTR_ENTITY_ID: target.entity_id},
            blocking=True,
            context=self._context,
        )
        self.light = self._hass.states.get(self.light.entity_id) or self.light

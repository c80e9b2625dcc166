"""Reads and changes a chain or a segment, and its numbered groups or steps."""

from collections.abc import Iterable, Mapping
from typing import Any, Final

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_EFFECT,
    ATTR_SUPPORTED_COLOR_MODES,
    color_supported,
)
from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import Context, HomeAssistant, State
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er
import numpy as np

from ..const import DOMAIN
from ..engine.chain.commands import Command, SetLight
from ..engine.chain.lights import EFFECT_OFF, Index, Report
from ..engine.chain.shape import Shape
from ..engine.chain.stored import pack_tuned
from ..engine.chain.views import Show
from ..hooks.exposure import async_should_expose
from ..light import ViewLight, async_view_lights
from ..light.view import ATTR_PICTURE
from ..parsing.looks import TUNING_FIELDS
from ..registry import light_index
from .command import RefusedError
from .home import async_choices, async_setting, split_effect
from .words import Word

# The fields of a look that have an entity, the one that may be refused first.
_SETTINGS: Final = {kind.key: kind for kind in (Word.PALETTE, Word.SPEED, Word.SIZE)}


class Controls:
    """An available light's state and actions, used in the speaker's name."""

    def __init__(
        self, hass: HomeAssistant, state: State, context: Context | None
    ) -> None:
        self._hass = hass
        self.context = context
        # Read again after each action.
        self._state = state
        self.light = async_view_lights(hass)[state.entity_id]
        self.length = self.light.view.shape.size
        self.has_colors = color_supported(state.attributes[ATTR_SUPPORTED_COLOR_MODES])
        self.choices = async_choices(hass, state)

    @property
    def effect(self) -> str:
        """The light's effect, which may be `mixed` or `off`."""
        return self._state.attributes.get(ATTR_EFFECT) or EFFECT_OFF

    @property
    def brightness(self) -> int:
        """The light's brightness, or 0 when it is off."""
        return self._state.attributes.get(ATTR_BRIGHTNESS) or 0

    @property
    def moves(self) -> bool:
        """Whether an effect or a playlist is running."""
        return bool(self.shows) or split_effect(self.effect)[0] is Word.PLAYLIST

    @property
    def saved_look(self) -> tuple[Word, str] | None:
        """The playlist or the picture that the light shows."""
        kind, name = split_effect(self.effect)
        if kind is not Word.EFFECT:
            return kind, name
        picture = self._state.attributes.get(ATTR_PICTURE)
        return (Word.PICTURE, picture) if picture else None

    @property
    def shows(self) -> list[Show]:
        """The effects that run on any of the light's groups."""
        return self.light.coordinator.data.shows_on(self.light.view)

    @property
    def effect_names(self) -> list[str]:
        """The names of those effects, in which a saved formula is `formula: NAME`."""
        return [
            show.display.reported_effect if show.display else show.effect.name
            for show in self.shows
        ]

    @property
    def is_covered(self) -> bool:
        """Whether a live stream hides the light's look."""
        return self.light.coordinator.player.live.shows

    async def async_check_permission(self) -> None:
        """Raise `Unauthorized` unless the speaker may control the light."""
        if self.context is None or self.context.user_id is None:
            return
        user = await self._hass.auth.async_get_user(self.context.user_id)
        entity_id = self.light.entity_id
        if user is None or not user.permissions.check_entity(entity_id, POLICY_CONTROL):
            raise Unauthorized(self.context, entity_id=entity_id)

    async def async_play(self, fields: Mapping[str, Any]) -> None:
        """Show a look's fields. With no `effect`, change the effect that is running."""
        view, entry = self.light.view, self.light.coordinator.config_entry
        if ATTR_EFFECT not in fields:
            owners = [show.view for show in self.shows]
            if owners and view not in owners:
                owner = entry.subentries.get(owners[0].key, entry).title
                raise RefusedError("effect_not_own", owner=owner)
            if fields.keys() <= _SETTINGS.keys():
                return await self._async_set_entities(fields)
            fields = self._running_look(fields) | dict(fields)
        return await self.async_call(f"{DOMAIN}.play", **fields)

    def _running_look(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """Return the running effect, with the fields that were given for it."""
        kind, name = split_effect(self.effect)
        if name not in self.choices[kind]:
            raise RefusedError("needs_effect")
        now = self.light.view.tuning
        usual = now.for_another_effect()
        given = {key: getattr(now, key) for key in TUNING_FIELDS}
        look = pack_tuned({k: v for k, v in given.items() if v != getattr(usual, k)})
        if changes.keys() & {"color", "colors", "palette"}:
            look.pop("palette", None)
        if "palette" in look or changes.keys() & {"color", "palette"}:
            look.pop("colors", None)
        return {ATTR_EFFECT: self.effect, **look}

    async def _async_set_entities(self, fields: Mapping[str, Any]) -> None:
        calls = []
        for key in filter(fields.__contains__, _SETTINGS):
            state = async_setting(self._hass, self.light.entity_id, _SETTINGS[key])
            if state is None:
                raise RefusedError("disabled")
            calls.append((state, fields[key]))
        for state, value in calls:
            target = {ATTR_ENTITY_ID: state.entity_id}
            if state.domain == Platform.SELECT:
                await self.async_call("select.select_option", option=value, **target)
            else:
                await self.async_call("number.set_value", value=value, **target)

    async def async_call(self, action: str, /, **fields: Any) -> None:
        """Run an action, such as `light.turn_on`, on the light."""
        domain, name = action.split(".")
        data = {ATTR_ENTITY_ID: self.light.entity_id, **fields}
        await self._hass.services.async_call(
            domain, name, data, blocking=True, context=self.context
        )
        self._state = self._hass.states.get(self.light.entity_id) or self._state


def _is_stair(shape: Shape) -> bool:
    """Tell whether effects see each range of a shape as one pixel."""
    ranges = len(shape.range_lengths)
    return not shape.plane and 1 < ranges == shape.from_line.count < shape.size


def _steps_of(light: ViewLight) -> list[Index] | None:
    """Return the lights of each step of a stair, or of a chain's only stair."""
    state = light.coordinator.data
    views = state.views.values() if light.view is state.chain else [light.view]
    stairs = [view.shape for view in views if _is_stair(view.shape)]
    if len(stairs) != 1:
        return None
    return np.split(stairs[0].lights, np.cumsum(stairs[0].range_lengths)[:-1])


class Parts:
    """A light's groups, or a stair's steps, counted from 1. Parts need no entities."""

    def __init__(self, light: ViewLight, *, steps: bool = False) -> None:
        """Take the groups, unless steps are asked for and the light has some."""
        self._light = light
        self._state = light.coordinator.data
        found = _steps_of(light) if steps else None
        self.noun = "step" if found else "group"
        self._rows = found or light.view.lights[:, np.newaxis]
        self.count = len(self._rows)
        self._unused = set(self._state.unused.tolist())

    def _indexes(self, number: int) -> list[int]:
        row: list[int] = self._rows[number - 1].tolist()
        return [index for index in row if index not in self._unused]

    def is_used(self, number: int) -> bool:
        """Tell whether a part can be lit."""
        return bool(self._indexes(number))

    def report(self, number: int) -> Report:
        """Return what the brightest light of a used part is set to."""
        return max(map(self._state.light_report, self._indexes(number)))

    def first_unexposed(self, numbers: Iterable[int], assistant: str) -> int | None:
        """Return the first of some parts that a user keeps from the assistant.

        Groups come with their chain or segment, unless they are exposed one by one:
        then a visible group that is not exposed was left out on purpose.
        """
        hass, chain = self._light.hass, self._light.coordinator.config_entry
        entries = er.async_entries_for_config_entry(er.async_get(hass), chain.entry_id)
        exposed = {
            index: async_should_expose(hass, assistant, entry.entity_id)
            for entry in entries
            if not entry.hidden
            and not entry.disabled
            and (index := light_index(chain, entry)) is not None
        }
        if any(exposed.values()):
            for number in numbers:
                if not all(exposed.get(i, True) for i in self._indexes(number)):
                    return number
        return None

    async def async_command(
        self, commands: Mapping[int, Command], context: Context | None
    ) -> None:
        """Give used parts a command each, in one batch."""
        coordinator, seconds = self._light.coordinator, self._light.fade_seconds({})
        *others, last = (
            SetLight(index, command._replace(seconds=seconds))
            for number, command in commands.items()
            for index in self._indexes(number)
        )
        for request in others:
            coordinator.async_submit(request, context)
        await coordinator.async_request(last, context)

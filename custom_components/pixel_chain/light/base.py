"""What all our lights share: from an action to a command, and on to a state."""

from abc import abstractmethod
from collections.abc import Collection, Mapping
from enum import auto
from typing import Any, Final, override

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_FLASH,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_TRANSITION,
    FLASH_LONG,
    FLASH_SHORT,
    ColorMode,
    LightEntity,
    LightEntityFeature,
)

from ..const import MAX_TRANSITION_SECONDS
from ..coordinator.batches import SceneInProgress
from ..engine.chain.commands import Command, Flash, Request, SetLight, SetView
from ..engine.chain.lights import (
    EFFECT_MIXED,
    EFFECT_OFF,
    MAX_KELVIN,
    MIN_KELVIN,
    Report,
    Rgbw,
    clamp_kelvin,
)
from ..engine.chain.titles import PICTURE_PREFIX, PLAYLIST_PREFIX, name_after
from ..engine.effects import CATALOG
from ..engine.formulas.display import Formula
from ..entity import PixelChainEntity
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.colors import temperature_color
from ..parsing.looks import check_effect_choice, formula_in
from ..parsing.values import Limits, as_choice
from .targets import LONGEST_EFFECT, Target, async_target

TRANSITION: Final = Limits(0, MAX_TRANSITION_SECONDS)
_FLASH_SECONDS: Final = {FLASH_SHORT: 2, FLASH_LONG: 10}
_COLOR_MODE: Final = {1: ColorMode.BRIGHTNESS, 3: ColorMode.RGB, 4: ColorMode.RGBW}
_COLOR_MODES: Final = {
    channels: {mode} if channels == 1 else {mode, ColorMode.COLOR_TEMP}
    for channels, mode in _COLOR_MODE.items()
}
# What other lights report with no effect. A light group or a scene hands it on.
_NO_EFFECT: Final = frozenset(
    [
        "false",
        "none",
        "null",
        "no_effect",
        "solid",
        "solid_color",
        "solid_colour",
        "static",
        "normal",
        "default",
        "stop",
        "stop_effect",
        "effect_stop",
        "stop_hue_effect",
        "finish_effect",
        "stop_colorloop",
    ]
)


class LightRefusal(Refusal):
    """A picture or a playlist that a light does not have."""

    UNKNOWN_PICTURE = auto()
    UNKNOWN_PLAYLIST = auto()


def check_effect(value: Any, effects: Collection[str]) -> str:
    """Return the name of one of these effects, or `off`."""
    # YAML reads an unquoted `off` as false.
    if isinstance(value, bool | str) and as_choice(str(value)) in _NO_EFFECT:
        return EFFECT_OFF
    return check_effect_choice(ATTR_EFFECT, value, (EFFECT_OFF, *effects))


class PixelChainLight(PixelChainEntity, LightEntity):
    """Turns an action's fields into a command, and a report into a state."""

    _attr_min_color_temp_kelvin = MIN_KELVIN
    _attr_max_color_temp_kelvin = MAX_KELVIN
    _attr_supported_features = (
        LightEntityFeature.EFFECT
        | LightEntityFeature.FLASH
        | LightEntityFeature.TRANSITION
    )
    # A group's index, or a view's key.
    coordinator_context: int | str

    @property
    @abstractmethod
    def report(self) -> Report:
        """What the light is set to."""

    @property
    @abstractmethod
    def effects(self) -> Collection[str]:
        """The effects that the light can be given."""

    @abstractmethod
    def _saved(self, effect: str, command: Command) -> Command | None:
        """Return the command for `picture: NAME` or `playlist: NAME`, if it exists."""

    @abstractmethod
    def _with_formula(self, command: Command, formula: Formula) -> Command:
        """Return the command that starts one of the home's formulas."""

    @abstractmethod
    def _done_by(self, scene: SceneInProgress, command: Command) -> bool:
        """Return whether a scene's looks have already carried this command out."""

    @property
    @override
    def supported_color_modes(self) -> set[ColorMode]:
        """A colour and a temperature, or only a brightness on single-colour LEDs."""
        return _COLOR_MODES[self.coordinator.geometry.channels]

    @property
    @override
    def color_mode(self) -> ColorMode:
        channels = self.coordinator.geometry.channels
        if self.report.kelvin and channels > 1:
            return ColorMode.COLOR_TEMP
        return _COLOR_MODE[channels]

    @property
    @override
    def is_on(self) -> bool:
        return self.report.brightness > 0

    @property
    @override
    def brightness(self) -> int:
        """The brightness that is shown, or that a fade is heading for."""
        return self.report.brightness

    @property
    @override
    def rgb_color(self) -> tuple[int, int, int]:
        return self.report.rgbw[:3]

    @property
    @override
    def rgbw_color(self) -> Rgbw:
        return self.report.rgbw

    @property
    @override
    def color_temp_kelvin(self) -> int:
        return self.report.kelvin

    @property
    @override
    def effect(self) -> str:
        return self.report.effect

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Switch on, or with `flash` blink and leave all as it was."""
        target = async_target(self.hass, self.cause, self.entity_id)
        if target.skips(self):
            return
        said = self.as_said(kwargs)
        request: Request | None = None
        if ATTR_FLASH in kwargs:
            request = self._flash(kwargs[ATTR_FLASH], self._command(said, kwargs))
        # Before any look-up: the scene's playlist may have been deleted since.
        elif not self._is_done(said):
            request = self._request(self._command(said, kwargs))
        await self._async_send(request, target)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """Switch off, with `flash` after a blink."""
        target = async_target(self.hass, self.cause, self.entity_id)
        if target.skips(self):
            return
        command = Command(on=False, seconds=self.fade_seconds(kwargs))
        if ATTR_FLASH in kwargs:
            flash = self._flash(kwargs[ATTR_FLASH], command)
            self.coordinator.async_submit(target.sparing(self, flash))
        done = self._is_done(Command(on=False))
        await self._async_send(None if done else self._request(command), target)

    def _is_done(self, said: Command) -> bool:
        context, scene = self.cause, self.coordinator.batches.scene
        if scene is None or context is None or scene.context_id != context.id:
            return False
        return self._done_by(scene, said)

    def _request(self, command: Command) -> Request:
        if isinstance(light := self.coordinator_context, int):
            return SetLight(light, command)
        return SetView(light, command)

    async def _async_send(self, request: Request | None, target: Target) -> None:
        if request is not None and target.excludes:
            request = target.sparing(self, request)
        await self.coordinator.async_request(request, self.cause, lone=target.lone_call)

    def fade_seconds(self, fields: Mapping[str, Any]) -> float:
        """Return an action's `transition`, or else the chain's usual one."""
        if ATTR_TRANSITION in fields:
            return TRANSITION.seconds(ATTR_TRANSITION, fields[ATTR_TRANSITION])
        return self.coordinator.options.transition

    def _flash(self, length: str, command: Command) -> Flash:
        return Flash(
            self.coordinator_context,
            _FLASH_SECONDS[length],
            command.rgbw,
            command.brightness or 255,
            command.kelvin,
        )

    @staticmethod
    def as_said(fields: Mapping[str, Any]) -> Command:
        """Return an action's brightness, colour and effect, with nothing looked up."""
        rgbw, kelvin = fields.get(ATTR_RGBW_COLOR), 0
        if ATTR_RGB_COLOR in fields:
            rgbw = (*fields[ATTR_RGB_COLOR], 0)
        elif ATTR_COLOR_TEMP_KELVIN in fields:
            kelvin = clamp_kelvin(fields[ATTR_COLOR_TEMP_KELVIN])
            rgbw = temperature_color(kelvin)
        return Command(
            brightness=fields.get(ATTR_BRIGHTNESS),
            rgbw=rgbw,
            kelvin=kelvin,
            effect=fields.get(ATTR_EFFECT),
        )

    def _command(self, said: Command, fields: Mapping[str, Any]) -> Command:
        """Add an action's fade to what it says, and look its effect up."""
        command = said._replace(
            seconds=self.fade_seconds(fields), timed=ATTR_TRANSITION in fields
        )
        if (effect := command.effect) is None or effect in CATALOG.for_lines:
            return command
        if effect in {EFFECT_OFF, EFFECT_MIXED}:
            return command
        if formula := formula_in({ATTR_EFFECT: effect}, self.coordinator.library):
            return self._with_formula(command._replace(effect=formula.effect), formula)
        plain = command._replace(rgbw=None, kelvin=0, effect=None)
        return self.saved_command(effect, plain) or command._replace(
            effect=check_effect(effect, self.effects)
        )

    def saved_command(self, effect: str, plain: Command) -> Command | None:
        """Look a picture or a playlist up, or refuse. Return None for other effects."""
        for prefix, refusal in (
            (PICTURE_PREFIX, LightRefusal.UNKNOWN_PICTURE),
            (PLAYLIST_PREFIX, LightRefusal.UNKNOWN_PLAYLIST),
        ):
            if (name := name_after(prefix, effect[:LONGEST_EFFECT])) is not None:
                if (found := self._saved(prefix + name, plain)) is None:
                    raise InvalidInputError(
                        refusal,
                        ATTR_EFFECT,
                        light=self.entity_id,
                        value=quoted(name.strip()),
                    )
                return found
        return None

"""The light of a chain or a segment."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from enum import auto
from typing import Any, Final, override

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import ATTR_ENTITY_ID, CONF_EXCLUDE, SERVICE_TURN_ON, Platform
import numpy as np

from ..const import CONF_LENGTH
from ..coordinator import PixelChainCoordinator
from ..coordinator.batches import SceneInProgress
from ..engine.chain.commands import Command, Recall
from ..engine.chain.lights import EFFECT_OFF, Report
from ..engine.chain.rules.recall import needs_lost_panel
from ..engine.chain.titles import (
    FORMULA_PREFIX,
    PICTURE_PREFIX,
    PLAYLIST_PREFIX,
    Recalled,
)
from ..engine.chain.tuning import PLAIN_FIELDS, LookFields, Tuning
from ..engine.chain.views import View
from ..engine.chips.chip import Rgb
from ..engine.formulas.display import Formula
from ..engine.packing import pack_color
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.looks import ATTR_BACKGROUND, ATTR_COLORS, ATTR_FORMULA
from .base import PixelChainLight
from .targets import async_target

ATTR_LOOK: Final = "look"
ATTR_NOTIFICATIONS: Final = "notifications"
ATTR_PICTURE: Final = "picture"
_WITHOUT_ENTITY: Final = [key for key in PLAIN_FIELDS if key not in ("speed", "size")]
# Each state is sent to every browser, and recorded.
_MOST_REPORTED_COLORS: Final = 16


class _Refusal(Refusal):
    EMPTY_PLAYLIST = auto()
    PICTURE_NEEDS_PANEL = auto()


def _reported_colors(colors: Sequence[Rgb]) -> list[str]:
    """Return a palette's colours or, of a long one, some from its first to its last."""
    count = min(len(colors), _MOST_REPORTED_COLORS)
    step = (len(colors) - 1) / max(count - 1, 1)
    return [pack_color(colors[round(number * step)]) for number in range(count)]


class ViewLight(PixelChainLight):
    """The whole chain, or a segment."""

    # Pickers can tell it from a group's light by nothing else.
    _attr_device_class = "led_strip"
    _attr_name = None
    _attr_translation_key = "chain"
    _unrecorded_attributes = frozenset(
        {CONF_LENGTH, ATTR_FORMULA, ATTR_LOOK, ATTR_NOTIFICATIONS}
    )

    def __init__(self, coordinator: PixelChainCoordinator, view: View) -> None:
        super().__init__(coordinator, view, None, view.key)
        self._showable: tuple[tuple[object, ...], list[str]] = (), []

    @property
    @override
    def report(self) -> Report:
        """The state of the view's brightest group."""
        return self.coordinator.reports.of(self.view.key).report

    @property
    @override
    def effects(self) -> Collection[str]:
        return self.view.playable

    @property
    @override
    def effect_list(self) -> list[str]:
        library, key = self.coordinator.library, self.view.key
        effects = self.view.effects
        own_cycle = f"{self.coordinator.geometry.chip.key}_cycle"
        return [
            EFFECT_OFF,
            *({own_cycle: None, **effects} if own_cycle in effects else effects),
            *(FORMULA_PREFIX + name for name in library.home.formulas.names()),
            *(PICTURE_PREFIX + name for name in self._showable_pictures()),
            *(PLAYLIST_PREFIX + name for name in library.playlists.names(key)),
        ]

    def _showable_pictures(self) -> list[str]:
        """List the view's own pictures, except those that need a lost panel."""
        state, view = self.coordinator.data, self.view
        shelf = self.coordinator.library.pictures
        pictures = [each for each in shelf if each.view_key == view.key]
        if not pictures:
            return []
        # Each state asks, and the answer takes unpacking.
        asked = (*pictures, *(each.shape for each in state.views.values()))
        if asked != self._showable[0]:
            names = [
                each.name
                for each in pictures
                if not each.has_panel_effects
                or not needs_lost_panel(state, view, Recall(each.look, view.key))
            ]
            self._showable = asked, names
        return self._showable[1]

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        view, tuning, reports = self.view, self.view.tuning, self.coordinator.reports
        attributes: dict[str, Any] = {
            CONF_LENGTH: view.shape.size,
            ATTR_LOOK: reports.of(view.key).look_name,
            ATTR_NOTIFICATIONS: reports.notification_ids.get(view.key, []),
        }
        if isinstance(view.title, Recalled):
            attributes[ATTR_PICTURE] = view.title.picture
        shows = self.coordinator.data.shows_on(view)
        if running := {show.effect.name for show in shows if show.view is view}:
            if tuning.colors:
                attributes[ATTR_COLORS] = _reported_colors(tuning.colors)
            attributes |= {
                key: getattr(tuning, key)
                for key in _WITHOUT_ENTITY
                if getattr(tuning, key) != getattr(Tuning(), key)
            }
            if tuning.background is not None:
                attributes[ATTR_BACKGROUND] = pack_color(tuning.background)
        if (display := tuning.display) and display.effect in running:
            attributes[display.effect] = display.label
        return attributes

    def command_for(self, look: LookFields) -> Command | None:
        """Return the command for a look, or None if the view lacks its effect."""
        library, playlists = self.coordinator.library, self.coordinator.playlists
        if (playlist := library.playlist_of(self.view.key, look)) is None:
            command, state = library.command_for(self.view, look), self.coordinator.data
            recall = command and command.recall
            if recall and needs_lost_panel(state, self.view, recall):
                raise InvalidInputError(
                    _Refusal.PICTURE_NEEDS_PANEL, ATTR_EFFECT, light=self.entity_id
                )
            return command
        if (first := playlists.first_entry(self.view, playlist, look)) is None:
            raise InvalidInputError(
                _Refusal.EMPTY_PLAYLIST, ATTR_EFFECT, value=quoted(playlist.name)
            )
        return first

    @override
    def _saved(self, effect: str, command: Command) -> Command | None:
        found = self.command_for(
            LookFields(effect=effect, brightness=command.brightness)
        )
        return found and found._replace(seconds=command.seconds, timed=command.timed)

    @override
    def _with_formula(self, command: Command, formula: Formula) -> Command:
        tuning, shows = self.view.tuning, self.coordinator.data.shows_on(self.view)
        runs = any(each.view is self.view and each.display == formula for each in shows)
        # A colour with the formula that is running only tints it.
        if command.rgbw and runs:
            return command
        return command._replace(
            tuning=replace(tuning.for_another_effect(), display=formula),
            keeps_color=formula.program.is_level,
        )

    @override
    async def async_toggle(self, **kwargs: Any) -> None:
        """Go by the groups that the action does not exclude."""
        target = async_target(self.hass, self.cause, self.entity_id)
        if target.skips(self):
            return
        spared = target.spared_by(self)
        meant = self.view.lights[~np.isin(self.view.lights, list(spared))]
        if not spared or self.coordinator.data.keys[meant].any():
            await super().async_toggle(**kwargs)
            return
        # Through the action, which converts colours and applies light profiles.
        kwargs |= {
            ATTR_ENTITY_ID: self.entity_id,
            CONF_EXCLUDE: target.data[CONF_EXCLUDE],
        }
        await self.hass.services.async_call(
            Platform.LIGHT, SERVICE_TURN_ON, kwargs, blocking=True, context=self.cause
        )

    @override
    def _done_by(self, scene: SceneInProgress, command: Command) -> bool:
        return scene.done.pop(self.view.key, None) == command

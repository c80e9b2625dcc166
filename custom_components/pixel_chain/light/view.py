"""The light of a chain or a segment."""

from collections.abc import Collection
from dataclasses import replace
from enum import auto
from typing import Any, Final, override

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import ATTR_ENTITY_ID, CONF_EXCLUDE, SERVICE_TURN_ON, Platform
import numpy as np

from ..const import CONF_LENGTH
from ..coordinator import PixelChainCoordinator
from ..coordinator.batches import SceneInProgress
from ..coordinator.origins import Origin
from ..engine.chain.commands import Command, Flash, Notify, Paint, Request, SetView
from ..engine.chain.lights import EFFECT_OFF, Report
from ..engine.chain.stored import pack_color
from ..engine.chain.titles import PICTURE_PREFIX, PLAYLIST_PREFIX, Playing, Recalled
from ..engine.chain.views import View
from ..engine.effects.displays import Text
from ..messages import InvalidInputError, Refusal, quoted
from ..parsing.tuning import ATTR_BACKGROUND, ATTR_COLORS
from .base import PixelChainLight
from .shares import Shares, shares_of

ATTR_LOOK: Final = "look"
ATTR_PICTURE: Final = "picture"


class _Refusal(Refusal):
    CANNOT_EXCLUDE = auto()
    EMPTY_PLAYLIST = auto()


class ViewLight(PixelChainLight):
    """The whole chain, or a segment."""

    # Pickers can tell it from a group's light by nothing else.
    _attr_device_class = "led_strip"
    _attr_name = None
    _attr_translation_key = "chain"
    _unrecorded_attributes = frozenset({CONF_LENGTH, ATTR_LOOK})

    def __init__(self, coordinator: PixelChainCoordinator, view: View) -> None:
        """Stand for a view."""
        super().__init__(coordinator, view, None, view.key)

    @property
    @override
    def report(self) -> Report:
        """What its brightest group is set to."""
        return self.coordinator.reports.of(self.view.key).report

    @property
    @override
    def effects(self) -> Collection[str]:
        """The effects that it can show now."""
        return self.view.playable

    @property
    @override
    def effect_list(self) -> list[str]:
        """Its effects, then its own pictures and playlists."""
        library, key = self.coordinator.library, self.view.key
        return [
            EFFECT_OFF,
            *self.view.effects,
            *(PICTURE_PREFIX + name for name in library.pictures.names(key)),
            *(PLAYLIST_PREFIX + name for name in library.playlists.names(key)),
        ]

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """Its length, the names of its look, and what its effect was given."""
        view, tuning = self.view, self.view.tuning
        attributes: dict[str, Any] = {
            CONF_LENGTH: view.shape.size,
            ATTR_LOOK: self.coordinator.reports.of(view.key).look_name,
        }
        if isinstance(view.title, Recalled):
            attributes[ATTR_PICTURE] = view.title.picture
        shows = self.coordinator.data.shows_on(view)
        if running := {show.effect.name for show in shows if show.view is view}:
            if tuning.colors:
                attributes[ATTR_COLORS] = list(map(pack_color, tuning.colors))
            if tuning.background is not None:
                attributes[ATTR_BACKGROUND] = pack_color(tuning.background)
        if (display := tuning.display) and display.effect in running:
            attributes[display.effect] = (
                display.text if isinstance(display, Text) else display.name
            )
        return attributes

    @override
    def _request_for(self, command: Command) -> Request:
        return SetView(self.view.key, command)

    @override
    def _recall(self, name: str, command: Command) -> Command | None:
        # A segment shows its part of the chain's picture.
        library = self.coordinator.library
        if (picture := library.pictures.find(self.view.key, name)) is None:
            return None
        return command._replace(
            recall=library.recall(picture), title=Recalled(picture.name)
        )

    @override
    def _play(self, name: str, command: Command) -> Command | None:
        playlist = self.coordinator.library.playlists.find(self.view.key, name)
        if playlist is None:
            return None
        if (
            first := self.coordinator.playlists.first_entry(self.view, playlist)
        ) is None:
            raise InvalidInputError(
                _Refusal.EMPTY_PLAYLIST, ATTR_EFFECT, value=quoted(playlist.name)
            )
        return first._replace(brightness=command.brightness, seconds=command.seconds)

    @override
    def _has_a_share(self, shares: Shares) -> bool:
        return self.view.key in shares.acting

    def _spared(self, origin: Origin | None) -> frozenset[int]:
        if origin is None or not origin.excluded:
            return frozenset()
        return shares_of(origin, self.coordinator).spared_by(self.view)

    @override
    def sparing(self, request: Request, origin: Origin | None) -> Request:
        """Keep a request off the lights inside this one that its action excludes."""
        if not (spared := self._spared(origin)):
            return request
        match request:
            case SetView(key, command) if not isinstance(command.title, Playing):
                return SetView(key, command._replace(spared=spared))
            case Flash() | Notify() | Paint():
                return replace(request, spared=spared)
        raise InvalidInputError(
            _Refusal.CANNOT_EXCLUDE, CONF_EXCLUDE, light=self.entity_id
        )

    @override
    async def async_toggle(self, **kwargs: Any) -> None:
        """Go by the lights that the action does not exclude."""
        origin = self._origin
        spared = self._spared(origin)
        meant = self.view.lights[~np.isin(self.view.lights, list(spared))]
        if origin and spared and not self.coordinator.data.keys[meant].any():
            if self.yields_to_a_view(origin):
                return
            # Through the action, which converts colours and applies light profiles.
            target = {
                ATTR_ENTITY_ID: self.entity_id,
                CONF_EXCLUDE: origin.data[CONF_EXCLUDE],
            }
            await self.hass.services.async_call(
                Platform.LIGHT,
                SERVICE_TURN_ON,
                kwargs | target,
                blocking=True,
                context=self.cause,
            )
        else:
            await super().async_toggle(**kwargs)

    @override
    def _done_by(self, scene: SceneInProgress, command: Command) -> bool:
        return scene.done.pop(self.view.key, None) == command

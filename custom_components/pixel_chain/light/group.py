"""The lights of groups, or of single outputs."""

from array import array
import asyncio
from collections.abc import Collection, Mapping
from enum import auto
from itertools import batched
from typing import Any, override

from homeassistant.components.light import ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import callback
from homeassistant.helpers.entity_platform import EntityPlatform

from ..coordinator import PixelChainConfigEntry, PixelChainCoordinator
from ..coordinator.batches import SceneInProgress
from ..coordinator.states import TOPIC_SETTINGS
from ..engine.chain.commands import Command
from ..engine.chain.lights import EFFECT_OFF, Report
from ..engine.chain.rules.recall import part_of_look
from ..engine.chain.rules.views import stretched
from ..engine.chain.titles import PICTURE_PREFIX, name_after
from ..engine.effects import CATALOG, CYCLES
from ..engine.formulas.display import Formula
from ..messages import InvalidInputError, Refusal
from ..registry import (
    ENTITY_CHUNK,
    MOST_VISIBLE_LIGHTS,
    async_remove_group_lights,
    async_reserve_light_ids,
    groups_with_lights,
)
from .base import PixelChainLight

_RUNNING = frozenset({ConfigEntryState.SETUP_IN_PROGRESS, ConfigEntryState.LOADED})


class _Refusal(Refusal):
    ENDS_BEFORE_TRANSITION = auto()
    FORMULA_ON_GROUP = auto()


class GroupLight(PixelChainLight):
    """The light of a group, or with `separate` of an output."""

    # The whole list, thousands of times over, would swell every browser's load.
    _attr_effect_list = [EFFECT_OFF, *CYCLES]  # noqa: RUF012 - the base class's type

    def __init__(self, coordinator: PixelChainCoordinator, index: int) -> None:
        geometry = coordinator.geometry
        key = f"{geometry.light_kind}_{index + 1}"
        super().__init__(coordinator, coordinator.data.chain, key, index)
        self._index = index
        self._attr_translation_key = geometry.light_kind
        self._attr_translation_placeholders = {"number": str(index + 1)}
        self._attr_entity_registry_visible_default = (
            geometry.lights <= MOST_VISIBLE_LIGHTS
        )

    @property
    @override
    def report(self) -> Report:
        return self.coordinator.data.light_report(self._index)

    @property
    @override
    def effects(self) -> Collection[str]:
        """The effects of the view that this group's effect is drawn over."""
        return self.coordinator.data.owner_of(self._index).playable

    @override
    def _command(self, said: Command, fields: Mapping[str, Any]) -> Command:
        command = super()._command(said, fields)
        if command.timed and command.effect and command.effect in CATALOG:
            effect = CATALOG[command.effect]
            tuning = self.coordinator.data.owner_of(self._index).tuning
            # A group's effect runs on its view's clock, which it cannot slow down.
            if effect.ends_dark and stretched(tuning, effect, command) is not tuning:
                raise InvalidInputError(
                    _Refusal.ENDS_BEFORE_TRANSITION, ATTR_TRANSITION, effect=effect.name
                )
        return command

    @override
    def _saved(self, effect: str, command: Command) -> Command | None:
        if (name := name_after(PICTURE_PREFIX, effect)) is None:
            return None
        library = self.coordinator.library
        for view in self.coordinator.data.views.values():
            position = view.shape.position(self._index)
            if position is not None and (
                picture := library.pictures.own(view.key, name)
            ):
                return part_of_look(picture.look, position, command)
        return None

    @override
    def _with_formula(self, command: Command, formula: Formula) -> Command:
        if self.coordinator.data.owner_of(self._index).tuning.display != formula:
            raise InvalidInputError(
                _Refusal.FORMULA_ON_GROUP, ATTR_EFFECT, light=self.entity_id
            )
        return command

    @override
    def _done_by(self, scene: SceneInProgress, command: Command) -> bool:
        # As the scene would have seen, had this light's state been written by then.
        report = self.report
        if not command.on:
            return not report.brightness
        rgbw = command.rgbw or report.rgbw
        return (
            Report(command.brightness or 0, rgbw, command.kelvin, command.effect or "")
            == report
        )


class GroupLights:
    """Adds and removes the groups' lights as the options change, a few at a time."""

    def __init__(self, entry: PixelChainConfigEntry, platform: EntityPlatform) -> None:
        self._entry = entry
        self._platform = platform
        self._present = array("H")
        self._lock = asyncio.Lock()

    async def async_start(self) -> None:
        """Add the lights, and follow later changes."""
        entry = self._entry
        entry.async_on_unload(
            entry.runtime_data.async_add_listener(self._on_settings, TOPIC_SETTINGS)
        )
        await self._async_follow()

    @callback
    def _on_settings(self) -> None:
        self._entry.async_create_task(self._platform.hass, self._async_follow())

    async def _async_follow(self) -> None:
        hass, entry = self._platform.hass, self._entry
        async with self._lock:
            if entry.state not in _RUNNING:
                return
            present, wanted = set(self._present), groups_with_lights(entry)
            gone, new = present - wanted, sorted(wanted - present)
            self._present = array("H", wanted)
            if gone:
                await async_remove_group_lights(hass, entry, gone)
            if new:
                await async_reserve_light_ids(hass, entry, new)
            for chunk in batched(new, ENTITY_CHUNK, strict=False):
                if entry.state not in _RUNNING:
                    return
                await self._platform.async_add_entities(
                    [GroupLight(entry.runtime_data, index) for index in chunk]
                )
                await asyncio.sleep(0)

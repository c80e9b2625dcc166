"""Keeps the groups' lights in step with a chain's options."""

from array import array
import asyncio
from itertools import batched

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import callback
from homeassistant.helpers.entity_platform import EntityPlatform

from ..coordinator import TOPIC_SETTINGS, PixelChainConfigEntry
from ..registry import (
    ENTITY_CHUNK,
    async_remove_group_lights,
    async_reserve_light_ids,
    groups_with_lights,
)
from .group import GroupLight

_RUNNING = frozenset({ConfigEntryState.SETUP_IN_PROGRESS, ConfigEntryState.LOADED})


class GroupLights:
    """Adds and removes them a few at a time, with the chain running."""

    def __init__(self, entry: PixelChainConfigEntry, platform: EntityPlatform) -> None:
        """Start with none."""
        self._entry = entry
        self._platform = platform
        self._present = array("H")
        self._lock = asyncio.Lock()

    async def async_start(self) -> None:
        """Add them, and follow later changes."""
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

"""What all of a chain's entities share."""

import asyncio
from collections.abc import Callable, Hashable, Iterable
from itertools import batched
from typing import Final, override

from homeassistant.const import Platform
from homeassistant.core import Context, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN
from .coordinator import PixelChainCoordinator
from .coordinator.states import TOPIC_LIVE, TOPIC_SETTINGS
from .engine.chain.commands import Request
from .engine.chain.views import CHAIN, View
from .registry import unique_id, view_id

# How many views get their entity before others get a turn.
_VIEW_CHUNK: Final = 8


class PixelChainEntity(CoordinatorEntity[PixelChainCoordinator]):
    """An entity on the device of the chain or of one of its segments."""

    _attr_has_entity_name = True
    # The context of the action that is calling the entity.
    cause: Context | None = None

    def __init__(
        self,
        coordinator: PixelChainCoordinator,
        view: View,
        key: str | None,
        topic: Hashable = None,
    ) -> None:
        """Add `key` to the view's id for the unique id, and listen to `topic`."""
        super().__init__(coordinator, topic)
        self.view = view
        self._attr_unique_id = unique_id(coordinator.config_entry, view.key, key)

    @property
    @override
    def device_info(self) -> DeviceInfo:
        """Point to the device that `async_register_devices` made."""
        entry = self.coordinator.config_entry
        return DeviceInfo(identifiers={(DOMAIN, view_id(entry, self.view.key))})

    @callback
    @override
    def async_set_context(self, context: Context) -> None:
        super().async_set_context(context)
        self.cause = context

    async def async_request(self, request: Request) -> None:
        """Join this turn's batch, and return once its states are written."""
        await self.coordinator.async_request(request, self.cause)

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        if (cause := self.coordinator.listeners.cause) is not None:
            self.async_set_context(cause)
        self.async_write_ha_state()


class LiveEntity(PixelChainEntity):
    """An entity of the chain's live input."""

    # Of its name and its unique id.
    key: str

    def __init__(self, coordinator: PixelChainCoordinator) -> None:
        super().__init__(coordinator, coordinator.data.chain, self.key, TOPIC_LIVE)
        self.live = coordinator.live
        self._attr_translation_key = self.key

    @property
    @override
    def available(self) -> bool:
        """Live input does not depend on the bridge."""
        return True


async def async_add_for_each_view(
    coordinator: PixelChainCoordinator,
    async_add_entities: AddConfigEntryEntitiesCallback,
    make_entity: Callable[[PixelChainCoordinator, View], Entity],
    known: Iterable[str] = (),
) -> None:
    """Add an entity for each view that is not yet `known`, now and later."""
    added = set(known)

    @callback
    def add(key: str) -> None:
        if key not in added and (view := coordinator.data.views.get(key)) is not None:
            added.add(key)
            async_add_entities(
                [make_entity(coordinator, view)],
                config_subentry_id=None if key == CHAIN else key,
            )

    @callback
    def add_new() -> None:
        for key in coordinator.data.views:
            add(key)

    for chunk in batched(list(coordinator.data.views), _VIEW_CHUNK, strict=False):
        # All platforms are set up in one callback, until each first waits.
        await asyncio.sleep(0)
        for key in chunk:
            add(key)
    add_new()
    coordinator.config_entry.async_on_unload(
        coordinator.async_add_listener(add_new, TOPIC_SETTINGS)
    )


@callback
def async_add_while_live(
    coordinator: PixelChainCoordinator,
    async_add_entities: AddConfigEntryEntitiesCallback,
    platform: Platform,
    kind: type[LiveEntity],
) -> None:
    """Keep a platform's entity for as long as the chain has a live protocol."""
    entry, registry = coordinator.config_entry, er.async_get(coordinator.hass)
    added = False

    @callback
    def follow_settings() -> None:
        nonlocal added
        if not coordinator.live.configured:
            key = unique_id(entry, CHAIN, kind.key)
            if entity_id := registry.async_get_entity_id(platform, DOMAIN, key):
                registry.async_remove(entity_id)
        elif not added:
            async_add_entities([kind(coordinator)])
        added = coordinator.live.configured

    follow_settings()
    entry.async_on_unload(
        coordinator.async_add_listener(follow_settings, TOPIC_SETTINGS)
    )

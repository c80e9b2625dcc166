"""The firmware of a chain's Pico."""

import asyncio
from typing import Any, override

from homeassistant.components.update import (
    UpdateDeviceClass,
    UpdateEntity,
    UpdateEntityFeature,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from . import firmware
from .connection import outcome
from .const import DOMAIN
from .coordinator import PixelChainConfigEntry, PixelChainCoordinator
from .engine.bridge.errors import BridgeError, PicoFault
from .engine.bridge.pico.installer import Files, install
from .engine.bridge.pico.packets import Hello
from .engine.bridge.pico.session import greet
from .engine.bridge.port import Port
from .entity import PixelChainEntity
from .messages import ActionFailedError

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the firmware entity, if the bridge runs our firmware."""
    if entry.runtime_data.connection.kind.has_firmware:
        async_add_entities([FirmwareUpdate(entry.runtime_data)])
    else:
        _async_describe_device(hass, entry, None)


@callback
def _async_describe_device(
    hass: HomeAssistant, entry: PixelChainConfigEntry, hello: Hello | None
) -> None:
    """Show a board's id and firmware on the chain's device, or take them off."""
    dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        serial_number=hello.board_id if hello else None,
        sw_version=str(hello.firmware) if hello else None,
    )


class FirmwareUpdate(PixelChainEntity, UpdateEntity):
    """Offers the firmware that comes with this release."""

    _attr_device_class = UpdateDeviceClass.FIRMWARE
    _attr_latest_version = str(firmware.VERSION)
    _attr_supported_features = (
        UpdateEntityFeature.INSTALL | UpdateEntityFeature.PROGRESS
    )

    def __init__(self, coordinator: PixelChainCoordinator) -> None:
        super().__init__(coordinator, coordinator.data.chain, "firmware")
        self._job: asyncio.Task[Hello | BridgeError] | None = None

    @property
    @override
    def available(self) -> bool:
        """Stay available while the install has the port."""
        return self.in_progress or super().available

    @property
    @override
    def in_progress(self) -> bool:
        """Whether an install runs. It outlasts an action that is stopped."""
        return self._job is not None

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        self._follow_board()

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self._follow_board()
        super()._handle_coordinator_update()

    def _follow_board(self) -> None:
        if (board := self.coordinator.connection.board) is not None:
            self._attr_installed_version = str(board.firmware)
            _async_describe_device(self.hass, self.coordinator.config_entry, board)

    @override
    async def async_install(
        self, version: str | None, backup: bool, **kwargs: Any
    ) -> None:
        """Install the firmware. The lights are unavailable meanwhile."""
        self._job = job = self.coordinator.connection.async_start_job(
            self.coordinator.hardware.port, self._install
        )
        job.add_done_callback(self._on_done)
        self.async_write_ha_state()
        await asyncio.wait([job])
        if isinstance(error := outcome(job), BridgeError):
            raise ActionFailedError(error.key, **error.placeholders)

    async def _install(self, port: Port, files: Files) -> Hello:
        # The user's word covers the chain's own board, and no other.
        expected = self.coordinator.hardware.board_id
        if (found := (await greet(port)).board_id) != expected:
            raise BridgeError(PicoFault.OTHER_BOARD, expected=expected, found=found)
        _, hello = await install(port, files, self._on_progress)
        self._attr_installed_version = str(hello.firmware)
        return hello

    def _on_progress(self, done: float) -> None:
        self._attr_update_percentage = round(done * 100)
        self.async_write_ha_state()

    def _on_done(self, job: object) -> None:
        self._job = self._attr_update_percentage = None
        self.async_write_ha_state()

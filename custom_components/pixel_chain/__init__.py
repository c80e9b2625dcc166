"""Pixel Chain: addressable LED chains behind a serial or network bridge."""

from enum import auto
from typing import Final

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv, device_registry as dr
from homeassistant.helpers.typing import ConfigType
from homeassistant.util.hass_dict import HassKey

from .actions import async_setup_services
from .actions.descriptions import async_setup_descriptions
from .actions.wiring import async_setup_wiring
from .card import async_setup_card
from .card.fonts import async_setup_fonts
from .card.library import async_setup_library
from .connection.leftovers import async_leave_dark
from .const import DOMAIN
from .coordinator import PixelChainConfigEntry, PixelChainCoordinator
from .flows.defaults import first_options
from .flows.names import async_check_renaming
from .hooks import async_hook_chain, async_setup_hooks
from .inputs.renames import async_watch_renames
from .light.targets import async_watch_targets
from .messages import (
    Phrase,
    async_clear_notices,
    async_load_phrases,
    async_retract,
    async_tell,
)
from .registry import (
    async_fit_entities,
    async_fit_segments,
    async_register_devices,
    async_remove_entities,
    async_unload_lights,
)
from .repairs import async_watch_board
from .settings import Hardware
from .storage.library import async_remove_files
from .supply import async_release_supply
from .supply.ledger import async_open_ledger

CONFIG_SCHEMA: Final = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS: Final = (
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.LIGHT,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.UPDATE,
)
# The chains that have been darkened since they last ran, because they were disabled.
_DARKENED: Final[HassKey[set[str]]] = HassKey(f"{DOMAIN}_darkened")


class _Phrase(Phrase):
    DISABLED_TITLE = auto()
    DISABLED_WHILE_LIT = auto()
    DISABLED_WHILE_STOPPED = auto()


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all chains share."""
    async_watch_targets(hass)
    await async_open_ledger(hass)
    async_watch_renames(hass)
    _async_watch_disabling(hass)
    async_setup_services(hass)
    async_setup_wiring(hass)
    await async_setup_descriptions(hass)
    await async_setup_hooks(hass)
    await async_setup_card(hass)
    await async_setup_fonts(hass)
    async_setup_library(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: PixelChainConfigEntry) -> bool:
    """Set up a chain, with its bridge there or not.

    The link retries far sooner than Home Assistant would retry the set-up.
    """
    hass.data[_DARKENED].discard(entry.entry_id)
    async_retract(
        hass, entry, _Phrase.DISABLED_WHILE_LIT, _Phrase.DISABLED_WHILE_STOPPED
    )
    options = first_options(Hardware.read(entry.data)) | entry.options
    hass.config_entries.async_update_entry(entry, options=options)
    await async_fit_segments(hass, entry)
    entry.runtime_data = PixelChainCoordinator(hass, entry)
    await entry.runtime_data.async_start()
    async_watch_board(hass, entry)
    async_hook_chain(hass, entry)
    await async_fit_entities(hass, entry)
    entry.async_on_unload(entry.add_update_listener(_async_entry_updated))
    # This also takes up what a flow has changed while the port was being tried.
    await _async_entry_updated(hass, entry)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    entry.runtime_data.live.async_start()
    return True


async def _async_entry_updated(
    hass: HomeAssistant, entry: PixelChainConfigEntry
) -> None:
    if entry.state is ConfigEntryState.UNLOAD_IN_PROGRESS:
        # The next set-up reads the entry afresh.
        return
    coordinator = entry.runtime_data
    hardware = Hardware.read(entry.data)
    async_check_renaming(hass, entry)
    async_register_devices(hass, entry)
    coordinator.async_apply_settings()
    if hardware != coordinator.hardware:
        hass.config_entries.async_schedule_reload(entry.entry_id)


async def async_unload_entry(hass: HomeAssistant, entry: PixelChainConfigEntry) -> bool:
    """Unload a chain. Its chips keep what they show, unless it is disabled."""
    await async_unload_lights(hass, entry)
    if not await hass.config_entries.async_unload_platforms(entry, PLATFORMS):
        return False
    # Not left to the unload callbacks, beside which the link would be cancelled.
    await entry.runtime_data.async_stop()
    if entry.disabled_by:
        await _async_darken_disabled(hass, entry)
        if entry.runtime_data.data.any_on:
            async_tell(hass, entry, _Phrase.DISABLED_WHILE_LIT, _Phrase.DISABLED_TITLE)
    async_clear_notices(hass, entry, lasting=False)
    return True


async def _async_darken_disabled(
    hass: HomeAssistant, entry: PixelChainConfigEntry
) -> None:
    hass.data[_DARKENED].add(entry.entry_id)
    await async_leave_dark(hass, entry)
    await async_release_supply(hass, entry)


@callback
def _async_watch_disabling(hass: HomeAssistant) -> None:
    """Darken a chain that is disabled while it is not running.

    Home Assistant has nothing to unload then, so only the chain's device tells of it.
    """
    darkened = hass.data[_DARKENED] = set()

    @callback
    def changes_disabled_by(data: dr.EventDeviceRegistryUpdatedData) -> bool:
        return data["action"] == "update" and "disabled_by" in data.get("changes", ())

    async def darken(event: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        device = dr.async_get(hass).async_get(event.data["device_id"])
        for entry in hass.config_entries.async_entries(DOMAIN):
            if device and (DOMAIN, entry.entry_id) in device.identifiers:
                # The lock keeps a set-up from the port meanwhile.
                async with entry.setup_lock:
                    if entry.disabled_by and entry.entry_id not in darkened:
                        await _async_darken_disabled(hass, entry)
                        async_tell(
                            hass,
                            entry,
                            _Phrase.DISABLED_WHILE_STOPPED,
                            _Phrase.DISABLED_TITLE,
                        )

    hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, darken, changes_disabled_by)


async def async_remove_entry(hass: HomeAssistant, entry: PixelChainConfigEntry) -> None:
    """Leave a deleted chain's strip dark, and delete what it stored."""
    # A disabled chain is deleted without the integration having been set up.
    await async_load_phrases(hass)
    ledger = await async_open_ledger(hass)
    await async_leave_dark(hass, entry)
    await async_release_supply(hass, entry)
    await ledger.async_close_account(entry.entry_id)
    async_clear_notices(hass, entry, lasting=True)
    await async_remove_entities(hass, entry)
    await async_remove_files(hass, entry)

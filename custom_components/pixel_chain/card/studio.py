"""The studio's page in the sidebar."""

from typing import Final

from homeassistant.components import frontend, panel_custom
from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN, STUDIO_PATH

_MODULE: Final = "studio/pixel-chain-studio.js"


async def async_setup_studio(hass: HomeAssistant, files_url: str) -> None:
    """Keep the page in the sidebar for as long as there is a chain."""

    async def fit_sidebar() -> None:
        if not hass.config_entries.async_has_entries(DOMAIN, include_ignore=False):
            frontend.async_remove_panel(hass, STUDIO_PATH, warn_if_unknown=False)
        elif not frontend.async_panel_exists(hass, STUDIO_PATH):
            await panel_custom.async_register_panel(
                hass,
                frontend_url_path=STUDIO_PATH,
                webcomponent_name=STUDIO_PATH,
                sidebar_title="Pixel Chain",
                sidebar_icon="mdi:led-strip-variant",
                module_url=f"{files_url}/{_MODULE}",
                handle_safe_area=True,
            )

    async def on_change(_change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            await fit_sidebar()

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, on_change)
    await fit_sidebar()

"""The diagnostics download."""

from dataclasses import asdict
from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant

from .connection.ports import redact_port
from .const import CONF_SENDER_ID
from .coordinator import PixelChainConfigEntry
from .engine.chain.stored import pack_tuning


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: PixelChainConfigEntry
) -> dict[str, Any]:
    """Return a chain's settings, its link's health and what it shows."""
    coordinator = entry.runtime_data
    connection, state = coordinator.connection, coordinator.data
    settings = async_redact_data(entry.data, {CONF_HOST, CONF_SENDER_ID})
    if CONF_PORT in settings:
        settings[CONF_PORT] = redact_port(settings[CONF_PORT])
    report = {
        "settings": settings,
        "options": asdict(coordinator.options),
        "link": {
            "connected": connection.connected,
            "error": connection.error and connection.error.key,
            "frames_sent": connection.pacer.frames_sent,
            "frame_seconds": connection.bridge.driver.limit.seconds,
            "limited_by": connection.bridge.driver.limit.bottleneck,
        },
        "views": [
            {
                "first": view.shape.lowest + 1,
                "last": view.shape.highest + 1,
                "reverse": view.shape.runs_backward,
                "pictures": len(coordinator.library.pictures.names(key)),
                **pack_tuning(view.tuning),
                **coordinator.reports.of(key).report._asdict(),
            }
            for key, view in state.views.items()
        ],
        "estimated_ma": round(coordinator.player.meter.current_ma),
    }
    if controllers := connection.health.diagnostics():
        report["controllers"] = controllers
    if (live := coordinator.live).configured:
        report["live"] = {
            "enabled": live.enabled,
            "stream": live.status and live.status._asdict(),
            "packets": dict(live.packets),
            "last_refused": live.last_refused,
        }
    if (virtual := connection.bridge.virtual) is not None:
        report["chips_show"] = [bytes(group).hex() for group in virtual.shown()]
    return report

"""What the studio's Shape tab reads. Its changes go through the flows."""

from base64 import b64encode
from typing import Any, Final

from homeassistant.components import websocket_api
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv, entity_registry as er
import voluptuous as vol

from ..const import CONF_FIRST, CONF_REVERSE, DOMAIN
from ..coordinator import PixelChainConfigEntry
from ..engine.render.signals import ruler_rows
from ..registry import async_find_entity
from ..settings import segment_ranges, segments
from .layout import describe_shape

_RGB: Final = 3


@websocket_api.require_admin
@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/shape",
        vol.Required(ATTR_ENTITY_ID): cv.entity_domain(Platform.LIGHT),
    }
)
@callback
def read_shape(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Answer with a light's config entry, its segments, and the wiring on trial."""
    entity = er.async_get(hass).async_get(msg[ATTR_ENTITY_ID])
    entry_id = entity.config_entry_id if entity else None
    entry = hass.config_entries.async_get_entry(entry_id or "")
    if (
        entry is None
        or entry.domain != DOMAIN
        or entry.state is not ConfigEntryState.LOADED
    ):
        connection.send_error(
            msg["id"], websocket_api.ERR_NOT_FOUND, "No running chain has this light."
        )
        return
    connection.send_result(
        msg["id"],
        {
            "entry_id": entry.entry_id,
            "segments": _segments(hass, entry),
            "trial": _trial(hass, entry),
        },
    )


def _segments(
    hass: HomeAssistant, entry: PixelChainConfigEntry
) -> list[dict[str, Any]]:
    """Return the segments along the chain, also those whose light is disabled."""
    return [
        {
            "id": each.subentry_id,
            "type": each.subentry_type,
            "title": each.title,
            "light": async_find_entity(hass, entry, each.subentry_id, Platform.LIGHT),
            "ranges": segment_ranges(each.data | {CONF_REVERSE: False}),
        }
        for each in sorted(segments(entry), key=lambda each: each.data[CONF_FIRST])
    ]


def _trial(hass: HomeAssistant, entry: PixelChainConfigEntry) -> dict[str, Any] | None:
    """Return the layout that a dialog's ruler is trying, and the ruler's colours."""
    if (shape := entry.runtime_data.player.trial_shape(hass.loop.time())) is None:
        return None
    rows = ruler_rows(shape, _RGB)
    colors = rows["rgbw"][:, :_RGB] * rows["on"][:, None]
    return describe_shape(shape) | {"colors": b64encode(colors.tobytes()).decode()}

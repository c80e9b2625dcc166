"""Tells the studio which chains and segments a user may see, and their faults."""

from datetime import datetime, timedelta
import math
from typing import Any, Final

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
)
from homeassistant.helpers.event import async_track_time_interval

from ..const import CONF_FIRST, DOMAIN
from ..coordinator import PixelChainConfigEntry
from ..engine.render.current import Need
from ..settings import segments
from .description import may

# Faults have many sources, one of them each frame, so they are polled.
_INTERVAL: Final = timedelta(seconds=1)
# An effect may reach the current limit only now and then, which must not blink.
_LIMIT_SHOWN_SECONDS: Final = 5


@websocket_api.websocket_command({"type": f"{DOMAIN}/overview"})
@callback
def subscribe_overview(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Send the chains at once, and again whenever they differ."""
    overview = _Overview(hass, connection, msg["id"])
    connection.subscriptions[msg["id"]] = async_track_time_interval(
        hass, overview.async_send, _INTERVAL, cancel_on_shutdown=True
    )
    connection.send_result(msg["id"])
    overview.async_send()


class _Overview:
    """One browser's list of chains."""

    def __init__(
        self,
        hass: HomeAssistant,
        connection: websocket_api.ActiveConnection,
        subscription: int,
    ) -> None:
        self._hass = hass
        self._connection = connection
        self._user = connection.user
        self._subscription = subscription
        self._sent: list[dict[str, Any]] | None = None
        self._limited_at: dict[str, float] = {}

    @callback
    def async_send(self, _now: datetime | None = None) -> None:
        entries = self._hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        chains = [chain for entry in entries if (chain := self._chain(entry))]
        if chains != self._sent:
            self._sent = chains
            self._connection.send_event(self._subscription, {"chains": chains})

    def _chain(self, entry: PixelChainConfigEntry) -> dict[str, Any] | None:
        whole = self._light(entry.entry_id, entry.title)
        parts = [
            light
            for segment in sorted(segments(entry), key=lambda s: s.data[CONF_FIRST])
            if (light := self._light(segment.subentry_id, segment.title))
        ]
        if whole is None and not parts:
            return None
        running = entry.state is ConfigEntryState.LOADED
        live = entry.runtime_data.live.status if running else None
        fault = self._fault(entry)
        # A bridge's notice would only repeat its fault.
        with_notices = self._user.is_admin and fault not in {"bridge_away", "stalled"}
        return {
            "whole": whole,
            "segments": parts,
            "fault": fault,
            "live": live._asdict() if live and not live.yielded else None,
            "notices": self._notices(entry) if with_notices else [],
        }

    def _light(self, view_id: str, title: str) -> dict[str, Any] | None:
        """Describe a chain's or segment's light, if the user may see it."""
        entities = er.async_get(self._hass)
        entity_id = entities.async_get_entity_id(Platform.LIGHT, DOMAIN, view_id)
        # A chain that has never started has no entity, and only administrators see it.
        if not (
            may(self._user, POLICY_READ, entity_id)
            if entity_id
            else self._user.is_admin
        ):
            return None
        light = {"id": view_id, "entity_id": entity_id, "name": title}
        if entity_id is None:
            return light | {"area_id": None, "device_id": None, "can_control": False}
        entity = entities.entities[entity_id]
        device = dr.async_get(self._hass).async_get(entity.device_id or "")
        return light | {
            "name": entity.name or (device and device.name_by_user) or title,
            "area_id": entity.area_id or (device and device.area_id),
            "device_id": entity.device_id,
            "can_control": may(self._user, POLICY_CONTROL, entity_id),
        }

    def _fault(self, entry: PixelChainConfigEntry) -> str | None:
        """Return the gravest reason why a chain does not show what it was told to."""
        if entry.state is not ConfigEntryState.LOADED:
            return "disabled" if entry.disabled_by else "not_running"
        chain, now = entry.runtime_data, self._hass.loop.time()
        if not chain.last_update_success:
            return "bridge_away"
        if chain.connection.link.stalled:
            return "stalled"
        if chain.supply.is_off and chain.supply.need is Need.LIGHT:
            return None if chain.supply.settling else "supply_off"
        if chain.player.current_limited:
            self._limited_at[entry.entry_id] = now
        since = now - self._limited_at.get(entry.entry_id, -math.inf)
        return "current_limit" if since < _LIMIT_SHOWN_SECONDS else None

    def _notices(self, entry: PixelChainConfigEntry) -> list[dict[str, Any]]:
        return [
            {"key": notice.translation_key, "values": notice.translation_placeholders}
            for (domain, notice_id), notice in ir.async_get(self._hass).issues.items()
            if domain == DOMAIN
            and notice_id.endswith(entry.entry_id)
            and notice.active
            and not notice.dismissed_version
        ]

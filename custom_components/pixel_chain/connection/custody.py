"""Releases network controllers, and keeps their state and addresses in the ledger."""

import asyncio
from collections.abc import Callable, Container
from contextlib import suppress
from functools import partial
from ipaddress import ip_address, ip_network
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..engine.bridge.errors import Fault
from ..engine.bridge.network.controller import ControllerFault
from ..engine.bridge.network.driver import Outlet
from ..engine.bridge.network.wled import WledStatus
from ..supply.ledger import LEDGER
from .kinds import Bridge
from .wled import async_ask_status, async_switch

# A WLED that is away must not hold up a stop for long.
_LEAVING_SECONDS: Final = 2


def has_other_sender(outlet: Outlet, status: WledStatus) -> bool:
    """Return whether a WLED's last live frame is known to be somebody else's."""
    if status.live_protocol not in ("", outlet.protocol.title):
        return True
    own, its = outlet.own_address, outlet.address
    assert own is not None
    assert its is not None
    # Behind a router or in a container, the WLED may know us by another address.
    try:
        sender = ip_address(status.live_sender)
    except ValueError:
        return False
    return sender != own and its in ip_network((own, 24), strict=False)


class Custody:
    """Keeps a bridge's outlets and the chain's account in the ledger in step.

    A host that the account lists as released is its owner's: it gets no packet and
    no command until the chain has light again.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        bridge: Bridge[Any],
        chain_is_off: Callable[[], bool],
    ) -> None:
        self.outlets = bridge.outlets
        # Each is set when its outlet has changed.
        self.changes = {outlet: asyncio.Event() for outlet in self.outlets}
        self._hass = hass
        self._entry = entry
        self._ledger = hass.data[LEDGER]
        self._account = account = self._ledger.account(entry.entry_id)
        if bridge.network is not None:
            bridge.network.chain_is_off = chain_is_off
        for outlet in self.outlets:
            host = outlet.controller.host
            with suppress(KeyError, ValueError):
                outlet.fallback = ip_address(account.addresses[host])
            outlet.released = host in account.released
            outlet.on_change = partial(self._on_change, outlet)

    def _on_change(self, outlet: Outlet) -> None:
        account, host = self._account, outlet.controller.host
        if outlet.address and str(outlet.address) != account.addresses.get(host, host):
            account.addresses[host] = str(outlet.address)
            self._ledger.async_save()
        if not outlet.released and host in account.released:
            account.released.remove(host)
            self._ledger.async_save()
        self.changes[outlet].set()

    async def async_hand_back(self, outlet: Outlet) -> Fault | None:
        """Switch a released WLED's light off, once. Return the fault if that fails."""
        host = outlet.controller.host
        if host in self._account.released:
            return None
        if outlet.controller.wled and (fault := await self._async_switch_off(outlet)):
            return fault
        # The chain may have taken it back meanwhile.
        if outlet.released and host not in self._account.released:
            self._account.released.append(host)
            self._ledger.async_save()
        return None

    async def _async_switch_off(self, outlet: Outlet) -> Fault | None:
        if (address := outlet.address) is None:
            return outlet.fault
        if (status := await async_ask_status(self._hass, address)) is None:
            return ControllerFault.WLED_SILENT
        in_use = status.overridden or has_other_sender(outlet, status)
        if in_use or not outlet.released or self._is_shared(outlet):
            return None
        is_off = await async_switch(self._hass, address, on=False)
        return None if is_off else ControllerFault.WLED_STAYS_ON

    def _is_shared(self, outlet: Outlet) -> bool:
        """Return whether another chain still sends to other universes of this host."""
        return any(
            other.address == outlet.address and other.is_open and not other.released
            for entry in self._hass.config_entries.async_loaded_entries(DOMAIN)
            if entry is not self._entry
            for other in entry.runtime_data.connection.bridge.outlets
        )

    async def async_leave(self, *, but: Container[str] = ()) -> None:
        """Hand back the WLEDs of a closed bridge, except those with these hosts."""
        leaving = [
            outlet
            for outlet in self.outlets
            if outlet.controller.wled and outlet.controller.host not in but
        ]
        for outlet in leaving:
            outlet.released = True
        with suppress(TimeoutError):
            async with asyncio.timeout(_LEAVING_SECONDS):
                await asyncio.gather(*map(self.async_hand_back, leaving))

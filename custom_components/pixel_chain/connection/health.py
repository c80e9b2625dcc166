"""Checks a chain's network controllers, reports their faults, and releases them.

Frames go on whatever is found: a controller may take them and answer nothing else.
"""

import asyncio
from collections.abc import Callable, Container, Sequence
from contextlib import suppress
from enum import auto
from functools import partial
from ipaddress import ip_address, ip_network
import math
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import STATE_OFF
from homeassistant.core import HomeAssistant, callback

from ..const import CONF_POWER_SWITCH, DOMAIN, LOGGER
from ..engine.bridge.errors import BridgeError, Fault
from ..engine.bridge.network.controller import ControllerFault
from ..engine.bridge.network.driver import Outlet
from ..engine.bridge.network.sockets import LOOK_UP_SECONDS
from ..engine.bridge.network.wled import WledStatus
from ..engine.chain.maps import Corner, Map, WiredIn
from ..messages import (
    Notice,
    as_markdown,
    async_clear_notice,
    async_describe,
    async_raise_notice,
)
from ..parsing.hosts import host_text
from ..settings import read_map, segments
from ..supply.ledger import LEDGER
from .kinds import Bridge
from .wled import async_ask_config, async_ask_status, async_switch

_CALM_SECONDS: Final = 15
# A WLED's own light may be switched off at any time, which darkens a lit chain.
_LIT_SECONDS: Final = 5
_WORRIED_SECONDS: Final = 4
# Lets the packets that were just sent arrive before a question or a command does.
_TRANSIT_SECONDS: Final = 0.1
# A busy WLED on Wi-Fi misses a question now and then.
_MISSES: Final = 3
_BOOT_SECONDS: Final = 30
_MAP_CHECK_SECONDS: Final = 60
# A WLED that is away must not hold up a stop for long.
_LEAVING_SECONDS: Final = 2


class _Notice(Notice):
    CONTROLLERS_IN_TROUBLE = auto()
    MAPPED_TWICE = auto()


def _judge(outlet: Outlet, status: WledStatus | None) -> Fault | None:
    if status is None:
        return ControllerFault.WLED_SILENT
    if status.overridden:
        return ControllerFault.WLED_OVERRIDDEN
    if not status.is_live:
        return ControllerFault.WLED_NOT_LISTENING
    if _has_other_sender(outlet, status):
        return ControllerFault.WLED_OTHER_SENDER
    return None


def _name(outlet: Outlet) -> str:
    return host_text(outlet.controller, outlet.protocol.port)


class Health:
    """Polls each controller in a task. `on_change` hears when `all_away` changes."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        custody: Custody,
        on_change: Callable[[], None],
    ) -> None:
        # Whether no controller is there, so that no command can be shown.
        self.all_away = False
        self._hass = hass
        self._entry = entry
        self._on_change = on_change
        self._troubles: dict[Outlet, Fault | None] = dict.fromkeys(custody.outlets)
        self._custody = custody
        self._settings_changed = asyncio.Event()
        self._tasks: list[asyncio.Task[None]] = []
        self._unpowered_at = -math.inf

    @callback
    def async_start(self) -> None:
        """Start polling."""
        hass, entry, outlets = self._hass, self._entry, self._custody.outlets
        watches = [self._async_watch(outlet) for outlet in outlets]
        if any(each.controller.wled for each in outlets):
            changed = self._settings_changed
            watches.append(_async_watch_maps(hass, entry, outlets, changed))
        self._tasks = [
            entry.async_create_background_task(hass, watch, "health")
            for watch in watches
        ]

    @callback
    def async_settings_changed(self) -> None:
        """Check again what depends on the chain's options and segments."""
        self._settings_changed.set()

    @callback
    def async_stop(self) -> None:
        """Stop polling."""
        while self._tasks:
            self._tasks.pop().cancel()

    def diagnostics(self) -> list[dict[str, Any]]:
        """Return each controller's trouble and counts, and no address."""
        return [
            {
                "trouble": trouble,
                "released": outlet.released,
                "packets_sent": outlet.packets_sent,
                "packets_dropped": outlet.packets_dropped,
            }
            for outlet, trouble in self._troubles.items()
        ]

    async def _async_watch(self, outlet: Outlet) -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(outlet.tried.wait(), LOOK_UP_SECONDS)
        misses, changed = 0, self._custody.changes[outlet]
        while True:
            changed.clear()
            fault = await self._async_examine(outlet)
            if self._may_lack_power():
                fault = None
            misses = misses + 1 if fault else 0
            if not fault or misses >= _MISSES or not outlet.is_open:
                self._note(outlet, fault)
            pause = _CALM_SECONDS if outlet.chain_is_off else _LIT_SECONDS
            with suppress(TimeoutError):
                async with asyncio.timeout(_WORRIED_SECONDS if fault else pause):
                    await changed.wait()
                await asyncio.sleep(_TRANSIT_SECONDS)

    async def _async_examine(self, outlet: Outlet) -> Fault | None:
        if outlet.released:
            return await self._custody.async_hand_back(outlet)
        if not outlet.controller.wled or outlet.address is None:
            return outlet.fault
        status = await async_ask_status(self._hass, outlet.address)
        if (fault := _judge(outlet, status)) or outlet.chain_is_off:
            return fault
        # A WLED whose light is off may show a stream or not, and does not say which.
        if status and status.is_on is False:
            is_on = await async_switch(self._hass, outlet.address, on=True)
            return None if is_on else ControllerFault.WLED_STAYS_OFF
        return None

    def _may_lack_power(self) -> bool:
        """Return whether the supply, which may feed the controllers, was just off."""
        now, switch = self._hass.loop.time(), self._entry.options.get(CONF_POWER_SWITCH)
        if switch and self._hass.states.is_state(switch, STATE_OFF):
            self._unpowered_at = now
        return now < self._unpowered_at + _BOOT_SECONDS

    def _note(self, outlet: Outlet, fault: Fault | None) -> None:
        before, self._troubles[outlet] = self._troubles[outlet], fault
        if fault is before:
            return
        names = _name(outlet), self._entry.title
        if fault is None:
            LOGGER.info("The controller %s of %r is back", *names)
        elif before is None:
            LOGGER.warning("The controller %s of %r fails: %s", *names, fault)
        self._show_notice()
        all_away = all(
            trouble is ControllerFault.WLED_SILENT or (trouble and not each.is_open)
            for each, trouble in self._troubles.items()
        )
        if all_away != self.all_away:
            self.all_away = all_away
            self._on_change()

    def _show_notice(self) -> None:
        hass, notice = self._hass, _Notice.CONTROLLERS_IN_TROUBLE
        troubles = "\n".join(
            f"- **{as_markdown(_name(outlet))}**: "
            + as_markdown(async_describe(hass, BridgeError(fault)))
            for outlet, fault in self._troubles.items()
            if fault is not None
        )
        if troubles:
            async_raise_notice(hass, self._entry, notice, troubles=troubles)
        else:
            async_clear_notice(hass, self._entry, notice)


def _reorders(view: Map) -> bool:
    grid = view.grid
    wiring = grid.serpentine, grid.wired_in, grid.first_corner
    is_plain = not grid.columns or wiring == (False, WiredIn.ROWS, Corner.TOP_LEFT)
    return view.file is not None or not is_plain


async def _async_has_map(
    hass: HomeAssistant, outlet: Outlet, *, is_alone: bool
) -> bool | None:
    """Return whether a WLED maps our frames, or None if it cannot be asked."""
    if (address := outlet.address) is None:
        return None
    if (status := await async_ask_status(hass, address)) is None:
        return None
    # Over several panels, the chain's map is needed to say where each one lies.
    if not (status.has_ledmap or (status.matrix and is_alone)):
        return False
    return (await async_ask_config(hass, address)).respects_map is not False


async def _async_watch_maps(
    hass: HomeAssistant,
    entry: ConfigEntry,
    outlets: Sequence[Outlet],
    settings_changed: asyncio.Event,
) -> None:
    """Warn for as long as both the chain and a WLED reorder the groups."""
    wleds = [each for each in outlets if each.controller.wled]
    has_map = dict.fromkeys(wleds, False)
    with suppress(TimeoutError):
        async with asyncio.timeout(_MAP_CHECK_SECONDS):
            for outlet in wleds:
                await outlet.tried.wait()
    while True:
        settings_changed.clear()
        views = entry.options, *(each.data for each in segments(entry))
        reorders = any(_reorders(read_map(view)) for view in views)
        for outlet in wleds:
            found = reorders and await _async_has_map(
                hass, outlet, is_alone=len(outlets) == 1
            )
            if found is not None:
                has_map[outlet] = found
        if hosts := sorted({each.controller.host for each in wleds if has_map[each]}):
            named = as_markdown(", ".join(hosts))
            async_raise_notice(hass, entry, _Notice.MAPPED_TWICE, hosts=named)
        else:
            async_clear_notice(hass, entry, _Notice.MAPPED_TWICE)
        with suppress(TimeoutError):
            async with asyncio.timeout(_MAP_CHECK_SECONDS if reorders else None):
                await settings_changed.wait()


def _has_other_sender(outlet: Outlet, status: WledStatus) -> bool:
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
        in_use = status.overridden or _has_other_sender(outlet, status)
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

"""Finds out what can be known of a chain's network controllers, and tells the user.

Frames go on whatever is found: a controller may take them and answer nothing else.
"""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress
from enum import auto
from ipaddress import ip_address, ip_network
import math
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import STATE_OFF
from homeassistant.core import HomeAssistant, callback

from ..bridge.errors import BridgeError, Fault
from ..bridge.network.controller import ControllerFault
from ..bridge.network.outlets import Outlet
from ..bridge.network.sockets import LOOK_UP_SECONDS
from ..bridge.network.wled import Status
from ..const import CONF_POWER_SWITCH, LOGGER
from ..messages import (
    Notice,
    as_markdown,
    async_clear_notice,
    async_describe,
    async_raise_notice,
)
from ..parsing.hosts import host_text
from .wled import async_ask_status

_CALM_SECONDS: Final = 15
_WORRIED_SECONDS: Final = 4
# A busy WLED on Wi-Fi misses a question now and then.
_MISSES: Final = 3
_BOOT_SECONDS: Final = 30


class _Notice(Notice):
    CONTROLLERS_IN_TROUBLE = auto()


def _is_other_sender(outlet: Outlet, sender: str) -> bool:
    """Behind a router or in a container, the WLED may know us by another address."""
    own, its = outlet.own_address, outlet.address
    assert own is not None
    assert its is not None
    try:
        return ip_address(sender) != own and its in ip_network((own, 24), strict=False)
    except ValueError:
        return False


def _judge(outlet: Outlet, status: Status | None) -> Fault | None:
    if status is None:
        return ControllerFault.WLED_SILENT
    if status.overridden:
        return ControllerFault.WLED_OVERRIDDEN
    if not status.is_live:
        return ControllerFault.WLED_NOT_LISTENING
    if status.live_protocol not in ("", outlet.protocol.title) or _is_other_sender(
        outlet, status.live_sender
    ):
        return ControllerFault.WLED_OTHER_SENDER
    return None


def _name(outlet: Outlet) -> str:
    return host_text(outlet.controller, outlet.protocol.port)


class Health:
    """Watches each of a chain's controllers by itself."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        outlets: Sequence[Outlet],
        on_change: Callable[[], None],
    ) -> None:
        """Start with no trouble; `on_change` hears when `all_away` changes."""
        # Whether no controller is there, so that no command can be shown.
        self.all_away = False
        self._hass = hass
        self._entry = entry
        self._on_change = on_change
        self._troubles: dict[Outlet, Fault | None] = dict.fromkeys(outlets)
        self._tasks: list[asyncio.Task[None]] = []
        self._unpowered_at = -math.inf

    @callback
    def async_start(self) -> None:
        """Start to watch."""
        self._tasks = [
            self._entry.async_create_background_task(
                self._hass, self._async_watch(outlet), "health"
            )
            for outlet in self._troubles
        ]

    @callback
    def async_stop(self) -> None:
        """Ask no more."""
        while self._tasks:
            self._tasks.pop().cancel()

    def diagnostics(self) -> list[dict[str, Any]]:
        """Return each controller's trouble and counts, and no address."""
        return [
            {
                "trouble": trouble,
                "packets_sent": outlet.packets_sent,
                "packets_dropped": outlet.packets_dropped,
            }
            for outlet, trouble in self._troubles.items()
        ]

    async def _async_watch(self, outlet: Outlet) -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(outlet.tried.wait(), LOOK_UP_SECONDS)
        misses = 0
        while True:
            fault = await self._async_examine(outlet)
            if self._may_lack_power():
                fault = None
            misses = misses + 1 if fault else 0
            if not fault or misses >= _MISSES or not outlet.is_open:
                self._note(outlet, fault)
            await asyncio.sleep(_WORRIED_SECONDS if fault else _CALM_SECONDS)

    async def _async_examine(self, outlet: Outlet) -> Fault | None:
        if outlet.controller.wled and outlet.address is not None:
            return _judge(outlet, await async_ask_status(self._hass, outlet.address))
        return outlet.fault

    def _may_lack_power(self) -> bool:
        """Return whether the chain's supply, which may feed them, was off lately."""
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

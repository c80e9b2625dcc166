"""Whether a chain's frames would come back to its own live input."""

from collections.abc import Mapping
from enum import auto
from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
import ifaddr

from ..connection.destinations import Destination, async_destinations
from ..const import DOMAIN
from ..engine.bridge.errors import BridgeError, Fault
from ..engine.live.packets import LIVE_PROTOCOLS
from ..engine.live.window import LiveWindow
from ..settings import Hardware
from .ports import read_window


class _Fault(Fault):
    LIVE_HEARS_ITSELF = auto()


class _Relay(NamedTuple):
    """A chain that listens, and what it sends to this computer."""

    window: LiveWindow
    outputs: list[tuple[Destination, range]]

    def feeds(self, other: _Relay) -> bool:
        window = other.window
        return any(
            LIVE_PROTOCOLS[destination.protocol] is window.protocol
            and destination.controller.port == window.port
            and window.overlaps(addresses)
            for destination, addresses in self.outputs
        )


def _own_addresses() -> set[str]:
    return {
        each.ip if isinstance(each.ip, str) else each.ip[0]
        for adapter in ifaddr.get_adapters()
        for each in adapter.ips
    }


async def _async_relay(
    hass: HomeAssistant, hardware: Hardware, options: Mapping[str, Any], own: set[str]
) -> _Relay | None:
    if (window := read_window(hardware.geometry, options)) is None:
        return None
    channels = len(hardware.geometry.chip.channels)
    outputs = [
        (each, each.universes or range(1, each.controller.groups * channels + 1))
        for each in await async_destinations(hass, hardware)
        if each.address is not None
        and (each.address.is_loopback or str(each.address).partition("%")[0] in own)
    ]
    return _Relay(window, outputs)


async def async_check_feedback(
    hass: HomeAssistant,
    entry: ConfigEntry,
    hardware: Hardware,
    options: Mapping[str, Any],
) -> None:
    """Raise `BridgeError` if a chain would hear its own frames, even if relayed."""
    if not hardware.controllers:
        return
    own = await hass.async_add_executor_job(_own_addresses)
    if (ours := await _async_relay(hass, hardware, options, own)) is None:
        return
    unreached = [
        relay
        for other in hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        if other is not entry
        and (
            relay := await _async_relay(
                hass, Hardware.read(other.data), other.options, own
            )
        )
    ]
    reached = [ours]
    while reached:
        if (relay := reached.pop()).feeds(ours):
            raise BridgeError(_Fault.LIVE_HEARS_ITSELF)
        reached += filter(relay.feeds, unreached)
        unreached = [each for each in unreached if not relay.feeds(each)]

"""Where our chains send their frames, so that no two send to the same place."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
import socket
from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import CONF_BRIDGE, DOMAIN
from ..engine.bridge.errors import BridgeError, Fault
from ..engine.bridge.network.controller import (
    MAX_UNIVERSES,
    Controller,
    ControllerFault,
)
from ..engine.bridge.network.protocols import NETWORK_PROTOCOLS
from ..engine.bridge.network.sockets import LOOK_UP_SECONDS, Address, look_up
from ..hooks import Feature, async_guard
from ..settings import Hardware

_TWICE: Final = ControllerFault.CONTROLLER_TWICE, ControllerFault.UNIVERSES_TWICE
_TAKEN: Final = ControllerFault.CONTROLLER_TAKEN, ControllerFault.UNIVERSES_TAKEN


@dataclass(frozen=True, kw_only=True, slots=True)
class Destination:
    """Where one run's packets go."""

    # A key of `NETWORK_PROTOCOLS`.
    protocol: str
    controller: Controller
    # None while its name does not resolve.
    address: Address | None
    # None for a protocol without them.
    universes: range | None

    def collides_with(self, other: Destination) -> bool:
        """Return whether both would set the same groups."""
        ours, theirs = self.controller, other.controller
        same_address = self.address is not None and self.address == other.address
        if not same_address and ours.host != theirs.host:
            return False
        if self.protocol != other.protocol:
            # A WLED shows one stream at a time.
            return ours.wled and theirs.wled
        if ours.port != theirs.port:
            return False
        if self.universes is None or other.universes is None:
            return True
        return self.universes[0] in other.universes or theirs.universe in self.universes


async def async_resolve(hass: HomeAssistant, name: str) -> list[str]:
    """Return a name's addresses, by Home Assistant's resolver or the system's."""
    guard = await async_guard(hass, Feature.MDNS)
    if not guard.failed:
        found: list[str] = []
        # An unknown name is no failure of the hook.
        with guard, suppress(OSError, UnicodeError):
            found = await guard.module.async_resolve(hass, name)
        if found or not guard.failed:
            return found
    answers = await hass.loop.getaddrinfo(name, None, type=socket.SOCK_DGRAM)
    return [str(each[4][0]) for each in answers]


async def async_address_of(hass: HomeAssistant, host: str) -> Address:
    """Return a host's address, or raise `BridgeError`, while someone waits."""
    try:
        async with asyncio.timeout(LOOK_UP_SECONDS):
            return await look_up(host, partial(async_resolve, hass))
    except TimeoutError:
        raise BridgeError(ControllerFault.CONTROLLER_NOT_FOUND) from None


async def async_destinations(
    hass: HomeAssistant, hardware: Hardware
) -> list[Destination]:
    """Return where each of a chain's runs is sent; none for a serial bridge."""

    async def destination(controller: Controller) -> Destination:
        address = universes = None
        with suppress(BridgeError):
            address = await async_address_of(hass, controller.host)
        if NETWORK_PROTOCOLS[hardware.bridge].universes is not None:
            universes = controller.universes(len(hardware.geometry.chip.channels))
        return Destination(
            protocol=hardware.bridge,
            controller=controller,
            address=address,
            universes=universes,
        )

    return await asyncio.gather(*map(destination, hardware.controllers))


async def _async_all_destinations(
    hass: HomeAssistant,
) -> list[tuple[ConfigEntry, Destination]]:
    """Return where every chain sends, disabled ones too."""
    entries = [
        entry
        for entry in hass.config_entries.async_entries(DOMAIN)
        if entry.data.get(CONF_BRIDGE) in NETWORK_PROTOCOLS
    ]
    found = await asyncio.gather(
        *(async_destinations(hass, Hardware.read(entry.data)) for entry in entries)
    )
    return [
        (entry, destination)
        for entry, destinations in zip(entries, found, strict=True)
        for destination in destinations
    ]


def _collision(
    new: Destination, old: Destination, faults: tuple[Fault, Fault], name: object
) -> BridgeError:
    of_controller, of_universes = faults
    if new.universes and old.universes and old.protocol == new.protocol:
        taken, needed = _span(old.universes), _span(new.universes)
        return BridgeError(of_universes, name=name, taken=taken, needed=needed)
    return BridgeError(of_controller, name=name)


def _span(universes: range) -> str:
    first, last = universes[0], universes[-1]
    return f"{first}–{last}" if last > first else str(first)


async def async_check_destinations(
    hass: HomeAssistant, hardware: Hardware, entry: ConfigEntry | None = None
) -> None:
    """Raise `BridgeError` unless each run has a place of its own to be sent to."""
    if not hardware.controllers:
        return
    runs, others = await asyncio.gather(
        async_destinations(hass, hardware), _async_all_destinations(hass)
    )
    if sum(len(run.universes or ()) for run in runs) > MAX_UNIVERSES:
        raise BridgeError(ControllerFault.UNIVERSES_TOO_MANY, max=MAX_UNIVERSES)
    allowed = NETWORK_PROTOCOLS[hardware.bridge].universes
    for index, run in enumerate(runs):
        if allowed and run.universes and run.universes[-1] not in allowed:
            raise BridgeError(
                ControllerFault.UNIVERSES_RUN_OUT,
                needed=_span(run.universes),
                last=allowed[-1],
            )
        for number, earlier in enumerate(runs[:index], 1):
            if run.collides_with(earlier):
                raise _collision(run, earlier, _TWICE, number)
        for owner, other in others:
            if owner is not entry and run.collides_with(other):
                raise _collision(run, other, _TAKEN, owner.title)

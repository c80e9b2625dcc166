"""Darkens the chips that a chain no longer reaches, or says that they may be lit.

Chips keep their last colour when no more data comes to them.
"""

from collections.abc import Collection, Mapping
from dataclasses import replace
from enum import auto
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..engine.bridge.errors import BridgeError
from ..engine.bridge.link import send_black
from ..engine.bridge.network.controller import Controller, WhenOff
from ..engine.bridge.pico.packets import Run
from ..messages import Phrase, as_markdown, async_describe, async_retract, async_tell
from ..settings import Hardware, Options
from ..supply.ledger import LEDGER
from .destinations import async_destinations
from .health import Custody
from .kinds import BRIDGES, Bridge


class _Phrase(Phrase):
    LEFT_UNREACHED = auto()
    LEFT_ON_OLD_BRIDGE = auto()
    LEFT_TO_CHIPS = auto()
    LEFT_TO_CONTROLLER = auto()
    LEFT_TO_NETWORK = auto()
    LEFT_PAST_THE_END = auto()


def _read(data: Mapping[str, Any]) -> Hardware | None:
    """Parse a stored wiring. Return None if it is empty or of a later release."""
    try:
        hardware = Hardware.read(data)
    except LookupError, TypeError, ValueError:
        return None
    return hardware if hardware.bridge in BRIDGES else None


def _addresses(hardware: Hardware) -> set[str]:
    return BRIDGES[hardware.bridge].addresses(hardware)


def _size(hardware: Hardware) -> int:
    return sum(map(hardware.geometry.chip.frame_bytes, hardware.lengths))


def _stays(old: Hardware, new: Hardware) -> bool:
    """Return whether two wirings are known to lead to the same bridge."""
    return not _addresses(old).isdisjoint(_addresses(new))


def _bytes_reached(old: Hardware, new: Hardware) -> int:
    """Return how many of the old frame's first bytes the new wiring takes care of."""
    if not _stays(old, new):
        return 0
    if old.bridge == new.bridge and BRIDGES[new.bridge].has_firmware:
        # Our firmware darkens its old wiring when it is given a new one.
        return _size(old)
    return min(_size(old), _size(new)) if old.runs == new.runs else 0


def _output(run: Run | Controller) -> object:
    return run.pin if isinstance(run, Run) else run.output


def _cuts_chips_off(old: Hardware, new: Hardware) -> bool:
    def chips(hardware: Hardware) -> dict[object, int]:
        runs: dict[object, int] = {_output(run): run.groups for run in hardware.runs}
        runs = runs or {None: hardware.geometry.groups}
        return {at: old.geometry.chip.chip_count(size) for at, size in runs.items()}

    before, after = chips(old), chips(new)
    if len(before) == len(after) == 1:
        # One run on another pin is the same strip, moved.
        return sum(after.values()) < sum(before.values())
    return any(after.get(at, 0) < count for at, count in before.items())


def _hosts(hardware: Hardware | None) -> set[str]:
    return {each.host for each in hardware.controllers} if hardware else set()


def _hosts_left(old: Hardware, new: Hardware | None) -> list[str]:
    """Return the network controllers that get no more frames."""

    def goes_on(controller: Controller) -> bool:
        # Another protocol has another port on the same controller.
        return new is not None and any(
            each.host == controller.host
            and (each.port == controller.port or new.bridge != old.bridge)
            for each in new.controllers
        )

    return sorted({each.host for each in old.controllers if not goes_on(each)})


class Leftovers:
    """Compares a chain's wiring with the last one driven, which the ledger holds."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, hardware: Hardware
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._hardware = hardware
        self._ledger = hass.data[LEDGER]
        self._account = self._ledger.account(entry.entry_id)
        # Today's bridge, stretched over chips that only an old wiring reached.
        self._stretched: Hardware | None = None
        self._trimmed_for: Hardware | None = None
        async_retract(hass, entry, _Phrase.LEFT_UNREACHED)
        if (old := _read(self._account.wiring)) is not None and _addresses(old):
            self._stretched = self._stretch_over(old)
            if self._stretched is None or not _stays(old, hardware):
                self._tell_of_the_unreached(old)
            self._tell_of_the_cut_off(old, hardware)
            self._tell_of_hosts_left(old, hardware)
        if self._stretched is None:
            self._note(hardware)

    def _stretch_over(self, old: Hardware) -> Hardware | None:
        """Return today's bridge, lengthened to reach all chips of the old wiring."""
        # Another port may lead to the same strip, so it is swept there too.
        new, kind = self._hardware, BRIDGES[self._hardware.bridge]
        if kind.has_firmware or kind.simulated:
            return None
        if old.runs and old.bridge == new.bridge and old.runs != new.runs:
            return replace(new, geometry=old.geometry, runs=old.runs)
        if new.runs or _size(old) <= _size(new):
            return None
        groups = min(old.geometry.groups, kind.most_groups(old.geometry.chip))
        return replace(new, geometry=replace(old.geometry, groups=groups))

    def _tell_of_the_unreached(self, old: Hardware) -> None:
        if _bytes_reached(old, self._hardware) < _size(old):
            async_tell(self._hass, self._entry, _Phrase.LEFT_ON_OLD_BRIDGE)

    def _tell_of_the_cut_off(self, old: Hardware, new: Hardware) -> None:
        chip = new.geometry.chip
        lights_itself = chip.own_cycle is not None or any(chip.power_on_color)
        if lights_itself and _stays(old, new) and _cuts_chips_off(old, new):
            async_tell(
                self._hass, self._entry, _Phrase.LEFT_PAST_THE_END, chip=chip.name
            )

    def _tell_of_hosts_left(self, old: Hardware, new: Hardware | None) -> None:
        left = (
            each for each in _hosts_left(old, new) if each not in self._account.released
        )
        if hosts := as_markdown(", ".join(left)):
            async_tell(self._hass, self._entry, _Phrase.LEFT_TO_NETWORK, hosts=hosts)

    def _tell_of_own_shows(self) -> None:
        chip, kind = self._hardware.geometry.chip, BRIDGES[self._hardware.bridge]
        if kind.has_own_show or self._account.own_show:
            async_tell(self._hass, self._entry, _Phrase.LEFT_TO_CONTROLLER)
        elif chip.own_cycle is not None and not kind.has_firmware:
            async_tell(self._hass, self._entry, _Phrase.LEFT_TO_CHIPS, chip=chip.name)

    def _note(self, hardware: Hardware) -> None:
        """Record this wiring as the only one lit, if the entry still has it."""
        wiring = dict(self._entry.data)
        if wiring != self._account.wiring and _read(wiring) == hardware:
            old = _read(self._account.wiring)
            self._account.own_show &= old is not None and _stays(old, hardware)
            self._account.wiring = wiring
            self._forget_hosts(but=_hosts(hardware))
            self._ledger.async_save()

    def _forget_hosts(self, *, but: Collection[str]) -> None:
        account = self._account
        account.released = [each for each in account.released if each in but]
        known = account.addresses.items()
        account.addresses = {host: address for host, address in known if host in but}

    def heard(self, bridge: Bridge[Any]) -> None:
        """Record that the board has a show of its own. It may greet only once."""
        if bridge.has_own_show() and not self._account.own_show:
            self._account.own_show = True
            self._ledger.async_save()

    async def _async_send_black(
        self, hardware: Hardware, *, staying: Collection[str] = ()
    ) -> None:
        """Darken a wiring, and switch off its WLEDs that are not `staying`."""
        # Plain options also make a Pico's colour at power-on black. A controller that
        # was released is left alone.
        options = Options.read({"when_off": WhenOff.RELEASE}, hardware.geometry.chip)
        bridge = BRIDGES[hardware.bridge].make(self._hass, hardware, options)
        custody = Custody(self._hass, self._entry, bridge, lambda: True)
        await send_black(bridge.open_transport, bridge.driver, _size(hardware))
        await custody.async_leave(but=staying)
        self.heard(bridge)

    async def async_sweep(self) -> None:
        """Darken what an old wiring left lit, or raise `BridgeError`."""
        if self._stretched is not None:
            staying = _hosts(self._hardware)
            await self._async_send_black(self._stretched, staying=staying)
            self._stretched = None
            self._note(self._hardware)

    def _successor(self) -> Hardware | None:
        """Return the entry's wiring, if it is no longer the one that is driven."""
        new = _read(self._entry.data)
        return None if new == self._hardware else new

    @property
    def next_hosts(self) -> set[str]:
        """The network controllers that the entry names now."""
        return _hosts(_read(self._entry.data))

    @property
    def leaves_bridge(self) -> bool:
        """Whether the entry has moved on to another bridge."""
        new = self._successor()
        return new is not None and not _stays(self._hardware, new)

    def trim(self, frame: bytes) -> bytes:
        """Return a last frame, black where the entry's new wiring does not reach."""
        self._trimmed_for = new = self._successor()
        if new is None:
            return frame
        return frame[: _bytes_reached(self._hardware, new)].ljust(len(frame), b"\0")

    def trimmed(self) -> None:
        """Note that the last frame has gone out, so that nothing is left to sweep."""
        if (new := self._trimmed_for) is not None and _addresses(self._hardware):
            self._tell_of_the_cut_off(self._hardware, new)
            self._tell_of_hosts_left(self._hardware, new)
            if not _stays(self._hardware, new):
                self._tell_of_own_shows()
            self._note(new)

    async def async_darken_all(self) -> None:
        """Leave all chips black, or tell why they may not be."""
        try:
            await self.async_sweep()
            # Black would be over before a slow name has resolved.
            for each in await async_destinations(self._hass, self._hardware):
                if each.address is not None:
                    self._account.addresses[each.controller.host] = str(each.address)
            await self._async_send_black(self._hardware)
        except BridgeError as error:
            reason = as_markdown(async_describe(self._hass, error))
            async_tell(self._hass, self._entry, _Phrase.LEFT_UNREACHED, reason=reason)
        else:
            self._tell_of_hosts_left(self._hardware, None)
            self._tell_of_own_shows()


async def async_leave_dark(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Open a deleted chain's bridge again, and send black."""
    if (hardware := _read(entry.data)) is None:
        async_tell(hass, entry, _Phrase.LEFT_UNREACHED, reason="")
        return
    leftovers = Leftovers(hass, entry, hardware)
    if _addresses(hardware):
        await leftovers.async_darken_all()

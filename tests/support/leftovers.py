"""A strip behind an AWA board on a pty, whose chips keep their last colour."""

import asyncio
from contextlib import suppress
from copy import deepcopy
import os

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.const import (
    EVENT_HOMEASSISTANT_FINAL_WRITE,
    EVENT_HOMEASSISTANT_STOP,
    EVENT_STATE_CHANGED,
)
from homeassistant.helpers import restore_state
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_chain.supply.ledger import LEDGER, Ledger
from tests.properties import decoders

from .chain import DOMAIN


def warnings(hass):
    """Return the texts of the notifications."""
    shown = hass.data.get(persistent_notification.DOMAIN, {})
    return [notification["message"] for notification in shown.values()]


def switchings(hass, entity_id):
    """Return a function that lists the states that an entity takes from now on."""
    events = async_capture_events(hass, EVENT_STATE_CHANGED)
    return lambda: [
        event.data["new_state"].state
        for event in events
        if event.data["entity_id"] == entity_id
    ]


class Strip:
    def __init__(self, pty, groups):
        self.pty = pty
        self.held = bytearray(3 * groups)
        self.most_ever = 0
        self._unread = b""
        self._loop = asyncio.get_running_loop()
        self._loop.add_reader(pty.master, self._read)

    def _read(self):
        with suppress(BlockingIOError):
            while True:
                self._unread += os.read(self.pty.master, 65536)
        try:
            frames = decoders.payloads(decoders.awa, self._unread)
        except StopIteration:
            return  # The rest of a packet is still to come.
        self._unread = b""
        for frame in frames:
            self.held[: len(frame)] = frame[: len(self.held)]
            self.most_ever = max(self.most_ever, sum(self.held))

    @property
    def lit(self):
        """The numbers of the groups that are lit, if the strip has power."""
        if self.pty.master is not None:
            self._read()
        return sorted({at // 3 + 1 for at, byte in enumerate(self.held) if byte})

    def unplug(self):
        """Take the board's USB away. The strip has a supply of its own."""
        if self.pty.master is not None:
            self._read()
            self._loop.remove_reader(self.pty.master)
            self.pty.unplug()
            self._unread = b""

    def plug_in(self):
        self.pty.plug_in()
        self._loop.add_reader(self.pty.master, self._read)


def hurry(monkeypatch):
    """Send black without waiting for a board to restart, as a pty never does."""
    pauses = "custom_components.pixel_chain.engine.bridge.link._BLACK_PAUSES_SECONDS"
    monkeypatch.setattr(pauses, (0, 0, 0))


async def delete(chain):
    with chain.clock.running():
        await chain.hass.config_entries.async_remove(chain.entry.entry_id)
        await chain.hass.async_block_till_done()


async def disable(chain, by=ConfigEntryDisabler.USER):
    with chain.clock.running():
        await chain.hass.config_entries.async_set_disabled_by(chain.entry.entry_id, by)
        await chain.hass.async_block_till_done()


async def restart(hass, clock, hass_storage=None, *, meanwhile=lambda: None):
    """Start all chains anew, knowing nothing but their files.

    With `hass_storage` it is a kill: what the stop would have saved is lost.
    `meanwhile` is called while no chain can notice what it does.
    """
    entries = hass.config_entries.async_loaded_entries(DOMAIN)
    await clock.jump(0)
    await hass.async_block_till_done()
    files = deepcopy(hass_storage)
    with clock.running():
        if hass_storage is None:
            hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
            await hass.async_block_till_done()
        for entry in entries:
            await hass.config_entries.async_unload(entry.entry_id)
        hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
        await hass.async_block_till_done()
        if hass_storage is not None:
            hass_storage.clear()
            hass_storage.update(files)
            restore_state.async_get(hass).last_states.clear()
        for switch in hass.data.pop(f"{DOMAIN}_switches", {}).values():
            switch.async_close()
        meanwhile()
        hass.data[LEDGER] = Ledger(hass)
        await hass.data[LEDGER].async_load()
        for entry in entries:
            await hass.config_entries.async_setup(entry.entry_id)
            await hass.async_block_till_done()

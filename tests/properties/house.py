"""A strip, its relay, a sender and a disk, which all outlast Home Assistant."""

from contextlib import suppress
import os
import shutil
from unittest.mock import patch

from homeassistant.components.switch import SwitchEntity
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.core import Context
from homeassistant.helpers import issue_registry as ir
from PIL import Image
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.properties import decoders
from tests.properties.process import Process
from tests.support.dialog import DOMAIN, finish_flow
from tests.support.live import LOOPBACK, ddp, free_port, pixels, udp_socket
from tests.support.pty import Pty

COLUMNS, GROUPS = 4, 8
CHAIN, SEGMENT, LIVE_INPUT = "light.sign", "light.top", "switch.sign_live_input"


class Relay(SwitchEntity):
    _attr_name = "Relay"
    _attr_should_poll = False

    def __init__(self, is_on):
        self._attr_is_on = is_on
        self.times_switched_on = 0

    async def async_turn_on(self):
        self.times_switched_on += not self.is_on
        self._set(is_on=True)

    async def async_turn_off(self):
        self._set(is_on=False)

    async def press(self):
        self.async_set_context(Context())
        self._set(is_on=not self.is_on)

    def _set(self, is_on):
        self._attr_is_on = is_on
        self.async_write_ha_state()


class House:
    def __init__(self, folder):
        self.folder, self.storage = folder, folder / ".storage"
        (folder / "www").mkdir()
        self.pty = Pty(folder / "bridge")
        self.sender, self.live_port = udp_socket(), free_port()
        self.stream = None
        self.supply_is_on = self.disk_is_full = False
        # The colours of the frame that the chips hold, and of all that they were sent.
        self.shown, self._seen = set(), set()
        self.now, self._unread = 0.0, b""
        self.process = None

    def close(self):
        if self.process:
            self.process.end()
        self.sender.close()
        self.pty.unplug()
        shutil.rmtree(self.folder)

    def start(self):
        self.process = Process(self.folder, self.now)
        self.process.disk_is_full = self.disk_is_full
        self.relay = Relay(self.supply_is_on)
        self.process.loop.add_reader(self.pty.master, self._read_frames)
        self.process.loop.call_soon(self._keep_streaming)
        self.run(self.process.start(self.relay))

    def stop(self):
        """Go through a clean stop, up to where `kill` ends the process."""
        self.run(self.hass.async_stop())

    def kill(self):
        """End the process, and undo all that its tidying up does to the world."""
        process, self.process = self.process, None
        process.loop.remove_reader(self.pty.master)
        process.loop.add_reader(self.pty.master, self.pty.clear)
        kept = shutil.copytree(self.storage, self.folder / "kept")
        process.end()
        self.pty.clear()
        shutil.rmtree(self.storage)
        kept.rename(self.storage)

    @property
    def hass(self):
        return self.process.hass

    @property
    def entry(self):
        return self.hass.config_entries.async_entries(DOMAIN)[0]

    @property
    def is_loaded(self):
        return self.entry.state is ConfigEntryState.LOADED

    @property
    def notices(self):
        """The text that is filled into each repair notice."""
        return [
            str(notice.translation_placeholders)
            for notice in ir.async_get(self.hass).issues.values()
            if notice.active and DOMAIN in (notice.domain, notice.issue_domain)
        ]

    def run(self, awaitable):
        try:
            return self.process.run(awaitable)
        finally:
            self.wait()

    def wait(self, *seconds):
        self.process.wait(*seconds)
        self._read_frames()
        self.now, self.supply_is_on = self.process.loop.time(), self.relay.is_on
        assert not self.process.uncaught

    def fill_disk(self, full):
        self.disk_is_full = self.process.disk_is_full = full

    def _read_frames(self):
        with suppress(BlockingIOError):
            while True:
                self._unread += os.read(self.pty.master, 65536)
        frames, self._unread = decoders.payloads(decoders.awa, self._unread), b""
        for frame in frames:
            self.shown = {tuple(frame[at : at + 3]) for at in range(0, len(frame), 3)}
            self._seen |= self.shown

    def take_colors(self):
        seen, self._seen = self._seen, set()
        return seen

    def take_switch_ons(self):
        times, self.relay.times_switched_on = self.relay.times_switched_on, 0
        return times

    def send_frame(self):
        if self.stream:
            packet = ddp(pixels(*[self.stream] * GROUPS), sequence=0)
            self.sender.sendto(packet, (LOOPBACK, self.live_port))

    def _keep_streaming(self):
        if self.process:
            self.send_frame()
            self.process.loop.call_later(1, self._keep_streaming)

    def add_chain(self):
        entry = MockConfigEntry(
            domain=DOMAIN,
            title="Sign",
            data={
                "chip": "tm1926d",
                "length": GROUPS,
                "layout": "color",
                "bridge": "awa",
                "port": self.pty.path,
            },
            options={
                "gamma": 1.0,
                "max_fps": 10,
                "columns": COLUMNS,
                "group_lights": False,
                "power_switch": self.relay.entity_id,
                "live_protocol": "ddp",
                "live_port": self.live_port,
            },
        )
        self.run(self.hass.config_entries.async_add(entry))

    def delete_chain(self):
        self.run(self.hass.config_entries.async_remove(self.entry.entry_id))

    def reload(self):
        self.run(self.hass.config_entries.async_reload(self.entry.entry_id))

    def enable(self, enabled):
        by = None if enabled else ConfigEntryDisabler.USER
        entries = self.hass.config_entries
        self.run(entries.async_set_disabled_by(self.entry.entry_id, by))

    def add_segment(self):
        flows = self.hass.config_entries.subentries
        kind = (self.entry.entry_id, "segment")
        form = self.run(flows.async_init(kind, context={"source": "user"}))
        answers = {"name": "Top", "first": 1, "last": 4, "shape": "panel"}
        self.run(finish_flow(flows, form, **answers, columns=2))
        assert self.entry.subentries

    def delete_segment(self):
        async def delete():
            entries = self.hass.config_entries
            entries.async_remove_subentry(self.entry, *self.entry.subentries)

        self.run(delete())

    def state(self, name):
        return self.hass.states.get(name)

    def _action(self, action, target, fields):
        return self.hass.services.async_call(
            *action.split("."),
            {"entity_id": target, **fields},
            blocking=True,
            return_response=".get_" in action,
        )

    def call(self, action, target=CHAIN, **fields):
        answers = self.run(self._action(action, target, fields))
        return answers and answers[target]

    def begin(self, action, target, fields, slow, turns):
        """Return an action's task, after so many `turns` of the loop or else all.

        If `slow`, its decode waits for `finish_decodes`.
        """
        holds, open_image = [self.process.executor.hold] * slow, Image.open

        def open_slowly(*args, **kwargs):
            if holds:
                holds.pop()()
            return open_image(*args, **kwargs)

        with patch.object(Image, "open", open_slowly):
            task = self.process.loop.create_task(self._action(action, target, fields))
            if turns:
                self.process.turn(turns)
            else:
                self.wait()
        return task

    @property
    def is_decoding(self):
        return bool(self.process.executor.held)

    def finish_decodes(self):
        self.process.finish_decodes()
        self.wait()

    def image_file(self, color):
        path = f"www/{bytes(color).hex()}.png"
        Image.new("RGB", (COLUMNS, GROUPS // COLUMNS), color).save(self.folder / path)
        return path

"""A chain in Home Assistant, on a pty, spoken to in the model's terms."""

import asyncio
import time

from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.properties import decoders
from tests.properties.model import Command
from tests.support.chain import DOMAIN, Chain

_PATIENCE_SECONDS = 60


class Rig:
    """Its clock stands still unless a test moves it, so each frame's time is known."""

    def __init__(self, hass, clock, pty, channels):
        self.hass, self.clock, self.pty, self.channels = hass, clock, pty, channels
        self.entities = {}
        self._registry = er.async_get(hass)

    async def set_up(self, **data):
        self.entry = MockConfigEntry(
            domain=DOMAIN,
            title="Stairs",
            data={"bridge": "awa", "port": self.pty.path, **data},
            options={"gamma": 1.0},
        )
        self.entry.add_to_hass(self.hass)
        self.pty.clear()
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await self.hass.async_block_till_done()
        self._chain = Chain(self.hass, self.clock, self.entry)
        # Its dialogs would move the clock on.
        self._chain.next_frame = self.hass.async_block_till_done
        self._kind = "output" if data["layout"] == "separate" else "group"
        self.entities["chain"] = self._chain.light

    async def tear_down(self):
        if self.pty.master is None:
            self.pty.plug_in()
        with self.clock.running():
            await self.hass.config_entries.async_remove(self.entry.entry_id)
        await self.hass.async_block_till_done()

    def entity(self, light):
        if isinstance(light, str):
            return self.entities[light]
        return f"{self._chain.light}_{self._kind}_{light + 1}"

    def tuner(self, light, platform):
        """Return the entity id of a view's speed (`number`) or palette (`select`)."""
        device = self._registry.async_get(self.entity(light)).device_id
        entries = er.async_entries_for_device(self._registry, device)
        return next(each.entity_id for each in entries if each.domain == platform)

    def report(self, light):
        state = self.hass.states.get(self.entity(light))
        if state.state != "on":
            return Command(light, "turn_off") if state.state == "off" else state.state
        attributes = state.attributes
        color = {
            "rgb": (*(attributes.get("rgb_color") or ()), 0),
            "rgbw": attributes.get("rgbw_color"),
        }
        return Command(
            light,
            brightness=attributes["brightness"],
            color=color.get(attributes["color_mode"]),
            kelvin=attributes.get("color_temp_kelvin"),
            effect=attributes["effect"],
        )

    def tuning(self, light):
        speed, palette = (
            self.hass.states.get(self.tuner(light, platform)).state
            for platform in ("number", "select")
        )
        return float(speed), palette

    def new_frames(self):
        frames = decoders.payloads(decoders.awa, self.pty.received)
        self.pty.clear()
        return frames

    async def call(self, action, **fields):
        await self.hass.services.async_call(*action.split("."), fields, blocking=True)

    async def send(self, command, lights=None):
        """Call a command's action on its own light, or on all of `lights`."""
        fields = {
            "entity_id": [self.entity(light) for light in lights or [command.light]],
            "brightness": command.brightness,
            "color_temp_kelvin": command.kelvin,
            "effect": command.effect,
        }
        if command.picture:
            fields["effect"] = f"picture: {command.picture}"
        if command.color:
            name = "rgbw_color" if self.channels == 4 else "rgb_color"
            fields[name] = command.color[: self.channels]
        domain = "light"
        if command.action == "set_groups":
            domain = DOMAIN
            fields |= {"first": command.first, "colors": list(command.colors)}
        given = {name: value for name, value in fields.items() if value is not None}
        await self.call(f"{domain}.{command.action}", **given)

    async def send_together(self, commands):
        await asyncio.gather(*map(self.send, commands))

    async def set_segment(self, name, places):
        first, last = min(places) + 1, max(places) + 1
        reverse = places[0] > places[-1]
        if name in self.entities:
            known = self._chain.segment_id(self.entities[name])
            await self._chain.try_segment(
                name, first, last, reverse=reverse, subentry_id=known
            )
        else:
            self.entities[name] = await self._chain.add_segment(
                name, first, last, reverse=reverse
            )

    async def remove_segment(self, name):
        known = self._chain.segment_id(self.entities.pop(name))
        self.hass.config_entries.async_remove_subentry(self.entry, known)
        await self.hass.async_block_till_done()

    async def restart(self):
        # The last frame waits for the line, and belongs to the time before.
        with self.clock.running():
            assert await self.hass.config_entries.async_unload(self.entry.entry_id)
        if self.pty.master is not None:
            self.pty.clear()
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await self.hass.async_block_till_done()

    async def until_available(self, available):
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while (self.report("chain") != "unavailable") != available:
            assert time.monotonic() < deadline, "the link never noticed"
            await self.hass.async_add_executor_job(time.sleep, 0.001)

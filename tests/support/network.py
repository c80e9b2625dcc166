"""Network controllers on 127.0.0.1, with decoders that share no code with ours."""

import asyncio
from contextlib import suppress
from copy import deepcopy
import socket
from types import SimpleNamespace
from typing import NamedTuple

from aiohttp import ClientConnectionError, TCPConnector
import pytest
from pytest_homeassistant_custom_component.test_util.aiohttp import (
    AiohttpClientMockResponse,
)
from python_artnet import Artnet
from sacn.messages.data_packet import DataPacket

from .chain import Chain
from .dialog import Dialog

LOCAL = "127.0.0.1"
PROTOCOLS = ("ddp", "e131", "artnet")


class Packet(NamedTuple):
    # The offset for DDP, and else the universe.
    place: int
    sequence: int
    data: bytes
    terminated: bool = False
    pushes: bool = False


def _ddp(raw):
    assert (raw[0] & 0xFE, raw[3], int.from_bytes(raw[8:10])) == (
        0x40,
        1,
        len(raw) - 10,
    )
    return Packet(int.from_bytes(raw[4:8]), raw[1], raw[10:], pushes=bool(raw[0] & 1))


def _e131(raw):
    read = DataPacket.make_data_packet(raw)
    # It pads to 512 channels.
    data = bytes(read.dmxData[: int.from_bytes(raw[123:125]) - 1])
    assert (read.dmxStartCode, read.syncAddr, read.priority) == (0, 0, 100)
    return Packet(read.universe, read.sequence, data, read.option_StreamTerminated)


def _artnet(raw):
    # A real `Artnet` would listen on every interface.
    reader = SimpleNamespace(DEBUG=False, packet_buffer=[None] * 32768)
    read = Artnet.artnet_packet_to_array(reader, raw, None)
    return Packet(read.universe, read.sequence, bytes(read.data))


class Receiver:
    """A controller that keeps what it was last sent."""

    def __init__(self, protocol):
        self.port = 0
        self._decode = {"ddp": _ddp, "e131": _e131, "artnet": _artnet}[protocol]
        self._raw, self._held = [], {}
        self.on_packet = lambda _: None
        self.switch_on()

    @property
    def host(self):
        return f"{LOCAL}:{self.port}"

    def switch_on(self):
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._socket.bind((LOCAL, self.port))
        self._socket.setblocking(False)
        self.port = self._socket.getsockname()[1]
        asyncio.get_running_loop().add_reader(self._socket, self.read)

    def switch_off(self):
        if self._socket.fileno() >= 0:
            asyncio.get_running_loop().remove_reader(self._socket)
            self._socket.close()
            self._held.clear()

    def read(self):
        with suppress(OSError):
            while True:
                self._raw.append(raw := self._socket.recv(2000))
                packet = self._decode(raw)
                self.on_packet(packet)
                self._held[packet.place] = packet.data

    def take_raw(self):
        """Return the datagrams since the last call."""
        self.read()
        raw, self._raw = self._raw, []
        return raw

    def take(self):
        return [self._decode(raw) for raw in self.take_raw()]

    @property
    def shows(self):
        self.read()
        return b"".join(data for _, data in sorted(self._held.items()))


class Wled:
    """The pages of a WLED as it is delivered. `SimulatedWled` also shows frames."""

    def __init__(self):
        self.is_there = self.takes_commands = True
        self.pages = deepcopy(WLED_PAGES)

    def set(self, **values):
        """Change pages, with `__` between the keys of a path."""
        for path, value in values.items():
            *parents, key = path.replace("no_gc", "no-gc").split("__")
            node = self.pages
            for parent in parents:
                node = node[parent]
            node[key] = value

    def post(self, change):
        self.set(**{f"state__{key}": change[key] for key in change.keys() & {"on"}})

    async def answer(self, method, url, data):
        if not self.is_there:
            raise ClientConnectionError
        if method.lower() == "post" and isinstance(self.pages["state"], dict):
            if not self.takes_commands:
                return AiohttpClientMockResponse(method, url, status=503)
            self.post(data)
        page = self.pages[url.name]
        if isinstance(page, int):
            return AiohttpClientMockResponse(method, url, status=page)
        if isinstance(page, bytes):
            return AiohttpClientMockResponse(method, url, response=page)
        return AiohttpClientMockResponse(method, url, json=page)


WLED_PAGES = {
    "info": {
        "name": "Porch",
        "arch": "esp32",
        "leds": {"count": 30, "lc": 1, "rgbw": False},
        "live": True,
        "lm": "DDP",
        "lip": LOCAL,
    },
    "state": {"on": True, "bri": 128, "lor": 0},
    "cfg": {
        "hw": {"led": {"maxpwr": 850, "rgbwm": 255, "ins": [{"rgbwm": 0}]}},
        "if": {
            "live": {
                "en": True,
                "mso": False,
                "rlm": True,
                "port": 5568,
                "dmx": {"uni": 1, "e131prio": 0, "addr": 1, "mode": 4},
                "timeout": 25,
                "maxbri": False,
                "no-gc": True,
                "offset": 0,
            }
        },
    },
}


class Network:
    """No name is really looked up, and no web request is really made."""

    def __init__(self, hass, clock):
        self.hass, self.clock = hass, clock
        # Each name's address, or a future for a look-up that hangs.
        self.names = {}
        self.wled = Wled()
        self.wled.is_there = False
        self.receivers = []

    async def answer(self, *request):
        return await self.wled.answer(*request)

    async def resolve(self, host):
        if isinstance(found := self.names.get(host), asyncio.Future):
            found = await asyncio.shield(found)
        if found is None:
            raise OSError(None, "MDNS lookup failed")
        return [{"host": found}]

    def receiver(self, protocol="ddp"):
        self.receivers.append(Receiver(protocol))
        return self.receivers[-1]

    def with_wled(self, **values):
        self.wled.is_there = True
        self.wled.set(**values)
        return self.wled

    async def dialog(self, bridge="ddp", **answers):
        """Return a new chain's dialog at its first controller."""
        dialog = await Dialog.open(self.hass)
        usual = {"name": "Roof", "chip": "ws2812b", "bridge": bridge}
        # A WLED suggests its own length.
        usual |= {} if self.wled.is_there else {"length": 4}
        dialog.later = usual | answers
        await dialog.go_to("controller")
        return dialog

    async def add_chain(self, bridge, *runs, **answers):
        """Set up a chain with gamma 1. Each run holds one controller's answers."""
        dialog = await self.dialog(bridge, **answers)
        await fill_in(dialog, *runs)
        with self.clock.running():
            await dialog.go_to("create_entry")
        chain = Chain(self.hass, self.clock, dialog.result["result"])
        await chain.set_options(gamma=1)
        return chain


async def fill_in(dialog, *runs):
    """Answer for each controller, up to the first error."""
    for run in runs:
        await dialog.go_to("run", controllers=len(runs), **run)
        if not dialog.result["errors"]:
            await dialog.answer(**run)
        if dialog.result["errors"]:
            return


@pytest.fixture
async def network(hass, socket_enabled, aioclient_mock, add_chain, clock, monkeypatch):
    network = Network(hass, clock)
    # The mocked session has aiohttp's plain connector in place of Home Assistant's.
    monkeypatch.setattr(
        TCPConnector, "async_resolve_host", network.resolve, raising=False
    )
    for page in WLED_PAGES:
        url = f"http://{LOCAL}/json/{page}"
        aioclient_mock.get(url, side_effect=network.answer)
    aioclient_mock.post(f"http://{LOCAL}/json/state", side_effect=network.answer)
    yield network
    # While the receivers are still there for the last frames.
    for entry in hass.config_entries.async_loaded_entries("pixel_chain"):
        await hass.config_entries.async_unload(entry.entry_id)
    for receiver in network.receivers:
        receiver.switch_off()

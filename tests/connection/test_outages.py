"""What the user is told of a bridge that is lost or has stopped reading."""

import asyncio
import fcntl
import logging
from pathlib import Path
import struct
import termios
from unittest.mock import patch

from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import async_get_translations
import pytest

from custom_components.pixel_chain.connection.ports import name_port
from custom_components.pixel_chain.engine.render.encoder import Encoder
from tests.support.chain import BLUE, DARK, DOMAIN, notices
from tests.support.clock import until
from tests.support.pico import add_pico_chain


async def notice_text(hass):
    (notice,) = ir.async_get(hass).issues.values()
    texts = await async_get_translations(hass, "en", "issues", [DOMAIN])
    text = texts[f"component.{DOMAIN}.issues.{notice.translation_key}.description"]
    return text.format(**notice.translation_placeholders).replace("\\", "")


def our_warnings(caplog):
    return [
        record.getMessage()
        for record in caplog.records
        if record.name.startswith("custom_components")
        and record.levelno >= logging.WARNING
    ]


class UsbQueue:
    """Unlike a pty, a USB port tells how many bytes its board has not taken."""

    def __init__(self, monkeypatch):
        self.waiting = 0
        self._ioctl = fcntl.ioctl
        monkeypatch.setattr(fcntl, "ioctl", self)

    def __call__(self, descriptor, request, *args):
        if request == termios.TIOCOUTQ:
            return struct.pack("i", self.waiting)
        return self._ioctl(descriptor, request, *args)


async def test_a_lost_bridge_is_named_at_once(hass, add_chain, pty):
    chain = await add_chain(bridge="tpm2", port=pty.path)
    pty.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")
    assert pty.path in await notice_text(hass)

    connection = chain.entry.runtime_data.connection
    await chain.clock.until(lambda: connection.error.key == "port_missing")
    text = await notice_text(hass)
    assert "is unplugged" in text and "Check its cable" in text
    assert "from the list" not in text

    pty.plug_in()
    await chain.clock.until(lambda: chain.state() == "off")
    assert notices(hass) == []


async def test_the_notice_follows_the_reason(hass, add_chain, pty, caplog):
    pty.unplug()
    chain = await add_chain(bridge="awa", port=pty.path)
    await asyncio.to_thread(Path(pty.path).mkdir)
    await chain.clock.until(lambda: notices(hass) == ["bridge_unusable"])
    text = await notice_text(hass)
    assert pty.path in text and "is a folder" in text
    assert len(our_warnings(caplog)) == 1


async def test_a_bridge_that_is_away_at_the_start_is_named_too(hass, add_chain, pty):
    pty.unplug()
    await add_chain(bridge="awa", port=pty.path)
    assert "is unplugged" in await notice_text(hass)


@pytest.mark.parametrize(
    ("port", "name"),
    [
        ("socket://me:hunter2@loft:2000/hunter2?key=hunter2", "socket://loft:2000"),
        ("esphome://loft/?noise_psk=hunter2&port_name=USB", "esphome://loft (USB)"),
        ("socket://[hunter2", "socket://**REDACTED**"),
    ],
)
def test_a_url_is_named_without_its_secrets(port, name):
    assert name_port(port) == name


async def test_a_bridge_that_stops_reading_is_reported(hass, add_chain, pty, caplog):
    chain = await add_chain(length=300, bridge="awa", port=pty.path)
    connection = chain.entry.runtime_data.connection
    await chain.turn_on(effect="rainbow")
    await chain.clock.advance(10)

    assert connection.link.stalled and notices(hass) == ["bridge_stalled"]
    assert pty.path in await notice_text(hass)
    await chain.turn_off()
    await chain.clock.advance(30)
    assert chain.state() == "off"
    assert our_warnings(caplog) == ["The bridge of 'Stairs' has stopped reading"]

    await chain.clock.until(lambda: pty.received[-903:-3] == bytes(900))
    assert not connection.link.stalled and notices(hass) == []


@pytest.mark.parametrize(
    ("bridge", "length"), [("adalight", 4), ("awa", 10), ("tpm2", 60), ("awa", 400)]
)
async def test_a_short_still_chain_tells_within_half_a_minute(
    hass, add_chain, pty, bridge, length
):
    chain = await add_chain(length=length, bridge=bridge, port=pty.path)
    await chain.turn_on(rgb_color=BLUE)
    for _ in range(4):
        await chain.clock.advance(10)
        pty.clear()
    assert notices(hass) == []

    await chain.clock.advance(30)

    assert notices(hass) == ["bridge_stalled"]


async def test_a_still_picture_on_usb_is_enough_to_tell(
    hass, add_chain, pty, monkeypatch
):
    queue = UsbQueue(monkeypatch)
    chain = await add_chain(bridge="adalight", port=pty.path)
    queue.waiting = 21
    await chain.clock.advance(10)
    assert notices(hass) == ["bridge_stalled"]

    # Closing it with its queue full would take the kernel half a minute.
    with patch.object(termios, "tcflush") as flush:
        assert await hass.config_entries.async_unload(chain.entry.entry_id)
    assert termios.TCOFLUSH in [call.args[1] for call in flush.mock_calls]
    assert notices(hass) == []


async def test_a_stalled_bridge_that_is_unplugged_is_lost(hass, add_chain, pty):
    chain = await add_chain(length=300, bridge="awa", port=pty.path)
    await chain.turn_on(effect="rainbow")
    await chain.clock.advance(10)
    pty.unplug()
    await chain.clock.until(lambda: chain.state() == "unavailable")
    assert notices(hass) == ["bridge_away"]


async def test_a_pico_that_stops_reading(hass, board, add_chain, monkeypatch):
    queue = UsbQueue(monkeypatch)
    board.add_firmware()
    board.power_on()
    chain = await add_pico_chain(add_chain, board)
    board.power_off()
    queue.waiting = 16

    await chain.clock.advance(10)
    assert notices(hass) == ["bridge_stalled"]
    await chain.turn_on(rgb_color=BLUE)
    await chain.clock.advance(20)
    assert chain.state() == "on"

    board.power_on()
    queue.waiting = 0
    await until(lambda: board.shown(2) == bytes(BLUE) * 4)
    await until(lambda: notices(hass) == [])


async def test_off_works_when_no_lit_frame_can_be_drawn(chain, caplog, monkeypatch):
    await chain.turn_on(effect="rainbow")
    encode = Encoder.encode

    def only_black(encoder, frame):
        encoded = encode(encoder, frame)
        return 1 / 0 if any(encoded.chip_bytes) else encoded

    monkeypatch.setattr(Encoder, "encode", only_black)
    await chain.clock.advance(3)
    assert DARK not in chain.shown

    await chain.turn_off()

    assert chain.shown == [DARK] * 4
    assert len(our_warnings(caplog)) == 1

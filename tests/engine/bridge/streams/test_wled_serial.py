"""Adalight for WLED, which takes B0 to B7 outside a packet as a new baud rate."""

import pytest

from custom_components.pixel_chain.engine.bridge.streams.protocols import (
    STREAM_PROTOCOLS,
)
from tests.properties import decoders

BAUD_COMMANDS = set(range(0xB0, 0xB8))
encode = STREAM_PROTOCOLS["wled_serial"].encode


def test_only_the_commands_change_and_each_to_its_nearest_neighbour():
    (payload,) = decoders.payloads(decoders.adalight, encode(bytes(range(256)), 4))
    assert payload[0xAE:0xBA].hex(" ") == "ae af af af af af b8 b8 b8 b8 b8 b9"
    assert payload[:0xB0] == bytes(range(0xB0))
    assert payload[0xB8:] == bytes(range(0xB8, 256)) + bytes(2)


@pytest.mark.parametrize(
    ("groups", "header"),
    [
        (176, "416461 00affa"),
        # The count's low byte would be B0, up to B7.
        (177, "416461 00b8ed"),
        (184, "416461 00b8ed"),
        # The check would be B5.
        (225, "416461 00e8bd"),
    ],
)
def test_a_length_whose_header_holds_a_command_is_padded(groups, header):
    packet = encode(b"\xff" * 3 * groups, 3)
    assert packet[:6] == bytes.fromhex(header)
    (payload,) = decoders.payloads(decoders.adalight, packet)
    assert payload.rstrip(b"\0") == b"\xff" * 3 * groups


@pytest.mark.parametrize("channels", [3, 4])
def test_no_length_has_a_command_in_its_header(channels):
    for groups in range(1, 16_385):
        packet = encode(bytes(groups * channels), channels)
        assert BAUD_COMMANDS.isdisjoint(packet[:6])
        assert len(packet) == 6 + 3 * (int.from_bytes(packet[3:5]) + 1) + 3


async def test_a_chain_never_passes_its_current_limit_by_rounding(add_chain, pty):
    chain = await add_chain(chip="tc26703", bridge="wled_serial", port=pty.path)

    async def shows(value):
        packet = bytes.fromhex("416461 000356" + value * 12 + "000000")
        await chain.clock.until(lambda: pty.received.endswith(packet))

    await chain.paint(["b5b5b5"] * 4)
    await shows("b8")
    await chain.set_options(max_current=10_000)
    await shows("af")
    await chain.set_options(max_current=0)
    await shows("b8")


@pytest.mark.parametrize("limit", [1460, 1480, 1500])
async def test_limited_white_is_never_brighter_than_on_adalight(add_chain, pty, limit):
    data = {"chip": "tm1926d", "length": 40, "port": pty.path}
    chain = await add_chain(bridge="adalight", options={"max_current": limit}, **data)

    async def white():
        await chain.turn_on(rgb_color=(255, 255, 255), brightness=255)
        await chain.clock.advance(1)
        await chain.clock.until(lambda: any(pty.received[-123:]))
        return pty.received[-123:-3]

    exact = await white()
    await chain.reconfigure(bridge="wled_serial")
    pty.clear()
    safe = await white()
    assert BAUD_COMMANDS.issuperset(exact) and BAUD_COMMANDS.isdisjoint(safe)
    assert all(0 <= one - other <= 8 for one, other in zip(exact, safe, strict=True))

"""Without Home Assistant's resolver, the system's finds a controller."""

import socket
from unittest.mock import AsyncMock

from aiohttp import TCPConnector
import pytest

from tests.support.chain import notices
from tests.support.network import LOCAL


@pytest.mark.parametrize("error", [None, RuntimeError])
async def test_frames_arrive(hass, network, clock, monkeypatch, error):
    if error:
        broken = AsyncMock(side_effect=error)
        monkeypatch.setattr(TCPConnector, "async_resolve_host", broken)
    else:
        monkeypatch.delattr(TCPConnector, "async_resolve_host")
    found = [(socket.AF_INET, socket.SOCK_DGRAM, 0, "", (LOCAL, 0))]
    monkeypatch.setattr(hass.loop, "getaddrinfo", AsyncMock(return_value=found))
    receiver = network.receiver()
    chain = await network.add_chain("ddp", {"host": f"roof.test:{receiver.port}"})
    await chain.turn_on(color_name="red")
    # Setting the chain up gave the hook another try, at the next look-up.
    await clock.advance(31)
    assert receiver.shows == bytes([255, 0, 0]) * 4
    assert notices(hass) == ["no_mdns"]

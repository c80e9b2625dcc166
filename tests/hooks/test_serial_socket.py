"""Without serialx's socket, a chain on a serial server works all the same."""

import socket

import pytest
from serialx.platforms.serial_socket import SocketSerialTransport

from tests.connection.test_connection import RED_PACKET
from tests.hooks.test_scenes import hide
from tests.support.chain import RED, notices


@pytest.mark.usefixtures("socket_enabled")
@pytest.mark.parametrize("error", [None, AttributeError, RuntimeError])
async def test_frames_arrive(hass, add_chain, clock, monkeypatch, error):
    if error:
        hide(monkeypatch, SocketSerialTransport, "_tcp_transport", error)
    clock.run()
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        port = f"socket://127.0.0.1:{server.getsockname()[1]}"
        chain = await add_chain(chip="tc26703", length=1, bridge="tpm2", port=port)
        peer, _ = await hass.loop.sock_accept(server)
        with peer:
            await chain.turn_on(rgb_color=RED)
            received = b""
            while RED_PACKET not in received:
                more = await hass.loop.sock_recv(peer, 1024)
                assert more
                received += more
            assert await hass.config_entries.async_unload(chain.entry.entry_id)
    assert notices(hass) == (["no_socket_timeout"] if error else [])

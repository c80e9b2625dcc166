"""The other tests lean on these judges, so each must be able to say no."""

import os
from pathlib import Path

import pytest

from tools.instance import Instance, wait_for
from tools.instance.network import enter_loopback_network
from tools.instance.pty_bridge import PtyBridge, decode

# Accepted by the parsers of WLED and HyperSerial.
PACKETS = {
    "416461 000055 ff0000 000000": "ff0000",
    "c9da 0005 ff0000 0000 36": "ff0000",
    "417761 000055 3e0000 3ebaaa": "3e0000",
    "417761 000356 ff000000ff000000ff010203 060a24": "ff000000ff000000ff010203",
    "415761 000154 01020304000000ff 0a3c14": "01020304000000ff",
}


@pytest.mark.parametrize(("packet", "payload"), PACKETS.items())
def test_a_packet_is_decoded_once_it_is_whole(packet, payload):
    data = bytes.fromhex(packet)

    assert decode(data + b"next") == (len(data), bytes.fromhex(payload))
    assert decode(data[:-1]) is None
    with pytest.raises(ValueError, match="wrong ending"):
        decode(data[:-1] + b"\x01")


def test_the_bridge_tells_junk_from_frames():
    with PtyBridge() as bridge:
        port = os.open(bridge.port, os.O_WRONLY | os.O_NOCTTY)
        os.write(port, b"\x03\n" + bytes.fromhex("416461 000055 0a0d00 000000"))
        os.close(port)
        wait_for(lambda: bridge.frames, "a frame")

    assert [frame.groups() for frame in bridge.frames] == [["0a0d00"]]
    assert bridge.junk == b"\x03\n"


def test_complaints_are_the_warnings_that_name_us(tmp_path):
    instance = Instance(tmp_path / "pixel_chain_home", integration=None)
    ours = [
        "2026-01-01 12:00:00 WARNING (Main) [custom_components.pixel_chain] A\n",
        (
            "2026-01-01 12:00:00 ERROR (Main) [homeassistant] B\n"
            'Traceback:\n  File "custom_components/pixel_chain/light.py"\n'
        ),
    ]
    others = [
        "2026-01-01 12:00:00 INFO (Main) [custom_components.pixel_chain] C\n",
        f"2026-01-01 12:00:00 ERROR (Main) [recorder] {instance.folder}\n",
    ]
    instance.log_file.write_text("".join(others + ours))

    assert instance.complaints() == ours


def test_the_network_has_no_way_out():
    if not enter_loopback_network():
        pytest.skip("this system allows no network namespace")
    routes = Path("/proc/thread-self/net/route").read_text().splitlines()[1:]

    assert {route.split()[0] for route in routes} == {"lo"}

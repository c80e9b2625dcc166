"""A sender of live pixels on loopback. Packets are laid out here, byte by byte."""

import asyncio
import socket

from custom_components.pixel_chain.engine.live import listener

LOOPBACK = "127.0.0.1"


def pixels(*colors):
    return b"".join(map(bytes, colors))


def ddp(data=b"", *, offset=0, flags=0x41, kind=0x0B, sequence=1, destination=1):
    header = bytes([flags, sequence, kind, destination])
    timecode = bytes(4 if flags & 0x10 else 0)
    return header + offset.to_bytes(4) + len(data).to_bytes(2) + timecode + data


def _layer(body):
    return (0x7000 + 2 + len(body)).to_bytes(2) + body


def _acn(vector, uuid, framing):
    root = _layer(vector.to_bytes(4) + uuid + _layer(framing))
    return bytes.fromhex("0010 0000") + b"ASC-E1.17\0\0\0" + root


def e131(
    data,
    *,
    universe=1,
    sequence=0,
    options=0,
    priority=100,
    sync=0,
    start_code=0,
    uuid=b"A" * 16,
    name=b"Desk",
):
    values = bytes.fromhex("02 a1 0000 0001") + (len(data) + 1).to_bytes(2)
    framing = (
        (2).to_bytes(4)
        + name.ljust(64, b"\0")
        + bytes([priority, *sync.to_bytes(2), sequence, options, *universe.to_bytes(2)])
    )
    return _acn(4, uuid, framing + _layer(values + bytes([start_code]) + data))


def e131_sync(universe, *, uuid=b"A" * 16):
    return _acn(8, uuid, bytes.fromhex("00000001 00") + universe.to_bytes(2) + bytes(2))


ART_SYNC = b"Art-Net\0" + bytes.fromhex("0052 000e 0000")


def artnet(data, *, universe=1):
    header = b"Art-Net\0" + bytes.fromhex("0050 000e 00 00")
    return header + universe.to_bytes(2, "little") + len(data).to_bytes(2) + data


def udp_socket(address=LOOPBACK, port=0):
    bound = socket.socket(type=socket.SOCK_DGRAM)
    try:
        bound.bind((address, port))
    except OSError:
        bound.close()
        raise
    return bound


def free_port():
    with udp_socket() as bound:
        return bound.getsockname()[1]


def listen_on_loopback_alone(monkeypatch):
    monkeypatch.setattr(listener, "_HOST", LOOPBACK)


ALL_RED, ALL_BLACK = ddp(pixels(*[(255, 0, 0)] * 4)), ddp(bytes(12))


async def keep_sending(chain, seconds, packet, sender=LOOPBACK):
    for _ in range(seconds):
        await chain.clock.advance(1)
        await send(chain, packet, sender=sender)


async def send(chain, *packets, sender=LOOPBACK):
    """Send to a chain's live port, and wait for the frame that may follow."""
    with udp_socket(sender) as source:
        for packet in packets:
            source.sendto(packet, (LOOPBACK, chain.entry.options["live_port"]))
    await chain.clock.advance(0.003)
    await asyncio.sleep(0)
    await chain.next_frame()
